-- What the guarded names and the allowed words make of a name.

CREATE FUNCTION confusables_internal.severity(g confusables_internal.guard, likeness @extschema@.likeness,
  has_word boolean) RETURNS integer
  LANGUAGE sql IMMUTABLE PARALLEL SAFE
  RETURN CASE WHEN likeness <= g.reach OR has_word THEN 2 WHEN likeness <= g.review THEN 1 ELSE 0 END;
COMMENT ON FUNCTION confusables_internal.severity IS
  '2 for what a guarded name refuses, 1 for what it has reviewed, and else 0';

CREATE FUNCTION confusables_internal.has_guarded_word(s anyelement, part text, g confusables_internal.guard)
  RETURNS boolean
  LANGUAGE plpgsql STABLE AS $$
BEGIN
  IF NOT g.as_word THEN
    RETURN false;
  END IF;
  RETURN confusables_internal.has_word(part, confusables_internal.decoded(g.name, s.decodes_domains), s.version,
    coalesce(s.tailoring, '{}'));
END
$$;
COMMENT ON FUNCTION confusables_internal.has_guarded_word IS
  'whether a text has a name as a word that is guarded as one';

-- The index has the first five characters of each word. No word excuses a name of more than 1,000.
CREATE FUNCTION confusables_internal.allowed_words(ns anyelement, part text, in_scope text[])
  RETURNS TABLE (spelt text, is_whole boolean, its_note text) LANGUAGE plpgsql ROWS 1 AS $$
DECLARE
  whole pg_catalog.text;
  starts pg_catalog.text[];
BEGIN
  PERFORM FROM allowed LIMIT 1;
  IF NOT FOUND OR length(part) > 1000 THEN
    RETURN;
  END IF;
  whole := confusables_internal.folded_spelling(part);
  starts := ARRAY(SELECT substr(whole, start, size)
    FROM generate_series(1, length(whole)) start, generate_series(1, 5) size);
  RETURN QUERY
    SELECT word COLLATE "default", spelling = whole, note FROM (
      SELECT * FROM allowed WHERE left(spelling, 5) = ANY (starts) AND scope[:] IS NULL
      UNION ALL
      SELECT * FROM allowed WHERE left(spelling, 5) = ANY (starts) AND scope[:] = in_scope) candidates
    WHERE strpos(whole, spelling) > 0;
END
$$;
COMMENT ON FUNCTION confusables_internal.allowed_words IS
  'the allowed words that a text spells out, whatever their case';

-- Cutting words out answers `contains` and a guarded word. It does not answer a closer likeness.
CREATE FUNCTION confusables_internal.severity_after_allowing(
  s anyelement, part text, in_scope text[], g confusables_internal.guard, likeness @extschema@.likeness,
    OUT severity integer, OUT note text)
  LANGUAGE plpgsql AS $$
DECLARE
  words pg_catalog.text[];
  has_whole boolean;
  rest pg_catalog.text;
BEGIN
  SELECT array_agg(spelt), bool_or(is_whole), (array_agg(its_note ORDER BY length(spelt) DESC))[1]
  INTO words, has_whole, note
  FROM confusables_internal.allowed_words(s, part, in_scope),
    confusables_internal.part_likeness(spelt, g.name, s.version, s.tailoring, s.decodes_domains) own
  WHERE is_whole OR coalesce(own <> 'alike', confusables_internal.has_guarded_word(s, spelt, g));
  IF has_whole THEN
    severity := 0;
  ELSIF words IS NOT NULL THEN
    rest := confusables_internal.without_words(part, words);
    severity := greatest(confusables_internal.severity(g, nullif(likeness, 'contains'), false),
      confusables_internal.severity(
      g, confusables_internal.part_likeness(rest, g.name, s.version, s.tailoring, s.decodes_domains),
        confusables_internal.has_guarded_word(s, rest, g)));
  END IF;
END
$$;
COMMENT ON FUNCTION confusables_internal.severity_after_allowing IS
  'what the allowed words leave of an imitation; null if none applies';

CREATE FUNCTION confusables_internal.imitation(s anyelement, given text, in_scope text[], g confusables_internal.guard)
  RETURNS confusables_internal.objection
  LANGUAGE plpgsql AS $$
DECLARE
  part pg_catalog.text;
  o confusables_internal.objection;
  severity integer;
  allowing pg_catalog.record;
  worst confusables_internal.objection;
  worst_severity integer := -1;
BEGIN
  FOREACH part IN ARRAY confusables_internal.guarded_parts(given, s.decodes_domains) LOOP
    o.likeness := confusables_internal.part_likeness(part, g.name, s.version, s.tailoring, s.decodes_domains);
    severity := confusables_internal.severity(g, o.likeness, confusables_internal.has_guarded_word(s, part, g));
    CONTINUE WHEN severity = 0;
    o.likeness := coalesce(o.likeness, 'contains');
    o.note := g.note;
    IF s.layout > 2 AND o.likeness <> 'alike' THEN
      allowing := confusables_internal.severity_after_allowing(s, part, in_scope, g, o.likeness);
      severity := least(severity, allowing.severity);
      o.note := CASE severity WHEN 0 THEN allowing.note ELSE g.note END;
    END IF;
    IF severity > worst_severity OR (severity = worst_severity AND o.likeness < worst.likeness) THEN
      worst := confusables_internal.objection_to(given, 'guarded', g.name);
      worst.likeness := o.likeness;
      worst.note := o.note;
      worst.entry := g.id;
      worst.is_for_review := severity = 1;
      worst.is_allowed := severity = 0;
      worst_severity := severity;
    END IF;
  END LOOP;
  RETURN worst;
END
$$;
COMMENT ON FUNCTION confusables_internal.imitation IS
  'what one guarded name has against a name, by its worst part; null if nothing';

CREATE FUNCTION confusables_internal.imitations(s anyelement, r confusables_internal.name_request)
  RETURNS confusables_internal.objection[]
  LANGUAGE plpgsql AS $$
DECLARE
  probes pg_catalog.text[] := confusables_internal.probes_of(s, r.name, r.scope);
  g confusables_internal.guard;
  o confusables_internal.objection;
  result confusables_internal.objection[] := '{}'::confusables_internal.objection[];
BEGIN
  PERFORM FROM guarded_keys WHERE hook = ANY (probes) LIMIT 1;
  IF NOT FOUND THEN
    RETURN result;
  END IF;
  -- One query reads both tables, since a list that is reloaded between two would have other ids.
  FOR g IN
    SELECT * FROM confusables_internal.guards(s)
    WHERE id = ANY (ARRAY(SELECT entry FROM guarded_keys WHERE hook = ANY (probes) AND generation = s.generation))
      AND (scope IS NULL OR scope = r.scope COLLATE "default")
    ORDER BY name COLLATE "C"
  LOOP
    CONTINUE WHEN (g.except_key::text = r.row_id) IS TRUE AND g.except_table = confusables_internal.table_of(r.source);
    o := confusables_internal.imitation(s, r.name, r.scope, g);
    IF o.code IS NOT NULL THEN
      result := result || o;
    END IF;
  END LOOP;
  RETURN result;
END
$$;
COMMENT ON FUNCTION confusables_internal.imitations IS 'what all the guarded names have against a row''s name';
