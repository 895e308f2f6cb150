-- Any visible text whose words keep to one script: uts39/src/policy/display_name.rs.

CREATE FUNCTION confusables_internal.is_tag(code integer) RETURNS boolean LANGUAGE sql IMMUTABLE
  RETURN code BETWEEN ascii(E'\U000E0030') AND ascii(E'\U000E0039')
    OR code BETWEEN ascii(E'\U000E0061') AND ascii(E'\U000E007A');
COMMENT ON FUNCTION confusables_internal.is_tag IS 'whether a character is a tag digit or small letter';

CREATE FUNCTION confusables_internal.beyond_tags(codes integer[], place integer, step integer, reach integer)
  RETURNS text LANGUAGE plpgsql IMMUTABLE AS $$
BEGIN
  FOR distance IN 1..reach LOOP
    CONTINUE WHEN is_tag(codes[place + step * distance]);
    RETURN chr(codes[place + step * distance]);
  END LOOP;
  RETURN NULL;
END
$$;
COMMENT ON FUNCTION confusables_internal.beyond_tags IS 'the nearest character on one side that is no tag';

CREATE FUNCTION confusables_internal.serves_a_symbol(codes integer[], kinds integer[], i integer) RETURNS boolean
  LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  c CONSTANT pg_catalog.text := chr(codes[i]);
  black_flag CONSTANT pg_catalog.text := E'\U0001F3F4';
  cancel_tag CONSTANT pg_catalog.text := E'\U000E007F';
  mongolian CONSTANT integer := (script_numbers() ->> 'mongolian')::integer;
BEGIN
  IF c IN (E'\uFE0E', E'\uFE0F') THEN
    RETURN is_emoji(kinds[i - 1]) AND (codes[i - 1] > 127 OR chr(codes[i + 1]) = E'\u20E3');
  ELSIF c = E'\u200D' THEN
    FOR base IN REVERSE i - 1..i - 3 LOOP
      CONTINUE WHEN chr(codes[base]) = E'\uFE0F' OR is_emoji_modifier(kinds[base]);
      RETURN is_pictographic(kinds[base]) AND is_pictographic(kinds[i + 1]);
    END LOOP;
  ELSIF c = cancel_tag THEN
    RETURN is_tag(codes[i - 1]) AND beyond_tags(codes, i, -1, 8) = black_flag;
  ELSIF is_tag(codes[i]) THEN
    RETURN beyond_tags(codes, i, -1, 8) = black_flag AND beyond_tags(codes, i, 1, 7) = cancel_tag;
  ELSIF is_variation_selector(kinds[i]) THEN
    RETURN is_letter(kinds[i - 1]) AND script(kinds[i - 1])
      = CASE script(kinds[i]) WHEN mongolian THEN mongolian ELSE (script_numbers() ->> 'han')::integer END;
  END IF;
  RETURN false;
END
$$;
COMMENT ON FUNCTION confusables_internal.serves_a_symbol IS
  'true if an invisible character is part of an emoji, or picks a variant of the character before it';

CREATE FUNCTION confusables_internal.unseen_flaws(
  version text, rules confusables_internal.policy, codes integer[], kinds integer[])
  RETURNS confusables_internal.flaw[] LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  direction_marks CONSTANT integer[] := codes_of(E'\u200E\u200F\u061C');
  is_stray boolean[] := '{}'::boolean[];
  is_bidirectional boolean := false;
  flaws confusables_internal.flaw[] := '{}'::flaw[];
  fault pg_catalog.text;
  place integer;
BEGIN
  FOREACH place IN ARRAY stray_joiners(version, codes, kinds) LOOP
    is_stray[place] := true;
  END LOOP;
  IF codes && direction_marks THEN
    FOR i IN 1..cardinality(codes) LOOP
      is_bidirectional := is_bidirectional OR (is_letter(kinds[i]) AND bidi_class(kinds[i]) IN ('R', 'AL'));
    END LOOP;
  END IF;
  FOR i IN 1..cardinality(codes) LOOP
    fault := CASE
      WHEN is_never_shown(kinds[i]) THEN 'restricted'
      WHEN NOT is_invisible(kinds[i]) OR serves_a_symbol(codes, kinds, i) THEN NULL
      WHEN is_joiner(codes[i]) AND rules.joiners THEN CASE WHEN is_stray[i] THEN 'stray_joiner' END
      WHEN is_bidirectional AND codes[i] = ANY (direction_marks) AND (codes[i - 1] = ANY (direction_marks)) IS NOT TRUE
        THEN NULL
      ELSE 'invisible' END;
    CONTINUE WHEN fault IS NULL OR is_added(rules, codes[i], kinds[i], 0);
    flaws := array_append(flaws, flaw_at(i, fault));
  END LOOP;
  RETURN flaws;
END
$$;
COMMENT ON FUNCTION confusables_internal.unseen_flaws IS 'the characters of a display name that show nothing';

CREATE FUNCTION confusables_internal.display_name_flaws(
  version text, rules confusables_internal.policy, codes integer[], kinds integer[])
  RETURNS confusables_internal.flaw[] LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  flaws confusables_internal.flaw[] := unseen_flaws(version, rules, codes, kinds) || mark_flaws(version, codes);
  found_flaw confusables_internal.flaw;
  first integer := 1;
  is_visible boolean := false;
BEGIN
  FOR i IN 1..cardinality(codes) + 1 LOOP
    is_visible := is_visible OR draws_itself(kinds[i]) IS TRUE;
    CONTINUE WHEN NOT separates_words(kinds[i]);
    FOREACH found_flaw IN ARRAY script_flaws(version, rules, codes, kinds, first, i - 1) LOOP
      flaws := array_append(flaws, found_flaw);
    END LOOP;
    first := i + 1;
  END LOOP;
  RETURN CASE WHEN is_visible THEN flaws ELSE flaws || flaw_at(NULL, 'nothing_visible') END;
END
$$;
COMMENT ON FUNCTION confusables_internal.display_name_flaws IS 'the preset display_name';
