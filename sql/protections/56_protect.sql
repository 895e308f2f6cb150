CREATE FUNCTION confusables_internal.requested_steps(
  online boolean, p confusables_internal.protection, grandfather boolean)
  RETURNS text[] LANGUAGE plpgsql AS $$
DECLARE
  steps pg_catalog.text[] := confusables_internal.checked_protection_steps(online, p, grandfather);
BEGIN
  CALL confusables_internal.warn_of_losses(p);
  RETURN steps || ARRAY(
    SELECT format('CALL confusables_internal.label_parts(%L, %L)', p.tbl, p.col)
    WHERE steps <> '{}' OR EXISTS (SELECT FROM confusables_internal.labelling(p.tbl, p.col)));
END
$$;
COMMENT ON FUNCTION confusables_internal.requested_steps IS 'the steps for a protection that a caller has spelt out';

CREATE FUNCTION confusables_internal.protect(p confusables_internal.protection, grandfather boolean, search_path text)
  RETURNS void
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on
  SET quote_all_identifiers = off SET jit = off AS $$
DECLARE
  steps text[];
BEGIN
  CALL confusables_internal.require_protectable(p, grandfather);
  -- The lock comes first, since another session may change things while this one waits for it.
  steps := confusables_internal.take_over(p.tbl);
  steps := confusables_internal.requested_steps(false, p, grandfather) || steps;
  CALL confusables_internal.run_steps(steps, search_path);
END
$$;
COMMENT ON FUNCTION confusables_internal.protect IS 'the work of confusables_protect';

CREATE FUNCTION confusables_internal.protect_plan(p confusables_internal.protection, grandfather boolean)
  RETURNS SETOF text
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on
  SET quote_all_identifiers = off SET jit = off AS $$
DECLARE
  steps text[];
BEGIN
  CALL confusables_internal.require_protectable(p, grandfather);
  steps := confusables_internal.requested_steps(true, p, grandfather);
  RETURN QUERY SELECT confusables_internal.as_plan(steps);
END
$$;
COMMENT ON FUNCTION confusables_internal.protect_plan IS 'the work of confusables_protect_plan';

CREATE FUNCTION @extschema@.confusables_protect(
  tbl regclass,
  col name,
  version @extschema@.uts39_version DEFAULT @extschema@.uts39_latest(),
  forms @extschema@.skeleton_form[] DEFAULT '{caseless,visual}',
  policy @extschema@.identifier_policy DEFAULT 'username',
  reserved text[] DEFAULT '{}',
  scope name[] DEFAULT '{}',
  grandfather boolean DEFAULT false)
  RETURNS void LANGUAGE sql
BEGIN ATOMIC
  SELECT confusables_internal.protect(
    confusables_internal.requested(tbl, col, version::text, forms::text[], policy::text, reserved, scope),
    grandfather, current_setting('search_path'));
END;
COMMENT ON FUNCTION @extschema@.confusables_protect(
  regclass, name, @extschema@.uts39_version, @extschema@.skeleton_form[], @extschema@.identifier_policy,
  text[], name[], boolean) IS 'makes a column refuse look-alikes and names against a policy, in one transaction';

CREATE FUNCTION @extschema@.confusables_protect(
  tbl regclass,
  col text,
  version @extschema@.uts39_version DEFAULT @extschema@.uts39_latest(),
  forms @extschema@.skeleton_form[] DEFAULT '{caseless,visual}',
  policy @extschema@.identifier_policy DEFAULT 'username',
  reserved text[] DEFAULT '{}',
  scope name[] DEFAULT '{}',
  grandfather boolean DEFAULT false,
  tailoring @extschema@.skeleton_tailoring DEFAULT '{}',
  reserved_forms @extschema@.skeleton_form[] DEFAULT '{caseless,strict}')
  RETURNS void LANGUAGE sql
BEGIN ATOMIC
  SELECT confusables_internal.protect(
    confusables_internal.requested(tbl, col::name, version::text, forms::text[], policy::text, reserved, scope,
      tailoring::text, reserved_forms::text[]),
    grandfather, current_setting('search_path'));
END;
COMMENT ON FUNCTION @extschema@.confusables_protect(
  regclass, text, @extschema@.uts39_version, @extschema@.skeleton_form[], @extschema@.identifier_policy,
  text[], name[], boolean, @extschema@.skeleton_tailoring, @extschema@.skeleton_form[]) IS
  'makes a column refuse look-alikes and names against a policy, in one transaction';

CREATE FUNCTION @extschema@.confusables_protect_plan(
  tbl regclass,
  col name,
  version @extschema@.uts39_version DEFAULT @extschema@.uts39_latest(),
  forms @extschema@.skeleton_form[] DEFAULT '{caseless,visual}',
  policy @extschema@.identifier_policy DEFAULT 'username',
  reserved text[] DEFAULT '{}',
  scope name[] DEFAULT '{}',
  grandfather boolean DEFAULT false)
  RETURNS SETOF text LANGUAGE sql
BEGIN ATOMIC
  SELECT confusables_internal.protect_plan(
    confusables_internal.requested(tbl, col, version::text, forms::text[], policy::text, reserved, scope), grandfather);
END;
COMMENT ON FUNCTION @extschema@.confusables_protect_plan(
  regclass, name, @extschema@.uts39_version, @extschema@.skeleton_form[], @extschema@.identifier_policy,
  text[], name[], boolean) IS 'statements that do what confusables_protect does, without blocking writes';

CREATE FUNCTION @extschema@.confusables_protect_plan(
  tbl regclass,
  col text,
  version @extschema@.uts39_version DEFAULT @extschema@.uts39_latest(),
  forms @extschema@.skeleton_form[] DEFAULT '{caseless,visual}',
  policy @extschema@.identifier_policy DEFAULT 'username',
  reserved text[] DEFAULT '{}',
  scope name[] DEFAULT '{}',
  grandfather boolean DEFAULT false,
  tailoring @extschema@.skeleton_tailoring DEFAULT '{}',
  reserved_forms @extschema@.skeleton_form[] DEFAULT '{caseless,strict}')
  RETURNS SETOF text LANGUAGE sql
BEGIN ATOMIC
  SELECT confusables_internal.protect_plan(
    confusables_internal.requested(tbl, col::name, version::text, forms::text[], policy::text, reserved, scope,
      tailoring::text, reserved_forms::text[]), grandfather);
END;
COMMENT ON FUNCTION @extschema@.confusables_protect_plan(
  regclass, text, @extschema@.uts39_version, @extschema@.skeleton_form[], @extschema@.identifier_policy,
  text[], name[], boolean, @extschema@.skeleton_tailoring, @extschema@.skeleton_form[]) IS
  'statements that do what confusables_protect does, without blocking writes';
