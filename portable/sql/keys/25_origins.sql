-- Normalization that remembers where each character came from, so that a problem can name its place.

CREATE TYPE confusables_internal.traced AS (codes integer[], origins integer[]);
COMMENT ON TYPE confusables_internal.traced IS 'code points, each with the place of the one that it came from';

CREATE FUNCTION confusables_internal.traced_nfd(version text, codes integer[]) RETURNS confusables_internal.traced
  LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  parts integer[] := '{}'::integer[];
  origins integer[] := '{}'::integer[];
  whole pg_catalog.text := '';
  piece pg_catalog.text;
  part pg_catalog.text;
  sorted_parts integer[] := '{}'::integer[];
  sorted_origins integer[] := '{}'::integer[];
  n integer;
BEGIN
  FOR place IN 1..cardinality(codes) LOOP
    piece := coalesce(canonical(version) ->> chr(codes[place]), jamo_of(codes[place]), chr(codes[place]));
    whole := whole || piece;
    FOREACH part IN ARRAY string_to_array(piece, NULL) LOOP
      parts := array_append(parts, ascii(part));
      origins := array_append(origins, place);
    END LOOP;
  END LOOP;
  IF whole !~ two_marks(version) THEN
    RETURN ROW(parts, origins)::traced;
  END IF;
  FOREACH n IN ARRAY canonical_order(version, parts) LOOP
    sorted_parts := array_append(sorted_parts, parts[n]);
    sorted_origins := array_append(sorted_origins, origins[n]);
  END LOOP;
  RETURN ROW(sorted_parts, sorted_origins)::traced;
END
$$;
COMMENT ON FUNCTION confusables_internal.traced_nfd IS 'normalization form D';

CREATE FUNCTION confusables_internal.composite(version text, first integer, second integer) RETURNS integer
  LANGUAGE sql IMMUTABLE
  RETURN CASE
    WHEN first BETWEEN 4352 AND 4370 AND second BETWEEN 4449 AND 4469
      THEN 44032 + (first - 4352) * 588 + (second - 4449) * 28
    WHEN first BETWEEN 44032 AND 55203 AND (first - 44032) % 28 = 0 AND second BETWEEN 4520 AND 4546
      THEN first + second - 4519
    ELSE ascii(compositions(version) ->> (chr(first) || chr(second))) END;
COMMENT ON FUNCTION confusables_internal.composite IS 'the primary composite of two characters, or null';

CREATE FUNCTION confusables_internal.traced_nfc(version text, codes integer[]) RETURNS confusables_internal.traced
  LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  apart confusables_internal.traced := traced_nfd(version, codes);
  parts integer[] := '{}'::integer[];
  origins integer[] := '{}'::integer[];
  last_starter integer;
  last_class integer := 0;
  class integer;
  joined integer;
BEGIN
  FOR place IN 1..cardinality(apart.codes) LOOP
    class := combining_class(kind_of(version, apart.codes[place]));
    joined := CASE WHEN last_class = 0 OR last_class < class
      THEN composite(version, parts[last_starter], apart.codes[place]) END;
    IF joined IS NOT NULL THEN
      parts[last_starter] := joined;
      CONTINUE;
    END IF;
    parts := array_append(parts, apart.codes[place]);
    origins := array_append(origins, apart.origins[place]);
    last_starter := CASE WHEN class = 0 THEN cardinality(parts) ELSE last_starter END;
    last_class := class;
  END LOOP;
  RETURN ROW(parts, origins)::traced;
END
$$;
COMMENT ON FUNCTION confusables_internal.traced_nfc IS 'normalization form C';

CREATE FUNCTION confusables_internal.is_surely_nfc(version text, codes integer[], kinds integer[]) RETURNS boolean
  LANGUAGE plpgsql IMMUTABLE AS $$
BEGIN
  FOR place IN 1..cardinality(codes) LOOP
    IF NOT is_settled_in_nfc(kinds[place]) THEN
      -- A starter can compose only with the character just before it.
      IF combining_class(kinds[place]) <> 0 OR canonical(version) ->> chr(codes[place]) IS NOT NULL
        OR composite(version, codes[place - 1], codes[place]) IS NOT NULL
      THEN
        RETURN false;
      END IF;
    ELSIF combining_class(kinds[place]) BETWEEN 1 AND combining_class(kinds[place - 1]) - 1 THEN
      RETURN false;
    END IF;
  END LOOP;
  RETURN true;
END
$$;
COMMENT ON FUNCTION confusables_internal.is_surely_nfc IS 'a cheap test that most text in NFC passes, and no other';

CREATE FUNCTION confusables_internal.nfc(version text, input text) RETURNS text LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  codes CONSTANT integer[] := codes_of(input);
  result pg_catalog.text := '';
  code integer;
BEGIN
  IF is_surely_nfc(version, codes, kinds_of(version, codes)) THEN
    RETURN input;
  END IF;
  FOREACH code IN ARRAY (traced_nfc(version, codes)).codes LOOP
    result := result || chr(code);
  END LOOP;
  RETURN result;
END
$$;
COMMENT ON FUNCTION confusables_internal.nfc IS 'normalization form C, without origins';
