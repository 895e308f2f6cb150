CREATE TYPE @extschema@.restriction_level AS ENUM (
  'ascii_only', 'single_script', 'highly_restrictive', 'moderately_restrictive', 'minimally_restrictive',
  'unrestricted');
COMMENT ON TYPE @extschema@.restriction_level IS 'how freely a name mixes scripts, strictest first';

CREATE TYPE @extschema@.identifier_policy;

CREATE FUNCTION confusables_internal.identifier_policy_in(cstring) RETURNS @extschema@.identifier_policy
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'confusables_policy_in';
COMMENT ON FUNCTION confusables_internal.identifier_policy_in IS 'text input';
CREATE FUNCTION confusables_internal.identifier_policy_out(@extschema@.identifier_policy) RETURNS cstring
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'confusables_policy_out';
COMMENT ON FUNCTION confusables_internal.identifier_policy_out IS 'text output';
CREATE FUNCTION confusables_internal.identifier_policy_recv(internal) RETURNS @extschema@.identifier_policy
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'confusables_policy_recv';
COMMENT ON FUNCTION confusables_internal.identifier_policy_recv IS 'binary input';
CREATE FUNCTION confusables_internal.identifier_policy_send(@extschema@.identifier_policy) RETURNS bytea
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'confusables_policy_send';
COMMENT ON FUNCTION confusables_internal.identifier_policy_send IS 'binary output';

CREATE TYPE @extschema@.identifier_policy (
  INPUT = confusables_internal.identifier_policy_in, OUTPUT = confusables_internal.identifier_policy_out,
  RECEIVE = confusables_internal.identifier_policy_recv, SEND = confusables_internal.identifier_policy_send,
  INTERNALLENGTH = VARIABLE, STORAGE = extended);
COMMENT ON TYPE @extschema@.identifier_policy IS 'rules for names: a preset, or a JSON object that changes one';

CREATE CAST (json AS @extschema@.identifier_policy) WITH INOUT AS ASSIGNMENT;
COMMENT ON CAST (json AS @extschema@.identifier_policy) IS 'a policy from a JSON object';
CREATE CAST (jsonb AS @extschema@.identifier_policy) WITH INOUT AS ASSIGNMENT;
COMMENT ON CAST (jsonb AS @extschema@.identifier_policy) IS 'a policy from a JSON object';

CREATE FUNCTION @extschema@.restriction_level_of(
  name text,
  version @extschema@.uts39_version,
  policy @extschema@.identifier_policy DEFAULT 'general')
  RETURNS @extschema@.restriction_level
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'confusables_restriction_level_of';
COMMENT ON FUNCTION @extschema@.restriction_level_of(text, @extschema@.uts39_version, @extschema@.identifier_policy) IS
  'the restriction level of a name, over the characters that the policy allows';

CREATE FUNCTION @extschema@.is_valid_identifier(
  name text,
  version @extschema@.uts39_version,
  policy @extschema@.identifier_policy DEFAULT 'username')
  RETURNS boolean
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'confusables_is_valid_identifier';
COMMENT ON FUNCTION @extschema@.is_valid_identifier(text, @extschema@.uts39_version, @extschema@.identifier_policy) IS
  'whether a policy accepts a name';

CREATE FUNCTION @extschema@.assert_identifier(
  name text,
  version @extschema@.uts39_version,
  policy @extschema@.identifier_policy DEFAULT 'username')
  RETURNS boolean
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'confusables_assert_identifier';
COMMENT ON FUNCTION @extschema@.assert_identifier(text, @extschema@.uts39_version, @extschema@.identifier_policy) IS
  'true, or a check_violation that says why a policy refuses a name';

CREATE FUNCTION @extschema@.identifier_problems(
  name text,
  version @extschema@.uts39_version DEFAULT @extschema@.uts39_latest(),
  policy @extschema@.identifier_policy DEFAULT 'username')
  RETURNS TABLE (code text, "position" integer, code_point text, message text)
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE ROWS 1 AS 'MODULE_PATHNAME', 'confusables_identifier_problems';
COMMENT ON FUNCTION @extschema@.identifier_problems(text, @extschema@.uts39_version, @extschema@.identifier_policy) IS
  'every reason why a policy refuses a name';

CREATE FUNCTION @extschema@.identifier_context_problems(
  names text[],
  version @extschema@.uts39_version DEFAULT @extschema@.uts39_latest(),
  policy @extschema@.identifier_policy DEFAULT 'c26')
  RETURNS TABLE (name text, code text, message text)
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE ROWS 10 AS 'MODULE_PATHNAME', 'confusables_identifier_context_problems';
COMMENT ON FUNCTION @extschema@.identifier_context_problems(
  text[], @extschema@.uts39_version, @extschema@.identifier_policy) IS
  'the problems of a set of names whose scripts are judged together';

-- The questions about look-alikes again, with a policy. Taking varchar keeps calls without one unambiguous.
CREATE FUNCTION @extschema@.whole_script_confusables(
  name varchar,
  version @extschema@.uts39_version DEFAULT @extschema@.uts39_latest(),
  policy @extschema@.identifier_policy DEFAULT NULL)
  RETURNS text[]
  LANGUAGE c IMMUTABLE PARALLEL SAFE COST 100 AS 'MODULE_PATHNAME', 'confusables_whole_script_confusables';
COMMENT ON FUNCTION @extschema@.whole_script_confusables(
  varchar, @extschema@.uts39_version, @extschema@.identifier_policy) IS
  'the other scripts that can spell a look-alike which the policy admits';

CREATE FUNCTION @extschema@.has_whole_script_confusable(
  name varchar,
  version @extschema@.uts39_version DEFAULT @extschema@.uts39_latest(),
  policy @extschema@.identifier_policy DEFAULT NULL)
  RETURNS boolean
  LANGUAGE c IMMUTABLE PARALLEL SAFE COST 100 AS 'MODULE_PATHNAME', 'confusables_has_whole_script_confusable';
COMMENT ON FUNCTION @extschema@.has_whole_script_confusable(
  varchar, @extschema@.uts39_version, @extschema@.identifier_policy) IS
  'whether one other script can spell a look-alike which the policy admits';

CREATE FUNCTION @extschema@.has_mixed_script_confusable(
  name varchar,
  version @extschema@.uts39_version DEFAULT @extschema@.uts39_latest(),
  policy @extschema@.identifier_policy DEFAULT NULL)
  RETURNS boolean
  LANGUAGE c IMMUTABLE PARALLEL SAFE COST 100 AS 'MODULE_PATHNAME', 'confusables_has_mixed_script_confusable';
COMMENT ON FUNCTION @extschema@.has_mixed_script_confusable(
  varchar, @extschema@.uts39_version, @extschema@.identifier_policy) IS
  'whether the policy admits a look-alike that has no script in common with the name';

CREATE FUNCTION @extschema@.has_single_script_confusable(
  name varchar,
  version @extschema@.uts39_version DEFAULT @extschema@.uts39_latest(),
  policy @extschema@.identifier_policy DEFAULT NULL)
  RETURNS boolean
  LANGUAGE c IMMUTABLE PARALLEL SAFE COST 100 AS 'MODULE_PATHNAME', 'confusables_has_single_script_confusable';
COMMENT ON FUNCTION @extschema@.has_single_script_confusable(
  varchar, @extschema@.uts39_version, @extschema@.identifier_policy) IS
  'whether the policy admits a look-alike that has a script in common with the name';
