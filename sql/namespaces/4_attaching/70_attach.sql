-- Attaches a column: first it gets its triggers, and then its names are counted.

CREATE FUNCTION confusables_internal.move_exceptions(ns anyelement, old_table oid, new_table oid) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  layout integer := (confusables_internal.rules_in_force(ns)).layout;
BEGIN
  IF layout > 1 THEN
    UPDATE guarded SET except_table = new_table
    WHERE except_table = old_table OR (old_table IS NULL AND except_table::oid NOT IN (SELECT oid FROM pg_class));
  END IF;
  IF layout > 2 THEN
    UPDATE flagged SET table_name = new_table
    WHERE table_name = old_table OR (old_table IS NULL AND table_name::oid NOT IN (SELECT oid FROM pg_class));
  END IF;
END
$$;
COMMENT ON FUNCTION confusables_internal.move_exceptions IS
  'passes the excepted and the flagged rows of a table, or of one that is gone, to its replacement';

CREATE FUNCTION confusables_internal.unlogged_warning(namespace name, tbl regclass) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT format('%s is unlogged, so a crash empties it and leaves its names taken; after one, call %s', member,
    confusables_internal.repair_call(namespace))
  FROM confusables_internal.index_tree(tbl)
  WHERE kind = 'r' AND (SELECT relpersistence FROM pg_class WHERE oid = member) = 'u' LIMIT 1
$$;
COMMENT ON FUNCTION confusables_internal.unlogged_warning IS 'what a crash does to a table or a partition, or null';

CREATE FUNCTION confusables_internal.start_attaching(
  namespace name, tbl regclass, col name, condition text, scope name[])
  RETURNS void LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET jit = off AS $$
DECLARE
  revision text;
  a confusables_internal.attachment := ROW(namespace, NULL, tbl, col, scope, condition, NULL);
  earlier confusables_internal.attached_column;
  sibling confusables_internal.attachment;
  part regclass;
  warning text := confusables_internal.unlogged_warning(namespace, tbl);
BEGIN
  CALL confusables_internal.require_attachable(namespace, tbl, col, scope);
  EXECUTE format('LOCK TABLE %s IN SHARE ROW EXCLUSIVE MODE', tbl);
  revision := (SELECT confusables_internal.inside(namespace, 'confusables_internal.revise'));
  a.id := confusables_internal.attachment_for(namespace, tbl, col);
  SELECT * INTO earlier FROM confusables_internal.attached_columns(namespace) WHERE id = a.id;
  IF NOT FOUND THEN
    SELECT coalesce(max(id), 0) + 1 INTO a.id FROM confusables_internal.attached_columns(namespace);
  ELSIF earlier.tbl <> tbl THEN
    RAISE NOTICE '% takes over the names of %, which is no longer attached', tbl, earlier.tbl;
  END IF;
  FOR part IN SELECT confusables_internal.attached_partitions(a) LOOP
    RAISE object_not_in_prerequisite_state USING MESSAGE = format('partition %s is attached by itself', part),
      HINT = 'In this transaction, call confusables_detach for it first.';
  END LOOP;
  -- With two tables gone, there is no telling whose an exception was.
  IF earlier.tbl <> tbl OR ARRAY(SELECT id FROM confusables_internal.attached_columns(namespace) c
    WHERE c.tbl IS NULL) = ARRAY[a.id] THEN
    PERFORM confusables_internal.inside(namespace, 'confusables_internal.move_exceptions',
      ARRAY[earlier.tbl::oid::text, tbl::oid::text]);
  END IF;
  PERFORM confusables_internal.inside(namespace, 'confusables_internal.set_attaching',
    ARRAY[revision, a.id::text, 'true']);
  CALL confusables_internal.record_columns(a);
  CALL confusables_internal.create_attachment_functions(a, earlier_label => NULL);
  FOR sibling IN
    SELECT other.* FROM confusables_internal.attached_columns(namespace) c,
      confusables_internal.with_condition(CASE WHEN c.tbl = a.tbl THEN c END) other
    WHERE other.id::text COLLATE "C" > a.id::text AND NOT confusables_internal.scope_text_changed(other)
      AND NOT EXISTS (SELECT FROM confusables_internal.triggers_of(other.namespace, other.id)
        WHERE purpose = 'names given up')
  LOOP
    CALL confusables_internal.create_attachment_functions(sibling,
      confusables_internal.label_of(namespace, sibling.id));
  END LOOP;
  IF (SELECT relkind = 'r' FROM pg_class WHERE oid = tbl) AND tbl IN (SELECT inhparent FROM pg_inherits) THEN
    RAISE WARNING 'the tables that inherit from % are not attached with it', tbl USING HINT = 'Attach each of them.';
  END IF;
  IF warning IS NOT NULL THEN
    RAISE WARNING '%', warning;
  END IF;
END
$$;
COMMENT ON FUNCTION confusables_internal.start_attaching IS 'gives a table its triggers, before its names are counted';

CREATE FUNCTION confusables_internal.attachment_steps(online boolean, a confusables_internal.attachment, excused text[])
  RETURNS text[] LANGUAGE sql STABLE AS $$
  SELECT confusables_internal.with_plan_settings(online,
    confusables_internal.together(true, a.tbl, ARRAY[format(
      'SELECT confusables_internal.start_attaching(%L, %L, %L, %L, %L)',
      a.namespace, a.tbl, a.col, a.condition, a.scope)])
    || confusables_internal.admission_steps(online, a, excused))
$$;
COMMENT ON FUNCTION confusables_internal.attachment_steps IS 'the steps that attach a column; see admit_names';

CREATE FUNCTION confusables_internal.attach(a confusables_internal.attachment, excused text[]) RETURNS void
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on SET jit = off AS $$
BEGIN
  CALL confusables_internal.run_all(confusables_internal.attachment_steps(false, a, excused));
END
$$;
COMMENT ON FUNCTION confusables_internal.attach IS 'the work of confusables_attach';

CREATE FUNCTION confusables_internal.attach_plan(a confusables_internal.attachment, excused text[]) RETURNS SETOF text
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on SET jit = off AS $$
DECLARE
  conflicts confusables_internal.conflict[];
BEGIN
  IF a.condition IS NOT NULL AND current_setting('transaction_read_only')::boolean THEN
    RAISE read_only_sql_transaction USING MESSAGE = 'cannot check a condition in a read-only transaction';
  END IF;
  IF (SELECT relrowsecurity AND relforcerowsecurity FROM pg_class WHERE oid = a.tbl) THEN
    RAISE WARNING '% forces row-level security on its owner, and may be locked while its names are read', a.tbl;
  END IF;
  -- Rows that an earlier call has let in are not judged again.
  IF excused IS NOT NULL AND a.id IS NULL THEN
    conflicts := ARRAY(SELECT h FROM confusables_internal.attach_report(a) h);
    CALL confusables_internal.refuse_table(conflicts);
  END IF;
  RETURN QUERY SELECT confusables_internal.as_plan(confusables_internal.attachment_steps(true, a, excused));
END
$$;
COMMENT ON FUNCTION confusables_internal.attach_plan IS 'the work of confusables_attach_plan';

CREATE FUNCTION @extschema@.confusables_attach(
  namespace name, tbl regclass, col name, condition text DEFAULT NULL, scope name[] DEFAULT '{}',
  grandfather boolean DEFAULT false)
  RETURNS void LANGUAGE sql
BEGIN ATOMIC
  SELECT confusables_internal.attach(
    confusables_internal.requested_attachment(namespace, tbl, col, condition, scope, current_schemas(false)),
    confusables_internal.grandfathered_names(grandfather));
END;
COMMENT ON FUNCTION @extschema@.confusables_attach(name, regclass, name, text, name[], boolean) IS
  'makes a namespace keep the names of a column, in one transaction';

CREATE FUNCTION @extschema@.confusables_attach_plan(
  namespace name, tbl regclass, col name, condition text DEFAULT NULL, scope name[] DEFAULT '{}',
  grandfather boolean DEFAULT false)
  RETURNS SETOF text LANGUAGE sql
BEGIN ATOMIC
  SELECT confusables_internal.attach_plan(
    confusables_internal.requested_attachment(namespace, tbl, col, condition, scope, current_schemas(false)),
    confusables_internal.grandfathered_names(grandfather));
END;
COMMENT ON FUNCTION @extschema@.confusables_attach_plan(name, regclass, name, text, name[], boolean) IS
  'statements that do what confusables_attach does, without blocking writes';
