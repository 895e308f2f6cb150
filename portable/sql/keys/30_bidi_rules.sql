-- Rules W1 to N2 of UAX #9, for one isolating run sequence without the characters that X9 removes.
--
-- The keys are defined by the crate unicode-bidi 0.3.18. Two comments say where it departs from the standard.

CREATE FUNCTION confusables_internal.resolve_weak(classes text[], sos text) RETURNS text[]
  LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  size CONSTANT integer := cardinality(classes);
  previous pg_catalog.text := sos;
  strong pg_catalog.text := sos;
BEGIN
  FOR i IN 1..size LOOP -- W1 to W3. A mark after an isolate control is as neutral as the control.
    previous := CASE classes[i] WHEN 'NSM' THEN previous ELSE classes[i] END;
    strong := CASE WHEN previous IN ('L', 'R', 'AL') THEN previous ELSE strong END;
    classes[i] := CASE WHEN previous = 'EN' AND strong = 'AL' THEN 'AN' WHEN previous = 'AL' THEN 'R' ELSE previous END;
  END LOOP;
  IF NOT classes && '{EN,AN}' THEN
    RETURN classes;
  END IF;
  FOR i IN 2..size LOOP -- W4
    IF classes[i - 1] || classes[i] || classes[i + 1] IN ('ENESEN', 'ENCSEN', 'ANCSAN') THEN
      classes[i] := classes[i - 1];
    END IF;
  END LOOP;
  FOR i IN 2..size LOOP -- W5, in both directions
    CONTINUE WHEN classes[i] <> 'ET' OR classes[i - 1] <> 'EN';
    classes[i] := 'EN';
  END LOOP;
  FOR i IN REVERSE size - 1..1 LOOP
    CONTINUE WHEN classes[i] <> 'ET' OR classes[i + 1] <> 'EN';
    classes[i] := 'EN';
  END LOOP;
  strong := sos;
  FOR i IN 1..size LOOP -- W7. W6 needs no step: whatever has no direction by now counts as neutral.
    IF classes[i] IN ('L', 'R') THEN
      strong := classes[i];
    ELSIF classes[i] = 'EN' AND strong = 'L' THEN
      classes[i] := 'L';
    END IF;
  END LOOP;
  RETURN classes;
END
$$;
COMMENT ON FUNCTION confusables_internal.resolve_weak IS 'rules W1 to W7';

CREATE FUNCTION confusables_internal.side_of(class text) RETURNS text LANGUAGE sql IMMUTABLE
  RETURN CASE WHEN class = 'L' THEN 'L' WHEN class IN ('R', 'EN', 'AN') THEN 'R' END;
COMMENT ON FUNCTION confusables_internal.side_of IS 'the direction that a class has for its neighbours; null if none';

CREATE FUNCTION confusables_internal.bracket_pairs(version text, codes integer[], classes text[], runs integer[])
  RETURNS integer[] LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  closers integer[] := array_fill(NULL::integer, ARRAY[cardinality(codes)]);
  openings integer[] := '{}'::integer[];
  places integer[] := '{}'::integer[];
  bracket integer;
  depth integer;
  given_up integer := 0;
BEGIN
  FOR i IN 1..cardinality(codes) LOOP
    CONTINUE WHEN classes[i] <> 'ON' OR runs[i] = given_up;
    bracket := (brackets(version) ->> chr(codes[i]))::integer;
    depth := array_position(openings, -bracket);
    IF bracket > 0 AND cardinality(openings) = 63 THEN
      -- The crate keeps the pairs that it has, and goes on with the next level run.
      given_up := runs[i];
    ELSIF bracket > 0 THEN
      openings := bracket || openings;
      places := i || places;
    ELSIF depth IS NOT NULL THEN
      closers[places[depth]] := i;
      openings := openings[depth + 1:];
      places := places[depth + 1:];
    END IF;
  END LOOP;
  RETURN closers;
END
$$;
COMMENT ON FUNCTION confusables_internal.bracket_pairs IS 'BD16: at each bracket that opens a pair, where it closes';

CREATE FUNCTION confusables_internal.side_before(classes text[], runs integer[], place integer) RETURNS text
  LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  side pg_catalog.text;
BEGIN
  FOR i IN REVERSE place - 1..1 LOOP
    side := coalesce(side_of(classes[i]), side);
    -- In an earlier level run, the crate takes the first strong character and not the last.
    EXIT WHEN side IS NOT NULL AND (runs[i] = runs[place] OR runs[i] <> runs[i - 1]);
  END LOOP;
  RETURN side;
END
$$;
COMMENT ON FUNCTION confusables_internal.side_before IS 'the context of a bracket in rule N0; null if there is none';

CREATE FUNCTION confusables_internal.resolve_brackets(
  version text, codes integer[], classes text[], runs integer[], sos text, embedding text)
  RETURNS text[] LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  closers CONSTANT integer[] := bracket_pairs(version, codes, classes, runs);
  side pg_catalog.text;
  place integer;
BEGIN
  FOR opener IN 1..cardinality(codes) LOOP
    CONTINUE WHEN closers[opener] IS NULL;
    side := NULL;
    FOR i IN opener + 1..closers[opener] - 1 LOOP
      side := coalesce(side_of(classes[i]), side);
      EXIT WHEN side = embedding;
    END LOOP;
    CONTINUE WHEN side IS NULL;
    IF side <> embedding THEN
      side := coalesce(side_before(classes, runs, opener), sos);
    END IF;
    FOREACH place IN ARRAY ARRAY[opener, closers[opener]] LOOP
      LOOP
        classes[place] := side;
        place := place + 1;
        EXIT WHEN bidi_class(kind_of(version, codes[place])) IS DISTINCT FROM 'NSM';
      END LOOP;
    END LOOP;
  END LOOP;
  RETURN classes;
END
$$;
COMMENT ON FUNCTION confusables_internal.resolve_brackets IS 'rule N0; runs has the level run of each character';

CREATE FUNCTION confusables_internal.resolve_neutral(classes text[], sos text, eos text, embedding text)
  RETURNS text[] LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  size CONSTANT integer := cardinality(classes);
  before pg_catalog.text := sos;
  after pg_catalog.text;
  first integer := 1;
BEGIN
  FOR i IN 1..size + 1 LOOP
    after := CASE WHEN i > size THEN eos ELSE side_of(classes[i]) END;
    CONTINUE WHEN after IS NULL;
    FOR neutral IN first..i - 1 LOOP
      classes[neutral] := CASE WHEN before = after THEN before ELSE embedding END;
    END LOOP;
    before := after;
    first := i + 1;
  END LOOP;
  RETURN classes;
END
$$;
COMMENT ON FUNCTION confusables_internal.resolve_neutral IS 'rules N1 and N2';
