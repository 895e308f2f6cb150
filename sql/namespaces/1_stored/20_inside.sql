-- Finds namespaces, and calls functions inside them.
--
-- A function whose first argument is `ns anyelement` works inside one namespace: it runs as the namespace's owner, with
-- that schema on the search path, and is given NULL::settings. That type makes PL/pgSQL keep a copy of the function,
-- with its plans, for each namespace. An argument `s` is a row of the settings, and `rules` an array of them.
--
-- To keep such a row, declare `s ALIAS FOR ns`. A variable of the type `record` would pass as one type in all
-- namespaces, and the function that gets it would be planned again, and leak memory, at each change of namespace.
--
-- These functions qualify the types that they declare, since their first caller in a session, who may be anyone,
-- decides what those mean.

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

-- A role can only be changed around a whole statement, so the call is written out, and values travel as text.
CREATE FUNCTION confusables_internal.inside(namespace name, function regproc, arguments text[] DEFAULT '{}')
  RETURNS SETOF text LANGUAGE sql
  SET search_path = pg_catalog, pg_temp SET jit = off SET IntervalStyle = postgres SET array_nulls = on AS $$
  SELECT confusables_internal.act_as(
    confusables_internal.namespace_owner(namespace),
    format('SELECT %s(NULL::settings%s)::text',
      function, (SELECT string_agg(', ' || quote_nullable(argument), '') FROM unnest(arguments) argument)),
    confusables_internal.namespace_path(namespace))
$$;
COMMENT ON FUNCTION confusables_internal.inside IS 'calls a function inside a namespace, as its owner';

CREATE FUNCTION confusables_internal.inside_step(namespace name, function regproc, arguments text[] DEFAULT '{}')
  RETURNS text LANGUAGE sql STABLE SET search_path = pg_catalog, pg_temp AS $$
  SELECT format('SELECT confusables_internal.inside(%L, %L%s)', namespace, function,
    (SELECT ', ARRAY[' || string_agg(quote_nullable(argument), ', ') || ']' FROM unnest(arguments) argument))
$$;
COMMENT ON FUNCTION confusables_internal.inside_step IS 'the statement that calls a function inside a namespace';

CREATE PROCEDURE confusables_internal.set_function_owner(function text, owner regrole)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  grantee oid;
BEGIN
  EXECUTE format('ALTER FUNCTION %s OWNER TO %s', function, owner);
  -- Default privileges were not meant for it.
  FOR grantee IN
    SELECT 0 UNION SELECT a.grantee FROM pg_proc, aclexplode(proacl) a
    WHERE oid = function::regproc AND a.grantee <> owner
  LOOP
    EXECUTE format('REVOKE ALL ON FUNCTION %s FROM %s', function, confusables_internal.grantee_sql(grantee));
  END LOOP;
END
$$;
COMMENT ON PROCEDURE confusables_internal.set_function_owner IS 'gives a new function to a role, and to nobody else';

-- Without these settings the planner would scan a table of a few hundred reserved names, which takes five times as
-- long as its index.
CREATE PROCEDURE confusables_internal.create_entry_point(
  namespace name, function name, parameters text, result text, body text, comment text)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  signature text := format('%I.%I', namespace, function);
BEGIN
  EXECUTE format(
    'CREATE FUNCTION %s(%s) RETURNS %s LANGUAGE plpgsql SECURITY DEFINER SET search_path = %s '
      'SET enable_seqscan = off SET jit = off AS %L',
    signature, parameters, result, confusables_internal.namespace_path(namespace), format('BEGIN %s; END', body));
  EXECUTE format('COMMENT ON FUNCTION %s IS %L', signature, comment);
  CALL confusables_internal.set_function_owner(signature, confusables_internal.namespace_owner(namespace));
END
$$;
COMMENT ON PROCEDURE confusables_internal.create_entry_point IS
  'creates a function by which other roles get inside a namespace';

CREATE FUNCTION confusables_internal.calling_role() RETURNS name
  LANGUAGE sql STABLE
  RETURN coalesce(nullif(current_setting('role'), 'none'), session_user);
COMMENT ON FUNCTION confusables_internal.calling_role IS
  'the role that the client acts as; no SECURITY DEFINER function changes it';

-- GRANT EXECUTE ON ALL FUNCTIONS is a habit, and not a decision to let a role read or free everyone's names. It shows
-- in reserved_changed, which nobody would grant on purpose.
CREATE FUNCTION confusables_internal.refuse_blanket_grant() RETURNS boolean
  LANGUAGE plpgsql STABLE AS $$
DECLARE
  caller pg_catalog.name := confusables_internal.calling_role();
BEGIN
  IF has_function_privilege(caller, to_regproc('reserved_changed'), 'EXECUTE')
    AND NOT pg_has_role(caller, current_user, 'USAGE')
  THEN
    RAISE insufficient_privilege USING
      MESSAGE = format('a grant on all functions of namespace %I does not allow this call',
        confusables_internal.this_namespace()),
      HINT = format('Have its owner call %s, and then grant functions by name.',
        confusables_internal.repair_call(confusables_internal.this_namespace()));
  END IF;
  RETURN true;
END
$$;
COMMENT ON FUNCTION confusables_internal.refuse_blanket_grant IS
  'stops a caller who may only be here by a grant on all functions';

CREATE FUNCTION confusables_internal.is_meant_call() RETURNS boolean
  LANGUAGE sql STABLE
  RETURN pg_trigger_depth() > 0 OR confusables_internal.refuse_blanket_grant();
COMMENT ON FUNCTION confusables_internal.is_meant_call IS 'the same, for what a trigger calls whoever writes';
