-- What a table's own checks and indexes say about a column of names.

-- A null table stands for all.
CREATE FUNCTION confusables_internal.name_checks(only_table regclass) RETURNS TABLE (
  id oid, tbl regclass, col name, name name, version text, policy text, reserved text[], list regtype,
  reserved_forms text[], tailoring text, decodes boolean, exempt_column name, is_valid boolean)
  LANGUAGE sql STABLE ROWS 1 AS $$
  SELECT k.oid, conrelid, columns[1], conname, constants ->> 'uts39_version', constants ->> 'identifier_policy',
    coalesce(confusables_internal.typed_constants(pg_get_expr(typdefaultbin, 0)) ->> 'text',
      constants ->> 'text', '{}')::text[],
    list.oid, coalesce(constants ->> 'skeleton_form', '{caseless,strict}')::text[],
    coalesce(constants ->> 'skeleton_tailoring', '{}'),
    'true' = ANY (confusables_internal.tokens(definition)), columns[2], convalidated
  FROM (
    SELECT oid, conrelid, conname, conbin, convalidated, pg_get_expr(conbin, conrelid) AS definition FROM pg_constraint
    WHERE (only_table IS NULL OR conrelid = only_table) AND oid IN (
      SELECT objid FROM pg_depend JOIN pg_proc f ON (refclassid, refobjid) = ('pg_proc'::regclass, f.oid)
      WHERE (classid, proname, pronamespace)
        = ('pg_constraint'::regclass, 'check_name', 'confusables_internal'::regnamespace))) k
  CROSS JOIN confusables_internal.columns_read(conrelid, conbin) columns
  CROSS JOIN confusables_internal.typed_constants(definition) constants
  LEFT JOIN pg_depend d ON (classid, objid, refclassid) = ('pg_constraint'::regclass, k.oid, 'pg_type'::regclass)
    AND format_type(refobjid, NULL) = constants ->> 'regtype'
  LEFT JOIN pg_type list ON list.oid = refobjid
  WHERE conrelid > 0 AND starts_with(definition, 'confusables_internal.check_name(')
$$;
COMMENT ON FUNCTION confusables_internal.name_checks IS 'the checks that confusables_protect and its plans have made';

CREATE FUNCTION confusables_internal.stated_exempt_column(tbl regclass, col name) RETURNS name
  LANGUAGE sql STABLE AS $$
  SELECT tested[2] FROM pg_index, confusables_internal.columns_read(indrelid, indpred) tested
  WHERE indrelid = tbl AND tested[1] = col AND pg_get_expr(indpred, indrelid) ~ '^confusables_internal\.is_exempt\('
  LIMIT 1
$$;
COMMENT ON FUNCTION confusables_internal.stated_exempt_column IS 'the column that marks the exempt rows, or null';
