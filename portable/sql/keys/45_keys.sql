CREATE FUNCTION confusables_internal.require_skeleton(key text) RETURNS boolean
  LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog, confusables_internal, pg_temp AS $$
BEGIN
  IF NOT has_tag(key) THEN
    RAISE invalid_text_representation USING
      MESSAGE = format('invalid skeleton %s: it does not start with a version and a form', shown(key)),
      HINT = 'To get the key of a name, use to_skeleton(name, version).';
  END IF;
  RETURN true;
END
$$;
COMMENT ON FUNCTION confusables_internal.require_skeleton IS 'true, or an error for text that is no key';

-- An update leaves a domain's check as it is, so whatever may change is behind the call.
CREATE DOMAIN @extschema@.skeleton AS text COLLATE "C"
  CONSTRAINT has_tag CHECK (
    VALUE LIKE ANY (ARRAY['__._:caseless:%', '__._:visual:%', '__._:standard:%', '__._:loose:%', '__._:strict:%',
      '__._:internal:%', '__._:rtl:%', E'__._:first\\_strong:%'])
    OR confusables_internal.require_skeleton(VALUE));
COMMENT ON TYPE @extschema@.skeleton IS 'a key that look-alike names share, with its version and form';

CREATE FUNCTION confusables_internal.has_tag(key text) RETURNS boolean LANGUAGE sql STABLE
  RETURN key LIKE '%:%:%' AND split_part(key, ':', 1) = ANY (enum_range(NULL::@extschema@.uts39_version)::text[])
    AND split_part(key, ':', 2) = ANY (enum_range(NULL::@extschema@.skeleton_form)::text[]);
COMMENT ON FUNCTION confusables_internal.has_tag IS 'whether text starts with a version and a form';

CREATE FUNCTION confusables_internal.tagged(version text, form text, key text) RETURNS text
  LANGUAGE sql IMMUTABLE PARALLEL SAFE
  RETURN version || ':' || form || ':' || key;
COMMENT ON FUNCTION confusables_internal.tagged IS 'the text of a skeleton';

CREATE FUNCTION @extschema@.to_skeleton(
  name text,
  version @extschema@.uts39_version,
  form @extschema@.skeleton_form DEFAULT 'standard')
  RETURNS @extschema@.skeleton LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
  SET search_path = pg_catalog, confusables_internal, pg_temp AS $$
DECLARE
  version_name CONSTANT pg_catalog.text COLLATE pg_catalog."default" := version::pg_catalog.text;
  form_name CONSTANT pg_catalog.text COLLATE pg_catalog."default" := form::pg_catalog.text;
BEGIN
  RETURN confusables_internal.tagged(version_name, form_name, coalesce(
    confusables_internal.ascii_key(version_name, form_name, name),
    confusables_internal.quick_key(version_name, form_name, name COLLATE pg_catalog."default"),
    confusables_internal.key_of(version_name, form_name, name COLLATE pg_catalog."default")));
END
$$;
COMMENT ON FUNCTION @extschema@.to_skeleton(text, @extschema@.uts39_version, @extschema@.skeleton_form) IS
  'the key that a name shares with its look-alikes';

CREATE FUNCTION @extschema@.skeleton_text(key @extschema@.skeleton) RETURNS text
  LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
  RETURN regexp_replace(key COLLATE "default", '^[^:]*:[^:]*:', '');
COMMENT ON FUNCTION @extschema@.skeleton_text(@extschema@.skeleton) IS 'a key without its version and form';

CREATE FUNCTION @extschema@.skeleton_version(key @extschema@.skeleton) RETURNS @extschema@.uts39_version
  LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
  RETURN split_part(key COLLATE "default", ':', 1)::@extschema@.uts39_version;
COMMENT ON FUNCTION @extschema@.skeleton_version(@extschema@.skeleton) IS 'the Unicode version of a key';

CREATE FUNCTION @extschema@.skeleton_form_of(key @extschema@.skeleton) RETURNS @extschema@.skeleton_form
  LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
  RETURN split_part(key COLLATE "default", ':', 2)::@extschema@.skeleton_form;
COMMENT ON FUNCTION @extschema@.skeleton_form_of(@extschema@.skeleton) IS 'the form of a key';

CREATE FUNCTION @extschema@.is_confusable(
  a text,
  b text,
  version @extschema@.uts39_version DEFAULT @extschema@.uts39_latest(),
  forms @extschema@.skeleton_form[] DEFAULT '{standard}')
  RETURNS boolean
  LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog, confusables_internal, pg_temp AS $$
DECLARE
  form pg_catalog.text;
BEGIN
  a := limited(a);
  b := limited(b);
  FOREACH form IN ARRAY listed_forms(forms::text[]) LOOP
    IF key_of(version::text, form, a COLLATE "default") = key_of(version::text, form, b COLLATE "default") THEN
      RETURN true;
    END IF;
  END LOOP;
  RETURN false;
END
$$;
COMMENT ON FUNCTION @extschema@.is_confusable(text, text, @extschema@.uts39_version, @extschema@.skeleton_form[]) IS
  'whether two names have the same key in any of the forms';

CREATE FUNCTION confusables_internal.listed_forms(forms text[]) RETURNS text[] LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  result pg_catalog.text[] := '{}'::text[];
  form pg_catalog.text;
BEGIN
  FOREACH form IN ARRAY forms LOOP
    IF form IS NULL THEN
      RAISE null_value_not_allowed USING MESSAGE = 'forms must not contain null';
    END IF;
    result := array_append(array_remove(result, form), form);
  END LOOP;
  RETURN result;
END
$$;
COMMENT ON FUNCTION confusables_internal.listed_forms IS 'forms without repeats; an error if one is null';

CREATE FUNCTION @extschema@.domain_to_unicode(domain text) RETURNS text
  LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
BEGIN
  RAISE feature_not_supported USING MESSAGE = pg_catalog.format(
    'the portable edition of pg_confusables cannot decode the domain %s', confusables_internal.shown(domain));
END
$$;
COMMENT ON FUNCTION @extschema@.domain_to_unicode(text) IS 'only in the extension; namespaces need the name to exist';
