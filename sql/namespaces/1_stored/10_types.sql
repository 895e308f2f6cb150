-- The values that the functions of a namespace pass around.

-- `id` is the row's primary key as text, or null if that identifies nobody. A null name holds nothing.
CREATE TYPE confusables_internal.named_row AS (name text, scope text[], id text);
COMMENT ON TYPE confusables_internal.named_row IS 'a row of an attached table, as a namespace sees it';

-- `old_name` is the name that the row gives up for this one. `was` is the name under which it may come back unjudged,
-- if this transaction has given that up: the name itself, or the old one when only the case changes.
CREATE TYPE confusables_internal.name_request AS (
  source integer, name text, scope text[], row_id text, old_name text, was text);
COMMENT ON TYPE confusables_internal.name_request IS 'a row that wants a name';

-- `name` is the one in the way, if any; `source` and `until` say who has it, and when its hold ends.
CREATE TYPE confusables_internal.objection AS (code text, message text, name text, source integer, until timestamptz);
COMMENT ON TYPE confusables_internal.objection IS 'one reason why a row cannot have a name';

-- It stands for `n` rows, and is `displaced` once a newcomer has taken the key. If `n` is negative, the row gave the
-- name up before we heard that it had taken it.
CREATE TYPE confusables_internal.former_name AS (
  name text, source integer, "row" text, at timestamptz, until timestamptz, transaction text, displaced boolean,
  n integer);
COMMENT ON TYPE confusables_internal.former_name IS 'a name that was given up';

-- `place` is null for a key that the table does not have.
CREATE TYPE confusables_internal.key_row AS (
  key text, scope text[], generation integer, holders jsonb, former confusables_internal.former_name[], place tid);
COMMENT ON TYPE confusables_internal.key_row IS 'a row of the key table';

CREATE TYPE confusables_internal.name_batch AS (names text[], scopes text[], counts integer[]);
COMMENT ON TYPE confusables_internal.name_batch IS 'names, each with its scope as text and a change of its count';

-- `n` is the number of rows that would have to be excused.
CREATE TYPE confusables_internal.conflict AS (problem text, names text[], detail text, n integer);
COMMENT ON TYPE confusables_internal.conflict IS
  'names that stand in the way of attaching a table or changing the rules';
