-- A definition is printed under pg_catalog alone. Under any other path, its names could mean somebody else's objects.

CREATE PROCEDURE confusables_internal.run_printed(owner regrole, statement text)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on SET array_nulls = on AS $$
BEGIN
  PERFORM confusables_internal.as_owner(
    coalesce(owner, quote_ident(current_user)::regrole), statement, current_setting('search_path'));
END
$$;
COMMENT ON PROCEDURE confusables_internal.run_printed IS 'runs a statement under that path, as a role or as the caller';

CREATE FUNCTION confusables_internal.as_printed(statement text, owner regrole DEFAULT NULL) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT format('CALL confusables_internal.run_printed(%L, %s)', owner, confusables_internal.quoted_sql(statement))
$$;
COMMENT ON FUNCTION confusables_internal.as_printed IS 'the step for a statement that holds a printed definition';

-- CREATE INDEX CONCURRENTLY cannot run in a procedure, so the session's own path must give way to it.
CREATE PROCEDURE confusables_internal.leave_path()
  LANGUAGE plpgsql AS $$
BEGIN
  PERFORM pg_catalog.set_config('pg_confusables.search_path', pg_catalog.current_setting('search_path'), false);
  PERFORM pg_catalog.set_config('search_path', 'pg_catalog, pg_temp', false);
END
$$;
COMMENT ON PROCEDURE confusables_internal.leave_path IS 'puts the session''s search path aside';

CREATE PROCEDURE confusables_internal.return_to_path()
  LANGUAGE plpgsql AS $$
BEGIN
  PERFORM pg_catalog.set_config('search_path', pg_catalog.current_setting('pg_confusables.search_path'), false);
END
$$;
COMMENT ON PROCEDURE confusables_internal.return_to_path IS 'undoes leave_path';

-- Most indexes are a call of ours on a column. They are spared the above, which an error would leave half done.
CREATE FUNCTION confusables_internal.for_any_path(keys text) RETURNS text
  LANGUAGE sql IMMUTABLE AS $$
  SELECT string_agg(
    CASE WHEN (previous, word) = ('::', 'text') THEN 'pg_catalog.' || token ELSE token END, '' ORDER BY n)
  FROM confusables_internal.tokens(keys) tokens, unnest(tokens) WITH ORDINALITY t (token, n), rtrim(token) word,
    rtrim(tokens[n - 1]) previous
  HAVING bool_and(n <= 2 OR word IN ('(', ')', ',', '::') OR (previous, word) = ('::', 'text')
    OR word COLLATE "C" ~ $re$^('|(\w+|"([^"]|"")*")\.)$re$
    OR previous IN ('(', ',') AND tokens[n + 1] IN (')', ') ', ', ') AND word COLLATE "C" ~ '^[a-z_"]')
$$;
COMMENT ON FUNCTION confusables_internal.for_any_path IS
  'an index''s keys, if they hold only columns, literals and names that can be qualified; else null';
