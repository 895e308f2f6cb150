-- The characters of a name in the order in which they are seen: uts39/src/skeleton/bidi.rs.

CREATE FUNCTION confusables_internal.displayed_run(
  version text, codes integer[], first integer, last integer, level integer)
  RETURNS text LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  parts pg_catalog.text[] := '{}'::text[];
BEGIN
  IF level % 2 = 0 THEN
    FOR i IN first..last LOOP
      parts := array_append(parts, chr(codes[i]));
    END LOOP;
  ELSE
    FOR base IN REVERSE last..first LOOP
      CONTINUE WHEN base > first AND is_mark(kind_of(version, codes[base]));
      parts := array_append(parts, coalesce(mirrors(version) ->> chr(codes[base]), chr(codes[base])));
      FOR mark IN base + 1..last LOOP
        parts := array_append(parts, chr(codes[mark]));
      END LOOP;
      last := base - 1;
    END LOOP;
  END IF;
  RETURN array_to_string(parts, '');
END
$$;
COMMENT ON FUNCTION confusables_internal.displayed_run IS 'rules L3 and L4, for characters of one level';

CREATE FUNCTION confusables_internal.reorder(version text, codes integer[], levels integer[]) RETURNS text
  LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  -- The stretches that are still open, innermost last: the level of each, and its runs so far as a linked list.
  open_levels integer[] := '{}'::integer[];
  heads integer[] := '{}'::integer[];
  tails integer[] := '{}'::integer[];
  depth integer := 0;
  runs pg_catalog.text[] := '{}'::text[];
  successors integer[] := '{}'::integer[];
  first integer := 1;
  head integer;
  tail integer;
  level integer;
  parts pg_catalog.text[] := '{}'::text[];
BEGIN
  FOR i IN 1..cardinality(codes) LOOP
    CONTINUE WHEN levels[i] = levels[i + 1];
    runs := array_append(runs, displayed_run(version, codes, first, i, levels[i]));
    successors := array_append(successors, NULL);
    first := i + 1;
    head := cardinality(runs);
    tail := head;
    level := levels[i];
    -- The run joins the stretch of its level: on the right if that is even, or else on the left. A stretch that the
    -- next run closes joins the one around it in the same way.
    LOOP
      IF open_levels[depth] = level THEN
        IF level % 2 = 0 THEN
          successors[tails[depth]] := head;
          head := heads[depth];
        ELSE
          successors[tail] := heads[depth];
          tail := tails[depth];
        END IF;
        depth := depth - 1;
      END IF;
      EXIT WHEN level <= coalesce(levels[i + 1], -1);
      level := greatest(open_levels[depth], levels[i + 1], -1);
    END LOOP;
    depth := depth + 1;
    open_levels[depth] := level;
    heads[depth] := head;
    tails[depth] := tail;
  END LOOP;
  WHILE head IS NOT NULL LOOP
    parts := array_append(parts, runs[head]);
    head := successors[head];
  END LOOP;
  RETURN array_to_string(parts, '');
END
$$;
COMMENT ON FUNCTION confusables_internal.reorder IS 'rules L2 to L4, in one pass however deep the levels are';

CREATE FUNCTION confusables_internal.display_order(version text, paragraph_level integer, input text) RETURNS text
  LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  remaining integer := length(input);
  result pg_catalog.text := '';
  codes integer[] := '{}'::integer[];
  classes pg_catalog.text[] := '{}'::text[];
  class pg_catalog.text;
  code integer;
BEGIN
  FOREACH code IN ARRAY codes_of(input) LOOP
    class := bidi_class(kind_of(version, code));
    codes := array_append(codes, code);
    classes := array_append(classes, class);
    remaining := remaining - 1;
    CONTINUE WHEN class <> 'B' AND remaining > 0;
    result := result || reorder(version, codes, levels(version, codes, classes, paragraph_level));
    codes := '{}';
    classes := '{}';
  END LOOP;
  RETURN result;
END
$$;
COMMENT ON FUNCTION confusables_internal.display_order IS
  'rules P1 to L4 of UAX #9; each paragraph is one line, and keeps its separator';

CREATE FUNCTION confusables_internal.simply_displayed(version text, paragraph_level integer, input text) RETURNS text
  LANGUAGE sql IMMUTABLE
  RETURN CASE WHEN paragraph_level IS DISTINCT FROM 1 AND input !~ reordering(version) THEN input
    WHEN paragraph_level = 1 AND input ~ forward(version) THEN input
    WHEN input ~ reversible(version)
      THEN substr(input, length(rtrim(input, '0123456789')) + 1) || reverse(rtrim(input, '0123456789')) END;
COMMENT ON FUNCTION confusables_internal.simply_displayed IS 'what display_order gives for most names; else null';

CREATE FUNCTION confusables_internal.displayed(version text, paragraph_level integer, input text) RETURNS text
  LANGUAGE sql IMMUTABLE
  RETURN coalesce(simply_displayed(version, paragraph_level, input), display_order(version, paragraph_level, input));
COMMENT ON FUNCTION confusables_internal.displayed IS 'display_order, by the short way where there is one';
