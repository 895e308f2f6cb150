-- Writes the statements that replace indexes and checks. The new object is built under a temporary name that depends
-- on its definition alone, so a rerun finds it; one last transaction swaps it for the old one.

CREATE TYPE confusables_internal.change AS (build text[], swap text[]);
COMMENT ON TYPE confusables_internal.change IS 'statements that run one by one, and those that then run as one';

CREATE FUNCTION confusables_internal.index_storage(index oid) RETURNS TABLE (options text, tablespace text)
  LANGUAGE sql STABLE ROWS 1 AS $$
  SELECT
    (SELECT string_agg(format('%I = %L', option_name, option_value), ', ') FROM pg_options_to_table(reloptions)),
    (SELECT quote_ident(spcname) FROM pg_tablespace s, pg_database d
      WHERE datname = current_database() AND s.oid = coalesce(nullif(reltablespace, 0), dattablespace)
        AND (reltablespace <> 0 OR (relkind = 'i' AND current_setting('default_tablespace') <> '')))
  FROM pg_class WHERE oid = index
$$;
COMMENT ON FUNCTION confusables_internal.index_storage IS 'the options and tablespace that a successor must name';

CREATE FUNCTION confusables_internal.index_parts(index oid, OUT keys text, OUT predicate text)
  LANGUAGE sql STABLE AS $$
  SELECT
    regexp_replace(
      left(tail, length(tail) - coalesce(length(' WHERE ' || predicate), 0)), ' WITH \([^()]*\)$', ''),
    predicate
  FROM pg_index JOIN pg_class ON oid = indexrelid, pg_get_expr(indpred, indrelid) predicate,
    confusables_internal.tokens(pg_get_indexdef(index)) tokens,
    array_to_string(tokens[array_position(tokens, 'USING '):], '') tail
  WHERE indexrelid = index
$$;
COMMENT ON FUNCTION confusables_internal.index_parts IS
  'an index''s definition from USING to its options, and its WHERE';

CREATE FUNCTION confusables_internal.index_clauses(keys text, predicate text, predecessor oid) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT concat(keys, ' WITH (' || options || ')', ' TABLESPACE ' || tablespace, ' WHERE ' || predicate)
  FROM (SELECT) one LEFT JOIN confusables_internal.index_storage(predecessor) ON true
$$;
COMMENT ON FUNCTION confusables_internal.index_clauses IS 'what follows the table''s name in CREATE INDEX';

CREATE FUNCTION confusables_internal.index_trimmings(index oid) RETURNS text[]
  LANGUAGE sql STABLE AS $$
  SELECT array_remove(ARRAY[
      format('COMMENT ON INDEX %s IS ', index::regclass) || quote_literal(obj_description(index, 'pg_class')),
      CASE WHEN indisclustered THEN format('ALTER TABLE %s CLUSTER ON %I', indrelid::regclass, relname) END,
      CASE WHEN indisreplident THEN
        format('ALTER TABLE %s REPLICA IDENTITY USING INDEX %I', indrelid::regclass, relname) END], NULL)
    || ARRAY(
      SELECT format('ALTER INDEX %s ALTER COLUMN %s SET STATISTICS %s', index::regclass, attnum, attstattarget)
      FROM pg_attribute WHERE attrelid = index AND attstattarget >= 0)
  FROM pg_index JOIN pg_class ON oid = indexrelid WHERE indexrelid = index
$$;
COMMENT ON FUNCTION confusables_internal.index_trimmings IS 'the statements that give a successor what CREATE cannot';

CREATE FUNCTION confusables_internal.build_index_steps(
  online boolean, tbl regclass, index_name name, is_unique boolean, clauses text, purpose text)
  RETURNS text[] LANGUAGE sql STABLE AS $$
  SELECT confusables_internal.announced(online, format('building %s on %s', purpose, tbl))
    || ARRAY(SELECT confusables_internal.drop_index_step(online, qualified) WHERE online OR existing IS NOT NULL)
    || format('CREATE %sINDEX %s%I ON %s %s',
      CASE WHEN is_unique THEN 'UNIQUE ' END, CASE WHEN online THEN 'CONCURRENTLY ' END, index_name, tbl, clauses)
  FROM confusables_internal.beside(tbl, index_name) qualified, to_regclass(qualified) existing
  WHERE NOT EXISTS (SELECT FROM pg_index WHERE (indexrelid, indrelid) = (existing, tbl) AND indisvalid)
$$;
COMMENT ON FUNCTION confusables_internal.build_index_steps IS 'the steps that build an index; null if it is built';

-- Without a predecessor, names are made of the table's, the column's and the suffix.
CREATE FUNCTION confusables_internal.index_change(
  online boolean, tbl regclass, predecessor oid, is_unique boolean, keys text, predicate text,
  col name DEFAULT NULL, suffix text DEFAULT NULL)
  RETURNS confusables_internal.change LANGUAGE plpgsql STABLE AS $$
DECLARE
  result confusables_internal.change := ('{}'::text[], '{}'::text[]);
  attachments text[] := '{}';
  trimmings text[] := '{}';
  part record;
  clauses text;
  temporary_name name;
BEGIN
  FOR part IN
    WITH named AS (
      SELECT t.*, old.oid AS old, coalesce(old.relname, confusables_internal.free_name(t.member, col, suffix)) AS name
      FROM confusables_internal.index_tree(tbl) t
      LEFT JOIN (confusables_internal.table_tree(predecessor) p JOIN pg_index ON indexrelid = p.member
        JOIN pg_class old ON old.oid = indexrelid) ON indrelid = t.member)
    SELECT n.*, confusables_internal.beside(n.member, n.name) AS qualified,
      confusables_internal.beside(above.member, above.name) AS parent_index
    FROM named n LEFT JOIN named above ON above.member = n.parent
    ORDER BY n.depth DESC, n.member::text
  LOOP
    clauses := confusables_internal.index_clauses(keys, predicate, part.old);
    IF part.kind = 'p' THEN
      result.swap := result.swap || format(
        'CREATE %sINDEX %I ON ONLY %s %s', CASE WHEN is_unique THEN 'UNIQUE ' END, part.name, part.member, clauses);
    ELSE
      temporary_name := 'confusables_new_' || confusables_internal.fingerprint(part.name || is_unique || clauses);
      result.build := result.build || confusables_internal.build_index_steps(
        online, part.member, temporary_name, is_unique, clauses, format('the index %I', part.name));
      result.swap := result.swap
        || format('ALTER INDEX %s RENAME TO %I', confusables_internal.beside(part.member, temporary_name), part.name);
    END IF;
    trimmings := trimmings || confusables_internal.index_trimmings(part.old);
    IF part.depth > 0 THEN
      attachments := attachments || format('ALTER INDEX %s ATTACH PARTITION %s', part.parent_index, part.qualified);
    END IF;
  END LOOP;
  -- The last part is the root.
  result.swap := ARRAY(SELECT confusables_internal.drop_index_step(false, part.qualified) WHERE online OR part.old > 0)
    || result.swap || attachments
    || format('CALL confusables_internal.require_valid_index(%L)', part.qualified) || trimmings;
  RETURN result;
END
$$;
COMMENT ON FUNCTION confusables_internal.index_change IS 'creates or replaces an index, on every partition';

CREATE FUNCTION confusables_internal.constraint_comment(constraint_id oid) RETURNS text[]
  LANGUAGE sql STABLE AS $$
  SELECT ARRAY(
    SELECT format('COMMENT ON CONSTRAINT %I ON %s IS %L', conname,
      CASE WHEN contypid = 0 THEN conrelid::regclass::text ELSE 'DOMAIN ' || contypid::regtype END, comment)
    FROM pg_constraint, obj_description(oid, 'pg_constraint') comment WHERE oid = constraint_id AND comment IS NOT NULL)
$$;
COMMENT ON FUNCTION confusables_internal.constraint_comment IS 'the statement that gives a successor its comment';

-- It is on a table or on a domain. `meanwhile` runs once the check holds for new rows, before the old ones are read.
CREATE FUNCTION confusables_internal.check_change(
  online boolean, tbl regclass, domain regtype, predecessor oid, check_name name, definition text,
  validator regrole, meanwhile text[] DEFAULT '{}')
  RETURNS confusables_internal.change LANGUAGE plpgsql STABLE AS $$
DECLARE
  alter_it text := coalesce('ALTER TABLE ' || tbl, 'ALTER DOMAIN ' || domain);
  temporary_name name := 'confusables_next_' || confusables_internal.fingerprint(check_name || definition);
  result confusables_internal.change;
BEGIN
  result.build := confusables_internal.together(online, tbl,
    ARRAY(SELECT format('%s DROP CONSTRAINT IF EXISTS %I', alter_it, temporary_name) WHERE online)
      || format('%s ADD CONSTRAINT %I %s NOT VALID', alter_it, temporary_name, definition)) || meanwhile;
  result.swap := ARRAY(
    SELECT format('%s DROP CONSTRAINT IF EXISTS %I', alter_it, check_name) WHERE online OR predecessor IS NOT NULL);
  IF validator IS NOT NULL THEN
    result.build := result.build
      || confusables_internal.announced(online, format('validating the constraint %I', check_name))
      || confusables_internal.by_owner(validator, format('%s VALIDATE CONSTRAINT %I', alter_it, temporary_name));
    result.swap := format('CALL confusables_internal.require_valid_check(%L, %L, %L)', tbl, domain, temporary_name)
      || result.swap;
  END IF;
  result.swap := result.swap || format('%s RENAME CONSTRAINT %I TO %I', alter_it, temporary_name, check_name)
    || confusables_internal.constraint_comment(predecessor);
  RETURN result;
END
$$;
COMMENT ON FUNCTION confusables_internal.check_change IS
  'creates or replaces a check; without a role to validate it, it stays NOT VALID';

CREATE FUNCTION confusables_internal.is_temporary_name(object_name name) RETURNS boolean
  LANGUAGE sql IMMUTABLE AS $$
  SELECT object_name ~ '^confusables_(new|next|probe)_[0-9a-f]{16}$'
$$;
COMMENT ON FUNCTION confusables_internal.is_temporary_name IS 'whether a plan made this name';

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
      confusables_internal.together(online, conrelid, ARRAY[format('ALTER %s DROP CONSTRAINT IF EXISTS %I',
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
