-- Puts statements together into a plan.

CREATE FUNCTION confusables_internal.quoted_sql(statement text) RETURNS text
  LANGUAGE sql IMMUTABLE AS $$
  SELECT CASE WHEN strpos(statement, '$') = 0 THEN '$sql$' || statement || '$sql$' ELSE quote_literal(statement) END
$$;
COMMENT ON FUNCTION confusables_internal.quoted_sql IS 'a statement as a literal that people can read';

CREATE FUNCTION confusables_internal.announced(online boolean, message text) RETURNS text[]
  LANGUAGE sql STABLE AS $$
  SELECT ARRAY(SELECT format('CALL confusables_internal.say(%L)', message) WHERE online)
$$;
COMMENT ON FUNCTION confusables_internal.announced IS 'the step that says what comes next';

CREATE FUNCTION confusables_internal.together(online boolean, tbl regclass, statements text[]) RETURNS text[]
  LANGUAGE sql STABLE AS $$
  SELECT CASE WHEN NOT online OR cardinality(statements) = 0 THEN statements ELSE ARRAY[format(
    E'CALL confusables_internal.briefly(%L, ARRAY[\n  %s])',
    (SELECT tbl FROM pg_class WHERE oid = tbl AND relkind IN ('r', 'p')),
    (SELECT string_agg(confusables_internal.quoted_sql(statement), E',\n  ') FROM unnest(statements) statement))] END
$$;
COMMENT ON FUNCTION confusables_internal.together IS 'the steps that run statements in one transaction';

-- A deferred trigger would block a later ALTER TABLE, and could not run as the table's owner.
CREATE FUNCTION confusables_internal.undeferred(tbl regclass, steps text[]) RETURNS text[]
  LANGUAGE sql STABLE AS $$
  SELECT CASE WHEN names IS NULL OR steps = '{}' THEN steps
    ELSE format('SET CONSTRAINTS %s IMMEDIATE', names) || steps || format('SET CONSTRAINTS %s DEFERRED', names) END
  FROM (
    SELECT string_agg(DISTINCT format('%s.%I', connamespace::regnamespace, conname), ', ') AS names
    FROM confusables_internal.table_tree(tbl) JOIN pg_trigger ON tgrelid = member
    JOIN pg_constraint c ON c.oid = tgconstraint WHERE tginitdeferred) deferred
$$;
COMMENT ON FUNCTION confusables_internal.undeferred IS 'steps during which a table''s constraints are checked at once';

CREATE FUNCTION confusables_internal.grantee_sql(grantee oid) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT CASE WHEN grantee = 0 THEN 'PUBLIC' ELSE grantee::regrole::text END
$$;
COMMENT ON FUNCTION confusables_internal.grantee_sql IS 'a role as GRANT names it';

CREATE FUNCTION confusables_internal.drop_index_step(online boolean, index text) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT format('DROP INDEX %sIF EXISTS %s', CASE WHEN online THEN 'CONCURRENTLY ' END, index)
$$;
COMMENT ON FUNCTION confusables_internal.drop_index_step IS 'the step that drops an index';

CREATE FUNCTION confusables_internal.as_plan(steps text[]) RETURNS SETOF text
  LANGUAGE sql STABLE AS $$
  SELECT step || ';' FROM (SELECT strpos(array_to_string(steps, ''), chr(92)) > 0 AS has_backslash) text, unnest(
    format('SET lock_timeout = %L', confusables_internal.patience())
      || ARRAY(SELECT 'SET standard_conforming_strings = on' WHERE has_backslash) || steps
      || ARRAY(SELECT 'RESET standard_conforming_strings' WHERE has_backslash)
      || format('SET lock_timeout = %L', current_setting('lock_timeout'))) step
  WHERE cardinality(steps) > 0
$$;
COMMENT ON FUNCTION confusables_internal.as_plan IS 'steps as psql runs them';

CREATE TYPE confusables_internal.finding AS (
  tbl regclass, object_name text, problem text, names text[], detail text, can_grandfather boolean);
COMMENT ON TYPE confusables_internal.finding IS 'a row of the migration report';
