-- Takes many new names at once.

CREATE TYPE confusables_internal.name_batch AS (names text[], scopes text[], counts integer[]);
COMMENT ON TYPE confusables_internal.name_batch IS 'names, each with its scope as text and a change of its count';

CREATE FUNCTION confusables_internal.insert_keys(s anyelement, source integer, batch confusables_internal.name_batch)
  RETURNS boolean LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO keys
  SELECT confusables_internal.name_key(b.name, s.version, form, s.tailoring, s.decodes_domains), b.scope::text[],
    s.generation, jsonb_build_object(confusables_internal.holder(source, b.name), b.n)
  FROM unnest(s.forms) form, unnest(batch.names, batch.scopes, batch.counts) b (name, scope, n);
  RETURN true;
-- Citus passes a shard's violation on as the latter.
EXCEPTION WHEN unique_violation OR internal_error THEN
  RETURN false;
END
$$;
COMMENT ON FUNCTION confusables_internal.insert_keys IS 'inserts the keys of some names if all are new, and else none';

CREATE FUNCTION confusables_internal.refused_among(s anyelement, names text[]) RETURNS SETOF text
  LANGUAGE plpgsql STABLE SET enable_seqscan = on AS $$
DECLARE
  has_reserved boolean := EXISTS (SELECT FROM reserved_keys);
BEGIN
  RETURN QUERY
    SELECT given FROM unnest(names) given WHERE NOT confusables_internal.obeys(given, s.version, s.policy)
    UNION
    SELECT given FROM (
      SELECT given, confusables_internal.name_key(given, s.version, 'caseless', s.tailoring, s.decodes_domains)
      FROM unnest(names) given
      UNION ALL
      SELECT given, confusables_internal.name_key(given, s.version, 'loose', s.tailoring, s.decodes_domains)
      FROM unnest(names) given) own (given, shape)
    WHERE has_reserved AND shape IN (SELECT key FROM reserved_keys WHERE generation = s.generation);
END
$$;
COMMENT ON FUNCTION confusables_internal.refused_among IS 'those of some names that break the policy or are reserved';

CREATE FUNCTION confusables_internal.take_unused_names(
  ns anyelement, source integer, batch confusables_internal.name_batch)
  RETURNS boolean LANGUAGE plpgsql AS $$
DECLARE
  s pg_catalog.record := (confusables_internal.writing_rules(ns))[1];
BEGIN
  IF EXISTS (SELECT FROM settings WHERE stage <> 'in force')
    OR EXISTS (SELECT FROM permitted WHERE name = ANY (batch.names))
    OR EXISTS (SELECT FROM confusables_internal.refused_among(s, batch.names))
  THEN
    RETURN false;
  END IF;
  RETURN confusables_internal.insert_keys(s, source, batch);
END
$$;
COMMENT ON FUNCTION confusables_internal.take_unused_names IS 'take_unused_name, for all of some names or for none';

-- The triggers call this at READ COMMITTED only. If anything about them is unusual, the rows are taken one by one.
CREATE FUNCTION confusables_internal.rows_inserted(ns anyelement, source integer, new_rows text[]) RETURNS boolean
  LANGUAGE plpgsql AS $$
DECLARE
  new_row pg_catalog.text[];
  names pg_catalog.text[];
  scopes pg_catalog.text[];
BEGIN
  IF array_length(new_rows, 1) >= 20 THEN
    FOREACH new_row SLICE 1 IN ARRAY new_rows LOOP
      names := array_append(names, new_row[1]);
      scopes := array_append(scopes, new_row[3:]::text);
    END LOOP;
    IF confusables_internal.take_unused_names(ns, source, ROW(names, scopes, array_fill(1, ARRAY[cardinality(names)])))
    THEN
      RETURN true;
    END IF;
  END IF;
  FOREACH new_row SLICE 1 IN ARRAY new_rows LOOP
    CONTINUE WHEN confusables_internal.take_unused_name(ns, source, new_row[1], new_row[3:]);
    PERFORM confusables_internal.take_name(
      ns, confusables_internal.writing_rules(ns), source, new_row[1], new_row[3:], new_row[2], new_row[1]);
  END LOOP;
  RETURN true;
END
$$;
COMMENT ON FUNCTION confusables_internal.rows_inserted IS
  'follows new rows of an attached table, given in two dimensions';
