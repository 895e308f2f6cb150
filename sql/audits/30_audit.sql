-- Finds the rows that stand in the way of a protection.

CREATE FUNCTION confusables_internal.scope_values_sql(p confusables_internal.protection) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT format('ARRAY[%s]::pg_catalog.text[]',
    string_agg(format(
      'CASE WHEN %I IS DISTINCT FROM NULL THEN pg_catalog.concat(%1$I) END COLLATE pg_catalog."C"', s), ', '))
  FROM unnest(p.scope) s
$$;
COMMENT ON FUNCTION confusables_internal.scope_values_sql IS 'SQL for a row''s scope as text, through no user''s cast';

-- It has every row that clashes, or is refused, or both, as asked. Of the other rows it may have some.
-- With a scope it has them all, since keys that repeat across scopes are common.
CREATE FUNCTION confusables_internal.judged_rows_sql(
  p confusables_internal.protection, with_clashes boolean, with_refusals boolean, with_row_ids boolean DEFAULT false)
  RETURNS text LANGUAGE sql STABLE AS $$
  SELECT format($sql$
    SELECT *, %s(%s) AS clashes FROM (
      SELECT %s%I::pg_catalog.text COLLATE pg_catalog."C" AS name, %s AS scope_values, %s AS exempt, %s AS refusal, %s%s
      FROM %s WHERE %4$I IS NOT NULL AND (%11$s)) named$sql$,
    s.not_null, k.repeats, CASE WHEN with_row_ids THEN 'tableoid AS row_table, ctid AS row_id, ' END, p.col,
    confusables_internal.scope_values_sql(p), confusables_internal.row_sql(p, 'is_exempt'), refusal,
    s.columns, k.columns, p.tbl,
    concat_ws(' OR ', CASE WHEN with_clashes THEN CASE WHEN p.scope = '{}' THEN k.suspects ELSE 'true' END END,
      CASE WHEN with_refusals THEN refusal || ' IS NOT NULL' END))
  FROM confusables_internal.row_sql(p, 'refusal', confusables_internal.rules_sql(p)) refusal,
  LATERAL (
    SELECT string_agg(format('%I AS scope_%s, ', s, n), '') AS columns,
      string_agg(format('scope_%s, ', n), '') AS aliases,
      string_agg(format('scope_%s IS DISTINCT FROM NULL AND ', n), '') AS not_null
    FROM unnest(p.scope) WITH ORDINALITY given (s, n)) s,
  LATERAL (
    SELECT string_agg(format('%s AS key_%s', key, form), ', ') AS columns,
      string_agg(confusables_internal.may_repeat_sql(p.tbl, key), ' OR ') AS suspects,
      string_agg(
        format('pg_catalog.count(*) OVER (PARTITION BY %skey_%s) OPERATOR(pg_catalog.>) 1', s.aliases, form), ' OR ')
        AS repeats
    FROM unnest(p.forms) form, confusables_internal.key_sql(p, form) key) k
$$;
COMMENT ON FUNCTION confusables_internal.judged_rows_sql IS 'a query for names with their keys and their faults';

CREATE FUNCTION confusables_internal.offenders_sql(p confusables_internal.protection, with_clashes boolean)
  RETURNS text LANGUAGE sql STABLE AS $$
  SELECT format('(%s) judged WHERE NOT exempt AND (refusal IS NOT NULL%s)',
    confusables_internal.judged_rows_sql(p, with_clashes, true, true), CASE WHEN with_clashes THEN ' OR clashes' END)
$$;
COMMENT ON FUNCTION confusables_internal.offenders_sql IS 'FROM and WHERE for the rows that need an exemption';

CREATE FUNCTION confusables_internal.group_leaders(links integer[]) RETURNS integer[]
  LANGUAGE plpgsql IMMUTABLE STRICT AS $$
DECLARE
  leaders integer[] := ARRAY(SELECT generate_series(1, array_length(links, 1)));
  a integer;
  b integer;
BEGIN
  FOR row_number IN 1..array_length(links, 1) LOOP
    FOR form IN 1..array_length(links, 2) LOOP
      a := row_number;
      b := links[row_number][form];
      CONTINUE WHEN b = 0;
      -- Union-find, which halves each path as it walks it. A leader is never after its follower.
      WHILE leaders[a] <> a OR leaders[b] <> b LOOP
        leaders[a] := leaders[leaders[a]];
        leaders[b] := leaders[leaders[b]];
        a := leaders[a];
        b := leaders[b];
      END LOOP;
      leaders[greatest(a, b)] := least(a, b);
    END LOOP;
  END LOOP;
  FOR row_number IN 1..array_length(links, 1) LOOP
    leaders[row_number] := leaders[leaders[row_number]];
  END LOOP;
  RETURN leaders;
END
$$;
COMMENT ON FUNCTION confusables_internal.group_leaders IS
  'the first row of each row''s group, from a row that it clashes with in each form (0 for none)';

CREATE TYPE confusables_internal.clash_group AS (names text[], forms text[], scope_values text[], exempt boolean);
COMMENT ON TYPE confusables_internal.clash_group IS 'names that look alike, and the forms in which they do';

CREATE FUNCTION confusables_internal.clash_groups(p confusables_internal.protection)
  RETURNS SETOF confusables_internal.clash_group
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp SET jit = off AS $$
DECLARE
  scope text := (SELECT string_agg(format('scope_%s, ', n), '') FROM generate_subscripts(p.scope, 1) n);
  query text := format($sql$
    WITH linked AS MATERIALIZED (
      SELECT n, name, scope_values, exempt, ARRAY[%s] AS links
      FROM (
        SELECT (row_number() OVER ())::integer AS n, * FROM (%s) judged
        WHERE array_position(scope_values, NULL) IS NULL) numbered)
    SELECT ROW(array_agg(name ORDER BY name), array_remove(ARRAY[%s], NULL), min(scope_values), bool_and(exempt))
    FROM linked JOIN unnest((SELECT confusables_internal.group_leaders(array_agg(links ORDER BY n)) FROM linked))
      WITH ORDINALITY grouped (leader, n) USING (n)
    GROUP BY leader HAVING count(*) > 1 ORDER BY count(*) DESC, min(name), min(scope_values)$sql$,
    (SELECT string_agg(format(
      'CASE WHEN count(*) OVER (PARTITION BY %1$skey_%2$s) > 1 THEN min(n) OVER (PARTITION BY %1$skey_%2$s) ELSE 0 END',
      scope, form), ', ') FROM unnest(p.forms) form),
    confusables_internal.judged_rows_sql(p, true, false),
    (SELECT string_agg(format('CASE WHEN bool_or(links[%s] > 0) THEN %L END', n, form), ', ')
      FROM unnest(p.forms) WITH ORDINALITY given (form, n)));
BEGIN
  RETURN QUERY SELECT found_group.*
    FROM confusables_internal.read_rows(p.tbl, query) printed,
      CAST(printed AS confusables_internal.clash_group) found_group;
END
$$;
COMMENT ON FUNCTION confusables_internal.clash_groups IS 'the groups of names that clash, directly or through others';

CREATE FUNCTION confusables_internal.audit(p confusables_internal.protection)
  RETURNS SETOF confusables_internal.clash_group
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on
  SET quote_all_identifiers = off AS $$
BEGIN
  IF p.policy IS NULL THEN
    p.decodes := EXISTS (
      SELECT FROM confusables_internal.name_checks(p.tbl) WHERE col = p.col
        AND confusables_internal.decodes_domains(policy));
  END IF;
  RETURN QUERY SELECT * FROM confusables_internal.clash_groups(p);
END
$$;
COMMENT ON FUNCTION confusables_internal.audit IS 'the same, under the column''s own policy unless one is given';

CREATE FUNCTION confusables_internal.violations(p confusables_internal.protection)
  RETURNS TABLE (name text, message text)
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  RETURN QUERY SELECT fields[1], fields[2]
    FROM confusables_internal.read_rows(p.tbl, format(
      'SELECT ARRAY[name, refusal COLLATE "C"] FROM (%s) judged WHERE refusal IS NOT NULL ORDER BY name',
      confusables_internal.judged_rows_sql(p, false, true))) printed, CAST(printed AS text[]) fields;
END
$$;
COMMENT ON FUNCTION confusables_internal.violations IS 'the names that break the policy or are like a reserved one';
