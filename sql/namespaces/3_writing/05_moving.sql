-- A row that moves to another partition reaches us as a deletion and then an insert, with another primary key. A
-- trigger that fires before the update makes a note, by which the insert is known as the same row.

CREATE FUNCTION confusables_internal.move_subject(source integer, new_row confusables_internal.named_row) RETURNS text
  LANGUAGE sql STABLE
  RETURN confusables_internal.holder(source, coalesce((new_row).id, new_row::text));
COMMENT ON FUNCTION confusables_internal.move_subject IS
  'what the insert is known by: its primary key, or else its name and scope';

CREATE FUNCTION confusables_internal.note_move(ns anyelement, source integer, old_row confusables_internal.named_row,
  new_row confusables_internal.named_row) RETURNS boolean
  LANGUAGE plpgsql AS $$
DECLARE
  subject pg_catalog.text := confusables_internal.move_subject(source, new_row);
BEGIN
  IF new_row.name IS NOT NULL AND (confusables_internal.rules_in_force(ns)).layout > 2 THEN
    PERFORM FROM confusables_internal.take_notes(ns, 'moving', subject);
    PERFORM confusables_internal.add_note(ns, 'moving', subject, to_jsonb(old_row));
  END IF;
  RETURN false;
END
$$;
COMMENT ON FUNCTION confusables_internal.note_move IS 'notes which row is about to get another primary key or scope';

CREATE FUNCTION confusables_internal.with_move(s anyelement, r confusables_internal.name_request)
  RETURNS confusables_internal.name_request
  LANGUAGE plpgsql AS $$
DECLARE
  new_row confusables_internal.named_row := ROW(r.name, r.scope, r.row_id);
  subject pg_catalog.text := confusables_internal.move_subject(r.source, new_row);
  note pg_catalog.jsonb;
BEGIN
  IF s.layout > 2 AND r.old_name IS NULL AND confusables_internal.has_note(s, 'moving', subject) THEN
    note := confusables_internal.take_notes(s, 'moving', subject);
    RETURN confusables_internal.change_request(s, r.source, jsonb_populate_record(new_row, note), new_row);
  END IF;
  RETURN r;
END
$$;
COMMENT ON FUNCTION confusables_internal.with_move IS
  'the request of an inserted row, as a change if that row has only moved';
