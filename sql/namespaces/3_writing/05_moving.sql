-- A row that moves to another partition reaches us as a deletion and then an insert, with another primary key. A
-- trigger that fires before the update makes a note, by which the insert is known as the same row.

CREATE FUNCTION confusables_internal.note_move(ns anyelement, source integer, old_row confusables_internal.named_row,
  new_id text) RETURNS boolean
  LANGUAGE plpgsql AS $$
BEGIN
  IF new_id IS NOT NULL AND (confusables_internal.rules_in_force(ns)).layout > 2 THEN
    PERFORM FROM confusables_internal.take_notes(ns, 'moving', confusables_internal.holder(source, new_id));
    PERFORM confusables_internal.add_note(ns, 'moving', confusables_internal.holder(source, new_id), to_jsonb(old_row));
  END IF;
  RETURN false;
END
$$;
COMMENT ON FUNCTION confusables_internal.note_move IS 'notes which row is about to get a primary key';

CREATE FUNCTION confusables_internal.with_move(s anyelement, r confusables_internal.name_request)
  RETURNS confusables_internal.name_request
  LANGUAGE plpgsql AS $$
DECLARE
  note pg_catalog.jsonb;
BEGIN
  IF s.layout > 2 AND r.old_name IS NULL AND r.row_id IS NOT NULL
    AND confusables_internal.has_note(s, 'moving', confusables_internal.holder(r.source, r.row_id))
  THEN
    note := confusables_internal.take_notes(s, 'moving', confusables_internal.holder(r.source, r.row_id));
    RETURN confusables_internal.change_request(s, r.source, jsonb_populate_record(NULL::confusables_internal.named_row,
      note), ROW(r.name, r.scope, r.row_id));
  END IF;
  RETURN r;
END
$$;
COMMENT ON FUNCTION confusables_internal.with_move IS
  'the request of an inserted row, as a change if that row has only moved';
