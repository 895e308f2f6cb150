-- A call states the whole of a protection, so whatever it leaves out is lost. These say so.

CREATE FUNCTION confusables_internal.left_out(old text[], new text[]) RETURNS text
  LANGUAGE sql IMMUTABLE AS $$
  SELECT confusables_internal.shown_list(ARRAY(SELECT unnest(old) EXCEPT SELECT unnest(new) ORDER BY 1))
$$;
COMMENT ON FUNCTION confusables_internal.left_out IS 'the first few elements that only the first array has, or null';

CREATE FUNCTION confusables_internal.losses(p confusables_internal.protection) RETURNS SETOF text
  LANGUAGE sql STABLE AS $$
  SELECT loss
  FROM (SELECT) one
  LEFT JOIN confusables_internal.protections(p.tbl) old ON old.col = p.col
  LEFT JOIN confusables_internal.protection_check(p.tbl, p.col) checked ON true,
    unnest(ARRAY[
      'moves from Unicode ' || nullif(coalesce(old.version, checked.version), p.version) || ' to ' || p.version,
      'no longer compares names by ' || confusables_internal.left_out(old.forms, p.forms),
      'loses the policy ' || nullif(checked.policy, p.policy) || coalesce(' for ' || p.policy, ''),
      'no longer reserves ' || confusables_internal.left_out(checked.reserved, p.reserved),
      CASE WHEN p.reserved <> '{}' AND checked.reserved <> '{}' THEN 'no longer compares reserved names by '
        || confusables_internal.left_out(checked.reserved_forms, p.reserved_forms) END,
      CASE WHEN old.tailoring <> p.tailoring THEN 'changes its tailoring' END,
      CASE WHEN old.scope IS NOT NULL THEN
        'now takes look-alikes that differ in ' || confusables_internal.left_out(p.scope, old.scope) END]
    || ARRAY(
      SELECT format('takes any look-alike in a row whose %I is null', attname) FROM pg_attribute
      WHERE attrelid = p.tbl AND attname = ANY (p.scope) AND NOT attnotnull ORDER BY attnum)) loss
  WHERE loss IS NOT NULL
$$;
COMMENT ON FUNCTION confusables_internal.losses IS 'how a protection is weaker than the present one, or than it looks';

CREATE PROCEDURE confusables_internal.warn_of_losses(p confusables_internal.protection)
  LANGUAGE plpgsql AS $$
DECLARE
  loss pg_catalog.text;
BEGIN
  FOR loss IN SELECT confusables_internal.losses(p) LOOP
    RAISE WARNING 'column % of % %', quote_ident(p.col), p.tbl, loss;
  END LOOP;
END
$$;
COMMENT ON PROCEDURE confusables_internal.warn_of_losses IS 'warns of each';

CREATE PROCEDURE confusables_internal.warn_of_partial_indexes(p confusables_internal.protection)
  LANGUAGE plpgsql AS $$
BEGIN
  IF EXISTS (SELECT FROM confusables_internal.protections(p.tbl) WHERE col = p.col AND exempt_column IS NULL) THEN
    RAISE WARNING USING
      MESSAGE = format('the unique indexes on column %I of %s become partial', p.col, p.tbl),
      HINT = format('An ON CONFLICT that names a key now needs WHERE NOT confusables_internal.is_exempt(%I, %I). '
        || 'Look names up with confusables_find.', p.col, p.exempt_column);
  END IF;
END
$$;
COMMENT ON PROCEDURE confusables_internal.warn_of_partial_indexes IS 'warns when a protection first gets exemptions';
