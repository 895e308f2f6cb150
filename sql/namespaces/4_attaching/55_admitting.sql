-- Counts the rows that a table has and its keys do not know of, and judges them.

-- Writers change a table and its keys together, so this difference stays true however long it takes to make up. Names
-- that are gone come first, so that they stand in nobody's way.
CREATE FUNCTION confusables_internal.difference_batches(a confusables_internal.attachment) RETURNS SETOF text
  LANGUAGE sql AS $$
  SELECT confusables_internal.as_table_owner(a.tbl, format($sql$
    SELECT ROW(array_agg(name), array_agg(scope), array_agg(n))::text
    FROM (
      SELECT *, (row_number() OVER () - 1) / 2000 AS batch FROM (
        SELECT name, scope, sum(n)::integer AS n
        FROM (SELECT name, scope::text COLLATE "C", 1 AS n FROM (%s) named%s) both_sides
        GROUP BY name, scope HAVING sum(n) <> 0 ORDER BY sum(n) > 0, name, scope) differences) numbered
    GROUP BY batch ORDER BY batch$sql$,
    confusables_internal.named_rows_sql(a, a.tbl),
    CASE WHEN a.id IS NOT NULL THEN format(' UNION ALL SELECT name COLLATE "C", scope::text COLLATE "C", -n FROM %s()',
      confusables_internal.part_name(a.namespace, a.id, 'names')) END))
$$;
COMMENT ON FUNCTION confusables_internal.difference_batches IS
  'how many more rows have each name than the keys know of; each answer is the text of a name_batch';

CREATE FUNCTION confusables_internal.clash(names text[], in_scope text[], n integer)
  RETURNS confusables_internal.conflict
  LANGUAGE plpgsql IMMUTABLE SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  names := ARRAY(SELECT name FROM unnest(names) name ORDER BY name COLLATE "C");
  RETURN ROW('clash', names, concat(
    confusables_internal.shown_list(ARRAY(SELECT left(name, 1000) FROM unnest(names) name)), ' look alike', ' within '
    || confusables_internal.shown_list(in_scope)), n)
    ::confusables_internal.conflict;
END
$$;
COMMENT ON FUNCTION confusables_internal.clash IS 'the conflict that some names share a key';

-- A table's own holds do not count, since one of these rows may be the one that such a name is held for.
CREATE FUNCTION confusables_internal.conflicts(
  s anyelement, r confusables_internal.name_request, row_count integer, its_keys confusables_internal.key_row[])
  RETURNS confusables_internal.conflict[] LANGUAGE plpgsql AS $$
DECLARE
  k confusables_internal.key_row;
  judged_keys confusables_internal.key_row[] := '{}'::confusables_internal.key_row[];
  o confusables_internal.objection;
  problem pg_catalog.text;
  told pg_catalog.text[] := '{}'::text[];
  takers confusables_internal.objection[] := '{}'::confusables_internal.objection[];
  result confusables_internal.conflict[] := '{}'::confusables_internal.conflict[];
BEGIN
  IF NOT confusables_internal.fits(r.name) THEN
    RETURN ARRAY[ROW('invalid_name', ARRAY[r.name],
      format('%s is too long to be compared', confusables_internal.shown(left(r.name, 100))),
      row_count)::confusables_internal.conflict];
  END IF;
  FOREACH k IN ARRAY its_keys LOOP
    IF cardinality(k.former) > 0 THEN
      k.former := ARRAY(SELECT f FROM unnest(k.former) f
        WHERE NOT confusables_internal.is_same_table(f.source, r.source));
    END IF;
    judged_keys := judged_keys || k;
  END LOOP;
  FOREACH o IN ARRAY confusables_internal.verdict(s, r, judged_keys) LOOP
    CONTINUE WHEN o.is_for_review OR o.is_allowed;
    problem := CASE WHEN o.name IS NULL THEN 'invalid_name' ELSE o.code END;
    IF problem = 'taken' THEN
      takers := takers || o;
    ELSIF problem <> ALL (told) THEN
      told := told || problem;
      result := result || ROW(problem, ARRAY[r.name], o.message, row_count)::confusables_internal.conflict;
    END IF;
  END LOOP;
  IF cardinality(takers) > 0 THEN
    result := confusables_internal.clash(r.name || ARRAY(SELECT name FROM unnest(takers) GROUP BY name, source),
      r.scope, row_count)
      || result;
  END IF;
  RETURN result;
END
$$;
COMMENT ON FUNCTION confusables_internal.conflicts IS
  'the verdict on rows that have a name already, with each problem once';

CREATE FUNCTION confusables_internal.count_shared_name(
  s anyelement, r confusables_internal.name_request, row_count integer)
  RETURNS confusables_internal.conflict[] LANGUAGE plpgsql AS $$
DECLARE
  holder pg_catalog.text := confusables_internal.holder(r.source, r.name);
  wanted pg_catalog.text;
  k confusables_internal.key_row;
  judged confusables_internal.key_row;
  its_keys confusables_internal.key_row[];
  living integer;
  result confusables_internal.conflict[] := '{}'::confusables_internal.conflict[];
BEGIN
  FOREACH wanted IN ARRAY confusables_internal.keys_of(s, r.name) LOOP
    k := confusables_internal.lock_or_make_key(s, wanted, r.scope);
    judged := k;
    -- A few of a crowd tell as much as all.
    judged.holders := (
      SELECT coalesce(jsonb_object_agg(key, value), '{}')
      FROM (SELECT * FROM jsonb_each(k.holders) WHERE value::integer > 0 LIMIT 10) few);
    its_keys := its_keys || judged;
    -- A count below zero stands for rows that have given the name up since.
    living := row_count + least(confusables_internal.count_of(k.holders, holder), 0);
    k.holders := confusables_internal.recounted(k.holders, holder,
      confusables_internal.count_of(k.holders, holder) + row_count);
    PERFORM confusables_internal.store_key(s, k);
  END LOOP;
  IF living > 0 THEN
    result := confusables_internal.conflicts(s, r, living, its_keys);
  END IF;
  IF living > 1 AND (result[1]).problem IS DISTINCT FROM 'clash' THEN
    result := confusables_internal.clash(ARRAY[r.name, r.name], r.scope, living - 1) || result;
  END IF;
  RETURN result;
END
$$;
COMMENT ON FUNCTION confusables_internal.count_shared_name IS
  'counts rows with a name that may share a key, and says what it breaks';

CREATE FUNCTION confusables_internal.count_names(s anyelement, source integer, batch confusables_internal.name_batch)
  RETURNS SETOF confusables_internal.conflict LANGUAGE plpgsql AS $$
DECLARE
  sharing integer[] := '{}'::integer[];
  excepted pg_catalog.jsonb := confusables_internal.excepted_rows(s, source, batch.scopes);
  b pg_catalog.record;
  r confusables_internal.name_request;
  found_ones confusables_internal.conflict[];
  h confusables_internal.conflict;
BEGIN
  PERFORM confusables_internal.subtract_counts(s, source, batch);
  -- Most batches share no key, and looking first would double their cost.
  IF NOT confusables_internal.insert_keys(s, source, batch, left_out => sharing) THEN
    sharing := ARRAY(SELECT confusables_internal.sharing_keys_among(s, batch, NULL));
    IF NOT confusables_internal.insert_keys(s, source, batch, left_out => sharing) THEN
      sharing := ARRAY(SELECT generate_subscripts(batch.names, 1));
    END IF;
  END IF;
  FOR b IN
    SELECT name, scope::text[], n, n > 1 OR at IN (SELECT unnest(sharing)) AS shares_key
    FROM unnest(batch.names, batch.scopes, batch.counts) WITH ORDINALITY listed (name, scope, n, at)
    WHERE n > 1
      OR (n = 1 AND at IN (SELECT unnest(sharing) UNION ALL SELECT confusables_internal.unusual_among(s, batch)))
  LOOP
    r := confusables_internal.new_request(source, b.name, b.scope,
      confusables_internal.excepted_id(excepted, b.name, b.scope, b.n));
    found_ones := CASE WHEN b.shares_key THEN confusables_internal.count_shared_name(s, r, b.n)
      ELSE confusables_internal.conflicts(s, r, 1, '{}') END;
    FOREACH h IN ARRAY found_ones LOOP
      RETURN NEXT h;
    END LOOP;
  END LOOP;
END
$$;
COMMENT ON FUNCTION confusables_internal.count_names IS
  'changes the counts of a batch of names, and says what the new ones break';

CREATE PROCEDURE confusables_internal.refuse_rows(doing text, conflicts confusables_internal.conflict[], hint text)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  has_clash boolean := EXISTS (SELECT FROM unnest(conflicts) WHERE problem IN ('clash', 'held'));
BEGIN
  IF cardinality(conflicts) > 0 THEN
    RAISE USING ERRCODE = CASE WHEN has_clash THEN 'unique_violation' ELSE 'check_violation' END,
      MESSAGE = format('cannot %s: some of its names %s', doing, CASE WHEN has_clash THEN 'clash'
        ELSE 'are refused' END),
      DETAIL = array_to_string(ARRAY(
        SELECT detail || '.' FROM unnest(conflicts) WHERE (problem IN ('clash', 'held')) = has_clash LIMIT 3), E'\n'),
      HINT = hint;
  END IF;
END
$$;
COMMENT ON PROCEDURE confusables_internal.refuse_rows IS 'raises an error with a few examples, if there are conflicts';

CREATE PROCEDURE confusables_internal.refuse_table(conflicts confusables_internal.conflict[])
  LANGUAGE plpgsql AS $$
BEGIN
  CALL confusables_internal.refuse_rows('attach the table', conflicts,
    'confusables_attach_report lists them. To keep them, pass grandfather => true.');
END
$$;
COMMENT ON PROCEDURE confusables_internal.refuse_table IS 'the same, for a table that is being attached';

CREATE FUNCTION confusables_internal.tally_of(conflicts confusables_internal.conflict[], row_count bigint)
  RETURNS jsonb
  LANGUAGE sql STABLE SET search_path = pg_catalog, pg_temp AS $$
  SELECT jsonb_object_agg(problem, n)
  FROM (SELECT problem, sum(n) AS n FROM unnest(conflicts) GROUP BY 1 UNION ALL SELECT 'rows', row_count) counted
$$;
COMMENT ON FUNCTION confusables_internal.tally_of IS 'the number of rows, and of those with each problem';

-- Null stands for all names among the excused. One of a clash is enough, as the other may then be alone.
CREATE FUNCTION confusables_internal.admit_names(
  ns anyelement, revision integer, source integer, batch confusables_internal.name_batch, excused text[])
  RETURNS jsonb LANGUAGE plpgsql AS $$
DECLARE
  s ALIAS FOR ns;
  conflicts confusables_internal.conflict[];
  unexcused confusables_internal.conflict[];
BEGIN
  s := confusables_internal.require_revision(ns, revision);
  conflicts := ARRAY(
    SELECT h FROM confusables_internal.count_names(s, source, batch) h);
  unexcused := ARRAY(
    SELECT h FROM unnest(conflicts) h WHERE excused IS NOT NULL AND NOT h.names && excused);
  CALL confusables_internal.refuse_table(unexcused);
  RETURN confusables_internal.tally_of(conflicts, (SELECT sum(greatest(n, 0)) FROM unnest(batch.counts) n));
END
$$;
COMMENT ON FUNCTION confusables_internal.admit_names IS
  'counts a batch of names, refuses those without an excuse, and tallies the others';

CREATE FUNCTION confusables_internal.set_attaching(
  ns anyelement, expected integer, source integer, is_attaching boolean)
  RETURNS void LANGUAGE plpgsql AS $$
BEGIN
  LOCK TABLE settings IN EXCLUSIVE MODE;
  PERFORM confusables_internal.require_revision(ns, expected);
  IF is_attaching AND EXISTS (SELECT FROM settings WHERE stage <> 'in force') THEN
    RAISE object_not_in_prerequisite_state USING
      MESSAGE = format('the keys of namespace %I are being replaced', confusables_internal.this_namespace()),
      HINT = 'Finish that plan first.';
  END IF;
  UPDATE settings SET attaching = array_remove(attaching, source) || ARRAY(SELECT source WHERE is_attaching)
  WHERE stage = 'in force';
  PERFORM confusables_internal.delete_stale_flags(ns, source) WHERE NOT is_attaching;
END
$$;
COMMENT ON FUNCTION confusables_internal.set_attaching IS 'records whether the names of a source are still uncounted';

CREATE FUNCTION confusables_internal.admission_tasks(
  revision integer, namespace name, tbl regclass, col name, excused text[])
  RETURNS SETOF confusables_internal.task
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET array_nulls = on AS $$
DECLARE
  a confusables_internal.attachment := (
    SELECT confusables_internal.with_condition(c) FROM confusables_internal.attached_columns(namespace) c
    WHERE (c.tbl, c.col) = (admission_tasks.tbl, admission_tasks.col));
BEGIN
  IF a.id IS NULL OR NOT confusables_internal.has_current_triggers(a)
    OR NOT (confusables_internal.settings_of(namespace) -> 0 -> 'attaching') @> to_jsonb(a.id)
  THEN
    RAISE object_not_in_prerequisite_state USING
      MESSAGE = format('column %I of %s is not being attached', col, tbl),
      HINT = 'Generate the plan again, and run it.';
  END IF;
  RETURN QUERY
    SELECT 'confusables_internal.admit_names'::regproc, ARRAY[revision::text, a.id::text, batch, excused::text]
    FROM confusables_internal.difference_batches(a) batch;
  RETURN QUERY SELECT 'confusables_internal.set_attaching'::regproc, ARRAY[revision::text, a.id::text, 'false'];
END
$$;
COMMENT ON FUNCTION confusables_internal.admission_tasks IS 'the tasks that count the names of an attached table';

CREATE FUNCTION confusables_internal.admission_steps(online boolean, a confusables_internal.attachment, excused text[])
  RETURNS text[] LANGUAGE sql STABLE AS $$
  SELECT confusables_internal.tasks_steps(online, a.namespace, format('counting the names of %s', a.tbl),
    format('confusables_internal.admission_tasks($1, %L, %L, %L, %L)', a.namespace, a.tbl, a.col, excused))
$$;
COMMENT ON FUNCTION confusables_internal.admission_steps IS 'the steps that run those tasks';
