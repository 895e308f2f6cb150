-- Reads policies: uts39/src/policy/syntax.rs.

CREATE TYPE confusables_internal.policy AS (
  preset text, level integer, scripts varbit, allow text, deny text, allow_types integer, joiners boolean,
  min_length bigint, max_length bigint);
COMMENT ON TYPE confusables_internal.policy IS 'a policy that has been read; levels count from 1';

CREATE FUNCTION confusables_internal.level_names() RETURNS text[] LANGUAGE sql IMMUTABLE
  RETURN ARRAY['ascii_only', 'single_script', 'highly_restrictive', 'moderately_restrictive', 'minimally_restrictive',
    'unrestricted'];
COMMENT ON FUNCTION confusables_internal.level_names IS 'the restriction levels, strictest first';

CREATE FUNCTION confusables_internal.level_named(name text) RETURNS integer LANGUAGE sql IMMUTABLE
  RETURN array_position(level_names(), name);
COMMENT ON FUNCTION confusables_internal.level_named IS 'the number of a restriction level; null if there is none';

CREATE FUNCTION confusables_internal.bad_policy(reason text) RETURNS text LANGUAGE plpgsql STABLE AS $$
BEGIN
  RAISE invalid_text_representation USING MESSAGE = 'invalid identifier policy: ' || reason;
END
$$;
COMMENT ON FUNCTION confusables_internal.bad_policy IS 'raises an error';

CREATE FUNCTION confusables_internal.preset(name text) RETURNS confusables_internal.policy
  LANGUAGE plpgsql IMMUTABLE AS $$
BEGIN
  CASE name
    WHEN 'general' THEN
      RETURN ROW(name, level_named('minimally_restrictive'), NULL, '', '', 0, false, 0, 4294967295)::policy;
    WHEN 'username' THEN
      RETURN ROW(name, level_named('highly_restrictive'), NULL, '', '', 0, true, 1, 256)::policy;
    WHEN 'display_name' THEN
      RETURN ROW(name, level_named('moderately_restrictive'), NULL, '', '', 0, true, 1, 256)::policy;
    WHEN 'email', 'domain', 'c26' THEN
      RAISE feature_not_supported USING
        MESSAGE = format('the portable edition of pg_confusables lacks the policy %s', name),
        HINT = 'It has general, username and display_name.';
    ELSE
      RAISE invalid_text_representation USING MESSAGE = format('invalid identifier policy: %s is neither a JSON object'
        ' nor a preset; the presets are general, username and display_name', shown(name));
  END CASE;
END
$$;
COMMENT ON FUNCTION confusables_internal.preset IS 'the policy of this name';

CREATE FUNCTION confusables_internal.strings_of(list json) RETURNS text[] LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  items CONSTANT pg_catalog.jsonb := list::jsonb;
  result pg_catalog.text[] := '{}'::text[];
BEGIN
  FOR i IN 0..jsonb_array_length(items) - 1 LOOP
    result := array_append(result, CASE WHEN jsonb_typeof(items -> i) = 'string' THEN items ->> i
      ELSE bad_policy(format('%s is not a string', shown((items -> i)::text))) END);
  END LOOP;
  RETURN result;
END
$$;
COMMENT ON FUNCTION confusables_internal.strings_of IS 'the items of a list in a policy';

CREATE FUNCTION confusables_internal.script_set(names text[]) RETURNS varbit LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  result pg_catalog.varbit := ~all_scripts();
  name pg_catalog.text;
  number integer;
BEGIN
  FOREACH name IN ARRAY names LOOP
    number := (script_numbers() ->> lower(translate(name, ' _-', '') COLLATE "C"))::integer;
    IF number IS NULL THEN
      PERFORM bad_policy(
        format('unknown script %s; scripts are names or four-letter codes, such as Latin or Latn', shown(name)));
    END IF;
    result := set_bit(result, number, 1);
  END LOOP;
  RETURN result;
END
$$;
COMMENT ON FUNCTION confusables_internal.script_set IS 'the scripts of a policy';

CREATE FUNCTION confusables_internal.type_set(names text[]) RETURNS integer LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  loosely CONSTANT pg_catalog.text[] := lower(replace(type_names()::text, '_', '') COLLATE "C")::text[];
  result integer := 0;
  name pg_catalog.text;
  number integer;
BEGIN
  FOREACH name IN ARRAY names LOOP
    number := array_position(loosely, lower(translate(name, '_-', '') COLLATE "C"));
    IF number IS NULL THEN
      PERFORM bad_policy(format('unknown type %s; the types are %s', shown(name), array_to_string(type_names(), ', ')));
    END IF;
    result := result | (1 << (number - 1));
  END LOOP;
  RETURN result;
END
$$;
COMMENT ON FUNCTION confusables_internal.type_set IS 'the identifier types of a policy, a bit for each';

CREATE FUNCTION confusables_internal.changed_preset(object text) RETURNS confusables_internal.policy
  LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  written CONSTANT pg_catalog.json := object::json;
  result confusables_internal.policy := preset(coalesce(written ->> 'base', 'username'));
  seen pg_catalog.text[] := '{}'::text[];
  key pg_catalog.text;
  value pg_catalog.json;
BEGIN
  FOR key, value IN SELECT * FROM json_each(written) LOOP
    IF key = ANY (seen) THEN
      PERFORM bad_policy(format('the key %s is given twice', shown(key)));
    END IF;
    seen := array_append(seen, key);
    CASE key || ' ' || json_typeof(value)
      WHEN 'base string', 'level null', 'scripts null', 'joiners null', 'min_length null', 'max_length null',
        'bare null'
      THEN
        NULL;
      WHEN 'bare boolean' THEN PERFORM bad_policy('bare is for the base email only');
      WHEN 'level string' THEN
        result.level := level_named(written ->> key);
        IF result.level IS NULL THEN
          PERFORM bad_policy(format('unknown level %s; the levels are %s',
            shown(written ->> key), array_to_string(level_names(), ', ')));
        END IF;
      WHEN 'scripts array' THEN result.scripts := script_set(strings_of(value));
      WHEN 'allow string' THEN result.allow := written ->> key;
      WHEN 'deny string' THEN result.deny := written ->> key;
      WHEN 'allow_types array' THEN result.allow_types := type_set(strings_of(value));
      WHEN 'joiners boolean' THEN result.joiners := value::text::boolean;
      WHEN 'min_length number' THEN result.min_length := length_of(value::text);
      WHEN 'max_length number' THEN result.max_length := length_of(value::text);
      ELSE
        PERFORM bad_policy(format('%s cannot be %s; the keys are base, level, scripts, allow, deny, allow_types,'
          ' joiners, min_length and max_length', shown(key), shown(value::text)));
    END CASE;
  END LOOP;
  IF result.min_length > result.max_length THEN
    PERFORM bad_policy(
      format('min_length is %s, which is more than the max_length of %s', result.min_length, result.max_length));
  END IF;
  RETURN result;
END
$$;
COMMENT ON FUNCTION confusables_internal.changed_preset IS 'the policy of a JSON object';

CREATE FUNCTION confusables_internal.length_of(number text) RETURNS bigint LANGUAGE sql STABLE
  RETURN CASE WHEN number ~ '^[0-9]{1,10}$' AND lpad(number, 10, '0') COLLATE "C" <= '4294967295' THEN number
    ELSE bad_policy(shown(number) || ' is not a length') END::bigint;
COMMENT ON FUNCTION confusables_internal.length_of IS 'a length in a policy';

CREATE FUNCTION confusables_internal.read_policy(written text) RETURNS confusables_internal.policy
  LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog, confusables_internal, pg_temp AS $$
BEGIN
  written := btrim(limited(written), E' \t\n\f\r');
  RETURN CASE WHEN written LIKE '{%' THEN changed_preset(written) ELSE preset(written) END;
END
$$;
COMMENT ON FUNCTION confusables_internal.read_policy IS 'the policy of some text, or an error';

CREATE FUNCTION confusables_internal.require_policy(written text) RETURNS boolean
  LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
  SET search_path = pg_catalog, confusables_internal, pg_temp AS $$
BEGIN
  RETURN (confusables_internal.read_policy(written COLLATE pg_catalog."default")).preset IS NOT NULL;
END
$$;
COMMENT ON FUNCTION confusables_internal.require_policy IS 'true, or an error for text that is no policy';

CREATE DOMAIN @extschema@.identifier_policy AS text
  CONSTRAINT is_policy CHECK (
    VALUE COLLATE "default" IN ('username', 'general', 'display_name') OR confusables_internal.require_policy(VALUE));
COMMENT ON TYPE @extschema@.identifier_policy IS 'rules for names: a preset, or a JSON object that changes one';
