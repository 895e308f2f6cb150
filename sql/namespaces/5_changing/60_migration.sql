-- What the migration to another Unicode version asks of namespaces.

CREATE FUNCTION confusables_internal.namespaces(only_table regclass)
  RETURNS TABLE (namespace name, key_table regclass, is_own boolean) LANGUAGE sql STABLE ROWS 2 AS $$
  SELECT nspname, c.oid::regclass, pg_has_role(nspowner, 'USAGE')
  FROM pg_namespace n LEFT JOIN pg_class c ON (relnamespace, relname) = (n.oid, 'keys')
  WHERE n.oid IN (SELECT confusables_internal.namespace_schemas()) AND (only_table IS NULL OR only_table = c.oid
    OR only_table IN (SELECT tbl FROM confusables_internal.attached_columns(nspname)))
  ORDER BY nspname
$$;
COMMENT ON FUNCTION confusables_internal.namespaces IS 'all namespaces, or those that keep the names of one table';

-- A namespace whose version the caller cannot read is left alone, unless the caller has named one of its tables.
CREATE FUNCTION confusables_internal.moving_namespaces(target text, only_table regclass)
  RETURNS TABLE (namespace name, key_table regclass) LANGUAGE sql ROWS 2 AS $$
  SELECT namespace, key_table FROM confusables_internal.namespaces(only_table)
  WHERE CASE WHEN is_own OR only_table IS NOT NULL THEN (
    SELECT settings -> 0 ->> 'version' <> target OR confusables_internal.has_other_generation(settings)
    FROM confusables_internal.settings_of(namespace) settings) END
$$;
COMMENT ON FUNCTION confusables_internal.moving_namespaces IS 'the namespaces that a migration has work in';

CREATE FUNCTION confusables_internal.namespace_findings(target text, only_table regclass)
  RETURNS SETOF confusables_internal.finding LANGUAGE plpgsql AS $$
DECLARE
  foreign_one pg_catalog.name;
BEGIN
  FOR foreign_one IN SELECT namespace FROM confusables_internal.namespaces(only_table) WHERE NOT is_own LOOP
    RAISE NOTICE 'namespace %: only its owner can move it', quote_ident(foreign_one);
  END LOOP;
  RETURN QUERY
    SELECT key_table, namespace::text COLLATE "default",
      CASE WHEN h.problem IN ('clash', 'held') THEN 'clash' ELSE 'invalid_name' END, h.names, h.detail, true
    FROM confusables_internal.moving_namespaces(target, only_table),
      confusables_internal.inside(namespace, 'confusables_internal.rule_change_conflicts',
        ARRAY[jsonb_build_object('version', target)::text]) answer,
      CAST(answer AS confusables_internal.conflict) h;
END
$$;
COMMENT ON FUNCTION confusables_internal.namespace_findings IS 'what stands in the way of moving namespaces';

CREATE PROCEDURE confusables_internal.lock_namespaces(target text, only_table regclass)
  LANGUAGE plpgsql AS $$
BEGIN
  PERFORM confusables_internal.inside(namespace, 'confusables_internal.stop_writers')
  FROM confusables_internal.moving_namespaces(target, only_table);
END
$$;
COMMENT ON PROCEDURE confusables_internal.lock_namespaces IS 'stops the writers of the namespaces that will move';

CREATE FUNCTION confusables_internal.namespace_steps(
  online boolean, target text, grandfather boolean, only_table regclass)
  RETURNS text[] LANGUAGE sql AS $$
  SELECT ARRAY(
    SELECT unnest(
      confusables_internal.change_steps(online, namespace, jsonb_build_object('version', target), grandfather))
    FROM confusables_internal.moving_namespaces(target, only_table))
$$;
COMMENT ON FUNCTION confusables_internal.namespace_steps IS 'the steps that move namespaces to a version';
