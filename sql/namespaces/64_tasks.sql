-- Long work is a list of tasks: each the name of a function inside the namespace, and its arguments. The last one
-- records that the work is done, so a plan that goes on after an error cannot take it for done.

CREATE FUNCTION confusables_internal.task_steps(namespace name, query text, revision integer)
  RETURNS TABLE (step text, progress text)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on AS $$
BEGIN
  RETURN QUERY EXECUTE format($sql$
    SELECT confusables_internal.inside_step($2, call[1], call[2:]),
      CASE WHEN n * 10 / total > (n - 1) * 10 / total THEN n * 100 / total || '%%' END
    FROM (SELECT *, count(*) OVER () AS total FROM %s WITH ORDINALITY tasks (call, n)) counted$sql$, query)
  USING revision, namespace;
END
$$;
COMMENT ON FUNCTION confusables_internal.task_steps IS 'the statement for each task, and at every tenth how far it is';

CREATE FUNCTION confusables_internal.lock_step(namespace name) RETURNS text
  LANGUAGE sql STABLE SET search_path = pg_catalog, pg_temp AS $$
  SELECT confusables_internal.inside_step(namespace, 'revise')
$$;
COMMENT ON FUNCTION confusables_internal.lock_step IS 'a statement after which a namespace can be revised at once';

CREATE PROCEDURE confusables_internal.run_tasks(namespace name, doing text, query text)
  LANGUAGE plpgsql AS $$
DECLARE
  revision integer;
  task pg_catalog.record;
BEGIN
  CALL confusables_internal.briefly(NULL, ARRAY[confusables_internal.lock_step(namespace)]);
  revision := confusables_internal.inside(namespace, 'revise')::integer;
  COMMIT;
  FOR task IN SELECT * FROM confusables_internal.task_steps(namespace, query, revision) LOOP
    COMMIT;
    CALL confusables_internal.briefly(NULL, ARRAY[task.step]);
    IF task.progress IS NOT NULL THEN
      RAISE NOTICE '%: %', doing, task.progress;
    END IF;
  END LOOP;
END
$$;
COMMENT ON PROCEDURE confusables_internal.run_tasks IS 'runs each task in a transaction of its own, and tells how far';

CREATE FUNCTION confusables_internal.run_tasks_now(namespace name, query text) RETURNS void
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  revision integer := confusables_internal.inside(namespace, 'revise')::integer;
  task text[];
BEGIN
  FOR task IN EXECUTE 'SELECT * FROM ' || query USING revision LOOP
    PERFORM confusables_internal.inside(namespace, task[1], task[2:]);
  END LOOP;
END
$$;
COMMENT ON FUNCTION confusables_internal.run_tasks_now IS 'runs tasks in this transaction';

-- The query is a call of a function that lists the tasks. Its $1 is the revision that they are to expect.
CREATE FUNCTION confusables_internal.tasks_steps(online boolean, namespace name, doing text, query text) RETURNS text[]
  LANGUAGE sql STABLE AS $$
  SELECT confusables_internal.announced(online, doing) || CASE
    WHEN online THEN format('CALL confusables_internal.run_tasks(%L, %L, %L)', namespace, doing, query)
    ELSE format('SELECT confusables_internal.run_tasks_now(%L, %L)', namespace, query) END
$$;
COMMENT ON FUNCTION confusables_internal.tasks_steps IS 'the steps that run a list of tasks';

-- Each task needs a snapshot of its own, and a time limit would count for all the tasks of a step together.
CREATE FUNCTION confusables_internal.with_plan_settings(online boolean, steps text[]) RETURNS text[]
  LANGUAGE sql STABLE AS $$
  SELECT array_agg(format('SET %s = %L', setting, wanted)) || steps
    || array_agg(format('SET %s = %L', setting, current_setting(setting)))
  FROM (VALUES ('default_transaction_isolation', 'read committed'), ('statement_timeout', '0')) needed (setting, wanted)
  WHERE online AND current_setting(setting) <> wanted
$$;
COMMENT ON FUNCTION confusables_internal.with_plan_settings IS
  'steps between those that set and restore what they need';

CREATE PROCEDURE confusables_internal.run_all(steps text[])
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  step text;
BEGIN
  FOREACH step IN ARRAY steps LOOP
    EXECUTE step;
  END LOOP;
END
$$;
COMMENT ON PROCEDURE confusables_internal.run_all IS 'runs a namespace''s steps in this transaction';
