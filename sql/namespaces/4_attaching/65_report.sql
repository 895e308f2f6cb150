-- Lists what would stand in the way of attaching a column, and changes nothing.

CREATE FUNCTION confusables_internal.batch_conflicts(
  ns anyelement, source integer, batch confusables_internal.name_batch)
  RETURNS SETOF confusables_internal.conflict LANGUAGE plpgsql AS $$
DECLARE
  s ALIAS FOR ns;
  excepted pg_catalog.jsonb;
  b pg_catalog.record;
  k confusables_internal.key_row;
  its_keys confusables_internal.key_row[];
BEGIN
  s := confusables_internal.rules_in_force(ns);
  PERFORM confusables_internal.apply_all_departures(s);
  excepted := confusables_internal.excepted_rows(s, source, batch.scopes);
  FOR b IN
    SELECT name, scope::text[], n
    FROM unnest(batch.names, batch.scopes, batch.counts) WITH ORDINALITY listed (name, scope, n, at)
    WHERE at IN (SELECT confusables_internal.sharing_keys_among(s, batch, source)
      UNION ALL SELECT confusables_internal.unusual_among(s, batch))
  LOOP
    its_keys := '{}';
    FOREACH k IN ARRAY confusables_internal.key_rows_of(s, b.name, b.scope, locks => false) LOOP
      k.holders := confusables_internal.without_source(k.holders, source);
      its_keys := its_keys || k;
    END LOOP;
    RETURN QUERY SELECT * FROM unnest(confusables_internal.conflicts(
      s, confusables_internal.new_request(source, b.name, b.scope,
        confusables_internal.excepted_id(excepted, b.name, b.scope, b.n)), b.n, its_keys));
  END LOOP;
END
$$;
COMMENT ON FUNCTION confusables_internal.batch_conflicts IS
  'what the rules and the other sources have against a batch of names';

CREATE FUNCTION confusables_internal.clashes_within(a confusables_internal.attachment)
  RETURNS SETOF confusables_internal.conflict
  LANGUAGE sql AS $$
  SELECT h.* FROM confusables_internal.settings_of(a.namespace) settings, jsonb_array_element(settings, 0) rules,
    confusables_internal.as_table_owner(a.tbl, format($sql$
      SELECT DISTINCT confusables_internal.clash(array_agg(name) COLLATE "default", scope COLLATE "default",
        count(*)::integer - 1)::text
      FROM (%s) named, unnest(%L::%s.skeleton_form[]) form WHERE confusables_internal.fits(name)
      GROUP BY confusables_internal.name_key(name, %L, form, %L, %L) COLLATE "C", scope HAVING count(*) > 1$sql$,
      confusables_internal.named_rows_sql(a, a.tbl), confusables_internal.listed_names(rules -> 'forms'),
        confusables_internal.home(),
      rules ->> 'version', rules ->> 'tailoring', rules ->> 'decodes_domains')) printed,
    CAST(printed AS confusables_internal.conflict) h
$$;
COMMENT ON FUNCTION confusables_internal.clashes_within IS 'the groups of a table''s own names that share a key';

CREATE FUNCTION confusables_internal.attach_report(a confusables_internal.attachment)
  RETURNS SETOF confusables_internal.conflict
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on SET array_nulls = on
  SET jit = off AS $$
DECLARE
  -- No source has the number -1.
  source integer := coalesce(a.id, -1);
BEGIN
  a.id := NULL;
  RETURN QUERY
    SELECT * FROM (
      SELECT * FROM confusables_internal.clashes_within(a)
      UNION ALL
      SELECT h.* FROM confusables_internal.difference_batches(a) batch,
        confusables_internal.inside(a.namespace, 'confusables_internal.batch_conflicts',
          ARRAY[source::text, batch]) printed,
        CAST(printed AS confusables_internal.conflict) h) found_ones
    ORDER BY problem COLLATE "C", names COLLATE "C";
END
$$;
COMMENT ON FUNCTION confusables_internal.attach_report IS 'the work of confusables_attach_report';

CREATE FUNCTION @extschema@.confusables_attach_report(
  namespace name, tbl regclass, col name, condition text DEFAULT NULL, scope name[] DEFAULT '{}')
  RETURNS TABLE (problem text, names text[], detail text) LANGUAGE sql
BEGIN ATOMIC
  SELECT problem, names, detail
  FROM confusables_internal.attach_report(
    confusables_internal.requested_attachment(namespace, tbl, col, condition, scope, current_schemas(false)));
END;
COMMENT ON FUNCTION @extschema@.confusables_attach_report(name, regclass, name, text, name[]) IS
  'the names of a column that clash, with each other or with the namespace''s, or that its rules refuse';
