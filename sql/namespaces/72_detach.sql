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

CREATE PROCEDURE confusables_internal.remove_attachment(a confusables_internal.attachment)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  CALL confusables_internal.unwire(a.namespace, a.id, true);
  PERFORM confusables_internal.inside(a.namespace, 'forget_source', ARRAY[a.id::text]);
END
$$;
COMMENT ON PROCEDURE confusables_internal.remove_attachment IS 'drops the objects and the keys of an attachment';

CREATE FUNCTION confusables_internal.detach(namespace name, tbl regclass, col name) RETURNS void
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET jit = off AS $$
DECLARE
  a confusables_internal.attachment;
BEGIN
  PERFORM confusables_internal.namespace_owner(namespace);
  SELECT * INTO a FROM confusables_internal.attachments(namespace) known
  WHERE (known.tbl, known.col) = (detach.tbl, detach.col)
    OR (known.tbl IS NULL AND detach.tbl IN (SELECT confusables_internal.triggered_tables(known)))
  ORDER BY known.tbl IS NULL LIMIT 1;
  IF FOUND THEN
    CALL confusables_internal.remove_attachment(a);
  ELSE
    PERFORM confusables_internal.column_type(tbl, col);
    RAISE NOTICE 'column % of % is not attached to %', quote_ident(col), tbl, quote_ident(namespace);
  END IF;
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

-- Nothing is dropped by CASCADE but our triggers, so whatever a user has built on the namespace stops this.
CREATE FUNCTION confusables_internal.drop_namespace(namespace name) RETURNS void
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET jit = off AS $$
DECLARE
  id integer;
BEGIN
  PERFORM confusables_internal.namespace_owner(namespace);
  FOR id IN SELECT a.id FROM confusables_internal.attachments(namespace) a LOOP
    CALL confusables_internal.unwire(namespace, id, true);
  END LOOP;
  EXECUTE format('DROP TABLE %1$I.keys', namespace);
  EXECUTE format('DROP TABLE %1$I.settings, %1$I.reserved, %1$I.reserved_keys, %1$I.permitted', namespace);
  EXECUTE format('DROP FUNCTION %1$I.problems, %1$I.claim, %1$I.release, %1$I.reserved_changed', namespace);
  EXECUTE format('DROP SCHEMA %I', namespace);
END
$$;
COMMENT ON FUNCTION confusables_internal.drop_namespace IS 'the work of confusables_drop_namespace';

CREATE FUNCTION @extschema@.confusables_drop_namespace(namespace name) RETURNS void
  LANGUAGE sql
BEGIN ATOMIC
  SELECT confusables_internal.drop_namespace(namespace);
END;
COMMENT ON FUNCTION @extschema@.confusables_drop_namespace(name) IS
  'drops a namespace with its keys, its reserved names and the triggers of its tables';
