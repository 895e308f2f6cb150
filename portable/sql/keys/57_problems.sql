-- Tells the person who typed a name what is wrong with it: uts39/src/policy/problem.rs.

CREATE FUNCTION confusables_internal.script_of(version text, kind integer) RETURNS text
  LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  listed pg_catalog.varbit := scripts(kind);
  names pg_catalog.text[] := '{}'::text[];
  n integer;
BEGIN
  IF NOT is_common_or_inherited(script(kind)) OR listed = all_scripts() THEN
    RETURN (script_names())[script(kind) + 1];
  ELSIF intersects(listed, recommended_scripts(version)) THEN
    listed := listed & recommended_scripts(version);
  END IF;
  listed := listed & ~script_set('{Hanb,Jpan,Kore}');
  LOOP
    n := position(B'1' IN listed);
    EXIT WHEN n = 0;
    names := array_append(names, (script_names())[n]);
    listed := set_bit(listed, n - 1, 0);
  END LOOP;
  RETURN array_to_string(names, ' or ');
END
$$;
COMMENT ON FUNCTION confusables_internal.script_of IS 'the script of a character, in words';

CREATE FUNCTION confusables_internal.predicate(version text, flaw confusables_internal.flaw, code integer) RETURNS text
  LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  kind CONSTANT integer := kind_of(version, code);
  it CONSTANT pg_catalog.text := concat_ws(' ',
    'U+' || hexadecimal(code), CASE WHEN is_assigned(kind) THEN character_name(code) END, 'at position', flaw.place);
BEGIN
  RETURN CASE flaw.fault
    WHEN 'restricted' THEN 'has a character that is not allowed: ' || it || why_restricted(kind)
    WHEN 'invisible' THEN 'has an invisible character: ' || it
    WHEN 'stray_joiner' THEN 'has an invisible character: ' || it || ' is not allowed in that place'
    WHEN 'denied' THEN 'has a character that is not allowed here: ' || it
    WHEN 'script_not_allowed'
      THEN 'uses a script that is not allowed here: ' || it || ' is ' || script_of(version, kind)
    WHEN 'not_ascii' THEN 'must be ASCII, but has ' || it
    WHEN 'mixed_script' THEN 'mixes scripts: ' || it || ' is ' || script_of(version, kind) || ', ' || flaw.detail
    WHEN 'mixed_numbers' THEN 'mixes number systems: ' || it || ' is not of the same kind as the first digit'
    WHEN 'repeated_mark' THEN 'has the same mark twice: ' || it
    WHEN 'too_many_marks' THEN 'has more than 4 marks in a row: ' || it
    WHEN 'hidden_mark' THEN 'has a mark that its letter hides: ' || it
    WHEN 'leading_mark' THEN 'starts with a mark: ' || it
    WHEN 'empty' THEN 'is empty'
    WHEN 'nothing_visible' THEN 'has nothing visible'
    WHEN 'no_letter_or_digit' THEN 'has no letter or digit'
    WHEN 'too_short' THEN 'is too short: it needs at least ' || flaw.detail || ' characters'
    WHEN 'too_long' THEN 'is too long: it may have at most ' || flaw.detail || ' characters' END;
END
$$;
COMMENT ON FUNCTION confusables_internal.predicate IS 'what a message says after the name';

CREATE FUNCTION confusables_internal.problems_of(version text, policy text, name text, most integer)
  RETURNS TABLE (code text, place integer, code_point text, message text)
  LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE ROWS 1 SET search_path = pg_catalog, confusables_internal, pg_temp
  SET plan_cache_mode = force_generic_plan AS $$
DECLARE
  flaws confusables_internal.flaw[] := (flaws_of(version, policy, name))[:1000];
  flaw confusables_internal.flaw;
  codes integer[];
  subject pg_catalog.text;
  culprit integer;
BEGIN
  IF cardinality(flaws) = 0 THEN
    RETURN;
  ELSIF cardinality(flaws) > 1 THEN
    flaws := ARRAY(
      SELECT flaw_at(f.place, fault, detail) FROM unnest(flaws) WITH ORDINALITY f ORDER BY f.place, ordinality);
  END IF;
  codes := codes_of(name);
  subject := quoted(version, name);
  FOREACH flaw IN ARRAY flaws[:most] LOOP
    culprit := CASE flaw.fault WHEN 'denied' THEN ascii(flaw.detail) ELSE codes[flaw.place] END;
    code := CASE flaw.fault WHEN 'restricted' THEN 'restricted_character' WHEN 'denied' THEN 'denied_character'
      WHEN 'stray_joiner' THEN 'invisible' WHEN 'nothing_visible' THEN 'empty' ELSE flaw.fault END;
    place := flaw.place;
    code_point := 'U+' || hexadecimal(culprit);
    message := subject || ' ' || predicate(version, flaw, culprit);
    RETURN NEXT;
  END LOOP;
END
$$;
COMMENT ON FUNCTION confusables_internal.problems_of IS 'the first problems of a name, in the order of its characters';

CREATE FUNCTION confusables_internal.raise_first_problem(version text, policy text, name text) RETURNS boolean
  LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE SET search_path = pg_catalog, confusables_internal, pg_temp AS $$
DECLARE
  problem pg_catalog.record;
BEGIN
  SELECT * INTO problem FROM problems_of(version, policy, name, 1);
  RAISE check_violation USING MESSAGE = problem.message, DETAIL = format('The rule is %s.', problem.code);
END
$$;
COMMENT ON FUNCTION confusables_internal.raise_first_problem IS 'raises the first problem of a name that has one';
