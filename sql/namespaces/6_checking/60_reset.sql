-- Makes a namespace forget its past, and count its tables afresh.

CREATE FUNCTION confusables_internal.keep_claims_alone(ns anyelement) RETURNS integer
  LANGUAGE plpgsql SET enable_seqscan = on AS $$
DECLARE
  s ALIAS FOR ns;
  revised integer := confusables_internal.revise(ns);
  claimed bigint;
  excepted bigint := 0;
BEGIN
  -- The keys of a change that is under way would keep old names.
  DELETE FROM settings WHERE stage <> 'in force';
  UPDATE settings SET attaching = '{}' WHERE attaching <> '{}';
  s := confusables_internal.rules_in_force(ns);
  DELETE FROM keys WHERE generation <> s.generation OR NOT holders @? confusables_internal.of_source(0);
  UPDATE keys SET holders = confusables_internal.claims_among(holders), former = NULL WHERE former IS NOT NULL
    OR holders <> confusables_internal.claims_among(holders);
  PERFORM confusables_internal.end_sweeping(ns, revised);
  DELETE FROM permitted WHERE name IS NOT NULL;
  IF s.layout > 1 THEN
    DELETE FROM untidy_keys WHERE id IS NOT NULL;
    DELETE FROM waivers WHERE transaction <> confusables_internal.this_transaction();
    excepted := (SELECT count(*) FROM guarded WHERE except_table IS NOT NULL);
  END IF;
  IF s.layout > 2 THEN
    DELETE FROM flagged WHERE id IS NOT NULL;
  END IF;
  claimed := (SELECT count(*) FROM confusables_internal.counted_holders(s));
  IF claimed + excepted > 0 THEN
    RAISE NOTICE 'namespace % keeps claimed names: %; guarded entries that name a row: %',
      quote_ident(confusables_internal.this_namespace()), claimed, excepted;
  END IF;
  RETURN revised;
END
$$;
COMMENT ON FUNCTION confusables_internal.keep_claims_alone IS
  'deletes the holds, permits, flags and the keys of all tables; returns the revision';

CREATE FUNCTION confusables_internal.claims_among(holders jsonb) RETURNS jsonb
  LANGUAGE sql IMMUTABLE SET search_path = pg_catalog, pg_temp AS $$
  SELECT holders - ARRAY(SELECT h FROM jsonb_object_keys(holders) h WHERE NOT starts_with(h, '0:'))
$$;
COMMENT ON FUNCTION confusables_internal.claims_among IS 'the holders of a key that came by claim';

CREATE FUNCTION confusables_internal.reset_namespace(namespace name) RETURNS void
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on SET array_nulls = on
  SET quote_all_identifiers = off SET jit = off AS $$
DECLARE
  a confusables_internal.attachment;
  revision text;
  locks text[] := ARRAY(
    SELECT DISTINCT format('LOCK TABLE %s IN SHARE MODE', tbl) FROM confusables_internal.attached_columns(namespace)
    WHERE tbl IS NOT NULL);
BEGIN
  PERFORM confusables_internal.namespace_owner(namespace);
  CALL confusables_internal.require_tables(namespace);
  CALL confusables_internal.briefly(NULL, locks
    || confusables_internal.inside_step(namespace, 'confusables_internal.stop_writers'));
  revision := (SELECT confusables_internal.inside(namespace, 'confusables_internal.keep_claims_alone'));
  FOREACH a IN ARRAY ARRAY(SELECT known FROM confusables_internal.attachments(namespace) known) LOOP
    IF a.tbl IS NOT NULL THEN
      PERFORM confusables_internal.inside(namespace, 'confusables_internal.admit_names',
        ARRAY[revision, a.id::text, batch, NULL])
      FROM confusables_internal.difference_batches(a) batch;
    ELSIF NOT confusables_internal.is_dropped(a) THEN
      RAISE object_not_in_prerequisite_state USING
        MESSAGE = format('cannot reset namespace %I: %s', namespace,
          (confusables_internal.lost_record_fault(a)).detail),
        HINT = format('Call %s first.', confusables_internal.repair_call(namespace));
    END IF;
  END LOOP;
END
$$;
COMMENT ON FUNCTION confusables_internal.reset_namespace IS 'the work of confusables_reset_namespace';

CREATE FUNCTION @extschema@.confusables_reset_namespace(namespace name) RETURNS void
  LANGUAGE sql
BEGIN ATOMIC
  SELECT confusables_internal.reset_namespace(namespace);
END;
COMMENT ON FUNCTION @extschema@.confusables_reset_namespace(name) IS
  'makes a namespace agree with its tables as they are now, and forgets its holds, permits and flags';
