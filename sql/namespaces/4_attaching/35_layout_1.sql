-- What the functions that release 0.2.0 wrote into users' databases still call. Each passes on to today's code. Those
-- triggers find their mark outdated, so they read rows by dynamic SQL until a repair replaces them.
--
-- There a row is an array: its name, its primary key, and then its scope.

CREATE FUNCTION confusables_internal.read_row(tbl regclass, query text, changed anyelement) RETURNS text[]
  LANGUAGE plpgsql STABLE STRICT AS $$
DECLARE
  result confusables_internal.named_row := confusables_internal.read_named_row(tbl, query, changed);
BEGIN
  RETURN ARRAY[result.name, result.id] || result.scope;
END
$$;
COMMENT ON FUNCTION confusables_internal.read_row IS 'read_named_row, as an array';

CREATE FUNCTION confusables_internal.row_changed(ns anyelement, source integer, old_row text[], new_row text[])
  RETURNS boolean
  LANGUAGE plpgsql AS $$
BEGIN
  RETURN confusables_internal.is_meant_call() AND confusables_internal.follow_row(
    ns, source, ROW(old_row[1], old_row[3:], old_row[2]), ROW(new_row[1], new_row[3:], new_row[2]));
END
$$;
COMMENT ON FUNCTION confusables_internal.row_changed IS 'follow_row, for arrays';

CREATE FUNCTION confusables_internal.rows_inserted(ns anyelement, source integer, new_rows text[]) RETURNS boolean
  LANGUAGE plpgsql AS $$
DECLARE
  new_row pg_catalog.text[];
BEGIN
  FOREACH new_row SLICE 1 IN ARRAY new_rows LOOP
    PERFORM confusables_internal.row_changed(ns, source, NULL, new_row);
  END LOOP;
  RETURN true;
END
$$;
COMMENT ON FUNCTION confusables_internal.rows_inserted IS 'the same for new rows, given in two dimensions';

-- On some servers a transition table lacks rows, so the statement trigger always stands down.
CREATE FUNCTION confusables_internal.inserts_by_statement(namespace name, id integer) RETURNS boolean
  LANGUAGE sql IMMUTABLE
  RETURN false;
COMMENT ON FUNCTION confusables_internal.inserts_by_statement IS
  'whether a statement trigger takes the inserted rows: never';

CREATE FUNCTION confusables_internal.table_emptied(namespace name, id integer, part regclass) RETURNS void
  LANGUAGE sql
  RETURN confusables_internal.follow_truncate(namespace, id, part, is_before => false);
COMMENT ON FUNCTION confusables_internal.table_emptied IS 'follow_truncate, for a trigger that may fire afterwards';
