-- A released signature stays, so new arguments come with an overload. Its `col` is text, or calls would be ambiguous.

CREATE FUNCTION @extschema@.confusables_audit(
  tbl regclass,
  col name,
  version @extschema@.uts39_version DEFAULT @extschema@.uts39_latest(),
  forms @extschema@.skeleton_form[] DEFAULT '{caseless,visual}',
  scope name[] DEFAULT '{}')
  RETURNS TABLE (names text[], matching_forms @extschema@.skeleton_form[], scope_values text[], exempt boolean)
  LANGUAGE sql STABLE
BEGIN ATOMIC
  SELECT g.names, g.forms::@extschema@.skeleton_form[], g.scope_values, g.exempt
  FROM confusables_internal.audit(
    confusables_internal.requested(tbl, col, version::text, confusables_audit.forms::text[], NULL, NULL, scope)) g;
END;
COMMENT ON FUNCTION @extschema@.confusables_audit(
  regclass, name, @extschema@.uts39_version, @extschema@.skeleton_form[], name[]) IS
  'the groups of look-alikes in a column, largest first';

CREATE FUNCTION @extschema@.confusables_audit(
  tbl regclass,
  col text,
  version @extschema@.uts39_version DEFAULT @extschema@.uts39_latest(),
  forms @extschema@.skeleton_form[] DEFAULT '{caseless,visual}',
  scope name[] DEFAULT '{}',
  tailoring @extschema@.skeleton_tailoring DEFAULT '{}',
  policy @extschema@.identifier_policy DEFAULT NULL)
  RETURNS TABLE (names text[], matching_forms @extschema@.skeleton_form[], scope_values text[], exempt boolean)
  LANGUAGE sql STABLE
BEGIN ATOMIC
  SELECT g.names, g.forms::@extschema@.skeleton_form[], g.scope_values, g.exempt
  FROM confusables_internal.audit(confusables_internal.requested(
    tbl, col::name, version::text, confusables_audit.forms::text[], policy::text, NULL, scope, tailoring::text)) g;
END;
COMMENT ON FUNCTION @extschema@.confusables_audit(
  regclass, text, @extschema@.uts39_version, @extschema@.skeleton_form[], name[], @extschema@.skeleton_tailoring,
  @extschema@.identifier_policy) IS 'the groups of look-alikes in a column, largest first';

CREATE FUNCTION @extschema@.confusables_violations(
  tbl regclass,
  col name,
  version @extschema@.uts39_version DEFAULT @extschema@.uts39_latest(),
  policy @extschema@.identifier_policy DEFAULT 'username',
  reserved text[] DEFAULT '{}')
  RETURNS TABLE (name text, message text)
  LANGUAGE sql STABLE
BEGIN ATOMIC
  SELECT * FROM confusables_internal.violations(
    confusables_internal.requested(tbl, col, version::text, '{standard}', policy::text, reserved, NULL));
END;
COMMENT ON FUNCTION @extschema@.confusables_violations(
  regclass, name, @extschema@.uts39_version, @extschema@.identifier_policy, text[]) IS
  'the names in a column that are not exempt, and break a policy or are like a reserved name';

CREATE FUNCTION @extschema@.confusables_violations(
  tbl regclass,
  col text,
  version @extschema@.uts39_version DEFAULT @extschema@.uts39_latest(),
  policy @extschema@.identifier_policy DEFAULT 'username',
  reserved text[] DEFAULT '{}',
  tailoring @extschema@.skeleton_tailoring DEFAULT '{}',
  reserved_forms @extschema@.skeleton_form[] DEFAULT '{caseless,strict}')
  RETURNS TABLE (name text, message text)
  LANGUAGE sql STABLE
BEGIN ATOMIC
  SELECT * FROM confusables_internal.violations(confusables_internal.requested(
    tbl, col::name, version::text, '{standard}', policy::text, reserved, NULL,
    tailoring::text, reserved_forms::text[]));
END;
COMMENT ON FUNCTION @extschema@.confusables_violations(
  regclass, text, @extschema@.uts39_version, @extschema@.identifier_policy, text[], @extschema@.skeleton_tailoring,
  @extschema@.skeleton_form[]) IS
  'the names in a column that are not exempt, and break a policy or are like a reserved name';
