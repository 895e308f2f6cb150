-- Normalization as one Unicode version defines it: uts39/src/normalize.rs. The server's own knows other characters.

CREATE FUNCTION confusables_internal.mapped(input text, mapping jsonb) RETURNS text LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  parts pg_catalog.text[] := '{}'::text[];
  c pg_catalog.text;
BEGIN
  FOREACH c IN ARRAY string_to_array(input, NULL) LOOP
    parts := array_append(parts, coalesce(mapping ->> c, c));
  END LOOP;
  RETURN array_to_string(parts, '');
END
$$;
COMMENT ON FUNCTION confusables_internal.mapped IS 'replaces each character that a table lists';

CREATE FUNCTION confusables_internal.jamo_of(code integer) RETURNS text LANGUAGE sql IMMUTABLE
  RETURN CASE WHEN code BETWEEN 44032 AND 55203 THEN
    chr(4352 + (code - 44032) / 588) || chr(4449 + (code - 44032) % 588 / 28)
    || CASE (code - 44032) % 28 WHEN 0 THEN '' ELSE chr(4519 + (code - 44032) % 28) END END;
COMMENT ON FUNCTION confusables_internal.jamo_of IS 'the decomposition of a Hangul syllable; null for anything else';

CREATE FUNCTION confusables_internal.split_syllables(input text) RETURNS text LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  result pg_catalog.text := '';
  code integer;
BEGIN
  FOREACH code IN ARRAY codes_of(input) LOOP
    result := result || coalesce(jamo_of(code), chr(code));
  END LOOP;
  RETURN result;
END
$$;
COMMENT ON FUNCTION confusables_internal.split_syllables IS 'decomposes Hangul';

CREATE FUNCTION confusables_internal.without_syllables(input text) RETURNS text LANGUAGE sql IMMUTABLE
  RETURN CASE WHEN input ~ E'[\uAC00-\uD7A3]' THEN split_syllables(input) ELSE input END;
COMMENT ON FUNCTION confusables_internal.without_syllables IS 'decomposes Hangul, if there is any';

CREATE FUNCTION confusables_internal.canonical_order(version text, codes integer[]) RETURNS integer[]
  LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  ranks integer[] := '{}'::integer[];
  places integer[] := '{}'::integer[];
  starters integer := 0;
  is_ordered boolean := true;
  class integer;
BEGIN
  FOR i IN 1..cardinality(codes) LOOP
    class := combining_class(kind_of(version, codes[i]));
    starters := starters + (class = 0)::integer;
    ranks := array_append(ranks, starters * 256 + class);
    places := array_append(places, i);
    is_ordered := is_ordered AND (i = 1 OR ranks[i - 1] <= ranks[i]);
  END LOOP;
  IF is_ordered THEN
    RETURN places;
  END IF;
  RETURN ARRAY(SELECT place FROM unnest(ranks, places) ranked (rank, place) ORDER BY rank, place);
END
$$;
COMMENT ON FUNCTION confusables_internal.canonical_order IS 'the places of decomposed characters, with marks sorted';

CREATE FUNCTION confusables_internal.decomposed(version text, input text, mapping jsonb) RETURNS text
  LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  result pg_catalog.text := mapped(without_syllables(input), mapping);
  codes integer[];
  sorted pg_catalog.text[] := '{}'::text[];
  place integer;
BEGIN
  IF result !~ two_marks(version) THEN
    RETURN result;
  END IF;
  codes := codes_of(result);
  FOREACH place IN ARRAY canonical_order(version, codes) LOOP
    sorted := array_append(sorted, chr(codes[place]));
  END LOOP;
  RETURN array_to_string(sorted, '');
END
$$;
COMMENT ON FUNCTION confusables_internal.decomposed IS 'NFD or NFKD, by the table given';

CREATE FUNCTION confusables_internal.nfd(version text, input text) RETURNS text LANGUAGE sql IMMUTABLE
  RETURN decomposed(version, input, canonical(version));
COMMENT ON FUNCTION confusables_internal.nfd IS 'normalization form D';

CREATE FUNCTION confusables_internal.nfkd(version text, input text) RETURNS text LANGUAGE sql IMMUTABLE
  RETURN decomposed(version, input, compatible(version));
COMMENT ON FUNCTION confusables_internal.nfkd IS 'normalization form KD';
