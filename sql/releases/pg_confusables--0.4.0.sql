-- Generated from the folders of sql/ by scripts/write_sql.py. Do not edit.

-- sql/keys/00_start.sql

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

-- sql/keys/10_version.sql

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

-- sql/keys/20_skeleton.sql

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

-- sql/keys/30_keys.sql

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

-- sql/keys/40_tailoring.sql

CREATE TYPE @extschema@.skeleton_tailoring;

CREATE FUNCTION confusables_internal.skeleton_tailoring_in(cstring) RETURNS @extschema@.skeleton_tailoring
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'confusables_tailoring_in';
COMMENT ON FUNCTION confusables_internal.skeleton_tailoring_in IS 'text input';
CREATE FUNCTION confusables_internal.skeleton_tailoring_out(@extschema@.skeleton_tailoring) RETURNS cstring
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'confusables_tailoring_out';
COMMENT ON FUNCTION confusables_internal.skeleton_tailoring_out IS 'text output';
CREATE FUNCTION confusables_internal.skeleton_tailoring_recv(internal) RETURNS @extschema@.skeleton_tailoring
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'confusables_tailoring_recv';
COMMENT ON FUNCTION confusables_internal.skeleton_tailoring_recv IS 'binary input';
CREATE FUNCTION confusables_internal.skeleton_tailoring_send(@extschema@.skeleton_tailoring) RETURNS bytea
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'confusables_tailoring_send';
COMMENT ON FUNCTION confusables_internal.skeleton_tailoring_send IS 'binary output';

CREATE TYPE @extschema@.skeleton_tailoring (
  INPUT = confusables_internal.skeleton_tailoring_in, OUTPUT = confusables_internal.skeleton_tailoring_out,
  RECEIVE = confusables_internal.skeleton_tailoring_recv, SEND = confusables_internal.skeleton_tailoring_send,
  INTERNALLENGTH = VARIABLE, STORAGE = extended);
COMMENT ON TYPE @extschema@.skeleton_tailoring IS 'a site''s own rules for what is alike, as a JSON object';

CREATE CAST (json AS @extschema@.skeleton_tailoring) WITH INOUT AS ASSIGNMENT;
COMMENT ON CAST (json AS @extschema@.skeleton_tailoring) IS 'a tailoring from a JSON object';
CREATE CAST (jsonb AS @extschema@.skeleton_tailoring) WITH INOUT AS ASSIGNMENT;
COMMENT ON CAST (jsonb AS @extschema@.skeleton_tailoring) IS 'a tailoring from a JSON object';

CREATE FUNCTION @extschema@.to_skeleton(
  name text,
  version @extschema@.uts39_version,
  form @extschema@.skeleton_form,
  tailoring @extschema@.skeleton_tailoring)
  RETURNS @extschema@.skeleton
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'confusables_to_tailored_skeleton';
COMMENT ON FUNCTION @extschema@.to_skeleton(
  text, @extschema@.uts39_version, @extschema@.skeleton_form, @extschema@.skeleton_tailoring) IS
  'the key that a name shares with its look-alikes, under a site''s own rules';

-- With b of another type, no call is ambiguous between this and the function without a tailoring.
CREATE FUNCTION @extschema@.is_confusable(
  a text,
  b varchar,
  version @extschema@.uts39_version DEFAULT @extschema@.uts39_latest(),
  forms @extschema@.skeleton_form[] DEFAULT '{standard}',
  tailoring @extschema@.skeleton_tailoring DEFAULT '{}')
  RETURNS boolean
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'confusables_is_tailored_confusable';
COMMENT ON FUNCTION @extschema@.is_confusable(
  text, varchar, @extschema@.uts39_version, @extschema@.skeleton_form[], @extschema@.skeleton_tailoring) IS
  'whether two names have the same key in any of the forms, under a site''s own rules';

-- sql/keys/50_detection.sql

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

-- With b of another type, no call is ambiguous between this and the function without a form.
CREATE FUNCTION @extschema@.confusable_diff(
  a text,
  b varchar,
  version @extschema@.uts39_version DEFAULT @extschema@.uts39_latest(),
  form @extschema@.skeleton_form DEFAULT 'standard',
  tailoring @extschema@.skeleton_tailoring DEFAULT '{}')
  RETURNS TABLE (a_position integer, a_text text, a_names text[], b_position integer, b_text text, b_names text[])
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE ROWS 2 AS 'MODULE_PATHNAME', 'confusables_tailored_confusable_diff';
COMMENT ON FUNCTION @extschema@.confusable_diff(
  text, varchar, @extschema@.uts39_version, @extschema@.skeleton_form, @extschema@.skeleton_tailoring) IS
  'the pieces in which two names with the same key of a form differ';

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

-- sql/keys/60_identifiers.sql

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

-- sql/keys/65_likeness.sql

CREATE TYPE @extschema@.likeness AS ENUM ('alike', 'similar', 'slip', 'padded', 'contains');
COMMENT ON TYPE @extschema@.likeness IS 'how a name imitates a target, closest first';

CREATE FUNCTION @extschema@.likeness_of(
  name text,
  target text,
  version @extschema@.uts39_version,
  tailoring @extschema@.skeleton_tailoring DEFAULT '{}')
  RETURNS @extschema@.likeness
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10 AS 'MODULE_PATHNAME', 'confusables_likeness_of';
COMMENT ON FUNCTION @extschema@.likeness_of(text, text, @extschema@.uts39_version, @extschema@.skeleton_tailoring) IS
  'the closest likeness of a name to a target; null if it has none';

CREATE FUNCTION confusables_internal.likeness_hooks(
  target text,
  reach @extschema@.likeness,
  version @extschema@.uts39_version,
  tailoring @extschema@.skeleton_tailoring)
  RETURNS text[]
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100 AS 'MODULE_PATHNAME', 'confusables_likeness_hooks';
COMMENT ON FUNCTION confusables_internal.likeness_hooks IS
  'the terms under which an index stores a target; none if no name can be within reach of it';

CREATE FUNCTION confusables_internal.likeness_probes(
  name text,
  version @extschema@.uts39_version,
  tailoring @extschema@.skeleton_tailoring)
  RETURNS text[]
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100 AS 'MODULE_PATHNAME', 'confusables_likeness_probes';
COMMENT ON FUNCTION confusables_internal.likeness_probes IS
  'the terms that a name looks up; one is a hook of each target that has the name within reach';

CREATE FUNCTION confusables_internal.has_word(
  name text, target text, version @extschema@.uts39_version, tailoring @extschema@.skeleton_tailoring)
  RETURNS boolean
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10 AS 'MODULE_PATHNAME', 'confusables_has_word';
COMMENT ON FUNCTION confusables_internal.has_word IS 'whether a word of a name, or a run of words, reads as a target';

CREATE FUNCTION confusables_internal.word_hooks(
  target text, version @extschema@.uts39_version, tailoring @extschema@.skeleton_tailoring)
  RETURNS text[]
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100 AS 'MODULE_PATHNAME', 'confusables_word_hooks';
COMMENT ON FUNCTION confusables_internal.word_hooks IS 'the terms under which an index stores a target of has_word';

CREATE FUNCTION confusables_internal.word_probes(
  name text, version @extschema@.uts39_version, tailoring @extschema@.skeleton_tailoring)
  RETURNS text[]
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100 AS 'MODULE_PATHNAME', 'confusables_word_probes';
COMMENT ON FUNCTION confusables_internal.word_probes IS
  'the terms that a name looks up to find the targets of has_word';

CREATE FUNCTION confusables_internal.folded_spelling(word text)
  RETURNS text
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10 AS 'MODULE_PATHNAME', 'confusables_folded_spelling';
COMMENT ON FUNCTION confusables_internal.folded_spelling IS 'NFD and case folding, by Unicode 17.0 for ever';

CREATE FUNCTION confusables_internal.without_words(name text, words text[])
  RETURNS text
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100 AS 'MODULE_PATHNAME', 'confusables_without_words';
COMMENT ON FUNCTION confusables_internal.without_words IS 'a name with a space for each of the words, in any case';

-- sql/keys/70_extension.sql

-- What only the extension can do: find its own objects, and act as another role.

CREATE FUNCTION confusables_internal.home() RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT extnamespace::regnamespace::text FROM pg_extension WHERE extname = 'pg_confusables'
$$;
COMMENT ON FUNCTION confusables_internal.home IS 'the quoted name of the extension''s schema';

CREATE FUNCTION confusables_internal.fits(input text) RETURNS boolean
  LANGUAGE sql IMMUTABLE PARALLEL SAFE
  RETURN pg_catalog.octet_length(input) OPERATOR(pg_catalog.<=) 1048576;
COMMENT ON FUNCTION confusables_internal.fits IS 'whether text is within the limit';

CREATE FUNCTION confusables_internal.members(catalog regclass) RETURNS SETOF oid
  LANGUAGE sql STABLE AS $$
  SELECT objid FROM pg_depend
  WHERE classid = catalog AND deptype = 'e' AND refclassid = 'pg_extension'::regclass
    AND refobjid = (SELECT oid FROM pg_extension WHERE extname = 'pg_confusables')
$$;
COMMENT ON FUNCTION confusables_internal.members IS 'the extension''s objects in a catalog';

CREATE FUNCTION confusables_internal.own_functions(wanted name) RETURNS oid[]
  LANGUAGE plpgsql STABLE AS $$
BEGIN
  RETURN ARRAY(
    SELECT f.oid FROM pg_proc f JOIN pg_depend ON (classid, objid, deptype) = ('pg_proc'::regclass, f.oid, 'e')
    JOIN pg_extension e ON e.oid = refobjid WHERE proname = wanted AND extname = 'pg_confusables');
END
$$;
COMMENT ON FUNCTION confusables_internal.own_functions IS 'the extension''s functions of this name, and nobody else''s';

CREATE FUNCTION confusables_internal.own_type(wanted name) RETURNS regtype
  LANGUAGE sql STABLE AS $$
  SELECT oid FROM pg_type WHERE typname = wanted AND typnamespace = confusables_internal.home()::regnamespace
$$;
COMMENT ON FUNCTION confusables_internal.own_type IS 'the extension''s type of this name';

CREATE FUNCTION @extschema@.confusables_migration_script() RETURNS text
  LANGUAGE c STABLE PARALLEL SAFE AS 'MODULE_PATHNAME', 'confusables_migration_script';
COMMENT ON FUNCTION @extschema@.confusables_migration_script() IS 'the text of migrate.sql, for psql';

CREATE FUNCTION confusables_internal.read_rows(tbl regclass, query text) RETURNS SETOF text
  LANGUAGE c STABLE STRICT AS 'MODULE_PATHNAME', 'confusables_read_rows';
COMMENT ON FUNCTION confusables_internal.read_rows IS
  'the first column of a query on a table, read as its owner if the caller can act as that role';

CREATE FUNCTION confusables_internal.as_owner(owner oid, statement text, search_path text) RETURNS SETOF text
  LANGUAGE c STRICT AS 'MODULE_PATHNAME', 'confusables_as_owner';
COMMENT ON FUNCTION confusables_internal.as_owner IS
  'runs a statement with no more rights than a role whose rights the caller has, and returns its first column';

CREATE FUNCTION confusables_internal.known_versions() RETURNS text[]
  LANGUAGE sql STABLE
  RETURN ARRAY(SELECT @extschema@.uts39_versions()::text);
COMMENT ON FUNCTION confusables_internal.known_versions IS 'the versions that this library has';

-- sql/keys/80_checks.sql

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

-- sql/keys/90_repeats.sql

-- Sorting a table by its keys is most of an audit's work. Sorting their hashes in memory first leaves few rows to sort.

CREATE FUNCTION confusables_internal.repeated(packed bytea) RETURNS SETOF integer
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'confusables_repeated';
COMMENT ON FUNCTION confusables_internal.repeated IS 'the integers that occur more than once in a string of them';

-- It takes 8 bytes a row, and reads the rows twice. So it is for stored rows, in at most 2 GB. The innermost query
-- stands by itself, or each parallel worker would run it.
CREATE FUNCTION confusables_internal.may_repeat_sql(tbl regclass, key text) RETURNS text
  LANGUAGE sql AS $$
  WITH RECURSIVE tree (member) AS (
    SELECT tbl::oid UNION SELECT inhrelid FROM pg_inherits JOIN tree ON inhparent = member)
  SELECT CASE WHEN bool_and(relkind IN ('r', 'p', 'm')) AND sum(pg_relation_size(member)) <= 2e9
    THEN format('%1$s OPERATOR(pg_catalog.=) ANY (SELECT confusables_internal.repeated('
      '(SELECT pg_catalog.string_agg(pg_catalog.int4send(%1$s), NULL::pg_catalog.bytea) FROM %2$s)))',
      format('confusables_internal.skeleton_hash(%s)', key), tbl)
    ELSE 'true' END
  FROM tree JOIN pg_class ON oid = member
$$;
COMMENT ON FUNCTION confusables_internal.may_repeat_sql IS 'SQL that is true for at least the rows that share a key';

-- sql/keys/95_shortcut.sql

-- The library's part of the shortcut of namespaces. Both functions read the tables of the namespace that is on the
-- search path, with the caller's rights, and write nothing. They return null unless they are sure, which they can be
-- only under READ COMMITTED.

CREATE TYPE confusables_internal.ordinary_name AS (
  generation integer, keys text[], hold interval, may_be_flagged boolean);
COMMENT ON TYPE confusables_internal.ordinary_name IS 'what it takes to write a name that needs no verdict';

CREATE FUNCTION confusables_internal.name_to_take(given text, in_scope text[])
  RETURNS confusables_internal.ordinary_name
  LANGUAGE c AS 'MODULE_PATHNAME', 'confusables_name_to_take';
COMMENT ON FUNCTION confusables_internal.name_to_take IS 'the keys of a name that a row may take if they are unused';

CREATE FUNCTION confusables_internal.name_to_give_up(given text, in_scope text[], next_name text)
  RETURNS confusables_internal.ordinary_name
  LANGUAGE c AS 'MODULE_PATHNAME', 'confusables_name_to_give_up';
COMMENT ON FUNCTION confusables_internal.name_to_give_up IS
  'the keys of a name that only a hold need remember, if its row has them to itself';

-- sql/common/10_catalog.sql

-- Reads the catalogs.
--
-- The internal functions carry versions, forms and policies as text, so that they survive a renaming of the
-- extension's schema. Those that are called from outside fix the search path, and the others rely on that. The
-- statements that they write run under the caller's path, which triggers may need, so these qualify every name.
-- So do declarations: PL/pgSQL resolves their types once a session, under the path of whoever calls first.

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

-- The catalog has no other way to tell which columns or operators an expression uses, and in which order.
CREATE FUNCTION confusables_internal.node_values(tree pg_node_tree, field text) RETURNS oid[]
  LANGUAGE sql IMMUTABLE AS $$
  SELECT ARRAY(SELECT found[1]::oid FROM regexp_matches(tree::text, ':' || field || ' ([0-9]+)', 'g') found)
$$;
COMMENT ON FUNCTION confusables_internal.node_values IS
  'the values of a field, such as varattno, in a stored parse tree, from left to right';

CREATE FUNCTION confusables_internal.columns_read(tbl regclass, expression pg_node_tree) RETURNS name[]
  LANGUAGE sql STABLE AS $$
  SELECT ARRAY(
    SELECT confusables_internal.column_name(tbl, number::integer)
    FROM unnest(confusables_internal.node_values(expression, 'varattno')) number)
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

-- No index of pg_proc starts with the schema, and thousands of schemas may have a function of one name. OFFSET keeps a
-- caller's condition on the name from choosing that index.
CREATE FUNCTION confusables_internal.functions_in(schema name) RETURNS SETOF pg_proc
  LANGUAGE sql STABLE ROWS 20 AS $$
  SELECT * FROM pg_proc WHERE oid = ANY (ARRAY(
    SELECT objid FROM pg_depend
    WHERE (refclassid, classid) = ('pg_namespace'::regclass, 'pg_proc'::regclass)
      AND refobjid = (SELECT oid FROM pg_namespace WHERE nspname = schema)))
  OFFSET 0
$$;
COMMENT ON FUNCTION confusables_internal.functions_in IS 'the functions of a schema, however many others there are';

-- In SQL it would be inlined, and an argument that is a call could then be repeated for each row of pg_trigger.
CREATE FUNCTION confusables_internal.triggers_calling(function oid) RETURNS SETOF pg_trigger
  LANGUAGE plpgsql STABLE ROWS 3 SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  RETURN QUERY SELECT * FROM pg_trigger WHERE tgfoid = function AND oid = ANY (ARRAY(
    SELECT objid FROM pg_depend
    WHERE (refclassid, refobjid, classid) = ('pg_proc'::regclass, function, 'pg_trigger'::regclass)));
END
$$;
COMMENT ON FUNCTION confusables_internal.triggers_calling IS
  'the triggers of a function, however many others there are';

-- In a join, the planner may rather read all of pg_class, or every relation of that name.
CREATE FUNCTION confusables_internal.relation_in(schema name, relation name) RETURNS SETOF pg_class
  LANGUAGE sql STABLE ROWS 1 AS $$
  SELECT * FROM pg_class WHERE relname = relation
    AND relnamespace = (SELECT oid FROM pg_namespace WHERE nspname = schema)
  OFFSET 0
$$;
COMMENT ON FUNCTION confusables_internal.relation_in IS 'a relation by its name, with no need of a right on its schema';

-- sql/common/15_expressions.sql

-- The objects of users that can hold an expression, and so a Unicode version.

CREATE FUNCTION confusables_internal.generation(tbl regclass, col name) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT pg_get_expr(adbin, adrelid) FROM pg_attrdef JOIN pg_attribute ON (attrelid, attnum) = (adrelid, adnum)
  WHERE (attrelid, attname) = (tbl, col) AND attgenerated <> ''
$$;
COMMENT ON FUNCTION confusables_internal.generation IS 'the expression of a generated column';

-- What a partition or child inherits moves with its parent's, and is left out.
CREATE FUNCTION confusables_internal.expression_holder(catalog regclass, id oid)
  RETURNS TABLE (kind text, tbl regclass, object_name text, definition text)
  LANGUAGE sql STABLE ROWS 1 AS $$
  SELECT 'index', indrelid::regclass, relname::text, pg_get_indexdef(id)
  FROM pg_index JOIN pg_class ON oid = indexrelid
  WHERE (catalog, indexrelid) = ('pg_class'::regclass, id) AND NOT relispartition
  UNION ALL
  SELECT CASE WHEN contypid = 0 THEN 'check' ELSE 'domain' END, nullif(conrelid, 0), conname, pg_get_constraintdef(id)
  FROM pg_constraint WHERE (catalog, oid) = ('pg_constraint'::regclass, id) AND contype = 'c' AND coninhcount = 0
  UNION ALL
  SELECT CASE WHEN attgenerated = '' THEN 'default' ELSE 'generated column' END, adrelid, attname, expression
  FROM pg_attrdef d JOIN pg_attribute ON (attrelid, attnum) = (adrelid, adnum), pg_get_expr(adbin, adrelid) expression
  WHERE (catalog, d.oid) = ('pg_attrdef'::regclass, id) AND NOT EXISTS (
    SELECT FROM pg_inherits WHERE inhrelid = adrelid
      AND confusables_internal.generation(inhparent, attname) = expression)
  UNION ALL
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
$$;
COMMENT ON FUNCTION confusables_internal.expression_holder IS 'an object that can hold an expression';

-- sql/common/20_text.sql

-- Makes names for objects, reads printed SQL, and lists names in messages.

CREATE FUNCTION confusables_internal.fingerprint(content text) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT left(encode(sha256(convert_to(content, 'UTF8')), 'hex'), 16)
$$;
COMMENT ON FUNCTION confusables_internal.fingerprint IS 'a short hash, for names that a rerun finds again';

CREATE FUNCTION confusables_internal.candidate_names(stem text, suffix text) RETURNS SETOF name
  LANGUAGE plpgsql STABLE AS $$
DECLARE
  mark pg_catalog.text;
  kept pg_catalog.text;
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

CREATE FUNCTION confusables_internal.typed_constants(definition text) RETURNS jsonb
  LANGUAGE plpgsql IMMUTABLE STRICT AS $$
DECLARE
  tokens pg_catalog.text[] := confusables_internal.tokens(definition);
  result pg_catalog.jsonb := '{}'::jsonb;
BEGIN
  FOR n IN 1..cardinality(tokens) - 2 LOOP
    CONTINUE WHEN tokens[n + 1] <> '::' OR NOT starts_with(tokens[n], '''');
    result := result || jsonb_build_object(
      split_part(rtrim(tokens[n + 2]), '.', -1), confusables_internal.unquote(tokens[n]));
  END LOOP;
  RETURN result;
END
$$;
COMMENT ON FUNCTION confusables_internal.typed_constants IS
  'the literals of printed SQL, by the bare name of their type';

CREATE FUNCTION confusables_internal.shown_list(names text[]) RETURNS text
  LANGUAGE sql IMMUTABLE AS $$
  SELECT string_agg(confusables_internal.shown(name), ', ')
    || CASE WHEN cardinality(names) > 5 THEN format(' and %s more', cardinality(names) - 5) ELSE '' END
  FROM unnest(names[:5]) name
$$;
COMMENT ON FUNCTION confusables_internal.shown_list IS 'the first few of some names, for a message';

CREATE FUNCTION confusables_internal.filled(template text, gaps jsonb) RETURNS text
  LANGUAGE sql IMMUTABLE AS $$
  SELECT string_agg(CASE WHEN n % 2 = 0 AND gaps ? piece THEN gaps ->> piece ELSE piece END, '' ORDER BY n)
  FROM regexp_split_to_table(template COLLATE "C", '[{]{2}|[}]{2}') WITH ORDINALITY pieces (piece, n)
$$;
COMMENT ON FUNCTION confusables_internal.filled IS 'a template with a text in place of each {{gap}}';

CREATE FUNCTION confusables_internal.decodes_domains(policy text) RETURNS boolean
  LANGUAGE sql IMMUTABLE AS $$
  SELECT coalesce(
    CASE WHEN starts_with(policy, '{') THEN policy::jsonb ->> 'base' ELSE policy END IN ('email', 'domain'), false)
$$;
COMMENT ON FUNCTION confusables_internal.decodes_domains IS 'whether xn-- and Unicode spell one name under a policy';

-- sql/common/30_running.sql

-- What the statements of a plan call. The procedures that leave the search path alone qualify every name.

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
  callers_timeout pg_catalog.text := pg_catalog.current_setting('lock_timeout');
  deadline pg_catalog.timestamptz :=
    pg_catalog.clock_timestamp() OPERATOR(pg_catalog.+) confusables_internal.patience()::pg_catalog.interval;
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
  PERFORM pg_catalog.set_config('lock_timeout', callers_timeout, true);
END
$$;
COMMENT ON PROCEDURE confusables_internal.briefly IS
  'runs statements as one, and steps back whenever a lock is not free, so that no writer queues behind it for long';

-- Writers take their locks in any order, so whoever waits for one table while holding another can deadlock with them.
CREATE PROCEDURE confusables_internal.alter_at_once(tables regclass[], statement text)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  tbl regclass;
BEGIN
  FOR tbl IN SELECT oid FROM pg_class WHERE oid = ANY (tables) AND pg_has_role(relowner, 'USAGE')
    AND has_schema_privilege(relnamespace, 'USAGE') AND relkind IN ('r', 'p') ORDER BY oid
  LOOP
    CALL confusables_internal.briefly(tbl, '{}');
  END LOOP;
  CALL confusables_internal.briefly(NULL, ARRAY[statement]);
END
$$;
COMMENT ON PROCEDURE confusables_internal.alter_at_once IS
  'runs a statement that locks some tables by briefly, once autovacuum has left those that the caller owns';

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

-- sql/common/40_plans.sql

-- Puts statements together into a plan.

CREATE FUNCTION confusables_internal.quoted_sql(statement text) RETURNS text
  LANGUAGE sql IMMUTABLE AS $$
  SELECT CASE WHEN strpos(statement, '$') = 0 THEN '$sql$' || statement || '$sql$' ELSE quote_literal(statement) END
$$;
COMMENT ON FUNCTION confusables_internal.quoted_sql IS 'a statement as a literal that people can read';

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

CREATE TYPE confusables_internal.finding AS (
  tbl regclass, object_name text, problem text, names text[], detail text, can_grandfather boolean);
COMMENT ON TYPE confusables_internal.finding IS 'a row of the migration report';

-- sql/audits/10_rules.sql

-- The rules for a column of names, and the SQL that applies them.

-- With `decodes`, keys are those of the name with its xn-- labels decoded.
CREATE TYPE confusables_internal.protection AS (
  tbl regclass, col name, version text, forms text[], policy text, reserved text[], scope name[], exempt_column name,
  tailoring text, reserved_forms text[], decodes boolean);
COMMENT ON TYPE confusables_internal.protection IS 'how a column is, or is to be, protected';

CREATE FUNCTION confusables_internal.constant(value text, type name) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT format('%L::%s.%I', value, confusables_internal.home(), type)
$$;
COMMENT ON FUNCTION confusables_internal.constant IS 'SQL for a value of one of the extension''s types';

CREATE FUNCTION confusables_internal.key_sql(p confusables_internal.protection, form text, name text DEFAULT NULL)
  RETURNS text LANGUAGE plpgsql STABLE AS $$
DECLARE
  subject pg_catalog.text := coalesce(quote_literal(name), quote_ident(p.col)) || '::pg_catalog.text';
BEGIN
  RETURN format('%s.to_skeleton(%s, %s, %s%s)', confusables_internal.home(),
    CASE WHEN p.decodes THEN format('%s.domain_to_unicode(%s)', confusables_internal.home(), subject) ELSE subject END,
    confusables_internal.constant(p.version, 'uts39_version'), confusables_internal.constant(form, 'skeleton_form'),
    CASE WHEN p.tailoring <> '{}' THEN ', ' || confusables_internal.constant(p.tailoring, 'skeleton_tailoring') END);
END
$$;
COMMENT ON FUNCTION confusables_internal.key_sql IS 'SQL for the key of a name, or else of the column';

CREATE FUNCTION confusables_internal.row_sql(p confusables_internal.protection, function name, rest text DEFAULT '')
  RETURNS text LANGUAGE sql STABLE AS $$
  SELECT format('confusables_internal.%I(%I::pg_catalog.text, %s%s)',
    function, p.col, coalesce(quote_ident(p.exempt_column), 'NULL'), rest)
$$;
COMMENT ON FUNCTION confusables_internal.row_sql IS 'SQL that calls a function on the column and its exempt column';

CREATE FUNCTION confusables_internal.has_options(p confusables_internal.protection) RETURNS boolean
  LANGUAGE sql IMMUTABLE AS $$
  SELECT (p.reserved_forms, p.tailoring, p.decodes) <> ('{caseless,strict}', '{}', false)
$$;
COMMENT ON FUNCTION confusables_internal.has_options IS 'whether reserved names compare in any but the default way';

CREATE FUNCTION confusables_internal.rules_sql(p confusables_internal.protection, with_options boolean DEFAULT false)
  RETURNS text LANGUAGE sql STABLE AS $$
  SELECT format(', %s, %s, %L::pg_catalog.text[]%s', confusables_internal.constant(p.version, 'uts39_version'),
    confusables_internal.constant(p.policy, 'identifier_policy'), p.reserved,
    CASE WHEN with_options OR confusables_internal.has_options(p) THEN format(', %s[], %s, %s',
      confusables_internal.constant(p.reserved_forms::text, 'skeleton_form'),
      confusables_internal.constant(p.tailoring, 'skeleton_tailoring'), p.decodes::text) END)
$$;
COMMENT ON FUNCTION confusables_internal.rules_sql IS 'SQL for the further arguments of check_name and refusal';

-- sql/audits/15_stated_rules.sql

-- What a table's own checks and indexes say about a column of names.

-- A null table stands for all.
CREATE FUNCTION confusables_internal.name_checks(only_table regclass) RETURNS TABLE (
  id oid, tbl regclass, col name, name name, version text, policy text, reserved text[], list regtype,
  reserved_forms text[], tailoring text, decodes boolean, exempt_column name, is_valid boolean)
  LANGUAGE sql STABLE ROWS 1 AS $$
  SELECT k.oid, conrelid, columns[1], conname, constants ->> 'uts39_version', constants ->> 'identifier_policy',
    coalesce(confusables_internal.typed_constants(pg_get_expr(typdefaultbin, 0)) ->> 'text',
      constants ->> 'text', '{}')::text[],
    list.oid, coalesce(constants ->> 'skeleton_form', '{caseless,strict}')::text[],
    coalesce(constants ->> 'skeleton_tailoring', '{}'),
    'true' = ANY (confusables_internal.tokens(definition)), columns[2], convalidated
  FROM (
    SELECT oid, conrelid, conname, conbin, convalidated, pg_get_expr(conbin, conrelid) AS definition FROM pg_constraint
    WHERE (only_table IS NULL OR conrelid = only_table) AND oid IN (
      SELECT objid FROM pg_depend JOIN pg_proc f ON (refclassid, refobjid) = ('pg_proc'::regclass, f.oid)
      WHERE (classid, proname, pronamespace)
        = ('pg_constraint'::regclass, 'check_name', 'confusables_internal'::regnamespace))) k
  CROSS JOIN confusables_internal.columns_read(conrelid, conbin) columns
  CROSS JOIN confusables_internal.typed_constants(definition) constants
  LEFT JOIN pg_depend d ON (classid, objid, refclassid) = ('pg_constraint'::regclass, k.oid, 'pg_type'::regclass)
    AND format_type(refobjid, NULL) = constants ->> 'regtype'
  LEFT JOIN pg_type list ON list.oid = refobjid
  WHERE conrelid > 0 AND starts_with(definition, 'confusables_internal.check_name(')
$$;
COMMENT ON FUNCTION confusables_internal.name_checks IS 'the checks that confusables_protect and its plans have made';

CREATE FUNCTION confusables_internal.stated_exempt_column(tbl regclass, col name) RETURNS name
  LANGUAGE sql STABLE AS $$
  SELECT tested[2] FROM pg_index, confusables_internal.columns_read(indrelid, indpred) tested
  WHERE indrelid = tbl AND tested[1] = col AND pg_get_expr(indpred, indrelid) ~ '^confusables_internal\.is_exempt\('
  LIMIT 1
$$;
COMMENT ON FUNCTION confusables_internal.stated_exempt_column IS 'the column that marks the exempt rows, or null';

-- sql/audits/20_arguments.sql

-- Checks what a caller asks for.

CREATE FUNCTION confusables_internal.column_type(tbl regclass, col name) RETURNS oid
  LANGUAGE plpgsql STABLE AS $$
DECLARE
  type pg_catalog.oid;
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
  type pg_catalog.regtype := confusables_internal.column_type(tbl, col);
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

CREATE FUNCTION confusables_internal.distinct_forms(forms text[], argument text) RETURNS text[]
  LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  result pg_catalog.text[] := ARRAY(SELECT DISTINCT unnest(forms) ORDER BY 1);
BEGIN
  IF forms IS NULL OR array_position(result, NULL) IS NOT NULL THEN
    RAISE null_value_not_allowed USING MESSAGE = format('%s must not be null', argument);
  ELSIF result = '{}' THEN
    RAISE invalid_parameter_value USING MESSAGE = format('%s must have at least one form', argument);
  END IF;
  RETURN result;
END
$$;
COMMENT ON FUNCTION confusables_internal.distinct_forms IS 'a list of forms, checked and sorted';

CREATE FUNCTION confusables_internal.requested(
  tbl regclass, col name, version text, forms text[], policy text, reserved text[], scope name[],
  tailoring text DEFAULT '{}', reserved_forms text[] DEFAULT '{caseless,strict}')
  RETURNS confusables_internal.protection
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on
  SET quote_all_identifiers = off AS $$
DECLARE
  p confusables_internal.protection;
BEGIN
  PERFORM confusables_internal.require_text_column(tbl, col);
  IF version IS NULL OR tailoring IS NULL THEN
    RAISE null_value_not_allowed USING MESSAGE = 'the version and the tailoring must not be null';
  ELSIF col = ANY (scope) THEN
    RAISE invalid_parameter_value USING MESSAGE = format('column %I cannot be its own scope', col);
  END IF;
  p := ROW(tbl, col, version, confusables_internal.distinct_forms(forms, 'forms'), policy,
    ARRAY(SELECT name FROM unnest(reserved) name WHERE name IS NOT NULL),
    ARRAY(SELECT s FROM unnest(scope) WITH ORDINALITY given (s, n) GROUP BY s ORDER BY min(n)),
    confusables_internal.stated_exempt_column(tbl, col), tailoring,
    confusables_internal.distinct_forms(reserved_forms, 'reserved_forms'),
    confusables_internal.decodes_domains(policy));
  PERFORM confusables_internal.column_type(tbl, s) FROM unnest(p.scope) s;
  -- A list that is too long must fail now, and not at the first insert.
  EXECUTE format('SELECT confusables_internal.refusal(%L, NULL, %s, NULL, $1)',
    'a', confusables_internal.constant(version, 'uts39_version')) USING p.reserved;
  RETURN p;
END
$$;
COMMENT ON FUNCTION confusables_internal.requested IS 'a caller''s arguments, checked and tidied';

-- sql/audits/30_audit.sql

-- Finds the rows that stand in the way of a protection.

CREATE FUNCTION confusables_internal.scope_values_sql(p confusables_internal.protection) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT format('ARRAY[%s]::pg_catalog.text[]',
    string_agg(format(
      'CASE WHEN %I IS DISTINCT FROM NULL THEN pg_catalog.concat(%1$I) END COLLATE pg_catalog."C"', s), ', '))
  FROM unnest(p.scope) s
$$;
COMMENT ON FUNCTION confusables_internal.scope_values_sql IS 'SQL for a row''s scope as text, through no user''s cast';

-- It has every row that clashes, or is refused, or both, as asked. Of the other rows it may have some.
-- With a scope it has them all, since keys that repeat across scopes are common.
CREATE FUNCTION confusables_internal.judged_rows_sql(
  p confusables_internal.protection, with_clashes boolean, with_refusals boolean, with_row_ids boolean DEFAULT false)
  RETURNS text LANGUAGE sql STABLE AS $$
  SELECT format($sql$
    SELECT *, %s(%s) AS clashes FROM (
      SELECT %s%I::pg_catalog.text COLLATE pg_catalog."C" AS name, %s AS scope_values, %s AS exempt, %s AS refusal, %s%s
      FROM %s WHERE %4$I IS NOT NULL AND (%11$s)) named$sql$,
    s.not_null, k.repeats, CASE WHEN with_row_ids THEN 'tableoid AS row_table, ctid AS row_id, ' END, p.col,
    confusables_internal.scope_values_sql(p), confusables_internal.row_sql(p, 'is_exempt'), refusal,
    s.columns, k.columns, p.tbl,
    concat_ws(' OR ', CASE WHEN with_clashes THEN CASE WHEN p.scope = '{}' THEN k.suspects ELSE 'true' END END,
      CASE WHEN with_refusals THEN refusal || ' IS NOT NULL' END))
  FROM confusables_internal.row_sql(p, 'refusal', confusables_internal.rules_sql(p)) refusal,
  LATERAL (
    SELECT string_agg(format('%I AS scope_%s, ', s, n), '') AS columns,
      string_agg(format('scope_%s, ', n), '') AS aliases,
      string_agg(format('scope_%s IS DISTINCT FROM NULL AND ', n), '') AS not_null
    FROM unnest(p.scope) WITH ORDINALITY given (s, n)) s,
  LATERAL (
    SELECT string_agg(format('%s AS key_%s', key, form), ', ') AS columns,
      string_agg(confusables_internal.may_repeat_sql(p.tbl, key), ' OR ') AS suspects,
      string_agg(
        format('pg_catalog.count(*) OVER (PARTITION BY %skey_%s) OPERATOR(pg_catalog.>) 1', s.aliases, form), ' OR ')
        AS repeats
    FROM unnest(p.forms) form, confusables_internal.key_sql(p, form) key) k
$$;
COMMENT ON FUNCTION confusables_internal.judged_rows_sql IS 'a query for names with their keys and their faults';

CREATE FUNCTION confusables_internal.offenders_sql(p confusables_internal.protection, with_clashes boolean)
  RETURNS text LANGUAGE sql STABLE AS $$
  SELECT format('(%s) judged WHERE NOT exempt AND (refusal IS NOT NULL%s)',
    confusables_internal.judged_rows_sql(p, with_clashes, true, true), CASE WHEN with_clashes THEN ' OR clashes' END)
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

CREATE TYPE confusables_internal.clash_group AS (names text[], forms text[], scope_values text[], exempt boolean);
COMMENT ON TYPE confusables_internal.clash_group IS 'names that look alike, and the forms in which they do';

CREATE FUNCTION confusables_internal.clash_groups(p confusables_internal.protection)
  RETURNS SETOF confusables_internal.clash_group
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp SET jit = off AS $$
DECLARE
  scope text := (SELECT string_agg(format('scope_%s, ', n), '') FROM generate_subscripts(p.scope, 1) n);
  query text := format($sql$
    WITH linked AS MATERIALIZED (
      SELECT n, name, scope_values, exempt, ARRAY[%s] AS links
      FROM (
        SELECT (row_number() OVER ())::integer AS n, * FROM (%s) judged
        WHERE array_position(scope_values, NULL) IS NULL) numbered)
    SELECT ROW(array_agg(name ORDER BY name), array_remove(ARRAY[%s], NULL), min(scope_values), bool_and(exempt))
    FROM linked JOIN unnest((SELECT confusables_internal.group_leaders(array_agg(links ORDER BY n)) FROM linked))
      WITH ORDINALITY grouped (leader, n) USING (n)
    GROUP BY leader HAVING count(*) > 1 ORDER BY count(*) DESC, min(name), min(scope_values)$sql$,
    (SELECT string_agg(format(
      'CASE WHEN count(*) OVER (PARTITION BY %1$skey_%2$s) > 1 THEN min(n) OVER (PARTITION BY %1$skey_%2$s) ELSE 0 END',
      scope, form), ', ') FROM unnest(p.forms) form),
    confusables_internal.judged_rows_sql(p, true, false),
    (SELECT string_agg(format('CASE WHEN bool_or(links[%s] > 0) THEN %L END', n, form), ', ')
      FROM unnest(p.forms) WITH ORDINALITY given (form, n)));
BEGIN
  RETURN QUERY SELECT found_group.*
    FROM confusables_internal.read_rows(p.tbl, query) printed,
      CAST(printed AS confusables_internal.clash_group) found_group;
END
$$;
COMMENT ON FUNCTION confusables_internal.clash_groups IS 'the groups of names that clash, directly or through others';

CREATE FUNCTION confusables_internal.audit(p confusables_internal.protection)
  RETURNS SETOF confusables_internal.clash_group
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on
  SET quote_all_identifiers = off AS $$
BEGIN
  IF p.policy IS NULL THEN
    p.decodes := EXISTS (
      SELECT FROM confusables_internal.name_checks(p.tbl) WHERE col = p.col
        AND confusables_internal.decodes_domains(policy));
  END IF;
  RETURN QUERY SELECT * FROM confusables_internal.clash_groups(p);
END
$$;
COMMENT ON FUNCTION confusables_internal.audit IS 'the same, under the column''s own policy unless one is given';

CREATE FUNCTION confusables_internal.violations(p confusables_internal.protection)
  RETURNS TABLE (name text, message text)
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  RETURN QUERY SELECT fields[1], fields[2]
    FROM confusables_internal.read_rows(p.tbl, format(
      'SELECT ARRAY[name, refusal COLLATE "C"] FROM (%s) judged WHERE refusal IS NOT NULL ORDER BY name',
      confusables_internal.judged_rows_sql(p, false, true))) printed, CAST(printed AS text[]) fields;
END
$$;
COMMENT ON FUNCTION confusables_internal.violations IS 'the names that break the policy or are like a reserved one';

-- sql/audits/40_commands.sql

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

-- sql/namespaces/1_stored/10_types.sql

-- The values that the functions of a namespace pass around.

-- `id` is the row's primary key as text, or null if that identifies nobody. A null name holds nothing.
CREATE TYPE confusables_internal.named_row AS (name text, scope text[], id text);
COMMENT ON TYPE confusables_internal.named_row IS 'a row of an attached table, as a namespace sees it';

-- The `old_` fields are the row as it was, if it gives a name up for this one. `was` is the name under which it may
-- come back, if this transaction has given that up: the name itself, or the old one when only the case changes.
CREATE TYPE confusables_internal.name_request AS (
  source integer, name text, scope text[], row_id text, was text, old_name text, old_scope text[], old_id text);
COMMENT ON TYPE confusables_internal.name_request IS 'a row that wants a name';

-- `name` is the one in the way, if any; `source` and `until` say who has it, and when its hold ends. An imitation may
-- be only for review, or be allowed by a word. The verdict leaves `outcome` to with_outcomes.
CREATE TYPE confusables_internal.objection AS (
  code text, message text, name text, source integer, until timestamptz, "position" integer, code_point text,
  likeness @extschema@.likeness, note text, is_for_review boolean, is_allowed boolean, outcome text, entry uuid);
COMMENT ON TYPE confusables_internal.objection IS 'one thing that the rules have against a name';

CREATE TYPE confusables_internal.guard AS (
  name text, reach @extschema@.likeness, review @extschema@.likeness, as_word boolean, scope text[], note text,
  except_table regclass, except_key text[], id uuid);
COMMENT ON TYPE confusables_internal.guard IS 'a row of the table guarded, in any layout';

CREATE TYPE confusables_internal.former_name AS (
  name text,
  source integer,
  "row" text,           -- its row's id; null if no key identifies that, 'many' for several, and 'none' for nobody
  at timestamptz,
  until timestamptz,
  transaction text,     -- the one that gave it up, and may put it back
  displaced boolean,    -- a newcomer has taken the key
  n integer,            -- the number of rows; for a negative one, see given_up_early
  overridden boolean,   -- all who have it got in flagged, so the row may still come back
  was_flagged boolean,  -- its row was in the queue for a clash, so this hold does not outrank others
  flags jsonb,          -- its row's entries in the queue, until the commit
  moved boolean);       -- its row took the name to another scope, with whatever rules it breaks
COMMENT ON TYPE confusables_internal.former_name IS 'a name that was given up';

-- `place` is null for a key that the table does not have, and `holders` for a crowded one that was left unread.
CREATE TYPE confusables_internal.key_row AS (
  key text, scope text[], generation integer, holders jsonb, former confusables_internal.former_name[], place tid);
COMMENT ON TYPE confusables_internal.key_row IS 'a row of the key table';

CREATE TYPE confusables_internal.name_batch AS (names text[], scopes text[], counts integer[]);
COMMENT ON TYPE confusables_internal.name_batch IS 'names, each with its scope as text and a change of its count';

-- `n` is the number of rows that would have to be excused.
CREATE TYPE confusables_internal.conflict AS (problem text, names text[], detail text, n integer);
COMMENT ON TYPE confusables_internal.conflict IS
  'names that stand in the way of attaching a table or changing the rules';

-- sql/namespaces/1_stored/15_sandbox.sql

-- Runs a query as another role, so that an administrator never runs an owner's code with its own rights.
--
-- The extension has a native way. Plain SQL has only one that is safe: SET ROLE can be undone, and a SECURITY DEFINER
-- function can leave traps in the session, but an index is built as its table's owner in a sandbox that allows neither.
-- So the query goes into a temporary table, the queue, and rebuilding the index of a second one, the sandbox, runs it.

CREATE FUNCTION confusables_internal.run_here(statement text, path text) RETURNS SETOF text
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  PERFORM set_config('search_path', path, true);
  RETURN QUERY EXECUTE statement;
END
$$;
COMMENT ON FUNCTION confusables_internal.run_here IS 'runs a query for text under a search path';

CREATE FUNCTION confusables_internal.run_queued_query(queue text) RETURNS boolean
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  EXECUTE format($sql$
    INSERT INTO pg_temp.%1$I (answer, n)
    SELECT a.* FROM pg_temp.%1$I q, confusables_internal.run_here(q.statement, q.path) WITH ORDINALITY a$sql$, queue);
  RETURN true;
END
$$;
COMMENT ON FUNCTION confusables_internal.run_queued_query IS 'answers the query in a queue';

CREATE FUNCTION confusables_internal.run_queued_query_in_index(queue text) RETURNS boolean
  LANGUAGE plpgsql IMMUTABLE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  is_done boolean;
BEGIN
  EXECUTE 'SELECT confusables_internal.run_queued_query($1)' INTO is_done USING queue;
  RETURN is_done;
END
$$;
COMMENT ON FUNCTION confusables_internal.run_queued_query_in_index IS 'run_queued_query, as an index may call it';

CREATE PROCEDURE confusables_internal.create_sandbox_tables(owner regrole, queue text, sandbox text)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  EXECUTE format($sql$
    CREATE TEMPORARY TABLE %2$I (statement text, path text, answer text, n bigint) ON COMMIT DROP;
    GRANT SELECT, INSERT ON pg_temp.%2$I TO %1$s;
    CREATE TEMPORARY TABLE %3$I ON COMMIT DROP AS SELECT %2$L::text AS queue;
    ALTER TABLE pg_temp.%3$I OWNER TO %1$s;
    CREATE INDEX ON pg_temp.%3$I (confusables_internal.run_queued_query_in_index(queue))$sql$, owner, queue, sandbox);
EXCEPTION WHEN insufficient_privilege OR read_only_sql_transaction THEN
  RAISE USING ERRCODE = SQLSTATE, MESSAGE = format('cannot act as role %s: %s', owner, SQLERRM),
    DETAIL = 'That takes a transaction that may write, TEMP on the database for both roles, and SET on that role.',
    HINT = format('Or make the call as %s.', owner);
END
$$;
COMMENT ON PROCEDURE confusables_internal.create_sandbox_tables IS
  'creates the two tables by which the caller acts as a role';

-- The tables serve a whole transaction, since new ones for each query would pile up locks.
CREATE FUNCTION confusables_internal.run_by_index(owner regrole, statement text, path text) RETURNS SETOF text
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  caller regrole := quote_ident(current_user)::regrole;
  queue text := format('confusables_queue_%s_%s', caller::oid, owner::oid);
  sandbox text := queue || '_sandbox';
BEGIN
  IF to_regclass('pg_temp.' || queue) IS NULL THEN
    CALL confusables_internal.create_sandbox_tables(owner, queue, sandbox);
  END IF;
  IF (confusables_internal.owner_of(to_regclass('pg_temp.' || queue)),
    confusables_internal.owner_of(to_regclass('pg_temp.' || sandbox)))
    IS DISTINCT FROM (caller, owner)
  THEN
    RAISE duplicate_table USING MESSAGE = format('the temporary table %s is not of pg_confusables', queue);
  END IF;
  EXECUTE format('INSERT INTO pg_temp.%I VALUES ($1, $2)', queue) USING statement, path;
  EXECUTE format('REINDEX TABLE pg_temp.%I', sandbox);
  -- The concatenation copies a long answer, which would otherwise point into the table.
  RETURN QUERY EXECUTE format($sql$SELECT answer || '' FROM pg_temp.%I WHERE n > 0 ORDER BY n$sql$, queue);
  EXECUTE format('TRUNCATE pg_temp.%I', queue);
END
$$;
COMMENT ON FUNCTION confusables_internal.run_by_index IS 'runs a query as another role, without native code';

CREATE FUNCTION confusables_internal.act_as(owner regrole, statement text, path text DEFAULT 'pg_catalog, pg_temp')
  RETURNS SETOF text LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  -- The extension has a quicker way, which also works on a standby.
  native regproc := to_regprocedure('confusables_internal.as_owner(oid, text, text)');
BEGIN
  IF pg_get_userbyid(owner) = current_user THEN
    RETURN QUERY SELECT * FROM confusables_internal.run_here(statement, path);
  ELSIF native IS NOT NULL THEN
    RETURN QUERY EXECUTE format('SELECT * FROM %s($1, $2, $3)', native) USING owner::oid, statement, path;
  ELSE
    RETURN QUERY SELECT * FROM confusables_internal.run_by_index(owner, statement, path);
  END IF;
END
$$;
COMMENT ON FUNCTION confusables_internal.act_as IS 'runs a query for text with no more rights than a role has';

CREATE FUNCTION confusables_internal.as_table_owner(tbl regclass, query text) RETURNS SETOF text
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on SET array_nulls = on
  SET extra_float_digits = 1 SET bytea_output = hex SET jit = off AS $$
DECLARE
  owner regrole := confusables_internal.owner_of(tbl);
  is_forced boolean;
BEGIN
  CALL confusables_internal.require_owner(tbl);
  is_forced := (SELECT relforcerowsecurity FROM pg_class WHERE oid = tbl)
    AND (SELECT confusables_internal.act_as(
      owner, format('SELECT row_security_active(%s::oid)::text', tbl::oid)))::boolean;
  IF is_forced THEN
    EXECUTE format('ALTER TABLE %s NO FORCE ROW LEVEL SECURITY', tbl);
  END IF;
  RETURN QUERY SELECT * FROM confusables_internal.act_as(owner, query);
  IF is_forced THEN
    EXECUTE format('ALTER TABLE %s FORCE ROW LEVEL SECURITY', tbl);
  END IF;
END
$$;
COMMENT ON FUNCTION confusables_internal.as_table_owner IS
  'runs a query as a table''s owner, over all rows; under forced row-level security that locks the table';

-- sql/namespaces/1_stored/20_inside.sql

-- Finds namespaces, and calls functions inside them.
--
-- A function whose first argument is `ns anyelement` works inside one namespace: it runs as the namespace's owner, with
-- that schema on the search path, and is given NULL::settings. That type makes PL/pgSQL keep a copy of the function,
-- with its plans, for each namespace. An argument `s` is a row of the settings, and `rules` an array of them.
--
-- To keep such a row, declare `s ALIAS FOR ns`. A variable of the type `record` would pass as one type in all
-- namespaces, and the function that gets it would be planned again, and leak memory, at each change of namespace. For
-- the same reason, a PL/pgSQL function that is called inside and takes no such argument fixes its own search path.
--
-- These functions qualify the types that they declare, since their first caller in a session, who may be anyone,
-- decides what those mean.

-- Whoever may create tables in a schema cannot make it pass for a namespace: the settings must be its owner's.
CREATE FUNCTION confusables_internal.is_namespace(schema oid) RETURNS boolean
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  settings oid := (
    SELECT oid FROM pg_class WHERE (relname, relnamespace) = ('settings', schema) AND relpersistence <> 't'
      AND relowner = (SELECT nspowner FROM pg_namespace WHERE oid = schema));
BEGIN
  RETURN 'confusables_namespace' = ANY (ARRAY(SELECT conname FROM pg_constraint WHERE conrelid = settings));
END
$$;
COMMENT ON FUNCTION confusables_internal.is_namespace IS 'whether a schema is a namespace';

CREATE FUNCTION confusables_internal.namespace_schemas() RETURNS SETOF oid
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  RETURN QUERY SELECT relnamespace FROM pg_class
  WHERE relname = 'settings' AND confusables_internal.is_namespace(relnamespace);
END
$$;
COMMENT ON FUNCTION confusables_internal.namespace_schemas IS 'the schemas that are namespaces';

CREATE FUNCTION confusables_internal.namespace_owner(namespace name) RETURNS regrole
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  owner regrole := (
    SELECT nspowner FROM pg_namespace WHERE nspname = namespace AND confusables_internal.is_namespace(oid));
BEGIN
  IF namespace IS NULL THEN
    RAISE null_value_not_allowed USING MESSAGE = 'the namespace must not be null';
  ELSIF owner IS NULL THEN
    RAISE undefined_object USING
      MESSAGE = format('namespace %I does not exist', namespace), HINT = 'Call confusables_create_namespace first.';
  ELSIF NOT pg_has_role(owner, 'USAGE') THEN
    RAISE insufficient_privilege USING MESSAGE = format('must be owner of namespace %I', namespace);
  END IF;
  RETURN owner;
END
$$;
COMMENT ON FUNCTION confusables_internal.namespace_owner IS 'a namespace''s owner; an error unless the caller is it';

CREATE FUNCTION confusables_internal.namespace_path(namespace name) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT format('pg_catalog, %I, pg_temp', namespace)
$$;
COMMENT ON FUNCTION confusables_internal.namespace_path IS 'the search path inside a namespace';

CREATE FUNCTION confusables_internal.this_namespace() RETURNS name
  LANGUAGE sql STABLE
  RETURN (current_schemas(false))[2];
COMMENT ON FUNCTION confusables_internal.this_namespace IS 'the namespace that a function works inside';

-- A connection keeps each copy of a function, and every later DDL statement walks through all their plans. So calls
-- that come once in a while share one copy for all namespaces, by passing this type, and are planned again in each.
CREATE TYPE confusables_internal.any_settings AS (
  layout integer, generation integer, stage text, revision integer, attaching integer[], has_leftovers boolean,
  version @extschema@.uts39_version, forms @extschema@.skeleton_form[], policy @extschema@.identifier_policy,
  tailoring @extschema@.skeleton_tailoring, decodes_domains boolean, hold interval, watched text[]);
COMMENT ON TYPE confusables_internal.any_settings IS 'the columns of the settings in the newest layout';

CREATE FUNCTION confusables_internal.settings_type(namespace name) RETURNS text
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  shared CONSTANT text := 'confusables_internal.any_settings';
BEGIN
  RETURN (
    SELECT CASE count(DISTINCT coalesce(columns, '{}')) WHEN 1 THEN shared ELSE 'settings' END
    FROM unnest(ARRAY[to_regclass(format('%I.settings', namespace)), to_regclass(shared)]) tbl, LATERAL (
      SELECT array_agg(concat(attname, ' ', atttypid) ORDER BY attnum) FROM pg_attribute
      WHERE attrelid = tbl AND attnum > 0) listed (columns));
END
$$;
COMMENT ON FUNCTION confusables_internal.settings_type IS 'that type if it fits a namespace, and else its own';

-- A role can only be changed around a whole statement, so the call is written out, and values travel as text.
CREATE FUNCTION confusables_internal.inside(namespace name, function regproc, arguments text[] DEFAULT '{}')
  RETURNS SETOF text LANGUAGE sql
  SET search_path = pg_catalog, pg_temp SET jit = off SET IntervalStyle = postgres SET array_nulls = on AS $$
  SELECT confusables_internal.act_as(
    confusables_internal.namespace_owner(namespace),
    format('SELECT %s(NULL::%s%s)::text', function, confusables_internal.settings_type(namespace),
      (SELECT string_agg(', ' || quote_nullable(argument), '') FROM unnest(arguments) argument)),
    confusables_internal.namespace_path(namespace))
$$;
COMMENT ON FUNCTION confusables_internal.inside IS 'calls a function inside a namespace, as its owner';

CREATE FUNCTION confusables_internal.inside_step(namespace name, function regproc, arguments text[] DEFAULT '{}')
  RETURNS text LANGUAGE sql STABLE SET search_path = pg_catalog, pg_temp AS $$
  SELECT format('SELECT confusables_internal.inside(%L, %L%s)', namespace, function,
    (SELECT ', ARRAY[' || string_agg(quote_nullable(argument), ', ') || ']' FROM unnest(arguments) argument))
$$;
COMMENT ON FUNCTION confusables_internal.inside_step IS 'the statement that calls a function inside a namespace';

CREATE PROCEDURE confusables_internal.set_function_owner(function text, owner regrole)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  grantee oid;
BEGIN
  EXECUTE format('ALTER FUNCTION %s OWNER TO %s', function, owner);
  -- Default privileges were not meant for it.
  FOR grantee IN
    SELECT 0 UNION SELECT a.grantee FROM pg_proc, aclexplode(proacl) a
    WHERE oid = function::regproc AND a.grantee <> owner
  LOOP
    EXECUTE format('REVOKE ALL ON FUNCTION %s FROM %s', function, confusables_internal.grantee_sql(grantee));
  END LOOP;
END
$$;
COMMENT ON PROCEDURE confusables_internal.set_function_owner IS 'gives a new function to a role, and to nobody else';

-- Without these settings the planner would scan a table of a few hundred reserved names, which takes five times as
-- long as its index. Checking the body would compile it, and the connection would keep that.
CREATE PROCEDURE confusables_internal.create_entry_point(
  namespace name, function name, parameters text, result text, body text, comment text)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET check_function_bodies = off AS $$
DECLARE
  signature text := format('%I.%I', namespace, function);
BEGIN
  EXECUTE format(
    'CREATE FUNCTION %s(%s) RETURNS %s LANGUAGE plpgsql SECURITY DEFINER SET search_path = %s '
      'SET enable_seqscan = off SET jit = off AS %L',
    signature, parameters, result, confusables_internal.namespace_path(namespace), format('BEGIN %s; END', body));
  EXECUTE format('COMMENT ON FUNCTION %s IS %L', signature, comment);
  CALL confusables_internal.set_function_owner(signature, confusables_internal.namespace_owner(namespace));
END
$$;
COMMENT ON PROCEDURE confusables_internal.create_entry_point IS
  'creates a function by which other roles get inside a namespace';

CREATE FUNCTION confusables_internal.calling_role() RETURNS name
  LANGUAGE sql STABLE
  RETURN coalesce(nullif(current_setting('role'), 'none'), session_user);
COMMENT ON FUNCTION confusables_internal.calling_role IS
  'the role that the client acts as; no SECURITY DEFINER function changes it';

-- GRANT EXECUTE ON ALL FUNCTIONS is a habit, and not a decision to let a role read or free everyone's names. It shows
-- in reserved_changed, which nobody would grant on purpose.
CREATE FUNCTION confusables_internal.refuse_blanket_grant_in(namespace name) RETURNS boolean
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  caller name := confusables_internal.calling_role();
BEGIN
  IF NOT pg_has_role(caller, current_user, 'USAGE')
    AND has_function_privilege(caller, to_regproc(format('%I.reserved_changed', namespace)), 'EXECUTE')
  THEN
    RAISE insufficient_privilege USING
      MESSAGE = format('a grant on all functions of namespace %I does not allow this call', namespace),
      HINT = format('Have its owner call %s, and then grant functions by name.',
        confusables_internal.repair_call(namespace));
  END IF;
  RETURN true;
END
$$;
COMMENT ON FUNCTION confusables_internal.refuse_blanket_grant_in IS
  'stops a caller who may only be here by a grant on all functions';

CREATE FUNCTION confusables_internal.refuse_blanket_grant() RETURNS boolean
  LANGUAGE sql STABLE
  RETURN confusables_internal.refuse_blanket_grant_in(confusables_internal.this_namespace());
COMMENT ON FUNCTION confusables_internal.refuse_blanket_grant IS 'the same, inside a namespace';

CREATE FUNCTION confusables_internal.is_meant_call() RETURNS boolean
  LANGUAGE sql STABLE
  RETURN pg_trigger_depth() > 0 OR confusables_internal.refuse_blanket_grant();
COMMENT ON FUNCTION confusables_internal.is_meant_call IS 'the same, for what a trigger calls whoever writes';

-- sql/namespaces/1_stored/25_tables.sql

-- The tables of a namespace.
--
-- A source is where a name comes from: 0 is `claim`, and any other number an attachment. A generation is the number of
-- the rules under which a key was made. A layout is the number of the set of tables that a release creates: 0.2.0 made
-- layout 1, 0.3.0 layout 2, and 0.4.0 layout 3. Writes work under every layout, and a repair brings the newest.

CREATE FUNCTION confusables_internal.newest_layout() RETURNS integer
  LANGUAGE sql IMMUTABLE PARALLEL SAFE
  RETURN 3;
COMMENT ON FUNCTION confusables_internal.newest_layout IS 'the number of the set of tables that this release creates';

-- A released table keeps its columns. Only we write the private ones. Each column has one line, as table_parts expects.
CREATE FUNCTION confusables_internal.namespace_tables()
  RETURNS TABLE (name name, layout integer, is_private boolean, definition text, comment text)
  LANGUAGE sql STABLE ROWS 11 AS $$
  VALUES
  ('settings'::name, 1, true, $table$
    -- One row has the rules in force. While a plan brings in new keys, a second has the coming rules. The defaults of
    -- the columns repeat the rules in force, for a schema that is loaded without its data.
    CREATE TABLE {{namespace}}.settings (
      layout integer NOT NULL,
      generation integer,
      stage text NOT NULL DEFAULT 'in force',        -- or 'coming', and 'ready' once every name has the new keys
      revision integer NOT NULL,                     -- counts changes, so that a plan notices another's
      attaching integer[] NOT NULL DEFAULT '{}',     -- the sources whose old rows are not yet counted
      has_leftovers boolean NOT NULL DEFAULT false,  -- keys of an earlier generation are still to be deleted
      version {{home}}.uts39_version NOT NULL,
      forms {{home}}.skeleton_form[] NOT NULL,
      policy {{home}}.identifier_policy,
      tailoring {{home}}.skeleton_tailoring,
      decodes_domains boolean NOT NULL,              -- under the policies email and domain
      hold interval NOT NULL,
      watched text[] NOT NULL DEFAULT '{}',          -- since layout 3: the rules that flag instead of refusing
      CONSTRAINT confusables_namespace PRIMARY KEY (generation)
    )$table$, 'the rules; change them with confusables_alter_namespace'),

  ('keys', 1, true, $table$
    -- A name has a key in each form. The unique index settles every race.
    CREATE TABLE {{namespace}}.keys (
      key text COLLATE "C",      -- such as 18.0:visual:lernon
      scope text[] COLLATE "C",  -- the values of the row's scope columns
      generation integer,
      holders jsonb NOT NULL,    -- how many rows of each source have each name: {"1:lemon": 1}
      former jsonb,              -- the names that were given up, each a former_name
      PRIMARY KEY (key, scope, generation)
    )$table$, 'the keys of the names that are taken or held; not for writing'),

  ('reserved', 1, false, $table$
    CREATE TABLE {{namespace}}.reserved (
      name text COLLATE "C",
      PRIMARY KEY (name)
    )$table$, 'names that nobody new may take or imitate'),

  ('reserved_keys', 1, true, $table$
    -- Triggers on reserved keep it.
    CREATE TABLE {{namespace}}.reserved_keys (
      key text COLLATE "C",  -- one of reserved_keys_of(name)
      generation integer,
      name text COLLATE "C",
      PRIMARY KEY (key, generation, name)
    )$table$, 'the keys of the reserved names; not for writing'),

  ('permitted', 1, false, $table$
    CREATE TABLE {{namespace}}.permitted (
      name text COLLATE "C",
      scope text[] COLLATE "C",  -- null for any
      note text,
      PRIMARY KEY (name)
    )$table$, 'the next row with one of these names gets in, in this scope or else in any'),

  ('guarded', 2, false, $table$
    CREATE TABLE {{namespace}}.guarded (
      name text COLLATE "C" NOT NULL,
      reach {{home}}.likeness NOT NULL DEFAULT 'padded',  -- the furthest likeness to refuse
      scope text[] COLLATE "C",                           -- null for every scope
      note text,
      except_table regclass,                              -- with except_key, the one row that it does not bind
      except_key text[] COLLATE "C",
      id uuid DEFAULT gen_random_uuid(),
      review {{home}}.likeness,                           -- since layout 3: the furthest likeness to flag
      as_word boolean NOT NULL DEFAULT false,             -- since layout 3: also refuses it as a word of a name
      PRIMARY KEY (id),
      UNIQUE NULLS NOT DISTINCT (name, scope, except_table, except_key)
    )$table$, 'names that no new one may imitate within their reach, in their scope or else in any'),

  ('guarded_keys', 2, true, $table$
    -- Triggers on guarded keep it.
    CREATE TABLE {{namespace}}.guarded_keys (
      hook text COLLATE "C",  -- one of hooks_of(the entry)
      generation integer,
      entry uuid,             -- guarded.id
      PRIMARY KEY (hook, generation, entry)
    )$table$, 'the index of the guarded names; not for writing'),

  ('waivers', 2, true, $table$
    CREATE TABLE {{namespace}}.waivers (
      transaction text COLLATE "C",  -- its this_transaction(); a later call of waive deletes the row
      PRIMARY KEY (transaction)
    )$table$, 'the transactions that have called waive; not for writing'),

  ('untidy_keys', 2, true, $table$
    -- A deferred trigger deletes each row at the commit, and erases what its key remembered for that transaction alone.
    CREATE TABLE {{namespace}}.untidy_keys (
      id uuid DEFAULT gen_random_uuid(),
      key text NOT NULL,
      scope text[] NOT NULL,
      generation integer NOT NULL,
      note jsonb,  -- since layout 3: if not null, the row is a note of that transaction, and `key` its note_key
      PRIMARY KEY (id)
    )$table$, 'the keys to tidy when this transaction commits; not for writing'),

  ('allowed', 3, false, $table$
    -- An index could not compute the spelling: a restore builds it before the owner may use the portable edition.
    CREATE TABLE {{namespace}}.allowed (
      word text COLLATE "C" NOT NULL CHECK (length(word) >= 1 AND length(word) <= 100),
      scope text[] COLLATE "C",  -- null for every scope
      note text,
      id uuid DEFAULT gen_random_uuid(),
      spelling text COLLATE "C" GENERATED ALWAYS AS (confusables_internal.folded_spelling(word)) STORED,
      PRIMARY KEY (id),
      UNIQUE NULLS NOT DISTINCT (word, scope)
    )$table$, 'honest words that merely resemble a guarded name'),

  ('flagged', 3, false, $table$
    CREATE TABLE {{namespace}}.flagged (
      name text COLLATE "C" NOT NULL,
      scope text[] COLLATE "C" NOT NULL,
      table_name regclass,         -- null for a claimed name
      column_name name,
      row_key text[] COLLATE "C",  -- null where no primary key identifies the row
      code text NOT NULL,
      other text COLLATE "C",      -- the name that it resembles
      likeness {{home}}.likeness,  -- for the code guarded
      flagged_at timestamptz NOT NULL DEFAULT now(),
      id uuid DEFAULT gen_random_uuid(),
      PRIMARY KEY (id)
    )$table$, 'the reasons why names that got in deserve a look; deleting one dismisses it')
$$;
COMMENT ON FUNCTION confusables_internal.namespace_tables IS 'each table, with the layout that brought it';

-- They only make look-ups quick. A flagged name can be too long for an index, so that one has hashes.
CREATE FUNCTION confusables_internal.namespace_indexes() RETURNS TABLE (name name, definition text)
  LANGUAGE sql STABLE ROWS 4 AS $$
  VALUES
    ('untidy_keys_by_key'::name, 'untidy_keys (key) WHERE note IS NOT NULL'),
    ('allowed_by_spelling', 'allowed (left(spelling, 5), (scope[:]))'),
    ('flagged_by_row', 'flagged (hashtext(name), hash_array(scope), hash_array(row_key))'),
    ('flagged_by_time', 'flagged (flagged_at)')
$$;
COMMENT ON FUNCTION confusables_internal.namespace_indexes IS
  'the indexes of the newest layout that are no constraints';

CREATE FUNCTION confusables_internal.table_parts(definition text) RETURNS TABLE (col name, part text, since integer)
  LANGUAGE sql IMMUTABLE ROWS 6 AS $$
  SELECT substring(part FROM '^[a-z_]+')::name, part, coalesce(substring(line FROM 'since layout ([0-9]+)')::integer, 1)
  FROM string_to_table(definition COLLATE "C", chr(10)) line, btrim(split_part(line, '--', 1), ' ,') part
  WHERE starts_with(line, repeat(' ', 6))
$$;
COMMENT ON FUNCTION confusables_internal.table_parts IS
  'the columns and constraints of such a definition, with the layout that added them; `col` is null for a constraint';

-- This needs no right on the table.
CREATE FUNCTION confusables_internal.printed_default(namespace name, setting name) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT pg_get_expr(adbin, 0)
  FROM confusables_internal.relation_in(namespace, 'settings') c
  JOIN pg_attribute ON (attrelid, attname) = (c.oid, setting) JOIN pg_attrdef ON (adrelid, adnum) = (c.oid, attnum)
$$;
COMMENT ON FUNCTION confusables_internal.printed_default IS 'a setting in force, as its column''s default repeats it';

CREATE FUNCTION confusables_internal.layout_of(namespace name) RETURNS integer
  LANGUAGE sql STABLE AS $$
  SELECT substring(confusables_internal.printed_default(namespace, 'layout') FROM '^[0-9]{1,9}$')::integer
$$;
COMMENT ON FUNCTION confusables_internal.layout_of IS 'the layout of a namespace''s tables';

CREATE FUNCTION confusables_internal.watched_rules(namespace name) RETURNS text[]
  LANGUAGE sql STABLE AS $$
  SELECT coalesce(string_to_array(substring(confusables_internal.printed_default(namespace, 'watched')
    FROM '[{]([a-z,]*)[}]'), ','), '{}')
$$;
COMMENT ON FUNCTION confusables_internal.watched_rules IS
  'the rules of a namespace that flag instead of refusing, for any role';

-- sql/namespaces/1_stored/27_table_faults.sql

-- What it takes for the tables of a namespace to be in shape.

CREATE FUNCTION confusables_internal.table_faults(namespace name)
  RETURNS TABLE (problem text, tbl regclass, detail text, repair_sql text)
  LANGUAGE sql STABLE ROWS 1 AS $$
  WITH wanted AS (
    SELECT t.*, format('%I.%I', namespace, t.name) AS shown, c.oid, relpersistence, relforcerowsecurity,
      present_layout
    FROM coalesce(confusables_internal.layout_of(namespace), 1) present_layout
    CROSS JOIN confusables_internal.namespace_tables() t JOIN pg_namespace n ON nspname = namespace
    LEFT JOIN pg_class c ON (relnamespace, relname, relkind) = (n.oid, t.name, 'r')
    WHERE t.layout <= present_layout),
  present AS (
    SELECT wanted.*, part, col, attnum, atttypid, attcollation
    FROM wanted CROSS JOIN confusables_internal.table_parts(definition)
    LEFT JOIN pg_attribute ON (attrelid, attname) = (oid, col)
    WHERE oid IS NOT NULL AND col IS NOT NULL AND since <= present_layout)
  SELECT 'lost_column', oid::regclass, format('%s has lost its column %s', shown, col), NULL
  FROM present WHERE attnum IS NULL
  UNION ALL
  SELECT 'lost_table', NULL, format('%s is missing', shown), NULL FROM wanted WHERE oid IS NULL
  UNION ALL
  SELECT 'altered_table', oid, format('column %s of %s has lost its collation', col, shown),
    format('ALTER TABLE %s ALTER %I TYPE %s COLLATE "C"', shown, col, atttypid::regtype)
  FROM present WHERE strpos(part, 'COLLATE') > 0 AND attcollation <> '"C"'::regcollation
    -- No answer depends on this one, and PostgreSQL cannot alter a column from which another is generated.
    AND (name, col) <> ('allowed', 'word')
  UNION ALL
  SELECT 'altered_table', oid, shown || ' ' || fault, format('ALTER TABLE %s %s', shown, change)
  FROM wanted, LATERAL (VALUES
    (NOT EXISTS (SELECT FROM pg_index WHERE indrelid = oid AND indisprimary), 'has lost its primary key',
      'ADD ' || (SELECT part FROM confusables_internal.table_parts(definition) WHERE strpos(part, 'PRIMARY KEY') > 0)),
    (relpersistence <> 'p', 'would be emptied by a crash', 'SET LOGGED'),
    (relforcerowsecurity, 'may hide rows from its owner', 'NO FORCE ROW LEVEL SECURITY')) f (holds, fault, change)
  WHERE oid IS NOT NULL AND holds
$$;
COMMENT ON FUNCTION confusables_internal.table_faults IS
  'how the tables of a namespace differ from what they were made as';

CREATE FUNCTION confusables_internal.recreate_advice(namespace name) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT format('restore it from a dump, or call confusables_drop_namespace(%L) and create it again', namespace)
$$;
COMMENT ON FUNCTION confusables_internal.recreate_advice IS 'the remedy for a namespace that has lost a column';

CREATE FUNCTION confusables_internal.repair_call(namespace name) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT format('confusables_verify(%L, repair => true)', namespace)
$$;
COMMENT ON FUNCTION confusables_internal.repair_call IS 'the remedy for most faults';

CREATE PROCEDURE confusables_internal.require_tables(namespace name)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  fault record;
BEGIN
  SELECT * INTO fault FROM confusables_internal.table_faults(namespace)
  WHERE problem <> 'altered_table' ORDER BY problem;
  IF FOUND THEN
    RAISE object_not_in_prerequisite_state USING
      MESSAGE = format('namespace %I is damaged: %s', namespace, fault.detail),
      HINT = CASE fault.problem WHEN 'lost_table' THEN format('Call %s.', confusables_internal.repair_call(namespace))
        ELSE format('Dropping the extension does that; %s.', confusables_internal.recreate_advice(namespace)) END;
  END IF;
END
$$;
COMMENT ON PROCEDURE confusables_internal.require_tables IS 'refuses a namespace that lacks a table or a column';

-- sql/namespaces/1_stored/30_settings.sql

-- The settings of a namespace. One row holds the rules in force. While the keys are being replaced, a second row holds
-- the coming rules, and writers keep the keys of both generations.

CREATE FUNCTION confusables_internal.keeps_snapshot() RETURNS boolean
  LANGUAGE sql STABLE
  RETURN current_setting('transaction_isolation') IN ('repeatable read', 'serializable');
COMMENT ON FUNCTION confusables_internal.keeps_snapshot IS
  'whether this transaction is blind to what others commit meanwhile';

-- A schema that was loaded without its data has no settings, but their defaults say the same. Only writers store them.
CREATE FUNCTION confusables_internal.default_rules(ns anyelement) RETURNS anyelement
  LANGUAGE plpgsql STABLE AS $$
DECLARE
  defaults pg_catalog.jsonb;
BEGIN
  EXECUTE (
    SELECT format(
      'SELECT jsonb_build_object(%s)', string_agg(format('%L, %s', attname, pg_get_expr(adbin, adrelid)), ', '))
    FROM pg_attrdef JOIN pg_attribute ON (attrelid, attnum) = (adrelid, adnum) WHERE adrelid = to_regclass('settings'))
  INTO defaults;
  RETURN jsonb_populate_record(ns, defaults);
END
$$;
COMMENT ON FUNCTION confusables_internal.default_rules IS 'the defaults of the settings, as a row';

CREATE FUNCTION confusables_internal.namespace_rules(ns anyelement, will_write boolean DEFAULT false) RETURNS anyarray
  LANGUAGE plpgsql AS $$
DECLARE
  rules ALIAS FOR $0;
BEGIN
  SELECT ARRAY(SELECT s FROM settings s ORDER BY s.generation) INTO rules;
  IF cardinality(rules) = 0 AND will_write THEN
    INSERT INTO settings DEFAULT VALUES ON CONFLICT DO NOTHING;
    RETURN confusables_internal.namespace_rules(ns);
  ELSIF cardinality(rules) = 0 THEN
    rules := ARRAY[confusables_internal.default_rules(ns)];
  END IF;
  IF (rules[1]).layout > confusables_internal.newest_layout() THEN
    RAISE feature_not_supported USING MESSAGE = 'this namespace was made by a later release of pg_confusables';
  END IF;
  RETURN rules;
END
$$;
COMMENT ON FUNCTION confusables_internal.namespace_rules IS 'the rules in force, and then the coming ones if any';

-- A row's xmax tells whether a transaction that this snapshot cannot see has touched it. Inserting it again then
-- finds out, without leaving a lock, whether that was a change: it fails if the row was updated, and succeeds if the
-- row was deleted.
CREATE FUNCTION confusables_internal.require_fresh_rules(ns anyelement) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  touched ALIAS FOR ns;
BEGIN
  FOR touched IN
    SELECT * FROM settings WHERE age(xmax) <= age(pg_snapshot_xmin(pg_current_snapshot())::xid)
  LOOP
    INSERT INTO settings VALUES (touched.*) ON CONFLICT DO NOTHING;
    IF FOUND THEN
      RAISE serialization_failure USING MESSAGE = 'the namespace was changed after this transaction began';
    END IF;
  END LOOP;
END
$$;
COMMENT ON FUNCTION confusables_internal.require_fresh_rules IS
  'stops a transaction whose snapshot shows rules that were replaced';

-- TRUNCATE and some other rewrites leave a table empty for older snapshots. Such a snapshot also shows the table's old
-- file in the catalog. Call this after reading the tables, when their locks keep a later rewrite out.
CREATE FUNCTION confusables_internal.require_visible_tables(ns anyelement) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  rewritten pg_catalog.regclass;
BEGIN
  SELECT oid INTO rewritten FROM pg_class
  WHERE oid = ANY (ARRAY[to_regclass('settings'), to_regclass('keys'), to_regclass('reserved_keys'),
      to_regclass('guarded'), to_regclass('guarded_keys'), to_regclass('allowed')])
    AND relfilenode <> pg_relation_filenode(oid);
  IF FOUND THEN
    RAISE serialization_failure
      USING MESSAGE = format('table %I.%s was truncated or rewritten after this transaction began',
      confusables_internal.this_namespace(), rewritten);
  END IF;
END
$$;
COMMENT ON FUNCTION confusables_internal.require_visible_tables IS
  'stops a transaction whose snapshot may miss the rows of a list';

CREATE FUNCTION confusables_internal.require_layout(s anyelement, needed integer) RETURNS void
  LANGUAGE plpgsql AS $$
BEGIN
  IF s.layout < needed THEN
    RAISE object_not_in_prerequisite_state USING
      MESSAGE = format('the settings of namespace %I are from an earlier release',
        confusables_internal.this_namespace()),
      HINT = format('Call %s.', confusables_internal.repair_call(confusables_internal.this_namespace()));
  END IF;
END
$$;
COMMENT ON FUNCTION confusables_internal.require_layout IS
  'refuses a call that needs a later layout than the namespace has';

CREATE FUNCTION confusables_internal.writing_rules(ns anyelement) RETURNS anyarray
  LANGUAGE plpgsql AS $$
BEGIN
  IF confusables_internal.keeps_snapshot() THEN
    PERFORM confusables_internal.require_fresh_rules(ns);
  END IF;
  RETURN confusables_internal.namespace_rules(ns, will_write => true);
END
$$;
COMMENT ON FUNCTION confusables_internal.writing_rules IS
  'the rows of the settings, for a transaction that will write keys';

CREATE FUNCTION confusables_internal.rules_in_force(ns anyelement) RETURNS anyelement
  LANGUAGE plpgsql AS $$
BEGIN
  RETURN (confusables_internal.namespace_rules(ns))[1];
END
$$;
COMMENT ON FUNCTION confusables_internal.rules_in_force IS 'the first row of the settings';

CREATE FUNCTION confusables_internal.watched_in(s anyelement) RETURNS text[]
  LANGUAGE plpgsql STABLE AS $$
BEGIN
  IF s.layout < 3 THEN
    RETURN '{}'::text[];
  END IF;
  RETURN s.watched;
END
$$;
COMMENT ON FUNCTION confusables_internal.watched_in IS 'the rules that flag a name instead of refusing it';

CREATE FUNCTION confusables_internal.describe_rules(ns anyelement) RETURNS jsonb
  LANGUAGE plpgsql AS $$
BEGIN
  RETURN to_jsonb(confusables_internal.namespace_rules(ns));
END
$$;
COMMENT ON FUNCTION confusables_internal.describe_rules IS 'the rows of the settings, for callers outside';

CREATE FUNCTION confusables_internal.settings_of(namespace name) RETURNS jsonb
  LANGUAGE sql AS $$
  SELECT rules::jsonb FROM confusables_internal.inside(namespace, 'confusables_internal.describe_rules') rules
$$;
COMMENT ON FUNCTION confusables_internal.settings_of IS 'the rows of a namespace''s settings';

CREATE PROCEDURE confusables_internal.require_read_committed()
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  IF current_setting('transaction_isolation') !~ 'committed' THEN
    RAISE invalid_transaction_state USING
      MESSAGE = 'a namespace can only be changed at the isolation level READ COMMITTED',
      DETAIL = 'This transaction would not see names that were written while it waited for a lock.',
      HINT = 'Start with BEGIN ISOLATION LEVEL READ COMMITTED, or use the plan.';
  END IF;
END
$$;
COMMENT ON PROCEDURE confusables_internal.require_read_committed IS 'refuses a transaction with an old snapshot';

-- Every change counts. That makes changes wait for each other, and stops a plan whose work has been overtaken.
CREATE FUNCTION confusables_internal.revise(ns anyelement) RETURNS integer
  LANGUAGE plpgsql AS $$
DECLARE
  revised integer;
BEGIN
  CALL confusables_internal.require_read_committed();
  LOCK TABLE settings IN EXCLUSIVE MODE;
  PERFORM confusables_internal.apply_all_departures((confusables_internal.writing_rules(ns))[1]);
  UPDATE settings SET revision = revision + 1 WHERE stage = 'in force' RETURNING revision INTO STRICT revised;
  RETURN revised;
END
$$;
COMMENT ON FUNCTION confusables_internal.revise IS 'begins a change of a namespace, and returns its new revision';

CREATE FUNCTION confusables_internal.stop_writers(ns anyelement) RETURNS integer
  LANGUAGE plpgsql AS $$
BEGIN
  LOCK TABLE settings IN ACCESS EXCLUSIVE MODE;
  RETURN confusables_internal.revise(ns);
END
$$;
COMMENT ON FUNCTION confusables_internal.stop_writers IS 'the same, once all who have read the settings have ended';

CREATE FUNCTION confusables_internal.require_revision(ns anyelement, expected integer) RETURNS anyelement
  LANGUAGE plpgsql AS $$
BEGIN
  LOCK TABLE settings IN ROW SHARE MODE;
  PERFORM FROM settings WHERE stage = 'in force' AND revision = expected;
  IF NOT FOUND THEN
    RAISE object_not_in_prerequisite_state USING
      MESSAGE = format('namespace %I was changed while this plan ran', confusables_internal.this_namespace()),
      HINT = 'Generate the plan again, and run it.';
  END IF;
  RETURN confusables_internal.rules_in_force(ns);
END
$$;
COMMENT ON FUNCTION confusables_internal.require_revision IS 'the rules in force, kept from changing until the commit';

-- sql/namespaces/1_stored/35_names.sql

-- What the extension says of a name under a namespace's rules. The functions in SQL are bound when they are created, so
-- they survive a renaming of the extension's schema.

CREATE FUNCTION confusables_internal.name_key(
  name text, version @extschema@.uts39_version, form @extschema@.skeleton_form,
  tailoring @extschema@.skeleton_tailoring, decodes boolean)
  RETURNS text LANGUAGE sql STABLE PARALLEL SAFE
  RETURN CASE
    WHEN tailoring IS NULL THEN
      @extschema@.to_skeleton(CASE WHEN decodes THEN @extschema@.domain_to_unicode(name) ELSE name END, version, form)
    ELSE @extschema@.to_skeleton(
      CASE WHEN decodes THEN @extschema@.domain_to_unicode(name) ELSE name END, version, form, tailoring)
    END::text;
COMMENT ON FUNCTION confusables_internal.name_key IS 'a key as a namespace stores it';

CREATE FUNCTION confusables_internal.obeys(
  name text, version @extschema@.uts39_version, policy @extschema@.identifier_policy)
  RETURNS boolean LANGUAGE sql STABLE PARALLEL SAFE
  RETURN policy IS NULL OR @extschema@.is_valid_identifier(name, version, policy);
COMMENT ON FUNCTION confusables_internal.obeys IS 'whether a policy, if there is one, accepts a name';

CREATE FUNCTION confusables_internal.breaches(name text, version @extschema@.uts39_version,
  policy @extschema@.identifier_policy)
  RETURNS TABLE (code text, message text, "position" integer, code_point text)
  LANGUAGE sql STABLE STRICT PARALLEL SAFE ROWS 1
BEGIN ATOMIC
  SELECT p.code, p.message, p."position", p.code_point FROM @extschema@.identifier_problems(name, version, policy) p;
END;
COMMENT ON FUNCTION confusables_internal.breaches IS 'why a policy refuses a name';

CREATE FUNCTION confusables_internal.digest(content text) RETURNS text
  LANGUAGE sql STABLE PARALLEL SAFE
  RETURN encode(sha256(convert_to(content, 'UTF8')), 'hex');
COMMENT ON FUNCTION confusables_internal.digest IS 'a hash that no two texts share';

CREATE FUNCTION confusables_internal.indexable_key(key text) RETURNS text
  LANGUAGE sql STABLE PARALLEL SAFE
  RETURN CASE WHEN octet_length(key) > 1000 THEN left(key, 100) || '#' || confusables_internal.digest(key) ELSE key END;
COMMENT ON FUNCTION confusables_internal.indexable_key IS 'a key, shortened if an index could not take it';

-- A name that is too long to have keys can be an old row's. It then clashes with its exact copies alone.
CREATE FUNCTION confusables_internal.name_keys(
  name text, version @extschema@.uts39_version, forms @extschema@.skeleton_form[],
  tailoring @extschema@.skeleton_tailoring, decodes boolean, shortens boolean)
  RETURNS text[] LANGUAGE plpgsql STABLE PARALLEL SAFE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  key text;
  result text[];
BEGIN
  FOR n IN 1..cardinality(forms) LOOP
    key := CASE WHEN shortens AND NOT confusables_internal.fits(name) THEN concat(version, ':', forms[n], ':', name)
      ELSE confusables_internal.name_key(name, version, forms[n], tailoring, decodes) END;
    result[n] := CASE WHEN shortens THEN confusables_internal.indexable_key(key) ELSE key END;
  END LOOP;
  RETURN result;
END
$$;
COMMENT ON FUNCTION confusables_internal.name_keys IS 'the keys of a name in some forms';

CREATE FUNCTION confusables_internal.keys_of(s anyelement, given text) RETURNS text[]
  LANGUAGE sql STABLE AS $$
  SELECT confusables_internal.name_keys(given, (s).version, (s).forms, (s).tailoring, (s).decodes_domains,
    (s).layout > 2)
$$;
COMMENT ON FUNCTION confusables_internal.keys_of IS 'the keys that a name takes';

CREATE FUNCTION confusables_internal.reserved_keys_of(s anyelement, given text) RETURNS text[]
  LANGUAGE sql STABLE AS $$
  SELECT ARRAY[
    confusables_internal.name_key(given, (s).version, 'caseless', (s).tailoring, (s).decodes_domains),
    confusables_internal.name_key(given, (s).version, 'loose', (s).tailoring, (s).decodes_domains)]
$$;
COMMENT ON FUNCTION confusables_internal.reserved_keys_of IS 'the keys by which a name is compared with reserved ones';

CREATE FUNCTION confusables_internal.first_form_pattern(s anyelement) RETURNS text
  LANGUAGE plpgsql STABLE AS $$
BEGIN
  RETURN format('%s:%s:%%', s.version, s.forms[1]);
END
$$;
COMMENT ON FUNCTION confusables_internal.first_form_pattern IS 'a LIKE pattern that finds one key of each name';

CREATE FUNCTION confusables_internal.decoded(name text, decodes boolean) RETURNS text
  LANGUAGE sql STABLE PARALLEL SAFE
  RETURN CASE WHEN decodes THEN @extschema@.domain_to_unicode(name) ELSE name END;
COMMENT ON FUNCTION confusables_internal.decoded IS
  'a name, with its xn-- labels spelt out if it is an address or a domain';

CREATE FUNCTION confusables_internal.address_parts(address text) RETURNS text[]
  LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  domain pg_catalog.text := split_part(address, '@', -1);
BEGIN
  RETURN array_remove(
    ARRAY[address, left(address, -length(domain) - 1), domain] || string_to_array(domain, '.'), '');
END
$$;
COMMENT ON FUNCTION confusables_internal.address_parts IS
  'an address or a domain, its local part, its domain and each label';

CREATE FUNCTION confusables_internal.guarded_parts(name text, decodes boolean) RETURNS text[]
  LANGUAGE sql STABLE PARALLEL SAFE
  RETURN CASE WHEN decodes THEN confusables_internal.address_parts(confusables_internal.decoded(name, true))
    ELSE ARRAY[name] END;
COMMENT ON FUNCTION confusables_internal.guarded_parts IS
  'the texts of a name that are compared with the guarded names';

CREATE FUNCTION confusables_internal.part_likeness(
  part text, target text, version @extschema@.uts39_version, tailoring @extschema@.skeleton_tailoring, decodes boolean)
  RETURNS @extschema@.likeness LANGUAGE sql STABLE PARALLEL SAFE
  RETURN @extschema@.likeness_of(part, confusables_internal.decoded(target, decodes), version,
    coalesce(tailoring, '{}'));
COMMENT ON FUNCTION confusables_internal.part_likeness IS 'how like a guarded name one such text is';

-- The caseless key cannot tell: look-alikes share it too. So this asks each collation that may know the letters.
CREATE FUNCTION confusables_internal.differ_in_case_alone(a text, b text) RETURNS boolean
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  known name;
  is_same boolean := lower(a COLLATE "C") = lower(b COLLATE "C");
BEGIN
  IF is_same OR octet_length(a || b) = length(a || b) THEN
    RETURN is_same;
  END IF;
  FOR known IN
    SELECT collname FROM pg_collation
    WHERE collnamespace = 'pg_catalog'::regnamespace AND collname IN ('default', 'und-x-icu', 'pg_c_utf8', 'C.utf8')
  LOOP
    EXECUTE format('SELECT lower($1 COLLATE %1$I) = lower($2 COLLATE %1$I)', known) INTO is_same USING a, b;
    EXIT WHEN is_same;
  END LOOP;
  RETURN is_same;
END
$$;
COMMENT ON FUNCTION confusables_internal.differ_in_case_alone IS 'whether two names are the same in lower case';

CREATE FUNCTION confusables_internal.plain_scope(in_scope text[]) RETURNS text[]
  LANGUAGE plpgsql IMMUTABLE SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  IF in_scope IS NULL THEN
    RAISE null_value_not_allowed USING MESSAGE = 'the scope must not be null', HINT = 'For no scope, leave it out.';
  ELSIF array_ndims(in_scope) > 1 THEN
    RAISE array_subscript_error USING MESSAGE = 'the scope must have one dimension';
  END IF;
  -- Arrays with other bounds are not equal.
  RETURN in_scope[:];
END
$$;
COMMENT ON FUNCTION confusables_internal.plain_scope IS 'a caller''s scope, as the triggers would write it';

-- sql/namespaces/1_stored/37_hooks.sql

-- The index of the guarded names. Each is stored under a few hooks, and a new name looks up its probes. Every imitation
-- has a probe that is a hook of its target.
--
-- From layout 3 on, the hooks of an entry with a scope end in a tag of that scope, so that other scopes never meet
-- them.
-- Two more hooks tell a writer which probes are worth making: a scope's tag alone, and words_marker.

-- Where the table lacks a column, its name refers to the one in `older`.
CREATE FUNCTION confusables_internal.guards(ns anyelement) RETURNS SETOF confusables_internal.guard
  LANGUAGE sql STABLE AS $$
  SELECT g.* FROM (SELECT (NULL::confusables_internal.guard).review, false AS as_word) older, LATERAL (
    SELECT name COLLATE "default", reach, review, as_word, scope[:] COLLATE "default", note, except_table,
      except_key[:] COLLATE "default", id
    FROM guarded) g
$$;
COMMENT ON FUNCTION confusables_internal.guards IS 'the guarded names';

CREATE FUNCTION confusables_internal.scope_tag(in_scope text[]) RETURNS text
  LANGUAGE sql STABLE PARALLEL SAFE
  RETURN chr(1) || left(confusables_internal.digest(in_scope[:]::text), 16);
COMMENT ON FUNCTION confusables_internal.scope_tag IS
  'what ends the hooks of a scope, and is a hook of each entry that has it';

CREATE FUNCTION confusables_internal.words_marker() RETURNS text
  LANGUAGE sql IMMUTABLE PARALLEL SAFE
  RETURN chr(1) || 'words';
COMMENT ON FUNCTION confusables_internal.words_marker IS 'a hook of each entry that is guarded as a word';

CREATE FUNCTION confusables_internal.unscoped_hooks(s anyelement, g confusables_internal.guard) RETURNS text[]
  LANGUAGE plpgsql STABLE AS $$
DECLARE
  target pg_catalog.text := confusables_internal.decoded(g.name, s.decodes_domains);
  hooks pg_catalog.text[] :=
    confusables_internal.likeness_hooks(target, greatest(g.reach, g.review), s.version, coalesce(s.tailoring, '{}'));
BEGIN
  IF g.as_word THEN
    RETURN hooks || confusables_internal.word_hooks(target, s.version, coalesce(s.tailoring, '{}'));
  END IF;
  RETURN hooks;
END
$$;
COMMENT ON FUNCTION confusables_internal.unscoped_hooks IS 'the hooks of a guarded name, as if it had no scope';

CREATE FUNCTION confusables_internal.hooks_of(s anyelement, g confusables_internal.guard) RETURNS text[]
  LANGUAGE plpgsql STABLE AS $$
DECLARE
  hooks pg_catalog.text[] := confusables_internal.unscoped_hooks(s, g);
  tag pg_catalog.text := confusables_internal.scope_tag(g.scope);
BEGIN
  IF s.layout > 2 AND tag IS NOT NULL THEN
    hooks := ARRAY(SELECT hook || tag FROM unnest(hooks) hook) || tag;
  END IF;
  RETURN hooks || CASE WHEN g.as_word THEN ARRAY[confusables_internal.words_marker()] END;
END
$$;
COMMENT ON FUNCTION confusables_internal.hooks_of IS 'the texts under which a guarded name is indexed';

CREATE FUNCTION confusables_internal.unscoped_probes(s anyelement, given text, has_words boolean) RETURNS text[]
  LANGUAGE plpgsql STABLE AS $$
DECLARE
  part pg_catalog.text;
  probes pg_catalog.text[];
BEGIN
  FOREACH part IN ARRAY confusables_internal.guarded_parts(given, s.decodes_domains) LOOP
    probes := probes || confusables_internal.likeness_probes(part, s.version, coalesce(s.tailoring, '{}'));
    IF has_words THEN
      probes := probes || confusables_internal.word_probes(part, s.version, coalesce(s.tailoring, '{}'));
    END IF;
  END LOOP;
  RETURN probes;
END
$$;
COMMENT ON FUNCTION confusables_internal.unscoped_probes IS
  'the probes of a name, for the guarded names that have no scope';

-- It is volatile, so that after waiting for a list that is being reloaded it sees the new one. So are its callers.
CREATE FUNCTION confusables_internal.has_guarded_names(s anyelement) RETURNS boolean
  LANGUAGE plpgsql AS $$
BEGIN
  IF s.layout = 1 THEN
    RETURN false;
  END IF;
  PERFORM FROM guarded LIMIT 1;
  RETURN FOUND;
END
$$;
COMMENT ON FUNCTION confusables_internal.has_guarded_names IS 'whether there is any guarded name to imitate';

CREATE FUNCTION confusables_internal.probes_of(s anyelement, given text, in_scope text[]) RETURNS text[]
  LANGUAGE plpgsql AS $$
DECLARE
  markers pg_catalog.record;
  probes pg_catalog.text[];
  tag pg_catalog.text := confusables_internal.scope_tag(in_scope);
BEGIN
  SELECT EXISTS (SELECT FROM guarded_keys WHERE hook = confusables_internal.words_marker()) AS has_words,
    EXISTS (SELECT FROM guarded_keys WHERE hook = tag) AS has_scope
  INTO markers;
  probes := confusables_internal.unscoped_probes(s, given, markers.has_words);
  IF markers.has_scope THEN
    RETURN probes || ARRAY(SELECT probe || tag FROM unnest(probes) probe);
  END IF;
  RETURN probes;
END
$$;
COMMENT ON FUNCTION confusables_internal.probes_of IS 'the texts that a name looks up';

-- sql/namespaces/1_stored/40_record.sql

-- Which columns are attached.
--
-- An attachment's columns and condition are recorded in a statistics object in the namespace's schema, which gathers
-- nothing. No other object follows a renaming, allows a change of type and survives a dump without being part of the
-- table. And since only the table's owner can make one, nobody else can make us read that table or run a condition
-- on it. Its first expression is num_nulls(name, scope..., name), and its second is true OR condition.

CREATE TYPE confusables_internal.attached_column AS (
  namespace name, id integer, tbl regclass, col name, scope name[], condition_columns name[]);
COMMENT ON TYPE confusables_internal.attached_column IS
  'an attachment without its condition; the table is null if the record is lost';

CREATE TYPE confusables_internal.attachment AS (
  namespace name, id integer, tbl regclass, col name, scope name[], condition text, condition_columns name[]);
COMMENT ON TYPE confusables_internal.attachment IS 'a column whose names a namespace keeps';

CREATE FUNCTION confusables_internal.part_name(namespace name, id integer, part text) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT format('%I.attachment_%s_%s', namespace, id, part)
$$;
COMMENT ON FUNCTION confusables_internal.part_name IS 'the qualified name of an object of an attachment';

CREATE FUNCTION confusables_internal.part_function(namespace name, id integer, part text) RETURNS oid
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp SET plan_cache_mode = force_generic_plan AS $$
DECLARE
  wanted name := format('attachment_%s_%s', id, part);
BEGIN
  RETURN (SELECT oid FROM confusables_internal.functions_in(namespace) WHERE proname = wanted LIMIT 1);
END
$$;
COMMENT ON FUNCTION confusables_internal.part_function IS 'one of the functions of an attachment';

CREATE FUNCTION confusables_internal.record_of(namespace name, id integer) RETURNS oid
  LANGUAGE sql STABLE AS $$
  SELECT oid FROM pg_statistic_ext WHERE stxname = format('attachment_%s_columns', id)::name
    AND stxnamespace = (SELECT oid FROM pg_namespace WHERE nspname = namespace)
$$;
COMMENT ON FUNCTION confusables_internal.record_of IS 'the statistics object of an attachment';

-- This is node_values(expressions, 'varattno'), in a fraction of the time. Every question asks it.
CREATE FUNCTION confusables_internal.recorded_numbers(expressions pg_node_tree) RETURNS smallint[]
  LANGUAGE plpgsql IMMUTABLE STRICT SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  rest text;
  numbers smallint[];
BEGIN
  FOREACH rest IN ARRAY (string_to_array(expressions::text COLLATE "C", ':varattno '))[2:] LOOP
    numbers := numbers || split_part(rest, ' ', 1)::smallint;
  END LOOP;
  RETURN numbers;
END
$$;
COMMENT ON FUNCTION confusables_internal.recorded_numbers IS
  'the numbers of the columns in a record, from left to right';

-- This locks no table. An attachment exists for as long as its function `names` does.
CREATE FUNCTION confusables_internal.attached_columns(namespace name) RETURNS SETOF confusables_internal.attached_column
  LANGUAGE plpgsql STABLE ROWS 2 SET search_path = pg_catalog, pg_temp SET plan_cache_mode = force_generic_plan AS $$
DECLARE
  n record;
  id integer;
  x record;
  columns name[];
  again integer;
BEGIN
  SELECT oid, nspowner INTO n FROM pg_namespace WHERE nspname = namespace;
  FOR id IN
    SELECT split_part(proname, '_', 2)::integer FROM confusables_internal.functions_in(namespace)
    WHERE proname LIKE '%names' AND proname ~ '^attachment_[0-9]{1,9}_names$' AND proowner = n.nspowner ORDER BY 1
  LOOP
    SELECT stxrelid, stxexprs INTO x FROM pg_statistic_ext
    WHERE (stxnamespace, stxname) = (n.oid, format('attachment_%s_columns', id)::name);
    columns := (
      SELECT array_agg((SELECT attname FROM pg_attribute WHERE (attrelid, attnum) = (x.stxrelid, number)))
      FROM unnest(confusables_internal.recorded_numbers(x.stxexprs)) number);
    again := array_position(columns, columns[1], 2);
    RETURN NEXT ROW(namespace, id, x.stxrelid::regclass, columns[1], columns[2:again - 1], columns[again + 1:]);
  END LOOP;
END
$$;
COMMENT ON FUNCTION confusables_internal.attached_columns IS 'the attachments of a namespace';

CREATE FUNCTION confusables_internal.recorded_expressions(record oid) RETURNS text[]
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on
  SET quote_all_identifiers = off SET DateStyle = ISO SET IntervalStyle = postgres SET extra_float_digits = 1
  SET TimeZone = 'UTC' SET bytea_output = hex AS $$
BEGIN
  RETURN pg_get_statisticsobjdef_expressions(record);
END
$$;
COMMENT ON FUNCTION confusables_internal.recorded_expressions IS
  'a record as it prints in every session; this locks its table';

CREATE FUNCTION confusables_internal.with_condition(c confusables_internal.attached_column)
  RETURNS confusables_internal.attachment
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  opening CONSTANT text := '(true OR ';
  recorded text := (confusables_internal.recorded_expressions(confusables_internal.record_of(c.namespace, c.id)))[2];
BEGIN
  RETURN ROW(c.namespace, c.id, CASE WHEN starts_with(recorded, opening) THEN c.tbl END, c.col, c.scope,
    nullif('(' || substr(recorded, length(opening) + 1), '(true)'),
    ARRAY(SELECT DISTINCT unnest(c.condition_columns) ORDER BY 1));
END
$$;
COMMENT ON FUNCTION confusables_internal.with_condition IS 'the whole of an attachment; this locks its table';

CREATE FUNCTION confusables_internal.attachments(namespace name) RETURNS SETOF confusables_internal.attachment
  LANGUAGE sql STABLE ROWS 2 AS $$
  SELECT a.* FROM confusables_internal.attached_columns(namespace) c, confusables_internal.with_condition(c) a
$$;
COMMENT ON FUNCTION confusables_internal.attachments IS 'the same for all of a namespace, so it is not for writers';

CREATE FUNCTION confusables_internal.attachment_of(namespace name, id integer) RETURNS confusables_internal.attachment
  LANGUAGE sql STABLE AS $$
  SELECT confusables_internal.with_condition(c) FROM confusables_internal.attached_columns(namespace) c
  WHERE c.id = attachment_of.id
$$;
COMMENT ON FUNCTION confusables_internal.attachment_of IS 'one attachment, or null';

CREATE FUNCTION confusables_internal.table_of_source(namespace name, source integer) RETURNS regclass
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  RETURN (SELECT tbl FROM confusables_internal.attached_columns(namespace) WHERE id = source);
END
$$;
COMMENT ON FUNCTION confusables_internal.table_of_source IS 'the table of one of a namespace''s sources';

CREATE FUNCTION confusables_internal.table_of(source integer) RETURNS regclass
  LANGUAGE sql STABLE
  RETURN confusables_internal.table_of_source(confusables_internal.this_namespace(), source);
COMMENT ON FUNCTION confusables_internal.table_of IS 'the same, inside a namespace';

CREATE FUNCTION confusables_internal.is_same_table(a integer, b integer) RETURNS boolean
  LANGUAGE sql STABLE
  RETURN CASE WHEN a = b THEN true
    ELSE coalesce(confusables_internal.table_of(a) = confusables_internal.table_of(b), false) END;
COMMENT ON FUNCTION confusables_internal.is_same_table IS 'whether two sources are columns of one table';

CREATE FUNCTION confusables_internal.primary_key(tbl regclass) RETURNS name[]
  LANGUAGE sql STABLE AS $$
  SELECT ARRAY(SELECT confusables_internal.column_name(tbl, unnest(conkey)))
  FROM pg_constraint WHERE conrelid = tbl AND contype = 'p'
$$;
COMMENT ON FUNCTION confusables_internal.primary_key IS 'the columns of a table''s primary key, or null';

-- Reading a condition can run the checks of a domain, so only one that the caller trusts may come here.
CREATE PROCEDURE confusables_internal.record_columns(a confusables_internal.attachment)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on SET array_nulls = on
  SET client_min_messages = warning AS $$
DECLARE
  record_name text := confusables_internal.part_name(a.namespace, a.id, 'columns');
BEGIN
  EXECUTE 'DROP STATISTICS IF EXISTS ' || record_name;
  EXECUTE format('CREATE STATISTICS %s (ndistinct) ON (num_nulls(%s)), (true OR %s) FROM %s', record_name,
    (SELECT string_agg(quote_ident(col), ', ') FROM unnest(a.col || a.scope || a.col) col),
    coalesce(a.condition, 'true'), a.tbl);
  EXECUTE format('ALTER STATISTICS %s SET STATISTICS 0', record_name);
  EXECUTE format('COMMENT ON STATISTICS %s IS %L', record_name, 'the columns and the condition of an attachment');
  EXECUTE format('ALTER STATISTICS %s OWNER TO %s', record_name, confusables_internal.namespace_owner(a.namespace));
END
$$;
COMMENT ON PROCEDURE confusables_internal.record_columns IS 'records what an attachment reads, in place of what it did';

-- Most questions fit the first attachment, whose record alone is quick to find.
CREATE FUNCTION confusables_internal.checked_scope(namespace name, in_scope text[]) RETURNS text[]
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp SET plan_cache_mode = force_generic_plan AS $$
DECLARE
  numbers smallint[] := (
    SELECT confusables_internal.recorded_numbers(stxexprs) FROM pg_statistic_ext
    WHERE stxname = 'attachment_1_columns' AND stxnamespace = (SELECT to_regnamespace(quote_ident(namespace))));
  c confusables_internal.attached_column;
  example confusables_internal.attached_column;
BEGIN
  in_scope := confusables_internal.plain_scope(in_scope);
  IF array_position(numbers, numbers[1], 2) = cardinality(in_scope) + 2 THEN
    RETURN in_scope;
  END IF;
  FOR c IN SELECT * FROM confusables_internal.attached_columns(namespace) WHERE tbl IS NOT NULL LOOP
    IF cardinality(c.scope) = cardinality(in_scope) THEN
      RETURN in_scope;
    END IF;
    example := c;
  END LOOP;
  IF example.id IS NOT NULL THEN
    RAISE WARNING USING
      MESSAGE = format('no attached table has its names in a scope of %s values', cardinality(in_scope)),
      HINT = format('For %s, %s.', example.tbl, CASE WHEN example.scope = '{}' THEN 'leave the scope out'
        ELSE format('pass scope => ARRAY[%s]::text[] with the row''s values',
          (SELECT string_agg(quote_ident(col), ', ') FROM unnest(example.scope) col)) END);
  END IF;
  RETURN in_scope;
END
$$;
COMMENT ON FUNCTION confusables_internal.checked_scope IS
  'a caller''s scope, with a warning if no row of an attached table can be in it';

CREATE FUNCTION confusables_internal.asked_scope(in_scope text[]) RETURNS text[]
  LANGUAGE sql STABLE
  RETURN confusables_internal.checked_scope(confusables_internal.this_namespace(), in_scope);
COMMENT ON FUNCTION confusables_internal.asked_scope IS 'the same, inside a namespace';

-- sql/namespaces/1_stored/45_holders.sql

-- The column `holders` of the key table, such as {"1:lemon": 1}: how many rows of each source have each name.

CREATE FUNCTION confusables_internal.holder(source integer, name text) RETURNS text
  LANGUAGE sql IMMUTABLE PARALLEL SAFE
  RETURN source::text || ':' || name;
COMMENT ON FUNCTION confusables_internal.holder IS 'how a name of a source stands among the holders of a key';

CREATE FUNCTION confusables_internal.holders_in(holders jsonb) RETURNS TABLE (source integer, name text, n integer)
  LANGUAGE sql IMMUTABLE PARALLEL SAFE ROWS 1 AS $$
  SELECT split_part(key, ':', 1)::integer, substr(key, strpos(key, ':') + 1), value::integer FROM jsonb_each(holders)
$$;
COMMENT ON FUNCTION confusables_internal.holders_in IS 'the holders of a key, as rows';

CREATE FUNCTION confusables_internal.count_of(holders jsonb, holder text) RETURNS integer
  LANGUAGE sql IMMUTABLE PARALLEL SAFE
  RETURN coalesce((holders -> holder)::integer, 0);
COMMENT ON FUNCTION confusables_internal.count_of IS 'the count of one holder of a key';

CREATE FUNCTION confusables_internal.recounted(holders jsonb, holder text, n integer) RETURNS jsonb
  LANGUAGE sql STABLE PARALLEL SAFE
  RETURN CASE n WHEN 0 THEN holders - holder ELSE holders || jsonb_build_object(holder, n) END;
COMMENT ON FUNCTION confusables_internal.recounted IS 'the holders of a key, with a new count for one of them';

CREATE FUNCTION confusables_internal.added_counts(a jsonb, b jsonb) RETURNS jsonb
  LANGUAGE sql IMMUTABLE SET search_path = pg_catalog, pg_temp AS $$
  SELECT coalesce(jsonb_object_agg(holder, n), '{}')
  FROM jsonb_object_keys(a || b) holder,
    CAST(confusables_internal.count_of(a, holder) + confusables_internal.count_of(b, holder) AS integer) n
  WHERE n <> 0
$$;
COMMENT ON FUNCTION confusables_internal.added_counts IS 'two sets of holders as one';

CREATE FUNCTION confusables_internal.of_source(source integer) RETURNS jsonpath
  LANGUAGE sql IMMUTABLE AS $$
  SELECT ('$.keyvalue() ? (@.key starts with "' || source || ':")')::jsonpath
$$;
COMMENT ON FUNCTION confusables_internal.of_source IS 'finds the holders of one source';

CREATE FUNCTION confusables_internal.without_source(holders jsonb, source integer) RETURNS jsonb
  LANGUAGE sql IMMUTABLE SET search_path = pg_catalog, pg_temp AS $$
  SELECT holders - ARRAY(SELECT h FROM jsonb_object_keys(holders) h WHERE starts_with(h, source || ':'))
$$;
COMMENT ON FUNCTION confusables_internal.without_source IS 'the holders of a key, less those of one source';

-- sql/namespaces/1_stored/47_notes.sql

-- What a transaction tells itself from one row's trigger to another's. A note is a row of `untidy_keys`, so it is
-- rolled back with its savepoint, cannot be forged, and is deleted at the commit. Notes need layout 3.

-- The number alone could come again in a copy of the database. A mark is only stored once the number is assigned.
CREATE FUNCTION confusables_internal.this_transaction() RETURNS text
  LANGUAGE sql STABLE
  RETURN concat(pg_current_xact_id_if_assigned(), '@', extract(epoch FROM now()));
COMMENT ON FUNCTION confusables_internal.this_transaction IS 'a mark of this transaction';

CREATE FUNCTION confusables_internal.note_key(topic text, subject text) RETURNS text
  LANGUAGE sql STABLE
  RETURN topic || ':' || confusables_internal.digest(confusables_internal.this_transaction() || ' ' || subject);
COMMENT ON FUNCTION confusables_internal.note_key IS 'where this transaction keeps its notes on something';

CREATE FUNCTION confusables_internal.add_note(ns anyelement, topic text, subject text, content jsonb) RETURNS void
  LANGUAGE plpgsql AS $$
BEGIN
  PERFORM pg_current_xact_id();
  SET CONSTRAINTS tidy_at_commit DEFERRED;
  INSERT INTO untidy_keys (key, scope, generation, note) VALUES (confusables_internal.note_key(topic, subject), '{}', 0,
    content);
END
$$;
COMMENT ON FUNCTION confusables_internal.add_note IS 'makes a note';

CREATE FUNCTION confusables_internal.has_note(ns anyelement, topic text, subject text) RETURNS boolean
  LANGUAGE plpgsql AS $$
DECLARE
  wanted pg_catalog.text := confusables_internal.note_key(topic, subject);
BEGIN
  PERFORM FROM untidy_keys WHERE key = wanted COLLATE "default" AND note IS NOT NULL LIMIT 1;
  RETURN FOUND;
END
$$;
COMMENT ON FUNCTION confusables_internal.has_note IS 'whether this transaction has a note on something';

CREATE FUNCTION confusables_internal.take_notes(ns anyelement, topic text, subject text) RETURNS SETOF jsonb
  LANGUAGE plpgsql ROWS 100 AS $$
DECLARE
  wanted pg_catalog.text := confusables_internal.note_key(topic, subject);
BEGIN
  RETURN QUERY DELETE FROM untidy_keys WHERE key = wanted COLLATE "default" AND note IS NOT NULL RETURNING note;
END
$$;
COMMENT ON FUNCTION confusables_internal.take_notes IS 'returns the notes on something, and deletes them';

CREATE FUNCTION confusables_internal.tidy_at_commit(ns anyelement, k confusables_internal.key_row) RETURNS void
  LANGUAGE plpgsql AS $$
BEGIN
  SET CONSTRAINTS tidy_at_commit DEFERRED;
  INSERT INTO untidy_keys (key, scope, generation) VALUES (k.key, k.scope, k.generation);
END
$$;
COMMENT ON FUNCTION confusables_internal.tidy_at_commit IS 'has tidy_key run on a key at the commit';

-- sql/namespaces/1_stored/50_former_names.sql

-- The column `former` of the key table, and what taking or giving up a name makes of a key. Nothing here writes, so the
-- questions that an application asks can imagine a write with the functions that carry it out.

CREATE FUNCTION confusables_internal.hold_end(given_up timestamptz, hold interval) RETURNS timestamptz
  LANGUAGE sql IMMUTABLE
  RETURN ((given_up AT TIME ZONE 'UTC') + hold) AT TIME ZONE 'UTC';
COMMENT ON FUNCTION confusables_internal.hold_end IS 'when a hold ends, whatever the session''s time zone';

CREATE FUNCTION confusables_internal.held_until(f confusables_internal.former_name, hold interval) RETURNS timestamptz
  LANGUAGE sql IMMUTABLE
  RETURN least(f.until, confusables_internal.hold_end(f.at, hold));
COMMENT ON FUNCTION confusables_internal.held_until IS 'when a former name is free; a shorter hold counts at once';

CREATE FUNCTION confusables_internal.is_held(f confusables_internal.former_name, hold interval) RETURNS boolean
  LANGUAGE sql
  RETURN clock_timestamp() < confusables_internal.held_until(f, hold);
COMMENT ON FUNCTION confusables_internal.is_held IS 'whether the hold on a former name still lasts';

CREATE FUNCTION confusables_internal.is_same_row(f confusables_internal.former_name,
  r confusables_internal.name_request) RETURNS boolean
  LANGUAGE sql STABLE
  RETURN CASE WHEN f."row" IN (r.row_id, r.old_id) THEN confusables_internal.is_same_table(f.source, r.source)
    ELSE false END;
COMMENT ON FUNCTION confusables_internal.is_same_row IS
  'whether a former name has the primary key of the row that asks';

CREATE FUNCTION confusables_internal.is_its_own(f confusables_internal.former_name, r confusables_internal.name_request)
  RETURNS boolean
  LANGUAGE sql STABLE
  RETURN CASE WHEN starts_with(f."row", '{') THEN confusables_internal.is_same_row(f, r)
    ELSE (f.name = r.old_name AND r.old_scope = r.scope
      AND f.transaction = confusables_internal.this_transaction()) IS TRUE END;
COMMENT ON FUNCTION confusables_internal.is_its_own IS
  'the same; for one without a key, whether the row gives it up just now';

-- Before layout 3 there are no notes, which tell the many apart, and a move to another partition from a new row.
CREATE FUNCTION confusables_internal.may_be_its_own(s anyelement, f confusables_internal.former_name,
  r confusables_internal.name_request) RETURNS boolean
  LANGUAGE plpgsql AS $$
BEGIN
  IF f."row" IS NULL OR confusables_internal.is_its_own(f, r) THEN
    RETURN true;
  ELSIF f."row" = 'none' OR NOT confusables_internal.is_same_table(f.source, r.source) THEN
    RETURN false;
  ELSIF s.layout > 2 THEN
    RETURN f."row" = 'many' AND confusables_internal.has_note(s, 'given up', ROW(f.name, r.scope, r.row_id)::text);
  END IF;
  RETURN f."row" = 'many' OR EXISTS (SELECT FROM pg_class WHERE oid = confusables_internal.table_of(r.source)
    AND relkind = 'p');
END
$$;
COMMENT ON FUNCTION confusables_internal.may_be_its_own IS
  'whether nothing tells the row that asks from the one that gave a name up in this transaction';

CREATE FUNCTION confusables_internal.former_names(stored jsonb) RETURNS confusables_internal.former_name[]
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  result confusables_internal.former_name[] := '{}'::confusables_internal.former_name[];
BEGIN
  -- Otherwise a long value would be fetched from its TOAST table for each element.
  stored := stored || '[]';
  FOR n IN 0..coalesce(jsonb_array_length(stored), 0) - 1 LOOP
    result := result || jsonb_populate_record(NULL::confusables_internal.former_name, '{"n": 1}' || (stored -> n));
  END LOOP;
  RETURN result;
END
$$;
COMMENT ON FUNCTION confusables_internal.former_names IS 'reads the column `former`';

CREATE FUNCTION confusables_internal.stored_former(former confusables_internal.former_name[]) RETURNS jsonb
  LANGUAGE sql STABLE
  RETURN nullif(jsonb_strip_nulls(to_jsonb(former)), '[]');
COMMENT ON FUNCTION confusables_internal.stored_former IS 'writes the column `former`';

-- It is marked IMMUTABLE, as Citus demands of a function that an UPDATE calls on a column.
CREATE FUNCTION confusables_internal.still_held(former jsonb, hold interval, moment timestamptz) RETURNS jsonb
  LANGUAGE sql IMMUTABLE SET search_path = pg_catalog, pg_temp AS $$
  SELECT jsonb_agg(entry) FROM jsonb_array_elements(former) entry,
    jsonb_populate_record(NULL::confusables_internal.former_name, entry) f
  WHERE moment < confusables_internal.held_until(f, hold)
$$;
COMMENT ON FUNCTION confusables_internal.still_held IS 'the column `former` without the names whose hold is over';

-- A held name comes back to its own row alone. Any row may put back one that is not held.
CREATE FUNCTION confusables_internal.given_up_here(s anyelement, k confusables_internal.key_row,
  r confusables_internal.name_request, is_displaced boolean) RETURNS integer
  LANGUAGE plpgsql AS $$
DECLARE
  f confusables_internal.former_name;
  place integer := 0;
  likely integer;
  unheld integer;
BEGIN
  FOREACH f IN ARRAY k.former LOOP
    place := place + 1;
    CONTINUE WHEN (f.name = r.was AND f.n > 0 AND f.displaced = is_displaced
      AND f.transaction = confusables_internal.this_transaction()) IS NOT TRUE;
    IF f."row" = coalesce(r.old_id, r.row_id) AND f.source = r.source THEN
      RETURN place;
    ELSIF confusables_internal.may_be_its_own(s, f, r) THEN
      likely := place;
    ELSIF NOT confusables_internal.is_held(f, s.hold) THEN
      unheld := place;
    END IF;
  END LOOP;
  RETURN coalesce(likely, unheld);
END
$$;
COMMENT ON FUNCTION confusables_internal.given_up_here IS
  'where a key has a name that this transaction gave up, and that a row may put back; or null';

CREATE FUNCTION confusables_internal.returning_name(s anyelement, its_keys confusables_internal.key_row[],
  r confusables_internal.name_request) RETURNS confusables_internal.former_name
  LANGUAGE plpgsql AS $$
DECLARE
  k confusables_internal.key_row;
  place integer;
BEGIN
  FOREACH k IN ARRAY its_keys LOOP
    CONTINUE WHEN cardinality(k.former) = 0;
    place := coalesce(confusables_internal.given_up_here(s, k, r, false),
      confusables_internal.given_up_here(s, k, r, true));
    IF place IS NOT NULL THEN
      RETURN k.former[place];
    END IF;
  END LOOP;
  RETURN NULL;
END
$$;
COMMENT ON FUNCTION confusables_internal.returning_name IS
  'the first such former name in some keys, displaced or not; or null';

-- A user's trigger or function can rename a new row before ours fires. We then hear of the renaming before the insert.
CREATE FUNCTION confusables_internal.given_up_early(k confusables_internal.key_row, r confusables_internal.name_request)
  RETURNS integer
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  f confusables_internal.former_name;
  place integer := 0;
BEGIN
  FOREACH f IN ARRAY k.former LOOP
    place := place + 1;
    IF f.n < 0 AND f.name = r.name AND f.source = r.source AND f.transaction = confusables_internal.this_transaction()
    THEN
      RETURN place;
    END IF;
  END LOOP;
  RETURN NULL;
END
$$;
COMMENT ON FUNCTION confusables_internal.given_up_early IS
  'where a key says that the row no longer has the name it asks for, or null';

CREATE FUNCTION confusables_internal.one_row_fewer(former confusables_internal.former_name[], place integer)
  RETURNS confusables_internal.former_name[]
  LANGUAGE plpgsql IMMUTABLE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  f confusables_internal.former_name := former[place];
BEGIN
  IF place IS NULL THEN
    RETURN former;
  END IF;
  f.n := f.n - sign(f.n)::integer;
  RETURN former[:place - 1] || CASE WHEN f.n <> 0 THEN ARRAY[f] END || former[place + 1:];
END
$$;
COMMENT ON FUNCTION confusables_internal.one_row_fewer IS 'former names, after one of their rows has come back';

CREATE FUNCTION confusables_internal.after_taking(s anyelement, k confusables_internal.key_row,
  r confusables_internal.name_request, is_flagged boolean) RETURNS confusables_internal.key_row
  LANGUAGE plpgsql AS $$
DECLARE
  holder pg_catalog.text := confusables_internal.holder(r.source, r.name);
  leaves_way_back boolean := CASE WHEN is_flagged THEN confusables_internal.has_only_flagged_holders(s, k) END;
  early integer := CASE WHEN cardinality(k.former) > 0 THEN confusables_internal.given_up_early(k, r) END;
  returning_one integer;
  f confusables_internal.former_name;
  kept confusables_internal.former_name[] := '{}'::confusables_internal.former_name[];
BEGIN
  IF early IS NULL THEN
    k.holders := confusables_internal.recounted(k.holders, holder,
      confusables_internal.count_of(k.holders, holder) + 1);
  END IF;
  IF cardinality(k.former) = 0 THEN
    RETURN k;
  END IF;
  returning_one := coalesce(early, confusables_internal.given_up_here(s, k, r, false));
  IF returning_one IS NOT NULL THEN
    k.former := confusables_internal.one_row_fewer(k.former, returning_one);
    RETURN k;
  END IF;
  FOREACH f IN ARRAY confusables_internal.one_row_fewer(k.former,
    confusables_internal.given_up_here(s, k, r, true)) LOOP
    f.displaced := true;
    f.overridden := nullif(is_flagged AND (leaves_way_back OR f.overridden), false);
    IF f.transaction = confusables_internal.this_transaction()
      OR (confusables_internal.is_held(f, s.hold) AND NOT confusables_internal.is_its_own(f, r)) THEN
      kept := kept || f;
    END IF;
  END LOOP;
  k.former := kept;
  RETURN k;
END
$$;
COMMENT ON FUNCTION confusables_internal.after_taking IS 'a key, once a row has taken it';

CREATE FUNCTION confusables_internal.new_former_name(
  source integer, old_row confusables_internal.named_row, moment timestamptz, hold interval, flags jsonb)
  RETURNS confusables_internal.former_name LANGUAGE sql STABLE
  RETURN ROW((old_row).name, source, (old_row).id, moment, confusables_internal.hold_end(moment, hold),
    confusables_internal.this_transaction(), false, 1, NULL,
    nullif(flags @> '[{"code": "taken"}]' OR flags @> '[{"code": "held"}]', false),
      flags, NULL)::confusables_internal.former_name;
COMMENT ON FUNCTION confusables_internal.new_former_name IS 'the former name of a row that gives its name up';

CREATE FUNCTION confusables_internal.as_uncounted(f confusables_internal.former_name)
  RETURNS confusables_internal.former_name
  LANGUAGE sql STABLE
  RETURN jsonb_populate_record(f, jsonb_build_object('n', -1, 'until', f.at));
COMMENT ON FUNCTION confusables_internal.as_uncounted IS
  'a former name that our trigger may have yet to hear of: see given_up_early';

-- Without its flags it must not come back unjudged.
CREATE FUNCTION confusables_internal.without_flags(f confusables_internal.former_name)
  RETURNS confusables_internal.former_name
  LANGUAGE sql STABLE
  RETURN CASE WHEN f.flags IS NULL THEN f ELSE jsonb_populate_record(f, '{"flags": null, "transaction": null}') END;
COMMENT ON FUNCTION confusables_internal.without_flags IS 'a former name as it outlasts its transaction';

-- Many rows can share a grandfathered name. Only four are remembered one by one, and the rest as a number, so that the
-- key does not grow with them. Four more may keep their flags.
CREATE FUNCTION confusables_internal.with_former(
  former confusables_internal.former_name[], added confusables_internal.former_name, hold interval)
  RETURNS confusables_internal.former_name[] LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  f confusables_internal.former_name;
  other_rows integer := 0;
  kept confusables_internal.former_name[] := '{}'::confusables_internal.former_name[];
BEGIN
  FOREACH f IN ARRAY former LOOP
    IF f.name = added.name AND f."row" <> added."row" AND (added.flags IS NULL OR f.flags IS NOT NULL)
      AND (f.transaction = added.transaction OR confusables_internal.is_held(f, hold))
    THEN
      other_rows := other_rows + 1;
    END IF;
  END LOOP;
  IF other_rows >= 4 THEN
    added."row" := CASE WHEN added.flags IS NULL THEN 'many' ELSE 'none' END;
    added := confusables_internal.without_flags(added);
  END IF;
  FOREACH f IN ARRAY former LOOP
    IF (f.name, f.source, f."row", f.n > 0) IS NOT DISTINCT FROM (added.name, added.source, added."row", added.n > 0)
    THEN
      added.n := added.n + CASE WHEN f.transaction = added.transaction AND NOT f.displaced AND f.moved IS NULL
        THEN f.n ELSE 0 END;
      added.flags := coalesce(added.flags, CASE WHEN f.transaction = added.transaction THEN f.flags END);
    ELSIF f.transaction = confusables_internal.this_transaction() OR confusables_internal.is_held(f, hold) THEN
      kept := kept || f;
    END IF;
  END LOOP;
  RETURN kept || added;
END
$$;
COMMENT ON FUNCTION confusables_internal.with_former IS
  'former names with one more, and without those that no longer matter';

-- While a table is being attached, a name that is given up before it was counted `may_owe`: it stands at -1.
CREATE FUNCTION confusables_internal.one_holder_fewer(holders jsonb, holder text, may_owe boolean) RETURNS jsonb
  LANGUAGE sql STABLE
  RETURN CASE WHEN may_owe OR confusables_internal.count_of(holders, holder) > 0
    THEN confusables_internal.recounted(holders, holder, confusables_internal.count_of(holders, holder) - 1)
    ELSE holders END;
COMMENT ON FUNCTION confusables_internal.one_holder_fewer IS 'the holders of a key, once a row has left it';

CREATE FUNCTION confusables_internal.after_giving_up(
  k confusables_internal.key_row, f confusables_internal.former_name, hold interval, may_owe boolean)
  RETURNS confusables_internal.key_row LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  IF f.n > 0 THEN
    k.holders := confusables_internal.one_holder_fewer(k.holders, confusables_internal.holder(f.source, f.name),
      may_owe);
  END IF;
  k.former := confusables_internal.with_former(k.former, f, hold);
  RETURN k;
END
$$;
COMMENT ON FUNCTION confusables_internal.after_giving_up IS 'a key, once a row has given it up';

-- sql/namespaces/1_stored/55_key_rows.sql

-- Reads and writes the key table. Whoever decides about a key has either inserted its row or locked it.
--
-- A statement for one key names that key, so that Citus sends it to one shard. One for many keys is plain enough for
-- Citus to send it to every shard.

-- A key that one transaction changes for each of many rows has as many versions. Reading the index backwards meets the
-- newest first, and `place` finds it again.
CREATE FUNCTION confusables_internal.key_row_at(
  s anyelement, wanted text, in_scope text[], of_generation integer, locks boolean, skips_crowded boolean DEFAULT false)
  RETURNS confusables_internal.key_row LANGUAGE plpgsql AS $$
DECLARE
  stored pg_catalog.record;
  k confusables_internal.key_row;
BEGIN
  IF locks THEN
    SELECT holders, former, ctid AS place, pg_column_size(holders) + coalesce(pg_column_size(former), 0) AS size
    INTO stored FROM keys
    WHERE key = wanted AND scope = in_scope AND generation BETWEEN of_generation AND of_generation
    ORDER BY generation DESC LIMIT 1 FOR UPDATE;
  ELSE
    SELECT holders, former, ctid AS place, pg_column_size(holders) + coalesce(pg_column_size(former), 0) AS size
    INTO stored FROM keys WHERE key = wanted AND scope = in_scope AND generation = of_generation;
  END IF;
  IF skips_crowded AND confusables_internal.is_crowded(stored.size) THEN
    RETURN ROW(wanted, in_scope, of_generation, NULL, NULL, stored.place)::confusables_internal.key_row;
  END IF;
  k := ROW(wanted, in_scope, of_generation, coalesce(stored.holders, '{}'),
    CASE WHEN stored.former IS NULL THEN '{}' ELSE confusables_internal.former_names(stored.former) END,
      stored.place)::confusables_internal.key_row;
  IF s.layout > 2 AND confusables_internal.is_crowded(stored.size) AND confusables_internal.apply_departures(s, k) THEN
    RETURN confusables_internal.key_row_at(s, wanted, in_scope, of_generation, locks);
  END IF;
  RETURN k;
END
$$;
COMMENT ON FUNCTION confusables_internal.key_row_at IS 'the row of a key; an empty one if this transaction sees none';

CREATE FUNCTION confusables_internal.key_rows_of(
  s anyelement, given text, in_scope text[], locks boolean, skips_crowded boolean DEFAULT false)
  RETURNS confusables_internal.key_row[] LANGUAGE plpgsql AS $$
DECLARE
  wanted pg_catalog.text;
  result confusables_internal.key_row[];
BEGIN
  FOREACH wanted IN ARRAY confusables_internal.keys_of(s, given) LOOP
    result := result || confusables_internal.key_row_at(s, wanted, in_scope, s.generation, locks, skips_crowded);
  END LOOP;
  RETURN result;
END
$$;
COMMENT ON FUNCTION confusables_internal.key_rows_of IS 'the rows of a name''s keys';

CREATE FUNCTION confusables_internal.lock_or_make_key(s anyelement, wanted text, in_scope text[])
  RETURNS confusables_internal.key_row
  LANGUAGE plpgsql AS $$
DECLARE
  k confusables_internal.key_row;
BEGIN
  LOOP
    k := confusables_internal.key_row_at(s, wanted, in_scope, s.generation, locks => true);
    EXIT WHEN k.place IS NOT NULL;
    INSERT INTO keys VALUES (wanted, in_scope, s.generation, '{}') ON CONFLICT (key, scope, generation) DO NOTHING;
  END LOOP;
  RETURN k;
END
$$;
COMMENT ON FUNCTION confusables_internal.lock_or_make_key IS
  'locks the row of a key, and makes an empty one if there is none';

CREATE FUNCTION confusables_internal.store_key(ns anyelement, k confusables_internal.key_row) RETURNS boolean
  LANGUAGE plpgsql AS $$
DECLARE
  new_former pg_catalog.jsonb := confusables_internal.stored_former(k.former);
BEGIN
  IF k.holders = '{}' AND new_former IS NULL THEN
    DELETE FROM keys WHERE key = k.key AND ctid = k.place;
  ELSE
    UPDATE keys SET holders = k.holders, former = new_former WHERE key = k.key AND ctid = k.place;
  END IF;
  IF NOT FOUND THEN
    RAISE object_not_in_prerequisite_state USING MESSAGE = 'a key could not be written',
      HINT = 'Remove the triggers and policies that were added to the table keys.';
  END IF;
  RETURN true;
END
$$;
COMMENT ON FUNCTION confusables_internal.store_key IS 'writes a locked row, or deletes it if nothing is left in it';

CREATE FUNCTION confusables_internal.key_rows(s anyelement, key_pattern text, having_holder jsonpath)
  RETURNS TABLE (stored_key text, in_scope text[], stored_holders jsonb) LANGUAGE plpgsql STABLE ROWS 100000 AS $$
BEGIN
  RETURN QUERY SELECT key COLLATE "default", scope COLLATE "default", holders FROM keys
  WHERE generation = s.generation AND key LIKE key_pattern AND holders @? having_holder;
END
$$;
COMMENT ON FUNCTION confusables_internal.key_rows IS 'the rows of the key table under some rules';

CREATE FUNCTION confusables_internal.counted_holders(s anyelement)
  RETURNS TABLE (source integer, name text, scope text[], n integer) LANGUAGE sql STABLE ROWS 100000 AS $$
  SELECT h.source, h.name, k.in_scope, h.n
  FROM confusables_internal.key_rows(s, confusables_internal.first_form_pattern(s), '$.*') k,
    confusables_internal.holders_in(k.stored_holders) h WHERE h.n > 0
$$;
COMMENT ON FUNCTION confusables_internal.counted_holders IS 'every name that is taken';

-- One key can be in thousands of scopes, so this reads a range of them.
CREATE FUNCTION confusables_internal.key_rows_among(s anyelement, wanted text[], first_scope text[], last_scope text[])
  RETURNS TABLE (stored_key text, in_scope text[], stored_holders jsonb, has_former boolean)
  LANGUAGE plpgsql STABLE SET plan_cache_mode = force_custom_plan AS $$
BEGIN
  RETURN QUERY SELECT key COLLATE "default", scope COLLATE "default", holders, former IS NOT NULL FROM keys
  WHERE key = ANY (wanted) AND generation = s.generation AND scope BETWEEN first_scope AND last_scope;
END
$$;
COMMENT ON FUNCTION confusables_internal.key_rows_among IS 'the rows that some keys have in some scopes';

-- sql/namespaces/1_stored/57_crowded_keys.sql

-- Hundreds of grandfathered spellings can share a key. Writing its row again for each one that leaves would take
-- quadratic time. So a departure from a crowded key only locks the row and makes a note, and all notes are applied
-- together: when this transaction next reads that key, or else at its commit.

CREATE FUNCTION confusables_internal.is_crowded(size integer) RETURNS boolean
  LANGUAGE sql IMMUTABLE PARALLEL SAFE
  RETURN size > 1000;
COMMENT ON FUNCTION confusables_internal.is_crowded IS 'whether a key with so many bytes of names postpones departures';

CREATE FUNCTION confusables_internal.postpone_departure(s anyelement, k confusables_internal.key_row,
  f confusables_internal.former_name) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  subject pg_catalog.text := ROW(k.key, k.scope, k.generation)::text;
BEGIN
  -- This comes before the notes, so that its trigger fires before theirs delete them.
  IF NOT confusables_internal.has_note(s, 'leaving', subject) THEN
    PERFORM confusables_internal.tidy_at_commit(s, k);
  END IF;
  PERFORM confusables_internal.add_note(s, 'leaving', subject, to_jsonb(f));
END
$$;
COMMENT ON FUNCTION confusables_internal.postpone_departure IS 'notes that a row has left a locked key';

CREATE FUNCTION confusables_internal.after_departures(k confusables_internal.key_row,
  departures confusables_internal.former_name[], hold interval) RETURNS confusables_internal.key_row
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  f confusables_internal.former_name;
BEGIN
  FOREACH f IN ARRAY departures LOOP
    k := confusables_internal.after_giving_up(
      k, CASE WHEN confusables_internal.count_of(k.holders, confusables_internal.holder(f.source, f.name)) > 0 THEN f
        ELSE confusables_internal.as_uncounted(f) END, hold, false);
  END LOOP;
  RETURN k;
END
$$;
COMMENT ON FUNCTION confusables_internal.after_departures IS 'a key, once several rows have given it up';

-- Spellings do not affect each other, so each is treated as if it had the key to itself.
CREATE FUNCTION confusables_internal.apply_departures(s anyelement, k confusables_internal.key_row) RETURNS boolean
  LANGUAGE plpgsql AS $$
DECLARE
  subject pg_catalog.text := ROW(k.key, k.scope, k.generation)::text;
  merged pg_catalog.record;
BEGIN
  IF NOT confusables_internal.has_note(s, 'leaving', subject) THEN
    RETURN false;
  END IF;
  WITH spellings AS MATERIALIZED (
    SELECT confusables_internal.after_departures(
      ROW(NULL, NULL, NULL, coalesce(holders, '{}'), coalesce(former, '{}'), NULL), coalesce(departures, '{}'),
        s.hold) AS own
    FROM (
      SELECT f.name, array_agg(f ORDER BY f.at) AS departures
      FROM confusables_internal.take_notes(s, 'leaving', subject) note,
        jsonb_populate_record(NULL::confusables_internal.former_name, note) f GROUP BY 1) leaving
    FULL JOIN (
      SELECT name, jsonb_object_agg(confusables_internal.holder(source, name), n) AS holders
        FROM confusables_internal.holders_in(k.holders) GROUP BY 1
    ) holding USING (name)
    FULL JOIN (SELECT f.name, array_agg(f) AS former FROM unnest(k.former) f GROUP BY 1) gone USING (name))
  SELECT (SELECT jsonb_object_agg(key, value) FROM spellings, jsonb_each((own).holders)) AS holders,
    ARRAY(SELECT f FROM spellings, unnest((own).former) f
      WHERE f.transaction = confusables_internal.this_transaction()
        OR confusables_internal.is_held(f, s.hold)) AS former
  INTO merged;
  k.holders := coalesce(merged.holders, '{}');
  k.former := merged.former;
  RETURN confusables_internal.store_key(s, k);
END
$$;
COMMENT ON FUNCTION confusables_internal.apply_departures IS
  'writes the departures that were postponed for a key; false if none were';

CREATE FUNCTION confusables_internal.apply_all_departures(s anyelement) RETURNS void
  LANGUAGE plpgsql AS $$
BEGIN
  IF s.layout > 2 AND pg_current_xact_id_if_assigned() IS NOT NULL THEN
    PERFORM confusables_internal.key_row_at(s, key, scope, generation, locks => false) FROM untidy_keys
    WHERE note IS NULL AND confusables_internal.has_note(s, 'leaving', ROW(key, scope, generation)::text);
  END IF;
END
$$;
COMMENT ON FUNCTION confusables_internal.apply_all_departures IS
  'the same for all keys, before a statement that reads many';

-- sql/namespaces/1_stored/60_flags.sql

-- The table `flagged`. An entry lasts for as long as its row has the name. When the row gives the name up, its entries
-- go into the former name, and return to the table if this transaction puts the name back.

-- A flag keeps the names that its table and column had. If they have changed, it may be of any source.
CREATE FUNCTION confusables_internal.source_of_flag(ns anyelement, its_table regclass, its_column name) RETURNS integer
  LANGUAGE plpgsql STABLE AS $$
BEGIN
  RETURN CASE WHEN its_table IS NULL THEN 0
    ELSE (SELECT id FROM confusables_internal.attached_columns(confusables_internal.this_namespace())
      WHERE (tbl, col) = (its_table, its_column)) END;
END
$$;
COMMENT ON FUNCTION confusables_internal.source_of_flag IS 'the source of a flagged row, or null';

CREATE FUNCTION confusables_internal.has_holder(holders jsonb, of_source integer, given text) RETURNS boolean
  LANGUAGE plpgsql IMMUTABLE SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  IF of_source IS NOT NULL THEN
    RETURN confusables_internal.count_of(holders, confusables_internal.holder(of_source, given)) > 0;
  END IF;
  RETURN EXISTS (SELECT FROM confusables_internal.holders_in(holders) WHERE name = given AND n > 0);
END
$$;
COMMENT ON FUNCTION confusables_internal.has_holder IS 'whether a row of a source, or else of any, has a name';

-- Rows without a key share their entries: each takes a copy along, and they end when the last has gone. So do those
-- whose key is no row's any more. `ends` tells the two apart.
CREATE FUNCTION confusables_internal.flags_of_row(s anyelement, source integer, old_row confusables_internal.named_row,
  locks boolean)
  RETURNS TABLE (entry uuid, ends boolean) LANGUAGE plpgsql ROWS 1 AS $$
DECLARE
  its_key pg_catalog.text[] := old_row.id::text[];
  first_key pg_catalog.text := (confusables_internal.keys_of(s, old_row.name))[1];
  k confusables_internal.key_row := confusables_internal.key_row_at(s, first_key, old_row.scope, s.generation, locks,
    skips_crowded => true);
  others_hold pg_catalog.jsonb;
BEGIN
  RETURN QUERY
    SELECT id, true FROM flagged
    WHERE (hashtext(name), hash_array(scope), hash_array(row_key))
        = (hashtext(old_row.name), hash_array(old_row.scope), hash_array(its_key))
      AND (name, scope, row_key) = (old_row.name, old_row.scope, its_key)
      AND coalesce(confusables_internal.source_of_flag(s, table_name, column_name), source) = source;
  IF FOUND THEN
    RETURN;
  END IF;
  others_hold := confusables_internal.one_holder_fewer(
    coalesce(k.holders, (confusables_internal.key_row_at(s, first_key, old_row.scope, s.generation,
      locks => false)).holders),
    confusables_internal.holder(source, old_row.name), false);
  RETURN QUERY
    SELECT id, NOT remains
    FROM flagged, confusables_internal.source_of_flag(s, table_name, column_name) origin,
      confusables_internal.has_holder(others_hold, origin, old_row.name) remains
    WHERE (its_key IS NULL OR NOT confusables_internal.has_holder(others_hold, source, old_row.name))
      AND (hashtext(name), hash_array(scope)) = (hashtext(old_row.name), hash_array(old_row.scope))
      AND (name, scope) = (old_row.name, old_row.scope)
      AND (NOT remains OR (row_key IS NULL AND coalesce(origin, source) = source));
END
$$;
COMMENT ON FUNCTION confusables_internal.flags_of_row IS 'the entries that a row takes along if it gives its name up';

CREATE FUNCTION confusables_internal.leaving_flags(s anyelement, source integer, old_row confusables_internal.named_row,
  deletes boolean) RETURNS jsonb
  LANGUAGE plpgsql AS $$
DECLARE
  own pg_catalog.record;
  flag pg_catalog.jsonb;
  result pg_catalog.jsonb;
BEGIN
  IF s.layout < 3 THEN
    RETURN NULL;
  END IF;
  PERFORM FROM flagged WHERE (hashtext(name), hash_array(scope)) = (hashtext(old_row.name),
    hash_array(old_row.scope)) LIMIT 1;
  IF NOT FOUND THEN
    RETURN NULL;
  END IF;
  FOR own IN SELECT * FROM confusables_internal.flags_of_row(s, source, old_row, locks => deletes) LOOP
    -- A moderator, or forget, may be changing it just now.
    IF deletes AND own.ends THEN
      DELETE FROM flagged f WHERE id = own.entry RETURNING to_jsonb(f) INTO flag;
    ELSE
      SELECT to_jsonb(f) INTO flag FROM flagged f WHERE id = own.entry;
    END IF;
    CONTINUE WHEN NOT FOUND;
    result := coalesce(result, '[]') || (flag - '{name,scope,table_name,column_name,row_key}'::text[]);
  END LOOP;
  RETURN result;
END
$$;
COMMENT ON FUNCTION confusables_internal.leaving_flags IS
  'those entries, for a former name, or null; it can also delete the ones that end';

CREATE FUNCTION confusables_internal.follow_primary_key(ns anyelement, source integer,
  old_row confusables_internal.named_row, new_id text) RETURNS boolean
  LANGUAGE plpgsql AS $$
DECLARE
  old_key pg_catalog.text[] := old_row.id::text[];
BEGIN
  IF (confusables_internal.rules_in_force(ns)).layout > 2 THEN
    UPDATE flagged SET row_key = new_id::text[]
    WHERE (hashtext(name), hash_array(scope), hash_array(row_key))
        = (hashtext(old_row.name), hash_array(old_row.scope), hash_array(old_key))
      AND (name, scope, row_key) = (old_row.name, old_row.scope, old_key)
      AND coalesce(confusables_internal.source_of_flag(ns, table_name, column_name), source) = source;
  END IF;
  RETURN false;
END
$$;
COMMENT ON FUNCTION confusables_internal.follow_primary_key IS 'gives the entries of a row its new primary key';

CREATE FUNCTION confusables_internal.has_only_flagged_holders(s anyelement, k confusables_internal.key_row)
  RETURNS boolean
  LANGUAGE plpgsql AS $$
BEGIN
  IF s.layout < 3 THEN
    RETURN false;
  END IF;
  RETURN NOT EXISTS (
    SELECT FROM confusables_internal.holders_in(k.holders) h WHERE n > 0 GROUP BY h.name HAVING sum(n) > (
      SELECT count(DISTINCT (table_name, column_name, row_key)) FROM flagged f
      WHERE (hashtext(f.name), hash_array(scope)) = (hashtext(h.name), hash_array(k.scope))
        AND (f.name, scope) = (h.name, k.scope) AND code IN ('taken', 'held')));
END
$$;
COMMENT ON FUNCTION confusables_internal.has_only_flagged_holders IS
  'whether every row that has a key is in the queue for a clash';

-- A crowd of look-alikes would flag each other in quadratic number, so a row gets ten entries for each code.
CREATE FUNCTION confusables_internal.add_flags(ns anyelement, r confusables_internal.name_request, flags jsonb)
  RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  its_key pg_catalog.text[] := r.row_id::text[];
BEGIN
  INSERT INTO flagged (name, scope, table_name, column_name, row_key, code, other, likeness, flagged_at, id)
  SELECT r.name, r.scope, c.tbl, c.col, its_key, code, other, likeness, coalesce(flagged_at, now()),
    CASE WHEN f.id IS NULL OR EXISTS (SELECT FROM flagged WHERE id = f.id) THEN gen_random_uuid() ELSE f.id END
  FROM (
    SELECT *, row_number() OVER (PARTITION BY code ORDER BY flagged_at, other) AS place FROM (
      SELECT DISTINCT ON (code, other) code, other, min(likeness) OVER (PARTITION BY code, other) AS likeness,
        flagged_at, id
      FROM jsonb_populate_recordset(NULL::flagged, flags) ORDER BY code, other, flagged_at) reasons) f
  LEFT JOIN confusables_internal.attached_columns(confusables_internal.this_namespace()) c ON c.id = r.source
  -- Rows without a key share their entries.
  WHERE place <= 10 AND (its_key IS NOT NULL OR NOT EXISTS (
    SELECT FROM flagged old
    WHERE (hashtext(old.name), hash_array(old.scope)) = (hashtext(r.name), hash_array(r.scope))
      AND (old.name, old.scope, old.table_name, old.column_name, old.row_key, old.code, old.other)
        IS NOT DISTINCT FROM (r.name, r.scope, c.tbl, c.col, its_key, f.code, f.other)));
END
$$;
COMMENT ON FUNCTION confusables_internal.add_flags IS 'puts a row into the queue, for some reasons';

CREATE FUNCTION confusables_internal.delete_stale_flags(ns anyelement, of_source integer) RETURNS void
  LANGUAGE plpgsql SET enable_seqscan = on AS $$
DECLARE
  s ALIAS FOR ns;
BEGIN
  s := confusables_internal.rules_in_force(ns);
  IF s.layout > 2 THEN
    DELETE FROM flagged f USING (
      SELECT table_name, column_name, confusables_internal.source_of_flag(s, table_name, column_name) AS source
        FROM flagged
      WHERE table_name IS NOT NULL GROUP BY 1, 2) origin
    WHERE (f.table_name, f.column_name) = (origin.table_name, origin.column_name)
      AND coalesce(source, of_source) = of_source
      AND NOT confusables_internal.has_holder((confusables_internal.key_row_at(s,
        (confusables_internal.keys_of(s, name COLLATE "default"))[1], scope COLLATE "default",
        s.generation, locks => false)).holders, source, name);
  END IF;
END
$$;
COMMENT ON FUNCTION confusables_internal.delete_stale_flags IS
  'ends the entries for the names that a source has lost all at once';

-- sql/namespaces/2_judging/02_requests.sql

-- Makes what the verdict takes and gives: requests, and objections with their wording.

CREATE FUNCTION confusables_internal.new_request(source integer, given text, in_scope text[], row_id text DEFAULT NULL)
  RETURNS confusables_internal.name_request LANGUAGE sql IMMUTABLE
  RETURN ROW(source, given, in_scope, row_id, given, NULL, NULL, NULL)::confusables_internal.name_request;
COMMENT ON FUNCTION confusables_internal.new_request IS 'the request of a row that has no name yet';

CREATE FUNCTION confusables_internal.change_request(s anyelement, source integer,
  old_row confusables_internal.named_row, new_row confusables_internal.named_row)
  RETURNS confusables_internal.name_request LANGUAGE plpgsql STABLE AS $$
DECLARE
  changes_case boolean := old_row.scope = new_row.scope AND confusables_internal.fits(old_row.name)
    AND confusables_internal.name_key(old_row.name, s.version, 'caseless', NULL, false)
      = confusables_internal.name_key(new_row.name, s.version, 'caseless', NULL, false)
    AND confusables_internal.differ_in_case_alone(old_row.name, new_row.name);
BEGIN
  RETURN ROW(source, new_row.name, new_row.scope, new_row.id, CASE WHEN changes_case THEN old_row.name
    ELSE new_row.name END,
    old_row.name, old_row.scope, old_row.id)::confusables_internal.name_request;
END
$$;
COMMENT ON FUNCTION confusables_internal.change_request IS 'the request of a row that changes its name or its scope';

CREATE FUNCTION confusables_internal.objection_to(
  given text, code text, other text, source integer DEFAULT NULL, until timestamptz DEFAULT NULL)
  RETURNS confusables_internal.objection LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  RETURN ROW(code, confusables_internal.shown(given) || ' is too much like a ' || CASE code
    WHEN 'taken' THEN 'name that is taken' WHEN 'held' THEN 'name that was given up recently' ELSE code || ' name' END,
    other, source, until, NULL, NULL, NULL, NULL, false, false, NULL, NULL)::confusables_internal.objection;
END
$$;
COMMENT ON FUNCTION confusables_internal.objection_to IS
  'the objection that another name is in the way; its message does not show that';

-- sql/namespaces/2_judging/05_imitations.sql

-- What the guarded names and the allowed words make of a name.

CREATE FUNCTION confusables_internal.severity(g confusables_internal.guard, likeness @extschema@.likeness,
  has_word boolean) RETURNS integer
  LANGUAGE sql IMMUTABLE PARALLEL SAFE
  RETURN CASE WHEN likeness <= g.reach OR has_word THEN 2 WHEN likeness <= g.review THEN 1 ELSE 0 END;
COMMENT ON FUNCTION confusables_internal.severity IS
  '2 for what a guarded name refuses, 1 for what it has reviewed, and else 0';

CREATE FUNCTION confusables_internal.has_guarded_word(s anyelement, part text, g confusables_internal.guard)
  RETURNS boolean
  LANGUAGE plpgsql STABLE AS $$
BEGIN
  IF NOT g.as_word THEN
    RETURN false;
  END IF;
  RETURN confusables_internal.has_word(part, confusables_internal.decoded(g.name, s.decodes_domains), s.version,
    coalesce(s.tailoring, '{}'));
END
$$;
COMMENT ON FUNCTION confusables_internal.has_guarded_word IS
  'whether a text has a name as a word that is guarded as one';

-- The index has the first five characters of each word. No word excuses a name of more than 1,000.
CREATE FUNCTION confusables_internal.allowed_words(ns anyelement, part text, in_scope text[])
  RETURNS TABLE (spelt text, is_whole boolean, its_note text) LANGUAGE plpgsql ROWS 1 AS $$
DECLARE
  whole pg_catalog.text;
  starts pg_catalog.text[];
BEGIN
  PERFORM FROM allowed LIMIT 1;
  IF NOT FOUND OR length(part) > 1000 THEN
    RETURN;
  END IF;
  whole := confusables_internal.folded_spelling(part);
  starts := ARRAY(SELECT substr(whole, start, size)
    FROM generate_series(1, length(whole)) start, generate_series(1, 5) size);
  RETURN QUERY
    SELECT word COLLATE "default", spelling = whole, note FROM (
      SELECT * FROM allowed WHERE left(spelling, 5) = ANY (starts) AND scope[:] IS NULL
      UNION ALL
      SELECT * FROM allowed WHERE left(spelling, 5) = ANY (starts) AND scope[:] = in_scope) candidates
    WHERE strpos(whole, spelling) > 0;
END
$$;
COMMENT ON FUNCTION confusables_internal.allowed_words IS
  'the allowed words that a text spells out, whatever their case';

-- Cutting words out answers `contains` and a guarded word. It does not answer a closer likeness.
CREATE FUNCTION confusables_internal.severity_after_allowing(
  s anyelement, part text, in_scope text[], g confusables_internal.guard, likeness @extschema@.likeness,
    OUT severity integer, OUT note text)
  LANGUAGE plpgsql AS $$
DECLARE
  words pg_catalog.text[];
  has_whole boolean;
  rest pg_catalog.text;
BEGIN
  SELECT array_agg(spelt), bool_or(is_whole), (array_agg(its_note ORDER BY length(spelt) DESC))[1]
  INTO words, has_whole, note
  FROM confusables_internal.allowed_words(s, part, in_scope),
    confusables_internal.part_likeness(spelt, g.name, s.version, s.tailoring, s.decodes_domains) own
  WHERE is_whole OR coalesce(own <> 'alike', confusables_internal.has_guarded_word(s, spelt, g));
  IF has_whole THEN
    severity := 0;
  ELSIF words IS NOT NULL THEN
    rest := confusables_internal.without_words(part, words);
    severity := greatest(confusables_internal.severity(g, nullif(likeness, 'contains'), false),
      confusables_internal.severity(
      g, confusables_internal.part_likeness(rest, g.name, s.version, s.tailoring, s.decodes_domains),
        confusables_internal.has_guarded_word(s, rest, g)));
  END IF;
END
$$;
COMMENT ON FUNCTION confusables_internal.severity_after_allowing IS
  'what the allowed words leave of an imitation; null if none applies';

CREATE FUNCTION confusables_internal.imitation(s anyelement, given text, in_scope text[], g confusables_internal.guard)
  RETURNS confusables_internal.objection
  LANGUAGE plpgsql AS $$
DECLARE
  part pg_catalog.text;
  o confusables_internal.objection;
  severity integer;
  allowing pg_catalog.record;
  worst confusables_internal.objection;
  worst_severity integer := -1;
BEGIN
  FOREACH part IN ARRAY confusables_internal.guarded_parts(given, s.decodes_domains) LOOP
    o.likeness := confusables_internal.part_likeness(part, g.name, s.version, s.tailoring, s.decodes_domains);
    severity := confusables_internal.severity(g, o.likeness, confusables_internal.has_guarded_word(s, part, g));
    CONTINUE WHEN severity = 0;
    o.likeness := coalesce(o.likeness, 'contains');
    o.note := g.note;
    IF s.layout > 2 AND o.likeness <> 'alike' THEN
      allowing := confusables_internal.severity_after_allowing(s, part, in_scope, g, o.likeness);
      severity := least(severity, allowing.severity);
      o.note := CASE severity WHEN 0 THEN allowing.note ELSE g.note END;
    END IF;
    IF severity > worst_severity OR (severity = worst_severity AND o.likeness < worst.likeness) THEN
      worst := confusables_internal.objection_to(given, 'guarded', g.name);
      worst.likeness := o.likeness;
      worst.note := o.note;
      worst.entry := g.id;
      worst.is_for_review := severity = 1;
      worst.is_allowed := severity = 0;
      worst_severity := severity;
    END IF;
  END LOOP;
  RETURN worst;
END
$$;
COMMENT ON FUNCTION confusables_internal.imitation IS
  'what one guarded name has against a name, by its worst part; null if nothing';

CREATE FUNCTION confusables_internal.imitations(s anyelement, r confusables_internal.name_request)
  RETURNS confusables_internal.objection[]
  LANGUAGE plpgsql AS $$
DECLARE
  probes pg_catalog.text[] := confusables_internal.probes_of(s, r.name, r.scope);
  g confusables_internal.guard;
  o confusables_internal.objection;
  result confusables_internal.objection[] := '{}'::confusables_internal.objection[];
BEGIN
  PERFORM FROM guarded_keys WHERE hook = ANY (probes) LIMIT 1;
  IF NOT FOUND THEN
    RETURN result;
  END IF;
  -- One query reads both tables, since a list that is reloaded between two would have other ids.
  FOR g IN
    SELECT * FROM confusables_internal.guards(s)
    WHERE id = ANY (ARRAY(SELECT entry FROM guarded_keys WHERE hook = ANY (probes) AND generation = s.generation))
      AND (scope IS NULL OR scope = r.scope COLLATE "default")
    ORDER BY name COLLATE "C"
  LOOP
    CONTINUE WHEN (g.except_key::text = r.row_id) IS TRUE AND g.except_table = confusables_internal.table_of(r.source);
    o := confusables_internal.imitation(s, r.name, r.scope, g);
    IF o.code IS NOT NULL THEN
      result := result || o;
    END IF;
  END LOOP;
  RETURN result;
END
$$;
COMMENT ON FUNCTION confusables_internal.imitations IS 'what all the guarded names have against a row''s name';

-- sql/namespaces/2_judging/10_verdict.sql

-- The rules of a namespace. Writes, questions and reports all ask `verdict` what it has against a name.
-- `with_outcomes` then says whether that refuses the name, flags it, or is excused.

CREATE FUNCTION confusables_internal.rule_of(code text) RETURNS text
  LANGUAGE sql IMMUTABLE PARALLEL SAFE
  RETURN CASE WHEN code IN ('taken', 'held', 'reserved', 'guarded') THEN code ELSE 'policy' END;
COMMENT ON FUNCTION confusables_internal.rule_of IS 'the rule that a code belongs to';

CREATE FUNCTION confusables_internal.refusals(s anyelement, r confusables_internal.name_request)
  RETURNS confusables_internal.objection[]
  LANGUAGE plpgsql AS $$
DECLARE
  shapes pg_catalog.text[] := confusables_internal.reserved_keys_of(s, r.name);
  result confusables_internal.objection[] := '{}'::confusables_internal.objection[];
  other pg_catalog.text;
BEGIN
  IF NOT confusables_internal.obeys(r.name, s.version, s.policy) THEN
    result := ARRAY(
      SELECT ROW(code, message, NULL, NULL, NULL, "position", code_point, NULL, NULL, false, false, NULL,
        NULL)::confusables_internal.objection
      FROM confusables_internal.breaches(r.name, s.version, s.policy));
  END IF;
  FOR other IN SELECT name FROM reserved_keys WHERE key IN (shapes[1], shapes[2]) AND generation = s.generation LOOP
    result := result || confusables_internal.objection_to(r.name, 'reserved', other);
  END LOOP;
  RETURN result || CASE WHEN confusables_internal.has_guarded_names(s) THEN confusables_internal.imitations(s, r) END;
END
$$;
COMMENT ON FUNCTION confusables_internal.refusals IS
  'what the policy, the reserved names and the guarded names have against a name';

CREATE FUNCTION confusables_internal.clashes_at(s anyelement, k confusables_internal.key_row,
  r confusables_internal.name_request) RETURNS confusables_internal.objection[]
  LANGUAGE plpgsql AS $$
DECLARE
  f confusables_internal.former_name;
  holds confusables_internal.objection[] := '{}'::confusables_internal.objection[];
  is_held_for_it boolean := false;
BEGIN
  -- A transaction may put back what it took out, even beside a grandfathered look-alike.
  IF cardinality(k.former) > 0 AND confusables_internal.given_up_here(s, k, r, false) IS NOT NULL THEN
    RETURN holds;
  END IF;
  FOREACH f IN ARRAY k.former LOOP
    CONTINUE WHEN NOT confusables_internal.is_held(f, s.hold);
    -- A key may be held for several rows. The first to come back gets it, whichever flagged rows have it meanwhile.
    IF confusables_internal.is_its_own(f, r) THEN
      CONTINUE WHEN f.was_flagged;
      IF f.overridden THEN
        RETURN '{}'::confusables_internal.objection[];
      END IF;
      is_held_for_it := true;
      CONTINUE;
    END IF;
    CONTINUE WHEN f.name = r.was AND f.transaction = confusables_internal.this_transaction()
      AND confusables_internal.may_be_its_own(s, f, r);
    holds := holds || confusables_internal.objection_to(r.name, 'held', f.name, f.source,
      confusables_internal.held_until(f, s.hold));
  END LOOP;
  IF is_held_for_it THEN
    holds := '{}';
    IF k.holders <> '{}' AND confusables_internal.has_only_flagged_holders(s, k) THEN
      RETURN holds;
    END IF;
  END IF;
  IF NOT k.holders @? '$.* ? (@ > 0)' THEN
    RETURN holds;
  END IF;
  -- Where being taken refuses a name, its holds add nothing.
  RETURN ARRAY(SELECT confusables_internal.objection_to(r.name, 'taken', h.name, h.source)
    FROM confusables_internal.holders_in(k.holders) h WHERE n > 0)
    || CASE WHEN 'taken' = ANY (confusables_internal.watched_in(s)) THEN holds END;
END
$$;
COMMENT ON FUNCTION confusables_internal.clashes_at IS 'the names that keep a row from taking a key';

-- A name that comes back, or moves, may break the rules as it broke them before, and no worse. Only its own row
-- inherits the right to imitate a guarded name.
CREATE FUNCTION confusables_internal.new_refusals(s anyelement, r confusables_internal.name_request,
  its_keys confusables_internal.key_row[], refused confusables_internal.objection[])
  RETURNS confusables_internal.objection[] LANGUAGE plpgsql AS $$
DECLARE
  f confusables_internal.former_name := confusables_internal.returning_name(s, its_keys, r);
  is_same_row boolean := r.old_name = r.was;
  earlier confusables_internal.objection[];
BEGIN
  IF is_same_row THEN
    earlier := confusables_internal.refusals(s, confusables_internal.new_request(r.source, r.was, r.old_scope,
      r.row_id));
  END IF;
  IF f.name IS NOT NULL AND f.moved IS NULL THEN
    is_same_row := confusables_internal.may_be_its_own(s, f, r);
    earlier := earlier || ARRAY(
      SELECT e FROM unnest(confusables_internal.refusals(s, confusables_internal.new_request(r.source, r.was, r.scope,
        r.row_id))) e
      WHERE is_same_row OR e.code <> 'guarded');
  END IF;
  IF earlier IS NULL THEN
    RETURN refused;
  END IF;
  RETURN ARRAY(
    SELECT o FROM unnest(refused) o WHERE NOT EXISTS (
      SELECT FROM unnest(earlier) e
      WHERE (e.code, e.name, e.entry) IS NOT DISTINCT FROM (o.code, o.name, o.entry) AND NOT e.is_allowed
        AND e.is_for_review <= o.is_for_review AND (e.likeness > o.likeness) IS NOT TRUE));
END
$$;
COMMENT ON FUNCTION confusables_internal.new_refusals IS 'some refusals, less those that the name had already';

CREATE FUNCTION confusables_internal.verdict(s anyelement, r confusables_internal.name_request,
  its_keys confusables_internal.key_row[]) RETURNS confusables_internal.objection[]
  LANGUAGE plpgsql AS $$
DECLARE
  refused confusables_internal.objection[] := confusables_internal.refusals(s, r);
  clashes confusables_internal.objection[] := '{}'::confusables_internal.objection[];
  k confusables_internal.key_row;
BEGIN
  FOREACH k IN ARRAY its_keys LOOP
    CONTINUE WHEN k.holders = '{}' AND cardinality(k.former) = 0;
    IF cardinality(k.former) > 0 AND confusables_internal.given_up_early(k, r) IS NOT NULL THEN
      RETURN '{}'::confusables_internal.objection[];
    END IF;
    clashes := clashes || confusables_internal.clashes_at(s, k, r);
  END LOOP;
  RETURN CASE WHEN cardinality(refused) > 0 THEN confusables_internal.new_refusals(s, r, its_keys, refused) END
    || clashes;
END
$$;
COMMENT ON FUNCTION confusables_internal.verdict IS
  'all that the rules have against a row''s name, given the rows of that name''s keys';

CREATE FUNCTION confusables_internal.with_outcomes(watched text[], objections confusables_internal.objection[],
  is_exempt boolean) RETURNS confusables_internal.objection[]
  LANGUAGE plpgsql IMMUTABLE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  o confusables_internal.objection;
  result confusables_internal.objection[] := '{}'::confusables_internal.objection[];
BEGIN
  FOREACH o IN ARRAY objections LOOP
    o.outcome := CASE
      WHEN is_exempt OR o.is_allowed THEN 'excused'
      WHEN o.is_for_review OR confusables_internal.rule_of(o.code) = ANY (watched)
        THEN 'flagged'
      ELSE 'refused' END;
    result := result || o;
  END LOOP;
  RETURN result;
END
$$;
COMMENT ON FUNCTION confusables_internal.with_outcomes IS
  'a verdict with what comes of each objection; a permit or a waiver exempts';

CREATE FUNCTION confusables_internal.having_outcome(objections confusables_internal.objection[], outcome text)
  RETURNS confusables_internal.objection[]
  LANGUAGE plpgsql IMMUTABLE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  o confusables_internal.objection;
  result confusables_internal.objection[] := '{}'::confusables_internal.objection[];
BEGIN
  FOREACH o IN ARRAY objections LOOP
    IF o.outcome = outcome THEN
      result := result || o;
    END IF;
  END LOOP;
  RETURN result;
END
$$;
COMMENT ON FUNCTION confusables_internal.having_outcome IS
  'those of some objections that are refused, or flagged, or excused';

CREATE FUNCTION confusables_internal.is_waived(s anyelement) RETURNS boolean
  LANGUAGE plpgsql STABLE AS $$
BEGIN
  IF s.layout = 1 THEN
    RETURN false;
  END IF;
  PERFORM FROM waivers WHERE transaction = confusables_internal.this_transaction();
  RETURN FOUND;
END
$$;
COMMENT ON FUNCTION confusables_internal.is_waived IS 'whether this transaction''s writes go unjudged';

CREATE FUNCTION confusables_internal.has_permit(ns anyelement, r confusables_internal.name_request, uses_it boolean)
  RETURNS boolean
  LANGUAGE plpgsql AS $$
BEGIN
  PERFORM FROM permitted WHERE name = r.name AND (scope IS NULL OR scope[:] = r.scope);
  IF FOUND AND uses_it THEN
    DELETE FROM permitted WHERE name = r.name;
  END IF;
  RETURN FOUND;
END
$$;
COMMENT ON FUNCTION confusables_internal.has_permit IS
  'whether a permit lets a row go unjudged; of two that race, one uses it';

-- sql/namespaces/2_judging/20_shortcuts.sql

-- Quick ways to tell that the verdict would have nothing against a name. They never refuse: whatever they are not sure
-- of goes to the verdict. tests/namespaces/test_guarded.py holds them against it.

CREATE FUNCTION confusables_internal.imitations_among(s anyelement, batch confusables_internal.name_batch)
  RETURNS SETOF integer
  LANGUAGE plpgsql SET enable_seqscan = off SET plan_cache_mode = auto AS $$
BEGIN
  IF confusables_internal.has_guarded_names(s) THEN
    RETURN QUERY
      SELECT n::integer FROM unnest(batch.names, batch.scopes) WITH ORDINALITY asked (given, in_scope, n)
      WHERE CASE WHEN confusables_internal.fits(given) THEN cardinality(confusables_internal.imitations(s,
        confusables_internal.new_request(0, given, in_scope::text[]))) > 0 END;
  END IF;
END
$$;
COMMENT ON FUNCTION confusables_internal.imitations_among IS 'the positions of the names that imitate a guarded one';

CREATE FUNCTION confusables_internal.unusual_among(s anyelement, batch confusables_internal.name_batch)
  RETURNS SETOF integer
  LANGUAGE plpgsql SET enable_seqscan = on SET plan_cache_mode = force_generic_plan AS $$
BEGIN
  RETURN QUERY
    SELECT n::integer FROM unnest(batch.names) WITH ORDINALITY asked (given, n)
    WHERE CASE WHEN NOT confusables_internal.fits(given) THEN true
      ELSE NOT confusables_internal.obeys(given, s.version, s.policy) END;
  IF EXISTS (SELECT FROM reserved_keys) THEN
    RETURN QUERY
      SELECT n::integer FROM unnest(batch.names) WITH ORDINALITY asked (given, n),
        unnest(CASE WHEN confusables_internal.fits(given)
          THEN confusables_internal.reserved_keys_of(s, given) END) shape
      WHERE shape IN (SELECT key FROM reserved_keys);
  END IF;
  RETURN QUERY SELECT * FROM confusables_internal.imitations_among(s, batch);
END
$$;
COMMENT ON FUNCTION confusables_internal.unusual_among IS
  'the positions of the names that `refusals` may have something against';

-- The keys are looked up a few thousand at a time, since a plan keeps several copies of its arguments.
CREATE FUNCTION confusables_internal.sharing_keys_among(s anyelement, batch confusables_internal.name_batch,
  ignored_source integer)
  RETURNS SETOF integer LANGUAGE plpgsql STABLE SET plan_cache_mode = force_generic_plan SET enable_hashagg = off AS $$
BEGIN
  RETURN QUERY
    WITH wanted AS MATERIALIZED (
      SELECT unnest(confusables_internal.keys_of(s, b.name)) AS key, b.scope, b.n::integer
      FROM unnest(batch.names, batch.scopes) WITH ORDINALITY b (name, scope, n) WHERE b.name IS NOT NULL),
    stored AS (
      SELECT stored_key, in_scope::text, NULL::integer
      FROM (
        SELECT array_agg(key) AS keys, min(scope::text[] COLLATE "C") AS first, max(scope::text[] COLLATE "C") AS last
        FROM wanted GROUP BY (n - 1) / 2000) chunks,
        confusables_internal.key_rows_among(s, keys, first COLLATE "default", last COLLATE "default")
      WHERE ignored_source IS NULL OR has_former
        OR confusables_internal.without_source(stored_holders, ignored_source) <> '{}')
    SELECT n FROM (
      SELECT n, count(*) OVER (PARTITION BY key COLLATE "C", scope COLLATE "C") AS sharers
      FROM (TABLE wanted UNION ALL TABLE stored) everyone) counted
    WHERE sharers > 1 AND n IS NOT NULL;
END
$$;
COMMENT ON FUNCTION confusables_internal.sharing_keys_among IS
  'the positions of the names that share a key with the table or each other';

-- sql/namespaces/2_judging/30_questions.sql

-- What an application asks about one name. Each answer is the verdict that the write would get.

CREATE FUNCTION confusables_internal.predicted_objections(ns anyelement, r confusables_internal.name_request,
  old_row confusables_internal.named_row DEFAULT NULL)
  RETURNS confusables_internal.objection[] LANGUAGE plpgsql AS $$
DECLARE
  s ALIAS FOR ns;
  its_keys confusables_internal.key_row[];
  flags pg_catalog.jsonb;
  objections confusables_internal.objection[];
  result confusables_internal.objection[] := '{}'::confusables_internal.objection[];
BEGIN
  IF r.name IS NULL THEN
    RETURN result;
  END IF;
  FOREACH s IN ARRAY confusables_internal.namespace_rules(ns) LOOP
    its_keys := confusables_internal.key_rows_of(s, r.name, r.scope, locks => false);
    FOR n IN 1..cardinality(its_keys) LOOP
      IF old_row.scope = r.scope AND (its_keys[n]).key = ANY (confusables_internal.keys_of(s, old_row.name)) THEN
        flags := confusables_internal.leaving_flags(s, r.source, old_row, deletes => false);
        its_keys[n] := confusables_internal.after_giving_up(
          its_keys[n], confusables_internal.new_former_name(r.source, old_row, clock_timestamp(), s.hold, flags),
            s.hold, false);
      END IF;
    END LOOP;
    objections := confusables_internal.verdict(s, r, its_keys);
    CONTINUE WHEN cardinality(objections) = 0;
    result := result || confusables_internal.with_outcomes(confusables_internal.watched_in(s), objections,
      confusables_internal.is_waived(s) OR confusables_internal.has_permit(ns, r, uses_it => false));
    EXIT WHEN cardinality(confusables_internal.having_outcome(result, 'refused')) > 0;
  END LOOP;
  IF confusables_internal.keeps_snapshot() THEN
    PERFORM confusables_internal.require_visible_tables(ns);
  END IF;
  RETURN result;
END
$$;
COMMENT ON FUNCTION confusables_internal.predicted_objections IS
  'what would come of it if a row took a name, and gave up its old one';

CREATE FUNCTION confusables_internal.as_problems(objections confusables_internal.objection[])
  RETURNS TABLE (code text, message text)
  LANGUAGE plpgsql IMMUTABLE ROWS 1 SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  o confusables_internal.objection;
  told pg_catalog.text[] := '{}'::text[];
BEGIN
  FOREACH o IN ARRAY objections LOOP
    CONTINUE WHEN o.outcome <> 'refused' OR (o.name IS NOT NULL AND o.code = ANY (told));
    told := told || o.code;
    code := o.code;
    message := o.message;
    RETURN NEXT;
  END LOOP;
END
$$;
COMMENT ON FUNCTION confusables_internal.as_problems IS
  'refusals as anyone may see them: without the other names, or their number';

CREATE FUNCTION confusables_internal.name_problems(ns anyelement, given text, in_scope text[])
  RETURNS TABLE (code text, message text) LANGUAGE plpgsql ROWS 1 AS $$
DECLARE
  objections confusables_internal.objection[] := confusables_internal.predicted_objections(ns,
    confusables_internal.new_request(0, given, confusables_internal.asked_scope(in_scope)));
BEGIN
  RETURN QUERY SELECT * FROM confusables_internal.as_problems(objections);
END
$$;
COMMENT ON FUNCTION confusables_internal.name_problems IS 'the work of a namespace''s problems';

CREATE FUNCTION confusables_internal.names_in_the_way(ns anyelement, given text, in_scope text[])
  RETURNS TABLE (code text, name text, table_name regclass, column_name name, until timestamptz)
  LANGUAGE plpgsql ROWS 1 AS $$
DECLARE
  objections confusables_internal.objection[] := confusables_internal.predicted_objections(ns,
    confusables_internal.new_request(0, given, confusables_internal.asked_scope(in_scope)));
BEGIN
  RETURN QUERY
    SELECT o.code, o.name, c.tbl, c.col, max(o.until)
    FROM unnest(objections) WITH ORDINALITY o
    LEFT JOIN confusables_internal.attached_columns(confusables_internal.this_namespace()) c ON c.id = o.source
    WHERE o.name IS NOT NULL AND o.outcome = 'refused' GROUP BY 1, 2, 3, 4 ORDER BY min(ordinality);
END
$$;
COMMENT ON FUNCTION confusables_internal.names_in_the_way IS 'the work of a namespace''s find';

CREATE FUNCTION confusables_internal.explain_name(ns anyelement, given text, in_scope text[])
  RETURNS TABLE (outcome text, code text, message text, "position" integer, code_point text, other text,
    likeness @extschema@.likeness, table_name regclass, column_name name, until timestamptz, note text)
  LANGUAGE plpgsql ROWS 1 AS $$
DECLARE
  r confusables_internal.name_request := confusables_internal.new_request(0, given,
    confusables_internal.asked_scope(in_scope));
  objections confusables_internal.objection[] := confusables_internal.predicted_objections(ns, r);
BEGIN
  RETURN QUERY
    SELECT o.outcome, o.code, o.message, o."position", o.code_point, o.name, o.likeness, c.tbl, c.col, max(o.until),
      CASE WHEN p.name IS NULL OR o.is_allowed THEN o.note ELSE p.note END
    FROM unnest(objections) WITH ORDINALITY o
    LEFT JOIN confusables_internal.attached_columns(confusables_internal.this_namespace()) c ON c.id = o.source
    LEFT JOIN permitted p ON p.name = r.name AND (p.scope IS NULL OR p.scope[:] = r.scope)
    GROUP BY 1, 2, 3, 4, 5, 6, 7, 8, 9, 11
    ORDER BY array_position('{refused,flagged,excused}', o.outcome), min(ordinality);
END
$$;
COMMENT ON FUNCTION confusables_internal.explain_name IS 'the work of a namespace''s explain';

-- sql/namespaces/2_judging/35_rows.sql

-- What an application asks about renaming one row of an attached table.

-- This finds what attached_columns would, but starts from the table, and so reads nothing of other attachments.
CREATE FUNCTION confusables_internal.source_of_row(namespace name, row_type regtype, wanted_column name)
  RETURNS integer
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp SET plan_cache_mode = force_generic_plan AS $$
DECLARE
  its_table regclass := (SELECT typrelid FROM pg_type WHERE oid = row_type);
  schema oid := to_regnamespace(quote_ident(namespace));
  sources integer[] := '{}'::integer[];
  x record;
BEGIN
  FOR x IN
    SELECT stxname, stxrelid, stxexprs FROM pg_statistic_ext
    WHERE stxrelid = ANY (its_table::oid || ARRAY(SELECT pg_partition_ancestors(its_table)::oid))
      AND stxnamespace = schema AND stxname ~ '^attachment_[0-9]{1,9}_columns$'
  LOOP
    CONTINUE WHEN wanted_column IS NOT NULL AND wanted_column IS DISTINCT FROM
      confusables_internal.column_name(x.stxrelid, (confusables_internal.recorded_numbers(x.stxexprs))[1]);
    PERFORM FROM pg_proc
    WHERE (proname, proargtypes, pronamespace) = (replace(x.stxname, 'columns', 'names')::name, '', schema)
      AND pg_get_userbyid(proowner) = current_user;
    IF FOUND THEN
      sources := sources || split_part(x.stxname, '_', 2)::integer;
    END IF;
  END LOOP;
  IF cardinality(sources) = 0 THEN
    RAISE invalid_parameter_value USING
      MESSAGE = format('%s is not attached to namespace %I',
        concat('column ' || quote_ident(wanted_column) || ' of ', row_type), namespace),
      HINT = 'Pass a whole row of an attached table, as in: FROM users u, problems_for(u, ''name'').';
  ELSIF cardinality(sources) > 1 THEN
    RAISE ambiguous_column USING
      MESSAGE = format('%s has several attached columns', its_table), HINT = 'Pass the one to rename as col.';
  END IF;
  RETURN sources[1];
END
$$;
COMMENT ON FUNCTION confusables_internal.source_of_row IS 'the attachment that reads a caller''s row';

CREATE FUNCTION confusables_internal.row_problems(ns anyelement, subject anycompatible, given text, wanted_column name)
  RETURNS TABLE (code text, message text) LANGUAGE plpgsql ROWS 1 AS $$
DECLARE
  namespace pg_catalog.name := confusables_internal.this_namespace();
  source integer := confusables_internal.source_of_row(namespace, pg_typeof(subject), wanted_column);
  reader pg_catalog.text := confusables_internal.part_name(namespace, source, 'read');
  readings confusables_internal.named_row[];
  old_row confusables_internal.named_row;
  new_row confusables_internal.named_row;
BEGIN
  IF to_regproc(reader) IS NULL THEN
    RAISE object_not_in_prerequisite_state USING MESSAGE = format('function %s is missing', reader),
      HINT = format('Call %s.', confusables_internal.repair_call(namespace));
  END IF;
  EXECUTE format('SELECT %s($1, $2)', reader) INTO readings USING subject, given;
  old_row := readings[1];
  new_row := readings[2];
  IF (old_row.name, old_row.scope) IS DISTINCT FROM (new_row.name, new_row.scope) THEN
    RETURN QUERY SELECT * FROM confusables_internal.as_problems(
      confusables_internal.predicted_objections(ns,
        confusables_internal.change_request(confusables_internal.rules_in_force(ns),
        source, old_row, new_row), old_row));
  END IF;
END
$$;
COMMENT ON FUNCTION confusables_internal.row_problems IS 'the work of a namespace''s problems_for';

-- sql/namespaces/2_judging/40_imports.sql

-- Judges a list of names as if they were inserted in order, and the refused ones skipped.

-- Names that share a key share its slot, which is where the caller keeps what has become of that key.
CREATE FUNCTION confusables_internal.doubtful_names(ns anyelement, rules anyarray, names text[], in_scope text[])
  RETURNS TABLE (at integer, given text, is_first boolean, slots integer[])
  LANGUAGE plpgsql SET plan_cache_mode = force_generic_plan AS $$
DECLARE
  batch confusables_internal.name_batch := ROW(names, array_fill(in_scope::text, ARRAY[cardinality(names)]), NULL);
  s ALIAS FOR ns;
  doubtful integer[];
BEGIN
  FOREACH s IN ARRAY rules LOOP
    doubtful := doubtful || ARRAY(SELECT confusables_internal.unusual_among(s, batch)
      UNION SELECT confusables_internal.sharing_keys_among(s, batch, NULL));
  END LOOP;
  RETURN QUERY
    SELECT n, name, n = min(n) OVER (PARTITION BY name COLLATE "C"), array_agg(slot ORDER BY generation, form_number)
    FROM (
      SELECT n::integer, name, r.generation, form_number,
        dense_rank() OVER (ORDER BY r.generation, key COLLATE "C")::integer
      FROM (SELECT * FROM unnest(names) WITH ORDINALITY asked (name, n)
        WHERE n IN (SELECT unnest(doubtful)) OFFSET 0) few,
        unnest(rules) r, unnest(confusables_internal.keys_of(r, name)) WITH ORDINALITY f (key, form_number)) slotted (n,
          name, generation, form_number, slot)
    GROUP BY n, name ORDER BY n;
END
$$;
COMMENT ON FUNCTION confusables_internal.doubtful_names IS
  'those of some names that no shortcut accepts, with a slot for each key';

CREATE FUNCTION confusables_internal.list_problems(ns anyelement, names text[], in_scope text[])
  RETURNS TABLE (at integer, code text, message text) LANGUAGE plpgsql AS $$
DECLARE
  asked pg_catalog.record;
  r confusables_internal.name_request;
  s ALIAS FOR ns;
  rules pg_catalog.record;
  objections confusables_internal.objection[];
  refused confusables_internal.objection[];
  its_keys confusables_internal.key_row[];
  judged_keys confusables_internal.key_row[];
  imagined confusables_internal.key_row[] := ARRAY[NULL::confusables_internal.key_row];
BEGIN
  s := confusables_internal.rules_in_force(ns);
  in_scope := confusables_internal.asked_scope(in_scope);
  IF array_ndims(names) > 1 THEN
    RAISE array_subscript_error USING MESSAGE = 'the names must have one dimension';
  ELSIF cardinality(names) > 1000000 THEN
    RAISE program_limit_exceeded USING MESSAGE = 'problems_among takes at most 1,000,000 names',
      HINT = 'Import them in parts.';
  ELSIF names IS NULL OR confusables_internal.is_waived(s) THEN
    RETURN;
  END IF;
  PERFORM confusables_internal.apply_all_departures(s);
  SELECT confusables_internal.namespace_rules(ns) AS all_rows INTO rules;
  FOR asked IN SELECT * FROM confusables_internal.doubtful_names(ns, rules.all_rows, names, in_scope) LOOP
    r := confusables_internal.new_request(0, asked.given, in_scope);
    refused := '{}';
    judged_keys := '{}';
    FOREACH s IN ARRAY rules.all_rows LOOP
      its_keys := confusables_internal.key_rows_of(s, r.name, r.scope, locks => false);
      FOR n IN 1..cardinality(its_keys) LOOP
        its_keys[n] := coalesce(imagined[asked.slots[cardinality(judged_keys) + n]], its_keys[n]);
      END LOOP;
      IF cardinality(refused) = 0 THEN
        objections := confusables_internal.verdict(s, r, its_keys);
        refused := confusables_internal.having_outcome(
          confusables_internal.with_outcomes(confusables_internal.watched_in(s), objections,
          cardinality(objections) > 0 AND asked.is_first AND confusables_internal.has_permit(ns, r, uses_it => false)),
            'refused');
      END IF;
      judged_keys := judged_keys || its_keys;
    END LOOP;
    IF cardinality(refused) > 0 THEN
      RETURN QUERY SELECT asked.at, p.* FROM confusables_internal.as_problems(refused) p;
      CONTINUE;
    END IF;
    FOR n IN 1..cardinality(judged_keys) LOOP
      imagined[asked.slots[n]] := confusables_internal.after_taking(s, judged_keys[n], r, is_flagged => false);
    END LOOP;
  END LOOP;
  IF confusables_internal.keeps_snapshot() THEN
    PERFORM confusables_internal.require_visible_tables(ns);
  END IF;
END
$$;
COMMENT ON FUNCTION confusables_internal.list_problems IS 'the work of a namespace''s problems_among';

-- sql/namespaces/3_writing/05_moving.sql

-- A row that moves to another partition reaches us as a deletion and then an insert, with another primary key. A
-- trigger that fires before the update makes a note, by which the insert is known as the same row.

CREATE FUNCTION confusables_internal.move_subject(source integer, new_row confusables_internal.named_row) RETURNS text
  LANGUAGE sql STABLE
  RETURN confusables_internal.holder(source, coalesce((new_row).id, new_row::text));
COMMENT ON FUNCTION confusables_internal.move_subject IS
  'what the insert is known by: its primary key, or else its name and scope';

CREATE FUNCTION confusables_internal.note_move(ns anyelement, source integer, old_row confusables_internal.named_row,
  new_row confusables_internal.named_row) RETURNS boolean
  LANGUAGE plpgsql AS $$
DECLARE
  subject pg_catalog.text := confusables_internal.move_subject(source, new_row);
BEGIN
  IF new_row.name IS NOT NULL AND (confusables_internal.rules_in_force(ns)).layout > 2 THEN
    PERFORM FROM confusables_internal.take_notes(ns, 'moving', subject);
    PERFORM confusables_internal.add_note(ns, 'moving', subject, to_jsonb(old_row));
  END IF;
  RETURN false;
END
$$;
COMMENT ON FUNCTION confusables_internal.note_move IS 'notes which row is about to get another primary key or scope';

CREATE FUNCTION confusables_internal.with_move(s anyelement, r confusables_internal.name_request)
  RETURNS confusables_internal.name_request
  LANGUAGE plpgsql AS $$
DECLARE
  new_row confusables_internal.named_row := ROW(r.name, r.scope, r.row_id);
  subject pg_catalog.text := confusables_internal.move_subject(r.source, new_row);
  note pg_catalog.jsonb;
BEGIN
  IF s.layout > 2 AND r.old_name IS NULL AND confusables_internal.has_note(s, 'moving', subject) THEN
    note := confusables_internal.take_notes(s, 'moving', subject);
    RETURN confusables_internal.change_request(s, r.source, jsonb_populate_record(new_row, note), new_row);
  END IF;
  RETURN r;
END
$$;
COMMENT ON FUNCTION confusables_internal.with_move IS
  'the request of an inserted row, as a change if that row has only moved';

-- sql/namespaces/3_writing/10_taking.sql

-- Gives a row the keys of a name.

CREATE FUNCTION confusables_internal.refuse(ns anyelement, r confusables_internal.name_request,
  o confusables_internal.objection)
  RETURNS boolean
  LANGUAGE plpgsql AS $$
DECLARE
  namespace pg_catalog.name := confusables_internal.this_namespace();
  state pg_catalog.text := CASE WHEN o.code IN ('taken', 'held') THEN 'unique_violation' ELSE 'check_violation' END;
  detail pg_catalog.text := format('The rule is %s.', o.code);
  rule pg_catalog.text := concat(namespace, '_', confusables_internal.rule_of(o.code));
  place pg_catalog.record;
BEGIN
  SELECT relname, col INTO place FROM confusables_internal.attached_columns(namespace) JOIN pg_class ON oid = tbl
  WHERE id = r.source;
  IF FOUND THEN
    RAISE USING ERRCODE = state, MESSAGE = o.message, DETAIL = detail, SCHEMA = namespace, CONSTRAINT = rule,
      TABLE = place.relname, COLUMN = place.col;
  END IF;
  RAISE USING ERRCODE = state, MESSAGE = o.message, DETAIL = detail, SCHEMA = namespace, CONSTRAINT = rule;
END
$$;
COMMENT ON FUNCTION confusables_internal.refuse IS 'raises the error that a writer gets for a name';

-- Under a kept snapshot, ON CONFLICT calls a clash with an unseen row a serialization_failure. A sign-up should hear
-- "taken", which takes a subtransaction. So only a transaction's first name gets one, and a bulk load stays cheap.
-- Whoever changes the setting chooses between two errors, and nothing else.
CREATE FUNCTION confusables_internal.is_first_under_snapshot() RETURNS boolean
  LANGUAGE sql STABLE
  RETURN confusables_internal.keeps_snapshot()
    AND current_setting('confusables.has_taken_a_name', true) IS DISTINCT FROM 'on';
COMMENT ON FUNCTION confusables_internal.is_first_under_snapshot IS
  'whether a key must be inserted in a subtransaction';

CREATE FUNCTION confusables_internal.insert_key(s anyelement, wanted text, in_scope text[], first_holders jsonb)
  RETURNS boolean LANGUAGE plpgsql AS $$
BEGIN
  IF confusables_internal.is_first_under_snapshot() THEN
    BEGIN
      INSERT INTO keys VALUES (wanted, in_scope, s.generation, first_holders);
      RETURN true;
    EXCEPTION WHEN unique_violation THEN
      RETURN false;
    END;
  END IF;
  INSERT INTO keys VALUES (wanted, in_scope, s.generation, first_holders)
    ON CONFLICT (key, scope, generation) DO NOTHING;
  RETURN FOUND;
END
$$;
COMMENT ON FUNCTION confusables_internal.insert_key IS 'inserts a key, unless the unique index has it';

CREATE FUNCTION confusables_internal.take_keys(s anyelement, r confusables_internal.name_request, is_exempt boolean)
  RETURNS jsonb
  LANGUAGE plpgsql AS $$
DECLARE
  its_keys confusables_internal.key_row[] := confusables_internal.key_rows_of(s, r.name, r.scope, locks => true);
  k confusables_internal.key_row;
  objections confusables_internal.objection[] := '{}'::confusables_internal.objection[];
  refused confusables_internal.objection[];
  is_settled boolean;
  flags pg_catalog.jsonb := '[]'::jsonb;
BEGIN
  -- A key without a row cannot be locked, so it gets an empty row. If another writer was quicker, we judge again.
  LOOP
    IF NOT is_exempt THEN
      objections := confusables_internal.with_outcomes(confusables_internal.watched_in(s),
        confusables_internal.verdict(s, r, its_keys), is_exempt);
    END IF;
    refused := CASE WHEN cardinality(objections) > 0
      THEN confusables_internal.having_outcome(objections, 'refused') END;
    IF cardinality(refused) > 0 THEN
      PERFORM confusables_internal.refuse(s, r, refused[1]);
    END IF;
    is_settled := true;
    FOR n IN 1..cardinality(its_keys) LOOP
      k := its_keys[n];
      CONTINUE WHEN k.place IS NOT NULL;
      IF confusables_internal.keeps_snapshot() AND NOT (is_exempt OR 'taken' = ANY (confusables_internal.watched_in(s))
        OR confusables_internal.insert_key(s, k.key, k.scope, '{}'))
      THEN
        -- The index has the key and the snapshot has not: a transaction that began later has taken it.
        PERFORM confusables_internal.refuse(s, r, confusables_internal.objection_to(r.name, 'taken', NULL));
      END IF;
      k := confusables_internal.lock_or_make_key(s, k.key, k.scope);
      its_keys[n] := k;
      is_settled := is_settled AND k.holders = '{}' AND cardinality(k.former) = 0;
    END LOOP;
    EXIT WHEN is_settled;
  END LOOP;
  IF cardinality(objections) > 0 THEN
    flags := to_jsonb(ARRAY(
      SELECT jsonb_build_object('code', code, 'other', name, 'likeness', likeness) FROM unnest(objections)
      WHERE outcome = 'flagged'));
  END IF;
  FOREACH k IN ARRAY its_keys LOOP
    PERFORM confusables_internal.store_key(s,
      confusables_internal.after_taking(s, k, r, is_flagged => flags @> '[{"code": "held"}]'));
  END LOOP;
  RETURN flags || coalesce((confusables_internal.returning_name(s, its_keys, r)).flags, '[]');
END
$$;
COMMENT ON FUNCTION confusables_internal.take_keys IS
  'locks the keys of a name, asks for the verdict, and takes them or raises an error; returns its flags';

-- The flags for a clash belong to its scope, and stay.
CREATE FUNCTION confusables_internal.leave_for_other_scope(s anyelement, earlier confusables_internal.name_request)
  RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  k confusables_internal.key_row;
  place integer;
  f confusables_internal.former_name;
BEGIN
  FOREACH k IN ARRAY confusables_internal.key_rows_of(s, earlier.name, earlier.scope, locks => true) LOOP
    place := coalesce(confusables_internal.given_up_here(s, k, earlier, false),
      confusables_internal.given_up_here(s, k, earlier, true));
    CONTINUE WHEN place IS NULL;
    f := k.former[place];
    f.moved := true;
    f.flags := nullif(jsonb_path_query_array(f.flags, '$[*] ? (@.code == "taken" || @.code == "held")'), '[]');
    k.former[place] := f;
    PERFORM confusables_internal.store_key(s, k);
  END LOOP;
END
$$;
COMMENT ON FUNCTION confusables_internal.leave_for_other_scope IS
  'marks a former name whose row has taken its excuses and flags elsewhere';

CREATE FUNCTION confusables_internal.take_name(ns anyelement, r confusables_internal.name_request) RETURNS boolean
  LANGUAGE plpgsql AS $$
DECLARE
  s ALIAS FOR ns;
  is_exempt boolean;
  earlier confusables_internal.name_request;
  f confusables_internal.former_name;
  flags pg_catalog.jsonb := '[]'::jsonb;
BEGIN
  FOREACH s IN ARRAY confusables_internal.writing_rules(ns) LOOP
    IF s.stage = 'in force' THEN
      is_exempt := confusables_internal.has_permit(ns, r, uses_it => true) OR confusables_internal.is_waived(s);
      r := confusables_internal.with_move(s, r);
    END IF;
    IF s.stage = 'in force' AND r.old_name = r.was THEN
      earlier := ROW(r.source, r.was, r.old_scope, r.old_id, r.was, r.was, r.old_scope, r.old_id);
      f := confusables_internal.returning_name(s, confusables_internal.key_rows_of(s, r.was, r.old_scope,
        locks => false), earlier);
      -- A name that was never judged is no excuse for its other cases, or in other scopes. Nor is one that has moved.
      IF f.name IS NULL OR f.moved THEN
        r.was := r.name;
        r.old_name := NULL;
      ELSIF r.old_scope <> r.scope AND cardinality(confusables_internal.refusals(s, r)) > 0 THEN
        PERFORM confusables_internal.leave_for_other_scope(s, earlier);
        flags := jsonb_path_query_array(coalesce(f.flags, '[]'), '$[*] ? (@.code != "taken" && @.code != "held")');
      ELSIF r.old_scope = r.scope THEN
        flags := coalesce(f.flags, '[]');
      END IF;
    END IF;
    flags := flags || confusables_internal.take_keys(s, r, is_exempt);
  END LOOP;
  IF flags <> '[]' THEN
    PERFORM confusables_internal.add_flags(ns, r, flags);
  END IF;
  RETURN true;
END
$$;
COMMENT ON FUNCTION confusables_internal.take_name IS
  'takes the keys of a name by the verdict, and flags it if need be';

-- sql/namespaces/3_writing/20_giving_up.sql

-- Takes a row off the keys of a name.
--
-- Even without a hold, a key must remember a grandfathered name until the transaction ends, so that the row can come
-- back, as it does when it moves to another partition. A deferred trigger on `untidy_keys` erases that at the commit.

CREATE FUNCTION confusables_internal.tidy_key(ns anyelement, entry uuid) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  untidy pg_catalog.record;
  k confusables_internal.key_row;
BEGIN
  DELETE FROM untidy_keys WHERE id = entry RETURNING key, scope, generation INTO untidy;
  -- A note has no generation.
  IF NOT FOUND OR untidy.generation = 0 THEN
    RETURN;
  END IF;
  k := confusables_internal.key_row_at(confusables_internal.rules_in_force(ns), untidy.key, untidy.scope,
    untidy.generation, locks => true);
  k.former := ARRAY(SELECT confusables_internal.without_flags(f) FROM unnest(k.former) f WHERE f.until > f.at);
  IF k.place IS NOT NULL THEN
    PERFORM confusables_internal.store_key(ns, k);
  END IF;
END
$$;
COMMENT ON FUNCTION confusables_internal.tidy_key IS 'erases what a key remembers for this transaction alone';

CREATE FUNCTION confusables_internal.is_untidy(f confusables_internal.former_name) RETURNS boolean
  LANGUAGE sql STABLE
  RETURN f.transaction = confusables_internal.this_transaction() AND (f.until = f.at OR f.flags IS NOT NULL);
COMMENT ON FUNCTION confusables_internal.is_untidy IS 'whether a former name needs tidy_key at the commit';

CREATE FUNCTION confusables_internal.leave_key(s anyelement, k confusables_internal.key_row,
  f confusables_internal.former_name, may_owe boolean) RETURNS boolean
  LANGUAGE plpgsql AS $$
BEGIN
  IF k.holders IS NULL THEN
    PERFORM confusables_internal.postpone_departure(s, k, f);
    RETURN true;
  ELSIF k.place IS NULL THEN
    k := confusables_internal.lock_or_make_key(s, k.key, k.scope);
  END IF;
  IF s.layout = 1 THEN
    -- Nothing would erase the primary key.
    f."row" := CASE WHEN f.until > f.at THEN f."row" END;
  ELSIF confusables_internal.is_untidy(f) THEN
    PERFORM confusables_internal.tidy_at_commit(s, k)
      WHERE NOT EXISTS (SELECT FROM unnest(k.former) earlier WHERE confusables_internal.is_untidy(earlier));
  END IF;
  RETURN confusables_internal.store_key(s, confusables_internal.after_giving_up(k, f, s.hold, may_owe));
END
$$;
COMMENT ON FUNCTION confusables_internal.leave_key IS 'takes a row off one key, and has that remember its name';

CREATE FUNCTION confusables_internal.give_up_name(ns anyelement, rules anyarray, source integer,
  old_row confusables_internal.named_row, will_return boolean)
  RETURNS boolean LANGUAGE plpgsql AS $$
DECLARE
  s ALIAS FOR ns;
  holder pg_catalog.text := confusables_internal.holder(source, old_row.name);
  is_attaching boolean := source = ANY ((rules[1]).attaching);
  is_plain boolean := cardinality(rules) = 1 AND NOT (will_return OR is_attaching);
  flags pg_catalog.jsonb := confusables_internal.leaving_flags(rules[1], source, old_row, deletes => true);
  its_keys confusables_internal.key_row[] := confusables_internal.key_rows_of(rules[1], old_row.name, old_row.scope,
    locks => true,
    skips_crowded => is_plain AND source <> 0 AND (rules[1]).layout > 2);
  is_counted boolean := is_attaching;
  is_alone boolean := true;
  is_among_many boolean := false;
  is_stored boolean;
  k confusables_internal.key_row;
  f confusables_internal.former_name;
BEGIN
  s := rules[1];
  FOREACH k IN ARRAY its_keys LOOP
    -- For a crowded key, after_departures looks at the count.
    is_counted := is_counted OR k.holders IS NULL OR confusables_internal.count_of(k.holders, holder) > 0;
    is_alone := is_alone AND k.holders = jsonb_build_object(holder, 1) AND cardinality(k.former) = 0;
    is_among_many := is_among_many OR k.holders IS NULL OR cardinality(k.former) >= 4;
  END LOOP;
  -- A name that anyone could take again at once need not be remembered.
  IF is_alone AND is_plain AND s.hold = '0' AND flags IS NULL AND confusables_internal.fits(old_row.name)
    AND confusables_internal.is_ordinary(s, old_row.name, old_row.scope)
  THEN
    FOREACH k IN ARRAY its_keys LOOP
      k.holders := '{}';
      is_stored := confusables_internal.store_key(s, k);
    END LOOP;
    RETURN is_stored;
  ELSIF NOT is_counted AND source = 0 THEN
    RETURN false;
  END IF;
  PERFORM pg_current_xact_id();
  f := confusables_internal.new_former_name(source, old_row, clock_timestamp(), s.hold, flags);
  IF NOT is_counted THEN
    f := confusables_internal.as_uncounted(f);
  ELSIF is_among_many AND s.layout > 2 AND old_row.id IS NOT NULL AND flags IS NULL THEN
    PERFORM confusables_internal.add_note(s, 'given up', old_row::text, 'true');
  END IF;
  FOREACH s IN ARRAY rules LOOP
    IF s.stage <> 'in force' THEN
      its_keys := confusables_internal.key_rows_of(s, old_row.name, old_row.scope, locks => true);
    END IF;
    FOREACH k IN ARRAY its_keys LOOP
      -- The coming keys get their counts from those in force, so they never owe.
      is_stored := confusables_internal.leave_key(s, k, f, may_owe => is_attaching AND s.stage = 'in force');
    END LOOP;
  END LOOP;
  RETURN is_counted;
END
$$;
COMMENT ON FUNCTION confusables_internal.give_up_name IS
  'takes a row off the keys of a name and starts the hold; false if it was not on';

-- sql/namespaces/3_writing/25_ordinary_names.sql

-- The shortcut for a name that the verdict would have nothing against. It never refuses or flags: whatever it is not
-- sure of goes to the verdict. The extension first asks its library, which reads the rules and the lists without a
-- query. tests/namespaces/test_shortcut.py holds the library against this SQL.

CREATE FUNCTION confusables_internal.is_ordinary(s anyelement, given text, in_scope text[]) RETURNS boolean
  LANGUAGE plpgsql AS $$
DECLARE
  has_reserved_names boolean;
  is_listed boolean;
  shapes pg_catalog.text[];
BEGIN
  SELECT EXISTS (SELECT FROM reserved_keys), EXISTS (SELECT FROM permitted WHERE name = given)
  INTO has_reserved_names, is_listed;
  -- Most namespaces have none, and keys are costly in the portable edition.
  IF has_reserved_names AND NOT is_listed THEN
    shapes := confusables_internal.reserved_keys_of(s, given);
    PERFORM FROM reserved_keys WHERE key IN (shapes[1], shapes[2]);
    is_listed := FOUND;
  END IF;
  RETURN NOT is_listed AND confusables_internal.fits(given) AND confusables_internal.obeys(given, s.version, s.policy)
    AND (NOT confusables_internal.has_guarded_names(s)
      OR cardinality(confusables_internal.imitations(s, confusables_internal.new_request(0, given, in_scope))) = 0);
END
$$;
COMMENT ON FUNCTION confusables_internal.is_ordinary IS
  'whether only another row''s name could stand in the way, and no permit waits';

CREATE FUNCTION confusables_internal.take_unused_name(ns anyelement, r confusables_internal.name_request)
  RETURNS boolean
  LANGUAGE plpgsql AS $$
DECLARE
  s ALIAS FOR ns;
  o confusables_internal.ordinary_name := confusables_internal.name_to_take(r.name, r.scope);
  alone pg_catalog.jsonb := jsonb_build_object(confusables_internal.holder(r.source, r.name), 1);
  needs_subtransaction boolean := false;
BEGIN
  IF o.keys IS NULL THEN
    SELECT * INTO s FROM settings ORDER BY generation DESC;
    IF NOT (FOUND AND s.stage = 'in force' AND s.layout <= confusables_internal.newest_layout()
      AND confusables_internal.is_ordinary(s, r.name, r.scope)) THEN
      RETURN false;
    END IF;
    o.generation := s.generation;
    o.keys := confusables_internal.keys_of(s, r.name);
    needs_subtransaction := confusables_internal.is_first_under_snapshot();
  END IF;
  FOR n IN 1..cardinality(o.keys) LOOP
    IF needs_subtransaction THEN
      CONTINUE WHEN confusables_internal.insert_key(s, o.keys[n], r.scope, alone);
    ELSE
      INSERT INTO keys VALUES (o.keys[n], r.scope, o.generation, alone) ON CONFLICT (key, scope, generation) DO NOTHING;
      CONTINUE WHEN FOUND;
    END IF;
    FOR earlier IN 1..n - 1 LOOP
      DELETE FROM keys WHERE key = o.keys[earlier] AND scope = r.scope AND generation = o.generation;
    END LOOP;
    RETURN false;
  END LOOP;
  RETURN true;
END
$$;
COMMENT ON FUNCTION confusables_internal.take_unused_name IS
  'the shortcut for an ordinary name whose keys are all new; false, with nothing done, for any other';

-- It locks the keys as key_row_at does, and leaves them as give_up_name would. A ctid is unique within ONLY one table.
CREATE FUNCTION confusables_internal.give_up_unshared_name(
  ns anyelement, source integer, old_row confusables_internal.named_row, o confusables_internal.ordinary_name)
  RETURNS boolean LANGUAGE plpgsql AS $$
DECLARE
  alone pg_catalog.jsonb := jsonb_build_object(confusables_internal.holder(source, old_row.name), 1);
  wanted pg_catalog.text;
  place pg_catalog.tid;
  places pg_catalog.tid[];
  f confusables_internal.former_name;
  remembered pg_catalog.jsonb;
  written integer;
BEGIN
  IF o.may_be_flagged THEN
    PERFORM FROM flagged
    WHERE (hashtext(name), hash_array(scope)) = (hashtext(old_row.name), hash_array(old_row.scope)) LIMIT 1;
    IF FOUND THEN
      RETURN false;
    END IF;
  END IF;
  FOREACH wanted IN ARRAY o.keys LOOP
    SELECT CASE WHEN former IS NULL AND NOT confusables_internal.is_crowded(pg_column_size(holders)) AND holders = alone
      THEN ctid END
    INTO place FROM ONLY keys
    WHERE key = wanted AND scope = old_row.scope AND generation BETWEEN o.generation AND o.generation
    ORDER BY generation DESC LIMIT 1 FOR UPDATE;
    IF place IS NULL THEN
      RETURN false;
    END IF;
    places := places || place;
  END LOOP;
  -- If the planner saw how short the array is, it would make a new plan for each row.
  IF o.hold = '0' THEN
    DELETE FROM ONLY keys WHERE ctid = ANY ((SELECT places)::tid[]);
  ELSE
    f := confusables_internal.new_former_name(source, old_row, clock_timestamp(), o.hold, NULL);
    IF confusables_internal.is_untidy(f) THEN
      RETURN false;
    END IF;
    remembered := confusables_internal.stored_former(ARRAY[f]);
    UPDATE ONLY keys SET holders = '{}', former = remembered WHERE ctid = ANY ((SELECT places)::tid[]);
  END IF;
  GET DIAGNOSTICS written := ROW_COUNT;
  RETURN written = cardinality(places);
END
$$;
COMMENT ON FUNCTION confusables_internal.give_up_unshared_name IS
  'the shortcut for a row that has its keys to itself, and no flags; false for any other';

-- sql/namespaces/3_writing/30_following.sql

-- The one way by which a change of a row reaches the keys.

CREATE FUNCTION confusables_internal.take_new_name(ns anyelement, r confusables_internal.name_request) RETURNS boolean
  LANGUAGE plpgsql AS $$
DECLARE
  is_taken boolean;
BEGIN
  IF confusables_internal.keeps_snapshot() THEN
    PERFORM confusables_internal.require_fresh_rules(ns);
  END IF;
  is_taken := (r.was = r.name AND confusables_internal.take_unused_name(ns, r))
    OR confusables_internal.take_name(ns, r);
  IF confusables_internal.keeps_snapshot() THEN
    PERFORM confusables_internal.require_visible_tables(ns), set_config('confusables.has_taken_a_name', 'on', true);
  END IF;
  RETURN is_taken;
END
$$;
COMMENT ON FUNCTION confusables_internal.take_new_name IS
  'takes a name by the shortcut if it can, and else by the verdict';

CREATE FUNCTION confusables_internal.rename_row(
  ns anyelement, rules anyarray, source integer, old_row confusables_internal.named_row,
    new_row confusables_internal.named_row, step text)
  RETURNS boolean LANGUAGE plpgsql AS $$
DECLARE
  r confusables_internal.name_request := confusables_internal.change_request(rules[1], source, old_row, new_row);
  has_changed boolean;
BEGIN
  IF step IS DISTINCT FROM 'take' THEN
    has_changed := confusables_internal.give_up_name(ns, rules, source, old_row, will_return => r.was <> r.name);
  END IF;
  IF step = 'give up' THEN
    RETURN has_changed;
  END IF;
  RETURN confusables_internal.take_new_name(ns, r);
END
$$;
COMMENT ON FUNCTION confusables_internal.rename_row IS 'moves a row from one name or scope to another';

-- A row can move a name from one attached column to another. The later column therefore has two triggers for updates:
-- one for the `step` 'give up', which fires before all others, and one for 'take'. With no step, this does both.
CREATE FUNCTION confusables_internal.follow_row(
  ns anyelement, source integer, old_row confusables_internal.named_row, new_row confusables_internal.named_row,
    step text DEFAULT NULL)
  RETURNS boolean LANGUAGE plpgsql AS $$
DECLARE
  o confusables_internal.ordinary_name;
BEGIN
  IF step = 'moving' THEN
    RETURN confusables_internal.note_move(ns, source, old_row, new_row);
  ELSIF old_row.name IS NULL THEN
    RETURN new_row.name IS NOT NULL AND step IS DISTINCT FROM 'give up'
      AND confusables_internal.take_new_name(ns, confusables_internal.new_request(source, new_row.name, new_row.scope,
        new_row.id));
  ELSIF old_row.name IS DISTINCT FROM new_row.name AND step IS DISTINCT FROM 'take' THEN
    -- The library is only sure if more than the case changes, so the new name is not one that comes back.
    o := confusables_internal.name_to_give_up(old_row.name, old_row.scope, new_row.name);
    IF o.keys IS NOT NULL AND confusables_internal.give_up_unshared_name(ns, source, old_row, o) THEN
      RETURN new_row.name IS NULL OR step IS NOT DISTINCT FROM 'give up' OR confusables_internal.take_new_name(ns,
        ROW(source, new_row.name, new_row.scope, new_row.id, new_row.name, old_row.name, old_row.scope, old_row.id));
    END IF;
  END IF;
  IF new_row.name IS NULL THEN
    RETURN step IS DISTINCT FROM 'take'
      AND confusables_internal.give_up_name(ns, confusables_internal.writing_rules(ns), source, old_row,
        will_return => false);
  ELSIF old_row.name = new_row.name AND old_row.scope = new_row.scope THEN
    RETURN old_row.id IS DISTINCT FROM new_row.id
      AND confusables_internal.follow_primary_key(ns, source, old_row, new_row.id);
  END IF;
  RETURN confusables_internal.rename_row(ns, confusables_internal.writing_rules(ns), source, old_row, new_row, step);
END
$$;
COMMENT ON FUNCTION confusables_internal.follow_row IS
  'follows an insert, an update or a deletion of one row; true if keys changed';

CREATE FUNCTION confusables_internal.claim_name(ns anyelement, given text, in_scope text[]) RETURNS void
  LANGUAGE plpgsql AS $$
BEGIN
  PERFORM confusables_internal.follow_row(ns, 0, NULL, ROW(given, confusables_internal.plain_scope(in_scope), NULL));
END
$$;
COMMENT ON FUNCTION confusables_internal.claim_name IS 'the work of a namespace''s claim';

CREATE FUNCTION confusables_internal.release_name(ns anyelement, given text, in_scope text[]) RETURNS boolean
  LANGUAGE sql AS $$
  SELECT confusables_internal.follow_row(ns, 0, ROW(given, confusables_internal.plain_scope(in_scope), NULL), NULL)
$$;
COMMENT ON FUNCTION confusables_internal.release_name IS 'the work of a namespace''s release';

-- sql/namespaces/3_writing/35_list_text.sql

-- Reads a list of names as people keep it.
-- COLLATE "C" keeps the locale out of the regular expressions. \Z ends one where a $ would end the function's body.

CREATE FUNCTION confusables_internal.entry_kind(entry text) RETURNS text
  LANGUAGE sql IMMUTABLE
  RETURN CASE
    WHEN entry COLLATE "C" ~ '^[a-zA-Z0-9][a-zA-Z0-9_.-]*$' THEN 'name'
    WHEN entry COLLATE "C" ~ $r$[*%]|^\^$r$ THEN 'pattern'
    WHEN entry COLLATE "C" ~ $r$^([[{]\s*(["'[{]|$)|[]}][,;]?$|"[^"]*"\s*(:|,?$))|\s[[{]\Z$r$ THEN 'JSON'
    WHEN entry COLLATE "C" ~ $r$^(#|//|--(\s|-|$)|;|<!--)|\s(#|//|--\s)$r$ THEN 'comment'
    WHEN entry COLLATE "C" ~ $r$[\\?]|[$]$|\[.+[]]|[(].*[|]|[.)][+]|[{][0-9]|^/.+/i?\Z$r$ THEN 'expression'
    -- The comma of "Acme, Inc." divides nothing.
    WHEN entry COLLATE "C" ~ $r$[\t\n\r;|]|,(?! (Inc|Ltd|LLC|Corp|Co)[.]?$)|^([a-z0-9_.-]+ ){3}$r$ THEN 'several'
    WHEN entry COLLATE "C" ~ $r$["`=<>]|^'|:( |$)|#.|//|  | [-\u2013\u2014] | [(]$r$ THEN 'annotated'
    WHEN entry COLLATE "C" ~ $r$[\x01-\x1f\x7f-\x9f\ufffd]|^\u00ef\u00bb\u00bf$r$ THEN 'garbled'
    ELSE 'name' END;
COMMENT ON FUNCTION confusables_internal.entry_kind IS 'what an entry of a list looks like';

-- The reach `contains` finds a word anywhere from five letters on, and no reach finds only endings.
CREATE FUNCTION confusables_internal.pattern_advice(pattern text) RETURNS text
  LANGUAGE sql STABLE SET search_path = pg_catalog, pg_temp AS $$
  SELECT CASE
    WHEN word !~ $r$^[^][*%^$\\?+(){}|/,;#" ]+\Z$r$ THEN
      'Write out the names that it stands for, or put the rule in a CHECK on your table.'
    WHEN is_start AND is_end THEN format('Write the name alone: %s.', word)
    WHEN NOT is_end AND word ~ '^[a-zA-Z]{5,}$' THEN format('Write (name, reach) VALUES (%L, ''contains'').', word)
    ELSE format('Add CHECK (name NOT ILIKE %L) to your table.',
      concat(CASE WHEN NOT is_start THEN '%' END, replace(word, '_', chr(92) || '_'),
        CASE WHEN NOT is_end THEN '%' END))
    END
  FROM (SELECT left(pattern, 200) COLLATE "C") given (p), LATERAL (SELECT
    replace(regexp_replace(p, $r$^\^?([.][*+]|[*%])*|([.][*+]|[*%])*[$]?\Z$r$, '', 'g'), chr(92) || '.', '.'),
    p !~ $r$^\^?([.][*+]|[*%])$r$ AND (p ~ $r$^\^$r$ OR p !~ '[$]$'),
    p !~ '([.][+]|[*%])[$]?$' AND (p ~ '[$]$' OR p !~ $r$^\^$r$)) parts (word, is_start, is_end)
$$;
COMMENT ON FUNCTION confusables_internal.pattern_advice IS 'how to get what a pattern was meant to do';

CREATE FUNCTION confusables_internal.entry_problem(entry text, kind text, OUT cause text, OUT advice text)
  LANGUAGE sql STABLE SET search_path = pg_catalog, pg_temp AS $$
  SELECT cause, coalesce(advice, confusables_internal.pattern_advice(entry)) FROM (VALUES
    ('pattern', 'is a pattern', NULL),
    ('expression', 'looks like a regular expression', NULL),
    ('JSON', 'looks like a piece of JSON', 'Give guard one array of strings, or a name a line.'),
    ('comment', 'looks like a comment', 'Write the name alone, without the sign of a comment.'),
    ('several', 'looks like several names or fields', 'Write one name a line. If this is one, join its words with _.'),
    ('annotated', 'has more than a name', 'Write the name alone, and put any remark after a space and #.'),
    ('garbled', 'has a control character or a wrongly decoded one', 'Save and read the file as UTF-8.'),
    ('long', 'has more than 100 characters', 'Guard its telling words, with the reach contains.'),
    ('empty', 'has nothing that a name could imitate', 'Write a name with letters or digits.')
  ) problems (of_kind, cause, advice) WHERE of_kind = kind
$$;
COMMENT ON FUNCTION confusables_internal.entry_problem IS 'why such an entry is no name, and what to write instead';

CREATE FUNCTION confusables_internal.require_plain_name(name text) RETURNS void
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  IF confusables_internal.entry_kind(name) = 'pattern' THEN
    RAISE invalid_parameter_value USING
      MESSAGE = format('%s is a pattern, and a guarded name is not', confusables_internal.shown(name)),
      HINT = confusables_internal.pattern_advice(name);
  END IF;
END
$$;
COMMENT ON FUNCTION confusables_internal.require_plain_name IS 'refuses a pattern';

CREATE FUNCTION confusables_internal.warn_of_odd_entry(name text) RETURNS void
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  -- A comment may have a star in it.
  kind text := confusables_internal.entry_kind(translate(left(name, 200), '*%', '..'));
BEGIN
  IF kind IN ('JSON', 'comment', 'several') THEN
    RAISE WARNING USING
      MESSAGE = confusables_internal.shown(name) || ' ' || (confusables_internal.entry_problem(name, kind)).cause,
      HINT = 'It is stored as one name. To load a file, call guard.';
  END IF;
END
$$;
COMMENT ON FUNCTION confusables_internal.warn_of_odd_entry IS 'warns of an inserted entry that is plainly no name';

CREATE FUNCTION confusables_internal.bare_entry(written text) RETURNS text
  LANGUAGE plpgsql IMMUTABLE STRICT SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  entry text COLLATE "C" := btrim(written, E' \t,;');
BEGIN
  -- The cast fails on any other string, and catching that would take a subtransaction.
  IF entry ~ $r$(?x) ^" ( [^"\\\x01-\x1f] | \\["\\/] | \\u (?!0000|[dD][89a-fA-F]) [[:xdigit:]]{4}
    | \\u[dD][89abAB][[:xdigit:]]{2} \\u[dD][c-fC-F][[:xdigit:]]{2} )* "\Z$r$
  THEN
    RETURN btrim(entry::jsonb #>> '{}');
  ELSIF entry ~ $r$(?x) ^( "[^"]*" | '[^']*' | `[^`]*`
    | [\u00ab\u2018\u201c\u201e] [^\u00ab\u2018\u201c\u201e]* [\u00bb\u2019\u201c\u201d] )\Z$r$
  THEN
    RETURN btrim(substr(entry, 2, length(entry) - 2));
  END IF;
  RETURN entry;
END
$$;
COMMENT ON FUNCTION confusables_internal.bare_entry IS 'an entry without its commas and quotes';

-- Not by a cast to json, which knows no line numbers, comments or trailing commas. An object or an inner array is one
-- entry, since nothing says which of its strings are names.
CREATE FUNCTION confusables_internal.json_entries(list text) RETURNS TABLE (line integer, entry text, kind text)
  LANGUAGE plpgsql IMMUTABLE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  token text COLLATE "C";
  depth integer := 0;
  has_opened boolean := false;
BEGIN
  line := 1;
  FOR token IN
    SELECT (regexp_matches(list COLLATE "C",
      $r$"(?:[^"\\\n]|\\[^\n])*"?(?: *:[^][{}\n,]*)?|'[^'\n]*'?|(?:#|//)[^\n]*|[][{}\n]|[^][{}\s,;"']+$r$, 'g'))[1]
  LOOP
    IF token = E'\n' THEN
      line := line + 1;
    ELSIF token IN (']', '}') THEN
      depth := greatest(depth - 1, 0);
    ELSIF depth > 0 THEN
      depth := depth + (token IN ('[', '{'))::integer;
    ELSIF token = '[' AND NOT has_opened THEN
      has_opened := true;
    ELSIF token !~ '^(#|//)' THEN
      depth := (token IN ('[', '{'))::integer;
      entry := confusables_internal.bare_entry(token);
      kind := CASE WHEN token !~ $r$^(".*"|'.*'|[0-9]+)\Z$r$ THEN 'JSON' END;
      RETURN NEXT;
    END IF;
  END LOOP;
END
$$;
COMMENT ON FUNCTION confusables_internal.json_entries IS 'the elements of a JSON array, with their lines';

CREATE FUNCTION confusables_internal.list_entries(list text) RETURNS TABLE (line integer, entry text, kind text)
  LANGUAGE sql IMMUTABLE SET search_path = pg_catalog, pg_temp AS $$
  WITH plain AS MATERIALIZED (
    SELECT body, body ~ $r$^(\s|(#|//)[^\n]*\n)*(\[\s*([]["'{#]|//|[0-9]+\s*[],]|$)|[{]\s*["}])$r$ AS is_json
    FROM regexp_replace(
      regexp_replace(list COLLATE "C", $r$\r\n|[\r\f\v\x85\u2028\u2029]$r$, E'\n', 'g'),
      $r$(?n)^```\w*$|[\x1a\xa0\u2000-\u200a\u202f\u3000\ufeff]$r$, ' ', 'g') body
  ), entries AS MATERIALIZED (
    SELECT e.* FROM confusables_internal.json_entries((SELECT body FROM plain WHERE is_json)) e
    UNION ALL
    -- A comment may follow the name, but does not begin inside quotes.
    SELECT n::integer, confusables_internal.bare_entry(CASE WHEN rest ~ $r$^\s*["']$r$
      THEN regexp_replace(rest, $r$(?<=["'])[\s,;]*(#|//|--\s).*$r$, '')
      ELSE regexp_replace(rest, $r$[\s,;](#|//|--\s).*$r$, '') END), NULL
    FROM string_to_table((SELECT body FROM plain WHERE NOT is_json), E'\n') WITH ORDINALITY lines (written, n),
      regexp_replace(written COLLATE "C", $r$^\s*([-+*\u2022]|[0-9]{1,6}[.)])\s$r$, '') rest
    WHERE rest !~ $r$^\s*(#|//|;|--(\s|-|$)|/[*].*[*]/\s*$|<!--.*-->\s*$)$r$
  )
  SELECT line, left(entry, 200), coalesce(kind,
    nullif(confusables_internal.entry_kind(left(entry, 200)), 'name'), CASE WHEN length(entry) > 100 THEN 'long' END,
    'name')
  FROM entries WHERE entry <> ''
$$;
COMMENT ON FUNCTION confusables_internal.list_entries IS 'the entries in the text of a file';

-- sql/namespaces/3_writing/40_reserved.sql

-- Keeps the keys of the reserved names.

CREATE FUNCTION confusables_internal.reserved_changed(ns anyelement, change text, old_name text, new_name text)
  RETURNS void LANGUAGE plpgsql AS $$
DECLARE
  s ALIAS FOR ns;
  shapes pg_catalog.text[] COLLATE pg_catalog."default";
BEGIN
  FOREACH s IN ARRAY confusables_internal.writing_rules(ns) LOOP
    IF change = 'TRUNCATE' THEN
      DELETE FROM reserved_keys WHERE generation = s.generation;
    END IF;
    IF old_name IS NOT NULL THEN
      shapes := confusables_internal.reserved_keys_of(s, old_name);
      DELETE FROM reserved_keys
      WHERE key IN (shapes[1], shapes[2]) AND generation = s.generation AND name = old_name COLLATE "C";
    END IF;
    IF new_name IS NOT NULL THEN
      PERFORM confusables_internal.warn_of_odd_entry(new_name) WHERE s.stage = 'in force';
      shapes := confusables_internal.reserved_keys_of(s, new_name);
      INSERT INTO reserved_keys VALUES (shapes[1], s.generation, new_name), (shapes[2], s.generation, new_name)
        ON CONFLICT DO NOTHING;
    END IF;
  END LOOP;
END
$$;
COMMENT ON FUNCTION confusables_internal.reserved_changed IS 'the work of the triggers on the reserved names';

CREATE FUNCTION confusables_internal.reserved_faults(s anyelement)
  RETURNS TABLE (shape text, reserved_name text, is_missing boolean) LANGUAGE plpgsql STABLE AS $$
BEGIN
  RETURN QUERY
    SELECT key, name, stored.key IS NULL
    FROM (
      SELECT unnest(confusables_internal.reserved_keys_of(s, name)) COLLATE "default" AS key, name COLLATE "default"
      FROM reserved) wanted
    FULL JOIN (
      SELECT key COLLATE "default", name COLLATE "default" FROM reserved_keys WHERE generation = s.generation) stored
      USING (key, name)
    WHERE wanted.key IS NULL OR stored.key IS NULL;
END
$$;
COMMENT ON FUNCTION confusables_internal.reserved_faults IS 'the keys of reserved names that are missing or left over';

CREATE FUNCTION confusables_internal.rebuild_reserved_keys(s anyelement) RETURNS void
  LANGUAGE plpgsql AS $$
BEGIN
  LOCK TABLE reserved IN SHARE MODE;
  WITH fault AS MATERIALIZED (SELECT * FROM confusables_internal.reserved_faults(s)),
    added AS (INSERT INTO reserved_keys SELECT shape, s.generation, reserved_name FROM fault WHERE is_missing)
  DELETE FROM reserved_keys USING fault
  WHERE NOT is_missing AND (key, generation, name) = (shape, s.generation, reserved_name);
END
$$;
COMMENT ON FUNCTION confusables_internal.rebuild_reserved_keys IS 'gives the reserved names the keys of some rules';

CREATE FUNCTION confusables_internal.reserve_names(ns anyelement, names text[]) RETURNS void
  LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO reserved SELECT unnest(names) ON CONFLICT DO NOTHING;
END
$$;
COMMENT ON FUNCTION confusables_internal.reserve_names IS 'adds to the reserved names';

-- sql/namespaces/3_writing/45_guarded.sql

-- Checks the guarded names, and keeps their hooks: the texts by which an imitation finds them.

CREATE FUNCTION confusables_internal.require_guardable(s anyelement, g confusables_internal.guard) RETURNS void
  LANGUAGE plpgsql AS $$
BEGIN
  PERFORM confusables_internal.require_layout(s, CASE WHEN g.as_word OR g.review IS NOT NULL THEN 3 ELSE 2 END);
  IF length(g.name) > 100 THEN
    RAISE string_data_right_truncation USING MESSAGE = 'a guarded name has at most 100 characters',
      HINT = 'Guard its telling words, with the reach contains.';
  ELSIF (g.except_table IS NULL) <> (g.except_key IS NULL) THEN
    RAISE invalid_parameter_value USING MESSAGE = 'except_table and except_key go together',
      HINT = 'Name the row by its table and its primary key, as in (''users'', ARRAY[id::text]).';
  -- An entry with an excepted row is somebody's real name, whatever signs it has.
  ELSIF g.except_table IS NULL THEN
    PERFORM confusables_internal.require_plain_name(g.name), confusables_internal.warn_of_odd_entry(g.name);
  END IF;
  IF cardinality(confusables_internal.unscoped_hooks(s, g)) = 0 THEN
    RAISE invalid_parameter_value USING
      MESSAGE = format('no name could imitate %s', confusables_internal.shown(g.name)),
      HINT = 'Write a name with letters or digits, such as admin.';
  ELSIF g.scope IS NOT NULL THEN
    PERFORM confusables_internal.asked_scope(g.scope);
  END IF;
END
$$;
COMMENT ON FUNCTION confusables_internal.require_guardable IS
  'refuses a row of `guarded` that would not guard what its writer means';

CREATE FUNCTION confusables_internal.as_guard(ns anyelement, entry anycompatible) RETURNS confusables_internal.guard
  LANGUAGE plpgsql STABLE AS $$
DECLARE
  -- Reading the name of a table would need a right on its schema.
  g confusables_internal.guard := jsonb_populate_record(NULL::confusables_internal.guard, '{"as_word": false}'
    || (to_jsonb(entry) - 'except_table'));
BEGIN
  g.except_table := entry.except_table;
  RETURN g;
END
$$;
COMMENT ON FUNCTION confusables_internal.as_guard IS 'a row of the table guarded, whatever columns that has';

CREATE FUNCTION confusables_internal.guarded_changed(
  ns anyelement, change text, old_entry anycompatible, new_entry anycompatible)
  RETURNS void LANGUAGE plpgsql AS $$
DECLARE
  s ALIAS FOR ns;
  g confusables_internal.guard;
  hooks pg_catalog.text[] COLLATE pg_catalog."default";
BEGIN
  FOREACH s IN ARRAY confusables_internal.writing_rules(ns) LOOP
    IF change = 'TRUNCATE' THEN
      DELETE FROM guarded_keys WHERE generation = s.generation;
    END IF;
    IF change IN ('UPDATE', 'DELETE') THEN
      g := confusables_internal.as_guard(ns, old_entry);
      hooks := confusables_internal.hooks_of(s, g);
      DELETE FROM guarded_keys WHERE hook = ANY (hooks) AND generation = s.generation AND entry = g.id;
    END IF;
    IF change IN ('INSERT', 'UPDATE') THEN
      g := confusables_internal.as_guard(ns, new_entry);
      PERFORM confusables_internal.require_guardable(s, g) WHERE s.stage = 'in force';
      hooks := confusables_internal.hooks_of(s, g);
      INSERT INTO guarded_keys SELECT unnest(hooks), s.generation, g.id ON CONFLICT DO NOTHING;
    END IF;
  END LOOP;
END
$$;
COMMENT ON FUNCTION confusables_internal.guarded_changed IS 'the work of the triggers on the guarded names';

CREATE FUNCTION confusables_internal.guarded_faults(s anyelement)
  RETURNS TABLE (faulty_hook text, faulty_entry uuid, guarded_name text, is_missing boolean)
  LANGUAGE plpgsql STABLE AS $$
BEGIN
  IF s.layout = 1 THEN
    RETURN;
  END IF;
  RETURN QUERY
    SELECT hook, entry, name, stored.hook IS NULL
    FROM (SELECT DISTINCT id AS entry, name, unnest(confusables_internal.hooks_of(s, g)) COLLATE "default" AS hook
      FROM confusables_internal.guards(s) g) wanted
    FULL JOIN (SELECT entry, hook COLLATE "default" FROM guarded_keys WHERE generation = s.generation) stored
      USING (entry, hook)
    WHERE wanted.hook IS NULL OR stored.hook IS NULL;
END
$$;
COMMENT ON FUNCTION confusables_internal.guarded_faults IS 'the hooks of guarded names that are missing or left over';

CREATE FUNCTION confusables_internal.rebuild_guarded_keys(s anyelement) RETURNS void
  LANGUAGE plpgsql AS $$
BEGIN
  IF s.layout = 1 THEN
    RETURN;
  END IF;
  LOCK TABLE guarded IN SHARE MODE;
  WITH fault AS MATERIALIZED (SELECT * FROM confusables_internal.guarded_faults(s)),
    added AS (INSERT INTO guarded_keys SELECT faulty_hook, s.generation, faulty_entry FROM fault WHERE is_missing)
  DELETE FROM guarded_keys USING fault
  WHERE NOT is_missing AND (hook, generation, entry) = (faulty_hook, s.generation, faulty_entry);
END
$$;
COMMENT ON FUNCTION confusables_internal.rebuild_guarded_keys IS 'gives the guarded names the hooks of some rules';

-- sql/namespaces/3_writing/47_guard.sql

-- Guards the names in the text of a file.

-- Every call inserts in the same order, so two of them cannot deadlock. The caller has checked the scope, and the
-- trigger would repeat its warning for each name.
CREATE FUNCTION confusables_internal.insert_guarded_names(
  ns anyelement, names text[], reach @extschema@.likeness, review @extschema@.likeness, as_word boolean,
  in_scope text[], note text)
  RETURNS void LANGUAGE plpgsql SET client_min_messages = error AS $$
BEGIN
  INSERT INTO guarded (name, reach, review, as_word, scope, note)
  SELECT given, reach, review, as_word, in_scope, note
  FROM (SELECT DISTINCT unnest(names) COLLATE "C") distinct_names (given) ORDER BY given
  ON CONFLICT DO NOTHING;
END
$$;
COMMENT ON FUNCTION confusables_internal.insert_guarded_names IS 'adds the names that are new';

CREATE FUNCTION confusables_internal.guard_list(
  ns anyelement, list text, reach @extschema@.likeness, review @extschema@.likeness, as_word boolean,
  in_scope text[], note text)
  RETURNS TABLE (line integer, entry text, problem text) LANGUAGE plpgsql AS $$
DECLARE
  s ALIAS FOR ns;
  lines integer[];
  entries pg_catalog.text[];
  kinds pg_catalog.text[];
BEGIN
  IF list IS NULL THEN
    RAISE null_value_not_allowed USING MESSAGE = 'the list must not be null';
  ELSIF reach IS NULL OR as_word IS NULL THEN
    RAISE null_value_not_allowed USING MESSAGE = 'reach and as_word must not be null';
  ELSIF octet_length(list) > 10000000 THEN
    RAISE program_limit_exceeded USING MESSAGE = 'guard takes at most 10 MB of text', HINT = 'Load the list in parts.';
  ELSIF in_scope IS NOT NULL THEN
    in_scope := confusables_internal.asked_scope(in_scope);
  END IF;
  s := (confusables_internal.writing_rules(ns))[1];
  PERFORM confusables_internal.require_layout(s, 3);

  SELECT array_agg(e.line), array_agg(e.entry), array_agg(CASE WHEN kind <> 'name' THEN kind
    WHEN cardinality(confusables_internal.unscoped_hooks(s,
      (e.entry, reach, review, as_word, in_scope, note, NULL, NULL, NULL)::confusables_internal.guard)) = 0
    THEN 'empty' ELSE kind END)
  INTO lines, entries, kinds FROM confusables_internal.list_entries(list) e;
  IF lines IS NULL THEN
    RAISE WARNING USING MESSAGE = 'the list has no entries', HINT = 'Check that its file was read.';
  END IF;
  PERFORM confusables_internal.insert_guarded_names(ns,
    ARRAY(SELECT given FROM unnest(entries, kinds) e (given, kind) WHERE kind = 'name'),
    reach, review, as_word, in_scope, note);

  -- After the insert, so that this sees what another call has stored meanwhile.
  RETURN QUERY
    SELECT at, given, format('It %s. %s', cause, advice)
    FROM unnest(lines, entries, kinds) e (at, given, kind), confusables_internal.entry_problem(given, kind)
    WHERE kind <> 'name'
    UNION ALL
    SELECT at, given, format(
      'It is guarded already, with reach %s, review %s and as_word %s. To change that, update its row of guarded.',
      g.reach, coalesce(g.review::text, 'null'), g.as_word::text)
    FROM unnest(lines, entries, kinds) e (at, given, kind), LATERAL (
      -- LIMIT keeps this a look-up, though the planner may still take the table for empty.
      SELECT * FROM guarded WHERE name = given COLLATE "C" AND scope = in_scope COLLATE "C" AND except_table IS NULL
      UNION ALL
      SELECT * FROM guarded WHERE name = given COLLATE "C" AND scope IS NULL AND except_table IS NULL
        AND in_scope IS NULL
      LIMIT 1) g
    WHERE kind = 'name'
      AND (g.reach, g.review, g.as_word) IS DISTINCT FROM (guard_list.reach, guard_list.review, guard_list.as_word)
    ORDER BY 1;
END
$$;
COMMENT ON FUNCTION confusables_internal.guard_list IS 'the work of guard';

-- sql/namespaces/3_writing/50_exceptions.sql

-- The calls by which a trusted role sets the rules aside.

CREATE FUNCTION confusables_internal.require_right_to_waive(ns anyelement) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  caller pg_catalog.name := confusables_internal.calling_role();
  function pg_catalog.text := format('%I.waive()', confusables_internal.this_namespace());
BEGIN
  IF NOT has_function_privilege(caller, function, 'EXECUTE') THEN
    RAISE insufficient_privilege USING MESSAGE = format('role %I may not call %s', caller, function),
      DETAIL = 'A waiver lasts until the transaction ends, so a SECURITY DEFINER function cannot lend it.';
  END IF;
END
$$;
COMMENT ON FUNCTION confusables_internal.require_right_to_waive IS 'refuses a client whose own role may not call waive';

-- A waiver is a row with the transaction's mark, which no other transaction ever has, and no setting can forge.
CREATE FUNCTION confusables_internal.waive_rules(ns anyelement) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  place integer;
BEGIN
  PERFORM confusables_internal.require_right_to_waive(ns), pg_current_xact_id();
  INSERT INTO waivers VALUES (confusables_internal.this_transaction()) ON CONFLICT DO NOTHING RETURNING (
    ctid::text::point)[1] INTO place;
  -- Of two serializable transactions that both read the table, one would fail. So there only every sixteenth does.
  IF current_setting('transaction_isolation') = 'serializable' AND (place % 16 = 0) IS NOT TRUE THEN
    RETURN;
  END IF;
  BEGIN
    DELETE FROM waivers WHERE transaction IN (
      SELECT transaction FROM waivers
        WHERE transaction <> confusables_internal.this_transaction() FOR UPDATE SKIP LOCKED);
  -- Another transaction has cleared them out since this one's snapshot.
  EXCEPTION WHEN serialization_failure THEN
  END;
END
$$;
COMMENT ON FUNCTION confusables_internal.waive_rules IS 'the work of a namespace''s waive';

CREATE FUNCTION confusables_internal.end_waiver(ns anyelement) RETURNS void
  LANGUAGE plpgsql AS $$
BEGIN
  PERFORM confusables_internal.require_right_to_waive(ns);
  DELETE FROM waivers WHERE transaction = confusables_internal.this_transaction();
END
$$;
COMMENT ON FUNCTION confusables_internal.end_waiver IS 'the work of a namespace''s end_waiver';

CREATE FUNCTION confusables_internal.forget_name(ns anyelement, given text, in_scope text[]) RETURNS boolean
  LANGUAGE plpgsql AS $$
DECLARE
  s ALIAS FOR ns;
  k confusables_internal.key_row;
  was_held boolean := false;
  living integer[];
  old_holder pg_catalog.jsonpath;
BEGIN
  in_scope := confusables_internal.asked_scope(in_scope);
  IF given IS NULL THEN
    RETURN false;
  END IF;
  FOREACH s IN ARRAY confusables_internal.writing_rules(ns) LOOP
    living := living || s.generation;
    FOREACH k IN ARRAY confusables_internal.key_rows_of(s, given, in_scope, locks => true) LOOP
      IF confusables_internal.has_holder(k.holders, NULL, given) THEN
        RETURN false;
      END IF;
      CONTINUE WHEN NOT EXISTS (SELECT FROM unnest(k.former) WHERE name = given);
      was_held := was_held OR EXISTS (SELECT FROM unnest(k.former) f
        WHERE name = given AND confusables_internal.is_held(f, s.hold));
      k.former := ARRAY(SELECT f FROM unnest(k.former) f WHERE name <> given);
      PERFORM confusables_internal.store_key(s, k);
    END LOOP;
  END LOOP;
  IF EXISTS (SELECT FROM settings WHERE has_leftovers) THEN
    SELECT format('$.keyvalue() ? (%s)',
      string_agg(format('@.key == %s', to_json(confusables_internal.holder(id, given))), ' || '))::jsonpath
    INTO old_holder FROM (SELECT 0 UNION SELECT id
      FROM confusables_internal.attached_columns(confusables_internal.this_namespace())) sources (id);
    DELETE FROM keys WHERE generation <> ALL (living) AND scope = in_scope
      AND (holders @? old_holder OR former @> jsonb_build_array(jsonb_build_object('name', given)));
  END IF;
  IF s.layout > 2 THEN
    -- An entry that is following its row is a new row afterwards, which only the next statement sees.
    PERFORM FROM flagged WHERE other = given FOR UPDATE;
    UPDATE flagged SET other = NULL WHERE other = given AND (scope = in_scope OR code NOT IN ('taken', 'held'));
  END IF;
  DELETE FROM permitted WHERE name = given AND (scope IS NULL OR scope[:] = in_scope);
  DELETE FROM guarded WHERE name = given AND except_table IS NOT NULL AND (scope IS NULL OR scope[:] = in_scope);
  -- These lists are the site's rules, and not a record of a person.
  IF EXISTS (SELECT FROM reserved WHERE name = given) OR EXISTS (SELECT FROM guarded WHERE name = given) THEN
    RAISE NOTICE '% stays among the reserved or guarded names', confusables_internal.shown(given);
  END IF;
  RETURN was_held;
END
$$;
COMMENT ON FUNCTION confusables_internal.forget_name IS 'the work of a namespace''s forget';

-- sql/namespaces/3_writing/60_in_bulk.sql

-- Changes the keys of many names at once, for attaching, truncating and detaching.

CREATE FUNCTION confusables_internal.insert_keys(
  s anyelement, source integer, batch confusables_internal.name_batch, left_out integer[])
  RETURNS boolean LANGUAGE plpgsql SET plan_cache_mode = force_custom_plan AS $$
BEGIN
  INSERT INTO keys
  SELECT unnest(confusables_internal.keys_of(s, b.name)), b.scope::text[], s.generation,
    jsonb_build_object(confusables_internal.holder(source, b.name), 1)
  FROM unnest(batch.names, batch.scopes, batch.counts) WITH ORDINALITY b (name, scope, n, at)
  WHERE b.n = 1 AND b.at::integer <> ALL (left_out);
  RETURN true;
-- Citus passes a shard's violation on as the latter.
EXCEPTION WHEN unique_violation OR internal_error THEN
  RETURN false;
END
$$;
COMMENT ON FUNCTION confusables_internal.insert_keys IS
  'inserts the keys of the names that one row has, if all are new, and else none';

CREATE FUNCTION confusables_internal.subtract_counts(
  s anyelement, source integer, batch confusables_internal.name_batch) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  emptied pg_catalog.text[];
BEGIN
  IF 0 < ALL (batch.counts) THEN
    RETURN;
  END IF;
  WITH written AS (
    INSERT INTO keys AS stored (key, scope, generation, holders)
    SELECT its_key COLLATE "C", b.scope::text[], s.generation,
      jsonb_object_agg(confusables_internal.holder(source, b.name), b.n)
    FROM unnest(batch.names, batch.scopes, batch.counts) b (name, scope, n),
      unnest(confusables_internal.keys_of(s, b.name)) its_key
    WHERE b.n < 0 GROUP BY 1, b.scope
    ON CONFLICT (key, scope, generation) DO UPDATE
    SET holders = confusables_internal.added_counts(stored.holders, excluded.holders)
    RETURNING key, holders)
  SELECT array_agg(key) INTO emptied FROM written WHERE holders = '{}';
  DELETE FROM keys WHERE key = ANY (emptied) AND holders = '{}' AND former IS NULL;
END
$$;
COMMENT ON FUNCTION confusables_internal.subtract_counts IS
  'frees the names of a batch whose count is negative, without a hold';

CREATE FUNCTION confusables_internal.counted_names(ns anyelement, wanted_source integer)
  RETURNS TABLE (name text, scope text[], n integer) LANGUAGE plpgsql STABLE AS $$
DECLARE
  s ALIAS FOR ns;
BEGIN
  s := confusables_internal.rules_in_force(ns);
  PERFORM confusables_internal.refuse_blanket_grant();
  RETURN QUERY
    SELECT h.name, k.in_scope, max(h.n)
    FROM confusables_internal.key_rows(s, '%', confusables_internal.of_source(wanted_source)) k,
      confusables_internal.holders_in(k.stored_holders) h
    WHERE h.source = wanted_source GROUP BY 1, 2;
END
$$;
COMMENT ON FUNCTION confusables_internal.counted_names IS 'how many rows of a source hold each name, by the keys';

CREATE FUNCTION confusables_internal.free_source(ns anyelement, source integer) RETURNS void
  LANGUAGE plpgsql SET enable_seqscan = on AS $$
DECLARE
  its_own pg_catalog.jsonpath := confusables_internal.of_source(source);
BEGIN
  DELETE FROM keys
  WHERE holders @? its_own AND former IS NULL AND confusables_internal.without_source(holders, source) = '{}';
  UPDATE keys SET holders = confusables_internal.without_source(holders, source) WHERE holders @? its_own;
  PERFORM confusables_internal.delete_stale_flags(ns, source);
END
$$;
COMMENT ON FUNCTION confusables_internal.free_source IS 'frees every name that a source holds';

CREATE FUNCTION confusables_internal.without_rows(former jsonb, source integer) RETURNS jsonb
  LANGUAGE sql IMMUTABLE SET search_path = pg_catalog, pg_temp AS $$
  SELECT jsonb_agg(CASE WHEN (entry -> 'source')::integer = source AND entry ->> 'row' IS NOT NULL
    THEN entry || '{"row": "none"}' ELSE entry END)
  FROM jsonb_array_elements(former) entry
$$;
COMMENT ON FUNCTION confusables_internal.without_rows IS 'former names, with those of one source held for no row';

CREATE FUNCTION confusables_internal.source_truncated(ns anyelement, source integer, had_rows boolean) RETURNS boolean
  LANGUAGE plpgsql SET enable_seqscan = on AS $$
DECLARE
  s ALIAS FOR ns;
  held_for_a_row pg_catalog.jsonpath;
BEGIN
  s := (confusables_internal.writing_rules(ns))[1];
  held_for_a_row := format('$[*] ? (@.source == %s && @.row != null && @.row != "none")', source)::jsonpath;
  PERFORM confusables_internal.apply_all_departures(s);
  -- A plan that is copying these names must wait, and one that is counting them must start again.
  IF source = ANY (s.attaching) OR EXISTS (SELECT FROM settings WHERE stage <> 'in force') THEN
    LOCK TABLE settings IN EXCLUSIVE MODE;
    UPDATE settings SET revision = revision + 1 WHERE source = ANY (attaching);
  END IF;
  IF had_rows OR source = ANY (s.attaching) THEN
    PERFORM confusables_internal.free_source(ns, source);
  END IF;
  -- The table may now give the same primary keys to strangers.
  IF s.hold > '0' THEN
    UPDATE keys SET former = confusables_internal.without_rows(former, source) WHERE former @? held_for_a_row;
  END IF;
  RETURN true;
END
$$;
COMMENT ON FUNCTION confusables_internal.source_truncated IS 'frees all the names of a source, without a hold';

CREATE FUNCTION confusables_internal.name_truncated(ns anyelement, source integer, given text, in_scope text[])
  RETURNS boolean LANGUAGE plpgsql AS $$
DECLARE
  gone confusables_internal.named_row := ROW(given, in_scope, NULL);
  s ALIAS FOR ns;
  k confusables_internal.key_row;
  may_owe boolean;
BEGIN
  IF confusables_internal.is_meant_call() AND given IS NULL THEN
    RETURN confusables_internal.source_truncated(ns, source, had_rows => true);
  END IF;
  FOREACH s IN ARRAY confusables_internal.writing_rules(ns) LOOP
    PERFORM confusables_internal.leaving_flags(s, source, gone, deletes => true) WHERE s.stage = 'in force';
    may_owe := source = ANY (s.attaching) AND s.stage = 'in force';
    FOREACH k IN ARRAY confusables_internal.key_rows_of(s, gone.name, gone.scope, locks => true) LOOP
      CONTINUE WHEN k.place IS NULL AND NOT may_owe;
      IF k.place IS NULL THEN
        k := confusables_internal.lock_or_make_key(s, k.key, k.scope);
      END IF;
      k.holders := confusables_internal.one_holder_fewer(k.holders, confusables_internal.holder(source, gone.name),
        may_owe);
      PERFORM confusables_internal.store_key(s, k);
    END LOOP;
  END LOOP;
  RETURN true;
END
$$;
COMMENT ON FUNCTION confusables_internal.name_truncated IS
  'frees a name without a hold, or all of a source''s if it is null';

-- sql/namespaces/4_attaching/10_reading.sql

-- Writes the SQL that reads a row of an attached table.

CREATE FUNCTION confusables_internal.is_string_type(type oid) RETURNS boolean
  LANGUAGE sql STABLE AS $$
  SELECT typtype = 'b' AND typcategory = 'S' FROM pg_type WHERE oid = type
$$;
COMMENT ON FUNCTION confusables_internal.is_string_type IS 'whether a type is text, varchar, citext or the like';

CREATE FUNCTION confusables_internal.printed(value anyelement) RETURNS text
  LANGUAGE sql STABLE STRICT SET search_path = pg_catalog, pg_temp SET DateStyle = ISO SET IntervalStyle = postgres
  SET extra_float_digits = 1 SET TimeZone = 'UTC' SET bytea_output = hex SET lc_monetary = 'C' AS $$
  SELECT concat(value)
$$;
COMMENT ON FUNCTION confusables_internal.printed IS 'a value as text, the same in every session, by no user''s cast';

-- `source` is empty, or a row and a dot. The name is always quoted, since PL/pgSQL reserves more words than SQL.
CREATE FUNCTION confusables_internal.field_sql(source text, col name) RETURNS text
  LANGUAGE sql IMMUTABLE AS $$
  SELECT source || '"' || replace(col, '"', '""') || '"'
$$;
COMMENT ON FUNCTION confusables_internal.field_sql IS 'SQL for a column of a table or of a row';

CREATE FUNCTION confusables_internal.fields_sql(source text, cols name[]) RETURNS text
  LANGUAGE sql IMMUTABLE AS $$
  SELECT string_agg(confusables_internal.field_sql(source, col), ', ') FROM unnest(cols) col
$$;
COMMENT ON FUNCTION confusables_internal.fields_sql IS 'SQL for a list of such columns';

CREATE FUNCTION confusables_internal.texts_sql(tbl regclass, source text, cols name[]) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT format('ARRAY[%s]::text[]', string_agg(format(CASE
      WHEN t.oid = ANY ('{text,varchar,bpchar,name,int2,int4,int8,uuid}'::regtype[]) THEN '%s::text'
      WHEN t.oid = 'numeric'::regtype THEN 'trim_scale(%s)::text'
      WHEN typname = 'citext' AND confusables_internal.is_string_type(t.oid) THEN 'lower(%s::text COLLATE "default")'
      ELSE 'confusables_internal.printed(%s)' END, confusables_internal.field_sql(source, col))
    || ' COLLATE "C"', ', ' ORDER BY n))
  FROM unnest(cols) WITH ORDINALITY given (col, n) JOIN pg_attribute ON (attrelid, attname) = (tbl, col)
  JOIN pg_type t ON t.oid = confusables_internal.base_type(atttypid)
$$;
COMMENT ON FUNCTION confusables_internal.texts_sql IS 'SQL for some columns as texts that are equal when they are';

CREATE FUNCTION confusables_internal.name_sql(a confusables_internal.attachment, source text) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT format(
    CASE WHEN confusables_internal.is_string_type(t.oid) THEN '%s::text' ELSE 'confusables_internal.printed(%s)' END,
    confusables_internal.field_sql(source, a.col))
    || ' COLLATE "C"'
  FROM pg_attribute JOIN pg_type t ON t.oid = confusables_internal.base_type(atttypid)
  WHERE (attrelid, attname) = (a.tbl, a.col)
$$;
COMMENT ON FUNCTION confusables_internal.name_sql IS 'SQL for the name in a row';

-- A newcomer who asks for a name also brings whatever follows from that name and its scope. So a primary key identifies
-- nobody if it has nothing else: no column but those, those generated from them, those that the name is generated from,
-- and copies of the name in any case.
CREATE FUNCTION confusables_internal.identity_sql(a confusables_internal.attachment, source text) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT CASE
    WHEN key IS NULL THEN 'NULL'
    WHEN key <@ a.scope OR NOT are_strings THEN whole
    WHEN differs IS NULL THEN 'NULL'
    ELSE format('CASE WHEN %s THEN %s END', differs, whole) END
  FROM confusables_internal.primary_key(a.tbl) key,
    concat(confusables_internal.texts_sql(a.tbl, source, key), '::text') whole, LATERAL (
    SELECT bool_and(confusables_internal.is_string_type(confusables_internal.base_type(atttypid))) AS are_strings,
      string_agg(format('lower(%s::text COLLATE "default") <> lower(%s COLLATE "default")',
        confusables_internal.field_sql(source, attname), confusables_internal.name_sql(a, source)), ' OR '
          ORDER BY attname) AS differs
    FROM pg_attribute LEFT JOIN pg_attrdef ON (adrelid, adnum) = (attrelid, attnum)
    WHERE attrelid = a.tbl AND attname = ANY (key) AND attname <> ALL (a.col || a.scope)
      AND NOT (attgenerated <> '' AND confusables_internal.columns_read(a.tbl, adbin) <@ (a.col || a.scope))
      AND NOT EXISTS (
        SELECT FROM pg_attribute named JOIN pg_attrdef d ON (d.adrelid, d.adnum) = (a.tbl, named.attnum)
        WHERE (named.attrelid, named.attname) = (a.tbl, a.col) AND named.attgenerated <> ''
          AND pg_attribute.attname = ANY (confusables_internal.columns_read(a.tbl, d.adbin)))) others
$$;
COMMENT ON FUNCTION confusables_internal.identity_sql IS 'SQL for the text by which a hold knows its row';

-- It is volatile, to see the catalog as it is after a wait for the table.
CREATE FUNCTION confusables_internal.reading_sql(a confusables_internal.attachment, source text) RETURNS text
  LANGUAGE sql AS $$
  SELECT CASE WHEN a.condition IS NULL THEN reading ELSE format('CASE WHEN (SELECT %s%s) THEN %s END',
    a.condition, ' FROM (SELECT ' || confusables_internal.fields_sql(source, a.condition_columns)
      || ') changed', reading) END
  FROM format('ROW(%s, %s, %s)::confusables_internal.named_row',
    confusables_internal.name_sql(a, source), confusables_internal.texts_sql(a.tbl, source, a.scope),
      confusables_internal.identity_sql(a, source)) reading
$$;
COMMENT ON FUNCTION confusables_internal.reading_sql IS
  'SQL for a row as a named_row, which is null outside the condition';

CREATE FUNCTION confusables_internal.named_rows_sql(a confusables_internal.attachment, part regclass) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT format('SELECT %s AS name, %s AS scope FROM %s%s WHERE %I IS NOT NULL AND %s',
    confusables_internal.name_sql(a, ''), confusables_internal.texts_sql(a.tbl, '', a.scope),
    CASE WHEN relkind = 'r' THEN 'ONLY ' END, part, a.col, coalesce(a.condition, 'true'))
  FROM pg_class WHERE oid = part
$$;
COMMENT ON FUNCTION confusables_internal.named_rows_sql IS 'a query for the names of a table or of one partition';

CREATE FUNCTION confusables_internal.columns_used(a confusables_internal.attachment) RETURNS SETOF pg_attribute
  LANGUAGE sql STABLE ROWS 3 AS $$
  SELECT * FROM pg_attribute
  WHERE attrelid = a.tbl
    AND attname = ANY (a.col || a.scope || a.condition_columns || confusables_internal.primary_key(a.tbl))
$$;
COMMENT ON FUNCTION confusables_internal.columns_used IS 'the columns that an attachment reads';

CREATE FUNCTION confusables_internal.virtual_column(tbl regclass, cols name[]) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT format('triggers cannot read column %I, which is a virtual generated one', attname)
  FROM pg_attribute WHERE attrelid = tbl AND attname = ANY (cols) AND attgenerated = 'v'
$$;
COMMENT ON FUNCTION confusables_internal.virtual_column IS
  'why a trigger would find one of some columns null; null if it would not';

-- The branch that never runs lends a new value its column's collation.
CREATE FUNCTION confusables_internal.new_value_sql(c pg_attribute, value text) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT format('CASE WHEN false THEN %s ELSE (%s)::%s END AS %I', confusables_internal.field_sql('($1).', c.attname),
    value, format_type(confusables_internal.base_type(c.atttypid), -1), c.attname)
$$;
COMMENT ON FUNCTION confusables_internal.new_value_sql IS 'SQL for a column of the row $1 with another value';

CREATE FUNCTION confusables_internal.renaming_sql(a confusables_internal.attachment) RETURNS text
  LANGUAGE sql AS $$
  SELECT format('SELECT ARRAY[%s, %s] FROM (SELECT %s FROM (SELECT %s) written) renamed',
    confusables_internal.reading_sql(a, '($1).'), confusables_internal.reading_sql(a, 'renamed.'),
    string_agg(CASE WHEN a.col = ANY (confusables_internal.columns_read(a.tbl, adbin))
      THEN confusables_internal.new_value_sql(c, pg_get_expr(adbin, adrelid))
        ELSE confusables_internal.field_sql('', attname) END,
      ', ' ORDER BY attname),
    string_agg(CASE attname WHEN a.col THEN confusables_internal.new_value_sql(c, '$2')
      ELSE confusables_internal.field_sql('($1).', attname) END, ', ' ORDER BY attname))
  FROM pg_attribute c LEFT JOIN pg_attrdef ON (adrelid, adnum) = (attrelid, attnum) AND attgenerated = 's'
  WHERE attrelid = a.tbl AND attname IN (
    SELECT unnest(used.attname || confusables_internal.columns_read(a.tbl, d.adbin))
    FROM confusables_internal.columns_used(a) used
    LEFT JOIN pg_attrdef d ON (d.adrelid, d.adnum) = (a.tbl, used.attnum) AND used.attgenerated = 's')
$$;
COMMENT ON FUNCTION confusables_internal.renaming_sql IS
  'a query for the row $1 as it is, and as it would be with the name $2';

CREATE FUNCTION confusables_internal.has_own_code(a confusables_internal.attachment) RETURNS boolean
  LANGUAGE sql STABLE AS $$
  SELECT EXISTS (
    SELECT FROM pg_statistic_ext x JOIN pg_namespace n ON n.oid = stxnamespace
    JOIN pg_depend ON (classid, objid) = ('pg_statistic_ext'::regclass, x.oid)
    WHERE nspname = a.namespace AND stxname = format('attachment_%s_columns', a.id)::name
      AND refclassid IN ('pg_proc'::regclass, 'pg_operator'::regclass, 'pg_type'::regclass))
    OR EXISTS (
      SELECT FROM pg_attribute JOIN pg_type t ON t.oid = atttypid
      WHERE attrelid = a.tbl AND attname = ANY (a.condition_columns) AND typnamespace <> 'pg_catalog'::regnamespace)
$$;
COMMENT ON FUNCTION confusables_internal.has_own_code IS 'whether a condition uses what is not built in';

CREATE FUNCTION confusables_internal.has_new_owner(a confusables_internal.attachment) RETURNS boolean
  LANGUAGE sql STABLE AS $$
  SELECT proowner <> confusables_internal.owner_of(a.tbl)
  FROM pg_proc WHERE oid = confusables_internal.part_function(a.namespace, a.id, 'trigger')
$$;
COMMENT ON FUNCTION confusables_internal.has_new_owner IS 'whether the triggers of a table run as its former owner';

-- sql/namespaces/4_attaching/15_scopes.sql

-- Scopes are stored as text. That is sound as long as equal values print alike, and go on printing as they did.

CREATE FUNCTION confusables_internal.is_deterministic(its_collation oid) RETURNS boolean
  LANGUAGE sql STABLE AS $$
  SELECT NOT EXISTS (SELECT FROM pg_collation WHERE oid = its_collation AND NOT collisdeterministic)
$$;
COMMENT ON FUNCTION confusables_internal.is_deterministic IS
  'whether only the same bytes are equal under a collation, if any';

CREATE FUNCTION confusables_internal.scope_kind(type oid, its_collation oid) RETURNS jsonb
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  t pg_type := (SELECT found_type FROM pg_type found_type WHERE oid = confusables_internal.base_type(type));
  element oid := coalesce((SELECT rngsubtype FROM pg_range WHERE t.oid IN (rngtypid, rngmultitypid)),
    CASE t.typcategory WHEN 'A' THEN t.typelem END);
BEGIN
  IF NOT confusables_internal.is_deterministic(its_collation) OR t.typtype = 'c'
    OR t.oid = ANY ('{interval,json,jsonb,float4,float8}'::regtype[])
    OR (t.typnamespace = 'pg_catalog'::regnamespace AND t.typname LIKE 'reg%')
  THEN
    RETURN '"unfit"'::jsonb;
  ELSIF element IS NOT NULL THEN
    RETURN CASE WHEN confusables_internal.scope_kind(element, 0) #>> '{}'
      IN ('integer', 'text', 'uuid', 'bool', 'date', 'timestamp',
      'timestamptz') THEN to_jsonb(t.typname) ELSE '"unfit"' END;
  END IF;
  RETURN CASE
    WHEN t.typtype = 'e'
    THEN to_jsonb(ARRAY(SELECT enumlabel FROM pg_enum WHERE enumtypid = t.oid ORDER BY enumsortorder))
    WHEN t.oid = ANY ('{int2,int4,int8}'::regtype[]) THEN '"integer"'
    WHEN t.oid = ANY ('{text,varchar,bpchar,name}'::regtype[]) THEN '"text"'
    ELSE to_jsonb(t.typname) END;
END
$$;
COMMENT ON FUNCTION confusables_internal.scope_kind IS
  'how values print: an enum''s labels, a family of types, or "unfit" for a scope';

CREATE FUNCTION confusables_internal.unfit_scope(tbl regclass, scope name[]) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT format('column %I cannot be a scope, since equal values of %s can print differently', attname,
    CASE WHEN confusables_internal.is_deterministic(attcollation) THEN 'type ' || atttypid::regtype
      ELSE 'its collation' END)
  FROM pg_attribute WHERE attrelid = tbl AND attname = ANY (scope)
    AND confusables_internal.scope_kind(atttypid, attcollation) = '"unfit"'
$$;
COMMENT ON FUNCTION confusables_internal.unfit_scope IS 'why some columns cannot be a scope; null if they can';

-- The last element counts the columns of the condition under whose collation other rows would meet it.
CREATE FUNCTION confusables_internal.scope_kinds(a confusables_internal.attachment) RETURNS jsonb
  LANGUAGE sql STABLE AS $$
  SELECT to_jsonb(ARRAY(
      SELECT confusables_internal.scope_kind(atttypid, attcollation) FROM confusables_internal.columns_used(a)
      WHERE attname = ANY (a.scope)
      ORDER BY array_position(a.scope, attname)))
    || to_jsonb(count(*))
  FROM confusables_internal.columns_used(a)
  WHERE attname = ANY (a.condition_columns) AND NOT confusables_internal.is_deterministic(attcollation)
$$;
COMMENT ON FUNCTION confusables_internal.scope_kinds IS 'the kinds of an attachment''s scope';

CREATE FUNCTION confusables_internal.has_same_text_form(was jsonb, now jsonb) RETURNS boolean
  LANGUAGE sql IMMUTABLE AS $$
  SELECT CASE
    WHEN was = now THEN true
    WHEN jsonb_typeof(was) = 'array' AND jsonb_typeof(now) = 'array'
    THEN was = to_jsonb(ARRAY(SELECT label FROM jsonb_array_elements(now) label WHERE was @> label))
    WHEN now = '"text"' THEN was IN ('"integer"', '"uuid"') OR jsonb_typeof(was) = 'array'
    ELSE was = '"integer"' AND now = '"numeric"' END
$$;
COMMENT ON FUNCTION confusables_internal.has_same_text_form IS
  'whether values print as before once their kind has changed';

-- When a column becomes citext, the condition goes on comparing it as text, and the owner's queries do not.
CREATE FUNCTION confusables_internal.citext_columns(a confusables_internal.attachment) RETURNS bigint
  LANGUAGE sql STABLE AS $$
  SELECT count(*) FROM pg_attribute WHERE attrelid = a.tbl AND attname = ANY (a.condition_columns)
    AND (SELECT typname FROM pg_type WHERE oid = (SELECT confusables_internal.base_type(atttypid))) = 'citext'
$$;
COMMENT ON FUNCTION confusables_internal.citext_columns IS 'how many columns of an attachment''s condition are citext';

-- sql/namespaces/4_attaching/20_label.sql

-- The label of an attachment: what it was made for, by name.
--
-- The record follows its table through a renaming, and PostgreSQL drops the two together. So it cannot tell that
-- another table has taken that one's place. The label can. It is a comment in the trigger function, which every dump
-- and every schema tool copies, and which only the table's owner can have written.

CREATE FUNCTION confusables_internal.label_of(namespace name, id integer) RETURNS jsonb
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  label jsonb;
BEGIN
  SELECT substring(prosrc FROM E'\n-- label: ([^\n]*)\n')::jsonb INTO label
  FROM pg_proc WHERE oid = confusables_internal.part_function(namespace, id, 'trigger');
  RETURN label WHERE label @> '{"tables": [], "columns": [], "scope": [], "uses": [], "kinds": []}';
-- One owner's scribbles must not hide the status from everyone.
EXCEPTION WHEN data_exception OR program_limit_exceeded THEN
  RETURN NULL;
END
$$;
COMMENT ON FUNCTION confusables_internal.label_of IS
  'the label of an attachment; null for one that release 0.2.0 made';

CREATE FUNCTION confusables_internal.listed_names(list jsonb) RETURNS name[]
  LANGUAGE sql IMMUTABLE AS $$
  SELECT ARRAY(SELECT jsonb_array_elements_text(list)::name)
$$;
COMMENT ON FUNCTION confusables_internal.listed_names IS 'a list of columns in a label';

-- `tables`, `columns` and `other_columns` keep every name since the last call of confusables_attach, so that a repair
-- in the middle of a swap forgets nothing. `citext_columns` stays as that call found it.
CREATE FUNCTION confusables_internal.new_label(a confusables_internal.attachment, earlier jsonb) RETURNS jsonb
  LANGUAGE sql STABLE AS $$
  SELECT jsonb_build_object(
    'tables', ARRAY(
      SELECT jsonb_build_array(nspname, relname) UNION SELECT jsonb_array_elements(earlier -> 'tables') ORDER BY 1),
    'columns', ARRAY(SELECT a.col UNION SELECT unnest(confusables_internal.listed_names(earlier -> 'columns'))
      ORDER BY 1),
    'other_columns', ARRAY(
      SELECT DISTINCT unnest(
        a.scope || a.condition_columns || confusables_internal.listed_names(earlier -> 'other_columns')) ORDER BY 1),
    'col', a.col, 'scope', a.scope, 'condition', a.condition, 'uses', a.col || a.scope || a.condition_columns,
    'kinds', confusables_internal.scope_kinds(a),
    'citext_columns', coalesce(earlier -> 'citext_columns', to_jsonb(confusables_internal.citext_columns(a))),
    'all_columns', ARRAY(SELECT attname FROM pg_attribute WHERE attrelid = a.tbl AND attnum > 0 AND NOT attisdropped
      ORDER BY 1))
  FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace WHERE c.oid = a.tbl
$$;
COMMENT ON FUNCTION confusables_internal.new_label IS 'the label that an attachment would get now';

CREATE FUNCTION confusables_internal.scope_text_changed(a confusables_internal.attachment) RETURNS boolean
  LANGUAGE sql STABLE AS $$
  SELECT EXISTS (
    SELECT FROM jsonb_array_elements(
      confusables_internal.label_of(a.namespace, a.id) -> 'kinds') WITH ORDINALITY labelled (kind, n)
    WHERE a.tbl IS NOT NULL
      AND confusables_internal.has_same_text_form(kind,
        confusables_internal.scope_kinds(a) -> n::integer - 1) IS NOT TRUE)
$$;
COMMENT ON FUNCTION confusables_internal.scope_text_changed IS
  'whether the scopes of the keys may no longer be those of the rows';

-- A table that was renamed since its label was written may have had any name in between. A younger copy may have that.
CREATE FUNCTION confusables_internal.tables_with_former_name(namespace name, id integer, label jsonb) RETURNS SETOF oid
  LANGUAGE sql STABLE ROWS 1 AS $$
  WITH labelled AS (
    SELECT c.oid FROM jsonb_array_elements(label -> 'tables') former,
      confusables_internal.relation_in((former ->> 0)::name, (former ->> 1)::name) c)
  TABLE labelled
  UNION
  SELECT younger.oid FROM confusables_internal.attached_columns(namespace) known, LATERAL (
    SELECT oid FROM pg_class
    WHERE oid > known.tbl AND relnamespace = (SELECT relnamespace FROM pg_class WHERE oid = known.tbl)
      AND known.tbl NOT IN (TABLE labelled) OFFSET 0) younger
  WHERE known.id = tables_with_former_name.id AND NOT EXISTS (
    SELECT attname FROM pg_attribute WHERE attrelid = known.tbl AND NOT attisdropped
    EXCEPT SELECT attname FROM pg_attribute WHERE attrelid = younger.oid)
$$;
COMMENT ON FUNCTION confusables_internal.tables_with_former_name IS
  'the tables that may go by a name that an attached one had';

CREATE FUNCTION confusables_internal.replacement_columns(namespace name, id integer)
  RETURNS TABLE (tbl regclass, col name)
  LANGUAGE sql STABLE ROWS 1 AS $$
  SELECT c.oid::regclass, attname
  FROM confusables_internal.label_of(namespace, id) label
  CROSS JOIN confusables_internal.tables_with_former_name(namespace, id, label) named
  CROSS JOIN LATERAL (SELECT * FROM pg_class WHERE oid = named OFFSET 0) c
  JOIN pg_attribute ON attrelid = c.oid AND attname = ANY (confusables_internal.listed_names(label -> 'columns'))
  WHERE relkind IN ('r', 'p') AND NOT relispartition
    AND confusables_internal.is_string_type(confusables_internal.base_type(atttypid))
    AND NOT EXISTS (
      SELECT FROM confusables_internal.attached_columns(namespace) known
      WHERE (known.tbl, known.col) = (c.oid, attname))
$$;
COMMENT ON FUNCTION confusables_internal.replacement_columns IS
  'the columns that go by a name that an attachment had, and are not attached';

-- sql/namespaces/4_attaching/25_planning.sql

-- Tells a trigger, at no cost for each row, whether its table is still as it was when the trigger was written.
--
-- Some functions here are declared IMMUTABLE though they read the catalog, so that the planner runs them once for each
-- plan and not for each row. The regclass that they leave in the plan invalidates it when the table is altered. What
-- they call is volatile, and sees past the snapshot of a statement that has waited for the alteration.

-- Queries see the catalog as of their snapshot, and the functions that these are compared with see it as it is.
CREATE PROCEDURE confusables_internal.require_fresh_catalog(namespace name, id integer)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  record oid := confusables_internal.record_of(namespace, id);
  a confusables_internal.attachment := confusables_internal.attachment_of(namespace, id);
BEGIN
  IF confusables_internal.part_function(namespace, id,
    'trigger') IS DISTINCT FROM to_regproc(confusables_internal.part_name(namespace, id, 'trigger'))::oid
    OR (record IS NOT NULL AND pg_get_statisticsobjdef(record) IS NULL)
    OR EXISTS (
      SELECT FROM confusables_internal.columns_used(a),
        pg_identify_object_as_address('pg_class'::regclass, a.tbl, attnum)
      WHERE object_names[3] IS DISTINCT FROM attname::text COLLATE "default")
  THEN
    RAISE serialization_failure USING MESSAGE = 'the table was altered or attached after this transaction began';
  END IF;
END
$$;
COMMENT ON PROCEDURE confusables_internal.require_fresh_catalog IS
  'stops a snapshot that shows an attachment as it no longer is';

CREATE FUNCTION confusables_internal.live_attachment(namespace name, id integer) RETURNS confusables_internal.attachment
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  a confusables_internal.attachment := confusables_internal.attachment_of(namespace, id);
  repair text := format('Call %s.', confusables_internal.repair_call(namespace));
BEGIN
  IF confusables_internal.keeps_snapshot() THEN
    CALL confusables_internal.require_fresh_catalog(namespace, id);
  END IF;
  IF a.id IS NULL THEN
    RAISE object_not_in_prerequisite_state USING
      MESSAGE = format('namespace %I was renamed, or no longer has the owner of its functions', namespace),
      HINT = 'Undo that. To change the owner, use REASSIGN OWNED.';
  END IF;
  CALL confusables_internal.require_tables(namespace);
  IF a.tbl IS NULL THEN
    RAISE object_not_in_prerequisite_state USING
      MESSAGE = format('a column that namespace %I reads was dropped from this table, or its record was lost',
        namespace),
      HINT = 'Call confusables_attach again, or confusables_detach. confusables_status says more.';
  ELSIF confusables_internal.has_new_owner(a) AND confusables_internal.has_own_code(a) THEN
    RAISE insufficient_privilege USING
      MESSAGE = format('the condition of %s would run as the table''s former owner', a.tbl), HINT = repair;
  ELSIF confusables_internal.scope_text_changed(a) THEN
    RAISE object_not_in_prerequisite_state USING
      MESSAGE = format('a column of %s that namespace %I reads has changed how its values print', a.tbl, namespace),
      HINT = repair;
  END IF;
  RETURN a;
END
$$;
COMMENT ON FUNCTION confusables_internal.live_attachment IS
  'an attachment; an error if its triggers cannot be sure of it';

-- Every new connection pays for this, so it asks the catalog little.
CREATE FUNCTION confusables_internal.reading_mark(namespace name, id integer, OUT tbl regclass, OUT mark text)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET quote_all_identifiers = off AS $$
DECLARE
  x record;
  key record;
  c record;
BEGIN
  SELECT oid, stxrelid, confusables_internal.node_values(stxexprs, 'varattno') AS numbers INTO x FROM pg_statistic_ext
  WHERE stxname = concat('attachment_', id, '_columns')::name
    AND stxnamespace = to_regnamespace(quote_ident(namespace));
  SELECT indexrelid, indkey INTO key FROM pg_index WHERE indrelid = x.stxrelid AND indisprimary;
  tbl := x.stxrelid;
  mark := concat(confusables_internal.recorded_expressions(x.oid),
    split_part(pg_get_indexdef(key.indexrelid), ' USING ', -1));
  FOR c IN SELECT attnum, atttypid, attcollation, attgenerated FROM pg_attribute WHERE attrelid = tbl ORDER BY attnum
  LOOP
    CONTINUE WHEN c.attnum::oid <> ALL (x.numbers) AND (c.attnum = ANY (key.indkey)) IS NOT TRUE;
    mark := concat(mark, c.atttypid::regtype, c.attcollation::regcollation, c.attgenerated);
    -- Only a type that is not built in can have labels.
    IF c.atttypid >= 16384 THEN
      mark := concat(mark, confusables_internal.scope_kind(c.atttypid, 0));
    END IF;
  END LOOP;
  mark := left(encode(sha256(convert_to(mark, 'UTF8')), 'hex'), 16);
END
$$;
COMMENT ON FUNCTION confusables_internal.reading_mark IS
  'an attachment''s table, and a mark that changes with the way to read its rows';

CREATE FUNCTION confusables_internal.marked_table(namespace name, id integer, mark text) RETURNS regclass
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET jit = off AS $$
DECLARE
  now record := confusables_internal.reading_mark(namespace, id);
BEGIN
  PERFORM FROM pg_class WHERE oid = now.tbl AND pg_get_userbyid(relowner) = current_user;
  -- Dropping the extension takes that function along.
  IF FOUND AND now.mark = mark AND to_regproc(format('%I.attachment_%s_changed', namespace, id)) IS NOT NULL THEN
    RETURN now.tbl;
  END IF;
  RETURN NULL;
END
$$;
COMMENT ON FUNCTION confusables_internal.marked_table IS
  'an attachment''s table, if it still has this mark and the caller for its owner';

CREATE FUNCTION confusables_internal.unchanged_table(namespace name, id integer, mark text) RETURNS regclass
  LANGUAGE plpgsql IMMUTABLE AS $$
BEGIN
  RETURN confusables_internal.marked_table(namespace, id, mark);
END
$$;
COMMENT ON FUNCTION confusables_internal.unchanged_table IS 'the same, for a trigger''s plan';

CREATE FUNCTION confusables_internal.attached_table(namespace name, id integer) RETURNS regclass
  LANGUAGE sql IMMUTABLE SET search_path = pg_catalog, pg_temp SET jit = off AS $$
  SELECT tbl FROM confusables_internal.live_attachment(namespace, id)
$$;
COMMENT ON FUNCTION confusables_internal.attached_table IS 'the table of an attachment, for a trigger''s plan';

CREATE FUNCTION confusables_internal.reading_query(namespace name, id integer, source text DEFAULT '($1).')
  RETURNS text LANGUAGE sql IMMUTABLE SET search_path = pg_catalog, pg_temp SET jit = off AS $$
  SELECT format('SELECT ARRAY[%s]', confusables_internal.reading_sql(a, source))
  FROM confusables_internal.live_attachment(namespace, id) a
$$;
COMMENT ON FUNCTION confusables_internal.reading_query IS 'the query that reads a row today, for a trigger''s plan';

CREATE FUNCTION confusables_internal.renaming_mark(a confusables_internal.attachment) RETURNS text
  LANGUAGE sql AS $$
  SELECT confusables_internal.fingerprint(
    (confusables_internal.reading_mark(a.namespace, a.id)).mark || confusables_internal.renaming_sql(a))
$$;
COMMENT ON FUNCTION confusables_internal.renaming_mark IS 'a mark that changes with the way to read a renamed row';

CREATE FUNCTION confusables_internal.unchanged_for_renaming(namespace name, id integer, mark text) RETURNS regclass
  LANGUAGE sql IMMUTABLE SET search_path = pg_catalog, pg_temp SET quote_all_identifiers = off SET DateStyle = ISO
  SET TimeZone = 'UTC' SET jit = off AS $$
  SELECT CASE mark WHEN confusables_internal.renaming_mark(a) THEN tbl END
  FROM confusables_internal.live_attachment(namespace, id) a
$$;
COMMENT ON FUNCTION confusables_internal.unchanged_for_renaming IS
  'an attachment''s table, if it still has that mark, for the plan of its function `read`';

CREATE FUNCTION confusables_internal.is_own_table(tbl regclass) RETURNS boolean
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  PERFORM FROM pg_class WHERE oid = tbl AND pg_get_userbyid(relowner) = current_user;
  RETURN FOUND;
END
$$;
COMMENT ON FUNCTION confusables_internal.is_own_table IS 'whether the caller is the very owner of a table';

-- sql/namespaces/4_attaching/30_triggers.sql

-- What the triggers of an attached table do. They read a row as the table's owner, and pass a change of its name on to
-- a function that runs as the namespace's.
--
-- A trigger function names the columns as they were when it was written, which is quick. Once they have changed, it
-- reads rows by dynamic SQL, until a repair writes it again.

CREATE FUNCTION confusables_internal.read_named_row(tbl regclass, query text, changed anyelement)
  RETURNS confusables_internal.named_row
  LANGUAGE plpgsql STABLE STRICT SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on
  SET array_nulls = on SET IntervalStyle = postgres SET extra_float_digits = 1 SET bytea_output = hex AS $$
DECLARE
  readings confusables_internal.named_row[];
BEGIN
  EXECUTE query INTO readings USING changed;
  RETURN readings[1];
END
$$;
COMMENT ON FUNCTION confusables_internal.read_named_row IS 'reads a row by a query; the table only ties the plan to it';

CREATE FUNCTION confusables_internal.read_renamed(namespace name, id integer, subject anyelement, candidate text)
  RETURNS confusables_internal.named_row[]
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on
  SET array_nulls = on SET IntervalStyle = postgres SET extra_float_digits = 1 SET bytea_output = hex AS $$
DECLARE
  readings confusables_internal.named_row[];
BEGIN
  -- The function that calls this is the table owner's, who could take its SECURITY DEFINER away.
  PERFORM FROM pg_proc WHERE oid = confusables_internal.part_function(namespace, id, 'read')
    AND pg_get_userbyid(proowner) = current_user;
  IF NOT FOUND THEN
    RAISE insufficient_privilege USING MESSAGE = 'a row may only be read as the owner of its table',
      HINT = format('Call %s.', confusables_internal.repair_call(namespace));
  END IF;
  EXECUTE confusables_internal.renaming_sql(confusables_internal.live_attachment(namespace, id))
    INTO readings USING subject, candidate;
  RETURN readings;
END
$$;
COMMENT ON FUNCTION confusables_internal.read_renamed IS 'reads a row as it is, and as it would be under another name';

-- The table's owner could take this function's SECURITY DEFINER and its search path away. So it checks at each call who
-- it runs as, and until then names nothing that a path could change.
CREATE FUNCTION confusables_internal.reader_body(a confusables_internal.attachment) RETURNS text
  LANGUAGE sql SET search_path = pg_catalog, pg_temp SET quote_all_identifiers = off SET DateStyle = ISO
  SET TimeZone = 'UTC' SET standard_conforming_strings = on SET IntervalStyle = postgres SET extra_float_digits = 1
  SET bytea_output = hex AS $$
  SELECT format($body$
#variable_conflict use_column
BEGIN
  IF confusables_internal.is_own_table(confusables_internal.unchanged_for_renaming(%1$L, %2$s, %3$L)) THEN
    RETURN (%4$s);
  END IF;
  RETURN confusables_internal.read_renamed(%1$L, %2$s, $1, $2);
END
$body$, a.namespace, a.id, confusables_internal.renaming_mark(a), confusables_internal.renaming_sql(a))
$$;
COMMENT ON FUNCTION confusables_internal.reader_body IS 'the body of the function that reads a row for problems_for';

CREATE FUNCTION confusables_internal.follow_truncate(namespace name, id integer, part regclass, is_before boolean)
  RETURNS void
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on SET array_nulls = on
  SET IntervalStyle = postgres SET extra_float_digits = 1 SET bytea_output = hex SET jit = off AS $$
DECLARE
  a confusables_internal.attachment;
  emptied text := confusables_internal.part_name(namespace, id, 'emptied');
  may_read boolean := has_table_privilege(part, 'SELECT') AND NOT row_security_active(part);
  has_names boolean;
  had_rows boolean;
BEGIN
  -- A partition keeps this trigger when it is detached.
  IF EXISTS (
    SELECT FROM confusables_internal.attached_columns(namespace) c
    WHERE c.id = follow_truncate.id AND part NOT IN (SELECT member FROM confusables_internal.index_tree(c.tbl)))
  THEN
    RETURN;
  END IF;
  a := confusables_internal.live_attachment(namespace, id);
  IF part = a.tbl THEN
    IF may_read THEN
      EXECUTE format('SELECT EXISTS (%s)', confusables_internal.named_rows_sql(a, part)) INTO has_names;
    END IF;
    IF has_names AND NOT is_before THEN
      RAISE triggered_data_change_violation USING
        MESSAGE = format('a trigger wrote names into %s before the truncated ones were freed', part),
        HINT = 'Give that trigger a lower-case name, so that it fires after ours.';
    END IF;
    had_rows := has_names IS NOT FALSE OR NOT is_before OR confusables_internal.keeps_snapshot();
    EXECUTE format('SELECT %s(NULL, NULL%s)', emptied, CASE WHEN NOT had_rows THEN ', had_rows => false' END);
  ELSIF may_read THEN
    EXECUTE format('SELECT count(%s(name, scope)) FROM (%s) named', emptied,
      confusables_internal.named_rows_sql(a, part));
  ELSE
    RAISE WARNING USING MESSAGE = format('the names in %s cannot be read, and may stay taken', part),
      HINT = format('Call %s.', confusables_internal.repair_call(namespace));
  END IF;
END
$$;
COMMENT ON FUNCTION confusables_internal.follow_truncate IS 'frees the names of a table or partition that is truncated';

-- The first CASE keeps the table in the plan. An update of other columns ends at the next line. The only row trigger
-- that fires BEFORE is the one for a row that may move to another partition.
CREATE FUNCTION confusables_internal.trigger_body(a confusables_internal.attachment, label jsonb) RETURNS text
  LANGUAGE sql SET search_path = pg_catalog, pg_temp SET quote_all_identifiers = off AS $$
  SELECT confusables_internal.filled($body$
#variable_conflict use_column
-- label: {{label}}
DECLARE
  old_row confusables_internal.named_row;
  new_row confusables_internal.named_row;
  has_changed boolean;
BEGIN
  IF (CASE TG_LEVEL WHEN 'ROW' THEN confusables_internal.unchanged_table({{attachment}}, {{mark}}) END) IS NOT NULL THEN
    IF record_image_eq(ROW({{old_columns}}), ROW({{new_columns}})) AND TG_WHEN = 'AFTER' THEN
      RETURN NULL;
    END IF;
    IF TG_OP <> 'INSERT' THEN
      old_row := {{old_as_named_row}};
    END IF;
    IF TG_OP <> 'DELETE' THEN
      new_row := {{new_as_named_row}};
    END IF;
  ELSIF TG_LEVEL = 'ROW' THEN
    IF TG_OP <> 'INSERT' THEN
      old_row := confusables_internal.read_named_row({{table_and_query}}, OLD);
    END IF;
    IF TG_OP <> 'DELETE' THEN
      new_row := confusables_internal.read_named_row({{table_and_query}}, NEW);
    END IF;
  ELSE
    PERFORM confusables_internal.follow_truncate({{attachment}}, TG_RELID, TG_WHEN = 'BEFORE');
    RETURN NULL;
  END IF;
  has_changed := (TG_WHEN = 'AFTER' OR (old_row.name IS NOT NULL
      AND coalesce(old_row.id, old_row.scope::text) IS DISTINCT FROM coalesce(new_row.id, new_row.scope::text)))
    AND {{changed_function}}(old_row, new_row, TG_ARGV[0]);
  RETURN NEW;
END
$body$, jsonb_build_object(
    'label', label::text,
    'attachment', attachment,
    'mark', quote_literal((confusables_internal.reading_mark(a.namespace, a.id)).mark),
    'old_columns', confusables_internal.fields_sql('OLD.', used),
    'new_columns', confusables_internal.fields_sql('NEW.', used),
    'old_as_named_row', confusables_internal.reading_sql(a, 'OLD.'),
    'new_as_named_row', confusables_internal.reading_sql(a, 'NEW.'),
    'table_and_query',
      format('confusables_internal.attached_table(%s), confusables_internal.reading_query(%1$s)', attachment),
    'changed_function', confusables_internal.part_name(a.namespace, a.id, 'changed')))
  FROM format('%L::name, %s', a.namespace, a.id) attachment,
    array_cat(a.col || a.scope, a.condition_columns || confusables_internal.primary_key(a.tbl)) used
$$;
COMMENT ON FUNCTION confusables_internal.trigger_body IS 'the body of an attachment''s trigger function';

-- Each setting slows every write a little, and only a literal or a cast can depend on the later ones.
CREATE FUNCTION confusables_internal.trigger_settings(a confusables_internal.attachment) RETURNS text
  LANGUAGE sql IMMUTABLE AS $$
  SELECT concat('SET search_path = pg_catalog, pg_temp',
    CASE WHEN strpos(a.condition, chr(92)) > 0 THEN ' SET standard_conforming_strings = on' END,
    CASE WHEN a.condition ~ '''|::' THEN
      ' SET array_nulls = on SET IntervalStyle = postgres SET extra_float_digits = 1 SET bytea_output = hex' END)
$$;
COMMENT ON FUNCTION confusables_internal.trigger_settings IS
  'the clauses that keep a writer''s settings from changing what is read';

-- sql/namespaces/4_attaching/35_layout_1.sql

-- What the functions that release 0.2.0 wrote into users' databases still call. Each passes on to today's code. Those
-- triggers find their mark outdated, so they read rows by dynamic SQL until a repair replaces them.
--
-- There a row is an array: its name, its primary key, and then its scope.

CREATE FUNCTION confusables_internal.read_row(tbl regclass, query text, changed anyelement) RETURNS text[]
  LANGUAGE plpgsql STABLE STRICT AS $$
DECLARE
  result confusables_internal.named_row := confusables_internal.read_named_row(tbl, query, changed);
BEGIN
  RETURN ARRAY[result.name, result.id] || result.scope;
END
$$;
COMMENT ON FUNCTION confusables_internal.read_row IS 'read_named_row, as an array';

CREATE FUNCTION confusables_internal.row_changed(ns anyelement, source integer, old_row text[], new_row text[])
  RETURNS boolean
  LANGUAGE plpgsql AS $$
BEGIN
  RETURN confusables_internal.is_meant_call() AND confusables_internal.follow_row(
    ns, source, ROW(old_row[1], old_row[3:], old_row[2]), ROW(new_row[1], new_row[3:], new_row[2]));
END
$$;
COMMENT ON FUNCTION confusables_internal.row_changed IS 'follow_row, for arrays';

CREATE FUNCTION confusables_internal.rows_inserted(ns anyelement, source integer, new_rows text[]) RETURNS boolean
  LANGUAGE plpgsql AS $$
DECLARE
  new_row pg_catalog.text[];
BEGIN
  FOREACH new_row SLICE 1 IN ARRAY new_rows LOOP
    PERFORM confusables_internal.row_changed(ns, source, NULL, new_row);
  END LOOP;
  RETURN true;
END
$$;
COMMENT ON FUNCTION confusables_internal.rows_inserted IS 'the same for new rows, given in two dimensions';

-- On some servers a transition table lacks rows, so the statement trigger always stands down.
CREATE FUNCTION confusables_internal.inserts_by_statement(namespace name, id integer) RETURNS boolean
  LANGUAGE sql IMMUTABLE
  RETURN false;
COMMENT ON FUNCTION confusables_internal.inserts_by_statement IS
  'whether a statement trigger takes the inserted rows: never';

CREATE FUNCTION confusables_internal.table_emptied(namespace name, id integer, part regclass) RETURNS void
  LANGUAGE sql
  RETURN confusables_internal.follow_truncate(namespace, id, part, is_before => false);
COMMENT ON FUNCTION confusables_internal.table_emptied IS 'follow_truncate, for a trigger that may fire afterwards';

-- sql/namespaces/4_attaching/40_functions.sql

-- Creates and drops the functions and triggers of an attachment.

CREATE FUNCTION confusables_internal.parts_of(namespace name, id integer) RETURNS SETOF pg_proc
  LANGUAGE sql STABLE ROWS 5 AS $$
  SELECT * FROM confusables_internal.functions_in(namespace)
  WHERE proname = ANY (ARRAY(
    SELECT format('attachment_%s_%s', id, part)::name
    FROM unnest('{trigger,read,changed,emptied,names,inserted}'::text[]) part))
$$;
COMMENT ON FUNCTION confusables_internal.parts_of IS 'the functions of an attachment, whichever release made them';

CREATE FUNCTION confusables_internal.triggers_of(namespace name, id integer)
  RETURNS TABLE (tbl regclass, trigger_name name, purpose text, state "char", is_copy boolean)
  LANGUAGE sql STABLE ROWS 2 AS $$
  -- Bits 0, 1, 2 and 5 of tgtype stand for ROW, BEFORE, INSERT and TRUNCATE.
  SELECT tgrelid::regclass, tgname,
    CASE WHEN tgtype & 3 = 3 THEN 'moving rows' WHEN tgtype & 5 = 5 THEN 'rows'
      WHEN tgtype & 1 = 1 THEN 'names given up' WHEN tgtype & 32 > 0 THEN 'TRUNCATE' END,
    tgenabled, tgparentid <> 0
  FROM confusables_internal.triggers_calling(confusables_internal.part_function(namespace, id, 'trigger'))
$$;
COMMENT ON FUNCTION confusables_internal.triggers_of IS
  'the triggers that call an attachment; a partition has copies of its parent''s';

CREATE FUNCTION confusables_internal.triggered_tables(namespace name, id integer) RETURNS SETOF regclass
  LANGUAGE sql STABLE ROWS 1 AS $$
  SELECT tbl FROM confusables_internal.triggers_of(namespace, id) WHERE purpose = 'rows' AND NOT is_copy
$$;
COMMENT ON FUNCTION confusables_internal.triggered_tables IS 'the tables that have an attachment''s row trigger';

CREATE PROCEDURE confusables_internal.drop_attachment_functions(namespace name, id integer)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET client_min_messages = warning AS $$
DECLARE
  dropping text;
BEGIN
  FOREACH dropping IN ARRAY ARRAY(
    SELECT format('DROP FUNCTION %s%s', oid::regprocedure, CASE prorettype WHEN 'trigger'::regtype THEN ' CASCADE' END)
    FROM confusables_internal.parts_of(namespace, id))
  LOOP
    EXECUTE dropping;
  END LOOP;
END
$$;
COMMENT ON PROCEDURE confusables_internal.drop_attachment_functions IS
  'drops the functions of an attachment, and its triggers with them';

-- The table's owner may call these, and through them reaches the names of this attachment alone.
CREATE PROCEDURE confusables_internal.create_attachment_entry_points(a confusables_internal.attachment)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  stem text := 'attachment_' || a.id;
BEGIN
  CALL confusables_internal.create_entry_point(a.namespace, stem || '_changed',
    'old_row confusables_internal.named_row, new_row confusables_internal.named_row, step text', 'boolean',
    format('RETURN confusables_internal.is_meant_call() '
      'AND confusables_internal.follow_row(NULL::settings, %s, old_row, new_row, step)', a.id),
    'follows one row of an attached table');
  CALL confusables_internal.create_entry_point(a.namespace, stem || '_emptied',
    'name text, scope text[], had_rows boolean DEFAULT true', 'boolean',
    format('RETURN CASE WHEN had_rows THEN confusables_internal.name_truncated(NULL::settings, %1$s, name, scope) '
      'ELSE confusables_internal.is_meant_call() '
      'AND confusables_internal.source_truncated(NULL::settings, %1$s, false) END',
      a.id),
    'frees a name of a truncated table, or all of them');
  CALL confusables_internal.create_entry_point(a.namespace, stem
    || '_names', '', 'TABLE (name text, scope text[], n integer)',
    format($body$RETURN QUERY EXECUTE format('SELECT * FROM confusables_internal.counted_names(NULL::%%s, %s)', $body$
      || 'confusables_internal.settings_type(confusables_internal.this_namespace()))', a.id),
    'the names that an attached table is known to hold');
  -- It must see the keys as of the same moment as its caller sees the table.
  EXECUTE format('ALTER FUNCTION %I.%s_names STABLE RESET enable_seqscan', a.namespace, stem);
  EXECUTE format('GRANT EXECUTE ON FUNCTION %1$I.%2$s_changed, %1$I.%2$s_emptied, %1$I.%2$s_names TO %3$s',
    a.namespace, stem, confusables_internal.owner_of(a.tbl));
END
$$;
COMMENT ON PROCEDURE confusables_internal.create_attachment_entry_points IS
  'creates what an attachment''s triggers call';

CREATE PROCEDURE confusables_internal.create_readers(a confusables_internal.attachment, label jsonb)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on AS $$
DECLARE
  owner regrole := confusables_internal.owner_of(a.tbl);
  may_create boolean := has_schema_privilege(owner, a.namespace, 'CREATE');
  for_triggers text := confusables_internal.part_name(a.namespace, a.id, 'trigger');
  for_questions text := confusables_internal.part_name(a.namespace, a.id, 'read');
BEGIN
  EXECUTE format('CREATE FUNCTION %s() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER %s AS %L',
    for_triggers, confusables_internal.trigger_settings(a), confusables_internal.trigger_body(a, label));
  EXECUTE format('COMMENT ON FUNCTION %s IS %L', for_triggers, 'reads the rows of an attached table, as its owner');
  EXECUTE format(
    'CREATE FUNCTION %s(anyelement, text) RETURNS confusables_internal.named_row[] '
      'LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on '
      'SET array_nulls = on SET IntervalStyle = postgres SET extra_float_digits = 1 SET bytea_output = hex AS %L',
    for_questions, confusables_internal.reader_body(a));
  EXECUTE format('COMMENT ON FUNCTION %s IS %L', for_questions, 'reads a row for problems_for, as its table''s owner');
  -- A role can only be given what it could have created.
  EXECUTE format('GRANT USAGE, CREATE ON SCHEMA %I TO %s', a.namespace, owner);
  CALL confusables_internal.set_function_owner(for_triggers, owner);
  CALL confusables_internal.set_function_owner(for_questions, owner);
  EXECUTE format('GRANT EXECUTE ON FUNCTION %s TO %s', for_questions,
    confusables_internal.namespace_owner(a.namespace));
  IF NOT may_create THEN
    EXECUTE format('REVOKE CREATE ON SCHEMA %I FROM %s', a.namespace, owner);
  END IF;
END
$$;
COMMENT ON PROCEDURE confusables_internal.create_readers IS 'creates the functions that read a table as its owner';

CREATE FUNCTION confusables_internal.gives_up_first(a confusables_internal.attachment) RETURNS boolean
  LANGUAGE sql STABLE AS $$
  SELECT EXISTS (
    SELECT FROM confusables_internal.attached_columns(a.namespace)
    WHERE tbl = a.tbl AND id::text COLLATE "C" < a.id::text)
$$;
COMMENT ON FUNCTION confusables_internal.gives_up_first IS
  'whether the trigger of another column of the table fires before this one''s';

-- PostgreSQL refuses to change the type of a column that a trigger lists, and refuses that for these anyway.
CREATE FUNCTION confusables_internal.partitioning_columns(a confusables_internal.attachment) RETURNS name[]
  LANGUAGE sql STABLE AS $$
  SELECT ARRAY(
    SELECT unnest(coalesce(confusables_internal.primary_key(a.tbl), a.scope))
    INTERSECT
    SELECT confusables_internal.column_name(member, unnest(partattrs))
    FROM confusables_internal.index_tree(a.tbl) JOIN pg_partitioned_table ON partrelid = member
    ORDER BY 1)
$$;
COMMENT ON FUNCTION confusables_internal.partitioning_columns IS
  'the columns of the primary key, or else of the scope, whose change can move a row to another partition';

-- The condition is always true, and costs nothing for each row. It makes the trigger depend on a type of ours, in a
-- dump too, so that removing pg_confusables with CASCADE leaves a table that takes writes.
CREATE PROCEDURE confusables_internal.create_trigger(
  a confusables_internal.attachment, prefix text, suffix text, events text, tbl regclass, level text, step text)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  EXECUTE format(
    'CREATE TRIGGER %I %s ON %s FOR EACH %s WHEN (NULL::confusables_internal.named_row IS NULL) '
      'EXECUTE FUNCTION %s(%s)',
    (SELECT confusables_internal.candidate_names(prefix || a.namespace, concat('_', a.id, suffix)) LIMIT 1),
    events, tbl, level, confusables_internal.part_name(a.namespace, a.id, 'trigger'), quote_literal(step));
END
$$;
COMMENT ON PROCEDURE confusables_internal.create_trigger IS 'creates one trigger of an attachment';

-- Triggers fire in the order of their names. Ours sort early, to see a change before another trigger makes the next.
-- A row that moves to another partition arrives as a DELETE and an INSERT, so a trigger BEFORE the update announces its
-- new primary key. That one sorts late, to see the row as other triggers have left it.
CREATE PROCEDURE confusables_internal.create_triggers(a confusables_internal.attachment)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  is_split boolean := confusables_internal.gives_up_first(a);
  moving text := confusables_internal.fields_sql('', confusables_internal.partitioning_columns(a));
  part record;
BEGIN
  IF moving IS NOT NULL THEN
    CALL confusables_internal.create_trigger(a, '~confusables_', '', 'BEFORE UPDATE OF ' || moving, a.tbl, 'ROW',
      'moving');
  END IF;
  IF is_split THEN
    CALL confusables_internal.create_trigger(a, '_confusables0_', '', 'AFTER UPDATE OR DELETE', a.tbl, 'ROW',
      'give up');
  END IF;
  CALL confusables_internal.create_trigger(a, '_confusables_', '', 'AFTER INSERT OR UPDATE OR DELETE', a.tbl, 'ROW',
    CASE WHEN is_split THEN 'take' END);
  FOR part IN SELECT * FROM confusables_internal.index_tree(a.tbl) WHERE depth = 0 OR kind = 'r' LOOP
    CALL confusables_internal.create_trigger(a, '_confusables_', '_truncate',
      CASE part.kind WHEN 'r' THEN 'BEFORE' ELSE 'AFTER' END || ' TRUNCATE', part.member, 'STATEMENT', NULL);
  END LOOP;
END
$$;
COMMENT ON PROCEDURE confusables_internal.create_triggers IS 'puts the triggers on a table and its partitions';

CREATE PROCEDURE confusables_internal.create_attachment_functions(a confusables_internal.attachment,
  earlier_label jsonb)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  always_on text[] := ARRAY(
    SELECT concat(tbl::oid, purpose = 'TRUNCATE') FROM confusables_internal.triggers_of(a.namespace, a.id)
    WHERE state = 'A');
  t record;
BEGIN
  CALL confusables_internal.drop_attachment_functions(a.namespace, a.id);
  CALL confusables_internal.create_attachment_entry_points(a);
  a := confusables_internal.attachment_of(a.namespace, a.id);
  CALL confusables_internal.create_readers(a, confusables_internal.new_label(a, earlier_label));
  CALL confusables_internal.create_triggers(a);
  FOR t IN
    SELECT * FROM confusables_internal.triggers_of(a.namespace, a.id)
    WHERE concat(tbl::oid, purpose = 'TRUNCATE') = ANY (always_on)
  LOOP
    EXECUTE format('ALTER TABLE ONLY %s ENABLE ALWAYS TRIGGER %I', t.tbl, t.trigger_name);
  END LOOP;
END
$$;
COMMENT ON PROCEDURE confusables_internal.create_attachment_functions IS
  'creates the functions and triggers of a recorded attachment afresh';

CREATE FUNCTION confusables_internal.expected_triggers(a confusables_internal.attachment)
  RETURNS TABLE (part regclass, purpose text, is_required boolean, state "char")
  LANGUAGE sql STABLE ROWS 2 AS $$
  WITH present AS MATERIALIZED (SELECT * FROM confusables_internal.triggers_of(a.namespace, a.id))
  SELECT member, wanted.purpose, wanted.is_required, state
  FROM confusables_internal.index_tree(a.tbl) CROSS JOIN LATERAL (VALUES
    ('rows', true, true),
    ('names given up', true, EXISTS (
      SELECT FROM pg_trigger
      WHERE (tgrelid, tgfoid) = (a.tbl, confusables_internal.part_function(a.namespace, a.id, 'trigger'))
        AND tgnargs > 0 AND tgtype & 2 = 0)),
    ('moving rows', false, (SELECT confusables_internal.partitioning_columns(a) <> '{}')),
    ('TRUNCATE', depth = 0, depth = 0 OR kind = 'r')) wanted (purpose, is_required, applies)
  LEFT JOIN present ON (tbl, present.purpose) = (member, wanted.purpose)
  WHERE applies
$$;
COMMENT ON FUNCTION confusables_internal.expected_triggers IS
  'the triggers of an attachment, with a null state if missing; one that is not required waits for a repair';

CREATE FUNCTION confusables_internal.may_call(caller oid, a confusables_internal.attachment) RETURNS boolean
  LANGUAGE sql STABLE AS $$
  SELECT count(*) = 3 FROM confusables_internal.parts_of(a.namespace, a.id)
  WHERE proname ~ '_(changed|emptied|names)$'
    AND has_schema_privilege(caller, pronamespace, 'USAGE') AND has_function_privilege(caller, oid, 'EXECUTE')
$$;
COMMENT ON FUNCTION confusables_internal.may_call IS 'whether a role may call the functions of an attachment';

CREATE FUNCTION confusables_internal.has_current_triggers(a confusables_internal.attachment) RETURNS boolean
  LANGUAGE sql AS $$
  SELECT count(*) = 2 AND confusables_internal.may_call(confusables_internal.owner_of(a.tbl), a)
    AND ARRAY(SELECT confusables_internal.triggered_tables(a.namespace, a.id)) = ARRAY[a.tbl]
    AND (SELECT bool_and(coalesce(state IN ('O', 'A'), false))
      AND bool_or(purpose = 'names given up') = confusables_internal.gives_up_first(a)
      FROM confusables_internal.expected_triggers(a))
    AND (SELECT bool_and(tgqual IS NOT NULL) AND confusables_internal.partitioning_columns(a)
        = coalesce(array_agg(attname ORDER BY attname) FILTER (WHERE attname IS NOT NULL), '{}')
      FROM pg_trigger LEFT JOIN pg_attribute ON attrelid = tgrelid AND attnum = ANY (tgattr)
      WHERE (tgrelid, tgfoid) = (a.tbl, confusables_internal.part_function(a.namespace, a.id, 'trigger')))
  FROM confusables_internal.parts_of(a.namespace, a.id) p JOIN pg_namespace n ON n.oid = pronamespace
  WHERE proowner = confusables_internal.owner_of(a.tbl) AND prosecdef AND CASE
    WHEN proname ~ '_trigger$' THEN prosrc = confusables_internal.trigger_body(a,
      confusables_internal.new_label(a, confusables_internal.label_of(a.namespace, a.id)))
    WHEN proname ~ '_read$'
    THEN prosrc = confusables_internal.reader_body(a) AND has_function_privilege(nspowner, p.oid, 'EXECUTE') END
$$;
COMMENT ON FUNCTION confusables_internal.has_current_triggers IS
  'whether creating an attachment''s functions and triggers again would change nothing';

-- sql/namespaces/4_attaching/50_tasks.sql

-- Long work is a list of tasks. The last one records that the work is done, so a plan that goes on after an error
-- cannot take it for done. A task may answer with a tally of the rows that it has excused.

CREATE TYPE confusables_internal.task AS (function regproc, arguments text[]);
COMMENT ON TYPE confusables_internal.task IS 'a call inside a namespace';

-- `tally` has the number of rows that were judged, as "rows", and of those excused for each problem.
CREATE PROCEDURE confusables_internal.report_grandfathered(tally jsonb)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  IF tally - 'rows' <> '{}' THEN
    RAISE NOTICE USING HINT = 'confusables_attach_report lists them.', MESSAGE = format(
      'grandfathered, of %s rows: %s', tally -> 'rows',
      (SELECT string_agg(concat(value, ' ', key), ', ' ORDER BY key COLLATE "C") FROM jsonb_each(tally - 'rows')));
  END IF;
  IF (tally -> 'invalid_name')::bigint * 2 > (tally -> 'rows')::bigint THEN
    RAISE WARNING USING
      MESSAGE = format('the policy refuses %s of these %s rows, and will refuse new names like theirs',
        tally -> 'invalid_name', tally -> 'rows'),
      HINT = 'If they are ordinary names, give the namespace another policy with confusables_alter_namespace.';
  END IF;
END
$$;
COMMENT ON PROCEDURE confusables_internal.report_grandfathered IS
  'says how many rows were let in against the rules, and why';

-- A query for tasks is a call of a function that lists them. Its $1 is the revision that they are to expect.
CREATE FUNCTION confusables_internal.listed_tasks(query text, revision integer)
  RETURNS TABLE (function regproc, arguments text[], progress text)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on AS $$
BEGIN
  RETURN QUERY EXECUTE format($sql$
    SELECT function, arguments,
      CASE WHEN ordinality * 10 / total > (ordinality - 1) * 10 / total THEN ordinality * 100 / total || '%%' END
    FROM (SELECT *, count(*) OVER () AS total FROM %s WITH ORDINALITY tasks) counted$sql$, query)
  USING revision;
END
$$;
COMMENT ON FUNCTION confusables_internal.listed_tasks IS 'the tasks of a query, and at every tenth how far they are';

-- A step of a plan has no result, so the answer waits in a setting.
CREATE FUNCTION confusables_internal.task_step(namespace name, function regproc, arguments text[]) RETURNS text
  LANGUAGE sql STABLE SET search_path = pg_catalog, pg_temp AS $$
  SELECT format($sql$SELECT pg_catalog.set_config('confusables.tally', answer, true) FROM (%s) task (answer)$sql$,
    confusables_internal.inside_step(namespace, function, arguments))
$$;
COMMENT ON FUNCTION confusables_internal.task_step IS 'the statement that runs a task';

CREATE PROCEDURE confusables_internal.run_tasks(namespace name, doing text, query text)
  LANGUAGE plpgsql AS $$
DECLARE
  revision integer;
  task pg_catalog.record;
  tally pg_catalog.jsonb := '{}'::jsonb;
BEGIN
  CALL confusables_internal.briefly(NULL,
    ARRAY[confusables_internal.inside_step(namespace, 'confusables_internal.revise')]);
  revision := confusables_internal.inside(namespace, 'confusables_internal.revise')::integer;
  COMMIT;
  FOR task IN SELECT * FROM confusables_internal.listed_tasks(query, revision) LOOP
    COMMIT;
    CALL confusables_internal.briefly(NULL,
      ARRAY[confusables_internal.task_step(namespace, task.function, task.arguments)]);
    tally := confusables_internal.with_answer(tally, pg_catalog.current_setting('confusables.tally'));
    IF task.progress IS NOT NULL THEN
      RAISE NOTICE '%: %', doing, task.progress;
    END IF;
  END LOOP;
  CALL confusables_internal.report_grandfathered(tally);
END
$$;
COMMENT ON PROCEDURE confusables_internal.run_tasks IS 'runs each task in a transaction of its own, and tells how far';

CREATE FUNCTION confusables_internal.with_answer(tally jsonb, answer text) RETURNS jsonb
  LANGUAGE sql STABLE
  RETURN CASE answer WHEN '' THEN tally ELSE confusables_internal.added_counts(tally, answer::jsonb) END;
COMMENT ON FUNCTION confusables_internal.with_answer IS 'a tally, with that of one more task';

CREATE FUNCTION confusables_internal.run_tasks_now(namespace name, query text) RETURNS void
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  revision integer := confusables_internal.inside(namespace, 'confusables_internal.revise')::integer;
  task record;
  tally jsonb := '{}'::jsonb;
BEGIN
  FOR task IN SELECT * FROM confusables_internal.listed_tasks(query, revision) LOOP
    tally := confusables_internal.with_answer(tally,
      (SELECT confusables_internal.inside(namespace, task.function, task.arguments)));
  END LOOP;
  CALL confusables_internal.report_grandfathered(tally);
END
$$;
COMMENT ON FUNCTION confusables_internal.run_tasks_now IS 'runs tasks in this transaction';

CREATE FUNCTION confusables_internal.tasks_steps(online boolean, namespace name, doing text, query text) RETURNS text[]
  LANGUAGE sql STABLE AS $$
  SELECT confusables_internal.announced(online, doing) || CASE
    WHEN online THEN format('CALL confusables_internal.run_tasks(%L, %L, %L)', namespace, doing, query)
    ELSE format('SELECT confusables_internal.run_tasks_now(%L, %L)', namespace, query) END
$$;
COMMENT ON FUNCTION confusables_internal.tasks_steps IS 'the steps that run a list of tasks';

-- Each task needs a snapshot of its own, and a time limit would count for all the tasks of a step together.
CREATE FUNCTION confusables_internal.with_plan_settings(online boolean, steps text[]) RETURNS text[]
  LANGUAGE sql STABLE AS $$
  SELECT array_agg(format('SET %s = %L', setting, wanted)) || steps
    || array_agg(format('SET %s = %L', setting, current_setting(setting)))
  FROM (VALUES ('default_transaction_isolation', 'read committed'), ('statement_timeout', '0')) needed (setting, wanted)
  WHERE online AND current_setting(setting) <> wanted
$$;
COMMENT ON FUNCTION confusables_internal.with_plan_settings IS
  'steps between those that set and restore what they need';

CREATE PROCEDURE confusables_internal.run_all(steps text[])
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  step text;
BEGIN
  FOREACH step IN ARRAY steps LOOP
    EXECUTE step;
  END LOOP;
END
$$;
COMMENT ON PROCEDURE confusables_internal.run_all IS 'runs a namespace''s steps in this transaction';

-- sql/namespaces/4_attaching/52_suspects.sql

-- Finds the names that imitate a guarded one and are in the namespace all the same.

-- The keys do not say which row has a name, so this reads the excepted rows. Another role's table may have code that
-- must not run as the namespace's owner. There, only a scope that is the primary key can tell, for whatever name.
CREATE FUNCTION confusables_internal.excepted_rows(s anyelement, source integer, scopes text[] DEFAULT NULL)
  RETURNS jsonb
  LANGUAGE plpgsql SET standard_conforming_strings = on SET array_nulls = on SET IntervalStyle = postgres
  SET extra_float_digits = 1 SET bytea_output = hex SET enable_seqscan = on AS $$
DECLARE
  a confusables_internal.attachment;
  key pg_catalog.name[];
  ids pg_catalog.text[];
  query pg_catalog.text;
  result pg_catalog.jsonb;
BEGIN
  IF s.layout = 1 THEN
    RETURN NULL;
  END IF;
  ids := ARRAY(SELECT except_key::text FROM confusables_internal.guards(s)
    WHERE except_table = (SELECT confusables_internal.table_of(source))
      AND (scopes IS NULL OR scope IS NULL OR scope::text IN (SELECT unnest(scopes) COLLATE "default")));
  IF ids = '{}' THEN
    RETURN NULL;
  END IF;
  a := confusables_internal.attachment_of(confusables_internal.this_namespace(), source);
  key := confusables_internal.primary_key(a.tbl);
  IF key IS NULL OR pg_get_userbyid(confusables_internal.owner_of(a.tbl)) <> current_user THEN
    RETURN (SELECT jsonb_object_agg(ROW(NULL, id)::text, id) FROM unnest(ids) id WHERE a.scope = key);
  END IF;
  query := format(
    'SELECT jsonb_object_agg(ROW((r).name, (r).scope)::text, (r).id) FILTER (WHERE (r).id = ANY ($1)) '
      'FROM (SELECT %s AS r FROM %s excepted WHERE ', confusables_internal.reading_sql(a, 'excepted.'), a.tbl);
  BEGIN
    EXECUTE query || format('(%s) IN (SELECT %s FROM unnest($1) id) OFFSET 0) found',
      confusables_internal.fields_sql('', key), (
      SELECT string_agg(format('(id::text[])[%s]::%s', n, format_type(confusables_internal.base_type(atttypid), -1)),
        ', ' ORDER BY n)
      FROM unnest(key) WITH ORDINALITY listed (col, n) JOIN pg_attribute ON (attrelid, attname) = (a.tbl, col)))
    INTO result USING ids;
  -- Some key is not of its columns' types, so no index can look it up.
  EXCEPTION WHEN data_exception THEN
    EXECUTE query || 'true OFFSET 0) found' INTO result USING ids;
  END;
  RETURN result;
END
$$;
COMMENT ON FUNCTION confusables_internal.excepted_rows IS
  'the ids of the rows of a source that a guarded name excepts in some scopes or in all, by name and scope';

CREATE FUNCTION confusables_internal.excepted_id(excepted jsonb, given text, in_scope text[], row_count integer)
  RETURNS text
  LANGUAGE sql STABLE
  RETURN CASE WHEN row_count = 1
    THEN coalesce(excepted ->> ROW(given, in_scope)::text, excepted ->> ROW(NULL::text, in_scope)::text) END;
COMMENT ON FUNCTION confusables_internal.excepted_id IS 'the id of the one row that has a name, if it is among those';

-- The names are those under the rules `s`, and `judging` may be other rules, whose hooks are not stored. A merge join
-- would sort some thirty probes for every name.
CREATE FUNCTION confusables_internal.imitating_holders(s anyelement, judging anyelement,
  wanted_reach @extschema@.likeness)
  RETURNS TABLE (source integer, name text, scope text[], n integer, g confusables_internal.guard,
    o confusables_internal.objection)
  LANGUAGE plpgsql SET enable_seqscan = on SET enable_mergejoin = off SET plan_cache_mode = force_custom_plan AS $$
#variable_conflict use_column
DECLARE
  has_words boolean;
BEGIN
  IF NOT confusables_internal.has_guarded_names(s) THEN
    RETURN;
  END IF;
  has_words := EXISTS (SELECT FROM confusables_internal.guards(s) WHERE as_word);
  RETURN QUERY
    WITH entries AS MATERIALIZED (
      SELECT id, scope, ROW(
        name, coalesce(wanted_reach, reach), NULL, as_word, scope, note, except_table, except_key, id
      )::confusables_internal.guard AS g
      FROM confusables_internal.guards(s)),
    hooks AS MATERIALIZED (SELECT id, scope, unnest(confusables_internal.unscoped_hooks(judging, g)) AS hook
      FROM entries),
    hits AS MATERIALIZED (
      SELECT * FROM (
        SELECT *, unnest(confusables_internal.unscoped_probes(judging, name, has_words)) AS hook
        FROM confusables_internal.counted_holders(s) WHERE confusables_internal.fits(name)) probes
      WHERE hook IN (SELECT hook FROM hooks)),
    sources AS MATERIALIZED (
      SELECT id AS source, tbl, confusables_internal.excepted_rows(s, id) AS excepted
        FROM confusables_internal.attached_columns(confusables_internal.this_namespace())),
    candidates AS MATERIALIZED (
      SELECT source, name, hits.scope, n, id FROM hits JOIN hooks USING (hook) WHERE hooks.scope IS NULL
      UNION
      SELECT source, name, scope, n, id FROM hits JOIN hooks USING (hook, scope))
    SELECT c.source, c.name, c.scope, n, g, o
    FROM candidates c JOIN entries USING (id) LEFT JOIN sources USING (source),
      confusables_internal.imitation(judging, c.name, c.scope, g) o
    WHERE NOT o.is_allowed
      AND ((g).except_table = tbl
        AND (g).except_key::text = confusables_internal.excepted_id(excepted, c.name, c.scope, n)) IS NOT TRUE;
END
$$;
COMMENT ON FUNCTION confusables_internal.imitating_holders IS
  'the names in use that a guarded name would refuse, by its reach or by this one';

CREATE FUNCTION confusables_internal.suspect_names(ns anyelement, wanted_reach @extschema@.likeness)
  RETURNS TABLE (name text, scope text[], table_name regclass, column_name name, target text,
    likeness @extschema@.likeness)
  LANGUAGE plpgsql AS $$
DECLARE
  s ALIAS FOR ns;
BEGIN
  s := confusables_internal.rules_in_force(ns);
  PERFORM confusables_internal.apply_all_departures(s);
  RETURN QUERY
    SELECT h.name, h.scope, c.tbl, c.col, (h.g).name, min((h.o).likeness)
    FROM confusables_internal.imitating_holders(s, s, wanted_reach) h
    LEFT JOIN confusables_internal.attached_columns(confusables_internal.this_namespace()) c ON c.id = h.source
    GROUP BY 1, 2, 3, 4, 5 ORDER BY 6, 5, 1, 2;
END
$$;
COMMENT ON FUNCTION confusables_internal.suspect_names IS 'the work of a namespace''s suspects';

-- sql/namespaces/4_attaching/55_admitting.sql

-- Counts the rows that a table has and its keys do not know of, and judges them.

-- Writers change a table and its keys together, so this difference stays true however long it takes to make up. Names
-- that are gone come first, so that they stand in nobody's way.
CREATE FUNCTION confusables_internal.difference_batches(a confusables_internal.attachment) RETURNS SETOF text
  LANGUAGE sql AS $$
  SELECT confusables_internal.as_table_owner(a.tbl, format($sql$
    SELECT ROW(array_agg(name), array_agg(scope), array_agg(n))::text
    FROM (
      SELECT *, (row_number() OVER () - 1) / 2000 AS batch FROM (
        SELECT name, scope, sum(n)::integer AS n
        FROM (SELECT name, scope::text COLLATE "C", 1 AS n FROM (%s) named%s) both_sides
        GROUP BY name, scope HAVING sum(n) <> 0 ORDER BY sum(n) > 0, name, scope) differences) numbered
    GROUP BY batch ORDER BY batch$sql$,
    confusables_internal.named_rows_sql(a, a.tbl),
    CASE WHEN a.id IS NOT NULL THEN format(' UNION ALL SELECT name COLLATE "C", scope::text COLLATE "C", -n FROM %s()',
      confusables_internal.part_name(a.namespace, a.id, 'names')) END))
$$;
COMMENT ON FUNCTION confusables_internal.difference_batches IS
  'how many more rows have each name than the keys know of; each answer is the text of a name_batch';

CREATE FUNCTION confusables_internal.clash(names text[], in_scope text[], n integer)
  RETURNS confusables_internal.conflict
  LANGUAGE plpgsql IMMUTABLE SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  names := ARRAY(SELECT name FROM unnest(names) name ORDER BY name COLLATE "C");
  RETURN ROW('clash', names, concat(
    confusables_internal.shown_list(ARRAY(SELECT left(name, 1000) FROM unnest(names) name)), ' look alike', ' within '
    || confusables_internal.shown_list(in_scope)), n)
    ::confusables_internal.conflict;
END
$$;
COMMENT ON FUNCTION confusables_internal.clash IS 'the conflict that some names share a key';

-- A table's own holds do not count, since one of these rows may be the one that such a name is held for.
CREATE FUNCTION confusables_internal.conflicts(
  s anyelement, r confusables_internal.name_request, row_count integer, its_keys confusables_internal.key_row[])
  RETURNS confusables_internal.conflict[] LANGUAGE plpgsql AS $$
DECLARE
  k confusables_internal.key_row;
  judged_keys confusables_internal.key_row[] := '{}'::confusables_internal.key_row[];
  o confusables_internal.objection;
  problem pg_catalog.text;
  told pg_catalog.text[] := '{}'::text[];
  takers confusables_internal.objection[] := '{}'::confusables_internal.objection[];
  result confusables_internal.conflict[] := '{}'::confusables_internal.conflict[];
BEGIN
  IF NOT confusables_internal.fits(r.name) THEN
    RETURN ARRAY[ROW('invalid_name', ARRAY[r.name],
      format('%s is too long to be compared', confusables_internal.shown(left(r.name, 100))),
      row_count)::confusables_internal.conflict];
  END IF;
  FOREACH k IN ARRAY its_keys LOOP
    IF cardinality(k.former) > 0 THEN
      k.former := ARRAY(SELECT f FROM unnest(k.former) f
        WHERE NOT confusables_internal.is_same_table(f.source, r.source));
    END IF;
    judged_keys := judged_keys || k;
  END LOOP;
  FOREACH o IN ARRAY confusables_internal.verdict(s, r, judged_keys) LOOP
    CONTINUE WHEN o.is_for_review OR o.is_allowed;
    problem := CASE WHEN o.name IS NULL THEN 'invalid_name' ELSE o.code END;
    IF problem = 'taken' THEN
      takers := takers || o;
    ELSIF problem <> ALL (told) THEN
      told := told || problem;
      result := result || ROW(problem, ARRAY[r.name], o.message, row_count)::confusables_internal.conflict;
    END IF;
  END LOOP;
  IF cardinality(takers) > 0 THEN
    result := confusables_internal.clash(r.name || ARRAY(SELECT name FROM unnest(takers) GROUP BY name, source),
      r.scope, row_count)
      || result;
  END IF;
  RETURN result;
END
$$;
COMMENT ON FUNCTION confusables_internal.conflicts IS
  'the verdict on rows that have a name already, with each problem once';

CREATE FUNCTION confusables_internal.count_shared_name(
  s anyelement, r confusables_internal.name_request, row_count integer)
  RETURNS confusables_internal.conflict[] LANGUAGE plpgsql AS $$
DECLARE
  holder pg_catalog.text := confusables_internal.holder(r.source, r.name);
  wanted pg_catalog.text;
  k confusables_internal.key_row;
  judged confusables_internal.key_row;
  its_keys confusables_internal.key_row[];
  living integer;
  result confusables_internal.conflict[] := '{}'::confusables_internal.conflict[];
BEGIN
  FOREACH wanted IN ARRAY confusables_internal.keys_of(s, r.name) LOOP
    k := confusables_internal.lock_or_make_key(s, wanted, r.scope);
    judged := k;
    -- A few of a crowd tell as much as all.
    judged.holders := (
      SELECT coalesce(jsonb_object_agg(key, value), '{}')
      FROM (SELECT * FROM jsonb_each(k.holders) WHERE value::integer > 0 LIMIT 10) few);
    its_keys := its_keys || judged;
    -- A count below zero stands for rows that have given the name up since.
    living := row_count + least(confusables_internal.count_of(k.holders, holder), 0);
    k.holders := confusables_internal.recounted(k.holders, holder,
      confusables_internal.count_of(k.holders, holder) + row_count);
    PERFORM confusables_internal.store_key(s, k);
  END LOOP;
  IF living > 0 THEN
    result := confusables_internal.conflicts(s, r, living, its_keys);
  END IF;
  IF living > 1 AND (result[1]).problem IS DISTINCT FROM 'clash' THEN
    result := confusables_internal.clash(ARRAY[r.name, r.name], r.scope, living - 1) || result;
  END IF;
  RETURN result;
END
$$;
COMMENT ON FUNCTION confusables_internal.count_shared_name IS
  'counts rows with a name that may share a key, and says what it breaks';

CREATE FUNCTION confusables_internal.count_names(s anyelement, source integer, batch confusables_internal.name_batch)
  RETURNS SETOF confusables_internal.conflict LANGUAGE plpgsql AS $$
DECLARE
  sharing integer[] := '{}'::integer[];
  excepted pg_catalog.jsonb := confusables_internal.excepted_rows(s, source, batch.scopes);
  b pg_catalog.record;
  r confusables_internal.name_request;
  found_ones confusables_internal.conflict[];
  h confusables_internal.conflict;
BEGIN
  PERFORM confusables_internal.subtract_counts(s, source, batch);
  -- Most batches share no key, and looking first would double their cost.
  IF NOT confusables_internal.insert_keys(s, source, batch, left_out => sharing) THEN
    sharing := ARRAY(SELECT confusables_internal.sharing_keys_among(s, batch, NULL));
    IF NOT confusables_internal.insert_keys(s, source, batch, left_out => sharing) THEN
      sharing := ARRAY(SELECT generate_subscripts(batch.names, 1));
    END IF;
  END IF;
  FOR b IN
    SELECT name, scope::text[], n, n > 1 OR at IN (SELECT unnest(sharing)) AS shares_key
    FROM unnest(batch.names, batch.scopes, batch.counts) WITH ORDINALITY listed (name, scope, n, at)
    WHERE n > 1
      OR (n = 1 AND at IN (SELECT unnest(sharing) UNION ALL SELECT confusables_internal.unusual_among(s, batch)))
  LOOP
    r := confusables_internal.new_request(source, b.name, b.scope,
      confusables_internal.excepted_id(excepted, b.name, b.scope, b.n));
    found_ones := CASE WHEN b.shares_key THEN confusables_internal.count_shared_name(s, r, b.n)
      ELSE confusables_internal.conflicts(s, r, 1, '{}') END;
    FOREACH h IN ARRAY found_ones LOOP
      RETURN NEXT h;
    END LOOP;
  END LOOP;
END
$$;
COMMENT ON FUNCTION confusables_internal.count_names IS
  'changes the counts of a batch of names, and says what the new ones break';

CREATE PROCEDURE confusables_internal.refuse_rows(doing text, conflicts confusables_internal.conflict[], hint text)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  has_clash boolean := EXISTS (SELECT FROM unnest(conflicts) WHERE problem IN ('clash', 'held'));
BEGIN
  IF cardinality(conflicts) > 0 THEN
    RAISE USING ERRCODE = CASE WHEN has_clash THEN 'unique_violation' ELSE 'check_violation' END,
      MESSAGE = format('cannot %s: some of its names %s', doing, CASE WHEN has_clash THEN 'clash'
        ELSE 'are refused' END),
      DETAIL = array_to_string(ARRAY(
        SELECT detail || '.' FROM unnest(conflicts) WHERE (problem IN ('clash', 'held')) = has_clash LIMIT 3), E'\n'),
      HINT = hint;
  END IF;
END
$$;
COMMENT ON PROCEDURE confusables_internal.refuse_rows IS 'raises an error with a few examples, if there are conflicts';

CREATE PROCEDURE confusables_internal.refuse_table(conflicts confusables_internal.conflict[])
  LANGUAGE plpgsql AS $$
BEGIN
  CALL confusables_internal.refuse_rows('attach the table', conflicts,
    'confusables_attach_report lists them. To keep them, pass grandfather => true.');
END
$$;
COMMENT ON PROCEDURE confusables_internal.refuse_table IS 'the same, for a table that is being attached';

CREATE FUNCTION confusables_internal.tally_of(conflicts confusables_internal.conflict[], row_count bigint)
  RETURNS jsonb
  LANGUAGE sql STABLE SET search_path = pg_catalog, pg_temp AS $$
  SELECT jsonb_object_agg(problem, n)
  FROM (SELECT problem, sum(n) AS n FROM unnest(conflicts) GROUP BY 1 UNION ALL SELECT 'rows', row_count) counted
$$;
COMMENT ON FUNCTION confusables_internal.tally_of IS 'the number of rows, and of those with each problem';

-- Null stands for all names among the excused. One of a clash is enough, as the other may then be alone.
CREATE FUNCTION confusables_internal.admit_names(
  ns anyelement, revision integer, source integer, batch confusables_internal.name_batch, excused text[])
  RETURNS jsonb LANGUAGE plpgsql AS $$
DECLARE
  s ALIAS FOR ns;
  conflicts confusables_internal.conflict[];
  unexcused confusables_internal.conflict[];
BEGIN
  s := confusables_internal.require_revision(ns, revision);
  conflicts := ARRAY(
    SELECT h FROM confusables_internal.count_names(s, source, batch) h);
  unexcused := ARRAY(
    SELECT h FROM unnest(conflicts) h WHERE excused IS NOT NULL AND NOT h.names && excused);
  CALL confusables_internal.refuse_table(unexcused);
  RETURN confusables_internal.tally_of(conflicts, (SELECT sum(greatest(n, 0)) FROM unnest(batch.counts) n));
END
$$;
COMMENT ON FUNCTION confusables_internal.admit_names IS
  'counts a batch of names, refuses those without an excuse, and tallies the others';

CREATE FUNCTION confusables_internal.set_attaching(
  ns anyelement, expected integer, source integer, is_attaching boolean)
  RETURNS void LANGUAGE plpgsql AS $$
BEGIN
  LOCK TABLE settings IN EXCLUSIVE MODE;
  PERFORM confusables_internal.require_revision(ns, expected);
  IF is_attaching AND EXISTS (SELECT FROM settings WHERE stage <> 'in force') THEN
    RAISE object_not_in_prerequisite_state USING
      MESSAGE = format('the keys of namespace %I are being replaced', confusables_internal.this_namespace()),
      HINT = 'Finish that plan first.';
  END IF;
  UPDATE settings SET attaching = array_remove(attaching, source) || ARRAY(SELECT source WHERE is_attaching)
  WHERE stage = 'in force';
  PERFORM confusables_internal.delete_stale_flags(ns, source) WHERE NOT is_attaching;
END
$$;
COMMENT ON FUNCTION confusables_internal.set_attaching IS 'records whether the names of a source are still uncounted';

CREATE FUNCTION confusables_internal.admission_tasks(
  revision integer, namespace name, tbl regclass, col name, excused text[])
  RETURNS SETOF confusables_internal.task
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET array_nulls = on AS $$
DECLARE
  a confusables_internal.attachment := (
    SELECT confusables_internal.with_condition(c) FROM confusables_internal.attached_columns(namespace) c
    WHERE (c.tbl, c.col) = (admission_tasks.tbl, admission_tasks.col));
BEGIN
  IF a.id IS NULL OR NOT confusables_internal.has_current_triggers(a)
    OR NOT (confusables_internal.settings_of(namespace) -> 0 -> 'attaching') @> to_jsonb(a.id)
  THEN
    RAISE object_not_in_prerequisite_state USING
      MESSAGE = format('column %I of %s is not being attached', col, tbl),
      HINT = 'Generate the plan again, and run it.';
  END IF;
  RETURN QUERY
    SELECT 'confusables_internal.admit_names'::regproc, ARRAY[revision::text, a.id::text, batch, excused::text]
    FROM confusables_internal.difference_batches(a) batch;
  RETURN QUERY SELECT 'confusables_internal.set_attaching'::regproc, ARRAY[revision::text, a.id::text, 'false'];
END
$$;
COMMENT ON FUNCTION confusables_internal.admission_tasks IS 'the tasks that count the names of an attached table';

CREATE FUNCTION confusables_internal.admission_steps(online boolean, a confusables_internal.attachment, excused text[])
  RETURNS text[] LANGUAGE sql STABLE AS $$
  SELECT confusables_internal.tasks_steps(online, a.namespace, format('counting the names of %s', a.tbl),
    format('confusables_internal.admission_tasks($1, %L, %L, %L, %L)', a.namespace, a.tbl, a.col, excused))
$$;
COMMENT ON FUNCTION confusables_internal.admission_steps IS 'the steps that run those tasks';

-- sql/namespaces/4_attaching/60_request.sql

-- Checks what a caller asks to attach.

CREATE PROCEDURE confusables_internal.require_stored(tbl regclass, cols name[])
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  why text := confusables_internal.virtual_column(tbl, cols);
BEGIN
  IF why IS NOT NULL THEN
    RAISE feature_not_supported USING MESSAGE = why, HINT = 'Use a STORED column.';
  END IF;
END
$$;
COMMENT ON PROCEDURE confusables_internal.require_stored IS 'refuses a virtual generated column';

CREATE FUNCTION confusables_internal.predicate_of(
  index regclass, OUT printed text, OUT operators text[], OUT cols name[])
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on
  SET DateStyle = ISO SET IntervalStyle = postgres SET extra_float_digits = 1 AS $$
DECLARE
  i record;
BEGIN
  SELECT indrelid, indpred INTO i FROM pg_index WHERE indexrelid = index;
  cols := confusables_internal.columns_read(i.indrelid, i.indpred);
  IF array_position(cols, NULL) IS NOT NULL THEN
    RAISE feature_not_supported USING MESSAGE = 'a condition must name its columns, and not the whole row';
  END IF;
  printed := '(' || pg_get_expr(i.indpred, i.indrelid) || ')';
  operators := ARRAY(SELECT DISTINCT unnest(confusables_internal.node_values(i.indpred, 'opno'))::text ORDER BY 1);
END
$$;
COMMENT ON FUNCTION confusables_internal.predicate_of IS 'the predicate of an index, with its operators and columns';

-- A read-only transaction can build no index, so there a plan prints the condition. EXPLAIN parses it under the
-- caller's path, and prints it after the LIMIT has changed that. Only a report may rely on this: it does not check that
-- the condition is immutable.
CREATE FUNCTION confusables_internal.explained_condition(tbl regclass, condition text, path text) RETURNS text
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on SET DateStyle = ISO
  SET IntervalStyle = postgres SET extra_float_digits = 1 AS $$
DECLARE
  explaining text := (SELECT format($sql$
    EXPLAIN (ANALYZE, VERBOSE, FORMAT JSON) SELECT true AND (%s
    ) FROM pg_catalog.unnest(NULL::%s[]) %I
    LIMIT pg_catalog.length(pg_catalog.set_config('search_path', 'pg_catalog, pg_temp', true))$sql$,
    condition, reltype::regtype, relname) FROM pg_class WHERE oid = tbl);
  answer refcursor;
  plan jsonb;
BEGIN
  PERFORM set_config('search_path', path, true);
  OPEN answer FOR EXECUTE explaining;
  FETCH answer INTO plan;
  CLOSE answer;
  SET LOCAL search_path = pg_catalog, pg_temp;
  IF plan @? '$[0].Plan.**."Node Type" ? (@ != "Limit" && @ != "Function Scan")' OR plan @? '$.**."Subplan Name"' THEN
    RAISE feature_not_supported USING MESSAGE = 'a condition must depend on one row alone';
  END IF;
  RETURN '(' || (plan #>> '{0,Plan,Output,0}') || ')';
END
$$;
COMMENT ON FUNCTION confusables_internal.explained_condition IS 'a condition with its names bound, without any write';

-- An index checks that the condition is immutable, as its table's owner, and prints it with its names bound. It is
-- built on an empty model of the table, and all of that is rolled back.
CREATE FUNCTION confusables_internal.bound_condition(namespace name, tbl regclass, condition text, schemas name[])
  RETURNS text
  LANGUAGE plpgsql STRICT SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on
  SET array_nulls = on SET IntervalStyle = postgres AS $$
DECLARE
  model text := (SELECT format('%I.%I', namespace, relname) FROM pg_class WHERE oid = tbl);
  path text := (SELECT concat(string_agg(quote_ident(s) || ', ', ''), 'pg_temp') FROM unnest(schemas) s);
  indexing text;
  parsing text;
  parsed refcursor;
  given record;
  reread record;
BEGIN
  IF current_setting('transaction_read_only')::boolean THEN
    RETURN (SELECT confusables_internal.act_as(confusables_internal.owner_of(tbl),
      format('SELECT confusables_internal.explained_condition(%s, %L, %L)', tbl::oid, condition, path)));
  ELSIF to_regclass(model) IS NOT NULL THEN
    model := format('%I.confusables_model', namespace);
  END IF;
  -- A cursor takes one statement only.
  parsing := format(E'SELECT FROM %s WHERE false AND (%s\n)', model, condition);
  indexing := format(E'CREATE INDEX confusables_given ON %s ((1)) WHERE (%s\n)', model, condition);
  BEGIN
    EXECUTE format('CREATE TABLE %1$s (LIKE %2$s); GRANT CREATE ON SCHEMA %3$I TO %4$s; ALTER TABLE %1$s OWNER TO %4$s',
      model, tbl, namespace, confusables_internal.owner_of(tbl));
    PERFORM set_config('search_path', path, true);
    OPEN parsed FOR EXECUTE parsing;
    CLOSE parsed;
    EXECUTE indexing;
    SET LOCAL search_path = pg_catalog, pg_temp;
    given := confusables_internal.predicate_of(format('%I.confusables_given', namespace)::regclass);
    EXECUTE format('CREATE INDEX confusables_reread ON %s ((1)) WHERE %s', model, coalesce(given.printed, 'true'));
    reread := confusables_internal.predicate_of(format('%I.confusables_reread', namespace)::regclass);
    RAISE SQLSTATE 'CF000';
  EXCEPTION WHEN SQLSTATE 'CF000' THEN
  END;
  CALL confusables_internal.require_stored(tbl, given.cols);
  IF reread.operators <> given.operators THEN
    RAISE feature_not_supported USING
      MESSAGE = 'this condition would compare its values in another way than a query does',
      DETAIL = 'IS DISTINCT FROM, NULLIF and a simple CASE cannot name the operator of an extension''s type.',
      HINT = 'Compare by = or <>, and test for null by IS NULL.';
  END IF;
  RETURN given.printed;
END
$$;
COMMENT ON FUNCTION confusables_internal.bound_condition IS 'a condition, checked, as it means the same to everyone';

CREATE PROCEDURE confusables_internal.require_attachable(namespace name, tbl regclass, col name, scope name[])
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  t pg_class := (SELECT c FROM pg_class c WHERE oid = tbl);
  by_hand text := format('Call %I.claim for its names.', coalesce(namespace, ''));
BEGIN
  PERFORM confusables_internal.namespace_owner(namespace), confusables_internal.require_text_column(tbl, col),
    (SELECT count(confusables_internal.column_type(tbl, s)) FROM unnest(scope) s);
  CALL confusables_internal.require_tables(namespace);
  CALL confusables_internal.require_stored(tbl, col || scope);
  IF col = ANY (scope) THEN
    RAISE invalid_parameter_value USING MESSAGE = format('column %I cannot be its own scope', col);
  ELSIF confusables_internal.unfit_scope(tbl, scope) IS NOT NULL THEN
    RAISE feature_not_supported USING MESSAGE = confusables_internal.unfit_scope(tbl, scope),
      HINT = 'Add a generated column of text that is the same for equal values, and make that the scope.';
  ELSIF t.relkind NOT IN ('r', 'p') OR t.relpersistence = 't' THEN
    RAISE wrong_object_type USING MESSAGE = format('%s is not a lasting table', tbl), HINT = by_hand;
  ELSIF t.relispartition THEN
    RAISE wrong_object_type USING
      MESSAGE = format('%s is a partition', tbl), HINT = format('Attach %s.', pg_partition_root(tbl));
  ELSIF EXISTS (SELECT FROM confusables_internal.index_tree(tbl) WHERE kind = 'f') THEN
    RAISE feature_not_supported USING MESSAGE = format('%s has a foreign partition', tbl), HINT = by_hand;
  ELSIF confusables_internal.is_namespace(t.relnamespace) THEN
    RAISE wrong_object_type USING MESSAGE = format('%s is part of a namespace', tbl);
  END IF;
  CALL confusables_internal.require_owner(tbl);
END
$$;
COMMENT ON PROCEDURE confusables_internal.require_attachable IS 'refuses a column that triggers cannot follow';

-- A column inherits an attachment, with its names and holds, if that has lost a column of this table, or went by this
-- column's name and has no working trigger left on its own table.
CREATE FUNCTION confusables_internal.attachment_for(namespace name, wanted_table regclass, wanted_column name)
  RETURNS integer
  LANGUAGE sql STABLE AS $$
  SELECT id FROM confusables_internal.attached_columns(namespace) c, LATERAL (
    SELECT (wanted_table, wanted_column)
      IN (SELECT * FROM confusables_internal.replacement_columns(namespace, id)) AS is_replacement,
      wanted_table IN (SELECT confusables_internal.triggered_tables(namespace, id)) AS is_triggered,
      EXISTS (
        SELECT FROM confusables_internal.triggers_of(namespace, id) t
        WHERE purpose = 'rows' AND state <> 'D' AND NOT is_copy AND t.tbl = coalesce(c.tbl, t.tbl)) AS is_at_work) facts
  WHERE (tbl, col) = (wanted_table, wanted_column) OR (tbl IS NULL AND is_triggered)
    OR (is_replacement AND NOT is_at_work)
  ORDER BY (tbl, col) IS DISTINCT FROM (wanted_table, wanted_column), NOT is_replacement, id LIMIT 1
$$;
COMMENT ON FUNCTION confusables_internal.attachment_for IS 'the attachment that a column has or would inherit, or null';

CREATE FUNCTION confusables_internal.attached_partitions(a confusables_internal.attachment) RETURNS SETOF regclass
  LANGUAGE sql STABLE ROWS 1 AS $$
  SELECT tbl FROM confusables_internal.attached_columns(a.namespace)
  WHERE id <> a.id AND col = a.col AND a.tbl IN (SELECT pg_partition_ancestors(tbl))
$$;
COMMENT ON FUNCTION confusables_internal.attached_partitions IS
  'the partitions of a table whose names another attachment takes too';

CREATE FUNCTION confusables_internal.requested_attachment(
  namespace name, tbl regclass, col name, condition text, scope name[], schemas name[])
  RETURNS confusables_internal.attachment LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  CALL confusables_internal.require_attachable(namespace, tbl, col, scope);
  RETURN ROW(namespace, confusables_internal.attachment_for(namespace, tbl, col), tbl, col,
    ARRAY(SELECT s FROM unnest(scope) WITH ORDINALITY given (s, n) GROUP BY s ORDER BY min(n)),
    confusables_internal.bound_condition(namespace, tbl, condition, schemas), NULL::name[]);
END
$$;
COMMENT ON FUNCTION confusables_internal.requested_attachment IS 'a caller''s arguments, checked and tidied';

CREATE FUNCTION confusables_internal.grandfathered_names(grandfather boolean) RETURNS text[]
  LANGUAGE plpgsql IMMUTABLE SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  IF grandfather IS NULL THEN
    RAISE null_value_not_allowed USING MESSAGE = 'grandfather must not be null';
  END IF;
  RETURN CASE WHEN NOT grandfather THEN '{}'::text[] END;
END
$$;
COMMENT ON FUNCTION confusables_internal.grandfathered_names IS
  'the names that may stay whatever they break: none, or null for all';

-- sql/namespaces/4_attaching/65_report.sql

-- Lists what would stand in the way of attaching a column, and changes nothing.

CREATE FUNCTION confusables_internal.batch_conflicts(
  ns anyelement, source integer, batch confusables_internal.name_batch)
  RETURNS SETOF confusables_internal.conflict LANGUAGE plpgsql AS $$
DECLARE
  s ALIAS FOR ns;
  excepted pg_catalog.jsonb;
  b pg_catalog.record;
  k confusables_internal.key_row;
  its_keys confusables_internal.key_row[];
BEGIN
  s := confusables_internal.rules_in_force(ns);
  PERFORM confusables_internal.apply_all_departures(s);
  excepted := confusables_internal.excepted_rows(s, source, batch.scopes);
  FOR b IN
    SELECT name, scope::text[], n
    FROM unnest(batch.names, batch.scopes, batch.counts) WITH ORDINALITY listed (name, scope, n, at)
    WHERE at IN (SELECT confusables_internal.sharing_keys_among(s, batch, source)
      UNION ALL SELECT confusables_internal.unusual_among(s, batch))
  LOOP
    its_keys := '{}';
    FOREACH k IN ARRAY confusables_internal.key_rows_of(s, b.name, b.scope, locks => false) LOOP
      k.holders := confusables_internal.without_source(k.holders, source);
      its_keys := its_keys || k;
    END LOOP;
    RETURN QUERY SELECT * FROM unnest(confusables_internal.conflicts(
      s, confusables_internal.new_request(source, b.name, b.scope,
        confusables_internal.excepted_id(excepted, b.name, b.scope, b.n)), b.n, its_keys));
  END LOOP;
END
$$;
COMMENT ON FUNCTION confusables_internal.batch_conflicts IS
  'what the rules and the other sources have against a batch of names';

CREATE FUNCTION confusables_internal.clashes_within(a confusables_internal.attachment)
  RETURNS SETOF confusables_internal.conflict
  LANGUAGE sql AS $$
  SELECT h.* FROM confusables_internal.settings_of(a.namespace) settings, jsonb_array_element(settings, 0) rules,
    confusables_internal.as_table_owner(a.tbl, format($sql$
      SELECT DISTINCT confusables_internal.clash(array_agg(name) COLLATE "default", scope COLLATE "default",
        count(*)::integer - 1)::text
      FROM (%s) named, unnest(%L::%s.skeleton_form[]) form WHERE confusables_internal.fits(name)
      GROUP BY confusables_internal.name_key(name, %L, form, %L, %L) COLLATE "C", scope HAVING count(*) > 1$sql$,
      confusables_internal.named_rows_sql(a, a.tbl), confusables_internal.listed_names(rules -> 'forms'),
        confusables_internal.home(),
      rules ->> 'version', rules ->> 'tailoring', rules ->> 'decodes_domains')) printed,
    CAST(printed AS confusables_internal.conflict) h
$$;
COMMENT ON FUNCTION confusables_internal.clashes_within IS 'the groups of a table''s own names that share a key';

CREATE FUNCTION confusables_internal.attach_report(a confusables_internal.attachment)
  RETURNS SETOF confusables_internal.conflict
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on SET array_nulls = on
  SET jit = off AS $$
DECLARE
  -- No source has the number -1.
  source integer := coalesce(a.id, -1);
BEGIN
  a.id := NULL;
  RETURN QUERY
    SELECT * FROM (
      SELECT * FROM confusables_internal.clashes_within(a)
      UNION ALL
      SELECT h.* FROM confusables_internal.difference_batches(a) batch,
        confusables_internal.inside(a.namespace, 'confusables_internal.batch_conflicts',
          ARRAY[source::text, batch]) printed,
        CAST(printed AS confusables_internal.conflict) h) found_ones
    ORDER BY problem COLLATE "C", names COLLATE "C";
END
$$;
COMMENT ON FUNCTION confusables_internal.attach_report IS 'the work of confusables_attach_report';

CREATE FUNCTION @extschema@.confusables_attach_report(
  namespace name, tbl regclass, col name, condition text DEFAULT NULL, scope name[] DEFAULT '{}')
  RETURNS TABLE (problem text, names text[], detail text) LANGUAGE sql
BEGIN ATOMIC
  SELECT problem, names, detail
  FROM confusables_internal.attach_report(
    confusables_internal.requested_attachment(namespace, tbl, col, condition, scope, current_schemas(false)));
END;
COMMENT ON FUNCTION @extschema@.confusables_attach_report(name, regclass, name, text, name[]) IS
  'the names of a column that clash, with each other or with the namespace''s, or that its rules refuse';

-- sql/namespaces/4_attaching/70_attach.sql

-- Attaches a column: first it gets its triggers, and then its names are counted.

CREATE FUNCTION confusables_internal.move_exceptions(ns anyelement, old_table oid, new_table oid) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  layout integer := (confusables_internal.rules_in_force(ns)).layout;
BEGIN
  IF layout > 1 THEN
    UPDATE guarded SET except_table = new_table
    WHERE except_table = old_table OR (old_table IS NULL AND except_table::oid NOT IN (SELECT oid FROM pg_class));
  END IF;
  IF layout > 2 THEN
    UPDATE flagged SET table_name = new_table
    WHERE table_name = old_table OR (old_table IS NULL AND table_name::oid NOT IN (SELECT oid FROM pg_class));
  END IF;
END
$$;
COMMENT ON FUNCTION confusables_internal.move_exceptions IS
  'passes the excepted and the flagged rows of a table, or of one that is gone, to its replacement';

CREATE FUNCTION confusables_internal.unlogged_warning(namespace name, tbl regclass) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT format('%s is unlogged, so a crash empties it and leaves its names taken; after one, call %s', member,
    confusables_internal.repair_call(namespace))
  FROM confusables_internal.index_tree(tbl)
  WHERE kind = 'r' AND (SELECT relpersistence FROM pg_class WHERE oid = member) = 'u' LIMIT 1
$$;
COMMENT ON FUNCTION confusables_internal.unlogged_warning IS 'what a crash does to a table or a partition, or null';

CREATE FUNCTION confusables_internal.start_attaching(
  namespace name, tbl regclass, col name, condition text, scope name[])
  RETURNS void LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET jit = off AS $$
DECLARE
  revision text;
  a confusables_internal.attachment := ROW(namespace, NULL, tbl, col, scope, condition, NULL);
  earlier confusables_internal.attached_column;
  sibling confusables_internal.attachment;
  part regclass;
  warning text := confusables_internal.unlogged_warning(namespace, tbl);
BEGIN
  CALL confusables_internal.require_attachable(namespace, tbl, col, scope);
  EXECUTE format('LOCK TABLE %s IN SHARE ROW EXCLUSIVE MODE', tbl);
  revision := (SELECT confusables_internal.inside(namespace, 'confusables_internal.revise'));
  a.id := confusables_internal.attachment_for(namespace, tbl, col);
  SELECT * INTO earlier FROM confusables_internal.attached_columns(namespace) WHERE id = a.id;
  IF NOT FOUND THEN
    SELECT coalesce(max(id), 0) + 1 INTO a.id FROM confusables_internal.attached_columns(namespace);
  ELSIF earlier.tbl <> tbl THEN
    RAISE NOTICE '% takes over the names of %, which is no longer attached', tbl, earlier.tbl;
  END IF;
  FOR part IN SELECT confusables_internal.attached_partitions(a) LOOP
    RAISE object_not_in_prerequisite_state USING MESSAGE = format('partition %s is attached by itself', part),
      HINT = 'In this transaction, call confusables_detach for it first.';
  END LOOP;
  -- With two tables gone, there is no telling whose an exception was.
  IF earlier.tbl <> tbl OR ARRAY(SELECT id FROM confusables_internal.attached_columns(namespace) c
    WHERE c.tbl IS NULL) = ARRAY[a.id] THEN
    PERFORM confusables_internal.inside(namespace, 'confusables_internal.move_exceptions',
      ARRAY[earlier.tbl::oid::text, tbl::oid::text]);
  END IF;
  PERFORM confusables_internal.inside(namespace, 'confusables_internal.set_attaching',
    ARRAY[revision, a.id::text, 'true']);
  CALL confusables_internal.record_columns(a);
  CALL confusables_internal.create_attachment_functions(a, earlier_label => NULL);
  FOR sibling IN
    SELECT other.* FROM confusables_internal.attached_columns(namespace) c,
      confusables_internal.with_condition(CASE WHEN c.tbl = a.tbl THEN c END) other
    WHERE other.id::text COLLATE "C" > a.id::text AND NOT confusables_internal.scope_text_changed(other)
      AND NOT EXISTS (SELECT FROM confusables_internal.triggers_of(other.namespace, other.id)
        WHERE purpose = 'names given up')
  LOOP
    CALL confusables_internal.create_attachment_functions(sibling,
      confusables_internal.label_of(namespace, sibling.id));
  END LOOP;
  IF (SELECT relkind = 'r' FROM pg_class WHERE oid = tbl) AND tbl IN (SELECT inhparent FROM pg_inherits) THEN
    RAISE WARNING 'the tables that inherit from % are not attached with it', tbl USING HINT = 'Attach each of them.';
  END IF;
  IF warning IS NOT NULL THEN
    RAISE WARNING '%', warning;
  END IF;
END
$$;
COMMENT ON FUNCTION confusables_internal.start_attaching IS 'gives a table its triggers, before its names are counted';

CREATE FUNCTION confusables_internal.attachment_steps(online boolean, a confusables_internal.attachment, excused text[])
  RETURNS text[] LANGUAGE sql STABLE AS $$
  SELECT confusables_internal.with_plan_settings(online,
    confusables_internal.together(true, a.tbl, ARRAY[format(
      'SELECT confusables_internal.start_attaching(%L, %L, %L, %L, %L)',
      a.namespace, a.tbl, a.col, a.condition, a.scope)])
    || confusables_internal.admission_steps(online, a, excused))
$$;
COMMENT ON FUNCTION confusables_internal.attachment_steps IS 'the steps that attach a column; see admit_names';

CREATE FUNCTION confusables_internal.attach(a confusables_internal.attachment, excused text[]) RETURNS void
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on SET jit = off AS $$
BEGIN
  CALL confusables_internal.run_all(confusables_internal.attachment_steps(false, a, excused));
END
$$;
COMMENT ON FUNCTION confusables_internal.attach IS 'the work of confusables_attach';

CREATE FUNCTION confusables_internal.attach_plan(a confusables_internal.attachment, excused text[]) RETURNS SETOF text
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on SET jit = off AS $$
DECLARE
  conflicts confusables_internal.conflict[];
BEGIN
  IF a.condition IS NOT NULL AND current_setting('transaction_read_only')::boolean THEN
    RAISE read_only_sql_transaction USING MESSAGE = 'cannot check a condition in a read-only transaction';
  END IF;
  IF (SELECT relrowsecurity AND relforcerowsecurity FROM pg_class WHERE oid = a.tbl) THEN
    RAISE WARNING '% forces row-level security on its owner, and may be locked while its names are read', a.tbl;
  END IF;
  -- Rows that an earlier call has let in are not judged again.
  IF excused IS NOT NULL AND a.id IS NULL THEN
    conflicts := ARRAY(SELECT h FROM confusables_internal.attach_report(a) h);
    CALL confusables_internal.refuse_table(conflicts);
  END IF;
  RETURN QUERY SELECT confusables_internal.as_plan(confusables_internal.attachment_steps(true, a, excused));
END
$$;
COMMENT ON FUNCTION confusables_internal.attach_plan IS 'the work of confusables_attach_plan';

CREATE FUNCTION @extschema@.confusables_attach(
  namespace name, tbl regclass, col name, condition text DEFAULT NULL, scope name[] DEFAULT '{}',
  grandfather boolean DEFAULT false)
  RETURNS void LANGUAGE sql
BEGIN ATOMIC
  SELECT confusables_internal.attach(
    confusables_internal.requested_attachment(namespace, tbl, col, condition, scope, current_schemas(false)),
    confusables_internal.grandfathered_names(grandfather));
END;
COMMENT ON FUNCTION @extschema@.confusables_attach(name, regclass, name, text, name[], boolean) IS
  'makes a namespace keep the names of a column, in one transaction';

CREATE FUNCTION @extschema@.confusables_attach_plan(
  namespace name, tbl regclass, col name, condition text DEFAULT NULL, scope name[] DEFAULT '{}',
  grandfather boolean DEFAULT false)
  RETURNS SETOF text LANGUAGE sql
BEGIN ATOMIC
  SELECT confusables_internal.attach_plan(
    confusables_internal.requested_attachment(namespace, tbl, col, condition, scope, current_schemas(false)),
    confusables_internal.grandfathered_names(grandfather));
END;
COMMENT ON FUNCTION @extschema@.confusables_attach_plan(name, regclass, name, text, name[], boolean) IS
  'statements that do what confusables_attach does, without blocking writes';

-- sql/namespaces/4_attaching/80_detach.sql

CREATE FUNCTION confusables_internal.forget_source(ns anyelement, source integer) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  its_own pg_catalog.jsonb := jsonb_build_array(jsonb_build_object('source', source));
  others pg_catalog.jsonpath := format('$[*] ? (@.source != %s)', source)::jsonpath;
BEGIN
  PERFORM confusables_internal.set_attaching(ns, confusables_internal.revise(ns), source, false);
  UPDATE keys SET former = nullif(jsonb_path_query_array(former, others), '[]') WHERE former @> its_own;
  PERFORM confusables_internal.free_source(ns, source);
  DELETE FROM keys WHERE holders = '{}' AND former IS NULL;
END
$$;
COMMENT ON FUNCTION confusables_internal.forget_source IS 'frees the names of a source, and those that it has given up';

CREATE PROCEDURE confusables_internal.drop_attachment(namespace name, id integer)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET client_min_messages = warning AS $$
BEGIN
  CALL confusables_internal.drop_attachment_functions(namespace, id);
  EXECUTE 'DROP STATISTICS IF EXISTS ' || confusables_internal.part_name(namespace, id, 'columns');
END
$$;
COMMENT ON PROCEDURE confusables_internal.drop_attachment IS 'drops the objects of an attachment, and leaves its keys';

CREATE FUNCTION confusables_internal.detach(namespace name, tbl regclass, col name) RETURNS void
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET jit = off AS $$
DECLARE
  id integer;
BEGIN
  PERFORM confusables_internal.namespace_owner(namespace);
  id := confusables_internal.attachment_for(namespace, tbl, col);
  IF id IS NULL THEN
    PERFORM confusables_internal.column_type(tbl, col);
    RAISE NOTICE 'column % of % is not attached to %', quote_ident(col), tbl, quote_ident(namespace);
    RETURN;
  END IF;
  CALL confusables_internal.alter_at_once(ARRAY[tbl],
    format('CALL confusables_internal.drop_attachment(%L, %s)', namespace, id));
  PERFORM confusables_internal.inside(namespace, 'confusables_internal.forget_source', ARRAY[id::text]);
END
$$;
COMMENT ON FUNCTION confusables_internal.detach IS 'the work of confusables_detach';

CREATE FUNCTION @extschema@.confusables_detach(namespace name, tbl regclass, col name) RETURNS void
  LANGUAGE sql
BEGIN ATOMIC
  SELECT confusables_internal.detach(namespace, tbl, col);
END;
COMMENT ON FUNCTION @extschema@.confusables_detach(name, regclass, name) IS
  'takes the triggers off an attached column, and frees its names';

-- sql/namespaces/5_changing/10_rules.sql

-- The rules that a caller asks for: a JSON object with some of the settings' columns.

CREATE FUNCTION confusables_internal.rules_object(
  version text, forms text[], policy text, tailoring text, hold interval)
  RETURNS jsonb LANGUAGE sql STABLE SET search_path = pg_catalog, pg_temp SET IntervalStyle = postgres AS $$
  SELECT jsonb_build_object('version', version, 'forms', forms, 'policy', policy, 'tailoring', tailoring, 'hold', hold)
$$;
COMMENT ON FUNCTION confusables_internal.rules_object IS 'the rules that a caller asks for';

CREATE FUNCTION confusables_internal.changed_rules(s anyelement, changes jsonb) RETURNS anyelement
  LANGUAGE plpgsql AS $$
DECLARE
  changed pg_catalog.record := jsonb_populate_record(s, changes);
  -- A literal would be decoded as a domain while the check below is planned, whatever the policy.
  example pg_catalog.text := 'a';
BEGIN
  IF changed.version IS NULL OR changed.hold IS NULL OR changed.forms IS NULL
    OR array_position(changed.forms::text[], NULL) IS NOT NULL
  THEN
    RAISE null_value_not_allowed USING MESSAGE = 'the version, the forms and the hold must not be null';
  ELSIF cardinality(changed.forms) = 0 THEN
    RAISE invalid_parameter_value USING MESSAGE = 'forms must have at least one form';
  ELSIF now() + changed.hold < now() THEN
    RAISE invalid_parameter_value USING MESSAGE = 'the hold must not be negative';
  END IF;
  changed.forms := ARRAY(SELECT form FROM unnest(changed.forms) form GROUP BY form ORDER BY form::text COLLATE "C");
  changed.decodes_domains := confusables_internal.decodes_domains(btrim(changed.policy::text));
  IF changed.tailoring::text::jsonb = '{}' THEN
    changed.tailoring := NULL;
  END IF;
  -- Bad rules must fail now, and not at the first insert.
  s := changed;
  PERFORM confusables_internal.keys_of(s, example), confusables_internal.reserved_keys_of(s, example),
    confusables_internal.obeys(example, s.version, s.policy);
  RETURN s;
END
$$;
COMMENT ON FUNCTION confusables_internal.changed_rules IS 'a row of the settings after some changes, checked';

CREATE FUNCTION confusables_internal.have_same_keys(a anyelement, b anyelement) RETURNS boolean
  LANGUAGE plpgsql STABLE AS $$
BEGIN
  RETURN (a.version::text, a.forms::text, a.tailoring::text::jsonb, a.decodes_domains)
    IS NOT DISTINCT FROM (b.version::text, b.forms::text, b.tailoring::text::jsonb, b.decodes_domains);
END
$$;
COMMENT ON FUNCTION confusables_internal.have_same_keys IS 'whether two rows of the settings give a name the same keys';

CREATE FUNCTION confusables_internal.needs_new_keys(ns anyelement, changes jsonb) RETURNS boolean
  LANGUAGE plpgsql AS $$
DECLARE
  s ALIAS FOR ns;
BEGIN
  s := confusables_internal.rules_in_force(ns);
  RETURN NOT confusables_internal.have_same_keys(s, confusables_internal.changed_rules(s, changes));
END
$$;
COMMENT ON FUNCTION confusables_internal.needs_new_keys IS 'whether changed rules give names other keys';

CREATE FUNCTION confusables_internal.keep_defaults(ns anyelement) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  s ALIAS FOR ns;
BEGIN
  s := confusables_internal.rules_in_force(ns);
  EXECUTE format('ALTER TABLE settings ALTER generation SET DEFAULT %s, ALTER revision SET DEFAULT %1$s, '
    'ALTER version SET DEFAULT %L, ALTER forms SET DEFAULT %L, ALTER policy SET DEFAULT %L::%s, '
    'ALTER tailoring SET DEFAULT %L::%s, ALTER decodes_domains SET DEFAULT %L, ALTER hold SET DEFAULT %L, '
    'ALTER layout SET DEFAULT %s',
    s.generation, s.version, s.forms, s.policy, pg_typeof(s.policy), s.tailoring, pg_typeof(s.tailoring),
    s.decodes_domains, s.hold, s.layout);
  IF s.layout > 2 THEN
    EXECUTE format('ALTER TABLE settings ALTER watched SET DEFAULT %L', s.watched);
  END IF;
END
$$;
COMMENT ON FUNCTION confusables_internal.keep_defaults IS 'makes the rules in force the defaults of the settings';

-- sql/namespaces/5_changing/20_schema.sql

-- The functions and triggers in a namespace's schema. They are stored in users' databases, so they only pass calls on,
-- and whatever they call must stay.

-- A grant on all functions is good for those of the audience 'anyone'. 'staff' takes a grant by name, and 'nobody'
-- none. 'public' needs none, and checks its caller itself. Arguments bring the collation of the caller's column, which
-- must not come along.
CREATE FUNCTION confusables_internal.entry_points()
  RETURNS TABLE (name name, layout integer, audience text, parameters text, result text, body text, comment text)
  LANGUAGE sql STABLE ROWS 12 AS $$
  SELECT name::name, layout, audience,
    format(parameters, $d$scope text[] DEFAULT '{}'$d$, confusables_internal.home()),
      format(result, confusables_internal.home()),
    concat(CASE audience WHEN 'staff' THEN 'PERFORM confusables_internal.refuse_blanket_grant(); ' END,
      format(body, 'COLLATE "default"', 'scope COLLATE "default"')), comment
  FROM (VALUES
    ('problems', 1, 'anyone', 'candidate text, %s', 'TABLE (code text, message text)',
      'RETURN QUERY SELECT * FROM confusables_internal.name_problems(NULL::settings, candidate %s, %s)',
      'why a new row could not have this name; no rows if it is free'),
    ('problems_for', 2, 'anyone', '"row" anyelement, candidate text, col name DEFAULT NULL',
      'TABLE (code text, message text)',
      'RETURN QUERY SELECT * FROM confusables_internal.row_problems(NULL::settings, $1, candidate %s, col)',
      'why this row of an attached table could not be renamed so'),
    ('problems_among', 2, 'anyone', 'names text[], %s', 'TABLE ("position" integer, code text, message text)',
      'RETURN QUERY SELECT * FROM confusables_internal.list_problems(NULL::settings, names %s, %s)',
      'why some of these names would be refused, if they were inserted in order'),
    ('claim', 1, 'anyone', 'name text, %s', 'void',
      'PERFORM confusables_internal.claim_name(NULL::settings, name %s, %s)',
      'takes a name, for a table that has no triggers'),
    ('release', 1, 'anyone', 'name text, %s', 'boolean',
      'RETURN confusables_internal.release_name(NULL::settings, name %s, %s)',
      'gives up a name that was claimed, and says whether it was'),
    ('find', 2, 'staff', 'candidate text, %s',
      'TABLE (code text, name text, table_name regclass, column_name name, until timestamptz)',
      'RETURN QUERY SELECT * FROM confusables_internal.names_in_the_way(NULL::settings, candidate %s, %s)',
      'the names that keep a new row from having this one'),
    ('suspects', 2, 'staff', 'reach %2$s.likeness DEFAULT NULL',
      'TABLE (name text, scope text[], table_name regclass, column_name name, target text, likeness %s.likeness)',
      'RETURN QUERY SELECT * FROM confusables_internal.suspect_names(NULL::settings, reach)',
      'the names that imitate a guarded one, by its own reach or by this one'),
    ('waive', 2, 'staff', '', 'void', 'PERFORM confusables_internal.waive_rules(NULL::settings)',
      'lets the rest of this transaction write names without their being judged'),
    ('forget', 2, 'staff', 'name text, %s', 'boolean',
      'RETURN confusables_internal.forget_name(NULL::settings, name %s, %s)',
      'erases a name that was given up, and says whether it was still held'),
    ('explain', 3, 'staff', 'candidate text, %s',
      'TABLE (outcome text, code text, message text, "position" integer, code_point text, other text, '
        'likeness %s.likeness, table_name regclass, column_name name, until timestamptz, note text)',
      'RETURN QUERY SELECT * FROM confusables_internal.explain_name(NULL::settings, candidate %s, %s)',
      'all that bears on a name: what refuses it, what flags it, and what is excused'),
    ('guard', 3, 'staff',
      $p$list text, reach %2$s.likeness DEFAULT 'padded', review %2$s.likeness DEFAULT NULL, $p$
        || 'as_word boolean DEFAULT false, scope text[] DEFAULT NULL, note text DEFAULT NULL',
      'TABLE (line integer, entry text, problem text)',
      'RETURN QUERY SELECT * FROM confusables_internal.guard_list(NULL::settings, list %s, reach, review, '
        'as_word, %s, note %1$s)',
      'guards the names in the text of a file, and returns the lines that it could not take'),
    ('end_waiver', 3, 'public', '', 'void', 'PERFORM confusables_internal.end_waiver(NULL::settings)',
      'ends the waiver of this transaction; it is for whoever may call waive'),
    ('reserved_changed', 1, 'nobody', '', 'trigger',
      'PERFORM confusables_internal.reserved_changed(NULL::settings, TG_OP, OLD.name, NEW.name); RETURN NULL',
      'keeps the keys of the reserved names'),
    ('guarded_changed', 2, 'nobody', '', 'trigger',
      'PERFORM confusables_internal.guarded_changed(NULL::settings, TG_OP, OLD, NEW); RETURN NULL',
      'checks the guarded names, and keeps their index'),
    ('tidy', 2, 'nobody', '', 'trigger', 'PERFORM confusables_internal.tidy_key(NULL::settings, NEW.id); RETURN NULL',
      'erases what a key remembered for one transaction')
  ) entries (name, layout, audience, parameters, result, body, comment)
$$;
COMMENT ON FUNCTION confusables_internal.entry_points IS 'each function, with the layout that brought it';

CREATE FUNCTION confusables_internal.missing_triggers(namespace name, of_layout integer)
  RETURNS TABLE (table_name name, trigger_name name, creating text) LANGUAGE sql STABLE AS $$
  SELECT tbl, name, format(definition, name, format('%I.%I', namespace, tbl), format('%I.%I()', namespace, function))
  FROM (VALUES
    ('CREATE TRIGGER %I AFTER INSERT OR UPDATE OR DELETE ON %s FOR EACH ROW EXECUTE FUNCTION %s',
      'CREATE TRIGGER %I AFTER TRUNCATE ON %s EXECUTE FUNCTION %s',
      'CREATE CONSTRAINT TRIGGER %I AFTER INSERT ON %s INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION %s')
  ) kinds (for_rows, for_truncate, at_commit), LATERAL (VALUES
    (1, 'reserved'::name, 'keep_keys'::name, 'reserved_changed', for_rows),
    (1, 'reserved', 'drop_keys', 'reserved_changed', for_truncate),
    (2, 'guarded', 'keep_keys', 'guarded_changed', for_rows),
    (2, 'guarded', 'drop_keys', 'guarded_changed', for_truncate),
    (2, 'untidy_keys', 'tidy_at_commit', 'tidy', at_commit)) wanted (layout, tbl, name, function, definition)
  WHERE layout <= of_layout AND NOT EXISTS (
    SELECT FROM pg_trigger JOIN pg_class c ON c.oid = tgrelid JOIN pg_namespace n ON n.oid = relnamespace
    WHERE (nspname, relname, tgname) = (namespace, tbl, name) AND tgenabled IN ('O', 'A'))
$$;
COMMENT ON FUNCTION confusables_internal.missing_triggers IS
  'the triggers on a namespace''s own tables that are missing or disabled';

CREATE PROCEDURE confusables_internal.create_missing_tables(namespace name)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  t record;
  grantee oid;
BEGIN
  FOR t IN
    SELECT *, shown FROM confusables_internal.namespace_tables(), format('%I.%I', namespace, name) shown
    WHERE to_regclass(shown) IS NULL
  LOOP
    EXECUTE confusables_internal.filled(t.definition,
      jsonb_build_object('namespace', quote_ident(namespace), 'home', confusables_internal.home()));
    EXECUTE format('COMMENT ON TABLE %s IS %L', t.shown, t.comment);
    -- Default privileges would let an application grant itself permits.
    FOR grantee IN
      SELECT DISTINCT a.grantee FROM pg_class, aclexplode(relacl) a
      WHERE oid = t.shown::regclass AND a.grantee <> relowner
    LOOP
      EXECUTE format('REVOKE ALL ON %s FROM %s', t.shown, confusables_internal.grantee_sql(grantee));
    END LOOP;
  END LOOP;
END
$$;
COMMENT ON PROCEDURE confusables_internal.create_missing_tables IS
  'creates the tables that a namespace lacks, for the caller alone';

CREATE PROCEDURE confusables_internal.add_newer_columns(namespace name)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  statement text;
BEGIN
  FOREACH statement IN ARRAY ARRAY(
    SELECT format('ALTER TABLE %I.%I ADD COLUMN IF NOT EXISTS %s', namespace, name,
      confusables_internal.filled(part, jsonb_build_object('home', confusables_internal.home())))
    FROM confusables_internal.namespace_tables(), confusables_internal.table_parts(definition)
      WHERE since > coalesce(confusables_internal.layout_of(namespace), confusables_internal.newest_layout()))
  LOOP
    EXECUTE statement;
  END LOOP;
END
$$;
COMMENT ON PROCEDURE confusables_internal.add_newer_columns IS
  'gives the tables of a namespace the columns that later layouts added';

CREATE FUNCTION confusables_internal.raise_layout(ns anyelement) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  s ALIAS FOR ns;
  long_one pg_catalog.record;
BEGIN
  UPDATE settings SET layout = confusables_internal.newest_layout() WHERE layout < confusables_internal.newest_layout();
  IF NOT FOUND THEN
    RETURN;
  END IF;
  -- Layout 3 shortens long keys, and tags the hooks of a scope. Citus cannot update a key.
  FOR long_one IN DELETE FROM keys WHERE octet_length(key) > 1000 RETURNING * LOOP
    INSERT INTO keys VALUES (
      confusables_internal.indexable_key(long_one.key), long_one.scope, long_one.generation, long_one.holders,
        long_one.former);
  END LOOP;
  FOREACH s IN ARRAY confusables_internal.namespace_rules(ns) LOOP
    PERFORM confusables_internal.rebuild_guarded_keys(s);
  END LOOP;
END
$$;
COMMENT ON FUNCTION confusables_internal.raise_layout IS
  'brings the stored rows to the newest layout, once the tables have it';

CREATE FUNCTION confusables_internal.complete_schema(ns anyelement) RETURNS void
  LANGUAGE plpgsql SET client_min_messages = warning AS $$
DECLARE
  namespace pg_catalog.name := confusables_internal.this_namespace();
  e pg_catalog.record;
  t pg_catalog.record;
  statement pg_catalog.text;
BEGIN
  -- A table with waiting triggers cannot be altered.
  IF confusables_internal.layout_of(namespace) > 1
    AND 'tidy_at_commit' NOT IN (SELECT trigger_name FROM confusables_internal.missing_triggers(namespace, 2))
  THEN
    SET CONSTRAINTS tidy_at_commit IMMEDIATE;
  END IF;
  CALL confusables_internal.create_missing_tables(namespace);
  CALL confusables_internal.add_newer_columns(namespace);
  CALL confusables_internal.require_tables(namespace);
  FOREACH statement IN ARRAY ARRAY(SELECT repair_sql FROM confusables_internal.table_faults(namespace)) || ARRAY(
    SELECT format('CREATE INDEX %I ON %s', name, definition) FROM confusables_internal.namespace_indexes()
      WHERE to_regclass(name) IS NULL)
  LOOP
    EXECUTE statement;
  END LOOP;
  FOR e IN SELECT * FROM confusables_internal.entry_points()
    WHERE name IN (SELECT confusables_internal.missing_entry_points(namespace,
      confusables_internal.newest_layout())) LOOP
    CALL confusables_internal.create_entry_point(namespace, e.name, e.parameters, e.result, e.body, e.comment);
    IF e.audience = 'public' THEN
      EXECUTE format('GRANT EXECUTE ON FUNCTION %I.%I TO PUBLIC', namespace, e.name);
    END IF;
  END LOOP;
  FOR t IN SELECT * FROM confusables_internal.missing_triggers(namespace, confusables_internal.newest_layout()) LOOP
    EXECUTE format('DROP TRIGGER IF EXISTS %I ON %I', t.trigger_name, t.table_name);
    EXECUTE t.creating;
  END LOOP;
  PERFORM confusables_internal.raise_layout(ns);
  PERFORM confusables_internal.keep_defaults(ns);
END
$$;
COMMENT ON FUNCTION confusables_internal.complete_schema IS 'gives a namespace whatever it lacks of the newest layout';

-- sql/namespaces/5_changing/21_missing_functions.sql

-- Finds the entry points that a namespace lacks.

CREATE FUNCTION confusables_internal.missing_entry_points(namespace name, of_layout integer) RETURNS SETOF name
  LANGUAGE sql STABLE AS $$
  SELECT name FROM confusables_internal.entry_points() WHERE layout <= of_layout
    AND name <> ALL (ARRAY(SELECT proname FROM confusables_internal.functions_in(namespace)))
$$;
COMMENT ON FUNCTION confusables_internal.missing_entry_points IS 'the functions that a namespace lacks';

-- sql/namespaces/5_changing/25_create.sql

-- Creates and drops namespaces.

CREATE FUNCTION confusables_internal.set_first_rules(ns anyelement, rules jsonb) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  s ALIAS FOR ns;
BEGIN
  s := confusables_internal.changed_rules(ns, rules
    || jsonb_build_object('layout', confusables_internal.newest_layout())
    || '{"generation": 1, "stage": "in force", "revision": 1, "attaching": [], "has_leftovers": false, "watched": []}');
  INSERT INTO settings VALUES (s.*);
  PERFORM confusables_internal.complete_schema(ns);
END
$$;
COMMENT ON FUNCTION confusables_internal.set_first_rules IS
  'fills in the settings of a new namespace, and completes it';

CREATE FUNCTION confusables_internal.create_namespace(namespace name, rules jsonb) RETURNS void
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on AS $$
DECLARE
  grantee oid;
BEGIN
  IF namespace IS NULL THEN
    RAISE null_value_not_allowed USING MESSAGE = 'the namespace must not be null';
  ELSIF namespace IN ('', '$user') THEN
    RAISE invalid_name USING MESSAGE = format('a namespace cannot be called %L', namespace);
  END IF;
  EXECUTE format('CREATE SCHEMA %1$I; COMMENT ON SCHEMA %1$I IS %2$L', namespace, 'a namespace of pg_confusables');
  FOR grantee IN
    SELECT DISTINCT a.grantee FROM pg_namespace, aclexplode(nspacl) a
    WHERE nspname = namespace AND a.grantee <> nspowner
  LOOP
    EXECUTE format('REVOKE ALL ON SCHEMA %I FROM %s', namespace, confusables_internal.grantee_sql(grantee));
  END LOOP;
  CALL confusables_internal.create_missing_tables(namespace);
  PERFORM confusables_internal.inside(namespace, 'confusables_internal.set_first_rules', ARRAY[rules::text]);
END
$$;
COMMENT ON FUNCTION confusables_internal.create_namespace IS 'the work of confusables_create_namespace';

CREATE FUNCTION @extschema@.confusables_create_namespace(
  namespace name,
  version @extschema@.uts39_version DEFAULT @extschema@.uts39_latest(),
  forms @extschema@.skeleton_form[] DEFAULT '{caseless,visual}',
  policy @extschema@.identifier_policy DEFAULT 'username',
  tailoring @extschema@.skeleton_tailoring DEFAULT '{}',
  hold interval DEFAULT '0')
  RETURNS void LANGUAGE sql
BEGIN ATOMIC
  SELECT confusables_internal.create_namespace(
    namespace, confusables_internal.rules_object(version::text, forms::text[], policy::text, tailoring::text, hold));
END;
COMMENT ON FUNCTION @extschema@.confusables_create_namespace(
  name, @extschema@.uts39_version, @extschema@.skeleton_form[], @extschema@.identifier_policy,
  @extschema@.skeleton_tailoring, interval) IS 'creates a schema that keeps one set of names, for any number of tables';

-- Nothing is dropped by CASCADE but our triggers, so whatever a user has built on the namespace stops this.
CREATE PROCEDURE confusables_internal.drop_namespace_objects(namespace name)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET client_min_messages = warning AS $$
DECLARE
  id integer;
  object name;
BEGIN
  FOR id IN SELECT c.id FROM confusables_internal.attached_columns(namespace) c LOOP
    CALL confusables_internal.drop_attachment(namespace, id);
  END LOOP;
  IF 'tidy_at_commit' NOT IN (SELECT trigger_name
    FROM confusables_internal.missing_triggers(namespace, confusables_internal.newest_layout())) THEN
    EXECUTE format('SET CONSTRAINTS %I.tidy_at_commit IMMEDIATE', namespace);
  END IF;
  -- Writers lock the settings first.
  FOREACH object IN ARRAY ARRAY(SELECT name FROM confusables_internal.namespace_tables()) LOOP
    EXECUTE format('DROP TABLE IF EXISTS %I.%I', namespace, object);
  END LOOP;
  FOREACH object IN ARRAY ARRAY(SELECT name FROM confusables_internal.entry_points()) LOOP
    EXECUTE format('DROP FUNCTION IF EXISTS %I.%I', namespace, object);
  END LOOP;
  EXECUTE format('DROP SCHEMA %I', namespace);
END
$$;
COMMENT ON PROCEDURE confusables_internal.drop_namespace_objects IS 'drops a namespace''s schema, object by object';

CREATE FUNCTION confusables_internal.drop_namespace(namespace name) RETURNS void
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET jit = off AS $$
DECLARE
  tables regclass[];
BEGIN
  PERFORM confusables_internal.namespace_owner(namespace);
  tables := ARRAY(SELECT tbl FROM confusables_internal.attached_columns(namespace)
    UNION SELECT to_regclass(format('%I.%I', namespace, name)) FROM confusables_internal.namespace_tables());
  CALL confusables_internal.alter_at_once(tables,
    format('CALL confusables_internal.drop_namespace_objects(%L)', namespace));
END
$$;
COMMENT ON FUNCTION confusables_internal.drop_namespace IS 'the work of confusables_drop_namespace';

CREATE FUNCTION @extschema@.confusables_drop_namespace(namespace name) RETURNS void
  LANGUAGE sql
BEGIN ATOMIC
  SELECT confusables_internal.drop_namespace(namespace);
END;
COMMENT ON FUNCTION @extschema@.confusables_drop_namespace(name) IS
  'drops a namespace with its keys, its reserved names and the triggers of its tables';

-- sql/namespaces/5_changing/30_conflicts.sql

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

-- sql/namespaces/5_changing/40_rekeying.sql

-- Replaces the keys of a namespace. Writers keep both generations from the start; the names that were there are copied
-- a range of keys at a time; then the coming rules take over, and the old keys are swept out.

CREATE FUNCTION confusables_internal.start_change(ns anyelement, changes jsonb) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  revised integer := confusables_internal.stop_writers(ns);
  wanted ALIAS FOR ns;
BEGIN
  wanted := confusables_internal.changed_rules(confusables_internal.rules_in_force(ns), changes);
  DELETE FROM settings
  WHERE stage <> 'in force' AND NOT confusables_internal.have_same_keys((confusables_internal.namespace_rules(ns))[2],
    wanted);
  IF FOUND THEN
    RAISE NOTICE 'an unfinished change of namespace % is given up', quote_ident(confusables_internal.this_namespace());
    UPDATE settings SET has_leftovers = true WHERE stage = 'in force';
  END IF;
  IF confusables_internal.have_same_keys(confusables_internal.rules_in_force(ns), wanted) THEN
    UPDATE settings SET policy = wanted.policy, hold = wanted.hold WHERE stage = 'in force';
    PERFORM confusables_internal.keep_defaults(ns);
  ELSIF wanted.attaching <> '{}' THEN
    RAISE object_not_in_prerequisite_state USING
      MESSAGE = format('a table is being attached to namespace %I', confusables_internal.this_namespace()),
      HINT = 'Finish that plan first, or call confusables_detach.';
  ELSE
    UPDATE settings SET stage = 'coming', policy = wanted.policy, hold = wanted.hold WHERE stage <> 'in force';
    IF NOT FOUND THEN
      wanted := jsonb_populate_record(wanted, jsonb_build_object('generation', revised, 'stage', 'coming'));
      INSERT INTO settings VALUES (wanted.*);
    END IF;
  END IF;
END
$$;
COMMENT ON FUNCTION confusables_internal.start_change IS 'changes the rules, or announces them if they need new keys';

CREATE FUNCTION confusables_internal.coming_rules(ns anyelement) RETURNS anyelement
  LANGUAGE plpgsql AS $$
BEGIN
  IF cardinality(confusables_internal.namespace_rules(ns)) = 1 THEN
    RAISE object_not_in_prerequisite_state USING
      MESSAGE = format('the keys of namespace %I are not being replaced', confusables_internal.this_namespace()),
      HINT = 'Generate the plan again, and run it.';
  END IF;
  RETURN (confusables_internal.namespace_rules(ns))[2];
END
$$;
COMMENT ON FUNCTION confusables_internal.coming_rules IS 'the second row of the settings; an error if there is none';

-- A range leaves its first bound out. The bounds are real keys, so they hold under any collation.
CREATE FUNCTION confusables_internal.key_ranges(ns anyelement) RETURNS SETOF text[]
  LANGUAGE plpgsql AS $$
DECLARE
  after pg_catalog.text := '';
  upto pg_catalog.text;
BEGIN
  LOOP
    SELECT key INTO upto FROM keys WHERE key > after ORDER BY key OFFSET 1999 LIMIT 1;
    EXIT WHEN NOT FOUND;
    RETURN NEXT ARRAY[after, upto];
    after := upto;
  END LOOP;
  SELECT key INTO upto FROM keys ORDER BY key DESC LIMIT 1;
  IF FOUND THEN
    RETURN NEXT ARRAY[after, upto];
  END IF;
END
$$;
COMMENT ON FUNCTION confusables_internal.key_ranges IS 'the bounds of ranges that cover the key table';

CREATE FUNCTION confusables_internal.range_tasks(revision integer, namespace name, task regproc)
  RETURNS SETOF confusables_internal.task
  LANGUAGE sql SET search_path = pg_catalog, pg_temp AS $$
  SELECT task, revision::text || bounds::text[] COLLATE "default"
  FROM confusables_internal.inside(namespace, 'confusables_internal.key_ranges') bounds
$$;
COMMENT ON FUNCTION confusables_internal.range_tasks IS 'a task for each of those ranges';

CREATE FUNCTION confusables_internal.merged_former(a jsonb, b jsonb) RETURNS jsonb
  LANGUAGE sql IMMUTABLE SET search_path = pg_catalog, pg_temp AS $$
  SELECT jsonb_agg(DISTINCT entry) FROM jsonb_array_elements(coalesce(a || b, a, b)) entry
$$;
COMMENT ON FUNCTION confusables_internal.merged_former IS 'two lists of former names as one';

CREATE FUNCTION confusables_internal.copy_keys(ns anyelement, revision integer, after text, upto text) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  old_generation integer := (confusables_internal.require_revision(ns, revision)).generation;
  first_form pg_catalog.text := confusables_internal.first_form_pattern(confusables_internal.rules_in_force(ns));
  coming ALIAS FOR ns;
  copied pg_catalog.jsonb;
BEGIN
  coming := confusables_internal.coming_rules(ns);
  -- The update only locks, which Citus cannot do in another way. No writer changes these names until the commit.
  WITH locked AS (
    UPDATE keys SET generation = generation
    WHERE key > after AND key <= upto AND generation = old_generation AND (key LIKE first_form OR former IS NOT NULL)
    RETURNING scope, CASE WHEN key LIKE first_form THEN holders END AS holders, former)
  SELECT jsonb_agg(locked) INTO copied FROM locked;
  IF copied IS NULL THEN
    RETURN;
  END IF;
  INSERT INTO keys AS stored (key, scope, generation, holders, former)
  SELECT its_key COLLATE "C", k.scope COLLATE "C", coming.generation,
    coalesce(jsonb_object_agg(confusables_internal.holder(e.source, e.name), e.n) FILTER (WHERE e.n > 0), '{}'),
    jsonb_agg(DISTINCT e.entry) FILTER (WHERE e.entry IS NOT NULL)
  FROM jsonb_to_recordset(copied) k (scope text[], holders jsonb, former jsonb), LATERAL (
    SELECT *, NULL::jsonb AS entry FROM confusables_internal.holders_in(k.holders)
    UNION ALL
    -- A newcomer may share the coming key, so the name can only come back if that is free.
    SELECT NULL, entry ->> 'name', NULL,
      CASE WHEN entry ? 'flags' THEN entry - 'flags' - 'transaction' ELSE entry END || '{"displaced": true}'
    FROM jsonb_array_elements(confusables_internal.still_held(k.former, coming.hold, now())) entry) e,
    unnest(confusables_internal.keys_of(coming, e.name)) its_key
  GROUP BY 1, 2
  ON CONFLICT (key, scope, generation) DO UPDATE
    SET holders = stored.holders || excluded.holders,
      former = confusables_internal.merged_former(stored.former, excluded.former);
END
$$;
COMMENT ON FUNCTION confusables_internal.copy_keys IS 'gives the names in a range of keys their coming keys';

CREATE FUNCTION confusables_internal.copy_list_keys(ns anyelement, revision integer) RETURNS void
  LANGUAGE plpgsql AS $$
BEGIN
  PERFORM confusables_internal.require_revision(ns, revision);
  PERFORM confusables_internal.rebuild_reserved_keys(confusables_internal.coming_rules(ns)),
    confusables_internal.rebuild_guarded_keys(confusables_internal.coming_rules(ns));
END
$$;
COMMENT ON FUNCTION confusables_internal.copy_list_keys IS 'gives the reserved and the guarded names their coming keys';

CREATE FUNCTION confusables_internal.end_copying(ns anyelement, revision integer, checks_again boolean) RETURNS void
  LANGUAGE plpgsql AS $$
BEGIN
  -- A name may have come in before its new look-alike had been copied.
  IF checks_again THEN
    PERFORM confusables_internal.require_no_conflicts(ns, to_jsonb(confusables_internal.coming_rules(ns)));
  END IF;
  LOCK TABLE settings IN EXCLUSIVE MODE;
  PERFORM confusables_internal.require_revision(ns, revision);
  UPDATE settings SET stage = 'ready' WHERE stage = 'coming';
END
$$;
COMMENT ON FUNCTION confusables_internal.end_copying IS 'records that every name has its coming keys';

CREATE FUNCTION confusables_internal.carrying_tasks(revision integer, namespace name, checks_again boolean)
  RETURNS SETOF confusables_internal.task
  LANGUAGE sql SET search_path = pg_catalog, pg_temp AS $$
  SELECT 'confusables_internal.copy_list_keys'::regproc, ARRAY[revision::text]
  UNION ALL
  SELECT * FROM confusables_internal.range_tasks(revision, namespace, 'confusables_internal.copy_keys')
  UNION ALL
  SELECT 'confusables_internal.end_copying', ARRAY[revision::text, checks_again::text]
$$;
COMMENT ON FUNCTION confusables_internal.carrying_tasks IS 'the tasks that make the coming keys';

CREATE FUNCTION confusables_internal.finish_change(ns anyelement) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  revised integer := confusables_internal.stop_writers(ns);
  coming ALIAS FOR ns;
BEGIN
  coming := confusables_internal.coming_rules(ns);
  IF coming.stage <> 'ready' THEN
    RAISE object_not_in_prerequisite_state USING
      MESSAGE = format('the new keys of namespace %I were not made to the end', confusables_internal.this_namespace()),
      HINT = 'Generate the plan again, and run it.';
  END IF;
  DELETE FROM settings WHERE stage = 'in force';
  UPDATE settings SET stage = 'in force', revision = revised, has_leftovers = true WHERE stage = 'ready';
  PERFORM confusables_internal.keep_defaults(ns);
END
$$;
COMMENT ON FUNCTION confusables_internal.finish_change IS 'puts the coming rules in force';

CREATE FUNCTION confusables_internal.sweep_keys(ns anyelement, revision integer, after text, upto text) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  living integer[];
BEGIN
  PERFORM confusables_internal.require_revision(ns, revision);
  living := ARRAY(SELECT generation FROM settings);
  DELETE FROM keys WHERE key > after AND key <= upto AND generation <> ALL (living);
END
$$;
COMMENT ON FUNCTION confusables_internal.sweep_keys IS 'deletes the keys of former rules in a range';

CREATE FUNCTION confusables_internal.end_sweeping(ns anyelement, revision integer) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  s ALIAS FOR ns;
BEGIN
  LOCK TABLE settings IN EXCLUSIVE MODE;
  s := confusables_internal.require_revision(ns, revision);
  DELETE FROM reserved_keys WHERE generation NOT IN (SELECT generation FROM settings);
  IF s.layout > 1 THEN
    DELETE FROM guarded_keys WHERE generation NOT IN (SELECT generation FROM settings);
  END IF;
  UPDATE settings SET has_leftovers = false WHERE has_leftovers;
END
$$;
COMMENT ON FUNCTION confusables_internal.end_sweeping IS
  'deletes the old keys of the lists, and records that none are left';

CREATE FUNCTION confusables_internal.sweeping_tasks(revision integer, namespace name)
  RETURNS SETOF confusables_internal.task
  LANGUAGE sql SET search_path = pg_catalog, pg_temp AS $$
  SELECT * FROM confusables_internal.range_tasks(revision, namespace, 'confusables_internal.sweep_keys')
  UNION ALL
  SELECT 'confusables_internal.end_sweeping', ARRAY[revision::text]
$$;
COMMENT ON FUNCTION confusables_internal.sweeping_tasks IS 'the tasks that delete the old keys';

-- sql/namespaces/5_changing/50_alter.sql

-- Changes the rules of a namespace, in one transaction or by a plan.

CREATE FUNCTION confusables_internal.has_other_generation(settings jsonb) RETURNS boolean
  LANGUAGE sql IMMUTABLE AS $$
  SELECT jsonb_array_length(settings) > 1 OR (settings -> 0 -> 'has_leftovers')::boolean
$$;
COMMENT ON FUNCTION confusables_internal.has_other_generation IS 'whether a namespace has the keys of other rules too';

-- It is marked IMMUTABLE for Citus, as still_held is.
CREATE FUNCTION confusables_internal.with_shortened_holds(former jsonb, hold interval) RETURNS jsonb
  LANGUAGE sql IMMUTABLE SET search_path = pg_catalog, pg_temp AS $$
  SELECT jsonb_agg(CASE WHEN ends < f.until THEN entry || jsonb_build_object('until', ends) ELSE entry END)
  FROM jsonb_array_elements(former) entry, jsonb_populate_record(NULL::confusables_internal.former_name, entry) f,
    confusables_internal.held_until(f, hold) ends
$$;
COMMENT ON FUNCTION confusables_internal.with_shortened_holds IS 'the column `former`, with the true end of each hold';

-- This changes nothing under the rules in force, so writers can go on meanwhile.
CREATE FUNCTION confusables_internal.store_shortened_holds(ns anyelement) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  hold pg_catalog.interval := (confusables_internal.rules_in_force(ns)).hold;
BEGIN
  UPDATE keys SET former = confusables_internal.with_shortened_holds(former, hold)
  WHERE former IS NOT NULL AND former <> confusables_internal.with_shortened_holds(former, hold);
END
$$;
COMMENT ON FUNCTION confusables_internal.store_shortened_holds IS
  'keeps a longer hold from bringing back what a shorter one has ended';

CREATE FUNCTION confusables_internal.change_steps(online boolean, namespace name, changes jsonb, grandfather boolean)
  RETURNS text[] LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  needs_keys boolean := confusables_internal.inside(namespace, 'confusables_internal.needs_new_keys',
    ARRAY[changes::text])::boolean;
  steps text[] := confusables_internal.together(
    online, NULL,
      ARRAY[confusables_internal.inside_step(namespace, 'confusables_internal.start_change', ARRAY[changes::text])]);
BEGIN
  IF changes ? 'hold' THEN
    steps := confusables_internal.inside_step(namespace, 'confusables_internal.store_shortened_holds') || steps;
  END IF;
  IF needs_keys THEN
    steps := steps
      || confusables_internal.tasks_steps(online, namespace, format('making the new keys of %I', namespace),
        format('confusables_internal.carrying_tasks($1, %L, %L)', namespace, online AND NOT grandfather))
      || confusables_internal.together(
        online, NULL, ARRAY[confusables_internal.inside_step(namespace, 'confusables_internal.finish_change')]);
  END IF;
  IF needs_keys OR confusables_internal.has_other_generation(confusables_internal.settings_of(namespace)) THEN
    steps := steps
      || confusables_internal.tasks_steps(online, namespace, format('deleting the old keys of %I', namespace),
        format('confusables_internal.sweeping_tasks($1, %L)', namespace));
  END IF;
  RETURN confusables_internal.with_plan_settings(online, steps);
END
$$;
COMMENT ON FUNCTION confusables_internal.change_steps IS 'the steps that change the rules of a namespace';

CREATE FUNCTION confusables_internal.alter_namespace(
  online boolean, namespace name, asked jsonb, without_policy boolean, grandfather boolean)
  RETURNS SETOF text
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on SET jit = off AS $$
DECLARE
  changes jsonb := (SELECT coalesce(jsonb_object_agg(key, value), '{}') FROM jsonb_each(asked) WHERE value <> 'null');
BEGIN
  IF grandfather IS NULL OR without_policy IS NULL THEN
    RAISE null_value_not_allowed USING MESSAGE = 'grandfather and without_policy must not be null';
  ELSIF without_policy AND changes ? 'policy' THEN
    RAISE invalid_parameter_value USING MESSAGE = 'pass either a policy or without_policy';
  ELSIF without_policy THEN
    changes := changes || '{"policy": null}';
  END IF;
  CALL confusables_internal.require_tables(namespace);
  IF NOT online THEN
    PERFORM confusables_internal.inside(namespace, 'confusables_internal.stop_writers');
  END IF;
  IF grandfather THEN
    PERFORM confusables_internal.inside(namespace, 'confusables_internal.grandfather_conflicts', ARRAY[changes::text]);
  ELSE
    PERFORM confusables_internal.inside(namespace, 'confusables_internal.require_no_conflicts', ARRAY[changes::text]);
  END IF;
  IF online THEN
    RETURN QUERY
      SELECT confusables_internal.as_plan(confusables_internal.change_steps(true, namespace, changes, grandfather));
  ELSE
    CALL confusables_internal.run_all(confusables_internal.change_steps(false, namespace, changes, grandfather));
  END IF;
END
$$;
COMMENT ON FUNCTION confusables_internal.alter_namespace IS 'changes the rules of a namespace, or returns the plan';

CREATE FUNCTION @extschema@.confusables_alter_namespace(
  namespace name,
  version @extschema@.uts39_version DEFAULT NULL,
  forms @extschema@.skeleton_form[] DEFAULT NULL,
  policy @extschema@.identifier_policy DEFAULT NULL,
  tailoring @extschema@.skeleton_tailoring DEFAULT NULL,
  hold interval DEFAULT NULL,
  grandfather boolean DEFAULT false,
  without_policy boolean DEFAULT false)
  RETURNS void LANGUAGE sql
BEGIN ATOMIC
  SELECT confusables_internal.alter_namespace(false, namespace,
    confusables_internal.rules_object(version::text, forms::text[], policy::text, tailoring::text, hold),
    without_policy, grandfather);
END;
COMMENT ON FUNCTION @extschema@.confusables_alter_namespace(
  name, @extschema@.uts39_version, @extschema@.skeleton_form[], @extschema@.identifier_policy,
  @extschema@.skeleton_tailoring, interval, boolean, boolean) IS
  'changes the rules of a namespace in one transaction; what is left out keeps its value';

CREATE FUNCTION @extschema@.confusables_alter_namespace_plan(
  namespace name,
  version @extschema@.uts39_version DEFAULT NULL,
  forms @extschema@.skeleton_form[] DEFAULT NULL,
  policy @extschema@.identifier_policy DEFAULT NULL,
  tailoring @extschema@.skeleton_tailoring DEFAULT NULL,
  hold interval DEFAULT NULL,
  grandfather boolean DEFAULT false,
  without_policy boolean DEFAULT false)
  RETURNS SETOF text LANGUAGE sql
BEGIN ATOMIC
  SELECT confusables_internal.alter_namespace(true, namespace,
    confusables_internal.rules_object(version::text, forms::text[], policy::text, tailoring::text, hold),
    without_policy, grandfather);
END;
COMMENT ON FUNCTION @extschema@.confusables_alter_namespace_plan(
  name, @extschema@.uts39_version, @extschema@.skeleton_form[], @extschema@.identifier_policy,
  @extschema@.skeleton_tailoring, interval, boolean, boolean) IS
  'statements that do what confusables_alter_namespace does, without blocking writes';

-- sql/namespaces/5_changing/60_migration.sql

-- What the migration to another Unicode version asks of namespaces.

CREATE FUNCTION confusables_internal.namespaces(only_table regclass)
  RETURNS TABLE (namespace name, key_table regclass, is_own boolean) LANGUAGE sql STABLE ROWS 2 AS $$
  SELECT nspname, c.oid::regclass, pg_has_role(nspowner, 'USAGE')
  FROM pg_namespace n LEFT JOIN pg_class c ON (relnamespace, relname) = (n.oid, 'keys')
  WHERE n.oid IN (SELECT confusables_internal.namespace_schemas()) AND (only_table IS NULL OR only_table = c.oid
    OR only_table IN (SELECT tbl FROM confusables_internal.attached_columns(nspname)))
  ORDER BY nspname
$$;
COMMENT ON FUNCTION confusables_internal.namespaces IS 'all namespaces, or those that keep the names of one table';

-- A namespace whose version the caller cannot read is left alone, unless the caller has named one of its tables.
CREATE FUNCTION confusables_internal.moving_namespaces(target text, only_table regclass)
  RETURNS TABLE (namespace name, key_table regclass) LANGUAGE sql ROWS 2 AS $$
  SELECT namespace, key_table FROM confusables_internal.namespaces(only_table)
  WHERE CASE WHEN is_own OR only_table IS NOT NULL THEN (
    SELECT settings -> 0 ->> 'version' <> target OR confusables_internal.has_other_generation(settings)
    FROM confusables_internal.settings_of(namespace) settings) END
$$;
COMMENT ON FUNCTION confusables_internal.moving_namespaces IS 'the namespaces that a migration has work in';

CREATE FUNCTION confusables_internal.namespace_findings(target text, only_table regclass)
  RETURNS SETOF confusables_internal.finding LANGUAGE plpgsql AS $$
DECLARE
  foreign_one pg_catalog.name;
BEGIN
  FOR foreign_one IN SELECT namespace FROM confusables_internal.namespaces(only_table) WHERE NOT is_own LOOP
    RAISE NOTICE 'namespace %: only its owner can move it', quote_ident(foreign_one);
  END LOOP;
  RETURN QUERY
    SELECT key_table, namespace::text COLLATE "default",
      CASE WHEN h.problem IN ('clash', 'held') THEN 'clash' ELSE 'invalid_name' END, h.names, h.detail, true
    FROM confusables_internal.moving_namespaces(target, only_table),
      confusables_internal.inside(namespace, 'confusables_internal.rule_change_conflicts',
        ARRAY[jsonb_build_object('version', target)::text]) answer,
      CAST(answer AS confusables_internal.conflict) h;
END
$$;
COMMENT ON FUNCTION confusables_internal.namespace_findings IS 'what stands in the way of moving namespaces';

CREATE PROCEDURE confusables_internal.lock_namespaces(target text, only_table regclass)
  LANGUAGE plpgsql AS $$
BEGIN
  PERFORM confusables_internal.inside(namespace, 'confusables_internal.stop_writers')
  FROM confusables_internal.moving_namespaces(target, only_table);
END
$$;
COMMENT ON PROCEDURE confusables_internal.lock_namespaces IS 'stops the writers of the namespaces that will move';

CREATE FUNCTION confusables_internal.namespace_steps(
  online boolean, target text, grandfather boolean, only_table regclass)
  RETURNS text[] LANGUAGE sql AS $$
  SELECT ARRAY(
    SELECT unnest(
      confusables_internal.change_steps(online, namespace, jsonb_build_object('version', target), grandfather))
    FROM confusables_internal.moving_namespaces(target, only_table))
$$;
COMMENT ON FUNCTION confusables_internal.namespace_steps IS 'the steps that move namespaces to a version';

-- sql/namespaces/5_changing/70_watching.sql

-- Switches rules between flagging a name and refusing it.

-- The revision stays, since a plan that is running does not depend on this.
CREATE FUNCTION confusables_internal.set_watched(ns anyelement, rules text[], watches boolean) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  known CONSTANT pg_catalog.text[] := '{policy,reserved,guarded,held,taken}'::text[];
  flagged_rows bigint;
BEGIN
  IF rules IS NULL OR EXISTS (SELECT FROM unnest(rules) rule WHERE rule IS NULL) THEN
    RAISE null_value_not_allowed USING MESSAGE = 'the rules must not be null', HINT = 'For all five, leave them out.';
  ELSIF NOT rules <@ known THEN
    RAISE invalid_parameter_value USING
      MESSAGE = format('there is no rule %s', (SELECT confusables_internal.shown(min(rule)) FROM unnest(rules) rule
        WHERE rule <> ALL (known))),
      HINT = 'The rules are policy, reserved, guarded, held and taken.';
  END IF;
  PERFORM confusables_internal.require_layout((confusables_internal.writing_rules(ns))[1], 3);
  IF NOT watches THEN
    SELECT count(DISTINCT (name, scope, table_name, column_name, row_key)) INTO flagged_rows FROM flagged
    WHERE confusables_internal.rule_of(code) = ANY (rules);
  END IF;
  LOCK TABLE settings IN ACCESS EXCLUSIVE MODE;
  UPDATE settings SET watched = ARRAY(
    SELECT rule FROM unnest(known) rule WHERE CASE WHEN rule = ANY (rules) THEN watches ELSE rule = ANY (watched) END)
  WHERE generation IS NOT NULL;
  PERFORM confusables_internal.keep_defaults(ns);
  IF flagged_rows > 0 THEN
    RAISE NOTICE 'flagged rows that keep their names: %', flagged_rows
      USING HINT = format('%I.flagged lists them.', confusables_internal.this_namespace());
  END IF;
END
$$;
COMMENT ON FUNCTION confusables_internal.set_watched IS 'has some rules flag, or refuse';

CREATE FUNCTION confusables_internal.watch(namespace name, rules text[], watches boolean) RETURNS void
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on SET jit = off AS $$
BEGIN
  PERFORM confusables_internal.namespace_owner(namespace);
  CALL confusables_internal.require_tables(namespace);
  CALL confusables_internal.briefly(NULL, ARRAY[confusables_internal.inside_step(namespace,
    'confusables_internal.set_watched', ARRAY[rules::text, watches::text])]);
END
$$;
COMMENT ON FUNCTION confusables_internal.watch IS 'the work of confusables_watch and confusables_enforce';

CREATE FUNCTION @extschema@.confusables_watch(namespace name,
  rules text[] DEFAULT '{policy,reserved,guarded,held,taken}')
  RETURNS void LANGUAGE sql
BEGIN ATOMIC
  SELECT confusables_internal.watch(namespace, rules, true);
END;
COMMENT ON FUNCTION @extschema@.confusables_watch(name, text[]) IS
  'makes these rules of a namespace flag a name instead of refusing it';

CREATE FUNCTION @extschema@.confusables_enforce(namespace name,
  rules text[] DEFAULT '{policy,reserved,guarded,held,taken}')
  RETURNS void LANGUAGE sql
BEGIN ATOMIC
  SELECT confusables_internal.watch(namespace, rules, false);
END;
COMMENT ON FUNCTION @extschema@.confusables_enforce(name, text[]) IS
  'makes these rules of a namespace refuse names again';

-- sql/namespaces/6_checking/10_grants.sql

-- Finds the grants that let a role get around the rules.

-- A grant on all functions, or a restore without privileges, shows in those that nobody would grant on purpose.
CREATE FUNCTION confusables_internal.stray_grants(namespace name)
  RETURNS TABLE (grantee oid, object text, revoking text)
  LANGUAGE sql STABLE AS $$
  WITH granted AS (
    SELECT p.oid, proname, proacl, a.grantee, coalesce(audience, 'nobody') AS audience, id
    FROM pg_namespace n CROSS JOIN confusables_internal.functions_in(namespace) p
    LEFT JOIN confusables_internal.entry_points() e ON e.name = proname,
      CAST(substring(proname FROM '^attachment_([0-9]{1,9})_[a-z]+$') AS integer) id,
      aclexplode(coalesce(proacl, acldefault('f', proowner))) a
    WHERE nspname = namespace AND (e.name IS NOT NULL OR id IS NOT NULL) AND a.grantee NOT IN (proowner, nspowner)),
  unmeant AS (
    SELECT * FROM granted WHERE audience = 'nobody' AND NOT EXISTS (
      SELECT FROM confusables_internal.attached_columns(namespace) c WHERE c.id = granted.id AND grantee IN (
        confusables_internal.owner_of(c.tbl),
          (SELECT proowner FROM pg_proc WHERE oid = confusables_internal.part_function(namespace, c.id, 'trigger')))))
  SELECT grantee, oid::regproc::text,
    format('REVOKE ALL ON FUNCTION %s FROM %s CASCADE', oid::regprocedure, confusables_internal.grantee_sql(grantee))
  FROM granted
  WHERE (oid, grantee) IN (SELECT oid, grantee FROM unmeant) OR (grantee IN (SELECT grantee FROM unmeant)
    AND (audience = 'staff' OR (grantee = 0 AND audience = 'anyone' AND (proacl IS NULL OR proname !~ '^problems'))))
  UNION
  -- Revoking a privilege on a table revokes it on each column too.
  SELECT a.grantee, c.oid::regclass::text, format('REVOKE %s ON %s FROM %s CASCADE',
    string_agg(DISTINCT privilege_type, ', '), c.oid::regclass, confusables_internal.grantee_sql(a.grantee))
  FROM pg_namespace, confusables_internal.namespace_tables() t, confusables_internal.relation_in(namespace, t.name) c,
    LATERAL (SELECT relacl UNION ALL SELECT attacl FROM pg_attribute WHERE attrelid = c.oid
      AND NOT attisdropped) acls (acl),
    aclexplode(acl) a
  WHERE nspname = namespace AND a.grantee NOT IN (relowner, nspowner) AND CASE t.name
    WHEN 'flagged' THEN privilege_type NOT IN ('SELECT', 'DELETE')
    ELSE is_private AND privilege_type IN ('INSERT', 'UPDATE', 'DELETE', 'TRUNCATE', 'TRIGGER') END
  GROUP BY a.grantee, c.oid
$$;
COMMENT ON FUNCTION confusables_internal.stray_grants IS
  'the grants in a namespace that come from habit or from a restore';

CREATE FUNCTION confusables_internal.grant_faults(namespace name) RETURNS TABLE (problem text, detail text)
  LANGUAGE sql STABLE ROWS 1 AS $$
  SELECT CASE grantee WHEN 0 THEN 'public_function' ELSE 'stray_grant' END,
    CASE grantee WHEN 0 THEN 'anyone may call its functions, or write its tables'
      ELSE format('role %s may use %s, which is not for it', grantee::regrole, min(object COLLATE "C")) END
  FROM confusables_internal.stray_grants(namespace)
  -- What is granted to all is harmless until someone may use the schema.
  WHERE grantee <> 0
    OR EXISTS (SELECT FROM pg_namespace, aclexplode(nspacl) a WHERE nspname = namespace AND a.grantee <> nspowner)
    OR EXISTS (SELECT FROM pg_auth_members WHERE roleid IN ('pg_read_all_data'::regrole, 'pg_write_all_data'::regrole))
  GROUP BY grantee ORDER BY grantee
$$;
COMMENT ON FUNCTION confusables_internal.grant_faults IS 'the roles that can reach what those grants open';

CREATE PROCEDURE confusables_internal.revoke_stray_grants(namespace name)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  g record;
  statement text;
BEGIN
  FOR g IN
    SELECT grantee, string_agg(object, ', ' ORDER BY object COLLATE "C") AS objects, array_agg(revoking) AS statements
    FROM confusables_internal.stray_grants(namespace) GROUP BY grantee
  LOOP
    FOREACH statement IN ARRAY g.statements LOOP
      EXECUTE statement;
    END LOOP;
    RAISE NOTICE 'revoked from %: %', confusables_internal.grantee_sql(g.grantee), g.objects
      USING HINT = 'Grant by name what a role should have.';
  END LOOP;
END
$$;
COMMENT ON PROCEDURE confusables_internal.revoke_stray_grants IS 'revokes those grants, and says so';

-- sql/namespaces/6_checking/20_faults.sql

-- The faults that show in the catalog. The status and confusables_verify both report them.

CREATE TYPE confusables_internal.fault AS (problem text, tbl regclass, col name, name text, scope text[], detail text);
COMMENT ON TYPE confusables_internal.fault IS 'a row of confusables_verify';

-- A null `remedy` stands for a repair.
CREATE FUNCTION confusables_internal.schema_faults(namespace name)
  RETURNS TABLE (problem text, tbl regclass, detail text, remedy text)
  LANGUAGE sql STABLE ROWS 1 AS $$
  SELECT problem, tbl, detail, CASE problem WHEN 'lost_column' THEN confusables_internal.recreate_advice(namespace) END
  FROM confusables_internal.table_faults(namespace)
  UNION ALL
  SELECT 'missing_trigger', NULL, format('a trigger on %I.%I is missing or disabled', namespace, table_name), NULL
  FROM confusables_internal.missing_triggers(namespace, confusables_internal.layout_of(namespace)) GROUP BY table_name
  UNION ALL
  SELECT 'missing_function', NULL, format('function %I.%I is missing', namespace, name), NULL
  FROM confusables_internal.missing_entry_points(namespace, confusables_internal.layout_of(namespace)) name
  UNION ALL
  SELECT 'wrong_owner', c.oid, format('%s has another owner than its namespace', c.oid::regclass),
    format('give it back to %s', nspowner::regrole)
  FROM pg_namespace, confusables_internal.namespace_tables() t, confusables_internal.relation_in(namespace, t.name) c
  WHERE nspname = namespace AND relowner <> nspowner
  UNION ALL
  SELECT 'renamed_schema', NULL, 'its schema has been renamed', 'give it its old name back'
  FROM confusables_internal.functions_in(namespace)
  WHERE proname = 'reserved_changed' AND NOT EXISTS (
    SELECT FROM unnest(proconfig) setting WHERE replace(setting, '"', '') COLLATE "C"
      = 'search_path=' || replace(confusables_internal.namespace_path(namespace), '"', ''))
  UNION ALL
  SELECT problem, NULL, detail, NULL FROM confusables_internal.grant_faults(namespace)
$$;
COMMENT ON FUNCTION confusables_internal.schema_faults IS
  'what is wrong with a namespace''s own tables, functions and grants';

CREATE FUNCTION confusables_internal.attach_call(namespace name, tbl regclass, col name, label jsonb) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT format('confusables_attach(%L, %L, %L%s%s, grandfather => true)', namespace, tbl, col,
    ', condition => ' || quote_literal(label ->> 'condition'),
    ', scope => ' || quote_literal(nullif(confusables_internal.listed_names(label -> 'scope'), '{}')))
$$;
COMMENT ON FUNCTION confusables_internal.attach_call IS 'the call that attaches a column as a label says';

CREATE FUNCTION confusables_internal.replacement_table(a confusables_internal.attachment) RETURNS regclass
  LANGUAGE sql STABLE AS $$
  SELECT min(tbl::oid)::regclass FROM confusables_internal.label_of(a.namespace, a.id) label, (
    SELECT confusables_internal.triggered_tables(a.namespace, a.id) UNION SELECT tbl
    FROM confusables_internal.replacement_columns(a.namespace, a.id)) candidates (tbl)
  HAVING a.tbl IS NULL AND count(*) = 1 AND bool_and(
    confusables_internal.listed_names(label -> 'uses') <@ ARRAY(SELECT attname FROM pg_attribute WHERE attrelid = tbl)
      AND label IS NOT NULL
    AND NOT EXISTS (SELECT FROM confusables_internal.attached_columns(a.namespace) c
      WHERE (c.tbl, c.col::text) = (candidates.tbl, label ->> 'col')))
$$;
COMMENT ON FUNCTION confusables_internal.replacement_table IS
  'the one table that fits the label of an attachment whose record is lost';

-- The label is its owner's word. That is good for a table of the same owner. A condition is parsed with the caller's
-- rights, so it must come from a role that has those anyway.
CREATE FUNCTION confusables_internal.trusts_label(a confusables_internal.attachment) RETURNS boolean
  LANGUAGE sql STABLE AS $$
  SELECT EXISTS (
    SELECT FROM pg_proc WHERE oid = confusables_internal.part_function(a.namespace, a.id, 'trigger')
      AND proowner = confusables_internal.owner_of(confusables_internal.replacement_table(a))
      AND (confusables_internal.label_of(a.namespace, a.id) ->> 'condition' IS NULL OR CASE
        WHEN (SELECT rolsuper FROM pg_roles WHERE rolname = current_user)
        THEN (SELECT rolsuper FROM pg_roles WHERE oid = proowner)
        ELSE pg_has_role(proowner, current_user, 'USAGE') END))
$$;
COMMENT ON FUNCTION confusables_internal.trusts_label IS 'whether a repair may attach that table as the label says';

CREATE FUNCTION confusables_internal.lost_record_fault(
  a confusables_internal.attachment, OUT problem text, OUT tbl regclass, OUT detail text, OUT remedy text)
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  label jsonb := confusables_internal.label_of(a.namespace, a.id);
  triggered regclass := (SELECT confusables_internal.triggered_tables(a.namespace, a.id) LIMIT 1);
  replacement regclass := confusables_internal.replacement_table(a);
BEGIN
  tbl := coalesce(replacement, triggered, (SELECT s.tbl
    FROM confusables_internal.replacement_columns(a.namespace, a.id) s LIMIT 1));
  IF tbl IS NULL THEN
    problem := 'dropped_table';
    detail := 'an attached table has been dropped';
    RETURN;
  ELSIF triggered IS NULL THEN
    problem := 'replaced_table';
    detail := format('%s has taken the place of an attached table, and is not attached', tbl);
  ELSIF replacement IS NULL THEN
    problem := 'dropped_column';
    detail := 'a column that was read has been dropped';
  ELSE
    problem := 'lost_record';
    detail := format('the record of the columns of %s is missing', tbl);
  END IF;
  remedy := CASE WHEN replacement IS NULL THEN 'call confusables_attach again, or confusables_detach'
    WHEN NOT confusables_internal.trusts_label(a)
    THEN 'call ' || confusables_internal.attach_call(a.namespace, replacement, label ->> 'col', label) END;
END
$$;
COMMENT ON FUNCTION confusables_internal.lost_record_fault IS 'what has become of an attachment that has no table';

CREATE FUNCTION confusables_internal.replacement_faults(a confusables_internal.attachment)
  RETURNS TABLE (problem text, tbl regclass, detail text, remedy text) LANGUAGE sql STABLE ROWS 1 AS $$
  SELECT CASE tbl WHEN a.tbl THEN 'replaced_column' ELSE 'replaced_table' END, tbl,
    format('column %I of %s goes by the former name of column %I of %s, and is not attached', col, tbl, a.col, a.tbl),
    format('if it replaces that one, %s, and call %s; if not, attach that one again',
      CASE tbl WHEN a.tbl THEN 'drop the old column' ELSE 'drop the old table or disable its triggers' END,
      confusables_internal.attach_call(a.namespace, tbl, col, confusables_internal.label_of(a.namespace, a.id)))
  FROM confusables_internal.replacement_columns(a.namespace, a.id)
  UNION ALL
  SELECT 'replaced_column', a.tbl,
    format('column %I of %s goes by the former name of one in the scope or the condition', attname, a.tbl),
    'call confusables_attach again, with the scope and the condition that you mean'
  FROM confusables_internal.label_of(a.namespace, a.id) label JOIN pg_attribute ON attrelid = a.tbl
  WHERE attname = ANY (confusables_internal.listed_names(label -> 'other_columns'))
    AND attname <> ALL (a.col || a.scope || a.condition_columns)
  UNION ALL
  -- A column that was renamed since the label was written may have had any name in between, which a new one may have.
  SELECT 'replaced_column', a.tbl,
    format('column %I of %s was renamed, and the new column %I may have taken its place', renamed.attname, a.tbl,
      newer.attname),
    'call confusables_attach again, for the columns that you mean'
  FROM confusables_internal.label_of(a.namespace, a.id) label, pg_attribute renamed, pg_attribute newer
  WHERE (renamed.attrelid, newer.attrelid) = (a.tbl, a.tbl) AND jsonb_typeof(label -> 'all_columns') = 'array'
    AND renamed.attname = ANY (a.col || a.scope || a.condition_columns) AND NOT label -> 'uses' ? renamed.attname
    AND newer.attnum > 0 AND NOT newer.attisdropped AND NOT label -> 'all_columns' ? newer.attname
    AND newer.attname <> ALL (a.col || a.scope || a.condition_columns)
    AND (SELECT count(DISTINCT typcategory) = 1 FROM pg_type WHERE oid IN (renamed.atttypid, newer.atttypid))
    AND NOT (renamed.attname = a.col AND EXISTS (
      SELECT FROM confusables_internal.attached_columns(a.namespace) k WHERE (k.tbl, k.col) = (a.tbl, newer.attname)))
$$;
COMMENT ON FUNCTION confusables_internal.replacement_faults IS
  'the columns that may have been swapped in for an attached one';

CREATE FUNCTION confusables_internal.attachment_faults(a confusables_internal.attachment)
  RETURNS TABLE (problem text, tbl regclass, detail text, remedy text)
  LANGUAGE plpgsql STABLE ROWS 1 SET search_path = pg_catalog, pg_temp AS $$
#variable_conflict use_column
BEGIN
  IF a.tbl IS NULL THEN
    RETURN QUERY SELECT * FROM confusables_internal.lost_record_fault(a);
    RETURN;
  END IF;
  RETURN QUERY
    SELECT * FROM confusables_internal.replacement_faults(a)
    UNION ALL
    SELECT CASE WHEN state IS NULL THEN 'missing_trigger' ELSE 'disabled_trigger' END, part,
      format('the trigger for %s on %s is %s', purpose, part, CASE WHEN state IS NULL THEN 'missing'
        ELSE 'disabled' END),
      NULL
    FROM confusables_internal.expected_triggers(a) WHERE state NOT IN ('O', 'A') OR (state IS NULL AND is_required)
    UNION ALL
    SELECT 'stray_trigger', other, format('%s has a copy of the trigger of %s', other, a.tbl), NULL
    FROM confusables_internal.triggered_tables(a.namespace, a.id) other WHERE other <> a.tbl
    UNION ALL
    SELECT 'wrong_owner', a.tbl, 'the table has a new owner, or its owner has lost the grants that its triggers need',
      NULL
    WHERE confusables_internal.has_new_owner(a)
      OR NOT confusables_internal.may_call(confusables_internal.owner_of(a.tbl), a)
    UNION ALL
    SELECT 'attached_twice', part, format('%s is attached by itself, and as a partition of %s', part, a.tbl),
      'call confusables_detach for it'
    FROM confusables_internal.attached_partitions(a) part
    UNION ALL
    SELECT 'printed_otherwise', a.tbl, 'a column of the scope or the condition has changed how its values print', NULL
    WHERE confusables_internal.scope_text_changed(a)
    UNION ALL
    SELECT 'changed_condition', a.tbl, 'a column of the condition has become citext, and is still compared as text',
      'call confusables_attach again, with the condition'
    WHERE to_jsonb(confusables_internal.citext_columns(a))
      > confusables_internal.label_of(a.namespace, a.id) -> 'citext_columns'
    UNION ALL
    SELECT 'unfit_scope', a.tbl, why, 'attach it again, with another scope'
    FROM confusables_internal.unfit_scope(a.tbl, a.scope) why WHERE why IS NOT NULL
    UNION ALL
    SELECT 'virtual_column', a.tbl, why, 'attach it again, with a stored column'
    FROM confusables_internal.virtual_column(a.tbl, a.col || a.scope || a.condition_columns) why WHERE why IS NOT NULL
    UNION ALL
    SELECT 'unattached_child', member, format('%s shows the rows of %s, which are not guarded', a.tbl, member),
      CASE kind WHEN 'f' THEN 'detach that foreign table' ELSE 'attach that table too' END
    FROM confusables_internal.table_tree(a.tbl) JOIN pg_class c ON c.oid = member
    WHERE depth > 0 AND (kind = 'f' OR NOT relispartition)
      AND NOT EXISTS (SELECT FROM confusables_internal.attached_columns(a.namespace) k
        WHERE (k.tbl, k.col) = (member, a.col));
END
$$;
COMMENT ON FUNCTION confusables_internal.attachment_faults IS
  'what keeps the triggers of an attachment from guarding its names';

-- sql/namespaces/6_checking/30_status.sql

-- The rows of confusables_status for namespaces. This reads no row of a user's table.

CREATE FUNCTION confusables_internal.broken(namespace name, detail text, remedy text) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT 'broken: ' || detail || '; ' || coalesce(remedy, 'call ' || confusables_internal.repair_call(namespace))
$$;
COMMENT ON FUNCTION confusables_internal.broken IS 'the action for a fault, if there is one';

CREATE FUNCTION confusables_internal.worst_action(VARIADIC actions text[]) RETURNS text
  LANGUAGE sql IMMUTABLE AS $$
  SELECT action FROM unnest(actions) WITH ORDINALITY listed (action, n) WHERE action IS NOT NULL
  ORDER BY array_position('{broken,a plan was interrupted,outdated,watching,warning}', split_part(action, ':', 1)), n
  LIMIT 1
$$;
COMMENT ON FUNCTION confusables_internal.worst_action IS 'the most urgent of some actions, and the first among equals';

-- Logical replication in binary sends a regclass as the publisher's number for that table.
CREATE FUNCTION confusables_internal.replication_warning(namespace name) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT format('subscription %I is binary, which garbles guarded.except_table and flagged.table_name; '
    'set binary = false, and update those columns to themselves on the publisher', subname)
  FROM confusables_internal.relation_in(namespace, 'guarded') c JOIN pg_subscription_rel ON srrelid = c.oid
  JOIN pg_subscription s ON s.oid = srsubid WHERE subbinary LIMIT 1
$$;
COMMENT ON FUNCTION confusables_internal.replication_warning IS
  'why a subscriber''s guarded names may be wrong, or null';

CREATE FUNCTION confusables_internal.attachment_action(
  a confusables_internal.attachment, settings jsonb, OUT tbl regclass, OUT action text)
  LANGUAGE sql STABLE AS $$
  SELECT coalesce(a.tbl, fault.tbl), coalesce(confusables_internal.broken(a.namespace, detail, remedy), CASE
    WHEN (settings -> 0 -> 'attaching') @> to_jsonb(a.id)
    THEN 'broken: a plan was interrupted: generate it again, and run it'
    WHEN label IS NULL THEN 'outdated: its triggers are of an earlier release; call '
      || confusables_internal.repair_call(a.namespace)
    WHEN label - unnamed <> confusables_internal.new_label(a, label) - unnamed
    THEN 'outdated: something that it reads was renamed; if nothing has taken its place, call '
      || confusables_internal.repair_call(a.namespace) END,
    'warning: ' || confusables_internal.unlogged_warning(a.namespace, a.tbl))
  FROM confusables_internal.label_of(a.namespace, a.id) label
  CROSS JOIN CAST('{kinds,citext_columns,all_columns}' AS text[]) unnamed
  LEFT JOIN LATERAL (SELECT * FROM confusables_internal.attachment_faults(a) LIMIT 1) fault ON true
$$;
COMMENT ON FUNCTION confusables_internal.attachment_action IS 'what an attachment needs, if anything';

CREATE FUNCTION confusables_internal.rules_action(
  namespace name, is_own boolean, latest text, OUT settings jsonb, OUT version text, OUT action text)
  LANGUAGE plpgsql AS $$
BEGIN
  action := 'ask its owner, who alone can read its settings';
  IF is_own THEN
    settings := confusables_internal.settings_of(namespace);
    EXECUTE format('SELECT %L::%s.uts39_version::text', settings -> 0 ->> 'version', confusables_internal.home())
      INTO version;
    action := CASE WHEN confusables_internal.has_other_generation(settings)
      THEN 'a plan was interrupted: generate it again, and run it'
      WHEN version = latest THEN 'none' ELSE 'migrate: it can move online' END;
  END IF;
EXCEPTION
  -- The portable edition cannot act as the owner without writing.
  WHEN read_only_sql_transaction OR insufficient_privilege THEN
    settings := NULL;
  -- One role's broken namespace must not hide the status from all others.
  WHEN OTHERS THEN
    settings := NULL;
    action := 'broken: its settings cannot be read: ' || SQLERRM;
END
$$;
COMMENT ON FUNCTION confusables_internal.rules_action IS
  'the settings of a namespace, if the caller can read them, and what they need';

CREATE FUNCTION confusables_internal.namespace_status(latest text)
  RETURNS TABLE (kind text, tbl regclass, object_name text, version text, automatic boolean, action text,
    definition text)
  LANGUAGE plpgsql AS $$
DECLARE
  n pg_catalog.record;
  rules pg_catalog.record;
  own_action pg_catalog.text;
BEGIN
  FOR n IN SELECT * FROM confusables_internal.namespaces(NULL) LOOP
    rules := confusables_internal.rules_action(n.namespace, n.is_own, latest);
    own_action := confusables_internal.worst_action(
      (SELECT confusables_internal.broken(n.namespace, detail, remedy)
        FROM confusables_internal.schema_faults(n.namespace) LIMIT 1),
      CASE WHEN confusables_internal.layout_of(n.namespace) < confusables_internal.newest_layout()
        THEN 'outdated: it lacks the tables and functions of this release; call '
          || confusables_internal.repair_call(n.namespace) END,
      'watching: ' || nullif(array_to_string(confusables_internal.watched_rules(n.namespace), ', '), '')
        || format('; to refuse such names, call confusables_enforce(%L)', n.namespace),
      'warning: ' || confusables_internal.replication_warning(n.namespace),
      rules.action);
    RETURN QUERY
      SELECT 'namespace', n.key_table, n.namespace::text COLLATE "default", rules.version COLLATE "default", true,
        own_action,
        CASE WHEN rules.version IS NOT NULL THEN format('forms => %L, policy => %L, tailoring => %L, hold => %L',
          confusables_internal.listed_names(s -> 'forms')::text COLLATE "default", s ->> 'policy',
            coalesce(s ->> 'tailoring', '{}'),
          s ->> 'hold') END
      FROM (SELECT rules.settings -> 0) in_force (s)
      UNION ALL
      SELECT 'attachment', needs.tbl, a.col::text COLLATE "default", rules.version, true,
        confusables_internal.worst_action(needs.action, own_action),
        format('namespace => %L, condition => %L, scope => %L', a.namespace, a.condition, a.scope) COLLATE "default"
      FROM confusables_internal.attachments(n.namespace) a,
        confusables_internal.attachment_action(a, rules.settings) needs;
  END LOOP;
  RETURN QUERY
    SELECT 'namespace', NULL::regclass, nspname::text COLLATE "default", NULL, true,
      'broken: its schema and its settings have different owners; undo that, and use REASSIGN OWNED', NULL
    FROM pg_namespace s JOIN pg_class c ON (relnamespace, relname) = (s.oid, 'settings')
    WHERE relowner <> nspowner AND obj_description(s.oid, 'pg_namespace') = 'a namespace of pg_confusables';
END
$$;
COMMENT ON FUNCTION confusables_internal.namespace_status IS 'the rows of confusables_status for namespaces';

CREATE FUNCTION confusables_internal.namespace_advice(wanted_table regclass, wanted_column name) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT format('It is attached to namespace %1$I. Call %1$I.problems or %1$I.find for one name, and '
    'confusables_attach_report(%1$L, %2$L, %3$L) for its grandfathered rows.', namespace, tbl, col)
  FROM confusables_internal.namespaces(wanted_table) n,
    LATERAL (SELECT tbl, col FROM confusables_internal.attached_columns(n.namespace)) c
  WHERE (tbl, col) = (wanted_table, wanted_column) LIMIT 1
$$;
COMMENT ON FUNCTION confusables_internal.namespace_advice IS
  'what to call for an attached column instead of a protection''s functions';

-- sql/namespaces/6_checking/40_keys.sql

-- Holds the keys against each other, and repairs them.

CREATE TYPE confusables_internal.key_fault AS (
  is_missing boolean, source integer, name text, scope text[], detail text);
COMMENT ON TYPE confusables_internal.key_fault IS 'a key that is missing, or else left over';

CREATE FUNCTION confusables_internal.miscounted_keys(s anyelement)
  RETURNS TABLE (key text, scope text[], source integer, name text, n integer, is_missing boolean)
  LANGUAGE plpgsql STABLE AS $$
#variable_conflict use_column
BEGIN
  RETURN QUERY
    WITH stored AS MATERIALIZED (
      SELECT k.stored_key AS key, k.in_scope AS scope, h.*
      FROM confusables_internal.key_rows(s, '%', '$.*') k, confusables_internal.holders_in(k.stored_holders) h),
    wanted AS (
      SELECT unnest(confusables_internal.keys_of(s, name)) AS key, named.*
      FROM (SELECT scope, source, name, max(n) AS n FROM stored GROUP BY 1, 2, 3) named)
    SELECT key, scope, source, name, coalesce(wanted.n, 0), wanted.n IS NOT NULL
    FROM wanted FULL JOIN stored USING (key, scope, source, name) WHERE wanted.n IS DISTINCT FROM stored.n;
END
$$;
COMMENT ON FUNCTION confusables_internal.miscounted_keys IS
  'the keys whose count of a name differs from its other keys''';

CREATE FUNCTION confusables_internal.key_faults(ns anyelement, sources integer[])
  RETURNS SETOF confusables_internal.key_fault
  LANGUAGE plpgsql AS $$
DECLARE
  s ALIAS FOR ns;
  strangers pg_catalog.jsonpath;
BEGIN
  s := confusables_internal.rules_in_force(ns);
  strangers := format(
    '$.keyvalue() ? (!(@.key like_regex "^(%s):"))', array_to_string(0 || sources, '|'))::jsonpath;
  PERFORM confusables_internal.apply_all_departures(s);
  RETURN QUERY
    SELECT is_missing, source, name, scope,
      CASE WHEN is_missing THEN 'the name lacks one of its keys' ELSE 'the name holds a key that is not its own' END
    FROM confusables_internal.miscounted_keys(s) WHERE source = ANY (0 || sources)
    UNION
    SELECT false, h.source, h.name, k.in_scope, 'its table is no longer attached'
    FROM confusables_internal.key_rows(s, '%', strangers) k, confusables_internal.holders_in(k.stored_holders) h
    WHERE h.source <> ALL (0 || sources)
    UNION
    SELECT is_missing, NULL, reserved_name, NULL,
      CASE WHEN is_missing THEN 'the reserved name has no keys' ELSE 'the name is no longer reserved' END
    FROM confusables_internal.reserved_faults(s)
    UNION
    SELECT is_missing, NULL, guarded_name, NULL,
      CASE WHEN is_missing THEN 'the guarded name has no keys' ELSE 'a name is no longer guarded' END
    FROM confusables_internal.guarded_faults(s);
END
$$;
COMMENT ON FUNCTION confusables_internal.key_faults IS
  'what is wrong among the keys of a namespace that has these sources';

CREATE FUNCTION confusables_internal.repair_keys(ns anyelement, sources integer[]) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  s ALIAS FOR ns;
  stranger pg_catalog.record;
  miscounted pg_catalog.record;
  k confusables_internal.key_row;
BEGIN
  s := confusables_internal.rules_in_force(ns);
  -- The coming keys were made from these, so their plan must run again.
  UPDATE settings SET has_leftovers = true WHERE EXISTS (SELECT FROM settings WHERE stage <> 'in force');
  DELETE FROM settings WHERE stage <> 'in force';
  PERFORM confusables_internal.rebuild_reserved_keys(s), confusables_internal.rebuild_guarded_keys(s);
  FOR stranger IN
    SELECT DISTINCT h.source FROM confusables_internal.key_rows(s, '%', '$.*') r,
      confusables_internal.holders_in(r.stored_holders) h
    WHERE h.source <> ALL (0 || sources)
  LOOP
    PERFORM confusables_internal.forget_source(ns, stranger.source);
  END LOOP;
  FOR miscounted IN SELECT * FROM confusables_internal.miscounted_keys(s) LOOP
    k := confusables_internal.lock_or_make_key(s, miscounted.key, miscounted.scope);
    k.holders := confusables_internal.recounted(k.holders,
      confusables_internal.holder(miscounted.source, miscounted.name),
      miscounted.n);
    PERFORM confusables_internal.store_key(s, k);
  END LOOP;
END
$$;
COMMENT ON FUNCTION confusables_internal.repair_keys IS 'repairs what key_faults finds';

-- The rows of other transactions in `untidy_keys` and `waivers` cannot be seen until those have no more use for them.
CREATE FUNCTION confusables_internal.delete_expired(ns anyelement) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  s ALIAS FOR ns;
  moment pg_catalog.timestamptz := clock_timestamp();
BEGIN
  s := confusables_internal.rules_in_force(ns);
  PERFORM confusables_internal.tidy_key(ns, id) FROM untidy_keys ORDER BY generation DESC;
  DELETE FROM keys WHERE holders = '{}' AND confusables_internal.still_held(former, s.hold, moment) IS NULL;
  UPDATE keys SET former = confusables_internal.still_held(former, s.hold, moment)
  WHERE former IS NOT NULL AND former IS DISTINCT FROM confusables_internal.still_held(former, s.hold, moment);
  DELETE FROM waivers WHERE transaction <> confusables_internal.this_transaction();
END
$$;
COMMENT ON FUNCTION confusables_internal.delete_expired IS
  'deletes the names whose hold is over, and what ended transactions have left';

-- sql/namespaces/6_checking/50_verify.sql

-- Reports all the faults of a namespace, and repairs them.

CREATE FUNCTION confusables_internal.is_dropped(a confusables_internal.attachment) RETURNS boolean
  LANGUAGE sql STABLE AS $$
  SELECT CASE WHEN a.tbl IS NULL THEN (confusables_internal.lost_record_fault(a)).problem = 'dropped_table'
    ELSE false END
$$;
COMMENT ON FUNCTION confusables_internal.is_dropped IS 'whether an attachment''s table is gone, with none in its place';

CREATE FUNCTION confusables_internal.existing_sources(namespace name) RETURNS integer[]
  LANGUAGE sql STABLE AS $$
  SELECT ARRAY(SELECT id FROM confusables_internal.attachments(namespace) a
    WHERE NOT confusables_internal.is_dropped(a))
$$;
COMMENT ON FUNCTION confusables_internal.existing_sources IS 'the attachments whose names must stay taken';

CREATE FUNCTION confusables_internal.faults(namespace name) RETURNS SETOF confusables_internal.fault
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  has_tables boolean := NOT EXISTS (SELECT FROM confusables_internal.table_faults(namespace)
    WHERE problem <> 'altered_table');
  a confusables_internal.attachment;
BEGIN
  RETURN QUERY SELECT problem, tbl, NULL::name, NULL::text, NULL::text[], detail
    FROM confusables_internal.schema_faults(namespace);
  IF has_tables THEN
    RETURN QUERY
      SELECT CASE WHEN f.is_missing THEN 'missing_key' ELSE 'orphan_key' END, c.tbl, c.col, f.name, f.scope, f.detail
      FROM confusables_internal.inside(namespace, 'confusables_internal.key_faults',
        ARRAY[confusables_internal.existing_sources(namespace)::text]) answer
      CROSS JOIN CAST(answer AS confusables_internal.key_fault) f
      LEFT JOIN confusables_internal.attached_columns(namespace) c ON c.id = f.source
      ORDER BY f.name COLLATE "C";
  END IF;
  FOREACH a IN ARRAY ARRAY(SELECT known FROM confusables_internal.attachments(namespace) known) LOOP
    RETURN QUERY
      SELECT problem, tbl, a.col, NULL::text, NULL::text[], concat(detail, '; ' || remedy)
      FROM confusables_internal.attachment_faults(a);
    CONTINUE WHEN a.tbl IS NULL OR NOT has_tables
      OR NOT confusables_internal.may_call(confusables_internal.owner_of(a.tbl), a);
    RETURN QUERY
      SELECT CASE WHEN n > 0 THEN 'missing_key' ELSE 'orphan_key' END, a.tbl, a.col, name, scope::text[],
        CASE WHEN n > 0 THEN 'a row has this name, and no keys' ELSE 'the keys are left from a row that is gone' END
      FROM confusables_internal.difference_batches(a) printed, CAST(printed AS confusables_internal.name_batch) batch,
        unnest(batch.names, batch.scopes, batch.counts) difference (name, scope, n);
  END LOOP;
END
$$;
COMMENT ON FUNCTION confusables_internal.faults IS 'everything that is wrong with a namespace';

-- Which of two tables is the real one is not for a repair to decide.
CREATE FUNCTION confusables_internal.repairable_attachments(namespace name) RETURNS confusables_internal.attachment[]
  LANGUAGE sql STABLE AS $$
  SELECT ARRAY(
    SELECT a FROM confusables_internal.attachments(namespace) a
    WHERE tbl IS NOT NULL AND NOT EXISTS (SELECT FROM confusables_internal.replacement_faults(a)))
$$;
COMMENT ON FUNCTION confusables_internal.repairable_attachments IS
  'the attachments about whose table there is no doubt';

CREATE PROCEDURE confusables_internal.recreate_attachment_functions(a confusables_internal.attachment)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  other regclass;
BEGIN
  FOR other IN SELECT t FROM confusables_internal.triggered_tables(a.namespace, a.id) t WHERE t <> a.tbl LOOP
    RAISE WARNING '% loses its copy of the triggers of %, and is not guarded', other, a.tbl
      USING HINT = 'To guard it, call confusables_attach.';
  END LOOP;
  CALL confusables_internal.create_attachment_functions(a, confusables_internal.label_of(a.namespace, a.id));
END
$$;
COMMENT ON PROCEDURE confusables_internal.recreate_attachment_functions IS
  'renews the functions and triggers of an attachment';

CREATE PROCEDURE confusables_internal.repair_lost_records(namespace name)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  a confusables_internal.attachment;
  label jsonb;
BEGIN
  FOREACH a IN ARRAY ARRAY(SELECT known FROM confusables_internal.attachments(namespace) known WHERE tbl IS NULL) LOOP
    label := confusables_internal.label_of(namespace, a.id);
    IF confusables_internal.is_dropped(a) THEN
      RAISE WARNING 'namespace % frees the names of %, which has been dropped', quote_ident(namespace),
        coalesce('table ' || quote_ident(label #>> '{tables,-1,1}'), 'a table')
        USING HINT = 'If another table has taken its place, call confusables_attach: nothing guards that one.';
      CALL confusables_internal.drop_attachment(namespace, a.id);
      PERFORM confusables_internal.inside(namespace, 'confusables_internal.forget_source', ARRAY[a.id::text]);
    ELSIF confusables_internal.trusts_label(a) THEN
      a := confusables_internal.requested_attachment(
        namespace, confusables_internal.replacement_table(a), label ->> 'col', label ->> 'condition',
          confusables_internal.listed_names(label -> 'scope'), '{}');
      PERFORM confusables_internal.start_attaching(namespace, a.tbl, a.col, a.condition, a.scope);
      RAISE NOTICE 'column % of % is attached again', quote_ident(a.col), a.tbl;
    END IF;
  END LOOP;
END
$$;
COMMENT ON PROCEDURE confusables_internal.repair_lost_records IS
  'removes the attachments of dropped tables, and restores the others';

CREATE PROCEDURE confusables_internal.repair_namespace(namespace name, recounts boolean)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  a confusables_internal.attachment;
  locks text[] := ARRAY(
    SELECT format('LOCK TABLE %s IN %s EXCLUSIVE MODE', tbl, CASE WHEN is_fresh THEN 'SHARE ROW' ELSE 'ACCESS' END)
    FROM unnest(confusables_internal.repairable_attachments(namespace)) known,
      confusables_internal.has_current_triggers(known) is_fresh
    WHERE recounts OR NOT is_fresh);
  changes_schema boolean := recounts
    OR confusables_internal.layout_of(namespace) IS DISTINCT FROM confusables_internal.newest_layout()
    OR (confusables_internal.settings_of(namespace) -> 0 -> 'layout')::integer < confusables_internal.newest_layout();
BEGIN
  IF changes_schema THEN
    locks := locks || confusables_internal.inside_step(namespace, 'confusables_internal.stop_writers');
  END IF;
  -- Writers take these locks in either order, so it gets all at once or steps back.
  CALL confusables_internal.briefly(NULL, locks);
  IF changes_schema THEN
    PERFORM confusables_internal.inside(namespace, 'confusables_internal.complete_schema');
  END IF;
  IF recounts THEN
    PERFORM confusables_internal.inside(namespace, 'confusables_internal.repair_keys',
      ARRAY[confusables_internal.existing_sources(namespace)::text]);
    CALL confusables_internal.repair_lost_records(namespace);
  END IF;
  FOREACH a IN ARRAY confusables_internal.repairable_attachments(namespace) LOOP
    IF NOT confusables_internal.has_current_triggers(a) THEN
      CALL confusables_internal.recreate_attachment_functions(a);
    END IF;
    CONTINUE WHEN NOT recounts;
    PERFORM confusables_internal.inside(namespace, 'confusables_internal.set_attaching',
      ARRAY[revision, a.id::text, 'true'])
    FROM confusables_internal.inside(namespace, 'confusables_internal.revise') revision;
    CALL confusables_internal.run_all(confusables_internal.admission_steps(false, a, NULL));
  END LOOP;
END
$$;
COMMENT ON PROCEDURE confusables_internal.repair_namespace IS
  'brings a namespace''s schema and triggers up to date, and if need be its keys';

CREATE FUNCTION confusables_internal.verify(namespace name, repair boolean) RETURNS SETOF confusables_internal.fault
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on SET array_nulls = on
  SET quote_all_identifiers = off SET jit = off AS $$
DECLARE
  found_ones confusables_internal.fault[];
  left_one record;
BEGIN
  PERFORM confusables_internal.namespace_owner(namespace);
  IF repair IS NULL THEN
    RAISE null_value_not_allowed USING MESSAGE = 'repair must not be null';
  ELSIF NOT repair THEN
    RETURN QUERY SELECT * FROM confusables_internal.faults(namespace);
    RETURN;
  ELSIF EXISTS (SELECT FROM confusables_internal.table_faults(namespace) WHERE problem = 'lost_column') THEN
    CALL confusables_internal.require_tables(namespace);
  ELSIF current_setting('citus.multi_shard_modify_mode', true) IS NOT NULL THEN
    -- Otherwise Citus creates no function once the keys have been read.
    PERFORM set_config('citus.multi_shard_modify_mode', 'sequential', true);
  END IF;
  found_ones := ARRAY(SELECT f FROM confusables_internal.faults(namespace) f);
  RETURN QUERY SELECT * FROM unnest(found_ones);
  CALL confusables_internal.repair_namespace(namespace, recounts => cardinality(found_ones) > 0);
  PERFORM confusables_internal.inside(namespace, 'confusables_internal.delete_expired');
  CALL confusables_internal.revoke_stray_grants(namespace);
  FOR left_one IN SELECT f.* FROM confusables_internal.attachments(namespace) a,
    confusables_internal.attachment_faults(a) f LOOP
    RAISE WARNING 'a repair cannot mend this: %', left_one.detail USING HINT = concat('Next, ', left_one.remedy, '.');
  END LOOP;
END
$$;
COMMENT ON FUNCTION confusables_internal.verify IS 'the work of confusables_verify';

CREATE FUNCTION @extschema@.confusables_verify(namespace name, repair boolean DEFAULT false)
  RETURNS TABLE (problem text, table_name regclass, column_name name, name text, scope text[], detail text)
  LANGUAGE sql
BEGIN ATOMIC
  SELECT * FROM confusables_internal.verify(namespace, repair);
END;
COMMENT ON FUNCTION @extschema@.confusables_verify(name, boolean) IS
  'the names without their keys, keys without their names, and missing or disabled triggers of a namespace';

-- sql/namespaces/6_checking/60_reset.sql

-- Makes a namespace forget its past, and count its tables afresh.

CREATE FUNCTION confusables_internal.keep_claims_alone(ns anyelement) RETURNS integer
  LANGUAGE plpgsql SET enable_seqscan = on AS $$
DECLARE
  s ALIAS FOR ns;
  revised integer := confusables_internal.revise(ns);
  claimed bigint;
  excepted bigint := 0;
BEGIN
  -- The keys of a change that is under way would keep old names.
  DELETE FROM settings WHERE stage <> 'in force';
  UPDATE settings SET attaching = '{}' WHERE attaching <> '{}';
  s := confusables_internal.rules_in_force(ns);
  DELETE FROM keys WHERE generation <> s.generation OR NOT holders @? confusables_internal.of_source(0);
  UPDATE keys SET holders = confusables_internal.claims_among(holders), former = NULL WHERE former IS NOT NULL
    OR holders <> confusables_internal.claims_among(holders);
  PERFORM confusables_internal.end_sweeping(ns, revised);
  DELETE FROM permitted WHERE name IS NOT NULL;
  IF s.layout > 1 THEN
    DELETE FROM untidy_keys WHERE id IS NOT NULL;
    DELETE FROM waivers WHERE transaction <> confusables_internal.this_transaction();
    excepted := (SELECT count(*) FROM guarded WHERE except_table IS NOT NULL);
  END IF;
  IF s.layout > 2 THEN
    DELETE FROM flagged WHERE id IS NOT NULL;
  END IF;
  claimed := (SELECT count(*) FROM confusables_internal.counted_holders(s));
  IF claimed + excepted > 0 THEN
    RAISE NOTICE 'namespace % keeps claimed names: %; guarded entries that name a row: %',
      quote_ident(confusables_internal.this_namespace()), claimed, excepted;
  END IF;
  RETURN revised;
END
$$;
COMMENT ON FUNCTION confusables_internal.keep_claims_alone IS
  'deletes the holds, permits, flags and the keys of all tables; returns the revision';

CREATE FUNCTION confusables_internal.claims_among(holders jsonb) RETURNS jsonb
  LANGUAGE sql IMMUTABLE SET search_path = pg_catalog, pg_temp AS $$
  SELECT holders - ARRAY(SELECT h FROM jsonb_object_keys(holders) h WHERE NOT starts_with(h, '0:'))
$$;
COMMENT ON FUNCTION confusables_internal.claims_among IS 'the holders of a key that came by claim';

CREATE FUNCTION confusables_internal.reset_namespace(namespace name) RETURNS void
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on SET array_nulls = on
  SET quote_all_identifiers = off SET jit = off AS $$
DECLARE
  a confusables_internal.attachment;
  revision text;
  locks text[] := ARRAY(
    SELECT DISTINCT format('LOCK TABLE %s IN SHARE MODE', tbl) FROM confusables_internal.attached_columns(namespace)
    WHERE tbl IS NOT NULL);
BEGIN
  PERFORM confusables_internal.namespace_owner(namespace);
  CALL confusables_internal.require_tables(namespace);
  CALL confusables_internal.briefly(NULL, locks
    || confusables_internal.inside_step(namespace, 'confusables_internal.stop_writers'));
  revision := (SELECT confusables_internal.inside(namespace, 'confusables_internal.keep_claims_alone'));
  FOREACH a IN ARRAY ARRAY(SELECT known FROM confusables_internal.attachments(namespace) known) LOOP
    IF a.tbl IS NOT NULL THEN
      PERFORM confusables_internal.inside(namespace, 'confusables_internal.admit_names',
        ARRAY[revision, a.id::text, batch, NULL])
      FROM confusables_internal.difference_batches(a) batch;
    ELSIF NOT confusables_internal.is_dropped(a) THEN
      RAISE object_not_in_prerequisite_state USING
        MESSAGE = format('cannot reset namespace %I: %s', namespace,
          (confusables_internal.lost_record_fault(a)).detail),
        HINT = format('Call %s first.', confusables_internal.repair_call(namespace));
    END IF;
  END LOOP;
END
$$;
COMMENT ON FUNCTION confusables_internal.reset_namespace IS 'the work of confusables_reset_namespace';

CREATE FUNCTION @extschema@.confusables_reset_namespace(namespace name) RETURNS void
  LANGUAGE sql
BEGIN ATOMIC
  SELECT confusables_internal.reset_namespace(namespace);
END;
COMMENT ON FUNCTION @extschema@.confusables_reset_namespace(name) IS
  'makes a namespace agree with its tables as they are now, and forgets its holds, permits and flags';

-- sql/protections/10_as_owner.sql

-- Keeps an owner's code from running with the rights of a caller who has more.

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
  step pg_catalog.text;
BEGIN
  FOREACH step IN ARRAY steps LOOP
    PERFORM confusables_internal.as_owner(quote_ident(current_user)::regrole, step, search_path);
  END LOOP;
END
$$;
COMMENT ON PROCEDURE confusables_internal.run_steps IS 'runs statements in this transaction';

-- Whoever runs a plan need not be who made it.
CREATE FUNCTION confusables_internal.by_owner(owner regrole, statement text) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT format('CALL confusables_internal.run_as(%L, %s)', owner, confusables_internal.quoted_sql(statement))
$$;
COMMENT ON FUNCTION confusables_internal.by_owner IS 'the step for a statement that may run an owner''s code';

CREATE FUNCTION confusables_internal.tree_owner(tbl regclass) RETURNS regrole
  LANGUAGE sql STABLE AS $$
  WITH owners AS (
    SELECT confusables_internal.owner_of(member) AS owner, depth FROM confusables_internal.table_tree(tbl))
  SELECT coalesce(
    (SELECT owner FROM owners one
      WHERE NOT EXISTS (SELECT FROM owners other WHERE NOT pg_has_role(one.owner, other.owner, 'USAGE'))
      ORDER BY depth LIMIT 1),
    quote_ident(current_user)::regrole)
$$;
COMMENT ON FUNCTION confusables_internal.tree_owner IS
  'an owner who may alter a table with all its partitions, or else the caller';

-- sql/protections/11_as_printed.sql

-- A definition is printed under pg_catalog alone. Under any other path, its names could mean somebody else's objects.

CREATE PROCEDURE confusables_internal.run_printed(owner regrole, statement text)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on SET array_nulls = on AS $$
BEGIN
  PERFORM confusables_internal.as_owner(
    coalesce(owner, quote_ident(current_user)::regrole), statement, current_setting('search_path'));
END
$$;
COMMENT ON PROCEDURE confusables_internal.run_printed IS 'runs a statement under that path, as a role or as the caller';

CREATE FUNCTION confusables_internal.as_printed(statement text, owner regrole DEFAULT NULL) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT format('CALL confusables_internal.run_printed(%L, %s)', owner, confusables_internal.quoted_sql(statement))
$$;
COMMENT ON FUNCTION confusables_internal.as_printed IS 'the step for a statement that holds a printed definition';

-- CREATE INDEX CONCURRENTLY cannot run in a procedure, so the session's own path must give way to it.
CREATE PROCEDURE confusables_internal.leave_path()
  LANGUAGE plpgsql AS $$
BEGIN
  PERFORM pg_catalog.set_config('pg_confusables.search_path', pg_catalog.current_setting('search_path'), false);
  PERFORM pg_catalog.set_config('search_path', 'pg_catalog, pg_temp', false);
END
$$;
COMMENT ON PROCEDURE confusables_internal.leave_path IS 'puts the session''s search path aside';

CREATE PROCEDURE confusables_internal.return_to_path()
  LANGUAGE plpgsql AS $$
BEGIN
  PERFORM pg_catalog.set_config('search_path', pg_catalog.current_setting('pg_confusables.search_path'), false);
END
$$;
COMMENT ON PROCEDURE confusables_internal.return_to_path IS 'undoes leave_path';

-- Most indexes are a call of ours on a column. They are spared the above, which an error would leave half done.
CREATE FUNCTION confusables_internal.for_any_path(keys text) RETURNS text
  LANGUAGE sql IMMUTABLE AS $$
  SELECT string_agg(
    CASE WHEN (previous, word) = ('::', 'text') THEN 'pg_catalog.' || token ELSE token END, '' ORDER BY n)
  FROM confusables_internal.tokens(keys) tokens, unnest(tokens) WITH ORDINALITY t (token, n), rtrim(token) word,
    rtrim(tokens[n - 1]) previous
  HAVING bool_and(n <= 2 OR word IN ('(', ')', ',', '::') OR (previous, word) = ('::', 'text')
    OR word COLLATE "C" ~ $re$^('|(\w+|"([^"]|"")*")\.)$re$
    OR previous IN ('(', ',') AND tokens[n + 1] IN (')', ') ', ', ') AND word COLLATE "C" ~ '^[a-z_"]')
$$;
COMMENT ON FUNCTION confusables_internal.for_any_path IS
  'an index''s keys, if they hold only columns, literals and names that can be qualified; else null';

-- sql/protections/12_replacing_indexes.sql

-- Writes the statements that replace an index. The new one is built under a temporary name that depends on its
-- definition alone, so a rerun finds it; one last transaction swaps it for the old one.

CREATE TYPE confusables_internal.change AS (build text[], swap text[], finish text[]);
COMMENT ON TYPE confusables_internal.change IS
  'statements that run one by one, those that then run as one, and those that follow one by one';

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
  online boolean, tbl regclass, index_name name, is_unique boolean, clauses text, purpose text,
  is_printed boolean DEFAULT false)
  RETURNS text[] LANGUAGE sql STABLE AS $$
  SELECT confusables_internal.announced(online, format('building %s on %s', purpose, tbl))
    || ARRAY(SELECT confusables_internal.drop_index_step(online, qualified) WHERE online OR existing IS NOT NULL)
    || CASE WHEN NOT is_printed THEN ARRAY[creation]
      WHEN NOT online THEN ARRAY[confusables_internal.as_printed(creation)]
      ELSE ARRAY['CALL confusables_internal.leave_path()', creation, 'CALL confusables_internal.return_to_path()'] END
  FROM confusables_internal.beside(tbl, index_name) qualified, to_regclass(qualified) existing,
    format('CREATE %sINDEX %s%I ON %s %s', CASE WHEN is_unique THEN 'UNIQUE ' END,
      CASE WHEN online THEN 'CONCURRENTLY ' END, index_name, tbl, clauses) creation
  WHERE NOT EXISTS (SELECT FROM pg_index WHERE (indexrelid, indrelid) = (existing, tbl) AND indisvalid)
$$;
COMMENT ON FUNCTION confusables_internal.build_index_steps IS 'the steps that build an index; null if it is built';

-- Without a predecessor, names are made of the table's, the column's and the suffix.
CREATE FUNCTION confusables_internal.index_change(
  online boolean, tbl regclass, predecessor oid, is_unique boolean, keys text, predicate text, is_printed boolean,
  col name DEFAULT NULL, suffix text DEFAULT NULL)
  RETURNS confusables_internal.change LANGUAGE plpgsql STABLE AS $$
DECLARE
  result confusables_internal.change := ('{}'::text[], '{}'::text[], '{}'::text[]);
  attachments pg_catalog.text[] := '{}'::text[];
  trimmings pg_catalog.text[] := '{}'::text[];
  owner pg_catalog.regrole := confusables_internal.tree_owner(tbl);
  part pg_catalog.record;
  clauses pg_catalog.text;
  temporary_name pg_catalog.name;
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
      result.swap := result.swap || confusables_internal.as_printed(format(
        'CREATE %sINDEX %I ON ONLY %s %s', CASE WHEN is_unique THEN 'UNIQUE ' END, part.name, part.member, clauses));
    ELSE
      temporary_name := 'confusables_new_' || confusables_internal.fingerprint(part.name || is_unique || clauses);
      result.build := result.build || confusables_internal.build_index_steps(
        online, part.member, temporary_name, is_unique, clauses, format('the index %I', part.name), is_printed);
      result.swap := result.swap
        || format('ALTER INDEX %s RENAME TO %I', confusables_internal.beside(part.member, temporary_name), part.name);
    END IF;
    trimmings := trimmings || confusables_internal.index_trimmings(part.old);
    IF part.depth > 0 THEN
      -- Attaching evaluates what is constant in the index's expressions.
      attachments := attachments || confusables_internal.by_owner(
        owner, format('ALTER INDEX %s ATTACH PARTITION %s', part.parent_index, part.qualified));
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

-- sql/protections/13_replacing_checks.sql

-- Writes the statements that replace a check.

CREATE FUNCTION confusables_internal.constraint_comment(constraint_id oid) RETURNS text[]
  LANGUAGE sql STABLE AS $$
  SELECT ARRAY(
    SELECT format('COMMENT ON CONSTRAINT %I ON %s IS %L', conname,
      CASE WHEN contypid = 0 THEN conrelid::regclass::text ELSE 'DOMAIN ' || contypid::regtype END, comment)
    FROM pg_constraint, obj_description(oid, 'pg_constraint') comment WHERE oid = constraint_id AND comment IS NOT NULL)
$$;
COMMENT ON FUNCTION confusables_internal.constraint_comment IS 'the statement that gives a successor its comment';

-- It is on a table or on a domain. `meanwhile` runs once the check holds for new rows, before the old ones are read.
-- Online, the old check stays until a stand-in has been validated. Citus cannot rename a table's constraint, so the
-- stand-in then stays until the new check has been validated too.
CREATE FUNCTION confusables_internal.check_change(
  online boolean, tbl regclass, domain regtype, predecessor oid, check_name name, definition text,
  validator regrole, meanwhile text[] DEFAULT '{}')
  RETURNS confusables_internal.change LANGUAGE plpgsql STABLE AS $$
DECLARE
  alter_it pg_catalog.text := coalesce('ALTER TABLE ' || tbl, 'ALTER DOMAIN ' || domain);
  stand_in pg_catalog.name := 'confusables_next_' || confusables_internal.fingerprint(check_name || definition);
  names pg_catalog.name[] := CASE WHEN online AND predecessor IS NOT NULL AND validator IS NOT NULL
    THEN ARRAY[stand_in, check_name] ELSE ARRAY[check_name] END;
  comment pg_catalog.text[] := confusables_internal.constraint_comment(predecessor);
  result confusables_internal.change := ('{}'::text[], '{}'::text[], '{}'::text[]);
  one pg_catalog.name;
  dropping pg_catalog.text[];
  adding pg_catalog.text[];
  validating pg_catalog.text[];
BEGIN
  FOREACH one IN ARRAY names LOOP
    dropping := ARRAY(
      SELECT format('%s DROP CONSTRAINT IF EXISTS %I', alter_it, one) WHERE online OR predecessor IS NOT NULL);
    adding := dropping
      || confusables_internal.as_printed(format('%s ADD CONSTRAINT %I %s NOT VALID', alter_it, one, definition))
      || CASE WHEN one = check_name THEN comment END;
    validating := CASE WHEN validator IS NOT NULL THEN
      confusables_internal.announced(online, format('validating the constraint %I', one))
        || confusables_internal.by_owner(validator, format('%s VALIDATE CONSTRAINT %I', alter_it, one)) END;
    IF one = names[1] THEN
      result.build := confusables_internal.together(online, tbl, adding) || meanwhile || validating;
      result.swap := ARRAY(
        SELECT format('CALL confusables_internal.require_valid_check(%L, %L, %L)', tbl, domain, one)
        WHERE online AND validator IS NOT NULL);
    ELSIF domain IS NOT NULL THEN
      result.swap := result.swap || dropping || format('%s RENAME CONSTRAINT %I TO %I', alter_it, stand_in, one)
        || comment;
    ELSE
      result.swap := result.swap || adding;
      result.finish := validating || confusables_internal.together(online, tbl, ARRAY[
        format('CALL confusables_internal.require_valid_check(%L, NULL, %L)', tbl, one),
        format('%s DROP CONSTRAINT %I', alter_it, stand_in)]);
    END IF;
  END LOOP;
  RETURN result;
END
$$;
COMMENT ON FUNCTION confusables_internal.check_change IS
  'creates or replaces a check; without a role to validate it, it stays NOT VALID';

-- sql/protections/14_leftovers.sql

-- Finishes or removes what an interrupted plan has left.

CREATE FUNCTION confusables_internal.is_temporary_name(object_name name) RETURNS boolean
  LANGUAGE sql IMMUTABLE AS $$
  SELECT object_name ~ '^confusables_(new|next|probe)_[0-9a-f]{16}$'
$$;
COMMENT ON FUNCTION confusables_internal.is_temporary_name IS 'whether a plan made this name';

CREATE FUNCTION confusables_internal.vouched_checks() RETURNS TABLE (stand_in oid, id oid, tbl regclass, name name)
  LANGUAGE sql STABLE ROWS 1 AS $$
  SELECT s.oid, c.oid, conrelid, c.conname FROM pg_constraint s JOIN pg_constraint c USING (conrelid)
  WHERE conrelid > 0 AND s.convalidated AND NOT c.convalidated AND confusables_internal.is_temporary_name(s.conname)
    AND pg_get_constraintdef(c.oid) = pg_get_constraintdef(s.oid) || ' NOT VALID'
$$;
COMMENT ON FUNCTION confusables_internal.vouched_checks IS 'the checks that a plan has added and was about to validate';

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
      ARRAY(
        SELECT confusables_internal.by_owner(confusables_internal.tree_owner(v.tbl),
          format('ALTER TABLE %s VALIDATE CONSTRAINT %I', v.tbl, v.name))
        FROM confusables_internal.vouched_checks() v WHERE stand_in = c.oid)
        || confusables_internal.together(online, conrelid, ARRAY[format('ALTER %s DROP CONSTRAINT IF EXISTS %I',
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

-- sql/protections/20_parts.sql

-- What a protection consists of. Nothing is recorded about it but in its own indexes, check and triggers.

CREATE FUNCTION confusables_internal.is_watched(name text, exempt text)
  RETURNS boolean LANGUAGE c IMMUTABLE PARALLEL SAFE AS 'MODULE_PATHNAME', 'confusables_is_watched';
COMMENT ON FUNCTION confusables_internal.is_watched IS 'marks an index that keeps new clashes out while a plan runs';

CREATE FUNCTION confusables_internal.track_exemptions()
  RETURNS trigger LANGUAGE c AS 'MODULE_PATHNAME', 'confusables_track_granted_exemptions';
COMMENT ON FUNCTION confusables_internal.track_exemptions IS 'ends the exemption of a renamed row, and grants appeals';

CREATE FUNCTION confusables_internal.guard_exemptions()
  RETURNS trigger LANGUAGE c AS 'MODULE_PATHNAME', 'confusables_guard_granted_exemptions';
COMMENT ON FUNCTION confusables_internal.guard_exemptions IS 'refuses look-alikes of exempt rows';

CREATE FUNCTION confusables_internal.index_keys_sql(p confusables_internal.protection, form text) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT format('USING btree (%s%s)',
    (SELECT string_agg(quote_ident(s) || ', ', '') FROM unnest(p.scope) s), confusables_internal.key_sql(p, form))
$$;
COMMENT ON FUNCTION confusables_internal.index_keys_sql IS 'SQL for the keys of a protection''s index';

CREATE FUNCTION confusables_internal.protection_check(tbl regclass, col name) RETURNS TABLE (
  id oid, name name, version text, policy text, reserved text[], list regtype, reserved_forms text[], tailoring text,
  decodes boolean, exempt_column name, is_valid boolean)
  LANGUAGE sql STABLE ROWS 1 AS $$
  SELECT id, name, version, policy, reserved, list, reserved_forms, tailoring, decodes, exempt_column, is_valid
  FROM confusables_internal.name_checks(protection_check.tbl) c
  WHERE c.col = protection_check.col AND NOT confusables_internal.is_temporary_name(name)
  ORDER BY id LIMIT 1
$$;
COMMENT ON FUNCTION confusables_internal.protection_check IS 'the check that confusables_protect has put on a column';

CREATE FUNCTION confusables_internal.labelled_parts(comment text) RETURNS text[]
  LANGUAGE sql IMMUTABLE AS $$
  SELECT string_to_array(substring(comment FROM '^pg_confusables: one of the parts ([a-z_, ]+)$'), ', ')
$$;
COMMENT ON FUNCTION confusables_internal.labelled_parts IS 'the forms and check that a part''s comment lists, or null';

-- A null table stands for all. An index counts by its shape together with its name, so a user's own never does. The
-- copies that LIKE makes have other names: they count by their comment, their predicate or the check beside them.
CREATE FUNCTION confusables_internal.protection_indexes(only_table regclass) RETURNS TABLE (
  index regclass, tbl regclass, col name, version text, form text, tailoring text, decodes boolean, scope name[],
  exempt_column name, is_unique boolean, is_valid boolean, is_named boolean)
  LANGUAGE sql STABLE ROWS 4 AS $$
  WITH shaped AS (
    SELECT indexrelid, indrelid, relname, columns[1] AS col, constants, shape[1] IS NOT NULL AS decodes,
      ARRAY(SELECT confusables_internal.column_name(indrelid, n) FROM unnest(indkey) n WHERE n > 0) AS scope,
      tested[2] AS exempt_column, indisunique, indisvalid,
      relname ~ concat('_confusables_', constants ->> 'skeleton_form',
        CASE WHEN NOT indisunique THEN '_exempt' END, '$') AS is_named
    FROM (
      SELECT *, regexp_match(indexprs::text, (SELECT format(
        '^\(\{FUNCEXPR :funcid (?:%s) [^{]*(\{FUNCEXPR :funcid %s [^{]*)?(?:\{RELABELTYPE :arg )*\{VAR ',
        array_to_string(confusables_internal.own_functions('to_skeleton'), '|'),
        (confusables_internal.own_functions('domain_to_unicode'))[1]))) AS shape
      FROM pg_index WHERE (only_table IS NULL OR indrelid = only_table) AND indexprs IS NOT NULL) i
    JOIN pg_class ON oid = indexrelid,
      confusables_internal.columns_read(indrelid, indexprs) columns,
      confusables_internal.columns_read(indrelid, indpred) tested,
      confusables_internal.typed_constants(pg_get_expr(indexprs, indrelid)) constants
    WHERE shape IS NOT NULL AND NOT relispartition AND NOT confusables_internal.is_temporary_name(relname)
      AND indnatts = indnkeyatts AND array_positions(indkey::int2[], 0::int2) = ARRAY[indnatts - 1]
      AND constants ?& '{uts39_version,skeleton_form}' AND cardinality(columns) = 1
      AND CASE WHEN indpred IS NULL THEN indisunique
        ELSE cardinality(tested) = 2 AND tested[1] = columns[1] AND starts_with(pg_get_expr(indpred, indrelid),
          CASE WHEN indisunique THEN '(NOT ' ELSE '' END || 'confusables_internal.is_exempt(') END)
  SELECT indexrelid, indrelid, col, constants ->> 'uts39_version', constants ->> 'skeleton_form',
    coalesce(constants ->> 'skeleton_tailoring', '{}'), decodes, scope, exempt_column, indisunique, indisvalid, is_named
  FROM shaped
  WHERE is_named OR exempt_column IS NOT NULL
    OR confusables_internal.labelled_parts(obj_description(indexrelid, 'pg_class')) IS NOT NULL
    OR relname ~ '_to_skeleton_idx[0-9]*$' AND (indrelid, col) NOT IN (SELECT indrelid, col FROM shaped WHERE is_named)
      AND EXISTS (SELECT FROM confusables_internal.protection_check(indrelid, col) WHERE is_valid)
$$;
COMMENT ON FUNCTION confusables_internal.protection_indexes IS 'the indexes that confusables_protect has made';

CREATE FUNCTION confusables_internal.protections(only_table regclass) RETURNS SETOF confusables_internal.protection
  LANGUAGE sql STABLE ROWS 2 AS $$
  SELECT tbl, col, i.version, forms, policy, coalesce(reserved, '{}'), scope, i.exempt_column, i.tailoring,
    coalesce(reserved_forms, '{caseless,strict}'), i.decodes
  FROM (
    SELECT tbl, col, min(version) AS version, array_agg(DISTINCT form) AS forms, min(scope) AS scope,
      min(exempt_column)::name AS exempt_column, min(tailoring) AS tailoring, bool_and(decodes) AS decodes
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
    RAISE object_not_in_prerequisite_state USING MESSAGE = format('column %I of %s is not protected', col, tbl),
      HINT = coalesce(confusables_internal.namespace_advice(tbl, col), 'Call confusables_protect first.');
  END IF;
  RETURN p;
END
$$;
COMMENT ON FUNCTION confusables_internal.protection_of IS 'how a column is protected; an error if it is not';

CREATE FUNCTION confusables_internal.tracking_triggers(tbl regclass)
  RETURNS TABLE (trigger_name name, exempt_column name)
  LANGUAGE sql STABLE ROWS 1 AS $$
  SELECT tgname, (confusables_internal.columns_read(tbl, tgqual))[1] FROM pg_trigger
  WHERE tgrelid = tbl AND tgfoid = 'confusables_internal.track_exemptions'::regproc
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

-- sql/protections/25_reserved_lists.sql

-- PostgreSQL parses a table's checks anew for every statement. So a long list of reserved names is kept apart, as the
-- default of a domain, which holds no code and is dumped before the table.

CREATE FUNCTION confusables_internal.is_long_list(reserved text[]) RETURNS boolean
  LANGUAGE sql IMMUTABLE AS $$
  SELECT octet_length(reserved::text) > 4000
$$;
COMMENT ON FUNCTION confusables_internal.is_long_list IS 'whether reserved names are kept outside of their check';

CREATE FUNCTION confusables_internal.list_for(p confusables_internal.protection, OUT list text, OUT creation text[])
  LANGUAGE sql STABLE AS $$
  SELECT qualified, CASE
    WHEN t.oid IS NULL THEN ARRAY[format('CREATE DOMAIN %s AS pg_catalog.text[] DEFAULT %L', qualified, p.reserved),
      format('ALTER DOMAIN %s OWNER TO %s', qualified, relowner::regrole)]
    WHEN confusables_internal.typed_constants(pg_get_expr(typdefaultbin, 0)) ->> 'text' = p.reserved::text THEN '{}'
    ELSE ARRAY[format('ALTER DOMAIN %s SET DEFAULT %L', qualified, p.reserved)] END
  FROM pg_class c
  CROSS JOIN concat('confusables_reserved_',
    confusables_internal.fingerprint(concat(relname, p.col, relowner::regrole, p.reserved))) bare
  CROSS JOIN confusables_internal.beside(p.tbl, bare) qualified
  LEFT JOIN pg_type t ON (typname, typnamespace, typowner) = (bare, relnamespace, relowner)
  WHERE c.oid = p.tbl AND confusables_internal.is_long_list(p.reserved)
$$;
COMMENT ON FUNCTION confusables_internal.list_for IS 'the domain for a long list, and the statements that make it';

CREATE FUNCTION confusables_internal.is_anothers_list(list regtype, tbl regclass) RETURNS boolean
  LANGUAGE sql STABLE AS $$
  SELECT EXISTS (SELECT FROM pg_type WHERE oid = list AND typowner <> confusables_internal.owner_of(tbl))
$$;
COMMENT ON FUNCTION confusables_internal.is_anothers_list IS 'whether a list has not followed its table to a new owner';

CREATE PROCEDURE confusables_internal.drop_unused_lists(tbl regclass)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  list regtype;
BEGIN
  FOR list IN
    SELECT t.oid FROM pg_type t JOIN pg_class c ON typnamespace = relnamespace
    WHERE c.oid = tbl AND typtype = 'd' AND typname ~ '^confusables_reserved_[0-9a-f]{16}$'
      AND pg_has_role(typowner, 'USAGE') AND NOT EXISTS (
        SELECT FROM pg_depend WHERE (refclassid, refobjid, deptype) = ('pg_type'::regclass, t.oid, 'n'))
  LOOP
    EXECUTE format('DROP DOMAIN %s', list);
  END LOOP;
END
$$;
COMMENT ON PROCEDURE confusables_internal.drop_unused_lists IS 'drops the lists beside a table that no check needs';

-- sql/protections/30_requirements.sql

-- What must hold before a column can be protected.

CREATE PROCEDURE confusables_internal.require_protectable(p confusables_internal.protection, grandfather boolean)
  LANGUAGE plpgsql AS $$
DECLARE
  recipe CONSTANT pg_catalog.text := 'To keep names unique over all of them, use a namespace: see docs/namespaces.md.';
  part pg_catalog.record;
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

CREATE PROCEDURE confusables_internal.require_no_offenders(p confusables_internal.protection)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  clashing bigint;
  refused bigint;
  place text := format('%L, %L, %L', p.tbl, p.col, p.version);
  examples text[];
  queries text[];
BEGIN
  SELECT counts[1], counts[2] INTO clashing, refused
  FROM confusables_internal.read_rows(p.tbl, 'SELECT ARRAY[count(*) FILTER (WHERE clashes), count(refusal)] FROM '
    || confusables_internal.offenders_sql(p, true)) printed, CAST(printed AS bigint[]) counts;
  IF clashing > 0 THEN
    examples := ARRAY(
      SELECT confusables_internal.shown_list(names) || ' look alike.'
      FROM confusables_internal.clash_groups(p) WHERE NOT exempt LIMIT 3);
    queries := ARRAY[format('SELECT * FROM %s.confusables_audit(%s, %L, %L%s);', confusables_internal.home(), place,
      p.forms, p.scope, CASE WHEN p.decodes OR p.tailoring <> '{}' THEN format(', %L, %L', p.tailoring, p.policy) END)];
  END IF;
  IF refused > 0 THEN
    examples := examples || ARRAY(SELECT message || '.' FROM confusables_internal.violations(p) LIMIT 3);
    queries := queries || format('SELECT * FROM %s.confusables_violations(%s, %L, %L%s);', confusables_internal.home(),
      place, p.policy, p.reserved,
      CASE WHEN confusables_internal.has_options(p) THEN format(', %L, %L', p.tailoring, p.reserved_forms) END);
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

-- sql/protections/40_grandfathering.sql

-- The steps that make room for exemptions and grant them.

CREATE FUNCTION confusables_internal.is_guarded(p confusables_internal.protection) RETURNS boolean
  LANGUAGE sql STABLE AS $$
  SELECT bool_and(2 = (
    SELECT count(DISTINCT tgfoid) FROM pg_trigger
    WHERE tgrelid = member AND tgenabled IN ('O', 'A') AND (tgfoid = 'confusables_internal.guard_exemptions'::regproc
      OR (tgname, p.exempt_column) IN (SELECT * FROM confusables_internal.tracking_triggers(member)))))
  FROM confusables_internal.index_tree(p.tbl)
$$;
COMMENT ON FUNCTION confusables_internal.is_guarded IS
  'whether both triggers for exemptions are there and enabled, on every partition';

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

-- Whoever makes these statements runs them, so the owner is spared a call for each.
CREATE FUNCTION confusables_internal.exemption_step(p confusables_internal.protection, condition text) RETURNS text
  LANGUAGE plpgsql STABLE AS $$
DECLARE
  owner pg_catalog.regrole := confusables_internal.owner_of(p.tbl);
  statement pg_catalog.text := format(
    'UPDATE %s SET %I = %I::pg_catalog.text WHERE NOT %s AND %s RETURNING %s', p.tbl, p.exempt_column, p.col,
    confusables_internal.row_sql(p, 'is_exempt'), condition, confusables_internal.row_sql(p, 'require_exempt'));
BEGIN
  IF pg_get_userbyid(owner) = current_user THEN
    RETURN statement;
  END IF;
  RETURN confusables_internal.by_owner(owner, statement);
END
$$;
COMMENT ON FUNCTION confusables_internal.exemption_step IS 'exempts the rows that meet a condition';

-- Rows are found again by their keys, since an update moves a row.
CREATE FUNCTION confusables_internal.exemption_batches(p confusables_internal.protection, with_clashes boolean)
  RETURNS SETOF text[] LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET DateStyle = ISO AS $$
BEGIN
  CALL confusables_internal.require_all_rows(p.tbl);
  RETURN QUERY
    SELECT confusables_internal.undeferred(p.tbl, array_agg(confusables_internal.exemption_step(p, format(
      '%s AND %s AND confusables_internal.is_exempt(%I::pg_catalog.text, %L)',
      confusables_internal.row_sql(p, 'is_watched'),
      confusables_internal.match_sql(p, p.forms[1], fields[1], fields[2:]), p.col, fields[1]))))
    FROM confusables_internal.read_rows(p.tbl,
        'SELECT DISTINCT name || scope_values FROM ' || confusables_internal.offenders_sql(p, with_clashes))
      WITH ORDINALITY offenders (printed, n), CAST(printed AS text[]) fields
    GROUP BY n / 100;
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

-- sql/protections/50_steps.sql

-- Works out the steps that bring a column to a protection.

CREATE FUNCTION confusables_internal.protection_index_change(online boolean, p confusables_internal.protection)
  RETURNS confusables_internal.change LANGUAGE plpgsql STABLE AS $$
DECLARE
  result confusables_internal.change := ('{}'::text[], '{}'::text[], '{}'::text[]);
  is_exempt pg_catalog.text :=
    CASE WHEN p.exempt_column IS NOT NULL THEN confusables_internal.row_sql(p, 'is_exempt') END;
  pair pg_catalog.record;
  suffix pg_catalog.text;
  change confusables_internal.change;
BEGIN
  -- The indexes of exempt rows come first, so that a row is in one or the other at every moment.
  FOR pair IN
    SELECT *, wanted.form IS NOT NULL
      AND row_number() OVER (PARTITION BY form, is_unique ORDER BY is_named DESC, index) = 1 AS is_wanted
    FROM (
      SELECT form, is_unique FROM unnest(p.forms) form, unnest('{f,t}'::boolean[]) is_unique
      WHERE is_unique OR is_exempt IS NOT NULL) wanted
    FULL JOIN (SELECT * FROM confusables_internal.protection_indexes(p.tbl)
      WHERE col = p.col) old USING (form, is_unique)
    ORDER BY is_unique, form
  LOOP
    suffix := concat('_confusables_', pair.form, CASE WHEN NOT pair.is_unique THEN '_exempt' END);
    IF NOT pair.is_wanted THEN
      result.swap := result.swap || confusables_internal.drop_index_step(false, pair.index::text);
      CONTINUE;
    ELSIF (pair.version, pair.tailoring, pair.decodes, pair.scope, pair.exempt_column, pair.is_valid)
      IS DISTINCT FROM (p.version, p.tailoring, p.decodes, p.scope, p.exempt_column, true)
    THEN
      change := confusables_internal.index_change(
        online, p.tbl, pair.index, pair.is_unique, confusables_internal.index_keys_sql(p, pair.form),
        CASE WHEN pair.is_unique THEN 'NOT ' || is_exempt ELSE is_exempt END, false, p.col, suffix);
      result.build := result.build || change.build;
      result.swap := result.swap || change.swap;
    END IF;
    IF NOT pair.is_named THEN
      result.swap := result.swap
        || format('ALTER INDEX %s RENAME TO %I', pair.index, confusables_internal.free_name(p.tbl, p.col, suffix));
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
  result confusables_internal.change := ('{}'::text[], '{}'::text[], '{}'::text[]);
  old pg_catalog.record;
  apart pg_catalog.record;
  check_name pg_catalog.name;
  with_options boolean;
BEGIN
  SELECT * INTO old FROM confusables_internal.protection_check(p.tbl, p.col);
  -- A list that an earlier release has put into the check stays there until it changes.
  SELECT * INTO apart FROM confusables_internal.list_for(p)
  WHERE old.list IS NOT NULL OR old.reserved IS DISTINCT FROM p.reserved;
  check_name := coalesce(old.name, confusables_internal.free_name(p.tbl, p.col, '_confusables_check'));
  IF p.policy IS NULL AND p.reserved = '{}' THEN
    result.swap := ARRAY(
      SELECT format('ALTER TABLE %s DROP CONSTRAINT IF EXISTS %I', p.tbl, check_name) WHERE old.id IS NOT NULL);
  ELSIF (old.version, old.policy, old.reserved, old.reserved_forms, old.tailoring, old.decodes,
      old.exempt_column, old.is_valid)
    IS DISTINCT FROM (p.version, p.policy, p.reserved, p.reserved_forms, p.tailoring, p.decodes, p.exempt_column, true)
    OR confusables_internal.is_anothers_list(old.list, p.tbl)
  THEN
    with_options := apart.list IS NOT NULL OR confusables_internal.has_options(p);
    p.reserved := CASE WHEN apart.list IS NULL THEN p.reserved END;
    result := confusables_internal.check_change(online, p.tbl, NULL, old.id, check_name,
      format('CHECK (%s)', confusables_internal.row_sql(p, 'check_name', concat(
        confusables_internal.rules_sql(p, with_options),
        CASE WHEN with_options THEN format(', %L::pg_catalog.regtype', apart.list) END,
        format(', %L, tableoid', check_name)))),
      confusables_internal.tree_owner(p.tbl), meanwhile);
    result.build := confusables_internal.together(online, NULL, coalesce(apart.creation, '{}')) || result.build;
  END IF;
  IF old.list IS NOT NULL AND result.build || result.swap <> '{}' THEN
    result.finish := result.finish || format('CALL confusables_internal.drop_unused_lists(%L)', p.tbl);
  END IF;
  RETURN result;
END
$$;
COMMENT ON FUNCTION confusables_internal.protection_check_change IS 'brings a column''s check to a protection';

CREATE FUNCTION confusables_internal.protection_steps(
  online boolean, p confusables_internal.protection, grandfather boolean)
  RETURNS text[] LANGUAGE plpgsql AS $$
DECLARE
  steps pg_catalog.text[] := '{}'::text[];
  indexes confusables_internal.change;
  checks confusables_internal.change;
  watching pg_catalog.text[] := '{}'::text[];
  exempting pg_catalog.text[] := '{}'::text[];
  watch pg_catalog.record;
BEGIN
  IF grandfather THEN
    p.exempt_column := (confusables_internal.exempt_column_for(p.tbl, p.col)).name;
    CALL confusables_internal.warn_of_partial_indexes(p);
  END IF;
  IF p.exempt_column IS NOT NULL THEN
    steps := steps || confusables_internal.exempt_column_steps(online, p);
  END IF;
  indexes := confusables_internal.protection_index_change(online, p);
  IF grandfather AND online AND steps || indexes.swap <> '{}' THEN
    FOR watch IN SELECT * FROM confusables_internal.watch_indexes(p) LOOP
      steps := steps || watch.build;
      watching := watching || watch.index;
    END LOOP;
  END IF;
  IF grandfather THEN
    exempting := confusables_internal.grandfathering_steps(online, p, true, watching);
  END IF;
  checks := confusables_internal.protection_check_change(online, p, exempting);
  IF steps || indexes.swap || checks.build || checks.swap = '{}' THEN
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
    || checks.finish || ARRAY(SELECT format('ANALYZE %s', p.tbl) WHERE indexes.swap <> '{}');
  RETURN CASE WHEN online THEN steps ELSE confusables_internal.undeferred(p.tbl, steps) END;
END
$$;
COMMENT ON FUNCTION confusables_internal.protection_steps IS 'the steps that bring a column to a protection';

CREATE FUNCTION confusables_internal.checked_protection_steps(
  online boolean, p confusables_internal.protection, grandfather boolean)
  RETURNS text[] LANGUAGE plpgsql AS $$
DECLARE
  steps pg_catalog.text[];
BEGIN
  p.exempt_column := confusables_internal.exempt_column_of(p.tbl, p.col);
  steps := confusables_internal.protection_steps(online, p, grandfather);
  CALL confusables_internal.require_all_rows(p.tbl);
  IF steps <> '{}' AND NOT grandfather THEN
    CALL confusables_internal.require_no_offenders(p);
  END IF;
  RETURN confusables_internal.leftover_steps(online, p.tbl, p.col, steps) || steps;
END
$$;
COMMENT ON FUNCTION confusables_internal.checked_protection_steps IS 'the same, unless rows stand in the way';

-- sql/protections/52_warnings.sql

-- A call states the whole of a protection, so whatever it leaves out is lost. These say so.

CREATE FUNCTION confusables_internal.left_out(old text[], new text[]) RETURNS text
  LANGUAGE sql IMMUTABLE AS $$
  SELECT confusables_internal.shown_list(ARRAY(SELECT unnest(old) EXCEPT SELECT unnest(new) ORDER BY 1))
$$;
COMMENT ON FUNCTION confusables_internal.left_out IS 'the first few elements that only the first array has, or null';

CREATE FUNCTION confusables_internal.losses(p confusables_internal.protection) RETURNS SETOF text
  LANGUAGE sql STABLE AS $$
  SELECT loss
  FROM (SELECT) one
  LEFT JOIN confusables_internal.protections(p.tbl) old ON old.col = p.col
  LEFT JOIN confusables_internal.protection_check(p.tbl, p.col) checked ON true,
    unnest(ARRAY[
      'moves from Unicode ' || nullif(coalesce(old.version, checked.version), p.version) || ' to ' || p.version,
      'no longer compares names by ' || confusables_internal.left_out(old.forms, p.forms),
      'loses the policy ' || nullif(checked.policy, p.policy) || coalesce(' for ' || p.policy, ''),
      'no longer reserves ' || confusables_internal.left_out(checked.reserved, p.reserved),
      CASE WHEN p.reserved <> '{}' AND checked.reserved <> '{}' THEN 'no longer compares reserved names by '
        || confusables_internal.left_out(checked.reserved_forms, p.reserved_forms) END,
      CASE WHEN old.tailoring <> p.tailoring THEN 'changes its tailoring' END,
      CASE WHEN old.scope IS NOT NULL THEN
        'now takes look-alikes that differ in ' || confusables_internal.left_out(p.scope, old.scope) END]
    || ARRAY(
      SELECT format('takes any look-alike in a row whose %I is null', attname) FROM pg_attribute
      WHERE attrelid = p.tbl AND attname = ANY (p.scope) AND NOT attnotnull ORDER BY attnum)) loss
  WHERE loss IS NOT NULL
$$;
COMMENT ON FUNCTION confusables_internal.losses IS 'how a protection is weaker than the present one, or than it looks';

CREATE PROCEDURE confusables_internal.warn_of_losses(p confusables_internal.protection)
  LANGUAGE plpgsql AS $$
DECLARE
  loss pg_catalog.text;
BEGIN
  FOR loss IN SELECT confusables_internal.losses(p) LOOP
    RAISE WARNING 'column % of % %', quote_ident(p.col), p.tbl, loss;
  END LOOP;
END
$$;
COMMENT ON PROCEDURE confusables_internal.warn_of_losses IS 'warns of each';

CREATE PROCEDURE confusables_internal.warn_of_partial_indexes(p confusables_internal.protection)
  LANGUAGE plpgsql AS $$
BEGIN
  IF EXISTS (SELECT FROM confusables_internal.protections(p.tbl) WHERE col = p.col AND exempt_column IS NULL) THEN
    RAISE WARNING USING
      MESSAGE = format('the unique indexes on column %I of %s become partial', p.col, p.tbl),
      HINT = format('An ON CONFLICT that names a key now needs WHERE NOT confusables_internal.is_exempt(%I, %I). '
        || 'Look names up with confusables_find.', p.col, p.exempt_column);
  END IF;
END
$$;
COMMENT ON PROCEDURE confusables_internal.warn_of_partial_indexes IS 'warns when a protection first gets exemptions';

-- sql/protections/54_health.sql

-- Tells a whole protection from a broken one. Each part's comment lists the others, so that their loss can be seen.

CREATE FUNCTION confusables_internal.parts(tbl regclass, col name) RETURNS TABLE (part text, object text, comment text)
  LANGUAGE sql STABLE ROWS 3 AS $$
  SELECT form, format('INDEX %s', index), obj_description(index, 'pg_class')
  FROM confusables_internal.protection_indexes(tbl) i WHERE i.col = parts.col AND is_unique
  UNION ALL
  SELECT 'check', format('CONSTRAINT %I ON %s', name, tbl), obj_description(id, 'pg_constraint')
  FROM confusables_internal.protection_check(tbl, col)
$$;
COMMENT ON FUNCTION confusables_internal.parts IS 'the unique indexes and the check of a column';

CREATE FUNCTION confusables_internal.labelling(tbl regclass, col name) RETURNS SETOF text
  LANGUAGE sql STABLE AS $$
  WITH parts AS (SELECT * FROM confusables_internal.parts(tbl, col))
  SELECT format('COMMENT ON %s IS %L', object, label)
  FROM parts, (
    SELECT 'pg_confusables: one of the parts ' || string_agg(part, ', ' ORDER BY part COLLATE "C") AS label
    FROM parts) whole
  WHERE comment IS NULL OR comment <> label AND confusables_internal.labelled_parts(comment) IS NOT NULL
$$;
COMMENT ON FUNCTION confusables_internal.labelling IS 'the statements that bring those comments up to date';

CREATE PROCEDURE confusables_internal.label_parts(tbl regclass, col name)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on
  SET quote_all_identifiers = off SET jit = off AS $$
DECLARE
  statement text;
BEGIN
  FOR statement IN SELECT confusables_internal.labelling(tbl, col) LOOP
    EXECUTE statement;
  END LOOP;
END
$$;
COMMENT ON PROCEDURE confusables_internal.label_parts IS 'records the parts, except where a user has written a comment';

CREATE FUNCTION confusables_internal.protection_faults(tbl regclass, col name) RETURNS SETOF text
  LANGUAGE sql STABLE AS $$
  WITH parts AS (SELECT * FROM confusables_internal.parts(tbl, col)),
  indexes AS (SELECT * FROM confusables_internal.protection_indexes(tbl) i WHERE i.col = protection_faults.col),
  whole AS (SELECT p, p.* FROM confusables_internal.protections(tbl) p WHERE p.col = protection_faults.col)
  SELECT 'its unique indexes are gone' WHERE NOT EXISTS (SELECT FROM whole)
  UNION
  SELECT CASE WHEN part = 'check' THEN 'its check is gone' ELSE format('its %s index is gone', part) END FROM (
    SELECT unnest(confusables_internal.labelled_parts(comment)) AS part FROM parts
    UNION SELECT form FROM indexes
    EXCEPT SELECT part FROM parts) missing
  WHERE part = 'check' OR EXISTS (SELECT FROM whole)
  UNION
  SELECT format('its %s index of exempt rows is gone', form) FROM indexes
  WHERE exempt_column IS NOT NULL GROUP BY form HAVING bool_and(is_unique)
  UNION
  SELECT format('the index %s is not valid', index) FROM indexes WHERE NOT is_valid
  UNION
  SELECT 'its check is not validated' FROM confusables_internal.protection_check(tbl, col) WHERE NOT is_valid
  UNION
  SELECT 'its reserved names belong to a former owner' FROM confusables_internal.protection_check(tbl, col)
  WHERE confusables_internal.is_anothers_list(list, tbl)
  UNION
  SELECT 'the triggers that guard its exempt rows are missing or disabled' FROM whole
  WHERE exempt_column IS NOT NULL AND NOT confusables_internal.is_guarded(p)
  UNION
  SELECT 'its indexes do not decode xn-- labels' FROM whole
  WHERE confusables_internal.decodes_domains(policy) AND NOT decodes
  ORDER BY 1
$$;
COMMENT ON FUNCTION confusables_internal.protection_faults IS 'what is wrong with the protection of a column';

CREATE FUNCTION confusables_internal.broken_protections() RETURNS TABLE (tbl regclass, col name, advice text)
  LANGUAGE sql STABLE ROWS 2 AS $$
  WITH traces AS (
    SELECT tbl, col FROM confusables_internal.protection_indexes(NULL)
    UNION
    SELECT tbl, col FROM confusables_internal.name_checks(NULL) WHERE NOT confusables_internal.is_temporary_name(name)
    UNION
    SELECT tgrelid, attname FROM pg_trigger JOIN pg_attribute ON attrelid = tgrelid
    WHERE tgfoid = 'confusables_internal.track_exemptions'::regproc AND tgname = attname || '_confusables_exempt'),
  -- Dropping the exempt column takes everything else with it, and with that the name of the protected column.
  guards_alone AS (
    SELECT tgrelid::regclass, NULL::name FROM pg_trigger
    WHERE tgfoid = 'confusables_internal.guard_exemptions'::regproc AND tgrelid NOT IN (SELECT tbl FROM traces))
  SELECT tbl, col,
    format('broken: %s; call confusables_protect again with all of its arguments', string_agg(fault, ', '))
  FROM (TABLE traces UNION TABLE guards_alone) marked JOIN pg_class ON oid = tbl,
    confusables_internal.protection_faults(tbl, col) fault
  WHERE NOT relispartition AND NOT pg_is_other_temp_schema(relnamespace)
  GROUP BY tbl, col
$$;
COMMENT ON FUNCTION confusables_internal.broken_protections IS 'the columns that have some of a protection''s parts';

-- sql/protections/56_protect.sql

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

-- sql/protections/60_unprotect.sql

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
        FROM confusables_internal.protection_check(tbl, col))
    || ARRAY(
      SELECT format('DROP TRIGGER %I ON %s', trigger_name, tbl) FROM confusables_internal.tracking_triggers(tbl)
      WHERE exempt_column = exempt)
    || ARRAY(
      SELECT format('DROP TRIGGER %I ON %s', tgname, tbl) FROM pg_trigger
      WHERE (tgrelid, tgfoid, tgparentid) = (tbl, 'confusables_internal.guard_exemptions'::regproc, 0) AND NOT EXISTS (
        SELECT FROM confusables_internal.tracking_triggers(tbl) WHERE exempt_column IS DISTINCT FROM exempt))
    || ARRAY(SELECT format('ALTER TABLE %s DROP COLUMN %I', tbl, exempt) WHERE exempt IS NOT NULL);
  IF steps = '{}' THEN
    RAISE NOTICE 'column % of % is not protected', quote_ident(col), tbl;
  END IF;
  CALL confusables_internal.run_steps(steps || restoring, current_setting('search_path'));
  CALL confusables_internal.drop_unused_lists(tbl);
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

-- sql/protections/70_find.sql

-- Looks names up through a protection's indexes.

-- With its modifier, a type rounds a value as the column does. Text would be cut short, where the column refuses it.
CREATE FUNCTION confusables_internal.type_sql(tbl regclass, col name, with_modifier boolean) RETURNS text
  LANGUAGE sql STABLE AS $$
  WITH RECURSIVE chain (type, modifier) AS (
    SELECT atttypid, atttypmod FROM pg_attribute WHERE (attrelid, attname) = (tbl, col)
    UNION ALL
    SELECT typbasetype, typtypmod FROM chain JOIN pg_type ON oid = type WHERE typtype = 'd')
  SELECT CASE WHEN with_modifier AND modifier >= 0 AND typcategory NOT IN ('S', 'V') THEN format_type(type, modifier)
    ELSE format('%s.%I', typnamespace::regnamespace, typname) END
  FROM chain JOIN pg_type ON oid = type WHERE typtype <> 'd'
$$;
COMMENT ON FUNCTION confusables_internal.type_sql IS 'SQL for a column''s type under all domains, on any search path';

CREATE FUNCTION confusables_internal.match_sql(
  p confusables_internal.protection, form text, name text, scope_values text[])
  RETURNS text LANGUAGE plpgsql STABLE AS $$
DECLARE
  result pg_catalog.text := format('%s OPERATOR(%s.=) %s',
    confusables_internal.key_sql(p, form), confusables_internal.home(), confusables_internal.key_sql(p, form, name));
  type pg_catalog.oid;
  equals pg_catalog.text;
BEGIN
  FOR n IN 1..cardinality(p.scope) LOOP
    type := confusables_internal.column_type(p.tbl, p.scope[n]);
    -- The index compares as the type does: citext, for one, is not text.
    SELECT format('%s.%s', oprnamespace::regnamespace, oprname) INTO equals
    FROM pg_opclass JOIN pg_amop ON (amopfamily, amoplefttype, amoprighttype, amopstrategy) = (opcfamily, type, type, 3)
    JOIN pg_operator o ON o.oid = amopopr
    WHERE opcintype = type AND opcdefault AND opcmethod = (SELECT oid FROM pg_am WHERE amname = 'btree');
    result := result || CASE WHEN scope_values[n] IS NULL THEN format(' AND %I IS NULL', p.scope[n])
      ELSE format(' AND %I::%s OPERATOR(%s) %L::%s',
        p.scope[n], confusables_internal.type_sql(p.tbl, p.scope[n], false),
        coalesce(equals, 'pg_catalog.='), scope_values[n], confusables_internal.type_sql(p.tbl, p.scope[n], true)) END;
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

CREATE FUNCTION confusables_internal.clashing_names(
  p confusables_internal.protection, candidate text, scope_values text[])
  RETURNS SETOF text LANGUAGE plpgsql STABLE AS $$
DECLARE
  is_exempt pg_catalog.text := confusables_internal.row_sql(p, 'is_exempt');
  lookups pg_catalog.text;
BEGIN
  SELECT string_agg(format('SELECT %I::text COLLATE "C" FROM %s WHERE %s%s', p.col, p.tbl, clash, half), ' UNION ALL ')
  INTO lookups
  FROM confusables_internal.clash_conditions(p, candidate, scope_values) clash, unnest(
    CASE WHEN p.exempt_column IS NULL THEN ARRAY['']
      ELSE ARRAY[' AND ' || is_exempt, ' AND NOT ' || is_exempt] END) half;
  IF lookups IS NOT NULL THEN
    RETURN QUERY SELECT confusables_internal.read_rows(
      p.tbl, format('SELECT DISTINCT * FROM (%s) names ORDER BY 1', lookups));
  END IF;
END
$$;
COMMENT ON FUNCTION confusables_internal.clashing_names IS 'the names that a candidate would clash with';

CREATE FUNCTION confusables_internal.find(tbl regclass, col name, candidate text, scope_values text[])
  RETURNS SETOF text
  LANGUAGE sql STABLE SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on
  SET quote_all_identifiers = off SET jit = off AS $$
  SELECT confusables_internal.clashing_names(confusables_internal.protection_of(tbl, col), candidate, scope_values)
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
  SET quote_all_identifiers = off SET jit = off AS $$
DECLARE
  p confusables_internal.protection := confusables_internal.protection_of(tbl, col);
BEGIN
  RETURN QUERY SELECT fields[1], fields[2:]
    FROM confusables_internal.read_rows(tbl, format('SELECT %I::text COLLATE "C" || %s FROM %s WHERE %s ORDER BY 1',
      col, confusables_internal.scope_values_sql(p), tbl, confusables_internal.row_sql(p, 'is_exempt'))) printed,
      CAST(printed AS text[]) fields;
END
$$;
COMMENT ON FUNCTION confusables_internal.exempt_names IS 'the work of confusables_exempt_names';

CREATE FUNCTION @extschema@.confusables_exempt_names(tbl regclass, col name)
  RETURNS TABLE (name text, scope_values text[]) LANGUAGE sql STABLE
BEGIN ATOMIC
  SELECT * FROM confusables_internal.exempt_names(tbl, col);
END;
COMMENT ON FUNCTION @extschema@.confusables_exempt_names(regclass, name) IS 'the exempt rows of a protected column';

-- sql/protections/75_problems.sql

-- The sign-up check of a protected column.

CREATE FUNCTION confusables_internal.protection_problems(tbl regclass, col name, candidate text, scope_values text[])
  RETURNS TABLE (code text, message text)
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on
  SET quote_all_identifiers = off SET jit = off AS $$
DECLARE
  p confusables_internal.protection := confusables_internal.protection_of(tbl, col);
  is_taken boolean;
BEGIN
  IF row_security_active(tbl) THEN
    RAISE insufficient_privilege USING
      MESSAGE = format('row-level security may hide names of %s', tbl),
      HINT = 'Call it from a SECURITY DEFINER function whose owner sees every row.';
  END IF;
  is_taken := EXISTS (SELECT FROM confusables_internal.clashing_names(p, candidate, scope_values));
  RETURN QUERY EXECUTE format('SELECT code, message FROM %s.identifier_problems($1, %s, %s)',
    confusables_internal.home(), confusables_internal.constant(p.version, 'uts39_version'),
    confusables_internal.constant(p.policy, 'identifier_policy')) USING candidate;
  p.policy := NULL;
  RETURN QUERY EXECUTE format(
    $sql$SELECT 'reserved', refusal FROM confusables_internal.refusal($1, NULL%s) WHERE refusal IS NOT NULL$sql$,
    confusables_internal.rules_sql(p)) USING candidate;
  RETURN QUERY SELECT 'taken', confusables_internal.shown(candidate) || ' is too much like a name that is taken'
    WHERE is_taken;
END
$$;
COMMENT ON FUNCTION confusables_internal.protection_problems IS 'the work of confusables_problems';

CREATE FUNCTION @extschema@.confusables_problems(tbl regclass, col name, candidate text, scope text[] DEFAULT '{}')
  RETURNS TABLE (code text, message text) LANGUAGE sql STABLE
BEGIN ATOMIC
  SELECT * FROM confusables_internal.protection_problems(tbl, col, candidate, scope);
END;
COMMENT ON FUNCTION @extschema@.confusables_problems(regclass, name, text, text[]) IS
  'why a protected column would refuse a name; no rows if it is free';

-- sql/protections/80_appeal.sql

CREATE FUNCTION confusables_internal.grant_appeal(tbl regclass, fields text[]) RETURNS void
  LANGUAGE c STRICT AS 'MODULE_PATHNAME', 'confusables_grant_appeal';
COMMENT ON FUNCTION confusables_internal.grant_appeal IS
  'lets the owner of a table note a column, a name and its scope for the triggers';

CREATE FUNCTION confusables_internal.stored_scope(p confusables_internal.protection, scope_values text[])
  RETURNS text[] LANGUAGE plpgsql STABLE AS $$
DECLARE
  result pg_catalog.text[] := '{}'::text[];
  value pg_catalog.text;
BEGIN
  scope_values := ARRAY(SELECT unnest(scope_values));
  FOR n IN 1..cardinality(p.scope) LOOP
    EXECUTE format('SELECT concat(%L::%s)', scope_values[n], confusables_internal.type_sql(p.tbl, p.scope[n], true))
      INTO value;
    result := result || value;
  END LOOP;
  RETURN result;
END
$$;
COMMENT ON FUNCTION confusables_internal.stored_scope IS 'the values of a scope as its columns would hold them';

CREATE PROCEDURE confusables_internal.make_room_for_exemptions(tbl regclass, col name, search_path text)
  LANGUAGE plpgsql AS $$
DECLARE
  steps pg_catalog.text[] := confusables_internal.take_over(tbl);
  p confusables_internal.protection := confusables_internal.protection_of(tbl, col);
BEGIN
  CALL confusables_internal.require_protectable(p, true);
  steps := confusables_internal.checked_protection_steps(false, p, true) || steps;
  CALL confusables_internal.run_steps(steps, search_path);
END
$$;
COMMENT ON PROCEDURE confusables_internal.make_room_for_exemptions IS 'gives a protection its exempt column';

CREATE FUNCTION confusables_internal.exempt(tbl regclass, col name, name text, scope_values text[], search_path text)
  RETURNS void
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on
  SET quote_all_identifiers = off SET jit = off AS $$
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
    CALL confusables_internal.make_room_for_exemptions(tbl, col, search_path);
    p := confusables_internal.protection_of(tbl, col);
  END IF;
  -- The whole of a clashing group is exempt, so that the audit can tell it from one that is not meant to be there.
  steps := confusables_internal.undeferred(tbl, ARRAY(
    SELECT confusables_internal.exemption_step(p, clash)
    FROM confusables_internal.clash_conditions(p, name, scope_values) clash)) || steps;
  CALL confusables_internal.run_steps(steps, search_path);
  PERFORM confusables_internal.grant_appeal(
    tbl, ARRAY[col::text, name] || confusables_internal.stored_scope(p, scope_values));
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

-- sql/definitions/10_rewriting.sql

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
  WHERE oid = ANY (ARRAY(SELECT confusables_internal.members('pg_proc')))
    AND version::oid = ANY (proargtypes) AND 'version' = ANY (proargnames) AND provolatile = 'i'
$$;
COMMENT ON FUNCTION confusables_internal.versioned_functions IS 'the functions whose results depend on a version';

-- A version is rewritten only where it is a whole argument of a call. Elsewhere, its meaning is the user's.
CREATE FUNCTION confusables_internal.scan(
  definition text, target text, OUT versions text[], OUT obstacle text, OUT rewritten text)
  LANGUAGE plpgsql STABLE AS $$
DECLARE
  version_type CONSTANT pg_catalog.text := confusables_internal.own_type('uts39_version');
  key_type CONSTANT pg_catalog.text := confusables_internal.own_type('skeleton');
  versioned CONSTANT pg_catalog.text[] := ARRAY(
    SELECT confusables_internal.printed_name(confusables_internal.versioned_functions()));
  tokens pg_catalog.text[] := confusables_internal.tokens(definition);
  -- For each open bracket: 'group', 'call', or 'unpinned' for a call that still lacks its version.
  brackets pg_catalog.text[] := '{}'::text[];
  token pg_catalog.text;
  type pg_catalog.text;
  first integer;
  last integer;
  version pg_catalog.text;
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
  WHERE callee.text = (SELECT confusables_internal.printed_name((confusables_internal.own_functions(function))[1]))
  ORDER BY callee.n
$$;
COMMENT ON FUNCTION confusables_internal.calls IS 'the calls of one of the extension''s functions in an expression';

CREATE FUNCTION confusables_internal.without_raising(expression text) RETURNS text
  LANGUAGE plpgsql STABLE STRICT AS $$
DECLARE
  found_call pg_catalog.record;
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

-- sql/definitions/20_uses.sql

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

CREATE FUNCTION confusables_internal.can_set_expression() RETURNS boolean
  LANGUAGE sql STABLE AS $$
  SELECT current_setting('server_version_num')::integer >= 170000
$$;
COMMENT ON FUNCTION confusables_internal.can_set_expression IS 'whether a generated column can change in place';

CREATE FUNCTION confusables_internal.is_enforced(c pg_constraint) RETURNS boolean
  LANGUAGE sql STABLE AS $$
  SELECT coalesce((to_jsonb(c) ->> 'conenforced')::boolean, true)
$$;
COMMENT ON FUNCTION confusables_internal.is_enforced IS 'false for NOT ENFORCED, which PostgreSQL 18 has';

CREATE FUNCTION confusables_internal.described(catalog regclass, id oid)
  RETURNS TABLE (kind text, tbl regclass, object_name text, definition text, obstacle text)
  LANGUAGE sql STABLE ROWS 1 AS $$
  SELECT h.*, CASE
    WHEN kind = 'index' THEN (
      SELECT CASE WHEN indisexclusion THEN 'it is an exclusion constraint'
        WHEN NOT indisvalid THEN 'it is not valid' END
      FROM pg_index WHERE indexrelid = id)
    WHEN kind = 'domain' THEN (
      SELECT format('PostgreSQL cannot validate it inside column %I of %s', holder.col, holder.tbl)
      FROM pg_constraint c, confusables_internal.columns_over(contypid) holder
      WHERE c.oid = id AND convalidated AND NOT is_direct LIMIT 1)
    WHEN kind = 'check' THEN (
      SELECT 'a child table has it from more than one source'
      FROM pg_constraint c, confusables_internal.table_tree(c.conrelid)
      JOIN pg_constraint child ON child.conrelid = member
      WHERE c.oid = id AND NOT c.connoinherit AND depth > 0 AND child.conname = c.conname
        AND child.conislocal::integer + child.coninhcount > 1 LIMIT 1)
    WHEN kind = 'default' THEN 'the values that it has written do not follow it'
    WHEN kind = 'generated column' THEN (
      SELECT 'a parent and its child each define it'
      FROM confusables_internal.table_tree(h.tbl) JOIN pg_attribute ON (attrelid, attname) = (member, object_name::name)
      WHERE CASE WHEN depth = 0 THEN attinhcount > 0
        ELSE confusables_internal.generation(member, attname) IS DISTINCT FROM definition
          OR (attislocal AND NOT confusables_internal.can_set_expression()) END LIMIT 1)
    ELSE format('a %s is not rewritten', kind) END
  FROM confusables_internal.expression_holder(catalog, id) h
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
  mention CONSTANT pg_catalog.text := format('\m(%s)"?\s*\(',
    (SELECT string_agg(proname, '|') FROM pg_proc WHERE oid IN (SELECT confusables_internal.versioned_functions())));
  known pg_catalog.text[] := confusables_internal.known_versions();
BEGIN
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
      concat(format('forms => %L, policy => %L, reserved => %L, scope => %L', forms, policy, reserved, scope),
        ', tailoring => ' || quote_literal(nullif(tailoring, '{}')),
        ', reserved_forms => ' || quote_literal(nullif(reserved_forms, '{caseless,strict}'))),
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
    AND NOT EXISTS (SELECT FROM pg_class WHERE oid = tbl AND (pg_is_other_temp_schema(relnamespace)
      OR relname = 'settings' AND relnamespace IN (SELECT confusables_internal.namespace_schemas())))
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

CREATE FUNCTION confusables_internal.definition_status(latest text)
  RETURNS TABLE (kind text, tbl regclass, object_name text, version text, automatic boolean, action text,
    definition text)
  LANGUAGE sql STABLE AS $$
  SELECT coalesce(kind, 'protection'), coalesce(u.tbl, broken.tbl), coalesce(confusables_internal.use_name(u), col),
    (SELECT min(v) FROM unnest(versions) v WHERE v = ANY (confusables_internal.known_versions())),
    kind IS NOT NULL AND obstacle IS NULL,
    CASE WHEN advice IS NOT NULL THEN advice WHEN versions = ARRAY[latest] AND kind <> 'leftover' THEN 'none'
      ELSE confusables_internal.consequence(u) END,
    definition
  FROM confusables_internal.uses(NULL) u
  FULL JOIN confusables_internal.broken_protections() broken
    ON (kind, u.tbl, object_name COLLATE "C") = ('protection', broken.tbl, col::text)
  ORDER BY coalesce(u.tbl, broken.tbl)::text, 1, coalesce(object_name, col) COLLATE "C", id
$$;
COMMENT ON FUNCTION confusables_internal.definition_status IS 'the status of protections and of users'' own DDL';

-- sql/definitions/30_generated_columns.sql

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
    OR catalog = 'pg_constraint'::regclass
      AND (SELECT contype IN ('f', 'x') AND confusables_internal.is_enforced(c) FROM pg_constraint c WHERE oid = id)
    OR catalog = 'pg_class'::regclass AND id IN (SELECT index FROM confusables_internal.protection_indexes(member)))
  ORDER BY 1
$$;
COMMENT ON FUNCTION confusables_internal.column_blockers IS 'what keeps generated columns from moving';

CREATE FUNCTION confusables_internal.column_trimmings(tbl regclass, col name) RETURNS text[]
  LANGUAGE sql STABLE AS $$
  SELECT array_remove(ARRAY[
      CASE WHEN attnotnull THEN confusables_internal.by_owner(
        confusables_internal.owner_of(tbl), format('ALTER TABLE %s ALTER COLUMN %I SET NOT NULL', tbl, col)) END,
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
    confusables_internal.as_printed(
      format('CREATE %sINDEX %I ON %s %s', CASE WHEN indisunique THEN 'UNIQUE ' END, relname, indrelid::regclass,
        confusables_internal.retarget(confusables_internal.index_clauses(keys, predicate, id), target)))
      || confusables_internal.index_trimmings(id)
  FROM pg_index JOIN pg_class ON oid = indexrelid, confusables_internal.index_parts(id)
  WHERE (catalog, indexrelid) = ('pg_class'::regclass, id)
  UNION ALL
  SELECT CASE WHEN coninhcount = 0 THEN format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname) END,
    CASE WHEN contype <> 'c' THEN ARRAY[concat(add_it, left(definition, length(definition) - length(timing)),
        ' WITH (' || options || ')', ' USING INDEX TABLESPACE ' || tablespace, timing)]
        || confusables_internal.index_trimmings(conindid)
      WHEN conislocal THEN ARRAY[confusables_internal.as_printed(
        add_it || confusables_internal.retarget(definition, target), confusables_internal.owner_of(conrelid))]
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
      -- An OID is unique only within its catalog.
      concat(CASE catalog WHEN 'pg_class'::regclass THEN pg_get_indexdef(id) ELSE pg_get_constraintdef(id) END)
        definition
    WHERE is_carried
      AND (NOT confusables_internal.can_set_expression()
        OR confusables_internal.retarget(definition, target) <> definition))
  SELECT confusables_internal.announced(online, format('rewriting %s, which is locked meanwhile', tbl))
    || confusables_internal.together(online, tbl,
      ARRAY(SELECT removal FROM carried WHERE removal IS NOT NULL ORDER BY n)
      || confusables_internal.as_printed(format('ALTER TABLE %s %s', tbl,
        (SELECT string_agg(confusables_internal.column_action(tbl, col, target), ', ') FROM unnest(cols) col)),
        confusables_internal.owner_of(tbl))
      || ARRAY(
        SELECT unnest(confusables_internal.column_trimmings(member, col))
        FROM confusables_internal.table_tree(tbl), unnest(cols) col
        WHERE NOT confusables_internal.can_set_expression() ORDER BY depth)
      || ARRAY(SELECT step FROM carried, unnest(creation) WITH ORDINALITY s (step, m) ORDER BY n, m))
$$;
COMMENT ON FUNCTION confusables_internal.generated_column_steps IS 'the steps that move generated columns';

-- sql/definitions/40_findings.sql

-- Finds the rows that stand in the way of a migration. Users' expressions run as the owner of their table.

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
  FROM objects JOIN pg_constraint c ON (catalog, id) = ('pg_constraint'::regclass, oid),
    pg_get_expr(conbin, conrelid) expression
  WHERE contype = 'c' AND conrelid > 0 AND coninhcount = 0 AND confusables_internal.is_enforced(c)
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
  SELECT tbl, col, target, forms, policy, reserved, scope, exempt_column, tailoring, reserved_forms, decodes
  FROM confusables_internal.protection_of(u.tbl, u.object_name)
$$;
COMMENT ON FUNCTION confusables_internal.moved_protection IS 'a protection as it is to be';

CREATE FUNCTION confusables_internal.findings(moves confusables_internal.use[], target text)
  RETURNS SETOF confusables_internal.finding LANGUAGE plpgsql AS $$
DECLARE
  u confusables_internal.use;
  p confusables_internal.protection;
  q pg_catalog.record;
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

CREATE FUNCTION confusables_internal.outdated_uses(target text, only_table regclass)
  RETURNS SETOF confusables_internal.use LANGUAGE sql STABLE ROWS 20 AS $$
  SELECT * FROM confusables_internal.uses(only_table) WHERE versions <> ARRAY[target] AND kind <> 'leftover'
$$;
COMMENT ON FUNCTION confusables_internal.outdated_uses IS 'the uses of any other version';

-- Reading an array, row or range of a domain runs the domain's checks, before PostgreSQL has turned to the owner.
CREATE PROCEDURE confusables_internal.require_harmless_constants(moves confusables_internal.use[])
  LANGUAGE plpgsql AS $$
DECLARE
  trap pg_catalog.record;
BEGIN
  SELECT pg_describe_object(used.catalog, used.id, 0) AS object, holder.id::regtype AS type,
    coalesce(confusables_internal.owner_of(tbl), typowner) AS owner
  INTO trap
  FROM (
    SELECT catalog, id, tbl FROM unnest(moves)
    UNION
    SELECT catalog, id, tbl
    FROM confusables_internal.moving_columns(moves), confusables_internal.column_dependents(tbl, cols)) used
  JOIN pg_depend ON (classid, objid, refclassid) = (used.catalog, used.id, 'pg_type'::regclass),
    pg_constraint JOIN pg_type t ON t.oid = contypid, confusables_internal.types_over(contypid) holder
  WHERE holder.id = refobjid AND NOT is_direct AND NOT pg_has_role(typowner, current_user, 'USAGE')
    AND pg_get_userbyid(confusables_internal.owner_of(tbl)) IS DISTINCT FROM current_user;
  IF FOUND THEN
    RAISE insufficient_privilege USING
      MESSAGE = format(
        '%s holds a value of the type %s, whose checks would run with your rights', trap.object, trap.type),
      HINT = format('Migrate its table after SET ROLE %s, or change it by hand.', trap.owner);
  END IF;
END
$$;
COMMENT ON PROCEDURE confusables_internal.require_harmless_constants IS
  'keeps a domain''s code from the caller''s rights';

CREATE FUNCTION confusables_internal.definition_findings(target text, only_table regclass)
  RETURNS SETOF confusables_internal.finding LANGUAGE plpgsql AS $$
DECLARE
  u confusables_internal.use;
  moves confusables_internal.use[] := '{}'::confusables_internal.use[];
BEGIN
  FOR u IN SELECT * FROM confusables_internal.outdated_uses(target, only_table) LOOP
    IF u.obstacle IS NOT NULL OR u.kind IN ('generated column', 'domain') THEN
      RAISE NOTICE '% %: %', u.kind, concat(confusables_internal.use_name(u), ' of ' || u.tbl),
        confusables_internal.consequence(u);
    END IF;
    CONTINUE WHEN u.obstacle IS NOT NULL;
    IF u.tbl IS NOT NULL THEN
      CALL confusables_internal.require_owner(u.tbl);
    END IF;
    moves := moves || u;
  END LOOP;
  CALL confusables_internal.require_harmless_constants(moves);
  RETURN QUERY SELECT * FROM confusables_internal.findings(moves, target);
END
$$;
COMMENT ON FUNCTION confusables_internal.definition_findings IS
  'the same for a migration; it also says what will lock a table or be left behind';

-- sql/definitions/50_moving.sql

CREATE FUNCTION confusables_internal.use_change(online boolean, u confusables_internal.use, target text)
  RETURNS confusables_internal.change LANGUAGE sql STABLE AS $$
  SELECT confusables_internal.index_change(online, u.tbl, u.id, indisunique,
    confusables_internal.retarget(coalesce(qualified, keys), target), confusables_internal.retarget(predicate, target),
    qualified IS NULL OR predicate IS NOT NULL)
  FROM pg_index, confusables_internal.index_parts(u.id), confusables_internal.for_any_path(keys) qualified
  WHERE u.kind = 'index' AND indexrelid = u.id
  UNION ALL
  SELECT confusables_internal.check_change(online, u.tbl, nullif(contypid, 0), u.id, conname,
    confusables_internal.retarget(regexp_replace(u.definition, ' NOT VALID$', ''), target),
    CASE WHEN convalidated OR u.id IN (SELECT id FROM confusables_internal.vouched_checks())
      THEN coalesce(typowner, confusables_internal.tree_owner(u.tbl)) END)
  FROM pg_constraint c LEFT JOIN pg_type t ON t.oid = contypid WHERE u.kind IN ('check', 'domain') AND c.oid = u.id
$$;
COMMENT ON FUNCTION confusables_internal.use_change IS 'moves an index or check that a user has defined';

CREATE FUNCTION confusables_internal.definition_steps(
  online boolean, target text, grandfather boolean, only_table regclass, findings confusables_internal.finding[])
  RETURNS text[] LANGUAGE plpgsql AS $$
DECLARE
  moves confusables_internal.use[] := ARRAY(
    SELECT o FROM confusables_internal.outdated_uses(target, only_table) o WHERE obstacle IS NULL);
  steps pg_catalog.text[];
  u confusables_internal.use;
  p confusables_internal.protection;
  change confusables_internal.change;
BEGIN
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
      steps := steps || change.build || confusables_internal.together(online, u.tbl, change.swap) || change.finish;
    END IF;
  END LOOP;
  RETURN confusables_internal.leftover_steps(online, only_table, NULL, steps) || steps || ARRAY(
    SELECT DISTINCT format('ANALYZE %s', tbl) FROM unnest(moves) WHERE kind IN ('index', 'generated column'));
END
$$;
COMMENT ON FUNCTION confusables_internal.definition_steps IS 'the steps that move protections and users'' own DDL';

CREATE FUNCTION confusables_internal.definition_locks(target text, only_table regclass) RETURNS text[]
  LANGUAGE plpgsql AS $$
DECLARE
  steps pg_catalog.text[] := '{}'::text[];
  tbl pg_catalog.regclass;
BEGIN
  FOR tbl IN
    SELECT DISTINCT u.tbl FROM confusables_internal.outdated_uses(target, only_table) u
    WHERE u.tbl IS NOT NULL AND obstacle IS NULL ORDER BY 1
  LOOP
    steps := steps || confusables_internal.take_over(tbl);
  END LOOP;
  RETURN steps;
END
$$;
COMMENT ON FUNCTION confusables_internal.definition_locks IS
  'takes over the tables that will change; returns the statements that give them back';

-- sql/definitions/60_to_namespace.sql

-- Moves a column from confusables_protect to a namespace.

CREATE FUNCTION confusables_internal.move_to_namespace(
  namespace name, tbl regclass, col name, condition text, grandfather boolean, schemas name[])
  RETURNS void LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on
  SET quote_all_identifiers = off SET jit = off AS $$
DECLARE
  excused text[] := confusables_internal.grandfathered_names(grandfather);
  p confusables_internal.protection := confusables_internal.protection_of(tbl, col);
  restoring text[] := confusables_internal.take_over(tbl);
  rules jsonb;
BEGIN
  -- Another session may have changed it while this one waited for the lock.
  p := confusables_internal.protection_of(tbl, col);
  rules := confusables_internal.rules_object(p.version, p.forms, p.policy, coalesce(p.tailoring, '{}'), '0');
  IF NOT EXISTS (SELECT FROM pg_namespace WHERE nspname = namespace) THEN
    PERFORM confusables_internal.create_namespace(namespace, rules);
    -- The same rules have let every row in.
    excused := NULL;
  ELSIF (SELECT confusables_internal.inside(namespace, 'confusables_internal.needs_new_keys',
    ARRAY[rules::text]))::boolean
    OR confusables_internal.settings_of(namespace) -> 0 ->> 'policy' IS DISTINCT FROM p.policy
  THEN
    RAISE WARNING 'namespace % has other rules than the protection had', quote_ident(namespace) USING
      DETAIL = format('The protection had version => %L, forms => %L, policy => %L, tailoring => %L.',
        p.version, p.forms, p.policy, coalesce(p.tailoring, '{}'));
  END IF;
  IF excused IS NOT NULL THEN
    excused := ARRAY(SELECT name FROM confusables_internal.exempt_names(tbl, col));
  END IF;
  PERFORM confusables_internal.attach(
    confusables_internal.requested_attachment(namespace, tbl, col, condition, p.scope, schemas), excused);
  PERFORM confusables_internal.inside(namespace, 'confusables_internal.reserve_names', ARRAY[p.reserved::text]);
  PERFORM confusables_internal.unprotect(tbl, col);
  CALL confusables_internal.run_all(restoring);
END
$$;
COMMENT ON FUNCTION confusables_internal.move_to_namespace IS 'the work of confusables_move_to_namespace';

CREATE FUNCTION @extschema@.confusables_move_to_namespace(
  namespace name, tbl regclass, col name, condition text DEFAULT NULL, grandfather boolean DEFAULT false)
  RETURNS void LANGUAGE sql
BEGIN ATOMIC
  SELECT confusables_internal.move_to_namespace(namespace, tbl, col, condition, grandfather, current_schemas(false));
END;
COMMENT ON FUNCTION @extschema@.confusables_move_to_namespace(name, regclass, name, text, boolean) IS
  'attaches a protected column, with its exempt rows and reserved names, and removes the protection';

-- sql/migration/10_status.sql

CREATE FUNCTION confusables_internal.status(latest text)
  RETURNS TABLE (kind text, tbl regclass, object_name text, version text, automatic boolean, action text,
    definition text)
  LANGUAGE sql STABLE SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on
  SET quote_all_identifiers = off SET jit = off AS $$
  SELECT * FROM confusables_internal.definition_status(latest)
  UNION ALL
  SELECT * FROM confusables_internal.namespace_status(latest)
$$;
COMMENT ON FUNCTION confusables_internal.status IS 'the rows of confusables_status';

CREATE VIEW @extschema@.confusables_status AS
  SELECT kind, tbl AS table_name, object_name, version::@extschema@.uts39_version, automatic, action, definition
  FROM confusables_internal.status(@extschema@.uts39_latest()::text);
GRANT SELECT ON @extschema@.confusables_status TO PUBLIC;
COMMENT ON VIEW @extschema@.confusables_status IS 'every stored use of a Unicode version, and what moving it takes';

-- sql/migration/20_report.sql

CREATE PROCEDURE confusables_internal.require_migratable(target text, only_table regclass)
  LANGUAGE plpgsql AS $$
BEGIN
  IF target IS NULL THEN
    RAISE null_value_not_allowed USING MESSAGE = 'the target version must not be null';
  ELSIF (SELECT relkind NOT IN ('r', 'p', 'm', 'f') FROM pg_class WHERE oid = only_table) THEN
    RAISE wrong_object_type USING MESSAGE = format('%s is not a table', only_table);
  ELSIF (SELECT relispartition FROM pg_class WHERE oid = only_table) THEN
    RAISE wrong_object_type USING
      MESSAGE = format('%s is a partition', only_table), HINT = format('Migrate %s.', pg_partition_root(only_table));
  END IF;
END
$$;
COMMENT ON PROCEDURE confusables_internal.require_migratable IS 'checks the arguments of a migration';

CREATE FUNCTION confusables_internal.migration_report(target text, only_table regclass)
  RETURNS SETOF confusables_internal.finding
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on
  SET quote_all_identifiers = off SET DateStyle = ISO SET IntervalStyle = postgres SET extra_float_digits = 1
  SET jit = off AS $$
BEGIN
  CALL confusables_internal.require_migratable(target, only_table);
  RETURN QUERY SELECT * FROM confusables_internal.definition_findings(target, only_table);
  RETURN QUERY SELECT * FROM confusables_internal.namespace_findings(target, only_table);
END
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

-- sql/migration/30_migrate.sql

CREATE PROCEDURE confusables_internal.require_no_findings(
  findings confusables_internal.finding[], target text, only_table regclass)
  LANGUAGE plpgsql AS $$
DECLARE
  tally pg_catalog.record;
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
        CASE WHEN tally.can_grandfather
          THEN 'To keep the rows of protected columns and namespaces, pass grandfather => true. ' END,
        format(E'To list them all:\nSELECT * FROM %s.confusables_migration_report(%L%s);',
          confusables_internal.home(), target, ', ' || quote_literal(only_table)));
  END IF;
END
$$;
COMMENT ON PROCEDURE confusables_internal.require_no_findings IS 'refuses to migrate while something stands in the way';

CREATE FUNCTION confusables_internal.migration_steps(
  online boolean, target text, grandfather boolean, only_table regclass)
  RETURNS text[] LANGUAGE plpgsql AS $$
DECLARE
  findings confusables_internal.finding[];
  blocking confusables_internal.finding[];
BEGIN
  IF grandfather IS NULL THEN
    RAISE null_value_not_allowed USING MESSAGE = 'grandfather must not be null';
  END IF;
  findings := ARRAY(SELECT f FROM confusables_internal.migration_report(target, only_table) f);
  blocking := ARRAY(SELECT f FROM unnest(findings) f WHERE NOT (grandfather AND can_grandfather));
  CALL confusables_internal.require_no_findings(blocking, target, only_table);
  RETURN confusables_internal.definition_steps(online, target, grandfather, only_table, findings)
    || confusables_internal.namespace_steps(online, target, grandfather, only_table);
END
$$;
COMMENT ON FUNCTION confusables_internal.migration_steps IS
  'the steps of a migration, unless something stands in the way';

CREATE FUNCTION confusables_internal.migrate(target text, grandfather boolean, only_table regclass, search_path text)
  RETURNS void
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on
  SET quote_all_identifiers = off SET DateStyle = ISO SET IntervalStyle = postgres SET extra_float_digits = 1
  SET jit = off AS $$
DECLARE
  steps text[];
BEGIN
  CALL confusables_internal.require_migratable(target, only_table);
  -- The locks come first, since another session may change things while this one waits for them.
  steps := confusables_internal.definition_locks(target, only_table);
  CALL confusables_internal.lock_namespaces(target, only_table);
  steps := confusables_internal.migration_steps(false, target, grandfather, only_table) || steps;
  CALL confusables_internal.run_steps(steps, search_path);
END
$$;
COMMENT ON FUNCTION confusables_internal.migrate IS 'the work of confusables_migrate';

CREATE FUNCTION confusables_internal.migration_plan(target text, grandfather boolean, only_table regclass)
  RETURNS SETOF text
  LANGUAGE sql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on
  SET quote_all_identifiers = off SET DateStyle = ISO SET IntervalStyle = postgres SET extra_float_digits = 1
  SET jit = off AS $$
  SELECT plan FROM confusables_internal.migration_steps(true, target, grandfather, only_table) steps,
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

-- Runs once all objects are there. Our code runs with the rights of whoever writes a name, and ALTER DEFAULT PRIVILEGES
-- may have taken those from PUBLIC.
DO $$
DECLARE
  revoked CONSTANT pg_catalog.oid[] := coalesce(nullif(current_setting('confusables_script.revoked', true), ''), '{}');
  granting pg_catalog.text;
BEGIN
  FOREACH granting IN ARRAY ARRAY(
    SELECT format('GRANT EXECUTE ON ROUTINE %s TO PUBLIC', id::regprocedure)
    FROM confusables_internal.members('pg_proc'::regclass) id
    WHERE NOT has_function_privilege('public', id, 'EXECUTE') AND id <> ALL (revoked)
    UNION ALL
    SELECT format('GRANT USAGE ON TYPE %s TO PUBLIC', id::regtype)
    FROM confusables_internal.members('pg_type'::regclass) id JOIN pg_type ON oid = id
    WHERE typelem = 0 AND NOT has_type_privilege('public', id, 'USAGE') AND id <> ALL (revoked))
  LOOP
    EXECUTE granting;
  END LOOP;
END
$$;
