-- The steps of every key: uts39/src/skeleton/plain.rs.

CREATE FUNCTION confusables_internal.remove_ignorables(version text, input text) RETURNS text LANGUAGE sql IMMUTABLE
  RETURN regexp_replace(input, ignorable(version), '', 'g');
COMMENT ON FUNCTION confusables_internal.remove_ignorables IS 'removes default-ignorable characters';

CREATE FUNCTION confusables_internal.internal_skeleton(version text, input text) RETURNS text
  LANGUAGE plpgsql IMMUTABLE AS $$
BEGIN
  RETURN nfd(version, mapped(remove_ignorables(version, nfd(version, input)), prototypes(version)));
END
$$;
COMMENT ON FUNCTION confusables_internal.internal_skeleton IS 'internalSkeleton of UTS #39';

CREATE FUNCTION confusables_internal.fold(version text, input text) RETURNS text LANGUAGE plpgsql IMMUTABLE AS $$
BEGIN
  input := remove_ignorables(version, nfd(version, input));
  input := nfkd(version, mapped(input, case_foldings(version)));
  RETURN nfkd(version, mapped(input, case_foldings(version)));
END
$$;
COMMENT ON FUNCTION confusables_internal.fold IS 'removes case and compatibility differences';

CREATE FUNCTION confusables_internal.settle(version text, input text) RETURNS text LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  settled pg_catalog.text;
BEGIN
  FOR round IN 1..3 LOOP
    settled := internal_skeleton(version, fold(version, input));
    EXIT WHEN settled = input;
    input := settled;
  END LOOP;
  RETURN input;
END
$$;
COMMENT ON FUNCTION confusables_internal.settle IS 'folding and prototypes take turns, since each can feed the other';

CREATE FUNCTION confusables_internal.respell(version text, input text) RETURNS text LANGUAGE sql IMMUTABLE
  RETURN replace_longest(nfd(version, input), respellings(version), '');
COMMENT ON FUNCTION confusables_internal.respell IS 'one spelling for Indic sequences that are drawn alike';

CREATE FUNCTION confusables_internal.unify_blanks(version text, input text) RETURNS text LANGUAGE sql IMMUTABLE
  RETURN regexp_replace(regexp_replace(input, blank(version), ' ', 'g'), control(version), '', 'g');
COMMENT ON FUNCTION confusables_internal.unify_blanks IS 'every blank becomes a space, and the remaining controls go';

CREATE FUNCTION confusables_internal.tidy(input text) RETURNS text LANGUAGE sql IMMUTABLE
  RETURN CASE WHEN strpos(input, ' ') = 0 AND strpos(input, E'\u0307') = 0 THEN input
    ELSE regexp_replace(btrim(regexp_replace(input, '  +', ' ', 'g')), E'([ij])\u0307+', E'\\1', 'g') END;
COMMENT ON FUNCTION confusables_internal.tidy IS 'removes spare spaces, and a dot on a letter that has one';
