-- The values that the functions of a namespace pass around.

-- `id` is the row's primary key as text, or null if that identifies nobody. A null name holds nothing.
CREATE TYPE confusables_internal.named_row AS (name text, scope text[], id text);
COMMENT ON TYPE confusables_internal.named_row IS 'a row of an attached table, as a namespace sees it';

-- The `old_` fields are the row as it was, if it gives a name up for this one. `was` is the name under which it may
-- come back, if this transaction has given that up: the name itself, or the old one when only the case changes.
CREATE TYPE confusables_internal.name_request AS (
  source integer, name text, scope text[], row_id text, was text, old_name text, old_scope text[], old_id text);
COMMENT ON TYPE confusables_internal.name_request IS 'a row that wants a name';

-- `name` is the one in the way, if any; `source` and `until` say who has it, and when its hold ends. An imitation may
-- be only for review, or be allowed by a word. The verdict leaves `outcome` to with_outcomes.
CREATE TYPE confusables_internal.objection AS (
  code text, message text, name text, source integer, until timestamptz, "position" integer, code_point text,
  likeness @extschema@.likeness, note text, is_for_review boolean, is_allowed boolean, outcome text, entry uuid);
COMMENT ON TYPE confusables_internal.objection IS 'one thing that the rules have against a name';

CREATE TYPE confusables_internal.guard AS (
  name text, reach @extschema@.likeness, review @extschema@.likeness, as_word boolean, scope text[], note text,
  except_table regclass, except_key text[], id uuid);
COMMENT ON TYPE confusables_internal.guard IS 'a row of the table guarded, in any layout';

CREATE TYPE confusables_internal.former_name AS (
  name text,
  source integer,
  "row" text,           -- its row's id; null if no key identifies that, 'many' for several, and 'none' for nobody
  at timestamptz,
  until timestamptz,
  transaction text,     -- the one that gave it up, and may put it back
  displaced boolean,    -- a newcomer has taken the key
  n integer,            -- the number of rows; for a negative one, see given_up_early
  overridden boolean,   -- all who have it got in flagged, so the row may still come back
  was_flagged boolean,  -- its row was in the queue for a clash, so this hold does not outrank others
  flags jsonb,          -- its row's entries in the queue, until the commit
  moved boolean);       -- its row took the name to another scope, with whatever rules it breaks
COMMENT ON TYPE confusables_internal.former_name IS 'a name that was given up';

-- `place` is null for a key that the table does not have, and `holders` for a crowded one that was left unread.
CREATE TYPE confusables_internal.key_row AS (
  key text, scope text[], generation integer, holders jsonb, former confusables_internal.former_name[], place tid);
COMMENT ON TYPE confusables_internal.key_row IS 'a row of the key table';

CREATE TYPE confusables_internal.name_batch AS (names text[], scopes text[], counts integer[]);
COMMENT ON TYPE confusables_internal.name_batch IS 'names, each with its scope as text and a change of its count';

-- `n` is the number of rows that would have to be excused.
CREATE TYPE confusables_internal.conflict AS (problem text, names text[], detail text, n integer);
COMMENT ON TYPE confusables_internal.conflict IS
  'names that stand in the way of attaching a table or changing the rules';
