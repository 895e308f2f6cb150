-- Short ways to the keys of ordinary names. Each gives what key_of does, or null.
--
-- The outermost PL/pgSQL function fixes the search path, since otherwise all would be planned again whenever the
-- caller's changes, as it does between namespaces. These leave it alone, which is quicker.

CREATE FUNCTION confusables_internal.ascii_key(version text, form text, name text) RETURNS text
  LANGUAGE sql IMMUTABLE PARALLEL SAFE
  RETURN CASE WHEN fits(name) AND has_ascii_key(version, name) THEN CASE
    WHEN form = 'caseless' THEN ascii_caseless_key(version, name)
    WHEN form = 'visual' THEN ascii_visual_key(version, name)
    WHEN form IN ('standard', 'first_strong', 'internal') OR (form = 'rtl' AND name ~ forward(version))
      THEN ascii_internal_key(version, name)
    WHEN form = 'strict' THEN replace(ascii_visual_key(version, name), 'i', 'l')
    WHEN form = 'loose' THEN simplified(ascii_visual_key(version, name)) END END;
COMMENT ON FUNCTION confusables_internal.ascii_key IS 'the key of most ASCII names, without a loop';

CREATE FUNCTION confusables_internal.in_key_order(version text, form text, name text) RETURNS text
  LANGUAGE sql IMMUTABLE
  RETURN CASE WHEN octet_length(name) > 1024 OR (form = 'caseless' AND name ~ may_respell(version)) THEN NULL
    WHEN form = 'internal' THEN name
    ELSE simply_displayed(version, paragraph_level(form), name) END;
COMMENT ON FUNCTION confusables_internal.in_key_order IS 'a short name in the order of its key, if that is plain';

-- Every server normalizes these few characters alike.
CREATE FUNCTION confusables_internal.within_finished(version text, input text) RETURNS text LANGUAGE sql IMMUTABLE
  RETURN CASE WHEN input ~ beyond_finished(version) THEN NULL WHEN input !~ E'[\uAC00-\uD7A3]' THEN input
    WHEN input !~ E'[^ -~\uAC00-\uD7A3]' THEN normalize(input, NFD) END;
COMMENT ON FUNCTION confusables_internal.within_finished IS 'text whose key is that of each character in turn';

CREATE FUNCTION confusables_internal.joined_keys(input text, keys jsonb) RETURNS text
  LANGUAGE plpgsql IMMUTABLE STRICT AS $$
DECLARE
  result pg_catalog.text := '';
  c pg_catalog.text;
BEGIN
  FOREACH c IN ARRAY pg_catalog.string_to_array(input, NULL) LOOP
    result := result OPERATOR(pg_catalog.||) coalesce(keys OPERATOR(pg_catalog.->>) c, c);
  END LOOP;
  RETURN result;
END
$$;
COMMENT ON FUNCTION confusables_internal.joined_keys IS 'mapped, for short text under any search path';

-- Whatever tidy removes, loose does too, but for a dot on what was an i in a right-to-left key.
CREATE FUNCTION confusables_internal.last_steps(version text, form text, key text) RETURNS text LANGUAGE sql IMMUTABLE
  RETURN CASE WHEN form = 'strict' THEN replace(tidy(key), 'i', 'l')
    WHEN form <> 'loose' THEN tidied(form, key)
    WHEN strpos(key, E'l\u0307') = 0 OR key !~ right_to_left(version) THEN simplified(remove_accents(version, key)) END;
COMMENT ON FUNCTION confusables_internal.last_steps IS 'the steps of a form that look at neighbours';

CREATE FUNCTION confusables_internal.quick_key(version text, form text, name text) RETURNS text
  LANGUAGE plpgsql IMMUTABLE AS $$
BEGIN
  name := confusables_internal.in_key_order(version, form, name);
  name := confusables_internal.within_finished(version, name);
  -- A statement is planned when it first runs, so a session reads only the tables of the forms that it uses.
  IF name IS NULL THEN
    RETURN NULL;
  ELSIF form OPERATOR(pg_catalog.=) 'caseless' THEN
    name := confusables_internal.joined_keys(name, confusables_internal.caseless_keys(version));
  ELSIF NOT confusables_internal.settles(form) THEN
    RETURN confusables_internal.joined_keys(name, confusables_internal.internal_keys(version));
  ELSIF form OPERATOR(pg_catalog.=) 'loose' THEN
    name := confusables_internal.joined_keys(name, confusables_internal.loose_keys(version));
  ELSE
    name := confusables_internal.joined_keys(name, confusables_internal.visual_keys(version));
  END IF;
  RETURN confusables_internal.last_steps(version, form, name);
END
$$;
COMMENT ON FUNCTION confusables_internal.quick_key IS 'the key of most names in any script, from finished keys';
