-- Checks what a caller asks to attach.

CREATE PROCEDURE confusables_internal.require_stored(tbl regclass, cols name[])
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  why text := confusables_internal.virtual_column(tbl, cols);
BEGIN
  IF why IS NOT NULL THEN
    RAISE feature_not_supported USING MESSAGE = why, HINT = 'Use a STORED column.';
  END IF;
END
$$;
COMMENT ON PROCEDURE confusables_internal.require_stored IS 'refuses a virtual generated column';

CREATE FUNCTION confusables_internal.predicate_of(
  index regclass, OUT printed text, OUT operators text[], OUT cols name[])
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on
  SET DateStyle = ISO SET IntervalStyle = postgres SET extra_float_digits = 1 AS $$
DECLARE
  i record;
BEGIN
  SELECT indrelid, indpred INTO i FROM pg_index WHERE indexrelid = index;
  cols := confusables_internal.columns_read(i.indrelid, i.indpred);
  IF array_position(cols, NULL) IS NOT NULL THEN
    RAISE feature_not_supported USING MESSAGE = 'a condition must name its columns, and not the whole row';
  END IF;
  printed := '(' || pg_get_expr(i.indpred, i.indrelid) || ')';
  operators := ARRAY(SELECT DISTINCT unnest(confusables_internal.node_values(i.indpred, 'opno'))::text ORDER BY 1);
END
$$;
COMMENT ON FUNCTION confusables_internal.predicate_of IS 'the predicate of an index, with its operators and columns';

-- A read-only transaction can build no index, so there a plan prints the condition. EXPLAIN parses it under the
-- caller's path, and prints it after the LIMIT has changed that. Only a report may rely on this: it does not check that
-- the condition is immutable.
CREATE FUNCTION confusables_internal.explained_condition(tbl regclass, condition text, path text) RETURNS text
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on SET DateStyle = ISO
  SET IntervalStyle = postgres SET extra_float_digits = 1 AS $$
DECLARE
  explaining text := (SELECT format($sql$
    EXPLAIN (ANALYZE, VERBOSE, FORMAT JSON) SELECT true AND (%s
    ) FROM pg_catalog.unnest(NULL::%s[]) %I
    LIMIT pg_catalog.length(pg_catalog.set_config('search_path', 'pg_catalog, pg_temp', true))$sql$,
    condition, reltype::regtype, relname) FROM pg_class WHERE oid = tbl);
  answer refcursor;
  plan jsonb;
BEGIN
  PERFORM set_config('search_path', path, true);
  OPEN answer FOR EXECUTE explaining;
  FETCH answer INTO plan;
  CLOSE answer;
  SET LOCAL search_path = pg_catalog, pg_temp;
  IF plan @? '$[0].Plan.**."Node Type" ? (@ != "Limit" && @ != "Function Scan")' OR plan @? '$.**."Subplan Name"' THEN
    RAISE feature_not_supported USING MESSAGE = 'a condition must depend on one row alone';
  END IF;
  RETURN '(' || (plan #>> '{0,Plan,Output,0}') || ')';
END
$$;
COMMENT ON FUNCTION confusables_internal.explained_condition IS 'a condition with its names bound, without any write';

-- An index checks that the condition is immutable, as its table's owner, and prints it with its names bound. It is
-- built on an empty model of the table, and all of that is rolled back.
CREATE FUNCTION confusables_internal.bound_condition(namespace name, tbl regclass, condition text, schemas name[])
  RETURNS text
  LANGUAGE plpgsql STRICT SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on
  SET array_nulls = on SET IntervalStyle = postgres AS $$
DECLARE
  model text := (SELECT format('%I.%I', namespace, relname) FROM pg_class WHERE oid = tbl);
  path text := (SELECT concat(string_agg(quote_ident(s) || ', ', ''), 'pg_temp') FROM unnest(schemas) s);
  indexing text;
  parsing text;
  parsed refcursor;
  given record;
  reread record;
BEGIN
  IF current_setting('transaction_read_only')::boolean THEN
    RETURN (SELECT confusables_internal.act_as(confusables_internal.owner_of(tbl),
      format('SELECT confusables_internal.explained_condition(%s, %L, %L)', tbl::oid, condition, path)));
  ELSIF to_regclass(model) IS NOT NULL THEN
    model := format('%I.confusables_model', namespace);
  END IF;
  -- A cursor takes one statement only.
  parsing := format(E'SELECT FROM %s WHERE false AND (%s\n)', model, condition);
  indexing := format(E'CREATE INDEX confusables_given ON %s ((1)) WHERE (%s\n)', model, condition);
  BEGIN
    EXECUTE format('CREATE TABLE %1$s (LIKE %2$s); GRANT CREATE ON SCHEMA %3$I TO %4$s; ALTER TABLE %1$s OWNER TO %4$s',
      model, tbl, namespace, confusables_internal.owner_of(tbl));
    PERFORM set_config('search_path', path, true);
    OPEN parsed FOR EXECUTE parsing;
    CLOSE parsed;
    EXECUTE indexing;
    SET LOCAL search_path = pg_catalog, pg_temp;
    given := confusables_internal.predicate_of(format('%I.confusables_given', namespace)::regclass);
    EXECUTE format('CREATE INDEX confusables_reread ON %s ((1)) WHERE %s', model, coalesce(given.printed, 'true'));
    reread := confusables_internal.predicate_of(format('%I.confusables_reread', namespace)::regclass);
    RAISE SQLSTATE 'CF000';
  EXCEPTION WHEN SQLSTATE 'CF000' THEN
  END;
  CALL confusables_internal.require_stored(tbl, given.cols);
  IF reread.operators <> given.operators THEN
    RAISE feature_not_supported USING
      MESSAGE = 'this condition would compare its values in another way than a query does',
      DETAIL = 'IS DISTINCT FROM, NULLIF and a simple CASE cannot name the operator of an extension''s type.',
      HINT = 'Compare by = or <>, and test for null by IS NULL.';
  END IF;
  RETURN given.printed;
END
$$;
COMMENT ON FUNCTION confusables_internal.bound_condition IS 'a condition, checked, as it means the same to everyone';

CREATE PROCEDURE confusables_internal.require_attachable(namespace name, tbl regclass, col name, scope name[])
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  t pg_class := (SELECT c FROM pg_class c WHERE oid = tbl);
  by_hand text := format('Call %I.claim for its names.', coalesce(namespace, ''));
BEGIN
  PERFORM confusables_internal.namespace_owner(namespace), confusables_internal.require_text_column(tbl, col),
    (SELECT count(confusables_internal.column_type(tbl, s)) FROM unnest(scope) s);
  CALL confusables_internal.require_tables(namespace);
  CALL confusables_internal.require_stored(tbl, col || scope);
  IF col = ANY (scope) THEN
    RAISE invalid_parameter_value USING MESSAGE = format('column %I cannot be its own scope', col);
  ELSIF confusables_internal.unfit_scope(tbl, scope) IS NOT NULL THEN
    RAISE feature_not_supported USING MESSAGE = confusables_internal.unfit_scope(tbl, scope),
      HINT = 'Add a generated column of text that is the same for equal values, and make that the scope.';
  ELSIF t.relkind NOT IN ('r', 'p') OR t.relpersistence = 't' THEN
    RAISE wrong_object_type USING MESSAGE = format('%s is not a lasting table', tbl), HINT = by_hand;
  ELSIF t.relispartition THEN
    RAISE wrong_object_type USING
      MESSAGE = format('%s is a partition', tbl), HINT = format('Attach %s.', pg_partition_root(tbl));
  ELSIF EXISTS (SELECT FROM confusables_internal.index_tree(tbl) WHERE kind = 'f') THEN
    RAISE feature_not_supported USING MESSAGE = format('%s has a foreign partition', tbl), HINT = by_hand;
  ELSIF confusables_internal.is_namespace(t.relnamespace) THEN
    RAISE wrong_object_type USING MESSAGE = format('%s is part of a namespace', tbl);
  END IF;
  CALL confusables_internal.require_owner(tbl);
END
$$;
COMMENT ON PROCEDURE confusables_internal.require_attachable IS 'refuses a column that triggers cannot follow';

-- A column inherits an attachment, with its names and holds, if that has lost a column of this table, or went by this
-- column's name and has no working trigger left on its own table.
CREATE FUNCTION confusables_internal.attachment_for(namespace name, wanted_table regclass, wanted_column name)
  RETURNS integer
  LANGUAGE sql STABLE AS $$
  SELECT id FROM confusables_internal.attached_columns(namespace) c, LATERAL (
    SELECT (wanted_table, wanted_column)
      IN (SELECT * FROM confusables_internal.replacement_columns(namespace, id)) AS is_replacement,
      wanted_table IN (SELECT confusables_internal.triggered_tables(namespace, id)) AS is_triggered,
      EXISTS (
        SELECT FROM confusables_internal.triggers_of(namespace, id) t
        WHERE purpose = 'rows' AND state <> 'D' AND NOT is_copy AND t.tbl = coalesce(c.tbl, t.tbl)) AS is_at_work) facts
  WHERE (tbl, col) = (wanted_table, wanted_column) OR (tbl IS NULL AND is_triggered)
    OR (is_replacement AND NOT is_at_work)
  ORDER BY (tbl, col) IS DISTINCT FROM (wanted_table, wanted_column), NOT is_replacement, id LIMIT 1
$$;
COMMENT ON FUNCTION confusables_internal.attachment_for IS 'the attachment that a column has or would inherit, or null';

CREATE FUNCTION confusables_internal.attached_partitions(a confusables_internal.attachment) RETURNS SETOF regclass
  LANGUAGE sql STABLE ROWS 1 AS $$
  SELECT tbl FROM confusables_internal.attached_columns(a.namespace)
  WHERE id <> a.id AND col = a.col AND a.tbl IN (SELECT pg_partition_ancestors(tbl))
$$;
COMMENT ON FUNCTION confusables_internal.attached_partitions IS
  'the partitions of a table whose names another attachment takes too';

CREATE FUNCTION confusables_internal.requested_attachment(
  namespace name, tbl regclass, col name, condition text, scope name[], schemas name[])
  RETURNS confusables_internal.attachment LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  CALL confusables_internal.require_attachable(namespace, tbl, col, scope);
  RETURN ROW(namespace, confusables_internal.attachment_for(namespace, tbl, col), tbl, col,
    ARRAY(SELECT s FROM unnest(scope) WITH ORDINALITY given (s, n) GROUP BY s ORDER BY min(n)),
    confusables_internal.bound_condition(namespace, tbl, condition, schemas), NULL::name[]);
END
$$;
COMMENT ON FUNCTION confusables_internal.requested_attachment IS 'a caller''s arguments, checked and tidied';

CREATE FUNCTION confusables_internal.grandfathered_names(grandfather boolean) RETURNS text[]
  LANGUAGE plpgsql IMMUTABLE SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  IF grandfather IS NULL THEN
    RAISE null_value_not_allowed USING MESSAGE = 'grandfather must not be null';
  END IF;
  RETURN CASE WHEN NOT grandfather THEN '{}'::text[] END;
END
$$;
COMMENT ON FUNCTION confusables_internal.grandfathered_names IS
  'the names that may stay whatever they break: none, or null for all';
