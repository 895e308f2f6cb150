CREATE VIEW @extschema@.confusables_status AS
  SELECT kind, tbl AS table_name, object_name, version::@extschema@.uts39_version, automatic, action, definition
  FROM confusables_internal.status(@extschema@.uts39_latest()::text);
GRANT SELECT ON @extschema@.confusables_status TO PUBLIC;
COMMENT ON VIEW @extschema@.confusables_status IS 'every stored use of a Unicode version, and what moving it takes';
