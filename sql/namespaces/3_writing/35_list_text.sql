-- Reads a list of names as people keep it.
-- COLLATE "C" keeps the locale out of the regular expressions. \Z ends one where a $ would end the function's body.

CREATE FUNCTION confusables_internal.entry_kind(entry text) RETURNS text
  LANGUAGE sql IMMUTABLE
  RETURN CASE
    WHEN entry COLLATE "C" ~ '^[a-zA-Z0-9][a-zA-Z0-9_.-]*$' THEN 'name'
    WHEN entry COLLATE "C" ~ $r$[*%]|^\^$r$ THEN 'pattern'
    WHEN entry COLLATE "C" ~ $r$^([[{]\s*(["'[{]|$)|[]}][,;]?$|"[^"]*"\s*(:|,?$))|\s[[{]\Z$r$ THEN 'JSON'
    WHEN entry COLLATE "C" ~ $r$^(#|//|--(\s|-|$)|;|<!--)|\s(#|//|--\s)$r$ THEN 'comment'
    WHEN entry COLLATE "C" ~ $r$[\\?]|[$]$|\[.+[]]|[(].*[|]|[.)][+]|[{][0-9]|^/.+/i?\Z$r$ THEN 'expression'
    -- The comma of "Acme, Inc." divides nothing.
    WHEN entry COLLATE "C" ~ $r$[\t\n\r;|]|,(?! (Inc|Ltd|LLC|Corp|Co)[.]?$)|^([a-z0-9_.-]+ ){3}$r$ THEN 'several'
    WHEN entry COLLATE "C" ~ $r$["`=<>]|^'|:( |$)|#.|//|  | [-\u2013\u2014] | [(]$r$ THEN 'annotated'
    WHEN entry COLLATE "C" ~ $r$[\x01-\x1f\x7f-\x9f\ufffd]|^\u00ef\u00bb\u00bf$r$ THEN 'garbled'
    ELSE 'name' END;
COMMENT ON FUNCTION confusables_internal.entry_kind IS 'what an entry of a list looks like';

-- The reach `contains` finds a word anywhere from five letters on, and no reach finds only endings.
CREATE FUNCTION confusables_internal.pattern_advice(pattern text) RETURNS text
  LANGUAGE sql STABLE SET search_path = pg_catalog, pg_temp AS $$
  SELECT CASE
    WHEN word !~ $r$^[^][*%^$\\?+(){}|/,;#" ]+\Z$r$ THEN
      'Write out the names that it stands for, or put the rule in a CHECK on your table.'
    WHEN is_start AND is_end THEN format('Write the name alone: %s.', word)
    WHEN NOT is_end AND word ~ '^[a-zA-Z]{5,}$' THEN format('Write (name, reach) VALUES (%L, ''contains'').', word)
    ELSE format('Add CHECK (name NOT ILIKE %L) to your table.',
      concat(CASE WHEN NOT is_start THEN '%' END, replace(word, '_', chr(92) || '_'),
        CASE WHEN NOT is_end THEN '%' END))
    END
  FROM (SELECT left(pattern, 200) COLLATE "C") given (p), LATERAL (SELECT
    replace(regexp_replace(p, $r$^\^?([.][*+]|[*%])*|([.][*+]|[*%])*[$]?\Z$r$, '', 'g'), chr(92) || '.', '.'),
    p !~ $r$^\^?([.][*+]|[*%])$r$ AND (p ~ $r$^\^$r$ OR p !~ '[$]$'),
    p !~ '([.][+]|[*%])[$]?$' AND (p ~ '[$]$' OR p !~ $r$^\^$r$)) parts (word, is_start, is_end)
$$;
COMMENT ON FUNCTION confusables_internal.pattern_advice IS 'how to get what a pattern was meant to do';

CREATE FUNCTION confusables_internal.entry_problem(entry text, kind text, OUT cause text, OUT advice text)
  LANGUAGE sql STABLE SET search_path = pg_catalog, pg_temp AS $$
  SELECT cause, coalesce(advice, confusables_internal.pattern_advice(entry)) FROM (VALUES
    ('pattern', 'is a pattern', NULL),
    ('expression', 'looks like a regular expression', NULL),
    ('JSON', 'looks like a piece of JSON', 'Give guard one array of strings, or a name a line.'),
    ('comment', 'looks like a comment', 'Write the name alone, without the sign of a comment.'),
    ('several', 'looks like several names or fields', 'Write one name a line. If this is one, join its words with _.'),
    ('annotated', 'has more than a name', 'Write the name alone, and put any remark after a space and #.'),
    ('garbled', 'has a control character or a wrongly decoded one', 'Save and read the file as UTF-8.'),
    ('long', 'has more than 100 characters', 'Guard its telling words, with the reach contains.'),
    ('empty', 'has nothing that a name could imitate', 'Write a name with letters or digits.')
  ) problems (of_kind, cause, advice) WHERE of_kind = kind
$$;
COMMENT ON FUNCTION confusables_internal.entry_problem IS 'why such an entry is no name, and what to write instead';

CREATE FUNCTION confusables_internal.require_plain_name(name text) RETURNS void
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  IF confusables_internal.entry_kind(name) = 'pattern' THEN
    RAISE invalid_parameter_value USING
      MESSAGE = format('%s is a pattern, and a guarded name is not', confusables_internal.shown(name)),
      HINT = confusables_internal.pattern_advice(name);
  END IF;
END
$$;
COMMENT ON FUNCTION confusables_internal.require_plain_name IS 'refuses a pattern';

CREATE FUNCTION confusables_internal.warn_of_odd_entry(name text) RETURNS void
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  -- A comment may have a star in it.
  kind text := confusables_internal.entry_kind(translate(left(name, 200), '*%', '..'));
BEGIN
  IF kind IN ('JSON', 'comment', 'several') THEN
    RAISE WARNING USING
      MESSAGE = confusables_internal.shown(name) || ' ' || (confusables_internal.entry_problem(name, kind)).cause,
      HINT = 'It is stored as one name. To load a file, call guard.';
  END IF;
END
$$;
COMMENT ON FUNCTION confusables_internal.warn_of_odd_entry IS 'warns of an inserted entry that is plainly no name';

CREATE FUNCTION confusables_internal.bare_entry(written text) RETURNS text
  LANGUAGE plpgsql IMMUTABLE STRICT SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  entry text COLLATE "C" := btrim(written, E' \t,;');
BEGIN
  -- The cast fails on any other string, and catching that would take a subtransaction.
  IF entry ~ $r$(?x) ^" ( [^"\\\x01-\x1f] | \\["\\/] | \\u (?!0000|[dD][89a-fA-F]) [[:xdigit:]]{4}
    | \\u[dD][89abAB][[:xdigit:]]{2} \\u[dD][c-fC-F][[:xdigit:]]{2} )* "\Z$r$
  THEN
    RETURN btrim(entry::jsonb #>> '{}');
  ELSIF entry ~ $r$(?x) ^( "[^"]*" | '[^']*' | `[^`]*`
    | [\u00ab\u2018\u201c\u201e] [^\u00ab\u2018\u201c\u201e]* [\u00bb\u2019\u201c\u201d] )\Z$r$
  THEN
    RETURN btrim(substr(entry, 2, length(entry) - 2));
  END IF;
  RETURN entry;
END
$$;
COMMENT ON FUNCTION confusables_internal.bare_entry IS 'an entry without its commas and quotes';

-- Not by a cast to json, which knows no line numbers, comments or trailing commas. An object or an inner array is one
-- entry, since nothing says which of its strings are names.
CREATE FUNCTION confusables_internal.json_entries(list text) RETURNS TABLE (line integer, entry text, kind text)
  LANGUAGE plpgsql IMMUTABLE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  token text COLLATE "C";
  depth integer := 0;
  has_opened boolean := false;
BEGIN
  line := 1;
  FOR token IN
    SELECT (regexp_matches(list COLLATE "C",
      $r$"(?:[^"\\\n]|\\[^\n])*"?(?: *:[^][{}\n,]*)?|'[^'\n]*'?|(?:#|//)[^\n]*|[][{}\n]|[^][{}\s,;"']+$r$, 'g'))[1]
  LOOP
    IF token = E'\n' THEN
      line := line + 1;
    ELSIF token IN (']', '}') THEN
      depth := greatest(depth - 1, 0);
    ELSIF depth > 0 THEN
      depth := depth + (token IN ('[', '{'))::integer;
    ELSIF token = '[' AND NOT has_opened THEN
      has_opened := true;
    ELSIF token !~ '^(#|//)' THEN
      depth := (token IN ('[', '{'))::integer;
      entry := confusables_internal.bare_entry(token);
      kind := CASE WHEN token !~ $r$^(".*"|'.*'|[0-9]+)\Z$r$ THEN 'JSON' END;
      RETURN NEXT;
    END IF;
  END LOOP;
END
$$;
COMMENT ON FUNCTION confusables_internal.json_entries IS 'the elements of a JSON array, with their lines';

CREATE FUNCTION confusables_internal.list_entries(list text) RETURNS TABLE (line integer, entry text, kind text)
  LANGUAGE sql IMMUTABLE SET search_path = pg_catalog, pg_temp AS $$
  WITH plain AS MATERIALIZED (
    SELECT body, body ~ $r$^(\s|(#|//)[^\n]*\n)*(\[\s*([]["'{#]|//|[0-9]+\s*[],]|$)|[{]\s*["}])$r$ AS is_json
    FROM regexp_replace(
      regexp_replace(list COLLATE "C", $r$\r\n|[\r\f\v\x85\u2028\u2029]$r$, E'\n', 'g'),
      $r$(?n)^```\w*$|[\x1a\xa0\u2000-\u200a\u202f\u3000\ufeff]$r$, ' ', 'g') body
  ), entries AS MATERIALIZED (
    SELECT e.* FROM confusables_internal.json_entries((SELECT body FROM plain WHERE is_json)) e
    UNION ALL
    -- A comment may follow the name, but does not begin inside quotes.
    SELECT n::integer, confusables_internal.bare_entry(CASE WHEN rest ~ $r$^\s*["']$r$
      THEN regexp_replace(rest, $r$(?<=["'])[\s,;]*(#|//|--\s).*$r$, '')
      ELSE regexp_replace(rest, $r$[\s,;](#|//|--\s).*$r$, '') END), NULL
    FROM string_to_table((SELECT body FROM plain WHERE NOT is_json), E'\n') WITH ORDINALITY lines (written, n),
      regexp_replace(written COLLATE "C", $r$^\s*([-+*\u2022]|[0-9]{1,6}[.)])\s$r$, '') rest
    WHERE rest !~ $r$^\s*(#|//|;|--(\s|-|$)|/[*].*[*]/\s*$|<!--.*-->\s*$)$r$
  )
  SELECT line, left(entry, 200), coalesce(kind,
    nullif(confusables_internal.entry_kind(left(entry, 200)), 'name'), CASE WHEN length(entry) > 100 THEN 'long' END,
    'name')
  FROM entries WHERE entry <> ''
$$;
COMMENT ON FUNCTION confusables_internal.list_entries IS 'the entries in the text of a file';
