-- The keys of a name, and the rules that need no other name. The first three are bound when they are created, so they
-- survive a renaming of the extension's schema.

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

CREATE FUNCTION confusables_internal.breaches(
  name text, version @extschema@.uts39_version, policy @extschema@.identifier_policy)
  RETURNS TABLE (code text, message text) LANGUAGE sql STABLE STRICT PARALLEL SAFE ROWS 1
BEGIN ATOMIC
  SELECT p.code, p.message FROM @extschema@.identifier_problems(name, version, policy) p;
END;
COMMENT ON FUNCTION confusables_internal.breaches IS 'why a policy refuses a name';

CREATE FUNCTION confusables_internal.keys_of(s anyelement, given text) RETURNS text[]
  LANGUAGE plpgsql STABLE AS $$
DECLARE
  result pg_catalog.text[];
BEGIN
  FOR n IN 1..cardinality(s.forms) LOOP
    result[n] := confusables_internal.name_key(given, s.version, s.forms[n], s.tailoring, s.decodes_domains);
  END LOOP;
  RETURN result;
END
$$;
COMMENT ON FUNCTION confusables_internal.keys_of IS 'the keys that a name takes';

CREATE FUNCTION confusables_internal.reserved_keys_of(s anyelement, given text) RETURNS text[]
  LANGUAGE plpgsql STABLE AS $$
BEGIN
  RETURN ARRAY[
    confusables_internal.name_key(given, s.version, 'caseless', s.tailoring, s.decodes_domains),
    confusables_internal.name_key(given, s.version, 'loose', s.tailoring, s.decodes_domains)];
END
$$;
COMMENT ON FUNCTION confusables_internal.reserved_keys_of IS 'the keys by which a name is compared with reserved ones';

CREATE FUNCTION confusables_internal.refusals(s anyelement, given text) RETURNS TABLE (code text, message text)
  LANGUAGE plpgsql STABLE ROWS 1 AS $$
DECLARE
  shapes pg_catalog.text[] := confusables_internal.reserved_keys_of(s, given);
BEGIN
  RETURN QUERY SELECT * FROM confusables_internal.breaches(given, s.version, s.policy);
  IF EXISTS (SELECT FROM reserved_keys WHERE key IN (shapes[1], shapes[2]) AND generation = s.generation) THEN
    RETURN QUERY SELECT 'reserved', confusables_internal.shown(given) || ' is too much like a reserved name';
  END IF;
END
$$;
COMMENT ON FUNCTION confusables_internal.refusals IS 'why the policy or the reserved names refuse a name';

CREATE FUNCTION confusables_internal.is_ordinary(s anyelement, given text) RETURNS boolean
  LANGUAGE plpgsql STABLE AS $$
DECLARE
  shapes pg_catalog.text[] := confusables_internal.reserved_keys_of(s, given);
BEGIN
  RETURN confusables_internal.obeys(given, s.version, s.policy)
    AND NOT EXISTS (SELECT FROM reserved_keys WHERE key IN (shapes[1], shapes[2]) AND generation = s.generation)
    AND NOT EXISTS (SELECT FROM permitted WHERE name = given);
END
$$;
COMMENT ON FUNCTION confusables_internal.is_ordinary IS 'whether a name has neither a refusal nor a permit';

CREATE FUNCTION confusables_internal.clash_message(given text, code text) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT confusables_internal.shown(given) || ' is too much like a name that '
    || CASE code WHEN 'taken' THEN 'is taken' ELSE 'was given up recently' END
$$;
COMMENT ON FUNCTION confusables_internal.clash_message IS 'the message for a name that is taken or held';

CREATE FUNCTION confusables_internal.refuse(namespace name, code text, message text) RETURNS void
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  RAISE USING
    ERRCODE = CASE WHEN code IN ('taken', 'held') THEN 'unique_violation' ELSE 'check_violation' END,
    MESSAGE = message, DETAIL = format('The rule is %s.', code), SCHEMA = namespace,
    CONSTRAINT = namespace || '_' || CASE WHEN code IN ('taken', 'held', 'reserved') THEN code ELSE 'policy' END;
END
$$;
COMMENT ON FUNCTION confusables_internal.refuse IS 'raises the error that a writer gets for a name';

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
