-- Keeps an owner's code from running with the rights of a caller who has more.

CREATE PROCEDURE confusables_internal.run_as(owner regrole, statement text)
  LANGUAGE plpgsql AS $$
BEGIN
  PERFORM confusables_internal.as_owner(owner, statement, pg_catalog.current_setting('search_path'));
END
$$;
COMMENT ON PROCEDURE confusables_internal.run_as IS 'keeps a role''s triggers and functions from running as the caller';

CREATE PROCEDURE confusables_internal.run_steps(steps text[], search_path text)
  LANGUAGE plpgsql AS $$
DECLARE
  step pg_catalog.text;
BEGIN
  FOREACH step IN ARRAY steps LOOP
    PERFORM confusables_internal.as_owner(quote_ident(current_user)::regrole, step, search_path);
  END LOOP;
END
$$;
COMMENT ON PROCEDURE confusables_internal.run_steps IS 'runs statements in this transaction';

CREATE FUNCTION confusables_internal.by_owner(owner regrole, statement text) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT CASE WHEN pg_get_userbyid(owner) = current_user THEN statement
    ELSE format('CALL confusables_internal.run_as(%L, %s)', owner, confusables_internal.quoted_sql(statement)) END
$$;
COMMENT ON FUNCTION confusables_internal.by_owner IS 'the step for a statement that may run an owner''s code';
