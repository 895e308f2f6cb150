-- uts39/src/optional_detection/marks.rs and mixed_number.rs.

CREATE FUNCTION confusables_internal.mark_flaws(version text, codes integer[]) RETURNS confusables_internal.flaw[]
  LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  apart CONSTANT confusables_internal.traced := traced_nfd(version, codes);
  flaws confusables_internal.flaw[] := '{}'::flaw[];
  in_a_row integer := 0;
  kind integer;
  top integer;
BEGIN
  FOR n IN 1..cardinality(apart.codes) LOOP
    kind := kind_of(version, apart.codes[n]);
    in_a_row := CASE WHEN is_nonspacing(kind) THEN in_a_row + 1 ELSE 0 END;
    IF in_a_row > 1 AND apart.codes[n] = apart.codes[n - 1] THEN
      flaws := array_append(flaws, flaw_at(apart.origins[n], 'repeated_mark'));
    ELSIF is_dot(kind) AND hides_a_dot(top) THEN
      -- Other scripts have dots of their own that are spelling.
      IF chr(apart.codes[n]) = E'\u0307'
        OR (scripts(top) <> all_scripts() AND intersects(script_set('{Latin,Greek,Cyrillic}'), scripts(top)))
      THEN
        flaws := array_append(flaws, flaw_at(apart.origins[n], 'hidden_mark'));
      END IF;
    END IF;
    IF in_a_row = 5 THEN
      flaws := array_append(flaws, flaw_at(apart.origins[n], 'too_many_marks'));
    END IF;
    top := CASE WHEN combining_class(kind) IN (0, 230) AND NOT is_ignorable(kind) THEN kind ELSE top END;
  END LOOP;
  RETURN flaws;
END
$$;
COMMENT ON FUNCTION confusables_internal.mark_flaws IS 'sequences of marks that no language writes';

CREATE FUNCTION confusables_internal.number_flaws(version text, codes integer[], kinds integer[])
  RETURNS confusables_internal.flaw[] LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  first_system integer;
  own_system integer;
BEGIN
  FOR i IN 1..cardinality(codes) LOOP
    CONTINUE WHEN NOT is_digit(kinds[i]);
    own_system := width_bucket(codes[i], digit_zeros(version));
    IF own_system <> first_system THEN
      RETURN ARRAY[flaw_at(i, 'mixed_numbers')];
    END IF;
    first_system := own_system;
  END LOOP;
  RETURN '{}'::flaw[];
END
$$;
COMMENT ON FUNCTION confusables_internal.number_flaws IS 'the first digit of a second decimal system';
