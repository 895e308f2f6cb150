\echo Use "CREATE EXTENSION pg_confusables" to load this file. \quit

-- This script runs as a superuser, in a schema that someone else may have filled. It finds nothing by the search
-- path but what is built in, and calls its own functions with exactly their argument types.
SET LOCAL search_path = pg_catalog, pg_temp;

DO $$
BEGIN
  IF getdatabaseencoding() <> 'UTF8' THEN
    RAISE feature_not_supported USING
      MESSAGE = 'pg_confusables needs a database whose encoding is UTF8',
      DETAIL = format('This one has %s.', getdatabaseencoding());
  END IF;
END
$$;

-- Rails' schema.rb creates it first, empty. It must be ours, so that nobody else can put anything in it.
DROP SCHEMA IF EXISTS confusables_internal RESTRICT;
CREATE SCHEMA confusables_internal;
GRANT USAGE ON SCHEMA confusables_internal TO PUBLIC;
COMMENT ON SCHEMA confusables_internal IS 'the workings of pg_confusables; they run with the caller''s rights';
