-- pg_confusables @release@, portable edition, for pg_tle. Written by `make portable`: do not edit.
-- It registers this release. CREATE EXTENSION or ALTER EXTENSION pg_confusables UPDATE comes next.
DO $registration$
DECLARE
  script CONSTANT pg_catalog.text := $script$
@script@$script$;
  known CONSTANT pg_catalog.text[] := ARRAY(
    SELECT version FROM pgtle.available_extension_versions() WHERE name OPERATOR(pg_catalog.=) 'pg_confusables');
  older pg_catalog.text;
BEGIN
  IF '@release@' = ANY (known) THEN
    RETURN;
  ELSIF EXISTS (
    SELECT FROM pg_catalog.unnest(known) version
    WHERE pg_catalog.string_to_array(version, '.')::integer[] > pg_catalog.string_to_array('@release@', '.')::integer[])
  THEN
    RAISE object_not_in_prerequisite_state USING MESSAGE = 'a release of pg_confusables newer than @release@ is there';
  END IF;
  PERFORM pgtle.install_extension(
    'pg_confusables', '@release@', 'stops look-alike names (Unicode UTS #39), portable edition', script);
  FOREACH older IN ARRAY known LOOP
    PERFORM pgtle.install_update_path('pg_confusables', older, '@release@', script);
  END LOOP;
  PERFORM pgtle.set_default_version('pg_confusables', '@release@');
END
$registration$;
