-- The rows of confusables_status for namespaces. This reads no row of a user's table.

CREATE FUNCTION confusables_internal.broken(namespace name, detail text, remedy text) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT 'broken: ' || detail || '; ' || coalesce(remedy, 'call ' || confusables_internal.repair_call(namespace))
$$;
COMMENT ON FUNCTION confusables_internal.broken IS 'the action for a fault, if there is one';

CREATE FUNCTION confusables_internal.worst_action(VARIADIC actions text[]) RETURNS text
  LANGUAGE sql IMMUTABLE AS $$
  SELECT action FROM unnest(actions) WITH ORDINALITY listed (action, n) WHERE action IS NOT NULL
  ORDER BY array_position('{broken,a plan was interrupted,outdated,watching,warning}', split_part(action, ':', 1)), n
  LIMIT 1
$$;
COMMENT ON FUNCTION confusables_internal.worst_action IS 'the most urgent of some actions, and the first among equals';

-- Logical replication in binary sends a regclass as the publisher's number for that table.
CREATE FUNCTION confusables_internal.replication_warning(namespace name) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT format('subscription %I is binary, which garbles guarded.except_table and flagged.table_name; '
    'set binary = false, and update those columns to themselves on the publisher', subname)
  FROM confusables_internal.relation_in(namespace, 'guarded') c JOIN pg_subscription_rel ON srrelid = c.oid
  JOIN pg_subscription s ON s.oid = srsubid WHERE subbinary LIMIT 1
$$;
COMMENT ON FUNCTION confusables_internal.replication_warning IS
  'why a subscriber''s guarded names may be wrong, or null';

CREATE FUNCTION confusables_internal.attachment_action(
  a confusables_internal.attachment, settings jsonb, OUT tbl regclass, OUT action text)
  LANGUAGE sql STABLE AS $$
  SELECT coalesce(a.tbl, fault.tbl), coalesce(confusables_internal.broken(a.namespace, detail, remedy), CASE
    WHEN (settings -> 0 -> 'attaching') @> to_jsonb(a.id)
    THEN 'broken: a plan was interrupted: generate it again, and run it'
    WHEN label IS NULL THEN 'outdated: its triggers are of an earlier release; call '
      || confusables_internal.repair_call(a.namespace)
    WHEN label - unnamed <> confusables_internal.new_label(a, label) - unnamed
    THEN 'outdated: something that it reads was renamed; if nothing has taken its place, call '
      || confusables_internal.repair_call(a.namespace) END,
    'warning: ' || confusables_internal.unlogged_warning(a.namespace, a.tbl))
  FROM confusables_internal.label_of(a.namespace, a.id) label
  CROSS JOIN CAST('{kinds,citext_columns,all_columns}' AS text[]) unnamed
  LEFT JOIN LATERAL (SELECT * FROM confusables_internal.attachment_faults(a) LIMIT 1) fault ON true
$$;
COMMENT ON FUNCTION confusables_internal.attachment_action IS 'what an attachment needs, if anything';

CREATE FUNCTION confusables_internal.rules_action(
  namespace name, is_own boolean, latest text, OUT settings jsonb, OUT version text, OUT action text)
  LANGUAGE plpgsql AS $$
BEGIN
  action := 'ask its owner, who alone can read its settings';
  IF is_own THEN
    settings := confusables_internal.settings_of(namespace);
    EXECUTE format('SELECT %L::%s.uts39_version::text', settings -> 0 ->> 'version', confusables_internal.home())
      INTO version;
    action := CASE WHEN confusables_internal.has_other_generation(settings)
      THEN 'a plan was interrupted: generate it again, and run it'
      WHEN version = latest THEN 'none' ELSE 'migrate: it can move online' END;
  END IF;
EXCEPTION
  -- The portable edition cannot act as the owner without writing.
  WHEN read_only_sql_transaction OR insufficient_privilege THEN
    settings := NULL;
  -- One role's broken namespace must not hide the status from all others.
  WHEN OTHERS THEN
    settings := NULL;
    action := 'broken: its settings cannot be read: ' || SQLERRM;
END
$$;
COMMENT ON FUNCTION confusables_internal.rules_action IS
  'the settings of a namespace, if the caller can read them, and what they need';

CREATE FUNCTION confusables_internal.namespace_status(latest text)
  RETURNS TABLE (kind text, tbl regclass, object_name text, version text, automatic boolean, action text,
    definition text)
  LANGUAGE plpgsql AS $$
DECLARE
  n pg_catalog.record;
  rules pg_catalog.record;
  own_action pg_catalog.text;
BEGIN
  FOR n IN SELECT * FROM confusables_internal.namespaces(NULL) LOOP
    rules := confusables_internal.rules_action(n.namespace, n.is_own, latest);
    own_action := confusables_internal.worst_action(
      (SELECT confusables_internal.broken(n.namespace, detail, remedy)
        FROM confusables_internal.schema_faults(n.namespace) LIMIT 1),
      CASE WHEN confusables_internal.layout_of(n.namespace) < confusables_internal.newest_layout()
        THEN 'outdated: it lacks the tables and functions of this release; call '
          || confusables_internal.repair_call(n.namespace) END,
      'watching: ' || nullif(array_to_string(confusables_internal.watched_rules(n.namespace), ', '), '')
        || format('; to refuse such names, call confusables_enforce(%L)', n.namespace),
      'warning: ' || confusables_internal.replication_warning(n.namespace),
      rules.action);
    RETURN QUERY
      SELECT 'namespace', n.key_table, n.namespace::text COLLATE "default", rules.version COLLATE "default", true,
        own_action,
        CASE WHEN rules.version IS NOT NULL THEN format('forms => %L, policy => %L, tailoring => %L, hold => %L',
          confusables_internal.listed_names(s -> 'forms')::text COLLATE "default", s ->> 'policy',
            coalesce(s ->> 'tailoring', '{}'),
          s ->> 'hold') END
      FROM (SELECT rules.settings -> 0) in_force (s)
      UNION ALL
      SELECT 'attachment', needs.tbl, a.col::text COLLATE "default", rules.version, true,
        confusables_internal.worst_action(needs.action, own_action),
        format('namespace => %L, condition => %L, scope => %L', a.namespace, a.condition, a.scope) COLLATE "default"
      FROM confusables_internal.attachments(n.namespace) a,
        confusables_internal.attachment_action(a, rules.settings) needs;
  END LOOP;
  RETURN QUERY
    SELECT 'namespace', NULL::regclass, nspname::text COLLATE "default", NULL, true,
      'broken: its schema and its settings have different owners; undo that, and use REASSIGN OWNED', NULL
    FROM pg_namespace s JOIN pg_class c ON (relnamespace, relname) = (s.oid, 'settings')
    WHERE relowner <> nspowner AND obj_description(s.oid, 'pg_namespace') = 'a namespace of pg_confusables';
END
$$;
COMMENT ON FUNCTION confusables_internal.namespace_status IS 'the rows of confusables_status for namespaces';

CREATE FUNCTION confusables_internal.namespace_advice(wanted_table regclass, wanted_column name) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT format('It is attached to namespace %1$I. Call %1$I.problems or %1$I.find for one name, and '
    'confusables_attach_report(%1$L, %2$L, %3$L) for its grandfathered rows.', namespace, tbl, col)
  FROM confusables_internal.namespaces(wanted_table) n,
    LATERAL (SELECT tbl, col FROM confusables_internal.attached_columns(n.namespace)) c
  WHERE (tbl, col) = (wanted_table, wanted_column) LIMIT 1
$$;
COMMENT ON FUNCTION confusables_internal.namespace_advice IS
  'what to call for an attached column instead of a protection''s functions';
