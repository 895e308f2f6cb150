-- Makes names for objects, reads printed SQL, and lists names in messages.

CREATE FUNCTION confusables_internal.fingerprint(content text) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT left(encode(sha256(convert_to(content, 'UTF8')), 'hex'), 16)
$$;
COMMENT ON FUNCTION confusables_internal.fingerprint IS 'a short hash, for names that a rerun finds again';

CREATE FUNCTION confusables_internal.candidate_names(stem text, suffix text) RETURNS SETOF name
  LANGUAGE plpgsql STABLE AS $$
DECLARE
  mark pg_catalog.text;
  kept pg_catalog.text;
BEGIN
  FOR attempt IN 0..99 LOOP
    mark := coalesce(nullif(attempt, 0)::text, '');
    IF octet_length(stem || mark || suffix) > 63 THEN
      mark := '_' || left(confusables_internal.fingerprint(stem), 6) || mark;
    END IF;
    kept := stem;
    WHILE octet_length(kept || mark || suffix) > 63 LOOP
      kept := left(kept, -1);
    END LOOP;
    RETURN NEXT kept || mark || suffix;
  END LOOP;
END
$$;
COMMENT ON FUNCTION confusables_internal.candidate_names IS 'names of at most 63 bytes with this suffix, best first';

CREATE FUNCTION confusables_internal.free_name(tbl regclass, col name, suffix text) RETURNS name
  LANGUAGE sql STABLE AS $$
  SELECT candidate
  FROM pg_class t,
    confusables_internal.candidate_names(t.relname || '_' || col, suffix) WITH ORDINALITY c (candidate, n)
  WHERE t.oid = tbl
    AND NOT EXISTS (SELECT FROM pg_class WHERE (relname, relnamespace) = (candidate, t.relnamespace))
    AND NOT EXISTS (SELECT FROM pg_constraint WHERE (conname, conrelid) = (candidate, tbl))
  ORDER BY n LIMIT 1
$$;
COMMENT ON FUNCTION confusables_internal.free_name IS 'an unused name for an index or constraint on a column';

CREATE FUNCTION confusables_internal.tokens(definition text) RETURNS text[]
  LANGUAGE sql IMMUTABLE AS $$
  SELECT ARRAY(
    SELECT found[1] FROM regexp_matches(definition COLLATE "C", $re$(?x)
      (?: '(?:[^']|'')*'
        | (?:"(?:[^"]|"")*" | \w+) (?:\.(?:"(?:[^"]|"")*" | \w+))*
        | :: | => | . ) \s*$re$, 'g') found)
$$;
COMMENT ON FUNCTION confusables_internal.tokens IS
  'SQL as the server prints it, cut into literals, qualified names and signs, each with the blanks after it';

CREATE FUNCTION confusables_internal.unquote(literal text) RETURNS text
  LANGUAGE sql IMMUTABLE AS $$
  SELECT replace(substr(literal, 2, length(literal) - 2), '''''', '''') WHERE starts_with(literal, '''')
$$;
COMMENT ON FUNCTION confusables_internal.unquote IS 'the value of a literal token; null for any other token';

CREATE FUNCTION confusables_internal.typed_constants(definition text) RETURNS jsonb
  LANGUAGE plpgsql IMMUTABLE STRICT AS $$
DECLARE
  tokens pg_catalog.text[] := confusables_internal.tokens(definition);
  result pg_catalog.jsonb := '{}'::jsonb;
BEGIN
  FOR n IN 1..cardinality(tokens) - 2 LOOP
    CONTINUE WHEN tokens[n + 1] <> '::' OR NOT starts_with(tokens[n], '''');
    result := result || jsonb_build_object(
      split_part(rtrim(tokens[n + 2]), '.', -1), confusables_internal.unquote(tokens[n]));
  END LOOP;
  RETURN result;
END
$$;
COMMENT ON FUNCTION confusables_internal.typed_constants IS
  'the literals of printed SQL, by the bare name of their type';

CREATE FUNCTION confusables_internal.shown_list(names text[]) RETURNS text
  LANGUAGE sql IMMUTABLE AS $$
  SELECT string_agg(confusables_internal.shown(name), ', ')
    || CASE WHEN cardinality(names) > 5 THEN format(' and %s more', cardinality(names) - 5) ELSE '' END
  FROM unnest(names[:5]) name
$$;
COMMENT ON FUNCTION confusables_internal.shown_list IS 'the first few of some names, for a message';

CREATE FUNCTION confusables_internal.filled(template text, gaps jsonb) RETURNS text
  LANGUAGE sql IMMUTABLE AS $$
  SELECT string_agg(CASE WHEN n % 2 = 0 AND gaps ? piece THEN gaps ->> piece ELSE piece END, '' ORDER BY n)
  FROM regexp_split_to_table(template COLLATE "C", '[{]{2}|[}]{2}') WITH ORDINALITY pieces (piece, n)
$$;
COMMENT ON FUNCTION confusables_internal.filled IS 'a template with a text in place of each {{gap}}';

CREATE FUNCTION confusables_internal.decodes_domains(policy text) RETURNS boolean
  LANGUAGE sql IMMUTABLE AS $$
  SELECT coalesce(
    CASE WHEN starts_with(policy, '{') THEN policy::jsonb ->> 'base' ELSE policy END IN ('email', 'domain'), false)
$$;
COMMENT ON FUNCTION confusables_internal.decodes_domains IS 'whether xn-- and Unicode spell one name under a policy';
