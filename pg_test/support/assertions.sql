CREATE SCHEMA test;
GRANT USAGE ON SCHEMA test TO PUBLIC;

CREATE FUNCTION test.is(got anyelement, expected anyelement) RETURNS void LANGUAGE plpgsql AS $$
BEGIN
  ASSERT got::text COLLATE "C" IS NOT DISTINCT FROM expected::text, format('got %L, expected %L', got, expected);
END
$$;

CREATE FUNCTION test.ok(condition boolean) RETURNS void RETURN test.is(condition, true);

-- The rows are printed as records, in the query's order, with a blank between them.
CREATE FUNCTION test.rows(query text, expected text) RETURNS void LANGUAGE plpgsql AS $$
DECLARE
  got text;
BEGIN
  EXECUTE format($q$SELECT coalesce(string_agg(result::text, ' '), '') FROM (%s) result$q$, query) INTO got;
  PERFORM test.is(got, expected);
END
$$;

-- The pattern is looked for in the message, detail, hint and constraint name, a line each.
CREATE FUNCTION test.fails(statement text, state text, pattern text DEFAULT '') RETURNS void LANGUAGE plpgsql AS $$
DECLARE
  detail text;
  hint text;
  name text;
  words text;
BEGIN
  EXECUTE statement;
  ASSERT false, 'no error from ' || statement;
EXCEPTION WHEN OTHERS THEN
  GET STACKED DIAGNOSTICS detail = PG_EXCEPTION_DETAIL, hint = PG_EXCEPTION_HINT, name = CONSTRAINT_NAME;
  words := concat_ws(E'\n', SQLERRM, detail, hint, name);
  ASSERT SQLSTATE = state AND words ~ pattern, format('%s gave %s: %s', statement, SQLSTATE, words);
END
$$;

CREATE FUNCTION test.plan(query text) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
  plan text;
BEGIN
  EXECUTE 'EXPLAIN (FORMAT yaml) ' || query INTO plan;
  RETURN plan;
END
$$;
