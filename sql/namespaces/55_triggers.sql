-- What the triggers of an attached table call. They run as the table's owner, and pass each change of a name on to a
-- function that runs as the namespace's.
--
-- A trigger function names the columns as they were when it was written, which is quick, and falls back on dynamic SQL
-- once they have changed. To tell at no cost, four functions here pass for IMMUTABLE: they are evaluated when the
-- trigger's expression is planned, and the regclass that is left in the plan ends it when the table is altered. What
-- they call is volatile, and so sees past the snapshot of a statement that has waited for the alteration.
--
-- Inserted rows are taken many at a time by a statement trigger, where that makes no difference, and else one by one.

-- Queries see the catalog as of their snapshot, and the functions that these are compared with see it as it is.
CREATE FUNCTION confusables_internal.is_outdated(namespace name, id integer, a confusables_internal.attachment)
  RETURNS boolean LANGUAGE sql STABLE AS $$
  SELECT confusables_internal.trigger_function(namespace, id)
      IS DISTINCT FROM to_regproc(confusables_internal.part_name(namespace, id, 'trigger'))::oid
    OR EXISTS (
      SELECT FROM pg_statistic_ext x JOIN pg_namespace n ON n.oid = stxnamespace
      WHERE nspname = namespace AND stxname = format('attachment_%s_columns', id)::name
        AND pg_get_statisticsobjdef(x.oid) IS NULL)
    OR EXISTS (
      SELECT FROM confusables_internal.columns_used(a),
        pg_identify_object_as_address('pg_class'::regclass, a.tbl, attnum)
      WHERE object_names[3] IS DISTINCT FROM attname::text COLLATE "default")
$$;
COMMENT ON FUNCTION confusables_internal.is_outdated IS 'whether this snapshot shows an attachment as it no longer is';

CREATE FUNCTION confusables_internal.live_attachment(namespace name, id integer) RETURNS confusables_internal.attachment
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  a confusables_internal.attachment;
  repair text := format('Call confusables_verify(%L, repair => true).', namespace);
BEGIN
  SELECT * INTO a FROM confusables_internal.attachments(namespace) known WHERE known.id = live_attachment.id;
  IF current_setting('transaction_isolation') !~ 'committed' THEN
    IF confusables_internal.is_outdated(namespace, id, a) THEN
      RAISE serialization_failure USING MESSAGE = 'the table was altered or attached after this transaction began';
    END IF;
  END IF;
  IF a.id IS NULL THEN
    RAISE object_not_in_prerequisite_state USING
      MESSAGE = format('namespace %I was renamed, or no longer has the owner of its functions', namespace),
      HINT = 'Undo that. To change the owner, use REASSIGN OWNED.';
  ELSIF a.tbl IS NULL THEN
    RAISE object_not_in_prerequisite_state USING
      MESSAGE = format('a column that namespace %I reads was dropped from this table', namespace),
      HINT = 'Call confusables_attach again, or confusables_detach.';
  ELSIF confusables_internal.outranks_owner(a) THEN
    RAISE insufficient_privilege USING
      MESSAGE = format('the condition of %s would run as the table''s former owner', a.tbl), HINT = repair;
  END IF;
  RETURN a;
END
$$;
COMMENT ON FUNCTION confusables_internal.live_attachment IS 'an attachment; an error if its triggers cannot work';

CREATE FUNCTION confusables_internal.attached_table(namespace name, id integer) RETURNS regclass
  LANGUAGE sql IMMUTABLE SET search_path = pg_catalog, pg_temp SET jit = off AS $$
  SELECT tbl FROM confusables_internal.live_attachment(namespace, id)
$$;
COMMENT ON FUNCTION confusables_internal.attached_table IS 'the table of an attachment, for a trigger''s plan';

CREATE FUNCTION confusables_internal.unchanged_table(namespace name, id integer, mark text) RETURNS regclass
  LANGUAGE sql IMMUTABLE SET search_path = pg_catalog, pg_temp SET jit = off AS $$
  SELECT tbl FROM confusables_internal.live_attachment(namespace, id) a
  WHERE confusables_internal.reading_mark(a) = mark
$$;
COMMENT ON FUNCTION confusables_internal.unchanged_table IS 'the same, or null if its rows must be read in another way';

CREATE FUNCTION confusables_internal.reading_query(namespace name, id integer, source text DEFAULT '($1).')
  RETURNS text LANGUAGE sql IMMUTABLE SET search_path = pg_catalog, pg_temp SET jit = off AS $$
  SELECT 'SELECT ' || confusables_internal.reading_sql(a, source)
  FROM confusables_internal.live_attachment(namespace, id) a
$$;
COMMENT ON FUNCTION confusables_internal.reading_query IS 'the query that reads a row today, for a trigger''s plan';

-- Bits 0 to 2 of tgtype stand for ROW, BEFORE and INSERT.
CREATE FUNCTION confusables_internal.sees_inserts_first(namespace name, id integer) RETURNS boolean
  LANGUAGE sql SET search_path = pg_catalog, pg_temp SET jit = off AS $$
  SELECT count(*) FILTER (WHERE (tgfoid, tgenabled) = (confusables_internal.trigger_function($1, $2), 'O')) = 2
    AND bool_and(pronamespace IN (SELECT confusables_internal.namespace_schemas()))
  FROM confusables_internal.attachments(namespace) a JOIN pg_class c ON c.oid = tbl
  JOIN pg_trigger ON tgrelid = tbl JOIN pg_proc p ON p.oid = tgfoid
  WHERE a.id = sees_inserts_first.id AND relkind = 'r' AND NOT relispartition AND NOT tgisinternal AND tgtype & 6 = 4
$$;
COMMENT ON FUNCTION confusables_internal.sees_inserts_first IS
  'whether our statement trigger gets every inserted row, before a user''s trigger can change it';

CREATE FUNCTION confusables_internal.inserts_by_statement(namespace name, id integer) RETURNS boolean
  LANGUAGE sql IMMUTABLE SET search_path = pg_catalog, pg_temp AS $$
  SELECT confusables_internal.sees_inserts_first(namespace, id) IS TRUE
$$;
COMMENT ON FUNCTION confusables_internal.inserts_by_statement IS 'the same, for a trigger''s plan';

CREATE FUNCTION confusables_internal.read_row(tbl regclass, query text, changed anyelement) RETURNS text[]
  LANGUAGE plpgsql STABLE STRICT AS $$
DECLARE
  result pg_catalog.text[];
BEGIN
  EXECUTE query INTO result USING changed;
  RETURN result;
END
$$;
COMMENT ON FUNCTION confusables_internal.read_row IS 'reads a row by a query; the table only ties the plan to it';

CREATE FUNCTION confusables_internal.table_emptied(namespace name, id integer, part regclass) RETURNS void
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET jit = off AS $$
DECLARE
  a confusables_internal.attachment;
  emptied text := confusables_internal.part_name(namespace, id, 'emptied');
BEGIN
  -- A partition keeps this trigger when it is detached.
  IF NOT EXISTS (
    SELECT FROM confusables_internal.attachments(namespace) known, confusables_internal.index_tree(known.tbl)
    WHERE known.id = table_emptied.id AND member = part)
    AND EXISTS (SELECT FROM confusables_internal.attachments(namespace) known WHERE known.id = table_emptied.id)
  THEN
    RETURN;
  END IF;
  a := confusables_internal.live_attachment(namespace, id);
  IF part = a.tbl THEN
    EXECUTE format('SELECT %s(NULL, NULL)', emptied);
  ELSIF has_table_privilege(part, 'SELECT') AND NOT row_security_active(part) THEN
    EXECUTE format(
      'SELECT count(%s(name, scope)) FROM (%s) named', emptied, confusables_internal.named_rows_sql(a, part));
  ELSE
    RAISE WARNING USING MESSAGE = format('the names in %s cannot be read, and may stay taken', part),
      HINT = format('Call confusables_verify(%L, repair => true).', namespace);
  END IF;
END
$$;
COMMENT ON FUNCTION confusables_internal.table_emptied IS 'frees the names of a table or partition that is truncated';

CREATE FUNCTION confusables_internal.trigger_body(a confusables_internal.attachment) RETURNS text
  LANGUAGE sql STABLE SET search_path = pg_catalog, pg_temp SET quote_all_identifiers = off AS $$
  SELECT format($body$
#variable_conflict use_column
DECLARE
  unchanged regclass;
  by_statement boolean := false;
  new_rows text[];
  old_row text[];
  new_row text[];
  has_changed boolean;
BEGIN
  IF TG_OP = 'TRUNCATE' THEN
    PERFORM confusables_internal.table_emptied(%1$s, TG_RELID);
    RETURN NULL;
  ELSIF TG_OP = 'INSERT' AND current_setting('transaction_isolation') = 'read committed' THEN
    by_statement := CASE WHEN TG_RELID = confusables_internal.attached_table(%1$s)
      THEN confusables_internal.inserts_by_statement(%1$s) ELSE false END;
  END IF;
  IF by_statement <> (TG_LEVEL = 'STATEMENT') THEN
    RETURN NULL;
  END IF;
  unchanged := confusables_internal.unchanged_table(%1$s, %2$L);
  IF by_statement AND unchanged IS NULL THEN
    FOR new_row IN EXECUTE CASE WHEN TG_RELID = confusables_internal.attached_table(%1$s)
      THEN confusables_internal.reading_query(%1$s, 'inserted.') || ' FROM inserted' END
    LOOP
      has_changed := %6$s(NULL, new_row);
    END LOOP;
    RETURN NULL;
  ELSIF by_statement THEN
    FOR new_row IN SELECT %7$s FROM inserted LOOP
      CONTINUE WHEN new_row[1] IS NULL;
      IF array_length(new_rows, 1) = 500 THEN
        has_changed := %8$s(new_rows);
        new_rows := NULL;
      END IF;
      new_rows := new_rows || ARRAY[new_row];
    END LOOP;
    has_changed := new_rows IS NOT NULL AND %8$s(new_rows);
    RETURN NULL;
  END IF;
  IF TG_OP <> 'INSERT' AND unchanged IS NOT NULL THEN
    old_row := %3$s;
  ELSIF TG_OP <> 'INSERT' THEN
    old_row := %5$s, OLD);
  END IF;
  IF TG_OP <> 'DELETE' AND unchanged IS NOT NULL THEN
    new_row := %4$s;
  ELSIF TG_OP <> 'DELETE' THEN
    new_row := %5$s, NEW);
  END IF;
  IF old_row IS DISTINCT FROM new_row THEN
    has_changed := %6$s(old_row, new_row);
  END IF;
  RETURN NULL;
END
$body$, which, confusables_internal.reading_mark(a),
    confusables_internal.reading_sql(a, 'OLD.'), confusables_internal.reading_sql(a, 'NEW.'),
    format('confusables_internal.read_row(confusables_internal.attached_table(%s), '
      'confusables_internal.reading_query(%1$s)', which),
    confusables_internal.part_name(a.namespace, a.id, 'changed'), confusables_internal.reading_sql(a, 'inserted.'),
    confusables_internal.part_name(a.namespace, a.id, 'inserted'))
  FROM format('%L::name, %s', a.namespace, a.id) which
$$;
COMMENT ON FUNCTION confusables_internal.trigger_body IS 'the body of an attachment''s trigger function';
