-- Where a zero width joiner or non-joiner changes what is drawn: uts39/src/joining_controls.rs.
-- Each search gives the place at which its context ends, or null. None passes another joiner.

CREATE FUNCTION confusables_internal.opaque_neighbour(kinds integer[], place integer, step integer) RETURNS integer
  LANGUAGE plpgsql IMMUTABLE AS $$
BEGIN
  LOOP
    place := place + step;
    EXIT WHEN is_transparent(kinds[place]) IS NOT TRUE;
  END LOOP;
  RETURN place;
END
$$;
COMMENT ON FUNCTION confusables_internal.opaque_neighbour IS 'the next place that has no transparent character';

CREATE FUNCTION confusables_internal.is_reordrant_mark(kind integer) RETURNS boolean LANGUAGE sql IMMUTABLE
  RETURN is_nonspacing_mark(kind) AND combining_class(kind) <> 0;
COMMENT ON FUNCTION confusables_internal.is_reordrant_mark IS 'M1 in the contexts of UTS #39';

CREATE FUNCTION confusables_internal.letter_and_virama(kinds integer[], joiner integer) RETURNS integer
  LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  place integer := joiner;
  virama integer;
BEGIN
  -- A few viramas are spacing marks, so the character before the reordrant marks may be one too.
  LOOP
    place := place - 1;
    virama := CASE WHEN combining_class(kinds[place]) = 9 THEN place ELSE virama END;
    EXIT WHEN is_reordrant_mark(kinds[place]) IS NOT TRUE;
  END LOOP;
  place := virama - 1;
  WHILE is_nonspacing_mark(kinds[place]) LOOP
    place := place - 1;
  END LOOP;
  RETURN CASE WHEN is_letter(kinds[place]) THEN place END;
END
$$;
COMMENT ON FUNCTION confusables_internal.letter_and_virama IS 'where a letter with a virama starts, before a joiner';

CREATE FUNCTION confusables_internal.marks_and_letter(kinds integer[], joiner integer) RETURNS integer
  LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  place integer := joiner + 1;
BEGIN
  WHILE is_reordrant_mark(kinds[place]) LOOP
    place := place + 1;
  END LOOP;
  RETURN CASE WHEN is_letter(kinds[place]) THEN place END;
END
$$;
COMMENT ON FUNCTION confusables_internal.marks_and_letter IS 'the letter after a joiner and any reordrant marks';

CREATE FUNCTION confusables_internal.is_one_script(kinds integer[], first integer, last integer) RETURNS boolean
  LANGUAGE plpgsql IMMUTABLE STRICT AS $$
DECLARE
  seen integer;
BEGIN
  FOR i IN first..last LOOP
    CONTINUE WHEN is_common_or_inherited(script(kinds[i]));
    IF script(kinds[i]) <> seen THEN
      RETURN false;
    END IF;
    seen := script(kinds[i]);
  END LOOP;
  RETURN true;
END
$$;
COMMENT ON FUNCTION confusables_internal.is_one_script IS 'whether a context keeps to one script; null without one';

CREATE FUNCTION confusables_internal.is_in_context(version text, code integer, kinds integer[], place integer)
  RETURNS boolean LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  before integer;
  after integer;
BEGIN
  IF chr(code) = E'\u200D' THEN
    RETURN is_dependent_vowel(kinds[place + 1]) IS NOT TRUE
      AND is_one_script(kinds, letter_and_virama(kinds, place), place) IS TRUE;
  END IF;
  before := opaque_neighbour(kinds, place, -1);
  -- From 18.0 on, the letter must follow at once.
  after := CASE version WHEN '17.0' THEN opaque_neighbour(kinds, place, 1) ELSE place + 1 END;
  RETURN (joins_left(kinds[before]) AND joins_right(kinds[after]) AND is_one_script(kinds, before, after)) IS TRUE
    OR is_one_script(kinds, letter_and_virama(kinds, place), marks_and_letter(kinds, place)) IS TRUE;
END
$$;
COMMENT ON FUNCTION confusables_internal.is_in_context IS 'whether a joiner in a text in NFC stands in A1, A2 or B';

CREATE FUNCTION confusables_internal.stray_joiners(version text, codes integer[], kinds integer[]) RETURNS integer[]
  LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  composed confusables_internal.traced;
  strays integer[] := '{}'::integer[];
BEGIN
  IF NOT codes && ARRAY[ascii(E'\u200C'), ascii(E'\u200D')] THEN
    RETURN strays;
  ELSIF NOT is_surely_nfc(version, codes, kinds) THEN
    composed := traced_nfc(version, codes);
    codes := composed.codes;
    kinds := kinds_of(version, codes);
  END IF;
  FOR i IN 1..cardinality(codes) LOOP
    CONTINUE WHEN NOT is_joiner(codes[i]) OR is_in_context(version, codes[i], kinds, i);
    strays := array_append(strays, coalesce(composed.origins[i], i));
  END LOOP;
  RETURN strays;
END
$$;
COMMENT ON FUNCTION confusables_internal.stray_joiners IS 'the places of the joiners that are not needed';
