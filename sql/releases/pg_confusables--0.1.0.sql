\echo Use "CREATE EXTENSION pg_confusables" to load this file. \quit

-- This script runs as a superuser, in a schema that someone else may have filled. It finds nothing by the search
-- path but what is built in, and calls its own functions with exactly their argument types.
SET LOCAL search_path = pg_catalog, pg_temp;

DO $$
BEGIN
  IF getdatabaseencoding() <> 'UTF8' THEN
    RAISE feature_not_supported USING
      MESSAGE = 'pg_confusables needs a database whose encoding is UTF8',
      DETAIL = format('This one has %s.', getdatabaseencoding());
  END IF;
END
$$;

-- Rails' schema.rb creates it first, empty. It must be ours, so that nobody else can put anything in it.
DROP SCHEMA IF EXISTS confusables_internal RESTRICT;
CREATE SCHEMA confusables_internal;
GRANT USAGE ON SCHEMA confusables_internal TO PUBLIC;
COMMENT ON SCHEMA confusables_internal IS 'the workings of pg_confusables; they run with the caller''s rights';
-- uts39_version is stored as a smallint, and borrows its comparisons. As an enum, an update script could not use a
-- version that it had just added.

CREATE TYPE @extschema@.uts39_version;

CREATE FUNCTION confusables_internal.uts39_version_in(cstring) RETURNS @extschema@.uts39_version
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'confusables_version_in';
COMMENT ON FUNCTION confusables_internal.uts39_version_in IS 'text input';
CREATE FUNCTION confusables_internal.uts39_version_out(@extschema@.uts39_version) RETURNS cstring
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'confusables_version_out';
COMMENT ON FUNCTION confusables_internal.uts39_version_out IS 'text output';
CREATE FUNCTION confusables_internal.uts39_version_recv(internal) RETURNS @extschema@.uts39_version
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'confusables_version_recv';
COMMENT ON FUNCTION confusables_internal.uts39_version_recv IS 'binary input';
CREATE FUNCTION confusables_internal.uts39_version_send(@extschema@.uts39_version) RETURNS bytea
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'confusables_version_send';
COMMENT ON FUNCTION confusables_internal.uts39_version_send IS 'binary output';

CREATE TYPE @extschema@.uts39_version (
  INPUT = confusables_internal.uts39_version_in, OUTPUT = confusables_internal.uts39_version_out,
  RECEIVE = confusables_internal.uts39_version_recv, SEND = confusables_internal.uts39_version_send,
  INTERNALLENGTH = 2, PASSEDBYVALUE, ALIGNMENT = int2);
COMMENT ON TYPE @extschema@.uts39_version IS 'a version of the Unicode data, such as 18.0';

CREATE FUNCTION confusables_internal.uts39_version_eq(@extschema@.uts39_version, @extschema@.uts39_version)
  RETURNS boolean
  LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF AS 'int2eq';
COMMENT ON FUNCTION confusables_internal.uts39_version_eq IS 'operator: equal';
CREATE FUNCTION confusables_internal.uts39_version_ne(@extschema@.uts39_version, @extschema@.uts39_version)
  RETURNS boolean
  LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF AS 'int2ne';
COMMENT ON FUNCTION confusables_internal.uts39_version_ne IS 'operator: not equal';
CREATE FUNCTION confusables_internal.uts39_version_lt(@extschema@.uts39_version, @extschema@.uts39_version)
  RETURNS boolean
  LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF AS 'int2lt';
COMMENT ON FUNCTION confusables_internal.uts39_version_lt IS 'operator: less than';
CREATE FUNCTION confusables_internal.uts39_version_le(@extschema@.uts39_version, @extschema@.uts39_version)
  RETURNS boolean
  LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF AS 'int2le';
COMMENT ON FUNCTION confusables_internal.uts39_version_le IS 'operator: less than or equal';
CREATE FUNCTION confusables_internal.uts39_version_gt(@extschema@.uts39_version, @extschema@.uts39_version)
  RETURNS boolean
  LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF AS 'int2gt';
COMMENT ON FUNCTION confusables_internal.uts39_version_gt IS 'operator: greater than';
CREATE FUNCTION confusables_internal.uts39_version_ge(@extschema@.uts39_version, @extschema@.uts39_version)
  RETURNS boolean
  LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF AS 'int2ge';
COMMENT ON FUNCTION confusables_internal.uts39_version_ge IS 'operator: greater than or equal';

CREATE OPERATOR @extschema@.= (
  LEFTARG = @extschema@.uts39_version, RIGHTARG = @extschema@.uts39_version,
    FUNCTION = confusables_internal.uts39_version_eq,
  COMMUTATOR = OPERATOR(@extschema@.=), NEGATOR = OPERATOR(@extschema@.<>),
  RESTRICT = eqsel, JOIN = eqjoinsel, HASHES, MERGES);
COMMENT ON OPERATOR @extschema@.= (@extschema@.uts39_version, @extschema@.uts39_version) IS 'equal';
CREATE OPERATOR @extschema@.<> (
  LEFTARG = @extschema@.uts39_version, RIGHTARG = @extschema@.uts39_version,
    FUNCTION = confusables_internal.uts39_version_ne,
  COMMUTATOR = OPERATOR(@extschema@.<>), NEGATOR = OPERATOR(@extschema@.=),
  RESTRICT = neqsel, JOIN = neqjoinsel);
COMMENT ON OPERATOR @extschema@.<> (@extschema@.uts39_version, @extschema@.uts39_version) IS 'not equal';
CREATE OPERATOR @extschema@.< (
  LEFTARG = @extschema@.uts39_version, RIGHTARG = @extschema@.uts39_version,
    FUNCTION = confusables_internal.uts39_version_lt,
  COMMUTATOR = OPERATOR(@extschema@.>), NEGATOR = OPERATOR(@extschema@.>=),
  RESTRICT = scalarltsel, JOIN = scalarltjoinsel);
COMMENT ON OPERATOR @extschema@.< (@extschema@.uts39_version, @extschema@.uts39_version) IS 'less than';
CREATE OPERATOR @extschema@.<= (
  LEFTARG = @extschema@.uts39_version, RIGHTARG = @extschema@.uts39_version,
    FUNCTION = confusables_internal.uts39_version_le,
  COMMUTATOR = OPERATOR(@extschema@.>=), NEGATOR = OPERATOR(@extschema@.>),
  RESTRICT = scalarlesel, JOIN = scalarlejoinsel);
COMMENT ON OPERATOR @extschema@.<= (@extschema@.uts39_version, @extschema@.uts39_version) IS 'less than or equal';
CREATE OPERATOR @extschema@.> (
  LEFTARG = @extschema@.uts39_version, RIGHTARG = @extschema@.uts39_version,
    FUNCTION = confusables_internal.uts39_version_gt,
  COMMUTATOR = OPERATOR(@extschema@.<), NEGATOR = OPERATOR(@extschema@.<=),
  RESTRICT = scalargtsel, JOIN = scalargtjoinsel);
COMMENT ON OPERATOR @extschema@.> (@extschema@.uts39_version, @extschema@.uts39_version) IS 'greater than';
CREATE OPERATOR @extschema@.>= (
  LEFTARG = @extschema@.uts39_version, RIGHTARG = @extschema@.uts39_version,
    FUNCTION = confusables_internal.uts39_version_ge,
  COMMUTATOR = OPERATOR(@extschema@.<=), NEGATOR = OPERATOR(@extschema@.<),
  RESTRICT = scalargesel, JOIN = scalargejoinsel);
COMMENT ON OPERATOR @extschema@.>= (@extschema@.uts39_version, @extschema@.uts39_version) IS 'greater than or equal';

CREATE FUNCTION confusables_internal.uts39_version_cmp(@extschema@.uts39_version, @extschema@.uts39_version)
  RETURNS integer
  LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF AS 'btint2cmp';
COMMENT ON FUNCTION confusables_internal.uts39_version_cmp IS 'btree comparison';
CREATE FUNCTION confusables_internal.uts39_version_sortsupport(internal) RETURNS void
  LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE AS 'btint2sortsupport';
COMMENT ON FUNCTION confusables_internal.uts39_version_sortsupport IS 'btree sort support';
CREATE FUNCTION confusables_internal.uts39_version_hash(@extschema@.uts39_version) RETURNS integer
  LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE AS 'hashint2';
COMMENT ON FUNCTION confusables_internal.uts39_version_hash IS 'hash';
CREATE FUNCTION confusables_internal.uts39_version_hash_extended(@extschema@.uts39_version, bigint) RETURNS bigint
  LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE AS 'hashint2extended';
COMMENT ON FUNCTION confusables_internal.uts39_version_hash_extended IS 'hash with a seed';

CREATE OPERATOR CLASS @extschema@.uts39_version_ops DEFAULT FOR TYPE @extschema@.uts39_version USING btree AS
  OPERATOR 1 @extschema@.<, OPERATOR 2 @extschema@.<=, OPERATOR 3 @extschema@.=,
  OPERATOR 4 @extschema@.>=, OPERATOR 5 @extschema@.>,
  FUNCTION 1 confusables_internal.uts39_version_cmp(@extschema@.uts39_version, @extschema@.uts39_version),
  FUNCTION 2 confusables_internal.uts39_version_sortsupport(internal),
  FUNCTION 4 btequalimage(oid);
COMMENT ON OPERATOR CLASS @extschema@.uts39_version_ops USING btree IS 'oldest first';
COMMENT ON OPERATOR FAMILY @extschema@.uts39_version_ops USING btree IS 'oldest first';

CREATE OPERATOR CLASS @extschema@.uts39_version_ops DEFAULT FOR TYPE @extschema@.uts39_version USING hash AS
  OPERATOR 1 @extschema@.=,
  FUNCTION 1 confusables_internal.uts39_version_hash(@extschema@.uts39_version),
  FUNCTION 2 confusables_internal.uts39_version_hash_extended(@extschema@.uts39_version, bigint);
COMMENT ON OPERATOR CLASS @extschema@.uts39_version_ops USING hash IS 'hashing, also for partitions';
COMMENT ON OPERATOR FAMILY @extschema@.uts39_version_ops USING hash IS 'hashing, also for partitions';

-- STABLE keeps unpinned calls out of indexes. In SQL it would be inlined, and pass for immutable.
CREATE FUNCTION @extschema@.uts39_latest()
  RETURNS @extschema@.uts39_version
  LANGUAGE c STABLE PARALLEL SAFE AS 'MODULE_PATHNAME', 'confusables_latest';
COMMENT ON FUNCTION @extschema@.uts39_latest() IS 'the newest Unicode version in this release';

CREATE FUNCTION @extschema@.uts39_versions()
  RETURNS SETOF @extschema@.uts39_version
  LANGUAGE c STABLE PARALLEL SAFE ROWS 2 AS 'MODULE_PATHNAME', 'confusables_versions';
COMMENT ON FUNCTION @extschema@.uts39_versions() IS 'every Unicode version in this release';
-- A skeleton compares and hashes as a bytea does, so no collation can change its order.

CREATE TYPE @extschema@.skeleton;

CREATE FUNCTION confusables_internal.skeleton_in(cstring) RETURNS @extschema@.skeleton
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'confusables_skeleton_in';
COMMENT ON FUNCTION confusables_internal.skeleton_in IS 'text input';
CREATE FUNCTION confusables_internal.skeleton_out(@extschema@.skeleton) RETURNS cstring
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'confusables_skeleton_out';
COMMENT ON FUNCTION confusables_internal.skeleton_out IS 'text output';
CREATE FUNCTION confusables_internal.skeleton_recv(internal) RETURNS @extschema@.skeleton
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'confusables_skeleton_recv';
COMMENT ON FUNCTION confusables_internal.skeleton_recv IS 'binary input';
CREATE FUNCTION confusables_internal.skeleton_send(@extschema@.skeleton) RETURNS bytea
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'confusables_skeleton_send';
COMMENT ON FUNCTION confusables_internal.skeleton_send IS 'binary output';

CREATE TYPE @extschema@.skeleton (
  INPUT = confusables_internal.skeleton_in, OUTPUT = confusables_internal.skeleton_out,
  RECEIVE = confusables_internal.skeleton_recv, SEND = confusables_internal.skeleton_send,
  INTERNALLENGTH = VARIABLE, STORAGE = extended);
COMMENT ON TYPE @extschema@.skeleton IS 'a key that look-alike names share, with its version and form';

CREATE FUNCTION confusables_internal.skeleton_eq(@extschema@.skeleton, @extschema@.skeleton) RETURNS boolean
  LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF AS 'byteaeq';
COMMENT ON FUNCTION confusables_internal.skeleton_eq IS 'operator: equal';
CREATE FUNCTION confusables_internal.skeleton_ne(@extschema@.skeleton, @extschema@.skeleton) RETURNS boolean
  LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF AS 'byteane';
COMMENT ON FUNCTION confusables_internal.skeleton_ne IS 'operator: not equal';
CREATE FUNCTION confusables_internal.skeleton_lt(@extschema@.skeleton, @extschema@.skeleton) RETURNS boolean
  LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF AS 'bytealt';
COMMENT ON FUNCTION confusables_internal.skeleton_lt IS 'operator: less than';
CREATE FUNCTION confusables_internal.skeleton_le(@extschema@.skeleton, @extschema@.skeleton) RETURNS boolean
  LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF AS 'byteale';
COMMENT ON FUNCTION confusables_internal.skeleton_le IS 'operator: less than or equal';
CREATE FUNCTION confusables_internal.skeleton_gt(@extschema@.skeleton, @extschema@.skeleton) RETURNS boolean
  LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF AS 'byteagt';
COMMENT ON FUNCTION confusables_internal.skeleton_gt IS 'operator: greater than';
CREATE FUNCTION confusables_internal.skeleton_ge(@extschema@.skeleton, @extschema@.skeleton) RETURNS boolean
  LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF AS 'byteage';
COMMENT ON FUNCTION confusables_internal.skeleton_ge IS 'operator: greater than or equal';

CREATE OPERATOR @extschema@.= (
  LEFTARG = @extschema@.skeleton, RIGHTARG = @extschema@.skeleton, FUNCTION = confusables_internal.skeleton_eq,
  COMMUTATOR = OPERATOR(@extschema@.=), NEGATOR = OPERATOR(@extschema@.<>),
  RESTRICT = eqsel, JOIN = eqjoinsel, HASHES, MERGES);
COMMENT ON OPERATOR @extschema@.= (@extschema@.skeleton, @extschema@.skeleton) IS 'equal';
CREATE OPERATOR @extschema@.<> (
  LEFTARG = @extschema@.skeleton, RIGHTARG = @extschema@.skeleton, FUNCTION = confusables_internal.skeleton_ne,
  COMMUTATOR = OPERATOR(@extschema@.<>), NEGATOR = OPERATOR(@extschema@.=),
  RESTRICT = neqsel, JOIN = neqjoinsel);
COMMENT ON OPERATOR @extschema@.<> (@extschema@.skeleton, @extschema@.skeleton) IS 'not equal';
CREATE OPERATOR @extschema@.< (
  LEFTARG = @extschema@.skeleton, RIGHTARG = @extschema@.skeleton, FUNCTION = confusables_internal.skeleton_lt,
  COMMUTATOR = OPERATOR(@extschema@.>), NEGATOR = OPERATOR(@extschema@.>=),
  RESTRICT = scalarltsel, JOIN = scalarltjoinsel);
COMMENT ON OPERATOR @extschema@.< (@extschema@.skeleton, @extschema@.skeleton) IS 'less than';
CREATE OPERATOR @extschema@.<= (
  LEFTARG = @extschema@.skeleton, RIGHTARG = @extschema@.skeleton, FUNCTION = confusables_internal.skeleton_le,
  COMMUTATOR = OPERATOR(@extschema@.>=), NEGATOR = OPERATOR(@extschema@.>),
  RESTRICT = scalarlesel, JOIN = scalarlejoinsel);
COMMENT ON OPERATOR @extschema@.<= (@extschema@.skeleton, @extschema@.skeleton) IS 'less than or equal';
CREATE OPERATOR @extschema@.> (
  LEFTARG = @extschema@.skeleton, RIGHTARG = @extschema@.skeleton, FUNCTION = confusables_internal.skeleton_gt,
  COMMUTATOR = OPERATOR(@extschema@.<), NEGATOR = OPERATOR(@extschema@.<=),
  RESTRICT = scalargtsel, JOIN = scalargtjoinsel);
COMMENT ON OPERATOR @extschema@.> (@extschema@.skeleton, @extschema@.skeleton) IS 'greater than';
CREATE OPERATOR @extschema@.>= (
  LEFTARG = @extschema@.skeleton, RIGHTARG = @extschema@.skeleton, FUNCTION = confusables_internal.skeleton_ge,
  COMMUTATOR = OPERATOR(@extschema@.<=), NEGATOR = OPERATOR(@extschema@.<),
  RESTRICT = scalargesel, JOIN = scalargejoinsel);
COMMENT ON OPERATOR @extschema@.>= (@extschema@.skeleton, @extschema@.skeleton) IS 'greater than or equal';

CREATE FUNCTION confusables_internal.skeleton_cmp(@extschema@.skeleton, @extschema@.skeleton) RETURNS integer
  LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF AS 'byteacmp';
COMMENT ON FUNCTION confusables_internal.skeleton_cmp IS 'btree comparison';
CREATE FUNCTION confusables_internal.skeleton_sortsupport(internal) RETURNS void
  LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE AS 'bytea_sortsupport';
COMMENT ON FUNCTION confusables_internal.skeleton_sortsupport IS 'btree sort support';
CREATE FUNCTION confusables_internal.skeleton_hash(@extschema@.skeleton) RETURNS integer
  LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE AS 'hashvarlena';
COMMENT ON FUNCTION confusables_internal.skeleton_hash IS 'hash';
CREATE FUNCTION confusables_internal.skeleton_hash_extended(@extschema@.skeleton, bigint) RETURNS bigint
  LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE AS 'hashvarlenaextended';
COMMENT ON FUNCTION confusables_internal.skeleton_hash_extended IS 'hash with a seed';

CREATE OPERATOR CLASS @extschema@.skeleton_ops DEFAULT FOR TYPE @extschema@.skeleton USING btree AS
  OPERATOR 1 @extschema@.<, OPERATOR 2 @extschema@.<=, OPERATOR 3 @extschema@.=,
  OPERATOR 4 @extschema@.>=, OPERATOR 5 @extschema@.>,
  FUNCTION 1 confusables_internal.skeleton_cmp(@extschema@.skeleton, @extschema@.skeleton),
  FUNCTION 2 confusables_internal.skeleton_sortsupport(internal),
  FUNCTION 4 btequalimage(oid);
COMMENT ON OPERATOR CLASS @extschema@.skeleton_ops USING btree IS 'bytewise order';
COMMENT ON OPERATOR FAMILY @extschema@.skeleton_ops USING btree IS 'bytewise order';

CREATE OPERATOR CLASS @extschema@.skeleton_ops DEFAULT FOR TYPE @extschema@.skeleton USING hash AS
  OPERATOR 1 @extschema@.=,
  FUNCTION 1 confusables_internal.skeleton_hash(@extschema@.skeleton),
  FUNCTION 2 confusables_internal.skeleton_hash_extended(@extschema@.skeleton, bigint);
COMMENT ON OPERATOR CLASS @extschema@.skeleton_ops USING hash IS 'hashing, also for partitions';
COMMENT ON OPERATOR FAMILY @extschema@.skeleton_ops USING hash IS 'hashing, also for partitions';
CREATE TYPE @extschema@.skeleton_form AS ENUM
  ('standard', 'rtl', 'first_strong', 'internal', 'caseless', 'visual', 'strict');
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
CREATE FUNCTION @extschema@.is_confusable(
  a text,
  b text,
  version @extschema@.uts39_version DEFAULT @extschema@.uts39_latest(),
  forms @extschema@.skeleton_form[] DEFAULT '{standard}')
  RETURNS boolean
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'confusables_is_confusable';
COMMENT ON FUNCTION @extschema@.is_confusable(text, text, @extschema@.uts39_version, @extschema@.skeleton_form[]) IS
  'whether two names have the same key in any of the forms';

CREATE FUNCTION @extschema@.confusable_class(
  a text,
  b text,
  version @extschema@.uts39_version DEFAULT @extschema@.uts39_latest())
  RETURNS text
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'confusables_confusable_class';
COMMENT ON FUNCTION @extschema@.confusable_class(text, text, @extschema@.uts39_version) IS
  'single_script, mixed_script or whole_script; null if the names do not look alike';

CREATE FUNCTION @extschema@.confusable_diff(
  a text,
  b text,
  version @extschema@.uts39_version DEFAULT @extschema@.uts39_latest())
  RETURNS TABLE (a_position integer, a_text text, a_names text[], b_position integer, b_text text, b_names text[])
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE ROWS 2 AS 'MODULE_PATHNAME', 'confusables_confusable_diff';
COMMENT ON FUNCTION @extschema@.confusable_diff(text, text, @extschema@.uts39_version) IS
  'the pieces in which two look-alikes differ';

CREATE FUNCTION @extschema@.confusable_characters(
  c text,
  version @extschema@.uts39_version DEFAULT @extschema@.uts39_latest())
  RETURNS TABLE ("character" text, code_point text, character_name text, scripts text[], status text)
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE ROWS 20 AS 'MODULE_PATHNAME', 'confusables_confusable_characters';
COMMENT ON FUNCTION @extschema@.confusable_characters(text, @extschema@.uts39_version) IS
  'every character with the same standard key';

CREATE FUNCTION @extschema@.whole_script_confusables(
  name text,
  version @extschema@.uts39_version DEFAULT @extschema@.uts39_latest())
  RETURNS text[]
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100 AS 'MODULE_PATHNAME', 'confusables_whole_script_confusables';
COMMENT ON FUNCTION @extschema@.whole_script_confusables(text, @extschema@.uts39_version) IS
  'the other scripts that can spell a look-alike';

CREATE FUNCTION @extschema@.has_whole_script_confusable(
  name text,
  version @extschema@.uts39_version DEFAULT @extschema@.uts39_latest())
  RETURNS boolean
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100 AS 'MODULE_PATHNAME', 'confusables_has_whole_script_confusable';
COMMENT ON FUNCTION @extschema@.has_whole_script_confusable(text, @extschema@.uts39_version) IS
  'whether one other script can spell a look-alike';

CREATE FUNCTION @extschema@.has_mixed_script_confusable(
  name text,
  version @extschema@.uts39_version DEFAULT @extschema@.uts39_latest())
  RETURNS boolean
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100 AS 'MODULE_PATHNAME', 'confusables_has_mixed_script_confusable';
COMMENT ON FUNCTION @extschema@.has_mixed_script_confusable(text, @extschema@.uts39_version) IS
  'whether some look-alike has no script in common with the name';

CREATE FUNCTION @extschema@.has_single_script_confusable(
  name text,
  version @extschema@.uts39_version DEFAULT @extschema@.uts39_latest())
  RETURNS boolean
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100 AS 'MODULE_PATHNAME', 'confusables_has_single_script_confusable';
COMMENT ON FUNCTION @extschema@.has_single_script_confusable(text, @extschema@.uts39_version) IS
  'whether some look-alike has a script in common with the name';

CREATE FUNCTION @extschema@.resolved_scripts(
  name text,
  version @extschema@.uts39_version DEFAULT @extschema@.uts39_latest())
  RETURNS text[]
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'confusables_resolved_scripts';
COMMENT ON FUNCTION @extschema@.resolved_scripts(text, @extschema@.uts39_version) IS
  'the scripts that all characters belong to; Zyyy stands for every script';

CREATE FUNCTION @extschema@.covering_scripts(
  name text,
  version @extschema@.uts39_version DEFAULT @extschema@.uts39_latest())
  RETURNS text[]
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'confusables_covering_scripts';
COMMENT ON FUNCTION @extschema@.covering_scripts(text, @extschema@.uts39_version) IS
  'a smallest set of scripts that has every character';

CREATE FUNCTION @extschema@.is_mixed_script(
  name text,
  version @extschema@.uts39_version DEFAULT @extschema@.uts39_latest())
  RETURNS boolean
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'confusables_is_mixed_script';
COMMENT ON FUNCTION @extschema@.is_mixed_script(text, @extschema@.uts39_version) IS
  'whether no one script has all the characters';

CREATE FUNCTION @extschema@.number_systems(
  name text,
  version @extschema@.uts39_version DEFAULT @extschema@.uts39_latest())
  RETURNS text[]
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'confusables_number_systems';
COMMENT ON FUNCTION @extschema@.number_systems(text, @extschema@.uts39_version) IS
  'the zero of each decimal system in use';

CREATE FUNCTION @extschema@.has_mixed_numbers(
  name text,
  version @extschema@.uts39_version DEFAULT @extschema@.uts39_latest())
  RETURNS boolean
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'confusables_has_mixed_numbers';
COMMENT ON FUNCTION @extschema@.has_mixed_numbers(text, @extschema@.uts39_version) IS
  'whether digits of several decimal systems occur';

CREATE FUNCTION @extschema@.inspect_characters(
  name text,
  version @extschema@.uts39_version DEFAULT @extschema@.uts39_latest())
  RETURNS TABLE (
    "position" integer, "character" text, code_point text, character_name text,
    scripts text[], status text, types text[], prototype text)
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE ROWS 10 AS 'MODULE_PATHNAME', 'confusables_inspect_characters';
COMMENT ON FUNCTION @extschema@.inspect_characters(text, @extschema@.uts39_version) IS
  'what is known about each character of a name';

CREATE FUNCTION @extschema@.exemplar_locales(name text)
  RETURNS text[]
  LANGUAGE c STABLE STRICT PARALLEL SAFE COST 100 AS 'MODULE_PATHNAME', 'confusables_exemplar_locales';
COMMENT ON FUNCTION @extschema@.exemplar_locales(text) IS 'the CLDR locales whose letters can spell a name';

CREATE FUNCTION @extschema@.mixes_han_variants(name text)
  RETURNS boolean
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'confusables_mixes_han_variants';
COMMENT ON FUNCTION @extschema@.mixes_han_variants(text) IS
  'whether a name without kana mixes simplified and traditional Chinese';

CREATE FUNCTION @extschema@.domain_to_unicode(domain text)
  RETURNS text
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'confusables_domain_to_unicode';
COMMENT ON FUNCTION @extschema@.domain_to_unicode(text) IS 'a domain or e-mail address with its xn-- labels decoded';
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
-- From here on: protecting tables and migrating.
--
-- The internal functions carry versions, forms and policies as text, so that they survive a renaming of the
-- extension's schema. Those that are called from outside fix the search path, and the others rely on that. The
-- statements that they write run under the caller's path, which triggers may need, so these qualify every name.

CREATE FUNCTION confusables_internal.home() RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT extnamespace::regnamespace::text FROM pg_extension WHERE extname = 'pg_confusables'
$$;
COMMENT ON FUNCTION confusables_internal.home IS 'the quoted name of the extension''s schema';

CREATE FUNCTION confusables_internal.members(catalog regclass) RETURNS SETOF oid
  LANGUAGE sql STABLE AS $$
  SELECT objid FROM pg_depend
  WHERE classid = catalog AND deptype = 'e' AND refclassid = 'pg_extension'::regclass
    AND refobjid = (SELECT oid FROM pg_extension WHERE extname = 'pg_confusables')
$$;
COMMENT ON FUNCTION confusables_internal.members IS 'the extension''s objects in a catalog';

CREATE FUNCTION confusables_internal.own_function(wanted name) RETURNS oid
  LANGUAGE sql STABLE AS $$
  SELECT oid FROM pg_proc WHERE proname = wanted AND oid IN (SELECT confusables_internal.members('pg_proc'))
$$;
COMMENT ON FUNCTION confusables_internal.own_function IS 'the extension''s function of this name, never an overload';

CREATE FUNCTION confusables_internal.own_type(wanted name) RETURNS regtype
  LANGUAGE sql STABLE AS $$
  SELECT oid FROM pg_type WHERE typname = wanted AND typnamespace = confusables_internal.home()::regnamespace
$$;
COMMENT ON FUNCTION confusables_internal.own_type IS 'the extension''s type of this name';

CREATE FUNCTION confusables_internal.base_type(type oid) RETURNS oid
  LANGUAGE sql STABLE AS $$
  WITH RECURSIVE chain AS (
    SELECT oid, typbasetype FROM pg_type WHERE oid = type
    UNION ALL
    SELECT t.oid, t.typbasetype FROM pg_type t JOIN chain ON t.oid = chain.typbasetype)
  SELECT oid FROM chain WHERE typbasetype = 0
$$;
COMMENT ON FUNCTION confusables_internal.base_type IS 'the type under all domains';

CREATE FUNCTION confusables_internal.column_name(tbl regclass, number integer) RETURNS name
  LANGUAGE sql STABLE AS $$
  SELECT attname FROM pg_attribute WHERE attrelid = tbl AND attnum = number
$$;
COMMENT ON FUNCTION confusables_internal.column_name IS 'the name of a column';

CREATE FUNCTION confusables_internal.columns_read(tbl regclass, expression pg_node_tree) RETURNS name[]
  LANGUAGE sql STABLE AS $$
  SELECT ARRAY(
    SELECT confusables_internal.column_name(tbl, found[1]::integer)
    FROM regexp_matches(expression::text, ':varattno ([0-9]+)', 'g') found)
$$;
COMMENT ON FUNCTION confusables_internal.columns_read IS 'the columns of a stored expression, from left to right';

CREATE FUNCTION confusables_internal.depends_on_column(catalog regclass, object oid, tbl regclass, col name)
  RETURNS boolean LANGUAGE sql STABLE AS $$
  SELECT EXISTS (
    SELECT FROM pg_depend JOIN pg_attribute ON (attrelid, attnum) = (refobjid, refobjsubid)
    WHERE (classid, objid, refclassid, refobjid) = (catalog, object, 'pg_class'::regclass, tbl) AND attname = col)
$$;
COMMENT ON FUNCTION confusables_internal.depends_on_column IS 'whether an object uses a column';

CREATE FUNCTION confusables_internal.table_tree(tbl regclass)
  RETURNS TABLE (member regclass, parent regclass, depth integer, kind "char")
  LANGUAGE sql STABLE ROWS 5 AS $$
  WITH RECURSIVE tree (member, parent, depth) AS (
    SELECT tbl::oid, NULL::oid, 0
    UNION ALL
    SELECT inhrelid, inhparent, depth + 1 FROM pg_inherits JOIN tree ON inhparent = member)
  SELECT DISTINCT ON (member) member::regclass, parent::regclass, depth, relkind
  FROM tree JOIN pg_class ON oid = member ORDER BY member, depth DESC
$$;
COMMENT ON FUNCTION confusables_internal.table_tree IS 'a table or index with its partitions and children';

CREATE FUNCTION confusables_internal.index_tree(tbl regclass)
  RETURNS TABLE (member regclass, parent regclass, depth integer, kind "char")
  LANGUAGE sql STABLE ROWS 5 AS $$
  SELECT * FROM confusables_internal.table_tree(tbl)
  WHERE depth = 0 OR (SELECT relkind = 'p' FROM pg_class WHERE oid = tbl)
$$;
COMMENT ON FUNCTION confusables_internal.index_tree IS 'the tables that an index on this one covers';

CREATE FUNCTION confusables_internal.owner_of(tbl regclass) RETURNS regrole
  LANGUAGE sql STABLE AS $$
  SELECT relowner FROM pg_class WHERE oid = tbl
$$;
COMMENT ON FUNCTION confusables_internal.owner_of IS 'the owner of a table';

CREATE FUNCTION confusables_internal.beside(tbl regclass, relation name) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT format('%s.%I', relnamespace::regnamespace, relation) FROM pg_class WHERE oid = tbl
$$;
COMMENT ON FUNCTION confusables_internal.beside IS 'a name, quoted and qualified with the schema of a table';

CREATE FUNCTION confusables_internal.fingerprint(content text) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT left(encode(sha256(convert_to(content, 'UTF8')), 'hex'), 16)
$$;
COMMENT ON FUNCTION confusables_internal.fingerprint IS 'a short hash, for names that a rerun finds again';

CREATE FUNCTION confusables_internal.candidate_names(stem text, suffix text) RETURNS SETOF name
  LANGUAGE plpgsql STABLE AS $$
DECLARE
  mark text;
  kept text;
BEGIN
  FOR attempt IN 0..99 LOOP
    mark := coalesce(nullif(attempt, 0)::text, '');
    IF octet_length(stem || mark || suffix) > 63 THEN
      mark := '_' || left(confusables_internal.fingerprint(stem), 6) || mark;
    END IF;
    kept := stem;
    WHILE octet_length(kept || mark || suffix) > 63 LOOP
      kept := left(kept, -1);
    END LOOP;
    RETURN NEXT kept || mark || suffix;
  END LOOP;
END
$$;
COMMENT ON FUNCTION confusables_internal.candidate_names IS 'names of at most 63 bytes with this suffix, best first';

CREATE FUNCTION confusables_internal.free_name(tbl regclass, col name, suffix text) RETURNS name
  LANGUAGE sql STABLE AS $$
  SELECT candidate
  FROM pg_class t,
    confusables_internal.candidate_names(t.relname || '_' || col, suffix) WITH ORDINALITY c (candidate, n)
  WHERE t.oid = tbl
    AND NOT EXISTS (SELECT FROM pg_class WHERE (relname, relnamespace) = (candidate, t.relnamespace))
    AND NOT EXISTS (SELECT FROM pg_constraint WHERE (conname, conrelid) = (candidate, tbl))
  ORDER BY n LIMIT 1
$$;
COMMENT ON FUNCTION confusables_internal.free_name IS 'an unused name for an index or constraint on a column';

CREATE FUNCTION confusables_internal.tokens(definition text) RETURNS text[]
  LANGUAGE sql IMMUTABLE AS $$
  SELECT ARRAY(
    SELECT found[1] FROM regexp_matches(definition COLLATE "C", $re$(?x)
      (?: '(?:[^']|'')*'
        | (?:"(?:[^"]|"")*" | \w+) (?:\.(?:"(?:[^"]|"")*" | \w+))*
        | :: | => | . ) \s*$re$, 'g') found)
$$;
COMMENT ON FUNCTION confusables_internal.tokens IS
  'SQL as the server prints it, cut into literals, qualified names and signs, each with the blanks after it';

CREATE FUNCTION confusables_internal.unquote(literal text) RETURNS text
  LANGUAGE sql IMMUTABLE AS $$
  SELECT replace(substr(literal, 2, length(literal) - 2), '''''', '''') WHERE starts_with(literal, '''')
$$;
COMMENT ON FUNCTION confusables_internal.unquote IS 'the value of a literal token; null for any other token';

CREATE FUNCTION confusables_internal.shown(name text) RETURNS text
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'confusables_shown';
COMMENT ON FUNCTION confusables_internal.shown IS 'a name for a message: quoted, shortened, with nothing invisible';

CREATE FUNCTION confusables_internal.shown_list(names text[]) RETURNS text
  LANGUAGE sql IMMUTABLE AS $$
  SELECT string_agg(confusables_internal.shown(name), ', ')
    || CASE WHEN cardinality(names) > 5 THEN format(' and %s more', cardinality(names) - 5) ELSE '' END
  FROM unnest(names[:5]) name
$$;
COMMENT ON FUNCTION confusables_internal.shown_list IS 'the first few of some names, for a message';
-- What the statements of a plan call. The procedures that leave the search path alone qualify every name.

CREATE FUNCTION confusables_internal.as_owner(owner oid, statement text, search_path text) RETURNS SETOF text
  LANGUAGE c STRICT AS 'MODULE_PATHNAME', 'confusables_as_owner';
COMMENT ON FUNCTION confusables_internal.as_owner IS
  'runs a statement with no more rights than a role whose rights the caller has, and returns its first column';

CREATE PROCEDURE confusables_internal.run_as(owner regrole, statement text)
  LANGUAGE plpgsql AS $$
BEGIN
  PERFORM confusables_internal.as_owner(owner, statement, pg_catalog.current_setting('search_path'));
END
$$;
COMMENT ON PROCEDURE confusables_internal.run_as IS 'keeps a role''s triggers and functions from running as the caller';

CREATE PROCEDURE confusables_internal.run_steps(steps text[], search_path text)
  LANGUAGE plpgsql AS $$
DECLARE
  step text;
BEGIN
  FOREACH step IN ARRAY steps LOOP
    PERFORM confusables_internal.as_owner(quote_ident(current_user)::regrole, step, search_path);
  END LOOP;
END
$$;
COMMENT ON PROCEDURE confusables_internal.run_steps IS 'runs statements in this transaction';

CREATE PROCEDURE confusables_internal.say(message text)
  LANGUAGE plpgsql AS $$
BEGIN
  RAISE NOTICE '%', message;
END
$$;
COMMENT ON PROCEDURE confusables_internal.say IS 'announces a long step';

CREATE FUNCTION confusables_internal.patience() RETURNS text
  LANGUAGE sql STABLE
  RETURN coalesce(nullif(current_setting('lock_timeout'), '0'), '30s');
COMMENT ON FUNCTION confusables_internal.patience IS 'how long a plan waits for a lock';

CREATE PROCEDURE confusables_internal.briefly(tbl regclass, statements text[])
  LANGUAGE plpgsql AS $$
DECLARE
  patience pg_catalog.text := confusables_internal.patience();
  deadline pg_catalog.timestamptz := pg_catalog.clock_timestamp() OPERATOR(pg_catalog.+) patience::pg_catalog.interval;
  statement pg_catalog.text;
BEGIN
  -- This lock stops no write, and only a wait of a second or more makes autovacuum give way.
  IF tbl IS NOT NULL THEN
    EXECUTE pg_catalog.format('LOCK TABLE %s IN SHARE UPDATE EXCLUSIVE MODE', tbl);
  END IF;
  LOOP
    BEGIN
      SET LOCAL lock_timeout = '200ms';
      FOREACH statement IN ARRAY statements LOOP
        EXECUTE statement;
      END LOOP;
      EXIT;
    EXCEPTION WHEN lock_not_available THEN
      IF pg_catalog.clock_timestamp() OPERATOR(pg_catalog.>) deadline THEN
        RAISE;
      END IF;
    END;
    PERFORM pg_catalog.pg_sleep(0.5);
  END LOOP;
  PERFORM pg_catalog.set_config('lock_timeout', patience, true);
END
$$;
COMMENT ON PROCEDURE confusables_internal.briefly IS
  'runs statements as one, and steps back whenever a lock is not free, so that no writer queues behind it for long';

CREATE PROCEDURE confusables_internal.require_valid_index(index regclass)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  IF NOT (SELECT indisvalid FROM pg_index WHERE indexrelid = index) THEN
    RAISE object_not_in_prerequisite_state USING
      MESSAGE = format('index %s was not built to the end', index), HINT = 'Generate the plan again, and run it.';
  END IF;
END
$$;
COMMENT ON PROCEDURE confusables_internal.require_valid_index IS 'stops a plan that has gone on after an error';

CREATE PROCEDURE confusables_internal.require_valid_check(tbl regclass, domain regtype, check_name name)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  PERFORM FROM pg_constraint WHERE conname = check_name AND (conrelid = tbl OR contypid = domain) AND convalidated;
  IF NOT FOUND THEN
    RAISE object_not_in_prerequisite_state USING
      MESSAGE = format('constraint %I was not validated', check_name), HINT = 'Generate the plan again, and run it.';
  END IF;
END
$$;
COMMENT ON PROCEDURE confusables_internal.require_valid_check IS 'stops a plan that has gone on after an error';

CREATE PROCEDURE confusables_internal.require_owner(tbl regclass)
  LANGUAGE plpgsql AS $$
BEGIN
  IF NOT pg_has_role(confusables_internal.owner_of(tbl), 'USAGE') THEN
    RAISE insufficient_privilege USING MESSAGE = format('must be owner of table %s', tbl);
  END IF;
END
$$;
COMMENT ON PROCEDURE confusables_internal.require_owner IS 'refuses a caller who does not own a table';

CREATE PROCEDURE confusables_internal.require_all_rows(tbl regclass)
  LANGUAGE plpgsql AS $$
BEGIN
  IF row_security_active(tbl) THEN
    RAISE insufficient_privilege USING
      MESSAGE = format('row-level security may hide rows of %s', tbl),
      HINT = 'Use a role with BYPASSRLS, or confusables_protect or confusables_migrate, which see every row.';
  END IF;
END
$$;
COMMENT ON PROCEDURE confusables_internal.require_all_rows IS 'refuses to judge a table by some of its rows';

CREATE FUNCTION confusables_internal.take_over(tbl regclass) RETURNS text[]
  LANGUAGE plpgsql AS $$
BEGIN
  CALL confusables_internal.require_owner(tbl);
  IF (SELECT relkind IN ('r', 'p') FROM pg_class WHERE oid = tbl) THEN
    EXECUTE format('LOCK TABLE %s IN ACCESS EXCLUSIVE MODE', tbl);
  END IF;
  IF NOT row_security_active(tbl) THEN
    RETURN '{}';
  END IF;
  EXECUTE format('ALTER TABLE %s NO FORCE ROW LEVEL SECURITY', tbl);
  RETURN ARRAY[format('ALTER TABLE %s FORCE ROW LEVEL SECURITY', tbl)];
END
$$;
COMMENT ON FUNCTION confusables_internal.take_over IS
  'locks a table and lets its owner see every row; returns the statements that undo the latter';
-- Writes the statements that replace indexes and checks. The new object is built under a temporary name that depends
-- on its definition alone, so a rerun finds it; one last transaction swaps it for the old one.

CREATE TYPE confusables_internal.change AS (build text[], swap text[]);
COMMENT ON TYPE confusables_internal.change IS 'statements that run one by one, and those that then run as one';

CREATE FUNCTION confusables_internal.quoted_sql(statement text) RETURNS text
  LANGUAGE sql IMMUTABLE AS $$
  SELECT CASE WHEN strpos(statement, '$') = 0 THEN '$sql$' || statement || '$sql$' ELSE quote_literal(statement) END
$$;
COMMENT ON FUNCTION confusables_internal.quoted_sql IS 'a statement as a literal that people can read';

CREATE FUNCTION confusables_internal.by_owner(owner regrole, statement text) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT CASE WHEN pg_get_userbyid(owner) = current_user THEN statement
    ELSE format('CALL confusables_internal.run_as(%L, %s)', owner, confusables_internal.quoted_sql(statement)) END
$$;
COMMENT ON FUNCTION confusables_internal.by_owner IS 'the step for a statement that may run an owner''s code';

CREATE FUNCTION confusables_internal.announced(online boolean, message text) RETURNS text[]
  LANGUAGE sql STABLE AS $$
  SELECT ARRAY(SELECT format('CALL confusables_internal.say(%L)', message) WHERE online)
$$;
COMMENT ON FUNCTION confusables_internal.announced IS 'the step that says what comes next';

CREATE FUNCTION confusables_internal.together(online boolean, tbl regclass, statements text[]) RETURNS text[]
  LANGUAGE sql STABLE AS $$
  SELECT CASE WHEN NOT online OR cardinality(statements) = 0 THEN statements ELSE ARRAY[format(
    E'CALL confusables_internal.briefly(%L, ARRAY[\n  %s])',
    (SELECT tbl FROM pg_class WHERE oid = tbl AND relkind IN ('r', 'p')),
    (SELECT string_agg(confusables_internal.quoted_sql(statement), E',\n  ') FROM unnest(statements) statement))] END
$$;
COMMENT ON FUNCTION confusables_internal.together IS 'the steps that run statements in one transaction';

-- A deferred trigger would block a later ALTER TABLE, and could not run as the table's owner.
CREATE FUNCTION confusables_internal.undeferred(tbl regclass, steps text[]) RETURNS text[]
  LANGUAGE sql STABLE AS $$
  SELECT CASE WHEN names IS NULL OR steps = '{}' THEN steps
    ELSE format('SET CONSTRAINTS %s IMMEDIATE', names) || steps || format('SET CONSTRAINTS %s DEFERRED', names) END
  FROM (
    SELECT string_agg(DISTINCT format('%s.%I', connamespace::regnamespace, conname), ', ') AS names
    FROM confusables_internal.table_tree(tbl) JOIN pg_trigger ON tgrelid = member
    JOIN pg_constraint c ON c.oid = tgconstraint WHERE tginitdeferred) deferred
$$;
COMMENT ON FUNCTION confusables_internal.undeferred IS 'steps during which a table''s constraints are checked at once';

CREATE FUNCTION confusables_internal.grantee_sql(grantee oid) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT CASE WHEN grantee = 0 THEN 'PUBLIC' ELSE grantee::regrole::text END
$$;
COMMENT ON FUNCTION confusables_internal.grantee_sql IS 'a role as GRANT names it';

CREATE FUNCTION confusables_internal.drop_index_step(online boolean, index text) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT format('DROP INDEX %sIF EXISTS %s', CASE WHEN online THEN 'CONCURRENTLY ' END, index)
$$;
COMMENT ON FUNCTION confusables_internal.drop_index_step IS 'the step that drops an index';

CREATE FUNCTION confusables_internal.index_storage(index oid) RETURNS TABLE (options text, tablespace text)
  LANGUAGE sql STABLE ROWS 1 AS $$
  SELECT
    (SELECT string_agg(format('%I = %L', option_name, option_value), ', ') FROM pg_options_to_table(reloptions)),
    (SELECT quote_ident(spcname) FROM pg_tablespace s, pg_database d
      WHERE datname = current_database() AND s.oid = coalesce(nullif(reltablespace, 0), dattablespace)
        AND (reltablespace <> 0 OR (relkind = 'i' AND current_setting('default_tablespace') <> '')))
  FROM pg_class WHERE oid = index
$$;
COMMENT ON FUNCTION confusables_internal.index_storage IS 'the options and tablespace that a successor must name';

CREATE FUNCTION confusables_internal.index_parts(index oid, OUT keys text, OUT predicate text)
  LANGUAGE sql STABLE AS $$
  SELECT
    regexp_replace(
      left(tail, length(tail) - coalesce(length(' WHERE ' || predicate), 0)), ' WITH \([^()]*\)$', ''),
    predicate
  FROM pg_index JOIN pg_class ON oid = indexrelid, pg_get_expr(indpred, indrelid) predicate,
    confusables_internal.tokens(pg_get_indexdef(index)) tokens,
    array_to_string(tokens[array_position(tokens, 'USING '):], '') tail
  WHERE indexrelid = index
$$;
COMMENT ON FUNCTION confusables_internal.index_parts IS
  'an index''s definition from USING to its options, and its WHERE';

CREATE FUNCTION confusables_internal.index_clauses(keys text, predicate text, predecessor oid) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT concat(keys, ' WITH (' || options || ')', ' TABLESPACE ' || tablespace, ' WHERE ' || predicate)
  FROM (SELECT) one LEFT JOIN confusables_internal.index_storage(predecessor) ON true
$$;
COMMENT ON FUNCTION confusables_internal.index_clauses IS 'what follows the table''s name in CREATE INDEX';

CREATE FUNCTION confusables_internal.index_trimmings(index oid) RETURNS text[]
  LANGUAGE sql STABLE AS $$
  SELECT array_remove(ARRAY[
      format('COMMENT ON INDEX %s IS ', index::regclass) || quote_literal(obj_description(index, 'pg_class')),
      CASE WHEN indisclustered THEN format('ALTER TABLE %s CLUSTER ON %I', indrelid::regclass, relname) END,
      CASE WHEN indisreplident THEN
        format('ALTER TABLE %s REPLICA IDENTITY USING INDEX %I', indrelid::regclass, relname) END], NULL)
    || ARRAY(
      SELECT format('ALTER INDEX %s ALTER COLUMN %s SET STATISTICS %s', index::regclass, attnum, attstattarget)
      FROM pg_attribute WHERE attrelid = index AND attstattarget >= 0)
  FROM pg_index JOIN pg_class ON oid = indexrelid WHERE indexrelid = index
$$;
COMMENT ON FUNCTION confusables_internal.index_trimmings IS 'the statements that give a successor what CREATE cannot';

CREATE FUNCTION confusables_internal.build_index_steps(
  online boolean, tbl regclass, index_name name, is_unique boolean, clauses text, purpose text)
  RETURNS text[] LANGUAGE sql STABLE AS $$
  SELECT confusables_internal.announced(online, format('building %s on %s', purpose, tbl))
    || ARRAY(SELECT confusables_internal.drop_index_step(online, qualified) WHERE online OR existing IS NOT NULL)
    || format('CREATE %sINDEX %s%I ON %s %s',
      CASE WHEN is_unique THEN 'UNIQUE ' END, CASE WHEN online THEN 'CONCURRENTLY ' END, index_name, tbl, clauses)
  FROM confusables_internal.beside(tbl, index_name) qualified, to_regclass(qualified) existing
  WHERE NOT EXISTS (SELECT FROM pg_index WHERE (indexrelid, indrelid) = (existing, tbl) AND indisvalid)
$$;
COMMENT ON FUNCTION confusables_internal.build_index_steps IS 'the steps that build an index; null if it is built';

-- Without a predecessor, names are made of the table's, the column's and the suffix.
CREATE FUNCTION confusables_internal.index_change(
  online boolean, tbl regclass, predecessor oid, is_unique boolean, keys text, predicate text,
  col name DEFAULT NULL, suffix text DEFAULT NULL)
  RETURNS confusables_internal.change LANGUAGE plpgsql STABLE AS $$
DECLARE
  result confusables_internal.change := ('{}'::text[], '{}'::text[]);
  attachments text[] := '{}';
  trimmings text[] := '{}';
  part record;
  clauses text;
  temporary_name name;
BEGIN
  FOR part IN
    WITH named AS (
      SELECT t.*, old.oid AS old, coalesce(old.relname, confusables_internal.free_name(t.member, col, suffix)) AS name
      FROM confusables_internal.index_tree(tbl) t
      LEFT JOIN (confusables_internal.table_tree(predecessor) p JOIN pg_index ON indexrelid = p.member
        JOIN pg_class old ON old.oid = indexrelid) ON indrelid = t.member)
    SELECT n.*, confusables_internal.beside(n.member, n.name) AS qualified,
      confusables_internal.beside(above.member, above.name) AS parent_index
    FROM named n LEFT JOIN named above ON above.member = n.parent
    ORDER BY n.depth DESC, n.member::text
  LOOP
    clauses := confusables_internal.index_clauses(keys, predicate, part.old);
    IF part.kind = 'p' THEN
      result.swap := result.swap || format(
        'CREATE %sINDEX %I ON ONLY %s %s', CASE WHEN is_unique THEN 'UNIQUE ' END, part.name, part.member, clauses);
    ELSE
      temporary_name := 'confusables_new_' || confusables_internal.fingerprint(part.name || is_unique || clauses);
      result.build := result.build || confusables_internal.build_index_steps(
        online, part.member, temporary_name, is_unique, clauses, format('the index %I', part.name));
      result.swap := result.swap
        || format('ALTER INDEX %s RENAME TO %I', confusables_internal.beside(part.member, temporary_name), part.name);
    END IF;
    trimmings := trimmings || confusables_internal.index_trimmings(part.old);
    IF part.depth > 0 THEN
      attachments := attachments || format('ALTER INDEX %s ATTACH PARTITION %s', part.parent_index, part.qualified);
    END IF;
  END LOOP;
  -- The last part is the root.
  result.swap := ARRAY(SELECT confusables_internal.drop_index_step(false, part.qualified) WHERE online OR part.old > 0)
    || result.swap || attachments
    || format('CALL confusables_internal.require_valid_index(%L)', part.qualified) || trimmings;
  RETURN result;
END
$$;
COMMENT ON FUNCTION confusables_internal.index_change IS 'creates or replaces an index, on every partition';

CREATE FUNCTION confusables_internal.constraint_comment(constraint_id oid) RETURNS text[]
  LANGUAGE sql STABLE AS $$
  SELECT ARRAY(
    SELECT format('COMMENT ON CONSTRAINT %I ON %s IS %L', conname,
      CASE WHEN contypid = 0 THEN conrelid::regclass::text ELSE 'DOMAIN ' || contypid::regtype END, comment)
    FROM pg_constraint, obj_description(oid, 'pg_constraint') comment WHERE oid = constraint_id AND comment IS NOT NULL)
$$;
COMMENT ON FUNCTION confusables_internal.constraint_comment IS 'the statement that gives a successor its comment';

-- It is on a table or on a domain. `meanwhile` runs once the check holds for new rows, before the old ones are read.
CREATE FUNCTION confusables_internal.check_change(
  online boolean, tbl regclass, domain regtype, predecessor oid, check_name name, definition text,
  validator regrole, meanwhile text[] DEFAULT '{}')
  RETURNS confusables_internal.change LANGUAGE plpgsql STABLE AS $$
DECLARE
  alter_it text := coalesce('ALTER TABLE ' || tbl, 'ALTER DOMAIN ' || domain);
  temporary_name name := 'confusables_next_' || confusables_internal.fingerprint(check_name || definition);
  result confusables_internal.change;
BEGIN
  result.build := confusables_internal.together(online, tbl,
    ARRAY(SELECT format('%s DROP CONSTRAINT IF EXISTS %I', alter_it, temporary_name) WHERE online)
      || format('%s ADD CONSTRAINT %I %s NOT VALID', alter_it, temporary_name, definition)) || meanwhile;
  result.swap := ARRAY(
    SELECT format('%s DROP CONSTRAINT IF EXISTS %I', alter_it, check_name) WHERE online OR predecessor IS NOT NULL);
  IF validator IS NOT NULL THEN
    result.build := result.build
      || confusables_internal.announced(online, format('validating the constraint %I', check_name))
      || confusables_internal.by_owner(validator, format('%s VALIDATE CONSTRAINT %I', alter_it, temporary_name));
    result.swap := format('CALL confusables_internal.require_valid_check(%L, %L, %L)', tbl, domain, temporary_name)
      || result.swap;
  END IF;
  result.swap := result.swap || format('%s RENAME CONSTRAINT %I TO %I', alter_it, temporary_name, check_name)
    || confusables_internal.constraint_comment(predecessor);
  RETURN result;
END
$$;
COMMENT ON FUNCTION confusables_internal.check_change IS
  'creates or replaces a check; without a role to validate it, it stays NOT VALID';

CREATE FUNCTION confusables_internal.is_temporary_name(object_name name) RETURNS boolean
  LANGUAGE sql IMMUTABLE AS $$
  SELECT object_name ~ '^confusables_(new|next|probe)_[0-9a-f]{16}$'
$$;
COMMENT ON FUNCTION confusables_internal.is_temporary_name IS 'whether a plan made this name';

-- A null table or column stands for all of them.
CREATE FUNCTION confusables_internal.leftover_steps(online boolean, tbl regclass, col name, steps text[]) RETURNS text[]
  LANGUAGE sql STABLE AS $$
  WITH leftover AS (
    SELECT 'pg_class'::regclass AS catalog, indexrelid AS id, indrelid AS place, relowner AS owner,
      ARRAY[confusables_internal.drop_index_step(online, indexrelid::regclass::text)] AS removal
    FROM pg_index JOIN pg_class ON oid = indexrelid
    WHERE confusables_internal.is_temporary_name(relname) AND strpos(array_to_string(steps, ' '), relname) = 0
    UNION ALL
    SELECT 'pg_constraint', c.oid, conrelid, coalesce(typowner, confusables_internal.owner_of(conrelid)),
      confusables_internal.together(online, conrelid, ARRAY[format('ALTER %s DROP CONSTRAINT IF EXISTS %I',
        coalesce('DOMAIN ' || t.oid::regtype, 'TABLE ' || conrelid::regclass), conname)])
    FROM pg_constraint c LEFT JOIN pg_type t ON t.oid = contypid
    WHERE confusables_internal.is_temporary_name(conname) AND coninhcount = 0
      AND NOT (online AND strpos(array_to_string(steps, ' '), conname) > 0))
  SELECT ARRAY(
    SELECT unnest(removal) FROM leftover
    WHERE pg_has_role(owner, 'USAGE')
      AND (tbl IS NULL OR place IN (SELECT member FROM confusables_internal.table_tree(tbl)))
      AND (col IS NULL OR confusables_internal.depends_on_column(catalog, id, place, col))
    ORDER BY id)
$$;
COMMENT ON FUNCTION confusables_internal.leftover_steps IS
  'the steps that drop what an interrupted plan has left and these steps do not use';

CREATE FUNCTION confusables_internal.as_plan(steps text[]) RETURNS SETOF text
  LANGUAGE sql STABLE AS $$
  SELECT step || ';' FROM (SELECT strpos(array_to_string(steps, ''), chr(92)) > 0 AS has_backslash) text, unnest(
    format('SET lock_timeout = %L', confusables_internal.patience())
      || ARRAY(SELECT 'SET standard_conforming_strings = on' WHERE has_backslash) || steps
      || ARRAY(SELECT 'RESET standard_conforming_strings' WHERE has_backslash)
      || format('SET lock_timeout = %L', current_setting('lock_timeout'))) step
  WHERE cardinality(steps) > 0
$$;
COMMENT ON FUNCTION confusables_internal.as_plan IS 'steps as psql runs them';
-- What a protection consists of. Nothing is recorded about it but its own indexes, check and triggers.

CREATE TYPE confusables_internal.protection AS (
  tbl regclass, col name, version text, forms text[], policy text, reserved text[], scope name[], exempt_column name);
COMMENT ON TYPE confusables_internal.protection IS 'how a column is, or is to be, protected';

CREATE FUNCTION confusables_internal.check_name(
  name text, exempt text, version @extschema@.uts39_version, policy @extschema@.identifier_policy, reserved text[],
  constraint_name name, tbl oid)
  RETURNS boolean LANGUAGE c IMMUTABLE PARALLEL SAFE AS 'MODULE_PATHNAME', 'confusables_check';
COMMENT ON FUNCTION confusables_internal.check_name IS 'the check of a protected column: true, or a check_violation';

CREATE FUNCTION confusables_internal.refusal(
  name text, exempt text, version @extschema@.uts39_version, policy @extschema@.identifier_policy, reserved text[],
  constraint_name name DEFAULT NULL, tbl oid DEFAULT NULL)
  RETURNS text LANGUAGE c IMMUTABLE PARALLEL SAFE AS 'MODULE_PATHNAME', 'confusables_refusal';
COMMENT ON FUNCTION confusables_internal.refusal IS 'the message that check_name would raise, or null';

CREATE FUNCTION confusables_internal.is_exempt(name text, exempt text)
  RETURNS boolean LANGUAGE c IMMUTABLE PARALLEL SAFE AS 'MODULE_PATHNAME', 'confusables_is_exempt';
COMMENT ON FUNCTION confusables_internal.is_exempt IS 'whether a row holds the name that it was exempted with';

CREATE FUNCTION confusables_internal.is_watched(name text, exempt text)
  RETURNS boolean LANGUAGE c IMMUTABLE PARALLEL SAFE AS 'MODULE_PATHNAME', 'confusables_is_watched';
COMMENT ON FUNCTION confusables_internal.is_watched IS 'marks an index that keeps new clashes out while a plan runs';

CREATE FUNCTION confusables_internal.track_exemptions()
  RETURNS trigger LANGUAGE c AS 'MODULE_PATHNAME', 'confusables_track_exemptions';
COMMENT ON FUNCTION confusables_internal.track_exemptions IS 'ends the exemption of a renamed row, and grants appeals';

CREATE FUNCTION confusables_internal.guard_exemptions()
  RETURNS trigger LANGUAGE c AS 'MODULE_PATHNAME', 'confusables_guard_exemptions';
COMMENT ON FUNCTION confusables_internal.guard_exemptions IS 'refuses look-alikes of exempt rows';

CREATE FUNCTION confusables_internal.constant(value text, type name) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT format('%L::%s.%I', value, confusables_internal.home(), type)
$$;
COMMENT ON FUNCTION confusables_internal.constant IS 'SQL for a value of one of the extension''s types';

CREATE FUNCTION confusables_internal.key_sql(p confusables_internal.protection, form text, name text DEFAULT NULL)
  RETURNS text LANGUAGE plpgsql STABLE AS $$
BEGIN
  RETURN format('%s.to_skeleton(%s::pg_catalog.text, %s, %s)', confusables_internal.home(),
    coalesce(quote_literal(name), quote_ident(p.col)),
    confusables_internal.constant(p.version, 'uts39_version'), confusables_internal.constant(form, 'skeleton_form'));
END
$$;
COMMENT ON FUNCTION confusables_internal.key_sql IS 'SQL for the key of a name, or else of the column';

CREATE FUNCTION confusables_internal.row_sql(p confusables_internal.protection, function name, rest text DEFAULT '')
  RETURNS text LANGUAGE sql STABLE AS $$
  SELECT format('confusables_internal.%I(%I::pg_catalog.text, %s%s)',
    function, p.col, coalesce(quote_ident(p.exempt_column), 'NULL'), rest)
$$;
COMMENT ON FUNCTION confusables_internal.row_sql IS 'SQL that calls a function on the column and its exempt column';

CREATE FUNCTION confusables_internal.rules_sql(p confusables_internal.protection) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT format(', %s, %s, %L::pg_catalog.text[]', confusables_internal.constant(p.version, 'uts39_version'),
    confusables_internal.constant(p.policy, 'identifier_policy'), p.reserved)
$$;
COMMENT ON FUNCTION confusables_internal.rules_sql IS 'SQL for the further arguments of check_name and refusal';

CREATE FUNCTION confusables_internal.index_keys_sql(p confusables_internal.protection, form text) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT format('USING btree (%s%s)',
    (SELECT string_agg(quote_ident(s) || ', ', '') FROM unnest(p.scope) s), confusables_internal.key_sql(p, form))
$$;
COMMENT ON FUNCTION confusables_internal.index_keys_sql IS 'SQL for the keys of a protection''s index';

-- A null table stands for all. An index counts by its name and its shape together, so a user's own never does.
CREATE FUNCTION confusables_internal.protection_indexes(only_table regclass) RETURNS TABLE (
  index regclass, tbl regclass, col name, version text, form text, scope name[], exempt_column name, is_unique boolean,
  is_valid boolean)
  LANGUAGE sql STABLE ROWS 4 AS $$
  SELECT indexrelid, indrelid, columns[1], constants[1], constants[2],
    ARRAY(SELECT confusables_internal.column_name(indrelid, n) FROM unnest(indkey) n WHERE n > 0),
    tested[2], indisunique, indisvalid
  FROM pg_index JOIN pg_class ON oid = indexrelid,
    confusables_internal.columns_read(indrelid, indexprs) columns,
    confusables_internal.columns_read(indrelid, indpred) tested,
    regexp_match(pg_get_expr(indexprs, indrelid), $re$, '([0-9.]+)'::.*, '(\w+)'::.*\)\Z$re$ COLLATE "C") constants
  WHERE (only_table IS NULL OR indrelid = only_table) AND NOT relispartition AND strpos(relname, '_confusables_') > 0
    AND relname ~ ('_confusables_' || constants[2] || CASE WHEN indisunique THEN '$' ELSE '_exempt$' END)
    AND indnatts = indnkeyatts AND array_positions(indkey::int2[], 0::int2) = ARRAY[indnatts - 1]
    AND indexprs::text ~ format(
      '^\(\{FUNCEXPR :funcid %s [^{]*(\{RELABELTYPE :arg )*\{VAR ', confusables_internal.own_function('to_skeleton'))
    AND CASE WHEN indpred IS NULL THEN indisunique
      ELSE cardinality(tested) = 2 AND tested[1] = columns[1] AND starts_with(pg_get_expr(indpred, indrelid),
        CASE WHEN indisunique THEN '(NOT ' ELSE '' END || 'confusables_internal.is_exempt(') END
$$;
COMMENT ON FUNCTION confusables_internal.protection_indexes IS 'the indexes that confusables_protect has made';

CREATE FUNCTION confusables_internal.protection_check(tbl regclass, col name)
  RETURNS TABLE (id oid, name name, version text, policy text, reserved text[], exempt_column name, is_valid boolean)
  LANGUAGE sql STABLE ROWS 1 AS $$
  SELECT oid, conname, constants ->> confusables_internal.own_type('uts39_version')::text,
    constants ->> confusables_internal.own_type('identifier_policy')::text,
    coalesce(constants ->> 'text', '{}')::text[], columns[2], convalidated
  FROM pg_constraint, confusables_internal.columns_read(conrelid, conbin) columns,
    confusables_internal.tokens(pg_get_expr(conbin, conrelid)) tokens,
    LATERAL (
      SELECT jsonb_object_agg(tokens[n + 2], confusables_internal.unquote(token)) AS constants
      FROM unnest(tokens) WITH ORDINALITY t (token, n) WHERE starts_with(token, '''')) by_type
  WHERE conrelid = tbl AND columns[1] = col AND tokens[1] = 'confusables_internal.check_name'
    AND NOT confusables_internal.is_temporary_name(conname)
  ORDER BY oid LIMIT 1
$$;
COMMENT ON FUNCTION confusables_internal.protection_check IS 'the check that confusables_protect has put on a column';

CREATE FUNCTION confusables_internal.protections(only_table regclass) RETURNS SETOF confusables_internal.protection
  LANGUAGE sql STABLE ROWS 2 AS $$
  SELECT tbl, col, i.version, forms, policy, coalesce(reserved, '{}'), scope, i.exempt_column
  FROM (
    SELECT tbl, col, min(version) AS version, array_agg(DISTINCT form) AS forms, min(scope) AS scope,
      min(exempt_column)::name AS exempt_column
    FROM confusables_internal.protection_indexes(only_table) WHERE is_unique GROUP BY tbl, col) i
  LEFT JOIN confusables_internal.protection_check(tbl, col) ON true
$$;
COMMENT ON FUNCTION confusables_internal.protections IS 'the protected columns of a table, or of all if it is null';

CREATE FUNCTION confusables_internal.protection_of(tbl regclass, col name) RETURNS confusables_internal.protection
  LANGUAGE plpgsql STABLE AS $$
DECLARE
  p confusables_internal.protection;
BEGIN
  PERFORM confusables_internal.require_text_column(tbl, col);
  SELECT * INTO p FROM confusables_internal.protections(tbl) found_one WHERE found_one.col = protection_of.col;
  IF NOT FOUND THEN
    RAISE object_not_in_prerequisite_state USING
      MESSAGE = format('column %I of %s is not protected', col, tbl), HINT = 'Call confusables_protect first.';
  END IF;
  RETURN p;
END
$$;
COMMENT ON FUNCTION confusables_internal.protection_of IS 'how a column is protected; an error if it is not';

CREATE FUNCTION confusables_internal.tracking_triggers(tbl regclass)
  RETURNS TABLE (trigger_name name, exempt_column name)
  LANGUAGE sql STABLE ROWS 1 AS $$
  SELECT tgname, (confusables_internal.columns_read(tbl, tgqual))[1] FROM pg_trigger
  WHERE tgrelid = tbl AND tgfoid = confusables_internal.own_function('track_exemptions')
$$;
COMMENT ON FUNCTION confusables_internal.tracking_triggers IS 'the exempt columns of a table, each with its trigger';

-- Until a plan has built its indexes, only the name ties an exempt column to the protected one.
CREATE FUNCTION confusables_internal.exempt_column_for(tbl regclass, col name, OUT name name, OUT is_there boolean)
  LANGUAGE sql STABLE AS $$
  WITH tracked AS (SELECT * FROM confusables_internal.tracking_triggers(tbl)),
    claimed AS (SELECT * FROM confusables_internal.protection_indexes(tbl) WHERE exempt_column IS NOT NULL)
  SELECT candidate, is_there FROM (
    SELECT exempt_column AS candidate, true AS is_there, 0 AS n FROM claimed WHERE claimed.col = exempt_column_for.col
    UNION ALL
    SELECT candidate, is_there, n
    FROM confusables_internal.candidate_names(col, '_confusables_exempt') WITH ORDINALITY c (candidate, n),
      LATERAL (SELECT candidate IN (SELECT exempt_column FROM tracked) AS is_there) state
    WHERE candidate NOT IN (SELECT exempt_column FROM claimed) AND (is_there OR (
      candidate NOT IN (SELECT attname FROM pg_attribute WHERE attrelid = tbl)
      AND candidate NOT IN (SELECT tgname FROM pg_trigger WHERE tgrelid = tbl)))) candidates
  ORDER BY n LIMIT 1
$$;
COMMENT ON FUNCTION confusables_internal.exempt_column_for IS 'the exempt column that a column has, or would get';

CREATE FUNCTION confusables_internal.exempt_column_of(tbl regclass, col name) RETURNS name
  LANGUAGE sql STABLE AS $$
  SELECT name FROM confusables_internal.exempt_column_for(tbl, col) WHERE is_there
$$;
COMMENT ON FUNCTION confusables_internal.exempt_column_of IS 'the exempt column that a column has, or null';
-- Checks what a caller asks for.

CREATE FUNCTION confusables_internal.column_type(tbl regclass, col name) RETURNS oid
  LANGUAGE plpgsql STABLE AS $$
DECLARE
  type oid;
BEGIN
  IF tbl IS NULL OR col IS NULL THEN
    RAISE null_value_not_allowed USING MESSAGE = 'a table or column must not be null';
  END IF;
  SELECT atttypid INTO type FROM pg_attribute WHERE attrelid = tbl AND attname = col AND attnum > 0
    AND NOT attisdropped;
  IF NOT FOUND THEN
    RAISE undefined_column USING MESSAGE = format('column %I of %s does not exist', col, tbl);
  END IF;
  RETURN confusables_internal.base_type(type);
END
$$;
COMMENT ON FUNCTION confusables_internal.column_type IS 'the base type of a column; an error if there is none';

CREATE FUNCTION confusables_internal.require_text_column(tbl regclass, col name) RETURNS void
  LANGUAGE plpgsql STABLE AS $$
DECLARE
  type regtype := confusables_internal.column_type(tbl, col);
BEGIN
  IF type <> 'text'::regtype AND NOT EXISTS (
    SELECT FROM pg_cast WHERE (castsource, casttarget, castmethod, castcontext) = (type, 'text'::regtype, 'b', 'i'))
  THEN
    RAISE datatype_mismatch USING
      MESSAGE = format('column %I of %s has the type %s', col, tbl, type),
      HINT = 'Names must be text, varchar, citext or a domain over one of these.';
  END IF;
END
$$;
COMMENT ON FUNCTION confusables_internal.require_text_column IS 'refuses a column that cannot hold names';

CREATE FUNCTION confusables_internal.requested(
  tbl regclass, col name, version text, forms text[], policy text, reserved text[], scope name[])
  RETURNS confusables_internal.protection
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on
  SET quote_all_identifiers = off AS $$
DECLARE
  p confusables_internal.protection := ROW(tbl, col, version, NULL, policy, NULL, NULL, NULL);
BEGIN
  PERFORM confusables_internal.require_text_column(tbl, col);
  p.forms := ARRAY(SELECT DISTINCT unnest(forms) ORDER BY 1);
  p.reserved := ARRAY(SELECT name FROM unnest(reserved) name WHERE name IS NOT NULL);
  p.scope := ARRAY(SELECT s FROM unnest(scope) WITH ORDINALITY given (s, n) GROUP BY s ORDER BY min(n));
  p.exempt_column := confusables_internal.exempt_column_of(tbl, col);
  IF version IS NULL OR forms IS NULL OR array_position(p.forms, NULL) IS NOT NULL THEN
    RAISE null_value_not_allowed USING MESSAGE = 'the version and the forms must not be null';
  ELSIF p.forms = '{}' THEN
    RAISE invalid_parameter_value USING MESSAGE = 'forms must have at least one form';
  ELSIF col = ANY (p.scope) THEN
    RAISE invalid_parameter_value USING MESSAGE = format('column %I cannot be its own scope', col);
  END IF;
  PERFORM confusables_internal.column_type(tbl, s) FROM unnest(p.scope) s;
  -- A list that is too long must fail now, and not at the first insert.
  EXECUTE format('SELECT confusables_internal.refusal(%L, NULL%s)', 'a', confusables_internal.rules_sql(
    ROW(tbl, col, version, NULL, NULL, p.reserved, NULL, NULL)));
  RETURN p;
END
$$;
COMMENT ON FUNCTION confusables_internal.requested IS 'a caller''s arguments, checked and tidied';

CREATE PROCEDURE confusables_internal.require_protectable(p confusables_internal.protection, grandfather boolean)
  LANGUAGE plpgsql AS $$
DECLARE
  recipe CONSTANT text := 'To keep names unique over all of them, use the registry of keys in docs/scaling.md.';
  part record;
BEGIN
  IF grandfather IS NULL THEN
    RAISE null_value_not_allowed USING MESSAGE = 'grandfather must not be null';
  ELSIF (SELECT relkind NOT IN ('r', 'p') FROM pg_class WHERE oid = p.tbl) THEN
    RAISE wrong_object_type USING MESSAGE = format('%s is not a table', p.tbl);
  ELSIF (SELECT relispartition FROM pg_class WHERE oid = p.tbl) THEN
    RAISE wrong_object_type USING
      MESSAGE = format('%s is a partition', p.tbl), HINT = format('Protect %s.', pg_partition_root(p.tbl));
  END IF;
  CALL confusables_internal.require_owner(p.tbl);
  FOR part IN
    SELECT t.*, ARRAY(SELECT confusables_internal.column_name(member, n)
      FROM unnest(partattrs) n) AS key, relispartition
    FROM confusables_internal.table_tree(p.tbl) t JOIN pg_class ON oid = member
    LEFT JOIN pg_partitioned_table ON partrelid = member
  LOOP
    IF part.kind = 'f' OR (part.depth > 0 AND NOT part.relispartition) THEN
      RAISE feature_not_supported USING
        MESSAGE = format('cannot protect %s: no unique index on it can cover %s', p.tbl, part.member), HINT = recipe;
    ELSIF NOT part.key <@ p.scope THEN
      RAISE feature_not_supported USING
        MESSAGE = format('cannot protect %s: the scope does not hold the partition key of %s', p.tbl, part.member),
        DETAIL = format('A unique index sees one partition at a time, and this table is partitioned by %s.',
          pg_get_partkeydef(part.member)),
        HINT = 'For names that are unique within each value of the key, add its columns to the scope. ' || recipe;
    END IF;
  END LOOP;
END
$$;
COMMENT ON PROCEDURE confusables_internal.require_protectable IS 'refuses a table that indexes cannot protect';
-- Finds the rows that stand in the way of a protection.

CREATE FUNCTION confusables_internal.scope_values_sql(p confusables_internal.protection) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT format('ARRAY[%s]::pg_catalog.text[]',
    string_agg(format(
      'CASE WHEN %I IS DISTINCT FROM NULL THEN pg_catalog.concat(%1$I) END COLLATE pg_catalog."C"', s), ', '))
  FROM unnest(p.scope) s
$$;
COMMENT ON FUNCTION confusables_internal.scope_values_sql IS 'SQL for a row''s scope as text, through no user''s cast';

CREATE FUNCTION confusables_internal.judged_rows_sql(p confusables_internal.protection, with_row_ids boolean)
  RETURNS text LANGUAGE sql STABLE AS $$
  SELECT format($sql$
    SELECT *, %s(%s) AS clashes FROM (
      SELECT %s%I::pg_catalog.text COLLATE pg_catalog."C" AS name, %s AS scope_values, %s AS exempt, %s AS refusal, %s%s
      FROM %s WHERE %4$I IS NOT NULL) named$sql$,
    s.not_null, k.repeats, CASE WHEN with_row_ids THEN 'tableoid AS row_table, ctid AS row_id, ' END, p.col,
    confusables_internal.scope_values_sql(p), confusables_internal.row_sql(p, 'is_exempt'),
    confusables_internal.row_sql(p, 'refusal', confusables_internal.rules_sql(p)), s.columns, k.columns, p.tbl)
  FROM (
    SELECT string_agg(format('%I AS scope_%s, ', s, n), '') AS columns,
      string_agg(format('scope_%s, ', n), '') AS aliases,
      string_agg(format('scope_%s IS DISTINCT FROM NULL AND ', n), '') AS not_null
    FROM unnest(p.scope) WITH ORDINALITY given (s, n)) s,
  LATERAL (
    SELECT string_agg(format('%s AS key_%s', confusables_internal.key_sql(p, form), form), ', ') AS columns,
      string_agg(
        format('pg_catalog.count(*) OVER (PARTITION BY %skey_%s) OPERATOR(pg_catalog.>) 1', s.aliases, form), ' OR ')
        AS repeats
    FROM unnest(p.forms) form) k
$$;
COMMENT ON FUNCTION confusables_internal.judged_rows_sql IS 'a query for each name with its keys and its faults';

CREATE FUNCTION confusables_internal.offenders_sql(p confusables_internal.protection, with_clashes boolean)
  RETURNS text LANGUAGE sql STABLE AS $$
  SELECT format('(%s) judged WHERE NOT exempt AND (refusal IS NOT NULL%s)',
    confusables_internal.judged_rows_sql(p, true), CASE WHEN with_clashes THEN ' OR clashes' END)
$$;
COMMENT ON FUNCTION confusables_internal.offenders_sql IS 'FROM and WHERE for the rows that need an exemption';

CREATE FUNCTION confusables_internal.group_leaders(links integer[]) RETURNS integer[]
  LANGUAGE plpgsql IMMUTABLE STRICT AS $$
DECLARE
  leaders integer[] := ARRAY(SELECT generate_series(1, array_length(links, 1)));
  a integer;
  b integer;
BEGIN
  FOR row_number IN 1..array_length(links, 1) LOOP
    FOR form IN 1..array_length(links, 2) LOOP
      a := row_number;
      b := links[row_number][form];
      CONTINUE WHEN b = 0;
      -- Union-find, which halves each path as it walks it. A leader is never after its follower.
      WHILE leaders[a] <> a OR leaders[b] <> b LOOP
        leaders[a] := leaders[leaders[a]];
        leaders[b] := leaders[leaders[b]];
        a := leaders[a];
        b := leaders[b];
      END LOOP;
      leaders[greatest(a, b)] := least(a, b);
    END LOOP;
  END LOOP;
  FOR row_number IN 1..array_length(links, 1) LOOP
    leaders[row_number] := leaders[leaders[row_number]];
  END LOOP;
  RETURN leaders;
END
$$;
COMMENT ON FUNCTION confusables_internal.group_leaders IS
  'the first row of each row''s group, from a row that it clashes with in each form (0 for none)';

CREATE FUNCTION confusables_internal.clash_groups(p confusables_internal.protection)
  RETURNS TABLE (names text[], forms text[], scope_values text[], exempt boolean)
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  scope text := (SELECT string_agg(format('scope_%s, ', n), '') FROM generate_subscripts(p.scope, 1) n);
BEGIN
  RETURN QUERY EXECUTE format($sql$
    WITH linked AS MATERIALIZED (
      SELECT n, name, scope_values, exempt, ARRAY[%s] AS links
      FROM (SELECT (row_number() OVER ())::integer AS n, * FROM (%s) judged WHERE clashes) numbered)
    SELECT array_agg(name COLLATE "default" ORDER BY name), array_remove(ARRAY[%s], NULL), min(scope_values),
      bool_and(exempt)
    FROM linked JOIN unnest((SELECT confusables_internal.group_leaders(array_agg(links ORDER BY n)) FROM linked))
      WITH ORDINALITY grouped (leader, n) USING (n)
    GROUP BY leader ORDER BY count(*) DESC, min(name), 3$sql$,
    (SELECT string_agg(format(
      'CASE WHEN count(*) OVER (PARTITION BY %1$skey_%2$s) > 1 THEN min(n) OVER (PARTITION BY %1$skey_%2$s) ELSE 0 END',
      scope, form), ', ') FROM unnest(p.forms) form),
    confusables_internal.judged_rows_sql(p, false),
    (SELECT string_agg(format('CASE WHEN bool_or(links[%s] > 0) THEN %L END', n, form), ', ')
      FROM unnest(p.forms) WITH ORDINALITY given (form, n)));
END
$$;
COMMENT ON FUNCTION confusables_internal.clash_groups IS 'the groups of names that clash, directly or through others';

CREATE FUNCTION confusables_internal.violations(p confusables_internal.protection)
  RETURNS TABLE (name text, message text)
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  RETURN QUERY EXECUTE format(
    'SELECT name COLLATE "default", refusal FROM (%s) judged WHERE refusal IS NOT NULL ORDER BY judged.name',
    confusables_internal.judged_rows_sql(p, false));
END
$$;
COMMENT ON FUNCTION confusables_internal.violations IS 'the names that break the policy or are like a reserved one';

CREATE PROCEDURE confusables_internal.require_no_offenders(p confusables_internal.protection)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  clashing bigint;
  refused bigint;
  place text := format('%L, %L, %L', p.tbl, p.col, p.version);
  examples text[];
  queries text[];
BEGIN
  EXECUTE 'SELECT count(*) FILTER (WHERE clashes), count(refusal) FROM ' || confusables_internal.offenders_sql(p, true)
    INTO clashing, refused;
  IF clashing > 0 THEN
    examples := ARRAY(
      SELECT confusables_internal.shown_list(names) || ' look alike.'
      FROM confusables_internal.clash_groups(p) WHERE NOT exempt LIMIT 3);
    queries := ARRAY[
      format('SELECT * FROM %s.confusables_audit(%s, %L, %L);', confusables_internal.home(), place, p.forms, p.scope)];
  END IF;
  IF refused > 0 THEN
    examples := examples || ARRAY(SELECT message || '.' FROM confusables_internal.violations(p) LIMIT 3);
    queries := queries || format(
      'SELECT * FROM %s.confusables_violations(%s, %L, %L);', confusables_internal.home(), place, p.policy, p.reserved);
  END IF;
  IF clashing + refused > 0 THEN
    RAISE USING
      ERRCODE = CASE WHEN clashing > 0 THEN 'unique_violation' ELSE 'check_violation' END,
      MESSAGE = format('cannot protect column %I of %s: %s', p.col, p.tbl, concat_ws(' and ',
        CASE clashing WHEN 0 THEN NULL WHEN 1 THEN '1 row clashes' ELSE clashing || ' rows clash' END,
        CASE refused WHEN 0 THEN NULL WHEN 1 THEN '1 row breaks' ELSE refused || ' rows break' END || ' the policy')),
      DETAIL = array_to_string(examples, E'\n'),
      HINT = E'To keep them, pass grandfather => true. To list them:\n' || array_to_string(queries, E'\n');
  END IF;
END
$$;
COMMENT ON PROCEDURE confusables_internal.require_no_offenders IS 'refuses to go on while rows stand in the way';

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
  FROM confusables_internal.clash_groups(
    confusables_internal.requested(tbl, col, version::text, confusables_audit.forms::text[], NULL, NULL, scope)) g;
END;
COMMENT ON FUNCTION @extschema@.confusables_audit(
  regclass, name, @extschema@.uts39_version, @extschema@.skeleton_form[], name[]) IS
  'the groups of look-alikes in a column, largest first';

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
-- Looks names up through a protection's indexes.

CREATE FUNCTION confusables_internal.match_sql(
  p confusables_internal.protection, form text, name text, scope_values text[])
  RETURNS text LANGUAGE plpgsql STABLE AS $$
DECLARE
  result text := format('%s OPERATOR(%s.=) %s',
    confusables_internal.key_sql(p, form), confusables_internal.home(), confusables_internal.key_sql(p, form, name));
  type oid;
  equals text;
BEGIN
  FOR n IN 1..cardinality(p.scope) LOOP
    type := confusables_internal.column_type(p.tbl, p.scope[n]);
    -- The index compares as the type does: citext, for one, is not text.
    SELECT format('%s.%s', oprnamespace::regnamespace, oprname) INTO equals
    FROM pg_opclass JOIN pg_amop ON (amopfamily, amoplefttype, amoprighttype, amopstrategy) = (opcfamily, type, type, 3)
    JOIN pg_operator o ON o.oid = amopopr
    WHERE opcintype = type AND opcdefault AND opcmethod = (SELECT oid FROM pg_am WHERE amname = 'btree');
    result := result || CASE WHEN scope_values[n] IS NULL THEN format(' AND %I IS NULL', p.scope[n])
      ELSE format(' AND %1$I::%2$s OPERATOR(%3$s) %4$L::%2$s',
        p.scope[n], format_type(type, -1), coalesce(equals, 'pg_catalog.='), scope_values[n]) END;
  END LOOP;
  RETURN result;
END
$$;
COMMENT ON FUNCTION confusables_internal.match_sql IS 'SQL for the rows of a scope that share a key with a name';

CREATE FUNCTION confusables_internal.clash_conditions(
  p confusables_internal.protection, candidate text, scope_values text[])
  RETURNS SETOF text LANGUAGE plpgsql STABLE AS $$
BEGIN
  scope_values := ARRAY(SELECT unnest(scope_values));
  IF cardinality(scope_values) <> cardinality(p.scope) THEN
    RAISE invalid_parameter_value USING MESSAGE = format(
      'the scope of column %I of %s is %s, and needs a value for each of its columns', p.col, p.tbl, p.scope);
  END IF;
  -- As in a unique index, a null clashes with nothing.
  RETURN QUERY SELECT confusables_internal.match_sql(p, form, candidate, scope_values) FROM unnest(p.forms) form
    WHERE candidate IS NOT NULL AND array_position(scope_values, NULL) IS NULL;
END
$$;
COMMENT ON FUNCTION confusables_internal.clash_conditions IS 'SQL for the rows that a name clashes with, form by form';

CREATE FUNCTION confusables_internal.find(tbl regclass, col name, candidate text, scope_values text[])
  RETURNS SETOF text
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on
  SET quote_all_identifiers = off AS $$
DECLARE
  p confusables_internal.protection := confusables_internal.protection_of(tbl, col);
  is_exempt text := confusables_internal.row_sql(p, 'is_exempt');
  lookups text;
BEGIN
  SELECT string_agg(format('SELECT %I::text COLLATE "C" FROM %s WHERE %s%s', col, tbl, clash, half), ' UNION ALL ')
  INTO lookups
  FROM confusables_internal.clash_conditions(p, candidate, scope_values) clash, unnest(
    CASE WHEN p.exempt_column IS NULL THEN ARRAY['']
      ELSE ARRAY[' AND ' || is_exempt, ' AND NOT ' || is_exempt] END) half;
  IF lookups IS NOT NULL THEN
    RETURN QUERY EXECUTE format('SELECT DISTINCT * FROM (%s) names ORDER BY 1', lookups);
  END IF;
END
$$;
COMMENT ON FUNCTION confusables_internal.find IS 'the work of confusables_find';

CREATE FUNCTION @extschema@.confusables_find(tbl regclass, col name, candidate text, scope text[] DEFAULT '{}')
  RETURNS SETOF text LANGUAGE sql STABLE
BEGIN ATOMIC
  SELECT confusables_internal.find(tbl, col, candidate, scope);
END;
COMMENT ON FUNCTION @extschema@.confusables_find(regclass, name, text, text[]) IS
  'the names in a protected column that a candidate would clash with';

CREATE FUNCTION confusables_internal.exempt_names(tbl regclass, col name)
  RETURNS TABLE (name text, scope_values text[])
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on
  SET quote_all_identifiers = off AS $$
DECLARE
  p confusables_internal.protection := confusables_internal.protection_of(tbl, col);
BEGIN
  RETURN QUERY EXECUTE format('SELECT %I::text COLLATE "C", %s FROM %s WHERE %s ORDER BY 1, 2',
    col, confusables_internal.scope_values_sql(p), tbl, confusables_internal.row_sql(p, 'is_exempt'));
END
$$;
COMMENT ON FUNCTION confusables_internal.exempt_names IS 'the work of confusables_exempt_names';

CREATE FUNCTION @extschema@.confusables_exempt_names(tbl regclass, col name)
  RETURNS TABLE (name text, scope_values text[]) LANGUAGE sql STABLE
BEGIN ATOMIC
  SELECT * FROM confusables_internal.exempt_names(tbl, col);
END;
COMMENT ON FUNCTION @extschema@.confusables_exempt_names(regclass, name) IS 'the exempt rows of a protected column';
-- The steps that make room for exemptions and grant them.

CREATE FUNCTION confusables_internal.is_guarded(p confusables_internal.protection) RETURNS boolean
  LANGUAGE sql STABLE AS $$
  SELECT count(DISTINCT tgfoid) = 2 FROM pg_trigger
  WHERE tgrelid = p.tbl AND tgenabled IN ('O', 'A') AND (tgfoid = confusables_internal.own_function('guard_exemptions')
    OR (tgname, p.exempt_column) IN (SELECT * FROM confusables_internal.tracking_triggers(p.tbl)))
$$;
COMMENT ON FUNCTION confusables_internal.is_guarded IS 'whether both triggers for exemptions are there and enabled';

CREATE FUNCTION confusables_internal.exempt_column_steps(online boolean, p confusables_internal.protection)
  RETURNS text[] LANGUAGE sql STABLE AS $$
  SELECT confusables_internal.together(online, p.tbl, ARRAY[
    format('ALTER TABLE %s ADD COLUMN IF NOT EXISTS %I pg_catalog.text', p.tbl, p.exempt_column),
    format('CREATE OR REPLACE TRIGGER %2$I BEFORE INSERT OR UPDATE ON %1$s FOR EACH ROW WHEN (NEW.%2$I IS NOT NULL OR '
      || $s$pg_catalog.current_setting('pg_confusables.appeal', true) OPERATOR(pg_catalog.<>) '') $s$
      || 'EXECUTE FUNCTION confusables_internal.track_exemptions()', p.tbl, p.exempt_column),
    format('CREATE OR REPLACE TRIGGER confusables_guard AFTER INSERT OR UPDATE ON %s FOR EACH ROW '
      || 'EXECUTE FUNCTION confusables_internal.guard_exemptions()', p.tbl)]
    -- It holds nothing but the name, and confusables_find reads it.
    || ARRAY(
      SELECT format('GRANT SELECT (%I) ON %s TO %s', p.exempt_column, p.tbl, confusables_internal.grantee_sql(grantee))
      FROM pg_attribute, aclexplode(attacl) WHERE (attrelid, attname, privilege_type) = (p.tbl, p.col, 'SELECT')))
  WHERE NOT confusables_internal.is_guarded(p)
$$;
COMMENT ON FUNCTION confusables_internal.exempt_column_steps IS 'adds the exempt column and the triggers, if missing';

CREATE FUNCTION confusables_internal.require_exempt(name text, exempt text) RETURNS void
  LANGUAGE plpgsql AS $$
BEGIN
  IF NOT confusables_internal.is_exempt(name, exempt) THEN
    RAISE triggered_data_change_violation USING
      MESSAGE = 'a trigger changed a name while its row was being exempted',
      DETAIL = pg_catalog.concat('The name would have become ', confusables_internal.shown(name), '.'),
      HINT = 'Let the trigger fire only when the name changes, or correct the old names first.';
  END IF;
END
$$;
COMMENT ON FUNCTION confusables_internal.require_exempt IS 'keeps exempting from changing a stored name';

CREATE FUNCTION confusables_internal.exemption_step(p confusables_internal.protection, condition text) RETURNS text
  LANGUAGE plpgsql STABLE AS $$
BEGIN
  RETURN confusables_internal.by_owner(confusables_internal.owner_of(p.tbl), format(
    'UPDATE %s SET %I = %I::pg_catalog.text WHERE NOT %s AND %s RETURNING %s', p.tbl, p.exempt_column, p.col,
    confusables_internal.row_sql(p, 'is_exempt'), condition, confusables_internal.row_sql(p, 'require_exempt')));
END
$$;
COMMENT ON FUNCTION confusables_internal.exemption_step IS 'exempts the rows that meet a condition';

-- Rows are found again by their keys, since an update moves a row.
CREATE FUNCTION confusables_internal.exemption_batches(p confusables_internal.protection, with_clashes boolean)
  RETURNS SETOF text[] LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET DateStyle = ISO AS $$
BEGIN
  CALL confusables_internal.require_all_rows(p.tbl);
  RETURN QUERY EXECUTE format($sql$
    SELECT confusables_internal.undeferred(($1).tbl, array_agg(confusables_internal.exemption_step($1, format(
      '%%s AND %%s AND %%s', $2,
      confusables_internal.match_sql($1, $3, name, scope_values),
      format('confusables_internal.is_exempt(%%I::pg_catalog.text, %%L)', $4, name)))))
    FROM (SELECT name, scope_values, row_number() OVER () AS n FROM %s GROUP BY name, scope_values) numbered
    GROUP BY n / 100$sql$, confusables_internal.offenders_sql(p, with_clashes))
  USING p, confusables_internal.row_sql(p, 'is_watched'), p.forms[1], p.col;
END
$$;
COMMENT ON FUNCTION confusables_internal.exemption_batches IS 'statements that exempt a hundred names at a time';

CREATE PROCEDURE confusables_internal.exempt_offenders(
  p confusables_internal.protection, with_clashes boolean, indexes regclass[])
  LANGUAGE plpgsql AS $$
DECLARE
  index pg_catalog.regclass;
  batch pg_catalog.text[];
BEGIN
  FOREACH index IN ARRAY indexes LOOP
    CALL confusables_internal.require_valid_index(index);
  END LOOP;
  FOR batch IN SELECT confusables_internal.exemption_batches(p, with_clashes) LOOP
    CALL confusables_internal.briefly(NULL, batch);
    COMMIT;
  END LOOP;
END
$$;
COMMENT ON PROCEDURE confusables_internal.exempt_offenders IS 'exempts the rows that need it, in short transactions';

CREATE FUNCTION confusables_internal.grandfathering_steps(
  online boolean, p confusables_internal.protection, with_clashes boolean, indexes text[])
  RETURNS text[] LANGUAGE sql STABLE AS $$
  SELECT confusables_internal.announced(online, format('exempting the rows of %s that %sbreak the policy',
      p.tbl, CASE WHEN with_clashes THEN 'clash or ' END))
    || CASE WHEN online
      THEN format('CALL confusables_internal.exempt_offenders(%L, %s, %L)', p, with_clashes::text, indexes)
      ELSE confusables_internal.exemption_step(p,
        '(tableoid, ctid) OPERATOR(pg_catalog.=) ANY (SELECT row_table, row_id FROM '
          || confusables_internal.offenders_sql(p, with_clashes) || ')') END
$$;
COMMENT ON FUNCTION confusables_internal.grandfathering_steps IS 'exempts the rows that need it';

-- Without these, a new clash could slip in between the exemptions and the unique index, and fail its build.
CREATE FUNCTION confusables_internal.watch_indexes(p confusables_internal.protection)
  RETURNS TABLE (index text, build text[]) LANGUAGE sql STABLE AS $$
  SELECT confusables_internal.beside(member, name), confusables_internal.build_index_steps(
    true, member, name, false, clauses, format('a temporary index of %s keys', form))
  FROM confusables_internal.index_tree(p.tbl), unnest(p.forms) form,
    confusables_internal.index_clauses(
      confusables_internal.index_keys_sql(p, form), confusables_internal.row_sql(p, 'is_watched'), NULL) clauses,
    concat('confusables_probe_', confusables_internal.fingerprint(member || clauses)) name
  WHERE kind = 'r' ORDER BY member::text, form
$$;
COMMENT ON FUNCTION confusables_internal.watch_indexes IS
  'indexes of all rows, which the guard probes while a plan runs';
CREATE FUNCTION confusables_internal.protection_index_change(online boolean, p confusables_internal.protection)
  RETURNS confusables_internal.change LANGUAGE plpgsql STABLE AS $$
DECLARE
  result confusables_internal.change := ('{}'::text[], '{}'::text[]);
  is_exempt text := CASE WHEN p.exempt_column IS NOT NULL THEN confusables_internal.row_sql(p, 'is_exempt') END;
  pair record;
  change confusables_internal.change;
BEGIN
  -- The indexes of exempt rows come first, so that a row is in one or the other at every moment.
  FOR pair IN
    SELECT *, wanted.form IS NOT NULL AS is_wanted
    FROM (
      SELECT form, is_unique FROM unnest(p.forms) form, unnest('{f,t}'::boolean[]) is_unique
      WHERE is_unique OR is_exempt IS NOT NULL) wanted
    FULL JOIN (SELECT * FROM confusables_internal.protection_indexes(p.tbl)
      WHERE col = p.col) old USING (form, is_unique)
    ORDER BY is_unique, form
  LOOP
    IF NOT pair.is_wanted THEN
      result.swap := result.swap || confusables_internal.drop_index_step(false, pair.index::text);
    ELSIF (pair.version, pair.scope, pair.exempt_column, pair.is_valid)
      IS DISTINCT FROM (p.version, p.scope, p.exempt_column, true)
    THEN
      change := confusables_internal.index_change(
        online, p.tbl, pair.index, pair.is_unique, confusables_internal.index_keys_sql(p, pair.form),
        CASE WHEN pair.is_unique THEN 'NOT ' || is_exempt ELSE is_exempt END,
        p.col, concat('_confusables_', pair.form, CASE WHEN NOT pair.is_unique THEN '_exempt' END));
      result := (result.build || change.build, result.swap || change.swap);
    END IF;
  END LOOP;
  RETURN result;
END
$$;
COMMENT ON FUNCTION confusables_internal.protection_index_change IS 'brings a column''s indexes to a protection';

CREATE FUNCTION confusables_internal.protection_check_change(
  online boolean, p confusables_internal.protection, meanwhile text[])
  RETURNS confusables_internal.change LANGUAGE plpgsql STABLE AS $$
DECLARE
  old record;
  check_name name;
BEGIN
  SELECT * INTO old FROM confusables_internal.protection_check(p.tbl, p.col);
  check_name := coalesce(old.name, confusables_internal.free_name(p.tbl, p.col, '_confusables_check'));
  IF p.policy IS NULL AND p.reserved = '{}' THEN
    RETURN ('{}'::text[], ARRAY(
      SELECT format('ALTER TABLE %s DROP CONSTRAINT IF EXISTS %I', p.tbl, check_name) WHERE old.id IS NOT NULL));
  ELSIF (old.version, old.policy, old.reserved, old.exempt_column, old.is_valid)
    IS NOT DISTINCT FROM (p.version, p.policy, p.reserved, p.exempt_column, true)
  THEN
    RETURN ('{}'::text[], '{}'::text[]);
  END IF;
  RETURN confusables_internal.check_change(online, p.tbl, NULL, old.id, check_name,
    format('CHECK (%s)', confusables_internal.row_sql(
      p, 'check_name', confusables_internal.rules_sql(p) || format(', %L, tableoid', check_name))),
    quote_ident(current_user)::regrole, meanwhile);
END
$$;
COMMENT ON FUNCTION confusables_internal.protection_check_change IS 'brings a column''s check to a protection';

CREATE FUNCTION confusables_internal.protection_steps(
  online boolean, p confusables_internal.protection, grandfather boolean)
  RETURNS text[] LANGUAGE plpgsql STABLE AS $$
DECLARE
  steps text[] := '{}';
  indexes confusables_internal.change;
  checks confusables_internal.change;
  watching text[] := '{}';
  exempting text[] := '{}';
  watch record;
BEGIN
  IF grandfather THEN
    p.exempt_column := (confusables_internal.exempt_column_for(p.tbl, p.col)).name;
  END IF;
  IF p.exempt_column IS NOT NULL THEN
    steps := steps || confusables_internal.exempt_column_steps(online, p);
  END IF;
  indexes := confusables_internal.protection_index_change(online, p);
  IF grandfather AND online AND indexes.swap <> '{}' THEN
    FOR watch IN SELECT * FROM confusables_internal.watch_indexes(p) LOOP
      steps := steps || watch.build;
      watching := watching || watch.index;
    END LOOP;
  END IF;
  IF grandfather THEN
    exempting := confusables_internal.grandfathering_steps(online, p, true, watching);
  END IF;
  checks := confusables_internal.protection_check_change(online, p, exempting);
  IF indexes.swap || checks.swap = '{}' THEN
    RETURN steps;
  ELSIF NOT online AND p.exempt_column IS NOT NULL AND current_setting('transaction_isolation') !~ 'committed' THEN
    RAISE invalid_transaction_state USING
      MESSAGE = format('the exemptions of %s can only be judged at the isolation level READ COMMITTED', p.tbl),
      DETAIL = 'This transaction would not see rows that were written before it locked the table.',
      HINT = 'Start with BEGIN ISOLATION LEVEL READ COMMITTED, or use the plan.';
  ELSIF grandfather AND online AND checks.build <> '{}' THEN
    -- Once the check exists, a row that breaks it could not be updated until it is exempt.
    steps := steps || confusables_internal.grandfathering_steps(online, p, false, watching);
  ELSIF grandfather AND checks.build = '{}' THEN
    -- Like adding a check, this waits for the writers that began before the guard could see everything.
    steps := steps || confusables_internal.together(online, p.tbl, ARRAY[format('LOCK TABLE %s IN SHARE MODE', p.tbl)])
      || exempting;
  END IF;
  steps := steps || checks.build || indexes.build;
  IF online AND NOT grandfather AND p.exempt_column IS NOT NULL THEN
    -- No unique index would notice a row that has come in meanwhile and looks like an exempt one.
    steps := steps || format('CALL confusables_internal.require_no_offenders(%L)', p);
  END IF;
  steps := steps
    || confusables_internal.together(online, p.tbl, checks.swap || indexes.swap
      || ARRAY(SELECT confusables_internal.drop_index_step(false, unnest(watching))))
    || ARRAY(SELECT format('ANALYZE %s', p.tbl) WHERE indexes.swap <> '{}');
  RETURN CASE WHEN online THEN steps ELSE confusables_internal.undeferred(p.tbl, steps) END;
END
$$;
COMMENT ON FUNCTION confusables_internal.protection_steps IS 'the steps that bring a column to a protection';

CREATE FUNCTION confusables_internal.checked_protection_steps(
  online boolean, p confusables_internal.protection, grandfather boolean)
  RETURNS text[] LANGUAGE plpgsql AS $$
DECLARE
  steps text[] := confusables_internal.protection_steps(online, p, grandfather);
BEGIN
  CALL confusables_internal.require_all_rows(p.tbl);
  IF steps <> '{}' AND NOT grandfather THEN
    CALL confusables_internal.require_no_offenders(p);
  END IF;
  RETURN confusables_internal.leftover_steps(online, p.tbl, p.col, steps) || steps;
END
$$;
COMMENT ON FUNCTION confusables_internal.checked_protection_steps IS 'the same, unless rows stand in the way';

CREATE FUNCTION confusables_internal.protect(p confusables_internal.protection, grandfather boolean, search_path text)
  RETURNS void
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on
  SET quote_all_identifiers = off AS $$
DECLARE
  steps text[];
BEGIN
  CALL confusables_internal.require_protectable(p, grandfather);
  steps := confusables_internal.take_over(p.tbl);
  -- Another session may have changed it while this one waited for the lock.
  p.exempt_column := confusables_internal.exempt_column_of(p.tbl, p.col);
  steps := confusables_internal.checked_protection_steps(false, p, grandfather) || steps;
  CALL confusables_internal.run_steps(steps, search_path);
END
$$;
COMMENT ON FUNCTION confusables_internal.protect IS 'the work of confusables_protect';

CREATE FUNCTION confusables_internal.protect_plan(p confusables_internal.protection, grandfather boolean)
  RETURNS SETOF text
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on
  SET quote_all_identifiers = off AS $$
BEGIN
  CALL confusables_internal.require_protectable(p, grandfather);
  RETURN QUERY SELECT confusables_internal.as_plan(confusables_internal.checked_protection_steps(true, p, grandfather));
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
CREATE FUNCTION confusables_internal.unprotect(tbl regclass, col name) RETURNS void
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on
  SET quote_all_identifiers = off AS $$
DECLARE
  restoring text[];
  steps text[];
  exempt name;
BEGIN
  -- Dropping a protected column leaves its exempt column behind.
  IF confusables_internal.exempt_column_of(tbl, col) IS NULL THEN
    PERFORM confusables_internal.column_type(tbl, col);
  END IF;
  restoring := confusables_internal.take_over(tbl);
  exempt := confusables_internal.exempt_column_of(tbl, col);
  steps := confusables_internal.leftover_steps(false, tbl, col, '{}')
    || ARRAY(
      SELECT format('DROP INDEX %s', index) FROM confusables_internal.protection_indexes(tbl) i
      WHERE i.col = unprotect.col)
    || ARRAY(
      SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', tbl, name)
        FROM confusables_internal.protection_check(tbl, col));
  IF exempt IS NOT NULL THEN
    steps := steps
      || ARRAY(
        SELECT format('DROP TRIGGER %I ON %s', trigger_name, tbl) FROM confusables_internal.tracking_triggers(tbl)
        WHERE exempt_column = exempt)
      || ARRAY(
        SELECT format('DROP TRIGGER %I ON %s', tgname, tbl) FROM pg_trigger
        WHERE (tgrelid, tgfoid) = (tbl, confusables_internal.own_function('guard_exemptions'))
          AND NOT EXISTS (SELECT FROM confusables_internal.tracking_triggers(tbl) WHERE exempt_column <> exempt))
      || format('ALTER TABLE %s DROP COLUMN %I', tbl, exempt);
  END IF;
  IF steps = '{}' THEN
    RAISE NOTICE 'column % of % is not protected', quote_ident(col), tbl;
  END IF;
  CALL confusables_internal.run_steps(steps || restoring, current_setting('search_path'));
END
$$;
COMMENT ON FUNCTION confusables_internal.unprotect IS 'the work of confusables_unprotect';

CREATE FUNCTION @extschema@.confusables_unprotect(tbl regclass, col name) RETURNS void
  LANGUAGE sql
BEGIN ATOMIC
  SELECT confusables_internal.unprotect(tbl, col);
END;
COMMENT ON FUNCTION @extschema@.confusables_unprotect(regclass, name) IS
  'removes all that confusables_protect has added for a column';
-- The triggers spell it the same way: src/protect/appeal.rs.
CREATE FUNCTION confusables_internal.appeal(p confusables_internal.protection, name text, scope_values text[])
  RETURNS text LANGUAGE plpgsql STABLE AS $$
DECLARE
  fields text[] := ARRAY[p.col::text, name];
  value text;
BEGIN
  scope_values := ARRAY(SELECT unnest(scope_values));
  FOR n IN 1..cardinality(p.scope) LOOP
    EXECUTE format('SELECT concat(%L::%s)',
      scope_values[n], format_type(confusables_internal.column_type(p.tbl, p.scope[n]), -1)) INTO value;
    fields := fields || value;
  END LOOP;
  RETURN p.tbl::oid || ':'
    || (SELECT string_agg(encode(convert_to(field, 'UTF8'), 'hex') || ':', '') FROM unnest(fields) field);
END
$$;
COMMENT ON FUNCTION confusables_internal.appeal IS 'the word for a granted appeal in the setting pg_confusables.appeal';

CREATE FUNCTION confusables_internal.exempt(tbl regclass, col name, name text, scope_values text[], search_path text)
  RETURNS void
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on
  SET quote_all_identifiers = off AS $$
DECLARE
  p confusables_internal.protection := confusables_internal.protection_of(tbl, col);
  steps text[];
BEGIN
  IF name IS NULL THEN
    RAISE null_value_not_allowed USING MESSAGE = 'the name must not be null';
  END IF;
  CALL confusables_internal.require_owner(tbl);
  IF row_security_active(tbl) THEN
    steps := confusables_internal.take_over(tbl);
  END IF;
  IF p.exempt_column IS NULL THEN
    PERFORM confusables_internal.protect(p, true, search_path);
    p := confusables_internal.protection_of(tbl, col);
  END IF;
  -- The whole of a clashing group is exempt, so that the audit can tell it from one that is not meant to be there.
  steps := confusables_internal.undeferred(tbl, ARRAY(
    SELECT confusables_internal.exemption_step(p, clash)
    FROM confusables_internal.clash_conditions(p, name, scope_values) clash)) || steps;
  CALL confusables_internal.run_steps(steps, search_path);
  PERFORM set_config('pg_confusables.appeal', array_to_string(ARRAY(
    SELECT string_to_table(current_setting('pg_confusables.appeal', true), ' ')
    UNION SELECT confusables_internal.appeal(p, name, scope_values)), ' '), false);
END
$$;
COMMENT ON FUNCTION confusables_internal.exempt IS 'the work of confusables_exempt';

CREATE FUNCTION @extschema@.confusables_exempt(tbl regclass, col name, name text, scope text[] DEFAULT '{}')
  RETURNS void LANGUAGE sql
BEGIN ATOMIC
  SELECT confusables_internal.exempt(tbl, col, name, scope, current_setting('search_path'));
END;
COMMENT ON FUNCTION @extschema@.confusables_exempt(regclass, name, text, text[]) IS
  'lets the next row that this session writes with this name in';
-- Reads and rewrites definitions as the server prints them: with every name qualified and every constant typed.

CREATE FUNCTION confusables_internal.printed_name(function oid) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT concat(nullif(pronamespace::regnamespace::text, 'pg_catalog') || '.', quote_ident(proname))
  FROM pg_proc WHERE oid = function
$$;
COMMENT ON FUNCTION confusables_internal.printed_name IS 'a function''s name as it stands in a definition';

CREATE FUNCTION confusables_internal.versioned_functions() RETURNS SETOF oid
  LANGUAGE sql STABLE ROWS 20 AS $$
  SELECT oid FROM pg_proc, confusables_internal.own_type('uts39_version') version
  WHERE oid IN (SELECT confusables_internal.members('pg_proc'))
    AND version::oid = ANY (proargtypes) AND 'version' = ANY (proargnames) AND provolatile = 'i'
$$;
COMMENT ON FUNCTION confusables_internal.versioned_functions IS 'the functions whose results depend on a version';

-- A version is rewritten only where it is a whole argument of a call. Elsewhere, its meaning is the user's.
CREATE FUNCTION confusables_internal.scan(
  definition text, target text, OUT versions text[], OUT obstacle text, OUT rewritten text)
  LANGUAGE plpgsql STABLE AS $$
DECLARE
  version_type CONSTANT text := confusables_internal.own_type('uts39_version');
  key_type CONSTANT text := confusables_internal.own_type('skeleton');
  versioned CONSTANT text[] := ARRAY(
    SELECT confusables_internal.printed_name(confusables_internal.versioned_functions()));
  tokens text[] := confusables_internal.tokens(definition);
  -- For each open bracket: 'group', 'call', or 'unpinned' for a call that still lacks its version.
  brackets text[] := '{}';
  token text;
  type text;
  first integer;
  last integer;
  version text;
BEGIN
  versions := '{}';
  FOR n IN 1..cardinality(tokens) LOOP
    token := rtrim(tokens[n], E' \n');
    IF token IN ('(', '[') THEN
      brackets := CASE WHEN token = '[' THEN 'group' WHEN tokens[n - 1] = ANY (versioned) THEN 'unpinned'
        WHEN tokens[n - 1] COLLATE "C" ~ '[a-z0-9_"]\Z' THEN 'call' ELSE 'group' END || brackets;
    ELSIF token IN (')', ']') THEN
      IF brackets[1] = 'unpinned' THEN
        obstacle := coalesce(obstacle, 'its version is not pinned to a constant');
      END IF;
      brackets := brackets[2:];
    ELSIF starts_with(token, '''') AND tokens[n + 1] = '::' THEN
      first := n;
      last := n + 2;
      -- A version that came as text or varchar is printed as ('17'::text)::uts39_version.
      FOR closing IN n + 3..n + 4 LOOP
        IF tokens[n - 1] = '(' AND tokens[closing:closing + 1] = '{),::}'
          AND rtrim(tokens[closing + 2]) = version_type THEN
          first := n - 1;
          last := closing + 2;
        END IF;
      END LOOP;
      type := rtrim(tokens[last], E' \n');
      CONTINUE WHEN type NOT IN (version_type, key_type);
      version := (SELECT m[1] || coalesce(m[2], '.0') FROM regexp_match(token, '([0-9]+)(\.[0-9]+)?') m);
      versions := array_remove(versions, version) || array_remove(ARRAY[version], NULL);
      IF type = version_type AND brackets[1 + n - first] <> 'group'
        AND rtrim(tokens[first - 1]) IN ('(', ',', '=>') AND rtrim(tokens[last + 1], E' \n') IN (')', ',')
      THEN
        brackets[1 + n - first] := 'call';
        tokens[n] := quote_literal(coalesce(target, version));
      ELSE
        obstacle := format('it holds the constant %s::%s', token, type);
      END IF;
    END IF;
  END LOOP;
  rewritten := array_to_string(tokens, '');
END
$$;
COMMENT ON FUNCTION confusables_internal.scan IS
  'the versions in a definition, why it cannot be rewritten, and else the definition for another version';

CREATE FUNCTION confusables_internal.retarget(definition text, target text) RETURNS text
  LANGUAGE sql STABLE STRICT AS $$
  SELECT CASE WHEN obstacle IS NULL THEN rewritten ELSE definition END
    FROM confusables_internal.scan(definition, target)
$$;
COMMENT ON FUNCTION confusables_internal.retarget IS 'a definition for another version, if it can be rewritten';

CREATE FUNCTION confusables_internal.calls(expression text, function name) RETURNS TABLE (call text, arguments text)
  LANGUAGE sql STABLE ROWS 1 AS $$
  WITH token AS (
    SELECT *, sum(CASE left(text, 1) WHEN '(' THEN 1 WHEN ')' THEN -1 ELSE 0 END) OVER (ORDER BY n) AS depth
    FROM unnest(confusables_internal.tokens(expression)) WITH ORDINALITY t (text, n))
  SELECT callee.text || arguments, arguments
  FROM token callee, LATERAL (
    SELECT string_agg(text, '' ORDER BY n) AS arguments FROM token
    WHERE n > callee.n AND n <= (SELECT min(n) FROM token WHERE n > callee.n AND depth = callee.depth)) list
  WHERE callee.text = (SELECT confusables_internal.printed_name(confusables_internal.own_function(function)))
  ORDER BY callee.n
$$;
COMMENT ON FUNCTION confusables_internal.calls IS 'the calls of one of the extension''s functions in an expression';

CREATE FUNCTION confusables_internal.without_raising(expression text) RETURNS text
  LANGUAGE plpgsql STABLE STRICT AS $$
DECLARE
  found_call record;
BEGIN
  FOR found_call IN
    SELECT call, format('%s.is_valid_identifier%s', confusables_internal.home(), arguments) AS quiet
    FROM confusables_internal.calls(expression, 'assert_identifier')
    UNION ALL
    SELECT call, format('(confusables_internal.refusal%s IS NULL)', arguments)
    FROM confusables_internal.calls(expression, 'check_name')
  LOOP
    expression := replace(expression, found_call.call, found_call.quiet);
  END LOOP;
  RETURN expression;
END
$$;
COMMENT ON FUNCTION confusables_internal.without_raising IS 'an expression that is false where this one raises';

CREATE FUNCTION confusables_internal.reason_sql(expression text) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT 'COALESCE(' || string_agg(reason, ', ') || ')' FROM (
    SELECT format('(SELECT message FROM %s.identifier_problems%s LIMIT 1)', confusables_internal.home(), arguments)
    FROM unnest('{assert_identifier,is_valid_identifier}'::name[]) function,
      confusables_internal.calls(expression, function)
    UNION ALL
    SELECT 'confusables_internal.refusal' || arguments FROM confusables_internal.calls(expression, 'check_name')
  ) reasons (reason)
$$;
COMMENT ON FUNCTION confusables_internal.reason_sql IS 'SQL for why the policies in an expression refuse a row';
-- Finds everything in the database that depends on a version.

CREATE TYPE confusables_internal.use AS (
  kind text, catalog regclass, id oid, tbl regclass, object_name text, definition text, versions text[], obstacle text);
COMMENT ON TYPE confusables_internal.use IS 'an object that depends on a version; with an obstacle, it moves by hand';

CREATE FUNCTION confusables_internal.types_over(type oid) RETURNS TABLE (id oid, is_direct boolean)
  LANGUAGE sql STABLE ROWS 5 AS $$
  WITH RECURSIVE over (id, is_direct) AS (
    SELECT type, true
    UNION
    SELECT t.oid, is_direct AND t.typbasetype = id
    FROM over JOIN pg_depend ON (refclassid, refobjid) = ('pg_type'::regclass, id)
    JOIN pg_type t ON classid = 'pg_type'::regclass AND t.oid = objid
      OR classid = 'pg_class'::regclass AND t.typrelid = objid)
  SELECT * FROM over
$$;
COMMENT ON FUNCTION confusables_internal.types_over IS
  'a type with the domains over it, which are direct, and the arrays, rows and ranges that hold it';

CREATE FUNCTION confusables_internal.columns_over(type oid)
  RETURNS TABLE (tbl regclass, col name, is_direct boolean, is_inherited boolean)
  LANGUAGE sql STABLE ROWS 5 AS $$
  SELECT attrelid, attname, is_direct, attinhcount > 0
  FROM confusables_internal.types_over(type) JOIN pg_attribute ON atttypid = id JOIN pg_class c ON c.oid = attrelid
  WHERE relkind IN ('r', 'p', 'm', 'f') AND NOT pg_is_other_temp_schema(relnamespace)
$$;
COMMENT ON FUNCTION confusables_internal.columns_over IS 'the columns that store values of a type';

CREATE FUNCTION confusables_internal.generation(tbl regclass, col name) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT pg_get_expr(adbin, adrelid) FROM pg_attrdef JOIN pg_attribute ON (attrelid, attnum) = (adrelid, adnum)
  WHERE (attrelid, attname) = (tbl, col) AND attgenerated <> ''
$$;
COMMENT ON FUNCTION confusables_internal.generation IS 'the expression of a generated column';

CREATE FUNCTION confusables_internal.can_set_expression() RETURNS boolean
  LANGUAGE sql STABLE AS $$
  SELECT current_setting('server_version_num')::integer >= 170000
$$;
COMMENT ON FUNCTION confusables_internal.can_set_expression IS 'whether a generated column can change in place';

-- What a partition or child inherits moves with its parent's, and is left out.
CREATE FUNCTION confusables_internal.described(catalog regclass, id oid)
  RETURNS TABLE (kind text, tbl regclass, object_name text, definition text, obstacle text)
  LANGUAGE sql STABLE ROWS 1 AS $$
  SELECT 'index', indrelid::regclass, relname::text, pg_get_indexdef(id),
    CASE WHEN indisexclusion THEN 'it is an exclusion constraint' WHEN NOT indisvalid THEN 'it is not valid' END
  FROM pg_index JOIN pg_class ON oid = indexrelid
  WHERE (catalog, indexrelid) = ('pg_class'::regclass, id) AND NOT relispartition
  UNION ALL
  SELECT CASE WHEN contypid = 0 THEN 'check' ELSE 'domain' END, nullif(conrelid, 0), conname, pg_get_constraintdef(id),
    CASE WHEN contypid > 0 AND convalidated THEN (
      SELECT format('PostgreSQL cannot validate it inside column %I of %s', col, tbl)
      FROM confusables_internal.columns_over(contypid) WHERE NOT is_direct LIMIT 1)
    WHEN NOT connoinherit AND EXISTS (
      SELECT FROM confusables_internal.table_tree(conrelid) JOIN pg_constraint child ON child.conrelid = member
      WHERE depth > 0 AND child.conname = c.conname AND child.conislocal::integer + child.coninhcount > 1)
    THEN 'a child table has it from more than one source' END
  FROM pg_constraint c WHERE (catalog, oid) = ('pg_constraint'::regclass, id) AND contype = 'c' AND coninhcount = 0
  UNION ALL
  SELECT CASE WHEN attgenerated = '' THEN 'default' ELSE 'generated column' END, adrelid, attname, expression,
    CASE WHEN attgenerated = '' THEN 'the values that it has written do not follow it'
      WHEN attinhcount > 0 OR EXISTS (
        SELECT FROM confusables_internal.table_tree(adrelid) JOIN pg_attribute child ON child.attrelid = member
        WHERE depth > 0 AND child.attname = a.attname AND (
          confusables_internal.generation(member, a.attname) IS DISTINCT FROM expression
          OR (child.attislocal AND NOT confusables_internal.can_set_expression())))
      THEN 'a parent and its child each define it' END
  FROM pg_attrdef d JOIN pg_attribute a ON (attrelid, attnum) = (adrelid, adnum), pg_get_expr(adbin, adrelid) expression
  WHERE (catalog, d.oid) = ('pg_attrdef'::regclass, id) AND NOT EXISTS (
    SELECT FROM pg_inherits WHERE inhrelid = adrelid
      AND confusables_internal.generation(inhparent, attname) = expression)
  UNION ALL
  SELECT kind, tbl, object_name, definition, format('a %s is not rewritten', kind) FROM (
    SELECT CASE WHEN rulename <> '_RETURN' THEN 'rule' WHEN relkind = 'm' THEN 'materialized view' ELSE 'view' END,
      ev_class, CASE WHEN rulename = '_RETURN' THEN relname ELSE rulename END, pg_get_ruledef(id)
    FROM pg_rewrite r JOIN pg_class c ON c.oid = ev_class WHERE (catalog, r.oid) = ('pg_rewrite'::regclass, id)
    UNION ALL
    SELECT 'trigger', tgrelid, tgname, pg_get_triggerdef(id)
    FROM pg_trigger WHERE (catalog, oid, tgparentid) = ('pg_trigger'::regclass, id, 0)
    UNION ALL
    SELECT 'row security policy', polrelid, polname,
      concat_ws(' ', pg_get_expr(polqual, polrelid), pg_get_expr(polwithcheck, polrelid))
    FROM pg_policy WHERE (catalog, oid) = ('pg_policy'::regclass, id)
    UNION ALL
    SELECT 'statistics object', stxrelid, stxname, pg_get_statisticsobjdef(id)
    FROM pg_statistic_ext WHERE (catalog, oid) = ('pg_statistic_ext'::regclass, id)
    UNION ALL
    SELECT 'partition key', oid, relname, pg_get_partkeydef(id)
    FROM pg_class WHERE (catalog, oid, relkind) = ('pg_class'::regclass, id, 'p')
    UNION ALL
    SELECT 'domain default', NULL, typname, pg_get_expr(typdefaultbin, 0)
    FROM pg_type WHERE (catalog, oid) = ('pg_type'::regclass, id)
    UNION ALL
    SELECT 'function', NULL, proname, concat_ws(' ', pg_get_function_arguments(id), pg_get_function_sqlbody(id))
    FROM pg_proc WHERE (catalog, oid) = ('pg_proc'::regclass, id)
  ) others (kind, tbl, object_name, definition)
$$;
COMMENT ON FUNCTION confusables_internal.described IS 'an object that can hold an expression';

CREATE FUNCTION confusables_internal.expression_uses() RETURNS SETOF confusables_internal.use
  LANGUAGE sql STABLE ROWS 20 AS $$
  WITH ours (catalog, id) AS (
    SELECT 'pg_proc'::regclass::oid, confusables_internal.versioned_functions()
    UNION ALL
    SELECT 'pg_type'::regclass, unnest(ARRAY[oid, typarray]) FROM pg_type
    WHERE oid IN (confusables_internal.own_type('uts39_version'), confusables_internal.own_type('skeleton'))),
  dependents AS MATERIALIZED (
    SELECT classid, objid FROM pg_depend JOIN ours ON (refclassid, refobjid) = (catalog, id) WHERE objsubid = 0
    EXCEPT
    SELECT catalog, confusables_internal.members(catalog) FROM unnest('{pg_proc,pg_type}'::regclass[]) catalog
    EXCEPT
    SELECT 'pg_rewrite'::regclass, oid FROM pg_rewrite
      WHERE ev_class IN (SELECT confusables_internal.members('pg_class')))
  SELECT kind, classid, objid, tbl, object_name, definition, versions, coalesce(d.obstacle, s.obstacle)
  FROM dependents, confusables_internal.described(classid, objid) d, confusables_internal.scan(definition, NULL) s
  WHERE versions <> '{}' OR s.obstacle IS NOT NULL
$$;
COMMENT ON FUNCTION confusables_internal.expression_uses IS 'the uses that PostgreSQL records as dependencies';

-- PostgreSQL records no dependencies for a body that is a string.
CREATE FUNCTION confusables_internal.function_body_uses() RETURNS SETOF confusables_internal.use
  LANGUAGE plpgsql STABLE ROWS 2 AS $$
DECLARE
  mention CONSTANT text := format('\m(%s)"?\s*\(',
    (SELECT string_agg(proname, '|') FROM pg_proc WHERE oid IN (SELECT confusables_internal.versioned_functions())));
  known text[];
BEGIN
  EXECUTE format('SELECT ARRAY(SELECT %s.uts39_versions()::text)', confusables_internal.home()) INTO known;
  RETURN QUERY
    SELECT 'function', 'pg_proc'::regclass, oid, NULL::regclass, proname::text COLLATE "default",
      prosrc COLLATE "default",
      ARRAY(SELECT v FROM unnest(known) v WHERE prosrc ~ format($re$'%s(\.0){0,2}'$re$, split_part(v, '.', 1))),
      'a function is not rewritten'
    FROM pg_proc
    WHERE oid >= 16384 AND oid NOT IN (SELECT confusables_internal.members('pg_proc')) AND prosrc ~* mention;
END
$$;
COMMENT ON FUNCTION confusables_internal.function_body_uses IS 'the functions whose text calls a versioned function';

-- A null table stands for the whole database.
CREATE FUNCTION confusables_internal.uses(only_table regclass) RETURNS SETOF confusables_internal.use
  LANGUAGE sql STABLE ROWS 20 AS $$
  WITH expressions AS (SELECT * FROM confusables_internal.expression_uses()),
  protections AS (SELECT * FROM confusables_internal.protections(NULL)),
  parts AS (
    SELECT 'pg_class'::regclass AS catalog, index::oid AS id, tbl, col
    FROM confusables_internal.protection_indexes(NULL) JOIN protections USING (tbl, col)
    UNION ALL
    SELECT 'pg_constraint', id, tbl, col FROM protections, confusables_internal.protection_check(tbl, col)),
  all_uses AS (
    SELECT * FROM expressions
    WHERE (catalog, id) NOT IN (SELECT catalog, id FROM parts)
      AND NOT confusables_internal.is_temporary_name(object_name)
    UNION ALL
    SELECT 'leftover', catalog, id, tbl, object_name, definition, versions, NULL FROM expressions
    WHERE confusables_internal.is_temporary_name(object_name)
    UNION ALL
    SELECT 'protection', NULL, NULL, tbl, col,
      format('forms => %L, policy => %L, reserved => %L, scope => %L', forms, policy, reserved, scope),
      ARRAY(
        SELECT DISTINCT unnest(versions) FROM parts JOIN expressions USING (catalog, id)
        WHERE (parts.tbl, parts.col) = (p.tbl, p.col)),
      NULL
    FROM protections p
    UNION ALL
    SELECT 'column', NULL, NULL, tbl, col, NULL, '{}', 'its keys can only be computed again from the names'
    FROM confusables_internal.columns_over(confusables_internal.own_type('skeleton'))
    WHERE NOT is_inherited AND (tbl, col) NOT IN (SELECT tbl, object_name FROM expressions
      WHERE kind = 'generated column')
    UNION ALL
    SELECT * FROM confusables_internal.function_body_uses())
  SELECT * FROM all_uses
  WHERE (only_table IS NULL OR tbl IN (SELECT member FROM confusables_internal.table_tree(only_table)))
    AND NOT EXISTS (SELECT FROM pg_class WHERE oid = tbl AND pg_is_other_temp_schema(relnamespace))
    -- A function that is given its version follows its callers.
    AND NOT (kind = 'function' AND versions = '{}'
      AND (SELECT confusables_internal.own_type('uts39_version')::oid = ANY (proargtypes) FROM pg_proc WHERE oid = id))
  ORDER BY tbl::text, kind, object_name COLLATE "C", id
$$;
COMMENT ON FUNCTION confusables_internal.uses IS 'everything that depends on a version';

CREATE FUNCTION confusables_internal.use_name(u confusables_internal.use) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT CASE u.kind WHEN 'function' THEN u.id::regprocedure::text
    WHEN 'domain' THEN (SELECT format('%I of %s', conname, contypid::regtype) FROM pg_constraint WHERE oid = u.id)
    ELSE u.object_name END
$$;
COMMENT ON FUNCTION confusables_internal.use_name IS 'a name that, with the table, tells a use from all others';

CREATE FUNCTION confusables_internal.consequence(u confusables_internal.use) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT CASE WHEN u.obstacle IS NOT NULL THEN 'change it by hand: ' || u.obstacle
    WHEN u.kind = 'leftover' THEN 'a plan was interrupted: generate it again, and run it'
    WHEN u.kind = 'generated column' THEN 'migrate: the table will be locked and rewritten'
      || CASE WHEN confusables_internal.can_set_expression() THEN '' ELSE ', and the column will move to the end' END
    WHEN u.kind = 'domain' THEN 'migrate: writes to its tables will wait while it is validated'
    ELSE 'migrate: it can move online' END
$$;
COMMENT ON FUNCTION confusables_internal.consequence IS 'what it takes to move a use';

CREATE FUNCTION confusables_internal.status(latest text)
  RETURNS TABLE (kind text, tbl regclass, object_name text, version text, automatic boolean, action text,
    definition text)
  LANGUAGE sql STABLE SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on
  SET quote_all_identifiers = off SET jit = off AS $$
  SELECT kind, tbl, confusables_internal.use_name(u), (SELECT min(v) FROM unnest(versions) v), obstacle IS NULL,
    CASE WHEN kind = 'protection' AND EXISTS (
        SELECT FROM confusables_internal.protections(u.tbl) p
        WHERE col = object_name AND exempt_column IS NOT NULL AND NOT confusables_internal.is_guarded(p))
      THEN 'call confusables_protect again: the triggers that guard its exempt rows are missing or disabled'
      WHEN versions = ARRAY[latest] AND kind <> 'leftover' THEN 'none' ELSE confusables_internal.consequence(u) END,
    definition
  FROM confusables_internal.uses(NULL) u
$$;
COMMENT ON FUNCTION confusables_internal.status IS 'the rows of confusables_status';

CREATE VIEW @extschema@.confusables_status AS
  SELECT kind, tbl AS table_name, object_name, version::@extschema@.uts39_version, automatic, action, definition
  FROM confusables_internal.status(@extschema@.uts39_latest()::text);
GRANT SELECT ON @extschema@.confusables_status TO PUBLIC;
COMMENT ON VIEW @extschema@.confusables_status IS 'every stored use of a Unicode version, and what moving it takes';
-- Moves the generated columns of a table together, with one rewrite. Before PostgreSQL 17 they must be replaced.

CREATE FUNCTION confusables_internal.column_dependents(tbl regclass, cols name[])
  RETURNS TABLE (catalog regclass, id oid, member regclass, depth integer, is_carried boolean)
  LANGUAGE sql STABLE ROWS 3 AS $$
  SELECT DISTINCT classid, objid, member, depth, CASE classid
    WHEN 'pg_class'::regclass THEN EXISTS (SELECT FROM pg_index WHERE indexrelid = objid AND indisvalid
      AND NOT indisexclusion)
      AND objid NOT IN (SELECT index FROM confusables_internal.protection_indexes(member))
    WHEN 'pg_constraint'::regclass THEN (SELECT contype IN ('c', 'u', 'p', 'n') FROM pg_constraint WHERE oid = objid)
    ELSE false END
  FROM confusables_internal.table_tree(tbl) JOIN pg_attribute ON attrelid = member AND attname = ANY (cols)
  JOIN pg_depend ON (refclassid, refobjid, refobjsubid) = ('pg_class'::regclass, attrelid, attnum)
  WHERE classid <> 'pg_attrdef'::regclass
$$;
COMMENT ON FUNCTION confusables_internal.column_dependents IS
  'what depends on some columns, and whether it can be created again';

-- A foreign key would keep the old keys on its other side, and the report cannot judge an exclusion constraint.
CREATE FUNCTION confusables_internal.column_blockers(tbl regclass, cols name[]) RETURNS SETOF text
  LANGUAGE sql STABLE ROWS 1 AS $$
  SELECT regexp_replace(pg_describe_object(catalog, id, 0), '^rule _RETURN on ', '')
  FROM confusables_internal.column_dependents(tbl, cols)
  WHERE NOT is_carried AND (NOT confusables_internal.can_set_expression()
    OR catalog = 'pg_constraint'::regclass AND (SELECT contype IN ('f', 'x') FROM pg_constraint WHERE oid = id)
    OR catalog = 'pg_class'::regclass AND id IN (SELECT index FROM confusables_internal.protection_indexes(member)))
  ORDER BY 1
$$;
COMMENT ON FUNCTION confusables_internal.column_blockers IS 'what keeps generated columns from moving';

CREATE FUNCTION confusables_internal.column_trimmings(tbl regclass, col name) RETURNS text[]
  LANGUAGE sql STABLE AS $$
  SELECT array_remove(ARRAY[
      CASE WHEN attnotnull THEN format('ALTER TABLE %s ALTER COLUMN %I SET NOT NULL', tbl, col) END,
      alter_it || 'STATISTICS ' || nullif(attstattarget, -1),
      alter_it || 'STORAGE ' || CASE nullif(attstorage, typstorage)
        WHEN 'p' THEN 'PLAIN' WHEN 'e' THEN 'EXTERNAL' WHEN 'm' THEN 'MAIN' WHEN 'x' THEN 'EXTENDED' END,
      alter_it || 'COMPRESSION ' || CASE attcompression WHEN 'p' THEN 'pglz' WHEN 'l' THEN 'lz4' END,
      -- Some releases keep their own bookkeeping among the options.
      alter_it || (SELECT '(' || string_agg(o, ', ') || ')' FROM unnest(attoptions) o
        WHERE starts_with(o, 'n_distinct')),
      format('COMMENT ON COLUMN %s.%I IS ', tbl, col) || quote_literal(col_description(tbl, attnum))], NULL)
    || ARRAY(
      SELECT format('GRANT %s (%I) ON %s TO %s%s', privilege_type, col, tbl,
        confusables_internal.grantee_sql(grantee),
        CASE WHEN is_grantable THEN ' WITH GRANT OPTION' END)
      FROM aclexplode(attacl))
  FROM pg_attribute JOIN pg_type ON oid = atttypid,
    format('ALTER TABLE ONLY %s ALTER COLUMN %I SET ', tbl, col) alter_it
  WHERE (attrelid, attname) = (tbl, col)
$$;
COMMENT ON FUNCTION confusables_internal.column_trimmings IS
  'the statements that give a new column the old one''s settings';

CREATE FUNCTION confusables_internal.column_action(tbl regclass, col name, target text) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT CASE WHEN confusables_internal.can_set_expression()
    THEN format('ALTER COLUMN %I SET EXPRESSION AS (%s)', col, expression)
    ELSE format('DROP COLUMN %1$I, ADD COLUMN %1$I %s%s GENERATED ALWAYS AS (%s) STORED', col,
      format_type(atttypid, atttypmod), ' COLLATE ' || nullif(attcollation, typcollation)::regcollation, expression) END
  FROM pg_attribute JOIN pg_type ON oid = atttypid,
    confusables_internal.retarget(confusables_internal.generation(tbl, col), target) expression
  WHERE (attrelid, attname) = (tbl, col)
$$;
COMMENT ON FUNCTION confusables_internal.column_action IS 'the clause of ALTER TABLE that moves a generated column';

-- What belongs to a parent's index or constraint goes with it, and is attached to the new one.
CREATE FUNCTION confusables_internal.recreation(catalog regclass, id oid, target text, OUT removal text,
  OUT creation text[])
  LANGUAGE sql STABLE AS $$
  SELECT CASE WHEN NOT relispartition THEN format('DROP INDEX %s', id::regclass) END,
    format('CREATE %sINDEX %I ON %s %s', CASE WHEN indisunique THEN 'UNIQUE ' END, relname, indrelid::regclass,
      confusables_internal.retarget(confusables_internal.index_clauses(keys, predicate, id), target))
      || confusables_internal.index_trimmings(id)
  FROM pg_index JOIN pg_class ON oid = indexrelid, confusables_internal.index_parts(id)
  WHERE (catalog, indexrelid) = ('pg_class'::regclass, id)
  UNION ALL
  SELECT CASE WHEN coninhcount = 0 THEN format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname) END,
    CASE WHEN contype <> 'c' THEN ARRAY[concat(add_it, left(definition, length(definition) - length(timing)),
        ' WITH (' || options || ')', ' USING INDEX TABLESPACE ' || tablespace, timing)]
        || confusables_internal.index_trimmings(conindid)
      WHEN conislocal THEN ARRAY[confusables_internal.by_owner(
        confusables_internal.owner_of(conrelid), add_it || confusables_internal.retarget(definition, target))]
    END || confusables_internal.constraint_comment(id)
  FROM pg_constraint LEFT JOIN confusables_internal.index_storage(conindid) ON true,
    pg_get_constraintdef(id) definition,
    format('ALTER TABLE %s ADD CONSTRAINT %I ', conrelid::regclass, conname) add_it,
    substring(definition FROM '(?: DEFERRABLE(?: INITIALLY DEFERRED)?)?$') timing
  WHERE (catalog, oid) = ('pg_constraint'::regclass, id)
$$;
COMMENT ON FUNCTION confusables_internal.recreation IS 'drops an index or constraint, and creates it for a version';

-- Uses that read a moving column move with it: half-way, they might not hold.
CREATE FUNCTION confusables_internal.generated_column_steps(online boolean, tbl regclass, cols name[], target text)
  RETURNS text[] LANGUAGE sql STABLE AS $$
  WITH carried AS (
    SELECT *, row_number() OVER (ORDER BY
      CASE WHEN catalog = 'pg_constraint'::regclass AND starts_with(definition, 'CHECK') THEN depth
        ELSE -depth END, id) AS n
    FROM confusables_internal.column_dependents(tbl, cols), confusables_internal.recreation(catalog, id, target),
      coalesce(pg_get_indexdef(id), pg_get_constraintdef(id)) definition
    WHERE is_carried
      AND (NOT confusables_internal.can_set_expression()
        OR confusables_internal.retarget(definition, target) <> definition))
  SELECT confusables_internal.announced(online, format('rewriting %s, which is locked meanwhile', tbl))
    || confusables_internal.together(online, tbl,
      ARRAY(SELECT removal FROM carried WHERE removal IS NOT NULL ORDER BY n)
      || confusables_internal.by_owner(confusables_internal.owner_of(tbl), format('ALTER TABLE %s %s', tbl,
        (SELECT string_agg(confusables_internal.column_action(tbl, col, target), ', ') FROM unnest(cols) col)))
      || ARRAY(
        SELECT unnest(confusables_internal.column_trimmings(member, col))
        FROM confusables_internal.table_tree(tbl), unnest(cols) col
        WHERE NOT confusables_internal.can_set_expression() ORDER BY depth)
      || ARRAY(SELECT step FROM carried, unnest(creation) WITH ORDINALITY s (step, m) ORDER BY n, m))
$$;
COMMENT ON FUNCTION confusables_internal.generated_column_steps IS 'the steps that move generated columns';
-- Finds the rows that stand in the way of a migration. Users' expressions run as the owner of their table.

CREATE TYPE confusables_internal.finding AS (
  tbl regclass, object_name text, problem text, names text[], detail text, can_grandfather boolean);
COMMENT ON TYPE confusables_internal.finding IS 'a row of the migration report';

CREATE FUNCTION confusables_internal.moving_columns(moves confusables_internal.use[])
  RETURNS TABLE (tbl regclass, cols name[]) LANGUAGE sql STABLE ROWS 1 AS $$
  SELECT m.tbl, array_agg(attname ORDER BY attnum)
  FROM unnest(moves) m JOIN pg_attribute ON (attrelid, attname) = (m.tbl, object_name::name)
  WHERE kind = 'generated column' GROUP BY m.tbl ORDER BY m.tbl::text
$$;
COMMENT ON FUNCTION confusables_internal.moving_columns IS 'the generated columns among some uses, table by table';

CREATE FUNCTION confusables_internal.future_rows_sql(tbl regclass, with_children boolean, cols name[], target text)
  RETURNS text LANGUAGE sql STABLE AS $$
  SELECT CASE WHEN cols IS NULL THEN source ELSE format('(SELECT tableoid, %s FROM %s) %I', (
    SELECT string_agg(CASE WHEN attname <> ALL (cols) THEN quote_ident(attname) ELSE format('(%s)::%s AS %I',
      confusables_internal.without_raising(
        confusables_internal.retarget(confusables_internal.generation(tbl, attname), target)),
      format_type(confusables_internal.base_type(atttypid), -1), attname) END, ', ')
    FROM pg_attribute WHERE attrelid = tbl AND attnum > 0 AND NOT attisdropped), source, relname) END
  FROM pg_class, concat(CASE WHEN NOT with_children AND relkind <> 'p' THEN 'ONLY ' END, tbl) source WHERE oid = tbl
$$;
COMMENT ON FUNCTION confusables_internal.future_rows_sql IS 'FROM for a table as it will be once columns have moved';

CREATE FUNCTION confusables_internal.label_sql(tbl regclass, cols name[]) RETURNS text
  LANGUAGE sql STABLE AS $$
  WITH sources AS (
    SELECT source, min(n) AS n
    FROM unnest(cols) WITH ORDINALITY given (col, n) JOIN pg_attribute ON (attrelid, attname) = (tbl, col)
    LEFT JOIN pg_attrdef ON (adrelid, adnum) = (tbl, attnum) AND attgenerated <> '',
      unnest(CASE WHEN adbin IS NULL THEN ARRAY[col] ELSE confusables_internal.columns_read(tbl, adbin) END) source
    WHERE attnum > 0 GROUP BY source),
  ranked AS (
    SELECT source, n, rank() OVER (ORDER BY typcategory <> 'S') AS rank
    FROM sources JOIN pg_attribute ON (attrelid, attname) = (tbl, source) JOIN pg_type ON oid = atttypid)
  SELECT format($sql$concat_ws(', ', %s)$sql$,
    coalesce(string_agg(quote_ident(source), ', ' ORDER BY n, source), 'NULL'))
  FROM ranked WHERE rank = 1
$$;
COMMENT ON FUNCTION confusables_internal.label_sql IS 'SQL that names a row by the text that some columns come from';

CREATE FUNCTION confusables_internal.clashes_sql(index oid, cols name[], target text) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT format($sql$
    SELECT NULL::text || array_agg(%1$s ORDER BY %1$s COLLATE "C") FROM %2$s WHERE %3$s
    GROUP BY %4$s HAVING count(*) > 1 AND %5$s$sql$,
    confusables_internal.label_sql(indrelid, CASE WHEN indexprs IS NULL OR cols IS NOT NULL THEN
      ARRAY(SELECT confusables_internal.column_name(indrelid, unnest(indkey[:indnkeyatts - 1]))) END
      || confusables_internal.columns_read(indrelid, indexprs)),
    confusables_internal.future_rows_sql(indrelid, false, cols, target),
    coalesce(confusables_internal.without_raising(
      confusables_internal.retarget(pg_get_expr(indpred, indrelid), target)), 'true'),
    keys, CASE WHEN indnullsnotdistinct THEN 'true' ELSE format('num_nulls(%s) = 0', keys) END)
  FROM pg_index, LATERAL (
    SELECT string_agg(concat('(',
      confusables_internal.without_raising(confusables_internal.retarget(pg_get_indexdef(index, n, false), target)),
      ')', ' COLLATE ' || nullif(indcollation[n - 1], 0)::regcollation), ', ') AS keys
    FROM generate_series(1, indnkeyatts) n) k
  WHERE indexrelid = index AND indisunique
$$;
COMMENT ON FUNCTION confusables_internal.clashes_sql IS 'a query for the groups that a unique index will refuse';

CREATE FUNCTION confusables_internal.refusals_sql(source text, label text, expression text, target text)
  RETURNS text LANGUAGE sql STABLE AS $$
  SELECT format('SELECT ARRAY[%s, %s] FROM %s WHERE NOT (%s)%s',
    coalesce(confusables_internal.reason_sql(future), 'NULL'), label, source,
      confusables_internal.without_raising(future),
    -- A check that is NOT VALID may have old offenders.
    ' AND (' || confusables_internal.without_raising(nullif(expression, future)) || ') IS NOT FALSE')
  FROM confusables_internal.retarget(expression, target) future
$$;
COMMENT ON FUNCTION confusables_internal.refusals_sql IS 'a query for the rows that a condition will newly refuse';

-- Each query gives text arrays: a reason or null, and then names.
CREATE FUNCTION confusables_internal.report_queries(moves confusables_internal.use[], target text)
  RETURNS TABLE (tbl regclass, object_name text, problem text, query text) LANGUAGE sql STABLE AS $$
  WITH objects AS (
    SELECT catalog, id, array_agg(DISTINCT col) FILTER (WHERE col IS NOT NULL) AS cols FROM (
      SELECT catalog, id, NULL::name AS col FROM unnest(moves)
      UNION ALL
      SELECT CASE WHEN conindid IS NULL THEN catalog ELSE 'pg_class' END, coalesce(conindid, id), unnest(cols)
      FROM confusables_internal.moving_columns(moves), confusables_internal.column_dependents(tbl, cols)
      LEFT JOIN pg_constraint ON (catalog, id) = ('pg_constraint'::regclass, oid) AND contype IN ('u', 'p')) affected
    GROUP BY catalog, id)
  SELECT indrelid::regclass, relname::text, 'clash', confusables_internal.clashes_sql(id, cols, target)
  FROM objects JOIN pg_index ON (catalog, id) = ('pg_class'::regclass, indexrelid) JOIN pg_class ON oid = id
  WHERE indisunique AND NOT relispartition AND (SELECT relispopulated FROM pg_class t WHERE t.oid = indrelid)
  UNION ALL
  SELECT conrelid, conname, 'invalid_name', confusables_internal.refusals_sql(
    confusables_internal.future_rows_sql(conrelid, NOT connoinherit, cols, target),
    confusables_internal.label_sql(conrelid, confusables_internal.columns_read(conrelid, conbin)),
    -- Beside moved columns, the old expression means nothing.
    CASE WHEN cols IS NULL THEN expression ELSE confusables_internal.retarget(expression, target) END, target)
  FROM objects JOIN pg_constraint ON (catalog, id) = ('pg_constraint'::regclass, oid),
    pg_get_expr(conbin, conrelid) expression
  WHERE contype = 'c' AND conrelid > 0 AND coninhcount = 0
  UNION ALL
  SELECT c.tbl, confusables_internal.use_name(m), 'invalid_name', confusables_internal.refusals_sql(
    format('(SELECT %I AS value FROM ONLY %s) domain', col, c.tbl), 'concat(value)', pg_get_expr(conbin, 0), target)
  FROM unnest(moves) m JOIN pg_constraint k ON k.oid = m.id, confusables_internal.columns_over(contypid) c
  JOIN pg_class t ON t.oid = c.tbl
  WHERE m.kind = 'domain' AND is_direct AND relkind IN ('r', 'm') AND relispopulated
  UNION ALL
  SELECT m.tbl, m.object_name, 'invalid_name', confusables_internal.refusals_sql(
    confusables_internal.future_rows_sql(m.tbl, true, NULL, target),
    confusables_internal.label_sql(m.tbl, ARRAY(
      SELECT attname FROM pg_attribute
      WHERE attrelid = m.tbl AND quote_ident(attname) = ANY (confusables_internal.tokens(arguments)))), call, target)
  FROM unnest(moves) m, confusables_internal.calls(definition, 'assert_identifier')
  WHERE kind IN ('generated column', 'index')
$$;
COMMENT ON FUNCTION confusables_internal.report_queries IS 'the queries that judge what users have defined';

CREATE FUNCTION confusables_internal.moved_protection(u confusables_internal.use, target text)
  RETURNS confusables_internal.protection LANGUAGE sql STABLE AS $$
  SELECT tbl, col, target, forms, policy, reserved, scope, exempt_column
  FROM confusables_internal.protection_of(u.tbl, u.object_name)
$$;
COMMENT ON FUNCTION confusables_internal.moved_protection IS 'a protection as it is to be';

CREATE FUNCTION confusables_internal.findings(moves confusables_internal.use[], target text)
  RETURNS SETOF confusables_internal.finding LANGUAGE plpgsql AS $$
DECLARE
  u confusables_internal.use;
  p confusables_internal.protection;
  q record;
BEGIN
  RETURN QUERY
    SELECT tbl, col::text COLLATE "default", 'dependent_object', '{}'::text[],
      format('%s depends on it, and cannot be carried over', blocker) COLLATE "default", false
    FROM confusables_internal.moving_columns(moves), unnest(cols) col,
      confusables_internal.column_blockers(tbl, ARRAY[col]) blocker;
  FOR u IN SELECT * FROM unnest(moves) WHERE kind = 'protection' LOOP
    CALL confusables_internal.require_all_rows(u.tbl);
    p := confusables_internal.moved_protection(u, target);
    RETURN QUERY
      SELECT u.tbl, u.object_name, 'clash', names, concat(confusables_internal.shown_list(names), ' look alike',
        ' within ' || confusables_internal.shown_list(scope_values)), true
      FROM confusables_internal.clash_groups(p) WHERE NOT exempt
      UNION ALL
      SELECT u.tbl, u.object_name, 'invalid_name', ARRAY[name], message, true FROM confusables_internal.violations(p);
  END LOOP;
  FOR q IN SELECT * FROM confusables_internal.report_queries(moves, target) ORDER BY tbl::text, object_name LOOP
    CALL confusables_internal.require_owner(q.tbl);
    CALL confusables_internal.require_all_rows(q.tbl);
    RETURN QUERY
      SELECT q.tbl, q.object_name, q.problem, found_row[2:], coalesce(found_row[1],
        confusables_internal.shown_list(found_row[2:])
          || CASE q.problem WHEN 'clash' THEN ' look alike' ELSE ' fails the check' END), false
      FROM confusables_internal.as_owner(confusables_internal.owner_of(q.tbl), q.query, 'pg_catalog, pg_temp') printed,
        CAST(printed AS text[]) found_row
      ORDER BY found_row[2] COLLATE "C";
  END LOOP;
END
$$;
COMMENT ON FUNCTION confusables_internal.findings IS 'everything that stands in the way of moving some uses';

CREATE FUNCTION confusables_internal.moves(target text, only_table regclass) RETURNS confusables_internal.use[]
  LANGUAGE plpgsql AS $$
DECLARE
  u confusables_internal.use;
  result confusables_internal.use[] := '{}';
BEGIN
  IF target IS NULL THEN
    RAISE null_value_not_allowed USING MESSAGE = 'the target version must not be null';
  ELSIF (SELECT relkind NOT IN ('r', 'p', 'm', 'f') FROM pg_class WHERE oid = only_table) THEN
    RAISE wrong_object_type USING MESSAGE = format('%s is not a table', only_table);
  ELSIF (SELECT relispartition FROM pg_class WHERE oid = only_table) THEN
    RAISE wrong_object_type USING
      MESSAGE = format('%s is a partition', only_table), HINT = format('Migrate %s.', pg_partition_root(only_table));
  END IF;
  FOR u IN SELECT * FROM confusables_internal.uses(only_table) WHERE versions <> ARRAY[target]
    AND kind <> 'leftover' LOOP
    IF u.obstacle IS NOT NULL OR u.kind IN ('generated column', 'domain') THEN
      RAISE NOTICE '% %: %', u.kind, concat(confusables_internal.use_name(u), ' of ' || u.tbl),
        confusables_internal.consequence(u);
    END IF;
    CONTINUE WHEN u.obstacle IS NOT NULL;
    IF u.tbl IS NOT NULL THEN
      CALL confusables_internal.require_owner(u.tbl);
    END IF;
    result := result || u;
  END LOOP;
  RETURN result;
END
$$;
COMMENT ON FUNCTION confusables_internal.moves IS 'the uses to move; says what will lock a table or be left behind';

CREATE FUNCTION confusables_internal.migration_report(target text, only_table regclass)
  RETURNS SETOF confusables_internal.finding
  LANGUAGE sql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on
  SET quote_all_identifiers = off SET DateStyle = ISO SET IntervalStyle = postgres SET extra_float_digits = 1
  SET jit = off AS $$
  SELECT * FROM confusables_internal.findings(confusables_internal.moves(target, only_table), target)
$$;
COMMENT ON FUNCTION confusables_internal.migration_report IS 'the work of confusables_migration_report';

CREATE FUNCTION @extschema@.confusables_migration_report(target @extschema@.uts39_version, tbl regclass DEFAULT NULL)
  RETURNS TABLE (table_name regclass, object_name text, problem text, names text[], detail text,
    can_grandfather boolean)
  LANGUAGE sql
BEGIN ATOMIC
  SELECT * FROM confusables_internal.migration_report(target::text, confusables_migration_report.tbl);
END;
COMMENT ON FUNCTION @extschema@.confusables_migration_report(@extschema@.uts39_version, regclass) IS
  'the new clashes and newly invalid names that a migration would meet';
CREATE PROCEDURE confusables_internal.require_no_findings(
  findings confusables_internal.finding[], target text, only_table regclass)
  LANGUAGE plpgsql AS $$
DECLARE
  tally record;
BEGIN
  SELECT count(*) FILTER (WHERE problem = 'clash') AS clashes,
    count(*) FILTER (WHERE problem = 'invalid_name') AS invalid,
    count(*) FILTER (WHERE problem = 'dependent_object') AS dependents, bool_or(can_grandfather) AS can_grandfather
  INTO tally FROM unnest(findings);
  IF cardinality(findings) > 0 THEN
    RAISE USING
      ERRCODE = CASE WHEN tally.dependents > 0 THEN 'dependent_objects_still_exist'
        WHEN tally.clashes > 0 THEN 'unique_violation' ELSE 'check_violation' END,
      MESSAGE = format('cannot migrate to %s (%s)', target, concat_ws(', ', 'new clashes: ' || nullif(tally.clashes, 0),
        'newly invalid names: ' || nullif(tally.invalid, 0), 'dependent objects: ' || nullif(tally.dependents, 0))),
      DETAIL = (SELECT string_agg(format('%s of %s: %s.', object_name, tbl, detail), E'\n') FROM unnest(findings[:10])),
      HINT = concat(
        CASE WHEN tally.can_grandfather THEN 'To keep the rows of protected columns, pass grandfather => true. ' END,
        format(E'To list them all:\nSELECT * FROM %s.confusables_migration_report(%L%s);',
          confusables_internal.home(), target, ', ' || quote_literal(only_table)));
  END IF;
END
$$;
COMMENT ON PROCEDURE confusables_internal.require_no_findings IS 'refuses to migrate while something stands in the way';

CREATE FUNCTION confusables_internal.use_change(online boolean, u confusables_internal.use, target text)
  RETURNS confusables_internal.change LANGUAGE sql STABLE AS $$
  SELECT confusables_internal.index_change(online, u.tbl, u.id, indisunique,
    confusables_internal.retarget(keys, target), confusables_internal.retarget(predicate, target))
  FROM pg_index, confusables_internal.index_parts(u.id) WHERE u.kind = 'index' AND indexrelid = u.id
  UNION ALL
  SELECT confusables_internal.check_change(online, u.tbl, nullif(contypid, 0), u.id, conname,
    confusables_internal.retarget(regexp_replace(u.definition, ' NOT VALID$', ''), target),
    CASE WHEN convalidated THEN coalesce(typowner, confusables_internal.owner_of(u.tbl)) END)
  FROM pg_constraint c LEFT JOIN pg_type t ON t.oid = contypid WHERE u.kind IN ('check', 'domain') AND c.oid = u.id
$$;
COMMENT ON FUNCTION confusables_internal.use_change IS 'moves an index or check that a user has defined';

CREATE FUNCTION confusables_internal.migration_steps(
  online boolean, moves confusables_internal.use[], target text, grandfather boolean, only_table regclass)
  RETURNS text[] LANGUAGE plpgsql AS $$
DECLARE
  findings confusables_internal.finding[];
  blocking confusables_internal.finding[];
  steps text[];
  u confusables_internal.use;
  p confusables_internal.protection;
  change confusables_internal.change;
BEGIN
  IF grandfather IS NULL THEN
    RAISE null_value_not_allowed USING MESSAGE = 'grandfather must not be null';
  END IF;
  findings := ARRAY(SELECT f FROM confusables_internal.findings(moves, target) f);
  blocking := ARRAY(SELECT f FROM unnest(findings) f WHERE NOT (grandfather AND can_grandfather));
  CALL confusables_internal.require_no_findings(blocking, target, only_table);
  steps := ARRAY(
    SELECT unnest(confusables_internal.generated_column_steps(online, tbl, cols, target))
    FROM confusables_internal.moving_columns(moves));
  FOR u IN
    SELECT * FROM unnest(moves) m WHERE kind <> 'generated column' AND NOT EXISTS (
      SELECT FROM confusables_internal.moving_columns(moves) c, confusables_internal.column_dependents(c.tbl, cols) d
      WHERE (d.catalog, d.id) = (m.catalog, m.id))
  LOOP
    IF u.kind = 'protection' THEN
      p := confusables_internal.moved_protection(u, target);
      -- A table gets the column and triggers for exemptions only if it needs them, or an earlier run has added them.
      steps := steps || confusables_internal.protection_steps(online, p, grandfather AND (
        confusables_internal.exempt_column_of(p.tbl, p.col) IS NOT NULL
        OR EXISTS (SELECT FROM unnest(findings) WHERE (tbl, object_name) = (u.tbl, u.object_name))));
    ELSE
      change := confusables_internal.use_change(online, u, target);
      steps := steps || change.build || confusables_internal.together(online, u.tbl, change.swap);
    END IF;
  END LOOP;
  RETURN confusables_internal.leftover_steps(online, only_table, NULL, steps) || steps || ARRAY(
    SELECT DISTINCT format('ANALYZE %s', tbl) FROM unnest(moves) WHERE kind IN ('index', 'generated column'));
END
$$;
COMMENT ON FUNCTION confusables_internal.migration_steps IS
  'the steps that move uses, unless something stands in the way';

CREATE FUNCTION confusables_internal.migrate(target text, grandfather boolean, only_table regclass, search_path text)
  RETURNS void
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on
  SET quote_all_identifiers = off SET DateStyle = ISO SET IntervalStyle = postgres SET extra_float_digits = 1
  SET jit = off AS $$
DECLARE
  steps text[] := '{}';
  moves confusables_internal.use[];
  tbl regclass;
BEGIN
  FOR tbl IN
    SELECT DISTINCT u.tbl FROM confusables_internal.uses(only_table) u
    WHERE u.tbl IS NOT NULL AND obstacle IS NULL AND versions <> ARRAY[target] ORDER BY 1
  LOOP
    steps := steps || confusables_internal.take_over(tbl);
  END LOOP;
  -- Read again, since another session may have changed things while this one waited for the locks.
  moves := confusables_internal.moves(target, only_table);
  steps := confusables_internal.migration_steps(false, moves, target, grandfather, only_table) || steps;
  CALL confusables_internal.run_steps(steps, search_path);
END
$$;
COMMENT ON FUNCTION confusables_internal.migrate IS 'the work of confusables_migrate';

CREATE FUNCTION confusables_internal.migration_plan(target text, grandfather boolean, only_table regclass)
  RETURNS SETOF text
  LANGUAGE sql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on
  SET quote_all_identifiers = off SET DateStyle = ISO SET IntervalStyle = postgres SET extra_float_digits = 1
  SET jit = off AS $$
  SELECT plan FROM confusables_internal.moves(target, only_table) moves,
    confusables_internal.migration_steps(true, moves, target, grandfather, only_table) steps,
    confusables_internal.as_plan(steps) plan
$$;
COMMENT ON FUNCTION confusables_internal.migration_plan IS 'the work of confusables_migration_plan';

CREATE FUNCTION @extschema@.confusables_migrate(
  target @extschema@.uts39_version, grandfather boolean DEFAULT false, tbl regclass DEFAULT NULL)
  RETURNS void LANGUAGE sql
BEGIN ATOMIC
  SELECT confusables_internal.migrate(target::text, grandfather, tbl, current_setting('search_path'));
END;
COMMENT ON FUNCTION @extschema@.confusables_migrate(@extschema@.uts39_version, boolean, regclass) IS
  'moves indexes, checks and generated columns to another Unicode version, in one transaction';

CREATE FUNCTION @extschema@.confusables_migration_plan(
  target @extschema@.uts39_version, grandfather boolean DEFAULT false, tbl regclass DEFAULT NULL)
  RETURNS SETOF text LANGUAGE sql
BEGIN ATOMIC
  SELECT confusables_internal.migration_plan(target::text, grandfather, tbl);
END;
COMMENT ON FUNCTION @extschema@.confusables_migration_plan(@extschema@.uts39_version, boolean, regclass) IS
  'statements that do what confusables_migrate does, online where PostgreSQL allows';
