-- Takes and gives up names. `was` is the name under which a row may come back unjudged, if this transaction has given
-- that up: the name itself, or the old one when only the case changes.

CREATE FUNCTION confusables_internal.comes_back(s anyelement, was text, in_scope text[]) RETURNS boolean
  LANGUAGE plpgsql AS $$
DECLARE
  first_key pg_catalog.text := (confusables_internal.keys_of(s, was))[1];
  entries pg_catalog.jsonb;
BEGIN
  SELECT former INTO entries FROM keys WHERE key = first_key AND scope = in_scope AND generation = s.generation;
  RETURN coalesce(confusables_internal.given_up_here(entries, was, false),
    confusables_internal.given_up_here(entries, was, true)) IS NOT NULL;
END
$$;
COMMENT ON FUNCTION confusables_internal.comes_back IS 'whether this transaction has given a name up';

CREATE FUNCTION confusables_internal.require_no_refusal(s anyelement, given text, excused text) RETURNS void
  LANGUAGE plpgsql AS $$
BEGIN
  PERFORM confusables_internal.refuse(confusables_internal.this_namespace(), code, message)
  FROM confusables_internal.refusals(s, given)
  WHERE code NOT IN (SELECT old.code FROM confusables_internal.refusals(s, excused) old);
END
$$;
COMMENT ON FUNCTION confusables_internal.require_no_refusal IS 'refuses a name for a fault that another had not';

CREATE FUNCTION confusables_internal.join_key(
  s anyelement, wanted text, in_scope text[], source integer, given text, row_id text, was text, is_permitted boolean)
  RETURNS void LANGUAGE plpgsql AS $$
DECLARE
  holder pg_catalog.text := confusables_internal.holder(source, given);
  k pg_catalog.record := confusables_internal.lock_key(s, wanted, in_scope);
  problem pg_catalog.text;
BEGIN
  -- The index has the key and this snapshot has not: a transaction that began later has taken it.
  IF k.locked_holders IS NULL AND NOT is_permitted AND current_setting('transaction_isolation') !~ 'committed' THEN
    problem := 'taken';
  ELSIF k.locked_holders IS NULL THEN
    k := confusables_internal.lock_or_make_key(s, wanted, in_scope);
  END IF;
  problem := coalesce(
    problem, confusables_internal.obstacle(k.locked_holders, k.locked_former, s.hold, was, source, row_id));
  IF problem IS NOT NULL AND NOT is_permitted THEN
    PERFORM confusables_internal.refuse(
      confusables_internal.this_namespace(), problem, confusables_internal.clash_message(given, problem));
  END IF;
  PERFORM confusables_internal.store_key(s, wanted, in_scope,
    confusables_internal.recounted(
      k.locked_holders, holder, confusables_internal.count_of(k.locked_holders, holder) + 1),
    confusables_internal.former_after_taking(k.locked_former, s.hold, was, source, row_id));
END
$$;
COMMENT ON FUNCTION confusables_internal.join_key IS 'takes a key that has a row already, or refuses the name';

CREATE FUNCTION confusables_internal.take_name(
  ns anyelement, rules anyarray, source integer, given text, in_scope text[], row_id text, was text)
  RETURNS boolean LANGUAGE plpgsql AS $$
DECLARE
  s pg_catalog.record;
  alone pg_catalog.jsonb := jsonb_build_object(confusables_internal.holder(source, given), 1);
  is_permitted boolean := false;
  is_back boolean;
  wanted pg_catalog.text;
BEGIN
  FOREACH s IN ARRAY rules LOOP
    IF NOT is_permitted AND NOT confusables_internal.is_ordinary(s, given) THEN
      is_back := confusables_internal.comes_back(s, was, in_scope);
      IF NOT is_back OR was <> given THEN
        DELETE FROM permitted WHERE name = given AND (scope IS NULL OR scope = in_scope);
        is_permitted := FOUND;
      END IF;
      IF NOT is_permitted THEN
        PERFORM confusables_internal.require_no_refusal(s, given, CASE WHEN is_back THEN was END);
      END IF;
    END IF;
    FOREACH wanted IN ARRAY confusables_internal.keys_of(s, given) LOOP
      IF NOT confusables_internal.insert_key(s, wanted, in_scope, alone) THEN
        PERFORM confusables_internal.join_key(s, wanted, in_scope, source, given, row_id, was, is_permitted);
      END IF;
    END LOOP;
  END LOOP;
  RETURN true;
END
$$;
COMMENT ON FUNCTION confusables_internal.take_name IS 'gives a row the keys of a name, or refuses it';

CREATE FUNCTION confusables_internal.leave_key(
  s anyelement, wanted text, in_scope text[], source integer, given text, entry jsonb, may_be_uncounted boolean)
  RETURNS boolean LANGUAGE plpgsql AS $$
DECLARE
  holder pg_catalog.text := confusables_internal.holder(source, given);
  k pg_catalog.record;
  n integer;
BEGIN
  IF may_be_uncounted THEN
    k := confusables_internal.lock_or_make_key(s, wanted, in_scope);
  ELSE
    k := confusables_internal.lock_key(s, wanted, in_scope);
  END IF;
  n := confusables_internal.count_of(k.locked_holders, holder);
  IF n <= 0 AND NOT may_be_uncounted THEN
    RETURN false;
  END IF;
  -- The coming keys get their counts from those in force, so they keep no debt.
  n := CASE s.stage WHEN 'in force' THEN n - 1 ELSE greatest(n - 1, 0) END;
  PERFORM confusables_internal.store_key(
    s, wanted, in_scope, confusables_internal.recounted(k.locked_holders, holder, n),
    coalesce(k.locked_former, '[]') || coalesce(entry, '[]'));
  RETURN true;
END
$$;
COMMENT ON FUNCTION confusables_internal.leave_key IS 'takes one holder off a key, and says whether it was on it';

CREATE FUNCTION confusables_internal.give_up_name(
  ns anyelement, rules anyarray, source integer, given text, in_scope text[], row_id text, will_return boolean)
  RETURNS boolean LANGUAGE plpgsql AS $$
DECLARE
  s pg_catalog.record := rules[1];
  alone pg_catalog.jsonb := jsonb_build_object(confusables_internal.holder(source, given), 1);
  is_attaching boolean := source = ANY (s.attaching);
  -- A name that anyone could take again at once need not be remembered.
  leaves_no_trace boolean := NOT (will_return OR is_attaching) AND cardinality(rules) = 1 AND s.hold = '0'
    AND confusables_internal.is_ordinary(s, given);
  was_there boolean := false;
  entry pg_catalog.jsonb;
  wanted pg_catalog.text;
BEGIN
  FOREACH s IN ARRAY rules LOOP
    EXIT WHEN s.stage <> 'in force' AND NOT was_there;
    FOREACH wanted IN ARRAY confusables_internal.keys_of(s, given) LOOP
      IF leaves_no_trace THEN
        DELETE FROM keys
        WHERE key = wanted AND scope = in_scope AND generation = s.generation AND holders = alone AND former IS NULL;
        was_there := was_there OR FOUND;
        CONTINUE WHEN FOUND;
      END IF;
      PERFORM pg_current_xact_id();
      entry := coalesce(entry, jsonb_build_object(
        'name', given, 'source', source, 'row', row_id, 'at', clock_timestamp(), 'until', clock_timestamp() + s.hold,
        'transaction', confusables_internal.this_transaction(), 'displaced', false));
      IF confusables_internal.leave_key(
        s, wanted, in_scope, source, given, entry, is_attaching OR s.stage <> 'in force')
      THEN
        was_there := true;
      END IF;
    END LOOP;
  END LOOP;
  RETURN was_there;
END
$$;
COMMENT ON FUNCTION confusables_internal.give_up_name IS 'takes a row off the keys of a name, and starts the hold';

CREATE FUNCTION confusables_internal.rename_row(
  ns anyelement, rules anyarray, source integer, old_row text[], new_row text[])
  RETURNS boolean LANGUAGE plpgsql AS $$
DECLARE
  s pg_catalog.record := rules[1];
  changes_case boolean := old_row[3:] = new_row[3:]
    AND confusables_internal.name_key(old_row[1], s.version, 'caseless', NULL, false)
      = confusables_internal.name_key(new_row[1], s.version, 'caseless', NULL, false)
    AND confusables_internal.differ_in_case_alone(old_row[1], new_row[1]);
BEGIN
  PERFORM confusables_internal.give_up_name(ns, rules, source, old_row[1], old_row[3:], old_row[2], changes_case);
  RETURN confusables_internal.take_name(
    ns, rules, source, new_row[1], new_row[3:], new_row[2], CASE WHEN changes_case THEN old_row[1] ELSE new_row[1] END);
END
$$;
COMMENT ON FUNCTION confusables_internal.rename_row IS 'moves a row from one name or scope to another';

-- This is take_name for the usual case, in one function, since a call costs PL/pgSQL about as much as a key does.
CREATE FUNCTION confusables_internal.take_unused_name(ns anyelement, source integer, given text, in_scope text[])
  RETURNS boolean LANGUAGE plpgsql AS $$
DECLARE
  s pg_catalog.record;
  caseless pg_catalog.text;
  loose pg_catalog.text;
  wanted pg_catalog.text;
  alone pg_catalog.jsonb := jsonb_build_object(confusables_internal.holder(source, given), 1);
BEGIN
  SELECT * INTO s FROM settings ORDER BY generation DESC;
  IF (s.stage = 'in force' AND s.layout = 1 AND confusables_internal.obeys(given, s.version, s.policy)) IS NOT TRUE THEN
    RETURN false;
  END IF;
  caseless := confusables_internal.name_key(given, s.version, 'caseless', s.tailoring, s.decodes_domains);
  loose := confusables_internal.name_key(given, s.version, 'loose', s.tailoring, s.decodes_domains);
  PERFORM FROM reserved_keys WHERE key IN (caseless, loose) UNION ALL SELECT FROM permitted WHERE name = given;
  IF FOUND THEN
    RETURN false;
  END IF;
  FOR n IN 1..cardinality(s.forms) LOOP
    wanted := confusables_internal.name_key(given, s.version, s.forms[n], s.tailoring, s.decodes_domains);
    INSERT INTO keys VALUES (wanted, in_scope, s.generation, alone) ON CONFLICT DO NOTHING;
    CONTINUE WHEN FOUND;
    FOR earlier IN 1..n - 1 LOOP
      wanted := confusables_internal.name_key(given, s.version, s.forms[earlier], s.tailoring, s.decodes_domains);
      DELETE FROM keys WHERE key = wanted AND scope = in_scope AND generation = s.generation;
    END LOOP;
    RETURN false;
  END LOOP;
  RETURN true;
END
$$;
COMMENT ON FUNCTION confusables_internal.take_unused_name IS
  'takes an ordinary name whose keys are all new, at READ COMMITTED; false, with nothing done, for any other';

-- A row is read as {name, primary key, scope...}, and as null if it holds no name.
CREATE FUNCTION confusables_internal.row_changed(ns anyelement, source integer, old_row text[], new_row text[])
  RETURNS boolean LANGUAGE plpgsql AS $$
BEGIN
  IF old_row[1] IS NULL AND new_row[1] IS NOT NULL AND current_setting('transaction_isolation') = 'read committed'
    AND confusables_internal.take_unused_name(ns, source, new_row[1], new_row[3:])
  THEN
    RETURN true;
  ELSIF old_row[1] IS NULL THEN
    RETURN new_row[1] IS NOT NULL AND confusables_internal.take_name(
      ns, confusables_internal.writing_rules(ns), source, new_row[1], new_row[3:], new_row[2], new_row[1]);
  ELSIF new_row[1] IS NULL THEN
    RETURN confusables_internal.give_up_name(
      ns, confusables_internal.writing_rules(ns), source, old_row[1], old_row[3:], old_row[2], false);
  END IF;
  RETURN (old_row[1] <> new_row[1] OR old_row[3:] <> new_row[3:])
    AND confusables_internal.rename_row(ns, confusables_internal.writing_rules(ns), source, old_row, new_row);
END
$$;
COMMENT ON FUNCTION confusables_internal.row_changed IS 'follows one row of an attached table; true if keys changed';
