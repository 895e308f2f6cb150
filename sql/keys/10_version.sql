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
