-- The rules of each likeness beyond alike: letters.rs, slip.rs and rules.rs in uts39/src/likeness/.

CREATE FUNCTION confusables_internal.letters_for(rule text) RETURNS integer LANGUAGE sql IMMUTABLE
  RETURN CASE WHEN rule = 'words' THEN 4 WHEN rule IN ('i for l', 'stumbles', 'numbers', 'anywhere') THEN 5
    WHEN rule = 'edits' THEN 6 WHEN rule = 'all slips' THEN 8 END;
COMMENT ON FUNCTION confusables_internal.letters_for IS 'from how many letters of the target on a rule applies';

CREATE FUNCTION confusables_internal.stand_in_pairs(version text, visual_rules jsonb, more text[]) RETURNS text[]
  LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  pairs CONSTANT pg_catalog.text[] := '{0o,1l,1i,2z,3e,4a,5s,7t,8b,9g}'::text[] || more;
BEGIN
  IF NOT visual_rules ? 'distinct' THEN
    RETURN pairs;
  END IF;
  RETURN ARRAY(SELECT pair FROM unnest(pairs) pair WHERE cardinality(stretches(version, visual_rules, pair)) = 1);
END
$$;
COMMENT ON FUNCTION confusables_internal.stand_in_pairs IS 'a name''s letter, and a target''s that it may stand for';

CREATE FUNCTION confusables_internal.agreement(name text, target text, pairs text[]) RETURNS integer
  LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  given CONSTANT pg_catalog.text[] := string_to_array(name, NULL);
  wanted CONSTANT pg_catalog.text[] := string_to_array(target, NULL);
  agreed integer := 0;
BEGIN
  WHILE given[agreed + 1] = wanted[agreed + 1] OR given[agreed + 1] || wanted[agreed + 1] = ANY (pairs) LOOP
    agreed := agreed + 1;
  END LOOP;
  RETURN agreed;
END
$$;
COMMENT ON FUNCTION confusables_internal.agreement IS 'for how many letters on end a name reads as a target';

CREATE FUNCTION confusables_internal.reads_as(name text, target text, pairs text[]) RETURNS boolean
  LANGUAGE sql IMMUTABLE
  RETURN length(name) = length(target) AND agreement(name, target, pairs) = length(target);
COMMENT ON FUNCTION confusables_internal.reads_as IS 'whether each letter is the target''s, or stands for it';

CREATE FUNCTION confusables_internal.joined_letters(letters text) RETURNS text LANGUAGE sql IMMUTABLE
  RETURN replace(replace(letters, 'rn', 'm'), 'vv', 'w');
COMMENT ON FUNCTION confusables_internal.joined_letters IS 'makes m and w one letter again';

CREATE FUNCTION confusables_internal.slip_between(name text, target text, pairs text[]) RETURNS text
  LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  start CONSTANT integer := agreement(name, target, pairs);
  given pg_catalog.text := substr(name, start + 1);
  wanted pg_catalog.text := substr(target, start + 1);
  ending CONSTANT integer := agreement(reverse(given), reverse(wanted), pairs);
BEGIN
  given := left(given, length(given) - ending);
  wanted := left(wanted, length(wanted) - ending);
  RETURN CASE
    WHEN length(given) = 2 AND reads_as(reverse(given), wanted, pairs) THEN 'stumble'
    WHEN length(given) > 1 OR length(wanted) > 1 THEN NULL
    WHEN wanted = '' AND start > 0 AND blurred_letters(given) = blurred_letters(substr(name, start, 1)) THEN 'stumble'
    WHEN wanted <> '' AND start = 0 THEN 'rhyme'
    ELSE 'edit' END;
END
$$;
COMMENT ON FUNCTION confusables_internal.slip_between IS 'the kind of slip that turns a target into a name, or null';

CREATE FUNCTION confusables_internal.slips_in(letters text, target text, pairs text[]) RETURNS text[]
  LANGUAGE plpgsql IMMUTABLE AS $$
BEGIN
  IF abs(length(letters) - length(target)) > 2 THEN
    RETURN '{}'::text[];
  END IF;
  RETURN array_remove(ARRAY[
    slip_between(letters, target, pairs), slip_between(joined_letters(letters), joined_letters(target), pairs)], NULL);
END
$$;
COMMENT ON FUNCTION confusables_internal.slips_in IS 'slip_between, with m and w as two letters and as one';

CREATE FUNCTION confusables_internal.counted_slips(version text, target confusables_internal.reading) RETURNS text[]
  LANGUAGE sql IMMUTABLE
  RETURN ARRAY[
    CASE WHEN (target).size >= letters_for('stumbles') THEN 'stumble' END,
    CASE WHEN (target).count >= letters_for('edits') THEN 'edit' END,
    CASE WHEN (target).count >= letters_for('all slips')
      OR ((target).count >= letters_for('edits') AND (target).letters ~ right_to_left(version)) THEN 'rhyme' END];
COMMENT ON FUNCTION confusables_internal.counted_slips IS 'the kinds of slip that count for a target, among nulls';

CREATE FUNCTION confusables_internal.occurs_in(
  version text, name confusables_internal.reading, target confusables_internal.reading, pairs text[])
  RETURNS boolean LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  searched CONSTANT pg_catalog.text := blurred_letters(name.letters);
  sought CONSTANT pg_catalog.text := blurred_letters(target.letters);
  span CONSTANT integer := length(sought);
  start integer := -1;
BEGIN
  FOR try IN 1..32 LOOP
    start := start + nullif(strpos(substr(searched, start + 2), sought), 0);
    EXIT WHEN start IS NULL;
    IF reads_as(substr(name.letters, start + 1, span), target.letters, pairs)
      AND NOT is_mark(kind_of(version, ascii(substr(name.letters || ' ', start + span + 1, 1))))
      AND (target.size >= letters_for('anywhere') OR name.breaks @> ARRAY[start, start + span])
    THEN
      RETURN true;
    END IF;
  END LOOP;
  RETURN false;
END
$$;
COMMENT ON FUNCTION confusables_internal.occurs_in IS 'whether a name has a target in it; a short one only as a word';

CREATE FUNCTION confusables_internal.likeness_of_readings(
  version text, visual_rules jsonb, name confusables_internal.reading, target confusables_internal.reading)
  RETURNS text LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  takes_all_slips CONSTANT boolean := target.count >= letters_for('all slips');
  pairs CONSTANT pg_catalog.text[] := stand_in_pairs(version, visual_rules,
    CASE WHEN target.size >= letters_for('i for l') THEN ARRAY['li', 'il'] ELSE ARRAY['li'] END);
  slip_pairs CONSTANT pg_catalog.text[] :=
    CASE WHEN takes_all_slips THEN pairs ELSE stand_in_pairs(version, visual_rules, '{}') END;
  slips CONSTANT pg_catalog.text[] := slips_in(name.letters, target.letters, slip_pairs);
  part pg_catalog.text;
BEGIN
  IF name.letters = '' OR target.letters = '' THEN
    RETURN NULL;
  ELSIF reads_as(name.letters, target.letters, pairs) THEN
    RETURN 'similar';
  ELSIF slips <> '{}' AND slips && counted_slips(version, target) THEN
    RETURN 'slip';
  ELSIF target.size < letters_for('words') THEN
    RETURN NULL;
  END IF;
  FOREACH part IN ARRAY cores_of(name, target.size >= letters_for('numbers')) LOOP
    IF reads_as(part, target.letters, pairs) THEN
      RETURN 'padded';
    END IF;
  END LOOP;
  IF cardinality(name.words) > 1 AND cardinality(name.words) = cardinality(target.words)
    AND reads_as(sorted_letters(name), sorted_letters(target), pairs)
  THEN
    RETURN 'padded';
  ELSIF occurs_in(version, name, target, pairs) OR (slips <> '{}' AND target.count >= letters_for('edits')) THEN
    RETURN 'contains';
  ELSIF takes_all_slips THEN
    FOREACH part IN ARRAY cores_of(name, true) || name.words LOOP
      IF length(part) >= letters_for('all slips') AND slips_in(part, target.letters, slip_pairs) <> '{}'
        AND NOT starts_with(target.letters, part)
      THEN
        RETURN 'contains';
      END IF;
    END LOOP;
  END IF;
  RETURN NULL;
END
$$;
COMMENT ON FUNCTION confusables_internal.likeness_of_readings IS 'the closest likeness beyond alike, or null';
