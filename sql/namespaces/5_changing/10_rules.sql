-- The rules that a caller asks for: a JSON object with some of the settings' columns.

CREATE FUNCTION confusables_internal.rules_object(
  version text, forms text[], policy text, tailoring text, hold interval)
  RETURNS jsonb LANGUAGE sql STABLE SET search_path = pg_catalog, pg_temp SET IntervalStyle = postgres AS $$
  SELECT jsonb_build_object('version', version, 'forms', forms, 'policy', policy, 'tailoring', tailoring, 'hold', hold)
$$;
COMMENT ON FUNCTION confusables_internal.rules_object IS 'the rules that a caller asks for';

CREATE FUNCTION confusables_internal.changed_rules(s anyelement, changes jsonb) RETURNS anyelement
  LANGUAGE plpgsql AS $$
DECLARE
  changed pg_catalog.record := jsonb_populate_record(s, changes);
  -- A literal would be decoded as a domain while the check below is planned, whatever the policy.
  example pg_catalog.text := 'a';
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
  s := changed;
  PERFORM confusables_internal.keys_of(s, example), confusables_internal.reserved_keys_of(s, example),
    confusables_internal.obeys(example, s.version, s.policy);
  RETURN s;
END
$$;
COMMENT ON FUNCTION confusables_internal.changed_rules IS 'a row of the settings after some changes, checked';

CREATE FUNCTION confusables_internal.have_same_keys(a anyelement, b anyelement) RETURNS boolean
  LANGUAGE plpgsql STABLE AS $$
BEGIN
  RETURN (a.version::text, a.forms::text, a.tailoring::text::jsonb, a.decodes_domains)
    IS NOT DISTINCT FROM (b.version::text, b.forms::text, b.tailoring::text::jsonb, b.decodes_domains);
END
$$;
COMMENT ON FUNCTION confusables_internal.have_same_keys IS 'whether two rows of the settings give a name the same keys';

CREATE FUNCTION confusables_internal.needs_new_keys(ns anyelement, changes jsonb) RETURNS boolean
  LANGUAGE plpgsql AS $$
DECLARE
  s ALIAS FOR ns;
BEGIN
  s := confusables_internal.rules_in_force(ns);
  RETURN NOT confusables_internal.have_same_keys(s, confusables_internal.changed_rules(s, changes));
END
$$;
COMMENT ON FUNCTION confusables_internal.needs_new_keys IS 'whether changed rules give names other keys';

CREATE FUNCTION confusables_internal.keep_defaults(ns anyelement) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  s ALIAS FOR ns;
BEGIN
  s := confusables_internal.rules_in_force(ns);
  EXECUTE format('ALTER TABLE settings ALTER generation SET DEFAULT %s, ALTER revision SET DEFAULT %1$s, '
    'ALTER version SET DEFAULT %L, ALTER forms SET DEFAULT %L, ALTER policy SET DEFAULT %L::%s, '
    'ALTER tailoring SET DEFAULT %L::%s, ALTER decodes_domains SET DEFAULT %L, ALTER hold SET DEFAULT %L, '
    'ALTER layout SET DEFAULT %s',
    s.generation, s.version, s.forms, s.policy, pg_typeof(s.policy), s.tailoring, pg_typeof(s.tailoring),
    s.decodes_domains, s.hold, s.layout);
  IF s.layout > 2 THEN
    EXECUTE format('ALTER TABLE settings ALTER watched SET DEFAULT %L', s.watched);
  END IF;
END
$$;
COMMENT ON FUNCTION confusables_internal.keep_defaults IS 'makes the rules in force the defaults of the settings';
