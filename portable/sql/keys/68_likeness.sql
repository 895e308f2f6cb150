-- uts39/src/likeness/mod.rs. As in 63_tailoring.sql, open sessions keep the calls that were inlined.

CREATE TYPE @extschema@.likeness AS ENUM ('alike', 'similar', 'slip', 'padded', 'contains');
COMMENT ON TYPE @extschema@.likeness IS 'how a name imitates a target, closest first';

-- A bare cast is STABLE, and would keep likeness_of from being inlined.
CREATE FUNCTION confusables_internal.as_likeness(label text) RETURNS @extschema@.likeness
  LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
  RETURN label::@extschema@.likeness;
COMMENT ON FUNCTION confusables_internal.as_likeness IS 'the likeness with a label';

CREATE FUNCTION confusables_internal.likeness_rank(label text) RETURNS integer LANGUAGE sql IMMUTABLE
  RETURN array_position('{alike,similar,slip,padded,contains}'::text[], label);
COMMENT ON FUNCTION confusables_internal.likeness_rank IS 'the place of a likeness among them, closest first';

CREATE FUNCTION confusables_internal.likeness_rules(tailoring text, version @extschema@.uts39_version) RETURNS jsonb
  LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
  RETURN rules_by_form(tailoring, version, '{caseless,visual}');
COMMENT ON FUNCTION confusables_internal.likeness_rules IS 'the rules of a tailoring for the two forms of likeness';

CREATE FUNCTION confusables_internal.likeness_keys(version text, by_form jsonb, name text) RETURNS text[]
  LANGUAGE sql IMMUTABLE
  RETURN ARRAY[
    nullif(key_under(version, by_form -> 'caseless', 'caseless', name), ''),
    nullif(key_under(version, by_form -> 'visual', 'visual', name), '')];
COMMENT ON FUNCTION confusables_internal.likeness_keys IS 'the caseless and the visual key; null for an empty one';

CREATE FUNCTION confusables_internal.closest_likeness(
  name text, target text, version @extschema@.uts39_version, by_form jsonb)
  RETURNS text
  LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog, confusables_internal, pg_temp AS $$
DECLARE
  name_keys CONSTANT pg_catalog.text[] := likeness_keys(version::text, by_form, name COLLATE "default");
  target_keys CONSTANT pg_catalog.text[] := likeness_keys(version::text, by_form, target COLLATE "default");
  names confusables_internal.reading[];
  targets confusables_internal.reading[];
  spelt pg_catalog.text;
  seen pg_catalog.text;
BEGIN
  IF name_keys[1] = target_keys[1] OR name_keys[2] = target_keys[2] THEN
    RETURN 'alike';
  END IF;
  names := readings_of(version::text, by_form, name COLLATE "default");
  targets := readings_of(version::text, by_form, target COLLATE "default");
  spelt := likeness_of_readings(version::text, by_form -> 'visual', names[1], targets[1]);
  IF names[1] <> names[2] OR targets[1] <> targets[2] THEN
    seen := likeness_of_readings(version::text, by_form -> 'visual', names[2], targets[2]);
  END IF;
  RETURN CASE WHEN spelt IS NULL OR likeness_rank(seen) < likeness_rank(spelt) THEN seen ELSE spelt END;
END
$$;
COMMENT ON FUNCTION confusables_internal.closest_likeness IS 'the work of likeness_of';

CREATE FUNCTION @extschema@.likeness_of(
  name text,
  target text,
  version @extschema@.uts39_version,
  tailoring @extschema@.skeleton_tailoring DEFAULT '{}')
  RETURNS @extschema@.likeness LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
  RETURN as_likeness(closest_likeness(name, target, version, likeness_rules(tailoring, version)));
COMMENT ON FUNCTION @extschema@.likeness_of(text, text, @extschema@.uts39_version, @extschema@.skeleton_tailoring) IS
  'the closest likeness of a name to a target; null if it has none';
