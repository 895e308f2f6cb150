-- The settings of a namespace. One row holds the rules in force. While the keys are being replaced, a second row holds
-- the coming rules, and writers keep the keys of both generations.

CREATE FUNCTION confusables_internal.keeps_snapshot() RETURNS boolean
  LANGUAGE sql STABLE
  RETURN current_setting('transaction_isolation') IN ('repeatable read', 'serializable');
COMMENT ON FUNCTION confusables_internal.keeps_snapshot IS
  'whether this transaction is blind to what others commit meanwhile';

-- A schema that was loaded without its data has no settings, but their defaults say the same. Only writers store them.
CREATE FUNCTION confusables_internal.default_rules(ns anyelement) RETURNS anyelement
  LANGUAGE plpgsql STABLE AS $$
DECLARE
  defaults pg_catalog.jsonb;
BEGIN
  EXECUTE (
    SELECT format(
      'SELECT jsonb_build_object(%s)', string_agg(format('%L, %s', attname, pg_get_expr(adbin, adrelid)), ', '))
    FROM pg_attrdef JOIN pg_attribute ON (attrelid, attnum) = (adrelid, adnum) WHERE adrelid = to_regclass('settings'))
  INTO defaults;
  RETURN jsonb_populate_record(ns, defaults);
END
$$;
COMMENT ON FUNCTION confusables_internal.default_rules IS 'the defaults of the settings, as a row';

CREATE FUNCTION confusables_internal.namespace_rules(ns anyelement, will_write boolean DEFAULT false) RETURNS anyarray
  LANGUAGE plpgsql AS $$
DECLARE
  rules ALIAS FOR $0;
BEGIN
  SELECT ARRAY(SELECT s FROM settings s ORDER BY s.generation) INTO rules;
  IF cardinality(rules) = 0 AND will_write THEN
    INSERT INTO settings DEFAULT VALUES ON CONFLICT DO NOTHING;
    RETURN confusables_internal.namespace_rules(ns);
  ELSIF cardinality(rules) = 0 THEN
    rules := ARRAY[confusables_internal.default_rules(ns)];
  END IF;
  IF (rules[1]).layout > confusables_internal.newest_layout() THEN
    RAISE feature_not_supported USING MESSAGE = 'this namespace was made by a later release of pg_confusables';
  END IF;
  RETURN rules;
END
$$;
COMMENT ON FUNCTION confusables_internal.namespace_rules IS 'the rules in force, and then the coming ones if any';

-- A row's xmax tells whether a transaction that this snapshot cannot see has touched it. Inserting it again then
-- finds out, without leaving a lock, whether that was a change: it fails if the row was updated, and succeeds if the
-- row was deleted.
CREATE FUNCTION confusables_internal.require_fresh_rules(ns anyelement) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  touched ALIAS FOR ns;
BEGIN
  FOR touched IN
    SELECT * FROM settings WHERE age(xmax) <= age(pg_snapshot_xmin(pg_current_snapshot())::xid)
  LOOP
    INSERT INTO settings VALUES (touched.*) ON CONFLICT DO NOTHING;
    IF FOUND THEN
      RAISE serialization_failure USING MESSAGE = 'the namespace was changed after this transaction began';
    END IF;
  END LOOP;
END
$$;
COMMENT ON FUNCTION confusables_internal.require_fresh_rules IS
  'stops a transaction whose snapshot shows rules that were replaced';

-- TRUNCATE and some other rewrites leave a table empty for older snapshots. Such a snapshot also shows the table's old
-- file in the catalog. Call this after reading the tables, when their locks keep a later rewrite out.
CREATE FUNCTION confusables_internal.require_visible_tables(ns anyelement) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  rewritten pg_catalog.regclass;
BEGIN
  SELECT oid INTO rewritten FROM pg_class
  WHERE oid = ANY (ARRAY[to_regclass('settings'), to_regclass('keys'), to_regclass('reserved_keys'),
      to_regclass('guarded'), to_regclass('guarded_keys'), to_regclass('allowed')])
    AND relfilenode <> pg_relation_filenode(oid);
  IF FOUND THEN
    RAISE serialization_failure
      USING MESSAGE = format('table %I.%s was truncated or rewritten after this transaction began',
      confusables_internal.this_namespace(), rewritten);
  END IF;
END
$$;
COMMENT ON FUNCTION confusables_internal.require_visible_tables IS
  'stops a transaction whose snapshot may miss the rows of a list';

CREATE FUNCTION confusables_internal.require_layout(s anyelement, needed integer) RETURNS void
  LANGUAGE plpgsql AS $$
BEGIN
  IF s.layout < needed THEN
    RAISE object_not_in_prerequisite_state USING
      MESSAGE = format('the settings of namespace %I are from an earlier release',
        confusables_internal.this_namespace()),
      HINT = format('Call %s.', confusables_internal.repair_call(confusables_internal.this_namespace()));
  END IF;
END
$$;
COMMENT ON FUNCTION confusables_internal.require_layout IS
  'refuses a call that needs a later layout than the namespace has';

CREATE FUNCTION confusables_internal.writing_rules(ns anyelement) RETURNS anyarray
  LANGUAGE plpgsql AS $$
BEGIN
  IF confusables_internal.keeps_snapshot() THEN
    PERFORM confusables_internal.require_fresh_rules(ns);
  END IF;
  RETURN confusables_internal.namespace_rules(ns, will_write => true);
END
$$;
COMMENT ON FUNCTION confusables_internal.writing_rules IS
  'the rows of the settings, for a transaction that will write keys';

CREATE FUNCTION confusables_internal.rules_in_force(ns anyelement) RETURNS anyelement
  LANGUAGE plpgsql AS $$
BEGIN
  RETURN (confusables_internal.namespace_rules(ns))[1];
END
$$;
COMMENT ON FUNCTION confusables_internal.rules_in_force IS 'the first row of the settings';

CREATE FUNCTION confusables_internal.watched_in(s anyelement) RETURNS text[]
  LANGUAGE plpgsql STABLE AS $$
BEGIN
  IF s.layout < 3 THEN
    RETURN '{}'::text[];
  END IF;
  RETURN s.watched;
END
$$;
COMMENT ON FUNCTION confusables_internal.watched_in IS 'the rules that flag a name instead of refusing it';

CREATE FUNCTION confusables_internal.describe_rules(ns anyelement) RETURNS jsonb
  LANGUAGE plpgsql AS $$
BEGIN
  RETURN to_jsonb(confusables_internal.namespace_rules(ns));
END
$$;
COMMENT ON FUNCTION confusables_internal.describe_rules IS 'the rows of the settings, for callers outside';

CREATE FUNCTION confusables_internal.settings_of(namespace name) RETURNS jsonb
  LANGUAGE sql AS $$
  SELECT rules::jsonb FROM confusables_internal.inside(namespace, 'confusables_internal.describe_rules') rules
$$;
COMMENT ON FUNCTION confusables_internal.settings_of IS 'the rows of a namespace''s settings';

CREATE PROCEDURE confusables_internal.require_read_committed()
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  IF current_setting('transaction_isolation') !~ 'committed' THEN
    RAISE invalid_transaction_state USING
      MESSAGE = 'a namespace can only be changed at the isolation level READ COMMITTED',
      DETAIL = 'This transaction would not see names that were written while it waited for a lock.',
      HINT = 'Start with BEGIN ISOLATION LEVEL READ COMMITTED, or use the plan.';
  END IF;
END
$$;
COMMENT ON PROCEDURE confusables_internal.require_read_committed IS 'refuses a transaction with an old snapshot';

-- Every change counts. That makes changes wait for each other, and stops a plan whose work has been overtaken.
CREATE FUNCTION confusables_internal.revise(ns anyelement) RETURNS integer
  LANGUAGE plpgsql AS $$
DECLARE
  revised integer;
BEGIN
  CALL confusables_internal.require_read_committed();
  LOCK TABLE settings IN EXCLUSIVE MODE;
  PERFORM confusables_internal.apply_all_departures((confusables_internal.writing_rules(ns))[1]);
  UPDATE settings SET revision = revision + 1 WHERE stage = 'in force' RETURNING revision INTO STRICT revised;
  RETURN revised;
END
$$;
COMMENT ON FUNCTION confusables_internal.revise IS 'begins a change of a namespace, and returns its new revision';

CREATE FUNCTION confusables_internal.stop_writers(ns anyelement) RETURNS integer
  LANGUAGE plpgsql AS $$
BEGIN
  LOCK TABLE settings IN ACCESS EXCLUSIVE MODE;
  RETURN confusables_internal.revise(ns);
END
$$;
COMMENT ON FUNCTION confusables_internal.stop_writers IS 'the same, once all who have read the settings have ended';

CREATE FUNCTION confusables_internal.require_revision(ns anyelement, expected integer) RETURNS anyelement
  LANGUAGE plpgsql AS $$
BEGIN
  LOCK TABLE settings IN ROW SHARE MODE;
  PERFORM FROM settings WHERE stage = 'in force' AND revision = expected;
  IF NOT FOUND THEN
    RAISE object_not_in_prerequisite_state USING
      MESSAGE = format('namespace %I was changed while this plan ran', confusables_internal.this_namespace()),
      HINT = 'Generate the plan again, and run it.';
  END IF;
  RETURN confusables_internal.rules_in_force(ns);
END
$$;
COMMENT ON FUNCTION confusables_internal.require_revision IS 'the rules in force, kept from changing until the commit';
