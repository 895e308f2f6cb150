-- Tells a whole protection from a broken one. Each part's comment lists the others, so that their loss can be seen.

CREATE FUNCTION confusables_internal.parts(tbl regclass, col name) RETURNS TABLE (part text, object text, comment text)
  LANGUAGE sql STABLE ROWS 3 AS $$
  SELECT form, format('INDEX %s', index), obj_description(index, 'pg_class')
  FROM confusables_internal.protection_indexes(tbl) i WHERE i.col = parts.col AND is_unique
  UNION ALL
  SELECT 'check', format('CONSTRAINT %I ON %s', name, tbl), obj_description(id, 'pg_constraint')
  FROM confusables_internal.protection_check(tbl, col)
$$;
COMMENT ON FUNCTION confusables_internal.parts IS 'the unique indexes and the check of a column';

CREATE FUNCTION confusables_internal.labelling(tbl regclass, col name) RETURNS SETOF text
  LANGUAGE sql STABLE AS $$
  WITH parts AS (SELECT * FROM confusables_internal.parts(tbl, col))
  SELECT format('COMMENT ON %s IS %L', object, label)
  FROM parts, (
    SELECT 'pg_confusables: one of the parts ' || string_agg(part, ', ' ORDER BY part COLLATE "C") AS label
    FROM parts) whole
  WHERE comment IS NULL OR comment <> label AND confusables_internal.labelled_parts(comment) IS NOT NULL
$$;
COMMENT ON FUNCTION confusables_internal.labelling IS 'the statements that bring those comments up to date';

CREATE PROCEDURE confusables_internal.label_parts(tbl regclass, col name)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on
  SET quote_all_identifiers = off SET jit = off AS $$
DECLARE
  statement text;
BEGIN
  FOR statement IN SELECT confusables_internal.labelling(tbl, col) LOOP
    EXECUTE statement;
  END LOOP;
END
$$;
COMMENT ON PROCEDURE confusables_internal.label_parts IS 'records the parts, except where a user has written a comment';

CREATE FUNCTION confusables_internal.protection_faults(tbl regclass, col name) RETURNS SETOF text
  LANGUAGE sql STABLE AS $$
  WITH parts AS (SELECT * FROM confusables_internal.parts(tbl, col)),
  indexes AS (SELECT * FROM confusables_internal.protection_indexes(tbl) i WHERE i.col = protection_faults.col),
  whole AS (SELECT p, p.* FROM confusables_internal.protections(tbl) p WHERE p.col = protection_faults.col)
  SELECT 'its unique indexes are gone' WHERE NOT EXISTS (SELECT FROM whole)
  UNION
  SELECT CASE WHEN part = 'check' THEN 'its check is gone' ELSE format('its %s index is gone', part) END FROM (
    SELECT unnest(confusables_internal.labelled_parts(comment)) AS part FROM parts
    UNION SELECT form FROM indexes
    EXCEPT SELECT part FROM parts) missing
  WHERE part = 'check' OR EXISTS (SELECT FROM whole)
  UNION
  SELECT format('its %s index of exempt rows is gone', form) FROM indexes
  WHERE exempt_column IS NOT NULL GROUP BY form HAVING bool_and(is_unique)
  UNION
  SELECT format('the index %s is not valid', index) FROM indexes WHERE NOT is_valid
  UNION
  SELECT 'its check is not validated' FROM confusables_internal.protection_check(tbl, col) WHERE NOT is_valid
  UNION
  SELECT 'its reserved names belong to a former owner' FROM confusables_internal.protection_check(tbl, col)
  WHERE confusables_internal.is_anothers_list(list, tbl)
  UNION
  SELECT 'the triggers that guard its exempt rows are missing or disabled' FROM whole
  WHERE exempt_column IS NOT NULL AND NOT confusables_internal.is_guarded(p)
  UNION
  SELECT 'its indexes do not decode xn-- labels' FROM whole
  WHERE confusables_internal.decodes_domains(policy) AND NOT decodes
  ORDER BY 1
$$;
COMMENT ON FUNCTION confusables_internal.protection_faults IS 'what is wrong with the protection of a column';

CREATE FUNCTION confusables_internal.broken_protections() RETURNS TABLE (tbl regclass, col name, advice text)
  LANGUAGE sql STABLE ROWS 2 AS $$
  WITH traces AS (
    SELECT tbl, col FROM confusables_internal.protection_indexes(NULL)
    UNION
    SELECT tbl, col FROM confusables_internal.name_checks(NULL) WHERE NOT confusables_internal.is_temporary_name(name)
    UNION
    SELECT tgrelid, attname FROM pg_trigger JOIN pg_attribute ON attrelid = tgrelid
    WHERE tgfoid = 'confusables_internal.track_exemptions'::regproc AND tgname = attname || '_confusables_exempt'),
  -- Dropping the exempt column takes everything else with it, and with that the name of the protected column.
  guards_alone AS (
    SELECT tgrelid::regclass, NULL::name FROM pg_trigger
    WHERE tgfoid = 'confusables_internal.guard_exemptions'::regproc AND tgrelid NOT IN (SELECT tbl FROM traces))
  SELECT tbl, col,
    format('broken: %s; call confusables_protect again with all of its arguments', string_agg(fault, ', '))
  FROM (TABLE traces UNION TABLE guards_alone) marked JOIN pg_class ON oid = tbl,
    confusables_internal.protection_faults(tbl, col) fault
  WHERE NOT relispartition AND NOT pg_is_other_temp_schema(relnamespace)
  GROUP BY tbl, col
$$;
COMMENT ON FUNCTION confusables_internal.broken_protections IS 'the columns that have some of a protection''s parts';
