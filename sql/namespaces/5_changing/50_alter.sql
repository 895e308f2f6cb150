-- Changes the rules of a namespace, in one transaction or by a plan.

CREATE FUNCTION confusables_internal.has_other_generation(settings jsonb) RETURNS boolean
  LANGUAGE sql IMMUTABLE AS $$
  SELECT jsonb_array_length(settings) > 1 OR (settings -> 0 -> 'has_leftovers')::boolean
$$;
COMMENT ON FUNCTION confusables_internal.has_other_generation IS 'whether a namespace has the keys of other rules too';

-- It is marked IMMUTABLE for Citus, as still_held is.
CREATE FUNCTION confusables_internal.with_shortened_holds(former jsonb, hold interval) RETURNS jsonb
  LANGUAGE sql IMMUTABLE SET search_path = pg_catalog, pg_temp AS $$
  SELECT jsonb_agg(CASE WHEN ends < f.until THEN entry || jsonb_build_object('until', ends) ELSE entry END)
  FROM jsonb_array_elements(former) entry, jsonb_populate_record(NULL::confusables_internal.former_name, entry) f,
    confusables_internal.held_until(f, hold) ends
$$;
COMMENT ON FUNCTION confusables_internal.with_shortened_holds IS 'the column `former`, with the true end of each hold';

-- This changes nothing under the rules in force, so writers can go on meanwhile.
CREATE FUNCTION confusables_internal.store_shortened_holds(ns anyelement) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  hold pg_catalog.interval := (confusables_internal.rules_in_force(ns)).hold;
BEGIN
  UPDATE keys SET former = confusables_internal.with_shortened_holds(former, hold)
  WHERE former IS NOT NULL AND former <> confusables_internal.with_shortened_holds(former, hold);
END
$$;
COMMENT ON FUNCTION confusables_internal.store_shortened_holds IS
  'keeps a longer hold from bringing back what a shorter one has ended';

CREATE FUNCTION confusables_internal.change_steps(online boolean, namespace name, changes jsonb, grandfather boolean)
  RETURNS text[] LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  needs_keys boolean := confusables_internal.inside(namespace, 'confusables_internal.needs_new_keys',
    ARRAY[changes::text])::boolean;
  steps text[] := confusables_internal.together(
    online, NULL,
      ARRAY[confusables_internal.inside_step(namespace, 'confusables_internal.start_change', ARRAY[changes::text])]);
BEGIN
  IF changes ? 'hold' THEN
    steps := confusables_internal.inside_step(namespace, 'confusables_internal.store_shortened_holds') || steps;
  END IF;
  IF needs_keys THEN
    steps := steps
      || confusables_internal.tasks_steps(online, namespace, format('making the new keys of %I', namespace),
        format('confusables_internal.carrying_tasks($1, %L, %L)', namespace, online AND NOT grandfather))
      || confusables_internal.together(
        online, NULL, ARRAY[confusables_internal.inside_step(namespace, 'confusables_internal.finish_change')]);
  END IF;
  IF needs_keys OR confusables_internal.has_other_generation(confusables_internal.settings_of(namespace)) THEN
    steps := steps
      || confusables_internal.tasks_steps(online, namespace, format('deleting the old keys of %I', namespace),
        format('confusables_internal.sweeping_tasks($1, %L)', namespace));
  END IF;
  RETURN confusables_internal.with_plan_settings(online, steps);
END
$$;
COMMENT ON FUNCTION confusables_internal.change_steps IS 'the steps that change the rules of a namespace';

CREATE FUNCTION confusables_internal.alter_namespace(
  online boolean, namespace name, asked jsonb, without_policy boolean, grandfather boolean)
  RETURNS SETOF text
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on SET jit = off AS $$
DECLARE
  changes jsonb := (SELECT coalesce(jsonb_object_agg(key, value), '{}') FROM jsonb_each(asked) WHERE value <> 'null');
BEGIN
  IF grandfather IS NULL OR without_policy IS NULL THEN
    RAISE null_value_not_allowed USING MESSAGE = 'grandfather and without_policy must not be null';
  ELSIF without_policy AND changes ? 'policy' THEN
    RAISE invalid_parameter_value USING MESSAGE = 'pass either a policy or without_policy';
  ELSIF without_policy THEN
    changes := changes || '{"policy": null}';
  END IF;
  CALL confusables_internal.require_tables(namespace);
  IF NOT online THEN
    PERFORM confusables_internal.inside(namespace, 'confusables_internal.stop_writers');
  END IF;
  IF grandfather THEN
    PERFORM confusables_internal.inside(namespace, 'confusables_internal.grandfather_conflicts', ARRAY[changes::text]);
  ELSE
    PERFORM confusables_internal.inside(namespace, 'confusables_internal.require_no_conflicts', ARRAY[changes::text]);
  END IF;
  IF online THEN
    RETURN QUERY
      SELECT confusables_internal.as_plan(confusables_internal.change_steps(true, namespace, changes, grandfather));
  ELSE
    CALL confusables_internal.run_all(confusables_internal.change_steps(false, namespace, changes, grandfather));
  END IF;
END
$$;
COMMENT ON FUNCTION confusables_internal.alter_namespace IS 'changes the rules of a namespace, or returns the plan';

CREATE FUNCTION @extschema@.confusables_alter_namespace(
  namespace name,
  version @extschema@.uts39_version DEFAULT NULL,
  forms @extschema@.skeleton_form[] DEFAULT NULL,
  policy @extschema@.identifier_policy DEFAULT NULL,
  tailoring @extschema@.skeleton_tailoring DEFAULT NULL,
  hold interval DEFAULT NULL,
  grandfather boolean DEFAULT false,
  without_policy boolean DEFAULT false)
  RETURNS void LANGUAGE sql
BEGIN ATOMIC
  SELECT confusables_internal.alter_namespace(false, namespace,
    confusables_internal.rules_object(version::text, forms::text[], policy::text, tailoring::text, hold),
    without_policy, grandfather);
END;
COMMENT ON FUNCTION @extschema@.confusables_alter_namespace(
  name, @extschema@.uts39_version, @extschema@.skeleton_form[], @extschema@.identifier_policy,
  @extschema@.skeleton_tailoring, interval, boolean, boolean) IS
  'changes the rules of a namespace in one transaction; what is left out keeps its value';

CREATE FUNCTION @extschema@.confusables_alter_namespace_plan(
  namespace name,
  version @extschema@.uts39_version DEFAULT NULL,
  forms @extschema@.skeleton_form[] DEFAULT NULL,
  policy @extschema@.identifier_policy DEFAULT NULL,
  tailoring @extschema@.skeleton_tailoring DEFAULT NULL,
  hold interval DEFAULT NULL,
  grandfather boolean DEFAULT false,
  without_policy boolean DEFAULT false)
  RETURNS SETOF text LANGUAGE sql
BEGIN ATOMIC
  SELECT confusables_internal.alter_namespace(true, namespace,
    confusables_internal.rules_object(version::text, forms::text[], policy::text, tailoring::text, hold),
    without_policy, grandfather);
END;
COMMENT ON FUNCTION @extschema@.confusables_alter_namespace_plan(
  name, @extschema@.uts39_version, @extschema@.skeleton_form[], @extschema@.identifier_policy,
  @extschema@.skeleton_tailoring, interval, boolean, boolean) IS
  'statements that do what confusables_alter_namespace does, without blocking writes';
