-- What a transaction tells itself from one row's trigger to another's. A note is a row of `untidy_keys`, so it is
-- rolled back with its savepoint, cannot be forged, and is deleted at the commit. Notes need layout 3.

-- The number alone could come again in a copy of the database. A mark is only stored once the number is assigned.
CREATE FUNCTION confusables_internal.this_transaction() RETURNS text
  LANGUAGE sql STABLE
  RETURN concat(pg_current_xact_id_if_assigned(), '@', extract(epoch FROM now()));
COMMENT ON FUNCTION confusables_internal.this_transaction IS 'a mark of this transaction';

CREATE FUNCTION confusables_internal.note_key(topic text, subject text) RETURNS text
  LANGUAGE sql STABLE
  RETURN topic || ':' || confusables_internal.digest(confusables_internal.this_transaction() || ' ' || subject);
COMMENT ON FUNCTION confusables_internal.note_key IS 'where this transaction keeps its notes on something';

CREATE FUNCTION confusables_internal.add_note(ns anyelement, topic text, subject text, content jsonb) RETURNS void
  LANGUAGE plpgsql AS $$
BEGIN
  PERFORM pg_current_xact_id();
  SET CONSTRAINTS tidy_at_commit DEFERRED;
  INSERT INTO untidy_keys (key, scope, generation, note) VALUES (confusables_internal.note_key(topic, subject), '{}', 0,
    content);
END
$$;
COMMENT ON FUNCTION confusables_internal.add_note IS 'makes a note';

CREATE FUNCTION confusables_internal.has_note(ns anyelement, topic text, subject text) RETURNS boolean
  LANGUAGE plpgsql AS $$
DECLARE
  wanted pg_catalog.text := confusables_internal.note_key(topic, subject);
BEGIN
  PERFORM FROM untidy_keys WHERE key = wanted COLLATE "default" AND note IS NOT NULL LIMIT 1;
  RETURN FOUND;
END
$$;
COMMENT ON FUNCTION confusables_internal.has_note IS 'whether this transaction has a note on something';

CREATE FUNCTION confusables_internal.take_notes(ns anyelement, topic text, subject text) RETURNS SETOF jsonb
  LANGUAGE plpgsql ROWS 100 AS $$
DECLARE
  wanted pg_catalog.text := confusables_internal.note_key(topic, subject);
BEGIN
  RETURN QUERY DELETE FROM untidy_keys WHERE key = wanted COLLATE "default" AND note IS NOT NULL RETURNING note;
END
$$;
COMMENT ON FUNCTION confusables_internal.take_notes IS 'returns the notes on something, and deletes them';

CREATE FUNCTION confusables_internal.tidy_at_commit(ns anyelement, k confusables_internal.key_row) RETURNS void
  LANGUAGE plpgsql AS $$
BEGIN
  SET CONSTRAINTS tidy_at_commit DEFERRED;
  INSERT INTO untidy_keys (key, scope, generation) VALUES (k.key, k.scope, k.generation);
END
$$;
COMMENT ON FUNCTION confusables_internal.tidy_at_commit IS 'has tidy_key run on a key at the commit';
