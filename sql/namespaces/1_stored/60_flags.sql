-- The table `flagged`. An entry lasts for as long as its row has the name. When the row gives the name up, its entries
-- go into the former name, and return to the table if this transaction puts the name back.

-- A flag keeps the names that its table and column had. If they have changed, it may be of any source.
CREATE FUNCTION confusables_internal.source_of_flag(ns anyelement, its_table regclass, its_column name) RETURNS integer
  LANGUAGE plpgsql STABLE AS $$
BEGIN
  RETURN CASE WHEN its_table IS NULL THEN 0
    ELSE (SELECT id FROM confusables_internal.attached_columns(confusables_internal.this_namespace())
      WHERE (tbl, col) = (its_table, its_column)) END;
END
$$;
COMMENT ON FUNCTION confusables_internal.source_of_flag IS 'the source of a flagged row, or null';

CREATE FUNCTION confusables_internal.has_holder(holders jsonb, of_source integer, given text) RETURNS boolean
  LANGUAGE plpgsql IMMUTABLE SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  IF of_source IS NOT NULL THEN
    RETURN confusables_internal.count_of(holders, confusables_internal.holder(of_source, given)) > 0;
  END IF;
  RETURN EXISTS (SELECT FROM confusables_internal.holders_in(holders) WHERE name = given AND n > 0);
END
$$;
COMMENT ON FUNCTION confusables_internal.has_holder IS 'whether a row of a source, or else of any, has a name';

-- Rows without a key share their entries: each takes a copy along, and they end when the last has gone. So do those
-- whose key is no row's any more. `ends` tells the two apart.
CREATE FUNCTION confusables_internal.flags_of_row(s anyelement, source integer, old_row confusables_internal.named_row,
  locks boolean)
  RETURNS TABLE (entry uuid, ends boolean) LANGUAGE plpgsql ROWS 1 AS $$
DECLARE
  its_key pg_catalog.text[] := old_row.id::text[];
  first_key pg_catalog.text := (confusables_internal.keys_of(s, old_row.name))[1];
  k confusables_internal.key_row := confusables_internal.key_row_at(s, first_key, old_row.scope, s.generation, locks,
    skips_crowded => true);
  others_hold pg_catalog.jsonb;
BEGIN
  RETURN QUERY
    SELECT id, true FROM flagged
    WHERE (hashtext(name), hash_array(scope), hash_array(row_key))
        = (hashtext(old_row.name), hash_array(old_row.scope), hash_array(its_key))
      AND (name, scope, row_key) = (old_row.name, old_row.scope, its_key)
      AND coalesce(confusables_internal.source_of_flag(s, table_name, column_name), source) = source;
  IF FOUND THEN
    RETURN;
  END IF;
  others_hold := confusables_internal.one_holder_fewer(
    coalesce(k.holders, (confusables_internal.key_row_at(s, first_key, old_row.scope, s.generation,
      locks => false)).holders),
    confusables_internal.holder(source, old_row.name), false);
  RETURN QUERY
    SELECT id, NOT remains
    FROM flagged, confusables_internal.source_of_flag(s, table_name, column_name) origin,
      confusables_internal.has_holder(others_hold, origin, old_row.name) remains
    WHERE (its_key IS NULL OR NOT confusables_internal.has_holder(others_hold, source, old_row.name))
      AND (hashtext(name), hash_array(scope)) = (hashtext(old_row.name), hash_array(old_row.scope))
      AND (name, scope) = (old_row.name, old_row.scope)
      AND (NOT remains OR (row_key IS NULL AND coalesce(origin, source) = source));
END
$$;
COMMENT ON FUNCTION confusables_internal.flags_of_row IS 'the entries that a row takes along if it gives its name up';

CREATE FUNCTION confusables_internal.leaving_flags(s anyelement, source integer, old_row confusables_internal.named_row,
  deletes boolean) RETURNS jsonb
  LANGUAGE plpgsql AS $$
DECLARE
  own pg_catalog.record;
  flag pg_catalog.jsonb;
  result pg_catalog.jsonb;
BEGIN
  IF s.layout < 3 THEN
    RETURN NULL;
  END IF;
  PERFORM FROM flagged WHERE (hashtext(name), hash_array(scope)) = (hashtext(old_row.name),
    hash_array(old_row.scope)) LIMIT 1;
  IF NOT FOUND THEN
    RETURN NULL;
  END IF;
  FOR own IN SELECT * FROM confusables_internal.flags_of_row(s, source, old_row, locks => deletes) LOOP
    -- A moderator, or forget, may be changing it just now.
    IF deletes AND own.ends THEN
      DELETE FROM flagged f WHERE id = own.entry RETURNING to_jsonb(f) INTO flag;
    ELSE
      SELECT to_jsonb(f) INTO flag FROM flagged f WHERE id = own.entry;
    END IF;
    CONTINUE WHEN NOT FOUND;
    result := coalesce(result, '[]') || (flag - '{name,scope,table_name,column_name,row_key}'::text[]);
  END LOOP;
  RETURN result;
END
$$;
COMMENT ON FUNCTION confusables_internal.leaving_flags IS
  'those entries, for a former name, or null; it can also delete the ones that end';

CREATE FUNCTION confusables_internal.follow_primary_key(ns anyelement, source integer,
  old_row confusables_internal.named_row, new_id text) RETURNS boolean
  LANGUAGE plpgsql AS $$
DECLARE
  old_key pg_catalog.text[] := old_row.id::text[];
BEGIN
  IF (confusables_internal.rules_in_force(ns)).layout > 2 THEN
    UPDATE flagged SET row_key = new_id::text[]
    WHERE (hashtext(name), hash_array(scope), hash_array(row_key))
        = (hashtext(old_row.name), hash_array(old_row.scope), hash_array(old_key))
      AND (name, scope, row_key) = (old_row.name, old_row.scope, old_key)
      AND coalesce(confusables_internal.source_of_flag(ns, table_name, column_name), source) = source;
  END IF;
  RETURN false;
END
$$;
COMMENT ON FUNCTION confusables_internal.follow_primary_key IS 'gives the entries of a row its new primary key';

CREATE FUNCTION confusables_internal.has_only_flagged_holders(s anyelement, k confusables_internal.key_row)
  RETURNS boolean
  LANGUAGE plpgsql AS $$
BEGIN
  IF s.layout < 3 THEN
    RETURN false;
  END IF;
  RETURN NOT EXISTS (
    SELECT FROM confusables_internal.holders_in(k.holders) h WHERE n > 0 GROUP BY h.name HAVING sum(n) > (
      SELECT count(DISTINCT (table_name, column_name, row_key)) FROM flagged f
      WHERE (hashtext(f.name), hash_array(scope)) = (hashtext(h.name), hash_array(k.scope))
        AND (f.name, scope) = (h.name, k.scope) AND code IN ('taken', 'held')));
END
$$;
COMMENT ON FUNCTION confusables_internal.has_only_flagged_holders IS
  'whether every row that has a key is in the queue for a clash';

-- A crowd of look-alikes would flag each other in quadratic number, so a row gets ten entries for each code.
CREATE FUNCTION confusables_internal.add_flags(ns anyelement, r confusables_internal.name_request, flags jsonb)
  RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  its_key pg_catalog.text[] := r.row_id::text[];
BEGIN
  INSERT INTO flagged (name, scope, table_name, column_name, row_key, code, other, likeness, flagged_at, id)
  SELECT r.name, r.scope, c.tbl, c.col, its_key, code, other, likeness, coalesce(flagged_at, now()),
    CASE WHEN f.id IS NULL OR EXISTS (SELECT FROM flagged WHERE id = f.id) THEN gen_random_uuid() ELSE f.id END
  FROM (
    SELECT *, row_number() OVER (PARTITION BY code ORDER BY flagged_at, other) AS place FROM (
      SELECT DISTINCT ON (code, other) code, other, min(likeness) OVER (PARTITION BY code, other) AS likeness,
        flagged_at, id
      FROM jsonb_populate_recordset(NULL::flagged, flags) ORDER BY code, other, flagged_at) reasons) f
  LEFT JOIN confusables_internal.attached_columns(confusables_internal.this_namespace()) c ON c.id = r.source
  -- Rows without a key share their entries.
  WHERE place <= 10 AND (its_key IS NOT NULL OR NOT EXISTS (
    SELECT FROM flagged old
    WHERE (hashtext(old.name), hash_array(old.scope)) = (hashtext(r.name), hash_array(r.scope))
      AND (old.name, old.scope, old.table_name, old.column_name, old.row_key, old.code, old.other)
        IS NOT DISTINCT FROM (r.name, r.scope, c.tbl, c.col, its_key, f.code, f.other)));
END
$$;
COMMENT ON FUNCTION confusables_internal.add_flags IS 'puts a row into the queue, for some reasons';

CREATE FUNCTION confusables_internal.delete_stale_flags(ns anyelement, of_source integer) RETURNS void
  LANGUAGE plpgsql SET enable_seqscan = on AS $$
DECLARE
  s ALIAS FOR ns;
BEGIN
  s := confusables_internal.rules_in_force(ns);
  IF s.layout > 2 THEN
    DELETE FROM flagged f USING (
      SELECT table_name, column_name, confusables_internal.source_of_flag(s, table_name, column_name) AS source
        FROM flagged
      WHERE table_name IS NOT NULL GROUP BY 1, 2) origin
    WHERE (f.table_name, f.column_name) = (origin.table_name, origin.column_name)
      AND coalesce(source, of_source) = of_source
      AND NOT confusables_internal.has_holder((confusables_internal.key_row_at(s,
        (confusables_internal.keys_of(s, name COLLATE "default"))[1], scope COLLATE "default",
        s.generation, locks => false)).holders, source, name);
  END IF;
END
$$;
COMMENT ON FUNCTION confusables_internal.delete_stale_flags IS
  'ends the entries for the names that a source has lost all at once';
