-- The index of the guarded names. Each is stored under a few hooks, and a new name looks up its probes. Every imitation
-- has a probe that is a hook of its target.
--
-- From layout 3 on, the hooks of an entry with a scope end in a tag of that scope, so that other scopes never meet
-- them.
-- Two more hooks tell a writer which probes are worth making: a scope's tag alone, and words_marker.

-- Where the table lacks a column, its name refers to the one in `older`.
CREATE FUNCTION confusables_internal.guards(ns anyelement) RETURNS SETOF confusables_internal.guard
  LANGUAGE sql STABLE AS $$
  SELECT g.* FROM (SELECT (NULL::confusables_internal.guard).review, false AS as_word) older, LATERAL (
    SELECT name COLLATE "default", reach, review, as_word, scope[:] COLLATE "default", note, except_table,
      except_key[:] COLLATE "default", id
    FROM guarded) g
$$;
COMMENT ON FUNCTION confusables_internal.guards IS 'the guarded names';

CREATE FUNCTION confusables_internal.scope_tag(in_scope text[]) RETURNS text
  LANGUAGE sql STABLE PARALLEL SAFE
  RETURN chr(1) || left(confusables_internal.digest(in_scope[:]::text), 16);
COMMENT ON FUNCTION confusables_internal.scope_tag IS
  'what ends the hooks of a scope, and is a hook of each entry that has it';

CREATE FUNCTION confusables_internal.words_marker() RETURNS text
  LANGUAGE sql IMMUTABLE PARALLEL SAFE
  RETURN chr(1) || 'words';
COMMENT ON FUNCTION confusables_internal.words_marker IS 'a hook of each entry that is guarded as a word';

CREATE FUNCTION confusables_internal.unscoped_hooks(s anyelement, g confusables_internal.guard) RETURNS text[]
  LANGUAGE plpgsql STABLE AS $$
DECLARE
  target pg_catalog.text := confusables_internal.decoded(g.name, s.decodes_domains);
  hooks pg_catalog.text[] :=
    confusables_internal.likeness_hooks(target, greatest(g.reach, g.review), s.version, coalesce(s.tailoring, '{}'));
BEGIN
  IF g.as_word THEN
    RETURN hooks || confusables_internal.word_hooks(target, s.version, coalesce(s.tailoring, '{}'));
  END IF;
  RETURN hooks;
END
$$;
COMMENT ON FUNCTION confusables_internal.unscoped_hooks IS 'the hooks of a guarded name, as if it had no scope';

CREATE FUNCTION confusables_internal.hooks_of(s anyelement, g confusables_internal.guard) RETURNS text[]
  LANGUAGE plpgsql STABLE AS $$
DECLARE
  hooks pg_catalog.text[] := confusables_internal.unscoped_hooks(s, g);
  tag pg_catalog.text := confusables_internal.scope_tag(g.scope);
BEGIN
  IF s.layout > 2 AND tag IS NOT NULL THEN
    hooks := ARRAY(SELECT hook || tag FROM unnest(hooks) hook) || tag;
  END IF;
  RETURN hooks || CASE WHEN g.as_word THEN ARRAY[confusables_internal.words_marker()] END;
END
$$;
COMMENT ON FUNCTION confusables_internal.hooks_of IS 'the texts under which a guarded name is indexed';

CREATE FUNCTION confusables_internal.unscoped_probes(s anyelement, given text, has_words boolean) RETURNS text[]
  LANGUAGE plpgsql STABLE AS $$
DECLARE
  part pg_catalog.text;
  probes pg_catalog.text[];
BEGIN
  FOREACH part IN ARRAY confusables_internal.guarded_parts(given, s.decodes_domains) LOOP
    probes := probes || confusables_internal.likeness_probes(part, s.version, coalesce(s.tailoring, '{}'));
    IF has_words THEN
      probes := probes || confusables_internal.word_probes(part, s.version, coalesce(s.tailoring, '{}'));
    END IF;
  END LOOP;
  RETURN probes;
END
$$;
COMMENT ON FUNCTION confusables_internal.unscoped_probes IS
  'the probes of a name, for the guarded names that have no scope';

-- It is volatile, so that after waiting for a list that is being reloaded it sees the new one. So are its callers.
CREATE FUNCTION confusables_internal.has_guarded_names(s anyelement) RETURNS boolean
  LANGUAGE plpgsql AS $$
BEGIN
  IF s.layout = 1 THEN
    RETURN false;
  END IF;
  PERFORM FROM guarded LIMIT 1;
  RETURN FOUND;
END
$$;
COMMENT ON FUNCTION confusables_internal.has_guarded_names IS 'whether there is any guarded name to imitate';

CREATE FUNCTION confusables_internal.probes_of(s anyelement, given text, in_scope text[]) RETURNS text[]
  LANGUAGE plpgsql AS $$
DECLARE
  markers pg_catalog.record;
  probes pg_catalog.text[];
  tag pg_catalog.text := confusables_internal.scope_tag(in_scope);
BEGIN
  SELECT EXISTS (SELECT FROM guarded_keys WHERE hook = confusables_internal.words_marker()) AS has_words,
    EXISTS (SELECT FROM guarded_keys WHERE hook = tag) AS has_scope
  INTO markers;
  probes := confusables_internal.unscoped_probes(s, given, markers.has_words);
  IF markers.has_scope THEN
    RETURN probes || ARRAY(SELECT probe || tag FROM unnest(probes) probe);
  END IF;
  RETURN probes;
END
$$;
COMMENT ON FUNCTION confusables_internal.probes_of IS 'the texts that a name looks up';
