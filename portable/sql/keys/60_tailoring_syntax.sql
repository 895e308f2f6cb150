-- Reads tailorings: uts39/src/skeleton/tailoring/syntax.rs. The oldest version's data judges them.

CREATE TYPE confusables_internal.tailoring AS (
  distinct_characters text[], firsts text[], strings text[], ignored text[]);
COMMENT ON TYPE confusables_internal.tailoring IS
  'a tailoring in its canonical order; strings has those of same, and firsts the first of each one''s group';

CREATE FUNCTION confusables_internal.bad_tailoring(reason text, code text DEFAULT 'invalid_text_representation')
  RETURNS void LANGUAGE plpgsql STABLE AS $$
BEGIN
  RAISE USING ERRCODE = code, MESSAGE = 'invalid skeleton tailoring: ' || reason;
END
$$;
COMMENT ON FUNCTION confusables_internal.bad_tailoring IS 'raises an error';

CREATE FUNCTION confusables_internal.require_within(count bigint, most integer, what text, unit text) RETURNS void
  LANGUAGE plpgsql STABLE AS $$
BEGIN
  IF count > most THEN
    PERFORM bad_tailoring(
      format('%s may have at most %s %s, not %s', what, most, unit, count), 'program_limit_exceeded');
  END IF;
END
$$;
COMMENT ON FUNCTION confusables_internal.require_within IS 'refuses a tailoring that is over a limit';

CREATE FUNCTION confusables_internal.lowered(version text, input text) RETURNS text LANGUAGE sql IMMUTABLE
  RETURN mapped(input, simple_foldings(version));
COMMENT ON FUNCTION confusables_internal.lowered IS 'simple case folding, which gives one character for one';

CREATE FUNCTION confusables_internal.in_any_case(input text) RETURNS text LANGUAGE sql IMMUTABLE
  RETURN lowered(oldest_version(), nfd(oldest_version(), input));
COMMENT ON FUNCTION confusables_internal.in_any_case IS 'the spelling in which rules are held against each other';

CREATE FUNCTION confusables_internal.rule_string(written text, key text) RETURNS text LANGUAGE plpgsql STABLE AS $$
DECLARE
  composed CONSTANT pg_catalog.text := nfc(oldest_version(), limited(written));
BEGIN
  IF written = '' THEN
    PERFORM bad_tailoring(key || ' has an empty string');
  ELSIF length(composed) > 32 THEN
    PERFORM require_within(length(composed), 32, shown(written) || ' in ' || key, 'characters');
  END IF;
  RETURN composed;
END
$$;
COMMENT ON FUNCTION confusables_internal.rule_string IS 'a string of a tailoring, checked and in NFC';

CREATE FUNCTION confusables_internal.distinct_character(written text) RETURNS text LANGUAGE plpgsql STABLE AS $$
DECLARE
  result CONSTANT pg_catalog.text := rule_string(in_any_case(limited(written)), 'distinct');
  kind integer;
BEGIN
  FOREACH kind IN ARRAY kinds_of(oldest_version(), codes_of(substr(result, 2))) LOOP
    CONTINUE WHEN is_mark(kind);
    PERFORM bad_tailoring(shown(written) || ' in distinct is not one character');
  END LOOP;
  RETURN result;
END
$$;
COMMENT ON FUNCTION confusables_internal.distinct_character IS 'one character, with any marks on it, in lower case';

CREATE FUNCTION confusables_internal.tailoring_object(written text) RETURNS jsonb LANGUAGE plpgsql STABLE AS $$
DECLARE
  object pg_catalog.jsonb;
  complaint pg_catalog.text;
BEGIN
  PERFORM require_within(octet_length(written), 1048576, 'a tailoring', 'bytes');
  IF ltrim(written, E' \t\n\f\r') NOT LIKE '{%' THEN
    PERFORM bad_tailoring(shown(written) || ' is not a JSON object');
  END IF;
  object := written::jsonb;
  SELECT shown(key) || CASE WHEN count(*) > 1 THEN ' is given twice' ELSE ' is none of distinct, same and ignore' END
  INTO complaint FROM json_object_keys(written::json) key
  GROUP BY key HAVING count(*) > 1 OR key NOT IN ('distinct', 'same', 'ignore');
  object := '{"distinct": [], "same": [], "ignore": ""}' || object;
  complaint := coalesce(complaint, CASE
    WHEN jsonb_typeof(object -> 'ignore') <> 'string' THEN 'ignore must be a string'
    WHEN (object @? 'strict $.distinct[*] ? (@.type() != "string")') IS NOT FALSE
      THEN 'distinct must be a list of strings'
    WHEN (object @? 'strict $.same[*] ? (@.type() != "array")') IS NOT FALSE
      OR object @? 'strict $.same[*][*] ? (@.type() != "string")' THEN 'same must be a list of lists of strings'
    WHEN object @? 'strict $.same[*] ? (@.size() == 0)' THEN 'same has an empty group'
    ELSE 'the group of ' || shown(jsonb_path_query_first(object, 'strict $.same[*] ? (@.size() == 1)') ->> 0)
      || ' in same has no second string' END);
  IF complaint IS NOT NULL THEN
    PERFORM bad_tailoring(complaint);
  END IF;
  PERFORM require_within(jsonb_array_length(object -> 'distinct'), 1000, 'distinct', 'characters');
  PERFORM require_within(jsonb_array_length(jsonb_path_query_array(object, '$.same[*][*]')), 20000, 'same', 'strings');
  PERFORM require_within(length(object ->> 'ignore'), 1000, 'ignore', 'characters');
  RETURN object;
END
$$;
COMMENT ON FUNCTION confusables_internal.tailoring_object IS 'a tailoring of the right shape, with all three keys';

CREATE FUNCTION confusables_internal.require_agreement(t confusables_internal.tailoring) RETURNS void
  LANGUAGE plpgsql STABLE AS $$
DECLARE
  ignored CONSTANT pg_catalog.jsonb :=
    as_section('', ARRAY(SELECT in_any_case(c) FROM unnest(t.ignored) c), t.ignored);
  complaint pg_catalog.text;
BEGIN
  WITH strings AS MATERIALIZED (
    SELECT 'distinct' AS key, string, NULL AS first, in_any_case(string) COLLATE "C" AS spelling
    FROM unnest(t.distinct_characters) string
    UNION ALL
    SELECT 'same', string, first, in_any_case(string) FROM unnest(t.strings, t.firsts) same (string, first))
  SELECT format('%s in %s contradicts %s in ignore', shown(string), key, shown(ignored ->> ('=' || source)))
  FROM strings, string_to_array(spelling, NULL) chars, generate_subscripts(chars, 1) place,
    longest_source(chars, place, ignored, '') source
  WHERE ignored <> '{}' AND source IS NOT NULL
  UNION ALL
  SELECT shown(min(string) FILTER (WHERE key = 'same')) || ' is in both distinct and same'
  FROM strings GROUP BY spelling HAVING min(key) <> max(key)
  UNION ALL
  SELECT format('%s is in two groups of same, those of %s and %s',
    shown(max(string)), shown(min(first COLLATE "C")), shown(max(first COLLATE "C")))
  FROM (SELECT *, count(*) OVER (PARTITION BY spelling) AS uses FROM strings WHERE key = 'same') counted
  WHERE uses > 1 GROUP BY spelling HAVING count(DISTINCT string) < count(*) OR count(DISTINCT in_any_case(first)) > 1
  LIMIT 1 INTO complaint;
  IF FOUND THEN
    PERFORM bad_tailoring(complaint);
  END IF;
END
$$;
COMMENT ON FUNCTION confusables_internal.require_agreement IS 'refuses rules that contradict each other, in any case';

CREATE FUNCTION confusables_internal.read_tailoring(written text) RETURNS confusables_internal.tailoring
  LANGUAGE plpgsql STABLE AS $$
DECLARE
  object CONSTANT pg_catalog.jsonb := tailoring_object(written);
  t confusables_internal.tailoring;
BEGIN
  t.distinct_characters := ARRAY(
    SELECT DISTINCT distinct_character(c) COLLATE "C"
    FROM jsonb_array_elements_text(object -> 'distinct') c ORDER BY 1);
  t.ignored := ARRAY(
    SELECT DISTINCT CASE length(composed) WHEN 1 THEN composed ELSE c END COLLATE "C"
    FROM string_to_table(object ->> 'ignore', NULL) c, rule_string(c, 'ignore') composed ORDER BY 1);
  WITH pairs AS MATERIALIZED (
    SELECT first COLLATE "C", rule_string(other, 'same') COLLATE "C" AS string
    FROM jsonb_array_elements(object -> 'same') listed, rule_string(listed ->> 0, 'same') first,
      jsonb_array_elements_text(listed - 0) other)
  SELECT coalesce(array_agg(first ORDER BY first, string <> first, string), '{}'),
    coalesce(array_agg(string ORDER BY first, string <> first, string), '{}')
  INTO t.firsts, t.strings
  FROM (
    SELECT first, string FROM pairs WHERE string <> first
    UNION
    SELECT first, first FROM pairs WHERE string <> first) grouped;
  PERFORM require_agreement(t);
  RETURN t;
END
$$;
COMMENT ON FUNCTION confusables_internal.read_tailoring IS 'everything in NFC and code point order, or an error';
