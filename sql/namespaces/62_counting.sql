-- Compares the keys with a table's rows, and changes their counts without judging.

CREATE FUNCTION confusables_internal.of_source(source integer) RETURNS jsonpath
  LANGUAGE sql IMMUTABLE AS $$
  SELECT ('$.keyvalue() ? (@.key starts with "' || source || ':")')::jsonpath
$$;
COMMENT ON FUNCTION confusables_internal.of_source IS 'finds the holders of one source';

CREATE FUNCTION confusables_internal.without_source(holders jsonb, source integer) RETURNS jsonb
  LANGUAGE sql IMMUTABLE SET search_path = pg_catalog, pg_temp AS $$
  SELECT holders - ARRAY(SELECT h FROM jsonb_object_keys(holders) h WHERE starts_with(h, source || ':'))
$$;
COMMENT ON FUNCTION confusables_internal.without_source IS 'the holders of a key, less those of one source';

CREATE FUNCTION confusables_internal.without_rows(former jsonb, source integer) RETURNS jsonb
  LANGUAGE sql IMMUTABLE SET search_path = pg_catalog, pg_temp AS $$
  SELECT jsonb_agg(CASE (entry -> 'source')::integer WHEN source THEN entry || '{"row": null}' ELSE entry END)
  FROM jsonb_array_elements(former) entry
$$;
COMMENT ON FUNCTION confusables_internal.without_rows IS 'former names, with those of one source held for no row';

CREATE FUNCTION confusables_internal.added_counts(a jsonb, b jsonb) RETURNS jsonb
  LANGUAGE sql IMMUTABLE SET search_path = pg_catalog, pg_temp AS $$
  SELECT coalesce(jsonb_object_agg(holder, n), '{}')
  FROM jsonb_object_keys(a || b) holder,
    CAST(confusables_internal.count_of(a, holder) + confusables_internal.count_of(b, holder) AS integer) n
  WHERE n <> 0
$$;
COMMENT ON FUNCTION confusables_internal.added_counts IS 'two sets of holders as one';

-- Citus can send this plain query to every shard. Those that build on it then run on the coordinator.
CREATE FUNCTION confusables_internal.key_rows(s anyelement, key_pattern text, having_holder jsonpath)
  RETURNS TABLE (stored_key text, in_scope text[], stored_holders jsonb) LANGUAGE plpgsql STABLE ROWS 100000 AS $$
BEGIN
  RETURN QUERY SELECT key COLLATE "default", scope COLLATE "default", holders FROM keys
  WHERE generation = s.generation AND key LIKE key_pattern AND holders @? having_holder;
END
$$;
COMMENT ON FUNCTION confusables_internal.key_rows IS 'the rows of the key table under some rules';

CREATE FUNCTION confusables_internal.counted_names(ns anyelement, wanted_source integer)
  RETURNS TABLE (name text, scope text[], n integer) LANGUAGE plpgsql STABLE AS $$
DECLARE
  s pg_catalog.record := confusables_internal.rules_in_force(ns);
BEGIN
  RETURN QUERY
    SELECT h.name, k.in_scope, max(h.n)
    FROM confusables_internal.key_rows(s, '%', confusables_internal.of_source(wanted_source)) k,
      confusables_internal.holders_in(k.stored_holders) h
    WHERE h.source = wanted_source GROUP BY 1, 2;
END
$$;
COMMENT ON FUNCTION confusables_internal.counted_names IS 'how many rows of a source hold each name, by the keys';

CREATE FUNCTION confusables_internal.add_counts(s anyelement, source integer, batch confusables_internal.name_batch)
  RETURNS SETOF jsonb LANGUAGE plpgsql AS $$
DECLARE
  k pg_catalog.record;
  emptied pg_catalog.text[];
BEGIN
  -- Most batches share no key, and a plain insert takes less than half the time.
  IF confusables_internal.insert_keys(s, source, batch) THEN
    RETURN QUERY
      SELECT jsonb_build_object(confusables_internal.holder(source, b.name), b.n)
      FROM unnest(batch.names, batch.counts) b (name, n) WHERE b.n > 1;
    RETURN;
  END IF;
  FOR k IN
    WITH written AS (
      INSERT INTO keys AS stored (key, scope, generation, holders)
      SELECT confusables_internal.name_key(b.name, s.version, form, s.tailoring, s.decodes_domains) COLLATE "C",
        b.scope::text[], s.generation, jsonb_object_agg(confusables_internal.holder(source, b.name), b.n)
      FROM unnest(s.forms) form, unnest(batch.names, batch.scopes, batch.counts) b (name, scope, n)
      GROUP BY 1, b.scope
      ON CONFLICT (key, scope, generation)
        DO UPDATE SET holders = confusables_internal.added_counts(stored.holders, excluded.holders)
      RETURNING key, holders)
    SELECT key, holders FROM written WHERE jsonb_path_query_array(holders, '$.*') <> '[1]'
  LOOP
    IF k.holders = '{}' THEN
      emptied := emptied || k.key;
    ELSIF jsonb_path_query_array(k.holders, '$.* ? (@ > 0)') NOT IN ('[]', '[1]') THEN
      RETURN NEXT k.holders;
    END IF;
  END LOOP;
  IF emptied IS NOT NULL THEN
    DELETE FROM keys WHERE key = ANY (emptied) AND holders = '{}' AND former IS NULL;
  END IF;
END
$$;
COMMENT ON FUNCTION confusables_internal.add_counts IS 'counts names unjudged, and returns the holders of shared keys';

CREATE FUNCTION confusables_internal.free_source(ns anyelement, source integer) RETURNS void
  LANGUAGE plpgsql SET enable_seqscan = on AS $$
DECLARE
  its_own pg_catalog.jsonpath := confusables_internal.of_source(source);
BEGIN
  DELETE FROM keys
  WHERE holders @? its_own AND former IS NULL AND confusables_internal.without_source(holders, source) = '{}';
  UPDATE keys SET holders = confusables_internal.without_source(holders, source) WHERE holders @? its_own;
END
$$;
COMMENT ON FUNCTION confusables_internal.free_source IS 'frees every name that a source holds';

CREATE FUNCTION confusables_internal.name_truncated(ns anyelement, source integer, given text, in_scope text[])
  RETURNS boolean LANGUAGE plpgsql AS $$
DECLARE
  s pg_catalog.record;
BEGIN
  FOREACH s IN ARRAY confusables_internal.writing_rules(ns) LOOP
    IF given IS NULL THEN
      -- A plan that is copying these names must wait, and one that is counting them must start again.
      IF source = ANY (s.attaching) OR EXISTS (SELECT FROM settings WHERE stage <> 'in force') THEN
        LOCK TABLE settings IN EXCLUSIVE MODE;
        UPDATE settings SET revision = revision + 1 WHERE source = ANY (attaching);
      END IF;
      PERFORM confusables_internal.free_source(ns, source);
      -- The table may now give the same primary keys to strangers.
      UPDATE keys SET former = confusables_internal.without_rows(former, source) WHERE former IS NOT NULL;
      EXIT;
    END IF;
    PERFORM confusables_internal.leave_key(s, wanted, in_scope, source, given, NULL, source = ANY (s.attaching))
    FROM unnest(confusables_internal.keys_of(s, given)) wanted;
  END LOOP;
  RETURN true;
END
$$;
COMMENT ON FUNCTION confusables_internal.name_truncated IS 'frees a name without a hold, or all of a source''s if null';

-- Writers change a table and its keys together, so this difference stays true however long it takes to make up.
CREATE FUNCTION confusables_internal.differences_sql(a confusables_internal.attachment) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT format($sql$
    SELECT name, scope, sum(n)::integer AS n FROM (
      SELECT name, scope::text COLLATE "C", 1 AS n FROM (%s) named%s) both_sides
    GROUP BY name, scope HAVING sum(n) <> 0 ORDER BY name, scope$sql$,
    confusables_internal.named_rows_sql(a, a.tbl),
    CASE WHEN a.id IS NOT NULL THEN format(' UNION ALL SELECT name COLLATE "C", scope::text COLLATE "C", -n FROM %s()',
      confusables_internal.part_name(a.namespace, a.id, 'names')) END)
$$;
COMMENT ON FUNCTION confusables_internal.differences_sql IS
  'a query for how many more rows have each name than the keys know of';

CREATE FUNCTION confusables_internal.as_table_owner(tbl regclass, query text) RETURNS SETOF text
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on SET jit = off AS $$
DECLARE
  owner regrole := confusables_internal.owner_of(tbl);
  is_forced boolean;
BEGIN
  CALL confusables_internal.require_owner(tbl);
  is_forced := (SELECT relforcerowsecurity FROM pg_class WHERE oid = tbl)
    AND (SELECT confusables_internal.act_as(
      owner, format('SELECT row_security_active(%s::oid)::text', tbl::oid)))::boolean;
  IF is_forced THEN
    EXECUTE format('ALTER TABLE %s NO FORCE ROW LEVEL SECURITY', tbl);
  END IF;
  RETURN QUERY SELECT * FROM confusables_internal.act_as(owner, query);
  IF is_forced THEN
    EXECUTE format('ALTER TABLE %s FORCE ROW LEVEL SECURITY', tbl);
  END IF;
END
$$;
COMMENT ON FUNCTION confusables_internal.as_table_owner IS
  'runs a query as a table''s owner, over all rows; under forced row-level security that locks the table';

CREATE FUNCTION confusables_internal.difference_batches(a confusables_internal.attachment)
  RETURNS SETOF text LANGUAGE sql AS $$
  SELECT confusables_internal.as_table_owner(a.tbl, format($sql$
    SELECT ROW(array_agg(name), array_agg(scope), array_agg(n))::text
    FROM (SELECT *, (row_number() OVER () - 1) / 2000 AS batch FROM (%s) differences) numbered
    GROUP BY batch ORDER BY batch$sql$, confusables_internal.differences_sql(a)))
$$;
COMMENT ON FUNCTION confusables_internal.difference_batches IS 'those differences, each batch the text of a name_batch';
