-- The whole check of one name: uts39/src/policy/check.rs.

CREATE FUNCTION confusables_internal.has_letter_or_digit(kinds integer[]) RETURNS boolean
  LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  kind integer;
BEGIN
  FOREACH kind IN ARRAY kinds LOOP
    CONTINUE WHEN NOT (is_letter(kind) OR is_digit(kind));
    RETURN true;
  END LOOP;
  RETURN false;
END
$$;
COMMENT ON FUNCTION confusables_internal.has_letter_or_digit IS 'whether any character is one';

CREATE FUNCTION confusables_internal.flaws_of(version text, policy text, name text) RETURNS confusables_internal.flaw[]
  LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  rules CONSTANT confusables_internal.policy := read_policy(policy);
  codes CONSTANT integer[] := codes_of(limited(name));
  kinds CONSTANT integer[] := kinds_of(version, codes);
  size CONSTANT integer := cardinality(codes);
  flaws confusables_internal.flaw[] := '{}'::flaw[];
BEGIN
  IF size < rules.min_length THEN
    flaws := flaws || flaw_at(NULL, CASE size WHEN 0 THEN 'empty' ELSE 'too_short' END, rules.min_length::text);
  ELSIF size > rules.max_length THEN
    flaws := flaws || flaw_at(NULL, 'too_long', rules.max_length::text);
  END IF;
  IF size = 0 THEN
    RETURN flaws;
  ELSIF rules.deny <> '' THEN
    flaws := flaws || denied_flaws(version, rules.deny, codes);
  END IF;
  IF rules.preset = 'display_name' THEN
    RETURN flaws || display_name_flaws(version, rules, codes, kinds);
  END IF;
  flaws := flaws || character_flaws(version, rules, codes, kinds)
    || script_flaws(version, rules, codes, kinds, 1, size);
  IF rules.preset = 'username' THEN
    flaws := flaws || number_flaws(version, codes, kinds) || mark_flaws(version, codes)
      || CASE WHEN is_mark(kinds[1]) THEN ARRAY[flaw_at(1, 'leading_mark')] END
      || CASE WHEN NOT has_letter_or_digit(kinds) THEN ARRAY[flaw_at(NULL, 'no_letter_or_digit')] END;
  END IF;
  RETURN flaws;
END
$$;
COMMENT ON FUNCTION confusables_internal.flaws_of IS 'everything that is wrong with a name, rule by rule';

CREATE FUNCTION confusables_internal.accepts(version text, policy text, name text) RETURNS boolean
  LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE SET search_path = pg_catalog, confusables_internal, pg_temp AS $$
BEGIN
  RETURN cardinality(flaws_of(version, policy, name)) = 0;
END
$$;
COMMENT ON FUNCTION confusables_internal.accepts IS 'whether a name has no flaws';
