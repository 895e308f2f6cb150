-- The column `former` of the key table, and what taking or giving up a name makes of a key. Nothing here writes, so the
-- questions that an application asks can imagine a write with the functions that carry it out.

CREATE FUNCTION confusables_internal.hold_end(given_up timestamptz, hold interval) RETURNS timestamptz
  LANGUAGE sql IMMUTABLE
  RETURN ((given_up AT TIME ZONE 'UTC') + hold) AT TIME ZONE 'UTC';
COMMENT ON FUNCTION confusables_internal.hold_end IS 'when a hold ends, whatever the session''s time zone';

CREATE FUNCTION confusables_internal.held_until(f confusables_internal.former_name, hold interval) RETURNS timestamptz
  LANGUAGE sql IMMUTABLE
  RETURN least(f.until, confusables_internal.hold_end(f.at, hold));
COMMENT ON FUNCTION confusables_internal.held_until IS 'when a former name is free; a shorter hold counts at once';

CREATE FUNCTION confusables_internal.is_held(f confusables_internal.former_name, hold interval) RETURNS boolean
  LANGUAGE sql
  RETURN clock_timestamp() < confusables_internal.held_until(f, hold);
COMMENT ON FUNCTION confusables_internal.is_held IS 'whether the hold on a former name still lasts';

CREATE FUNCTION confusables_internal.is_same_row(f confusables_internal.former_name,
  r confusables_internal.name_request) RETURNS boolean
  LANGUAGE sql STABLE
  RETURN CASE WHEN f."row" IN (r.row_id, r.old_id) THEN confusables_internal.is_same_table(f.source, r.source)
    ELSE false END;
COMMENT ON FUNCTION confusables_internal.is_same_row IS
  'whether a former name has the primary key of the row that asks';

CREATE FUNCTION confusables_internal.is_its_own(f confusables_internal.former_name, r confusables_internal.name_request)
  RETURNS boolean
  LANGUAGE sql STABLE
  RETURN CASE WHEN starts_with(f."row", '{') THEN confusables_internal.is_same_row(f, r)
    ELSE (f.name = r.old_name AND r.old_scope = r.scope
      AND f.transaction = confusables_internal.this_transaction()) IS TRUE END;
COMMENT ON FUNCTION confusables_internal.is_its_own IS
  'the same; for one without a key, whether the row gives it up just now';

-- Before layout 3 there are no notes, which tell the many apart, and a move to another partition from a new row.
CREATE FUNCTION confusables_internal.may_be_its_own(s anyelement, f confusables_internal.former_name,
  r confusables_internal.name_request) RETURNS boolean
  LANGUAGE plpgsql AS $$
BEGIN
  IF f."row" IS NULL OR confusables_internal.is_its_own(f, r) THEN
    RETURN true;
  ELSIF f."row" = 'none' OR NOT confusables_internal.is_same_table(f.source, r.source) THEN
    RETURN false;
  ELSIF s.layout > 2 THEN
    RETURN f."row" = 'many' AND confusables_internal.has_note(s, 'given up', ROW(f.name, r.scope, r.row_id)::text);
  END IF;
  RETURN f."row" = 'many' OR EXISTS (SELECT FROM pg_class WHERE oid = confusables_internal.table_of(r.source)
    AND relkind = 'p');
END
$$;
COMMENT ON FUNCTION confusables_internal.may_be_its_own IS
  'whether nothing tells the row that asks from the one that gave a name up in this transaction';

CREATE FUNCTION confusables_internal.former_names(stored jsonb) RETURNS confusables_internal.former_name[]
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  result confusables_internal.former_name[] := '{}'::confusables_internal.former_name[];
BEGIN
  -- Otherwise a long value would be fetched from its TOAST table for each element.
  stored := stored || '[]';
  FOR n IN 0..coalesce(jsonb_array_length(stored), 0) - 1 LOOP
    result := result || jsonb_populate_record(NULL::confusables_internal.former_name, '{"n": 1}' || (stored -> n));
  END LOOP;
  RETURN result;
END
$$;
COMMENT ON FUNCTION confusables_internal.former_names IS 'reads the column `former`';

CREATE FUNCTION confusables_internal.stored_former(former confusables_internal.former_name[]) RETURNS jsonb
  LANGUAGE sql STABLE
  RETURN nullif(jsonb_strip_nulls(to_jsonb(former)), '[]');
COMMENT ON FUNCTION confusables_internal.stored_former IS 'writes the column `former`';

-- It is marked IMMUTABLE, as Citus demands of a function that an UPDATE calls on a column.
CREATE FUNCTION confusables_internal.still_held(former jsonb, hold interval, moment timestamptz) RETURNS jsonb
  LANGUAGE sql IMMUTABLE SET search_path = pg_catalog, pg_temp AS $$
  SELECT jsonb_agg(entry) FROM jsonb_array_elements(former) entry,
    jsonb_populate_record(NULL::confusables_internal.former_name, entry) f
  WHERE moment < confusables_internal.held_until(f, hold)
$$;
COMMENT ON FUNCTION confusables_internal.still_held IS 'the column `former` without the names whose hold is over';

-- A held name comes back to its own row alone. Any row may put back one that is not held.
CREATE FUNCTION confusables_internal.given_up_here(s anyelement, k confusables_internal.key_row,
  r confusables_internal.name_request, is_displaced boolean) RETURNS integer
  LANGUAGE plpgsql AS $$
DECLARE
  f confusables_internal.former_name;
  place integer := 0;
  likely integer;
  unheld integer;
BEGIN
  FOREACH f IN ARRAY k.former LOOP
    place := place + 1;
    CONTINUE WHEN (f.name = r.was AND f.n > 0 AND f.displaced = is_displaced
      AND f.transaction = confusables_internal.this_transaction()) IS NOT TRUE;
    IF f."row" = coalesce(r.old_id, r.row_id) AND f.source = r.source THEN
      RETURN place;
    ELSIF confusables_internal.may_be_its_own(s, f, r) THEN
      likely := place;
    ELSIF NOT confusables_internal.is_held(f, s.hold) THEN
      unheld := place;
    END IF;
  END LOOP;
  RETURN coalesce(likely, unheld);
END
$$;
COMMENT ON FUNCTION confusables_internal.given_up_here IS
  'where a key has a name that this transaction gave up, and that a row may put back; or null';

CREATE FUNCTION confusables_internal.returning_name(s anyelement, its_keys confusables_internal.key_row[],
  r confusables_internal.name_request) RETURNS confusables_internal.former_name
  LANGUAGE plpgsql AS $$
DECLARE
  k confusables_internal.key_row;
  place integer;
BEGIN
  FOREACH k IN ARRAY its_keys LOOP
    CONTINUE WHEN cardinality(k.former) = 0;
    place := coalesce(confusables_internal.given_up_here(s, k, r, false),
      confusables_internal.given_up_here(s, k, r, true));
    IF place IS NOT NULL THEN
      RETURN k.former[place];
    END IF;
  END LOOP;
  RETURN NULL;
END
$$;
COMMENT ON FUNCTION confusables_internal.returning_name IS
  'the first such former name in some keys, displaced or not; or null';

-- A user's trigger or function can rename a new row before ours fires. We then hear of the renaming before the insert.
CREATE FUNCTION confusables_internal.given_up_early(k confusables_internal.key_row, r confusables_internal.name_request)
  RETURNS integer
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  f confusables_internal.former_name;
  place integer := 0;
BEGIN
  FOREACH f IN ARRAY k.former LOOP
    place := place + 1;
    IF f.n < 0 AND f.name = r.name AND f.source = r.source AND f.transaction = confusables_internal.this_transaction()
    THEN
      RETURN place;
    END IF;
  END LOOP;
  RETURN NULL;
END
$$;
COMMENT ON FUNCTION confusables_internal.given_up_early IS
  'where a key says that the row no longer has the name it asks for, or null';

CREATE FUNCTION confusables_internal.one_row_fewer(former confusables_internal.former_name[], place integer)
  RETURNS confusables_internal.former_name[]
  LANGUAGE plpgsql IMMUTABLE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  f confusables_internal.former_name := former[place];
BEGIN
  IF place IS NULL THEN
    RETURN former;
  END IF;
  f.n := f.n - sign(f.n)::integer;
  RETURN former[:place - 1] || CASE WHEN f.n <> 0 THEN ARRAY[f] END || former[place + 1:];
END
$$;
COMMENT ON FUNCTION confusables_internal.one_row_fewer IS 'former names, after one of their rows has come back';

CREATE FUNCTION confusables_internal.after_taking(s anyelement, k confusables_internal.key_row,
  r confusables_internal.name_request, is_flagged boolean) RETURNS confusables_internal.key_row
  LANGUAGE plpgsql AS $$
DECLARE
  holder pg_catalog.text := confusables_internal.holder(r.source, r.name);
  leaves_way_back boolean := CASE WHEN is_flagged THEN confusables_internal.has_only_flagged_holders(s, k) END;
  early integer := CASE WHEN cardinality(k.former) > 0 THEN confusables_internal.given_up_early(k, r) END;
  returning_one integer;
  f confusables_internal.former_name;
  kept confusables_internal.former_name[] := '{}'::confusables_internal.former_name[];
BEGIN
  IF early IS NULL THEN
    k.holders := confusables_internal.recounted(k.holders, holder,
      confusables_internal.count_of(k.holders, holder) + 1);
  END IF;
  IF cardinality(k.former) = 0 THEN
    RETURN k;
  END IF;
  returning_one := coalesce(early, confusables_internal.given_up_here(s, k, r, false));
  IF returning_one IS NOT NULL THEN
    k.former := confusables_internal.one_row_fewer(k.former, returning_one);
    RETURN k;
  END IF;
  FOREACH f IN ARRAY confusables_internal.one_row_fewer(k.former,
    confusables_internal.given_up_here(s, k, r, true)) LOOP
    f.displaced := true;
    f.overridden := nullif(is_flagged AND (leaves_way_back OR f.overridden), false);
    IF f.transaction = confusables_internal.this_transaction()
      OR (confusables_internal.is_held(f, s.hold) AND NOT confusables_internal.is_its_own(f, r)) THEN
      kept := kept || f;
    END IF;
  END LOOP;
  k.former := kept;
  RETURN k;
END
$$;
COMMENT ON FUNCTION confusables_internal.after_taking IS 'a key, once a row has taken it';

CREATE FUNCTION confusables_internal.new_former_name(
  source integer, old_row confusables_internal.named_row, moment timestamptz, hold interval, flags jsonb)
  RETURNS confusables_internal.former_name LANGUAGE sql STABLE
  RETURN ROW((old_row).name, source, (old_row).id, moment, confusables_internal.hold_end(moment, hold),
    confusables_internal.this_transaction(), false, 1, NULL,
    nullif(flags @> '[{"code": "taken"}]' OR flags @> '[{"code": "held"}]', false),
      flags, NULL)::confusables_internal.former_name;
COMMENT ON FUNCTION confusables_internal.new_former_name IS 'the former name of a row that gives its name up';

CREATE FUNCTION confusables_internal.as_uncounted(f confusables_internal.former_name)
  RETURNS confusables_internal.former_name
  LANGUAGE sql STABLE
  RETURN jsonb_populate_record(f, jsonb_build_object('n', -1, 'until', f.at));
COMMENT ON FUNCTION confusables_internal.as_uncounted IS
  'a former name that our trigger may have yet to hear of: see given_up_early';

-- Without its flags it must not come back unjudged.
CREATE FUNCTION confusables_internal.without_flags(f confusables_internal.former_name)
  RETURNS confusables_internal.former_name
  LANGUAGE sql STABLE
  RETURN CASE WHEN f.flags IS NULL THEN f ELSE jsonb_populate_record(f, '{"flags": null, "transaction": null}') END;
COMMENT ON FUNCTION confusables_internal.without_flags IS 'a former name as it outlasts its transaction';

-- Many rows can share a grandfathered name. Only four are remembered one by one, and the rest as a number, so that the
-- key does not grow with them. Four more may keep their flags.
CREATE FUNCTION confusables_internal.with_former(
  former confusables_internal.former_name[], added confusables_internal.former_name, hold interval)
  RETURNS confusables_internal.former_name[] LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  f confusables_internal.former_name;
  other_rows integer := 0;
  kept confusables_internal.former_name[] := '{}'::confusables_internal.former_name[];
BEGIN
  FOREACH f IN ARRAY former LOOP
    IF f.name = added.name AND f."row" <> added."row" AND (added.flags IS NULL OR f.flags IS NOT NULL)
      AND (f.transaction = added.transaction OR confusables_internal.is_held(f, hold))
    THEN
      other_rows := other_rows + 1;
    END IF;
  END LOOP;
  IF other_rows >= 4 THEN
    added."row" := CASE WHEN added.flags IS NULL THEN 'many' ELSE 'none' END;
    added := confusables_internal.without_flags(added);
  END IF;
  FOREACH f IN ARRAY former LOOP
    IF (f.name, f.source, f."row", f.n > 0) IS NOT DISTINCT FROM (added.name, added.source, added."row", added.n > 0)
    THEN
      added.n := added.n + CASE WHEN f.transaction = added.transaction AND NOT f.displaced AND f.moved IS NULL
        THEN f.n ELSE 0 END;
      added.flags := coalesce(added.flags, CASE WHEN f.transaction = added.transaction THEN f.flags END);
    ELSIF f.transaction = confusables_internal.this_transaction() OR confusables_internal.is_held(f, hold) THEN
      kept := kept || f;
    END IF;
  END LOOP;
  RETURN kept || added;
END
$$;
COMMENT ON FUNCTION confusables_internal.with_former IS
  'former names with one more, and without those that no longer matter';

-- While a table is being attached, a name that is given up before it was counted `may_owe`: it stands at -1.
CREATE FUNCTION confusables_internal.one_holder_fewer(holders jsonb, holder text, may_owe boolean) RETURNS jsonb
  LANGUAGE sql STABLE
  RETURN CASE WHEN may_owe OR confusables_internal.count_of(holders, holder) > 0
    THEN confusables_internal.recounted(holders, holder, confusables_internal.count_of(holders, holder) - 1)
    ELSE holders END;
COMMENT ON FUNCTION confusables_internal.one_holder_fewer IS 'the holders of a key, once a row has left it';

CREATE FUNCTION confusables_internal.after_giving_up(
  k confusables_internal.key_row, f confusables_internal.former_name, hold interval, may_owe boolean)
  RETURNS confusables_internal.key_row LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  IF f.n > 0 THEN
    k.holders := confusables_internal.one_holder_fewer(k.holders, confusables_internal.holder(f.source, f.name),
      may_owe);
  END IF;
  k.former := confusables_internal.with_former(k.former, f, hold);
  RETURN k;
END
$$;
COMMENT ON FUNCTION confusables_internal.after_giving_up IS 'a key, once a row has given it up';
