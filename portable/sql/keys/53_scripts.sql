-- Holds a name to a level and a list of scripts: uts39/src/restriction_level.rs and policy/scripts.rs.

CREATE FUNCTION confusables_internal.is_common_or_inherited(script integer) RETURNS boolean LANGUAGE sql IMMUTABLE
  RETURN script IN ((script_numbers() ->> 'common')::integer, (script_numbers() ->> 'inherited')::integer);
COMMENT ON FUNCTION confusables_internal.is_common_or_inherited IS 'whether a script is none in particular';

CREATE FUNCTION confusables_internal.intersects(a varbit, b varbit) RETURNS boolean LANGUAGE sql IMMUTABLE
  RETURN a & b <> (a # a);
COMMENT ON FUNCTION confusables_internal.intersects IS 'whether two sets have a script in common';

CREATE FUNCTION confusables_internal.beside_latin(scripts varbit) RETURNS varbit LANGUAGE sql IMMUTABLE
  RETURN CASE get_bit(scripts, (script_numbers() ->> 'latin')::integer) WHEN 1 THEN all_scripts() ELSE scripts END;
COMMENT ON FUNCTION confusables_internal.beside_latin IS 'a character''s scripts; all, if Latin has it';

CREATE FUNCTION confusables_internal.level_of_mix(version text, resolved varbit, beside varbit) RETURNS integer
  LANGUAGE sql IMMUTABLE
  RETURN CASE WHEN intersects(all_scripts(), resolved) THEN level_named('single_script')
    WHEN intersects(script_set('{Hanb,Jpan,Kore}'), beside) THEN level_named('highly_restrictive')
    WHEN intersects(beside, recommended_scripts(version) & ~script_set('{Cyrillic,Greek}'))
      THEN level_named('moderately_restrictive')
    ELSE level_named('minimally_restrictive') END;
COMMENT ON FUNCTION confusables_internal.level_of_mix IS
  'the level of text beyond ASCII, from its resolved set and that of the characters which Latin does not have';

CREATE FUNCTION confusables_internal.level_of(version text, kinds integer[], first integer, last integer)
  RETURNS integer LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  resolved pg_catalog.varbit := all_scripts();
  beside pg_catalog.varbit := all_scripts();
  own pg_catalog.varbit;
BEGIN
  FOR i IN first..last LOOP
    own := scripts(kinds[i]);
    resolved := resolved & own;
    beside := beside & beside_latin(own);
  END LOOP;
  RETURN level_of_mix(version, resolved, beside);
END
$$;
COMMENT ON FUNCTION confusables_internal.level_of IS 'how freely some characters mix scripts; ASCII is single_script';

CREATE FUNCTION confusables_internal.most_typical(
  kinds integer[], first integer, last integer, OUT seed integer, OUT main integer)
  LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  weights integer[] := array_fill(0, ARRAY[length(all_scripts())], '{0}');
  heaviest integer := -1;
  own integer;
BEGIN
  FOR i IN first..last LOOP
    own := script(kinds[i]);
    CONTINUE WHEN is_common_or_inherited(own) OR scripts(kinds[i]) = all_scripts();
    weights[own] := weights[own] + 1;
  END LOOP;
  -- Characters that scripts share have no weight, and stand for the first of their scripts.
  FOR i IN first..last LOOP
    own := script(kinds[i]);
    CONTINUE WHEN weights[own] <= heaviest OR scripts(kinds[i]) = all_scripts();
    heaviest := weights[own];
    seed := kinds[i];
    main := CASE WHEN is_common_or_inherited(own) THEN position(B'1' IN scripts(seed)) - 1 ELSE own END;
  END LOOP;
END
$$;
COMMENT ON FUNCTION confusables_internal.most_typical IS 'the commonest script, and the kind of its first character';

CREATE FUNCTION confusables_internal.blame_minority(
  version text, level integer, kinds integer[], first integer, last integer)
  RETURNS confusables_internal.flaw[] LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  typical CONSTANT pg_catalog.record := most_typical(kinds, first, last);
  resolved pg_catalog.varbit := scripts(typical.seed);
  beside pg_catalog.varbit := beside_latin(resolved);
  own pg_catalog.varbit;
  others integer := 0;
  flaws confusables_internal.flaw[] := '{}'::flaw[];
BEGIN
  FOR i IN first..last LOOP
    others := others + 1 - get_bit(scripts(kinds[i]), typical.main);
  END LOOP;
  FOR i IN first..last LOOP
    own := scripts(kinds[i]);
    IF level_of_mix(version, resolved & own, beside & beside_latin(own)) <= level THEN
      resolved := resolved & own;
      beside := beside & beside_latin(own);
    ELSE
      flaws := array_append(flaws, flaw_at(i, 'mixed_script',
        CASE others WHEN 1 THEN 'the rest is ' ELSE 'much of the rest is ' END || (script_names())[typical.main + 1]));
    END IF;
  END LOOP;
  RETURN flaws;
END
$$;
COMMENT ON FUNCTION confusables_internal.blame_minority IS
  'starts from the script of most letters, and reports each character that would break the level';

CREATE FUNCTION confusables_internal.script_flaws(
  version text, rules confusables_internal.policy, codes integer[], kinds integer[], first integer, last integer)
  RETURNS confusables_internal.flaw[] LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  flaws confusables_internal.flaw[] := '{}'::flaw[];
BEGIN
  IF rules.scripts IS NOT NULL THEN
    FOR i IN first..last LOOP
      CONTINUE WHEN scripts(kinds[i]) = all_scripts() OR intersects(rules.scripts, scripts(kinds[i]))
        OR strpos(rules.allow, chr(codes[i])) > 0;
      flaws := array_append(flaws, flaw_at(i, 'script_not_allowed'));
    END LOOP;
  END IF;
  IF rules.level = level_named('ascii_only') THEN
    FOR i IN first..last LOOP
      CONTINUE WHEN codes[i] < 128;
      flaws := array_append(flaws, flaw_at(i, 'not_ascii'));
    END LOOP;
  ELSIF rules.level < level_named('minimally_restrictive') AND level_of(version, kinds, first, last) > rules.level THEN
    flaws := flaws || blame_minority(version, rules.level, kinds, first, last);
  END IF;
  RETURN flaws;
END
$$;
COMMENT ON FUNCTION confusables_internal.script_flaws IS 'the characters of a name or word whose script is at fault';
