-- Runs a step of an update, if the copy that before.sql found is older than the step's release.
DO $if_older$
BEGIN
  IF string_to_array(nullif(current_setting('confusables_script.installed'), ''), '.')::integer[]
    < string_to_array('@release@', '.')::integer[]
  THEN
    EXECUTE $update_step$@step@$update_step$;
  END IF;
END
$if_older$;
