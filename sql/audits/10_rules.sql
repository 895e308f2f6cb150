-- The rules for a column of names, and the SQL that applies them.

-- With `decodes`, keys are those of the name with its xn-- labels decoded.
CREATE TYPE confusables_internal.protection AS (
  tbl regclass, col name, version text, forms text[], policy text, reserved text[], scope name[], exempt_column name,
  tailoring text, reserved_forms text[], decodes boolean);
COMMENT ON TYPE confusables_internal.protection IS 'how a column is, or is to be, protected';

CREATE FUNCTION confusables_internal.constant(value text, type name) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT format('%L::%s.%I', value, confusables_internal.home(), type)
$$;
COMMENT ON FUNCTION confusables_internal.constant IS 'SQL for a value of one of the extension''s types';

CREATE FUNCTION confusables_internal.key_sql(p confusables_internal.protection, form text, name text DEFAULT NULL)
  RETURNS text LANGUAGE plpgsql STABLE AS $$
DECLARE
  subject pg_catalog.text := coalesce(quote_literal(name), quote_ident(p.col)) || '::pg_catalog.text';
BEGIN
  RETURN format('%s.to_skeleton(%s, %s, %s%s)', confusables_internal.home(),
    CASE WHEN p.decodes THEN format('%s.domain_to_unicode(%s)', confusables_internal.home(), subject) ELSE subject END,
    confusables_internal.constant(p.version, 'uts39_version'), confusables_internal.constant(form, 'skeleton_form'),
    CASE WHEN p.tailoring <> '{}' THEN ', ' || confusables_internal.constant(p.tailoring, 'skeleton_tailoring') END);
END
$$;
COMMENT ON FUNCTION confusables_internal.key_sql IS 'SQL for the key of a name, or else of the column';

CREATE FUNCTION confusables_internal.row_sql(p confusables_internal.protection, function name, rest text DEFAULT '')
  RETURNS text LANGUAGE sql STABLE AS $$
  SELECT format('confusables_internal.%I(%I::pg_catalog.text, %s%s)',
    function, p.col, coalesce(quote_ident(p.exempt_column), 'NULL'), rest)
$$;
COMMENT ON FUNCTION confusables_internal.row_sql IS 'SQL that calls a function on the column and its exempt column';

CREATE FUNCTION confusables_internal.has_options(p confusables_internal.protection) RETURNS boolean
  LANGUAGE sql IMMUTABLE AS $$
  SELECT (p.reserved_forms, p.tailoring, p.decodes) <> ('{caseless,strict}', '{}', false)
$$;
COMMENT ON FUNCTION confusables_internal.has_options IS 'whether reserved names compare in any but the default way';

CREATE FUNCTION confusables_internal.rules_sql(p confusables_internal.protection, with_options boolean DEFAULT false)
  RETURNS text LANGUAGE sql STABLE AS $$
  SELECT format(', %s, %s, %L::pg_catalog.text[]%s', confusables_internal.constant(p.version, 'uts39_version'),
    confusables_internal.constant(p.policy, 'identifier_policy'), p.reserved,
    CASE WHEN with_options OR confusables_internal.has_options(p) THEN format(', %s[], %s, %s',
      confusables_internal.constant(p.reserved_forms::text, 'skeleton_form'),
      confusables_internal.constant(p.tailoring, 'skeleton_tailoring'), p.decodes::text) END)
$$;
COMMENT ON FUNCTION confusables_internal.rules_sql IS 'SQL for the further arguments of check_name and refusal';
