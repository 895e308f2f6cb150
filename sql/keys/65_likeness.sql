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
