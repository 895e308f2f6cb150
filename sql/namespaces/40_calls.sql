-- The work of the functions that an application calls in a namespace's schema.

CREATE FUNCTION confusables_internal.plain_scope(in_scope text[]) RETURNS text[]
  LANGUAGE plpgsql IMMUTABLE SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  IF in_scope IS NULL THEN
    RAISE null_value_not_allowed USING MESSAGE = 'the scope must not be null', HINT = 'For no scope, leave it out.';
  ELSIF array_ndims(in_scope) > 1 THEN
    RAISE array_subscript_error USING MESSAGE = 'the scope must have one dimension';
  END IF;
  -- Arrays with other bounds are not equal.
  RETURN in_scope[:];
END
$$;
COMMENT ON FUNCTION confusables_internal.plain_scope IS 'a caller''s scope, as the triggers would write it';

CREATE FUNCTION confusables_internal.claim_name(ns anyelement, given text, in_scope text[]) RETURNS void
  LANGUAGE plpgsql AS $$
BEGIN
  PERFORM confusables_internal.row_changed(
    ns, 0, NULL, ARRAY[given, NULL] || confusables_internal.plain_scope(in_scope));
END
$$;
COMMENT ON FUNCTION confusables_internal.claim_name IS 'the work of a namespace''s claim';

CREATE FUNCTION confusables_internal.release_name(ns anyelement, given text, in_scope text[]) RETURNS boolean
  LANGUAGE plpgsql AS $$
BEGIN
  RETURN confusables_internal.row_changed(
    ns, 0, ARRAY[given, NULL] || confusables_internal.plain_scope(in_scope), NULL);
END
$$;
COMMENT ON FUNCTION confusables_internal.release_name IS 'the work of a namespace''s release';

CREATE FUNCTION confusables_internal.problems_under(s anyelement, given text, in_scope text[])
  RETURNS TABLE (code text, message text) LANGUAGE plpgsql ROWS 1 AS $$
DECLARE
  wanted pg_catalog.text;
  k pg_catalog.record;
  codes pg_catalog.text[];
BEGIN
  IF NOT confusables_internal.is_ordinary(s, given) AND NOT confusables_internal.comes_back(s, given, in_scope) THEN
    RETURN QUERY SELECT * FROM confusables_internal.refusals(s, given);
  END IF;
  FOREACH wanted IN ARRAY confusables_internal.keys_of(s, given) LOOP
    SELECT holders, former INTO k FROM keys WHERE key = wanted AND scope = in_scope AND generation = s.generation;
    CONTINUE WHEN NOT FOUND;
    code := confusables_internal.obstacle(k.holders, k.former, s.hold, given, 0, NULL);
    CONTINUE WHEN code IS NULL OR code = ANY (codes);
    codes := codes || code;
    message := confusables_internal.clash_message(given, code);
    RETURN NEXT;
  END LOOP;
END
$$;
COMMENT ON FUNCTION confusables_internal.problems_under IS 'why one row of the settings refuses a new name';

CREATE FUNCTION confusables_internal.name_problems(ns anyelement, given text, in_scope text[])
  RETURNS TABLE (code text, message text) LANGUAGE plpgsql ROWS 1 AS $$
DECLARE
  s pg_catalog.record;
BEGIN
  in_scope := confusables_internal.plain_scope(in_scope);
  IF given IS NULL OR EXISTS (SELECT FROM permitted WHERE name = given AND (scope IS NULL OR scope = in_scope)) THEN
    RETURN;
  END IF;
  FOREACH s IN ARRAY confusables_internal.namespace_rules(ns) LOOP
    RETURN QUERY SELECT * FROM confusables_internal.problems_under(s, given, in_scope);
    EXIT WHEN FOUND;
  END LOOP;
END
$$;
COMMENT ON FUNCTION confusables_internal.name_problems IS 'the work of a namespace''s problems';
