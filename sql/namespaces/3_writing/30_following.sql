-- The one way by which a change of a row reaches the keys.

CREATE FUNCTION confusables_internal.take_new_name(ns anyelement, r confusables_internal.name_request) RETURNS boolean
  LANGUAGE plpgsql AS $$
DECLARE
  is_taken boolean;
BEGIN
  IF confusables_internal.keeps_snapshot() THEN
    PERFORM confusables_internal.require_fresh_rules(ns);
  END IF;
  is_taken := (r.was = r.name AND confusables_internal.take_unused_name(ns, r))
    OR confusables_internal.take_name(ns, r);
  IF confusables_internal.keeps_snapshot() THEN
    PERFORM confusables_internal.require_visible_tables(ns), set_config('confusables.has_taken_a_name', 'on', true);
  END IF;
  RETURN is_taken;
END
$$;
COMMENT ON FUNCTION confusables_internal.take_new_name IS
  'takes a name by the shortcut if it can, and else by the verdict';

CREATE FUNCTION confusables_internal.rename_row(
  ns anyelement, rules anyarray, source integer, old_row confusables_internal.named_row,
    new_row confusables_internal.named_row, step text)
  RETURNS boolean LANGUAGE plpgsql AS $$
DECLARE
  r confusables_internal.name_request := confusables_internal.change_request(rules[1], source, old_row, new_row);
  has_changed boolean;
BEGIN
  IF step IS DISTINCT FROM 'take' THEN
    has_changed := confusables_internal.give_up_name(ns, rules, source, old_row, will_return => r.was <> r.name);
  END IF;
  IF step = 'give up' THEN
    RETURN has_changed;
  END IF;
  RETURN confusables_internal.take_new_name(ns, r);
END
$$;
COMMENT ON FUNCTION confusables_internal.rename_row IS 'moves a row from one name or scope to another';

-- A row can move a name from one attached column to another. The later column therefore has two triggers for updates:
-- one for the `step` 'give up', which fires before all others, and one for 'take'. With no step, this does both.
CREATE FUNCTION confusables_internal.follow_row(
  ns anyelement, source integer, old_row confusables_internal.named_row, new_row confusables_internal.named_row,
    step text DEFAULT NULL)
  RETURNS boolean LANGUAGE plpgsql AS $$
DECLARE
  o confusables_internal.ordinary_name;
BEGIN
  IF step = 'moving' THEN
    RETURN confusables_internal.note_move(ns, source, old_row, new_row);
  ELSIF old_row.name IS NULL THEN
    RETURN new_row.name IS NOT NULL AND step IS DISTINCT FROM 'give up'
      AND confusables_internal.take_new_name(ns, confusables_internal.new_request(source, new_row.name, new_row.scope,
        new_row.id));
  ELSIF old_row.name IS DISTINCT FROM new_row.name AND step IS DISTINCT FROM 'take' THEN
    -- The library is only sure if more than the case changes, so the new name is not one that comes back.
    o := confusables_internal.name_to_give_up(old_row.name, old_row.scope, new_row.name);
    IF o.keys IS NOT NULL AND confusables_internal.give_up_unshared_name(ns, source, old_row, o) THEN
      RETURN new_row.name IS NULL OR step IS NOT DISTINCT FROM 'give up' OR confusables_internal.take_new_name(ns,
        ROW(source, new_row.name, new_row.scope, new_row.id, new_row.name, old_row.name, old_row.scope, old_row.id));
    END IF;
  END IF;
  IF new_row.name IS NULL THEN
    RETURN step IS DISTINCT FROM 'take'
      AND confusables_internal.give_up_name(ns, confusables_internal.writing_rules(ns), source, old_row,
        will_return => false);
  ELSIF old_row.name = new_row.name AND old_row.scope = new_row.scope THEN
    RETURN old_row.id IS DISTINCT FROM new_row.id
      AND confusables_internal.follow_primary_key(ns, source, old_row, new_row.id);
  END IF;
  RETURN confusables_internal.rename_row(ns, confusables_internal.writing_rules(ns), source, old_row, new_row, step);
END
$$;
COMMENT ON FUNCTION confusables_internal.follow_row IS
  'follows an insert, an update or a deletion of one row; true if keys changed';

CREATE FUNCTION confusables_internal.claim_name(ns anyelement, given text, in_scope text[]) RETURNS void
  LANGUAGE plpgsql AS $$
BEGIN
  PERFORM confusables_internal.follow_row(ns, 0, NULL, ROW(given, confusables_internal.plain_scope(in_scope), NULL));
END
$$;
COMMENT ON FUNCTION confusables_internal.claim_name IS 'the work of a namespace''s claim';

CREATE FUNCTION confusables_internal.release_name(ns anyelement, given text, in_scope text[]) RETURNS boolean
  LANGUAGE sql AS $$
  SELECT confusables_internal.follow_row(ns, 0, ROW(given, confusables_internal.plain_scope(in_scope), NULL), NULL)
$$;
COMMENT ON FUNCTION confusables_internal.release_name IS 'the work of a namespace''s release';
