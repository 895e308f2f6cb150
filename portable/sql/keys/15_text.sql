-- Characters, and text in messages: uts39/src/message.rs.

CREATE FUNCTION confusables_internal.fits(input text) RETURNS boolean LANGUAGE sql IMMUTABLE PARALLEL SAFE
  RETURN octet_length(input) <= 16384;
COMMENT ON FUNCTION confusables_internal.fits IS 'whether text is within the limit';

CREATE FUNCTION confusables_internal.limited(input text) RETURNS text LANGUAGE plpgsql IMMUTABLE AS $$
BEGIN
  IF NOT fits(input) THEN
    RAISE program_limit_exceeded USING
      MESSAGE = 'text is longer than 16 kB', DETAIL = format('It has %s bytes.', octet_length(input));
  END IF;
  RETURN input;
END
$$;
COMMENT ON FUNCTION confusables_internal.limited IS 'the text itself; an error if it is over the limit';

CREATE FUNCTION confusables_internal.kind_of(version text, code integer) RETURNS integer LANGUAGE sql IMMUTABLE
  RETURN (kind_runs(version))[width_bucket(code, kind_starts())];
COMMENT ON FUNCTION confusables_internal.kind_of IS 'the number by which a character''s properties are looked up';

CREATE FUNCTION confusables_internal.codes_of(input text) RETURNS integer[] LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  codes integer[] := '{}'::integer[];
  c pg_catalog.text;
BEGIN
  FOREACH c IN ARRAY string_to_array(input, NULL) LOOP
    codes := array_append(codes, ascii(c));
  END LOOP;
  RETURN codes;
END
$$;
COMMENT ON FUNCTION confusables_internal.codes_of IS 'the code points of some text';

CREATE FUNCTION confusables_internal.kinds_of(version text, codes integer[]) RETURNS integer[]
  LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  kinds integer[] := '{}'::integer[];
  code integer;
BEGIN
  FOREACH code IN ARRAY codes LOOP
    kinds := array_append(kinds, kind_of(version, code));
  END LOOP;
  RETURN kinds;
END
$$;
COMMENT ON FUNCTION confusables_internal.kinds_of IS 'the kind of each code point';

CREATE FUNCTION confusables_internal.hexadecimal(code integer) RETURNS text LANGUAGE sql IMMUTABLE
  RETURN repeat('0', 4 - length(to_hex(code))) || translate(to_hex(code), 'abcdef', 'ABCDEF');
COMMENT ON FUNCTION confusables_internal.hexadecimal IS 'a code point, in four digits or more';

CREATE FUNCTION confusables_internal.quoted(version text, input text) RETURNS text LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  result pg_catalog.text := '"';
  code integer;
  kind integer;
BEGIN
  FOREACH code IN ARRAY codes_of(left(input, 64)) LOOP
    kind := kind_of(version, code);
    result := result || CASE
      WHEN chr(code) IN ('"', E'\\') THEN E'\\' || chr(code)
      WHEN chr(code) <> ' ' AND (is_never_shown(kind) OR is_space(kind) OR is_invisible(kind))
        THEN '<U+' || hexadecimal(code) || '>'
      ELSE chr(code) END;
  END LOOP;
  RETURN result || CASE WHEN substr(input, 65, 1) <> '' THEN E'\u2026"' ELSE '"' END;
END
$$;
COMMENT ON FUNCTION confusables_internal.quoted IS 'text for a message, as one version sees it';

CREATE FUNCTION confusables_internal.shown(name text) RETURNS text
  LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog, confusables_internal, pg_temp AS $$
BEGIN
  RETURN quoted(latest_version(), name COLLATE "default");
END
$$;
COMMENT ON FUNCTION confusables_internal.shown IS 'a name for a message: quoted, shortened, with nothing invisible';

CREATE FUNCTION confusables_internal.character_name(code integer) RETURNS text LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  chunk integer := width_bucket(code, name_starts());
  result pg_catalog.text := '';
  entry pg_catalog.text;
BEGIN
  FOREACH entry IN ARRAY (string_to_array(name_chunk(chunk), '|'))[:code - (name_starts())[chunk] + 1] LOOP
    result := left(result, ascii(entry) - 32) || substr(entry, 2);
  END LOOP;
  RETURN nullif(replace(result, '*', hexadecimal(code)), '');
END
$$;
COMMENT ON FUNCTION confusables_internal.character_name IS 'null if none is known; portable/names.py has the packing';
