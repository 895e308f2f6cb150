-- What the audits call: src/protect/check.rs. Without protections, no row is exempt.

CREATE FUNCTION confusables_internal.is_exempt(name text, exempt text) RETURNS boolean
  LANGUAGE sql IMMUTABLE PARALLEL SAFE
  RETURN (name = exempt) IS TRUE;
COMMENT ON FUNCTION confusables_internal.is_exempt IS 'whether a row holds the name that it was exempted with';

CREATE FUNCTION confusables_internal.first_column(query text) RETURNS SETOF text LANGUAGE plpgsql STABLE AS $$
BEGIN
  RETURN QUERY EXECUTE pg_catalog.format('SELECT first::pg_catalog.text FROM (%s) found (first)', query);
END
$$;
COMMENT ON FUNCTION confusables_internal.first_column IS 'the first column of a query, as text';

CREATE FUNCTION confusables_internal.read_rows(tbl regclass, query text) RETURNS SETOF text LANGUAGE sql STABLE STRICT
BEGIN ATOMIC
  SELECT first_column(query);
END;
COMMENT ON FUNCTION confusables_internal.read_rows IS 'the first column of a query on a table, read as the caller';

CREATE FUNCTION confusables_internal.reserved_rules(
  reserved text[], version @extschema@.uts39_version, forms @extschema@.skeleton_form[], tailoring text)
  RETURNS jsonb
  LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog, confusables_internal, pg_temp AS $$
BEGIN
  IF cardinality(reserved) > 10000 THEN
    RAISE program_limit_exceeded USING MESSAGE = 'array has more than 10000 elements';
  END IF;
  RETURN (
    SELECT jsonb_object_agg(form, rules || (
      SELECT jsonb_object_agg('reserved=' || tailored_key(version::text, rules, form, name), '')
      FROM unnest(reserved) name WHERE name IS NOT NULL))
    FROM jsonb_each(rules_by_form(tailoring, version, forms)) each_form (form, rules)
    WHERE cardinality(array_remove(reserved, NULL)) > 0);
END
$$;
COMMENT ON FUNCTION confusables_internal.reserved_rules IS
  'rules_by_form, with the keys of the reserved names among the rules; null if there are none';

CREATE FUNCTION confusables_internal.refusal_under(
  name text, version @extschema@.uts39_version, policy text, by_form jsonb, forms @extschema@.skeleton_form[])
  RETURNS text
  LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE SET search_path = pg_catalog, confusables_internal, pg_temp AS $$
DECLARE
  form pg_catalog.text;
BEGIN
  IF name IS NULL THEN
    RETURN NULL;
  ELSIF policy IS NOT NULL AND NOT accepts(version::text, policy, name) THEN
    RETURN (SELECT message FROM problems_of(version::text, policy, name, 1));
  END IF;
  FOREACH form IN ARRAY CASE WHEN by_form IS NULL THEN '{}' ELSE forms::text[] END LOOP
    CONTINUE WHEN NOT (by_form -> form) ? ('reserved=' || tailored_key(version::text, by_form -> form, form, name));
    RETURN shown(name) || ' is too much like a reserved name';
  END LOOP;
  RETURN NULL;
END
$$;
COMMENT ON FUNCTION confusables_internal.refusal_under IS 'the work of refusal';

-- It is inlined, so that the keys of the reserved names are computed once for each plan.
CREATE FUNCTION confusables_internal.refusal(
  name text, exempt text, version @extschema@.uts39_version, policy @extschema@.identifier_policy, reserved text[],
  reserved_forms @extschema@.skeleton_form[] DEFAULT '{caseless,strict}',
  tailoring @extschema@.skeleton_tailoring DEFAULT '{}', decodes boolean DEFAULT false)
  RETURNS text LANGUAGE sql IMMUTABLE PARALLEL SAFE
  RETURN refusal_under(nullif(name, exempt), version, policy,
    reserved_rules(reserved, version, reserved_forms, tailoring), reserved_forms);
COMMENT ON FUNCTION confusables_internal.refusal IS 'why a name breaks a policy or is like a reserved one, or null';

CREATE FUNCTION confusables_internal.may_repeat_sql(tbl regclass, key text) RETURNS text LANGUAGE sql STABLE
  RETURN 'true';
COMMENT ON FUNCTION confusables_internal.may_repeat_sql IS
  'SQL for whether a row''s key may be another''s too; a filter would cost more here than it saves';
