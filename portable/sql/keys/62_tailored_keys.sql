-- The definition of a tailored key: uts39/src/skeleton/tailoring/plain.rs.

CREATE FUNCTION confusables_internal.spelled(version text, form text, input text) RETURNS text LANGUAGE sql IMMUTABLE
  RETURN CASE form WHEN 'caseless' THEN lowered(version, nfd(version, input)) ELSE nfd(version, input) END;
COMMENT ON FUNCTION confusables_internal.spelled IS 'the spelling in which names and rules are compared';

CREATE FUNCTION confusables_internal.as_ignored(version text, form text, input text) RETURNS text LANGUAGE sql IMMUTABLE
  RETURN CASE WHEN settles(form) THEN lowered(version, input) ELSE input END;
COMMENT ON FUNCTION confusables_internal.as_ignored IS 'the forms that settle ignore a character in either case';

CREATE FUNCTION confusables_internal.ignoring_rules(version text, rules jsonb, form text, ignored text[]) RETURNS jsonb
  LANGUAGE plpgsql IMMUTABLE AS $$
BEGIN
  RETURN as_section('ignore', ARRAY(SELECT as_ignored(version, form, nfd(version, c)) FROM unnest(ignored) c), NULL)
  || (
    SELECT as_section('shape', array_agg(shape), array_agg(of_letter::text))
    FROM (
      SELECT distinct_shape(version, rules, form, spelled(version, form, c)) AS shape,
        bool_or(is_full_letter(kind_of(version, ascii(c)))) AS of_letter
      FROM unnest(ignored) c GROUP BY 1) shapes);
END
$$;
COMMENT ON FUNCTION confusables_internal.ignoring_rules IS
  'the ignored characters, and their shapes with whether a letter has each';

CREATE FUNCTION confusables_internal.same_rules(version text, rules jsonb, form text, firsts text[], strings text[])
  RETURNS jsonb LANGUAGE plpgsql IMMUTABLE AS $$
BEGIN
  RETURN (
    WITH listed AS MATERIALIZED (
      -- Untrimmed, so that a space has a key.
      SELECT n, first COLLATE "C", spelled(version, form, string) AS spelling,
        distinct_blurred(version, rules, form, distinct_raw_key(version, rules, form, nfd(version, string))) AS key
      FROM unnest(firsts, strings) WITH ORDINALITY same (first, string, n)),
    named AS (SELECT n, spelling, first_value(spelling) OVER (PARTITION BY first ORDER BY n) AS target FROM listed),
    -- If the first key holds another, replacing would never make them equal, so the shortest that it holds serves.
    joined AS (
      SELECT n, key,
        first_value(key) OVER (PARTITION BY first ORDER BY strpos(leader, key) = 0, length(key), n) AS target
      FROM (SELECT *, first_value(key) OVER (PARTITION BY first ORDER BY n) AS leader FROM listed WHERE key <> '') led)
    SELECT (SELECT as_section('name', array_agg(spelling ORDER BY n), array_agg(target ORDER BY n)) FROM named)
      || (SELECT as_section('key', array_agg(key ORDER BY n), array_agg(target ORDER BY n)) FROM joined
        WHERE key <> target));
END
$$;
COMMENT ON FUNCTION confusables_internal.same_rules IS 'the groups of same, as they act in the name and in the key';

CREATE FUNCTION confusables_internal.rules_of(version text, form text, t confusables_internal.tailoring) RETURNS jsonb
  LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  rules CONSTANT pg_catalog.jsonb := distinct_rules(version, t.distinct_characters);
BEGIN
  RETURN rules || ignoring_rules(version, rules, form, t.ignored)
    || same_rules(version, rules, form, t.firsts, t.strings);
END
$$;
COMMENT ON FUNCTION confusables_internal.rules_of IS 'a tailoring as one version and form read it';

CREATE FUNCTION confusables_internal.without_ignored(version text, rules jsonb, form text, name text) RETURNS text
  LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  pieces CONSTANT pg_catalog.text[] := cut_at_sources(name, as_ignored(version, form, name), rules, 'ignore');
  parts pg_catalog.text[] := '{}'::text[];
  of_letter boolean;
  c pg_catalog.text;
BEGIN
  FOR n IN 1..cardinality(pieces) BY 2 LOOP
    FOREACH c IN ARRAY string_to_array(pieces[n], NULL) LOOP
      of_letter := (rules ->> ('shape=' || distinct_shape(version, rules, form, c)))::boolean;
      -- A letter goes only for looking like a letter.
      CONTINUE WHEN of_letter OR (NOT of_letter AND NOT is_full_letter(kind_of(version, ascii(c))));
      parts := array_append(parts, c);
    END LOOP;
  END LOOP;
  RETURN nfd(version, array_to_string(parts, ''));
END
$$;
COMMENT ON FUNCTION confusables_internal.without_ignored IS 'removes the ignored characters and their look-alikes';

CREATE FUNCTION confusables_internal.tailored_key(version text, rules jsonb, form text, name text) RETURNS text
  LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE SET search_path = pg_catalog, confusables_internal, pg_temp AS $$
DECLARE
  key pg_catalog.text;
BEGIN
  name := limited(name);
  IF rules ?| '{ignore,name}' THEN
    name := spelled(version, form, name);
    name := CASE WHEN rules ? 'ignore' THEN without_ignored(version, rules, form, name) ELSE nfd(version, name) END;
    name := replace_longest(name, rules, 'name');
  END IF;
  key := distinct_raw_key(version, rules, form, name);
  key := distinct_blurred(version, rules, form, tidied(form, key));
  IF NOT rules ? 'key' THEN
    RETURN key;
  END IF;
  key := replace_longest(key, rules, 'key');
  RETURN tidied(form, CASE WHEN settles(form) THEN unify_blanks(version, key) ELSE key END);
END
$$;
COMMENT ON FUNCTION confusables_internal.tailored_key IS 'the key of a name, without its version and form';
