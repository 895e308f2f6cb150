-- The calls by which a trusted role sets the rules aside.

CREATE FUNCTION confusables_internal.require_right_to_waive(ns anyelement) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  caller pg_catalog.name := confusables_internal.calling_role();
  function pg_catalog.text := format('%I.waive()', confusables_internal.this_namespace());
BEGIN
  IF NOT has_function_privilege(caller, function, 'EXECUTE') THEN
    RAISE insufficient_privilege USING MESSAGE = format('role %I may not call %s', caller, function),
      DETAIL = 'A waiver lasts until the transaction ends, so a SECURITY DEFINER function cannot lend it.';
  END IF;
END
$$;
COMMENT ON FUNCTION confusables_internal.require_right_to_waive IS 'refuses a client whose own role may not call waive';

-- A waiver is a row with the transaction's mark, which no other transaction ever has, and no setting can forge.
CREATE FUNCTION confusables_internal.waive_rules(ns anyelement) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  place integer;
BEGIN
  PERFORM confusables_internal.require_right_to_waive(ns), pg_current_xact_id();
  INSERT INTO waivers VALUES (confusables_internal.this_transaction()) ON CONFLICT DO NOTHING RETURNING (
    ctid::text::point)[1] INTO place;
  -- Of two serializable transactions that both read the table, one would fail. So there only every sixteenth does.
  IF current_setting('transaction_isolation') = 'serializable' AND (place % 16 = 0) IS NOT TRUE THEN
    RETURN;
  END IF;
  BEGIN
    DELETE FROM waivers WHERE transaction IN (
      SELECT transaction FROM waivers
        WHERE transaction <> confusables_internal.this_transaction() FOR UPDATE SKIP LOCKED);
  -- Another transaction has cleared them out since this one's snapshot.
  EXCEPTION WHEN serialization_failure THEN
  END;
END
$$;
COMMENT ON FUNCTION confusables_internal.waive_rules IS 'the work of a namespace''s waive';

CREATE FUNCTION confusables_internal.end_waiver(ns anyelement) RETURNS void
  LANGUAGE plpgsql AS $$
BEGIN
  PERFORM confusables_internal.require_right_to_waive(ns);
  DELETE FROM waivers WHERE transaction = confusables_internal.this_transaction();
END
$$;
COMMENT ON FUNCTION confusables_internal.end_waiver IS 'the work of a namespace''s end_waiver';

CREATE FUNCTION confusables_internal.forget_name(ns anyelement, given text, in_scope text[]) RETURNS boolean
  LANGUAGE plpgsql AS $$
DECLARE
  s ALIAS FOR ns;
  k confusables_internal.key_row;
  was_held boolean := false;
  living integer[];
  old_holder pg_catalog.jsonpath;
BEGIN
  in_scope := confusables_internal.asked_scope(in_scope);
  IF given IS NULL THEN
    RETURN false;
  END IF;
  FOREACH s IN ARRAY confusables_internal.writing_rules(ns) LOOP
    living := living || s.generation;
    FOREACH k IN ARRAY confusables_internal.key_rows_of(s, given, in_scope, locks => true) LOOP
      IF confusables_internal.has_holder(k.holders, NULL, given) THEN
        RETURN false;
      END IF;
      CONTINUE WHEN NOT EXISTS (SELECT FROM unnest(k.former) WHERE name = given);
      was_held := was_held OR EXISTS (SELECT FROM unnest(k.former) f
        WHERE name = given AND confusables_internal.is_held(f, s.hold));
      k.former := ARRAY(SELECT f FROM unnest(k.former) f WHERE name <> given);
      PERFORM confusables_internal.store_key(s, k);
    END LOOP;
  END LOOP;
  IF EXISTS (SELECT FROM settings WHERE has_leftovers) THEN
    SELECT format('$.keyvalue() ? (%s)',
      string_agg(format('@.key == %s', to_json(confusables_internal.holder(id, given))), ' || '))::jsonpath
    INTO old_holder FROM (SELECT 0 UNION SELECT id
      FROM confusables_internal.attached_columns(confusables_internal.this_namespace())) sources (id);
    DELETE FROM keys WHERE generation <> ALL (living) AND scope = in_scope
      AND (holders @? old_holder OR former @> jsonb_build_array(jsonb_build_object('name', given)));
  END IF;
  IF s.layout > 2 THEN
    -- An entry that is following its row is a new row afterwards, which only the next statement sees.
    PERFORM FROM flagged WHERE other = given FOR UPDATE;
    UPDATE flagged SET other = NULL WHERE other = given AND (scope = in_scope OR code NOT IN ('taken', 'held'));
  END IF;
  DELETE FROM permitted WHERE name = given AND (scope IS NULL OR scope[:] = in_scope);
  DELETE FROM guarded WHERE name = given AND except_table IS NOT NULL AND (scope IS NULL OR scope[:] = in_scope);
  -- These lists are the site's rules, and not a record of a person.
  IF EXISTS (SELECT FROM reserved WHERE name = given) OR EXISTS (SELECT FROM guarded WHERE name = given) THEN
    RAISE NOTICE '% stays among the reserved or guarded names', confusables_internal.shown(given);
  END IF;
  RETURN was_held;
END
$$;
COMMENT ON FUNCTION confusables_internal.forget_name IS 'the work of a namespace''s forget';
