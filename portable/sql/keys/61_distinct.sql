-- The plain steps, where some characters keep their own shape: uts39/src/skeleton/tailoring/distinct.rs.

CREATE FUNCTION confusables_internal.distinct_rules(version text, characters text[]) RETURNS jsonb
  LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  spellings CONSTANT pg_catalog.text[] := ARRAY(SELECT lowered(version, nfd(version, c)) FROM unnest(characters) c);
BEGIN
  RETURN as_section('distinct', spellings, NULL) || (
    SELECT as_section('sequence', array_agg(nfd(version, prototype) ORDER BY ascii(c)), array_agg(c ORDER BY ascii(c)))
    FROM unnest(spellings) small, string_to_table(small || coalesce(long_capitals(version) ->> small, ''), NULL) c,
      mapped(c, prototypes(version)) prototype
    WHERE length(small) = 1 AND length(prototype) > 1);
END
$$;
COMMENT ON FUNCTION confusables_internal.distinct_rules IS
  'the characters in NFD and lower case, and rules from each sequence that is the prototype of one back to it';

CREATE FUNCTION confusables_internal.stretches(version text, rules jsonb, input text) RETURNS text[]
  LANGUAGE sql IMMUTABLE
  RETURN cut_at_sources(input, lowered(version, input), rules, 'distinct');
COMMENT ON FUNCTION confusables_internal.stretches IS 'text in NFD, cut so that the even pieces are the distinct ones';

CREATE FUNCTION confusables_internal.distinct_prototypes(version text, rules jsonb, input text) RETURNS text
  LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  parts pg_catalog.text[] := '{}'::text[];
  prototype pg_catalog.text;
  c pg_catalog.text;
BEGIN
  FOREACH c IN ARRAY string_to_array(remove_ignorables(version, input), NULL) LOOP
    prototype := prototypes(version) ->> c;
    parts := array_append(parts, CASE WHEN prototype IS NULL THEN c WHEN octet_length(prototype) = 1 THEN prototype
      ELSE replace_longest(nfd(version, prototype), rules, 'sequence') END);
  END LOOP;
  RETURN array_to_string(parts, '');
END
$$;
COMMENT ON FUNCTION confusables_internal.distinct_prototypes IS 'prototypes, with distinct characters put back in them';

CREATE FUNCTION confusables_internal.by_stretches(version text, rules jsonb, step text, input text) RETURNS text
  LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  pieces pg_catalog.text[] := stretches(version, rules, input);
BEGIN
  FOR n IN 1..cardinality(pieces) LOOP
    pieces[n] := CASE WHEN n % 2 = 0 THEN CASE step WHEN 'fold' THEN lowered(version, pieces[n]) ELSE pieces[n] END
      WHEN step = 'fold' THEN fold(version, pieces[n])
      WHEN step = 'prototypes' THEN distinct_prototypes(version, rules, pieces[n])
      WHEN step = 'strict' THEN replace(pieces[n], 'i', 'l')
      WHEN step = 'variants' THEN mapped(pieces[n], variants(version)) END;
  END LOOP;
  RETURN array_to_string(pieces, '');
END
$$;
COMMENT ON FUNCTION confusables_internal.by_stretches IS 'takes one step, which distinct characters are spared';

CREATE FUNCTION confusables_internal.distinct_step(version text, rules jsonb, step text, input text) RETURNS text
  LANGUAGE sql IMMUTABLE
  RETURN nfd(version, by_stretches(version, rules, step, nfd(version, input)));
COMMENT ON FUNCTION confusables_internal.distinct_step IS 'internal_skeleton for the step prototypes, or else fold';

CREATE FUNCTION confusables_internal.distinct_shape(version text, rules jsonb, form text, input text) RETURNS text
  LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  settled pg_catalog.text;
BEGIN
  IF NOT rules ? 'distinct' AND input !~ beyond_finished(version) THEN
    RETURN mapped(without_syllables(input),
      CASE WHEN settles(form) THEN visual_keys(version) ELSE internal_keys(version) END);
  END IF;
  input := distinct_step(version, rules, 'prototypes', input);
  IF NOT settles(form) THEN
    RETURN input;
  END IF;
  FOR round IN 1..3 LOOP
    settled := distinct_step(version, rules, 'prototypes', distinct_step(version, rules, 'fold', input));
    EXIT WHEN settled = input;
    input := settled;
  END LOOP;
  RETURN unify_blanks(version, input);
END
$$;
COMMENT ON FUNCTION confusables_internal.distinct_shape IS 'the internal key, which the forms that settle also settle';

CREATE FUNCTION confusables_internal.distinct_raw_key(version text, rules jsonb, form text, name text) RETURNS text
  LANGUAGE plpgsql IMMUTABLE AS $$
BEGIN
  IF NOT rules ? 'distinct' THEN
    RETURN raw_key(version, form, name);
  ELSIF form = 'caseless' THEN
    name := distinct_step(version, rules, 'fold', respell(version, name));
  END IF;
  RETURN distinct_shape(version, rules, form,
    CASE form WHEN 'internal' THEN name ELSE displayed(version, paragraph_level(form), name) END);
END
$$;
COMMENT ON FUNCTION confusables_internal.distinct_raw_key IS 'raw_key, with distinct characters';

CREATE FUNCTION confusables_internal.distinct_simplify(version text, rules jsonb, key text) RETURNS text
  LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  pieces CONSTANT pg_catalog.text[] := stretches(version, rules, key);
  is_right_to_left CONSTANT boolean := key ~ right_to_left(version);
  parts pg_catalog.text[] := '{}'::text[];
  sheds boolean := true;
  kind integer;
  c pg_catalog.text;
BEGIN
  FOR n IN 1..cardinality(pieces) LOOP
    FOREACH c IN ARRAY string_to_array(pieces[n], NULL) LOOP
      kind := kind_of(version, ascii(c));
      IF NOT is_nonspacing(kind) THEN
        sheds := sheds_marks(kind) AND NOT (is_right_to_left AND c IN ('l', 'o', ''''));
      END IF;
      parts := array_append(parts,
        CASE WHEN n % 2 = 0 THEN c WHEN is_nonspacing(kind) AND sheds THEN '' ELSE stand_ins(c) END);
    END LOOP;
  END LOOP;
  RETURN array_to_string(parts, '');
END
$$;
COMMENT ON FUNCTION confusables_internal.distinct_simplify IS 'remove_accents and stand_ins, with distinct characters';

CREATE FUNCTION confusables_internal.distinct_blurred(version text, rules jsonb, form text, key text) RETURNS text
  LANGUAGE plpgsql IMMUTABLE AS $$
BEGIN
  IF NOT rules ? 'distinct' OR form NOT IN ('strict', 'loose') THEN
    RETURN blurred(version, form, key);
  END IF;
  key := by_stretches(version, rules, 'strict', key);
  IF form = 'strict' THEN
    RETURN key;
  END IF;
  key := remove_parentheses(distinct_simplify(version, rules, by_stretches(version, rules, 'variants', key)));
  RETURN CASE WHEN rules ?| '{distinct=v,distinct=w}' THEN key ELSE join_vs(key) END;
END
$$;
COMMENT ON FUNCTION confusables_internal.distinct_blurred IS 'blurred, with distinct characters';
