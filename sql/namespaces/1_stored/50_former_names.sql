-- The column `former` of the key table, and what taking or giving up a name makes of a key. Nothing here writes, so the
-- questions that an application asks can imagine a write with the functions that carry it out.

-- The number alone could come again in a copy of the database. A mark is only stored once the number is assigned.
CREATE FUNCTION confusables_internal.this_transaction() RETURNS text
  LANGUAGE sql STABLE
  RETURN concat(pg_current_xact_id_if_assigned(), '@', extract(epoch FROM now()));
COMMENT ON FUNCTION confusables_internal.this_transaction IS 'a mark of this transaction';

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

CREATE FUNCTION confusables_internal.is_its_own(f confusables_internal.former_name, r confusables_internal.name_request)
  RETURNS boolean
  LANGUAGE sql STABLE
  RETURN CASE WHEN f.name = r.old_name AND f.transaction = confusables_internal.this_transaction() THEN true
    WHEN f."row" = r.row_id THEN confusables_internal.is_same_table(f.source, r.source) ELSE false END;
COMMENT ON FUNCTION confusables_internal.is_its_own IS 'whether a former name is that of the row that asks';

CREATE FUNCTION confusables_internal.former_names(stored jsonb) RETURNS confusables_internal.former_name[]
  LANGUAGE plpgsql STABLE AS $$
DECLARE
  result confusables_internal.former_name[] := '{}'::confusables_internal.former_name[];
BEGIN
  FOR n IN 0..coalesce(jsonb_array_length(stored), 0) - 1 LOOP
    result := result || jsonb_populate_record(NULL::confusables_internal.former_name, '{"n": 1}' || (stored -> n));
  END LOOP;
  RETURN result;
END
$$;
COMMENT ON FUNCTION confusables_internal.former_names IS 'reads the column `former`';

CREATE FUNCTION confusables_internal.stored_former(former confusables_internal.former_name[]) RETURNS jsonb
  LANGUAGE sql STABLE
  RETURN nullif(to_jsonb(former), '[]');
COMMENT ON FUNCTION confusables_internal.stored_former IS 'writes the column `former`';

-- It is marked IMMUTABLE, as Citus demands of a function that an UPDATE calls on a column.
CREATE FUNCTION confusables_internal.still_held(former jsonb, hold interval, moment timestamptz) RETURNS jsonb
  LANGUAGE sql IMMUTABLE SET search_path = pg_catalog, pg_temp AS $$
  SELECT jsonb_agg(entry) FROM jsonb_array_elements(former) entry,
    jsonb_populate_record(NULL::confusables_internal.former_name, entry) f
  WHERE moment < confusables_internal.held_until(f, hold)
$$;
COMMENT ON FUNCTION confusables_internal.still_held IS 'the column `former` without the names whose hold is over';

CREATE FUNCTION confusables_internal.given_up_here(k confusables_internal.key_row, given text, is_displaced boolean)
  RETURNS integer
  LANGUAGE plpgsql STABLE AS $$
DECLARE
  f confusables_internal.former_name;
BEGIN
  FOR place IN 1..cardinality(k.former) LOOP
    f := k.former[place];
    IF f.name = given AND f.n > 0 AND f.displaced = is_displaced
      AND f.transaction = confusables_internal.this_transaction() THEN
      RETURN place;
    END IF;
  END LOOP;
  RETURN NULL;
END
$$;
COMMENT ON FUNCTION confusables_internal.given_up_here IS
  'where a name that this transaction gave up stands in a key, or null';

-- A user's trigger or function can rename a new row before ours fires. We then hear of the renaming before the insert.
CREATE FUNCTION confusables_internal.given_up_early(k confusables_internal.key_row, r confusables_internal.name_request)
  RETURNS integer
  LANGUAGE plpgsql STABLE AS $$
DECLARE
  f confusables_internal.former_name;
BEGIN
  FOR place IN 1..cardinality(k.former) LOOP
    f := k.former[place];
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
  LANGUAGE plpgsql IMMUTABLE AS $$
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

CREATE FUNCTION confusables_internal.after_taking(
  k confusables_internal.key_row, r confusables_internal.name_request, hold interval)
    RETURNS confusables_internal.key_row
  LANGUAGE plpgsql AS $$
DECLARE
  holder pg_catalog.text := confusables_internal.holder(r.source, r.name);
  early integer := confusables_internal.given_up_early(k, r);
  returning_one integer := confusables_internal.given_up_here(k, r.was, false);
  f confusables_internal.former_name;
  kept confusables_internal.former_name[] := '{}'::confusables_internal.former_name[];
BEGIN
  IF early IS NULL THEN
    k.holders := confusables_internal.recounted(k.holders, holder,
      confusables_internal.count_of(k.holders, holder) + 1);
  END IF;
  IF coalesce(early, returning_one) IS NOT NULL THEN
    k.former := confusables_internal.one_row_fewer(k.former, coalesce(early, returning_one));
    RETURN k;
  END IF;
  FOREACH f IN ARRAY confusables_internal.one_row_fewer(k.former, confusables_internal.given_up_here(k, r.was, true))
  LOOP
    f.displaced := true;
    IF f.transaction = confusables_internal.this_transaction()
      OR (confusables_internal.is_held(f, hold) AND NOT confusables_internal.is_its_own(f, r)) THEN
      kept := kept || f;
    END IF;
  END LOOP;
  k.former := kept;
  RETURN k;
END
$$;
COMMENT ON FUNCTION confusables_internal.after_taking IS 'a key, once a row has taken it';

CREATE FUNCTION confusables_internal.new_former_name(source integer, leaving confusables_internal.named_row,
  hold interval)
  RETURNS confusables_internal.former_name
  LANGUAGE plpgsql AS $$
DECLARE
  moment pg_catalog.timestamptz := clock_timestamp();
BEGIN
  RETURN ROW(leaving.name, source, CASE WHEN hold > '0'
    THEN leaving.id END, moment, confusables_internal.hold_end(moment, hold),
    confusables_internal.this_transaction(), false, 1)::confusables_internal.former_name;
END
$$;
COMMENT ON FUNCTION confusables_internal.new_former_name IS 'the former name of a row that gives its name up now';

-- Many rows can share a grandfathered name. Only four are remembered one by one, and the rest as a number, so that the
-- key does not grow with them.
CREATE FUNCTION confusables_internal.with_former(
  former confusables_internal.former_name[], added confusables_internal.former_name, hold interval)
  RETURNS confusables_internal.former_name[] LANGUAGE plpgsql AS $$
DECLARE
  f confusables_internal.former_name;
  other_rows integer := 0;
  kept confusables_internal.former_name[] := '{}'::confusables_internal.former_name[];
BEGIN
  FOREACH f IN ARRAY former LOOP
    IF f.name = added.name AND f."row" <> added."row" AND confusables_internal.is_held(f, hold) THEN
      other_rows := other_rows + 1;
    END IF;
  END LOOP;
  IF other_rows >= 4 THEN
    added."row" := NULL;
  END IF;
  FOREACH f IN ARRAY former LOOP
    IF (f.name, f.source, f."row", f.n > 0) IS NOT DISTINCT FROM (added.name, added.source, added."row", added.n > 0)
    THEN
      added.n := added.n + CASE WHEN f.transaction = added.transaction AND NOT f.displaced THEN f.n ELSE 0 END;
    ELSIF f.transaction = added.transaction OR confusables_internal.is_held(f, hold) THEN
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
  RETURNS confusables_internal.key_row LANGUAGE plpgsql AS $$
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
