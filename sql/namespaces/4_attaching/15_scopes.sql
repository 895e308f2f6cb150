-- Scopes are stored as text. That is sound as long as equal values print alike, and go on printing as they did.

CREATE FUNCTION confusables_internal.is_deterministic(its_collation oid) RETURNS boolean
  LANGUAGE sql STABLE AS $$
  SELECT NOT EXISTS (SELECT FROM pg_collation WHERE oid = its_collation AND NOT collisdeterministic)
$$;
COMMENT ON FUNCTION confusables_internal.is_deterministic IS
  'whether only the same bytes are equal under a collation, if any';

CREATE FUNCTION confusables_internal.scope_kind(type oid, its_collation oid) RETURNS jsonb
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  t pg_type := (SELECT found_type FROM pg_type found_type WHERE oid = confusables_internal.base_type(type));
  element oid := coalesce((SELECT rngsubtype FROM pg_range WHERE t.oid IN (rngtypid, rngmultitypid)),
    CASE t.typcategory WHEN 'A' THEN t.typelem END);
BEGIN
  IF NOT confusables_internal.is_deterministic(its_collation) OR t.typtype = 'c'
    OR t.oid = ANY ('{interval,json,jsonb,float4,float8}'::regtype[])
    OR (t.typnamespace = 'pg_catalog'::regnamespace AND t.typname LIKE 'reg%')
  THEN
    RETURN '"unfit"'::jsonb;
  ELSIF element IS NOT NULL THEN
    RETURN CASE WHEN confusables_internal.scope_kind(element, 0) #>> '{}'
      IN ('integer', 'text', 'uuid', 'bool', 'date', 'timestamp',
      'timestamptz') THEN to_jsonb(t.typname) ELSE '"unfit"' END;
  END IF;
  RETURN CASE
    WHEN t.typtype = 'e'
    THEN to_jsonb(ARRAY(SELECT enumlabel FROM pg_enum WHERE enumtypid = t.oid ORDER BY enumsortorder))
    WHEN t.oid = ANY ('{int2,int4,int8}'::regtype[]) THEN '"integer"'
    WHEN t.oid = ANY ('{text,varchar,bpchar,name}'::regtype[]) THEN '"text"'
    ELSE to_jsonb(t.typname) END;
END
$$;
COMMENT ON FUNCTION confusables_internal.scope_kind IS
  'how values print: an enum''s labels, a family of types, or "unfit" for a scope';

CREATE FUNCTION confusables_internal.unfit_scope(tbl regclass, scope name[]) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT format('column %I cannot be a scope, since equal values of %s can print differently', attname,
    CASE WHEN confusables_internal.is_deterministic(attcollation) THEN 'type ' || atttypid::regtype
      ELSE 'its collation' END)
  FROM pg_attribute WHERE attrelid = tbl AND attname = ANY (scope)
    AND confusables_internal.scope_kind(atttypid, attcollation) = '"unfit"'
$$;
COMMENT ON FUNCTION confusables_internal.unfit_scope IS 'why some columns cannot be a scope; null if they can';

-- The last element counts the columns of the condition under whose collation other rows would meet it.
CREATE FUNCTION confusables_internal.scope_kinds(a confusables_internal.attachment) RETURNS jsonb
  LANGUAGE sql STABLE AS $$
  SELECT to_jsonb(ARRAY(
      SELECT confusables_internal.scope_kind(atttypid, attcollation) FROM confusables_internal.columns_used(a)
      WHERE attname = ANY (a.scope)
      ORDER BY array_position(a.scope, attname)))
    || to_jsonb(count(*))
  FROM confusables_internal.columns_used(a)
  WHERE attname = ANY (a.condition_columns) AND NOT confusables_internal.is_deterministic(attcollation)
$$;
COMMENT ON FUNCTION confusables_internal.scope_kinds IS 'the kinds of an attachment''s scope';

CREATE FUNCTION confusables_internal.has_same_text_form(was jsonb, now jsonb) RETURNS boolean
  LANGUAGE sql IMMUTABLE AS $$
  SELECT CASE
    WHEN was = now THEN true
    WHEN jsonb_typeof(was) = 'array' AND jsonb_typeof(now) = 'array'
    THEN was = to_jsonb(ARRAY(SELECT label FROM jsonb_array_elements(now) label WHERE was @> label))
    WHEN now = '"text"' THEN was IN ('"integer"', '"uuid"') OR jsonb_typeof(was) = 'array'
    ELSE was = '"integer"' AND now = '"numeric"' END
$$;
COMMENT ON FUNCTION confusables_internal.has_same_text_form IS
  'whether values print as before once their kind has changed';

-- When a column becomes citext, the condition goes on comparing it as text, and the owner's queries do not.
CREATE FUNCTION confusables_internal.citext_columns(a confusables_internal.attachment) RETURNS bigint
  LANGUAGE sql STABLE AS $$
  SELECT count(*) FROM pg_attribute WHERE attrelid = a.tbl AND attname = ANY (a.condition_columns)
    AND (SELECT typname FROM pg_type WHERE oid = (SELECT confusables_internal.base_type(atttypid))) = 'citext'
$$;
COMMENT ON FUNCTION confusables_internal.citext_columns IS 'how many columns of an attachment''s condition are citext';
