-- What an application asks about renaming one row of an attached table.

-- This finds what attached_columns would, but starts from the table, and so reads nothing of other attachments.
CREATE FUNCTION confusables_internal.source_of_row(namespace name, row_type regtype, wanted_column name)
  RETURNS integer
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp SET plan_cache_mode = force_generic_plan AS $$
DECLARE
  its_table regclass := (SELECT typrelid FROM pg_type WHERE oid = row_type);
  schema oid := to_regnamespace(quote_ident(namespace));
  sources integer[] := '{}'::integer[];
  x record;
BEGIN
  FOR x IN
    SELECT stxname, stxrelid, stxexprs FROM pg_statistic_ext
    WHERE stxrelid = ANY (its_table::oid || ARRAY(SELECT pg_partition_ancestors(its_table)::oid))
      AND stxnamespace = schema AND stxname ~ '^attachment_[0-9]{1,9}_columns$'
  LOOP
    CONTINUE WHEN wanted_column IS NOT NULL AND wanted_column IS DISTINCT FROM
      confusables_internal.column_name(x.stxrelid, (confusables_internal.recorded_numbers(x.stxexprs))[1]);
    PERFORM FROM pg_proc
    WHERE (proname, proargtypes, pronamespace) = (replace(x.stxname, 'columns', 'names')::name, '', schema)
      AND pg_get_userbyid(proowner) = current_user;
    IF FOUND THEN
      sources := sources || split_part(x.stxname, '_', 2)::integer;
    END IF;
  END LOOP;
  IF cardinality(sources) = 0 THEN
    RAISE invalid_parameter_value USING
      MESSAGE = format('%s is not attached to namespace %I',
        concat('column ' || quote_ident(wanted_column) || ' of ', row_type), namespace),
      HINT = 'Pass a whole row of an attached table, as in: FROM users u, problems_for(u, ''name'').';
  ELSIF cardinality(sources) > 1 THEN
    RAISE ambiguous_column USING
      MESSAGE = format('%s has several attached columns', its_table), HINT = 'Pass the one to rename as col.';
  END IF;
  RETURN sources[1];
END
$$;
COMMENT ON FUNCTION confusables_internal.source_of_row IS 'the attachment that reads a caller''s row';

CREATE FUNCTION confusables_internal.row_problems(ns anyelement, subject anycompatible, given text, wanted_column name)
  RETURNS TABLE (code text, message text) LANGUAGE plpgsql ROWS 1 AS $$
DECLARE
  namespace pg_catalog.name := confusables_internal.this_namespace();
  source integer := confusables_internal.source_of_row(namespace, pg_typeof(subject), wanted_column);
  reader pg_catalog.text := confusables_internal.part_name(namespace, source, 'read');
  readings confusables_internal.named_row[];
  old_row confusables_internal.named_row;
  new_row confusables_internal.named_row;
BEGIN
  IF to_regproc(reader) IS NULL THEN
    RAISE object_not_in_prerequisite_state USING MESSAGE = format('function %s is missing', reader),
      HINT = format('Call %s.', confusables_internal.repair_call(namespace));
  END IF;
  EXECUTE format('SELECT %s($1, $2)', reader) INTO readings USING subject, given;
  old_row := readings[1];
  new_row := readings[2];
  IF (old_row.name, old_row.scope) IS DISTINCT FROM (new_row.name, new_row.scope) THEN
    RETURN QUERY SELECT * FROM confusables_internal.as_problems(
      confusables_internal.predicted_objections(ns,
        confusables_internal.change_request(confusables_internal.rules_in_force(ns),
        source, old_row, new_row), old_row));
  END IF;
END
$$;
COMMENT ON FUNCTION confusables_internal.row_problems IS 'the work of a namespace''s problems_for';
