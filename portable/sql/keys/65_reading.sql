-- What a reader makes of a name: uts39/src/likeness/reading.rs. A place is the number of letters before it.

CREATE TYPE confusables_internal.reading AS (letters text, words text[], breaks integer[], count integer, size integer);
COMMENT ON TYPE confusables_internal.reading IS 'words of plain letters, where they start and end, and two measures';

CREATE FUNCTION confusables_internal.han_pattern() RETURNS text LANGUAGE sql IMMUTABLE
  RETURN E'[\u3400-\u4DBF\u4E00-\u9FFF\U00020000-\U0003FFFF]';
COMMENT ON FUNCTION confusables_internal.han_pattern IS 'a pattern for a Han character';

CREATE FUNCTION confusables_internal.weight_of(letters text) RETURNS integer LANGUAGE sql IMMUTABLE
  RETURN length(letters)
    + CASE WHEN octet_length(letters) = length(letters) THEN 0 ELSE regexp_count(letters, han_pattern()) END;
COMMENT ON FUNCTION confusables_internal.weight_of IS 'the length, with each Han character as two';

-- Not by quick_key: a namespace calls that under another search path, and each change of path would plan it again.
CREATE FUNCTION confusables_internal.key_under(version text, rules jsonb, form text, name text) RETURNS text
  LANGUAGE plpgsql IMMUTABLE AS $$
BEGIN
  RETURN coalesce(CASE WHEN rules = '{}' THEN ascii_key(version, form, name) END,
    tailored_key(version, rules, form, name));
END
$$;
COMMENT ON FUNCTION confusables_internal.key_under IS 'tailored_key, by the short way if there is one';

CREATE FUNCTION confusables_internal.without_optional_marks(input text) RETURNS text LANGUAGE sql IMMUTABLE
  RETURN regexp_replace(
    regexp_replace(input, E'[\u0591-\u05BD\u05BF\u05C1\u05C2\u05C4\u05C5\u05C7\u0640\u064B-\u0652\u0670]', '', 'g'),
    E'\u0627[\u0653-\u0655]+', E'\u0627', 'g');
COMMENT ON FUNCTION confusables_internal.without_optional_marks IS 'drops Arabic and Hebrew vowels, and alef''s hamza';

CREATE FUNCTION confusables_internal.without_symbols(
  version text, form text, input text, OUT written text, OUT count integer, OUT size integer)
  LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  parts pg_catalog.text[] := '{}'::text[];
  kind integer;
  c pg_catalog.text;
BEGIN
  IF input !~ '[^A-Za-z0-9_]' THEN
    written := replace(input, '_', ' ');
    count := length(replace(input, '_', ''));
    size := count;
    RETURN;
  END IF;
  count := 0;
  size := 0;
  FOREACH c IN ARRAY string_to_array(input, NULL) LOOP
    kind := kind_of(version, ascii(c));
    IF is_mark(kind) OR is_ignorable(kind) OR ascii(c) BETWEEN x'1160'::integer AND x'11FF'::integer THEN
      NULL;
    ELSIF is_letter(kind) OR is_digit(kind)
      OR (form = 'visual' AND (c = '!' OR key_under(version, '{}', 'loose', c) ~ '^[A-Za-z0-9]+$'))
    THEN
      count := count + 1;
      size := size + CASE WHEN ascii(c) BETWEEN x'1100'::integer AND x'115F'::integer THEN 2 ELSE weight_of(c) END;
    ELSE
      c := ' ';
    END IF;
    parts := array_append(parts, c);
  END LOOP;
  written := array_to_string(parts, '');
END
$$;
COMMENT ON FUNCTION confusables_internal.without_symbols IS 'symbols become spaces, and the letters are measured';

CREATE FUNCTION confusables_internal.pieces_of(form text, written text) RETURNS text[] LANGUAGE sql IMMUTABLE
  RETURN array_remove(string_to_array(regexp_replace(
    CASE form WHEN 'visual' THEN regexp_replace(written, '([a-z])([A-Z])', E'\\1\n\\2', 'g') ELSE written END,
    '[0-9]+', E'\n\\&\n', 'g'), E'\n'), '');
COMMENT ON FUNCTION confusables_internal.pieces_of IS 'cuts a name at numbers, and to the eye at capitals too';

CREATE FUNCTION confusables_internal.plain_letters(version text, key text, is_number boolean, is_right_to_left boolean)
  RETURNS text LANGUAGE plpgsql IMMUTABLE AS $$
BEGIN
  IF octet_length(key) > length(key) THEN
    key := regexp_replace(mapped(key, variants(version)),
      CASE WHEN is_right_to_left THEN left_to_right_accents(version) ELSE accents(version) END, E'\\1', 'g');
    key := CASE WHEN key ~ han_pattern() THEN translate(key, traditional_han(), simplified_han()) ELSE key END;
  END IF;
  key := CASE WHEN is_number THEN translate(key, 'ol', '01') ELSE key END;
  key := CASE WHEN is_right_to_left THEN key ELSE replace(key, '''', ' ') END;
  RETURN replace(replace(translate(key, E'@$!-_.\u00B7()', 'asl      '), 'm', 'rn'), 'w', 'vv');
END
$$;
COMMENT ON FUNCTION confusables_internal.plain_letters IS 'a key made plain, with spaces between its words';

CREATE FUNCTION confusables_internal.plain_words(version text, visual_rules jsonb, key text, is_number boolean)
  RETURNS text LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  is_right_to_left CONSTANT boolean := key ~ right_to_left(version);
  pieces pg_catalog.text[] :=
    CASE WHEN visual_rules ? 'distinct' THEN stretches(version, visual_rules, key) ELSE ARRAY[key] END;
BEGIN
  FOR n IN 1..cardinality(pieces) BY 2 LOOP
    pieces[n] := plain_letters(version, pieces[n], is_number, is_right_to_left);
  END LOOP;
  RETURN array_to_string(pieces, '');
END
$$;
COMMENT ON FUNCTION confusables_internal.plain_words IS 'plain_letters, which distinct characters are spared';

CREATE FUNCTION confusables_internal.pictures_in(version text, input text) RETURNS text
  LANGUAGE plpgsql IMMUTABLE AS $$
BEGIN
  RETURN (
    SELECT coalesce(string_agg(c, '' ORDER BY n), '')
    FROM string_to_table(input, NULL) WITH ORDINALITY chars (c, n), kind_of(version, ascii(c)) kind
    WHERE ascii(c) > 127 AND (is_emoji(kind) OR is_pictographic(kind)) AND NOT is_emoji_modifier(kind));
END
$$;
COMMENT ON FUNCTION confusables_internal.pictures_in IS 'the emoji, without their skin tones';

CREATE FUNCTION confusables_internal.reading_of(version text, by_form jsonb, form text, input text)
  RETURNS confusables_internal.reading LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  rules CONSTANT pg_catalog.jsonb := by_form -> form;
  visual_rules CONSTANT pg_catalog.jsonb := by_form -> 'visual';
  bare CONSTANT pg_catalog.record := without_symbols(version, form, input);
  words pg_catalog.text[] := '{}'::text[];
  breaks integer[] := '{0}'::integer[];
  place integer := 0;
  letters pg_catalog.text;
  piece pg_catalog.text;
  word pg_catalog.text;
BEGIN
  FOREACH piece IN ARRAY pieces_of(form, bare.written) LOOP
    piece := plain_words(version, visual_rules, key_under(version, rules, form, piece), piece ~ '^[0-9]');
    FOREACH word IN ARRAY array_remove(string_to_array(piece, ' '), '') LOOP
      place := place + length(word);
      words := array_append(words, word);
      breaks := array_append(breaks, place);
    END LOOP;
    -- A tailoring's limit holds for each piece, so their sum needs one of its own.
    IF place > 36 * length(input) + 16384 THEN
      RAISE program_limit_exceeded USING MESSAGE = 'the tailoring makes a key longer by more than 16384 characters';
    END IF;
  END LOOP;
  IF place = 0 THEN
    letters := pictures_in(version, input);
    RETURN ROW(letters, ARRAY[letters], ARRAY[0, length(letters)], 0, 0);
  END IF;
  letters := array_to_string(words, '');
  RETURN ROW(letters, words, breaks, least(bare.count, place), least(bare.size, weight_of(letters)));
END
$$;
COMMENT ON FUNCTION confusables_internal.reading_of IS 'one reading of text in NFD';

CREATE FUNCTION confusables_internal.readings_of(version text, by_form jsonb, name text)
  RETURNS confusables_internal.reading[] LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  input CONSTANT pg_catalog.text :=
    CASE WHEN octet_length(name) = length(name) THEN name ELSE without_optional_marks(nfd(version, name)) END;
  spelt CONSTANT confusables_internal.reading := reading_of(version, by_form, 'caseless', input);
BEGIN
  IF by_form -> 'visual' = '{}' AND name !~ '[^a-z0-9_]' THEN
    RETURN ARRAY[spelt, spelt];
  END IF;
  RETURN ARRAY[spelt, reading_of(version, by_form, 'visual', input)];
END
$$;
COMMENT ON FUNCTION confusables_internal.readings_of IS 'a name as it is spelt, and as it is seen';

CREATE FUNCTION confusables_internal.sorted_letters(name confusables_internal.reading) RETURNS text
  LANGUAGE plpgsql IMMUTABLE AS $$
BEGIN
  RETURN (
    SELECT string_agg(word, '' ORDER BY blurred_letters(word) COLLATE "C", word COLLATE "C")
    FROM unnest(name.words) word);
END
$$;
COMMENT ON FUNCTION confusables_internal.sorted_letters IS 'the words in an order that does not depend on their own';
