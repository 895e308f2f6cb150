-- Finds the entry points that a namespace lacks.

CREATE FUNCTION confusables_internal.missing_entry_points(namespace name, of_layout integer) RETURNS SETOF name
  LANGUAGE sql STABLE AS $$
  SELECT name FROM confusables_internal.entry_points() WHERE layout <= of_layout
    AND name <> ALL (ARRAY(SELECT proname FROM confusables_internal.functions_in(namespace)))
$$;
COMMENT ON FUNCTION confusables_internal.missing_entry_points IS 'the functions that a namespace lacks';
