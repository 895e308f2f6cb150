-- Writes the statements that replace an index. The new one is built under a temporary name that depends on its
-- definition alone, so a rerun finds it; one last transaction swaps it for the old one.

CREATE TYPE confusables_internal.change AS (build text[], swap text[], finish text[]);
COMMENT ON TYPE confusables_internal.change IS
  'statements that run one by one, those that then run as one, and those that follow one by one';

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
  online boolean, tbl regclass, index_name name, is_unique boolean, clauses text, purpose text,
  is_printed boolean DEFAULT false)
  RETURNS text[] LANGUAGE sql STABLE AS $$
  SELECT confusables_internal.announced(online, format('building %s on %s', purpose, tbl))
    || ARRAY(SELECT confusables_internal.drop_index_step(online, qualified) WHERE online OR existing IS NOT NULL)
    || CASE WHEN NOT is_printed THEN ARRAY[creation]
      WHEN NOT online THEN ARRAY[confusables_internal.as_printed(creation)]
      ELSE ARRAY['CALL confusables_internal.leave_path()', creation, 'CALL confusables_internal.return_to_path()'] END
  FROM confusables_internal.beside(tbl, index_name) qualified, to_regclass(qualified) existing,
    format('CREATE %sINDEX %s%I ON %s %s', CASE WHEN is_unique THEN 'UNIQUE ' END,
      CASE WHEN online THEN 'CONCURRENTLY ' END, index_name, tbl, clauses) creation
  WHERE NOT EXISTS (SELECT FROM pg_index WHERE (indexrelid, indrelid) = (existing, tbl) AND indisvalid)
$$;
COMMENT ON FUNCTION confusables_internal.build_index_steps IS 'the steps that build an index; null if it is built';

-- Without a predecessor, names are made of the table's, the column's and the suffix.
CREATE FUNCTION confusables_internal.index_change(
  online boolean, tbl regclass, predecessor oid, is_unique boolean, keys text, predicate text, is_printed boolean,
  col name DEFAULT NULL, suffix text DEFAULT NULL)
  RETURNS confusables_internal.change LANGUAGE plpgsql STABLE AS $$
DECLARE
  result confusables_internal.change := ('{}'::text[], '{}'::text[], '{}'::text[]);
  attachments pg_catalog.text[] := '{}'::text[];
  trimmings pg_catalog.text[] := '{}'::text[];
  owner pg_catalog.regrole := confusables_internal.tree_owner(tbl);
  part pg_catalog.record;
  clauses pg_catalog.text;
  temporary_name pg_catalog.name;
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
      result.swap := result.swap || confusables_internal.as_printed(format(
        'CREATE %sINDEX %I ON ONLY %s %s', CASE WHEN is_unique THEN 'UNIQUE ' END, part.name, part.member, clauses));
    ELSE
      temporary_name := 'confusables_new_' || confusables_internal.fingerprint(part.name || is_unique || clauses);
      result.build := result.build || confusables_internal.build_index_steps(
        online, part.member, temporary_name, is_unique, clauses, format('the index %I', part.name), is_printed);
      result.swap := result.swap
        || format('ALTER INDEX %s RENAME TO %I', confusables_internal.beside(part.member, temporary_name), part.name);
    END IF;
    trimmings := trimmings || confusables_internal.index_trimmings(part.old);
    IF part.depth > 0 THEN
      -- Attaching evaluates what is constant in the index's expressions.
      attachments := attachments || confusables_internal.by_owner(
        owner, format('ALTER INDEX %s ATTACH PARTITION %s', part.parent_index, part.qualified));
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
