-- Sorting a table by its keys is most of an audit's work. Sorting their hashes in memory first leaves few rows to sort.

CREATE FUNCTION confusables_internal.repeated(packed bytea) RETURNS SETOF integer
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'confusables_repeated';
COMMENT ON FUNCTION confusables_internal.repeated IS 'the integers that occur more than once in a string of them';

-- It takes 8 bytes a row, and reads the rows twice. So it is for stored rows, in at most 2 GB. The innermost query
-- stands by itself, or each parallel worker would run it.
CREATE FUNCTION confusables_internal.may_repeat_sql(tbl regclass, key text) RETURNS text
  LANGUAGE sql AS $$
  WITH RECURSIVE tree (member) AS (
    SELECT tbl::oid UNION SELECT inhrelid FROM pg_inherits JOIN tree ON inhparent = member)
  SELECT CASE WHEN bool_and(relkind IN ('r', 'p', 'm')) AND sum(pg_relation_size(member)) <= 2e9
    THEN format('%1$s OPERATOR(pg_catalog.=) ANY (SELECT confusables_internal.repeated('
      '(SELECT pg_catalog.string_agg(pg_catalog.int4send(%1$s), NULL::pg_catalog.bytea) FROM %2$s)))',
      format('confusables_internal.skeleton_hash(%s)', key), tbl)
    ELSE 'true' END
  FROM tree JOIN pg_class ON oid = member
$$;
COMMENT ON FUNCTION confusables_internal.may_repeat_sql IS 'SQL that is true for at least the rows that share a key';
