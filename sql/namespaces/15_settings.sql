-- The settings of a namespace. One row holds the rules in force. While the keys are being replaced, a second row holds
-- the coming rules, and writers keep the keys of both generations.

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

CREATE FUNCTION confusables_internal.namespace_rules(ns anyelement) RETURNS anyarray
  LANGUAGE plpgsql AS $$
DECLARE
  rules ALIAS FOR $0;
BEGIN
  SELECT ARRAY(SELECT s FROM settings s ORDER BY s.generation) INTO rules;
  IF cardinality(rules) = 0 THEN
    rules := ARRAY[confusables_internal.default_rules(ns)];
  END IF;
  IF (rules[1]).layout > 1 THEN
    RAISE feature_not_supported USING MESSAGE = 'this namespace was made by a later release of pg_confusables';
  END IF;
  RETURN rules;
END
$$;
COMMENT ON FUNCTION confusables_internal.namespace_rules IS 'the rules in force, and then the coming ones if any';

CREATE FUNCTION confusables_internal.writing_rules(ns anyelement) RETURNS anyarray
  LANGUAGE plpgsql AS $$
BEGIN
  -- An old snapshot may show rules that have been replaced. Locking them is then a serialization_failure.
  IF current_setting('transaction_isolation') <> 'read committed' THEN
    PERFORM FROM settings WHERE xmax <> '0' FOR SHARE;
  END IF;
  PERFORM FROM settings;
  IF NOT FOUND THEN
    INSERT INTO settings DEFAULT VALUES ON CONFLICT DO NOTHING;
  END IF;
  RETURN confusables_internal.namespace_rules(ns);
END
$$;
COMMENT ON FUNCTION confusables_internal.writing_rules IS 'the same, for a transaction that will write keys';

CREATE FUNCTION confusables_internal.rules_in_force(ns anyelement) RETURNS anyelement
  LANGUAGE plpgsql AS $$
BEGIN
  RETURN (confusables_internal.namespace_rules(ns))[1];
END
$$;
COMMENT ON FUNCTION confusables_internal.rules_in_force IS 'the first row of the settings';

CREATE FUNCTION confusables_internal.describe_rules(ns anyelement) RETURNS jsonb
  LANGUAGE plpgsql AS $$
BEGIN
  RETURN to_jsonb(confusables_internal.namespace_rules(ns));
END
$$;
COMMENT ON FUNCTION confusables_internal.describe_rules IS 'the rows of the settings, for callers outside';

CREATE FUNCTION confusables_internal.settings_of(namespace name) RETURNS jsonb
  LANGUAGE sql AS $$
  SELECT rules::jsonb FROM confusables_internal.inside(namespace, 'describe_rules') rules
$$;
COMMENT ON FUNCTION confusables_internal.settings_of IS 'the rows of a namespace''s settings';

-- Every change counts. That makes changes wait for each other, and stops a plan whose work has been overtaken.
CREATE FUNCTION confusables_internal.revise(ns anyelement) RETURNS integer
  LANGUAGE plpgsql AS $$
DECLARE
  revised integer;
BEGIN
  CALL confusables_internal.require_read_committed();
  LOCK TABLE settings IN EXCLUSIVE MODE;
  PERFORM confusables_internal.writing_rules(ns);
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

CREATE FUNCTION confusables_internal.keep_defaults(ns anyelement) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  s pg_catalog.record := confusables_internal.rules_in_force(ns);
BEGIN
  EXECUTE format('ALTER TABLE settings ALTER generation SET DEFAULT %s, ALTER revision SET DEFAULT %1$s, '
    'ALTER version SET DEFAULT %L, ALTER forms SET DEFAULT %L, ALTER policy SET DEFAULT %L::%s, '
    'ALTER tailoring SET DEFAULT %L::%s, ALTER decodes_domains SET DEFAULT %L, ALTER hold SET DEFAULT %L',
    s.generation, s.version, s.forms, s.policy, pg_typeof(s.policy), s.tailoring, pg_typeof(s.tailoring),
    s.decodes_domains, s.hold);
END
$$;
COMMENT ON FUNCTION confusables_internal.keep_defaults IS 'makes the rules in force the defaults of the settings';

-- Rules that a caller asks for are a JSON object with some of the settings' columns.
CREATE FUNCTION confusables_internal.changed_rules(s anyelement, changes jsonb) RETURNS anyelement
  LANGUAGE plpgsql AS $$
DECLARE
  changed pg_catalog.record := jsonb_populate_record(s, changes);
BEGIN
  IF changed.version IS NULL OR changed.hold IS NULL OR changed.forms IS NULL
    OR array_position(changed.forms::text[], NULL) IS NOT NULL
  THEN
    RAISE null_value_not_allowed USING MESSAGE = 'the version, the forms and the hold must not be null';
  ELSIF cardinality(changed.forms) = 0 THEN
    RAISE invalid_parameter_value USING MESSAGE = 'forms must have at least one form';
  ELSIF now() + changed.hold < now() THEN
    RAISE invalid_parameter_value USING MESSAGE = 'the hold must not be negative';
  END IF;
  changed.forms := ARRAY(SELECT form FROM unnest(changed.forms) form GROUP BY form ORDER BY form::text COLLATE "C");
  changed.decodes_domains := confusables_internal.decodes_domains(btrim(changed.policy::text));
  IF changed.tailoring::text::jsonb = '{}' THEN
    changed.tailoring := NULL;
  END IF;
  -- Bad rules must fail now, and not at the first insert.
  PERFORM confusables_internal.keys_of(changed, 'a'), confusables_internal.reserved_keys_of(changed, 'a'),
    confusables_internal.obeys('a', changed.version, changed.policy);
  RETURN changed;
END
$$;
COMMENT ON FUNCTION confusables_internal.changed_rules IS 'a row of the settings after some changes, checked';
