-- What only the extension can do: find its own objects, and act as another role.

CREATE FUNCTION confusables_internal.home() RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT extnamespace::regnamespace::text FROM pg_extension WHERE extname = 'pg_confusables'
$$;
COMMENT ON FUNCTION confusables_internal.home IS 'the quoted name of the extension''s schema';

CREATE FUNCTION confusables_internal.fits(input text) RETURNS boolean
  LANGUAGE sql IMMUTABLE PARALLEL SAFE
  RETURN pg_catalog.octet_length(input) OPERATOR(pg_catalog.<=) 1048576;
COMMENT ON FUNCTION confusables_internal.fits IS 'whether text is within the limit';

CREATE FUNCTION confusables_internal.members(catalog regclass) RETURNS SETOF oid
  LANGUAGE sql STABLE AS $$
  SELECT objid FROM pg_depend
  WHERE classid = catalog AND deptype = 'e' AND refclassid = 'pg_extension'::regclass
    AND refobjid = (SELECT oid FROM pg_extension WHERE extname = 'pg_confusables')
$$;
COMMENT ON FUNCTION confusables_internal.members IS 'the extension''s objects in a catalog';

CREATE FUNCTION confusables_internal.own_functions(wanted name) RETURNS oid[]
  LANGUAGE plpgsql STABLE AS $$
BEGIN
  RETURN ARRAY(
    SELECT f.oid FROM pg_proc f JOIN pg_depend ON (classid, objid, deptype) = ('pg_proc'::regclass, f.oid, 'e')
    JOIN pg_extension e ON e.oid = refobjid WHERE proname = wanted AND extname = 'pg_confusables');
END
$$;
COMMENT ON FUNCTION confusables_internal.own_functions IS 'the extension''s functions of this name, and nobody else''s';

CREATE FUNCTION confusables_internal.own_type(wanted name) RETURNS regtype
  LANGUAGE sql STABLE AS $$
  SELECT oid FROM pg_type WHERE typname = wanted AND typnamespace = confusables_internal.home()::regnamespace
$$;
COMMENT ON FUNCTION confusables_internal.own_type IS 'the extension''s type of this name';

CREATE FUNCTION @extschema@.confusables_migration_script() RETURNS text
  LANGUAGE c STABLE PARALLEL SAFE AS 'MODULE_PATHNAME', 'confusables_migration_script';
COMMENT ON FUNCTION @extschema@.confusables_migration_script() IS 'the text of migrate.sql, for psql';

CREATE FUNCTION confusables_internal.read_rows(tbl regclass, query text) RETURNS SETOF text
  LANGUAGE c STABLE STRICT AS 'MODULE_PATHNAME', 'confusables_read_rows';
COMMENT ON FUNCTION confusables_internal.read_rows IS
  'the first column of a query on a table, read as its owner if the caller can act as that role';

CREATE FUNCTION confusables_internal.as_owner(owner oid, statement text, search_path text) RETURNS SETOF text
  LANGUAGE c STRICT AS 'MODULE_PATHNAME', 'confusables_as_owner';
COMMENT ON FUNCTION confusables_internal.as_owner IS
  'runs a statement with no more rights than a role whose rights the caller has, and returns its first column';

CREATE FUNCTION confusables_internal.known_versions() RETURNS text[]
  LANGUAGE sql STABLE
  RETURN ARRAY(SELECT @extschema@.uts39_versions()::text);
COMMENT ON FUNCTION confusables_internal.known_versions IS 'the versions that this library has';
