-- Lets in the rows that a table had before it was attached, or says which stand in the way.

CREATE FUNCTION confusables_internal.refuse_rows(is_clash boolean, examples text[]) RETURNS void
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  IF examples <> '{}' THEN
    RAISE USING
      ERRCODE = CASE WHEN is_clash THEN 'unique_violation' ELSE 'check_violation' END,
      MESSAGE = 'cannot attach the table: some of its names ' || CASE WHEN is_clash THEN 'clash' ELSE 'are refused' END,
      DETAIL = array_to_string(examples, CASE WHEN is_clash THEN E' look alike.\n' ELSE E'.\n' END)
        || CASE WHEN is_clash THEN ' look alike.' ELSE '.' END,
      HINT = 'To keep them, pass grandfather => true. confusables_audit and confusables_violations list them.';
  END IF;
END
$$;
COMMENT ON FUNCTION confusables_internal.refuse_rows IS 'raises an error if there are examples';

CREATE FUNCTION confusables_internal.require_acceptable(s anyelement, names text[]) RETURNS void
  LANGUAGE plpgsql AS $$
BEGIN
  PERFORM confusables_internal.refuse_rows(false, ARRAY(
    SELECT (SELECT message FROM confusables_internal.refusals(s, given) LIMIT 1)
    FROM confusables_internal.refused_among(s, names) given ORDER BY given LIMIT 3));
END
$$;
COMMENT ON FUNCTION confusables_internal.require_acceptable IS 'refuses names that break the policy or are reserved';

-- Null stands for all names among the excused.
CREATE FUNCTION confusables_internal.admit_names(
  ns anyelement, revision integer, source integer, batch confusables_internal.name_batch, excused text[])
  RETURNS void LANGUAGE plpgsql AS $$
DECLARE
  s pg_catalog.record := confusables_internal.require_revision(ns, revision);
  shared pg_catalog.jsonb[] := ARRAY(SELECT confusables_internal.add_counts(s, source, batch));
  judged pg_catalog.text[];
BEGIN
  IF excused IS NULL THEN
    RETURN;
  END IF;
  judged := ARRAY(
    SELECT name FROM unnest(batch.names, batch.counts) b (name, n)
    WHERE n > 0 AND name NOT IN (SELECT unnest(excused)));
  PERFORM confusables_internal.refuse_rows(true, ARRAY(
    SELECT DISTINCT confusables_internal.shown_list(names) FROM unnest(shared) holders, LATERAL (
      SELECT array_agg(h.name ORDER BY h.name COLLATE "C") AS names,
        bool_or(h.source = admit_names.source AND h.name = ANY (judged)) AS is_judged
      FROM confusables_internal.holders_in(holders) h, generate_series(1, h.n)) sharing
    WHERE is_judged LIMIT 3));
  PERFORM confusables_internal.require_acceptable(s, judged);
END
$$;
COMMENT ON FUNCTION confusables_internal.admit_names IS 'counts a batch of names, and refuses those without an excuse';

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
END
$$;
COMMENT ON FUNCTION confusables_internal.set_attaching IS 'records whether the names of a source are still uncounted';

CREATE FUNCTION confusables_internal.admission_tasks(
  revision integer, namespace name, tbl regclass, col name, excused text[])
  RETURNS SETOF text[] LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  a confusables_internal.attachment;
BEGIN
  SELECT * INTO a FROM confusables_internal.attachments(namespace) known
  WHERE (known.tbl, known.col) = (admission_tasks.tbl, admission_tasks.col);
  IF NOT FOUND OR EXISTS (SELECT FROM confusables_internal.wiring_faults(a))
    OR NOT (confusables_internal.settings_of(namespace) -> 0 -> 'attaching') @> to_jsonb(a.id)
  THEN
    RAISE object_not_in_prerequisite_state USING
      MESSAGE = format('column %I of %s is not being attached', col, tbl),
      HINT = 'Generate the plan again, and run it.';
  END IF;
  RETURN QUERY
    SELECT ARRAY['admit_names', revision::text, a.id::text, batch, excused::text]
    FROM confusables_internal.difference_batches(a) batch;
  RETURN NEXT ARRAY['set_attaching', revision::text, a.id::text, 'false'];
END
$$;
COMMENT ON FUNCTION confusables_internal.admission_tasks IS 'the tasks that count the names of an attached table';

CREATE FUNCTION confusables_internal.admission_steps(online boolean, a confusables_internal.attachment, excused text[])
  RETURNS text[] LANGUAGE sql STABLE AS $$
  SELECT confusables_internal.tasks_steps(online, a.namespace, format('counting the names of %s', a.tbl),
    format('confusables_internal.admission_tasks($1, %L, %L, %L, %L)', a.namespace, a.tbl, a.col, excused))
$$;
COMMENT ON FUNCTION confusables_internal.admission_steps IS 'the steps that run those tasks';

CREATE FUNCTION confusables_internal.require_free(ns anyelement, batch confusables_internal.name_batch)
  RETURNS void LANGUAGE plpgsql AS $$
DECLARE
  s pg_catalog.record := confusables_internal.rules_in_force(ns);
  wanted pg_catalog.text[] := ARRAY(SELECT unnest(confusables_internal.keys_of(s, unnest)) FROM unnest(batch.names));
BEGIN
  PERFORM confusables_internal.refuse_rows(true, ARRAY(
    WITH present AS MATERIALIZED (SELECT * FROM keys WHERE key = ANY (wanted) AND generation = s.generation)
    SELECT DISTINCT confusables_internal.shown_list(ARRAY[b.name, h.name COLLATE "default"])
    FROM present k, confusables_internal.holders_in(k.holders) h, unnest(batch.names, batch.scopes) b (name, scope),
      unnest(s.forms) form
    WHERE k.key = confusables_internal.name_key(b.name, s.version, form, s.tailoring, s.decodes_domains)
      AND k.scope::text = b.scope AND h.n > 0
    LIMIT 3));
  PERFORM confusables_internal.require_acceptable(s, batch.names);
END
$$;
COMMENT ON FUNCTION confusables_internal.require_free IS 'refuses names that are bad, or that another source holds';

CREATE PROCEDURE confusables_internal.require_admissible(a confusables_internal.attachment)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  rules jsonb := confusables_internal.settings_of(a.namespace) -> 0;
BEGIN
  PERFORM confusables_internal.refuse_rows(true, ARRAY(SELECT confusables_internal.as_table_owner(a.tbl, format($sql$
    SELECT DISTINCT confusables_internal.shown_list(array_agg(name ORDER BY name))
    FROM (%s) named, unnest(%L::%s.skeleton_form[]) form
    GROUP BY confusables_internal.name_key(name, %L, form, %L, %L), scope HAVING count(*) > 1 LIMIT 3$sql$,
    confusables_internal.named_rows_sql(a, a.tbl), ARRAY(SELECT jsonb_array_elements_text(rules -> 'forms')),
    confusables_internal.home(), rules ->> 'version', rules ->> 'tailoring', rules ->> 'decodes_domains'))));
  PERFORM confusables_internal.inside(a.namespace, 'require_free', ARRAY[batch])
  FROM confusables_internal.difference_batches(a) batch;
END
$$;
COMMENT ON PROCEDURE confusables_internal.require_admissible IS
  'refuses a table whose rows stand in the way, unchanged';
