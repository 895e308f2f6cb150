-- Finds the names that imitate a guarded one and are in the namespace all the same.

-- The keys do not say which row has a name. So an entry's excepted row is left out only where the scope tells: when
-- that is the primary key. A merge join would sort some thirty probes for every name.
CREATE FUNCTION confusables_internal.suspect_names(ns anyelement, wanted_reach @extschema@.likeness)
  RETURNS TABLE (name text, scope text[], table_name regclass, column_name name, target text,
    likeness @extschema@.likeness)
  LANGUAGE plpgsql
  SET enable_seqscan = on SET enable_mergejoin = off SET plan_cache_mode = force_custom_plan AS $$
#variable_conflict use_column
DECLARE
  s ALIAS FOR ns;
BEGIN
  s := confusables_internal.rules_in_force(ns);
  RETURN QUERY
    WITH hooks AS MATERIALIZED (
      SELECT id, hook COLLATE "default" FROM guarded,
        unnest(confusables_internal.guard_hooks(name, coalesce(wanted_reach, reach), s.version, s.tailoring,
          s.decodes_domains)) hook),
    candidates AS MATERIALIZED (
      SELECT DISTINCT source, name, scope, part, id FROM (
        SELECT *, unnest(confusables_internal.part_probes(part, s.version, s.tailoring)) AS hook
        FROM (SELECT *, unnest(confusables_internal.guarded_parts(name, s.decodes_domains)) AS part
          FROM confusables_internal.counted_holders(s)) parts
      ) probes JOIN hooks USING (hook)),
    sources AS MATERIALIZED (
      SELECT id AS source, tbl, col, scope = confusables_internal.primary_key(tbl) AS scope_is_key
      FROM confusables_internal.attached_columns(confusables_internal.this_namespace()))
    SELECT c.name, c.scope, tbl, col, g.name COLLATE "default", min(found_likeness)
    FROM candidates c JOIN guarded g USING (id) LEFT JOIN sources USING (source),
      confusables_internal.part_likeness(part, g.name, s.version, s.tailoring, s.decodes_domains) found_likeness
    WHERE found_likeness <= coalesce(wanted_reach, g.reach) AND (g.scope IS NULL OR g.scope[:] = c.scope)
      AND (scope_is_key AND g.except_table = tbl AND g.except_key[:] = c.scope) IS NOT TRUE
    GROUP BY 1, 2, 3, 4, 5 ORDER BY 6, 5, 1, 2;
END
$$;
COMMENT ON FUNCTION confusables_internal.suspect_names IS 'the work of a namespace''s suspects';
