-- Which characters an identifier may hold: uts39/src/general_security_profile.rs.

CREATE TYPE confusables_internal.flaw AS (fault text, place integer, detail text);
COMMENT ON TYPE confusables_internal.flaw IS 'a broken rule, at a character or else in the whole name';

CREATE FUNCTION confusables_internal.flaw_at(place integer, fault text, detail text DEFAULT NULL)
  RETURNS confusables_internal.flaw LANGUAGE sql IMMUTABLE
  RETURN ROW(fault, place, detail)::flaw;
COMMENT ON FUNCTION confusables_internal.flaw_at IS 'makes a flaw';

CREATE FUNCTION confusables_internal.is_joiner(code integer) RETURNS boolean LANGUAGE sql IMMUTABLE
  RETURN code IN (ascii(E'\u200C'), ascii(E'\u200D'));
COMMENT ON FUNCTION confusables_internal.is_joiner IS 'whether a character is the zero width joiner or non-joiner';

CREATE FUNCTION confusables_internal.allowed_types() RETURNS integer LANGUAGE sql IMMUTABLE
  RETURN type_set('{Inclusion,Recommended}');
COMMENT ON FUNCTION confusables_internal.allowed_types IS 'the identifier types whose status is Allowed';

CREATE FUNCTION confusables_internal.is_added(
  rules confusables_internal.policy, code integer, kind integer, preset_types integer)
  RETURNS boolean LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  beyond CONSTANT integer := types(kind) & ~preset_types;
BEGIN
  RETURN (beyond <> 0 AND beyond & ~rules.allow_types = 0) OR strpos(rules.allow, chr(code)) > 0
    OR rules.level = level_named('unrestricted');
END
$$;
COMMENT ON FUNCTION confusables_internal.is_added IS 'whether a policy adds a character to those of its preset';

CREATE FUNCTION confusables_internal.is_permitted(rules confusables_internal.policy, code integer, kind integer)
  RETURNS boolean LANGUAGE sql IMMUTABLE
  RETURN types(kind) & ~allowed_types() = 0
    -- Not Allowed, since NFKC splits them, but ordinary spelling in Armenian, Thai and Lao.
    OR ((rules).preset = 'username' AND chr(code) IN (E'\u0587', E'\u0E33', E'\u0EB3'))
    OR ((rules).joiners AND is_joiner(code)) OR is_added(rules, code, kind, allowed_types());
COMMENT ON FUNCTION confusables_internal.is_permitted IS 'whether a policy on general or username has a character';

CREATE FUNCTION confusables_internal.can_be_spelt(version text, rules confusables_internal.policy, codes integer[])
  RETURNS boolean LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  kinds CONSTANT integer[] := kinds_of(version, codes);
  last_class integer := -1;
  joined integer;
BEGIN
  FOR i IN 1..cardinality(codes) LOOP
    EXIT WHEN NOT is_permitted(rules, codes[i], kinds[i]);
    IF i = cardinality(codes) THEN
      RETURN true;
    END IF;
  END LOOP;
  FOR i IN 2..cardinality(codes) LOOP
    joined := CASE WHEN last_class < combining_class(kinds[i]) THEN composite(version, codes[1], codes[i]) END;
    IF joined IS NOT NULL AND can_be_spelt(version, rules, joined || codes[2:i - 1] || codes[i + 1:]) THEN
      RETURN true;
    END IF;
    last_class := combining_class(kinds[i]);
    EXIT WHEN last_class = 0;
  END LOOP;
  RETURN false;
END
$$;
COMMENT ON FUNCTION confusables_internal.can_be_spelt IS 'tries every partial composition of a decomposed sequence';

CREATE FUNCTION confusables_internal.restricted_places(
  version text, rules confusables_internal.policy, codes integer[], kinds integer[])
  RETURNS integer[] LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  permitted boolean[] := '{}'::boolean[];
  composed confusables_internal.traced;
  result integer[] := '{}'::integer[];
  first integer := 1;
  next_start integer;
  stretch integer[];
  suspects integer[];
BEGIN
  FOR i IN 1..cardinality(codes) LOOP
    permitted := array_append(permitted, is_permitted(rules, codes[i], kinds[i]));
  END LOOP;
  IF true = ALL (permitted) THEN
    RETURN result;
  END IF;
  -- No equivalent spelling moves anything across the start of a starter of the composed text.
  composed := traced_nfc(version, codes);
  FOR n IN 1..cardinality(composed.codes) + 1 LOOP
    CONTINUE WHEN combining_class(kind_of(version, composed.codes[n])) <> 0;
    next_start := coalesce(composed.origins[n], cardinality(codes) + 1);
    stretch := '{}';
    suspects := '{}';
    FOR i IN first..next_start - 1 LOOP
      stretch := array_append(stretch, codes[i]);
      CONTINUE WHEN permitted[i];
      suspects := array_append(suspects, i);
    END LOOP;
    IF suspects <> '{}' AND NOT can_be_spelt(version, rules, (traced_nfd(version, stretch)).codes) THEN
      FOR i IN 1..cardinality(suspects) LOOP
        result := array_append(result, suspects[i]);
      END LOOP;
    END IF;
    first := next_start;
  END LOOP;
  RETURN result;
END
$$;
COMMENT ON FUNCTION confusables_internal.restricted_places IS
  'the characters that are not permitted, unless a canonically equivalent spelling is';

CREATE FUNCTION confusables_internal.character_flaws(
  version text, rules confusables_internal.policy, codes integer[], kinds integer[])
  RETURNS confusables_internal.flaw[] LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  flaws confusables_internal.flaw[] := '{}'::flaw[];
  i integer;
BEGIN
  FOREACH i IN ARRAY restricted_places(version, rules, codes, kinds) LOOP
    flaws := array_append(flaws, flaw_at(i, CASE WHEN is_invisible(kinds[i]) THEN 'invisible' ELSE 'restricted' END));
  END LOOP;
  IF rules.joiners THEN
    FOREACH i IN ARRAY stray_joiners(version, codes, kinds) LOOP
      CONTINUE WHEN is_added(rules, codes[i], kinds[i], allowed_types());
      flaws := array_append(flaws, flaw_at(i, 'stray_joiner'));
    END LOOP;
  END IF;
  RETURN flaws;
END
$$;
COMMENT ON FUNCTION confusables_internal.character_flaws IS 'the characters that are outside the profile';

CREATE FUNCTION confusables_internal.denied_flaws(version text, deny text, codes integer[])
  RETURNS confusables_internal.flaw[] LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  composed CONSTANT confusables_internal.traced := traced_nfc(version, codes);
  flaws confusables_internal.flaw[] := '{}'::flaw[];
BEGIN
  FOR n IN 1..cardinality(composed.codes) LOOP
    CONTINUE WHEN strpos(deny, chr(composed.codes[n])) = 0;
    flaws := array_append(flaws, flaw_at(composed.origins[n], 'denied', chr(composed.codes[n])));
  END LOOP;
  FOR i IN 1..cardinality(codes) LOOP
    CONTINUE WHEN strpos(deny, chr(codes[i])) = 0 OR (traced_nfc(version, ARRAY[codes[i]])).codes = ARRAY[codes[i]];
    flaws := array_append(flaws, flaw_at(i, 'denied', chr(codes[i])));
  END LOOP;
  RETURN flaws;
END
$$;
COMMENT ON FUNCTION confusables_internal.denied_flaws IS
  'denied characters are looked for in NFC, so that every spelling gets one verdict; the detail is the character';
