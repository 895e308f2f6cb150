-- The rules of a namespace. Writes, questions and reports all ask `verdict`.

CREATE FUNCTION confusables_internal.imitated(s anyelement, given text)
  RETURNS TABLE (target text, in_scope text[], spared_table regclass, spared_row text)
  LANGUAGE plpgsql STABLE ROWS 1 AS $$
DECLARE
  part pg_catalog.text;
  probes pg_catalog.text[];
  candidates pg_catalog.uuid[];
BEGIN
  FOREACH part IN ARRAY confusables_internal.guarded_parts(given, s.decodes_domains) LOOP
    probes := confusables_internal.part_probes(part, s.version, s.tailoring);
    candidates := ARRAY(SELECT entry FROM guarded_keys WHERE hook = ANY (probes) AND generation = s.generation);
    CONTINUE WHEN candidates = '{}';
    RETURN QUERY
      SELECT name COLLATE "default", scope[:] COLLATE "default", except_table, except_key[:]::text COLLATE "default"
      FROM guarded
      WHERE id = ANY (candidates)
        AND confusables_internal.part_likeness(part, name, s.version, s.tailoring, s.decodes_domains) <= reach;
  END LOOP;
END
$$;
COMMENT ON FUNCTION confusables_internal.imitated IS
  'the guarded names that have a name within their reach, in whatever scope';

CREATE FUNCTION confusables_internal.has_guarded_names(s anyelement) RETURNS boolean
  LANGUAGE plpgsql STABLE AS $$
BEGIN
  IF s.layout = 1 THEN
    RETURN false;
  END IF;
  PERFORM FROM guarded LIMIT 1;
  RETURN FOUND;
END
$$;
COMMENT ON FUNCTION confusables_internal.has_guarded_names IS 'whether there is any guarded name to imitate';

CREATE FUNCTION confusables_internal.objection_to(
  given text, code text, other text, source integer DEFAULT NULL, until timestamptz DEFAULT NULL)
  RETURNS confusables_internal.objection LANGUAGE plpgsql STABLE AS $$
BEGIN
  RETURN ROW(code, confusables_internal.shown(given) || ' is too much like a ' || CASE code
    WHEN 'taken' THEN 'name that is taken' WHEN 'held' THEN 'name that was given up recently' ELSE code || ' name' END,
    other, source, until)::confusables_internal.objection;
END
$$;
COMMENT ON FUNCTION confusables_internal.objection_to IS
  'the objection that another name is in the way; its message does not show that';

CREATE FUNCTION confusables_internal.refusals(s anyelement, r confusables_internal.name_request)
  RETURNS confusables_internal.objection[]
  LANGUAGE plpgsql STABLE AS $$
DECLARE
  shapes pg_catalog.text[] := confusables_internal.reserved_keys_of(s, r.name);
  result confusables_internal.objection[] := '{}'::confusables_internal.objection[];
  other pg_catalog.record;
BEGIN
  IF NOT confusables_internal.obeys(r.name, s.version, s.policy) THEN
    result := ARRAY(
      SELECT ROW(code, message, NULL, NULL, NULL)::confusables_internal.objection
      FROM confusables_internal.breaches(r.name, s.version, s.policy));
  END IF;
  FOR other IN SELECT name FROM reserved_keys WHERE key IN (shapes[1], shapes[2]) AND generation = s.generation LOOP
    result := result || confusables_internal.objection_to(r.name, 'reserved', other.name);
  END LOOP;
  IF confusables_internal.has_guarded_names(s) THEN
    FOR other IN SELECT * FROM confusables_internal.imitated(s, r.name) LOOP
      CONTINUE WHEN other.in_scope <> r.scope;
      CONTINUE WHEN other.spared_row = r.row_id AND other.spared_table = confusables_internal.table_of(r.source);
      result := result || confusables_internal.objection_to(r.name, 'guarded', other.target);
    END LOOP;
  END IF;
  RETURN result;
END
$$;
COMMENT ON FUNCTION confusables_internal.refusals IS
  'what the policy, the reserved names and the guarded names have against a name';

CREATE FUNCTION confusables_internal.clashes_at(
  k confusables_internal.key_row, r confusables_internal.name_request, hold interval)
    RETURNS confusables_internal.objection[]
  LANGUAGE plpgsql AS $$
DECLARE
  f confusables_internal.former_name;
  holds confusables_internal.objection[] := '{}'::confusables_internal.objection[];
BEGIN
  -- A transaction may put back what it took out, even beside a grandfathered look-alike.
  IF confusables_internal.given_up_here(k, r.was, false) IS NOT NULL THEN
    RETURN '{}'::confusables_internal.objection[];
  ELSIF k.holders @? '$.* ? (@ > 0)' THEN
    RETURN ARRAY(SELECT confusables_internal.objection_to(r.name, 'taken', h.name, h.source)
      FROM confusables_internal.holders_in(k.holders) h WHERE n > 0);
  END IF;
  FOREACH f IN ARRAY k.former LOOP
    CONTINUE WHEN NOT confusables_internal.is_held(f, hold)
      OR (f.name = r.was AND f.transaction = confusables_internal.this_transaction());
    -- A key may be held for several rows. The first to come back gets it.
    IF confusables_internal.is_its_own(f, r) THEN
      RETURN '{}'::confusables_internal.objection[];
    END IF;
    holds := holds
      || confusables_internal.objection_to(r.name, 'held', f.name, f.source, confusables_internal.held_until(f, hold));
  END LOOP;
  RETURN holds;
END
$$;
COMMENT ON FUNCTION confusables_internal.clashes_at IS 'the names that keep a row from taking a key';

CREATE FUNCTION confusables_internal.verdict(
  s anyelement, r confusables_internal.name_request, its_keys confusables_internal.key_row[])
  RETURNS confusables_internal.objection[] LANGUAGE plpgsql AS $$
DECLARE
  refused confusables_internal.objection[] := confusables_internal.refusals(s, r);
  clashes confusables_internal.objection[] := '{}'::confusables_internal.objection[];
  comes_back boolean := r.was <> r.name;
  k confusables_internal.key_row;
BEGIN
  FOREACH k IN ARRAY its_keys LOOP
    CONTINUE WHEN k.holders = '{}' AND cardinality(k.former) = 0;
    IF confusables_internal.given_up_early(k, r) IS NOT NULL THEN
      RETURN '{}'::confusables_internal.objection[];
    END IF;
    comes_back := comes_back OR coalesce(confusables_internal.given_up_here(k, r.was, false),
      confusables_internal.given_up_here(k, r.was, true)) > 0;
    clashes := clashes || confusables_internal.clashes_at(k, r, s.hold);
  END LOOP;
  -- A name that comes back may break the rules that it broke before, and no others.
  IF comes_back AND cardinality(refused) > 0 THEN
    r.name := r.was;
    refused := ARRAY(SELECT o FROM unnest(refused) o
      WHERE code NOT IN (SELECT code FROM unnest(confusables_internal.refusals(s, r))));
  END IF;
  RETURN refused || clashes;
END
$$;
COMMENT ON FUNCTION confusables_internal.verdict IS
  'all the reasons why a row cannot have a name, given the rows of that name''s keys';

CREATE FUNCTION confusables_internal.new_request(source integer, given text, in_scope text[])
  RETURNS confusables_internal.name_request
  LANGUAGE sql IMMUTABLE
  RETURN ROW(source, given, in_scope, NULL, NULL, given)::confusables_internal.name_request;
COMMENT ON FUNCTION confusables_internal.new_request IS 'the request of a row that nobody knows';

CREATE FUNCTION confusables_internal.change_request(
  s anyelement, source integer, old_row confusables_internal.named_row, new_row confusables_internal.named_row)
  RETURNS confusables_internal.name_request LANGUAGE plpgsql STABLE AS $$
DECLARE
  changes_case boolean := old_row.scope = new_row.scope
    AND confusables_internal.name_key(old_row.name, s.version, 'caseless', NULL, false)
      = confusables_internal.name_key(new_row.name, s.version, 'caseless', NULL, false)
    AND confusables_internal.differ_in_case_alone(old_row.name, new_row.name);
BEGIN
  RETURN ROW(source, new_row.name, new_row.scope, new_row.id,
    CASE WHEN old_row.scope = new_row.scope THEN old_row.name END,
    CASE WHEN changes_case THEN old_row.name ELSE new_row.name END)::confusables_internal.name_request;
END
$$;
COMMENT ON FUNCTION confusables_internal.change_request IS 'the request of a row that changes its name or its scope';

CREATE FUNCTION confusables_internal.is_waived(s anyelement) RETURNS boolean
  LANGUAGE plpgsql STABLE AS $$
BEGIN
  IF s.layout = 1 THEN
    RETURN false;
  END IF;
  PERFORM FROM waivers WHERE transaction = confusables_internal.this_transaction();
  RETURN FOUND;
END
$$;
COMMENT ON FUNCTION confusables_internal.is_waived IS 'whether this transaction''s writes go unjudged';

CREATE FUNCTION confusables_internal.has_permit(ns anyelement, r confusables_internal.name_request, uses_it boolean)
  RETURNS boolean
  LANGUAGE plpgsql AS $$
BEGIN
  PERFORM FROM permitted WHERE name = r.name AND (scope IS NULL OR scope[:] = r.scope);
  IF FOUND AND uses_it THEN
    DELETE FROM permitted WHERE name = r.name;
  END IF;
  RETURN FOUND;
END
$$;
COMMENT ON FUNCTION confusables_internal.has_permit IS
  'whether a permit lets a row go unjudged; of two that race, one uses it';
