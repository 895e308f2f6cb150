-- A session can remember nothing that is safe from other roles. So the functions here are inlined, and the planner
-- turns a constant tailoring into its rules once for each plan. A check on the domain would keep it from that.
--
-- Open sessions keep their indexes' expressions as inlined. So a later release must keep the signatures of
-- tailored_skeleton and have_same_key, and still read rules that are packed in this way.

CREATE DOMAIN @extschema@.skeleton_tailoring AS text;
COMMENT ON TYPE @extschema@.skeleton_tailoring IS 'a site''s own rules for what is alike, as a JSON object';

CREATE FUNCTION confusables_internal.rules_by_form(
  tailoring text, version @extschema@.uts39_version, forms @extschema@.skeleton_form[])
  RETURNS jsonb LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
  SET search_path = pg_catalog, confusables_internal, pg_temp SET jit = off SET plan_cache_mode = force_generic_plan
  AS $$
DECLARE
  t confusables_internal.tailoring;
  result pg_catalog.jsonb := '{}'::jsonb;
  form pg_catalog.text;
BEGIN
  IF tailoring <> '{}' THEN
    t := read_tailoring(tailoring);
  END IF;
  FOREACH form IN ARRAY listed_forms(forms::text[]) LOOP
    result := result
      || jsonb_build_object(form, CASE tailoring WHEN '{}' THEN '{}' ELSE rules_of(version::text, form, t) END);
  END LOOP;
  RETURN result;
END
$$;
COMMENT ON FUNCTION confusables_internal.rules_by_form IS 'the rules of a tailoring for each of some forms';

CREATE FUNCTION confusables_internal.rules_for(
  tailoring text, version @extschema@.uts39_version, form @extschema@.skeleton_form)
  RETURNS jsonb LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
  RETURN rules_by_form(tailoring, version, ARRAY[form]) -> form::text;
COMMENT ON FUNCTION confusables_internal.rules_for IS 'the rules of a tailoring for one form';

CREATE FUNCTION confusables_internal.short_key(version text, rules jsonb, form text, name text) RETURNS text
  LANGUAGE sql IMMUTABLE
  RETURN CASE WHEN rules = '{}' THEN coalesce(ascii_key(version, form, name), quick_key(version, form, name)) END;
COMMENT ON FUNCTION confusables_internal.short_key IS 'the key of an ordinary name under no rules; else null';

CREATE FUNCTION confusables_internal.tailored_skeleton(
  name text, version @extschema@.uts39_version, form @extschema@.skeleton_form, rules jsonb)
  RETURNS @extschema@.skeleton LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
  SET search_path = pg_catalog, confusables_internal, pg_temp AS $$
DECLARE
  version_name CONSTANT pg_catalog.text COLLATE pg_catalog."default" := version::pg_catalog.text;
  form_name CONSTANT pg_catalog.text COLLATE pg_catalog."default" := form::pg_catalog.text;
BEGIN
  RETURN confusables_internal.tagged(version_name, form_name, coalesce(
    confusables_internal.short_key(version_name, rules, form_name, name),
    confusables_internal.tailored_key(version_name, rules, form_name, name)));
END
$$;
COMMENT ON FUNCTION confusables_internal.tailored_skeleton IS 'the work of to_skeleton with a tailoring';

CREATE FUNCTION @extschema@.to_skeleton(
  name text,
  version @extschema@.uts39_version,
  form @extschema@.skeleton_form,
  tailoring @extschema@.skeleton_tailoring)
  RETURNS @extschema@.skeleton LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
  RETURN tailored_skeleton(name, version, form, rules_for(tailoring, version, form));
COMMENT ON FUNCTION @extschema@.to_skeleton(
  text, @extschema@.uts39_version, @extschema@.skeleton_form, @extschema@.skeleton_tailoring) IS
  'the key that a name shares with its look-alikes, under a site''s own rules';

CREATE FUNCTION confusables_internal.have_same_key(a text, b text, version @extschema@.uts39_version, by_form jsonb)
  RETURNS boolean
  LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog, confusables_internal, pg_temp AS $$
BEGIN
  RETURN EXISTS (
    SELECT FROM jsonb_each(by_form) each_form (form, rules)
    WHERE tailored_key(version::text, rules, form, a) = tailored_key(version::text, rules, form, b));
END
$$;
COMMENT ON FUNCTION confusables_internal.have_same_key IS 'the work of is_confusable with a tailoring';

-- With b of another type, no call is ambiguous between this and the function without a tailoring.
CREATE FUNCTION @extschema@.is_confusable(
  a text,
  b varchar,
  version @extschema@.uts39_version DEFAULT @extschema@.uts39_latest(),
  forms @extschema@.skeleton_form[] DEFAULT '{standard}',
  tailoring @extschema@.skeleton_tailoring DEFAULT '{}')
  RETURNS boolean LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
  RETURN have_same_key(a, b, version, rules_by_form(tailoring, version, forms));
COMMENT ON FUNCTION @extschema@.is_confusable(
  text, varchar, @extschema@.uts39_version, @extschema@.skeleton_form[], @extschema@.skeleton_tailoring) IS
  'whether two names have the same key in any of the forms, under a site''s own rules';
