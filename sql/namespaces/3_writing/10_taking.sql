-- Gives a row the keys of a name.

CREATE FUNCTION confusables_internal.refuse(ns anyelement, r confusables_internal.name_request,
  o confusables_internal.objection)
  RETURNS boolean
  LANGUAGE plpgsql AS $$
DECLARE
  namespace pg_catalog.name := confusables_internal.this_namespace();
  state pg_catalog.text := CASE WHEN o.code IN ('taken', 'held') THEN 'unique_violation' ELSE 'check_violation' END;
  detail pg_catalog.text := format('The rule is %s.', o.code);
  rule pg_catalog.text := concat(namespace, '_', confusables_internal.rule_of(o.code));
  place pg_catalog.record;
BEGIN
  SELECT relname, col INTO place FROM confusables_internal.attached_columns(namespace) JOIN pg_class ON oid = tbl
  WHERE id = r.source;
  IF FOUND THEN
    RAISE USING ERRCODE = state, MESSAGE = o.message, DETAIL = detail, SCHEMA = namespace, CONSTRAINT = rule,
      TABLE = place.relname, COLUMN = place.col;
  END IF;
  RAISE USING ERRCODE = state, MESSAGE = o.message, DETAIL = detail, SCHEMA = namespace, CONSTRAINT = rule;
END
$$;
COMMENT ON FUNCTION confusables_internal.refuse IS 'raises the error that a writer gets for a name';

-- Under a kept snapshot, ON CONFLICT calls a clash with an unseen row a serialization_failure. A sign-up should hear
-- "taken", which takes a subtransaction. So only a transaction's first name gets one, and a bulk load stays cheap.
-- Whoever changes the setting chooses between two errors, and nothing else.
CREATE FUNCTION confusables_internal.is_first_under_snapshot() RETURNS boolean
  LANGUAGE sql STABLE
  RETURN confusables_internal.keeps_snapshot()
    AND current_setting('confusables.has_taken_a_name', true) IS DISTINCT FROM 'on';
COMMENT ON FUNCTION confusables_internal.is_first_under_snapshot IS
  'whether a key must be inserted in a subtransaction';

CREATE FUNCTION confusables_internal.insert_key(s anyelement, wanted text, in_scope text[], first_holders jsonb)
  RETURNS boolean LANGUAGE plpgsql AS $$
BEGIN
  IF confusables_internal.is_first_under_snapshot() THEN
    BEGIN
      INSERT INTO keys VALUES (wanted, in_scope, s.generation, first_holders);
      RETURN true;
    EXCEPTION WHEN unique_violation THEN
      RETURN false;
    END;
  END IF;
  INSERT INTO keys VALUES (wanted, in_scope, s.generation, first_holders)
    ON CONFLICT (key, scope, generation) DO NOTHING;
  RETURN FOUND;
END
$$;
COMMENT ON FUNCTION confusables_internal.insert_key IS 'inserts a key, unless the unique index has it';

CREATE FUNCTION confusables_internal.take_keys(s anyelement, r confusables_internal.name_request, is_exempt boolean)
  RETURNS jsonb
  LANGUAGE plpgsql AS $$
DECLARE
  its_keys confusables_internal.key_row[] := confusables_internal.key_rows_of(s, r.name, r.scope, locks => true);
  k confusables_internal.key_row;
  objections confusables_internal.objection[] := '{}'::confusables_internal.objection[];
  refused confusables_internal.objection[];
  is_settled boolean;
  flags pg_catalog.jsonb := '[]'::jsonb;
BEGIN
  -- A key without a row cannot be locked, so it gets an empty row. If another writer was quicker, we judge again.
  LOOP
    IF NOT is_exempt THEN
      objections := confusables_internal.with_outcomes(confusables_internal.watched_in(s),
        confusables_internal.verdict(s, r, its_keys), is_exempt);
    END IF;
    refused := CASE WHEN cardinality(objections) > 0
      THEN confusables_internal.having_outcome(objections, 'refused') END;
    IF cardinality(refused) > 0 THEN
      PERFORM confusables_internal.refuse(s, r, refused[1]);
    END IF;
    is_settled := true;
    FOR n IN 1..cardinality(its_keys) LOOP
      k := its_keys[n];
      CONTINUE WHEN k.place IS NOT NULL;
      IF confusables_internal.keeps_snapshot() AND NOT (is_exempt OR 'taken' = ANY (confusables_internal.watched_in(s))
        OR confusables_internal.insert_key(s, k.key, k.scope, '{}'))
      THEN
        -- The index has the key and the snapshot has not: a transaction that began later has taken it.
        PERFORM confusables_internal.refuse(s, r, confusables_internal.objection_to(r.name, 'taken', NULL));
      END IF;
      k := confusables_internal.lock_or_make_key(s, k.key, k.scope);
      its_keys[n] := k;
      is_settled := is_settled AND k.holders = '{}' AND cardinality(k.former) = 0;
    END LOOP;
    EXIT WHEN is_settled;
  END LOOP;
  IF cardinality(objections) > 0 THEN
    flags := to_jsonb(ARRAY(
      SELECT jsonb_build_object('code', code, 'other', name, 'likeness', likeness) FROM unnest(objections)
      WHERE outcome = 'flagged'));
  END IF;
  FOREACH k IN ARRAY its_keys LOOP
    PERFORM confusables_internal.store_key(s,
      confusables_internal.after_taking(s, k, r, is_flagged => flags @> '[{"code": "held"}]'));
  END LOOP;
  RETURN flags || coalesce((confusables_internal.returning_name(s, its_keys, r)).flags, '[]');
END
$$;
COMMENT ON FUNCTION confusables_internal.take_keys IS
  'locks the keys of a name, asks for the verdict, and takes them or raises an error; returns its flags';

-- The flags for a clash belong to its scope, and stay.
CREATE FUNCTION confusables_internal.leave_for_other_scope(s anyelement, earlier confusables_internal.name_request)
  RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  k confusables_internal.key_row;
  place integer;
  f confusables_internal.former_name;
BEGIN
  FOREACH k IN ARRAY confusables_internal.key_rows_of(s, earlier.name, earlier.scope, locks => true) LOOP
    place := coalesce(confusables_internal.given_up_here(s, k, earlier, false),
      confusables_internal.given_up_here(s, k, earlier, true));
    CONTINUE WHEN place IS NULL;
    f := k.former[place];
    f.moved := true;
    f.flags := nullif(jsonb_path_query_array(f.flags, '$[*] ? (@.code == "taken" || @.code == "held")'), '[]');
    k.former[place] := f;
    PERFORM confusables_internal.store_key(s, k);
  END LOOP;
END
$$;
COMMENT ON FUNCTION confusables_internal.leave_for_other_scope IS
  'marks a former name whose row has taken its excuses and flags elsewhere';

CREATE FUNCTION confusables_internal.take_name(ns anyelement, r confusables_internal.name_request) RETURNS boolean
  LANGUAGE plpgsql AS $$
DECLARE
  s ALIAS FOR ns;
  is_exempt boolean;
  earlier confusables_internal.name_request;
  f confusables_internal.former_name;
  flags pg_catalog.jsonb := '[]'::jsonb;
BEGIN
  FOREACH s IN ARRAY confusables_internal.writing_rules(ns) LOOP
    IF s.stage = 'in force' THEN
      is_exempt := confusables_internal.has_permit(ns, r, uses_it => true) OR confusables_internal.is_waived(s);
      r := confusables_internal.with_move(s, r);
    END IF;
    IF s.stage = 'in force' AND r.old_name = r.was THEN
      earlier := ROW(r.source, r.was, r.old_scope, r.old_id, r.was, r.was, r.old_scope, r.old_id);
      f := confusables_internal.returning_name(s, confusables_internal.key_rows_of(s, r.was, r.old_scope,
        locks => false), earlier);
      -- A name that was never judged is no excuse for its other cases, or in other scopes. Nor is one that has moved.
      IF f.name IS NULL OR f.moved THEN
        r.was := r.name;
        r.old_name := NULL;
      ELSIF r.old_scope <> r.scope AND cardinality(confusables_internal.refusals(s, r)) > 0 THEN
        PERFORM confusables_internal.leave_for_other_scope(s, earlier);
        flags := jsonb_path_query_array(coalesce(f.flags, '[]'), '$[*] ? (@.code != "taken" && @.code != "held")');
      ELSIF r.old_scope = r.scope THEN
        flags := coalesce(f.flags, '[]');
      END IF;
    END IF;
    flags := flags || confusables_internal.take_keys(s, r, is_exempt);
  END LOOP;
  IF flags <> '[]' THEN
    PERFORM confusables_internal.add_flags(ns, r, flags);
  END IF;
  RETURN true;
END
$$;
COMMENT ON FUNCTION confusables_internal.take_name IS
  'takes the keys of a name by the verdict, and flags it if need be';
