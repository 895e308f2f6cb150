-- The column `holders` of the key table, such as {"1:lemon": 1}: how many rows of each source have each name.

CREATE FUNCTION confusables_internal.holder(source integer, name text) RETURNS text
  LANGUAGE sql IMMUTABLE PARALLEL SAFE
  RETURN source::text || ':' || name;
COMMENT ON FUNCTION confusables_internal.holder IS 'how a name of a source stands among the holders of a key';

CREATE FUNCTION confusables_internal.holders_in(holders jsonb) RETURNS TABLE (source integer, name text, n integer)
  LANGUAGE sql IMMUTABLE PARALLEL SAFE ROWS 1 AS $$
  SELECT split_part(key, ':', 1)::integer, substr(key, strpos(key, ':') + 1), value::integer FROM jsonb_each(holders)
$$;
COMMENT ON FUNCTION confusables_internal.holders_in IS 'the holders of a key, as rows';

CREATE FUNCTION confusables_internal.count_of(holders jsonb, holder text) RETURNS integer
  LANGUAGE sql IMMUTABLE PARALLEL SAFE
  RETURN coalesce((holders -> holder)::integer, 0);
COMMENT ON FUNCTION confusables_internal.count_of IS 'the count of one holder of a key';

CREATE FUNCTION confusables_internal.recounted(holders jsonb, holder text, n integer) RETURNS jsonb
  LANGUAGE sql STABLE PARALLEL SAFE
  RETURN CASE n WHEN 0 THEN holders - holder ELSE holders || jsonb_build_object(holder, n) END;
COMMENT ON FUNCTION confusables_internal.recounted IS 'the holders of a key, with a new count for one of them';

CREATE FUNCTION confusables_internal.added_counts(a jsonb, b jsonb) RETURNS jsonb
  LANGUAGE sql IMMUTABLE SET search_path = pg_catalog, pg_temp AS $$
  SELECT coalesce(jsonb_object_agg(holder, n), '{}')
  FROM jsonb_object_keys(a || b) holder,
    CAST(confusables_internal.count_of(a, holder) + confusables_internal.count_of(b, holder) AS integer) n
  WHERE n <> 0
$$;
COMMENT ON FUNCTION confusables_internal.added_counts IS 'two sets of holders as one';

CREATE FUNCTION confusables_internal.of_source(source integer) RETURNS jsonpath
  LANGUAGE sql IMMUTABLE AS $$
  SELECT ('$.keyvalue() ? (@.key starts with "' || source || ':")')::jsonpath
$$;
COMMENT ON FUNCTION confusables_internal.of_source IS 'finds the holders of one source';

CREATE FUNCTION confusables_internal.without_source(holders jsonb, source integer) RETURNS jsonb
  LANGUAGE sql IMMUTABLE SET search_path = pg_catalog, pg_temp AS $$
  SELECT holders - ARRAY(SELECT h FROM jsonb_object_keys(holders) h WHERE starts_with(h, source || ':'))
$$;
COMMENT ON FUNCTION confusables_internal.without_source IS 'the holders of a key, less those of one source';
