-- Finds the names that changed rules would refuse. What the rules in force have let stay is no conflict, and neither is
-- imitating a guarded name: `suspects` lists those.
--
-- The verdict needs the keys of the coming rules, which do not exist yet. So this compares names among themselves.

CREATE FUNCTION confusables_internal.new_conflicts(s anyelement, wanted anyelement)
  RETURNS SETOF confusables_internal.conflict
  LANGUAGE plpgsql AS $$
DECLARE
  has_new_keys boolean := NOT confusables_internal.have_same_keys(s, wanted);
  has_reserved boolean := EXISTS (SELECT FROM reserved);
BEGIN
  IF NOT has_new_keys AND wanted.policy::text IS NOT DISTINCT FROM s.policy::text THEN
    RETURN;
  END IF;
  RETURN QUERY
    WITH named AS MATERIALIZED (SELECT * FROM confusables_internal.counted_holders(s)),
    grouped AS MATERIALIZED (
      SELECT array_agg(name) AS names, scope, sum(n)::integer AS n FROM named, unnest(wanted.forms) form
      WHERE has_new_keys
      GROUP BY confusables_internal.name_key(name, wanted.version, form, wanted.tailoring,
        wanted.decodes_domains) COLLATE "C", scope
      HAVING count(*) > 1),
    shapes AS MATERIALIZED (
      SELECT unnest(confusables_internal.reserved_keys_of(wanted, name COLLATE "default")) AS shape FROM reserved),
    refused AS MATERIALIZED (
      SELECT name, n, 'invalid_name' AS problem FROM named
      WHERE NOT confusables_internal.obeys(name, wanted.version, wanted.policy)
      UNION ALL
      SELECT name, n, 'reserved' FROM named
      WHERE has_new_keys AND has_reserved AND confusables_internal.obeys(name, wanted.version, wanted.policy)
        AND EXISTS (
          SELECT FROM unnest(confusables_internal.reserved_keys_of(wanted, name)) own WHERE own IN (TABLE shapes)))
    SELECT DISTINCT h.* FROM grouped, confusables_internal.clash(names, scope, n - 1) h
    WHERE NOT EXISTS (
      SELECT FROM unnest(s.forms) form, unnest(grouped.names) name GROUP BY form
      HAVING count(DISTINCT confusables_internal.name_key(name, s.version, form, s.tailoring, s.decodes_domains)) = 1)
    UNION ALL
    SELECT problem, ARRAY[name], coalesce(
        (SELECT message FROM confusables_internal.breaches(name, wanted.version, wanted.policy) LIMIT 1),
        (confusables_internal.objection_to(name, 'reserved', NULL)).message), sum(n)::integer
    FROM refused
    WHERE NOT EXISTS (SELECT FROM unnest(confusables_internal.refusals(s,
      confusables_internal.new_request(0, refused.name, '{}'))) WHERE code <> 'guarded')
    GROUP BY problem, name ORDER BY 1, 3;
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
  SELECT count(*) FILTER (WHERE problem = 'clash') AS clashes, count(*) AS total,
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
