-- Who runs what. A namespace's tables are touched only as its owner, and an attached table is read only as its own.
--
-- A function whose first argument is `ns anyelement` works inside one namespace: it runs with that schema on the search
-- path, and is given NULL::settings. That type makes PL/pgSQL keep a copy, and its plans, for each namespace. An
-- argument `s` is a row of the settings, and `rules` an array of them. These functions qualify the types that they
-- declare, since their first caller in a session, who may be anyone, decides what those mean.

CREATE FUNCTION confusables_internal.run_here(statement text, path text) RETURNS SETOF text
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  PERFORM set_config('search_path', path, true);
  RETURN QUERY EXECUTE statement;
END
$$;
COMMENT ON FUNCTION confusables_internal.run_here IS 'runs a query for text under a search path';

CREATE FUNCTION confusables_internal.run_errand(statement text, path text) RETURNS boolean
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  EXECUTE 'INSERT INTO pg_temp.confusables_answers SELECT * FROM confusables_internal.run_here($1, $2)'
    USING statement, path;
  RETURN true;
END
$$;
COMMENT ON FUNCTION confusables_internal.run_errand IS 'keeps the answers of a query for run_by_index';

CREATE FUNCTION confusables_internal.errand_key(statement text, path text) RETURNS boolean
  LANGUAGE plpgsql IMMUTABLE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  is_done boolean;
BEGIN
  EXECUTE 'SELECT confusables_internal.run_errand($1, $2)' INTO is_done USING statement, path;
  RETURN is_done;
END
$$;
COMMENT ON FUNCTION confusables_internal.errand_key IS 'run_errand, as an index may call it';

-- SET ROLE can be undone, and a SECURITY DEFINER function can leave traps in the session. An index is built as its
-- table's owner, in a sandbox that allows neither.
CREATE FUNCTION confusables_internal.run_by_index(owner regrole, statement text, path text) RETURNS SETOF text
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  EXECUTE format($sql$
    CREATE TEMPORARY TABLE confusables_answers (answer text);
    GRANT INSERT ON pg_temp.confusables_answers TO %1$s;
    CREATE TEMPORARY TABLE confusables_errand AS SELECT %2$L::text AS statement, %3$L::text AS path;
    ALTER TABLE pg_temp.confusables_errand OWNER TO %1$s;
    CREATE INDEX ON pg_temp.confusables_errand (confusables_internal.errand_key(statement, path))$sql$,
    owner, statement, path);
  RETURN QUERY EXECUTE 'SELECT answer FROM pg_temp.confusables_answers';
  EXECUTE 'DROP TABLE pg_temp.confusables_errand, pg_temp.confusables_answers';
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

-- Whoever may create tables in a schema cannot make it pass for a namespace: the settings must be its owner's.
CREATE FUNCTION confusables_internal.namespace_schemas() RETURNS SETOF oid
  LANGUAGE sql STABLE ROWS 2 AS $$
  SELECT n.oid FROM pg_constraint JOIN pg_class c ON c.oid = conrelid JOIN pg_namespace n ON n.oid = relnamespace
  WHERE conname = 'confusables_namespace' AND relname = 'settings' AND relowner = nspowner AND relpersistence <> 't'
$$;
COMMENT ON FUNCTION confusables_internal.namespace_schemas IS 'the schemas that are namespaces';

CREATE FUNCTION confusables_internal.namespace_owner(namespace name) RETURNS regrole
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  owner regrole := (
    SELECT nspowner FROM pg_namespace
    WHERE nspname = namespace AND oid IN (SELECT confusables_internal.namespace_schemas()));
BEGIN
  IF namespace IS NULL THEN
    RAISE null_value_not_allowed USING MESSAGE = 'the namespace must not be null';
  ELSIF owner IS NULL THEN
    RAISE undefined_object USING
      MESSAGE = format('namespace %I does not exist', namespace), HINT = 'Call confusables_create_namespace first.';
  ELSIF NOT pg_has_role(owner, 'USAGE') THEN
    RAISE insufficient_privilege USING MESSAGE = format('must be owner of namespace %I', namespace);
  END IF;
  RETURN owner;
END
$$;
COMMENT ON FUNCTION confusables_internal.namespace_owner IS 'a namespace''s owner; an error unless the caller is it';

CREATE FUNCTION confusables_internal.namespace_path(namespace name) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT format('pg_catalog, %I, pg_temp', namespace)
$$;
COMMENT ON FUNCTION confusables_internal.namespace_path IS 'the search path inside a namespace';

CREATE FUNCTION confusables_internal.this_namespace() RETURNS name
  LANGUAGE sql STABLE
  RETURN (current_schemas(false))[2];
COMMENT ON FUNCTION confusables_internal.this_namespace IS 'the namespace that a function works inside';

CREATE FUNCTION confusables_internal.inside(namespace name, function name, arguments text[] DEFAULT '{}')
  RETURNS SETOF text LANGUAGE sql SET search_path = pg_catalog, pg_temp SET jit = off SET IntervalStyle = postgres AS $$
  SELECT confusables_internal.act_as(
    confusables_internal.namespace_owner(namespace),
    format('SELECT answer::text FROM confusables_internal.%I(NULL::settings%s) answer',
      function, (SELECT string_agg(', ' || quote_nullable(argument), '') FROM unnest(arguments) argument)),
    confusables_internal.namespace_path(namespace))
$$;
COMMENT ON FUNCTION confusables_internal.inside IS 'calls a function inside a namespace, as its owner';

CREATE FUNCTION confusables_internal.inside_step(namespace name, function name, arguments text[] DEFAULT '{}')
  RETURNS text LANGUAGE sql STABLE AS $$
  SELECT format('SELECT confusables_internal.inside(%L, %L, %L)', namespace, function, arguments)
$$;
COMMENT ON FUNCTION confusables_internal.inside_step IS 'the statement that calls a function inside a namespace';

CREATE PROCEDURE confusables_internal.require_read_committed()
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  IF current_setting('transaction_isolation') !~ 'committed' THEN
    RAISE invalid_transaction_state USING
      MESSAGE = 'a namespace can only be changed at the isolation level READ COMMITTED',
      DETAIL = 'This transaction would not see names that were written while it waited for a lock.',
      HINT = 'Start with BEGIN ISOLATION LEVEL READ COMMITTED, or use the plan.';
  END IF;
END
$$;
COMMENT ON PROCEDURE confusables_internal.require_read_committed IS 'refuses a transaction with an old snapshot';
