-- pg_confusables @release@, portable edition. Written by `make portable`: do not edit, but for the schema below.
-- It installs, or updates an older copy. It is one statement, so it takes effect whole or not at all.
-- Code under the PostgreSQL licence. Data (c) Unicode, Inc., under the Unicode License v3: unicode.org/license.txt
DO $pg_confusables$
DECLARE
  -- The schema of what users call, written as in SQL.
  home CONSTANT pg_catalog.text := $home$@home@$home$;

  callers_path CONSTANT pg_catalog.text := pg_catalog.current_setting('search_path');
  callers_messages CONSTANT pg_catalog.text := pg_catalog.current_setting('client_min_messages');
  callers_strings CONSTANT pg_catalog.text := pg_catalog.current_setting('standard_conforming_strings');
  statement pg_catalog.text;
  unpacked pg_catalog.text[];
  unpacked_run integer := 0;
  packed CONSTANT pg_catalog.text := '
@packed@';
BEGIN
  SET LOCAL search_path = pg_catalog, confusables_internal, pg_temp;
  SET LOCAL client_min_messages = warning;
  SET LOCAL standard_conforming_strings = on;
  IF getdatabaseencoding() <> 'UTF8' THEN
    RAISE feature_not_supported USING
      MESSAGE = 'pg_confusables needs a database whose encoding is UTF8',
      DETAIL = format('This one has %s.', getdatabaseencoding());
  ELSIF current_setting('server_version_num')::integer < 150000 THEN
    RAISE feature_not_supported USING MESSAGE = 'pg_confusables needs PostgreSQL 15 or later';
  ELSIF home !~ $name$^([a-z_][a-z0-9_]*|"[^"$'\\]+")$$name$ THEN
    RAISE invalid_name USING MESSAGE = format('pg_confusables cannot be installed in a schema named %s', home);
  END IF;

@unpack@
  -- A null stands for the next of the packed statements.
  FOREACH statement IN ARRAY ARRAY[
@statements@
  ] LOOP
    IF statement IS NULL THEN
      unpacked_run := unpacked_run + 1;
      statement := unpacked[unpacked_run];
    END IF;
    EXECUTE replace(statement, '@ext' || 'schema@', quote_ident((parse_ident(home))[1]));
  END LOOP;
  PERFORM set_config('standard_conforming_strings', callers_strings, true);
  PERFORM set_config('client_min_messages', callers_messages, true);
  PERFORM set_config('search_path', callers_path, true);
END
$pg_confusables$;
