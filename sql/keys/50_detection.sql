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
