-- What the triggers of an attached table call. They run as the table's owner, and pass each change of a name on to a
-- function that runs as the namespace's.
--
-- A trigger function names the columns as they were when it was written, which is quick, and falls back on dynamic SQL
-- once they have changed. To tell at no cost, three functions here pass for IMMUTABLE: they are evaluated when the
-- trigger's expression is planned, and the regclass that is left in the plan ends it when the table is altered.

CREATE FUNCTION confusables_internal.live_attachment(namespace name, id integer) RETURNS confusables_internal.attachment
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  a confusables_internal.attachment;
  repair text := format('Call confusables_verify(%L, repair => true).', namespace);
BEGIN
  SELECT * INTO a FROM confusables_internal.attachments(namespace) known WHERE known.id = live_attachment.id;
  -- Queries see the catalog as of their snapshot, and pg_identify_object_as_address as it is.
  IF current_setting('transaction_isolation') !~ 'committed' AND (
    (confusables_internal.trigger_function(namespace, id), true) IS DISTINCT FROM (
      to_regproc(confusables_internal.part_name(namespace, id, 'trigger'))::oid,
      (SELECT coalesce(bool_and(pg_get_statisticsobjdef(oid) IS NOT NULL), true) FROM pg_statistic_ext
        WHERE stxrelid = a.tbl))
    OR EXISTS (
      SELECT FROM confusables_internal.columns_used(a),
        pg_identify_object_as_address('pg_class'::regclass, a.tbl, attnum)
      WHERE object_names[3] IS DISTINCT FROM attname::text COLLATE "default"))
  THEN
    RAISE serialization_failure USING MESSAGE = 'the table was altered or attached after this transaction began';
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

CREATE FUNCTION confusables_internal.reading_query(namespace name, id integer) RETURNS text
  LANGUAGE sql IMMUTABLE SET search_path = pg_catalog, pg_temp SET jit = off AS $$
  SELECT 'SELECT ' || confusables_internal.reading_sql(a, '($1).')
  FROM confusables_internal.live_attachment(namespace, id) a
$$;
COMMENT ON FUNCTION confusables_internal.reading_query IS 'the query that reads a row today, for a trigger''s plan';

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
  old_row text[];
  new_row text[];
  has_changed boolean;
BEGIN
  IF TG_OP = 'TRUNCATE' THEN
    PERFORM confusables_internal.table_emptied(%1$s, TG_RELID);
    RETURN NULL;
  END IF;
  unchanged := confusables_internal.unchanged_table(%1$s, %2$L);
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
    confusables_internal.part_name(a.namespace, a.id, 'changed'))
  FROM format('%L::name, %s', a.namespace, a.id) which
$$;
COMMENT ON FUNCTION confusables_internal.trigger_body IS 'the body of an attachment''s trigger function';
