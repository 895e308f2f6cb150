-- Reports all the faults of a namespace, and repairs them.

CREATE FUNCTION confusables_internal.is_dropped(a confusables_internal.attachment) RETURNS boolean
  LANGUAGE sql STABLE AS $$
  SELECT CASE WHEN a.tbl IS NULL THEN (confusables_internal.lost_record_fault(a)).problem = 'dropped_table'
    ELSE false END
$$;
COMMENT ON FUNCTION confusables_internal.is_dropped IS 'whether an attachment''s table is gone, with none in its place';

CREATE FUNCTION confusables_internal.existing_sources(namespace name) RETURNS integer[]
  LANGUAGE sql STABLE AS $$
  SELECT ARRAY(SELECT id FROM confusables_internal.attachments(namespace) a
    WHERE NOT confusables_internal.is_dropped(a))
$$;
COMMENT ON FUNCTION confusables_internal.existing_sources IS 'the attachments whose names must stay taken';

CREATE FUNCTION confusables_internal.faults(namespace name) RETURNS SETOF confusables_internal.fault
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  has_tables boolean := NOT EXISTS (SELECT FROM confusables_internal.table_faults(namespace)
    WHERE problem <> 'altered_table');
  a confusables_internal.attachment;
BEGIN
  RETURN QUERY SELECT problem, tbl, NULL::name, NULL::text, NULL::text[], detail
    FROM confusables_internal.schema_faults(namespace);
  IF has_tables THEN
    RETURN QUERY
      SELECT CASE WHEN f.is_missing THEN 'missing_key' ELSE 'orphan_key' END, c.tbl, c.col, f.name, f.scope, f.detail
      FROM confusables_internal.inside(namespace, 'confusables_internal.key_faults',
        ARRAY[confusables_internal.existing_sources(namespace)::text]) answer
      CROSS JOIN CAST(answer AS confusables_internal.key_fault) f
      LEFT JOIN confusables_internal.attached_columns(namespace) c ON c.id = f.source
      ORDER BY f.name COLLATE "C";
  END IF;
  FOREACH a IN ARRAY ARRAY(SELECT known FROM confusables_internal.attachments(namespace) known) LOOP
    RETURN QUERY
      SELECT problem, tbl, a.col, NULL::text, NULL::text[], concat(detail, '; ' || remedy)
      FROM confusables_internal.attachment_faults(a);
    CONTINUE WHEN a.tbl IS NULL OR NOT has_tables
      OR NOT confusables_internal.may_call(confusables_internal.owner_of(a.tbl), a);
    RETURN QUERY
      SELECT CASE WHEN n > 0 THEN 'missing_key' ELSE 'orphan_key' END, a.tbl, a.col, name, scope::text[],
        CASE WHEN n > 0 THEN 'a row has this name, and no keys' ELSE 'the keys are left from a row that is gone' END
      FROM confusables_internal.difference_batches(a) printed, CAST(printed AS confusables_internal.name_batch) batch,
        unnest(batch.names, batch.scopes, batch.counts) difference (name, scope, n);
  END LOOP;
END
$$;
COMMENT ON FUNCTION confusables_internal.faults IS 'everything that is wrong with a namespace';

-- Which of two tables is the real one is not for a repair to decide.
CREATE FUNCTION confusables_internal.repairable_attachments(namespace name) RETURNS confusables_internal.attachment[]
  LANGUAGE sql STABLE AS $$
  SELECT ARRAY(
    SELECT a FROM confusables_internal.attachments(namespace) a
    WHERE tbl IS NOT NULL AND NOT EXISTS (SELECT FROM confusables_internal.replacement_faults(a)))
$$;
COMMENT ON FUNCTION confusables_internal.repairable_attachments IS
  'the attachments about whose table there is no doubt';

CREATE PROCEDURE confusables_internal.recreate_attachment_functions(a confusables_internal.attachment)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  other regclass;
BEGIN
  FOR other IN SELECT t FROM confusables_internal.triggered_tables(a.namespace, a.id) t WHERE t <> a.tbl LOOP
    RAISE WARNING '% loses its copy of the triggers of %, and is not guarded', other, a.tbl
      USING HINT = 'To guard it, call confusables_attach.';
  END LOOP;
  CALL confusables_internal.create_attachment_functions(a, confusables_internal.label_of(a.namespace, a.id));
END
$$;
COMMENT ON PROCEDURE confusables_internal.recreate_attachment_functions IS
  'renews the functions and triggers of an attachment';

CREATE PROCEDURE confusables_internal.repair_lost_records(namespace name)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  a confusables_internal.attachment;
  label jsonb;
BEGIN
  FOREACH a IN ARRAY ARRAY(SELECT known FROM confusables_internal.attachments(namespace) known WHERE tbl IS NULL) LOOP
    label := confusables_internal.label_of(namespace, a.id);
    IF confusables_internal.is_dropped(a) THEN
      RAISE WARNING 'namespace % frees the names of %, which has been dropped', quote_ident(namespace),
        coalesce('table ' || quote_ident(label #>> '{tables,-1,1}'), 'a table')
        USING HINT = 'If another table has taken its place, call confusables_attach: nothing guards that one.';
      CALL confusables_internal.drop_attachment(namespace, a.id);
      PERFORM confusables_internal.inside(namespace, 'confusables_internal.forget_source', ARRAY[a.id::text]);
    ELSIF confusables_internal.trusts_label(a) THEN
      a := confusables_internal.requested_attachment(
        namespace, confusables_internal.replacement_table(a), label ->> 'col', label ->> 'condition',
          confusables_internal.listed_names(label -> 'scope'), '{}');
      PERFORM confusables_internal.start_attaching(namespace, a.tbl, a.col, a.condition, a.scope);
      RAISE NOTICE 'column % of % is attached again', quote_ident(a.col), a.tbl;
    END IF;
  END LOOP;
END
$$;
COMMENT ON PROCEDURE confusables_internal.repair_lost_records IS
  'removes the attachments of dropped tables, and restores the others';

CREATE PROCEDURE confusables_internal.repair_namespace(namespace name, recounts boolean)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  a confusables_internal.attachment;
  locks text[] := ARRAY(
    SELECT format('LOCK TABLE %s IN %s EXCLUSIVE MODE', tbl, CASE WHEN is_fresh THEN 'SHARE ROW' ELSE 'ACCESS' END)
    FROM unnest(confusables_internal.repairable_attachments(namespace)) known,
      confusables_internal.has_current_triggers(known) is_fresh
    WHERE recounts OR NOT is_fresh);
  changes_schema boolean := recounts
    OR confusables_internal.layout_of(namespace) IS DISTINCT FROM confusables_internal.newest_layout()
    OR (confusables_internal.settings_of(namespace) -> 0 -> 'layout')::integer < confusables_internal.newest_layout();
BEGIN
  IF changes_schema THEN
    locks := locks || confusables_internal.inside_step(namespace, 'confusables_internal.stop_writers');
  END IF;
  -- Writers take these locks in either order, so it gets all at once or steps back.
  CALL confusables_internal.briefly(NULL, locks);
  IF changes_schema THEN
    PERFORM confusables_internal.inside(namespace, 'confusables_internal.complete_schema');
  END IF;
  IF recounts THEN
    PERFORM confusables_internal.inside(namespace, 'confusables_internal.repair_keys',
      ARRAY[confusables_internal.existing_sources(namespace)::text]);
    CALL confusables_internal.repair_lost_records(namespace);
  END IF;
  FOREACH a IN ARRAY confusables_internal.repairable_attachments(namespace) LOOP
    IF NOT confusables_internal.has_current_triggers(a) THEN
      CALL confusables_internal.recreate_attachment_functions(a);
    END IF;
    CONTINUE WHEN NOT recounts;
    PERFORM confusables_internal.inside(namespace, 'confusables_internal.set_attaching',
      ARRAY[revision, a.id::text, 'true'])
    FROM confusables_internal.inside(namespace, 'confusables_internal.revise') revision;
    CALL confusables_internal.run_all(confusables_internal.admission_steps(false, a, NULL));
  END LOOP;
END
$$;
COMMENT ON PROCEDURE confusables_internal.repair_namespace IS
  'brings a namespace''s schema and triggers up to date, and if need be its keys';

CREATE FUNCTION confusables_internal.verify(namespace name, repair boolean) RETURNS SETOF confusables_internal.fault
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on SET array_nulls = on
  SET quote_all_identifiers = off SET jit = off AS $$
DECLARE
  found_ones confusables_internal.fault[];
  left_one record;
BEGIN
  PERFORM confusables_internal.namespace_owner(namespace);
  IF repair IS NULL THEN
    RAISE null_value_not_allowed USING MESSAGE = 'repair must not be null';
  ELSIF NOT repair THEN
    RETURN QUERY SELECT * FROM confusables_internal.faults(namespace);
    RETURN;
  ELSIF EXISTS (SELECT FROM confusables_internal.table_faults(namespace) WHERE problem = 'lost_column') THEN
    CALL confusables_internal.require_tables(namespace);
  ELSIF current_setting('citus.multi_shard_modify_mode', true) IS NOT NULL THEN
    -- Otherwise Citus creates no function once the keys have been read.
    PERFORM set_config('citus.multi_shard_modify_mode', 'sequential', true);
  END IF;
  found_ones := ARRAY(SELECT f FROM confusables_internal.faults(namespace) f);
  RETURN QUERY SELECT * FROM unnest(found_ones);
  CALL confusables_internal.repair_namespace(namespace, recounts => cardinality(found_ones) > 0);
  PERFORM confusables_internal.inside(namespace, 'confusables_internal.delete_expired');
  CALL confusables_internal.revoke_stray_grants(namespace);
  FOR left_one IN SELECT f.* FROM confusables_internal.attachments(namespace) a,
    confusables_internal.attachment_faults(a) f LOOP
    RAISE WARNING 'a repair cannot mend this: %', left_one.detail USING HINT = concat('Next, ', left_one.remedy, '.');
  END LOOP;
END
$$;
COMMENT ON FUNCTION confusables_internal.verify IS 'the work of confusables_verify';

CREATE FUNCTION @extschema@.confusables_verify(namespace name, repair boolean DEFAULT false)
  RETURNS TABLE (problem text, table_name regclass, column_name name, name text, scope text[], detail text)
  LANGUAGE sql
BEGIN ATOMIC
  SELECT * FROM confusables_internal.verify(namespace, repair);
END;
COMMENT ON FUNCTION @extschema@.confusables_verify(name, boolean) IS
  'the names without their keys, keys without their names, and missing or disabled triggers of a namespace';
