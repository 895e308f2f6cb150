-- Takes a row off the keys of a name.
--
-- Even without a hold, a key must remember a grandfathered name until the transaction ends, so that the row can come
-- back, as it does when it moves to another partition. A deferred trigger on `untidy_keys` erases that at the commit.

CREATE FUNCTION confusables_internal.tidy_key(ns anyelement, entry uuid) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  untidy pg_catalog.record;
  k confusables_internal.key_row;
BEGIN
  DELETE FROM untidy_keys WHERE id = entry RETURNING key, scope, generation INTO untidy;
  -- A note has no generation.
  IF NOT FOUND OR untidy.generation = 0 THEN
    RETURN;
  END IF;
  k := confusables_internal.key_row_at(confusables_internal.rules_in_force(ns), untidy.key, untidy.scope,
    untidy.generation, locks => true);
  k.former := ARRAY(SELECT confusables_internal.without_flags(f) FROM unnest(k.former) f WHERE f.until > f.at);
  IF k.place IS NOT NULL THEN
    PERFORM confusables_internal.store_key(ns, k);
  END IF;
END
$$;
COMMENT ON FUNCTION confusables_internal.tidy_key IS 'erases what a key remembers for this transaction alone';

CREATE FUNCTION confusables_internal.is_untidy(f confusables_internal.former_name) RETURNS boolean
  LANGUAGE sql STABLE
  RETURN f.transaction = confusables_internal.this_transaction() AND (f.until = f.at OR f.flags IS NOT NULL);
COMMENT ON FUNCTION confusables_internal.is_untidy IS 'whether a former name needs tidy_key at the commit';

CREATE FUNCTION confusables_internal.leave_key(s anyelement, k confusables_internal.key_row,
  f confusables_internal.former_name, may_owe boolean) RETURNS boolean
  LANGUAGE plpgsql AS $$
BEGIN
  IF k.holders IS NULL THEN
    PERFORM confusables_internal.postpone_departure(s, k, f);
    RETURN true;
  ELSIF k.place IS NULL THEN
    k := confusables_internal.lock_or_make_key(s, k.key, k.scope);
  END IF;
  IF s.layout = 1 THEN
    -- Nothing would erase the primary key.
    f."row" := CASE WHEN f.until > f.at THEN f."row" END;
  ELSIF confusables_internal.is_untidy(f) THEN
    PERFORM confusables_internal.tidy_at_commit(s, k)
      WHERE NOT EXISTS (SELECT FROM unnest(k.former) earlier WHERE confusables_internal.is_untidy(earlier));
  END IF;
  RETURN confusables_internal.store_key(s, confusables_internal.after_giving_up(k, f, s.hold, may_owe));
END
$$;
COMMENT ON FUNCTION confusables_internal.leave_key IS 'takes a row off one key, and has that remember its name';

CREATE FUNCTION confusables_internal.give_up_name(ns anyelement, rules anyarray, source integer,
  old_row confusables_internal.named_row, will_return boolean)
  RETURNS boolean LANGUAGE plpgsql AS $$
DECLARE
  s ALIAS FOR ns;
  holder pg_catalog.text := confusables_internal.holder(source, old_row.name);
  is_attaching boolean := source = ANY ((rules[1]).attaching);
  is_plain boolean := cardinality(rules) = 1 AND NOT (will_return OR is_attaching);
  flags pg_catalog.jsonb := confusables_internal.leaving_flags(rules[1], source, old_row, deletes => true);
  its_keys confusables_internal.key_row[] := confusables_internal.key_rows_of(rules[1], old_row.name, old_row.scope,
    locks => true,
    skips_crowded => is_plain AND source <> 0 AND (rules[1]).layout > 2);
  is_counted boolean := is_attaching;
  is_alone boolean := true;
  is_among_many boolean := false;
  is_stored boolean;
  k confusables_internal.key_row;
  f confusables_internal.former_name;
BEGIN
  s := rules[1];
  FOREACH k IN ARRAY its_keys LOOP
    -- For a crowded key, after_departures looks at the count.
    is_counted := is_counted OR k.holders IS NULL OR confusables_internal.count_of(k.holders, holder) > 0;
    is_alone := is_alone AND k.holders = jsonb_build_object(holder, 1) AND cardinality(k.former) = 0;
    is_among_many := is_among_many OR k.holders IS NULL OR cardinality(k.former) >= 4;
  END LOOP;
  -- A name that anyone could take again at once need not be remembered.
  IF is_alone AND is_plain AND s.hold = '0' AND flags IS NULL AND confusables_internal.fits(old_row.name)
    AND confusables_internal.is_ordinary(s, old_row.name, old_row.scope)
  THEN
    FOREACH k IN ARRAY its_keys LOOP
      k.holders := '{}';
      is_stored := confusables_internal.store_key(s, k);
    END LOOP;
    RETURN is_stored;
  ELSIF NOT is_counted AND source = 0 THEN
    RETURN false;
  END IF;
  PERFORM pg_current_xact_id();
  f := confusables_internal.new_former_name(source, old_row, clock_timestamp(), s.hold, flags);
  IF NOT is_counted THEN
    f := confusables_internal.as_uncounted(f);
  ELSIF is_among_many AND s.layout > 2 AND old_row.id IS NOT NULL AND flags IS NULL THEN
    PERFORM confusables_internal.add_note(s, 'given up', old_row::text, 'true');
  END IF;
  FOREACH s IN ARRAY rules LOOP
    IF s.stage <> 'in force' THEN
      its_keys := confusables_internal.key_rows_of(s, old_row.name, old_row.scope, locks => true);
    END IF;
    FOREACH k IN ARRAY its_keys LOOP
      -- The coming keys get their counts from those in force, so they never owe.
      is_stored := confusables_internal.leave_key(s, k, f, may_owe => is_attaching AND s.stage = 'in force');
    END LOOP;
  END LOOP;
  RETURN is_counted;
END
$$;
COMMENT ON FUNCTION confusables_internal.give_up_name IS
  'takes a row off the keys of a name and starts the hold; false if it was not on';
