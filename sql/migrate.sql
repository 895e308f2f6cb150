-- Moves a database to another version of the Unicode data: first the report, then the plan, step by step.
--
--   psql -v target=18.0 [-v grandfather=true] [-v table=users] -f migrate.sql
--
-- After an error or an interruption, run it again.

\set ON_ERROR_STOP on
\set AUTOCOMMIT on
\set SHOW_CONTEXT never
\pset pager off

\if :{?target}
\else
  DO $$ BEGIN RAISE invalid_parameter_value USING MESSAGE = 'name the version, as in: psql -v target=18.0'; END $$;
\endif
\if :{?grandfather}
\else
  \set grandfather false
\endif
\if :{?table}
  SELECT pg_catalog.quote_literal(:'table') AS only_table \gset
\else
  \set only_table NULL
\endif

DO $$
BEGIN
  IF pg_catalog.to_regnamespace('confusables_internal') IS NULL THEN
    RAISE undefined_object USING MESSAGE = 'pg_confusables is not installed in this database';
  END IF;
END
$$;
BEGIN;
SET LOCAL search_path = pg_catalog, pg_temp;
SELECT confusables_internal.home() AS home \gset
COMMIT;

-- The casts keep a function that someone else has put in the extension's schema from being chosen.
\echo 'What stands in the way:'
SELECT table_name, object_name, problem, detail, can_grandfather
FROM :home.confusables_migration_report(CAST(:'target' AS :home.uts39_version), :only_table::pg_catalog.regclass);

-- The report has given the plan's notices.
SET client_min_messages = warning;
SELECT ARRAY(SELECT :home.confusables_migration_plan(
  CAST(:'target' AS :home.uts39_version), :'grandfather'::boolean, :only_table::pg_catalog.regclass)) AS plan \gset
RESET client_min_messages;

\set ECHO all
SELECT pg_catalog.unnest(:'plan'::pg_catalog.text[]) \gexec
\set ECHO none

\echo 'Done. Change the version in your own queries too.'
