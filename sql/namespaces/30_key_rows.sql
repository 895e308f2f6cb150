-- One row of the key table. Whoever decides about a key has either inserted its row or locked it.
--
--   holders  {"1:lemon": 1}  how many rows of each source hold each name. Source 0 is claim(), the others attachments.
--            While a table is being attached, a name that is given up before it was counted stands at -1.
--   former   [{"name", "source", "row", "at", "until", "transaction", "displaced"}]  the names that were given up.
--            One is displaced once a newcomer has taken the key.
--
-- Each statement names one key, so that Citus sends it to one shard.

CREATE FUNCTION confusables_internal.holder(source integer, name text) RETURNS text
  LANGUAGE sql IMMUTABLE PARALLEL SAFE
  RETURN source::text || ':' || name;
COMMENT ON FUNCTION confusables_internal.holder IS 'how a name of a source stands among the holders of a key';

CREATE FUNCTION confusables_internal.holders_in(holders jsonb) RETURNS TABLE (source integer, name text, n integer)
  LANGUAGE sql IMMUTABLE PARALLEL SAFE ROWS 1 AS $$
  SELECT split_part(key, ':', 1)::integer, substr(key, strpos(key, ':') + 1), value::integer FROM jsonb_each(holders)
$$;
COMMENT ON FUNCTION confusables_internal.holders_in IS 'the holders of a key, as rows';

CREATE FUNCTION confusables_internal.recounted(holders jsonb, holder text, n integer) RETURNS jsonb
  LANGUAGE sql STABLE PARALLEL SAFE
  RETURN CASE n WHEN 0 THEN holders - holder ELSE holders || jsonb_build_object(holder, n) END;
COMMENT ON FUNCTION confusables_internal.recounted IS 'the holders of a key, with a new count for one of them';

CREATE FUNCTION confusables_internal.count_of(holders jsonb, holder text) RETURNS integer
  LANGUAGE sql IMMUTABLE PARALLEL SAFE
  RETURN coalesce((holders -> holder)::integer, 0);
COMMENT ON FUNCTION confusables_internal.count_of IS 'the count of one holder of a key';

-- The number alone could come again in a copy of the database.
CREATE FUNCTION confusables_internal.this_transaction() RETURNS text
  LANGUAGE sql STABLE
  RETURN pg_current_xact_id_if_assigned()::text || '@' || extract(epoch FROM now())::text;
COMMENT ON FUNCTION confusables_internal.this_transaction IS 'a mark of this transaction; null until it has written';

CREATE FUNCTION confusables_internal.held_until(entry jsonb, hold interval) RETURNS timestamptz
  LANGUAGE sql STABLE
  RETURN least((entry ->> 'until')::timestamptz, (entry ->> 'at')::timestamptz + hold);
COMMENT ON FUNCTION confusables_internal.held_until IS 'when a former name is free; a shorter hold counts at once';

CREATE FUNCTION confusables_internal.given_up_here(former jsonb, given text, is_displaced boolean) RETURNS integer
  LANGUAGE sql STABLE
BEGIN ATOMIC
  SELECT min(n)::integer - 1 FROM jsonb_array_elements(former) WITH ORDINALITY e (entry, n)
  WHERE entry @> jsonb_build_object(
    'name', given, 'transaction', coalesce(confusables_internal.this_transaction(), ''), 'displaced', is_displaced);
END;
COMMENT ON FUNCTION confusables_internal.given_up_here IS 'where a name that this transaction gave up stands, or null';

CREATE FUNCTION confusables_internal.obstacle_among_former(
  holders jsonb, former jsonb, hold interval, was text, source integer, row_id text)
  RETURNS text LANGUAGE sql
BEGIN ATOMIC
  SELECT CASE
    WHEN confusables_internal.given_up_here(former, was, false) IS NOT NULL THEN NULL
    WHEN holders @? '$.* ? (@ > 0)' THEN 'taken'
    WHEN EXISTS (
      SELECT FROM jsonb_array_elements(former) entry
      WHERE clock_timestamp() < confusables_internal.held_until(entry, hold)
        AND ((entry ->> 'source')::integer = source AND entry ->> 'row' = row_id) IS NOT TRUE
        AND (entry ->> 'transaction' = confusables_internal.this_transaction() AND entry ->> 'name' = was) IS NOT TRUE)
    THEN 'held' END;
END;
COMMENT ON FUNCTION confusables_internal.obstacle_among_former IS 'obstacle, for a key that has former names';

-- This one is inlined, and the other planned again in every transaction.
CREATE FUNCTION confusables_internal.obstacle(
  holders jsonb, former jsonb, hold interval, was text, source integer, row_id text)
  RETURNS text LANGUAGE sql
  RETURN CASE
    WHEN former IS NOT NULL THEN confusables_internal.obstacle_among_former(holders, former, hold, was, source, row_id)
    WHEN holders @? '$.* ? (@ > 0)' THEN 'taken' END;
COMMENT ON FUNCTION confusables_internal.obstacle IS 'why a row cannot take a key: taken, held, or null if it can';

CREATE FUNCTION confusables_internal.former_after_taking(
  former jsonb, hold interval, was text, source integer, row_id text)
  RETURNS jsonb LANGUAGE sql
BEGIN ATOMIC
  SELECT coalesce(former - confusables_internal.given_up_here(former, was, false), (
    SELECT jsonb_agg(entry || '{"displaced": true}')
    FROM jsonb_array_elements(
      coalesce(former - confusables_internal.given_up_here(former, was, true), former)) entry
    WHERE entry ->> 'transaction' = confusables_internal.this_transaction()
      OR (clock_timestamp() < confusables_internal.held_until(entry, hold)
        AND ((entry ->> 'source')::integer = source AND entry ->> 'row' = row_id) IS NOT TRUE)));
END;
COMMENT ON FUNCTION confusables_internal.former_after_taking IS
  'the former names that still matter once a key is taken';

CREATE FUNCTION confusables_internal.insert_key(s anyelement, wanted text, in_scope text[], first_holders jsonb)
  RETURNS boolean LANGUAGE plpgsql AS $$
BEGIN
  IF current_setting('transaction_isolation') = 'read committed' THEN
    INSERT INTO keys VALUES (wanted, in_scope, s.generation, first_holders) ON CONFLICT DO NOTHING;
    RETURN FOUND;
  END IF;
  -- With an older snapshot, ON CONFLICT would call a clash a serialization_failure.
  BEGIN
    INSERT INTO keys VALUES (wanted, in_scope, s.generation, first_holders);
    RETURN true;
  EXCEPTION WHEN unique_violation THEN
    RETURN false;
  END;
END
$$;
COMMENT ON FUNCTION confusables_internal.insert_key IS 'inserts a key, unless the unique index has it';

CREATE FUNCTION confusables_internal.lock_key(
  s anyelement, wanted text, in_scope text[], OUT locked_holders jsonb, OUT locked_former jsonb)
  LANGUAGE plpgsql AS $$
BEGIN
  SELECT holders, former INTO locked_holders, locked_former FROM keys
  WHERE key = wanted AND scope = in_scope AND generation = s.generation FOR UPDATE;
END
$$;
COMMENT ON FUNCTION confusables_internal.lock_key IS 'locks and reads the row of a key; nulls if none is to be seen';

CREATE FUNCTION confusables_internal.lock_or_make_key(
  s anyelement, wanted text, in_scope text[], OUT locked_holders jsonb, OUT locked_former jsonb)
  LANGUAGE plpgsql AS $$
BEGIN
  LOOP
    INSERT INTO keys VALUES (wanted, in_scope, s.generation, '{}') ON CONFLICT DO NOTHING;
    SELECT * INTO locked_holders, locked_former FROM confusables_internal.lock_key(s, wanted, in_scope);
    EXIT WHEN locked_holders IS NOT NULL;
  END LOOP;
END
$$;
COMMENT ON FUNCTION confusables_internal.lock_or_make_key IS 'the same, and makes an empty row if there is none';

CREATE FUNCTION confusables_internal.store_key(
  s anyelement, wanted text, in_scope text[], new_holders jsonb, new_former jsonb)
  RETURNS void LANGUAGE plpgsql AS $$
BEGIN
  new_former := nullif(new_former, '[]');
  IF new_holders = '{}' AND new_former IS NULL THEN
    DELETE FROM keys WHERE key = wanted AND scope = in_scope AND generation = s.generation;
  ELSE
    UPDATE keys SET holders = new_holders, former = new_former
    WHERE key = wanted AND scope = in_scope AND generation = s.generation;
  END IF;
END
$$;
COMMENT ON FUNCTION confusables_internal.store_key IS 'writes a locked row, or deletes it if nothing is left in it';
