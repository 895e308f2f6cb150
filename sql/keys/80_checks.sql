-- Judges and shows a name that is stored in a table.

CREATE FUNCTION confusables_internal.check_name(
  name text, exempt text, version @extschema@.uts39_version, policy @extschema@.identifier_policy, reserved text[],
  constraint_name name, tbl oid)
  RETURNS boolean LANGUAGE c IMMUTABLE PARALLEL SAFE AS 'MODULE_PATHNAME', 'confusables_check';
COMMENT ON FUNCTION confusables_internal.check_name(
  text, text, @extschema@.uts39_version, @extschema@.identifier_policy, text[], name, oid) IS
  'the check of a protected column: true, or a check_violation';

CREATE FUNCTION confusables_internal.refusal(
  name text, exempt text, version @extschema@.uts39_version, policy @extschema@.identifier_policy, reserved text[],
  constraint_name name DEFAULT NULL, tbl oid DEFAULT NULL)
  RETURNS text LANGUAGE c IMMUTABLE PARALLEL SAFE AS 'MODULE_PATHNAME', 'confusables_refusal';
COMMENT ON FUNCTION confusables_internal.refusal(
  text, text, @extschema@.uts39_version, @extschema@.identifier_policy, text[], name, oid) IS
  'the message that check_name would raise, or null';

-- `list` is a domain whose default holds the reserved names, in place of `reserved`.
CREATE FUNCTION confusables_internal.check_name(
  name text, exempt text, version @extschema@.uts39_version, policy @extschema@.identifier_policy, reserved text[],
  reserved_forms @extschema@.skeleton_form[], tailoring @extschema@.skeleton_tailoring, decodes boolean, list regtype,
  constraint_name name, tbl oid)
  RETURNS boolean LANGUAGE c IMMUTABLE PARALLEL SAFE AS 'MODULE_PATHNAME', 'confusables_check_with_options';
COMMENT ON FUNCTION confusables_internal.check_name(
  text, text, @extschema@.uts39_version, @extschema@.identifier_policy, text[], @extschema@.skeleton_form[],
  @extschema@.skeleton_tailoring, boolean, regtype, name, oid) IS 'the same, with a say in how reserved names compare';

CREATE FUNCTION confusables_internal.refusal(
  name text, exempt text, version @extschema@.uts39_version, policy @extschema@.identifier_policy, reserved text[],
  reserved_forms @extschema@.skeleton_form[], tailoring @extschema@.skeleton_tailoring, decodes boolean,
  list regtype DEFAULT NULL, constraint_name name DEFAULT NULL, tbl oid DEFAULT NULL)
  RETURNS text LANGUAGE c IMMUTABLE PARALLEL SAFE AS 'MODULE_PATHNAME', 'confusables_refusal_with_options';
COMMENT ON FUNCTION confusables_internal.refusal(
  text, text, @extschema@.uts39_version, @extschema@.identifier_policy, text[], @extschema@.skeleton_form[],
  @extschema@.skeleton_tailoring, boolean, regtype, name, oid) IS 'the message that check_name would raise, or null';

CREATE FUNCTION confusables_internal.is_exempt(name text, exempt text)
  RETURNS boolean LANGUAGE c IMMUTABLE PARALLEL SAFE AS 'MODULE_PATHNAME', 'confusables_is_exempt';
COMMENT ON FUNCTION confusables_internal.is_exempt IS 'whether a row holds the name that it was exempted with';

CREATE FUNCTION confusables_internal.shown(name text) RETURNS text
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'confusables_shown';
COMMENT ON FUNCTION confusables_internal.shown IS 'a name for a message: quoted, shortened, with nothing invisible';
