-- Makes what the verdict takes and gives: requests, and objections with their wording.

CREATE FUNCTION confusables_internal.new_request(source integer, given text, in_scope text[], row_id text DEFAULT NULL)
  RETURNS confusables_internal.name_request LANGUAGE sql IMMUTABLE
  RETURN ROW(source, given, in_scope, row_id, given, NULL, NULL, NULL)::confusables_internal.name_request;
COMMENT ON FUNCTION confusables_internal.new_request IS 'the request of a row that has no name yet';

CREATE FUNCTION confusables_internal.change_request(s anyelement, source integer,
  old_row confusables_internal.named_row, new_row confusables_internal.named_row)
  RETURNS confusables_internal.name_request LANGUAGE plpgsql STABLE AS $$
DECLARE
  changes_case boolean := old_row.scope = new_row.scope AND confusables_internal.fits(old_row.name)
    AND confusables_internal.name_key(old_row.name, s.version, 'caseless', NULL, false)
      = confusables_internal.name_key(new_row.name, s.version, 'caseless', NULL, false)
    AND confusables_internal.differ_in_case_alone(old_row.name, new_row.name);
BEGIN
  RETURN ROW(source, new_row.name, new_row.scope, new_row.id, CASE WHEN changes_case THEN old_row.name
    ELSE new_row.name END,
    old_row.name, old_row.scope, old_row.id)::confusables_internal.name_request;
END
$$;
COMMENT ON FUNCTION confusables_internal.change_request IS 'the request of a row that changes its name or its scope';

CREATE FUNCTION confusables_internal.objection_to(
  given text, code text, other text, source integer DEFAULT NULL, until timestamptz DEFAULT NULL)
  RETURNS confusables_internal.objection LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  RETURN ROW(code, confusables_internal.shown(given) || ' is too much like a ' || CASE code
    WHEN 'taken' THEN 'name that is taken' WHEN 'held' THEN 'name that was given up recently' ELSE code || ' name' END,
    other, source, until, NULL, NULL, NULL, NULL, false, false, NULL, NULL)::confusables_internal.objection;
END
$$;
COMMENT ON FUNCTION confusables_internal.objection_to IS
  'the objection that another name is in the way; its message does not show that';
