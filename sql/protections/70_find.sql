-- Looks names up through a protection's indexes.

-- With its modifier, a type rounds a value as the column does. Text would be cut short, where the column refuses it.
CREATE FUNCTION confusables_internal.type_sql(tbl regclass, col name, with_modifier boolean) RETURNS text
  LANGUAGE sql STABLE AS $$
  WITH RECURSIVE chain (type, modifier) AS (
    SELECT atttypid, atttypmod FROM pg_attribute WHERE (attrelid, attname) = (tbl, col)
    UNION ALL
    SELECT typbasetype, typtypmod FROM chain JOIN pg_type ON oid = type WHERE typtype = 'd')
  SELECT CASE WHEN with_modifier AND modifier >= 0 AND typcategory NOT IN ('S', 'V') THEN format_type(type, modifier)
    ELSE format('%s.%I', typnamespace::regnamespace, typname) END
  FROM chain JOIN pg_type ON oid = type WHERE typtype <> 'd'
$$;
COMMENT ON FUNCTION confusables_internal.type_sql IS 'SQL for a column''s type under all domains, on any search path';

CREATE FUNCTION confusables_internal.match_sql(
  p confusables_internal.protection, form text, name text, scope_values text[])
  RETURNS text LANGUAGE plpgsql STABLE AS $$
DECLARE
  result pg_catalog.text := format('%s OPERATOR(%s.=) %s',
    confusables_internal.key_sql(p, form), confusables_internal.home(), confusables_internal.key_sql(p, form, name));
  type pg_catalog.oid;
  equals pg_catalog.text;
BEGIN
  FOR n IN 1..cardinality(p.scope) LOOP
    type := confusables_internal.column_type(p.tbl, p.scope[n]);
    -- The index compares as the type does: citext, for one, is not text.
    SELECT format('%s.%s', oprnamespace::regnamespace, oprname) INTO equals
    FROM pg_opclass JOIN pg_amop ON (amopfamily, amoplefttype, amoprighttype, amopstrategy) = (opcfamily, type, type, 3)
    JOIN pg_operator o ON o.oid = amopopr
    WHERE opcintype = type AND opcdefault AND opcmethod = (SELECT oid FROM pg_am WHERE amname = 'btree');
    result := result || CASE WHEN scope_values[n] IS NULL THEN format(' AND %I IS NULL', p.scope[n])
      ELSE format(' AND %I::%s OPERATOR(%s) %L::%s',
        p.scope[n], confusables_internal.type_sql(p.tbl, p.scope[n], false),
        coalesce(equals, 'pg_catalog.='), scope_values[n], confusables_internal.type_sql(p.tbl, p.scope[n], true)) END;
  END LOOP;
  RETURN result;
END
$$;
COMMENT ON FUNCTION confusables_internal.match_sql IS 'SQL for the rows of a scope that share a key with a name';

CREATE FUNCTION confusables_internal.clash_conditions(
  p confusables_internal.protection, candidate text, scope_values text[])
  RETURNS SETOF text LANGUAGE plpgsql STABLE AS $$
BEGIN
  scope_values := ARRAY(SELECT unnest(scope_values));
  IF cardinality(scope_values) <> cardinality(p.scope) THEN
    RAISE invalid_parameter_value USING MESSAGE = format(
      'the scope of column %I of %s is %s, and needs a value for each of its columns', p.col, p.tbl, p.scope);
  END IF;
  -- As in a unique index, a null clashes with nothing.
  RETURN QUERY SELECT confusables_internal.match_sql(p, form, candidate, scope_values) FROM unnest(p.forms) form
    WHERE candidate IS NOT NULL AND array_position(scope_values, NULL) IS NULL;
END
$$;
COMMENT ON FUNCTION confusables_internal.clash_conditions IS 'SQL for the rows that a name clashes with, form by form';

CREATE FUNCTION confusables_internal.clashing_names(
  p confusables_internal.protection, candidate text, scope_values text[])
  RETURNS SETOF text LANGUAGE plpgsql STABLE AS $$
DECLARE
  is_exempt pg_catalog.text := confusables_internal.row_sql(p, 'is_exempt');
  lookups pg_catalog.text;
BEGIN
  SELECT string_agg(format('SELECT %I::text COLLATE "C" FROM %s WHERE %s%s', p.col, p.tbl, clash, half), ' UNION ALL ')
  INTO lookups
  FROM confusables_internal.clash_conditions(p, candidate, scope_values) clash, unnest(
    CASE WHEN p.exempt_column IS NULL THEN ARRAY['']
      ELSE ARRAY[' AND ' || is_exempt, ' AND NOT ' || is_exempt] END) half;
  IF lookups IS NOT NULL THEN
    RETURN QUERY SELECT confusables_internal.read_rows(
      p.tbl, format('SELECT DISTINCT * FROM (%s) names ORDER BY 1', lookups));
  END IF;
END
$$;
COMMENT ON FUNCTION confusables_internal.clashing_names IS 'the names that a candidate would clash with';

CREATE FUNCTION confusables_internal.find(tbl regclass, col name, candidate text, scope_values text[])
  RETURNS SETOF text
  LANGUAGE sql STABLE SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on
  SET quote_all_identifiers = off SET jit = off AS $$
  SELECT confusables_internal.clashing_names(confusables_internal.protection_of(tbl, col), candidate, scope_values)
$$;
COMMENT ON FUNCTION confusables_internal.find IS 'the work of confusables_find';

CREATE FUNCTION @extschema@.confusables_find(tbl regclass, col name, candidate text, scope text[] DEFAULT '{}')
  RETURNS SETOF text LANGUAGE sql STABLE
BEGIN ATOMIC
  SELECT confusables_internal.find(tbl, col, candidate, scope);
END;
COMMENT ON FUNCTION @extschema@.confusables_find(regclass, name, text, text[]) IS
  'the names in a protected column that a candidate would clash with';

CREATE FUNCTION confusables_internal.exempt_names(tbl regclass, col name)
  RETURNS TABLE (name text, scope_values text[])
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on
  SET quote_all_identifiers = off SET jit = off AS $$
DECLARE
  p confusables_internal.protection := confusables_internal.protection_of(tbl, col);
BEGIN
  RETURN QUERY SELECT fields[1], fields[2:]
    FROM confusables_internal.read_rows(tbl, format('SELECT %I::text COLLATE "C" || %s FROM %s WHERE %s ORDER BY 1',
      col, confusables_internal.scope_values_sql(p), tbl, confusables_internal.row_sql(p, 'is_exempt'))) printed,
      CAST(printed AS text[]) fields;
END
$$;
COMMENT ON FUNCTION confusables_internal.exempt_names IS 'the work of confusables_exempt_names';

CREATE FUNCTION @extschema@.confusables_exempt_names(tbl regclass, col name)
  RETURNS TABLE (name text, scope_values text[]) LANGUAGE sql STABLE
BEGIN ATOMIC
  SELECT * FROM confusables_internal.exempt_names(tbl, col);
END;
COMMENT ON FUNCTION @extschema@.confusables_exempt_names(regclass, name) IS 'the exempt rows of a protected column';
