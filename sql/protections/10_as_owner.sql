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

-- Whoever runs a plan need not be who made it.
CREATE FUNCTION confusables_internal.by_owner(owner regrole, statement text) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT format('CALL confusables_internal.run_as(%L, %s)', owner, confusables_internal.quoted_sql(statement))
$$;
COMMENT ON FUNCTION confusables_internal.by_owner IS 'the step for a statement that may run an owner''s code';

CREATE FUNCTION confusables_internal.tree_owner(tbl regclass) RETURNS regrole
  LANGUAGE sql STABLE AS $$
  WITH owners AS (
    SELECT confusables_internal.owner_of(member) AS owner, depth FROM confusables_internal.table_tree(tbl))
  SELECT coalesce(
    (SELECT owner FROM owners one
      WHERE NOT EXISTS (SELECT FROM owners other WHERE NOT pg_has_role(one.owner, other.owner, 'USAGE'))
      ORDER BY depth LIMIT 1),
    quote_ident(current_user)::regrole)
$$;
COMMENT ON FUNCTION confusables_internal.tree_owner IS
  'an owner who may alter a table with all its partitions, or else the caller';
