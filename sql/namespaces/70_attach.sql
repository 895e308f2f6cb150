-- The index checks that the condition is immutable, as its table's owner, and prints it with every name bound.
CREATE FUNCTION confusables_internal.bound_condition(tbl regclass, condition text, schemas name[]) RETURNS text
  LANGUAGE plpgsql STRICT SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  model text := (SELECT format('pg_temp.%I', relname) FROM pg_class WHERE oid = tbl);
  path text := (SELECT concat(string_agg(quote_ident(s) || ', ', ''), 'pg_temp') FROM unnest(schemas) s);
  -- A cursor takes one statement only.
  parsing text := format(E'SELECT FROM %s WHERE false AND (%s\n)', model, condition);
  indexing text := format(E'CREATE INDEX ON %s ((1)) WHERE (%s\n)', model, condition);
  parsed refcursor;
  result text;
BEGIN
  EXECUTE format(
    'CREATE TABLE %1$s (LIKE %2$s); ALTER TABLE %1$s OWNER TO %3$s', model, tbl, confusables_internal.owner_of(tbl));
  PERFORM set_config('search_path', path, true);
  OPEN parsed FOR EXECUTE parsing;
  CLOSE parsed;
  EXECUTE indexing;
  SET LOCAL search_path = pg_catalog, pg_temp;
  result := confusables_internal.predicate_on(model::regclass);
  EXECUTE 'DROP TABLE ' || model;
  RETURN result;
END
$$;
COMMENT ON FUNCTION confusables_internal.bound_condition IS 'a condition, checked, as it means the same to everyone';

CREATE FUNCTION confusables_internal.predicate_on(model regclass) RETURNS text
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on
  SET DateStyle = ISO SET IntervalStyle = postgres SET extra_float_digits = 1 AS $$
DECLARE
  predicate pg_node_tree := (SELECT indpred FROM pg_index WHERE indrelid = model);
BEGIN
  IF array_position(confusables_internal.columns_read(model, predicate), NULL) IS NOT NULL THEN
    RAISE feature_not_supported USING MESSAGE = 'a condition must name its columns, and not the whole row';
  END IF;
  RETURN '(' || pg_get_expr(predicate, model) || ')';
END
$$;
COMMENT ON FUNCTION confusables_internal.predicate_on IS 'the predicate of a table''s only index';

CREATE PROCEDURE confusables_internal.require_attachable(namespace name, tbl regclass, col name, scope name[])
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  PERFORM confusables_internal.namespace_owner(namespace), confusables_internal.require_text_column(tbl, col),
    (SELECT count(confusables_internal.column_type(tbl, s)) FROM unnest(scope) s);
  IF EXISTS (SELECT FROM pg_attribute WHERE attrelid = tbl AND attname = ANY (col || scope) AND attgenerated = 'v') THEN
    RAISE feature_not_supported USING MESSAGE = 'triggers cannot read a virtual generated column';
  ELSIF col = ANY (scope) THEN
    RAISE invalid_parameter_value USING MESSAGE = format('column %I cannot be its own scope', col);
  ELSIF (SELECT relkind NOT IN ('r', 'p') OR relpersistence = 't' FROM pg_class WHERE oid = tbl) THEN
    RAISE wrong_object_type USING
      MESSAGE = format('%s is not a lasting table', tbl), HINT = format('Call %I.claim for its names.', namespace);
  ELSIF (SELECT relispartition FROM pg_class WHERE oid = tbl) THEN
    RAISE wrong_object_type USING
      MESSAGE = format('%s is a partition', tbl), HINT = format('Attach %s.', pg_partition_root(tbl));
  ELSIF EXISTS (SELECT FROM confusables_internal.index_tree(tbl) WHERE kind = 'f') THEN
    RAISE feature_not_supported USING
      MESSAGE = format('%s has a foreign partition', tbl), HINT = format('Call %I.claim for its names.', namespace);
  ELSIF (SELECT relnamespace FROM pg_class WHERE oid = tbl) IN (SELECT confusables_internal.namespace_schemas()) THEN
    RAISE wrong_object_type USING MESSAGE = format('%s is part of a namespace', tbl);
  END IF;
  CALL confusables_internal.require_owner(tbl);
END
$$;
COMMENT ON PROCEDURE confusables_internal.require_attachable IS 'refuses a column that triggers cannot follow';

CREATE FUNCTION confusables_internal.requested_attachment(
  namespace name, tbl regclass, col name, condition text, scope name[], schemas name[])
  RETURNS confusables_internal.attachment LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  CALL confusables_internal.require_attachable(namespace, tbl, col, scope);
  IF (SELECT relkind = 'r' FROM pg_class WHERE oid = tbl) AND tbl IN (SELECT inhparent FROM pg_inherits) THEN
    RAISE WARNING 'the tables that inherit from % are not attached with it', tbl USING HINT = 'Attach each of them.';
  END IF;
  RETURN ROW(namespace,
    (SELECT id FROM confusables_internal.attachments(namespace) known
      WHERE (known.tbl, known.col) = (requested_attachment.tbl, requested_attachment.col)),
    tbl, col, ARRAY(SELECT s FROM unnest(scope) WITH ORDINALITY given (s, n) GROUP BY s ORDER BY min(n)),
    confusables_internal.bound_condition(tbl, condition, schemas), NULL::name[]);
END
$$;
COMMENT ON FUNCTION confusables_internal.requested_attachment IS 'a caller''s arguments, checked and tidied';

CREATE FUNCTION confusables_internal.start_attaching(
  namespace name, tbl regclass, col name, condition text, scope name[])
  RETURNS void LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET jit = off AS $$
DECLARE
  revision text;
  a confusables_internal.attachment := ROW(namespace, NULL, tbl, col, scope, condition, NULL);
BEGIN
  CALL confusables_internal.require_attachable(namespace, tbl, col, scope);
  EXECUTE format('LOCK TABLE %s IN SHARE ROW EXCLUSIVE MODE', tbl);
  revision := (SELECT confusables_internal.inside(namespace, 'revise'));
  -- One that has lost a column is taken over, so that its names stay taken.
  SELECT coalesce(
      min(id) FILTER (WHERE (known.tbl, known.col) = (a.tbl, a.col)),
      min(id) FILTER (WHERE known.tbl IS NULL AND a.tbl IN (SELECT confusables_internal.triggered_tables(known))),
      max(id) + 1, 1)
  INTO a.id FROM confusables_internal.attachments(namespace) known;
  PERFORM confusables_internal.inside(namespace, 'set_attaching', ARRAY[revision, a.id::text, 'true']);
  CALL confusables_internal.record_columns(a);
  CALL confusables_internal.wire(a);
END
$$;
COMMENT ON FUNCTION confusables_internal.start_attaching IS 'gives a table its triggers, before its names are counted';

CREATE FUNCTION confusables_internal.attachment_steps(online boolean, a confusables_internal.attachment, excused text[])
  RETURNS text[] LANGUAGE sql STABLE AS $$
  SELECT confusables_internal.with_plan_settings(online,
    confusables_internal.together(online, a.tbl, ARRAY[format(
      'SELECT confusables_internal.start_attaching(%L, %L, %L, %L, %L)',
      a.namespace, a.tbl, a.col, a.condition, a.scope)])
    || confusables_internal.admission_steps(online, a, excused))
$$;
COMMENT ON FUNCTION confusables_internal.attachment_steps IS 'the steps that attach a column; see admit_names';

CREATE FUNCTION confusables_internal.excuses(grandfather boolean) RETURNS text[]
  LANGUAGE plpgsql IMMUTABLE SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  IF grandfather IS NULL THEN
    RAISE null_value_not_allowed USING MESSAGE = 'grandfather must not be null';
  END IF;
  RETURN CASE WHEN NOT grandfather THEN '{}'::text[] END;
END
$$;
COMMENT ON FUNCTION confusables_internal.excuses IS
  'the names that may stay whatever they break: none, or null for all';

CREATE FUNCTION confusables_internal.attach(a confusables_internal.attachment, excused text[]) RETURNS void
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on SET jit = off AS $$
BEGIN
  CALL confusables_internal.run_all(confusables_internal.attachment_steps(false, a, excused));
END
$$;
COMMENT ON FUNCTION confusables_internal.attach IS 'the work of confusables_attach';

CREATE FUNCTION confusables_internal.attach_plan(a confusables_internal.attachment, excused text[]) RETURNS SETOF text
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on SET jit = off AS $$
BEGIN
  IF (SELECT relrowsecurity AND relforcerowsecurity FROM pg_class WHERE oid = a.tbl) THEN
    RAISE WARNING '% forces row-level security on its owner, and may be locked while its names are read', a.tbl;
  END IF;
  -- Rows that an earlier call has let in are not judged again.
  IF excused IS NOT NULL AND a.id IS NULL THEN
    CALL confusables_internal.require_admissible(a);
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
    confusables_internal.excuses(grandfather));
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
    confusables_internal.excuses(grandfather));
END;
COMMENT ON FUNCTION @extschema@.confusables_attach_plan(name, regclass, name, text, name[], boolean) IS
  'statements that do what confusables_attach does, without blocking writes';
