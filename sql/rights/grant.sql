-- Runs once all objects are there. Our code runs with the rights of whoever writes a name, and ALTER DEFAULT PRIVILEGES
-- may have taken those from PUBLIC.
DO $$
DECLARE
  revoked CONSTANT pg_catalog.oid[] := coalesce(nullif(current_setting('confusables_script.revoked', true), ''), '{}');
  granting pg_catalog.text;
BEGIN
  FOREACH granting IN ARRAY ARRAY(
    SELECT format('GRANT EXECUTE ON ROUTINE %s TO PUBLIC', id::regprocedure)
    FROM confusables_internal.members('pg_proc'::regclass) id
    WHERE NOT has_function_privilege('public', id, 'EXECUTE') AND id <> ALL (revoked)
    UNION ALL
    SELECT format('GRANT USAGE ON TYPE %s TO PUBLIC', id::regtype)
    FROM confusables_internal.members('pg_type'::regclass) id JOIN pg_type ON oid = id
    WHERE typelem = 0 AND NOT has_type_privilege('public', id, 'USAGE') AND id <> ALL (revoked))
  LOOP
    EXECUTE granting;
  END LOOP;
END
$$;
