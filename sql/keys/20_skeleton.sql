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
