-- The faults that show in the catalog. The status and confusables_verify both report them.

CREATE TYPE confusables_internal.fault AS (problem text, tbl regclass, col name, name text, scope text[], detail text);
COMMENT ON TYPE confusables_internal.fault IS 'a row of confusables_verify';

-- A null `remedy` stands for a repair.
CREATE FUNCTION confusables_internal.schema_faults(namespace name)
  RETURNS TABLE (problem text, tbl regclass, detail text, remedy text)
  LANGUAGE sql STABLE ROWS 1 AS $$
  SELECT problem, tbl, detail, CASE problem WHEN 'lost_column' THEN confusables_internal.recreate_advice(namespace) END
  FROM confusables_internal.table_faults(namespace)
  UNION ALL
  SELECT 'missing_trigger', NULL, format('a trigger on %I.%I is missing or disabled', namespace, table_name), NULL
  FROM confusables_internal.missing_triggers(namespace, confusables_internal.layout_of(namespace)) GROUP BY table_name
  UNION ALL
  SELECT 'missing_function', NULL, format('function %I.%I is missing', namespace, name), NULL
  FROM confusables_internal.missing_entry_points(namespace, confusables_internal.layout_of(namespace)) name
  UNION ALL
  SELECT 'wrong_owner', c.oid, format('%s has another owner than its namespace', c.oid::regclass),
    format('give it back to %s', nspowner::regrole)
  FROM pg_namespace, confusables_internal.namespace_tables() t, confusables_internal.relation_in(namespace, t.name) c
  WHERE nspname = namespace AND relowner <> nspowner
  UNION ALL
  SELECT 'renamed_schema', NULL, 'its schema has been renamed', 'give it its old name back'
  FROM confusables_internal.functions_in(namespace)
  WHERE proname = 'reserved_changed' AND NOT EXISTS (
    SELECT FROM unnest(proconfig) setting WHERE replace(setting, '"', '') COLLATE "C"
      = 'search_path=' || replace(confusables_internal.namespace_path(namespace), '"', ''))
  UNION ALL
  SELECT problem, NULL, detail, NULL FROM confusables_internal.grant_faults(namespace)
$$;
COMMENT ON FUNCTION confusables_internal.schema_faults IS
  'what is wrong with a namespace''s own tables, functions and grants';

CREATE FUNCTION confusables_internal.attach_call(namespace name, tbl regclass, col name, label jsonb) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT format('confusables_attach(%L, %L, %L%s%s, grandfather => true)', namespace, tbl, col,
    ', condition => ' || quote_literal(label ->> 'condition'),
    ', scope => ' || quote_literal(nullif(confusables_internal.listed_names(label -> 'scope'), '{}')))
$$;
COMMENT ON FUNCTION confusables_internal.attach_call IS 'the call that attaches a column as a label says';

CREATE FUNCTION confusables_internal.replacement_table(a confusables_internal.attachment) RETURNS regclass
  LANGUAGE sql STABLE AS $$
  SELECT min(tbl::oid)::regclass FROM confusables_internal.label_of(a.namespace, a.id) label, (
    SELECT confusables_internal.triggered_tables(a.namespace, a.id) UNION SELECT tbl
    FROM confusables_internal.replacement_columns(a.namespace, a.id)) candidates (tbl)
  HAVING a.tbl IS NULL AND count(*) = 1 AND bool_and(
    confusables_internal.listed_names(label -> 'uses') <@ ARRAY(SELECT attname FROM pg_attribute WHERE attrelid = tbl)
      AND label IS NOT NULL
    AND NOT EXISTS (SELECT FROM confusables_internal.attached_columns(a.namespace) c
      WHERE (c.tbl, c.col::text) = (candidates.tbl, label ->> 'col')))
$$;
COMMENT ON FUNCTION confusables_internal.replacement_table IS
  'the one table that fits the label of an attachment whose record is lost';

-- The label is its owner's word. That is good for a table of the same owner. A condition is parsed with the caller's
-- rights, so it must come from a role that has those anyway.
CREATE FUNCTION confusables_internal.trusts_label(a confusables_internal.attachment) RETURNS boolean
  LANGUAGE sql STABLE AS $$
  SELECT EXISTS (
    SELECT FROM pg_proc WHERE oid = confusables_internal.part_function(a.namespace, a.id, 'trigger')
      AND proowner = confusables_internal.owner_of(confusables_internal.replacement_table(a))
      AND (confusables_internal.label_of(a.namespace, a.id) ->> 'condition' IS NULL OR CASE
        WHEN (SELECT rolsuper FROM pg_roles WHERE rolname = current_user)
        THEN (SELECT rolsuper FROM pg_roles WHERE oid = proowner)
        ELSE pg_has_role(proowner, current_user, 'USAGE') END))
$$;
COMMENT ON FUNCTION confusables_internal.trusts_label IS 'whether a repair may attach that table as the label says';

CREATE FUNCTION confusables_internal.lost_record_fault(
  a confusables_internal.attachment, OUT problem text, OUT tbl regclass, OUT detail text, OUT remedy text)
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  label jsonb := confusables_internal.label_of(a.namespace, a.id);
  triggered regclass := (SELECT confusables_internal.triggered_tables(a.namespace, a.id) LIMIT 1);
  replacement regclass := confusables_internal.replacement_table(a);
BEGIN
  tbl := coalesce(replacement, triggered, (SELECT s.tbl
    FROM confusables_internal.replacement_columns(a.namespace, a.id) s LIMIT 1));
  IF tbl IS NULL THEN
    problem := 'dropped_table';
    detail := 'an attached table has been dropped';
    RETURN;
  ELSIF triggered IS NULL THEN
    problem := 'replaced_table';
    detail := format('%s has taken the place of an attached table, and is not attached', tbl);
  ELSIF replacement IS NULL THEN
    problem := 'dropped_column';
    detail := 'a column that was read has been dropped';
  ELSE
    problem := 'lost_record';
    detail := format('the record of the columns of %s is missing', tbl);
  END IF;
  remedy := CASE WHEN replacement IS NULL THEN 'call confusables_attach again, or confusables_detach'
    WHEN NOT confusables_internal.trusts_label(a)
    THEN 'call ' || confusables_internal.attach_call(a.namespace, replacement, label ->> 'col', label) END;
END
$$;
COMMENT ON FUNCTION confusables_internal.lost_record_fault IS 'what has become of an attachment that has no table';

CREATE FUNCTION confusables_internal.replacement_faults(a confusables_internal.attachment)
  RETURNS TABLE (problem text, tbl regclass, detail text, remedy text) LANGUAGE sql STABLE ROWS 1 AS $$
  SELECT CASE tbl WHEN a.tbl THEN 'replaced_column' ELSE 'replaced_table' END, tbl,
    format('column %I of %s goes by the former name of column %I of %s, and is not attached', col, tbl, a.col, a.tbl),
    format('if it replaces that one, %s, and call %s; if not, attach that one again',
      CASE tbl WHEN a.tbl THEN 'drop the old column' ELSE 'drop the old table or disable its triggers' END,
      confusables_internal.attach_call(a.namespace, tbl, col, confusables_internal.label_of(a.namespace, a.id)))
  FROM confusables_internal.replacement_columns(a.namespace, a.id)
  UNION ALL
  SELECT 'replaced_column', a.tbl,
    format('column %I of %s goes by the former name of one in the scope or the condition', attname, a.tbl),
    'call confusables_attach again, with the scope and the condition that you mean'
  FROM confusables_internal.label_of(a.namespace, a.id) label JOIN pg_attribute ON attrelid = a.tbl
  WHERE attname = ANY (confusables_internal.listed_names(label -> 'other_columns'))
    AND attname <> ALL (a.col || a.scope || a.condition_columns)
  UNION ALL
  -- A column that was renamed since the label was written may have had any name in between, which a new one may have.
  SELECT 'replaced_column', a.tbl,
    format('column %I of %s was renamed, and the new column %I may have taken its place', renamed.attname, a.tbl,
      newer.attname),
    'call confusables_attach again, for the columns that you mean'
  FROM confusables_internal.label_of(a.namespace, a.id) label, pg_attribute renamed, pg_attribute newer
  WHERE (renamed.attrelid, newer.attrelid) = (a.tbl, a.tbl) AND jsonb_typeof(label -> 'all_columns') = 'array'
    AND renamed.attname = ANY (a.col || a.scope || a.condition_columns) AND NOT label -> 'uses' ? renamed.attname
    AND newer.attnum > 0 AND NOT newer.attisdropped AND NOT label -> 'all_columns' ? newer.attname
    AND newer.attname <> ALL (a.col || a.scope || a.condition_columns)
    AND (SELECT count(DISTINCT typcategory) = 1 FROM pg_type WHERE oid IN (renamed.atttypid, newer.atttypid))
    AND NOT (renamed.attname = a.col AND EXISTS (
      SELECT FROM confusables_internal.attached_columns(a.namespace) k WHERE (k.tbl, k.col) = (a.tbl, newer.attname)))
$$;
COMMENT ON FUNCTION confusables_internal.replacement_faults IS
  'the columns that may have been swapped in for an attached one';

CREATE FUNCTION confusables_internal.attachment_faults(a confusables_internal.attachment)
  RETURNS TABLE (problem text, tbl regclass, detail text, remedy text)
  LANGUAGE plpgsql STABLE ROWS 1 SET search_path = pg_catalog, pg_temp AS $$
#variable_conflict use_column
BEGIN
  IF a.tbl IS NULL THEN
    RETURN QUERY SELECT * FROM confusables_internal.lost_record_fault(a);
    RETURN;
  END IF;
  RETURN QUERY
    SELECT * FROM confusables_internal.replacement_faults(a)
    UNION ALL
    SELECT CASE WHEN state IS NULL THEN 'missing_trigger' ELSE 'disabled_trigger' END, part,
      format('the trigger for %s on %s is %s', purpose, part, CASE WHEN state IS NULL THEN 'missing'
        ELSE 'disabled' END),
      NULL
    FROM confusables_internal.expected_triggers(a) WHERE state NOT IN ('O', 'A') OR (state IS NULL AND is_required)
    UNION ALL
    SELECT 'stray_trigger', other, format('%s has a copy of the trigger of %s', other, a.tbl), NULL
    FROM confusables_internal.triggered_tables(a.namespace, a.id) other WHERE other <> a.tbl
    UNION ALL
    SELECT 'wrong_owner', a.tbl, 'the table has a new owner, or its owner has lost the grants that its triggers need',
      NULL
    WHERE confusables_internal.has_new_owner(a)
      OR NOT confusables_internal.may_call(confusables_internal.owner_of(a.tbl), a)
    UNION ALL
    SELECT 'attached_twice', part, format('%s is attached by itself, and as a partition of %s', part, a.tbl),
      'call confusables_detach for it'
    FROM confusables_internal.attached_partitions(a) part
    UNION ALL
    SELECT 'printed_otherwise', a.tbl, 'a column of the scope or the condition has changed how its values print', NULL
    WHERE confusables_internal.scope_text_changed(a)
    UNION ALL
    SELECT 'changed_condition', a.tbl, 'a column of the condition has become citext, and is still compared as text',
      'call confusables_attach again, with the condition'
    WHERE to_jsonb(confusables_internal.citext_columns(a))
      > confusables_internal.label_of(a.namespace, a.id) -> 'citext_columns'
    UNION ALL
    SELECT 'unfit_scope', a.tbl, why, 'attach it again, with another scope'
    FROM confusables_internal.unfit_scope(a.tbl, a.scope) why WHERE why IS NOT NULL
    UNION ALL
    SELECT 'virtual_column', a.tbl, why, 'attach it again, with a stored column'
    FROM confusables_internal.virtual_column(a.tbl, a.col || a.scope || a.condition_columns) why WHERE why IS NOT NULL
    UNION ALL
    SELECT 'unattached_child', member, format('%s shows the rows of %s, which are not guarded', a.tbl, member),
      CASE kind WHEN 'f' THEN 'detach that foreign table' ELSE 'attach that table too' END
    FROM confusables_internal.table_tree(a.tbl) JOIN pg_class c ON c.oid = member
    WHERE depth > 0 AND (kind = 'f' OR NOT relispartition)
      AND NOT EXISTS (SELECT FROM confusables_internal.attached_columns(a.namespace) k
        WHERE (k.tbl, k.col) = (member, a.col));
END
$$;
COMMENT ON FUNCTION confusables_internal.attachment_faults IS
  'what keeps the triggers of an attachment from guarding its names';
