-- Runs a query as another role, so that an administrator never runs an owner's code with its own rights.
--
-- The extension has a native way. Plain SQL has only one that is safe: SET ROLE can be undone, and a SECURITY DEFINER
-- function can leave traps in the session, but an index is built as its table's owner in a sandbox that allows neither.
-- So the query goes into a temporary table, the queue, and rebuilding the index of a second one, the sandbox, runs it.

CREATE FUNCTION confusables_internal.run_here(statement text, path text) RETURNS SETOF text
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  PERFORM set_config('search_path', path, true);
  RETURN QUERY EXECUTE statement;
END
$$;
COMMENT ON FUNCTION confusables_internal.run_here IS 'runs a query for text under a search path';

CREATE FUNCTION confusables_internal.run_queued_query(queue text) RETURNS boolean
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  EXECUTE format($sql$
    INSERT INTO pg_temp.%1$I (answer, n)
    SELECT a.* FROM pg_temp.%1$I q, confusables_internal.run_here(q.statement, q.path) WITH ORDINALITY a$sql$, queue);
  RETURN true;
END
$$;
COMMENT ON FUNCTION confusables_internal.run_queued_query IS 'answers the query in a queue';

CREATE FUNCTION confusables_internal.run_queued_query_in_index(queue text) RETURNS boolean
  LANGUAGE plpgsql IMMUTABLE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  is_done boolean;
BEGIN
  EXECUTE 'SELECT confusables_internal.run_queued_query($1)' INTO is_done USING queue;
  RETURN is_done;
END
$$;
COMMENT ON FUNCTION confusables_internal.run_queued_query_in_index IS 'run_queued_query, as an index may call it';

CREATE PROCEDURE confusables_internal.create_sandbox_tables(owner regrole, queue text, sandbox text)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  EXECUTE format($sql$
    CREATE TEMPORARY TABLE %2$I (statement text, path text, answer text, n bigint) ON COMMIT DROP;
    GRANT SELECT, INSERT ON pg_temp.%2$I TO %1$s;
    CREATE TEMPORARY TABLE %3$I ON COMMIT DROP AS SELECT %2$L::text AS queue;
    ALTER TABLE pg_temp.%3$I OWNER TO %1$s;
    CREATE INDEX ON pg_temp.%3$I (confusables_internal.run_queued_query_in_index(queue))$sql$, owner, queue, sandbox);
EXCEPTION WHEN insufficient_privilege OR read_only_sql_transaction THEN
  RAISE USING ERRCODE = SQLSTATE, MESSAGE = format('cannot act as role %s: %s', owner, SQLERRM),
    DETAIL = 'That takes a transaction that may write, TEMP on the database for both roles, and SET on that role.',
    HINT = format('Or make the call as %s.', owner);
END
$$;
COMMENT ON PROCEDURE confusables_internal.create_sandbox_tables IS
  'creates the two tables by which the caller acts as a role';

-- The tables serve a whole transaction, since new ones for each query would pile up locks.
CREATE FUNCTION confusables_internal.run_by_index(owner regrole, statement text, path text) RETURNS SETOF text
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  caller regrole := quote_ident(current_user)::regrole;
  queue text := format('confusables_queue_%s_%s', caller::oid, owner::oid);
  sandbox text := queue || '_sandbox';
BEGIN
  IF to_regclass('pg_temp.' || queue) IS NULL THEN
    CALL confusables_internal.create_sandbox_tables(owner, queue, sandbox);
  END IF;
  IF (confusables_internal.owner_of(to_regclass('pg_temp.' || queue)),
    confusables_internal.owner_of(to_regclass('pg_temp.' || sandbox)))
    IS DISTINCT FROM (caller, owner)
  THEN
    RAISE duplicate_table USING MESSAGE = format('the temporary table %s is not of pg_confusables', queue);
  END IF;
  EXECUTE format('INSERT INTO pg_temp.%I VALUES ($1, $2)', queue) USING statement, path;
  EXECUTE format('REINDEX TABLE pg_temp.%I', sandbox);
  -- The concatenation copies a long answer, which would otherwise point into the table.
  RETURN QUERY EXECUTE format($sql$SELECT answer || '' FROM pg_temp.%I WHERE n > 0 ORDER BY n$sql$, queue);
  EXECUTE format('TRUNCATE pg_temp.%I', queue);
END
$$;
COMMENT ON FUNCTION confusables_internal.run_by_index IS 'runs a query as another role, without native code';

CREATE FUNCTION confusables_internal.act_as(owner regrole, statement text, path text DEFAULT 'pg_catalog, pg_temp')
  RETURNS SETOF text LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  -- The extension has a quicker way, which also works on a standby.
  native regproc := to_regprocedure('confusables_internal.as_owner(oid, text, text)');
BEGIN
  IF pg_get_userbyid(owner) = current_user THEN
    RETURN QUERY SELECT * FROM confusables_internal.run_here(statement, path);
  ELSIF native IS NOT NULL THEN
    RETURN QUERY EXECUTE format('SELECT * FROM %s($1, $2, $3)', native) USING owner::oid, statement, path;
  ELSE
    RETURN QUERY SELECT * FROM confusables_internal.run_by_index(owner, statement, path);
  END IF;
END
$$;
COMMENT ON FUNCTION confusables_internal.act_as IS 'runs a query for text with no more rights than a role has';

CREATE FUNCTION confusables_internal.as_table_owner(tbl regclass, query text) RETURNS SETOF text
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on SET array_nulls = on
  SET extra_float_digits = 1 SET bytea_output = hex SET jit = off AS $$
DECLARE
  owner regrole := confusables_internal.owner_of(tbl);
  is_forced boolean;
BEGIN
  CALL confusables_internal.require_owner(tbl);
  is_forced := (SELECT relforcerowsecurity FROM pg_class WHERE oid = tbl)
    AND (SELECT confusables_internal.act_as(
      owner, format('SELECT row_security_active(%s::oid)::text', tbl::oid)))::boolean;
  IF is_forced THEN
    EXECUTE format('ALTER TABLE %s NO FORCE ROW LEVEL SECURITY', tbl);
  END IF;
  RETURN QUERY SELECT * FROM confusables_internal.act_as(owner, query);
  IF is_forced THEN
    EXECUTE format('ALTER TABLE %s FORCE ROW LEVEL SECURITY', tbl);
  END IF;
END
$$;
COMMENT ON FUNCTION confusables_internal.as_table_owner IS
  'runs a query as a table''s owner, over all rows; under forced row-level security that locks the table';
