-- Creates, checks and drops the functions and triggers of an attachment.

CREATE FUNCTION confusables_internal.entry_names(namespace name, id integer) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT string_agg(confusables_internal.part_name(namespace, id, part), ', ')
  FROM unnest('{changed,inserted,emptied,names}'::text[]) part
$$;
COMMENT ON FUNCTION confusables_internal.entry_names IS 'the functions by which an attachment reaches its namespace';

CREATE PROCEDURE confusables_internal.unwire(namespace name, id integer, for_good boolean)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET client_min_messages = warning AS $$
BEGIN
  EXECUTE format('DROP FUNCTION IF EXISTS %s CASCADE', confusables_internal.part_name(namespace, id, 'trigger'));
  EXECUTE 'DROP FUNCTION IF EXISTS ' || confusables_internal.entry_names(namespace, id);
  IF for_good THEN
    EXECUTE format('DROP STATISTICS IF EXISTS %s', confusables_internal.part_name(namespace, id, 'columns'));
  END IF;
END
$$;
COMMENT ON PROCEDURE confusables_internal.unwire IS 'drops the objects of an attachment, and its triggers with them';

-- The table's owner may call these, and through them reaches the names of this attachment alone.
CREATE PROCEDURE confusables_internal.create_attachment_entries(a confusables_internal.attachment)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  stem text := 'attachment_' || a.id;
  names text := confusables_internal.part_name(a.namespace, a.id, 'names');
BEGIN
  CALL confusables_internal.create_entry(a.namespace, stem || '_changed', 'old_row text[], new_row text[]', 'boolean',
    format('RETURN confusables_internal.row_changed(NULL::settings, %s, old_row, new_row)', a.id),
    'follows one row of an attached table');
  CALL confusables_internal.create_entry(a.namespace, stem || '_inserted', 'new_rows text[]', 'boolean',
    format('RETURN confusables_internal.rows_inserted(NULL::settings, %s, new_rows)', a.id),
    'follows some new rows of an attached table');
  CALL confusables_internal.create_entry(a.namespace, stem || '_emptied', 'name text, scope text[]', 'boolean',
    format('RETURN confusables_internal.name_truncated(NULL::settings, %s, name, scope)', a.id),
    'frees a name of a truncated table, or all of them');
  CALL confusables_internal.create_entry(
    a.namespace, stem || '_names', '', 'TABLE (name text, scope text[], n integer)',
    format('RETURN QUERY SELECT * FROM confusables_internal.counted_names(NULL::settings, %s)', a.id),
    'the names that an attached table is known to hold');
  -- It must see the keys as of the same moment as its caller sees the table.
  EXECUTE format('ALTER FUNCTION %s STABLE RESET enable_seqscan', names);
  EXECUTE format('GRANT EXECUTE ON FUNCTION %s TO %s',
    confusables_internal.entry_names(a.namespace, a.id), confusables_internal.owner_of(a.tbl));
END
$$;
COMMENT ON PROCEDURE confusables_internal.create_attachment_entries IS 'creates what an attachment''s triggers call';

-- Triggers fire in the order of their names, and ours must see a change before another makes the next.
CREATE PROCEDURE confusables_internal.create_triggers(a confusables_internal.attachment)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  function text := confusables_internal.part_name(a.namespace, a.id, 'trigger');
  stem text := '_confusables_' || a.namespace;
  part record;
BEGIN
  EXECUTE format('CREATE TRIGGER %I AFTER INSERT OR UPDATE OR DELETE ON %s FOR EACH ROW EXECUTE FUNCTION %s()',
    (SELECT confusables_internal.candidate_names(stem, '_' || a.id) LIMIT 1), a.tbl, function);
  IF (SELECT relkind = 'r' FROM pg_class WHERE oid = a.tbl) THEN
    EXECUTE format('CREATE TRIGGER %I AFTER INSERT ON %s REFERENCING NEW TABLE AS inserted EXECUTE FUNCTION %s()',
      (SELECT confusables_internal.candidate_names(stem, format('_%s_insert', a.id)) LIMIT 1), a.tbl, function);
  END IF;
  FOR part IN SELECT * FROM confusables_internal.index_tree(a.tbl) WHERE depth = 0 OR kind = 'r' LOOP
    EXECUTE format('CREATE TRIGGER %I %s TRUNCATE ON %s EXECUTE FUNCTION %s()',
      (SELECT confusables_internal.candidate_names(stem, format('_%s_truncate', a.id)) LIMIT 1),
      CASE part.depth WHEN 0 THEN 'AFTER' ELSE 'BEFORE' END, part.member, function);
  END LOOP;
END
$$;
COMMENT ON PROCEDURE confusables_internal.create_triggers IS 'puts the triggers on a table and its partitions';

-- Reading a condition can run the checks of a domain, so only one that the caller has written may come here.
CREATE PROCEDURE confusables_internal.record_columns(a confusables_internal.attachment)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on AS $$
DECLARE
  record_name text := confusables_internal.part_name(a.namespace, a.id, 'columns');
BEGIN
  CALL confusables_internal.unwire(a.namespace, a.id, true);
  EXECUTE format('CREATE STATISTICS %s (ndistinct) ON (num_nulls(%s)), (true OR %s) FROM %s', record_name,
    (SELECT string_agg(quote_ident(col), ', ') FROM unnest(a.col || a.scope || a.col) col),
    coalesce(a.condition, 'true'), a.tbl);
  EXECUTE format('ALTER STATISTICS %s SET STATISTICS 0', record_name);
  EXECUTE format('COMMENT ON STATISTICS %s IS %L', record_name, 'the columns and the condition of an attachment');
  EXECUTE format('ALTER STATISTICS %s OWNER TO %s', record_name, confusables_internal.namespace_owner(a.namespace));
END
$$;
COMMENT ON PROCEDURE confusables_internal.record_columns IS 'records what an attachment reads, in place of what it did';

CREATE PROCEDURE confusables_internal.wire(a confusables_internal.attachment)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on AS $$
DECLARE
  owner regrole := confusables_internal.owner_of(a.tbl);
  may_create boolean := has_schema_privilege(owner, a.namespace, 'CREATE');
  function text := confusables_internal.part_name(a.namespace, a.id, 'trigger');
BEGIN
  CALL confusables_internal.unwire(a.namespace, a.id, false);
  CALL confusables_internal.create_attachment_entries(a);
  SELECT * INTO STRICT a FROM confusables_internal.attachments(a.namespace) known
  WHERE (known.id, known.tbl) = (a.id, a.tbl);
  EXECUTE format('CREATE FUNCTION %s() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER '
    'SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on AS %L',
    function, confusables_internal.trigger_body(a));
  EXECUTE format('COMMENT ON FUNCTION %s IS %L', function, 'reads the rows of an attached table, as its owner');
  -- A role can only be given what it could have created.
  EXECUTE format('GRANT USAGE, CREATE ON SCHEMA %I TO %s', a.namespace, owner);
  CALL confusables_internal.hand_over(function, owner);
  IF NOT may_create THEN
    EXECUTE format('REVOKE CREATE ON SCHEMA %I FROM %s', a.namespace, owner);
  END IF;
  CALL confusables_internal.create_triggers(a);
END
$$;
COMMENT ON PROCEDURE confusables_internal.wire IS 'creates the functions and triggers of an attachment afresh';

-- Bit 0 of tgtype stands for ROW, and bit 5 for TRUNCATE. The row trigger can do without that for whole inserts.
CREATE FUNCTION confusables_internal.expected_triggers(a confusables_internal.attachment)
  RETURNS TABLE (part regclass, is_for_rows boolean, is_required boolean, state "char")
  LANGUAGE sql STABLE ROWS 2 AS $$
  SELECT member, is_for_rows, is_for_rows OR depth = 0, tgenabled
  FROM confusables_internal.index_tree(a.tbl) CROSS JOIN unnest('{t,f}'::boolean[]) is_for_rows
  LEFT JOIN pg_trigger ON (tgrelid, tgfoid) = (member, confusables_internal.trigger_function(a.namespace, a.id))
    AND tgtype & CASE WHEN is_for_rows THEN 1 ELSE 32 END > 0
  WHERE is_for_rows OR depth = 0 OR kind = 'r'
$$;
COMMENT ON FUNCTION confusables_internal.expected_triggers IS
  'the triggers of an attachment, with a null state if missing; a later partition has none for TRUNCATE';

CREATE FUNCTION confusables_internal.triggered_tables(a confusables_internal.attachment) RETURNS SETOF regclass
  LANGUAGE sql STABLE ROWS 1 AS $$
  SELECT tgrelid FROM pg_trigger
  WHERE tgfoid = confusables_internal.trigger_function(a.namespace, a.id) AND tgtype & 1 = 1 AND tgparentid = 0
$$;
COMMENT ON FUNCTION confusables_internal.triggered_tables IS 'the table that has an attachment''s row trigger';

CREATE FUNCTION confusables_internal.may_call(caller oid, a confusables_internal.attachment) RETURNS boolean
  LANGUAGE sql STABLE AS $$
  SELECT count(*) = 4 FROM pg_proc p JOIN pg_namespace n ON n.oid = pronamespace
  WHERE nspname = a.namespace AND proname ~ format('^attachment_%s_(changed|inserted|emptied|names)$', a.id)
    AND has_schema_privilege(caller, n.oid, 'USAGE') AND has_function_privilege(caller, p.oid, 'EXECUTE')
$$;
COMMENT ON FUNCTION confusables_internal.may_call IS 'whether a role may call the functions of an attachment';

CREATE FUNCTION confusables_internal.wiring_faults(a confusables_internal.attachment)
  RETURNS TABLE (problem text, tbl regclass, detail text) LANGUAGE sql STABLE ROWS 1 AS $$
  SELECT CASE WHEN triggered IS NULL THEN 'dropped_table' ELSE 'dropped_column' END, triggered,
    CASE WHEN triggered IS NULL THEN 'an attached table has been dropped'
      ELSE 'a column that was read has been dropped; call confusables_attach again, or confusables_detach' END
  FROM (SELECT (SELECT confusables_internal.triggered_tables(a) LIMIT 1)) found (triggered) WHERE a.tbl IS NULL
  UNION ALL
  SELECT CASE WHEN state IS NULL THEN 'missing_trigger' ELSE 'disabled_trigger' END, part,
    format('the trigger for %s on %s is %s', CASE WHEN is_for_rows THEN 'rows' ELSE 'TRUNCATE' END, part,
      CASE WHEN state IS NULL THEN 'missing' ELSE 'disabled' END)
  FROM confusables_internal.expected_triggers(a) WHERE state NOT IN ('O', 'A') OR (state IS NULL AND is_required)
  UNION ALL
  SELECT 'wrong_owner', a.tbl, 'the table has a new owner, or its owner has lost the grants that its triggers need'
  WHERE a.tbl IS NOT NULL
    AND (confusables_internal.outranks_owner(a)
      OR NOT confusables_internal.may_call(confusables_internal.owner_of(a.tbl), a))
$$;
COMMENT ON FUNCTION confusables_internal.wiring_faults IS 'what keeps the triggers of an attachment from working';

CREATE FUNCTION confusables_internal.is_wired_afresh(a confusables_internal.attachment) RETURNS boolean
  LANGUAGE sql STABLE AS $$
  SELECT EXISTS (
      SELECT FROM pg_proc
      WHERE oid = confusables_internal.trigger_function(a.namespace, a.id)
        AND prosrc = confusables_internal.trigger_body(a) AND proowner = confusables_internal.owner_of(a.tbl)
        AND confusables_internal.may_call(proowner, a))
    AND NOT EXISTS (
      SELECT FROM confusables_internal.expected_triggers(a) WHERE state IS NULL OR state NOT IN ('O', 'A'))
$$;
COMMENT ON FUNCTION confusables_internal.is_wired_afresh IS 'whether wiring an attachment again would change nothing';
