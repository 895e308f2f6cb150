-- Checks what a caller asks for.

CREATE FUNCTION confusables_internal.column_type(tbl regclass, col name) RETURNS oid
  LANGUAGE plpgsql STABLE AS $$
DECLARE
  type oid;
BEGIN
  IF tbl IS NULL OR col IS NULL THEN
    RAISE null_value_not_allowed USING MESSAGE = 'a table or column must not be null';
  END IF;
  SELECT atttypid INTO type FROM pg_attribute WHERE attrelid = tbl AND attname = col AND attnum > 0
    AND NOT attisdropped;
  IF NOT FOUND THEN
    RAISE undefined_column USING MESSAGE = format('column %I of %s does not exist', col, tbl);
  END IF;
  RETURN confusables_internal.base_type(type);
END
$$;
COMMENT ON FUNCTION confusables_internal.column_type IS 'the base type of a column; an error if there is none';

CREATE FUNCTION confusables_internal.require_text_column(tbl regclass, col name) RETURNS void
  LANGUAGE plpgsql STABLE AS $$
DECLARE
  type regtype := confusables_internal.column_type(tbl, col);
BEGIN
  IF type <> 'text'::regtype AND NOT EXISTS (
    SELECT FROM pg_cast WHERE (castsource, casttarget, castmethod, castcontext) = (type, 'text'::regtype, 'b', 'i'))
  THEN
    RAISE datatype_mismatch USING
      MESSAGE = format('column %I of %s has the type %s', col, tbl, type),
      HINT = 'Names must be text, varchar, citext or a domain over one of these.';
  END IF;
END
$$;
COMMENT ON FUNCTION confusables_internal.require_text_column IS 'refuses a column that cannot hold names';

CREATE FUNCTION confusables_internal.requested(
  tbl regclass, col name, version text, forms text[], policy text, reserved text[], scope name[])
  RETURNS confusables_internal.protection
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on
  SET quote_all_identifiers = off AS $$
DECLARE
  p confusables_internal.protection := ROW(tbl, col, version, NULL, policy, NULL, NULL, NULL);
BEGIN
  PERFORM confusables_internal.require_text_column(tbl, col);
  p.forms := ARRAY(SELECT DISTINCT unnest(forms) ORDER BY 1);
  p.reserved := ARRAY(SELECT name FROM unnest(reserved) name WHERE name IS NOT NULL);
  p.scope := ARRAY(SELECT s FROM unnest(scope) WITH ORDINALITY given (s, n) GROUP BY s ORDER BY min(n));
  p.exempt_column := confusables_internal.exempt_column_of(tbl, col);
  IF version IS NULL OR forms IS NULL OR array_position(p.forms, NULL) IS NOT NULL THEN
    RAISE null_value_not_allowed USING MESSAGE = 'the version and the forms must not be null';
  ELSIF p.forms = '{}' THEN
    RAISE invalid_parameter_value USING MESSAGE = 'forms must have at least one form';
  ELSIF col = ANY (p.scope) THEN
    RAISE invalid_parameter_value USING MESSAGE = format('column %I cannot be its own scope', col);
  END IF;
  PERFORM confusables_internal.column_type(tbl, s) FROM unnest(p.scope) s;
  -- A list that is too long must fail now, and not at the first insert.
  EXECUTE format('SELECT confusables_internal.refusal(%L, NULL%s)', 'a', confusables_internal.rules_sql(
    ROW(tbl, col, version, NULL, NULL, p.reserved, NULL, NULL)));
  RETURN p;
END
$$;
COMMENT ON FUNCTION confusables_internal.requested IS 'a caller''s arguments, checked and tidied';
