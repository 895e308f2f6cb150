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

-- Where a row has no key, or has changed it, its flags end when the last row gives that name up.
CREATE FUNCTION confusables_internal.leaving_flags(s anyelement, source integer, old_row confusables_internal.named_row)
  RETURNS jsonb
  LANGUAGE plpgsql AS $$
DECLARE
  its_key pg_catalog.text[] := old_row.id::text[];
  example pg_catalog.uuid;
  own pg_catalog.uuid[];
  others_hold pg_catalog.jsonb;
BEGIN
  IF s.layout < 3 THEN
    RETURN NULL;
  END IF;
  SELECT id INTO example FROM flagged
    WHERE (hashtext(name), hash_array(scope)) = (hashtext(old_row.name), hash_array(old_row.scope));
  IF NOT FOUND THEN
    RETURN NULL;
  END IF;
  own := ARRAY(
    SELECT id FROM flagged
    WHERE (hashtext(name), hash_array(scope), hash_array(row_key))
        = (hashtext(old_row.name), hash_array(old_row.scope), hash_array(its_key))
      AND (name, scope, row_key) = (old_row.name, old_row.scope, its_key)
      AND coalesce(confusables_internal.source_of_flag(s, table_name, column_name), source) = source);
  IF own = '{}' THEN
    others_hold := confusables_internal.one_holder_fewer(
      (confusables_internal.key_row_at(s, (confusables_internal.keys_of(s, old_row.name))[1], old_row.scope,
        s.generation, locks => false)).holders,
      confusables_internal.holder(source, old_row.name), false);
    own := ARRAY(
      SELECT id FROM flagged
      WHERE NOT confusables_internal.has_holder(others_hold, source, old_row.name)
        AND (hashtext(name), hash_array(scope)) = (hashtext(old_row.name), hash_array(old_row.scope))
        AND (name, scope) = (old_row.name, old_row.scope)
        AND NOT confusables_internal.has_holder(others_hold,
          confusables_internal.source_of_flag(s, table_name, column_name), old_row.name));
  END IF;
  RETURN (
    SELECT jsonb_agg(jsonb_build_object('id', id, 'code', code, 'other', other, 'likeness', likeness, 'flagged_at',
      flagged_at))
    FROM flagged WHERE id = ANY (own));
END
$$;
COMMENT ON FUNCTION confusables_internal.leaving_flags IS
  'the entries that end if a row gives its name up; null for none';

CREATE FUNCTION confusables_internal.end_flags(s anyelement, source integer, old_row confusables_internal.named_row)
  RETURNS jsonb
  LANGUAGE plpgsql AS $$
DECLARE
  flags pg_catalog.jsonb := confusables_internal.leaving_flags(s, source, old_row);
BEGIN
  IF flags IS NOT NULL THEN
    DELETE FROM flagged WHERE id = ANY (ARRAY(SELECT (flag ->> 'id')::uuid FROM jsonb_array_elements(flags) flag));
  END IF;
  RETURN flags;
END
$$;
COMMENT ON FUNCTION confusables_internal.end_flags IS 'deletes those entries, and returns them';

-- A crowd of look-alikes would flag each other in quadratic number, so a row gets ten entries for each code.
CREATE FUNCTION confusables_internal.add_flags(ns anyelement, r confusables_internal.name_request, flags jsonb)
  RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  its_key pg_catalog.text[] := r.row_id::text[];
BEGIN
  INSERT INTO flagged (name, scope, table_name, column_name, row_key, code, other, likeness, flagged_at, id)
  SELECT r.name, r.scope, c.tbl, c.col, its_key, code, other, likeness, coalesce(flagged_at, now()),
    coalesce(f.id, gen_random_uuid())
  FROM (
    SELECT *, row_number() OVER (PARTITION BY code ORDER BY flagged_at, other) AS place FROM (
      SELECT DISTINCT ON (code, other) code, other, likeness, flagged_at, id
      FROM jsonb_populate_recordset(NULL::flagged, flags) ORDER BY code, other, flagged_at, likeness) reasons) f
  LEFT JOIN confusables_internal.attached_columns(confusables_internal.this_namespace()) c ON c.id = r.source
  -- Rows without a key share their entries.
  WHERE place <= 10 AND (its_key IS NOT NULL OR NOT EXISTS (
    SELECT FROM flagged old
    WHERE (hashtext(old.name), hash_array(old.scope)) = (hashtext(r.name), hash_array(r.scope))
      AND (old.name, old.scope, old.table_name, old.column_name, old.row_key, old.code, old.other)
        IS NOT DISTINCT FROM (r.name, r.scope, c.tbl, c.col, its_key, f.code, f.other)))
  ON CONFLICT (id) DO NOTHING;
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
