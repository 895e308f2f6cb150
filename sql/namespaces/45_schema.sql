-- Creates a namespace. What is written here is stored in users' databases, so it only passes calls on. A release that
-- needs it to be otherwise must go on working with layout 1.

CREATE PROCEDURE confusables_internal.hand_over(function text, owner regrole)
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
COMMENT ON PROCEDURE confusables_internal.hand_over IS 'gives a new function to a role, and to nobody else';

-- The planner would scan a table of a few hundred reserved names, which takes five times as long as its index.
CREATE PROCEDURE confusables_internal.create_entry(
  namespace name, function name, parameters text, result text, body text, comment text)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  signature text := format('%I.%I', namespace, function);
BEGIN
  EXECUTE format(
    'CREATE FUNCTION %I.%I(%s) RETURNS %s LANGUAGE plpgsql SECURITY DEFINER SET search_path = %s '
      'SET enable_seqscan = off SET jit = off AS %L',
    namespace, function, parameters, result, confusables_internal.namespace_path(namespace),
    format('BEGIN %s; END', body));
  EXECUTE format('COMMENT ON FUNCTION %s IS %L', signature, comment);
  CALL confusables_internal.hand_over(signature, confusables_internal.namespace_owner(namespace));
END
$$;
COMMENT ON PROCEDURE confusables_internal.create_entry IS 'creates a function that works inside a namespace';

CREATE PROCEDURE confusables_internal.create_tables(namespace name)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  revoking text;
BEGIN
  EXECUTE format($sql$
    CREATE SCHEMA %1$I;
    COMMENT ON SCHEMA %1$I IS 'a namespace of pg_confusables';
    CREATE TABLE %1$I.settings (
      layout integer NOT NULL DEFAULT 1,
      generation integer CONSTRAINT confusables_namespace PRIMARY KEY,
      stage text NOT NULL DEFAULT 'in force',
      revision integer NOT NULL,
      attaching integer[] NOT NULL DEFAULT '{}',
      has_leftovers boolean NOT NULL DEFAULT false,
      version %2$s.uts39_version NOT NULL,
      forms %2$s.skeleton_form[] NOT NULL,
      policy %2$s.identifier_policy,
      tailoring %2$s.skeleton_tailoring,
      decodes_domains boolean NOT NULL,
      hold interval NOT NULL);
    COMMENT ON TABLE %1$I.settings IS 'the rules; change them with confusables_alter_namespace';
    CREATE TABLE %1$I.keys (
      key text COLLATE "C",
      scope text[] COLLATE "C",
      generation integer,
      holders jsonb NOT NULL,
      former jsonb,
      PRIMARY KEY (key, scope, generation));
    COMMENT ON TABLE %1$I.keys IS 'the keys of the names that are taken or held; not for writing';
    CREATE TABLE %1$I.reserved (name text COLLATE "C" PRIMARY KEY);
    COMMENT ON TABLE %1$I.reserved IS 'names that nobody new may take or imitate';
    CREATE TABLE %1$I.reserved_keys (
      key text COLLATE "C", generation integer, name text COLLATE "C", PRIMARY KEY (key, generation, name));
    COMMENT ON TABLE %1$I.reserved_keys IS 'the keys of the reserved names; not for writing';
    CREATE TABLE %1$I.permitted (name text COLLATE "C" PRIMARY KEY, scope text[] COLLATE "C", note text);
    COMMENT ON TABLE %1$I.permitted IS 'the next row with one of these names gets in, in this scope or else in any'
    $sql$, namespace, confusables_internal.home());
  -- Default privileges would let an application grant itself permits.
  FOR revoking IN
    SELECT DISTINCT format('REVOKE ALL ON %s FROM %s', c.oid::regclass, confusables_internal.grantee_sql(grantee))
    FROM pg_class c, aclexplode(relacl)
    WHERE relnamespace = quote_ident(namespace)::regnamespace AND grantee <> relowner
    UNION
    SELECT format('REVOKE ALL ON SCHEMA %I FROM %s', namespace, confusables_internal.grantee_sql(grantee))
    FROM pg_namespace, aclexplode(nspacl) WHERE nspname = namespace AND grantee <> nspowner
  LOOP
    EXECUTE revoking;
  END LOOP;
END
$$;
COMMENT ON PROCEDURE confusables_internal.create_tables IS 'creates the schema and the tables of a namespace';

CREATE FUNCTION confusables_internal.watch_reserved(ns anyelement) RETURNS void
  LANGUAGE plpgsql AS $$
BEGIN
  CREATE OR REPLACE TRIGGER keep_keys AFTER INSERT OR UPDATE OR DELETE ON reserved
    FOR EACH ROW EXECUTE FUNCTION reserved_changed();
  CREATE OR REPLACE TRIGGER drop_keys AFTER TRUNCATE ON reserved EXECUTE FUNCTION reserved_changed();
END
$$;
COMMENT ON FUNCTION confusables_internal.watch_reserved IS 'puts the triggers on the reserved names';

CREATE FUNCTION confusables_internal.set_first_rules(ns anyelement, rules jsonb) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  s pg_catalog.record := confusables_internal.changed_rules(
    ns, rules || '{"layout": 1, "generation": 1, "stage": "in force", "revision": 1, "attaching": [],
      "has_leftovers": false}');
BEGIN
  INSERT INTO settings VALUES (s.*);
  PERFORM confusables_internal.keep_defaults(ns), confusables_internal.watch_reserved(ns);
END
$$;
COMMENT ON FUNCTION confusables_internal.set_first_rules IS 'fills in the settings of a new namespace';

CREATE FUNCTION confusables_internal.create_namespace(namespace name, rules jsonb) RETURNS void
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on AS $$
DECLARE
  scope CONSTANT text := ', scope text[] DEFAULT ''{}''';
  -- Arguments bring the collation of the caller's column.
  arguments CONSTANT text := 'NULL::settings, %s COLLATE "default", scope COLLATE "default"';
BEGIN
  IF namespace IS NULL THEN
    RAISE null_value_not_allowed USING MESSAGE = 'the namespace must not be null';
  ELSIF namespace IN ('', '$user') THEN
    RAISE invalid_name USING MESSAGE = format('a namespace cannot be called %L', namespace);
  END IF;
  CALL confusables_internal.create_tables(namespace);
  CALL confusables_internal.create_entry(namespace, 'problems', 'candidate text' || scope,
    'TABLE (code text, message text)',
    format('RETURN QUERY SELECT * FROM confusables_internal.name_problems(%s)', format(arguments, 'candidate')),
    'why a new row could not have this name; no rows if it is free');
  CALL confusables_internal.create_entry(namespace, 'claim', 'name text' || scope, 'void',
    format('PERFORM confusables_internal.claim_name(%s)', format(arguments, 'name')),
    'takes a name, for a table that has no triggers');
  CALL confusables_internal.create_entry(namespace, 'release', 'name text' || scope, 'boolean',
    format('RETURN confusables_internal.release_name(%s)', format(arguments, 'name')),
    'gives up a name that was claimed, and says whether it was');
  CALL confusables_internal.create_entry(namespace, 'reserved_changed', '', 'trigger',
    'PERFORM confusables_internal.reserved_changed(NULL::settings, TG_OP, OLD.name, NEW.name); RETURN NULL',
    'keeps the keys of the reserved names');
  PERFORM confusables_internal.inside(namespace, 'set_first_rules', ARRAY[rules::text]);
END
$$;
COMMENT ON FUNCTION confusables_internal.create_namespace IS 'the work of confusables_create_namespace';

CREATE FUNCTION confusables_internal.rules_object(
  version text, forms text[], policy text, tailoring text, hold interval)
  RETURNS jsonb LANGUAGE sql STABLE SET search_path = pg_catalog, pg_temp SET IntervalStyle = postgres AS $$
  SELECT jsonb_build_object('version', version, 'forms', forms, 'policy', policy, 'tailoring', tailoring, 'hold', hold)
$$;
COMMENT ON FUNCTION confusables_internal.rules_object IS 'the rules that a caller asks for';

CREATE FUNCTION @extschema@.confusables_create_namespace(
  namespace name,
  version @extschema@.uts39_version DEFAULT @extschema@.uts39_latest(),
  forms @extschema@.skeleton_form[] DEFAULT '{caseless,visual}',
  policy @extschema@.identifier_policy DEFAULT 'username',
  tailoring @extschema@.skeleton_tailoring DEFAULT '{}',
  hold interval DEFAULT '0')
  RETURNS void LANGUAGE sql
BEGIN ATOMIC
  SELECT confusables_internal.create_namespace(
    namespace, confusables_internal.rules_object(version::text, forms::text[], policy::text, tailoring::text, hold));
END;
COMMENT ON FUNCTION @extschema@.confusables_create_namespace(
  name, @extschema@.uts39_version, @extschema@.skeleton_form[], @extschema@.identifier_policy,
  @extschema@.skeleton_tailoring, interval) IS 'creates a schema that keeps one set of names, for any number of tables';
