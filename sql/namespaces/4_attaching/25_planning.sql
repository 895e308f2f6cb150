-- Tells a trigger, at no cost for each row, whether its table is still as it was when the trigger was written.
--
-- Some functions here are declared IMMUTABLE though they read the catalog, so that the planner runs them once for each
-- plan and not for each row. The regclass that they leave in the plan invalidates it when the table is altered. What
-- they call is volatile, and sees past the snapshot of a statement that has waited for the alteration.

-- Queries see the catalog as of their snapshot, and the functions that these are compared with see it as it is.
CREATE PROCEDURE confusables_internal.require_fresh_catalog(namespace name, id integer)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  record oid := confusables_internal.record_of(namespace, id);
  a confusables_internal.attachment := confusables_internal.attachment_of(namespace, id);
BEGIN
  IF confusables_internal.part_function(namespace, id,
    'trigger') IS DISTINCT FROM to_regproc(confusables_internal.part_name(namespace, id, 'trigger'))::oid
    OR (record IS NOT NULL AND pg_get_statisticsobjdef(record) IS NULL)
    OR EXISTS (
      SELECT FROM confusables_internal.columns_used(a),
        pg_identify_object_as_address('pg_class'::regclass, a.tbl, attnum)
      WHERE object_names[3] IS DISTINCT FROM attname::text COLLATE "default")
  THEN
    RAISE serialization_failure USING MESSAGE = 'the table was altered or attached after this transaction began';
  END IF;
END
$$;
COMMENT ON PROCEDURE confusables_internal.require_fresh_catalog IS
  'stops a snapshot that shows an attachment as it no longer is';

CREATE FUNCTION confusables_internal.live_attachment(namespace name, id integer) RETURNS confusables_internal.attachment
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  a confusables_internal.attachment := confusables_internal.attachment_of(namespace, id);
  repair text := format('Call %s.', confusables_internal.repair_call(namespace));
BEGIN
  IF confusables_internal.keeps_snapshot() THEN
    CALL confusables_internal.require_fresh_catalog(namespace, id);
  END IF;
  IF a.id IS NULL THEN
    RAISE object_not_in_prerequisite_state USING
      MESSAGE = format('namespace %I was renamed, or no longer has the owner of its functions', namespace),
      HINT = 'Undo that. To change the owner, use REASSIGN OWNED.';
  END IF;
  CALL confusables_internal.require_tables(namespace);
  IF a.tbl IS NULL THEN
    RAISE object_not_in_prerequisite_state USING
      MESSAGE = format('a column that namespace %I reads was dropped from this table, or its record was lost',
        namespace),
      HINT = 'Call confusables_attach again, or confusables_detach. confusables_status says more.';
  ELSIF confusables_internal.has_new_owner(a) AND confusables_internal.has_own_code(a) THEN
    RAISE insufficient_privilege USING
      MESSAGE = format('the condition of %s would run as the table''s former owner', a.tbl), HINT = repair;
  ELSIF confusables_internal.scope_text_changed(a) THEN
    RAISE object_not_in_prerequisite_state USING
      MESSAGE = format('a column of %s that namespace %I reads has changed how its values print', a.tbl, namespace),
      HINT = repair;
  END IF;
  RETURN a;
END
$$;
COMMENT ON FUNCTION confusables_internal.live_attachment IS
  'an attachment; an error if its triggers cannot be sure of it';

-- Every new connection pays for this, so it asks the catalog little.
CREATE FUNCTION confusables_internal.reading_mark(namespace name, id integer, OUT tbl regclass, OUT mark text)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET quote_all_identifiers = off AS $$
DECLARE
  x record;
  key record;
  c record;
BEGIN
  SELECT oid, stxrelid, confusables_internal.node_values(stxexprs, 'varattno') AS numbers INTO x FROM pg_statistic_ext
  WHERE stxname = concat('attachment_', id, '_columns')::name
    AND stxnamespace = to_regnamespace(quote_ident(namespace));
  SELECT indexrelid, indkey INTO key FROM pg_index WHERE indrelid = x.stxrelid AND indisprimary;
  tbl := x.stxrelid;
  mark := concat(confusables_internal.recorded_expressions(x.oid),
    split_part(pg_get_indexdef(key.indexrelid), ' USING ', -1));
  FOR c IN SELECT attnum, atttypid, attcollation, attgenerated FROM pg_attribute WHERE attrelid = tbl ORDER BY attnum
  LOOP
    CONTINUE WHEN c.attnum::oid <> ALL (x.numbers) AND (c.attnum = ANY (key.indkey)) IS NOT TRUE;
    mark := concat(mark, c.atttypid::regtype, c.attcollation::regcollation, c.attgenerated);
    -- Only a type that is not built in can have labels.
    IF c.atttypid >= 16384 THEN
      mark := concat(mark, confusables_internal.scope_kind(c.atttypid, 0));
    END IF;
  END LOOP;
  mark := left(encode(sha256(convert_to(mark, 'UTF8')), 'hex'), 16);
END
$$;
COMMENT ON FUNCTION confusables_internal.reading_mark IS
  'an attachment''s table, and a mark that changes with the way to read its rows';

CREATE FUNCTION confusables_internal.marked_table(namespace name, id integer, mark text) RETURNS regclass
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET jit = off AS $$
DECLARE
  now record := confusables_internal.reading_mark(namespace, id);
BEGIN
  PERFORM FROM pg_class WHERE oid = now.tbl AND pg_get_userbyid(relowner) = current_user;
  -- Dropping the extension takes that function along.
  IF FOUND AND now.mark = mark AND to_regproc(format('%I.attachment_%s_changed', namespace, id)) IS NOT NULL THEN
    RETURN now.tbl;
  END IF;
  RETURN NULL;
END
$$;
COMMENT ON FUNCTION confusables_internal.marked_table IS
  'an attachment''s table, if it still has this mark and the caller for its owner';

CREATE FUNCTION confusables_internal.unchanged_table(namespace name, id integer, mark text) RETURNS regclass
  LANGUAGE plpgsql IMMUTABLE AS $$
BEGIN
  RETURN confusables_internal.marked_table(namespace, id, mark);
END
$$;
COMMENT ON FUNCTION confusables_internal.unchanged_table IS 'the same, for a trigger''s plan';

CREATE FUNCTION confusables_internal.attached_table(namespace name, id integer) RETURNS regclass
  LANGUAGE sql IMMUTABLE SET search_path = pg_catalog, pg_temp SET jit = off AS $$
  SELECT tbl FROM confusables_internal.live_attachment(namespace, id)
$$;
COMMENT ON FUNCTION confusables_internal.attached_table IS 'the table of an attachment, for a trigger''s plan';

CREATE FUNCTION confusables_internal.reading_query(namespace name, id integer, source text DEFAULT '($1).')
  RETURNS text LANGUAGE sql IMMUTABLE SET search_path = pg_catalog, pg_temp SET jit = off AS $$
  SELECT format('SELECT ARRAY[%s]', confusables_internal.reading_sql(a, source))
  FROM confusables_internal.live_attachment(namespace, id) a
$$;
COMMENT ON FUNCTION confusables_internal.reading_query IS 'the query that reads a row today, for a trigger''s plan';

CREATE FUNCTION confusables_internal.renaming_mark(a confusables_internal.attachment) RETURNS text
  LANGUAGE sql AS $$
  SELECT confusables_internal.fingerprint(
    (confusables_internal.reading_mark(a.namespace, a.id)).mark || confusables_internal.renaming_sql(a))
$$;
COMMENT ON FUNCTION confusables_internal.renaming_mark IS 'a mark that changes with the way to read a renamed row';

CREATE FUNCTION confusables_internal.unchanged_for_renaming(namespace name, id integer, mark text) RETURNS regclass
  LANGUAGE sql IMMUTABLE SET search_path = pg_catalog, pg_temp SET quote_all_identifiers = off SET DateStyle = ISO
  SET TimeZone = 'UTC' SET jit = off AS $$
  SELECT CASE mark WHEN confusables_internal.renaming_mark(a) THEN tbl END
  FROM confusables_internal.live_attachment(namespace, id) a
$$;
COMMENT ON FUNCTION confusables_internal.unchanged_for_renaming IS
  'an attachment''s table, if it still has that mark, for the plan of its function `read`';

CREATE FUNCTION confusables_internal.is_own_table(tbl regclass) RETURNS boolean
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  PERFORM FROM pg_class WHERE oid = tbl AND pg_get_userbyid(relowner) = current_user;
  RETURN FOUND;
END
$$;
COMMENT ON FUNCTION confusables_internal.is_own_table IS 'whether the caller is the very owner of a table';
