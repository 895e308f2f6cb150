-- What a protection consists of. Nothing is recorded about it but in its own indexes, check and triggers.

CREATE FUNCTION confusables_internal.is_watched(name text, exempt text)
  RETURNS boolean LANGUAGE c IMMUTABLE PARALLEL SAFE AS 'MODULE_PATHNAME', 'confusables_is_watched';
COMMENT ON FUNCTION confusables_internal.is_watched IS 'marks an index that keeps new clashes out while a plan runs';

CREATE FUNCTION confusables_internal.track_exemptions()
  RETURNS trigger LANGUAGE c AS 'MODULE_PATHNAME', 'confusables_track_granted_exemptions';
COMMENT ON FUNCTION confusables_internal.track_exemptions IS 'ends the exemption of a renamed row, and grants appeals';

CREATE FUNCTION confusables_internal.guard_exemptions()
  RETURNS trigger LANGUAGE c AS 'MODULE_PATHNAME', 'confusables_guard_granted_exemptions';
COMMENT ON FUNCTION confusables_internal.guard_exemptions IS 'refuses look-alikes of exempt rows';

CREATE FUNCTION confusables_internal.index_keys_sql(p confusables_internal.protection, form text) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT format('USING btree (%s%s)',
    (SELECT string_agg(quote_ident(s) || ', ', '') FROM unnest(p.scope) s), confusables_internal.key_sql(p, form))
$$;
COMMENT ON FUNCTION confusables_internal.index_keys_sql IS 'SQL for the keys of a protection''s index';

CREATE FUNCTION confusables_internal.protection_check(tbl regclass, col name) RETURNS TABLE (
  id oid, name name, version text, policy text, reserved text[], list regtype, reserved_forms text[], tailoring text,
  decodes boolean, exempt_column name, is_valid boolean)
  LANGUAGE sql STABLE ROWS 1 AS $$
  SELECT id, name, version, policy, reserved, list, reserved_forms, tailoring, decodes, exempt_column, is_valid
  FROM confusables_internal.name_checks(protection_check.tbl) c
  WHERE c.col = protection_check.col AND NOT confusables_internal.is_temporary_name(name)
  ORDER BY id LIMIT 1
$$;
COMMENT ON FUNCTION confusables_internal.protection_check IS 'the check that confusables_protect has put on a column';

CREATE FUNCTION confusables_internal.labelled_parts(comment text) RETURNS text[]
  LANGUAGE sql IMMUTABLE AS $$
  SELECT string_to_array(substring(comment FROM '^pg_confusables: one of the parts ([a-z_, ]+)$'), ', ')
$$;
COMMENT ON FUNCTION confusables_internal.labelled_parts IS 'the forms and check that a part''s comment lists, or null';

-- A null table stands for all. An index counts by its shape together with its name, so a user's own never does. The
-- copies that LIKE makes have other names: they count by their comment, their predicate or the check beside them.
CREATE FUNCTION confusables_internal.protection_indexes(only_table regclass) RETURNS TABLE (
  index regclass, tbl regclass, col name, version text, form text, tailoring text, decodes boolean, scope name[],
  exempt_column name, is_unique boolean, is_valid boolean, is_named boolean)
  LANGUAGE sql STABLE ROWS 4 AS $$
  WITH shaped AS (
    SELECT indexrelid, indrelid, relname, columns[1] AS col, constants, shape[1] IS NOT NULL AS decodes,
      ARRAY(SELECT confusables_internal.column_name(indrelid, n) FROM unnest(indkey) n WHERE n > 0) AS scope,
      tested[2] AS exempt_column, indisunique, indisvalid,
      relname ~ concat('_confusables_', constants ->> 'skeleton_form',
        CASE WHEN NOT indisunique THEN '_exempt' END, '$') AS is_named
    FROM (
      SELECT *, regexp_match(indexprs::text, (SELECT format(
        '^\(\{FUNCEXPR :funcid (?:%s) [^{]*(\{FUNCEXPR :funcid %s [^{]*)?(?:\{RELABELTYPE :arg )*\{VAR ',
        array_to_string(confusables_internal.own_functions('to_skeleton'), '|'),
        (confusables_internal.own_functions('domain_to_unicode'))[1]))) AS shape
      FROM pg_index WHERE (only_table IS NULL OR indrelid = only_table) AND indexprs IS NOT NULL) i
    JOIN pg_class ON oid = indexrelid,
      confusables_internal.columns_read(indrelid, indexprs) columns,
      confusables_internal.columns_read(indrelid, indpred) tested,
      confusables_internal.typed_constants(pg_get_expr(indexprs, indrelid)) constants
    WHERE shape IS NOT NULL AND NOT relispartition AND NOT confusables_internal.is_temporary_name(relname)
      AND indnatts = indnkeyatts AND array_positions(indkey::int2[], 0::int2) = ARRAY[indnatts - 1]
      AND constants ?& '{uts39_version,skeleton_form}' AND cardinality(columns) = 1
      AND CASE WHEN indpred IS NULL THEN indisunique
        ELSE cardinality(tested) = 2 AND tested[1] = columns[1] AND starts_with(pg_get_expr(indpred, indrelid),
          CASE WHEN indisunique THEN '(NOT ' ELSE '' END || 'confusables_internal.is_exempt(') END)
  SELECT indexrelid, indrelid, col, constants ->> 'uts39_version', constants ->> 'skeleton_form',
    coalesce(constants ->> 'skeleton_tailoring', '{}'), decodes, scope, exempt_column, indisunique, indisvalid, is_named
  FROM shaped
  WHERE is_named OR exempt_column IS NOT NULL
    OR confusables_internal.labelled_parts(obj_description(indexrelid, 'pg_class')) IS NOT NULL
    OR relname ~ '_to_skeleton_idx[0-9]*$' AND (indrelid, col) NOT IN (SELECT indrelid, col FROM shaped WHERE is_named)
      AND EXISTS (SELECT FROM confusables_internal.protection_check(indrelid, col) WHERE is_valid)
$$;
COMMENT ON FUNCTION confusables_internal.protection_indexes IS 'the indexes that confusables_protect has made';

CREATE FUNCTION confusables_internal.protections(only_table regclass) RETURNS SETOF confusables_internal.protection
  LANGUAGE sql STABLE ROWS 2 AS $$
  SELECT tbl, col, i.version, forms, policy, coalesce(reserved, '{}'), scope, i.exempt_column, i.tailoring,
    coalesce(reserved_forms, '{caseless,strict}'), i.decodes
  FROM (
    SELECT tbl, col, min(version) AS version, array_agg(DISTINCT form) AS forms, min(scope) AS scope,
      min(exempt_column)::name AS exempt_column, min(tailoring) AS tailoring, bool_and(decodes) AS decodes
    FROM confusables_internal.protection_indexes(only_table) WHERE is_unique GROUP BY tbl, col) i
  LEFT JOIN confusables_internal.protection_check(tbl, col) ON true
$$;
COMMENT ON FUNCTION confusables_internal.protections IS 'the protected columns of a table, or of all if it is null';

CREATE FUNCTION confusables_internal.protection_of(tbl regclass, col name) RETURNS confusables_internal.protection
  LANGUAGE plpgsql STABLE AS $$
DECLARE
  p confusables_internal.protection;
BEGIN
  PERFORM confusables_internal.require_text_column(tbl, col);
  SELECT * INTO p FROM confusables_internal.protections(tbl) found_one WHERE found_one.col = protection_of.col;
  IF NOT FOUND THEN
    RAISE object_not_in_prerequisite_state USING MESSAGE = format('column %I of %s is not protected', col, tbl),
      HINT = coalesce(confusables_internal.namespace_advice(tbl, col), 'Call confusables_protect first.');
  END IF;
  RETURN p;
END
$$;
COMMENT ON FUNCTION confusables_internal.protection_of IS 'how a column is protected; an error if it is not';

CREATE FUNCTION confusables_internal.tracking_triggers(tbl regclass)
  RETURNS TABLE (trigger_name name, exempt_column name)
  LANGUAGE sql STABLE ROWS 1 AS $$
  SELECT tgname, (confusables_internal.columns_read(tbl, tgqual))[1] FROM pg_trigger
  WHERE tgrelid = tbl AND tgfoid = 'confusables_internal.track_exemptions'::regproc
$$;
COMMENT ON FUNCTION confusables_internal.tracking_triggers IS 'the exempt columns of a table, each with its trigger';

-- Until a plan has built its indexes, only the name ties an exempt column to the protected one.
CREATE FUNCTION confusables_internal.exempt_column_for(tbl regclass, col name, OUT name name, OUT is_there boolean)
  LANGUAGE sql STABLE AS $$
  WITH tracked AS (SELECT * FROM confusables_internal.tracking_triggers(tbl)),
    claimed AS (SELECT * FROM confusables_internal.protection_indexes(tbl) WHERE exempt_column IS NOT NULL)
  SELECT candidate, is_there FROM (
    SELECT exempt_column AS candidate, true AS is_there, 0 AS n FROM claimed WHERE claimed.col = exempt_column_for.col
    UNION ALL
    SELECT candidate, is_there, n
    FROM confusables_internal.candidate_names(col, '_confusables_exempt') WITH ORDINALITY c (candidate, n),
      LATERAL (SELECT candidate IN (SELECT exempt_column FROM tracked) AS is_there) state
    WHERE candidate NOT IN (SELECT exempt_column FROM claimed) AND (is_there OR (
      candidate NOT IN (SELECT attname FROM pg_attribute WHERE attrelid = tbl)
      AND candidate NOT IN (SELECT tgname FROM pg_trigger WHERE tgrelid = tbl)))) candidates
  ORDER BY n LIMIT 1
$$;
COMMENT ON FUNCTION confusables_internal.exempt_column_for IS 'the exempt column that a column has, or would get';

CREATE FUNCTION confusables_internal.exempt_column_of(tbl regclass, col name) RETURNS name
  LANGUAGE sql STABLE AS $$
  SELECT name FROM confusables_internal.exempt_column_for(tbl, col) WHERE is_there
$$;
COMMENT ON FUNCTION confusables_internal.exempt_column_of IS 'the exempt column that a column has, or null';
