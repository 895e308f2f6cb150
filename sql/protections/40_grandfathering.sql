-- The steps that make room for exemptions and grant them.

CREATE FUNCTION confusables_internal.is_guarded(p confusables_internal.protection) RETURNS boolean
  LANGUAGE sql STABLE AS $$
  SELECT bool_and(2 = (
    SELECT count(DISTINCT tgfoid) FROM pg_trigger
    WHERE tgrelid = member AND tgenabled IN ('O', 'A') AND (tgfoid = 'confusables_internal.guard_exemptions'::regproc
      OR (tgname, p.exempt_column) IN (SELECT * FROM confusables_internal.tracking_triggers(member)))))
  FROM confusables_internal.index_tree(p.tbl)
$$;
COMMENT ON FUNCTION confusables_internal.is_guarded IS
  'whether both triggers for exemptions are there and enabled, on every partition';

CREATE FUNCTION confusables_internal.exempt_column_steps(online boolean, p confusables_internal.protection)
  RETURNS text[] LANGUAGE sql STABLE AS $$
  SELECT confusables_internal.together(online, p.tbl, ARRAY[
    format('ALTER TABLE %s ADD COLUMN IF NOT EXISTS %I pg_catalog.text', p.tbl, p.exempt_column),
    format('CREATE OR REPLACE TRIGGER %2$I BEFORE INSERT OR UPDATE ON %1$s FOR EACH ROW WHEN (NEW.%2$I IS NOT NULL OR '
      || $s$pg_catalog.current_setting('pg_confusables.appeal', true) OPERATOR(pg_catalog.<>) '') $s$
      || 'EXECUTE FUNCTION confusables_internal.track_exemptions()', p.tbl, p.exempt_column),
    format('CREATE OR REPLACE TRIGGER confusables_guard AFTER INSERT OR UPDATE ON %s FOR EACH ROW '
      || 'EXECUTE FUNCTION confusables_internal.guard_exemptions()', p.tbl)]
    -- It holds nothing but the name, and confusables_find reads it.
    || ARRAY(
      SELECT format('GRANT SELECT (%I) ON %s TO %s', p.exempt_column, p.tbl, confusables_internal.grantee_sql(grantee))
      FROM pg_attribute, aclexplode(attacl) WHERE (attrelid, attname, privilege_type) = (p.tbl, p.col, 'SELECT')))
  WHERE NOT confusables_internal.is_guarded(p)
$$;
COMMENT ON FUNCTION confusables_internal.exempt_column_steps IS 'adds the exempt column and the triggers, if missing';

CREATE FUNCTION confusables_internal.require_exempt(name text, exempt text) RETURNS void
  LANGUAGE plpgsql AS $$
BEGIN
  IF NOT confusables_internal.is_exempt(name, exempt) THEN
    RAISE triggered_data_change_violation USING
      MESSAGE = 'a trigger changed a name while its row was being exempted',
      DETAIL = pg_catalog.concat('The name would have become ', confusables_internal.shown(name), '.'),
      HINT = 'Let the trigger fire only when the name changes, or correct the old names first.';
  END IF;
END
$$;
COMMENT ON FUNCTION confusables_internal.require_exempt IS 'keeps exempting from changing a stored name';

-- Whoever makes these statements runs them, so the owner is spared a call for each.
CREATE FUNCTION confusables_internal.exemption_step(p confusables_internal.protection, condition text) RETURNS text
  LANGUAGE plpgsql STABLE AS $$
DECLARE
  owner pg_catalog.regrole := confusables_internal.owner_of(p.tbl);
  statement pg_catalog.text := format(
    'UPDATE %s SET %I = %I::pg_catalog.text WHERE NOT %s AND %s RETURNING %s', p.tbl, p.exempt_column, p.col,
    confusables_internal.row_sql(p, 'is_exempt'), condition, confusables_internal.row_sql(p, 'require_exempt'));
BEGIN
  IF pg_get_userbyid(owner) = current_user THEN
    RETURN statement;
  END IF;
  RETURN confusables_internal.by_owner(owner, statement);
END
$$;
COMMENT ON FUNCTION confusables_internal.exemption_step IS 'exempts the rows that meet a condition';

-- Rows are found again by their keys, since an update moves a row.
CREATE FUNCTION confusables_internal.exemption_batches(p confusables_internal.protection, with_clashes boolean)
  RETURNS SETOF text[] LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET DateStyle = ISO AS $$
BEGIN
  CALL confusables_internal.require_all_rows(p.tbl);
  RETURN QUERY
    SELECT confusables_internal.undeferred(p.tbl, array_agg(confusables_internal.exemption_step(p, format(
      '%s AND %s AND confusables_internal.is_exempt(%I::pg_catalog.text, %L)',
      confusables_internal.row_sql(p, 'is_watched'),
      confusables_internal.match_sql(p, p.forms[1], fields[1], fields[2:]), p.col, fields[1]))))
    FROM confusables_internal.read_rows(p.tbl,
        'SELECT DISTINCT name || scope_values FROM ' || confusables_internal.offenders_sql(p, with_clashes))
      WITH ORDINALITY offenders (printed, n), CAST(printed AS text[]) fields
    GROUP BY n / 100;
END
$$;
COMMENT ON FUNCTION confusables_internal.exemption_batches IS 'statements that exempt a hundred names at a time';

CREATE PROCEDURE confusables_internal.exempt_offenders(
  p confusables_internal.protection, with_clashes boolean, indexes regclass[])
  LANGUAGE plpgsql AS $$
DECLARE
  index pg_catalog.regclass;
  batch pg_catalog.text[];
BEGIN
  FOREACH index IN ARRAY indexes LOOP
    CALL confusables_internal.require_valid_index(index);
  END LOOP;
  FOR batch IN SELECT confusables_internal.exemption_batches(p, with_clashes) LOOP
    CALL confusables_internal.briefly(NULL, batch);
    COMMIT;
  END LOOP;
END
$$;
COMMENT ON PROCEDURE confusables_internal.exempt_offenders IS 'exempts the rows that need it, in short transactions';

CREATE FUNCTION confusables_internal.grandfathering_steps(
  online boolean, p confusables_internal.protection, with_clashes boolean, indexes text[])
  RETURNS text[] LANGUAGE sql STABLE AS $$
  SELECT confusables_internal.announced(online, format('exempting the rows of %s that %sbreak the policy',
      p.tbl, CASE WHEN with_clashes THEN 'clash or ' END))
    || CASE WHEN online
      THEN format('CALL confusables_internal.exempt_offenders(%L, %s, %L)', p, with_clashes::text, indexes)
      ELSE confusables_internal.exemption_step(p,
        '(tableoid, ctid) OPERATOR(pg_catalog.=) ANY (SELECT row_table, row_id FROM '
          || confusables_internal.offenders_sql(p, with_clashes) || ')') END
$$;
COMMENT ON FUNCTION confusables_internal.grandfathering_steps IS 'exempts the rows that need it';

-- Without these, a new clash could slip in between the exemptions and the unique index, and fail its build.
CREATE FUNCTION confusables_internal.watch_indexes(p confusables_internal.protection)
  RETURNS TABLE (index text, build text[]) LANGUAGE sql STABLE AS $$
  SELECT confusables_internal.beside(member, name), confusables_internal.build_index_steps(
    true, member, name, false, clauses, format('a temporary index of %s keys', form))
  FROM confusables_internal.index_tree(p.tbl), unnest(p.forms) form,
    confusables_internal.index_clauses(
      confusables_internal.index_keys_sql(p, form), confusables_internal.row_sql(p, 'is_watched'), NULL) clauses,
    concat('confusables_probe_', confusables_internal.fingerprint(member || clauses)) name
  WHERE kind = 'r' ORDER BY member::text, form
$$;
COMMENT ON FUNCTION confusables_internal.watch_indexes IS
  'indexes of all rows, which the guard probes while a plan runs';
