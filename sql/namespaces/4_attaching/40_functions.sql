-- Creates and drops the functions and triggers of an attachment.

CREATE FUNCTION confusables_internal.parts_of(namespace name, id integer) RETURNS SETOF pg_proc
  LANGUAGE sql STABLE ROWS 5 AS $$
  SELECT * FROM confusables_internal.functions_in(namespace)
  WHERE proname = ANY (ARRAY(
    SELECT format('attachment_%s_%s', id, part)::name
    FROM unnest('{trigger,read,changed,emptied,names,inserted}'::text[]) part))
$$;
COMMENT ON FUNCTION confusables_internal.parts_of IS 'the functions of an attachment, whichever release made them';

CREATE FUNCTION confusables_internal.triggers_of(namespace name, id integer)
  RETURNS TABLE (tbl regclass, trigger_name name, purpose text, state "char", is_copy boolean)
  LANGUAGE sql STABLE ROWS 2 AS $$
  -- Bits 0, 1, 2 and 5 of tgtype stand for ROW, BEFORE, INSERT and TRUNCATE.
  SELECT tgrelid::regclass, tgname,
    CASE WHEN tgtype & 3 = 3 THEN 'moving rows' WHEN tgtype & 5 = 5 THEN 'rows'
      WHEN tgtype & 1 = 1 THEN 'names given up' WHEN tgtype & 32 > 0 THEN 'TRUNCATE' END,
    tgenabled, tgparentid <> 0
  FROM confusables_internal.triggers_calling(confusables_internal.part_function(namespace, id, 'trigger'))
$$;
COMMENT ON FUNCTION confusables_internal.triggers_of IS
  'the triggers that call an attachment; a partition has copies of its parent''s';

CREATE FUNCTION confusables_internal.triggered_tables(namespace name, id integer) RETURNS SETOF regclass
  LANGUAGE sql STABLE ROWS 1 AS $$
  SELECT tbl FROM confusables_internal.triggers_of(namespace, id) WHERE purpose = 'rows' AND NOT is_copy
$$;
COMMENT ON FUNCTION confusables_internal.triggered_tables IS 'the tables that have an attachment''s row trigger';

CREATE PROCEDURE confusables_internal.drop_attachment_functions(namespace name, id integer)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET client_min_messages = warning AS $$
DECLARE
  dropping text;
BEGIN
  FOREACH dropping IN ARRAY ARRAY(
    SELECT format('DROP FUNCTION %s%s', oid::regprocedure, CASE prorettype WHEN 'trigger'::regtype THEN ' CASCADE' END)
    FROM confusables_internal.parts_of(namespace, id))
  LOOP
    EXECUTE dropping;
  END LOOP;
END
$$;
COMMENT ON PROCEDURE confusables_internal.drop_attachment_functions IS
  'drops the functions of an attachment, and its triggers with them';

-- The table's owner may call these, and through them reaches the names of this attachment alone.
CREATE PROCEDURE confusables_internal.create_attachment_entry_points(a confusables_internal.attachment)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  stem text := 'attachment_' || a.id;
BEGIN
  CALL confusables_internal.create_entry_point(a.namespace, stem || '_changed',
    'old_row confusables_internal.named_row, new_row confusables_internal.named_row, step text', 'boolean',
    format('RETURN confusables_internal.is_meant_call() '
      'AND confusables_internal.follow_row(NULL::settings, %s, old_row, new_row, step)', a.id),
    'follows one row of an attached table');
  CALL confusables_internal.create_entry_point(a.namespace, stem || '_emptied',
    'name text, scope text[], had_rows boolean DEFAULT true', 'boolean',
    format('RETURN CASE WHEN had_rows THEN confusables_internal.name_truncated(NULL::settings, %1$s, name, scope) '
      'ELSE confusables_internal.is_meant_call() '
      'AND confusables_internal.source_truncated(NULL::settings, %1$s, false) END',
      a.id),
    'frees a name of a truncated table, or all of them');
  CALL confusables_internal.create_entry_point(a.namespace, stem
    || '_names', '', 'TABLE (name text, scope text[], n integer)',
    format($body$RETURN QUERY EXECUTE format('SELECT * FROM confusables_internal.counted_names(NULL::%%s, %s)', $body$
      || 'confusables_internal.settings_type(confusables_internal.this_namespace()))', a.id),
    'the names that an attached table is known to hold');
  -- It must see the keys as of the same moment as its caller sees the table.
  EXECUTE format('ALTER FUNCTION %I.%s_names STABLE RESET enable_seqscan', a.namespace, stem);
  EXECUTE format('GRANT EXECUTE ON FUNCTION %1$I.%2$s_changed, %1$I.%2$s_emptied, %1$I.%2$s_names TO %3$s',
    a.namespace, stem, confusables_internal.owner_of(a.tbl));
END
$$;
COMMENT ON PROCEDURE confusables_internal.create_attachment_entry_points IS
  'creates what an attachment''s triggers call';

CREATE PROCEDURE confusables_internal.create_readers(a confusables_internal.attachment, label jsonb)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on AS $$
DECLARE
  owner regrole := confusables_internal.owner_of(a.tbl);
  may_create boolean := has_schema_privilege(owner, a.namespace, 'CREATE');
  for_triggers text := confusables_internal.part_name(a.namespace, a.id, 'trigger');
  for_questions text := confusables_internal.part_name(a.namespace, a.id, 'read');
BEGIN
  EXECUTE format('CREATE FUNCTION %s() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER %s AS %L',
    for_triggers, confusables_internal.trigger_settings(a), confusables_internal.trigger_body(a, label));
  EXECUTE format('COMMENT ON FUNCTION %s IS %L', for_triggers, 'reads the rows of an attached table, as its owner');
  EXECUTE format(
    'CREATE FUNCTION %s(anyelement, text) RETURNS confusables_internal.named_row[] '
      'LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on '
      'SET array_nulls = on SET IntervalStyle = postgres SET extra_float_digits = 1 SET bytea_output = hex AS %L',
    for_questions, confusables_internal.reader_body(a));
  EXECUTE format('COMMENT ON FUNCTION %s IS %L', for_questions, 'reads a row for problems_for, as its table''s owner');
  -- A role can only be given what it could have created.
  EXECUTE format('GRANT USAGE, CREATE ON SCHEMA %I TO %s', a.namespace, owner);
  CALL confusables_internal.set_function_owner(for_triggers, owner);
  CALL confusables_internal.set_function_owner(for_questions, owner);
  EXECUTE format('GRANT EXECUTE ON FUNCTION %s TO %s', for_questions,
    confusables_internal.namespace_owner(a.namespace));
  IF NOT may_create THEN
    EXECUTE format('REVOKE CREATE ON SCHEMA %I FROM %s', a.namespace, owner);
  END IF;
END
$$;
COMMENT ON PROCEDURE confusables_internal.create_readers IS 'creates the functions that read a table as its owner';

CREATE FUNCTION confusables_internal.gives_up_first(a confusables_internal.attachment) RETURNS boolean
  LANGUAGE sql STABLE AS $$
  SELECT EXISTS (
    SELECT FROM confusables_internal.attached_columns(a.namespace)
    WHERE tbl = a.tbl AND id::text COLLATE "C" < a.id::text)
$$;
COMMENT ON FUNCTION confusables_internal.gives_up_first IS
  'whether the trigger of another column of the table fires before this one''s';

-- PostgreSQL refuses to change the type of a column that a trigger lists, and refuses that for these anyway.
CREATE FUNCTION confusables_internal.partitioning_columns(a confusables_internal.attachment) RETURNS name[]
  LANGUAGE sql STABLE AS $$
  SELECT ARRAY(
    SELECT unnest(coalesce(confusables_internal.primary_key(a.tbl), a.scope))
    INTERSECT
    SELECT confusables_internal.column_name(member, unnest(partattrs))
    FROM confusables_internal.index_tree(a.tbl) JOIN pg_partitioned_table ON partrelid = member
    ORDER BY 1)
$$;
COMMENT ON FUNCTION confusables_internal.partitioning_columns IS
  'the columns of the primary key, or else of the scope, whose change can move a row to another partition';

-- The condition is always true, and costs nothing for each row. It makes the trigger depend on a type of ours, in a
-- dump too, so that removing pg_confusables with CASCADE leaves a table that takes writes.
CREATE PROCEDURE confusables_internal.create_trigger(
  a confusables_internal.attachment, prefix text, suffix text, events text, tbl regclass, level text, step text)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  EXECUTE format(
    'CREATE TRIGGER %I %s ON %s FOR EACH %s WHEN (NULL::confusables_internal.named_row IS NULL) '
      'EXECUTE FUNCTION %s(%s)',
    (SELECT confusables_internal.candidate_names(prefix || a.namespace, concat('_', a.id, suffix)) LIMIT 1),
    events, tbl, level, confusables_internal.part_name(a.namespace, a.id, 'trigger'), quote_literal(step));
END
$$;
COMMENT ON PROCEDURE confusables_internal.create_trigger IS 'creates one trigger of an attachment';

-- Triggers fire in the order of their names. Ours sort early, to see a change before another trigger makes the next.
-- A row that moves to another partition arrives as a DELETE and an INSERT, so a trigger BEFORE the update announces its
-- new primary key. That one sorts late, to see the row as other triggers have left it.
CREATE PROCEDURE confusables_internal.create_triggers(a confusables_internal.attachment)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  is_split boolean := confusables_internal.gives_up_first(a);
  moving text := confusables_internal.fields_sql('', confusables_internal.partitioning_columns(a));
  part record;
BEGIN
  IF moving IS NOT NULL THEN
    CALL confusables_internal.create_trigger(a, '~confusables_', '', 'BEFORE UPDATE OF ' || moving, a.tbl, 'ROW',
      'moving');
  END IF;
  IF is_split THEN
    CALL confusables_internal.create_trigger(a, '_confusables0_', '', 'AFTER UPDATE OR DELETE', a.tbl, 'ROW',
      'give up');
  END IF;
  CALL confusables_internal.create_trigger(a, '_confusables_', '', 'AFTER INSERT OR UPDATE OR DELETE', a.tbl, 'ROW',
    CASE WHEN is_split THEN 'take' END);
  FOR part IN SELECT * FROM confusables_internal.index_tree(a.tbl) WHERE depth = 0 OR kind = 'r' LOOP
    CALL confusables_internal.create_trigger(a, '_confusables_', '_truncate',
      CASE part.kind WHEN 'r' THEN 'BEFORE' ELSE 'AFTER' END || ' TRUNCATE', part.member, 'STATEMENT', NULL);
  END LOOP;
END
$$;
COMMENT ON PROCEDURE confusables_internal.create_triggers IS 'puts the triggers on a table and its partitions';

CREATE PROCEDURE confusables_internal.create_attachment_functions(a confusables_internal.attachment,
  earlier_label jsonb)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  always_on text[] := ARRAY(
    SELECT concat(tbl::oid, purpose = 'TRUNCATE') FROM confusables_internal.triggers_of(a.namespace, a.id)
    WHERE state = 'A');
  t record;
BEGIN
  CALL confusables_internal.drop_attachment_functions(a.namespace, a.id);
  CALL confusables_internal.create_attachment_entry_points(a);
  a := confusables_internal.attachment_of(a.namespace, a.id);
  CALL confusables_internal.create_readers(a, confusables_internal.new_label(a, earlier_label));
  CALL confusables_internal.create_triggers(a);
  FOR t IN
    SELECT * FROM confusables_internal.triggers_of(a.namespace, a.id)
    WHERE concat(tbl::oid, purpose = 'TRUNCATE') = ANY (always_on)
  LOOP
    EXECUTE format('ALTER TABLE ONLY %s ENABLE ALWAYS TRIGGER %I', t.tbl, t.trigger_name);
  END LOOP;
END
$$;
COMMENT ON PROCEDURE confusables_internal.create_attachment_functions IS
  'creates the functions and triggers of a recorded attachment afresh';

CREATE FUNCTION confusables_internal.expected_triggers(a confusables_internal.attachment)
  RETURNS TABLE (part regclass, purpose text, is_required boolean, state "char")
  LANGUAGE sql STABLE ROWS 2 AS $$
  WITH present AS MATERIALIZED (SELECT * FROM confusables_internal.triggers_of(a.namespace, a.id))
  SELECT member, wanted.purpose, wanted.is_required, state
  FROM confusables_internal.index_tree(a.tbl) CROSS JOIN LATERAL (VALUES
    ('rows', true, true),
    ('names given up', true, EXISTS (
      SELECT FROM pg_trigger
      WHERE (tgrelid, tgfoid) = (a.tbl, confusables_internal.part_function(a.namespace, a.id, 'trigger'))
        AND tgnargs > 0 AND tgtype & 2 = 0)),
    ('moving rows', false, (SELECT confusables_internal.partitioning_columns(a) <> '{}')),
    ('TRUNCATE', depth = 0, depth = 0 OR kind = 'r')) wanted (purpose, is_required, applies)
  LEFT JOIN present ON (tbl, present.purpose) = (member, wanted.purpose)
  WHERE applies
$$;
COMMENT ON FUNCTION confusables_internal.expected_triggers IS
  'the triggers of an attachment, with a null state if missing; one that is not required waits for a repair';

CREATE FUNCTION confusables_internal.may_call(caller oid, a confusables_internal.attachment) RETURNS boolean
  LANGUAGE sql STABLE AS $$
  SELECT count(*) = 3 FROM confusables_internal.parts_of(a.namespace, a.id)
  WHERE proname ~ '_(changed|emptied|names)$'
    AND has_schema_privilege(caller, pronamespace, 'USAGE') AND has_function_privilege(caller, oid, 'EXECUTE')
$$;
COMMENT ON FUNCTION confusables_internal.may_call IS 'whether a role may call the functions of an attachment';

CREATE FUNCTION confusables_internal.has_current_triggers(a confusables_internal.attachment) RETURNS boolean
  LANGUAGE sql AS $$
  SELECT count(*) = 2 AND confusables_internal.may_call(confusables_internal.owner_of(a.tbl), a)
    AND ARRAY(SELECT confusables_internal.triggered_tables(a.namespace, a.id)) = ARRAY[a.tbl]
    AND (SELECT bool_and(coalesce(state IN ('O', 'A'), false))
      AND bool_or(purpose = 'names given up') = confusables_internal.gives_up_first(a)
      FROM confusables_internal.expected_triggers(a))
    AND (SELECT bool_and(tgqual IS NOT NULL) AND confusables_internal.partitioning_columns(a)
        = coalesce(array_agg(attname ORDER BY attname) FILTER (WHERE attname IS NOT NULL), '{}')
      FROM pg_trigger LEFT JOIN pg_attribute ON attrelid = tgrelid AND attnum = ANY (tgattr)
      WHERE (tgrelid, tgfoid) = (a.tbl, confusables_internal.part_function(a.namespace, a.id, 'trigger')))
  FROM confusables_internal.parts_of(a.namespace, a.id) p JOIN pg_namespace n ON n.oid = pronamespace
  WHERE proowner = confusables_internal.owner_of(a.tbl) AND prosecdef AND CASE
    WHEN proname ~ '_trigger$' THEN prosrc = confusables_internal.trigger_body(a,
      confusables_internal.new_label(a, confusables_internal.label_of(a.namespace, a.id)))
    WHEN proname ~ '_read$'
    THEN prosrc = confusables_internal.reader_body(a) AND has_function_privilege(nspowner, p.oid, 'EXECUTE') END
$$;
COMMENT ON FUNCTION confusables_internal.has_current_triggers IS
  'whether creating an attachment''s functions and triggers again would change nothing';
