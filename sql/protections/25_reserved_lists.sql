-- PostgreSQL parses a table's checks anew for every statement. So a long list of reserved names is kept apart, as the
-- default of a domain, which holds no code and is dumped before the table.

CREATE FUNCTION confusables_internal.is_long_list(reserved text[]) RETURNS boolean
  LANGUAGE sql IMMUTABLE AS $$
  SELECT octet_length(reserved::text) > 4000
$$;
COMMENT ON FUNCTION confusables_internal.is_long_list IS 'whether reserved names are kept outside of their check';

CREATE FUNCTION confusables_internal.list_for(p confusables_internal.protection, OUT list text, OUT creation text[])
  LANGUAGE sql STABLE AS $$
  SELECT qualified, CASE
    WHEN t.oid IS NULL THEN ARRAY[format('CREATE DOMAIN %s AS pg_catalog.text[] DEFAULT %L', qualified, p.reserved),
      format('ALTER DOMAIN %s OWNER TO %s', qualified, relowner::regrole)]
    WHEN confusables_internal.typed_constants(pg_get_expr(typdefaultbin, 0)) ->> 'text' = p.reserved::text THEN '{}'
    ELSE ARRAY[format('ALTER DOMAIN %s SET DEFAULT %L', qualified, p.reserved)] END
  FROM pg_class c
  CROSS JOIN concat('confusables_reserved_',
    confusables_internal.fingerprint(concat(relname, p.col, relowner::regrole, p.reserved))) bare
  CROSS JOIN confusables_internal.beside(p.tbl, bare) qualified
  LEFT JOIN pg_type t ON (typname, typnamespace, typowner) = (bare, relnamespace, relowner)
  WHERE c.oid = p.tbl AND confusables_internal.is_long_list(p.reserved)
$$;
COMMENT ON FUNCTION confusables_internal.list_for IS 'the domain for a long list, and the statements that make it';

CREATE FUNCTION confusables_internal.is_anothers_list(list regtype, tbl regclass) RETURNS boolean
  LANGUAGE sql STABLE AS $$
  SELECT EXISTS (SELECT FROM pg_type WHERE oid = list AND typowner <> confusables_internal.owner_of(tbl))
$$;
COMMENT ON FUNCTION confusables_internal.is_anothers_list IS 'whether a list has not followed its table to a new owner';

CREATE PROCEDURE confusables_internal.drop_unused_lists(tbl regclass)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  list regtype;
BEGIN
  FOR list IN
    SELECT t.oid FROM pg_type t JOIN pg_class c ON typnamespace = relnamespace
    WHERE c.oid = tbl AND typtype = 'd' AND typname ~ '^confusables_reserved_[0-9a-f]{16}$'
      AND pg_has_role(typowner, 'USAGE') AND NOT EXISTS (
        SELECT FROM pg_depend WHERE (refclassid, refobjid, deptype) = ('pg_type'::regclass, t.oid, 'n'))
  LOOP
    EXECUTE format('DROP DOMAIN %s', list);
  END LOOP;
END
$$;
COMMENT ON PROCEDURE confusables_internal.drop_unused_lists IS 'drops the lists beside a table that no check needs';
