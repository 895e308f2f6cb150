-- Replaces strings, from the left and the longest first: uts39/src/skeleton/tailoring/replacements.rs.
--
-- Lists of rules are sections of one flat object, since taking an object out of another would copy it. The key
-- `section=source` has a target, and `section#c` the length of the longest source that starts with the character.

CREATE FUNCTION confusables_internal.as_section(section text, sources text[], targets text[]) RETURNS jsonb
  LANGUAGE plpgsql IMMUTABLE AS $$
BEGIN
  RETURN (
    WITH rules AS (
      SELECT DISTINCT ON (source COLLATE "C") source, target
      FROM unnest(sources, targets) WITH ORDINALITY given (source, target, n)
      WHERE source <> '' ORDER BY source COLLATE "C", n)
    SELECT coalesce(jsonb_object_agg(key, value), '{}')
    FROM (
      SELECT section || '=' || source, coalesce(target, '') FROM rules
      UNION ALL
      SELECT section || '#' || left(source, 1), max(length(source))::text FROM rules GROUP BY 1
      UNION ALL
      SELECT section, '' WHERE EXISTS (SELECT FROM rules)) entries (key, value));
END
$$;
COMMENT ON FUNCTION confusables_internal.as_section IS
  'packs rules; of two for one source the earlier holds, and the section''s name is a key if there are any';

CREATE FUNCTION confusables_internal.longest_source(chars text[], place integer, rules jsonb, section text)
  RETURNS text LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  reach CONSTANT integer := coalesce((rules ->> (section || '#' || chars[place]))::integer, 0);
  stretch pg_catalog.text := '';
  longest pg_catalog.text;
BEGIN
  FOR further IN place..least(place + reach - 1, cardinality(chars)) LOOP
    stretch := stretch || chars[further];
    longest := CASE WHEN rules ? (section || '=' || stretch) THEN stretch ELSE longest END;
  END LOOP;
  RETURN longest;
END
$$;
COMMENT ON FUNCTION confusables_internal.longest_source IS 'the longest source that starts at a place, or null';

CREATE FUNCTION confusables_internal.replace_longest(input text, rules jsonb, section text) RETURNS text
  LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  chars CONSTANT pg_catalog.text[] := string_to_array(input, NULL);
  parts pg_catalog.text[] := chars;
  resumption integer := 1;
  growth integer := 0;
  source pg_catalog.text;
BEGIN
  FOR place IN 1..cardinality(chars) LOOP
    CONTINUE WHEN place < resumption OR NOT rules ? (section || '#' || chars[place]);
    source := longest_source(chars, place, rules, section);
    CONTINUE WHEN source IS NULL;
    parts[place] := rules ->> (section || '=' || source);
    resumption := place + length(source);
    FOR covered IN place + 1..resumption - 1 LOOP
      parts[covered] := '';
    END LOOP;
    -- Rules can feed each other, so without a limit a name could fill the memory.
    growth := growth + length(parts[place]) - length(source);
    IF growth > 16384 THEN
      RAISE program_limit_exceeded USING MESSAGE = 'the tailoring makes a key longer by more than 16384 characters';
    END IF;
  END LOOP;
  RETURN array_to_string(parts, '');
END
$$;
COMMENT ON FUNCTION confusables_internal.replace_longest IS 'what a replacement puts in is not looked at again';

CREATE FUNCTION confusables_internal.cut_at_sources(input text, compared text, rules jsonb, section text)
  RETURNS text[] LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  chars CONSTANT pg_catalog.text[] := string_to_array(input, NULL);
  sought CONSTANT pg_catalog.text[] := string_to_array(compared, NULL);
  result pg_catalog.text[] := '{}'::text[];
  parts pg_catalog.text[] := '{}'::text[];
  last_covered integer := 0;
BEGIN
  FOR place IN 1..cardinality(chars) LOOP
    IF place > last_covered AND rules ? (section || '#' || sought[place]) THEN
      last_covered := coalesce(place - 1 + length(longest_source(sought, place, rules, section)), 0);
    END IF;
    IF (place <= last_covered) <> (cardinality(result) % 2 = 1) THEN
      result := array_append(result, array_to_string(parts, ''));
      parts := '{}';
    END IF;
    parts := array_append(parts, chars[place]);
  END LOOP;
  RETURN array_append(result, array_to_string(parts, ''));
END
$$;
COMMENT ON FUNCTION confusables_internal.cut_at_sources IS
  'cuts text so that the even pieces are sources; these are sought in compared, which has as many characters';
