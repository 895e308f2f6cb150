-- Long work is a list of tasks. The last one records that the work is done, so a plan that goes on after an error
-- cannot take it for done. A task may answer with a tally of the rows that it has excused.

CREATE TYPE confusables_internal.task AS (function regproc, arguments text[]);
COMMENT ON TYPE confusables_internal.task IS 'a call inside a namespace';

-- `tally` has the number of rows that were judged, as "rows", and of those excused for each problem.
CREATE PROCEDURE confusables_internal.report_grandfathered(tally jsonb)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  IF tally - 'rows' <> '{}' THEN
    RAISE NOTICE USING HINT = 'confusables_attach_report lists them.', MESSAGE = format(
      'grandfathered, of %s rows: %s', tally -> 'rows',
      (SELECT string_agg(concat(value, ' ', key), ', ' ORDER BY key COLLATE "C") FROM jsonb_each(tally - 'rows')));
  END IF;
  IF (tally -> 'invalid_name')::bigint * 2 > (tally -> 'rows')::bigint THEN
    RAISE WARNING USING
      MESSAGE = format('the policy refuses %s of these %s rows, and will refuse new names like theirs',
        tally -> 'invalid_name', tally -> 'rows'),
      HINT = 'If they are ordinary names, give the namespace another policy with confusables_alter_namespace.';
  END IF;
END
$$;
COMMENT ON PROCEDURE confusables_internal.report_grandfathered IS
  'says how many rows were let in against the rules, and why';

-- A query for tasks is a call of a function that lists them. Its $1 is the revision that they are to expect.
CREATE FUNCTION confusables_internal.listed_tasks(query text, revision integer)
  RETURNS TABLE (function regproc, arguments text[], progress text)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on AS $$
BEGIN
  RETURN QUERY EXECUTE format($sql$
    SELECT function, arguments,
      CASE WHEN ordinality * 10 / total > (ordinality - 1) * 10 / total THEN ordinality * 100 / total || '%%' END
    FROM (SELECT *, count(*) OVER () AS total FROM %s WITH ORDINALITY tasks) counted$sql$, query)
  USING revision;
END
$$;
COMMENT ON FUNCTION confusables_internal.listed_tasks IS 'the tasks of a query, and at every tenth how far they are';

-- A step of a plan has no result, so the answer waits in a setting.
CREATE FUNCTION confusables_internal.task_step(namespace name, function regproc, arguments text[]) RETURNS text
  LANGUAGE sql STABLE SET search_path = pg_catalog, pg_temp AS $$
  SELECT format($sql$SELECT pg_catalog.set_config('confusables.tally', answer, true) FROM (%s) task (answer)$sql$,
    confusables_internal.inside_step(namespace, function, arguments))
$$;
COMMENT ON FUNCTION confusables_internal.task_step IS 'the statement that runs a task';

CREATE PROCEDURE confusables_internal.run_tasks(namespace name, doing text, query text)
  LANGUAGE plpgsql AS $$
DECLARE
  revision integer;
  task pg_catalog.record;
  tally pg_catalog.jsonb := '{}'::jsonb;
BEGIN
  CALL confusables_internal.briefly(NULL,
    ARRAY[confusables_internal.inside_step(namespace, 'confusables_internal.revise')]);
  revision := confusables_internal.inside(namespace, 'confusables_internal.revise')::integer;
  COMMIT;
  FOR task IN SELECT * FROM confusables_internal.listed_tasks(query, revision) LOOP
    COMMIT;
    CALL confusables_internal.briefly(NULL,
      ARRAY[confusables_internal.task_step(namespace, task.function, task.arguments)]);
    tally := confusables_internal.with_answer(tally, pg_catalog.current_setting('confusables.tally'));
    IF task.progress IS NOT NULL THEN
      RAISE NOTICE '%: %', doing, task.progress;
    END IF;
  END LOOP;
  CALL confusables_internal.report_grandfathered(tally);
END
$$;
COMMENT ON PROCEDURE confusables_internal.run_tasks IS 'runs each task in a transaction of its own, and tells how far';

CREATE FUNCTION confusables_internal.with_answer(tally jsonb, answer text) RETURNS jsonb
  LANGUAGE sql STABLE
  RETURN CASE answer WHEN '' THEN tally ELSE confusables_internal.added_counts(tally, answer::jsonb) END;
COMMENT ON FUNCTION confusables_internal.with_answer IS 'a tally, with that of one more task';

CREATE FUNCTION confusables_internal.run_tasks_now(namespace name, query text) RETURNS void
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  revision integer := confusables_internal.inside(namespace, 'confusables_internal.revise')::integer;
  task record;
  tally jsonb := '{}'::jsonb;
BEGIN
  FOR task IN SELECT * FROM confusables_internal.listed_tasks(query, revision) LOOP
    tally := confusables_internal.with_answer(tally,
      (SELECT confusables_internal.inside(namespace, task.function, task.arguments)));
  END LOOP;
  CALL confusables_internal.report_grandfathered(tally);
END
$$;
COMMENT ON FUNCTION confusables_internal.run_tasks_now IS 'runs tasks in this transaction';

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
