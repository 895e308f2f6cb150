-- Creates and drops namespaces.

CREATE FUNCTION confusables_internal.set_first_rules(ns anyelement, rules jsonb) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  s ALIAS FOR ns;
BEGIN
  s := confusables_internal.changed_rules(ns, rules
    || jsonb_build_object('layout', confusables_internal.newest_layout())
    || '{"generation": 1, "stage": "in force", "revision": 1, "attaching": [], "has_leftovers": false, "watched": []}');
  INSERT INTO settings VALUES (s.*);
  PERFORM confusables_internal.complete_schema(ns);
END
$$;
COMMENT ON FUNCTION confusables_internal.set_first_rules IS
  'fills in the settings of a new namespace, and completes it';

CREATE FUNCTION confusables_internal.create_namespace(namespace name, rules jsonb) RETURNS void
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on AS $$
DECLARE
  grantee oid;
BEGIN
  IF namespace IS NULL THEN
    RAISE null_value_not_allowed USING MESSAGE = 'the namespace must not be null';
  ELSIF namespace IN ('', '$user') THEN
    RAISE invalid_name USING MESSAGE = format('a namespace cannot be called %L', namespace);
  END IF;
  EXECUTE format('CREATE SCHEMA %1$I; COMMENT ON SCHEMA %1$I IS %2$L', namespace, 'a namespace of pg_confusables');
  FOR grantee IN
    SELECT DISTINCT a.grantee FROM pg_namespace, aclexplode(nspacl) a
    WHERE nspname = namespace AND a.grantee <> nspowner
  LOOP
    EXECUTE format('REVOKE ALL ON SCHEMA %I FROM %s', namespace, confusables_internal.grantee_sql(grantee));
  END LOOP;
  CALL confusables_internal.create_missing_tables(namespace);
  PERFORM confusables_internal.inside(namespace, 'confusables_internal.set_first_rules', ARRAY[rules::text]);
END
$$;
COMMENT ON FUNCTION confusables_internal.create_namespace IS 'the work of confusables_create_namespace';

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

-- Nothing is dropped by CASCADE but our triggers, so whatever a user has built on the namespace stops this.
CREATE PROCEDURE confusables_internal.drop_namespace_objects(namespace name)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET client_min_messages = warning AS $$
DECLARE
  id integer;
  object name;
BEGIN
  FOR id IN SELECT c.id FROM confusables_internal.attached_columns(namespace) c LOOP
    CALL confusables_internal.drop_attachment(namespace, id);
  END LOOP;
  IF 'tidy_at_commit' NOT IN (SELECT trigger_name
    FROM confusables_internal.missing_triggers(namespace, confusables_internal.newest_layout())) THEN
    EXECUTE format('SET CONSTRAINTS %I.tidy_at_commit IMMEDIATE', namespace);
  END IF;
  -- Writers lock the settings first.
  FOREACH object IN ARRAY ARRAY(SELECT name FROM confusables_internal.namespace_tables()) LOOP
    EXECUTE format('DROP TABLE IF EXISTS %I.%I', namespace, object);
  END LOOP;
  FOREACH object IN ARRAY ARRAY(SELECT name FROM confusables_internal.entry_points()) LOOP
    EXECUTE format('DROP FUNCTION IF EXISTS %I.%I', namespace, object);
  END LOOP;
  EXECUTE format('DROP SCHEMA %I', namespace);
END
$$;
COMMENT ON PROCEDURE confusables_internal.drop_namespace_objects IS 'drops a namespace''s schema, object by object';

CREATE FUNCTION confusables_internal.drop_namespace(namespace name) RETURNS void
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET jit = off AS $$
DECLARE
  tables regclass[];
BEGIN
  PERFORM confusables_internal.namespace_owner(namespace);
  tables := ARRAY(SELECT tbl FROM confusables_internal.attached_columns(namespace)
    UNION SELECT to_regclass(format('%I.%I', namespace, name)) FROM confusables_internal.namespace_tables());
  CALL confusables_internal.alter_at_once(tables,
    format('CALL confusables_internal.drop_namespace_objects(%L)', namespace));
END
$$;
COMMENT ON FUNCTION confusables_internal.drop_namespace IS 'the work of confusables_drop_namespace';

CREATE FUNCTION @extschema@.confusables_drop_namespace(namespace name) RETURNS void
  LANGUAGE sql
BEGIN ATOMIC
  SELECT confusables_internal.drop_namespace(namespace);
END;
COMMENT ON FUNCTION @extschema@.confusables_drop_namespace(name) IS
  'drops a namespace with its keys, its reserved names and the triggers of its tables';
