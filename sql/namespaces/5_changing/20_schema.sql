-- The functions and triggers in a namespace's schema. They are stored in users' databases, so they only pass calls on,
-- and whatever they call must stay.

-- A grant on all functions is good for those of the audience 'anyone'. 'staff' takes a grant by name, and 'nobody'
-- none. 'public' needs none, and checks its caller itself. Arguments bring the collation of the caller's column, which
-- must not come along.
CREATE FUNCTION confusables_internal.entry_points()
  RETURNS TABLE (name name, layout integer, audience text, parameters text, result text, body text, comment text)
  LANGUAGE sql STABLE ROWS 12 AS $$
  SELECT name::name, layout, audience,
    format(parameters, $d$scope text[] DEFAULT '{}'$d$, confusables_internal.home()),
      format(result, confusables_internal.home()),
    concat(CASE audience WHEN 'staff' THEN 'PERFORM confusables_internal.refuse_blanket_grant(); ' END,
      format(body, 'COLLATE "default"', 'scope COLLATE "default"')), comment
  FROM (VALUES
    ('problems', 1, 'anyone', 'candidate text, %s', 'TABLE (code text, message text)',
      'RETURN QUERY SELECT * FROM confusables_internal.name_problems(NULL::settings, candidate %s, %s)',
      'why a new row could not have this name; no rows if it is free'),
    ('problems_for', 2, 'anyone', '"row" anyelement, candidate text, col name DEFAULT NULL',
      'TABLE (code text, message text)',
      'RETURN QUERY SELECT * FROM confusables_internal.row_problems(NULL::settings, $1, candidate %s, col)',
      'why this row of an attached table could not be renamed so'),
    ('problems_among', 2, 'anyone', 'names text[], %s', 'TABLE ("position" integer, code text, message text)',
      'RETURN QUERY SELECT * FROM confusables_internal.list_problems(NULL::settings, names %s, %s)',
      'why some of these names would be refused, if they were inserted in order'),
    ('claim', 1, 'anyone', 'name text, %s', 'void',
      'PERFORM confusables_internal.claim_name(NULL::settings, name %s, %s)',
      'takes a name, for a table that has no triggers'),
    ('release', 1, 'anyone', 'name text, %s', 'boolean',
      'RETURN confusables_internal.release_name(NULL::settings, name %s, %s)',
      'gives up a name that was claimed, and says whether it was'),
    ('find', 2, 'staff', 'candidate text, %s',
      'TABLE (code text, name text, table_name regclass, column_name name, until timestamptz)',
      'RETURN QUERY SELECT * FROM confusables_internal.names_in_the_way(NULL::settings, candidate %s, %s)',
      'the names that keep a new row from having this one'),
    ('suspects', 2, 'staff', 'reach %2$s.likeness DEFAULT NULL',
      'TABLE (name text, scope text[], table_name regclass, column_name name, target text, likeness %s.likeness)',
      'RETURN QUERY SELECT * FROM confusables_internal.suspect_names(NULL::settings, reach)',
      'the names that imitate a guarded one, by its own reach or by this one'),
    ('waive', 2, 'staff', '', 'void', 'PERFORM confusables_internal.waive_rules(NULL::settings)',
      'lets the rest of this transaction write names without their being judged'),
    ('forget', 2, 'staff', 'name text, %s', 'boolean',
      'RETURN confusables_internal.forget_name(NULL::settings, name %s, %s)',
      'erases a name that was given up, and says whether it was still held'),
    ('explain', 3, 'staff', 'candidate text, %s',
      'TABLE (outcome text, code text, message text, "position" integer, code_point text, other text, '
        'likeness %s.likeness, table_name regclass, column_name name, until timestamptz, note text)',
      'RETURN QUERY SELECT * FROM confusables_internal.explain_name(NULL::settings, candidate %s, %s)',
      'all that bears on a name: what refuses it, what flags it, and what is excused'),
    ('guard', 3, 'staff',
      $p$list text, reach %2$s.likeness DEFAULT 'padded', review %2$s.likeness DEFAULT NULL, $p$
        || 'as_word boolean DEFAULT false, scope text[] DEFAULT NULL, note text DEFAULT NULL',
      'TABLE (line integer, entry text, problem text)',
      'RETURN QUERY SELECT * FROM confusables_internal.guard_list(NULL::settings, list %s, reach, review, '
        'as_word, %s, note %1$s)',
      'guards the names in the text of a file, and returns the lines that it could not take'),
    ('end_waiver', 3, 'public', '', 'void', 'PERFORM confusables_internal.end_waiver(NULL::settings)',
      'ends the waiver of this transaction; it is for whoever may call waive'),
    ('reserved_changed', 1, 'nobody', '', 'trigger',
      'PERFORM confusables_internal.reserved_changed(NULL::settings, TG_OP, OLD.name, NEW.name); RETURN NULL',
      'keeps the keys of the reserved names'),
    ('guarded_changed', 2, 'nobody', '', 'trigger',
      'PERFORM confusables_internal.guarded_changed(NULL::settings, TG_OP, OLD, NEW); RETURN NULL',
      'checks the guarded names, and keeps their index'),
    ('tidy', 2, 'nobody', '', 'trigger', 'PERFORM confusables_internal.tidy_key(NULL::settings, NEW.id); RETURN NULL',
      'erases what a key remembered for one transaction')
  ) entries (name, layout, audience, parameters, result, body, comment)
$$;
COMMENT ON FUNCTION confusables_internal.entry_points IS 'each function, with the layout that brought it';

CREATE FUNCTION confusables_internal.missing_triggers(namespace name, of_layout integer)
  RETURNS TABLE (table_name name, trigger_name name, creating text) LANGUAGE sql STABLE AS $$
  SELECT tbl, name, format(definition, name, format('%I.%I', namespace, tbl), format('%I.%I()', namespace, function))
  FROM (VALUES
    ('CREATE TRIGGER %I AFTER INSERT OR UPDATE OR DELETE ON %s FOR EACH ROW EXECUTE FUNCTION %s',
      'CREATE TRIGGER %I AFTER TRUNCATE ON %s EXECUTE FUNCTION %s',
      'CREATE CONSTRAINT TRIGGER %I AFTER INSERT ON %s INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION %s')
  ) kinds (for_rows, for_truncate, at_commit), LATERAL (VALUES
    (1, 'reserved'::name, 'keep_keys'::name, 'reserved_changed', for_rows),
    (1, 'reserved', 'drop_keys', 'reserved_changed', for_truncate),
    (2, 'guarded', 'keep_keys', 'guarded_changed', for_rows),
    (2, 'guarded', 'drop_keys', 'guarded_changed', for_truncate),
    (2, 'untidy_keys', 'tidy_at_commit', 'tidy', at_commit)) wanted (layout, tbl, name, function, definition)
  WHERE layout <= of_layout AND NOT EXISTS (
    SELECT FROM pg_trigger JOIN pg_class c ON c.oid = tgrelid JOIN pg_namespace n ON n.oid = relnamespace
    WHERE (nspname, relname, tgname) = (namespace, tbl, name) AND tgenabled IN ('O', 'A'))
$$;
COMMENT ON FUNCTION confusables_internal.missing_triggers IS
  'the triggers on a namespace''s own tables that are missing or disabled';

CREATE PROCEDURE confusables_internal.create_missing_tables(namespace name)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  t record;
  grantee oid;
BEGIN
  FOR t IN
    SELECT *, shown FROM confusables_internal.namespace_tables(), format('%I.%I', namespace, name) shown
    WHERE to_regclass(shown) IS NULL
  LOOP
    EXECUTE confusables_internal.filled(t.definition,
      jsonb_build_object('namespace', quote_ident(namespace), 'home', confusables_internal.home()));
    EXECUTE format('COMMENT ON TABLE %s IS %L', t.shown, t.comment);
    -- Default privileges would let an application grant itself permits.
    FOR grantee IN
      SELECT DISTINCT a.grantee FROM pg_class, aclexplode(relacl) a
      WHERE oid = t.shown::regclass AND a.grantee <> relowner
    LOOP
      EXECUTE format('REVOKE ALL ON %s FROM %s', t.shown, confusables_internal.grantee_sql(grantee));
    END LOOP;
  END LOOP;
END
$$;
COMMENT ON PROCEDURE confusables_internal.create_missing_tables IS
  'creates the tables that a namespace lacks, for the caller alone';

CREATE PROCEDURE confusables_internal.add_newer_columns(namespace name)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  statement text;
BEGIN
  FOREACH statement IN ARRAY ARRAY(
    SELECT format('ALTER TABLE %I.%I ADD COLUMN IF NOT EXISTS %s', namespace, name,
      confusables_internal.filled(part, jsonb_build_object('home', confusables_internal.home())))
    FROM confusables_internal.namespace_tables(), confusables_internal.table_parts(definition)
      WHERE since > coalesce(confusables_internal.layout_of(namespace), confusables_internal.newest_layout()))
  LOOP
    EXECUTE statement;
  END LOOP;
END
$$;
COMMENT ON PROCEDURE confusables_internal.add_newer_columns IS
  'gives the tables of a namespace the columns that later layouts added';

CREATE FUNCTION confusables_internal.raise_layout(ns anyelement) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  s ALIAS FOR ns;
  long_one pg_catalog.record;
BEGIN
  UPDATE settings SET layout = confusables_internal.newest_layout() WHERE layout < confusables_internal.newest_layout();
  IF NOT FOUND THEN
    RETURN;
  END IF;
  -- Layout 3 shortens long keys, and tags the hooks of a scope. Citus cannot update a key.
  FOR long_one IN DELETE FROM keys WHERE octet_length(key) > 1000 RETURNING * LOOP
    INSERT INTO keys VALUES (
      confusables_internal.indexable_key(long_one.key), long_one.scope, long_one.generation, long_one.holders,
        long_one.former);
  END LOOP;
  FOREACH s IN ARRAY confusables_internal.namespace_rules(ns) LOOP
    PERFORM confusables_internal.rebuild_guarded_keys(s);
  END LOOP;
END
$$;
COMMENT ON FUNCTION confusables_internal.raise_layout IS
  'brings the stored rows to the newest layout, once the tables have it';

CREATE FUNCTION confusables_internal.complete_schema(ns anyelement) RETURNS void
  LANGUAGE plpgsql SET client_min_messages = warning AS $$
DECLARE
  namespace pg_catalog.name := confusables_internal.this_namespace();
  e pg_catalog.record;
  t pg_catalog.record;
  statement pg_catalog.text;
BEGIN
  -- A table with waiting triggers cannot be altered.
  IF confusables_internal.layout_of(namespace) > 1
    AND 'tidy_at_commit' NOT IN (SELECT trigger_name FROM confusables_internal.missing_triggers(namespace, 2))
  THEN
    SET CONSTRAINTS tidy_at_commit IMMEDIATE;
  END IF;
  CALL confusables_internal.create_missing_tables(namespace);
  CALL confusables_internal.add_newer_columns(namespace);
  CALL confusables_internal.require_tables(namespace);
  FOREACH statement IN ARRAY ARRAY(SELECT repair_sql FROM confusables_internal.table_faults(namespace)) || ARRAY(
    SELECT format('CREATE INDEX %I ON %s', name, definition) FROM confusables_internal.namespace_indexes()
      WHERE to_regclass(name) IS NULL)
  LOOP
    EXECUTE statement;
  END LOOP;
  FOR e IN SELECT * FROM confusables_internal.entry_points()
    WHERE name IN (SELECT confusables_internal.missing_entry_points(namespace,
      confusables_internal.newest_layout())) LOOP
    CALL confusables_internal.create_entry_point(namespace, e.name, e.parameters, e.result, e.body, e.comment);
    IF e.audience = 'public' THEN
      EXECUTE format('GRANT EXECUTE ON FUNCTION %I.%I TO PUBLIC', namespace, e.name);
    END IF;
  END LOOP;
  FOR t IN SELECT * FROM confusables_internal.missing_triggers(namespace, confusables_internal.newest_layout()) LOOP
    EXECUTE format('DROP TRIGGER IF EXISTS %I ON %I', t.trigger_name, t.table_name);
    EXECUTE t.creating;
  END LOOP;
  PERFORM confusables_internal.raise_layout(ns);
  PERFORM confusables_internal.keep_defaults(ns);
END
$$;
COMMENT ON FUNCTION confusables_internal.complete_schema IS 'gives a namespace whatever it lacks of the newest layout';
