-- What an application asks about one name. Each answer is the verdict that the write would get.

CREATE FUNCTION confusables_internal.predicted_objections(ns anyelement, r confusables_internal.name_request,
  old_row confusables_internal.named_row DEFAULT NULL)
  RETURNS confusables_internal.objection[] LANGUAGE plpgsql AS $$
DECLARE
  s ALIAS FOR ns;
  its_keys confusables_internal.key_row[];
  flags pg_catalog.jsonb;
  objections confusables_internal.objection[];
  result confusables_internal.objection[] := '{}'::confusables_internal.objection[];
BEGIN
  IF r.name IS NULL THEN
    RETURN result;
  END IF;
  FOREACH s IN ARRAY confusables_internal.namespace_rules(ns) LOOP
    its_keys := confusables_internal.key_rows_of(s, r.name, r.scope, locks => false);
    FOR n IN 1..cardinality(its_keys) LOOP
      IF old_row.scope = r.scope AND (its_keys[n]).key = ANY (confusables_internal.keys_of(s, old_row.name)) THEN
        flags := confusables_internal.leaving_flags(s, r.source, old_row, deletes => false);
        its_keys[n] := confusables_internal.after_giving_up(
          its_keys[n], confusables_internal.new_former_name(r.source, old_row, clock_timestamp(), s.hold, flags),
            s.hold, false);
      END IF;
    END LOOP;
    objections := confusables_internal.verdict(s, r, its_keys);
    CONTINUE WHEN cardinality(objections) = 0;
    result := result || confusables_internal.with_outcomes(confusables_internal.watched_in(s), objections,
      confusables_internal.is_waived(s) OR confusables_internal.has_permit(ns, r, uses_it => false));
    EXIT WHEN cardinality(confusables_internal.having_outcome(result, 'refused')) > 0;
  END LOOP;
  IF confusables_internal.keeps_snapshot() THEN
    PERFORM confusables_internal.require_visible_tables(ns);
  END IF;
  RETURN result;
END
$$;
COMMENT ON FUNCTION confusables_internal.predicted_objections IS
  'what would come of it if a row took a name, and gave up its old one';

CREATE FUNCTION confusables_internal.as_problems(objections confusables_internal.objection[])
  RETURNS TABLE (code text, message text)
  LANGUAGE plpgsql IMMUTABLE ROWS 1 SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  o confusables_internal.objection;
  told pg_catalog.text[] := '{}'::text[];
BEGIN
  FOREACH o IN ARRAY objections LOOP
    CONTINUE WHEN o.outcome <> 'refused' OR (o.name IS NOT NULL AND o.code = ANY (told));
    told := told || o.code;
    code := o.code;
    message := o.message;
    RETURN NEXT;
  END LOOP;
END
$$;
COMMENT ON FUNCTION confusables_internal.as_problems IS
  'refusals as anyone may see them: without the other names, or their number';

CREATE FUNCTION confusables_internal.name_problems(ns anyelement, given text, in_scope text[])
  RETURNS TABLE (code text, message text) LANGUAGE plpgsql ROWS 1 AS $$
DECLARE
  objections confusables_internal.objection[] := confusables_internal.predicted_objections(ns,
    confusables_internal.new_request(0, given, confusables_internal.asked_scope(in_scope)));
BEGIN
  RETURN QUERY SELECT * FROM confusables_internal.as_problems(objections);
END
$$;
COMMENT ON FUNCTION confusables_internal.name_problems IS 'the work of a namespace''s problems';

CREATE FUNCTION confusables_internal.names_in_the_way(ns anyelement, given text, in_scope text[])
  RETURNS TABLE (code text, name text, table_name regclass, column_name name, until timestamptz)
  LANGUAGE plpgsql ROWS 1 AS $$
DECLARE
  objections confusables_internal.objection[] := confusables_internal.predicted_objections(ns,
    confusables_internal.new_request(0, given, confusables_internal.asked_scope(in_scope)));
BEGIN
  RETURN QUERY
    SELECT o.code, o.name, c.tbl, c.col, max(o.until)
    FROM unnest(objections) WITH ORDINALITY o
    LEFT JOIN confusables_internal.attached_columns(confusables_internal.this_namespace()) c ON c.id = o.source
    WHERE o.name IS NOT NULL AND o.outcome = 'refused' GROUP BY 1, 2, 3, 4 ORDER BY min(ordinality);
END
$$;
COMMENT ON FUNCTION confusables_internal.names_in_the_way IS 'the work of a namespace''s find';

CREATE FUNCTION confusables_internal.explain_name(ns anyelement, given text, in_scope text[])
  RETURNS TABLE (outcome text, code text, message text, "position" integer, code_point text, other text,
    likeness @extschema@.likeness, table_name regclass, column_name name, until timestamptz, note text)
  LANGUAGE plpgsql ROWS 1 AS $$
DECLARE
  r confusables_internal.name_request := confusables_internal.new_request(0, given,
    confusables_internal.asked_scope(in_scope));
  objections confusables_internal.objection[] := confusables_internal.predicted_objections(ns, r);
BEGIN
  RETURN QUERY
    SELECT o.outcome, o.code, o.message, o."position", o.code_point, o.name, o.likeness, c.tbl, c.col, max(o.until),
      CASE WHEN p.name IS NULL OR o.is_allowed THEN o.note ELSE p.note END
    FROM unnest(objections) WITH ORDINALITY o
    LEFT JOIN confusables_internal.attached_columns(confusables_internal.this_namespace()) c ON c.id = o.source
    LEFT JOIN permitted p ON p.name = r.name AND (p.scope IS NULL OR p.scope[:] = r.scope)
    GROUP BY 1, 2, 3, 4, 5, 6, 7, 8, 9, 11
    ORDER BY array_position('{refused,flagged,excused}', o.outcome), min(ordinality);
END
$$;
COMMENT ON FUNCTION confusables_internal.explain_name IS 'the work of a namespace''s explain';
