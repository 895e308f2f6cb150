-- Terms for an index of targets: uts39/src/likeness/terms.rs. Here a list of terms may have repeats and nulls.

CREATE FUNCTION confusables_internal.outline_of(letters text) RETURNS text LANGUAGE sql IMMUTABLE
  RETURN left(blurred_letters(translate(nullif(letters, ''), 'mrvw -_.', 'n')), 48);
COMMENT ON FUNCTION confusables_internal.outline_of IS 'what is left of letters in a term; null for none';

CREATE FUNCTION confusables_internal.deletion_terms(letters text) RETURNS text[] LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  whole CONSTANT pg_catalog.text := outline_of(letters);
  terms pg_catalog.text[] := ARRAY[whole];
BEGIN
  FOR gap IN 1..coalesce(length(whole), 0) LOOP
    terms := array_append(terms, overlay(whole PLACING '' FROM gap FOR 1));
  END LOOP;
  RETURN terms;
END
$$;
COMMENT ON FUNCTION confusables_internal.deletion_terms IS 'the outline, and what is left of it without each letter';

CREATE FUNCTION confusables_internal.stretch_terms(letters text) RETURNS text[] LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  terms pg_catalog.text[] := '{}'::text[];
  stretch pg_catalog.text := '';
  c pg_catalog.text;
BEGIN
  FOREACH c IN ARRAY string_to_array(letters, NULL) LOOP
    stretch := stretch || c;
    WHILE weight_of(stretch) >= letters_for('anywhere') LOOP
      terms := array_append(terms, '*' || stretch);
      stretch := substr(stretch, 2);
    END LOOP;
  END LOOP;
  RETURN terms;
END
$$;
COMMENT ON FUNCTION confusables_internal.stretch_terms IS 'each shortest stretch that can count anywhere';

CREATE FUNCTION confusables_internal.rarest_stretch(letters text) RETURNS text LANGUAGE plpgsql IMMUTABLE AS $$
BEGIN
  RETURN (
    SELECT term FROM unnest(stretch_terms(letters)) WITH ORDINALITY terms (term, n)
    ORDER BY length(translate(term, 'aeilnorst', '')) + regexp_count(term, '[0-9]') DESC, n DESC LIMIT 1);
END
$$;
COMMENT ON FUNCTION confusables_internal.rarest_stretch IS 'the one of stretch_terms that the fewest names should have';

CREATE FUNCTION confusables_internal.short_word_terms(words text[]) RETURNS text[] LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  terms pg_catalog.text[] := '{}'::text[];
  run pg_catalog.text;
BEGIN
  FOR opening IN 1..cardinality(words) LOOP
    run := '';
    FOR n IN opening..least(opening + letters_for('words') - 1, cardinality(words)) LOOP
      run := run || words[n];
      IF weight_of(run) = letters_for('words') THEN
        terms := array_append(terms, outline_of(run));
      END IF;
    END LOOP;
  END LOOP;
  RETURN terms;
END
$$;
COMMENT ON FUNCTION confusables_internal.short_word_terms IS 'the outlines of runs of words too short for a stretch';

CREATE FUNCTION confusables_internal.finished_terms(keys text[], terms text[]) RETURNS text[]
  LANGUAGE plpgsql IMMUTABLE AS $$
BEGIN
  terms := array_remove(terms || ARRAY[outline_of(keys[1]), outline_of(keys[2])], NULL);
  RETURN ARRAY(SELECT DISTINCT unnest(terms) COLLATE "C" ORDER BY 1);
END
$$;
COMMENT ON FUNCTION confusables_internal.finished_terms IS 'adds the keys'' outlines, and sorts';

CREATE FUNCTION confusables_internal.hooks_under(
  target text, reach @extschema@.likeness, version @extschema@.uts39_version, by_form jsonb)
  RETURNS text[] LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
  SET search_path = pg_catalog, confusables_internal, pg_temp SET plan_cache_mode = force_generic_plan AS $$
DECLARE
  keys CONSTANT pg_catalog.text[] := likeness_keys(version::text, by_form, target COLLATE "default");
  rank CONSTANT integer := likeness_rank(reach::text);
  terms pg_catalog.text[] := '{}'::text[];
  spelling confusables_internal.reading;
BEGIN
  FOREACH spelling IN ARRAY readings_of(version::text, by_form, target COLLATE "default") LOOP
    IF rank >= likeness_rank('similar') THEN
      terms := array_append(terms, outline_of(spelling.letters));
    END IF;
    IF rank >= likeness_rank('slip')
      AND (spelling.size >= letters_for('stumbles') OR spelling.count >= letters_for('edits'))
    THEN
      terms := terms || deletion_terms(spelling.letters);
    END IF;
    IF rank >= likeness_rank('padded') AND spelling.size >= letters_for('words') THEN
      terms := array_append(terms, outline_of(sorted_letters(spelling)));
    END IF;
    IF rank = likeness_rank('contains') AND spelling.size >= letters_for('words') THEN
      terms := array_append(terms, blurred_letters(rarest_stretch(spelling.letters)));
    END IF;
  END LOOP;
  RETURN finished_terms(keys, terms);
END
$$;
COMMENT ON FUNCTION confusables_internal.hooks_under IS 'the work of likeness_hooks';

CREATE FUNCTION confusables_internal.likeness_hooks(
  target text,
  reach @extschema@.likeness,
  version @extschema@.uts39_version,
  tailoring @extschema@.skeleton_tailoring)
  RETURNS text[] LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
  RETURN hooks_under(target, reach, version, likeness_rules(tailoring, version));
COMMENT ON FUNCTION confusables_internal.likeness_hooks IS
  'the terms under which an index stores a target; none if no name can be within reach of it';

CREATE FUNCTION confusables_internal.probes_under(name text, version @extschema@.uts39_version, by_form jsonb)
  RETURNS text[] LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
  SET search_path = pg_catalog, confusables_internal, pg_temp SET plan_cache_mode = force_generic_plan AS $$
DECLARE
  keys CONSTANT pg_catalog.text[] := likeness_keys(version::text, by_form, name COLLATE "default");
  readings CONSTANT confusables_internal.reading[] := readings_of(version::text, by_form, name COLLATE "default");
  terms pg_catalog.text[] := '{}'::text[];
  spelling confusables_internal.reading;
  cores pg_catalog.text[];
  part pg_catalog.text;
BEGIN
  FOREACH spelling IN ARRAY CASE WHEN readings[1] = readings[2] THEN readings[:1] ELSE readings END LOOP
    cores := cores_of(spelling, true);
    terms := terms || deletion_terms(spelling.letters) || short_word_terms(spelling.words);
    FOREACH part IN ARRAY cores || spelling.words LOOP
      IF length(part) >= letters_for('all slips') AND part <> spelling.letters THEN
        terms := terms || deletion_terms(part);
      END IF;
    END LOOP;
    FOREACH part IN ARRAY cores LOOP
      IF weight_of(part) >= letters_for('words') THEN
        terms := array_append(terms, outline_of(part));
      END IF;
    END LOOP;
    IF cardinality(spelling.words) > 1 THEN
      terms := array_append(terms, outline_of(sorted_letters(spelling)));
    END IF;
    terms := terms || stretch_terms(blurred_letters(spelling.letters));
  END LOOP;
  RETURN finished_terms(keys, terms);
END
$$;
COMMENT ON FUNCTION confusables_internal.probes_under IS 'the work of likeness_probes';

CREATE FUNCTION confusables_internal.likeness_probes(
  name text,
  version @extschema@.uts39_version,
  tailoring @extschema@.skeleton_tailoring)
  RETURNS text[] LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
  RETURN probes_under(name, version, likeness_rules(tailoring, version));
COMMENT ON FUNCTION confusables_internal.likeness_probes IS
  'the terms that a name looks up; one is a hook of each target that has the name within reach';
