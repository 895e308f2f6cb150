-- The library's part of the shortcut of namespaces. Both functions read the tables of the namespace that is on the
-- search path, with the caller's rights, and write nothing. They return null unless they are sure, which they can be
-- only under READ COMMITTED.

CREATE TYPE confusables_internal.ordinary_name AS (
  generation integer, keys text[], hold interval, may_be_flagged boolean);
COMMENT ON TYPE confusables_internal.ordinary_name IS 'what it takes to write a name that needs no verdict';

CREATE FUNCTION confusables_internal.name_to_take(given text, in_scope text[])
  RETURNS confusables_internal.ordinary_name
  LANGUAGE c AS 'MODULE_PATHNAME', 'confusables_name_to_take';
COMMENT ON FUNCTION confusables_internal.name_to_take IS 'the keys of a name that a row may take if they are unused';

CREATE FUNCTION confusables_internal.name_to_give_up(given text, in_scope text[], next_name text)
  RETURNS confusables_internal.ordinary_name
  LANGUAGE c AS 'MODULE_PATHNAME', 'confusables_name_to_give_up';
COMMENT ON FUNCTION confusables_internal.name_to_give_up IS
  'the keys of a name that only a hold need remember, if its row has them to itself';
