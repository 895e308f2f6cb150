-- What the triggers of an attached table do. They read a row as the table's owner, and pass a change of its name on to
-- a function that runs as the namespace's.
--
-- A trigger function names the columns as they were when it was written, which is quick. Once they have changed, it
-- reads rows by dynamic SQL, until a repair writes it again.

CREATE FUNCTION confusables_internal.read_named_row(tbl regclass, query text, changed anyelement)
  RETURNS confusables_internal.named_row
  LANGUAGE plpgsql STABLE STRICT SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on
  SET array_nulls = on SET IntervalStyle = postgres SET extra_float_digits = 1 SET bytea_output = hex AS $$
DECLARE
  readings confusables_internal.named_row[];
BEGIN
  EXECUTE query INTO readings USING changed;
  RETURN readings[1];
END
$$;
COMMENT ON FUNCTION confusables_internal.read_named_row IS 'reads a row by a query; the table only ties the plan to it';

CREATE FUNCTION confusables_internal.read_renamed(namespace name, id integer, subject anyelement, candidate text)
  RETURNS confusables_internal.named_row[]
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on
  SET array_nulls = on SET IntervalStyle = postgres SET extra_float_digits = 1 SET bytea_output = hex AS $$
DECLARE
  readings confusables_internal.named_row[];
BEGIN
  -- The function that calls this is the table owner's, who could take its SECURITY DEFINER away.
  PERFORM FROM pg_proc WHERE oid = confusables_internal.part_function(namespace, id, 'read')
    AND pg_get_userbyid(proowner) = current_user;
  IF NOT FOUND THEN
    RAISE insufficient_privilege USING MESSAGE = 'a row may only be read as the owner of its table',
      HINT = format('Call %s.', confusables_internal.repair_call(namespace));
  END IF;
  EXECUTE confusables_internal.renaming_sql(confusables_internal.live_attachment(namespace, id))
    INTO readings USING subject, candidate;
  RETURN readings;
END
$$;
COMMENT ON FUNCTION confusables_internal.read_renamed IS 'reads a row as it is, and as it would be under another name';

-- The table's owner could take this function's SECURITY DEFINER and its search path away. So it checks at each call who
-- it runs as, and until then names nothing that a path could change.
CREATE FUNCTION confusables_internal.reader_body(a confusables_internal.attachment) RETURNS text
  LANGUAGE sql SET search_path = pg_catalog, pg_temp SET quote_all_identifiers = off SET DateStyle = ISO
  SET TimeZone = 'UTC' SET standard_conforming_strings = on SET IntervalStyle = postgres SET extra_float_digits = 1
  SET bytea_output = hex AS $$
  SELECT format($body$
#variable_conflict use_column
BEGIN
  IF confusables_internal.is_own_table(confusables_internal.unchanged_for_renaming(%1$L, %2$s, %3$L)) THEN
    RETURN (%4$s);
  END IF;
  RETURN confusables_internal.read_renamed(%1$L, %2$s, $1, $2);
END
$body$, a.namespace, a.id, confusables_internal.renaming_mark(a), confusables_internal.renaming_sql(a))
$$;
COMMENT ON FUNCTION confusables_internal.reader_body IS 'the body of the function that reads a row for problems_for';

CREATE FUNCTION confusables_internal.follow_truncate(namespace name, id integer, part regclass, is_before boolean)
  RETURNS void
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on SET array_nulls = on
  SET IntervalStyle = postgres SET extra_float_digits = 1 SET bytea_output = hex SET jit = off AS $$
DECLARE
  a confusables_internal.attachment;
  emptied text := confusables_internal.part_name(namespace, id, 'emptied');
  may_read boolean := has_table_privilege(part, 'SELECT') AND NOT row_security_active(part);
  has_names boolean;
  had_rows boolean;
BEGIN
  -- A partition keeps this trigger when it is detached.
  IF EXISTS (
    SELECT FROM confusables_internal.attached_columns(namespace) c
    WHERE c.id = follow_truncate.id AND part NOT IN (SELECT member FROM confusables_internal.index_tree(c.tbl)))
  THEN
    RETURN;
  END IF;
  a := confusables_internal.live_attachment(namespace, id);
  IF part = a.tbl THEN
    IF may_read THEN
      EXECUTE format('SELECT EXISTS (%s)', confusables_internal.named_rows_sql(a, part)) INTO has_names;
    END IF;
    IF has_names AND NOT is_before THEN
      RAISE triggered_data_change_violation USING
        MESSAGE = format('a trigger wrote names into %s before the truncated ones were freed', part),
        HINT = 'Give that trigger a lower-case name, so that it fires after ours.';
    END IF;
    had_rows := has_names IS NOT FALSE OR NOT is_before OR confusables_internal.keeps_snapshot();
    EXECUTE format('SELECT %s(NULL, NULL%s)', emptied, CASE WHEN NOT had_rows THEN ', had_rows => false' END);
  ELSIF may_read THEN
    EXECUTE format('SELECT count(%s(name, scope)) FROM (%s) named', emptied,
      confusables_internal.named_rows_sql(a, part));
  ELSE
    RAISE WARNING USING MESSAGE = format('the names in %s cannot be read, and may stay taken', part),
      HINT = format('Call %s.', confusables_internal.repair_call(namespace));
  END IF;
END
$$;
COMMENT ON FUNCTION confusables_internal.follow_truncate IS 'frees the names of a table or partition that is truncated';

-- The first CASE keeps the table in the plan. An update of other columns ends at the next line. The only row trigger
-- that fires BEFORE is the one for a row that may move to another partition.
CREATE FUNCTION confusables_internal.trigger_body(a confusables_internal.attachment, label jsonb) RETURNS text
  LANGUAGE sql SET search_path = pg_catalog, pg_temp SET quote_all_identifiers = off AS $$
  SELECT confusables_internal.filled($body$
#variable_conflict use_column
-- label: {{label}}
DECLARE
  old_row confusables_internal.named_row;
  new_row confusables_internal.named_row;
  has_changed boolean;
BEGIN
  IF (CASE TG_LEVEL WHEN 'ROW' THEN confusables_internal.unchanged_table({{attachment}}, {{mark}}) END) IS NOT NULL THEN
    IF record_image_eq(ROW({{old_columns}}), ROW({{new_columns}})) AND TG_WHEN = 'AFTER' THEN
      RETURN NULL;
    END IF;
    IF TG_OP <> 'INSERT' THEN
      old_row := {{old_as_named_row}};
    END IF;
    IF TG_OP <> 'DELETE' THEN
      new_row := {{new_as_named_row}};
    END IF;
  ELSIF TG_LEVEL = 'ROW' THEN
    IF TG_OP <> 'INSERT' THEN
      old_row := confusables_internal.read_named_row({{table_and_query}}, OLD);
    END IF;
    IF TG_OP <> 'DELETE' THEN
      new_row := confusables_internal.read_named_row({{table_and_query}}, NEW);
    END IF;
  ELSE
    PERFORM confusables_internal.follow_truncate({{attachment}}, TG_RELID, TG_WHEN = 'BEFORE');
    RETURN NULL;
  END IF;
  has_changed := (TG_WHEN = 'AFTER' OR (old_row.name IS NOT NULL
      AND coalesce(old_row.id, old_row.scope::text) IS DISTINCT FROM coalesce(new_row.id, new_row.scope::text)))
    AND {{changed_function}}(old_row, new_row, TG_ARGV[0]);
  RETURN NEW;
END
$body$, jsonb_build_object(
    'label', label::text,
    'attachment', attachment,
    'mark', quote_literal((confusables_internal.reading_mark(a.namespace, a.id)).mark),
    'old_columns', confusables_internal.fields_sql('OLD.', used),
    'new_columns', confusables_internal.fields_sql('NEW.', used),
    'old_as_named_row', confusables_internal.reading_sql(a, 'OLD.'),
    'new_as_named_row', confusables_internal.reading_sql(a, 'NEW.'),
    'table_and_query',
      format('confusables_internal.attached_table(%s), confusables_internal.reading_query(%1$s)', attachment),
    'changed_function', confusables_internal.part_name(a.namespace, a.id, 'changed')))
  FROM format('%L::name, %s', a.namespace, a.id) attachment,
    array_cat(a.col || a.scope, a.condition_columns || confusables_internal.primary_key(a.tbl)) used
$$;
COMMENT ON FUNCTION confusables_internal.trigger_body IS 'the body of an attachment''s trigger function';

-- Each setting slows every write a little, and only a literal or a cast can depend on the later ones.
CREATE FUNCTION confusables_internal.trigger_settings(a confusables_internal.attachment) RETURNS text
  LANGUAGE sql IMMUTABLE AS $$
  SELECT concat('SET search_path = pg_catalog, pg_temp',
    CASE WHEN strpos(a.condition, chr(92)) > 0 THEN ' SET standard_conforming_strings = on' END,
    CASE WHEN a.condition ~ '''|::' THEN
      ' SET array_nulls = on SET IntervalStyle = postgres SET extra_float_digits = 1 SET bytea_output = hex' END)
$$;
COMMENT ON FUNCTION confusables_internal.trigger_settings IS
  'the clauses that keep a writer''s settings from changing what is read';
