-- Writes the statements that replace a check.

CREATE FUNCTION confusables_internal.constraint_comment(constraint_id oid) RETURNS text[]
  LANGUAGE sql STABLE AS $$
  SELECT ARRAY(
    SELECT format('COMMENT ON CONSTRAINT %I ON %s IS %L', conname,
      CASE WHEN contypid = 0 THEN conrelid::regclass::text ELSE 'DOMAIN ' || contypid::regtype END, comment)
    FROM pg_constraint, obj_description(oid, 'pg_constraint') comment WHERE oid = constraint_id AND comment IS NOT NULL)
$$;
COMMENT ON FUNCTION confusables_internal.constraint_comment IS 'the statement that gives a successor its comment';

-- It is on a table or on a domain. `meanwhile` runs once the check holds for new rows, before the old ones are read.
-- Online, the old check stays until a stand-in has been validated. Citus cannot rename a table's constraint, so the
-- stand-in then stays until the new check has been validated too.
CREATE FUNCTION confusables_internal.check_change(
  online boolean, tbl regclass, domain regtype, predecessor oid, check_name name, definition text,
  validator regrole, meanwhile text[] DEFAULT '{}')
  RETURNS confusables_internal.change LANGUAGE plpgsql STABLE AS $$
DECLARE
  alter_it pg_catalog.text := coalesce('ALTER TABLE ' || tbl, 'ALTER DOMAIN ' || domain);
  stand_in pg_catalog.name := 'confusables_next_' || confusables_internal.fingerprint(check_name || definition);
  names pg_catalog.name[] := CASE WHEN online AND predecessor IS NOT NULL AND validator IS NOT NULL
    THEN ARRAY[stand_in, check_name] ELSE ARRAY[check_name] END;
  comment pg_catalog.text[] := confusables_internal.constraint_comment(predecessor);
  result confusables_internal.change := ('{}'::text[], '{}'::text[], '{}'::text[]);
  one pg_catalog.name;
  dropping pg_catalog.text[];
  adding pg_catalog.text[];
  validating pg_catalog.text[];
BEGIN
  FOREACH one IN ARRAY names LOOP
    dropping := ARRAY(
      SELECT format('%s DROP CONSTRAINT IF EXISTS %I', alter_it, one) WHERE online OR predecessor IS NOT NULL);
    adding := dropping
      || confusables_internal.as_printed(format('%s ADD CONSTRAINT %I %s NOT VALID', alter_it, one, definition))
      || CASE WHEN one = check_name THEN comment END;
    validating := CASE WHEN validator IS NOT NULL THEN
      confusables_internal.announced(online, format('validating the constraint %I', one))
        || confusables_internal.by_owner(validator, format('%s VALIDATE CONSTRAINT %I', alter_it, one)) END;
    IF one = names[1] THEN
      result.build := confusables_internal.together(online, tbl, adding) || meanwhile || validating;
      result.swap := ARRAY(
        SELECT format('CALL confusables_internal.require_valid_check(%L, %L, %L)', tbl, domain, one)
        WHERE online AND validator IS NOT NULL);
    ELSIF domain IS NOT NULL THEN
      result.swap := result.swap || dropping || format('%s RENAME CONSTRAINT %I TO %I', alter_it, stand_in, one)
        || comment;
    ELSE
      result.swap := result.swap || adding;
      result.finish := validating || confusables_internal.together(online, tbl, ARRAY[
        format('CALL confusables_internal.require_valid_check(%L, NULL, %L)', tbl, one),
        format('%s DROP CONSTRAINT %I', alter_it, stand_in)]);
    END IF;
  END LOOP;
  RETURN result;
END
$$;
COMMENT ON FUNCTION confusables_internal.check_change IS
  'creates or replaces a check; without a role to validate it, it stays NOT VALID';
