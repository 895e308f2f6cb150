-- Takes a row off the keys of a name.
--
-- Even without a hold, a key must remember a grandfathered name until the transaction ends, so that the row can come
-- back, as it does when it moves to another partition. A deferred trigger on `untidy_keys` erases that at the commit.

CREATE FUNCTION confusables_internal.tidy_at_commit(s anyelement, k confusables_internal.key_row) RETURNS void
  LANGUAGE plpgsql AS $$
BEGIN
  IF s.layout > 1 AND NOT EXISTS (SELECT FROM unnest(k.former)
    WHERE transaction = confusables_internal.this_transaction()) THEN
    SET CONSTRAINTS tidy_at_commit DEFERRED;
    INSERT INTO untidy_keys (key, scope, generation) VALUES (k.key, k.scope, k.generation);
  END IF;
END
$$;
COMMENT ON FUNCTION confusables_internal.tidy_at_commit IS
  'has a key tidied at the commit, unless this transaction has seen to that';

CREATE FUNCTION confusables_internal.tidy_key(ns anyelement, entry uuid) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  untidy pg_catalog.record;
  k confusables_internal.key_row;
BEGIN
  DELETE FROM untidy_keys WHERE id = entry RETURNING * INTO untidy;
  k := confusables_internal.key_row_at(ns, untidy.key, untidy.scope, untidy.generation, locks => true);
  k.former := ARRAY(SELECT f FROM unnest(k.former) f WHERE f.until > f.at);
  IF k.place IS NOT NULL THEN
    PERFORM confusables_internal.store_key(ns, k);
  END IF;
END
$$;
COMMENT ON FUNCTION confusables_internal.tidy_key IS 'erases the former names of a key that never had a hold';

CREATE FUNCTION confusables_internal.give_up_name(
  ns anyelement, rules anyarray, source integer, old_row confusables_internal.named_row, will_return boolean)
  RETURNS boolean LANGUAGE plpgsql AS $$
DECLARE
  s ALIAS FOR ns;
  holder pg_catalog.text := confusables_internal.holder(source, old_row.name);
  is_attaching boolean;
  its_keys confusables_internal.key_row[];
  is_counted boolean;
  is_alone boolean := true;
  k confusables_internal.key_row;
  f confusables_internal.former_name;
BEGIN
  s := rules[1];
  is_attaching := source = ANY (s.attaching);
  its_keys :=
    confusables_internal.key_rows_of(s, old_row.name, old_row.scope, locks => true);
  is_counted := is_attaching;
  FOREACH k IN ARRAY its_keys LOOP
    is_counted := is_counted OR confusables_internal.count_of(k.holders, holder) > 0;
    is_alone := is_alone AND k.holders = jsonb_build_object(holder, 1) AND cardinality(k.former) = 0;
  END LOOP;
  -- A name that anyone could take again at once need not be remembered.
  IF is_alone AND s.hold = '0' AND cardinality(rules) = 1 AND NOT (will_return OR is_attaching)
    AND confusables_internal.is_ordinary(s, old_row.name)
  THEN
    FOREACH k IN ARRAY its_keys LOOP
      k.holders := '{}';
      is_counted := confusables_internal.store_key(s, k);
    END LOOP;
    RETURN true;
  ELSIF NOT is_counted AND source = 0 THEN
    RETURN false;
  END IF;
  PERFORM pg_current_xact_id();
  f := confusables_internal.new_former_name(source, old_row, CASE WHEN is_counted THEN s.hold ELSE '0' END);
  -- A missing name may be one that our trigger has yet to hear of: see given_up_early.
  f.n := CASE WHEN is_counted THEN 1 ELSE -1 END;
  FOREACH s IN ARRAY rules LOOP
    IF s.stage <> 'in force' THEN
      its_keys := confusables_internal.key_rows_of(s, old_row.name, old_row.scope, locks => true);
    END IF;
    FOREACH k IN ARRAY its_keys LOOP
      IF k.place IS NULL THEN
        k := confusables_internal.lock_or_make_key(s, k.key, k.scope);
      END IF;
      IF f.until = f.at THEN
        PERFORM confusables_internal.tidy_at_commit(s, k);
      END IF;
      -- The coming keys get their counts from those in force, so they never owe.
      PERFORM confusables_internal.store_key(s,
        confusables_internal.after_giving_up(k, f, s.hold, may_owe => is_attaching AND s.stage = 'in force'));
    END LOOP;
  END LOOP;
  RETURN is_counted;
END
$$;
COMMENT ON FUNCTION confusables_internal.give_up_name IS
  'takes a row off the keys of a name and starts the hold; false if it was not on';
