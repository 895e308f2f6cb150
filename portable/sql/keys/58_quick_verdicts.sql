-- A short way to the verdict of `username` on ordinary names, under any search path: uts39/src/policy/quick.rs.

CREATE FUNCTION confusables_internal.needs_its_joiners(version text, name text) RETURNS boolean
  LANGUAGE plpgsql IMMUTABLE SET search_path = pg_catalog, confusables_internal, pg_temp AS $$
DECLARE
  codes CONSTANT integer[] := codes_of(name);
BEGIN
  RETURN stray_joiners(version, codes, kinds_of(version, codes)) = '{}';
END
$$;
COMMENT ON FUNCTION confusables_internal.needs_its_joiners IS 'whether no joiner is astray';

CREATE FUNCTION confusables_internal.verdict_of(version text, name text, summary bigint) RETURNS boolean
  LANGUAGE sql IMMUTABLE
  RETURN CASE WHEN is_refused_summary(summary) THEN false
    WHEN NOT is_clean_summary(summary) THEN NULL
    WHEN has_marks(summary) AND (name ~ doubtful_marks(version) OR name ~ repeated_mark(version)) THEN NULL
    WHEN has_joiners(summary) THEN needs_its_joiners(version, name)
    ELSE true END;
COMMENT ON FUNCTION confusables_internal.verdict_of IS 'what the bits common to a name''s characters say, or null';

CREATE FUNCTION confusables_internal.quick_verdict(version text, name text) RETURNS boolean
  LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  common bigint := '-1'::bigint;
  c pg_catalog.text;
BEGIN
  FOREACH c IN ARRAY pg_catalog.string_to_array(name, NULL) LOOP
    common := common OPERATOR(pg_catalog.&)
      confusables_internal.summary(confusables_internal.kind_of(version, pg_catalog.ascii(c)));
  END LOOP;
  RETURN confusables_internal.verdict_of(version, name, common);
END
$$;
COMMENT ON FUNCTION confusables_internal.quick_verdict IS 'the verdict of username on most short names; else null';

CREATE FUNCTION confusables_internal.is_valid(version text, policy text, name text) RETURNS boolean
  LANGUAGE sql IMMUTABLE PARALLEL SAFE
  RETURN coalesce(
    CASE WHEN policy = 'username' AND octet_length(name) BETWEEN 1 AND 256
      THEN is_ascii_username(version, name) OR quick_verdict(version, name) END,
    accepts(version, policy, name));
COMMENT ON FUNCTION confusables_internal.is_valid IS 'accepts, by the short way where there is one';
