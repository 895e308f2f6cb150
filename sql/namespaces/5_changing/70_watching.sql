-- Switches rules between flagging a name and refusing it.

-- The revision stays, since a plan that is running does not depend on this.
CREATE FUNCTION confusables_internal.set_watched(ns anyelement, rules text[], watches boolean) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  known CONSTANT pg_catalog.text[] := '{policy,reserved,guarded,held,taken}'::text[];
  flagged_rows bigint;
BEGIN
  IF rules IS NULL OR EXISTS (SELECT FROM unnest(rules) rule WHERE rule IS NULL) THEN
    RAISE null_value_not_allowed USING MESSAGE = 'the rules must not be null', HINT = 'For all five, leave them out.';
  ELSIF NOT rules <@ known THEN
    RAISE invalid_parameter_value USING
      MESSAGE = format('there is no rule %s', (SELECT confusables_internal.shown(min(rule)) FROM unnest(rules) rule
        WHERE rule <> ALL (known))),
      HINT = 'The rules are policy, reserved, guarded, held and taken.';
  END IF;
  PERFORM confusables_internal.require_layout((confusables_internal.writing_rules(ns))[1], 3);
  IF NOT watches THEN
    SELECT count(DISTINCT (name, scope, table_name, column_name, row_key)) INTO flagged_rows FROM flagged
    WHERE confusables_internal.rule_of(code) = ANY (rules);
  END IF;
  LOCK TABLE settings IN ACCESS EXCLUSIVE MODE;
  UPDATE settings SET watched = ARRAY(
    SELECT rule FROM unnest(known) rule WHERE CASE WHEN rule = ANY (rules) THEN watches ELSE rule = ANY (watched) END)
  WHERE generation IS NOT NULL;
  PERFORM confusables_internal.keep_defaults(ns);
  IF flagged_rows > 0 THEN
    RAISE NOTICE 'flagged rows that keep their names: %', flagged_rows
      USING HINT = format('%I.flagged lists them.', confusables_internal.this_namespace());
  END IF;
END
$$;
COMMENT ON FUNCTION confusables_internal.set_watched IS 'has some rules flag, or refuse';

CREATE FUNCTION confusables_internal.watch(namespace name, rules text[], watches boolean) RETURNS void
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on SET jit = off AS $$
BEGIN
  PERFORM confusables_internal.namespace_owner(namespace);
  CALL confusables_internal.require_tables(namespace);
  CALL confusables_internal.briefly(NULL, ARRAY[confusables_internal.inside_step(namespace,
    'confusables_internal.set_watched', ARRAY[rules::text, watches::text])]);
END
$$;
COMMENT ON FUNCTION confusables_internal.watch IS 'the work of confusables_watch and confusables_enforce';

CREATE FUNCTION @extschema@.confusables_watch(namespace name,
  rules text[] DEFAULT '{policy,reserved,guarded,held,taken}')
  RETURNS void LANGUAGE sql
BEGIN ATOMIC
  SELECT confusables_internal.watch(namespace, rules, true);
END;
COMMENT ON FUNCTION @extschema@.confusables_watch(name, text[]) IS
  'makes these rules of a namespace flag a name instead of refusing it';

CREATE FUNCTION @extschema@.confusables_enforce(namespace name,
  rules text[] DEFAULT '{policy,reserved,guarded,held,taken}')
  RETURNS void LANGUAGE sql
BEGIN ATOMIC
  SELECT confusables_internal.watch(namespace, rules, false);
END;
COMMENT ON FUNCTION @extschema@.confusables_enforce(name, text[]) IS
  'makes these rules of a namespace refuse names again';
