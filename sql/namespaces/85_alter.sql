-- Each answer is {problem, detail, names...}. What the rules in force have let stay is no obstacle.
CREATE FUNCTION confusables_internal.obstacles(ns anyelement, changes jsonb) RETURNS SETOF text[]
  LANGUAGE plpgsql AS $$
DECLARE
  s pg_catalog.record := confusables_internal.rules_in_force(ns);
  wanted pg_catalog.record := confusables_internal.changed_rules(s, changes);
  has_new_keys boolean := NOT confusables_internal.have_same_keys(s, wanted);
  has_reserved boolean := EXISTS (SELECT FROM reserved);
BEGIN
  IF NOT has_new_keys AND wanted.policy::text IS NOT DISTINCT FROM s.policy::text THEN
    RETURN;
  END IF;
  RETURN QUERY
    WITH named AS MATERIALIZED (
      SELECT h.name, k.in_scope
      FROM confusables_internal.key_rows(s, confusables_internal.first_form_pattern(s), '$.*') k,
        confusables_internal.holders_in(k.stored_holders) h
      WHERE h.n > 0),
    grouped AS MATERIALIZED (
      SELECT array_agg(name) AS names, in_scope FROM named, unnest(wanted.forms) form WHERE has_new_keys
      GROUP BY confusables_internal.name_key(name, wanted.version, form, wanted.tailoring, wanted.decodes_domains)
        COLLATE "C", in_scope
      HAVING count(*) > 1),
    shapes AS MATERIALIZED (SELECT unnest(confusables_internal.reserved_keys_of(wanted, name)) AS shape FROM reserved),
    refused AS MATERIALIZED (
      SELECT name FROM named WHERE NOT confusables_internal.obeys(name, wanted.version, wanted.policy)
      UNION
      SELECT name FROM named, unnest(confusables_internal.reserved_keys_of(wanted, name)) own
      WHERE has_new_keys AND has_reserved AND own IN (SELECT shape COLLATE "default" FROM shapes))
    SELECT DISTINCT ARRAY['clash', concat(confusables_internal.shown_list(sorted), ' look alike',
      ' within ' || confusables_internal.shown_list(in_scope))] || sorted
    FROM grouped, LATERAL (SELECT array_agg(name ORDER BY name COLLATE "C") AS sorted FROM unnest(names) name) ordered
    WHERE NOT EXISTS (
      SELECT FROM unnest(s.forms) form, unnest(names) name GROUP BY form
      HAVING count(DISTINCT confusables_internal.name_key(name, s.version, form, s.tailoring, s.decodes_domains)) = 1)
    UNION ALL
    SELECT ARRAY['invalid_name', coalesce(
      (SELECT message FROM confusables_internal.breaches(name, wanted.version, wanted.policy) LIMIT 1),
      confusables_internal.shown(name) || ' is too much like a reserved name'), name]
    FROM refused WHERE NOT EXISTS (SELECT FROM confusables_internal.refusals(s, name))
    ORDER BY 1;
END
$$;
COMMENT ON FUNCTION confusables_internal.obstacles IS 'the new clashes and newly refused names under changed rules';

CREATE FUNCTION confusables_internal.require_no_obstacles(ns anyelement, changes jsonb) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  tally pg_catalog.record;
BEGIN
  SELECT count(*) FILTER (WHERE obstacle[1] = 'clash') AS clashes, count(*) AS total,
    string_agg(obstacle[2] || '.', E'\n') FILTER (WHERE n <= 10) AS examples
  INTO tally FROM confusables_internal.obstacles(ns, changes) WITH ORDINALITY o (obstacle, n);
  IF tally.total > 0 THEN
    RAISE USING
      ERRCODE = CASE WHEN tally.clashes > 0 THEN 'unique_violation' ELSE 'check_violation' END,
      MESSAGE = format('cannot change namespace %I (%s)', confusables_internal.this_namespace(), concat_ws(', ',
        'new clashes: ' || nullif(tally.clashes, 0),
        'newly invalid names: ' || nullif(tally.total - tally.clashes, 0))),
      DETAIL = tally.examples, HINT = 'To keep them, pass grandfather => true.';
  END IF;
END
$$;
COMMENT ON FUNCTION confusables_internal.require_no_obstacles IS 'refuses changed rules while names stand in the way';

CREATE FUNCTION confusables_internal.needs_new_keys(ns anyelement, changes jsonb) RETURNS boolean
  LANGUAGE plpgsql AS $$
DECLARE
  s pg_catalog.record := confusables_internal.rules_in_force(ns);
BEGIN
  RETURN NOT confusables_internal.have_same_keys(s, confusables_internal.changed_rules(s, changes));
END
$$;
COMMENT ON FUNCTION confusables_internal.needs_new_keys IS 'whether changed rules give names other keys';

CREATE FUNCTION confusables_internal.is_midway(settings jsonb) RETURNS boolean
  LANGUAGE sql IMMUTABLE AS $$
  SELECT jsonb_array_length(settings) > 1 OR (settings -> 0 -> 'has_leftovers')::boolean
$$;
COMMENT ON FUNCTION confusables_internal.is_midway IS 'whether a namespace has the keys of other rules too';

CREATE FUNCTION confusables_internal.change_steps(online boolean, namespace name, changes jsonb, grandfather boolean)
  RETURNS text[] LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  needs_keys boolean := confusables_internal.inside(namespace, 'needs_new_keys', ARRAY[changes::text])::boolean;
  steps text[] := confusables_internal.together(
    online, NULL, ARRAY[confusables_internal.inside_step(namespace, 'start_change', ARRAY[changes::text])]);
BEGIN
  IF needs_keys THEN
    steps := steps
      || confusables_internal.tasks_steps(online, namespace, format('making the new keys of %I', namespace),
        format('confusables_internal.carrying_tasks($1, %L, %L)', namespace, online AND NOT grandfather))
      || confusables_internal.together(
        online, NULL, ARRAY[confusables_internal.inside_step(namespace, 'finish_change')]);
  END IF;
  IF needs_keys OR confusables_internal.is_midway(confusables_internal.settings_of(namespace)) THEN
    steps := steps
      || confusables_internal.tasks_steps(online, namespace, format('deleting the old keys of %I', namespace),
      format('confusables_internal.range_tasks($1, %L, %L)', namespace, 'sweep_keys'));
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
  IF NOT online THEN
    PERFORM confusables_internal.inside(namespace, 'stop_writers');
  END IF;
  IF NOT grandfather THEN
    PERFORM confusables_internal.inside(namespace, 'require_no_obstacles', ARRAY[changes::text]);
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
