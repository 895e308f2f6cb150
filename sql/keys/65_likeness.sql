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
