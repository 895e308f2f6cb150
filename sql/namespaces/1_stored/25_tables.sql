-- The tables of a namespace.
--
-- A source is where a name comes from: 0 is `claim`, and any other number an attachment. A generation is the number of
-- the rules under which a key was made. A layout is the number of the set of tables that a release creates: 0.2.0 made
-- layout 1, 0.3.0 layout 2, and 0.4.0 layout 3. Writes work under every layout, and a repair brings the newest.

CREATE FUNCTION confusables_internal.newest_layout() RETURNS integer
  LANGUAGE sql IMMUTABLE PARALLEL SAFE
  RETURN 3;
COMMENT ON FUNCTION confusables_internal.newest_layout IS 'the number of the set of tables that this release creates';

-- A released table keeps its columns. Only we write the private ones. Each column has one line, as table_parts expects.
CREATE FUNCTION confusables_internal.namespace_tables()
  RETURNS TABLE (name name, layout integer, is_private boolean, definition text, comment text)
  LANGUAGE sql STABLE ROWS 11 AS $$
  VALUES
  ('settings'::name, 1, true, $table$
    -- One row has the rules in force. While a plan brings in new keys, a second has the coming rules. The defaults of
    -- the columns repeat the rules in force, for a schema that is loaded without its data.
    CREATE TABLE {{namespace}}.settings (
      layout integer NOT NULL,
      generation integer,
      stage text NOT NULL DEFAULT 'in force',        -- or 'coming', and 'ready' once every name has the new keys
      revision integer NOT NULL,                     -- counts changes, so that a plan notices another's
      attaching integer[] NOT NULL DEFAULT '{}',     -- the sources whose old rows are not yet counted
      has_leftovers boolean NOT NULL DEFAULT false,  -- keys of an earlier generation are still to be deleted
      version {{home}}.uts39_version NOT NULL,
      forms {{home}}.skeleton_form[] NOT NULL,
      policy {{home}}.identifier_policy,
      tailoring {{home}}.skeleton_tailoring,
      decodes_domains boolean NOT NULL,              -- under the policies email and domain
      hold interval NOT NULL,
      watched text[] NOT NULL DEFAULT '{}',          -- since layout 3: the rules that flag instead of refusing
      CONSTRAINT confusables_namespace PRIMARY KEY (generation)
    )$table$, 'the rules; change them with confusables_alter_namespace'),

  ('keys', 1, true, $table$
    -- A name has a key in each form. The unique index settles every race.
    CREATE TABLE {{namespace}}.keys (
      key text COLLATE "C",      -- such as 18.0:visual:lernon
      scope text[] COLLATE "C",  -- the values of the row's scope columns
      generation integer,
      holders jsonb NOT NULL,    -- how many rows of each source have each name: {"1:lemon": 1}
      former jsonb,              -- the names that were given up, each a former_name
      PRIMARY KEY (key, scope, generation)
    )$table$, 'the keys of the names that are taken or held; not for writing'),

  ('reserved', 1, false, $table$
    CREATE TABLE {{namespace}}.reserved (
      name text COLLATE "C",
      PRIMARY KEY (name)
    )$table$, 'names that nobody new may take or imitate'),

  ('reserved_keys', 1, true, $table$
    -- Triggers on reserved keep it.
    CREATE TABLE {{namespace}}.reserved_keys (
      key text COLLATE "C",  -- one of reserved_keys_of(name)
      generation integer,
      name text COLLATE "C",
      PRIMARY KEY (key, generation, name)
    )$table$, 'the keys of the reserved names; not for writing'),

  ('permitted', 1, false, $table$
    CREATE TABLE {{namespace}}.permitted (
      name text COLLATE "C",
      scope text[] COLLATE "C",  -- null for any
      note text,
      PRIMARY KEY (name)
    )$table$, 'the next row with one of these names gets in, in this scope or else in any'),

  ('guarded', 2, false, $table$
    CREATE TABLE {{namespace}}.guarded (
      name text COLLATE "C" NOT NULL,
      reach {{home}}.likeness NOT NULL DEFAULT 'padded',  -- the furthest likeness to refuse
      scope text[] COLLATE "C",                           -- null for every scope
      note text,
      except_table regclass,                              -- with except_key, the one row that it does not bind
      except_key text[] COLLATE "C",
      id uuid DEFAULT gen_random_uuid(),
      review {{home}}.likeness,                           -- since layout 3: the furthest likeness to flag
      as_word boolean NOT NULL DEFAULT false,             -- since layout 3: also refuses it as a word of a name
      PRIMARY KEY (id),
      UNIQUE NULLS NOT DISTINCT (name, scope, except_table, except_key)
    )$table$, 'names that no new one may imitate within their reach, in their scope or else in any'),

  ('guarded_keys', 2, true, $table$
    -- Triggers on guarded keep it.
    CREATE TABLE {{namespace}}.guarded_keys (
      hook text COLLATE "C",  -- one of hooks_of(the entry)
      generation integer,
      entry uuid,             -- guarded.id
      PRIMARY KEY (hook, generation, entry)
    )$table$, 'the index of the guarded names; not for writing'),

  ('waivers', 2, true, $table$
    CREATE TABLE {{namespace}}.waivers (
      transaction text COLLATE "C",  -- its this_transaction(); a later call of waive deletes the row
      PRIMARY KEY (transaction)
    )$table$, 'the transactions that have called waive; not for writing'),

  ('untidy_keys', 2, true, $table$
    -- A deferred trigger deletes each row at the commit, and erases what its key remembered for that transaction alone.
    CREATE TABLE {{namespace}}.untidy_keys (
      id uuid DEFAULT gen_random_uuid(),
      key text NOT NULL,
      scope text[] NOT NULL,
      generation integer NOT NULL,
      note jsonb,  -- since layout 3: if not null, the row is a note of that transaction, and `key` its note_key
      PRIMARY KEY (id)
    )$table$, 'the keys to tidy when this transaction commits; not for writing'),

  ('allowed', 3, false, $table$
    -- An index could not compute the spelling: a restore builds it before the owner may use the portable edition.
    CREATE TABLE {{namespace}}.allowed (
      word text COLLATE "C" NOT NULL CHECK (length(word) >= 1 AND length(word) <= 100),
      scope text[] COLLATE "C",  -- null for every scope
      note text,
      id uuid DEFAULT gen_random_uuid(),
      spelling text COLLATE "C" GENERATED ALWAYS AS (confusables_internal.folded_spelling(word)) STORED,
      PRIMARY KEY (id),
      UNIQUE NULLS NOT DISTINCT (word, scope)
    )$table$, 'honest words that merely resemble a guarded name'),

  ('flagged', 3, false, $table$
    CREATE TABLE {{namespace}}.flagged (
      name text COLLATE "C" NOT NULL,
      scope text[] COLLATE "C" NOT NULL,
      table_name regclass,         -- null for a claimed name
      column_name name,
      row_key text[] COLLATE "C",  -- null where no primary key identifies the row
      code text NOT NULL,
      other text COLLATE "C",      -- the name that it resembles
      likeness {{home}}.likeness,  -- for the code guarded
      flagged_at timestamptz NOT NULL DEFAULT now(),
      id uuid DEFAULT gen_random_uuid(),
      PRIMARY KEY (id)
    )$table$, 'the reasons why names that got in deserve a look; deleting one dismisses it')
$$;
COMMENT ON FUNCTION confusables_internal.namespace_tables IS 'each table, with the layout that brought it';

-- They only make look-ups quick. A flagged name can be too long for an index, so that one has hashes.
CREATE FUNCTION confusables_internal.namespace_indexes() RETURNS TABLE (name name, definition text)
  LANGUAGE sql STABLE ROWS 4 AS $$
  VALUES
    ('untidy_keys_by_key'::name, 'untidy_keys (key) WHERE note IS NOT NULL'),
    ('allowed_by_spelling', 'allowed (left(spelling, 5), (scope[:]))'),
    ('flagged_by_row', 'flagged (hashtext(name), hash_array(scope), hash_array(row_key))'),
    ('flagged_by_time', 'flagged (flagged_at)')
$$;
COMMENT ON FUNCTION confusables_internal.namespace_indexes IS
  'the indexes of the newest layout that are no constraints';

CREATE FUNCTION confusables_internal.table_parts(definition text) RETURNS TABLE (col name, part text, since integer)
  LANGUAGE sql IMMUTABLE ROWS 6 AS $$
  SELECT substring(part FROM '^[a-z_]+')::name, part, coalesce(substring(line FROM 'since layout ([0-9]+)')::integer, 1)
  FROM string_to_table(definition COLLATE "C", chr(10)) line, btrim(split_part(line, '--', 1), ' ,') part
  WHERE starts_with(line, repeat(' ', 6))
$$;
COMMENT ON FUNCTION confusables_internal.table_parts IS
  'the columns and constraints of such a definition, with the layout that added them; `col` is null for a constraint';

-- This needs no right on the table.
CREATE FUNCTION confusables_internal.printed_default(namespace name, setting name) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT pg_get_expr(adbin, 0)
  FROM confusables_internal.relation_in(namespace, 'settings') c
  JOIN pg_attribute ON (attrelid, attname) = (c.oid, setting) JOIN pg_attrdef ON (adrelid, adnum) = (c.oid, attnum)
$$;
COMMENT ON FUNCTION confusables_internal.printed_default IS 'a setting in force, as its column''s default repeats it';

CREATE FUNCTION confusables_internal.layout_of(namespace name) RETURNS integer
  LANGUAGE sql STABLE AS $$
  SELECT substring(confusables_internal.printed_default(namespace, 'layout') FROM '^[0-9]{1,9}$')::integer
$$;
COMMENT ON FUNCTION confusables_internal.layout_of IS 'the layout of a namespace''s tables';

CREATE FUNCTION confusables_internal.watched_rules(namespace name) RETURNS text[]
  LANGUAGE sql STABLE AS $$
  SELECT coalesce(string_to_array(substring(confusables_internal.printed_default(namespace, 'watched')
    FROM '[{]([a-z,]*)[}]'), ','), '{}')
$$;
COMMENT ON FUNCTION confusables_internal.watched_rules IS
  'the rules of a namespace that flag instead of refusing, for any role';
