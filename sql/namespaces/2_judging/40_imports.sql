-- Judges a list of names as if they were inserted in order, and the refused ones skipped.

-- Names that share a key share its slot, which is where the caller keeps what has become of that key.
CREATE FUNCTION confusables_internal.doubtful_names(ns anyelement, rules anyarray, names text[], in_scope text[])
  RETURNS TABLE (at integer, given text, is_first boolean, slots integer[])
  LANGUAGE plpgsql SET plan_cache_mode = force_generic_plan AS $$
DECLARE
  batch confusables_internal.name_batch := ROW(names, array_fill(in_scope::text, ARRAY[cardinality(names)]), NULL);
  s ALIAS FOR ns;
  doubtful integer[];
BEGIN
  FOREACH s IN ARRAY rules LOOP
    doubtful := doubtful || ARRAY(SELECT confusables_internal.unusual_among(s, batch)
      UNION SELECT confusables_internal.sharing_keys_among(s, batch, NULL));
  END LOOP;
  RETURN QUERY
    SELECT n, name, n = min(n) OVER (PARTITION BY name COLLATE "C"), array_agg(slot ORDER BY generation, form_number)
    FROM (
      SELECT n::integer, name, r.generation, form_number,
        dense_rank() OVER (ORDER BY r.generation, key COLLATE "C")::integer
      FROM (SELECT * FROM unnest(names) WITH ORDINALITY asked (name, n)
        WHERE n IN (SELECT unnest(doubtful)) OFFSET 0) few,
        unnest(rules) r, unnest(confusables_internal.keys_of(r, name)) WITH ORDINALITY f (key, form_number)) slotted (n,
          name, generation, form_number, slot)
    GROUP BY n, name ORDER BY n;
END
$$;
COMMENT ON FUNCTION confusables_internal.doubtful_names IS
  'those of some names that no shortcut accepts, with a slot for each key';

CREATE FUNCTION confusables_internal.list_problems(ns anyelement, names text[], in_scope text[])
  RETURNS TABLE (at integer, code text, message text) LANGUAGE plpgsql AS $$
DECLARE
  asked pg_catalog.record;
  r confusables_internal.name_request;
  s ALIAS FOR ns;
  rules pg_catalog.record;
  objections confusables_internal.objection[];
  refused confusables_internal.objection[];
  its_keys confusables_internal.key_row[];
  judged_keys confusables_internal.key_row[];
  imagined confusables_internal.key_row[] := ARRAY[NULL::confusables_internal.key_row];
BEGIN
  s := confusables_internal.rules_in_force(ns);
  in_scope := confusables_internal.asked_scope(in_scope);
  IF array_ndims(names) > 1 THEN
    RAISE array_subscript_error USING MESSAGE = 'the names must have one dimension';
  ELSIF cardinality(names) > 1000000 THEN
    RAISE program_limit_exceeded USING MESSAGE = 'problems_among takes at most 1,000,000 names',
      HINT = 'Import them in parts.';
  ELSIF names IS NULL OR confusables_internal.is_waived(s) THEN
    RETURN;
  END IF;
  PERFORM confusables_internal.apply_all_departures(s);
  SELECT confusables_internal.namespace_rules(ns) AS all_rows INTO rules;
  FOR asked IN SELECT * FROM confusables_internal.doubtful_names(ns, rules.all_rows, names, in_scope) LOOP
    r := confusables_internal.new_request(0, asked.given, in_scope);
    refused := '{}';
    judged_keys := '{}';
    FOREACH s IN ARRAY rules.all_rows LOOP
      its_keys := confusables_internal.key_rows_of(s, r.name, r.scope, locks => false);
      FOR n IN 1..cardinality(its_keys) LOOP
        its_keys[n] := coalesce(imagined[asked.slots[cardinality(judged_keys) + n]], its_keys[n]);
      END LOOP;
      IF cardinality(refused) = 0 THEN
        objections := confusables_internal.verdict(s, r, its_keys);
        refused := confusables_internal.having_outcome(
          confusables_internal.with_outcomes(confusables_internal.watched_in(s), objections,
          cardinality(objections) > 0 AND asked.is_first AND confusables_internal.has_permit(ns, r, uses_it => false)),
            'refused');
      END IF;
      judged_keys := judged_keys || its_keys;
    END LOOP;
    IF cardinality(refused) > 0 THEN
      RETURN QUERY SELECT asked.at, p.* FROM confusables_internal.as_problems(refused) p;
      CONTINUE;
    END IF;
    FOR n IN 1..cardinality(judged_keys) LOOP
      imagined[asked.slots[n]] := confusables_internal.after_taking(s, judged_keys[n], r, is_flagged => false);
    END LOOP;
  END LOOP;
  IF confusables_internal.keeps_snapshot() THEN
    PERFORM confusables_internal.require_visible_tables(ns);
  END IF;
END
$$;
COMMENT ON FUNCTION confusables_internal.list_problems IS 'the work of a namespace''s problems_among';
