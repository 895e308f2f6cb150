CREATE FUNCTION confusables_internal.status(latest text)
  RETURNS TABLE (kind text, tbl regclass, object_name text, version text, automatic boolean, action text,
    definition text)
  LANGUAGE sql STABLE SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on
  SET quote_all_identifiers = off SET jit = off AS $$
  SELECT * FROM confusables_internal.definition_status(latest)
  UNION ALL
  SELECT * FROM confusables_internal.namespace_status(latest)
$$;
COMMENT ON FUNCTION confusables_internal.status IS 'the rows of confusables_status';

CREATE VIEW @extschema@.confusables_status AS
  SELECT kind, tbl AS table_name, object_name, version::@extschema@.uts39_version, automatic, action, definition
  FROM confusables_internal.status(@extschema@.uts39_latest()::text);
GRANT SELECT ON @extschema@.confusables_status TO PUBLIC;
COMMENT ON VIEW @extschema@.confusables_status IS 'every stored use of a Unicode version, and what moving it takes';
