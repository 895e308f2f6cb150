-- Finishes or removes what an interrupted plan has left.

CREATE FUNCTION confusables_internal.is_temporary_name(object_name name) RETURNS boolean
  LANGUAGE sql IMMUTABLE AS $$
  SELECT object_name ~ '^confusables_(new|next|probe)_[0-9a-f]{16}$'
$$;
COMMENT ON FUNCTION confusables_internal.is_temporary_name IS 'whether a plan made this name';

CREATE FUNCTION confusables_internal.vouched_checks() RETURNS TABLE (stand_in oid, id oid, tbl regclass, name name)
  LANGUAGE sql STABLE ROWS 1 AS $$
  SELECT s.oid, c.oid, conrelid, c.conname FROM pg_constraint s JOIN pg_constraint c USING (conrelid)
  WHERE conrelid > 0 AND s.convalidated AND NOT c.convalidated AND confusables_internal.is_temporary_name(s.conname)
    AND pg_get_constraintdef(c.oid) = pg_get_constraintdef(s.oid) || ' NOT VALID'
$$;
COMMENT ON FUNCTION confusables_internal.vouched_checks IS 'the checks that a plan has added and was about to validate';

-- A null table or column stands for all of them.
CREATE FUNCTION confusables_internal.leftover_steps(online boolean, tbl regclass, col name, steps text[]) RETURNS text[]
  LANGUAGE sql STABLE AS $$
  WITH leftover AS (
    SELECT 'pg_class'::regclass AS catalog, indexrelid AS id, indrelid AS place, relowner AS owner,
      ARRAY[confusables_internal.drop_index_step(online, indexrelid::regclass::text)] AS removal
    FROM pg_index JOIN pg_class ON oid = indexrelid
    WHERE confusables_internal.is_temporary_name(relname) AND strpos(array_to_string(steps, ' '), relname) = 0
    UNION ALL
    SELECT 'pg_constraint', c.oid, conrelid, coalesce(typowner, confusables_internal.owner_of(conrelid)),
      ARRAY(
        SELECT confusables_internal.by_owner(confusables_internal.tree_owner(v.tbl),
          format('ALTER TABLE %s VALIDATE CONSTRAINT %I', v.tbl, v.name))
        FROM confusables_internal.vouched_checks() v WHERE stand_in = c.oid)
        || confusables_internal.together(online, conrelid, ARRAY[format('ALTER %s DROP CONSTRAINT IF EXISTS %I',
          coalesce('DOMAIN ' || t.oid::regtype, 'TABLE ' || conrelid::regclass), conname)])
    FROM pg_constraint c LEFT JOIN pg_type t ON t.oid = contypid
    WHERE confusables_internal.is_temporary_name(conname) AND coninhcount = 0
      AND NOT (online AND strpos(array_to_string(steps, ' '), conname) > 0))
  SELECT ARRAY(
    SELECT unnest(removal) FROM leftover
    WHERE pg_has_role(owner, 'USAGE')
      AND (tbl IS NULL OR place IN (SELECT member FROM confusables_internal.table_tree(tbl)))
      AND (col IS NULL OR confusables_internal.depends_on_column(catalog, id, place, col))
    ORDER BY id)
$$;
COMMENT ON FUNCTION confusables_internal.leftover_steps IS
  'the steps that drop what an interrupted plan has left and these steps do not use';
