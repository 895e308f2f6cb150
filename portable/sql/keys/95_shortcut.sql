-- Stands in for src/namespace/. It is never sure, so the shortcuts that are written in SQL do the work.

CREATE TYPE confusables_internal.ordinary_name AS (
  generation integer, keys text[], hold interval, may_be_flagged boolean);
COMMENT ON TYPE confusables_internal.ordinary_name IS 'what it takes to write a name that needs no verdict';

CREATE FUNCTION confusables_internal.name_to_take(given text, in_scope text[])
  RETURNS confusables_internal.ordinary_name LANGUAGE sql
  RETURN NULL::confusables_internal.ordinary_name;
COMMENT ON FUNCTION confusables_internal.name_to_take IS 'null, where the extension may give the keys of a name';

CREATE FUNCTION confusables_internal.name_to_give_up(given text, in_scope text[], next_name text)
  RETURNS confusables_internal.ordinary_name LANGUAGE sql
  RETURN NULL::confusables_internal.ordinary_name;
COMMENT ON FUNCTION confusables_internal.name_to_give_up IS 'null, where the extension may give the keys of a name';
