-- Makes the schemas, or checks that the copy in them may be updated.

DO $$
DECLARE
  workings pg_catalog.pg_namespace;
  installed pg_catalog.text;
  intruder pg_catalog.text;
BEGIN
  -- Two deployments may run this at once.
  PERFORM pg_advisory_xact_lock(hashtextextended('pg_confusables', 0));
  IF NOT EXISTS (SELECT FROM pg_namespace WHERE quote_ident(nspname) = '@extschema@') THEN
    CREATE SCHEMA @extschema@;
    GRANT USAGE ON SCHEMA @extschema@ TO PUBLIC;
  END IF;
  SELECT * INTO workings FROM pg_namespace WHERE nspname = 'confusables_internal';
  IF NOT @as_extension@ AND EXISTS (SELECT FROM pg_extension WHERE extname = 'pg_confusables') THEN
    RAISE duplicate_object USING MESSAGE = 'pg_confusables is installed in this database as an extension';
  ELSIF pg_get_userbyid(workings.nspowner) <> current_user THEN
    RAISE insufficient_privilege USING
      MESSAGE = format('schema confusables_internal belongs to %s', workings.nspowner::regrole),
      HINT = 'Run this as the role that installed pg_confusables.';
  ELSIF to_regprocedure('confusables_internal.release()') IS NULL THEN
    IF NOT @as_extension@ AND '@extschema@' = 'extensions' AND to_regrole('supabase_admin') IS NOT NULL THEN
      RAISE feature_not_supported USING
        MESSAGE = 'on Supabase, this script cannot install pg_confusables in schema extensions',
        DETAIL = 'Supabase''s dump leaves that schema out but keeps confusables_internal, so it would not load.',
        HINT = 'Install through pg_tle, or in another schema.';
    END IF;
    -- Rails' schema.rb creates it first, empty.
    DROP SCHEMA IF EXISTS confusables_internal RESTRICT;
    CREATE SCHEMA confusables_internal;
    GRANT USAGE ON SCHEMA confusables_internal TO PUBLIC;
    COMMENT ON SCHEMA confusables_internal IS 'the workings of pg_confusables; they run with the caller''s rights';
  ELSE
    installed := confusables_internal.release();
    IF string_to_array(installed, '.')::integer[] > string_to_array('@release@', '.')::integer[] THEN
      RAISE object_not_in_prerequisite_state USING
        MESSAGE = format('pg_confusables %s is installed, which is newer than @release@', installed);
    ELSIF confusables_internal.home() <> '@extschema@' THEN
      RAISE duplicate_object USING
        MESSAGE = format('pg_confusables is installed in schema %s, not in %s', confusables_internal.home(),
          '@extschema@');
    END IF;
  END IF;
  PERFORM set_config('confusables_script.installed', coalesce(installed, ''), true);

  -- Replacing an object keeps its owner, who could then change it.
  SELECT name INTO intruder
  FROM (
    SELECT proname, pronamespace, proowner FROM pg_proc
    UNION ALL
    SELECT typname, typnamespace, typowner FROM pg_type) existing (name, schema, owner)
  WHERE schema = '@extschema@'::regnamespace AND name = ANY (@public_names@)
    AND (installed IS NULL OR pg_get_userbyid(owner) <> current_user);
  IF FOUND THEN
    RAISE duplicate_object USING
      MESSAGE = format('schema %s has an object named %I that is not of pg_confusables', '@extschema@', intruder);
  END IF;
END
$$;

-- What this release lacks, or cannot change in place, steps aside until nothing is bound to it any more.
DO $$
DECLARE
  gone pg_catalog.text[];
  renaming pg_catalog.text;
BEGIN
  IF to_regprocedure('confusables_internal.release()') IS NULL THEN
    RETURN;
  END IF;
  gone := ARRAY(
    SELECT split_part(signature, ' ', 1) FROM unnest(confusables_internal.signatures()) signature
    WHERE signature <> ALL (@signatures@));
  FOREACH renaming IN ARRAY ARRAY(
    SELECT format('ALTER ROUTINE %s RENAME TO retired_%s', oid::regprocedure, oid) FROM pg_proc
    WHERE pronamespace = 'confusables_internal'::regnamespace AND proname = ANY (gone)
    UNION ALL
    SELECT format('ALTER TYPE %s RENAME TO retired_%s', oid::regtype, oid) FROM pg_type
    WHERE typnamespace = 'confusables_internal'::regnamespace AND typname = ANY (gone))
  LOOP
    EXECUTE renaming;
  END LOOP;
END
$$;
