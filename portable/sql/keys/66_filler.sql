-- What can be added to a name without making it another: uts39/src/likeness/filler.rs. Inwards is 1 from the start of
-- a name, and -1 from its end.

CREATE FUNCTION confusables_internal.filler_lengths(
  name confusables_internal.reading, place integer, inwards integer, with_numbers boolean)
  RETURNS integer[] LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  ahead CONSTANT pg_catalog.text := blurred_letters(CASE inwards
    WHEN 1 THEN substr(name.letters, place + 1, longest_filler())
    ELSE right(left(name.letters, place), longest_filler()) END);
  word CONSTANT pg_catalog.text := name.words[array_position(name.breaks, place) + least(inwards, 0)];
  lengths integer[] := CASE WHEN with_numbers AND word !~ '[^0-9]' THEN ARRAY[length(word)] ELSE '{}'::integer[] END;
BEGIN
  FOR n IN 1..length(ahead) LOOP
    IF filler_words() ? (CASE inwards WHEN 1 THEN left(ahead, n) ELSE right(ahead, n) END) THEN
      lengths := array_append(lengths, n);
    END IF;
  END LOOP;
  RETURN lengths;
END
$$;
COMMENT ON FUNCTION confusables_internal.filler_lengths IS 'of each filler word or number that goes in from a place';

CREATE FUNCTION confusables_internal.past_filler(
  name confusables_internal.reading, inwards integer, with_numbers boolean)
  RETURNS integer[] LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  places integer[] := ARRAY[CASE inwards WHEN 1 THEN 0 ELSE length(name.letters) END];
  done integer := 0;
  step integer;
BEGIN
  FOR fillers IN 1..4 LOOP
    FOR n IN done + 1..cardinality(places) LOOP
      FOREACH step IN ARRAY filler_lengths(name, places[n], inwards, with_numbers) LOOP
        IF places[n] + inwards * step <> ALL (places) THEN
          places := array_append(places, places[n] + inwards * step);
        END IF;
      END LOOP;
      done := n;
    END LOOP;
  END LOOP;
  RETURN places;
END
$$;
COMMENT ON FUNCTION confusables_internal.past_filler IS 'the places that filler leads to from one end of a name';

CREATE FUNCTION confusables_internal.cores_of(name confusables_internal.reading, with_numbers boolean) RETURNS text[]
  LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  starts CONSTANT integer[] := past_filler(name, 1, with_numbers);
  cores pg_catalog.text[] := '{}'::text[];
  head pg_catalog.text;
  start integer;
  stop integer;
BEGIN
  FOREACH stop IN ARRAY past_filler(name, -1, with_numbers) LOOP
    head := left(name.letters, stop);
    FOR plural IN 0..(CASE WHEN right(head, 3) IN ('ses', 'xes', 'hes') THEN 2 ELSE (right(head, 1) = 's')::integer END)
    LOOP
      FOREACH start IN ARRAY starts LOOP
        CONTINUE WHEN start >= stop - plural;
        cores := array_append(cores, substr(head, start + 1, stop - plural - start));
      END LOOP;
    END LOOP;
  END LOOP;
  RETURN cores;
END
$$;
COMMENT ON FUNCTION confusables_internal.cores_of IS 'what can be left of a name when filler is taken off both ends';
