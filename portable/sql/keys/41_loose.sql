-- From equal shapes to similar ones: uts39/src/skeleton/loose.rs.

CREATE FUNCTION confusables_internal.remove_accents(version text, key text) RETURNS text LANGUAGE sql IMMUTABLE
  RETURN CASE WHEN key !~ accents(version) THEN key
    WHEN key ~ right_to_left(version) THEN regexp_replace(key, left_to_right_accents(version), E'\\1', 'g')
    ELSE regexp_replace(key, accents(version), E'\\1', 'g') END;
COMMENT ON FUNCTION confusables_internal.remove_accents IS 'removes marks from Latin, Greek and Cyrillic';

CREATE FUNCTION confusables_internal.stand_ins(key text) RETURNS text LANGUAGE sql IMMUTABLE
  RETURN replace(translate(key, E'01i34@5$ -_.\u00B7', 'olleaass'), 'm', 'rn');
COMMENT ON FUNCTION confusables_internal.stand_ins IS 'reads digits and signs as letters, and removes separators';

CREATE FUNCTION confusables_internal.remove_parentheses(key text) RETURNS text LANGUAGE sql IMMUTABLE
  RETURN regexp_replace(key, '[(](rn|[a-z0-9])[)]', E'\\1', 'g');
COMMENT ON FUNCTION confusables_internal.remove_parentheses IS 'a letter in parentheses becomes the letter';

CREATE FUNCTION confusables_internal.join_vs(key text) RETURNS text LANGUAGE sql IMMUTABLE
  RETURN replace(replace(key, 'w', 'vv'), 'vv', 'w');
COMMENT ON FUNCTION confusables_internal.join_vs IS 'vv becomes w, and vw and wv become one';

CREATE FUNCTION confusables_internal.simplified(key text) RETURNS text LANGUAGE sql IMMUTABLE
  RETURN join_vs(remove_parentheses(stand_ins(key)));
COMMENT ON FUNCTION confusables_internal.simplified IS 'the steps of loose that follow those for variants and accents';

CREATE FUNCTION confusables_internal.loosen(version text, key text) RETURNS text LANGUAGE plpgsql IMMUTABLE AS $$
BEGIN
  key := mapped(key, variants(version));
  RETURN simplified(remove_accents(version, key));
END
$$;
COMMENT ON FUNCTION confusables_internal.loosen IS 'the loose key, from the strict one';
