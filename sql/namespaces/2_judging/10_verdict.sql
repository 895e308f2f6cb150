-- The rules of a namespace. Writes, questions and reports all ask `verdict` what it has against a name.
-- `with_outcomes` then says whether that refuses the name, flags it, or is excused.

CREATE FUNCTION confusables_internal.rule_of(code text) RETURNS text
  LANGUAGE sql IMMUTABLE PARALLEL SAFE
  RETURN CASE WHEN code IN ('taken', 'held', 'reserved', 'guarded') THEN code ELSE 'policy' END;
COMMENT ON FUNCTION confusables_internal.rule_of IS 'the rule that a code belongs to';

CREATE FUNCTION confusables_internal.refusals(s anyelement, r confusables_internal.name_request)
  RETURNS confusables_internal.objection[]
  LANGUAGE plpgsql AS $$
DECLARE
  shapes pg_catalog.text[] := confusables_internal.reserved_keys_of(s, r.name);
  result confusables_internal.objection[] := '{}'::confusables_internal.objection[];
  other pg_catalog.text;
BEGIN
  IF NOT confusables_internal.obeys(r.name, s.version, s.policy) THEN
    result := ARRAY(
      SELECT ROW(code, message, NULL, NULL, NULL, "position", code_point, NULL, NULL, false, false, NULL,
        NULL)::confusables_internal.objection
      FROM confusables_internal.breaches(r.name, s.version, s.policy));
  END IF;
  FOR other IN SELECT name FROM reserved_keys WHERE key IN (shapes[1], shapes[2]) AND generation = s.generation LOOP
    result := result || confusables_internal.objection_to(r.name, 'reserved', other);
  END LOOP;
  RETURN result || CASE WHEN confusables_internal.has_guarded_names(s) THEN confusables_internal.imitations(s, r) END;
END
$$;
COMMENT ON FUNCTION confusables_internal.refusals IS
  'what the policy, the reserved names and the guarded names have against a name';

CREATE FUNCTION confusables_internal.clashes_at(s anyelement, k confusables_internal.key_row,
  r confusables_internal.name_request) RETURNS confusables_internal.objection[]
  LANGUAGE plpgsql AS $$
DECLARE
  f confusables_internal.former_name;
  holds confusables_internal.objection[] := '{}'::confusables_internal.objection[];
  is_held_for_it boolean := false;
BEGIN
  -- A transaction may put back what it took out, even beside a grandfathered look-alike.
  IF cardinality(k.former) > 0 AND confusables_internal.given_up_here(s, k, r, false) IS NOT NULL THEN
    RETURN holds;
  END IF;
  FOREACH f IN ARRAY k.former LOOP
    CONTINUE WHEN NOT confusables_internal.is_held(f, s.hold);
    -- A key may be held for several rows. The first to come back gets it, whichever flagged rows have it meanwhile.
    IF confusables_internal.is_its_own(f, r) THEN
      CONTINUE WHEN f.was_flagged;
      IF f.overridden THEN
        RETURN '{}'::confusables_internal.objection[];
      END IF;
      is_held_for_it := true;
      CONTINUE;
    END IF;
    CONTINUE WHEN f.name = r.was AND f.transaction = confusables_internal.this_transaction()
      AND confusables_internal.may_be_its_own(s, f, r);
    holds := holds || confusables_internal.objection_to(r.name, 'held', f.name, f.source,
      confusables_internal.held_until(f, s.hold));
  END LOOP;
  IF is_held_for_it THEN
    holds := '{}';
    IF k.holders <> '{}' AND confusables_internal.has_only_flagged_holders(s, k) THEN
      RETURN holds;
    END IF;
  END IF;
  IF NOT k.holders @? '$.* ? (@ > 0)' THEN
    RETURN holds;
  END IF;
  -- Where being taken refuses a name, its holds add nothing.
  RETURN ARRAY(SELECT confusables_internal.objection_to(r.name, 'taken', h.name, h.source)
    FROM confusables_internal.holders_in(k.holders) h WHERE n > 0)
    || CASE WHEN 'taken' = ANY (confusables_internal.watched_in(s)) THEN holds END;
END
$$;
COMMENT ON FUNCTION confusables_internal.clashes_at IS 'the names that keep a row from taking a key';

-- A name that comes back, or moves, may break the rules as it broke them before, and no worse. Only its own row
-- inherits the right to imitate a guarded name.
CREATE FUNCTION confusables_internal.new_refusals(s anyelement, r confusables_internal.name_request,
  its_keys confusables_internal.key_row[], refused confusables_internal.objection[])
  RETURNS confusables_internal.objection[] LANGUAGE plpgsql AS $$
DECLARE
  f confusables_internal.former_name := confusables_internal.returning_name(s, its_keys, r);
  is_same_row boolean := r.old_name = r.was;
  earlier confusables_internal.objection[];
BEGIN
  IF is_same_row THEN
    earlier := confusables_internal.refusals(s, confusables_internal.new_request(r.source, r.was, r.old_scope,
      r.row_id));
  END IF;
  IF f.name IS NOT NULL AND f.moved IS NULL THEN
    is_same_row := confusables_internal.may_be_its_own(s, f, r);
    earlier := earlier || ARRAY(
      SELECT e FROM unnest(confusables_internal.refusals(s, confusables_internal.new_request(r.source, r.was, r.scope,
        r.row_id))) e
      WHERE is_same_row OR e.code <> 'guarded');
  END IF;
  IF earlier IS NULL THEN
    RETURN refused;
  END IF;
  RETURN ARRAY(
    SELECT o FROM unnest(refused) o WHERE NOT EXISTS (
      SELECT FROM unnest(earlier) e
      WHERE (e.code, e.name, e.entry) IS NOT DISTINCT FROM (o.code, o.name, o.entry) AND NOT e.is_allowed
        AND e.is_for_review <= o.is_for_review AND (e.likeness > o.likeness) IS NOT TRUE));
END
$$;
COMMENT ON FUNCTION confusables_internal.new_refusals IS 'some refusals, less those that the name had already';

CREATE FUNCTION confusables_internal.verdict(s anyelement, r confusables_internal.name_request,
  its_keys confusables_internal.key_row[]) RETURNS confusables_internal.objection[]
  LANGUAGE plpgsql AS $$
DECLARE
  refused confusables_internal.objection[] := confusables_internal.refusals(s, r);
  clashes confusables_internal.objection[] := '{}'::confusables_internal.objection[];
  k confusables_internal.key_row;
BEGIN
  FOREACH k IN ARRAY its_keys LOOP
    CONTINUE WHEN k.holders = '{}' AND cardinality(k.former) = 0;
    IF cardinality(k.former) > 0 AND confusables_internal.given_up_early(k, r) IS NOT NULL THEN
      RETURN '{}'::confusables_internal.objection[];
    END IF;
    clashes := clashes || confusables_internal.clashes_at(s, k, r);
  END LOOP;
  RETURN CASE WHEN cardinality(refused) > 0 THEN confusables_internal.new_refusals(s, r, its_keys, refused) END
    || clashes;
END
$$;
COMMENT ON FUNCTION confusables_internal.verdict IS
  'all that the rules have against a row''s name, given the rows of that name''s keys';

CREATE FUNCTION confusables_internal.with_outcomes(watched text[], objections confusables_internal.objection[],
  is_exempt boolean) RETURNS confusables_internal.objection[]
  LANGUAGE plpgsql IMMUTABLE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  o confusables_internal.objection;
  result confusables_internal.objection[] := '{}'::confusables_internal.objection[];
BEGIN
  FOREACH o IN ARRAY objections LOOP
    o.outcome := CASE
      WHEN is_exempt OR o.is_allowed THEN 'excused'
      WHEN o.is_for_review OR confusables_internal.rule_of(o.code) = ANY (watched)
        THEN 'flagged'
      ELSE 'refused' END;
    result := result || o;
  END LOOP;
  RETURN result;
END
$$;
COMMENT ON FUNCTION confusables_internal.with_outcomes IS
  'a verdict with what comes of each objection; a permit or a waiver exempts';

CREATE FUNCTION confusables_internal.having_outcome(objections confusables_internal.objection[], outcome text)
  RETURNS confusables_internal.objection[]
  LANGUAGE plpgsql IMMUTABLE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  o confusables_internal.objection;
  result confusables_internal.objection[] := '{}'::confusables_internal.objection[];
BEGIN
  FOREACH o IN ARRAY objections LOOP
    IF o.outcome = outcome THEN
      result := result || o;
    END IF;
  END LOOP;
  RETURN result;
END
$$;
COMMENT ON FUNCTION confusables_internal.having_outcome IS
  'those of some objections that are refused, or flagged, or excused';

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
