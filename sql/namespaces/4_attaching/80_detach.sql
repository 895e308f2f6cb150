CREATE FUNCTION confusables_internal.forget_source(ns anyelement, source integer) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  its_own pg_catalog.jsonb := jsonb_build_array(jsonb_build_object('source', source));
  others pg_catalog.jsonpath := format('$[*] ? (@.source != %s)', source)::jsonpath;
BEGIN
  PERFORM confusables_internal.set_attaching(ns, confusables_internal.revise(ns), source, false);
  UPDATE keys SET former = nullif(jsonb_path_query_array(former, others), '[]') WHERE former @> its_own;
  PERFORM confusables_internal.free_source(ns, source);
  DELETE FROM keys WHERE holders = '{}' AND former IS NULL;
END
$$;
COMMENT ON FUNCTION confusables_internal.forget_source IS 'frees the names of a source, and those that it has given up';

CREATE PROCEDURE confusables_internal.drop_attachment(namespace name, id integer)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET client_min_messages = warning AS $$
BEGIN
  CALL confusables_internal.drop_attachment_functions(namespace, id);
  EXECUTE 'DROP STATISTICS IF EXISTS ' || confusables_internal.part_name(namespace, id, 'columns');
END
$$;
COMMENT ON PROCEDURE confusables_internal.drop_attachment IS 'drops the objects of an attachment, and leaves its keys';

CREATE FUNCTION confusables_internal.detach(namespace name, tbl regclass, col name) RETURNS void
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET jit = off AS $$
DECLARE
  id integer;
BEGIN
  PERFORM confusables_internal.namespace_owner(namespace);
  id := confusables_internal.attachment_for(namespace, tbl, col);
  IF id IS NULL THEN
    PERFORM confusables_internal.column_type(tbl, col);
    RAISE NOTICE 'column % of % is not attached to %', quote_ident(col), tbl, quote_ident(namespace);
    RETURN;
  END IF;
  CALL confusables_internal.alter_at_once(ARRAY[tbl],
    format('CALL confusables_internal.drop_attachment(%L, %s)', namespace, id));
  PERFORM confusables_internal.inside(namespace, 'confusables_internal.forget_source', ARRAY[id::text]);
END
$$;
COMMENT ON FUNCTION confusables_internal.detach IS 'the work of confusables_detach';

CREATE FUNCTION @extschema@.confusables_detach(namespace name, tbl regclass, col name) RETURNS void
  LANGUAGE sql
BEGIN ATOMIC
  SELECT confusables_internal.detach(namespace, tbl, col);
END;
COMMENT ON FUNCTION @extschema@.confusables_detach(name, regclass, name) IS
  'takes the triggers off an attached column, and frees its names';
