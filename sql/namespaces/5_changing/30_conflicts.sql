-- Finds the names that changed rules would refuse. What the rules in force have let stay is no conflict, rule by rule.
--
-- The verdict needs the keys of the coming rules, which do not exist yet, and a report may not make them. So this
-- applies the same tests to all names at once. tests/namespaces/test_altering.py holds it against the verdict.

CREATE FUNCTION confusables_internal.newly_refused(s anyelement, wanted anyelement)
  RETURNS SETOF confusables_internal.conflict
  LANGUAGE plpgsql AS $$
DECLARE
  has_new_keys boolean := NOT confusables_internal.have_same_keys(s, wanted);
BEGIN
  RETURN QUERY
    WITH named AS MATERIALIZED (SELECT name, n FROM confusables_internal.counted_holders(s)
      WHERE confusables_internal.fits(name)),
    shapes AS MATERIALIZED (SELECT unnest(confusables_internal.reserved_keys_of(wanted,
      name COLLATE "default")) AS shape FROM reserved)
    SELECT 'invalid_name', ARRAY[name], (SELECT message
      FROM confusables_internal.breaches(name, wanted.version, wanted.policy) LIMIT 1),
      sum(n)::integer
    FROM named WHERE NOT confusables_internal.obeys(name, wanted.version, wanted.policy)
      AND confusables_internal.obeys(name, s.version, s.policy)
    GROUP BY name
    UNION ALL
    SELECT 'reserved', ARRAY[name], (confusables_internal.objection_to(name, 'reserved', NULL)).message, sum(n)::integer
      FROM named
    WHERE has_new_keys AND EXISTS (TABLE shapes) AND CASE
      WHEN EXISTS (SELECT FROM unnest(confusables_internal.reserved_keys_of(wanted, name)) own
        WHERE own IN (TABLE shapes))
      THEN NOT EXISTS (
        SELECT FROM reserved_keys
        WHERE key = ANY (confusables_internal.reserved_keys_of(s, named.name)) AND generation = s.generation) END
    GROUP BY name
    UNION ALL
    SELECT 'guarded', ARRAY[name], (confusables_internal.objection_to(name, 'guarded', NULL)).message, sum(n)::integer
      FROM (
      SELECT DISTINCT source, name, scope, n FROM confusables_internal.imitating_holders(s, wanted, NULL)
      WHERE has_new_keys AND NOT EXISTS (
        SELECT FROM confusables_internal.imitation(s, name, scope, g) earlier WHERE NOT earlier.is_allowed)) imitating
    GROUP BY name;
END
$$;
COMMENT ON FUNCTION confusables_internal.newly_refused IS
  'the names in use that the policy or a list refuses under other rules alone';

CREATE FUNCTION confusables_internal.held_names(s anyelement) RETURNS TABLE (held_name text, in_scope text[])
  LANGUAGE plpgsql AS $$
DECLARE
  stored pg_catalog.record;
BEGIN
  FOR stored IN SELECT scope, former FROM keys WHERE generation = s.generation AND former IS NOT NULL LOOP
    RETURN QUERY SELECT name, stored.scope COLLATE "default"
      FROM unnest(confusables_internal.former_names(stored.former)) f
      WHERE confusables_internal.is_held(f, s.hold);
  END LOOP;
END
$$;
COMMENT ON FUNCTION confusables_internal.held_names IS 'the names that are held, once for each key and row';

CREATE FUNCTION confusables_internal.new_clashes(s anyelement, wanted anyelement)
  RETURNS SETOF confusables_internal.conflict
  LANGUAGE plpgsql AS $$
BEGIN
  -- A shorter hold counts at once.
  s := jsonb_populate_record(s, jsonb_build_object('hold', least(s.hold, wanted.hold)));
  RETURN QUERY
    WITH grouped AS MATERIALIZED (
      SELECT array_agg(name) FILTER (WHERE n > 0) AS names, array_agg(name) FILTER (WHERE n = 0) AS held, scope,
        sum(n)::integer AS n
      FROM (
        SELECT name, scope, n FROM confusables_internal.counted_holders(s) UNION ALL SELECT DISTINCT *, 0
          FROM confusables_internal.held_names(s)) named,
        unnest(confusables_internal.keys_of(wanted, name)) key
      GROUP BY key COLLATE "C", scope HAVING count(*) > 1)
    SELECT h.* FROM grouped, confusables_internal.clash(names, scope, n - 1) h
    WHERE cardinality(grouped.names) > 1 AND NOT EXISTS (
      SELECT FROM unnest(grouped.names) name, unnest(confusables_internal.keys_of(s, name)) key
      GROUP BY key HAVING count(*) = cardinality(grouped.names))
    UNION
    SELECT 'held', ARRAY[name], (confusables_internal.objection_to(name, 'held', NULL)).message, 1
      FROM grouped, unnest(names) name
    WHERE EXISTS (SELECT FROM unnest(held) other
      WHERE NOT confusables_internal.keys_of(s, other) && confusables_internal.keys_of(s, name));
END
$$;
COMMENT ON FUNCTION confusables_internal.new_clashes IS
  'the names in use that share a key with another, or a held one, under other rules alone';

CREATE FUNCTION confusables_internal.new_conflicts(s anyelement, wanted anyelement)
  RETURNS SETOF confusables_internal.conflict
  LANGUAGE plpgsql AS $$
DECLARE
  has_new_keys boolean := NOT confusables_internal.have_same_keys(s, wanted);
BEGIN
  IF has_new_keys OR wanted.policy::text IS DISTINCT FROM s.policy::text THEN
    PERFORM confusables_internal.apply_all_departures(s);
    RETURN QUERY
      SELECT * FROM confusables_internal.new_clashes(s, wanted) WHERE has_new_keys
      UNION ALL SELECT * FROM confusables_internal.newly_refused(s, wanted) ORDER BY 1, 3;
  END IF;
END
$$;
COMMENT ON FUNCTION confusables_internal.new_conflicts IS 'the new clashes and newly refused names under other rules';

CREATE FUNCTION confusables_internal.rule_change_conflicts(ns anyelement, changes jsonb)
  RETURNS SETOF confusables_internal.conflict
  LANGUAGE plpgsql AS $$
DECLARE
  s ALIAS FOR ns;
BEGIN
  s := confusables_internal.rules_in_force(ns);
  RETURN QUERY SELECT * FROM confusables_internal.new_conflicts(s, confusables_internal.changed_rules(s, changes));
END
$$;
COMMENT ON FUNCTION confusables_internal.rule_change_conflicts IS 'the same, for some changes to the rules in force';

CREATE FUNCTION confusables_internal.require_no_conflicts(ns anyelement, changes jsonb) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  tally pg_catalog.record;
BEGIN
  SELECT count(*) FILTER (WHERE problem IN ('clash', 'held')) AS clashes, count(*) AS total,
    string_agg(detail || '.', E'\n') FILTER (WHERE ordinality <= 10) AS examples
  INTO tally FROM confusables_internal.rule_change_conflicts(ns, changes) WITH ORDINALITY;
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
COMMENT ON FUNCTION confusables_internal.require_no_conflicts IS 'refuses changed rules while names stand in the way';

CREATE FUNCTION confusables_internal.grandfather_conflicts(ns anyelement, changes jsonb) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  s ALIAS FOR ns;
  conflicts confusables_internal.conflict[] := ARRAY(SELECT h
    FROM confusables_internal.rule_change_conflicts(ns, changes) h);
  tally pg_catalog.jsonb;
BEGIN
  s := confusables_internal.rules_in_force(ns);
  IF cardinality(conflicts) > 0 THEN
    tally := confusables_internal.tally_of(conflicts, (SELECT sum(n) FROM confusables_internal.counted_holders(s)));
    CALL confusables_internal.report_grandfathered(tally);
  END IF;
END
$$;
COMMENT ON FUNCTION confusables_internal.grandfather_conflicts IS 'says how many rows changed rules must let stay';
