-- Drops what before.sql has retired.

DO $$
DECLARE
  names pg_catalog.text;
BEGIN
  SELECT string_agg(oid::regprocedure::text, ', ') INTO names FROM pg_proc
  WHERE pronamespace = 'confusables_internal'::regnamespace AND proname ~ '^retired_[0-9]+$';
  IF names IS NOT NULL THEN
    EXECUTE 'DROP ROUTINE ' || names;
  END IF;
  SELECT string_agg(oid::regtype::text, ', ') INTO names FROM pg_type
  WHERE typnamespace = 'confusables_internal'::regnamespace AND typname ~ '^retired_[0-9]+$';
  IF names IS NOT NULL THEN
    EXECUTE 'DROP TYPE ' || names;
  END IF;
END
$$;
