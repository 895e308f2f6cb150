-- Finds the edition's own objects, which no extension holds together, and removes them.

CREATE FUNCTION confusables_internal.members(catalog regclass) RETURNS SETOF oid LANGUAGE plpgsql STABLE AS $$
BEGIN
  RETURN QUERY
  SELECT oid FROM pg_proc
  WHERE catalog = tableoid
    AND (pronamespace = 'confusables_internal'::regnamespace OR oid = ANY (confusables_internal.public_routines()))
  UNION ALL
  SELECT oid FROM pg_type
  WHERE catalog = tableoid AND typcategory <> 'A'
    AND (typnamespace = 'confusables_internal'::regnamespace OR oid = ANY (confusables_internal.public_types()));
END
$$;
COMMENT ON FUNCTION confusables_internal.members IS 'the routines or the types of pg_confusables';

CREATE FUNCTION @extschema@.confusables_uninstall() RETURNS void
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  home CONSTANT pg_catalog.text := confusables_internal.home();
  routines pg_catalog.text;
  types pg_catalog.text;
BEGIN
  SELECT string_agg(id::regprocedure::text, ', ') INTO routines
  FROM confusables_internal.members('pg_proc') id WHERE id <> 'confusables_internal.public_types'::regproc;
  SELECT string_agg(id::regtype::text, ', ') INTO types
  FROM confusables_internal.members('pg_type') id WHERE id <> format('%s.confusables_status', home)::regtype;
  -- Nothing cascades, so PostgreSQL refuses, and lists what still depends on them.
  DROP FUNCTION confusables_internal.public_types;
  EXECUTE format('DROP VIEW %s.confusables_status', home);
  EXECUTE format('ALTER DOMAIN %s.skeleton DROP CONSTRAINT has_tag', home);
  EXECUTE format('ALTER DOMAIN %s.identifier_policy DROP CONSTRAINT is_policy', home);
  EXECUTE 'DROP ROUTINE ' || routines;
  EXECUTE 'DROP TYPE ' || types;
  DROP SCHEMA confusables_internal;
END
$$;
COMMENT ON FUNCTION @extschema@.confusables_uninstall() IS
  'removes the portable edition, unless something depends on it';
