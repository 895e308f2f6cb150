-- Checks what a caller asks for.

CREATE FUNCTION confusables_internal.column_type(tbl regclass, col name) RETURNS oid
  LANGUAGE plpgsql STABLE AS $$
DECLARE
  type pg_catalog.oid;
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
  type pg_catalog.regtype := confusables_internal.column_type(tbl, col);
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

CREATE FUNCTION confusables_internal.distinct_forms(forms text[], argument text) RETURNS text[]
  LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  result pg_catalog.text[] := ARRAY(SELECT DISTINCT unnest(forms) ORDER BY 1);
BEGIN
  IF forms IS NULL OR array_position(result, NULL) IS NOT NULL THEN
    RAISE null_value_not_allowed USING MESSAGE = format('%s must not be null', argument);
  ELSIF result = '{}' THEN
    RAISE invalid_parameter_value USING MESSAGE = format('%s must have at least one form', argument);
  END IF;
  RETURN result;
END
$$;
COMMENT ON FUNCTION confusables_internal.distinct_forms IS 'a list of forms, checked and sorted';

CREATE FUNCTION confusables_internal.requested(
  tbl regclass, col name, version text, forms text[], policy text, reserved text[], scope name[],
  tailoring text DEFAULT '{}', reserved_forms text[] DEFAULT '{caseless,strict}')
  RETURNS confusables_internal.protection
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on
  SET quote_all_identifiers = off AS $$
DECLARE
  p confusables_internal.protection;
BEGIN
  PERFORM confusables_internal.require_text_column(tbl, col);
  IF version IS NULL OR tailoring IS NULL THEN
    RAISE null_value_not_allowed USING MESSAGE = 'the version and the tailoring must not be null';
  ELSIF col = ANY (scope) THEN
    RAISE invalid_parameter_value USING MESSAGE = format('column %I cannot be its own scope', col);
  END IF;
  p := ROW(tbl, col, version, confusables_internal.distinct_forms(forms, 'forms'), policy,
    ARRAY(SELECT name FROM unnest(reserved) name WHERE name IS NOT NULL),
    ARRAY(SELECT s FROM unnest(scope) WITH ORDINALITY given (s, n) GROUP BY s ORDER BY min(n)),
    confusables_internal.stated_exempt_column(tbl, col), tailoring,
    confusables_internal.distinct_forms(reserved_forms, 'reserved_forms'),
    confusables_internal.decodes_domains(policy));
  PERFORM confusables_internal.column_type(tbl, s) FROM unnest(p.scope) s;
  -- A list that is too long must fail now, and not at the first insert.
  EXECUTE format('SELECT confusables_internal.refusal(%L, NULL, %s, NULL, $1)',
    'a', confusables_internal.constant(version, 'uts39_version')) USING p.reserved;
  RETURN p;
END
$$;
COMMENT ON FUNCTION confusables_internal.requested IS 'a caller''s arguments, checked and tidied';
