-- Checks what a caller asks for.

CREATE FUNCTION confusables_internal.column_type(tbl regclass, col name) RETURNS oid
  LANGUAGE plpgsql STABLE AS $$
DECLARE
  type oid;
BEGIN
  IF tbl IS NULL OR col IS NULL THEN
    RAISE null_value_not_allowed USING MESSAGE = 'a table or column must not be null';
  END IF;
  SELECT atttypid INTO type FROM pg_attribute WHERE attrelid = tbl AND attname = col AND attnum > 0
    AND NOT attisdropped;
  IF NOT FOUND THEN
    RAISE undefined_column USING MESSAGE = format('column %I of %s does not exist', col, tbl);
  END IF;
  RETURN confusables_internal.base_type(type);
END
$$;
COMMENT ON FUNCTION confusables_internal.column_type IS 'the base type of a column; an error if there is none';

CREATE FUNCTION confusables_internal.require_text_column(tbl regclass, col name) RETURNS void
  LANGUAGE plpgsql STABLE AS $$
DECLARE
  type regtype := confusables_internal.column_type(tbl, col);
BEGIN
  IF type <> 'text'::regtype AND NOT EXISTS (
    SELECT FROM pg_cast WHERE (castsource, casttarget, castmethod, castcontext) = (type, 'text'::regtype, 'b', 'i'))
  THEN
    RAISE datatype_mismatch USING
      MESSAGE = format('column %I of %s has the type %s', col, tbl, type),
      HINT = 'Names must be text, varchar, citext or a domain over one of these.';
  END IF;
END
$$;
COMMENT ON FUNCTION confusables_internal.require_text_column IS 'refuses a column that cannot hold names';

CREATE FUNCTION confusables_internal.requested(
  tbl regclass, col name, version text, forms text[], policy text, reserved text[], scope name[])
  RETURNS confusables_internal.protection
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on
  SET quote_all_identifiers = off AS $$
DECLARE
  p confusables_internal.protection := ROW(tbl, col, version, NULL, policy, NULL, NULL, NULL);
BEGIN
  PERFORM confusables_internal.require_text_column(tbl, col);
  p.forms := ARRAY(SELECT DISTINCT unnest(forms) ORDER BY 1);
  p.reserved := ARRAY(SELECT name FROM unnest(reserved) name WHERE name IS NOT NULL);
  p.scope := ARRAY(SELECT s FROM unnest(scope) WITH ORDINALITY given (s, n) GROUP BY s ORDER BY min(n));
  p.exempt_column := confusables_internal.exempt_column_of(tbl, col);
  IF version IS NULL OR forms IS NULL OR array_position(p.forms, NULL) IS NOT NULL THEN
    RAISE null_value_not_allowed USING MESSAGE = 'the version and the forms must not be null';
  ELSIF p.forms = '{}' THEN
    RAISE invalid_parameter_value USING MESSAGE = 'forms must have at least one form';
  ELSIF col = ANY (p.scope) THEN
    RAISE invalid_parameter_value USING MESSAGE = format('column %I cannot be its own scope', col);
  END IF;
  PERFORM confusables_internal.column_type(tbl, s) FROM unnest(p.scope) s;
  -- A list that is too long must fail now, and not at the first insert.
  EXECUTE format('SELECT confusables_internal.refusal(%L, NULL%s)', 'a', confusables_internal.rules_sql(
    ROW(tbl, col, version, NULL, NULL, p.reserved, NULL, NULL)));
  RETURN p;
END
$$;
COMMENT ON FUNCTION confusables_internal.requested IS 'a caller''s arguments, checked and tidied';

CREATE PROCEDURE confusables_internal.require_protectable(p confusables_internal.protection, grandfather boolean)
  LANGUAGE plpgsql AS $$
DECLARE
  recipe CONSTANT text := 'To keep names unique over all of them, use the registry of keys in docs/scaling.md.';
  part record;
BEGIN
  IF grandfather IS NULL THEN
    RAISE null_value_not_allowed USING MESSAGE = 'grandfather must not be null';
  ELSIF (SELECT relkind NOT IN ('r', 'p') FROM pg_class WHERE oid = p.tbl) THEN
    RAISE wrong_object_type USING MESSAGE = format('%s is not a table', p.tbl);
  ELSIF (SELECT relispartition FROM pg_class WHERE oid = p.tbl) THEN
    RAISE wrong_object_type USING
      MESSAGE = format('%s is a partition', p.tbl), HINT = format('Protect %s.', pg_partition_root(p.tbl));
  END IF;
  CALL confusables_internal.require_owner(p.tbl);
  FOR part IN
    SELECT t.*, ARRAY(SELECT confusables_internal.column_name(member, n)
      FROM unnest(partattrs) n) AS key, relispartition
    FROM confusables_internal.table_tree(p.tbl) t JOIN pg_class ON oid = member
    LEFT JOIN pg_partitioned_table ON partrelid = member
  LOOP
    IF part.kind = 'f' OR (part.depth > 0 AND NOT part.relispartition) THEN
      RAISE feature_not_supported USING
        MESSAGE = format('cannot protect %s: no unique index on it can cover %s', p.tbl, part.member), HINT = recipe;
    ELSIF NOT part.key <@ p.scope THEN
      RAISE feature_not_supported USING
        MESSAGE = format('cannot protect %s: the scope does not hold the partition key of %s', p.tbl, part.member),
        DETAIL = format('A unique index sees one partition at a time, and this table is partitioned by %s.',
          pg_get_partkeydef(part.member)),
        HINT = 'For names that are unique within each value of the key, add its columns to the scope. ' || recipe;
    END IF;
  END LOOP;
END
$$;
COMMENT ON PROCEDURE confusables_internal.require_protectable IS 'refuses a table that indexes cannot protect';
