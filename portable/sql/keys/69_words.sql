-- A target as a word of a name, and the terms by which an index finds it: uts39/src/likeness/words.rs.

CREATE FUNCTION confusables_internal.word_readings(version text, by_form jsonb, name text)
  RETURNS confusables_internal.reading[] LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  unspaced CONSTANT pg_catalog.text := E'[\u0E00-\u0EFF\u1000-\u109F\u1100-\u11FF\u1780-\u17FF\u1950-\u1AAF'
    || E'\u1B00-\u1B7F\u3005-\uA4CF\uA960-\uA9FF\uAA60-\uAADF\uAC00-\uD7FF\uF900-\uFAFF\uFF66-\uFFDC'
    || E'\U0001AFF0-\U0001B16F\U00020000-\U0003FFFF]';
  letters pg_catalog.text[];
BEGIN
  IF limited(name) ~ unspaced THEN
    -- The space takes the marks that no letter comes before.
    letters := written_letters(version, ' ' || name);
    FOR n IN REVERSE cardinality(letters)..2 LOOP
      IF left(letters[n - 1], 1) || left(letters[n], 1) ~ unspaced THEN
        letters[n] := ' ' || letters[n];
      END IF;
    END LOOP;
    name := substr(array_to_string(letters, ''), 2);
  END IF;
  RETURN readings_of(version, by_form, name);
END
$$;
COMMENT ON FUNCTION confusables_internal.word_readings IS 'readings_of, where each letter of Han or the like is a word';

CREATE FUNCTION confusables_internal.is_word_in(
  version text, visual_rules jsonb, name confusables_internal.reading, target confusables_internal.reading)
  RETURNS boolean LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  pairs CONSTANT pg_catalog.text := array_to_string(stand_in_pairs(version, visual_rules,
    ARRAY['o0', 'l1', 'li'] || CASE WHEN target.size >= letters_for('i for l') THEN ARRAY['il'] END), ',');
  stretches CONSTANT boolean := target.size >= letters_for('stumbles');
  pattern pg_catalog.text := '';
  c pg_catalog.text;
BEGIN
  FOREACH c IN ARRAY string_to_array(left(target.letters, 60), NULL) LOOP
    pattern := pattern || '(?: ?['
      || CASE WHEN c ~ '[a-z0-9]' THEN c || regexp_replace(pairs, '(.)' || c || ',?|..,?', E'\\1', 'g')
        ELSE E'\\U' || lpad(to_hex(ascii(c)), 8, '0') END
      || CASE WHEN stretches AND c !~ '[0-9]' THEN '])+' ELSE '])' END;
  END LOOP;
  -- An m is stretched as a whole.
  pattern := replace(pattern, '(?: ?[r])+(?: ?[n])+', '(?:(?: ?r)+(?: ?n)+)+');
  RETURN pattern <> '' AND ' ' || array_to_string(name.words, ' ') || ' '
    ~ (' ' || pattern || CASE WHEN length(target.letters) > 60 THEN '' ELSE ' ' END);
END
$$;
COMMENT ON FUNCTION confusables_internal.is_word_in IS 'has_word, for one reading of each';

CREATE FUNCTION confusables_internal.has_word_under(
  name text, target text, version @extschema@.uts39_version, by_form jsonb)
  RETURNS boolean
  LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog, confusables_internal, pg_temp AS $$
DECLARE
  names CONSTANT confusables_internal.reading[] := word_readings(version::text, by_form, name COLLATE "default");
  targets CONSTANT confusables_internal.reading[] := word_readings(version::text, by_form, target COLLATE "default");
  rules CONSTANT pg_catalog.jsonb := by_form -> 'visual';
BEGIN
  RETURN is_word_in(version::text, rules, names[1], targets[1])
    OR (names[2] <> names[1] AND is_word_in(version::text, rules, names[2], targets[1]))
    OR (targets[2] <> targets[1] AND is_word_in(version::text, rules, names[2], targets[2]));
END
$$;
COMMENT ON FUNCTION confusables_internal.has_word_under IS 'the work of has_word';

CREATE FUNCTION confusables_internal.has_word(
  name text, target text, version @extschema@.uts39_version, tailoring @extschema@.skeleton_tailoring)
  RETURNS boolean LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
  RETURN has_word_under(name, target, version, likeness_rules(tailoring, version));
COMMENT ON FUNCTION confusables_internal.has_word IS 'whether a word of a name, or a run of words, reads as a target';

CREATE FUNCTION confusables_internal.word_term(letters text) RETURNS text LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  term pg_catalog.text := '';
  rest pg_catalog.text := blurred_letters(translate(letters, E'r\x01', ''));
BEGIN
  WHILE rest <> '' AND length(term) < 6 LOOP
    term := term || left(rest, 1);
    rest := ltrim(rest, left(rest, 1));
  END LOOP;
  RETURN term;
END
$$;
COMMENT ON FUNCTION confusables_internal.word_term IS 'the first letters, in a way that stretching does not change';

CREATE FUNCTION confusables_internal.word_terms_under(
  input text, is_target boolean, version @extschema@.uts39_version, by_form jsonb)
  RETURNS text[] LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
  SET search_path = pg_catalog, confusables_internal, pg_temp SET plan_cache_mode = force_generic_plan AS $$
DECLARE
  readings CONSTANT confusables_internal.reading[] := word_readings(version::text, by_form, input COLLATE "default");
  terms pg_catalog.text[] := '{}'::text[];
  spelling confusables_internal.reading;
  runs pg_catalog.text[];
  earlier pg_catalog.text[];
  run pg_catalog.text;
  word pg_catalog.text;
BEGIN
  FOREACH spelling IN ARRAY CASE WHEN readings[1] = readings[2] THEN readings[:1] ELSE readings END LOOP
    CONTINUE WHEN spelling.letters = '';
    IF is_target THEN
      terms := array_append(terms, CASE WHEN length(spelling.letters) > 60 THEN ''
        ELSE word_term(spelling.letters) END);
      CONTINUE;
    ELSIF length(spelling.letters) >= 60 THEN
      terms := array_append(terms, '');
    END IF;
    runs := '{}';
    FOREACH word IN ARRAY spelling.words LOOP
      earlier := array_append(runs, '');
      runs := '{}';
      FOREACH run IN ARRAY earlier LOOP
        run := word_term(run || word);
        terms := array_append(terms, run);
        IF length(run) < 6 AND run <> ALL (runs) THEN
          runs := array_append(runs, run);
        END IF;
      END LOOP;
    END LOOP;
  END LOOP;
  RETURN ARRAY(SELECT DISTINCT '_' || unnest(terms) COLLATE "C" ORDER BY 1);
END
$$;
COMMENT ON FUNCTION confusables_internal.word_terms_under IS 'the work of word_hooks and word_probes';

CREATE FUNCTION confusables_internal.word_hooks(
  target text, version @extschema@.uts39_version, tailoring @extschema@.skeleton_tailoring)
  RETURNS text[] LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
  RETURN word_terms_under(target, true, version, likeness_rules(tailoring, version));
COMMENT ON FUNCTION confusables_internal.word_hooks IS 'the terms under which an index stores a target of has_word';

CREATE FUNCTION confusables_internal.word_probes(
  name text, version @extschema@.uts39_version, tailoring @extschema@.skeleton_tailoring)
  RETURNS text[] LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
  RETURN word_terms_under(name, false, version, likeness_rules(tailoring, version));
COMMENT ON FUNCTION confusables_internal.word_probes IS
  'the terms that a name looks up to find the targets of has_word';
