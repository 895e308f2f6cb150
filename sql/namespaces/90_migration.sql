-- What the status and the migration ask of namespaces.

CREATE FUNCTION confusables_internal.namespaces(only_table regclass)
  RETURNS TABLE (namespace name, key_table regclass, is_own boolean) LANGUAGE sql STABLE ROWS 2 AS $$
  SELECT nspname, c.oid::regclass, pg_has_role(nspowner, 'USAGE')
  FROM pg_namespace n LEFT JOIN pg_class c ON (relnamespace, relname) = (n.oid, 'keys')
  WHERE n.oid IN (SELECT confusables_internal.namespace_schemas()) AND (only_table IS NULL OR only_table = c.oid
    OR only_table IN (SELECT tbl FROM confusables_internal.attachments(nspname)))
  ORDER BY nspname
$$;
COMMENT ON FUNCTION confusables_internal.namespaces IS 'all namespaces, or those that keep the names of one table';

CREATE FUNCTION confusables_internal.attachment_status(namespace name, settings jsonb)
  RETURNS TABLE (tbl regclass, col name, action text, definition text) LANGUAGE sql STABLE ROWS 2 AS $$
  SELECT coalesce(a.tbl, fault.tbl), col,
    CASE WHEN problem = 'dropped_column' THEN 'broken: ' || detail
      WHEN detail IS NOT NULL
      THEN format('broken: %s; call confusables_verify(%L, repair => true)', detail, a.namespace)
      WHEN (settings -> 0 -> 'attaching') @> to_jsonb(id)
      THEN 'broken: a plan was interrupted: generate it again, and run it' END,
    format('namespace => %L, condition => %L, scope => %L', a.namespace, condition, scope)
  FROM confusables_internal.attachments(namespace) a
  LEFT JOIN LATERAL (SELECT * FROM confusables_internal.wiring_faults(a) LIMIT 1) fault ON true
$$;
COMMENT ON FUNCTION confusables_internal.attachment_status IS 'the attachments of a namespace, and what mends each';

CREATE FUNCTION confusables_internal.namespace_status(latest text)
  RETURNS TABLE (kind text, tbl regclass, object_name text, version text, automatic boolean, action text,
    definition text)
  LANGUAGE plpgsql AS $$
DECLARE
  n pg_catalog.record;
  settings pg_catalog.jsonb;
BEGIN
  FOR n IN SELECT * FROM confusables_internal.namespaces(NULL) LOOP
    settings := NULL;
    version := NULL;
    action := 'ask its owner, who alone can read its settings';
    -- One role's broken namespace must not hide the status from all others.
    BEGIN
      IF n.is_own THEN
        settings := confusables_internal.settings_of(n.namespace);
        EXECUTE format('SELECT %L::%s.uts39_version::text', settings -> 0 ->> 'version', confusables_internal.home())
          INTO version;
        action := CASE WHEN confusables_internal.is_midway(settings)
          THEN 'a plan was interrupted: generate it again, and run it'
          WHEN version = latest THEN 'none' ELSE 'migrate: it can move online' END;
      END IF;
    EXCEPTION WHEN OTHERS THEN
      action := 'broken: its settings cannot be read: ' || SQLERRM;
    END;
    IF confusables_internal.is_exposed(n.namespace) THEN
      action := format(
        'broken: anyone may call its functions; call confusables_verify(%L, repair => true)', n.namespace);
    END IF;
    RETURN QUERY
      SELECT 'namespace', n.key_table, n.namespace::text COLLATE "default", version, true, action,
        CASE WHEN version IS NOT NULL THEN format('forms => %L, policy => %L, tailoring => %L, hold => %L',
          ARRAY(SELECT jsonb_array_elements_text(settings -> 0 -> 'forms')), settings -> 0 ->> 'policy',
          coalesce(settings -> 0 ->> 'tailoring', '{}'), settings -> 0 ->> 'hold') END
      UNION ALL
      SELECT 'attachment', a.tbl, a.col::text COLLATE "default", version, true,
        coalesce(a.action, namespace_status.action), a.definition
      FROM confusables_internal.attachment_status(n.namespace, settings) a;
  END LOOP;
END
$$;
COMMENT ON FUNCTION confusables_internal.namespace_status IS 'the rows of confusables_status for namespaces';

-- A namespace whose version the caller cannot read is left alone, unless the caller has named one of its tables.
CREATE FUNCTION confusables_internal.moving_namespaces(target text, only_table regclass)
  RETURNS TABLE (namespace name, key_table regclass) LANGUAGE sql ROWS 2 AS $$
  SELECT namespace, key_table FROM confusables_internal.namespaces(only_table)
  WHERE CASE WHEN is_own OR only_table IS NOT NULL THEN (
    SELECT settings -> 0 ->> 'version' <> target OR confusables_internal.is_midway(settings)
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
    SELECT key_table, namespace::text COLLATE "default", obstacle[1], obstacle[3:], obstacle[2], true
    FROM confusables_internal.moving_namespaces(target, only_table),
      confusables_internal.inside(namespace, 'obstacles', ARRAY[jsonb_build_object('version', target)::text]) answer,
      CAST(answer COLLATE "default" AS text[]) obstacle;
END
$$;
COMMENT ON FUNCTION confusables_internal.namespace_findings IS 'what stands in the way of moving namespaces';

CREATE PROCEDURE confusables_internal.lock_namespaces(target text, only_table regclass)
  LANGUAGE plpgsql AS $$
BEGIN
  PERFORM confusables_internal.inside(namespace, 'stop_writers')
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
