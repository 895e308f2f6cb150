-- Rules P2 to L1 of UAX #9: the level of each character of one paragraph.

CREATE FUNCTION confusables_internal.is_removed(class text) RETURNS boolean LANGUAGE sql IMMUTABLE
  RETURN class IN ('BN', 'LRE', 'RLE', 'LRO', 'RLO', 'PDF');
COMMENT ON FUNCTION confusables_internal.is_removed IS 'whether rule X9 removes a bidi class';

CREATE FUNCTION confusables_internal.opens_isolate(class text) RETURNS boolean LANGUAGE sql IMMUTABLE
  RETURN class IN ('LRI', 'RLI', 'FSI');
COMMENT ON FUNCTION confusables_internal.opens_isolate IS 'whether a bidi class is an isolate initiator';

CREATE FUNCTION confusables_internal.direction_of(level integer) RETURNS text LANGUAGE sql IMMUTABLE
  RETURN CASE level % 2 WHEN 0 THEN 'L' ELSE 'R' END;
COMMENT ON FUNCTION confusables_internal.direction_of IS 'the embedding direction of a level';

CREATE FUNCTION confusables_internal.resolve_first_strong(classes text[]) RETURNS text[]
  LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  initiators integer[] := '{0}'::integer[];
  depth integer := 1;
BEGIN
  classes[0] := 'FSI';
  FOR i IN 1..array_upper(classes, 1) LOOP
    IF classes[i] IN ('L', 'R', 'AL') AND classes[initiators[depth]] = 'FSI' THEN
      classes[initiators[depth]] := CASE classes[i] WHEN 'L' THEN 'LRI' ELSE 'RLI' END;
    ELSIF opens_isolate(classes[i]) THEN
      depth := depth + 1;
      initiators[depth] := i;
    ELSIF classes[i] = 'PDI' AND depth > 1 THEN
      depth := depth - 1;
    END IF;
  END LOOP;
  RETURN classes;
END
$$;
COMMENT ON FUNCTION confusables_internal.resolve_first_strong IS
  'rules P2, P3 and X5c: makes each FSI an LRI or RLI, and puts one for the whole paragraph at place 0';

CREATE FUNCTION confusables_internal.explicit_levels(
  classes text[], paragraph_level integer, OUT levels integer[], OUT overridden text[])
  LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  -- The directional status stack: the level of each entry, and the class of the control that made it.
  stack integer[] := ARRAY[paragraph_level];
  controls pg_catalog.text[] := '{none}'::text[];
  depth integer := 1;
  overflow_isolates integer := 0;
  overflow_embeddings integer := 0;
  deeper integer;
BEGIN
  FOR i IN 1..array_upper(classes, 1) LOOP
    IF classes[i] = 'PDI' AND overflow_isolates > 0 THEN
      overflow_isolates := overflow_isolates - 1;
    ELSIF classes[i] = 'PDI' AND controls[:depth] && '{LRI,RLI,FSI}' THEN
      overflow_embeddings := 0;
      LOOP
        depth := depth - 1;
        EXIT WHEN opens_isolate(controls[depth + 1]);
      END LOOP;
    ELSIF classes[i] = 'PDF' AND overflow_isolates = 0 THEN
      IF overflow_embeddings > 0 THEN
        overflow_embeddings := overflow_embeddings - 1;
      ELSIF depth > 1 AND NOT opens_isolate(controls[depth]) THEN
        depth := depth - 1;
      END IF;
    END IF;
    levels[i] := CASE classes[i] WHEN 'B' THEN paragraph_level ELSE stack[depth] END;
    overridden[i] := CASE WHEN classes[i] = 'B' THEN 'B'
      WHEN controls[depth] = 'LRO' THEN 'L' WHEN controls[depth] = 'RLO' THEN 'R' ELSE classes[i] END;
    CONTINUE WHEN classes[i] NOT IN ('LRE', 'RLE', 'LRO', 'RLO', 'LRI', 'RLI', 'FSI');
    deeper := CASE WHEN classes[i] IN ('RLE', 'RLO', 'RLI') THEN (stack[depth] + 1) | 1 ELSE (stack[depth] | 1) + 1 END;
    IF deeper <= 125 AND overflow_isolates = 0 AND overflow_embeddings = 0 THEN
      depth := depth + 1;
      stack[depth] := deeper;
      controls[depth] := classes[i];
    ELSIF opens_isolate(classes[i]) THEN
      overflow_isolates := overflow_isolates + 1;
    ELSIF overflow_isolates = 0 THEN
      overflow_embeddings := overflow_embeddings + 1;
    END IF;
  END LOOP;
END
$$;
COMMENT ON FUNCTION confusables_internal.explicit_levels IS 'rules X1 to X8';

CREATE FUNCTION confusables_internal.link_sequences(
  classes text[], levels integer[], kept integer[], OUT heads integer[], OUT successors integer[])
  LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  interrupted integer[] := '{}'::integer[];
  depth integer := 0;
BEGIN
  heads := '{}';
  successors := array_fill(NULL::integer, ARRAY[cardinality(kept)]);
  FOR n IN 1..cardinality(kept) LOOP
    IF levels[kept[n]] = levels[kept[n - 1]] THEN
      successors[n - 1] := n;
      CONTINUE;
    ELSIF n > 1 AND opens_isolate(classes[kept[n - 1]]) THEN
      depth := depth + 1;
      interrupted[depth] := n - 1;
    END IF;
    IF classes[kept[n]] = 'PDI' AND depth > 0 THEN
      successors[interrupted[depth]] := n;
      depth := depth - 1;
    ELSE
      heads := array_append(heads, n);
    END IF;
  END LOOP;
END
$$;
COMMENT ON FUNCTION confusables_internal.link_sequences IS
  'BD13: the isolating run sequences, as linked lists of places in kept, which lists what X9 leaves';

CREATE FUNCTION confusables_internal.implicit_levels(
  version text, codes integer[], classes text[], paragraph_level integer)
  RETURNS integer[] LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  explicit CONSTANT pg_catalog.record := explicit_levels(classes, paragraph_level);
  overridden CONSTANT pg_catalog.text[] := explicit.overridden;
  embedded CONSTANT integer[] := explicit.levels;
  levels integer[] := embedded;
  kept integer[] := '{}'::integer[];
  links pg_catalog.record;
  head integer;
  n integer;
  tail integer;
  places integer[];
  own_codes integer[];
  own_classes pg_catalog.text[];
  runs integer[];
  sos pg_catalog.text;
  eos pg_catalog.text;
BEGIN
  FOR i IN 1..cardinality(codes) LOOP
    CONTINUE WHEN is_removed(classes[i]);
    kept := array_append(kept, i);
  END LOOP;
  links := link_sequences(classes, embedded, kept);
  FOREACH head IN ARRAY links.heads LOOP
    n := head;
    tail := NULL;
    places := '{}';
    own_codes := '{}';
    own_classes := '{}';
    runs := '{}';
    WHILE n IS NOT NULL LOOP
      places := array_append(places, kept[n]);
      own_codes := array_append(own_codes, codes[kept[n]]);
      own_classes := array_append(own_classes, overridden[kept[n]]);
      runs := array_append(runs, CASE WHEN n = tail + 1 AND embedded[kept[n]] = embedded[kept[tail]]
        THEN runs[cardinality(runs)] ELSE n END);
      tail := n;
      n := links.successors[n];
    END LOOP;
    sos := direction_of(greatest(embedded[kept[head]], coalesce(embedded[kept[head - 1]], paragraph_level)));
    eos := direction_of(greatest(embedded[kept[tail]], coalesce(
      CASE WHEN NOT opens_isolate(classes[kept[tail]]) THEN embedded[kept[tail + 1]] END, paragraph_level)));
    own_classes := resolve_weak(own_classes, sos);
    IF 'ON' = ANY (own_classes) THEN
      own_classes := resolve_brackets(version, own_codes, own_classes, runs, sos, direction_of(embedded[kept[head]]));
    END IF;
    own_classes := resolve_neutral(own_classes, sos, eos, direction_of(embedded[kept[head]]));
    FOR i IN 1..cardinality(places) LOOP
      CONTINUE WHEN own_classes[i] = direction_of(levels[places[i]]);
      levels[places[i]] := levels[places[i]]
        + CASE WHEN own_classes[i] <> 'R' AND levels[places[i]] % 2 = 0 THEN 2 ELSE 1 END;
    END LOOP;
  END LOOP;
  RETURN levels;
END
$$;
COMMENT ON FUNCTION confusables_internal.implicit_levels IS 'rules X1 to I2';

CREATE FUNCTION confusables_internal.levels(version text, codes integer[], classes text[], paragraph_level integer)
  RETURNS integer[] LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  levels integer[];
  is_trailing boolean := true;
BEGIN
  IF paragraph_level IS NULL OR 'FSI' = ANY (classes) THEN
    classes := resolve_first_strong(classes);
    paragraph_level := coalesce(paragraph_level, (classes[0] = 'RLI')::integer);
  END IF;
  levels := implicit_levels(version, codes, classes, paragraph_level);
  FOR i IN REVERSE cardinality(codes)..1 LOOP
    IF is_removed(classes[i]) THEN
      -- UAX #9 leaves open where these belong. As in ICU, they go with what follows.
      levels[i] := coalesce(levels[i + 1], paragraph_level);
    ELSIF classes[i] IN ('B', 'S') OR (is_trailing AND classes[i] IN ('WS', 'LRI', 'RLI', 'FSI', 'PDI')) THEN
      levels[i] := paragraph_level;
      is_trailing := true;
    ELSE
      is_trailing := false;
    END IF;
  END LOOP;
  RETURN levels;
END
$$;
COMMENT ON FUNCTION confusables_internal.levels IS
  'the levels after rule L1; a null paragraph level stands for that of the first strong character';
