-- What the statements of a plan call. The procedures that leave the search path alone qualify every name.

CREATE PROCEDURE confusables_internal.say(message text)
  LANGUAGE plpgsql AS $$
BEGIN
  RAISE NOTICE '%', message;
END
$$;
COMMENT ON PROCEDURE confusables_internal.say IS 'announces a long step';

CREATE FUNCTION confusables_internal.patience() RETURNS text
  LANGUAGE sql STABLE
  RETURN coalesce(nullif(current_setting('lock_timeout'), '0'), '30s');
COMMENT ON FUNCTION confusables_internal.patience IS 'how long a plan waits for a lock';

CREATE PROCEDURE confusables_internal.briefly(tbl regclass, statements text[])
  LANGUAGE plpgsql AS $$
DECLARE
  callers_timeout pg_catalog.text := pg_catalog.current_setting('lock_timeout');
  deadline pg_catalog.timestamptz :=
    pg_catalog.clock_timestamp() OPERATOR(pg_catalog.+) confusables_internal.patience()::pg_catalog.interval;
  statement pg_catalog.text;
BEGIN
  -- This lock stops no write, and only a wait of a second or more makes autovacuum give way.
  IF tbl IS NOT NULL THEN
    EXECUTE pg_catalog.format('LOCK TABLE %s IN SHARE UPDATE EXCLUSIVE MODE', tbl);
  END IF;
  LOOP
    BEGIN
      SET LOCAL lock_timeout = '200ms';
      FOREACH statement IN ARRAY statements LOOP
        EXECUTE statement;
      END LOOP;
      EXIT;
    EXCEPTION WHEN lock_not_available THEN
      IF pg_catalog.clock_timestamp() OPERATOR(pg_catalog.>) deadline THEN
        RAISE;
      END IF;
    END;
    PERFORM pg_catalog.pg_sleep(0.5);
  END LOOP;
  PERFORM pg_catalog.set_config('lock_timeout', callers_timeout, true);
END
$$;
COMMENT ON PROCEDURE confusables_internal.briefly IS
  'runs statements as one, and steps back whenever a lock is not free, so that no writer queues behind it for long';

-- Writers take their locks in any order, so whoever waits for one table while holding another can deadlock with them.
CREATE PROCEDURE confusables_internal.alter_at_once(tables regclass[], statement text)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  tbl regclass;
BEGIN
  FOR tbl IN SELECT oid FROM pg_class WHERE oid = ANY (tables) AND pg_has_role(relowner, 'USAGE')
    AND has_schema_privilege(relnamespace, 'USAGE') AND relkind IN ('r', 'p') ORDER BY oid
  LOOP
    CALL confusables_internal.briefly(tbl, '{}');
  END LOOP;
  CALL confusables_internal.briefly(NULL, ARRAY[statement]);
END
$$;
COMMENT ON PROCEDURE confusables_internal.alter_at_once IS
  'runs a statement that locks some tables by briefly, once autovacuum has left those that the caller owns';

CREATE PROCEDURE confusables_internal.require_valid_index(index regclass)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  IF NOT (SELECT indisvalid FROM pg_index WHERE indexrelid = index) THEN
    RAISE object_not_in_prerequisite_state USING
      MESSAGE = format('index %s was not built to the end', index), HINT = 'Generate the plan again, and run it.';
  END IF;
END
$$;
COMMENT ON PROCEDURE confusables_internal.require_valid_index IS 'stops a plan that has gone on after an error';

CREATE PROCEDURE confusables_internal.require_valid_check(tbl regclass, domain regtype, check_name name)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  PERFORM FROM pg_constraint WHERE conname = check_name AND (conrelid = tbl OR contypid = domain) AND convalidated;
  IF NOT FOUND THEN
    RAISE object_not_in_prerequisite_state USING
      MESSAGE = format('constraint %I was not validated', check_name), HINT = 'Generate the plan again, and run it.';
  END IF;
END
$$;
COMMENT ON PROCEDURE confusables_internal.require_valid_check IS 'stops a plan that has gone on after an error';

CREATE PROCEDURE confusables_internal.require_owner(tbl regclass)
  LANGUAGE plpgsql AS $$
BEGIN
  IF NOT pg_has_role(confusables_internal.owner_of(tbl), 'USAGE') THEN
    RAISE insufficient_privilege USING MESSAGE = format('must be owner of table %s', tbl);
  END IF;
END
$$;
COMMENT ON PROCEDURE confusables_internal.require_owner IS 'refuses a caller who does not own a table';

CREATE PROCEDURE confusables_internal.require_all_rows(tbl regclass)
  LANGUAGE plpgsql AS $$
BEGIN
  IF row_security_active(tbl) THEN
    RAISE insufficient_privilege USING
      MESSAGE = format('row-level security may hide rows of %s', tbl),
      HINT = 'Use a role with BYPASSRLS, or confusables_protect or confusables_migrate, which see every row.';
  END IF;
END
$$;
COMMENT ON PROCEDURE confusables_internal.require_all_rows IS 'refuses to judge a table by some of its rows';

CREATE FUNCTION confusables_internal.take_over(tbl regclass) RETURNS text[]
  LANGUAGE plpgsql AS $$
BEGIN
  CALL confusables_internal.require_owner(tbl);
  IF (SELECT relkind IN ('r', 'p') FROM pg_class WHERE oid = tbl) THEN
    EXECUTE format('LOCK TABLE %s IN ACCESS EXCLUSIVE MODE', tbl);
  END IF;
  IF NOT row_security_active(tbl) THEN
    RETURN '{}';
  END IF;
  EXECUTE format('ALTER TABLE %s NO FORCE ROW LEVEL SECURITY', tbl);
  RETURN ARRAY[format('ALTER TABLE %s FORCE ROW LEVEL SECURITY', tbl)];
END
$$;
COMMENT ON FUNCTION confusables_internal.take_over IS
  'locks a table and lets its owner see every row; returns the statements that undo the latter';
