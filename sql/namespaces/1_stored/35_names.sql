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
