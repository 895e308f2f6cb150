-- The forms. Each tries a table of finished keys first, and takes the plain steps for text that is beyond it.

CREATE FUNCTION confusables_internal.internal_key(version text, input text) RETURNS text
  LANGUAGE plpgsql IMMUTABLE AS $$
BEGIN
  IF input !~ beyond_finished(version) THEN
    RETURN mapped(without_syllables(input), internal_keys(version));
  END IF;
  RETURN internal_skeleton(version, input);
END
$$;
COMMENT ON FUNCTION confusables_internal.internal_key IS 'the form internal';

CREATE FUNCTION confusables_internal.visual_key(version text, input text) RETURNS text LANGUAGE plpgsql IMMUTABLE AS $$
BEGIN
  input := displayed(version, 0, input);
  IF input !~ beyond_finished(version) THEN
    RETURN mapped(without_syllables(input), visual_keys(version));
  END IF;
  RETURN unify_blanks(version, settle(version, internal_skeleton(version, input)));
END
$$;
COMMENT ON FUNCTION confusables_internal.visual_key IS 'the form visual, before tidy';

CREATE FUNCTION confusables_internal.caseless_key(version text, input text) RETURNS text
  LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  respelled CONSTANT pg_catalog.text := respell(version, input);
  seen CONSTANT pg_catalog.text := simply_displayed(version, 0, respelled);
BEGIN
  IF seen !~ beyond_finished(version) THEN
    RETURN mapped(seen, caseless_keys(version));
  END IF;
  RETURN visual_key(version, fold(version, respelled));
END
$$;
COMMENT ON FUNCTION confusables_internal.caseless_key IS 'the form caseless, before tidy';

CREATE FUNCTION confusables_internal.settles(form text) RETURNS boolean LANGUAGE sql IMMUTABLE
  RETURN form IN ('caseless', 'visual', 'strict', 'loose');
COMMENT ON FUNCTION confusables_internal.settles IS 'whether a form is one of those beyond the standard';

CREATE FUNCTION confusables_internal.paragraph_level(form text) RETURNS integer LANGUAGE sql IMMUTABLE
  RETURN CASE form WHEN 'rtl' THEN 1 WHEN 'first_strong' THEN NULL ELSE 0 END;
COMMENT ON FUNCTION confusables_internal.paragraph_level IS 'where a form displays a name';

CREATE FUNCTION confusables_internal.raw_key(version text, form text, name text) RETURNS text LANGUAGE sql IMMUTABLE
  RETURN CASE WHEN form = 'caseless' THEN caseless_key(version, name) WHEN settles(form) THEN visual_key(version, name)
    WHEN form = 'internal' THEN internal_key(version, name)
    ELSE internal_key(version, displayed(version, paragraph_level(form), name)) END;
COMMENT ON FUNCTION confusables_internal.raw_key IS 'the steps of a form that come before tidy';

CREATE FUNCTION confusables_internal.tidied(form text, key text) RETURNS text LANGUAGE sql IMMUTABLE
  RETURN CASE WHEN settles(form) THEN tidy(key) ELSE key END;
COMMENT ON FUNCTION confusables_internal.tidied IS 'tidy, in the forms that have that step';

CREATE FUNCTION confusables_internal.blurred(version text, form text, key text) RETURNS text LANGUAGE sql IMMUTABLE
  RETURN CASE form WHEN 'strict' THEN replace(key, 'i', 'l') WHEN 'loose' THEN loosen(version, replace(key, 'i', 'l'))
    ELSE key END;
COMMENT ON FUNCTION confusables_internal.blurred IS 'the steps of a form that come after tidy';

CREATE FUNCTION confusables_internal.key_of(version text, form text, name text) RETURNS text
  LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE SET search_path = pg_catalog, confusables_internal, pg_temp AS $$
BEGIN
  name := limited(name);
  name := raw_key(version, form, name);
  name := tidied(form, name);
  RETURN blurred(version, form, name);
END
$$;
COMMENT ON FUNCTION confusables_internal.key_of IS 'the key of a name, without its version and form';
