-- Only a superuser can make a base type. These are spelt in a dump as the extension's are, so that it loads on both.
--
-- The functions that users call fix the search path, or name nothing that it could change; the others rely on that.
-- Declarations are qualified even so, since a session resolves them once, under the path of whoever calls first.
-- Text is given the default collation on its way in, which compares bytes. Versions and forms travel as text, since
-- an update cannot use an enum value that it has just added.

CREATE TYPE @extschema@.skeleton_form AS ENUM
  ('standard', 'rtl', 'first_strong', 'internal', 'caseless', 'visual', 'strict', 'loose');
COMMENT ON TYPE @extschema@.skeleton_form IS 'which differences a skeleton ignores';

CREATE TYPE @extschema@.restriction_level AS ENUM (
  'ascii_only', 'single_script', 'highly_restrictive', 'moderately_restrictive', 'minimally_restrictive',
  'unrestricted');
COMMENT ON TYPE @extschema@.restriction_level IS 'how freely a name mixes scripts, strictest first';

-- STABLE keeps unpinned calls out of indexes. So does the cast from text, once this is inlined.
CREATE FUNCTION @extschema@.uts39_latest() RETURNS @extschema@.uts39_version LANGUAGE sql STABLE PARALLEL SAFE
  RETURN latest_version()::@extschema@.uts39_version;
COMMENT ON FUNCTION @extschema@.uts39_latest() IS 'the newest Unicode version in this release';

CREATE FUNCTION @extschema@.uts39_versions() RETURNS SETOF @extschema@.uts39_version
  LANGUAGE sql STABLE PARALLEL SAFE ROWS 2
BEGIN ATOMIC
  SELECT unnest(enum_range(NULL::@extschema@.uts39_version));
END;
COMMENT ON FUNCTION @extschema@.uts39_versions() IS 'every Unicode version in this release';

CREATE FUNCTION confusables_internal.home() RETURNS text LANGUAGE sql STABLE
  RETURN (SELECT typnamespace::regnamespace::text FROM pg_type WHERE oid = pg_typeof(NULL::@extschema@.uts39_version));
COMMENT ON FUNCTION confusables_internal.home IS 'the quoted name of the schema that users see';
