CREATE TYPE @extschema@.skeleton_form AS ENUM
  ('standard', 'rtl', 'first_strong', 'internal', 'caseless', 'visual', 'strict', 'loose');
COMMENT ON TYPE @extschema@.skeleton_form IS 'which differences a skeleton ignores';

CREATE FUNCTION @extschema@.to_skeleton(
  name text,
  version @extschema@.uts39_version,
  form @extschema@.skeleton_form DEFAULT 'standard')
  RETURNS @extschema@.skeleton
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'confusables_to_skeleton';
COMMENT ON FUNCTION @extschema@.to_skeleton(text, @extschema@.uts39_version, @extschema@.skeleton_form) IS
  'the key that a name shares with its look-alikes';

CREATE FUNCTION @extschema@.skeleton_text(key @extschema@.skeleton)
  RETURNS text
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'confusables_skeleton_text';
COMMENT ON FUNCTION @extschema@.skeleton_text(@extschema@.skeleton) IS 'a key without its version and form';

CREATE FUNCTION @extschema@.skeleton_version(key @extschema@.skeleton)
  RETURNS @extschema@.uts39_version
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'confusables_skeleton_version';
COMMENT ON FUNCTION @extschema@.skeleton_version(@extschema@.skeleton) IS 'the Unicode version of a key';

CREATE FUNCTION @extschema@.skeleton_form_of(key @extschema@.skeleton)
  RETURNS @extschema@.skeleton_form
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'confusables_skeleton_form_of';
COMMENT ON FUNCTION @extschema@.skeleton_form_of(@extschema@.skeleton) IS 'the form of a key';
