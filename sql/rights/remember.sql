-- Runs first in an update, so that grant.sql leaves alone what a DBA has revoked.
DO $$
BEGIN
  PERFORM set_config('confusables_script.revoked', ARRAY(
    SELECT oid FROM pg_proc
    WHERE pronamespace = '@extschema@'::regnamespace AND NOT has_function_privilege('public', oid, 'EXECUTE')
    UNION ALL
    SELECT oid FROM pg_type
    WHERE typnamespace = '@extschema@'::regnamespace AND NOT has_type_privilege('public', oid, 'USAGE'))::text, true);
END
$$;
