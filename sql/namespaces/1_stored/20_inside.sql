-- Finds namespaces, and calls functions inside them.
--
-- A function whose first argument is `ns anyelement` works inside one namespace: it runs as the namespace's owner, with
-- that schema on the search path, and is given NULL::settings. That type makes PL/pgSQL keep a copy of the function,
-- with its plans, for each namespace. An argument `s` is a row of the settings, and `rules` an array of them.
--
-- To keep such a row, declare `s ALIAS FOR ns`. A variable of the type `record` would pass as one type in all
-- namespaces, and the function that gets it would be planned again, and leak memory, at each change of namespace. For
-- the same reason, a PL/pgSQL function that is called inside and takes no such argument fixes its own search path.
--
-- These functions qualify the types that they declare, since their first caller in a session, who may be anyone,
-- decides what those mean.

-- Whoever may create tables in a schema cannot make it pass for a namespace: the settings must be its owner's.
CREATE FUNCTION confusables_internal.is_namespace(schema oid) RETURNS boolean
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  settings oid := (
    SELECT oid FROM pg_class WHERE (relname, relnamespace) = ('settings', schema) AND relpersistence <> 't'
      AND relowner = (SELECT nspowner FROM pg_namespace WHERE oid = schema));
BEGIN
  RETURN 'confusables_namespace' = ANY (ARRAY(SELECT conname FROM pg_constraint WHERE conrelid = settings));
END
$$;
COMMENT ON FUNCTION confusables_internal.is_namespace IS 'whether a schema is a namespace';

CREATE FUNCTION confusables_internal.namespace_schemas() RETURNS SETOF oid
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  RETURN QUERY SELECT relnamespace FROM pg_class
  WHERE relname = 'settings' AND confusables_internal.is_namespace(relnamespace);
END
$$;
COMMENT ON FUNCTION confusables_internal.namespace_schemas IS 'the schemas that are namespaces';

CREATE FUNCTION confusables_internal.namespace_owner(namespace name) RETURNS regrole
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  owner regrole := (
    SELECT nspowner FROM pg_namespace WHERE nspname = namespace AND confusables_internal.is_namespace(oid));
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

-- A connection keeps each copy of a function, and every later DDL statement walks through all their plans. So calls
-- that come once in a while share one copy for all namespaces, by passing this type, and are planned again in each.
CREATE TYPE confusables_internal.any_settings AS (
  layout integer, generation integer, stage text, revision integer, attaching integer[], has_leftovers boolean,
  version @extschema@.uts39_version, forms @extschema@.skeleton_form[], policy @extschema@.identifier_policy,
  tailoring @extschema@.skeleton_tailoring, decodes_domains boolean, hold interval, watched text[]);
COMMENT ON TYPE confusables_internal.any_settings IS 'the columns of the settings in the newest layout';

CREATE FUNCTION confusables_internal.settings_type(namespace name) RETURNS text
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  shared CONSTANT text := 'confusables_internal.any_settings';
BEGIN
  RETURN (
    SELECT CASE count(DISTINCT coalesce(columns, '{}')) WHEN 1 THEN shared ELSE 'settings' END
    FROM unnest(ARRAY[to_regclass(format('%I.settings', namespace)), to_regclass(shared)]) tbl, LATERAL (
      SELECT array_agg(concat(attname, ' ', atttypid) ORDER BY attnum) FROM pg_attribute
      WHERE attrelid = tbl AND attnum > 0) listed (columns));
END
$$;
COMMENT ON FUNCTION confusables_internal.settings_type IS 'that type if it fits a namespace, and else its own';

-- A role can only be changed around a whole statement, so the call is written out, and values travel as text.
CREATE FUNCTION confusables_internal.inside(namespace name, function regproc, arguments text[] DEFAULT '{}')
  RETURNS SETOF text LANGUAGE sql
  SET search_path = pg_catalog, pg_temp SET jit = off SET IntervalStyle = postgres SET array_nulls = on AS $$
  SELECT confusables_internal.act_as(
    confusables_internal.namespace_owner(namespace),
    format('SELECT %s(NULL::%s%s)::text', function, confusables_internal.settings_type(namespace),
      (SELECT string_agg(', ' || quote_nullable(argument), '') FROM unnest(arguments) argument)),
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
-- long as its index. Checking the body would compile it, and the connection would keep that.
CREATE PROCEDURE confusables_internal.create_entry_point(
  namespace name, function name, parameters text, result text, body text, comment text)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET check_function_bodies = off AS $$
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
CREATE FUNCTION confusables_internal.refuse_blanket_grant_in(namespace name) RETURNS boolean
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  caller name := confusables_internal.calling_role();
BEGIN
  IF NOT pg_has_role(caller, current_user, 'USAGE')
    AND has_function_privilege(caller, to_regproc(format('%I.reserved_changed', namespace)), 'EXECUTE')
  THEN
    RAISE insufficient_privilege USING
      MESSAGE = format('a grant on all functions of namespace %I does not allow this call', namespace),
      HINT = format('Have its owner call %s, and then grant functions by name.',
        confusables_internal.repair_call(namespace));
  END IF;
  RETURN true;
END
$$;
COMMENT ON FUNCTION confusables_internal.refuse_blanket_grant_in IS
  'stops a caller who may only be here by a grant on all functions';

CREATE FUNCTION confusables_internal.refuse_blanket_grant() RETURNS boolean
  LANGUAGE sql STABLE
  RETURN confusables_internal.refuse_blanket_grant_in(confusables_internal.this_namespace());
COMMENT ON FUNCTION confusables_internal.refuse_blanket_grant IS 'the same, inside a namespace';

CREATE FUNCTION confusables_internal.is_meant_call() RETURNS boolean
  LANGUAGE sql STABLE
  RETURN pg_trigger_depth() > 0 OR confusables_internal.refuse_blanket_grant();
COMMENT ON FUNCTION confusables_internal.is_meant_call IS 'the same, for what a trigger calls whoever writes';
