CREATE FUNCTION confusables_internal.level_name_of(version text, policy text, name text) RETURNS text
  LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE SET search_path = pg_catalog, confusables_internal, pg_temp AS $$
DECLARE
  flaw confusables_internal.flaw;
BEGIN
  FOREACH flaw IN ARRAY flaws_of(version, policy, name) LOOP
    CONTINUE WHEN flaw.fault NOT IN ('restricted', 'invisible', 'stray_joiner', 'denied', 'script_not_allowed');
    RETURN 'unrestricted';
  END LOOP;
  IF octet_length(name) = length(name) THEN
    RETURN 'ascii_only';
  END IF;
  RETURN (level_names())[level_of(version, kinds_of(version, codes_of(name)), 1, length(name))];
END
$$;
COMMENT ON FUNCTION confusables_internal.level_name_of IS 'the work of restriction_level_of';

CREATE FUNCTION @extschema@.restriction_level_of(
  name text,
  version @extschema@.uts39_version,
  policy @extschema@.identifier_policy DEFAULT 'general')
  RETURNS @extschema@.restriction_level LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
  RETURN level_name_of(version::text, policy, name)::@extschema@.restriction_level;
COMMENT ON FUNCTION @extschema@.restriction_level_of(text, @extschema@.uts39_version, @extschema@.identifier_policy) IS
  'the restriction level of a name, over the characters that the policy allows';

CREATE FUNCTION @extschema@.is_valid_identifier(
  name text,
  version @extschema@.uts39_version,
  policy @extschema@.identifier_policy DEFAULT 'username')
  RETURNS boolean LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
  SET search_path = pg_catalog, confusables_internal, pg_temp AS $$
BEGIN
  RETURN confusables_internal.is_valid(version::pg_catalog.text, policy, name COLLATE pg_catalog."default");
END
$$;
COMMENT ON FUNCTION @extschema@.is_valid_identifier(text, @extschema@.uts39_version, @extschema@.identifier_policy) IS
  'whether a policy accepts a name';

CREATE FUNCTION @extschema@.assert_identifier(
  name text,
  version @extschema@.uts39_version,
  policy @extschema@.identifier_policy DEFAULT 'username')
  RETURNS boolean LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
  SET search_path = pg_catalog, confusables_internal, pg_temp AS $$
BEGIN
  RETURN confusables_internal.is_valid(version::pg_catalog.text, policy, name COLLATE pg_catalog."default")
    OR confusables_internal.raise_first_problem(version::pg_catalog.text, policy, name COLLATE pg_catalog."default");
END
$$;
COMMENT ON FUNCTION @extschema@.assert_identifier(text, @extschema@.uts39_version, @extschema@.identifier_policy) IS
  'true, or a check_violation that says why a policy refuses a name';

CREATE FUNCTION @extschema@.identifier_problems(
  name text,
  version @extschema@.uts39_version DEFAULT @extschema@.uts39_latest(),
  policy @extschema@.identifier_policy DEFAULT 'username')
  RETURNS TABLE (code text, "position" integer, code_point text, message text)
  LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE ROWS 1
BEGIN ATOMIC
  SELECT * FROM problems_of(version::text, policy, name COLLATE "default", 1000);
END;
COMMENT ON FUNCTION @extschema@.identifier_problems(text, @extschema@.uts39_version, @extschema@.identifier_policy) IS
  'every reason why a policy refuses a name';
