-- Words as they are spelt, whatever their case: uts39/src/likeness/spelling.rs.

CREATE FUNCTION confusables_internal.written_letters(version text, input text) RETURNS text[]
  LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  letters pg_catalog.text[] := '{}'::text[];
  c pg_catalog.text;
BEGIN
  FOREACH c IN ARRAY string_to_array(input, NULL) LOOP
    IF cardinality(letters) > 0
      AND (is_mark(kind_of(version, ascii(c))) OR c ~ E'[\u1160-\u11FF\uD7B0-\uD7FF\uFF9E\uFF9F]')
    THEN
      letters[cardinality(letters)] := letters[cardinality(letters)] || c;
    ELSE
      letters := array_append(letters, c);
    END IF;
  END LOOP;
  RETURN letters;
END
$$;
COMMENT ON FUNCTION confusables_internal.written_letters IS 'each character with its marks, or a whole Hangul syllable';

CREATE FUNCTION confusables_internal.folded_spelling(word text) RETURNS text
  LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog, confusables_internal, pg_temp AS $$
DECLARE
  input CONSTANT pg_catalog.text COLLATE "default" := limited(word COLLATE "default");
BEGIN
  IF octet_length(input) = length(input) THEN
    RETURN lower(input COLLATE "C");
  END IF;
  RETURN nfd('17.0', mapped(nfd('17.0', input), case_foldings('17.0')));
END
$$;
COMMENT ON FUNCTION confusables_internal.folded_spelling IS 'NFD and case folding, by Unicode 17.0 for ever';

CREATE FUNCTION confusables_internal.without_words(name text, words text[]) RETURNS text
  LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog, confusables_internal, pg_temp AS $$
DECLARE
  letters pg_catalog.text[] := written_letters('17.0', limited(name COLLATE "default"));
  spellings CONSTANT pg_catalog.text[] := ARRAY(SELECT folded_spelling(letter) FROM unnest(letters) letter);
  sought pg_catalog.jsonb;
  longest integer;
  stretch pg_catalog.text;
  last_covered integer := 0;
BEGIN
  SELECT jsonb_object_agg(spelling, 0), max(length(spelling)) INTO sought, longest
  FROM unnest(words) word, folded_spelling(word) spelling WHERE length(spelling) <= 64;
  FOR place IN 1..cardinality(letters) LOOP
    IF place <= last_covered THEN
      letters[place] := '';
      CONTINUE;
    END IF;
    stretch := '';
    FOR further IN place..least(place + coalesce(longest, 0) - 1, cardinality(letters)) LOOP
      stretch := stretch || spellings[further];
      IF sought ? stretch THEN
        last_covered := further;
        letters[place] := ' ';
      END IF;
    END LOOP;
  END LOOP;
  RETURN array_to_string(letters, '');
END
$$;
COMMENT ON FUNCTION confusables_internal.without_words IS 'a name with a space for each of the words, in any case';
