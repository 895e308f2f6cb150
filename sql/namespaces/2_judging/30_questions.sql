-- What an application asks about one name. Each answer is the verdict that the write would get.

CREATE FUNCTION confusables_internal.predicted_objections(
  ns anyelement, r confusables_internal.name_request, old_row confusables_internal.named_row DEFAULT NULL)
  RETURNS confusables_internal.objection[] LANGUAGE plpgsql AS $$
DECLARE
  s ALIAS FOR ns;
  its_keys confusables_internal.key_row[];
  result confusables_internal.objection[];
BEGIN
  IF r.name IS NULL THEN
    RETURN '{}'::confusables_internal.objection[];
  END IF;
  FOREACH s IN ARRAY confusables_internal.namespace_rules(ns) LOOP
    its_keys := confusables_internal.key_rows_of(s, r.name, r.scope, locks => false);
    FOR n IN 1..cardinality(its_keys) LOOP
      IF old_row.scope = r.scope AND (its_keys[n]).key = ANY (confusables_internal.keys_of(s, old_row.name)) THEN
        its_keys[n] := confusables_internal.after_giving_up(its_keys[n],
          confusables_internal.new_former_name(r.source, old_row, s.hold), s.hold, false);
      END IF;
    END LOOP;
    result := confusables_internal.verdict(s, r, its_keys);
    IF cardinality(result) > 0 THEN
      RETURN CASE WHEN confusables_internal.is_waived(s) OR confusables_internal.has_permit(ns, r, uses_it => false)
        THEN '{}' ELSE result END;
    END IF;
  END LOOP;
  RETURN result;
END
$$;
COMMENT ON FUNCTION confusables_internal.predicted_objections IS
  'what would be held against a row that takes a name, and gives up its old one';

CREATE FUNCTION confusables_internal.as_problems(objections confusables_internal.objection[])
  RETURNS TABLE (code text, message text)
  LANGUAGE plpgsql IMMUTABLE ROWS 1 AS $$
DECLARE
  o confusables_internal.objection;
  told pg_catalog.text[] := '{}'::text[];
BEGIN
  FOREACH o IN ARRAY objections LOOP
    CONTINUE WHEN o.name IS NOT NULL AND o.code = ANY (told);
    told := told || o.code;
    code := o.code;
    message := o.message;
    RETURN NEXT;
  END LOOP;
END
$$;
COMMENT ON FUNCTION confusables_internal.as_problems IS
  'objections as anyone may see them: without the other names, or their number';

CREATE FUNCTION confusables_internal.asked_scope(in_scope text[]) RETURNS text[]
  LANGUAGE plpgsql STABLE AS $$
DECLARE
  c confusables_internal.attached_column;
  example confusables_internal.attached_column;
BEGIN
  in_scope := confusables_internal.plain_scope(in_scope);
  FOR c IN SELECT * FROM confusables_internal.attached_columns(confusables_internal.this_namespace())
    WHERE tbl IS NOT NULL LOOP
    IF cardinality(c.scope) = cardinality(in_scope) THEN
      RETURN in_scope;
    END IF;
    example := c;
  END LOOP;
  IF example.id IS NOT NULL THEN
    RAISE WARNING USING
      MESSAGE = format('no attached table has its names in a scope of %s values', cardinality(in_scope)),
      HINT = format('For %s, %s.', example.tbl, CASE WHEN example.scope = '{}' THEN 'leave the scope out'
        ELSE format('pass scope => ARRAY[%s]::text[] with the row''s values',
          (SELECT string_agg(quote_ident(col), ', ') FROM unnest(example.scope) col)) END);
  END IF;
  RETURN in_scope;
END
$$;
COMMENT ON FUNCTION confusables_internal.asked_scope IS
  'a caller''s scope, with a warning if no row of an attached table can be in it';

CREATE FUNCTION confusables_internal.name_problems(ns anyelement, given text, in_scope text[])
  RETURNS TABLE (code text, message text) LANGUAGE plpgsql ROWS 1 AS $$
DECLARE
  objections confusables_internal.objection[] := confusables_internal.predicted_objections(ns,
    confusables_internal.new_request(0, given, confusables_internal.asked_scope(in_scope)));
BEGIN
  RETURN QUERY SELECT * FROM confusables_internal.as_problems(objections);
END
$$;
COMMENT ON FUNCTION confusables_internal.name_problems IS 'the work of a namespace''s problems';

CREATE FUNCTION confusables_internal.names_in_the_way(ns anyelement, given text, in_scope text[])
  RETURNS TABLE (code text, name text, table_name regclass, column_name name, until timestamptz)
  LANGUAGE plpgsql ROWS 1 AS $$
DECLARE
  objections confusables_internal.objection[] := confusables_internal.predicted_objections(ns,
    confusables_internal.new_request(0, given, confusables_internal.asked_scope(in_scope)));
BEGIN
  RETURN QUERY
    SELECT o.code, o.name, c.tbl, c.col, max(o.until)
    FROM unnest(objections) WITH ORDINALITY o
    LEFT JOIN confusables_internal.attached_columns(confusables_internal.this_namespace()) c ON c.id = o.source
    WHERE o.name IS NOT NULL GROUP BY 1, 2, 3, 4 ORDER BY min(ordinality);
END
$$;
COMMENT ON FUNCTION confusables_internal.names_in_the_way IS 'the work of a namespace''s find';

CREATE FUNCTION confusables_internal.source_of_row(row_type regtype, wanted_column name) RETURNS integer
  LANGUAGE plpgsql STABLE AS $$
DECLARE
  its_table pg_catalog.regclass := (SELECT typrelid FROM pg_type WHERE oid = row_type);
  sources integer[] := ARRAY(
    SELECT id FROM confusables_internal.attached_columns(confusables_internal.this_namespace())
    WHERE (tbl = its_table OR tbl IN (SELECT pg_partition_ancestors(its_table)))
      AND col = coalesce(wanted_column, col));
BEGIN
  IF cardinality(sources) = 0 THEN
    RAISE invalid_parameter_value USING
      MESSAGE = format('%s is not attached to namespace %I',
        concat('column ' || quote_ident(wanted_column) || ' of ', row_type), confusables_internal.this_namespace()),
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
  source integer := confusables_internal.source_of_row(pg_typeof(subject), wanted_column);
  reader pg_catalog.text := confusables_internal.part_name(confusables_internal.this_namespace(), source, 'read');
  readings confusables_internal.named_row[];
  old_row confusables_internal.named_row;
  new_row confusables_internal.named_row;
BEGIN
  IF to_regproc(reader) IS NULL THEN
    RAISE object_not_in_prerequisite_state USING MESSAGE = format('function %s is missing', reader),
      HINT = format('Call %s.', confusables_internal.repair_call(confusables_internal.this_namespace()));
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
