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
