-- Generated from the folders of sql/ by scripts/write_sql.py. Do not edit.

\echo Use "ALTER EXTENSION pg_confusables UPDATE" to load this file. \quit

SET LOCAL search_path = pg_catalog, pg_temp;

-- Runs first in an update, so that grant.sql leaves alone what a DBA has revoked.
DO $$
BEGIN
  PERFORM set_config('confusables_script.revoked', ARRAY(
    SELECT oid FROM pg_proc
    WHERE pronamespace = '@extschema@'::regnamespace AND NOT has_function_privilege('public', oid, 'EXECUTE')
    UNION ALL
    SELECT oid FROM pg_type
    WHERE typnamespace = '@extschema@'::regnamespace AND NOT has_type_privilege('public', oid, 'USAGE'))::text, true);
END
$$;

ALTER FUNCTION confusables_internal.run_errand(mail text) RENAME TO retired_0;

ALTER FUNCTION confusables_internal.errand_key(mail text) RENAME TO retired_1;

ALTER PROCEDURE confusables_internal.create_errand(owner regrole, mail text, errand text) RENAME TO retired_2;

ALTER PROCEDURE confusables_internal.hand_over(function text, owner regrole) RENAME TO retired_3;

ALTER PROCEDURE confusables_internal.create_entry(namespace name, function name, parameters text, result text, body text, comment text) RENAME TO retired_4;

ALTER FUNCTION confusables_internal.namespace_tables() RENAME TO retired_5;

ALTER FUNCTION confusables_internal.shape_faults(namespace name) RENAME TO retired_6;

ALTER FUNCTION confusables_internal.starting_over(namespace name) RENAME TO retired_7;

ALTER PROCEDURE confusables_internal.require_whole(namespace name) RENAME TO retired_8;

ALTER FUNCTION confusables_internal.breaches(name text, version @extschema@.uts39_version, policy @extschema@.identifier_policy) RENAME TO retired_9;

ALTER FUNCTION confusables_internal.part_probes(part text, version @extschema@.uts39_version, tailoring @extschema@.skeleton_tailoring) RENAME TO retired_10;

ALTER FUNCTION confusables_internal.guard_hooks(target text, reach @extschema@.likeness, version @extschema@.uts39_version, tailoring @extschema@.skeleton_tailoring, decodes boolean) RENAME TO retired_11;

ALTER FUNCTION confusables_internal.given_up_here(k confusables_internal.key_row, given text, is_displaced boolean) RENAME TO retired_12;

ALTER FUNCTION confusables_internal.after_taking(k confusables_internal.key_row, r confusables_internal.name_request, hold interval) RENAME TO retired_13;

ALTER FUNCTION confusables_internal.farewell(source integer, leaving confusables_internal.named_row, hold interval) RENAME TO retired_14;

ALTER FUNCTION confusables_internal.key_row_at(ns anyelement, wanted text, in_scope text[], of_generation integer, locks boolean) RENAME TO retired_15;

ALTER FUNCTION confusables_internal.key_rows_of(s anyelement, given text, in_scope text[], locks boolean) RENAME TO retired_16;

ALTER FUNCTION confusables_internal.key_rows_among(s anyelement, wanted text[], only_scope text[]) RENAME TO retired_17;

ALTER FUNCTION confusables_internal.imitated(s anyelement, given text) RENAME TO retired_18;

ALTER FUNCTION confusables_internal.clashes_at(k confusables_internal.key_row, r confusables_internal.name_request, hold interval) RENAME TO retired_19;

ALTER FUNCTION confusables_internal.new_request(source integer, given text, in_scope text[]) RENAME TO retired_20;

ALTER FUNCTION confusables_internal.is_ordinary(s anyelement, given text) RENAME TO retired_21;

ALTER FUNCTION confusables_internal.imitations_among(s anyelement, names text[]) RENAME TO retired_22;

ALTER FUNCTION confusables_internal.unusual_among(s anyelement, names text[]) RENAME TO retired_23;

ALTER FUNCTION confusables_internal.crowded_among(s anyelement, batch confusables_internal.name_batch, only_scope text[], ignored_source integer) RENAME TO retired_24;

ALTER FUNCTION confusables_internal.foreseen(ns anyelement, r confusables_internal.name_request, old_row confusables_internal.named_row) RENAME TO retired_25;

ALTER FUNCTION confusables_internal.source_of_row(row_type regtype, wanted_column name) RENAME TO retired_26;

ALTER FUNCTION confusables_internal.refuse(r confusables_internal.name_request, o confusables_internal.objection) RENAME TO retired_27;

ALTER FUNCTION confusables_internal.tidy_at_commit(s anyelement, k confusables_internal.key_row) RENAME TO retired_28;

ALTER FUNCTION confusables_internal.mend_reserved(s anyelement) RENAME TO retired_29;

ALTER FUNCTION confusables_internal.require_guardable(s anyelement, g anycompatible) RENAME TO retired_30;

ALTER FUNCTION confusables_internal.mend_guarded(s anyelement) RENAME TO retired_31;

ALTER FUNCTION confusables_internal.prints_alike(was jsonb, now jsonb) RENAME TO retired_32;

ALTER FUNCTION confusables_internal.prints_otherwise(a confusables_internal.attachment) RENAME TO retired_33;

ALTER FUNCTION confusables_internal.namesakes(namespace name, id integer, label jsonb) RENAME TO retired_34;

ALTER FUNCTION confusables_internal.successors(namespace name, id integer) RENAME TO retired_35;

ALTER PROCEDURE confusables_internal.unwire(namespace name, id integer) RENAME TO retired_36;

ALTER PROCEDURE confusables_internal.create_attachment_entries(a confusables_internal.attachment) RENAME TO retired_37;

ALTER PROCEDURE confusables_internal.wire(a confusables_internal.attachment, earlier_label jsonb) RENAME TO retired_38;

ALTER FUNCTION confusables_internal.is_wired_afresh(a confusables_internal.attachment) RENAME TO retired_39;

ALTER PROCEDURE confusables_internal.tell_excused(tally jsonb) RENAME TO retired_40;

ALTER FUNCTION confusables_internal.clash(names text[], in_scope text[], n integer) RENAME TO retired_41;

ALTER FUNCTION confusables_internal.hindrances(s anyelement, r confusables_internal.name_request, row_count integer, its_keys confusables_internal.key_row[]) RENAME TO retired_42;

ALTER FUNCTION confusables_internal.count_crowded_name(s anyelement, r confusables_internal.name_request, row_count integer) RENAME TO retired_43;

ALTER FUNCTION confusables_internal.count_names(s anyelement, source integer, batch confusables_internal.name_batch) RENAME TO retired_44;

ALTER PROCEDURE confusables_internal.refuse_rows(doing text, hindrances confusables_internal.hindrance[], hint text) RENAME TO retired_45;

ALTER PROCEDURE confusables_internal.refuse_table(hindrances confusables_internal.hindrance[]) RENAME TO retired_46;

ALTER FUNCTION confusables_internal.tally_of(hindrances confusables_internal.hindrance[], row_count bigint) RENAME TO retired_47;

ALTER FUNCTION confusables_internal.excuses(grandfather boolean) RENAME TO retired_48;

ALTER FUNCTION confusables_internal.foreseen_hindrances(ns anyelement, source integer, batch confusables_internal.name_batch) RENAME TO retired_49;

ALTER FUNCTION confusables_internal.clashes_within(a confusables_internal.attachment) RENAME TO retired_50;

ALTER FUNCTION confusables_internal.attach_report(a confusables_internal.attachment) RENAME TO retired_51;

ALTER FUNCTION confusables_internal.namespace_entries() RENAME TO retired_52;

ALTER FUNCTION confusables_internal.absent_entries(namespace name, of_layout integer) RENAME TO retired_53;

ALTER FUNCTION confusables_internal.absent_triggers(namespace name, of_layout integer) RENAME TO retired_54;

ALTER PROCEDURE confusables_internal.create_absent_tables(namespace name) RENAME TO retired_55;

ALTER FUNCTION confusables_internal.obstacles(ns anyelement, changes jsonb) RENAME TO retired_56;

ALTER FUNCTION confusables_internal.require_no_obstacles(ns anyelement, changes jsonb) RENAME TO retired_57;

ALTER FUNCTION confusables_internal.excuse_obstacles(ns anyelement, changes jsonb) RENAME TO retired_58;

ALTER FUNCTION confusables_internal.carry_keys(ns anyelement, revision integer, after text, upto text) RENAME TO retired_59;

ALTER FUNCTION confusables_internal.carry_lists(ns anyelement, revision integer) RENAME TO retired_60;

ALTER FUNCTION confusables_internal.end_carrying(ns anyelement, revision integer, checks_again boolean) RENAME TO retired_61;

ALTER FUNCTION confusables_internal.is_midway(settings jsonb) RENAME TO retired_62;

ALTER FUNCTION confusables_internal.heir_of(a confusables_internal.attachment) RENAME TO retired_63;

ALTER FUNCTION confusables_internal.uneven_keys(s anyelement) RENAME TO retired_64;

ALTER FUNCTION confusables_internal.mend_keys(ns anyelement, sources integer[]) RENAME TO retired_65;

ALTER FUNCTION confusables_internal.clear_out(ns anyelement) RENAME TO retired_66;

ALTER FUNCTION confusables_internal.living_sources(namespace name) RENAME TO retired_67;

ALTER FUNCTION confusables_internal.mendable_attachments(namespace name) RENAME TO retired_68;

ALTER PROCEDURE confusables_internal.rewire(a confusables_internal.attachment) RENAME TO retired_69;

ALTER PROCEDURE confusables_internal.settle_lost_records(namespace name) RENAME TO retired_70;

ALTER PROCEDURE confusables_internal.mend(namespace name, recounts boolean) RENAME TO retired_71;

ALTER FUNCTION confusables_internal.held_until(f confusables_internal.former_name, hold interval) RENAME TO retired_72;

ALTER FUNCTION confusables_internal.is_held(f confusables_internal.former_name, hold interval) RENAME TO retired_73;

ALTER FUNCTION confusables_internal.is_its_own(f confusables_internal.former_name, r confusables_internal.name_request) RENAME TO retired_74;

ALTER FUNCTION confusables_internal.former_names(stored jsonb) RENAME TO retired_75;

ALTER FUNCTION confusables_internal.stored_former(former confusables_internal.former_name[]) RENAME TO retired_76;

ALTER FUNCTION confusables_internal.given_up_early(k confusables_internal.key_row, r confusables_internal.name_request) RENAME TO retired_77;

ALTER FUNCTION confusables_internal.one_row_fewer(former confusables_internal.former_name[], place integer) RENAME TO retired_78;

ALTER FUNCTION confusables_internal.with_former(former confusables_internal.former_name[], added confusables_internal.former_name, hold interval) RENAME TO retired_79;

ALTER FUNCTION confusables_internal.after_giving_up(k confusables_internal.key_row, f confusables_internal.former_name, hold interval, may_owe boolean) RENAME TO retired_80;

ALTER FUNCTION confusables_internal.objection_to(given text, code text, other text, source integer, until timestamptz) RENAME TO retired_81;

ALTER FUNCTION confusables_internal.refusals(s anyelement, r confusables_internal.name_request) RENAME TO retired_82;

ALTER FUNCTION confusables_internal.verdict(s anyelement, r confusables_internal.name_request, its_keys confusables_internal.key_row[]) RENAME TO retired_83;

ALTER FUNCTION confusables_internal.change_request(s anyelement, source integer, old_row confusables_internal.named_row, new_row confusables_internal.named_row) RENAME TO retired_84;

ALTER FUNCTION confusables_internal.has_permit(ns anyelement, r confusables_internal.name_request, uses_it boolean) RENAME TO retired_85;

ALTER FUNCTION confusables_internal.as_problems(objections confusables_internal.objection[]) RENAME TO retired_86;

ALTER FUNCTION confusables_internal.take_name(ns anyelement, r confusables_internal.name_request) RENAME TO retired_87;

ALTER FUNCTION confusables_internal.take_unused_name(ns anyelement, r confusables_internal.name_request) RENAME TO retired_88;

ALTER FUNCTION confusables_internal.take_new_name(ns anyelement, r confusables_internal.name_request) RENAME TO retired_89;

ALTER FUNCTION confusables_internal.lock_or_make_key(s anyelement, wanted text, in_scope text[]) RENAME TO retired_90;

ALTER FUNCTION confusables_internal.store_key(ns anyelement, k confusables_internal.key_row) RENAME TO retired_91;

ALTER TYPE confusables_internal.name_request RENAME TO retired_92;

ALTER TYPE confusables_internal.objection RENAME TO retired_93;

ALTER TYPE confusables_internal.former_name RENAME TO retired_94;

ALTER TYPE confusables_internal.hindrance RENAME TO retired_95;

ALTER TYPE confusables_internal.key_row RENAME TO retired_96;

CREATE FUNCTION confusables_internal.has_word(
  name text, target text, version @extschema@.uts39_version, tailoring @extschema@.skeleton_tailoring)
  RETURNS boolean
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10 AS 'MODULE_PATHNAME', 'confusables_has_word';

COMMENT ON FUNCTION confusables_internal.has_word IS 'whether a word of a name, or a run of words, reads as a target';

CREATE FUNCTION confusables_internal.word_hooks(
  target text, version @extschema@.uts39_version, tailoring @extschema@.skeleton_tailoring)
  RETURNS text[]
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100 AS 'MODULE_PATHNAME', 'confusables_word_hooks';

COMMENT ON FUNCTION confusables_internal.word_hooks IS 'the terms under which an index stores a target of has_word';

CREATE FUNCTION confusables_internal.word_probes(
  name text, version @extschema@.uts39_version, tailoring @extschema@.skeleton_tailoring)
  RETURNS text[]
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100 AS 'MODULE_PATHNAME', 'confusables_word_probes';

COMMENT ON FUNCTION confusables_internal.word_probes IS
  'the terms that a name looks up to find the targets of has_word';

CREATE FUNCTION confusables_internal.folded_spelling(word text)
  RETURNS text
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10 AS 'MODULE_PATHNAME', 'confusables_folded_spelling';

COMMENT ON FUNCTION confusables_internal.folded_spelling IS 'NFD and case folding, by Unicode 17.0 for ever';

CREATE FUNCTION confusables_internal.without_words(name text, words text[])
  RETURNS text
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100 AS 'MODULE_PATHNAME', 'confusables_without_words';

COMMENT ON FUNCTION confusables_internal.without_words IS 'a name with a space for each of the words, in any case';

CREATE FUNCTION confusables_internal.fits(input text) RETURNS boolean
  LANGUAGE sql IMMUTABLE PARALLEL SAFE
  RETURN pg_catalog.octet_length(input) OPERATOR(pg_catalog.<=) 1048576;

COMMENT ON FUNCTION confusables_internal.fits IS 'whether text is within the limit';

CREATE TYPE confusables_internal.ordinary_name AS (
  generation integer, keys text[], hold interval, may_be_flagged boolean);

COMMENT ON TYPE confusables_internal.ordinary_name IS 'what it takes to write a name that needs no verdict';

CREATE FUNCTION confusables_internal.name_to_take(given text, in_scope text[])
  RETURNS confusables_internal.ordinary_name
  LANGUAGE c AS 'MODULE_PATHNAME', 'confusables_name_to_take';

COMMENT ON FUNCTION confusables_internal.name_to_take IS 'the keys of a name that a row may take if they are unused';

CREATE FUNCTION confusables_internal.name_to_give_up(given text, in_scope text[], next_name text)
  RETURNS confusables_internal.ordinary_name
  LANGUAGE c AS 'MODULE_PATHNAME', 'confusables_name_to_give_up';

COMMENT ON FUNCTION confusables_internal.name_to_give_up IS
  'the keys of a name that only a hold need remember, if its row has them to itself';

CREATE FUNCTION confusables_internal.node_values(tree pg_node_tree, field text) RETURNS oid[]
  LANGUAGE sql IMMUTABLE AS $$
  SELECT ARRAY(SELECT found[1]::oid FROM regexp_matches(tree::text, ':' || field || ' ([0-9]+)', 'g') found)
$$;

COMMENT ON FUNCTION confusables_internal.node_values IS
  'the values of a field, such as varattno, in a stored parse tree, from left to right';

CREATE OR REPLACE FUNCTION confusables_internal.columns_read(tbl regclass, expression pg_node_tree) RETURNS name[]
  LANGUAGE sql STABLE AS $$
  SELECT ARRAY(
    SELECT confusables_internal.column_name(tbl, number::integer)
    FROM unnest(confusables_internal.node_values(expression, 'varattno')) number)
$$;

CREATE FUNCTION confusables_internal.functions_in(schema name) RETURNS SETOF pg_proc
  LANGUAGE sql STABLE ROWS 20 AS $$
  SELECT * FROM pg_proc WHERE oid = ANY (ARRAY(
    SELECT objid FROM pg_depend
    WHERE (refclassid, classid) = ('pg_namespace'::regclass, 'pg_proc'::regclass)
      AND refobjid = (SELECT oid FROM pg_namespace WHERE nspname = schema)))
  OFFSET 0
$$;

COMMENT ON FUNCTION confusables_internal.functions_in IS 'the functions of a schema, however many others there are';

CREATE FUNCTION confusables_internal.triggers_calling(function oid) RETURNS SETOF pg_trigger
  LANGUAGE plpgsql STABLE ROWS 3 SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  RETURN QUERY SELECT * FROM pg_trigger WHERE tgfoid = function AND oid = ANY (ARRAY(
    SELECT objid FROM pg_depend
    WHERE (refclassid, refobjid, classid) = ('pg_proc'::regclass, function, 'pg_trigger'::regclass)));
END
$$;

COMMENT ON FUNCTION confusables_internal.triggers_calling IS
  'the triggers of a function, however many others there are';

CREATE FUNCTION confusables_internal.relation_in(schema name, relation name) RETURNS SETOF pg_class
  LANGUAGE sql STABLE ROWS 1 AS $$
  SELECT * FROM pg_class WHERE relname = relation
    AND relnamespace = (SELECT oid FROM pg_namespace WHERE nspname = schema)
  OFFSET 0
$$;

COMMENT ON FUNCTION confusables_internal.relation_in IS 'a relation by its name, with no need of a right on its schema';

CREATE FUNCTION confusables_internal.filled(template text, gaps jsonb) RETURNS text
  LANGUAGE sql IMMUTABLE AS $$
  SELECT string_agg(CASE WHEN n % 2 = 0 AND gaps ? piece THEN gaps ->> piece ELSE piece END, '' ORDER BY n)
  FROM regexp_split_to_table(template COLLATE "C", '[{]{2}|[}]{2}') WITH ORDINALITY pieces (piece, n)
$$;

COMMENT ON FUNCTION confusables_internal.filled IS 'a template with a text in place of each {{gap}}';

CREATE OR REPLACE PROCEDURE confusables_internal.briefly(tbl regclass, statements text[])
  LANGUAGE plpgsql AS $$
DECLARE
  callers_timeout pg_catalog.text := pg_catalog.current_setting('lock_timeout');
  deadline pg_catalog.timestamptz :=
    pg_catalog.clock_timestamp() OPERATOR(pg_catalog.+) confusables_internal.patience()::pg_catalog.interval;
  statement pg_catalog.text;
BEGIN
  -- This lock stops no write, and only a wait of a second or more makes autovacuum give way.
  IF tbl IS NOT NULL THEN
    EXECUTE pg_catalog.format('LOCK TABLE %s IN SHARE UPDATE EXCLUSIVE MODE', tbl);
  END IF;
  LOOP
    BEGIN
      SET LOCAL lock_timeout = '200ms';
      FOREACH statement IN ARRAY statements LOOP
        EXECUTE statement;
      END LOOP;
      EXIT;
    EXCEPTION WHEN lock_not_available THEN
      IF pg_catalog.clock_timestamp() OPERATOR(pg_catalog.>) deadline THEN
        RAISE;
      END IF;
    END;
    PERFORM pg_catalog.pg_sleep(0.5);
  END LOOP;
  PERFORM pg_catalog.set_config('lock_timeout', callers_timeout, true);
END
$$;

CREATE PROCEDURE confusables_internal.alter_at_once(tables regclass[], statement text)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  tbl regclass;
BEGIN
  FOR tbl IN SELECT oid FROM pg_class WHERE oid = ANY (tables) AND pg_has_role(relowner, 'USAGE')
    AND has_schema_privilege(relnamespace, 'USAGE') AND relkind IN ('r', 'p') ORDER BY oid
  LOOP
    CALL confusables_internal.briefly(tbl, '{}');
  END LOOP;
  CALL confusables_internal.briefly(NULL, ARRAY[statement]);
END
$$;

COMMENT ON PROCEDURE confusables_internal.alter_at_once IS
  'runs a statement that locks some tables by briefly, once autovacuum has left those that the caller owns';

CREATE TYPE confusables_internal.name_request AS (
  source integer, name text, scope text[], row_id text, was text, old_name text, old_scope text[], old_id text);

COMMENT ON TYPE confusables_internal.name_request IS 'a row that wants a name';

CREATE TYPE confusables_internal.objection AS (
  code text, message text, name text, source integer, until timestamptz, "position" integer, code_point text,
  likeness @extschema@.likeness, note text, is_for_review boolean, is_allowed boolean, outcome text, entry uuid);

COMMENT ON TYPE confusables_internal.objection IS 'one thing that the rules have against a name';

CREATE TYPE confusables_internal.guard AS (
  name text, reach @extschema@.likeness, review @extschema@.likeness, as_word boolean, scope text[], note text,
  except_table regclass, except_key text[], id uuid);

COMMENT ON TYPE confusables_internal.guard IS 'a row of the table guarded, in any layout';

CREATE TYPE confusables_internal.former_name AS (
  name text,
  source integer,
  "row" text,           -- its row's id; null if no key identifies that, 'many' for several, and 'none' for nobody
  at timestamptz,
  until timestamptz,
  transaction text,     -- the one that gave it up, and may put it back
  displaced boolean,    -- a newcomer has taken the key
  n integer,            -- the number of rows; for a negative one, see given_up_early
  overridden boolean,   -- all who have it got in flagged, so the row may still come back
  was_flagged boolean,  -- its row was in the queue for a clash, so this hold does not outrank others
  flags jsonb,          -- its row's entries in the queue, until the commit
  moved boolean);

COMMENT ON TYPE confusables_internal.former_name IS 'a name that was given up';

CREATE TYPE confusables_internal.key_row AS (
  key text, scope text[], generation integer, holders jsonb, former confusables_internal.former_name[], place tid);

COMMENT ON TYPE confusables_internal.key_row IS 'a row of the key table';

CREATE TYPE confusables_internal.conflict AS (problem text, names text[], detail text, n integer);

COMMENT ON TYPE confusables_internal.conflict IS
  'names that stand in the way of attaching a table or changing the rules';

CREATE FUNCTION confusables_internal.run_queued_query(queue text) RETURNS boolean
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  EXECUTE format($sql$
    INSERT INTO pg_temp.%1$I (answer, n)
    SELECT a.* FROM pg_temp.%1$I q, confusables_internal.run_here(q.statement, q.path) WITH ORDINALITY a$sql$, queue);
  RETURN true;
END
$$;

COMMENT ON FUNCTION confusables_internal.run_queued_query IS 'answers the query in a queue';

CREATE FUNCTION confusables_internal.run_queued_query_in_index(queue text) RETURNS boolean
  LANGUAGE plpgsql IMMUTABLE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  is_done boolean;
BEGIN
  EXECUTE 'SELECT confusables_internal.run_queued_query($1)' INTO is_done USING queue;
  RETURN is_done;
END
$$;

COMMENT ON FUNCTION confusables_internal.run_queued_query_in_index IS 'run_queued_query, as an index may call it';

CREATE PROCEDURE confusables_internal.create_sandbox_tables(owner regrole, queue text, sandbox text)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  EXECUTE format($sql$
    CREATE TEMPORARY TABLE %2$I (statement text, path text, answer text, n bigint) ON COMMIT DROP;
    GRANT SELECT, INSERT ON pg_temp.%2$I TO %1$s;
    CREATE TEMPORARY TABLE %3$I ON COMMIT DROP AS SELECT %2$L::text AS queue;
    ALTER TABLE pg_temp.%3$I OWNER TO %1$s;
    CREATE INDEX ON pg_temp.%3$I (confusables_internal.run_queued_query_in_index(queue))$sql$, owner, queue, sandbox);
EXCEPTION WHEN insufficient_privilege OR read_only_sql_transaction THEN
  RAISE USING ERRCODE = SQLSTATE, MESSAGE = format('cannot act as role %s: %s', owner, SQLERRM),
    DETAIL = 'That takes a transaction that may write, TEMP on the database for both roles, and SET on that role.',
    HINT = format('Or make the call as %s.', owner);
END
$$;

COMMENT ON PROCEDURE confusables_internal.create_sandbox_tables IS
  'creates the two tables by which the caller acts as a role';

CREATE OR REPLACE FUNCTION confusables_internal.run_by_index(owner regrole, statement text, path text) RETURNS SETOF text
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  caller regrole := quote_ident(current_user)::regrole;
  queue text := format('confusables_queue_%s_%s', caller::oid, owner::oid);
  sandbox text := queue || '_sandbox';
BEGIN
  IF to_regclass('pg_temp.' || queue) IS NULL THEN
    CALL confusables_internal.create_sandbox_tables(owner, queue, sandbox);
  END IF;
  IF (confusables_internal.owner_of(to_regclass('pg_temp.' || queue)),
    confusables_internal.owner_of(to_regclass('pg_temp.' || sandbox)))
    IS DISTINCT FROM (caller, owner)
  THEN
    RAISE duplicate_table USING MESSAGE = format('the temporary table %s is not of pg_confusables', queue);
  END IF;
  EXECUTE format('INSERT INTO pg_temp.%I VALUES ($1, $2)', queue) USING statement, path;
  EXECUTE format('REINDEX TABLE pg_temp.%I', sandbox);
  -- The concatenation copies a long answer, which would otherwise point into the table.
  RETURN QUERY EXECUTE format($sql$SELECT answer || '' FROM pg_temp.%I WHERE n > 0 ORDER BY n$sql$, queue);
  EXECUTE format('TRUNCATE pg_temp.%I', queue);
END
$$;

CREATE FUNCTION confusables_internal.is_namespace(schema oid) RETURNS boolean
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  settings oid := (
    SELECT oid FROM pg_class WHERE (relname, relnamespace) = ('settings', schema) AND relpersistence <> 't'
      AND relowner = (SELECT nspowner FROM pg_namespace WHERE oid = schema));
BEGIN
  RETURN 'confusables_namespace' = ANY (ARRAY(SELECT conname FROM pg_constraint WHERE conrelid = settings));
END
$$;

COMMENT ON FUNCTION confusables_internal.is_namespace IS 'whether a schema is a namespace';

CREATE OR REPLACE FUNCTION confusables_internal.namespace_schemas() RETURNS SETOF oid
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  RETURN QUERY SELECT relnamespace FROM pg_class
  WHERE relname = 'settings' AND confusables_internal.is_namespace(relnamespace);
END
$$;

CREATE OR REPLACE FUNCTION confusables_internal.namespace_owner(namespace name) RETURNS regrole
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  owner regrole := (
    SELECT nspowner FROM pg_namespace WHERE nspname = namespace AND confusables_internal.is_namespace(oid));
BEGIN
  IF namespace IS NULL THEN
    RAISE null_value_not_allowed USING MESSAGE = 'the namespace must not be null';
  ELSIF owner IS NULL THEN
    RAISE undefined_object USING
      MESSAGE = format('namespace %I does not exist', namespace), HINT = 'Call confusables_create_namespace first.';
  ELSIF NOT pg_has_role(owner, 'USAGE') THEN
    RAISE insufficient_privilege USING MESSAGE = format('must be owner of namespace %I', namespace);
  END IF;
  RETURN owner;
END
$$;

CREATE TYPE confusables_internal.any_settings AS (
  layout integer, generation integer, stage text, revision integer, attaching integer[], has_leftovers boolean,
  version @extschema@.uts39_version, forms @extschema@.skeleton_form[], policy @extschema@.identifier_policy,
  tailoring @extschema@.skeleton_tailoring, decodes_domains boolean, hold interval, watched text[]);

COMMENT ON TYPE confusables_internal.any_settings IS 'the columns of the settings in the newest layout';

CREATE FUNCTION confusables_internal.settings_type(namespace name) RETURNS text
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  shared CONSTANT text := 'confusables_internal.any_settings';
BEGIN
  RETURN (
    SELECT CASE count(DISTINCT coalesce(columns, '{}')) WHEN 1 THEN shared ELSE 'settings' END
    FROM unnest(ARRAY[to_regclass(format('%I.settings', namespace)), to_regclass(shared)]) tbl, LATERAL (
      SELECT array_agg(concat(attname, ' ', atttypid) ORDER BY attnum) FROM pg_attribute
      WHERE attrelid = tbl AND attnum > 0) listed (columns));
END
$$;

COMMENT ON FUNCTION confusables_internal.settings_type IS 'that type if it fits a namespace, and else its own';

CREATE OR REPLACE FUNCTION confusables_internal.inside(namespace name, function regproc, arguments text[] DEFAULT '{}')
  RETURNS SETOF text LANGUAGE sql
  SET search_path = pg_catalog, pg_temp SET jit = off SET IntervalStyle = postgres SET array_nulls = on AS $$
  SELECT confusables_internal.act_as(
    confusables_internal.namespace_owner(namespace),
    format('SELECT %s(NULL::%s%s)::text', function, confusables_internal.settings_type(namespace),
      (SELECT string_agg(', ' || quote_nullable(argument), '') FROM unnest(arguments) argument)),
    confusables_internal.namespace_path(namespace))
$$;

CREATE PROCEDURE confusables_internal.set_function_owner(function text, owner regrole)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  grantee oid;
BEGIN
  EXECUTE format('ALTER FUNCTION %s OWNER TO %s', function, owner);
  -- Default privileges were not meant for it.
  FOR grantee IN
    SELECT 0 UNION SELECT a.grantee FROM pg_proc, aclexplode(proacl) a
    WHERE oid = function::regproc AND a.grantee <> owner
  LOOP
    EXECUTE format('REVOKE ALL ON FUNCTION %s FROM %s', function, confusables_internal.grantee_sql(grantee));
  END LOOP;
END
$$;

COMMENT ON PROCEDURE confusables_internal.set_function_owner IS 'gives a new function to a role, and to nobody else';

CREATE PROCEDURE confusables_internal.create_entry_point(
  namespace name, function name, parameters text, result text, body text, comment text)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET check_function_bodies = off AS $$
DECLARE
  signature text := format('%I.%I', namespace, function);
BEGIN
  EXECUTE format(
    'CREATE FUNCTION %s(%s) RETURNS %s LANGUAGE plpgsql SECURITY DEFINER SET search_path = %s '
      'SET enable_seqscan = off SET jit = off AS %L',
    signature, parameters, result, confusables_internal.namespace_path(namespace), format('BEGIN %s; END', body));
  EXECUTE format('COMMENT ON FUNCTION %s IS %L', signature, comment);
  CALL confusables_internal.set_function_owner(signature, confusables_internal.namespace_owner(namespace));
END
$$;

COMMENT ON PROCEDURE confusables_internal.create_entry_point IS
  'creates a function by which other roles get inside a namespace';

CREATE FUNCTION confusables_internal.refuse_blanket_grant_in(namespace name) RETURNS boolean
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  caller name := confusables_internal.calling_role();
BEGIN
  IF NOT pg_has_role(caller, current_user, 'USAGE')
    AND has_function_privilege(caller, to_regproc(format('%I.reserved_changed', namespace)), 'EXECUTE')
  THEN
    RAISE insufficient_privilege USING
      MESSAGE = format('a grant on all functions of namespace %I does not allow this call', namespace),
      HINT = format('Have its owner call %s, and then grant functions by name.',
        confusables_internal.repair_call(namespace));
  END IF;
  RETURN true;
END
$$;

COMMENT ON FUNCTION confusables_internal.refuse_blanket_grant_in IS
  'stops a caller who may only be here by a grant on all functions';

CREATE OR REPLACE FUNCTION confusables_internal.refuse_blanket_grant() RETURNS boolean
  LANGUAGE sql STABLE
  RETURN confusables_internal.refuse_blanket_grant_in(confusables_internal.this_namespace());

COMMENT ON FUNCTION confusables_internal.refuse_blanket_grant IS 'the same, inside a namespace';

CREATE OR REPLACE FUNCTION confusables_internal.newest_layout() RETURNS integer
  LANGUAGE sql IMMUTABLE PARALLEL SAFE
  RETURN 3;

CREATE FUNCTION confusables_internal.namespace_tables()
  RETURNS TABLE (name name, layout integer, is_private boolean, definition text, comment text)
  LANGUAGE sql STABLE ROWS 11 AS $$
  VALUES
  ('settings'::name, 1, true, $table$
    -- One row has the rules in force. While a plan brings in new keys, a second has the coming rules. The defaults of
    -- the columns repeat the rules in force, for a schema that is loaded without its data.
    CREATE TABLE {{namespace}}.settings (
      layout integer NOT NULL,
      generation integer,
      stage text NOT NULL DEFAULT 'in force',        -- or 'coming', and 'ready' once every name has the new keys
      revision integer NOT NULL,                     -- counts changes, so that a plan notices another's
      attaching integer[] NOT NULL DEFAULT '{}',     -- the sources whose old rows are not yet counted
      has_leftovers boolean NOT NULL DEFAULT false,  -- keys of an earlier generation are still to be deleted
      version {{home}}.uts39_version NOT NULL,
      forms {{home}}.skeleton_form[] NOT NULL,
      policy {{home}}.identifier_policy,
      tailoring {{home}}.skeleton_tailoring,
      decodes_domains boolean NOT NULL,              -- under the policies email and domain
      hold interval NOT NULL,
      watched text[] NOT NULL DEFAULT '{}',          -- since layout 3: the rules that flag instead of refusing
      CONSTRAINT confusables_namespace PRIMARY KEY (generation)
    )$table$, 'the rules; change them with confusables_alter_namespace'),

  ('keys', 1, true, $table$
    -- A name has a key in each form. The unique index settles every race.
    CREATE TABLE {{namespace}}.keys (
      key text COLLATE "C",      -- such as 18.0:visual:lernon
      scope text[] COLLATE "C",  -- the values of the row's scope columns
      generation integer,
      holders jsonb NOT NULL,    -- how many rows of each source have each name: {"1:lemon": 1}
      former jsonb,              -- the names that were given up, each a former_name
      PRIMARY KEY (key, scope, generation)
    )$table$, 'the keys of the names that are taken or held; not for writing'),

  ('reserved', 1, false, $table$
    CREATE TABLE {{namespace}}.reserved (
      name text COLLATE "C",
      PRIMARY KEY (name)
    )$table$, 'names that nobody new may take or imitate'),

  ('reserved_keys', 1, true, $table$
    -- Triggers on reserved keep it.
    CREATE TABLE {{namespace}}.reserved_keys (
      key text COLLATE "C",  -- one of reserved_keys_of(name)
      generation integer,
      name text COLLATE "C",
      PRIMARY KEY (key, generation, name)
    )$table$, 'the keys of the reserved names; not for writing'),

  ('permitted', 1, false, $table$
    CREATE TABLE {{namespace}}.permitted (
      name text COLLATE "C",
      scope text[] COLLATE "C",  -- null for any
      note text,
      PRIMARY KEY (name)
    )$table$, 'the next row with one of these names gets in, in this scope or else in any'),

  ('guarded', 2, false, $table$
    CREATE TABLE {{namespace}}.guarded (
      name text COLLATE "C" NOT NULL,
      reach {{home}}.likeness NOT NULL DEFAULT 'padded',  -- the furthest likeness to refuse
      scope text[] COLLATE "C",                           -- null for every scope
      note text,
      except_table regclass,                              -- with except_key, the one row that it does not bind
      except_key text[] COLLATE "C",
      id uuid DEFAULT gen_random_uuid(),
      review {{home}}.likeness,                           -- since layout 3: the furthest likeness to flag
      as_word boolean NOT NULL DEFAULT false,             -- since layout 3: also refuses it as a word of a name
      PRIMARY KEY (id),
      UNIQUE NULLS NOT DISTINCT (name, scope, except_table, except_key)
    )$table$, 'names that no new one may imitate within their reach, in their scope or else in any'),

  ('guarded_keys', 2, true, $table$
    -- Triggers on guarded keep it.
    CREATE TABLE {{namespace}}.guarded_keys (
      hook text COLLATE "C",  -- one of hooks_of(the entry)
      generation integer,
      entry uuid,             -- guarded.id
      PRIMARY KEY (hook, generation, entry)
    )$table$, 'the index of the guarded names; not for writing'),

  ('waivers', 2, true, $table$
    CREATE TABLE {{namespace}}.waivers (
      transaction text COLLATE "C",  -- its this_transaction(); a later call of waive deletes the row
      PRIMARY KEY (transaction)
    )$table$, 'the transactions that have called waive; not for writing'),

  ('untidy_keys', 2, true, $table$
    -- A deferred trigger deletes each row at the commit, and erases what its key remembered for that transaction alone.
    CREATE TABLE {{namespace}}.untidy_keys (
      id uuid DEFAULT gen_random_uuid(),
      key text NOT NULL,
      scope text[] NOT NULL,
      generation integer NOT NULL,
      note jsonb,  -- since layout 3: if not null, the row is a note of that transaction, and `key` its note_key
      PRIMARY KEY (id)
    )$table$, 'the keys to tidy when this transaction commits; not for writing'),

  ('allowed', 3, false, $table$
    -- An index could not compute the spelling: a restore builds it before the owner may use the portable edition.
    CREATE TABLE {{namespace}}.allowed (
      word text COLLATE "C" NOT NULL CHECK (length(word) >= 1 AND length(word) <= 100),
      scope text[] COLLATE "C",  -- null for every scope
      note text,
      id uuid DEFAULT gen_random_uuid(),
      spelling text COLLATE "C" GENERATED ALWAYS AS (confusables_internal.folded_spelling(word)) STORED,
      PRIMARY KEY (id),
      UNIQUE NULLS NOT DISTINCT (word, scope)
    )$table$, 'honest words that merely resemble a guarded name'),

  ('flagged', 3, false, $table$
    CREATE TABLE {{namespace}}.flagged (
      name text COLLATE "C" NOT NULL,
      scope text[] COLLATE "C" NOT NULL,
      table_name regclass,         -- null for a claimed name
      column_name name,
      row_key text[] COLLATE "C",  -- null where no primary key identifies the row
      code text NOT NULL,
      other text COLLATE "C",      -- the name that it resembles
      likeness {{home}}.likeness,  -- for the code guarded
      flagged_at timestamptz NOT NULL DEFAULT now(),
      id uuid DEFAULT gen_random_uuid(),
      PRIMARY KEY (id)
    )$table$, 'the reasons why names that got in deserve a look; deleting one dismisses it')
$$;

COMMENT ON FUNCTION confusables_internal.namespace_tables IS 'each table, with the layout that brought it';

CREATE FUNCTION confusables_internal.namespace_indexes() RETURNS TABLE (name name, definition text)
  LANGUAGE sql STABLE ROWS 4 AS $$
  VALUES
    ('untidy_keys_by_key'::name, 'untidy_keys (key) WHERE note IS NOT NULL'),
    ('allowed_by_spelling', 'allowed (left(spelling, 5), (scope[:]))'),
    ('flagged_by_row', 'flagged (hashtext(name), hash_array(scope), hash_array(row_key))'),
    ('flagged_by_time', 'flagged (flagged_at)')
$$;

COMMENT ON FUNCTION confusables_internal.namespace_indexes IS
  'the indexes of the newest layout that are no constraints';

CREATE FUNCTION confusables_internal.table_parts(definition text) RETURNS TABLE (col name, part text, since integer)
  LANGUAGE sql IMMUTABLE ROWS 6 AS $$
  SELECT substring(part FROM '^[a-z_]+')::name, part, coalesce(substring(line FROM 'since layout ([0-9]+)')::integer, 1)
  FROM string_to_table(definition COLLATE "C", chr(10)) line, btrim(split_part(line, '--', 1), ' ,') part
  WHERE starts_with(line, repeat(' ', 6))
$$;

COMMENT ON FUNCTION confusables_internal.table_parts IS
  'the columns and constraints of such a definition, with the layout that added them; `col` is null for a constraint';

CREATE FUNCTION confusables_internal.printed_default(namespace name, setting name) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT pg_get_expr(adbin, 0)
  FROM confusables_internal.relation_in(namespace, 'settings') c
  JOIN pg_attribute ON (attrelid, attname) = (c.oid, setting) JOIN pg_attrdef ON (adrelid, adnum) = (c.oid, attnum)
$$;

COMMENT ON FUNCTION confusables_internal.printed_default IS 'a setting in force, as its column''s default repeats it';

CREATE OR REPLACE FUNCTION confusables_internal.layout_of(namespace name) RETURNS integer
  LANGUAGE sql STABLE AS $$
  SELECT substring(confusables_internal.printed_default(namespace, 'layout') FROM '^[0-9]{1,9}$')::integer
$$;

CREATE FUNCTION confusables_internal.watched_rules(namespace name) RETURNS text[]
  LANGUAGE sql STABLE AS $$
  SELECT coalesce(string_to_array(substring(confusables_internal.printed_default(namespace, 'watched')
    FROM '[{]([a-z,]*)[}]'), ','), '{}')
$$;

COMMENT ON FUNCTION confusables_internal.watched_rules IS
  'the rules of a namespace that flag instead of refusing, for any role';

CREATE FUNCTION confusables_internal.table_faults(namespace name)
  RETURNS TABLE (problem text, tbl regclass, detail text, repair_sql text)
  LANGUAGE sql STABLE ROWS 1 AS $$
  WITH wanted AS (
    SELECT t.*, format('%I.%I', namespace, t.name) AS shown, c.oid, relpersistence, relforcerowsecurity,
      present_layout
    FROM coalesce(confusables_internal.layout_of(namespace), 1) present_layout
    CROSS JOIN confusables_internal.namespace_tables() t JOIN pg_namespace n ON nspname = namespace
    LEFT JOIN pg_class c ON (relnamespace, relname, relkind) = (n.oid, t.name, 'r')
    WHERE t.layout <= present_layout),
  present AS (
    SELECT wanted.*, part, col, attnum, atttypid, attcollation
    FROM wanted CROSS JOIN confusables_internal.table_parts(definition)
    LEFT JOIN pg_attribute ON (attrelid, attname) = (oid, col)
    WHERE oid IS NOT NULL AND col IS NOT NULL AND since <= present_layout)
  SELECT 'lost_column', oid::regclass, format('%s has lost its column %s', shown, col), NULL
  FROM present WHERE attnum IS NULL
  UNION ALL
  SELECT 'lost_table', NULL, format('%s is missing', shown), NULL FROM wanted WHERE oid IS NULL
  UNION ALL
  SELECT 'altered_table', oid, format('column %s of %s has lost its collation', col, shown),
    format('ALTER TABLE %s ALTER %I TYPE %s COLLATE "C"', shown, col, atttypid::regtype)
  FROM present WHERE strpos(part, 'COLLATE') > 0 AND attcollation <> '"C"'::regcollation
    -- No answer depends on this one, and PostgreSQL cannot alter a column from which another is generated.
    AND (name, col) <> ('allowed', 'word')
  UNION ALL
  SELECT 'altered_table', oid, shown || ' ' || fault, format('ALTER TABLE %s %s', shown, change)
  FROM wanted, LATERAL (VALUES
    (NOT EXISTS (SELECT FROM pg_index WHERE indrelid = oid AND indisprimary), 'has lost its primary key',
      'ADD ' || (SELECT part FROM confusables_internal.table_parts(definition) WHERE strpos(part, 'PRIMARY KEY') > 0)),
    (relpersistence <> 'p', 'would be emptied by a crash', 'SET LOGGED'),
    (relforcerowsecurity, 'may hide rows from its owner', 'NO FORCE ROW LEVEL SECURITY')) f (holds, fault, change)
  WHERE oid IS NOT NULL AND holds
$$;

COMMENT ON FUNCTION confusables_internal.table_faults IS
  'how the tables of a namespace differ from what they were made as';

CREATE FUNCTION confusables_internal.recreate_advice(namespace name) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT format('restore it from a dump, or call confusables_drop_namespace(%L) and create it again', namespace)
$$;

COMMENT ON FUNCTION confusables_internal.recreate_advice IS 'the remedy for a namespace that has lost a column';

CREATE PROCEDURE confusables_internal.require_tables(namespace name)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  fault record;
BEGIN
  SELECT * INTO fault FROM confusables_internal.table_faults(namespace)
  WHERE problem <> 'altered_table' ORDER BY problem;
  IF FOUND THEN
    RAISE object_not_in_prerequisite_state USING
      MESSAGE = format('namespace %I is damaged: %s', namespace, fault.detail),
      HINT = CASE fault.problem WHEN 'lost_table' THEN format('Call %s.', confusables_internal.repair_call(namespace))
        ELSE format('Dropping the extension does that; %s.', confusables_internal.recreate_advice(namespace)) END;
  END IF;
END
$$;

COMMENT ON PROCEDURE confusables_internal.require_tables IS 'refuses a namespace that lacks a table or a column';

CREATE FUNCTION confusables_internal.require_visible_tables(ns anyelement) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  rewritten pg_catalog.regclass;
BEGIN
  SELECT oid INTO rewritten FROM pg_class
  WHERE oid = ANY (ARRAY[to_regclass('settings'), to_regclass('keys'), to_regclass('reserved_keys'),
      to_regclass('guarded'), to_regclass('guarded_keys'), to_regclass('allowed')])
    AND relfilenode <> pg_relation_filenode(oid);
  IF FOUND THEN
    RAISE serialization_failure
      USING MESSAGE = format('table %I.%s was truncated or rewritten after this transaction began',
      confusables_internal.this_namespace(), rewritten);
  END IF;
END
$$;

COMMENT ON FUNCTION confusables_internal.require_visible_tables IS
  'stops a transaction whose snapshot may miss the rows of a list';

CREATE FUNCTION confusables_internal.require_layout(s anyelement, needed integer) RETURNS void
  LANGUAGE plpgsql AS $$
BEGIN
  IF s.layout < needed THEN
    RAISE object_not_in_prerequisite_state USING
      MESSAGE = format('the settings of namespace %I are from an earlier release',
        confusables_internal.this_namespace()),
      HINT = format('Call %s.', confusables_internal.repair_call(confusables_internal.this_namespace()));
  END IF;
END
$$;

COMMENT ON FUNCTION confusables_internal.require_layout IS
  'refuses a call that needs a later layout than the namespace has';

CREATE FUNCTION confusables_internal.watched_in(s anyelement) RETURNS text[]
  LANGUAGE plpgsql STABLE AS $$
BEGIN
  IF s.layout < 3 THEN
    RETURN '{}'::text[];
  END IF;
  RETURN s.watched;
END
$$;

COMMENT ON FUNCTION confusables_internal.watched_in IS 'the rules that flag a name instead of refusing it';

CREATE OR REPLACE FUNCTION confusables_internal.revise(ns anyelement) RETURNS integer
  LANGUAGE plpgsql AS $$
DECLARE
  revised integer;
BEGIN
  CALL confusables_internal.require_read_committed();
  LOCK TABLE settings IN EXCLUSIVE MODE;
  PERFORM confusables_internal.apply_all_departures((confusables_internal.writing_rules(ns))[1]);
  UPDATE settings SET revision = revision + 1 WHERE stage = 'in force' RETURNING revision INTO STRICT revised;
  RETURN revised;
END
$$;

CREATE FUNCTION confusables_internal.breaches(name text, version @extschema@.uts39_version,
  policy @extschema@.identifier_policy)
  RETURNS TABLE (code text, message text, "position" integer, code_point text)
  LANGUAGE sql STABLE STRICT PARALLEL SAFE ROWS 1
BEGIN ATOMIC
  SELECT p.code, p.message, p."position", p.code_point FROM @extschema@.identifier_problems(name, version, policy) p;
END;

COMMENT ON FUNCTION confusables_internal.breaches IS 'why a policy refuses a name';

CREATE FUNCTION confusables_internal.digest(content text) RETURNS text
  LANGUAGE sql STABLE PARALLEL SAFE
  RETURN encode(sha256(convert_to(content, 'UTF8')), 'hex');

COMMENT ON FUNCTION confusables_internal.digest IS 'a hash that no two texts share';

CREATE FUNCTION confusables_internal.indexable_key(key text) RETURNS text
  LANGUAGE sql STABLE PARALLEL SAFE
  RETURN CASE WHEN octet_length(key) > 1000 THEN left(key, 100) || '#' || confusables_internal.digest(key) ELSE key END;

COMMENT ON FUNCTION confusables_internal.indexable_key IS 'a key, shortened if an index could not take it';

CREATE FUNCTION confusables_internal.name_keys(
  name text, version @extschema@.uts39_version, forms @extschema@.skeleton_form[],
  tailoring @extschema@.skeleton_tailoring, decodes boolean, shortens boolean)
  RETURNS text[] LANGUAGE plpgsql STABLE PARALLEL SAFE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  key text;
  result text[];
BEGIN
  FOR n IN 1..cardinality(forms) LOOP
    key := CASE WHEN shortens AND NOT confusables_internal.fits(name) THEN concat(version, ':', forms[n], ':', name)
      ELSE confusables_internal.name_key(name, version, forms[n], tailoring, decodes) END;
    result[n] := CASE WHEN shortens THEN confusables_internal.indexable_key(key) ELSE key END;
  END LOOP;
  RETURN result;
END
$$;

COMMENT ON FUNCTION confusables_internal.name_keys IS 'the keys of a name in some forms';

CREATE OR REPLACE FUNCTION confusables_internal.keys_of(s anyelement, given text) RETURNS text[]
  LANGUAGE sql STABLE AS $$
  SELECT confusables_internal.name_keys(given, (s).version, (s).forms, (s).tailoring, (s).decodes_domains,
    (s).layout > 2)
$$;

CREATE OR REPLACE FUNCTION confusables_internal.reserved_keys_of(s anyelement, given text) RETURNS text[]
  LANGUAGE sql STABLE AS $$
  SELECT ARRAY[
    confusables_internal.name_key(given, (s).version, 'caseless', (s).tailoring, (s).decodes_domains),
    confusables_internal.name_key(given, (s).version, 'loose', (s).tailoring, (s).decodes_domains)]
$$;

CREATE OR REPLACE FUNCTION confusables_internal.address_parts(address text) RETURNS text[]
  LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  domain pg_catalog.text := split_part(address, '@', -1);
BEGIN
  RETURN array_remove(
    ARRAY[address, left(address, -length(domain) - 1), domain] || string_to_array(domain, '.'), '');
END
$$;

CREATE FUNCTION confusables_internal.guards(ns anyelement) RETURNS SETOF confusables_internal.guard
  LANGUAGE sql STABLE AS $$
  SELECT g.* FROM (SELECT (NULL::confusables_internal.guard).review, false AS as_word) older, LATERAL (
    SELECT name COLLATE "default", reach, review, as_word, scope[:] COLLATE "default", note, except_table,
      except_key[:] COLLATE "default", id
    FROM guarded) g
$$;

COMMENT ON FUNCTION confusables_internal.guards IS 'the guarded names';

CREATE FUNCTION confusables_internal.scope_tag(in_scope text[]) RETURNS text
  LANGUAGE sql STABLE PARALLEL SAFE
  RETURN chr(1) || left(confusables_internal.digest(in_scope[:]::text), 16);

COMMENT ON FUNCTION confusables_internal.scope_tag IS
  'what ends the hooks of a scope, and is a hook of each entry that has it';

CREATE FUNCTION confusables_internal.words_marker() RETURNS text
  LANGUAGE sql IMMUTABLE PARALLEL SAFE
  RETURN chr(1) || 'words';

COMMENT ON FUNCTION confusables_internal.words_marker IS 'a hook of each entry that is guarded as a word';

CREATE FUNCTION confusables_internal.unscoped_hooks(s anyelement, g confusables_internal.guard) RETURNS text[]
  LANGUAGE plpgsql STABLE AS $$
DECLARE
  target pg_catalog.text := confusables_internal.decoded(g.name, s.decodes_domains);
  hooks pg_catalog.text[] :=
    confusables_internal.likeness_hooks(target, greatest(g.reach, g.review), s.version, coalesce(s.tailoring, '{}'));
BEGIN
  IF g.as_word THEN
    RETURN hooks || confusables_internal.word_hooks(target, s.version, coalesce(s.tailoring, '{}'));
  END IF;
  RETURN hooks;
END
$$;

COMMENT ON FUNCTION confusables_internal.unscoped_hooks IS 'the hooks of a guarded name, as if it had no scope';

CREATE FUNCTION confusables_internal.hooks_of(s anyelement, g confusables_internal.guard) RETURNS text[]
  LANGUAGE plpgsql STABLE AS $$
DECLARE
  hooks pg_catalog.text[] := confusables_internal.unscoped_hooks(s, g);
  tag pg_catalog.text := confusables_internal.scope_tag(g.scope);
BEGIN
  IF s.layout > 2 AND tag IS NOT NULL THEN
    hooks := ARRAY(SELECT hook || tag FROM unnest(hooks) hook) || tag;
  END IF;
  RETURN hooks || CASE WHEN g.as_word THEN ARRAY[confusables_internal.words_marker()] END;
END
$$;

COMMENT ON FUNCTION confusables_internal.hooks_of IS 'the texts under which a guarded name is indexed';

CREATE FUNCTION confusables_internal.unscoped_probes(s anyelement, given text, has_words boolean) RETURNS text[]
  LANGUAGE plpgsql STABLE AS $$
DECLARE
  part pg_catalog.text;
  probes pg_catalog.text[];
BEGIN
  FOREACH part IN ARRAY confusables_internal.guarded_parts(given, s.decodes_domains) LOOP
    probes := probes || confusables_internal.likeness_probes(part, s.version, coalesce(s.tailoring, '{}'));
    IF has_words THEN
      probes := probes || confusables_internal.word_probes(part, s.version, coalesce(s.tailoring, '{}'));
    END IF;
  END LOOP;
  RETURN probes;
END
$$;

COMMENT ON FUNCTION confusables_internal.unscoped_probes IS
  'the probes of a name, for the guarded names that have no scope';

CREATE OR REPLACE FUNCTION confusables_internal.has_guarded_names(s anyelement) RETURNS boolean
  LANGUAGE plpgsql AS $$
BEGIN
  IF s.layout = 1 THEN
    RETURN false;
  END IF;
  PERFORM FROM guarded LIMIT 1;
  RETURN FOUND;
END
$$;

CREATE FUNCTION confusables_internal.probes_of(s anyelement, given text, in_scope text[]) RETURNS text[]
  LANGUAGE plpgsql AS $$
DECLARE
  markers pg_catalog.record;
  probes pg_catalog.text[];
  tag pg_catalog.text := confusables_internal.scope_tag(in_scope);
BEGIN
  SELECT EXISTS (SELECT FROM guarded_keys WHERE hook = confusables_internal.words_marker()) AS has_words,
    EXISTS (SELECT FROM guarded_keys WHERE hook = tag) AS has_scope
  INTO markers;
  probes := confusables_internal.unscoped_probes(s, given, markers.has_words);
  IF markers.has_scope THEN
    RETURN probes || ARRAY(SELECT probe || tag FROM unnest(probes) probe);
  END IF;
  RETURN probes;
END
$$;

COMMENT ON FUNCTION confusables_internal.probes_of IS 'the texts that a name looks up';

CREATE OR REPLACE FUNCTION confusables_internal.part_function(namespace name, id integer, part text) RETURNS oid
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp SET plan_cache_mode = force_generic_plan AS $$
DECLARE
  wanted name := format('attachment_%s_%s', id, part);
BEGIN
  RETURN (SELECT oid FROM confusables_internal.functions_in(namespace) WHERE proname = wanted LIMIT 1);
END
$$;

CREATE OR REPLACE FUNCTION confusables_internal.record_of(namespace name, id integer) RETURNS oid
  LANGUAGE sql STABLE AS $$
  SELECT oid FROM pg_statistic_ext WHERE stxname = format('attachment_%s_columns', id)::name
    AND stxnamespace = (SELECT oid FROM pg_namespace WHERE nspname = namespace)
$$;

CREATE FUNCTION confusables_internal.recorded_numbers(expressions pg_node_tree) RETURNS smallint[]
  LANGUAGE plpgsql IMMUTABLE STRICT SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  rest text;
  numbers smallint[];
BEGIN
  FOREACH rest IN ARRAY (string_to_array(expressions::text COLLATE "C", ':varattno '))[2:] LOOP
    numbers := numbers || split_part(rest, ' ', 1)::smallint;
  END LOOP;
  RETURN numbers;
END
$$;

COMMENT ON FUNCTION confusables_internal.recorded_numbers IS
  'the numbers of the columns in a record, from left to right';

CREATE OR REPLACE FUNCTION confusables_internal.attached_columns(namespace name) RETURNS SETOF confusables_internal.attached_column
  LANGUAGE plpgsql STABLE ROWS 2 SET search_path = pg_catalog, pg_temp SET plan_cache_mode = force_generic_plan AS $$
DECLARE
  n record;
  id integer;
  x record;
  columns name[];
  again integer;
BEGIN
  SELECT oid, nspowner INTO n FROM pg_namespace WHERE nspname = namespace;
  FOR id IN
    SELECT split_part(proname, '_', 2)::integer FROM confusables_internal.functions_in(namespace)
    WHERE proname LIKE '%names' AND proname ~ '^attachment_[0-9]{1,9}_names$' AND proowner = n.nspowner ORDER BY 1
  LOOP
    SELECT stxrelid, stxexprs INTO x FROM pg_statistic_ext
    WHERE (stxnamespace, stxname) = (n.oid, format('attachment_%s_columns', id)::name);
    columns := (
      SELECT array_agg((SELECT attname FROM pg_attribute WHERE (attrelid, attnum) = (x.stxrelid, number)))
      FROM unnest(confusables_internal.recorded_numbers(x.stxexprs)) number);
    again := array_position(columns, columns[1], 2);
    RETURN NEXT ROW(namespace, id, x.stxrelid::regclass, columns[1], columns[2:again - 1], columns[again + 1:]);
  END LOOP;
END
$$;

CREATE FUNCTION confusables_internal.table_of_source(namespace name, source integer) RETURNS regclass
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  RETURN (SELECT tbl FROM confusables_internal.attached_columns(namespace) WHERE id = source);
END
$$;

COMMENT ON FUNCTION confusables_internal.table_of_source IS 'the table of one of a namespace''s sources';

CREATE OR REPLACE FUNCTION confusables_internal.table_of(source integer) RETURNS regclass
  LANGUAGE sql STABLE
  RETURN confusables_internal.table_of_source(confusables_internal.this_namespace(), source);

COMMENT ON FUNCTION confusables_internal.table_of IS 'the same, inside a namespace';

CREATE FUNCTION confusables_internal.checked_scope(namespace name, in_scope text[]) RETURNS text[]
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp SET plan_cache_mode = force_generic_plan AS $$
DECLARE
  numbers smallint[] := (
    SELECT confusables_internal.recorded_numbers(stxexprs) FROM pg_statistic_ext
    WHERE stxname = 'attachment_1_columns' AND stxnamespace = (SELECT to_regnamespace(quote_ident(namespace))));
  c confusables_internal.attached_column;
  example confusables_internal.attached_column;
BEGIN
  in_scope := confusables_internal.plain_scope(in_scope);
  IF array_position(numbers, numbers[1], 2) = cardinality(in_scope) + 2 THEN
    RETURN in_scope;
  END IF;
  FOR c IN SELECT * FROM confusables_internal.attached_columns(namespace) WHERE tbl IS NOT NULL LOOP
    IF cardinality(c.scope) = cardinality(in_scope) THEN
      RETURN in_scope;
    END IF;
    example := c;
  END LOOP;
  IF example.id IS NOT NULL THEN
    RAISE WARNING USING
      MESSAGE = format('no attached table has its names in a scope of %s values', cardinality(in_scope)),
      HINT = format('For %s, %s.', example.tbl, CASE WHEN example.scope = '{}' THEN 'leave the scope out'
        ELSE format('pass scope => ARRAY[%s]::text[] with the row''s values',
          (SELECT string_agg(quote_ident(col), ', ') FROM unnest(example.scope) col)) END);
  END IF;
  RETURN in_scope;
END
$$;

COMMENT ON FUNCTION confusables_internal.checked_scope IS
  'a caller''s scope, with a warning if no row of an attached table can be in it';

CREATE OR REPLACE FUNCTION confusables_internal.asked_scope(in_scope text[]) RETURNS text[]
  LANGUAGE sql STABLE
  RETURN confusables_internal.checked_scope(confusables_internal.this_namespace(), in_scope);

COMMENT ON FUNCTION confusables_internal.asked_scope IS 'the same, inside a namespace';

CREATE FUNCTION confusables_internal.note_key(topic text, subject text) RETURNS text
  LANGUAGE sql STABLE
  RETURN topic || ':' || confusables_internal.digest(confusables_internal.this_transaction() || ' ' || subject);

COMMENT ON FUNCTION confusables_internal.note_key IS 'where this transaction keeps its notes on something';

CREATE FUNCTION confusables_internal.add_note(ns anyelement, topic text, subject text, content jsonb) RETURNS void
  LANGUAGE plpgsql AS $$
BEGIN
  PERFORM pg_current_xact_id();
  SET CONSTRAINTS tidy_at_commit DEFERRED;
  INSERT INTO untidy_keys (key, scope, generation, note) VALUES (confusables_internal.note_key(topic, subject), '{}', 0,
    content);
END
$$;

COMMENT ON FUNCTION confusables_internal.add_note IS 'makes a note';

CREATE FUNCTION confusables_internal.has_note(ns anyelement, topic text, subject text) RETURNS boolean
  LANGUAGE plpgsql AS $$
DECLARE
  wanted pg_catalog.text := confusables_internal.note_key(topic, subject);
BEGIN
  PERFORM FROM untidy_keys WHERE key = wanted COLLATE "default" AND note IS NOT NULL LIMIT 1;
  RETURN FOUND;
END
$$;

COMMENT ON FUNCTION confusables_internal.has_note IS 'whether this transaction has a note on something';

CREATE FUNCTION confusables_internal.take_notes(ns anyelement, topic text, subject text) RETURNS SETOF jsonb
  LANGUAGE plpgsql ROWS 100 AS $$
DECLARE
  wanted pg_catalog.text := confusables_internal.note_key(topic, subject);
BEGIN
  RETURN QUERY DELETE FROM untidy_keys WHERE key = wanted COLLATE "default" AND note IS NOT NULL RETURNING note;
END
$$;

COMMENT ON FUNCTION confusables_internal.take_notes IS 'returns the notes on something, and deletes them';

CREATE FUNCTION confusables_internal.tidy_at_commit(ns anyelement, k confusables_internal.key_row) RETURNS void
  LANGUAGE plpgsql AS $$
BEGIN
  SET CONSTRAINTS tidy_at_commit DEFERRED;
  INSERT INTO untidy_keys (key, scope, generation) VALUES (k.key, k.scope, k.generation);
END
$$;

COMMENT ON FUNCTION confusables_internal.tidy_at_commit IS 'has tidy_key run on a key at the commit';

CREATE FUNCTION confusables_internal.held_until(f confusables_internal.former_name, hold interval) RETURNS timestamptz
  LANGUAGE sql IMMUTABLE
  RETURN least(f.until, confusables_internal.hold_end(f.at, hold));

COMMENT ON FUNCTION confusables_internal.held_until IS 'when a former name is free; a shorter hold counts at once';

CREATE FUNCTION confusables_internal.is_held(f confusables_internal.former_name, hold interval) RETURNS boolean
  LANGUAGE sql
  RETURN clock_timestamp() < confusables_internal.held_until(f, hold);

COMMENT ON FUNCTION confusables_internal.is_held IS 'whether the hold on a former name still lasts';

CREATE FUNCTION confusables_internal.is_same_row(f confusables_internal.former_name,
  r confusables_internal.name_request) RETURNS boolean
  LANGUAGE sql STABLE
  RETURN CASE WHEN f."row" IN (r.row_id, r.old_id) THEN confusables_internal.is_same_table(f.source, r.source)
    ELSE false END;

COMMENT ON FUNCTION confusables_internal.is_same_row IS
  'whether a former name has the primary key of the row that asks';

CREATE FUNCTION confusables_internal.is_its_own(f confusables_internal.former_name, r confusables_internal.name_request)
  RETURNS boolean
  LANGUAGE sql STABLE
  RETURN CASE WHEN starts_with(f."row", '{') THEN confusables_internal.is_same_row(f, r)
    ELSE (f.name = r.old_name AND r.old_scope = r.scope
      AND f.transaction = confusables_internal.this_transaction()) IS TRUE END;

COMMENT ON FUNCTION confusables_internal.is_its_own IS
  'the same; for one without a key, whether the row gives it up just now';

CREATE FUNCTION confusables_internal.may_be_its_own(s anyelement, f confusables_internal.former_name,
  r confusables_internal.name_request) RETURNS boolean
  LANGUAGE plpgsql AS $$
BEGIN
  IF f."row" IS NULL OR confusables_internal.is_its_own(f, r) THEN
    RETURN true;
  ELSIF f."row" = 'none' OR NOT confusables_internal.is_same_table(f.source, r.source) THEN
    RETURN false;
  ELSIF s.layout > 2 THEN
    RETURN f."row" = 'many' AND confusables_internal.has_note(s, 'given up', ROW(f.name, r.scope, r.row_id)::text);
  END IF;
  RETURN f."row" = 'many' OR EXISTS (SELECT FROM pg_class WHERE oid = confusables_internal.table_of(r.source)
    AND relkind = 'p');
END
$$;

COMMENT ON FUNCTION confusables_internal.may_be_its_own IS
  'whether nothing tells the row that asks from the one that gave a name up in this transaction';

CREATE FUNCTION confusables_internal.former_names(stored jsonb) RETURNS confusables_internal.former_name[]
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  result confusables_internal.former_name[] := '{}'::confusables_internal.former_name[];
BEGIN
  -- Otherwise a long value would be fetched from its TOAST table for each element.
  stored := stored || '[]';
  FOR n IN 0..coalesce(jsonb_array_length(stored), 0) - 1 LOOP
    result := result || jsonb_populate_record(NULL::confusables_internal.former_name, '{"n": 1}' || (stored -> n));
  END LOOP;
  RETURN result;
END
$$;

COMMENT ON FUNCTION confusables_internal.former_names IS 'reads the column `former`';

CREATE FUNCTION confusables_internal.stored_former(former confusables_internal.former_name[]) RETURNS jsonb
  LANGUAGE sql STABLE
  RETURN nullif(jsonb_strip_nulls(to_jsonb(former)), '[]');

COMMENT ON FUNCTION confusables_internal.stored_former IS 'writes the column `former`';

CREATE FUNCTION confusables_internal.given_up_here(s anyelement, k confusables_internal.key_row,
  r confusables_internal.name_request, is_displaced boolean) RETURNS integer
  LANGUAGE plpgsql AS $$
DECLARE
  f confusables_internal.former_name;
  place integer := 0;
  likely integer;
  unheld integer;
BEGIN
  FOREACH f IN ARRAY k.former LOOP
    place := place + 1;
    CONTINUE WHEN (f.name = r.was AND f.n > 0 AND f.displaced = is_displaced
      AND f.transaction = confusables_internal.this_transaction()) IS NOT TRUE;
    IF f."row" = coalesce(r.old_id, r.row_id) AND f.source = r.source THEN
      RETURN place;
    ELSIF confusables_internal.may_be_its_own(s, f, r) THEN
      likely := place;
    ELSIF NOT confusables_internal.is_held(f, s.hold) THEN
      unheld := place;
    END IF;
  END LOOP;
  RETURN coalesce(likely, unheld);
END
$$;

COMMENT ON FUNCTION confusables_internal.given_up_here IS
  'where a key has a name that this transaction gave up, and that a row may put back; or null';

CREATE FUNCTION confusables_internal.returning_name(s anyelement, its_keys confusables_internal.key_row[],
  r confusables_internal.name_request) RETURNS confusables_internal.former_name
  LANGUAGE plpgsql AS $$
DECLARE
  k confusables_internal.key_row;
  place integer;
BEGIN
  FOREACH k IN ARRAY its_keys LOOP
    CONTINUE WHEN cardinality(k.former) = 0;
    place := coalesce(confusables_internal.given_up_here(s, k, r, false),
      confusables_internal.given_up_here(s, k, r, true));
    IF place IS NOT NULL THEN
      RETURN k.former[place];
    END IF;
  END LOOP;
  RETURN NULL;
END
$$;

COMMENT ON FUNCTION confusables_internal.returning_name IS
  'the first such former name in some keys, displaced or not; or null';

CREATE FUNCTION confusables_internal.given_up_early(k confusables_internal.key_row, r confusables_internal.name_request)
  RETURNS integer
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  f confusables_internal.former_name;
  place integer := 0;
BEGIN
  FOREACH f IN ARRAY k.former LOOP
    place := place + 1;
    IF f.n < 0 AND f.name = r.name AND f.source = r.source AND f.transaction = confusables_internal.this_transaction()
    THEN
      RETURN place;
    END IF;
  END LOOP;
  RETURN NULL;
END
$$;

COMMENT ON FUNCTION confusables_internal.given_up_early IS
  'where a key says that the row no longer has the name it asks for, or null';

CREATE FUNCTION confusables_internal.one_row_fewer(former confusables_internal.former_name[], place integer)
  RETURNS confusables_internal.former_name[]
  LANGUAGE plpgsql IMMUTABLE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  f confusables_internal.former_name := former[place];
BEGIN
  IF place IS NULL THEN
    RETURN former;
  END IF;
  f.n := f.n - sign(f.n)::integer;
  RETURN former[:place - 1] || CASE WHEN f.n <> 0 THEN ARRAY[f] END || former[place + 1:];
END
$$;

COMMENT ON FUNCTION confusables_internal.one_row_fewer IS 'former names, after one of their rows has come back';

CREATE FUNCTION confusables_internal.after_taking(s anyelement, k confusables_internal.key_row,
  r confusables_internal.name_request, is_flagged boolean) RETURNS confusables_internal.key_row
  LANGUAGE plpgsql AS $$
DECLARE
  holder pg_catalog.text := confusables_internal.holder(r.source, r.name);
  leaves_way_back boolean := CASE WHEN is_flagged THEN confusables_internal.has_only_flagged_holders(s, k) END;
  early integer := CASE WHEN cardinality(k.former) > 0 THEN confusables_internal.given_up_early(k, r) END;
  returning_one integer;
  f confusables_internal.former_name;
  kept confusables_internal.former_name[] := '{}'::confusables_internal.former_name[];
BEGIN
  IF early IS NULL THEN
    k.holders := confusables_internal.recounted(k.holders, holder,
      confusables_internal.count_of(k.holders, holder) + 1);
  END IF;
  IF cardinality(k.former) = 0 THEN
    RETURN k;
  END IF;
  returning_one := coalesce(early, confusables_internal.given_up_here(s, k, r, false));
  IF returning_one IS NOT NULL THEN
    k.former := confusables_internal.one_row_fewer(k.former, returning_one);
    RETURN k;
  END IF;
  FOREACH f IN ARRAY confusables_internal.one_row_fewer(k.former,
    confusables_internal.given_up_here(s, k, r, true)) LOOP
    f.displaced := true;
    f.overridden := nullif(is_flagged AND (leaves_way_back OR f.overridden), false);
    IF f.transaction = confusables_internal.this_transaction()
      OR (confusables_internal.is_held(f, s.hold) AND NOT confusables_internal.is_its_own(f, r)) THEN
      kept := kept || f;
    END IF;
  END LOOP;
  k.former := kept;
  RETURN k;
END
$$;

COMMENT ON FUNCTION confusables_internal.after_taking IS 'a key, once a row has taken it';

CREATE FUNCTION confusables_internal.new_former_name(
  source integer, old_row confusables_internal.named_row, moment timestamptz, hold interval, flags jsonb)
  RETURNS confusables_internal.former_name LANGUAGE sql STABLE
  RETURN ROW((old_row).name, source, (old_row).id, moment, confusables_internal.hold_end(moment, hold),
    confusables_internal.this_transaction(), false, 1, NULL,
    nullif(flags @> '[{"code": "taken"}]' OR flags @> '[{"code": "held"}]', false),
      flags, NULL)::confusables_internal.former_name;

COMMENT ON FUNCTION confusables_internal.new_former_name IS 'the former name of a row that gives its name up';

CREATE FUNCTION confusables_internal.as_uncounted(f confusables_internal.former_name)
  RETURNS confusables_internal.former_name
  LANGUAGE sql STABLE
  RETURN jsonb_populate_record(f, jsonb_build_object('n', -1, 'until', f.at));

COMMENT ON FUNCTION confusables_internal.as_uncounted IS
  'a former name that our trigger may have yet to hear of: see given_up_early';

CREATE FUNCTION confusables_internal.without_flags(f confusables_internal.former_name)
  RETURNS confusables_internal.former_name
  LANGUAGE sql STABLE
  RETURN CASE WHEN f.flags IS NULL THEN f ELSE jsonb_populate_record(f, '{"flags": null, "transaction": null}') END;

COMMENT ON FUNCTION confusables_internal.without_flags IS 'a former name as it outlasts its transaction';

CREATE FUNCTION confusables_internal.with_former(
  former confusables_internal.former_name[], added confusables_internal.former_name, hold interval)
  RETURNS confusables_internal.former_name[] LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  f confusables_internal.former_name;
  other_rows integer := 0;
  kept confusables_internal.former_name[] := '{}'::confusables_internal.former_name[];
BEGIN
  FOREACH f IN ARRAY former LOOP
    IF f.name = added.name AND f."row" <> added."row" AND (added.flags IS NULL OR f.flags IS NOT NULL)
      AND (f.transaction = added.transaction OR confusables_internal.is_held(f, hold))
    THEN
      other_rows := other_rows + 1;
    END IF;
  END LOOP;
  IF other_rows >= 4 THEN
    added."row" := CASE WHEN added.flags IS NULL THEN 'many' ELSE 'none' END;
    added := confusables_internal.without_flags(added);
  END IF;
  FOREACH f IN ARRAY former LOOP
    IF (f.name, f.source, f."row", f.n > 0) IS NOT DISTINCT FROM (added.name, added.source, added."row", added.n > 0)
    THEN
      added.n := added.n + CASE WHEN f.transaction = added.transaction AND NOT f.displaced AND f.moved IS NULL
        THEN f.n ELSE 0 END;
      added.flags := coalesce(added.flags, CASE WHEN f.transaction = added.transaction THEN f.flags END);
    ELSIF f.transaction = confusables_internal.this_transaction() OR confusables_internal.is_held(f, hold) THEN
      kept := kept || f;
    END IF;
  END LOOP;
  RETURN kept || added;
END
$$;

COMMENT ON FUNCTION confusables_internal.with_former IS
  'former names with one more, and without those that no longer matter';

CREATE FUNCTION confusables_internal.after_giving_up(
  k confusables_internal.key_row, f confusables_internal.former_name, hold interval, may_owe boolean)
  RETURNS confusables_internal.key_row LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  IF f.n > 0 THEN
    k.holders := confusables_internal.one_holder_fewer(k.holders, confusables_internal.holder(f.source, f.name),
      may_owe);
  END IF;
  k.former := confusables_internal.with_former(k.former, f, hold);
  RETURN k;
END
$$;

COMMENT ON FUNCTION confusables_internal.after_giving_up IS 'a key, once a row has given it up';

CREATE FUNCTION confusables_internal.key_row_at(
  s anyelement, wanted text, in_scope text[], of_generation integer, locks boolean, skips_crowded boolean DEFAULT false)
  RETURNS confusables_internal.key_row LANGUAGE plpgsql AS $$
DECLARE
  stored pg_catalog.record;
  k confusables_internal.key_row;
BEGIN
  IF locks THEN
    SELECT holders, former, ctid AS place, pg_column_size(holders) + coalesce(pg_column_size(former), 0) AS size
    INTO stored FROM keys
    WHERE key = wanted AND scope = in_scope AND generation BETWEEN of_generation AND of_generation
    ORDER BY generation DESC LIMIT 1 FOR UPDATE;
  ELSE
    SELECT holders, former, ctid AS place, pg_column_size(holders) + coalesce(pg_column_size(former), 0) AS size
    INTO stored FROM keys WHERE key = wanted AND scope = in_scope AND generation = of_generation;
  END IF;
  IF skips_crowded AND confusables_internal.is_crowded(stored.size) THEN
    RETURN ROW(wanted, in_scope, of_generation, NULL, NULL, stored.place)::confusables_internal.key_row;
  END IF;
  k := ROW(wanted, in_scope, of_generation, coalesce(stored.holders, '{}'),
    CASE WHEN stored.former IS NULL THEN '{}' ELSE confusables_internal.former_names(stored.former) END,
      stored.place)::confusables_internal.key_row;
  IF s.layout > 2 AND confusables_internal.is_crowded(stored.size) AND confusables_internal.apply_departures(s, k) THEN
    RETURN confusables_internal.key_row_at(s, wanted, in_scope, of_generation, locks);
  END IF;
  RETURN k;
END
$$;

COMMENT ON FUNCTION confusables_internal.key_row_at IS 'the row of a key; an empty one if this transaction sees none';

CREATE FUNCTION confusables_internal.key_rows_of(
  s anyelement, given text, in_scope text[], locks boolean, skips_crowded boolean DEFAULT false)
  RETURNS confusables_internal.key_row[] LANGUAGE plpgsql AS $$
DECLARE
  wanted pg_catalog.text;
  result confusables_internal.key_row[];
BEGIN
  FOREACH wanted IN ARRAY confusables_internal.keys_of(s, given) LOOP
    result := result || confusables_internal.key_row_at(s, wanted, in_scope, s.generation, locks, skips_crowded);
  END LOOP;
  RETURN result;
END
$$;

COMMENT ON FUNCTION confusables_internal.key_rows_of IS 'the rows of a name''s keys';

CREATE FUNCTION confusables_internal.lock_or_make_key(s anyelement, wanted text, in_scope text[])
  RETURNS confusables_internal.key_row
  LANGUAGE plpgsql AS $$
DECLARE
  k confusables_internal.key_row;
BEGIN
  LOOP
    k := confusables_internal.key_row_at(s, wanted, in_scope, s.generation, locks => true);
    EXIT WHEN k.place IS NOT NULL;
    INSERT INTO keys VALUES (wanted, in_scope, s.generation, '{}') ON CONFLICT (key, scope, generation) DO NOTHING;
  END LOOP;
  RETURN k;
END
$$;

COMMENT ON FUNCTION confusables_internal.lock_or_make_key IS
  'locks the row of a key, and makes an empty one if there is none';

CREATE FUNCTION confusables_internal.store_key(ns anyelement, k confusables_internal.key_row) RETURNS boolean
  LANGUAGE plpgsql AS $$
DECLARE
  new_former pg_catalog.jsonb := confusables_internal.stored_former(k.former);
BEGIN
  IF k.holders = '{}' AND new_former IS NULL THEN
    DELETE FROM keys WHERE key = k.key AND ctid = k.place;
  ELSE
    UPDATE keys SET holders = k.holders, former = new_former WHERE key = k.key AND ctid = k.place;
  END IF;
  IF NOT FOUND THEN
    RAISE object_not_in_prerequisite_state USING MESSAGE = 'a key could not be written',
      HINT = 'Remove the triggers and policies that were added to the table keys.';
  END IF;
  RETURN true;
END
$$;

COMMENT ON FUNCTION confusables_internal.store_key IS 'writes a locked row, or deletes it if nothing is left in it';

CREATE FUNCTION confusables_internal.key_rows_among(s anyelement, wanted text[], first_scope text[], last_scope text[])
  RETURNS TABLE (stored_key text, in_scope text[], stored_holders jsonb, has_former boolean)
  LANGUAGE plpgsql STABLE SET plan_cache_mode = force_custom_plan AS $$
BEGIN
  RETURN QUERY SELECT key COLLATE "default", scope COLLATE "default", holders, former IS NOT NULL FROM keys
  WHERE key = ANY (wanted) AND generation = s.generation AND scope BETWEEN first_scope AND last_scope;
END
$$;

COMMENT ON FUNCTION confusables_internal.key_rows_among IS 'the rows that some keys have in some scopes';

CREATE FUNCTION confusables_internal.is_crowded(size integer) RETURNS boolean
  LANGUAGE sql IMMUTABLE PARALLEL SAFE
  RETURN size > 1000;

COMMENT ON FUNCTION confusables_internal.is_crowded IS 'whether a key with so many bytes of names postpones departures';

CREATE FUNCTION confusables_internal.postpone_departure(s anyelement, k confusables_internal.key_row,
  f confusables_internal.former_name) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  subject pg_catalog.text := ROW(k.key, k.scope, k.generation)::text;
BEGIN
  -- This comes before the notes, so that its trigger fires before theirs delete them.
  IF NOT confusables_internal.has_note(s, 'leaving', subject) THEN
    PERFORM confusables_internal.tidy_at_commit(s, k);
  END IF;
  PERFORM confusables_internal.add_note(s, 'leaving', subject, to_jsonb(f));
END
$$;

COMMENT ON FUNCTION confusables_internal.postpone_departure IS 'notes that a row has left a locked key';

CREATE FUNCTION confusables_internal.after_departures(k confusables_internal.key_row,
  departures confusables_internal.former_name[], hold interval) RETURNS confusables_internal.key_row
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  f confusables_internal.former_name;
BEGIN
  FOREACH f IN ARRAY departures LOOP
    k := confusables_internal.after_giving_up(
      k, CASE WHEN confusables_internal.count_of(k.holders, confusables_internal.holder(f.source, f.name)) > 0 THEN f
        ELSE confusables_internal.as_uncounted(f) END, hold, false);
  END LOOP;
  RETURN k;
END
$$;

COMMENT ON FUNCTION confusables_internal.after_departures IS 'a key, once several rows have given it up';

CREATE FUNCTION confusables_internal.apply_departures(s anyelement, k confusables_internal.key_row) RETURNS boolean
  LANGUAGE plpgsql AS $$
DECLARE
  subject pg_catalog.text := ROW(k.key, k.scope, k.generation)::text;
  merged pg_catalog.record;
BEGIN
  IF NOT confusables_internal.has_note(s, 'leaving', subject) THEN
    RETURN false;
  END IF;
  WITH spellings AS MATERIALIZED (
    SELECT confusables_internal.after_departures(
      ROW(NULL, NULL, NULL, coalesce(holders, '{}'), coalesce(former, '{}'), NULL), coalesce(departures, '{}'),
        s.hold) AS own
    FROM (
      SELECT f.name, array_agg(f ORDER BY f.at) AS departures
      FROM confusables_internal.take_notes(s, 'leaving', subject) note,
        jsonb_populate_record(NULL::confusables_internal.former_name, note) f GROUP BY 1) leaving
    FULL JOIN (
      SELECT name, jsonb_object_agg(confusables_internal.holder(source, name), n) AS holders
        FROM confusables_internal.holders_in(k.holders) GROUP BY 1
    ) holding USING (name)
    FULL JOIN (SELECT f.name, array_agg(f) AS former FROM unnest(k.former) f GROUP BY 1) gone USING (name))
  SELECT (SELECT jsonb_object_agg(key, value) FROM spellings, jsonb_each((own).holders)) AS holders,
    ARRAY(SELECT f FROM spellings, unnest((own).former) f
      WHERE f.transaction = confusables_internal.this_transaction()
        OR confusables_internal.is_held(f, s.hold)) AS former
  INTO merged;
  k.holders := coalesce(merged.holders, '{}');
  k.former := merged.former;
  RETURN confusables_internal.store_key(s, k);
END
$$;

COMMENT ON FUNCTION confusables_internal.apply_departures IS
  'writes the departures that were postponed for a key; false if none were';

CREATE FUNCTION confusables_internal.apply_all_departures(s anyelement) RETURNS void
  LANGUAGE plpgsql AS $$
BEGIN
  IF s.layout > 2 AND pg_current_xact_id_if_assigned() IS NOT NULL THEN
    PERFORM confusables_internal.key_row_at(s, key, scope, generation, locks => false) FROM untidy_keys
    WHERE note IS NULL AND confusables_internal.has_note(s, 'leaving', ROW(key, scope, generation)::text);
  END IF;
END
$$;

COMMENT ON FUNCTION confusables_internal.apply_all_departures IS
  'the same for all keys, before a statement that reads many';

CREATE FUNCTION confusables_internal.source_of_flag(ns anyelement, its_table regclass, its_column name) RETURNS integer
  LANGUAGE plpgsql STABLE AS $$
BEGIN
  RETURN CASE WHEN its_table IS NULL THEN 0
    ELSE (SELECT id FROM confusables_internal.attached_columns(confusables_internal.this_namespace())
      WHERE (tbl, col) = (its_table, its_column)) END;
END
$$;

COMMENT ON FUNCTION confusables_internal.source_of_flag IS 'the source of a flagged row, or null';

CREATE FUNCTION confusables_internal.has_holder(holders jsonb, of_source integer, given text) RETURNS boolean
  LANGUAGE plpgsql IMMUTABLE SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  IF of_source IS NOT NULL THEN
    RETURN confusables_internal.count_of(holders, confusables_internal.holder(of_source, given)) > 0;
  END IF;
  RETURN EXISTS (SELECT FROM confusables_internal.holders_in(holders) WHERE name = given AND n > 0);
END
$$;

COMMENT ON FUNCTION confusables_internal.has_holder IS 'whether a row of a source, or else of any, has a name';

CREATE FUNCTION confusables_internal.flags_of_row(s anyelement, source integer, old_row confusables_internal.named_row,
  locks boolean)
  RETURNS TABLE (entry uuid, ends boolean) LANGUAGE plpgsql ROWS 1 AS $$
DECLARE
  its_key pg_catalog.text[] := old_row.id::text[];
  first_key pg_catalog.text := (confusables_internal.keys_of(s, old_row.name))[1];
  k confusables_internal.key_row := confusables_internal.key_row_at(s, first_key, old_row.scope, s.generation, locks,
    skips_crowded => true);
  others_hold pg_catalog.jsonb;
BEGIN
  RETURN QUERY
    SELECT id, true FROM flagged
    WHERE (hashtext(name), hash_array(scope), hash_array(row_key))
        = (hashtext(old_row.name), hash_array(old_row.scope), hash_array(its_key))
      AND (name, scope, row_key) = (old_row.name, old_row.scope, its_key)
      AND coalesce(confusables_internal.source_of_flag(s, table_name, column_name), source) = source;
  IF FOUND THEN
    RETURN;
  END IF;
  others_hold := confusables_internal.one_holder_fewer(
    coalesce(k.holders, (confusables_internal.key_row_at(s, first_key, old_row.scope, s.generation,
      locks => false)).holders),
    confusables_internal.holder(source, old_row.name), false);
  RETURN QUERY
    SELECT id, NOT remains
    FROM flagged, confusables_internal.source_of_flag(s, table_name, column_name) origin,
      confusables_internal.has_holder(others_hold, origin, old_row.name) remains
    WHERE (its_key IS NULL OR NOT confusables_internal.has_holder(others_hold, source, old_row.name))
      AND (hashtext(name), hash_array(scope)) = (hashtext(old_row.name), hash_array(old_row.scope))
      AND (name, scope) = (old_row.name, old_row.scope)
      AND (NOT remains OR (row_key IS NULL AND coalesce(origin, source) = source));
END
$$;

COMMENT ON FUNCTION confusables_internal.flags_of_row IS 'the entries that a row takes along if it gives its name up';

CREATE FUNCTION confusables_internal.leaving_flags(s anyelement, source integer, old_row confusables_internal.named_row,
  deletes boolean) RETURNS jsonb
  LANGUAGE plpgsql AS $$
DECLARE
  own pg_catalog.record;
  flag pg_catalog.jsonb;
  result pg_catalog.jsonb;
BEGIN
  IF s.layout < 3 THEN
    RETURN NULL;
  END IF;
  PERFORM FROM flagged WHERE (hashtext(name), hash_array(scope)) = (hashtext(old_row.name),
    hash_array(old_row.scope)) LIMIT 1;
  IF NOT FOUND THEN
    RETURN NULL;
  END IF;
  FOR own IN SELECT * FROM confusables_internal.flags_of_row(s, source, old_row, locks => deletes) LOOP
    -- A moderator, or forget, may be changing it just now.
    IF deletes AND own.ends THEN
      DELETE FROM flagged f WHERE id = own.entry RETURNING to_jsonb(f) INTO flag;
    ELSE
      SELECT to_jsonb(f) INTO flag FROM flagged f WHERE id = own.entry;
    END IF;
    CONTINUE WHEN NOT FOUND;
    result := coalesce(result, '[]') || (flag - '{name,scope,table_name,column_name,row_key}'::text[]);
  END LOOP;
  RETURN result;
END
$$;

COMMENT ON FUNCTION confusables_internal.leaving_flags IS
  'those entries, for a former name, or null; it can also delete the ones that end';

CREATE FUNCTION confusables_internal.follow_primary_key(ns anyelement, source integer,
  old_row confusables_internal.named_row, new_id text) RETURNS boolean
  LANGUAGE plpgsql AS $$
DECLARE
  old_key pg_catalog.text[] := old_row.id::text[];
BEGIN
  IF (confusables_internal.rules_in_force(ns)).layout > 2 THEN
    UPDATE flagged SET row_key = new_id::text[]
    WHERE (hashtext(name), hash_array(scope), hash_array(row_key))
        = (hashtext(old_row.name), hash_array(old_row.scope), hash_array(old_key))
      AND (name, scope, row_key) = (old_row.name, old_row.scope, old_key)
      AND coalesce(confusables_internal.source_of_flag(ns, table_name, column_name), source) = source;
  END IF;
  RETURN false;
END
$$;

COMMENT ON FUNCTION confusables_internal.follow_primary_key IS 'gives the entries of a row its new primary key';

CREATE FUNCTION confusables_internal.has_only_flagged_holders(s anyelement, k confusables_internal.key_row)
  RETURNS boolean
  LANGUAGE plpgsql AS $$
BEGIN
  IF s.layout < 3 THEN
    RETURN false;
  END IF;
  RETURN NOT EXISTS (
    SELECT FROM confusables_internal.holders_in(k.holders) h WHERE n > 0 GROUP BY h.name HAVING sum(n) > (
      SELECT count(DISTINCT (table_name, column_name, row_key)) FROM flagged f
      WHERE (hashtext(f.name), hash_array(scope)) = (hashtext(h.name), hash_array(k.scope))
        AND (f.name, scope) = (h.name, k.scope) AND code IN ('taken', 'held')));
END
$$;

COMMENT ON FUNCTION confusables_internal.has_only_flagged_holders IS
  'whether every row that has a key is in the queue for a clash';

CREATE FUNCTION confusables_internal.add_flags(ns anyelement, r confusables_internal.name_request, flags jsonb)
  RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  its_key pg_catalog.text[] := r.row_id::text[];
BEGIN
  INSERT INTO flagged (name, scope, table_name, column_name, row_key, code, other, likeness, flagged_at, id)
  SELECT r.name, r.scope, c.tbl, c.col, its_key, code, other, likeness, coalesce(flagged_at, now()),
    CASE WHEN f.id IS NULL OR EXISTS (SELECT FROM flagged WHERE id = f.id) THEN gen_random_uuid() ELSE f.id END
  FROM (
    SELECT *, row_number() OVER (PARTITION BY code ORDER BY flagged_at, other) AS place FROM (
      SELECT DISTINCT ON (code, other) code, other, min(likeness) OVER (PARTITION BY code, other) AS likeness,
        flagged_at, id
      FROM jsonb_populate_recordset(NULL::flagged, flags) ORDER BY code, other, flagged_at) reasons) f
  LEFT JOIN confusables_internal.attached_columns(confusables_internal.this_namespace()) c ON c.id = r.source
  -- Rows without a key share their entries.
  WHERE place <= 10 AND (its_key IS NOT NULL OR NOT EXISTS (
    SELECT FROM flagged old
    WHERE (hashtext(old.name), hash_array(old.scope)) = (hashtext(r.name), hash_array(r.scope))
      AND (old.name, old.scope, old.table_name, old.column_name, old.row_key, old.code, old.other)
        IS NOT DISTINCT FROM (r.name, r.scope, c.tbl, c.col, its_key, f.code, f.other)));
END
$$;

COMMENT ON FUNCTION confusables_internal.add_flags IS 'puts a row into the queue, for some reasons';

CREATE FUNCTION confusables_internal.delete_stale_flags(ns anyelement, of_source integer) RETURNS void
  LANGUAGE plpgsql SET enable_seqscan = on AS $$
DECLARE
  s ALIAS FOR ns;
BEGIN
  s := confusables_internal.rules_in_force(ns);
  IF s.layout > 2 THEN
    DELETE FROM flagged f USING (
      SELECT table_name, column_name, confusables_internal.source_of_flag(s, table_name, column_name) AS source
        FROM flagged
      WHERE table_name IS NOT NULL GROUP BY 1, 2) origin
    WHERE (f.table_name, f.column_name) = (origin.table_name, origin.column_name)
      AND coalesce(source, of_source) = of_source
      AND NOT confusables_internal.has_holder((confusables_internal.key_row_at(s,
        (confusables_internal.keys_of(s, name COLLATE "default"))[1], scope COLLATE "default",
        s.generation, locks => false)).holders, source, name);
  END IF;
END
$$;

COMMENT ON FUNCTION confusables_internal.delete_stale_flags IS
  'ends the entries for the names that a source has lost all at once';

CREATE FUNCTION confusables_internal.new_request(source integer, given text, in_scope text[], row_id text DEFAULT NULL)
  RETURNS confusables_internal.name_request LANGUAGE sql IMMUTABLE
  RETURN ROW(source, given, in_scope, row_id, given, NULL, NULL, NULL)::confusables_internal.name_request;

COMMENT ON FUNCTION confusables_internal.new_request IS 'the request of a row that has no name yet';

CREATE FUNCTION confusables_internal.change_request(s anyelement, source integer,
  old_row confusables_internal.named_row, new_row confusables_internal.named_row)
  RETURNS confusables_internal.name_request LANGUAGE plpgsql STABLE AS $$
DECLARE
  changes_case boolean := old_row.scope = new_row.scope AND confusables_internal.fits(old_row.name)
    AND confusables_internal.name_key(old_row.name, s.version, 'caseless', NULL, false)
      = confusables_internal.name_key(new_row.name, s.version, 'caseless', NULL, false)
    AND confusables_internal.differ_in_case_alone(old_row.name, new_row.name);
BEGIN
  RETURN ROW(source, new_row.name, new_row.scope, new_row.id, CASE WHEN changes_case THEN old_row.name
    ELSE new_row.name END,
    old_row.name, old_row.scope, old_row.id)::confusables_internal.name_request;
END
$$;

COMMENT ON FUNCTION confusables_internal.change_request IS 'the request of a row that changes its name or its scope';

CREATE FUNCTION confusables_internal.objection_to(
  given text, code text, other text, source integer DEFAULT NULL, until timestamptz DEFAULT NULL)
  RETURNS confusables_internal.objection LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  RETURN ROW(code, confusables_internal.shown(given) || ' is too much like a ' || CASE code
    WHEN 'taken' THEN 'name that is taken' WHEN 'held' THEN 'name that was given up recently' ELSE code || ' name' END,
    other, source, until, NULL, NULL, NULL, NULL, false, false, NULL, NULL)::confusables_internal.objection;
END
$$;

COMMENT ON FUNCTION confusables_internal.objection_to IS
  'the objection that another name is in the way; its message does not show that';

CREATE FUNCTION confusables_internal.severity(g confusables_internal.guard, likeness @extschema@.likeness,
  has_word boolean) RETURNS integer
  LANGUAGE sql IMMUTABLE PARALLEL SAFE
  RETURN CASE WHEN likeness <= g.reach OR has_word THEN 2 WHEN likeness <= g.review THEN 1 ELSE 0 END;

COMMENT ON FUNCTION confusables_internal.severity IS
  '2 for what a guarded name refuses, 1 for what it has reviewed, and else 0';

CREATE FUNCTION confusables_internal.has_guarded_word(s anyelement, part text, g confusables_internal.guard)
  RETURNS boolean
  LANGUAGE plpgsql STABLE AS $$
BEGIN
  IF NOT g.as_word THEN
    RETURN false;
  END IF;
  RETURN confusables_internal.has_word(part, confusables_internal.decoded(g.name, s.decodes_domains), s.version,
    coalesce(s.tailoring, '{}'));
END
$$;

COMMENT ON FUNCTION confusables_internal.has_guarded_word IS
  'whether a text has a name as a word that is guarded as one';

CREATE FUNCTION confusables_internal.allowed_words(ns anyelement, part text, in_scope text[])
  RETURNS TABLE (spelt text, is_whole boolean, its_note text) LANGUAGE plpgsql ROWS 1 AS $$
DECLARE
  whole pg_catalog.text;
  starts pg_catalog.text[];
BEGIN
  PERFORM FROM allowed LIMIT 1;
  IF NOT FOUND OR length(part) > 1000 THEN
    RETURN;
  END IF;
  whole := confusables_internal.folded_spelling(part);
  starts := ARRAY(SELECT substr(whole, start, size)
    FROM generate_series(1, length(whole)) start, generate_series(1, 5) size);
  RETURN QUERY
    SELECT word COLLATE "default", spelling = whole, note FROM (
      SELECT * FROM allowed WHERE left(spelling, 5) = ANY (starts) AND scope[:] IS NULL
      UNION ALL
      SELECT * FROM allowed WHERE left(spelling, 5) = ANY (starts) AND scope[:] = in_scope) candidates
    WHERE strpos(whole, spelling) > 0;
END
$$;

COMMENT ON FUNCTION confusables_internal.allowed_words IS
  'the allowed words that a text spells out, whatever their case';

CREATE FUNCTION confusables_internal.severity_after_allowing(
  s anyelement, part text, in_scope text[], g confusables_internal.guard, likeness @extschema@.likeness,
    OUT severity integer, OUT note text)
  LANGUAGE plpgsql AS $$
DECLARE
  words pg_catalog.text[];
  has_whole boolean;
  rest pg_catalog.text;
BEGIN
  SELECT array_agg(spelt), bool_or(is_whole), (array_agg(its_note ORDER BY length(spelt) DESC))[1]
  INTO words, has_whole, note
  FROM confusables_internal.allowed_words(s, part, in_scope),
    confusables_internal.part_likeness(spelt, g.name, s.version, s.tailoring, s.decodes_domains) own
  WHERE is_whole OR coalesce(own <> 'alike', confusables_internal.has_guarded_word(s, spelt, g));
  IF has_whole THEN
    severity := 0;
  ELSIF words IS NOT NULL THEN
    rest := confusables_internal.without_words(part, words);
    severity := greatest(confusables_internal.severity(g, nullif(likeness, 'contains'), false),
      confusables_internal.severity(
      g, confusables_internal.part_likeness(rest, g.name, s.version, s.tailoring, s.decodes_domains),
        confusables_internal.has_guarded_word(s, rest, g)));
  END IF;
END
$$;

COMMENT ON FUNCTION confusables_internal.severity_after_allowing IS
  'what the allowed words leave of an imitation; null if none applies';

CREATE FUNCTION confusables_internal.imitation(s anyelement, given text, in_scope text[], g confusables_internal.guard)
  RETURNS confusables_internal.objection
  LANGUAGE plpgsql AS $$
DECLARE
  part pg_catalog.text;
  o confusables_internal.objection;
  severity integer;
  allowing pg_catalog.record;
  worst confusables_internal.objection;
  worst_severity integer := -1;
BEGIN
  FOREACH part IN ARRAY confusables_internal.guarded_parts(given, s.decodes_domains) LOOP
    o.likeness := confusables_internal.part_likeness(part, g.name, s.version, s.tailoring, s.decodes_domains);
    severity := confusables_internal.severity(g, o.likeness, confusables_internal.has_guarded_word(s, part, g));
    CONTINUE WHEN severity = 0;
    o.likeness := coalesce(o.likeness, 'contains');
    o.note := g.note;
    IF s.layout > 2 AND o.likeness <> 'alike' THEN
      allowing := confusables_internal.severity_after_allowing(s, part, in_scope, g, o.likeness);
      severity := least(severity, allowing.severity);
      o.note := CASE severity WHEN 0 THEN allowing.note ELSE g.note END;
    END IF;
    IF severity > worst_severity OR (severity = worst_severity AND o.likeness < worst.likeness) THEN
      worst := confusables_internal.objection_to(given, 'guarded', g.name);
      worst.likeness := o.likeness;
      worst.note := o.note;
      worst.entry := g.id;
      worst.is_for_review := severity = 1;
      worst.is_allowed := severity = 0;
      worst_severity := severity;
    END IF;
  END LOOP;
  RETURN worst;
END
$$;

COMMENT ON FUNCTION confusables_internal.imitation IS
  'what one guarded name has against a name, by its worst part; null if nothing';

CREATE FUNCTION confusables_internal.imitations(s anyelement, r confusables_internal.name_request)
  RETURNS confusables_internal.objection[]
  LANGUAGE plpgsql AS $$
DECLARE
  probes pg_catalog.text[] := confusables_internal.probes_of(s, r.name, r.scope);
  g confusables_internal.guard;
  o confusables_internal.objection;
  result confusables_internal.objection[] := '{}'::confusables_internal.objection[];
BEGIN
  PERFORM FROM guarded_keys WHERE hook = ANY (probes) LIMIT 1;
  IF NOT FOUND THEN
    RETURN result;
  END IF;
  -- One query reads both tables, since a list that is reloaded between two would have other ids.
  FOR g IN
    SELECT * FROM confusables_internal.guards(s)
    WHERE id = ANY (ARRAY(SELECT entry FROM guarded_keys WHERE hook = ANY (probes) AND generation = s.generation))
      AND (scope IS NULL OR scope = r.scope COLLATE "default")
    ORDER BY name COLLATE "C"
  LOOP
    CONTINUE WHEN (g.except_key::text = r.row_id) IS TRUE AND g.except_table = confusables_internal.table_of(r.source);
    o := confusables_internal.imitation(s, r.name, r.scope, g);
    IF o.code IS NOT NULL THEN
      result := result || o;
    END IF;
  END LOOP;
  RETURN result;
END
$$;

COMMENT ON FUNCTION confusables_internal.imitations IS 'what all the guarded names have against a row''s name';

CREATE FUNCTION confusables_internal.rule_of(code text) RETURNS text
  LANGUAGE sql IMMUTABLE PARALLEL SAFE
  RETURN CASE WHEN code IN ('taken', 'held', 'reserved', 'guarded') THEN code ELSE 'policy' END;

COMMENT ON FUNCTION confusables_internal.rule_of IS 'the rule that a code belongs to';

CREATE FUNCTION confusables_internal.refusals(s anyelement, r confusables_internal.name_request)
  RETURNS confusables_internal.objection[]
  LANGUAGE plpgsql AS $$
DECLARE
  shapes pg_catalog.text[] := confusables_internal.reserved_keys_of(s, r.name);
  result confusables_internal.objection[] := '{}'::confusables_internal.objection[];
  other pg_catalog.text;
BEGIN
  IF NOT confusables_internal.obeys(r.name, s.version, s.policy) THEN
    result := ARRAY(
      SELECT ROW(code, message, NULL, NULL, NULL, "position", code_point, NULL, NULL, false, false, NULL,
        NULL)::confusables_internal.objection
      FROM confusables_internal.breaches(r.name, s.version, s.policy));
  END IF;
  FOR other IN SELECT name FROM reserved_keys WHERE key IN (shapes[1], shapes[2]) AND generation = s.generation LOOP
    result := result || confusables_internal.objection_to(r.name, 'reserved', other);
  END LOOP;
  RETURN result || CASE WHEN confusables_internal.has_guarded_names(s) THEN confusables_internal.imitations(s, r) END;
END
$$;

COMMENT ON FUNCTION confusables_internal.refusals IS
  'what the policy, the reserved names and the guarded names have against a name';

CREATE FUNCTION confusables_internal.clashes_at(s anyelement, k confusables_internal.key_row,
  r confusables_internal.name_request) RETURNS confusables_internal.objection[]
  LANGUAGE plpgsql AS $$
DECLARE
  f confusables_internal.former_name;
  holds confusables_internal.objection[] := '{}'::confusables_internal.objection[];
  is_held_for_it boolean := false;
BEGIN
  -- A transaction may put back what it took out, even beside a grandfathered look-alike.
  IF cardinality(k.former) > 0 AND confusables_internal.given_up_here(s, k, r, false) IS NOT NULL THEN
    RETURN holds;
  END IF;
  FOREACH f IN ARRAY k.former LOOP
    CONTINUE WHEN NOT confusables_internal.is_held(f, s.hold);
    -- A key may be held for several rows. The first to come back gets it, whichever flagged rows have it meanwhile.
    IF confusables_internal.is_its_own(f, r) THEN
      CONTINUE WHEN f.was_flagged;
      IF f.overridden THEN
        RETURN '{}'::confusables_internal.objection[];
      END IF;
      is_held_for_it := true;
      CONTINUE;
    END IF;
    CONTINUE WHEN f.name = r.was AND f.transaction = confusables_internal.this_transaction()
      AND confusables_internal.may_be_its_own(s, f, r);
    holds := holds || confusables_internal.objection_to(r.name, 'held', f.name, f.source,
      confusables_internal.held_until(f, s.hold));
  END LOOP;
  IF is_held_for_it THEN
    holds := '{}';
    IF k.holders <> '{}' AND confusables_internal.has_only_flagged_holders(s, k) THEN
      RETURN holds;
    END IF;
  END IF;
  IF NOT k.holders @? '$.* ? (@ > 0)' THEN
    RETURN holds;
  END IF;
  -- Where being taken refuses a name, its holds add nothing.
  RETURN ARRAY(SELECT confusables_internal.objection_to(r.name, 'taken', h.name, h.source)
    FROM confusables_internal.holders_in(k.holders) h WHERE n > 0)
    || CASE WHEN 'taken' = ANY (confusables_internal.watched_in(s)) THEN holds END;
END
$$;

COMMENT ON FUNCTION confusables_internal.clashes_at IS 'the names that keep a row from taking a key';

CREATE FUNCTION confusables_internal.new_refusals(s anyelement, r confusables_internal.name_request,
  its_keys confusables_internal.key_row[], refused confusables_internal.objection[])
  RETURNS confusables_internal.objection[] LANGUAGE plpgsql AS $$
DECLARE
  f confusables_internal.former_name := confusables_internal.returning_name(s, its_keys, r);
  is_same_row boolean := r.old_name = r.was;
  earlier confusables_internal.objection[];
BEGIN
  IF is_same_row THEN
    earlier := confusables_internal.refusals(s, confusables_internal.new_request(r.source, r.was, r.old_scope,
      r.row_id));
  END IF;
  IF f.name IS NOT NULL AND f.moved IS NULL THEN
    is_same_row := confusables_internal.may_be_its_own(s, f, r);
    earlier := earlier || ARRAY(
      SELECT e FROM unnest(confusables_internal.refusals(s, confusables_internal.new_request(r.source, r.was, r.scope,
        r.row_id))) e
      WHERE is_same_row OR e.code <> 'guarded');
  END IF;
  IF earlier IS NULL THEN
    RETURN refused;
  END IF;
  RETURN ARRAY(
    SELECT o FROM unnest(refused) o WHERE NOT EXISTS (
      SELECT FROM unnest(earlier) e
      WHERE (e.code, e.name, e.entry) IS NOT DISTINCT FROM (o.code, o.name, o.entry) AND NOT e.is_allowed
        AND e.is_for_review <= o.is_for_review AND (e.likeness > o.likeness) IS NOT TRUE));
END
$$;

COMMENT ON FUNCTION confusables_internal.new_refusals IS 'some refusals, less those that the name had already';

CREATE FUNCTION confusables_internal.verdict(s anyelement, r confusables_internal.name_request,
  its_keys confusables_internal.key_row[]) RETURNS confusables_internal.objection[]
  LANGUAGE plpgsql AS $$
DECLARE
  refused confusables_internal.objection[] := confusables_internal.refusals(s, r);
  clashes confusables_internal.objection[] := '{}'::confusables_internal.objection[];
  k confusables_internal.key_row;
BEGIN
  FOREACH k IN ARRAY its_keys LOOP
    CONTINUE WHEN k.holders = '{}' AND cardinality(k.former) = 0;
    IF cardinality(k.former) > 0 AND confusables_internal.given_up_early(k, r) IS NOT NULL THEN
      RETURN '{}'::confusables_internal.objection[];
    END IF;
    clashes := clashes || confusables_internal.clashes_at(s, k, r);
  END LOOP;
  RETURN CASE WHEN cardinality(refused) > 0 THEN confusables_internal.new_refusals(s, r, its_keys, refused) END
    || clashes;
END
$$;

COMMENT ON FUNCTION confusables_internal.verdict IS
  'all that the rules have against a row''s name, given the rows of that name''s keys';

CREATE FUNCTION confusables_internal.with_outcomes(watched text[], objections confusables_internal.objection[],
  is_exempt boolean) RETURNS confusables_internal.objection[]
  LANGUAGE plpgsql IMMUTABLE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  o confusables_internal.objection;
  result confusables_internal.objection[] := '{}'::confusables_internal.objection[];
BEGIN
  FOREACH o IN ARRAY objections LOOP
    o.outcome := CASE
      WHEN is_exempt OR o.is_allowed THEN 'excused'
      WHEN o.is_for_review OR confusables_internal.rule_of(o.code) = ANY (watched)
        THEN 'flagged'
      ELSE 'refused' END;
    result := result || o;
  END LOOP;
  RETURN result;
END
$$;

COMMENT ON FUNCTION confusables_internal.with_outcomes IS
  'a verdict with what comes of each objection; a permit or a waiver exempts';

CREATE FUNCTION confusables_internal.having_outcome(objections confusables_internal.objection[], outcome text)
  RETURNS confusables_internal.objection[]
  LANGUAGE plpgsql IMMUTABLE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  o confusables_internal.objection;
  result confusables_internal.objection[] := '{}'::confusables_internal.objection[];
BEGIN
  FOREACH o IN ARRAY objections LOOP
    IF o.outcome = outcome THEN
      result := result || o;
    END IF;
  END LOOP;
  RETURN result;
END
$$;

COMMENT ON FUNCTION confusables_internal.having_outcome IS
  'those of some objections that are refused, or flagged, or excused';

CREATE FUNCTION confusables_internal.has_permit(ns anyelement, r confusables_internal.name_request, uses_it boolean)
  RETURNS boolean
  LANGUAGE plpgsql AS $$
BEGIN
  PERFORM FROM permitted WHERE name = r.name AND (scope IS NULL OR scope[:] = r.scope);
  IF FOUND AND uses_it THEN
    DELETE FROM permitted WHERE name = r.name;
  END IF;
  RETURN FOUND;
END
$$;

COMMENT ON FUNCTION confusables_internal.has_permit IS
  'whether a permit lets a row go unjudged; of two that race, one uses it';

CREATE FUNCTION confusables_internal.imitations_among(s anyelement, batch confusables_internal.name_batch)
  RETURNS SETOF integer
  LANGUAGE plpgsql SET enable_seqscan = off SET plan_cache_mode = auto AS $$
BEGIN
  IF confusables_internal.has_guarded_names(s) THEN
    RETURN QUERY
      SELECT n::integer FROM unnest(batch.names, batch.scopes) WITH ORDINALITY asked (given, in_scope, n)
      WHERE CASE WHEN confusables_internal.fits(given) THEN cardinality(confusables_internal.imitations(s,
        confusables_internal.new_request(0, given, in_scope::text[]))) > 0 END;
  END IF;
END
$$;

COMMENT ON FUNCTION confusables_internal.imitations_among IS 'the positions of the names that imitate a guarded one';

CREATE FUNCTION confusables_internal.unusual_among(s anyelement, batch confusables_internal.name_batch)
  RETURNS SETOF integer
  LANGUAGE plpgsql SET enable_seqscan = on SET plan_cache_mode = force_generic_plan AS $$
BEGIN
  RETURN QUERY
    SELECT n::integer FROM unnest(batch.names) WITH ORDINALITY asked (given, n)
    WHERE CASE WHEN NOT confusables_internal.fits(given) THEN true
      ELSE NOT confusables_internal.obeys(given, s.version, s.policy) END;
  IF EXISTS (SELECT FROM reserved_keys) THEN
    RETURN QUERY
      SELECT n::integer FROM unnest(batch.names) WITH ORDINALITY asked (given, n),
        unnest(CASE WHEN confusables_internal.fits(given)
          THEN confusables_internal.reserved_keys_of(s, given) END) shape
      WHERE shape IN (SELECT key FROM reserved_keys);
  END IF;
  RETURN QUERY SELECT * FROM confusables_internal.imitations_among(s, batch);
END
$$;

COMMENT ON FUNCTION confusables_internal.unusual_among IS
  'the positions of the names that `refusals` may have something against';

CREATE FUNCTION confusables_internal.sharing_keys_among(s anyelement, batch confusables_internal.name_batch,
  ignored_source integer)
  RETURNS SETOF integer LANGUAGE plpgsql STABLE SET plan_cache_mode = force_generic_plan SET enable_hashagg = off AS $$
BEGIN
  RETURN QUERY
    WITH wanted AS MATERIALIZED (
      SELECT unnest(confusables_internal.keys_of(s, b.name)) AS key, b.scope, b.n::integer
      FROM unnest(batch.names, batch.scopes) WITH ORDINALITY b (name, scope, n) WHERE b.name IS NOT NULL),
    stored AS (
      SELECT stored_key, in_scope::text, NULL::integer
      FROM (
        SELECT array_agg(key) AS keys, min(scope::text[] COLLATE "C") AS first, max(scope::text[] COLLATE "C") AS last
        FROM wanted GROUP BY (n - 1) / 2000) chunks,
        confusables_internal.key_rows_among(s, keys, first COLLATE "default", last COLLATE "default")
      WHERE ignored_source IS NULL OR has_former
        OR confusables_internal.without_source(stored_holders, ignored_source) <> '{}')
    SELECT n FROM (
      SELECT n, count(*) OVER (PARTITION BY key COLLATE "C", scope COLLATE "C") AS sharers
      FROM (TABLE wanted UNION ALL TABLE stored) everyone) counted
    WHERE sharers > 1 AND n IS NOT NULL;
END
$$;

COMMENT ON FUNCTION confusables_internal.sharing_keys_among IS
  'the positions of the names that share a key with the table or each other';

CREATE FUNCTION confusables_internal.predicted_objections(ns anyelement, r confusables_internal.name_request,
  old_row confusables_internal.named_row DEFAULT NULL)
  RETURNS confusables_internal.objection[] LANGUAGE plpgsql AS $$
DECLARE
  s ALIAS FOR ns;
  its_keys confusables_internal.key_row[];
  flags pg_catalog.jsonb;
  objections confusables_internal.objection[];
  result confusables_internal.objection[] := '{}'::confusables_internal.objection[];
BEGIN
  IF r.name IS NULL THEN
    RETURN result;
  END IF;
  FOREACH s IN ARRAY confusables_internal.namespace_rules(ns) LOOP
    its_keys := confusables_internal.key_rows_of(s, r.name, r.scope, locks => false);
    FOR n IN 1..cardinality(its_keys) LOOP
      IF old_row.scope = r.scope AND (its_keys[n]).key = ANY (confusables_internal.keys_of(s, old_row.name)) THEN
        flags := confusables_internal.leaving_flags(s, r.source, old_row, deletes => false);
        its_keys[n] := confusables_internal.after_giving_up(
          its_keys[n], confusables_internal.new_former_name(r.source, old_row, clock_timestamp(), s.hold, flags),
            s.hold, false);
      END IF;
    END LOOP;
    objections := confusables_internal.verdict(s, r, its_keys);
    CONTINUE WHEN cardinality(objections) = 0;
    result := result || confusables_internal.with_outcomes(confusables_internal.watched_in(s), objections,
      confusables_internal.is_waived(s) OR confusables_internal.has_permit(ns, r, uses_it => false));
    EXIT WHEN cardinality(confusables_internal.having_outcome(result, 'refused')) > 0;
  END LOOP;
  IF confusables_internal.keeps_snapshot() THEN
    PERFORM confusables_internal.require_visible_tables(ns);
  END IF;
  RETURN result;
END
$$;

COMMENT ON FUNCTION confusables_internal.predicted_objections IS
  'what would come of it if a row took a name, and gave up its old one';

CREATE FUNCTION confusables_internal.as_problems(objections confusables_internal.objection[])
  RETURNS TABLE (code text, message text)
  LANGUAGE plpgsql IMMUTABLE ROWS 1 SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  o confusables_internal.objection;
  told pg_catalog.text[] := '{}'::text[];
BEGIN
  FOREACH o IN ARRAY objections LOOP
    CONTINUE WHEN o.outcome <> 'refused' OR (o.name IS NOT NULL AND o.code = ANY (told));
    told := told || o.code;
    code := o.code;
    message := o.message;
    RETURN NEXT;
  END LOOP;
END
$$;

COMMENT ON FUNCTION confusables_internal.as_problems IS
  'refusals as anyone may see them: without the other names, or their number';

CREATE OR REPLACE FUNCTION confusables_internal.name_problems(ns anyelement, given text, in_scope text[])
  RETURNS TABLE (code text, message text) LANGUAGE plpgsql ROWS 1 AS $$
DECLARE
  objections confusables_internal.objection[] := confusables_internal.predicted_objections(ns,
    confusables_internal.new_request(0, given, confusables_internal.asked_scope(in_scope)));
BEGIN
  RETURN QUERY SELECT * FROM confusables_internal.as_problems(objections);
END
$$;

CREATE OR REPLACE FUNCTION confusables_internal.names_in_the_way(ns anyelement, given text, in_scope text[])
  RETURNS TABLE (code text, name text, table_name regclass, column_name name, until timestamptz)
  LANGUAGE plpgsql ROWS 1 AS $$
DECLARE
  objections confusables_internal.objection[] := confusables_internal.predicted_objections(ns,
    confusables_internal.new_request(0, given, confusables_internal.asked_scope(in_scope)));
BEGIN
  RETURN QUERY
    SELECT o.code, o.name, c.tbl, c.col, max(o.until)
    FROM unnest(objections) WITH ORDINALITY o
    LEFT JOIN confusables_internal.attached_columns(confusables_internal.this_namespace()) c ON c.id = o.source
    WHERE o.name IS NOT NULL AND o.outcome = 'refused' GROUP BY 1, 2, 3, 4 ORDER BY min(ordinality);
END
$$;

CREATE FUNCTION confusables_internal.explain_name(ns anyelement, given text, in_scope text[])
  RETURNS TABLE (outcome text, code text, message text, "position" integer, code_point text, other text,
    likeness @extschema@.likeness, table_name regclass, column_name name, until timestamptz, note text)
  LANGUAGE plpgsql ROWS 1 AS $$
DECLARE
  r confusables_internal.name_request := confusables_internal.new_request(0, given,
    confusables_internal.asked_scope(in_scope));
  objections confusables_internal.objection[] := confusables_internal.predicted_objections(ns, r);
BEGIN
  RETURN QUERY
    SELECT o.outcome, o.code, o.message, o."position", o.code_point, o.name, o.likeness, c.tbl, c.col, max(o.until),
      CASE WHEN p.name IS NULL OR o.is_allowed THEN o.note ELSE p.note END
    FROM unnest(objections) WITH ORDINALITY o
    LEFT JOIN confusables_internal.attached_columns(confusables_internal.this_namespace()) c ON c.id = o.source
    LEFT JOIN permitted p ON p.name = r.name AND (p.scope IS NULL OR p.scope[:] = r.scope)
    GROUP BY 1, 2, 3, 4, 5, 6, 7, 8, 9, 11
    ORDER BY array_position('{refused,flagged,excused}', o.outcome), min(ordinality);
END
$$;

COMMENT ON FUNCTION confusables_internal.explain_name IS 'the work of a namespace''s explain';

CREATE FUNCTION confusables_internal.source_of_row(namespace name, row_type regtype, wanted_column name)
  RETURNS integer
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp SET plan_cache_mode = force_generic_plan AS $$
DECLARE
  its_table regclass := (SELECT typrelid FROM pg_type WHERE oid = row_type);
  schema oid := to_regnamespace(quote_ident(namespace));
  sources integer[] := '{}'::integer[];
  x record;
BEGIN
  FOR x IN
    SELECT stxname, stxrelid, stxexprs FROM pg_statistic_ext
    WHERE stxrelid = ANY (its_table::oid || ARRAY(SELECT pg_partition_ancestors(its_table)::oid))
      AND stxnamespace = schema AND stxname ~ '^attachment_[0-9]{1,9}_columns$'
  LOOP
    CONTINUE WHEN wanted_column IS NOT NULL AND wanted_column IS DISTINCT FROM
      confusables_internal.column_name(x.stxrelid, (confusables_internal.recorded_numbers(x.stxexprs))[1]);
    PERFORM FROM pg_proc
    WHERE (proname, proargtypes, pronamespace) = (replace(x.stxname, 'columns', 'names')::name, '', schema)
      AND pg_get_userbyid(proowner) = current_user;
    IF FOUND THEN
      sources := sources || split_part(x.stxname, '_', 2)::integer;
    END IF;
  END LOOP;
  IF cardinality(sources) = 0 THEN
    RAISE invalid_parameter_value USING
      MESSAGE = format('%s is not attached to namespace %I',
        concat('column ' || quote_ident(wanted_column) || ' of ', row_type), namespace),
      HINT = 'Pass a whole row of an attached table, as in: FROM users u, problems_for(u, ''name'').';
  ELSIF cardinality(sources) > 1 THEN
    RAISE ambiguous_column USING
      MESSAGE = format('%s has several attached columns', its_table), HINT = 'Pass the one to rename as col.';
  END IF;
  RETURN sources[1];
END
$$;

COMMENT ON FUNCTION confusables_internal.source_of_row IS 'the attachment that reads a caller''s row';

CREATE OR REPLACE FUNCTION confusables_internal.row_problems(ns anyelement, subject anycompatible, given text, wanted_column name)
  RETURNS TABLE (code text, message text) LANGUAGE plpgsql ROWS 1 AS $$
DECLARE
  namespace pg_catalog.name := confusables_internal.this_namespace();
  source integer := confusables_internal.source_of_row(namespace, pg_typeof(subject), wanted_column);
  reader pg_catalog.text := confusables_internal.part_name(namespace, source, 'read');
  readings confusables_internal.named_row[];
  old_row confusables_internal.named_row;
  new_row confusables_internal.named_row;
BEGIN
  IF to_regproc(reader) IS NULL THEN
    RAISE object_not_in_prerequisite_state USING MESSAGE = format('function %s is missing', reader),
      HINT = format('Call %s.', confusables_internal.repair_call(namespace));
  END IF;
  EXECUTE format('SELECT %s($1, $2)', reader) INTO readings USING subject, given;
  old_row := readings[1];
  new_row := readings[2];
  IF (old_row.name, old_row.scope) IS DISTINCT FROM (new_row.name, new_row.scope) THEN
    RETURN QUERY SELECT * FROM confusables_internal.as_problems(
      confusables_internal.predicted_objections(ns,
        confusables_internal.change_request(confusables_internal.rules_in_force(ns),
        source, old_row, new_row), old_row));
  END IF;
END
$$;

CREATE OR REPLACE FUNCTION confusables_internal.doubtful_names(ns anyelement, rules anyarray, names text[], in_scope text[])
  RETURNS TABLE (at integer, given text, is_first boolean, slots integer[])
  LANGUAGE plpgsql SET plan_cache_mode = force_generic_plan AS $$
DECLARE
  batch confusables_internal.name_batch := ROW(names, array_fill(in_scope::text, ARRAY[cardinality(names)]), NULL);
  s ALIAS FOR ns;
  doubtful integer[];
BEGIN
  FOREACH s IN ARRAY rules LOOP
    doubtful := doubtful || ARRAY(SELECT confusables_internal.unusual_among(s, batch)
      UNION SELECT confusables_internal.sharing_keys_among(s, batch, NULL));
  END LOOP;
  RETURN QUERY
    SELECT n, name, n = min(n) OVER (PARTITION BY name COLLATE "C"), array_agg(slot ORDER BY generation, form_number)
    FROM (
      SELECT n::integer, name, r.generation, form_number,
        dense_rank() OVER (ORDER BY r.generation, key COLLATE "C")::integer
      FROM (SELECT * FROM unnest(names) WITH ORDINALITY asked (name, n)
        WHERE n IN (SELECT unnest(doubtful)) OFFSET 0) few,
        unnest(rules) r, unnest(confusables_internal.keys_of(r, name)) WITH ORDINALITY f (key, form_number)) slotted (n,
          name, generation, form_number, slot)
    GROUP BY n, name ORDER BY n;
END
$$;

CREATE OR REPLACE FUNCTION confusables_internal.list_problems(ns anyelement, names text[], in_scope text[])
  RETURNS TABLE (at integer, code text, message text) LANGUAGE plpgsql AS $$
DECLARE
  asked pg_catalog.record;
  r confusables_internal.name_request;
  s ALIAS FOR ns;
  rules pg_catalog.record;
  objections confusables_internal.objection[];
  refused confusables_internal.objection[];
  its_keys confusables_internal.key_row[];
  judged_keys confusables_internal.key_row[];
  imagined confusables_internal.key_row[] := ARRAY[NULL::confusables_internal.key_row];
BEGIN
  s := confusables_internal.rules_in_force(ns);
  in_scope := confusables_internal.asked_scope(in_scope);
  IF array_ndims(names) > 1 THEN
    RAISE array_subscript_error USING MESSAGE = 'the names must have one dimension';
  ELSIF cardinality(names) > 1000000 THEN
    RAISE program_limit_exceeded USING MESSAGE = 'problems_among takes at most 1,000,000 names',
      HINT = 'Import them in parts.';
  ELSIF names IS NULL OR confusables_internal.is_waived(s) THEN
    RETURN;
  END IF;
  PERFORM confusables_internal.apply_all_departures(s);
  SELECT confusables_internal.namespace_rules(ns) AS all_rows INTO rules;
  FOR asked IN SELECT * FROM confusables_internal.doubtful_names(ns, rules.all_rows, names, in_scope) LOOP
    r := confusables_internal.new_request(0, asked.given, in_scope);
    refused := '{}';
    judged_keys := '{}';
    FOREACH s IN ARRAY rules.all_rows LOOP
      its_keys := confusables_internal.key_rows_of(s, r.name, r.scope, locks => false);
      FOR n IN 1..cardinality(its_keys) LOOP
        its_keys[n] := coalesce(imagined[asked.slots[cardinality(judged_keys) + n]], its_keys[n]);
      END LOOP;
      IF cardinality(refused) = 0 THEN
        objections := confusables_internal.verdict(s, r, its_keys);
        refused := confusables_internal.having_outcome(
          confusables_internal.with_outcomes(confusables_internal.watched_in(s), objections,
          cardinality(objections) > 0 AND asked.is_first AND confusables_internal.has_permit(ns, r, uses_it => false)),
            'refused');
      END IF;
      judged_keys := judged_keys || its_keys;
    END LOOP;
    IF cardinality(refused) > 0 THEN
      RETURN QUERY SELECT asked.at, p.* FROM confusables_internal.as_problems(refused) p;
      CONTINUE;
    END IF;
    FOR n IN 1..cardinality(judged_keys) LOOP
      imagined[asked.slots[n]] := confusables_internal.after_taking(s, judged_keys[n], r, is_flagged => false);
    END LOOP;
  END LOOP;
  IF confusables_internal.keeps_snapshot() THEN
    PERFORM confusables_internal.require_visible_tables(ns);
  END IF;
END
$$;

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

CREATE FUNCTION confusables_internal.refuse(ns anyelement, r confusables_internal.name_request,
  o confusables_internal.objection)
  RETURNS boolean
  LANGUAGE plpgsql AS $$
DECLARE
  namespace pg_catalog.name := confusables_internal.this_namespace();
  state pg_catalog.text := CASE WHEN o.code IN ('taken', 'held') THEN 'unique_violation' ELSE 'check_violation' END;
  detail pg_catalog.text := format('The rule is %s.', o.code);
  rule pg_catalog.text := concat(namespace, '_', confusables_internal.rule_of(o.code));
  place pg_catalog.record;
BEGIN
  SELECT relname, col INTO place FROM confusables_internal.attached_columns(namespace) JOIN pg_class ON oid = tbl
  WHERE id = r.source;
  IF FOUND THEN
    RAISE USING ERRCODE = state, MESSAGE = o.message, DETAIL = detail, SCHEMA = namespace, CONSTRAINT = rule,
      TABLE = place.relname, COLUMN = place.col;
  END IF;
  RAISE USING ERRCODE = state, MESSAGE = o.message, DETAIL = detail, SCHEMA = namespace, CONSTRAINT = rule;
END
$$;

COMMENT ON FUNCTION confusables_internal.refuse IS 'raises the error that a writer gets for a name';

CREATE FUNCTION confusables_internal.take_keys(s anyelement, r confusables_internal.name_request, is_exempt boolean)
  RETURNS jsonb
  LANGUAGE plpgsql AS $$
DECLARE
  its_keys confusables_internal.key_row[] := confusables_internal.key_rows_of(s, r.name, r.scope, locks => true);
  k confusables_internal.key_row;
  objections confusables_internal.objection[] := '{}'::confusables_internal.objection[];
  refused confusables_internal.objection[];
  is_settled boolean;
  flags pg_catalog.jsonb := '[]'::jsonb;
BEGIN
  -- A key without a row cannot be locked, so it gets an empty row. If another writer was quicker, we judge again.
  LOOP
    IF NOT is_exempt THEN
      objections := confusables_internal.with_outcomes(confusables_internal.watched_in(s),
        confusables_internal.verdict(s, r, its_keys), is_exempt);
    END IF;
    refused := CASE WHEN cardinality(objections) > 0
      THEN confusables_internal.having_outcome(objections, 'refused') END;
    IF cardinality(refused) > 0 THEN
      PERFORM confusables_internal.refuse(s, r, refused[1]);
    END IF;
    is_settled := true;
    FOR n IN 1..cardinality(its_keys) LOOP
      k := its_keys[n];
      CONTINUE WHEN k.place IS NOT NULL;
      IF confusables_internal.keeps_snapshot() AND NOT (is_exempt OR 'taken' = ANY (confusables_internal.watched_in(s))
        OR confusables_internal.insert_key(s, k.key, k.scope, '{}'))
      THEN
        -- The index has the key and the snapshot has not: a transaction that began later has taken it.
        PERFORM confusables_internal.refuse(s, r, confusables_internal.objection_to(r.name, 'taken', NULL));
      END IF;
      k := confusables_internal.lock_or_make_key(s, k.key, k.scope);
      its_keys[n] := k;
      is_settled := is_settled AND k.holders = '{}' AND cardinality(k.former) = 0;
    END LOOP;
    EXIT WHEN is_settled;
  END LOOP;
  IF cardinality(objections) > 0 THEN
    flags := to_jsonb(ARRAY(
      SELECT jsonb_build_object('code', code, 'other', name, 'likeness', likeness) FROM unnest(objections)
      WHERE outcome = 'flagged'));
  END IF;
  FOREACH k IN ARRAY its_keys LOOP
    PERFORM confusables_internal.store_key(s,
      confusables_internal.after_taking(s, k, r, is_flagged => flags @> '[{"code": "held"}]'));
  END LOOP;
  RETURN flags || coalesce((confusables_internal.returning_name(s, its_keys, r)).flags, '[]');
END
$$;

COMMENT ON FUNCTION confusables_internal.take_keys IS
  'locks the keys of a name, asks for the verdict, and takes them or raises an error; returns its flags';

CREATE FUNCTION confusables_internal.leave_for_other_scope(s anyelement, earlier confusables_internal.name_request)
  RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  k confusables_internal.key_row;
  place integer;
  f confusables_internal.former_name;
BEGIN
  FOREACH k IN ARRAY confusables_internal.key_rows_of(s, earlier.name, earlier.scope, locks => true) LOOP
    place := coalesce(confusables_internal.given_up_here(s, k, earlier, false),
      confusables_internal.given_up_here(s, k, earlier, true));
    CONTINUE WHEN place IS NULL;
    f := k.former[place];
    f.moved := true;
    f.flags := nullif(jsonb_path_query_array(f.flags, '$[*] ? (@.code == "taken" || @.code == "held")'), '[]');
    k.former[place] := f;
    PERFORM confusables_internal.store_key(s, k);
  END LOOP;
END
$$;

COMMENT ON FUNCTION confusables_internal.leave_for_other_scope IS
  'marks a former name whose row has taken its excuses and flags elsewhere';

CREATE FUNCTION confusables_internal.take_name(ns anyelement, r confusables_internal.name_request) RETURNS boolean
  LANGUAGE plpgsql AS $$
DECLARE
  s ALIAS FOR ns;
  is_exempt boolean;
  earlier confusables_internal.name_request;
  f confusables_internal.former_name;
  flags pg_catalog.jsonb := '[]'::jsonb;
BEGIN
  FOREACH s IN ARRAY confusables_internal.writing_rules(ns) LOOP
    IF s.stage = 'in force' THEN
      is_exempt := confusables_internal.has_permit(ns, r, uses_it => true) OR confusables_internal.is_waived(s);
      r := confusables_internal.with_move(s, r);
    END IF;
    IF s.stage = 'in force' AND r.old_name = r.was THEN
      earlier := ROW(r.source, r.was, r.old_scope, r.old_id, r.was, r.was, r.old_scope, r.old_id);
      f := confusables_internal.returning_name(s, confusables_internal.key_rows_of(s, r.was, r.old_scope,
        locks => false), earlier);
      -- A name that was never judged is no excuse for its other cases, or in other scopes. Nor is one that has moved.
      IF f.name IS NULL OR f.moved THEN
        r.was := r.name;
        r.old_name := NULL;
      ELSIF r.old_scope <> r.scope AND cardinality(confusables_internal.refusals(s, r)) > 0 THEN
        PERFORM confusables_internal.leave_for_other_scope(s, earlier);
        flags := jsonb_path_query_array(coalesce(f.flags, '[]'), '$[*] ? (@.code != "taken" && @.code != "held")');
      ELSIF r.old_scope = r.scope THEN
        flags := coalesce(f.flags, '[]');
      END IF;
    END IF;
    flags := flags || confusables_internal.take_keys(s, r, is_exempt);
  END LOOP;
  IF flags <> '[]' THEN
    PERFORM confusables_internal.add_flags(ns, r, flags);
  END IF;
  RETURN true;
END
$$;

COMMENT ON FUNCTION confusables_internal.take_name IS
  'takes the keys of a name by the verdict, and flags it if need be';

CREATE OR REPLACE FUNCTION confusables_internal.tidy_key(ns anyelement, entry uuid) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  untidy pg_catalog.record;
  k confusables_internal.key_row;
BEGIN
  DELETE FROM untidy_keys WHERE id = entry RETURNING key, scope, generation INTO untidy;
  -- A note has no generation.
  IF NOT FOUND OR untidy.generation = 0 THEN
    RETURN;
  END IF;
  k := confusables_internal.key_row_at(confusables_internal.rules_in_force(ns), untidy.key, untidy.scope,
    untidy.generation, locks => true);
  k.former := ARRAY(SELECT confusables_internal.without_flags(f) FROM unnest(k.former) f WHERE f.until > f.at);
  IF k.place IS NOT NULL THEN
    PERFORM confusables_internal.store_key(ns, k);
  END IF;
END
$$;

COMMENT ON FUNCTION confusables_internal.tidy_key IS 'erases what a key remembers for this transaction alone';

CREATE FUNCTION confusables_internal.is_untidy(f confusables_internal.former_name) RETURNS boolean
  LANGUAGE sql STABLE
  RETURN f.transaction = confusables_internal.this_transaction() AND (f.until = f.at OR f.flags IS NOT NULL);

COMMENT ON FUNCTION confusables_internal.is_untidy IS 'whether a former name needs tidy_key at the commit';

CREATE FUNCTION confusables_internal.leave_key(s anyelement, k confusables_internal.key_row,
  f confusables_internal.former_name, may_owe boolean) RETURNS boolean
  LANGUAGE plpgsql AS $$
BEGIN
  IF k.holders IS NULL THEN
    PERFORM confusables_internal.postpone_departure(s, k, f);
    RETURN true;
  ELSIF k.place IS NULL THEN
    k := confusables_internal.lock_or_make_key(s, k.key, k.scope);
  END IF;
  IF s.layout = 1 THEN
    -- Nothing would erase the primary key.
    f."row" := CASE WHEN f.until > f.at THEN f."row" END;
  ELSIF confusables_internal.is_untidy(f) THEN
    PERFORM confusables_internal.tidy_at_commit(s, k)
      WHERE NOT EXISTS (SELECT FROM unnest(k.former) earlier WHERE confusables_internal.is_untidy(earlier));
  END IF;
  RETURN confusables_internal.store_key(s, confusables_internal.after_giving_up(k, f, s.hold, may_owe));
END
$$;

COMMENT ON FUNCTION confusables_internal.leave_key IS 'takes a row off one key, and has that remember its name';

CREATE OR REPLACE FUNCTION confusables_internal.give_up_name(ns anyelement, rules anyarray, source integer,
  old_row confusables_internal.named_row, will_return boolean)
  RETURNS boolean LANGUAGE plpgsql AS $$
DECLARE
  s ALIAS FOR ns;
  holder pg_catalog.text := confusables_internal.holder(source, old_row.name);
  is_attaching boolean := source = ANY ((rules[1]).attaching);
  is_plain boolean := cardinality(rules) = 1 AND NOT (will_return OR is_attaching);
  flags pg_catalog.jsonb := confusables_internal.leaving_flags(rules[1], source, old_row, deletes => true);
  its_keys confusables_internal.key_row[] := confusables_internal.key_rows_of(rules[1], old_row.name, old_row.scope,
    locks => true,
    skips_crowded => is_plain AND source <> 0 AND (rules[1]).layout > 2);
  is_counted boolean := is_attaching;
  is_alone boolean := true;
  is_among_many boolean := false;
  is_stored boolean;
  k confusables_internal.key_row;
  f confusables_internal.former_name;
BEGIN
  s := rules[1];
  FOREACH k IN ARRAY its_keys LOOP
    -- For a crowded key, after_departures looks at the count.
    is_counted := is_counted OR k.holders IS NULL OR confusables_internal.count_of(k.holders, holder) > 0;
    is_alone := is_alone AND k.holders = jsonb_build_object(holder, 1) AND cardinality(k.former) = 0;
    is_among_many := is_among_many OR k.holders IS NULL OR cardinality(k.former) >= 4;
  END LOOP;
  -- A name that anyone could take again at once need not be remembered.
  IF is_alone AND is_plain AND s.hold = '0' AND flags IS NULL AND confusables_internal.fits(old_row.name)
    AND confusables_internal.is_ordinary(s, old_row.name, old_row.scope)
  THEN
    FOREACH k IN ARRAY its_keys LOOP
      k.holders := '{}';
      is_stored := confusables_internal.store_key(s, k);
    END LOOP;
    RETURN is_stored;
  ELSIF NOT is_counted AND source = 0 THEN
    RETURN false;
  END IF;
  PERFORM pg_current_xact_id();
  f := confusables_internal.new_former_name(source, old_row, clock_timestamp(), s.hold, flags);
  IF NOT is_counted THEN
    f := confusables_internal.as_uncounted(f);
  ELSIF is_among_many AND s.layout > 2 AND old_row.id IS NOT NULL AND flags IS NULL THEN
    PERFORM confusables_internal.add_note(s, 'given up', old_row::text, 'true');
  END IF;
  FOREACH s IN ARRAY rules LOOP
    IF s.stage <> 'in force' THEN
      its_keys := confusables_internal.key_rows_of(s, old_row.name, old_row.scope, locks => true);
    END IF;
    FOREACH k IN ARRAY its_keys LOOP
      -- The coming keys get their counts from those in force, so they never owe.
      is_stored := confusables_internal.leave_key(s, k, f, may_owe => is_attaching AND s.stage = 'in force');
    END LOOP;
  END LOOP;
  RETURN is_counted;
END
$$;

CREATE FUNCTION confusables_internal.is_ordinary(s anyelement, given text, in_scope text[]) RETURNS boolean
  LANGUAGE plpgsql AS $$
DECLARE
  has_reserved_names boolean;
  is_listed boolean;
  shapes pg_catalog.text[];
BEGIN
  SELECT EXISTS (SELECT FROM reserved_keys), EXISTS (SELECT FROM permitted WHERE name = given)
  INTO has_reserved_names, is_listed;
  -- Most namespaces have none, and keys are costly in the portable edition.
  IF has_reserved_names AND NOT is_listed THEN
    shapes := confusables_internal.reserved_keys_of(s, given);
    PERFORM FROM reserved_keys WHERE key IN (shapes[1], shapes[2]);
    is_listed := FOUND;
  END IF;
  RETURN NOT is_listed AND confusables_internal.fits(given) AND confusables_internal.obeys(given, s.version, s.policy)
    AND (NOT confusables_internal.has_guarded_names(s)
      OR cardinality(confusables_internal.imitations(s, confusables_internal.new_request(0, given, in_scope))) = 0);
END
$$;

COMMENT ON FUNCTION confusables_internal.is_ordinary IS
  'whether only another row''s name could stand in the way, and no permit waits';

CREATE FUNCTION confusables_internal.take_unused_name(ns anyelement, r confusables_internal.name_request)
  RETURNS boolean
  LANGUAGE plpgsql AS $$
DECLARE
  s ALIAS FOR ns;
  o confusables_internal.ordinary_name := confusables_internal.name_to_take(r.name, r.scope);
  alone pg_catalog.jsonb := jsonb_build_object(confusables_internal.holder(r.source, r.name), 1);
  needs_subtransaction boolean := false;
BEGIN
  IF o.keys IS NULL THEN
    SELECT * INTO s FROM settings ORDER BY generation DESC;
    IF NOT (FOUND AND s.stage = 'in force' AND s.layout <= confusables_internal.newest_layout()
      AND confusables_internal.is_ordinary(s, r.name, r.scope)) THEN
      RETURN false;
    END IF;
    o.generation := s.generation;
    o.keys := confusables_internal.keys_of(s, r.name);
    needs_subtransaction := confusables_internal.is_first_under_snapshot();
  END IF;
  FOR n IN 1..cardinality(o.keys) LOOP
    IF needs_subtransaction THEN
      CONTINUE WHEN confusables_internal.insert_key(s, o.keys[n], r.scope, alone);
    ELSE
      INSERT INTO keys VALUES (o.keys[n], r.scope, o.generation, alone) ON CONFLICT (key, scope, generation) DO NOTHING;
      CONTINUE WHEN FOUND;
    END IF;
    FOR earlier IN 1..n - 1 LOOP
      DELETE FROM keys WHERE key = o.keys[earlier] AND scope = r.scope AND generation = o.generation;
    END LOOP;
    RETURN false;
  END LOOP;
  RETURN true;
END
$$;

COMMENT ON FUNCTION confusables_internal.take_unused_name IS
  'the shortcut for an ordinary name whose keys are all new; false, with nothing done, for any other';

CREATE FUNCTION confusables_internal.give_up_unshared_name(
  ns anyelement, source integer, old_row confusables_internal.named_row, o confusables_internal.ordinary_name)
  RETURNS boolean LANGUAGE plpgsql AS $$
DECLARE
  alone pg_catalog.jsonb := jsonb_build_object(confusables_internal.holder(source, old_row.name), 1);
  wanted pg_catalog.text;
  place pg_catalog.tid;
  places pg_catalog.tid[];
  f confusables_internal.former_name;
  remembered pg_catalog.jsonb;
  written integer;
BEGIN
  IF o.may_be_flagged THEN
    PERFORM FROM flagged
    WHERE (hashtext(name), hash_array(scope)) = (hashtext(old_row.name), hash_array(old_row.scope)) LIMIT 1;
    IF FOUND THEN
      RETURN false;
    END IF;
  END IF;
  FOREACH wanted IN ARRAY o.keys LOOP
    SELECT CASE WHEN former IS NULL AND NOT confusables_internal.is_crowded(pg_column_size(holders)) AND holders = alone
      THEN ctid END
    INTO place FROM ONLY keys
    WHERE key = wanted AND scope = old_row.scope AND generation BETWEEN o.generation AND o.generation
    ORDER BY generation DESC LIMIT 1 FOR UPDATE;
    IF place IS NULL THEN
      RETURN false;
    END IF;
    places := places || place;
  END LOOP;
  -- If the planner saw how short the array is, it would make a new plan for each row.
  IF o.hold = '0' THEN
    DELETE FROM ONLY keys WHERE ctid = ANY ((SELECT places)::tid[]);
  ELSE
    f := confusables_internal.new_former_name(source, old_row, clock_timestamp(), o.hold, NULL);
    IF confusables_internal.is_untidy(f) THEN
      RETURN false;
    END IF;
    remembered := confusables_internal.stored_former(ARRAY[f]);
    UPDATE ONLY keys SET holders = '{}', former = remembered WHERE ctid = ANY ((SELECT places)::tid[]);
  END IF;
  GET DIAGNOSTICS written := ROW_COUNT;
  RETURN written = cardinality(places);
END
$$;

COMMENT ON FUNCTION confusables_internal.give_up_unshared_name IS
  'the shortcut for a row that has its keys to itself, and no flags; false for any other';

CREATE FUNCTION confusables_internal.take_new_name(ns anyelement, r confusables_internal.name_request) RETURNS boolean
  LANGUAGE plpgsql AS $$
DECLARE
  is_taken boolean;
BEGIN
  IF confusables_internal.keeps_snapshot() THEN
    PERFORM confusables_internal.require_fresh_rules(ns);
  END IF;
  is_taken := (r.was = r.name AND confusables_internal.take_unused_name(ns, r))
    OR confusables_internal.take_name(ns, r);
  IF confusables_internal.keeps_snapshot() THEN
    PERFORM confusables_internal.require_visible_tables(ns), set_config('confusables.has_taken_a_name', 'on', true);
  END IF;
  RETURN is_taken;
END
$$;

COMMENT ON FUNCTION confusables_internal.take_new_name IS
  'takes a name by the shortcut if it can, and else by the verdict';

CREATE OR REPLACE FUNCTION confusables_internal.rename_row(
  ns anyelement, rules anyarray, source integer, old_row confusables_internal.named_row,
    new_row confusables_internal.named_row, step text)
  RETURNS boolean LANGUAGE plpgsql AS $$
DECLARE
  r confusables_internal.name_request := confusables_internal.change_request(rules[1], source, old_row, new_row);
  has_changed boolean;
BEGIN
  IF step IS DISTINCT FROM 'take' THEN
    has_changed := confusables_internal.give_up_name(ns, rules, source, old_row, will_return => r.was <> r.name);
  END IF;
  IF step = 'give up' THEN
    RETURN has_changed;
  END IF;
  RETURN confusables_internal.take_new_name(ns, r);
END
$$;

CREATE OR REPLACE FUNCTION confusables_internal.follow_row(
  ns anyelement, source integer, old_row confusables_internal.named_row, new_row confusables_internal.named_row,
    step text DEFAULT NULL)
  RETURNS boolean LANGUAGE plpgsql AS $$
DECLARE
  o confusables_internal.ordinary_name;
BEGIN
  IF step = 'moving' THEN
    RETURN confusables_internal.note_move(ns, source, old_row, new_row);
  ELSIF old_row.name IS NULL THEN
    RETURN new_row.name IS NOT NULL AND step IS DISTINCT FROM 'give up'
      AND confusables_internal.take_new_name(ns, confusables_internal.new_request(source, new_row.name, new_row.scope,
        new_row.id));
  ELSIF old_row.name IS DISTINCT FROM new_row.name AND step IS DISTINCT FROM 'take' THEN
    -- The library is only sure if more than the case changes, so the new name is not one that comes back.
    o := confusables_internal.name_to_give_up(old_row.name, old_row.scope, new_row.name);
    IF o.keys IS NOT NULL AND confusables_internal.give_up_unshared_name(ns, source, old_row, o) THEN
      RETURN new_row.name IS NULL OR step IS NOT DISTINCT FROM 'give up' OR confusables_internal.take_new_name(ns,
        ROW(source, new_row.name, new_row.scope, new_row.id, new_row.name, old_row.name, old_row.scope, old_row.id));
    END IF;
  END IF;
  IF new_row.name IS NULL THEN
    RETURN step IS DISTINCT FROM 'take'
      AND confusables_internal.give_up_name(ns, confusables_internal.writing_rules(ns), source, old_row,
        will_return => false);
  ELSIF old_row.name = new_row.name AND old_row.scope = new_row.scope THEN
    RETURN old_row.id IS DISTINCT FROM new_row.id
      AND confusables_internal.follow_primary_key(ns, source, old_row, new_row.id);
  END IF;
  RETURN confusables_internal.rename_row(ns, confusables_internal.writing_rules(ns), source, old_row, new_row, step);
END
$$;

CREATE OR REPLACE FUNCTION confusables_internal.release_name(ns anyelement, given text, in_scope text[]) RETURNS boolean
  LANGUAGE sql AS $$
  SELECT confusables_internal.follow_row(ns, 0, ROW(given, confusables_internal.plain_scope(in_scope), NULL), NULL)
$$;

CREATE FUNCTION confusables_internal.entry_kind(entry text) RETURNS text
  LANGUAGE sql IMMUTABLE
  RETURN CASE
    WHEN entry COLLATE "C" ~ '^[a-zA-Z0-9][a-zA-Z0-9_.-]*$' THEN 'name'
    WHEN entry COLLATE "C" ~ $r$[*%]|^\^$r$ THEN 'pattern'
    WHEN entry COLLATE "C" ~ $r$^([[{]\s*(["'[{]|$)|[]}][,;]?$|"[^"]*"\s*(:|,?$))|\s[[{]\Z$r$ THEN 'JSON'
    WHEN entry COLLATE "C" ~ $r$^(#|//|--(\s|-|$)|;|<!--)|\s(#|//|--\s)$r$ THEN 'comment'
    WHEN entry COLLATE "C" ~ $r$[\\?]|[$]$|\[.+[]]|[(].*[|]|[.)][+]|[{][0-9]|^/.+/i?\Z$r$ THEN 'expression'
    -- The comma of "Acme, Inc." divides nothing.
    WHEN entry COLLATE "C" ~ $r$[\t\n\r;|]|,(?! (Inc|Ltd|LLC|Corp|Co)[.]?$)|^([a-z0-9_.-]+ ){3}$r$ THEN 'several'
    WHEN entry COLLATE "C" ~ $r$["`=<>]|^'|:( |$)|#.|//|  | [-\u2013\u2014] | [(]$r$ THEN 'annotated'
    WHEN entry COLLATE "C" ~ $r$[\x01-\x1f\x7f-\x9f\ufffd]|^\u00ef\u00bb\u00bf$r$ THEN 'garbled'
    ELSE 'name' END;

COMMENT ON FUNCTION confusables_internal.entry_kind IS 'what an entry of a list looks like';

CREATE FUNCTION confusables_internal.pattern_advice(pattern text) RETURNS text
  LANGUAGE sql STABLE SET search_path = pg_catalog, pg_temp AS $$
  SELECT CASE
    WHEN word !~ $r$^[^][*%^$\\?+(){}|/,;#" ]+\Z$r$ THEN
      'Write out the names that it stands for, or put the rule in a CHECK on your table.'
    WHEN is_start AND is_end THEN format('Write the name alone: %s.', word)
    WHEN NOT is_end AND word ~ '^[a-zA-Z]{5,}$' THEN format('Write (name, reach) VALUES (%L, ''contains'').', word)
    ELSE format('Add CHECK (name NOT ILIKE %L) to your table.',
      concat(CASE WHEN NOT is_start THEN '%' END, replace(word, '_', chr(92) || '_'),
        CASE WHEN NOT is_end THEN '%' END))
    END
  FROM (SELECT left(pattern, 200) COLLATE "C") given (p), LATERAL (SELECT
    replace(regexp_replace(p, $r$^\^?([.][*+]|[*%])*|([.][*+]|[*%])*[$]?\Z$r$, '', 'g'), chr(92) || '.', '.'),
    p !~ $r$^\^?([.][*+]|[*%])$r$ AND (p ~ $r$^\^$r$ OR p !~ '[$]$'),
    p !~ '([.][+]|[*%])[$]?$' AND (p ~ '[$]$' OR p !~ $r$^\^$r$)) parts (word, is_start, is_end)
$$;

COMMENT ON FUNCTION confusables_internal.pattern_advice IS 'how to get what a pattern was meant to do';

CREATE FUNCTION confusables_internal.entry_problem(entry text, kind text, OUT cause text, OUT advice text)
  LANGUAGE sql STABLE SET search_path = pg_catalog, pg_temp AS $$
  SELECT cause, coalesce(advice, confusables_internal.pattern_advice(entry)) FROM (VALUES
    ('pattern', 'is a pattern', NULL),
    ('expression', 'looks like a regular expression', NULL),
    ('JSON', 'looks like a piece of JSON', 'Give guard one array of strings, or a name a line.'),
    ('comment', 'looks like a comment', 'Write the name alone, without the sign of a comment.'),
    ('several', 'looks like several names or fields', 'Write one name a line. If this is one, join its words with _.'),
    ('annotated', 'has more than a name', 'Write the name alone, and put any remark after a space and #.'),
    ('garbled', 'has a control character or a wrongly decoded one', 'Save and read the file as UTF-8.'),
    ('long', 'has more than 100 characters', 'Guard its telling words, with the reach contains.'),
    ('empty', 'has nothing that a name could imitate', 'Write a name with letters or digits.')
  ) problems (of_kind, cause, advice) WHERE of_kind = kind
$$;

COMMENT ON FUNCTION confusables_internal.entry_problem IS 'why such an entry is no name, and what to write instead';

CREATE FUNCTION confusables_internal.require_plain_name(name text) RETURNS void
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  IF confusables_internal.entry_kind(name) = 'pattern' THEN
    RAISE invalid_parameter_value USING
      MESSAGE = format('%s is a pattern, and a guarded name is not', confusables_internal.shown(name)),
      HINT = confusables_internal.pattern_advice(name);
  END IF;
END
$$;

COMMENT ON FUNCTION confusables_internal.require_plain_name IS 'refuses a pattern';

CREATE FUNCTION confusables_internal.warn_of_odd_entry(name text) RETURNS void
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  -- A comment may have a star in it.
  kind text := confusables_internal.entry_kind(translate(left(name, 200), '*%', '..'));
BEGIN
  IF kind IN ('JSON', 'comment', 'several') THEN
    RAISE WARNING USING
      MESSAGE = confusables_internal.shown(name) || ' ' || (confusables_internal.entry_problem(name, kind)).cause,
      HINT = 'It is stored as one name. To load a file, call guard.';
  END IF;
END
$$;

COMMENT ON FUNCTION confusables_internal.warn_of_odd_entry IS 'warns of an inserted entry that is plainly no name';

CREATE FUNCTION confusables_internal.bare_entry(written text) RETURNS text
  LANGUAGE plpgsql IMMUTABLE STRICT SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  entry text COLLATE "C" := btrim(written, E' \t,;');
BEGIN
  -- The cast fails on any other string, and catching that would take a subtransaction.
  IF entry ~ $r$(?x) ^" ( [^"\\\x01-\x1f] | \\["\\/] | \\u (?!0000|[dD][89a-fA-F]) [[:xdigit:]]{4}
    | \\u[dD][89abAB][[:xdigit:]]{2} \\u[dD][c-fC-F][[:xdigit:]]{2} )* "\Z$r$
  THEN
    RETURN btrim(entry::jsonb #>> '{}');
  ELSIF entry ~ $r$(?x) ^( "[^"]*" | '[^']*' | `[^`]*`
    | [\u00ab\u2018\u201c\u201e] [^\u00ab\u2018\u201c\u201e]* [\u00bb\u2019\u201c\u201d] )\Z$r$
  THEN
    RETURN btrim(substr(entry, 2, length(entry) - 2));
  END IF;
  RETURN entry;
END
$$;

COMMENT ON FUNCTION confusables_internal.bare_entry IS 'an entry without its commas and quotes';

CREATE FUNCTION confusables_internal.json_entries(list text) RETURNS TABLE (line integer, entry text, kind text)
  LANGUAGE plpgsql IMMUTABLE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  token text COLLATE "C";
  depth integer := 0;
  has_opened boolean := false;
BEGIN
  line := 1;
  FOR token IN
    SELECT (regexp_matches(list COLLATE "C",
      $r$"(?:[^"\\\n]|\\[^\n])*"?(?: *:[^][{}\n,]*)?|'[^'\n]*'?|(?:#|//)[^\n]*|[][{}\n]|[^][{}\s,;"']+$r$, 'g'))[1]
  LOOP
    IF token = E'\n' THEN
      line := line + 1;
    ELSIF token IN (']', '}') THEN
      depth := greatest(depth - 1, 0);
    ELSIF depth > 0 THEN
      depth := depth + (token IN ('[', '{'))::integer;
    ELSIF token = '[' AND NOT has_opened THEN
      has_opened := true;
    ELSIF token !~ '^(#|//)' THEN
      depth := (token IN ('[', '{'))::integer;
      entry := confusables_internal.bare_entry(token);
      kind := CASE WHEN token !~ $r$^(".*"|'.*'|[0-9]+)\Z$r$ THEN 'JSON' END;
      RETURN NEXT;
    END IF;
  END LOOP;
END
$$;

COMMENT ON FUNCTION confusables_internal.json_entries IS 'the elements of a JSON array, with their lines';

CREATE FUNCTION confusables_internal.list_entries(list text) RETURNS TABLE (line integer, entry text, kind text)
  LANGUAGE sql IMMUTABLE SET search_path = pg_catalog, pg_temp AS $$
  WITH plain AS MATERIALIZED (
    SELECT body, body ~ $r$^(\s|(#|//)[^\n]*\n)*(\[\s*([]["'{#]|//|[0-9]+\s*[],]|$)|[{]\s*["}])$r$ AS is_json
    FROM regexp_replace(
      regexp_replace(list COLLATE "C", $r$\r\n|[\r\f\v\x85\u2028\u2029]$r$, E'\n', 'g'),
      $r$(?n)^```\w*$|[\x1a\xa0\u2000-\u200a\u202f\u3000\ufeff]$r$, ' ', 'g') body
  ), entries AS MATERIALIZED (
    SELECT e.* FROM confusables_internal.json_entries((SELECT body FROM plain WHERE is_json)) e
    UNION ALL
    -- A comment may follow the name, but does not begin inside quotes.
    SELECT n::integer, confusables_internal.bare_entry(CASE WHEN rest ~ $r$^\s*["']$r$
      THEN regexp_replace(rest, $r$(?<=["'])[\s,;]*(#|//|--\s).*$r$, '')
      ELSE regexp_replace(rest, $r$[\s,;](#|//|--\s).*$r$, '') END), NULL
    FROM string_to_table((SELECT body FROM plain WHERE NOT is_json), E'\n') WITH ORDINALITY lines (written, n),
      regexp_replace(written COLLATE "C", $r$^\s*([-+*\u2022]|[0-9]{1,6}[.)])\s$r$, '') rest
    WHERE rest !~ $r$^\s*(#|//|;|--(\s|-|$)|/[*].*[*]/\s*$|<!--.*-->\s*$)$r$
  )
  SELECT line, left(entry, 200), coalesce(kind,
    nullif(confusables_internal.entry_kind(left(entry, 200)), 'name'), CASE WHEN length(entry) > 100 THEN 'long' END,
    'name')
  FROM entries WHERE entry <> ''
$$;

COMMENT ON FUNCTION confusables_internal.list_entries IS 'the entries in the text of a file';

CREATE OR REPLACE FUNCTION confusables_internal.reserved_changed(ns anyelement, change text, old_name text, new_name text)
  RETURNS void LANGUAGE plpgsql AS $$
DECLARE
  s ALIAS FOR ns;
  shapes pg_catalog.text[] COLLATE pg_catalog."default";
BEGIN
  FOREACH s IN ARRAY confusables_internal.writing_rules(ns) LOOP
    IF change = 'TRUNCATE' THEN
      DELETE FROM reserved_keys WHERE generation = s.generation;
    END IF;
    IF old_name IS NOT NULL THEN
      shapes := confusables_internal.reserved_keys_of(s, old_name);
      DELETE FROM reserved_keys
      WHERE key IN (shapes[1], shapes[2]) AND generation = s.generation AND name = old_name COLLATE "C";
    END IF;
    IF new_name IS NOT NULL THEN
      PERFORM confusables_internal.warn_of_odd_entry(new_name) WHERE s.stage = 'in force';
      shapes := confusables_internal.reserved_keys_of(s, new_name);
      INSERT INTO reserved_keys VALUES (shapes[1], s.generation, new_name), (shapes[2], s.generation, new_name)
        ON CONFLICT DO NOTHING;
    END IF;
  END LOOP;
END
$$;

CREATE FUNCTION confusables_internal.rebuild_reserved_keys(s anyelement) RETURNS void
  LANGUAGE plpgsql AS $$
BEGIN
  LOCK TABLE reserved IN SHARE MODE;
  WITH fault AS MATERIALIZED (SELECT * FROM confusables_internal.reserved_faults(s)),
    added AS (INSERT INTO reserved_keys SELECT shape, s.generation, reserved_name FROM fault WHERE is_missing)
  DELETE FROM reserved_keys USING fault
  WHERE NOT is_missing AND (key, generation, name) = (shape, s.generation, reserved_name);
END
$$;

COMMENT ON FUNCTION confusables_internal.rebuild_reserved_keys IS 'gives the reserved names the keys of some rules';

CREATE FUNCTION confusables_internal.require_guardable(s anyelement, g confusables_internal.guard) RETURNS void
  LANGUAGE plpgsql AS $$
BEGIN
  PERFORM confusables_internal.require_layout(s, CASE WHEN g.as_word OR g.review IS NOT NULL THEN 3 ELSE 2 END);
  IF length(g.name) > 100 THEN
    RAISE string_data_right_truncation USING MESSAGE = 'a guarded name has at most 100 characters',
      HINT = 'Guard its telling words, with the reach contains.';
  ELSIF (g.except_table IS NULL) <> (g.except_key IS NULL) THEN
    RAISE invalid_parameter_value USING MESSAGE = 'except_table and except_key go together',
      HINT = 'Name the row by its table and its primary key, as in (''users'', ARRAY[id::text]).';
  -- An entry with an excepted row is somebody's real name, whatever signs it has.
  ELSIF g.except_table IS NULL THEN
    PERFORM confusables_internal.require_plain_name(g.name), confusables_internal.warn_of_odd_entry(g.name);
  END IF;
  IF cardinality(confusables_internal.unscoped_hooks(s, g)) = 0 THEN
    RAISE invalid_parameter_value USING
      MESSAGE = format('no name could imitate %s', confusables_internal.shown(g.name)),
      HINT = 'Write a name with letters or digits, such as admin.';
  ELSIF g.scope IS NOT NULL THEN
    PERFORM confusables_internal.asked_scope(g.scope);
  END IF;
END
$$;

COMMENT ON FUNCTION confusables_internal.require_guardable IS
  'refuses a row of `guarded` that would not guard what its writer means';

CREATE FUNCTION confusables_internal.as_guard(ns anyelement, entry anycompatible) RETURNS confusables_internal.guard
  LANGUAGE plpgsql STABLE AS $$
DECLARE
  -- Reading the name of a table would need a right on its schema.
  g confusables_internal.guard := jsonb_populate_record(NULL::confusables_internal.guard, '{"as_word": false}'
    || (to_jsonb(entry) - 'except_table'));
BEGIN
  g.except_table := entry.except_table;
  RETURN g;
END
$$;

COMMENT ON FUNCTION confusables_internal.as_guard IS 'a row of the table guarded, whatever columns that has';

CREATE OR REPLACE FUNCTION confusables_internal.guarded_changed(
  ns anyelement, change text, old_entry anycompatible, new_entry anycompatible)
  RETURNS void LANGUAGE plpgsql AS $$
DECLARE
  s ALIAS FOR ns;
  g confusables_internal.guard;
  hooks pg_catalog.text[] COLLATE pg_catalog."default";
BEGIN
  FOREACH s IN ARRAY confusables_internal.writing_rules(ns) LOOP
    IF change = 'TRUNCATE' THEN
      DELETE FROM guarded_keys WHERE generation = s.generation;
    END IF;
    IF change IN ('UPDATE', 'DELETE') THEN
      g := confusables_internal.as_guard(ns, old_entry);
      hooks := confusables_internal.hooks_of(s, g);
      DELETE FROM guarded_keys WHERE hook = ANY (hooks) AND generation = s.generation AND entry = g.id;
    END IF;
    IF change IN ('INSERT', 'UPDATE') THEN
      g := confusables_internal.as_guard(ns, new_entry);
      PERFORM confusables_internal.require_guardable(s, g) WHERE s.stage = 'in force';
      hooks := confusables_internal.hooks_of(s, g);
      INSERT INTO guarded_keys SELECT unnest(hooks), s.generation, g.id ON CONFLICT DO NOTHING;
    END IF;
  END LOOP;
END
$$;

CREATE OR REPLACE FUNCTION confusables_internal.guarded_faults(s anyelement)
  RETURNS TABLE (faulty_hook text, faulty_entry uuid, guarded_name text, is_missing boolean)
  LANGUAGE plpgsql STABLE AS $$
BEGIN
  IF s.layout = 1 THEN
    RETURN;
  END IF;
  RETURN QUERY
    SELECT hook, entry, name, stored.hook IS NULL
    FROM (SELECT DISTINCT id AS entry, name, unnest(confusables_internal.hooks_of(s, g)) COLLATE "default" AS hook
      FROM confusables_internal.guards(s) g) wanted
    FULL JOIN (SELECT entry, hook COLLATE "default" FROM guarded_keys WHERE generation = s.generation) stored
      USING (entry, hook)
    WHERE wanted.hook IS NULL OR stored.hook IS NULL;
END
$$;

CREATE FUNCTION confusables_internal.rebuild_guarded_keys(s anyelement) RETURNS void
  LANGUAGE plpgsql AS $$
BEGIN
  IF s.layout = 1 THEN
    RETURN;
  END IF;
  LOCK TABLE guarded IN SHARE MODE;
  WITH fault AS MATERIALIZED (SELECT * FROM confusables_internal.guarded_faults(s)),
    added AS (INSERT INTO guarded_keys SELECT faulty_hook, s.generation, faulty_entry FROM fault WHERE is_missing)
  DELETE FROM guarded_keys USING fault
  WHERE NOT is_missing AND (hook, generation, entry) = (faulty_hook, s.generation, faulty_entry);
END
$$;

COMMENT ON FUNCTION confusables_internal.rebuild_guarded_keys IS 'gives the guarded names the hooks of some rules';

CREATE FUNCTION confusables_internal.insert_guarded_names(
  ns anyelement, names text[], reach @extschema@.likeness, review @extschema@.likeness, as_word boolean,
  in_scope text[], note text)
  RETURNS void LANGUAGE plpgsql SET client_min_messages = error AS $$
BEGIN
  INSERT INTO guarded (name, reach, review, as_word, scope, note)
  SELECT given, reach, review, as_word, in_scope, note
  FROM (SELECT DISTINCT unnest(names) COLLATE "C") distinct_names (given) ORDER BY given
  ON CONFLICT DO NOTHING;
END
$$;

COMMENT ON FUNCTION confusables_internal.insert_guarded_names IS 'adds the names that are new';

CREATE FUNCTION confusables_internal.guard_list(
  ns anyelement, list text, reach @extschema@.likeness, review @extschema@.likeness, as_word boolean,
  in_scope text[], note text)
  RETURNS TABLE (line integer, entry text, problem text) LANGUAGE plpgsql AS $$
DECLARE
  s ALIAS FOR ns;
  lines integer[];
  entries pg_catalog.text[];
  kinds pg_catalog.text[];
BEGIN
  IF list IS NULL THEN
    RAISE null_value_not_allowed USING MESSAGE = 'the list must not be null';
  ELSIF reach IS NULL OR as_word IS NULL THEN
    RAISE null_value_not_allowed USING MESSAGE = 'reach and as_word must not be null';
  ELSIF octet_length(list) > 10000000 THEN
    RAISE program_limit_exceeded USING MESSAGE = 'guard takes at most 10 MB of text', HINT = 'Load the list in parts.';
  ELSIF in_scope IS NOT NULL THEN
    in_scope := confusables_internal.asked_scope(in_scope);
  END IF;
  s := (confusables_internal.writing_rules(ns))[1];
  PERFORM confusables_internal.require_layout(s, 3);

  SELECT array_agg(e.line), array_agg(e.entry), array_agg(CASE WHEN kind <> 'name' THEN kind
    WHEN cardinality(confusables_internal.unscoped_hooks(s,
      (e.entry, reach, review, as_word, in_scope, note, NULL, NULL, NULL)::confusables_internal.guard)) = 0
    THEN 'empty' ELSE kind END)
  INTO lines, entries, kinds FROM confusables_internal.list_entries(list) e;
  IF lines IS NULL THEN
    RAISE WARNING USING MESSAGE = 'the list has no entries', HINT = 'Check that its file was read.';
  END IF;
  PERFORM confusables_internal.insert_guarded_names(ns,
    ARRAY(SELECT given FROM unnest(entries, kinds) e (given, kind) WHERE kind = 'name'),
    reach, review, as_word, in_scope, note);

  -- After the insert, so that this sees what another call has stored meanwhile.
  RETURN QUERY
    SELECT at, given, format('It %s. %s', cause, advice)
    FROM unnest(lines, entries, kinds) e (at, given, kind), confusables_internal.entry_problem(given, kind)
    WHERE kind <> 'name'
    UNION ALL
    SELECT at, given, format(
      'It is guarded already, with reach %s, review %s and as_word %s. To change that, update its row of guarded.',
      g.reach, coalesce(g.review::text, 'null'), g.as_word::text)
    FROM unnest(lines, entries, kinds) e (at, given, kind), LATERAL (
      -- LIMIT keeps this a look-up, though the planner may still take the table for empty.
      SELECT * FROM guarded WHERE name = given COLLATE "C" AND scope = in_scope COLLATE "C" AND except_table IS NULL
      UNION ALL
      SELECT * FROM guarded WHERE name = given COLLATE "C" AND scope IS NULL AND except_table IS NULL
        AND in_scope IS NULL
      LIMIT 1) g
    WHERE kind = 'name'
      AND (g.reach, g.review, g.as_word) IS DISTINCT FROM (guard_list.reach, guard_list.review, guard_list.as_word)
    ORDER BY 1;
END
$$;

COMMENT ON FUNCTION confusables_internal.guard_list IS 'the work of guard';

CREATE FUNCTION confusables_internal.require_right_to_waive(ns anyelement) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  caller pg_catalog.name := confusables_internal.calling_role();
  function pg_catalog.text := format('%I.waive()', confusables_internal.this_namespace());
BEGIN
  IF NOT has_function_privilege(caller, function, 'EXECUTE') THEN
    RAISE insufficient_privilege USING MESSAGE = format('role %I may not call %s', caller, function),
      DETAIL = 'A waiver lasts until the transaction ends, so a SECURITY DEFINER function cannot lend it.';
  END IF;
END
$$;

COMMENT ON FUNCTION confusables_internal.require_right_to_waive IS 'refuses a client whose own role may not call waive';

CREATE OR REPLACE FUNCTION confusables_internal.waive_rules(ns anyelement) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  place integer;
BEGIN
  PERFORM confusables_internal.require_right_to_waive(ns), pg_current_xact_id();
  INSERT INTO waivers VALUES (confusables_internal.this_transaction()) ON CONFLICT DO NOTHING RETURNING (
    ctid::text::point)[1] INTO place;
  -- Of two serializable transactions that both read the table, one would fail. So there only every sixteenth does.
  IF current_setting('transaction_isolation') = 'serializable' AND (place % 16 = 0) IS NOT TRUE THEN
    RETURN;
  END IF;
  BEGIN
    DELETE FROM waivers WHERE transaction IN (
      SELECT transaction FROM waivers
        WHERE transaction <> confusables_internal.this_transaction() FOR UPDATE SKIP LOCKED);
  -- Another transaction has cleared them out since this one's snapshot.
  EXCEPTION WHEN serialization_failure THEN
  END;
END
$$;

CREATE FUNCTION confusables_internal.end_waiver(ns anyelement) RETURNS void
  LANGUAGE plpgsql AS $$
BEGIN
  PERFORM confusables_internal.require_right_to_waive(ns);
  DELETE FROM waivers WHERE transaction = confusables_internal.this_transaction();
END
$$;

COMMENT ON FUNCTION confusables_internal.end_waiver IS 'the work of a namespace''s end_waiver';

CREATE OR REPLACE FUNCTION confusables_internal.forget_name(ns anyelement, given text, in_scope text[]) RETURNS boolean
  LANGUAGE plpgsql AS $$
DECLARE
  s ALIAS FOR ns;
  k confusables_internal.key_row;
  was_held boolean := false;
  living integer[];
  old_holder pg_catalog.jsonpath;
BEGIN
  in_scope := confusables_internal.asked_scope(in_scope);
  IF given IS NULL THEN
    RETURN false;
  END IF;
  FOREACH s IN ARRAY confusables_internal.writing_rules(ns) LOOP
    living := living || s.generation;
    FOREACH k IN ARRAY confusables_internal.key_rows_of(s, given, in_scope, locks => true) LOOP
      IF confusables_internal.has_holder(k.holders, NULL, given) THEN
        RETURN false;
      END IF;
      CONTINUE WHEN NOT EXISTS (SELECT FROM unnest(k.former) WHERE name = given);
      was_held := was_held OR EXISTS (SELECT FROM unnest(k.former) f
        WHERE name = given AND confusables_internal.is_held(f, s.hold));
      k.former := ARRAY(SELECT f FROM unnest(k.former) f WHERE name <> given);
      PERFORM confusables_internal.store_key(s, k);
    END LOOP;
  END LOOP;
  IF EXISTS (SELECT FROM settings WHERE has_leftovers) THEN
    SELECT format('$.keyvalue() ? (%s)',
      string_agg(format('@.key == %s', to_json(confusables_internal.holder(id, given))), ' || '))::jsonpath
    INTO old_holder FROM (SELECT 0 UNION SELECT id
      FROM confusables_internal.attached_columns(confusables_internal.this_namespace())) sources (id);
    DELETE FROM keys WHERE generation <> ALL (living) AND scope = in_scope
      AND (holders @? old_holder OR former @> jsonb_build_array(jsonb_build_object('name', given)));
  END IF;
  IF s.layout > 2 THEN
    -- An entry that is following its row is a new row afterwards, which only the next statement sees.
    PERFORM FROM flagged WHERE other = given FOR UPDATE;
    UPDATE flagged SET other = NULL WHERE other = given AND (scope = in_scope OR code NOT IN ('taken', 'held'));
  END IF;
  DELETE FROM permitted WHERE name = given AND (scope IS NULL OR scope[:] = in_scope);
  DELETE FROM guarded WHERE name = given AND except_table IS NOT NULL AND (scope IS NULL OR scope[:] = in_scope);
  -- These lists are the site's rules, and not a record of a person.
  IF EXISTS (SELECT FROM reserved WHERE name = given) OR EXISTS (SELECT FROM guarded WHERE name = given) THEN
    RAISE NOTICE '% stays among the reserved or guarded names', confusables_internal.shown(given);
  END IF;
  RETURN was_held;
END
$$;

CREATE OR REPLACE FUNCTION confusables_internal.insert_keys(
  s anyelement, source integer, batch confusables_internal.name_batch, left_out integer[])
  RETURNS boolean LANGUAGE plpgsql SET plan_cache_mode = force_custom_plan AS $$
BEGIN
  INSERT INTO keys
  SELECT unnest(confusables_internal.keys_of(s, b.name)), b.scope::text[], s.generation,
    jsonb_build_object(confusables_internal.holder(source, b.name), 1)
  FROM unnest(batch.names, batch.scopes, batch.counts) WITH ORDINALITY b (name, scope, n, at)
  WHERE b.n = 1 AND b.at::integer <> ALL (left_out);
  RETURN true;
-- Citus passes a shard's violation on as the latter.
EXCEPTION WHEN unique_violation OR internal_error THEN
  RETURN false;
END
$$;

CREATE OR REPLACE FUNCTION confusables_internal.subtract_counts(
  s anyelement, source integer, batch confusables_internal.name_batch) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  emptied pg_catalog.text[];
BEGIN
  IF 0 < ALL (batch.counts) THEN
    RETURN;
  END IF;
  WITH written AS (
    INSERT INTO keys AS stored (key, scope, generation, holders)
    SELECT its_key COLLATE "C", b.scope::text[], s.generation,
      jsonb_object_agg(confusables_internal.holder(source, b.name), b.n)
    FROM unnest(batch.names, batch.scopes, batch.counts) b (name, scope, n),
      unnest(confusables_internal.keys_of(s, b.name)) its_key
    WHERE b.n < 0 GROUP BY 1, b.scope
    ON CONFLICT (key, scope, generation) DO UPDATE
    SET holders = confusables_internal.added_counts(stored.holders, excluded.holders)
    RETURNING key, holders)
  SELECT array_agg(key) INTO emptied FROM written WHERE holders = '{}';
  DELETE FROM keys WHERE key = ANY (emptied) AND holders = '{}' AND former IS NULL;
END
$$;

CREATE OR REPLACE FUNCTION confusables_internal.counted_names(ns anyelement, wanted_source integer)
  RETURNS TABLE (name text, scope text[], n integer) LANGUAGE plpgsql STABLE AS $$
DECLARE
  s ALIAS FOR ns;
BEGIN
  s := confusables_internal.rules_in_force(ns);
  PERFORM confusables_internal.refuse_blanket_grant();
  RETURN QUERY
    SELECT h.name, k.in_scope, max(h.n)
    FROM confusables_internal.key_rows(s, '%', confusables_internal.of_source(wanted_source)) k,
      confusables_internal.holders_in(k.stored_holders) h
    WHERE h.source = wanted_source GROUP BY 1, 2;
END
$$;

CREATE OR REPLACE FUNCTION confusables_internal.free_source(ns anyelement, source integer) RETURNS void
  LANGUAGE plpgsql SET enable_seqscan = on AS $$
DECLARE
  its_own pg_catalog.jsonpath := confusables_internal.of_source(source);
BEGIN
  DELETE FROM keys
  WHERE holders @? its_own AND former IS NULL AND confusables_internal.without_source(holders, source) = '{}';
  UPDATE keys SET holders = confusables_internal.without_source(holders, source) WHERE holders @? its_own;
  PERFORM confusables_internal.delete_stale_flags(ns, source);
END
$$;

CREATE OR REPLACE FUNCTION confusables_internal.without_rows(former jsonb, source integer) RETURNS jsonb
  LANGUAGE sql IMMUTABLE SET search_path = pg_catalog, pg_temp AS $$
  SELECT jsonb_agg(CASE WHEN (entry -> 'source')::integer = source AND entry ->> 'row' IS NOT NULL
    THEN entry || '{"row": "none"}' ELSE entry END)
  FROM jsonb_array_elements(former) entry
$$;

CREATE OR REPLACE FUNCTION confusables_internal.source_truncated(ns anyelement, source integer, had_rows boolean) RETURNS boolean
  LANGUAGE plpgsql SET enable_seqscan = on AS $$
DECLARE
  s ALIAS FOR ns;
  held_for_a_row pg_catalog.jsonpath;
BEGIN
  s := (confusables_internal.writing_rules(ns))[1];
  held_for_a_row := format('$[*] ? (@.source == %s && @.row != null && @.row != "none")', source)::jsonpath;
  PERFORM confusables_internal.apply_all_departures(s);
  -- A plan that is copying these names must wait, and one that is counting them must start again.
  IF source = ANY (s.attaching) OR EXISTS (SELECT FROM settings WHERE stage <> 'in force') THEN
    LOCK TABLE settings IN EXCLUSIVE MODE;
    UPDATE settings SET revision = revision + 1 WHERE source = ANY (attaching);
  END IF;
  IF had_rows OR source = ANY (s.attaching) THEN
    PERFORM confusables_internal.free_source(ns, source);
  END IF;
  -- The table may now give the same primary keys to strangers.
  IF s.hold > '0' THEN
    UPDATE keys SET former = confusables_internal.without_rows(former, source) WHERE former @? held_for_a_row;
  END IF;
  RETURN true;
END
$$;

CREATE OR REPLACE FUNCTION confusables_internal.name_truncated(ns anyelement, source integer, given text, in_scope text[])
  RETURNS boolean LANGUAGE plpgsql AS $$
DECLARE
  gone confusables_internal.named_row := ROW(given, in_scope, NULL);
  s ALIAS FOR ns;
  k confusables_internal.key_row;
  may_owe boolean;
BEGIN
  IF confusables_internal.is_meant_call() AND given IS NULL THEN
    RETURN confusables_internal.source_truncated(ns, source, had_rows => true);
  END IF;
  FOREACH s IN ARRAY confusables_internal.writing_rules(ns) LOOP
    PERFORM confusables_internal.leaving_flags(s, source, gone, deletes => true) WHERE s.stage = 'in force';
    may_owe := source = ANY (s.attaching) AND s.stage = 'in force';
    FOREACH k IN ARRAY confusables_internal.key_rows_of(s, gone.name, gone.scope, locks => true) LOOP
      CONTINUE WHEN k.place IS NULL AND NOT may_owe;
      IF k.place IS NULL THEN
        k := confusables_internal.lock_or_make_key(s, k.key, k.scope);
      END IF;
      k.holders := confusables_internal.one_holder_fewer(k.holders, confusables_internal.holder(source, gone.name),
        may_owe);
      PERFORM confusables_internal.store_key(s, k);
    END LOOP;
  END LOOP;
  RETURN true;
END
$$;

CREATE OR REPLACE FUNCTION confusables_internal.renaming_sql(a confusables_internal.attachment) RETURNS text
  LANGUAGE sql AS $$
  SELECT format('SELECT ARRAY[%s, %s] FROM (SELECT %s FROM (SELECT %s) written) renamed',
    confusables_internal.reading_sql(a, '($1).'), confusables_internal.reading_sql(a, 'renamed.'),
    string_agg(CASE WHEN a.col = ANY (confusables_internal.columns_read(a.tbl, adbin))
      THEN confusables_internal.new_value_sql(c, pg_get_expr(adbin, adrelid))
        ELSE confusables_internal.field_sql('', attname) END,
      ', ' ORDER BY attname),
    string_agg(CASE attname WHEN a.col THEN confusables_internal.new_value_sql(c, '$2')
      ELSE confusables_internal.field_sql('($1).', attname) END, ', ' ORDER BY attname))
  FROM pg_attribute c LEFT JOIN pg_attrdef ON (adrelid, adnum) = (attrelid, attnum) AND attgenerated = 's'
  WHERE attrelid = a.tbl AND attname IN (
    SELECT unnest(used.attname || confusables_internal.columns_read(a.tbl, d.adbin))
    FROM confusables_internal.columns_used(a) used
    LEFT JOIN pg_attrdef d ON (d.adrelid, d.adnum) = (a.tbl, used.attnum) AND used.attgenerated = 's')
$$;

CREATE FUNCTION confusables_internal.has_same_text_form(was jsonb, now jsonb) RETURNS boolean
  LANGUAGE sql IMMUTABLE AS $$
  SELECT CASE
    WHEN was = now THEN true
    WHEN jsonb_typeof(was) = 'array' AND jsonb_typeof(now) = 'array'
    THEN was = to_jsonb(ARRAY(SELECT label FROM jsonb_array_elements(now) label WHERE was @> label))
    WHEN now = '"text"' THEN was IN ('"integer"', '"uuid"') OR jsonb_typeof(was) = 'array'
    ELSE was = '"integer"' AND now = '"numeric"' END
$$;

COMMENT ON FUNCTION confusables_internal.has_same_text_form IS
  'whether values print as before once their kind has changed';

CREATE FUNCTION confusables_internal.citext_columns(a confusables_internal.attachment) RETURNS bigint
  LANGUAGE sql STABLE AS $$
  SELECT count(*) FROM pg_attribute WHERE attrelid = a.tbl AND attname = ANY (a.condition_columns)
    AND (SELECT typname FROM pg_type WHERE oid = (SELECT confusables_internal.base_type(atttypid))) = 'citext'
$$;

COMMENT ON FUNCTION confusables_internal.citext_columns IS 'how many columns of an attachment''s condition are citext';

COMMENT ON FUNCTION confusables_internal.label_of IS
  'the label of an attachment; null for one that release 0.2.0 made';

CREATE OR REPLACE FUNCTION confusables_internal.new_label(a confusables_internal.attachment, earlier jsonb) RETURNS jsonb
  LANGUAGE sql STABLE AS $$
  SELECT jsonb_build_object(
    'tables', ARRAY(
      SELECT jsonb_build_array(nspname, relname) UNION SELECT jsonb_array_elements(earlier -> 'tables') ORDER BY 1),
    'columns', ARRAY(SELECT a.col UNION SELECT unnest(confusables_internal.listed_names(earlier -> 'columns'))
      ORDER BY 1),
    'other_columns', ARRAY(
      SELECT DISTINCT unnest(
        a.scope || a.condition_columns || confusables_internal.listed_names(earlier -> 'other_columns')) ORDER BY 1),
    'col', a.col, 'scope', a.scope, 'condition', a.condition, 'uses', a.col || a.scope || a.condition_columns,
    'kinds', confusables_internal.scope_kinds(a),
    'citext_columns', coalesce(earlier -> 'citext_columns', to_jsonb(confusables_internal.citext_columns(a))),
    'all_columns', ARRAY(SELECT attname FROM pg_attribute WHERE attrelid = a.tbl AND attnum > 0 AND NOT attisdropped
      ORDER BY 1))
  FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace WHERE c.oid = a.tbl
$$;

CREATE FUNCTION confusables_internal.scope_text_changed(a confusables_internal.attachment) RETURNS boolean
  LANGUAGE sql STABLE AS $$
  SELECT EXISTS (
    SELECT FROM jsonb_array_elements(
      confusables_internal.label_of(a.namespace, a.id) -> 'kinds') WITH ORDINALITY labelled (kind, n)
    WHERE a.tbl IS NOT NULL
      AND confusables_internal.has_same_text_form(kind,
        confusables_internal.scope_kinds(a) -> n::integer - 1) IS NOT TRUE)
$$;

COMMENT ON FUNCTION confusables_internal.scope_text_changed IS
  'whether the scopes of the keys may no longer be those of the rows';

CREATE FUNCTION confusables_internal.tables_with_former_name(namespace name, id integer, label jsonb) RETURNS SETOF oid
  LANGUAGE sql STABLE ROWS 1 AS $$
  WITH labelled AS (
    SELECT c.oid FROM jsonb_array_elements(label -> 'tables') former,
      confusables_internal.relation_in((former ->> 0)::name, (former ->> 1)::name) c)
  TABLE labelled
  UNION
  SELECT younger.oid FROM confusables_internal.attached_columns(namespace) known, LATERAL (
    SELECT oid FROM pg_class
    WHERE oid > known.tbl AND relnamespace = (SELECT relnamespace FROM pg_class WHERE oid = known.tbl)
      AND known.tbl NOT IN (TABLE labelled) OFFSET 0) younger
  WHERE known.id = tables_with_former_name.id AND NOT EXISTS (
    SELECT attname FROM pg_attribute WHERE attrelid = known.tbl AND NOT attisdropped
    EXCEPT SELECT attname FROM pg_attribute WHERE attrelid = younger.oid)
$$;

COMMENT ON FUNCTION confusables_internal.tables_with_former_name IS
  'the tables that may go by a name that an attached one had';

CREATE FUNCTION confusables_internal.replacement_columns(namespace name, id integer)
  RETURNS TABLE (tbl regclass, col name)
  LANGUAGE sql STABLE ROWS 1 AS $$
  SELECT c.oid::regclass, attname
  FROM confusables_internal.label_of(namespace, id) label
  CROSS JOIN confusables_internal.tables_with_former_name(namespace, id, label) named
  CROSS JOIN LATERAL (SELECT * FROM pg_class WHERE oid = named OFFSET 0) c
  JOIN pg_attribute ON attrelid = c.oid AND attname = ANY (confusables_internal.listed_names(label -> 'columns'))
  WHERE relkind IN ('r', 'p') AND NOT relispartition
    AND confusables_internal.is_string_type(confusables_internal.base_type(atttypid))
    AND NOT EXISTS (
      SELECT FROM confusables_internal.attached_columns(namespace) known
      WHERE (known.tbl, known.col) = (c.oid, attname))
$$;

COMMENT ON FUNCTION confusables_internal.replacement_columns IS
  'the columns that go by a name that an attachment had, and are not attached';

CREATE OR REPLACE FUNCTION confusables_internal.live_attachment(namespace name, id integer) RETURNS confusables_internal.attachment
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  a confusables_internal.attachment := confusables_internal.attachment_of(namespace, id);
  repair text := format('Call %s.', confusables_internal.repair_call(namespace));
BEGIN
  IF confusables_internal.keeps_snapshot() THEN
    CALL confusables_internal.require_fresh_catalog(namespace, id);
  END IF;
  IF a.id IS NULL THEN
    RAISE object_not_in_prerequisite_state USING
      MESSAGE = format('namespace %I was renamed, or no longer has the owner of its functions', namespace),
      HINT = 'Undo that. To change the owner, use REASSIGN OWNED.';
  END IF;
  CALL confusables_internal.require_tables(namespace);
  IF a.tbl IS NULL THEN
    RAISE object_not_in_prerequisite_state USING
      MESSAGE = format('a column that namespace %I reads was dropped from this table, or its record was lost',
        namespace),
      HINT = 'Call confusables_attach again, or confusables_detach. confusables_status says more.';
  ELSIF confusables_internal.has_new_owner(a) AND confusables_internal.has_own_code(a) THEN
    RAISE insufficient_privilege USING
      MESSAGE = format('the condition of %s would run as the table''s former owner', a.tbl), HINT = repair;
  ELSIF confusables_internal.scope_text_changed(a) THEN
    RAISE object_not_in_prerequisite_state USING
      MESSAGE = format('a column of %s that namespace %I reads has changed how its values print', a.tbl, namespace),
      HINT = repair;
  END IF;
  RETURN a;
END
$$;

CREATE OR REPLACE FUNCTION confusables_internal.reading_mark(namespace name, id integer, OUT tbl regclass, OUT mark text)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET quote_all_identifiers = off AS $$
DECLARE
  x record;
  key record;
  c record;
BEGIN
  SELECT oid, stxrelid, confusables_internal.node_values(stxexprs, 'varattno') AS numbers INTO x FROM pg_statistic_ext
  WHERE stxname = concat('attachment_', id, '_columns')::name
    AND stxnamespace = to_regnamespace(quote_ident(namespace));
  SELECT indexrelid, indkey INTO key FROM pg_index WHERE indrelid = x.stxrelid AND indisprimary;
  tbl := x.stxrelid;
  mark := concat(confusables_internal.recorded_expressions(x.oid),
    split_part(pg_get_indexdef(key.indexrelid), ' USING ', -1));
  FOR c IN SELECT attnum, atttypid, attcollation, attgenerated FROM pg_attribute WHERE attrelid = tbl ORDER BY attnum
  LOOP
    CONTINUE WHEN c.attnum::oid <> ALL (x.numbers) AND (c.attnum = ANY (key.indkey)) IS NOT TRUE;
    mark := concat(mark, c.atttypid::regtype, c.attcollation::regcollation, c.attgenerated);
    -- Only a type that is not built in can have labels.
    IF c.atttypid >= 16384 THEN
      mark := concat(mark, confusables_internal.scope_kind(c.atttypid, 0));
    END IF;
  END LOOP;
  mark := left(encode(sha256(convert_to(mark, 'UTF8')), 'hex'), 16);
END
$$;

CREATE FUNCTION confusables_internal.renaming_mark(a confusables_internal.attachment) RETURNS text
  LANGUAGE sql AS $$
  SELECT confusables_internal.fingerprint(
    (confusables_internal.reading_mark(a.namespace, a.id)).mark || confusables_internal.renaming_sql(a))
$$;

COMMENT ON FUNCTION confusables_internal.renaming_mark IS 'a mark that changes with the way to read a renamed row';

CREATE FUNCTION confusables_internal.unchanged_for_renaming(namespace name, id integer, mark text) RETURNS regclass
  LANGUAGE sql IMMUTABLE SET search_path = pg_catalog, pg_temp SET quote_all_identifiers = off SET DateStyle = ISO
  SET TimeZone = 'UTC' SET jit = off AS $$
  SELECT CASE mark WHEN confusables_internal.renaming_mark(a) THEN tbl END
  FROM confusables_internal.live_attachment(namespace, id) a
$$;

COMMENT ON FUNCTION confusables_internal.unchanged_for_renaming IS
  'an attachment''s table, if it still has that mark, for the plan of its function `read`';

CREATE FUNCTION confusables_internal.is_own_table(tbl regclass) RETURNS boolean
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  PERFORM FROM pg_class WHERE oid = tbl AND pg_get_userbyid(relowner) = current_user;
  RETURN FOUND;
END
$$;

COMMENT ON FUNCTION confusables_internal.is_own_table IS 'whether the caller is the very owner of a table';

CREATE FUNCTION confusables_internal.reader_body(a confusables_internal.attachment) RETURNS text
  LANGUAGE sql SET search_path = pg_catalog, pg_temp SET quote_all_identifiers = off SET DateStyle = ISO
  SET TimeZone = 'UTC' SET standard_conforming_strings = on SET IntervalStyle = postgres SET extra_float_digits = 1
  SET bytea_output = hex AS $$
  SELECT format($body$
#variable_conflict use_column
BEGIN
  IF confusables_internal.is_own_table(confusables_internal.unchanged_for_renaming(%1$L, %2$s, %3$L)) THEN
    RETURN (%4$s);
  END IF;
  RETURN confusables_internal.read_renamed(%1$L, %2$s, $1, $2);
END
$body$, a.namespace, a.id, confusables_internal.renaming_mark(a), confusables_internal.renaming_sql(a))
$$;

COMMENT ON FUNCTION confusables_internal.reader_body IS 'the body of the function that reads a row for problems_for';

CREATE OR REPLACE FUNCTION confusables_internal.trigger_body(a confusables_internal.attachment, label jsonb) RETURNS text
  LANGUAGE sql SET search_path = pg_catalog, pg_temp SET quote_all_identifiers = off AS $$
  SELECT confusables_internal.filled($body$
#variable_conflict use_column
-- label: {{label}}
DECLARE
  old_row confusables_internal.named_row;
  new_row confusables_internal.named_row;
  has_changed boolean;
BEGIN
  IF (CASE TG_LEVEL WHEN 'ROW' THEN confusables_internal.unchanged_table({{attachment}}, {{mark}}) END) IS NOT NULL THEN
    IF record_image_eq(ROW({{old_columns}}), ROW({{new_columns}})) AND TG_WHEN = 'AFTER' THEN
      RETURN NULL;
    END IF;
    IF TG_OP <> 'INSERT' THEN
      old_row := {{old_as_named_row}};
    END IF;
    IF TG_OP <> 'DELETE' THEN
      new_row := {{new_as_named_row}};
    END IF;
  ELSIF TG_LEVEL = 'ROW' THEN
    IF TG_OP <> 'INSERT' THEN
      old_row := confusables_internal.read_named_row({{table_and_query}}, OLD);
    END IF;
    IF TG_OP <> 'DELETE' THEN
      new_row := confusables_internal.read_named_row({{table_and_query}}, NEW);
    END IF;
  ELSE
    PERFORM confusables_internal.follow_truncate({{attachment}}, TG_RELID, TG_WHEN = 'BEFORE');
    RETURN NULL;
  END IF;
  has_changed := (TG_WHEN = 'AFTER' OR (old_row.name IS NOT NULL
      AND coalesce(old_row.id, old_row.scope::text) IS DISTINCT FROM coalesce(new_row.id, new_row.scope::text)))
    AND {{changed_function}}(old_row, new_row, TG_ARGV[0]);
  RETURN NEW;
END
$body$, jsonb_build_object(
    'label', label::text,
    'attachment', attachment,
    'mark', quote_literal((confusables_internal.reading_mark(a.namespace, a.id)).mark),
    'old_columns', confusables_internal.fields_sql('OLD.', used),
    'new_columns', confusables_internal.fields_sql('NEW.', used),
    'old_as_named_row', confusables_internal.reading_sql(a, 'OLD.'),
    'new_as_named_row', confusables_internal.reading_sql(a, 'NEW.'),
    'table_and_query',
      format('confusables_internal.attached_table(%s), confusables_internal.reading_query(%1$s)', attachment),
    'changed_function', confusables_internal.part_name(a.namespace, a.id, 'changed')))
  FROM format('%L::name, %s', a.namespace, a.id) attachment,
    array_cat(a.col || a.scope, a.condition_columns || confusables_internal.primary_key(a.tbl)) used
$$;

CREATE OR REPLACE FUNCTION confusables_internal.parts_of(namespace name, id integer) RETURNS SETOF pg_proc
  LANGUAGE sql STABLE ROWS 5 AS $$
  SELECT * FROM confusables_internal.functions_in(namespace)
  WHERE proname = ANY (ARRAY(
    SELECT format('attachment_%s_%s', id, part)::name
    FROM unnest('{trigger,read,changed,emptied,names,inserted}'::text[]) part))
$$;

CREATE OR REPLACE FUNCTION confusables_internal.triggers_of(namespace name, id integer)
  RETURNS TABLE (tbl regclass, trigger_name name, purpose text, state "char", is_copy boolean)
  LANGUAGE sql STABLE ROWS 2 AS $$
  -- Bits 0, 1, 2 and 5 of tgtype stand for ROW, BEFORE, INSERT and TRUNCATE.
  SELECT tgrelid::regclass, tgname,
    CASE WHEN tgtype & 3 = 3 THEN 'moving rows' WHEN tgtype & 5 = 5 THEN 'rows'
      WHEN tgtype & 1 = 1 THEN 'names given up' WHEN tgtype & 32 > 0 THEN 'TRUNCATE' END,
    tgenabled, tgparentid <> 0
  FROM confusables_internal.triggers_calling(confusables_internal.part_function(namespace, id, 'trigger'))
$$;

CREATE PROCEDURE confusables_internal.drop_attachment_functions(namespace name, id integer)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET client_min_messages = warning AS $$
DECLARE
  dropping text;
BEGIN
  FOREACH dropping IN ARRAY ARRAY(
    SELECT format('DROP FUNCTION %s%s', oid::regprocedure, CASE prorettype WHEN 'trigger'::regtype THEN ' CASCADE' END)
    FROM confusables_internal.parts_of(namespace, id))
  LOOP
    EXECUTE dropping;
  END LOOP;
END
$$;

COMMENT ON PROCEDURE confusables_internal.drop_attachment_functions IS
  'drops the functions of an attachment, and its triggers with them';

CREATE PROCEDURE confusables_internal.create_attachment_entry_points(a confusables_internal.attachment)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  stem text := 'attachment_' || a.id;
BEGIN
  CALL confusables_internal.create_entry_point(a.namespace, stem || '_changed',
    'old_row confusables_internal.named_row, new_row confusables_internal.named_row, step text', 'boolean',
    format('RETURN confusables_internal.is_meant_call() '
      'AND confusables_internal.follow_row(NULL::settings, %s, old_row, new_row, step)', a.id),
    'follows one row of an attached table');
  CALL confusables_internal.create_entry_point(a.namespace, stem || '_emptied',
    'name text, scope text[], had_rows boolean DEFAULT true', 'boolean',
    format('RETURN CASE WHEN had_rows THEN confusables_internal.name_truncated(NULL::settings, %1$s, name, scope) '
      'ELSE confusables_internal.is_meant_call() '
      'AND confusables_internal.source_truncated(NULL::settings, %1$s, false) END',
      a.id),
    'frees a name of a truncated table, or all of them');
  CALL confusables_internal.create_entry_point(a.namespace, stem
    || '_names', '', 'TABLE (name text, scope text[], n integer)',
    format($body$RETURN QUERY EXECUTE format('SELECT * FROM confusables_internal.counted_names(NULL::%%s, %s)', $body$
      || 'confusables_internal.settings_type(confusables_internal.this_namespace()))', a.id),
    'the names that an attached table is known to hold');
  -- It must see the keys as of the same moment as its caller sees the table.
  EXECUTE format('ALTER FUNCTION %I.%s_names STABLE RESET enable_seqscan', a.namespace, stem);
  EXECUTE format('GRANT EXECUTE ON FUNCTION %1$I.%2$s_changed, %1$I.%2$s_emptied, %1$I.%2$s_names TO %3$s',
    a.namespace, stem, confusables_internal.owner_of(a.tbl));
END
$$;

COMMENT ON PROCEDURE confusables_internal.create_attachment_entry_points IS
  'creates what an attachment''s triggers call';

CREATE OR REPLACE PROCEDURE confusables_internal.create_readers(a confusables_internal.attachment, label jsonb)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on AS $$
DECLARE
  owner regrole := confusables_internal.owner_of(a.tbl);
  may_create boolean := has_schema_privilege(owner, a.namespace, 'CREATE');
  for_triggers text := confusables_internal.part_name(a.namespace, a.id, 'trigger');
  for_questions text := confusables_internal.part_name(a.namespace, a.id, 'read');
BEGIN
  EXECUTE format('CREATE FUNCTION %s() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER %s AS %L',
    for_triggers, confusables_internal.trigger_settings(a), confusables_internal.trigger_body(a, label));
  EXECUTE format('COMMENT ON FUNCTION %s IS %L', for_triggers, 'reads the rows of an attached table, as its owner');
  EXECUTE format(
    'CREATE FUNCTION %s(anyelement, text) RETURNS confusables_internal.named_row[] '
      'LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on '
      'SET array_nulls = on SET IntervalStyle = postgres SET extra_float_digits = 1 SET bytea_output = hex AS %L',
    for_questions, confusables_internal.reader_body(a));
  EXECUTE format('COMMENT ON FUNCTION %s IS %L', for_questions, 'reads a row for problems_for, as its table''s owner');
  -- A role can only be given what it could have created.
  EXECUTE format('GRANT USAGE, CREATE ON SCHEMA %I TO %s', a.namespace, owner);
  CALL confusables_internal.set_function_owner(for_triggers, owner);
  CALL confusables_internal.set_function_owner(for_questions, owner);
  EXECUTE format('GRANT EXECUTE ON FUNCTION %s TO %s', for_questions,
    confusables_internal.namespace_owner(a.namespace));
  IF NOT may_create THEN
    EXECUTE format('REVOKE CREATE ON SCHEMA %I FROM %s', a.namespace, owner);
  END IF;
END
$$;

CREATE FUNCTION confusables_internal.partitioning_columns(a confusables_internal.attachment) RETURNS name[]
  LANGUAGE sql STABLE AS $$
  SELECT ARRAY(
    SELECT unnest(coalesce(confusables_internal.primary_key(a.tbl), a.scope))
    INTERSECT
    SELECT confusables_internal.column_name(member, unnest(partattrs))
    FROM confusables_internal.index_tree(a.tbl) JOIN pg_partitioned_table ON partrelid = member
    ORDER BY 1)
$$;

COMMENT ON FUNCTION confusables_internal.partitioning_columns IS
  'the columns of the primary key, or else of the scope, whose change can move a row to another partition';

CREATE PROCEDURE confusables_internal.create_trigger(
  a confusables_internal.attachment, prefix text, suffix text, events text, tbl regclass, level text, step text)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  EXECUTE format(
    'CREATE TRIGGER %I %s ON %s FOR EACH %s WHEN (NULL::confusables_internal.named_row IS NULL) '
      'EXECUTE FUNCTION %s(%s)',
    (SELECT confusables_internal.candidate_names(prefix || a.namespace, concat('_', a.id, suffix)) LIMIT 1),
    events, tbl, level, confusables_internal.part_name(a.namespace, a.id, 'trigger'), quote_literal(step));
END
$$;

COMMENT ON PROCEDURE confusables_internal.create_trigger IS 'creates one trigger of an attachment';

CREATE OR REPLACE PROCEDURE confusables_internal.create_triggers(a confusables_internal.attachment)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  is_split boolean := confusables_internal.gives_up_first(a);
  moving text := confusables_internal.fields_sql('', confusables_internal.partitioning_columns(a));
  part record;
BEGIN
  IF moving IS NOT NULL THEN
    CALL confusables_internal.create_trigger(a, '~confusables_', '', 'BEFORE UPDATE OF ' || moving, a.tbl, 'ROW',
      'moving');
  END IF;
  IF is_split THEN
    CALL confusables_internal.create_trigger(a, '_confusables0_', '', 'AFTER UPDATE OR DELETE', a.tbl, 'ROW',
      'give up');
  END IF;
  CALL confusables_internal.create_trigger(a, '_confusables_', '', 'AFTER INSERT OR UPDATE OR DELETE', a.tbl, 'ROW',
    CASE WHEN is_split THEN 'take' END);
  FOR part IN SELECT * FROM confusables_internal.index_tree(a.tbl) WHERE depth = 0 OR kind = 'r' LOOP
    CALL confusables_internal.create_trigger(a, '_confusables_', '_truncate',
      CASE part.kind WHEN 'r' THEN 'BEFORE' ELSE 'AFTER' END || ' TRUNCATE', part.member, 'STATEMENT', NULL);
  END LOOP;
END
$$;

CREATE PROCEDURE confusables_internal.create_attachment_functions(a confusables_internal.attachment,
  earlier_label jsonb)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  always_on text[] := ARRAY(
    SELECT concat(tbl::oid, purpose = 'TRUNCATE') FROM confusables_internal.triggers_of(a.namespace, a.id)
    WHERE state = 'A');
  t record;
BEGIN
  CALL confusables_internal.drop_attachment_functions(a.namespace, a.id);
  CALL confusables_internal.create_attachment_entry_points(a);
  a := confusables_internal.attachment_of(a.namespace, a.id);
  CALL confusables_internal.create_readers(a, confusables_internal.new_label(a, earlier_label));
  CALL confusables_internal.create_triggers(a);
  FOR t IN
    SELECT * FROM confusables_internal.triggers_of(a.namespace, a.id)
    WHERE concat(tbl::oid, purpose = 'TRUNCATE') = ANY (always_on)
  LOOP
    EXECUTE format('ALTER TABLE ONLY %s ENABLE ALWAYS TRIGGER %I', t.tbl, t.trigger_name);
  END LOOP;
END
$$;

COMMENT ON PROCEDURE confusables_internal.create_attachment_functions IS
  'creates the functions and triggers of a recorded attachment afresh';

CREATE OR REPLACE FUNCTION confusables_internal.expected_triggers(a confusables_internal.attachment)
  RETURNS TABLE (part regclass, purpose text, is_required boolean, state "char")
  LANGUAGE sql STABLE ROWS 2 AS $$
  WITH present AS MATERIALIZED (SELECT * FROM confusables_internal.triggers_of(a.namespace, a.id))
  SELECT member, wanted.purpose, wanted.is_required, state
  FROM confusables_internal.index_tree(a.tbl) CROSS JOIN LATERAL (VALUES
    ('rows', true, true),
    ('names given up', true, EXISTS (
      SELECT FROM pg_trigger
      WHERE (tgrelid, tgfoid) = (a.tbl, confusables_internal.part_function(a.namespace, a.id, 'trigger'))
        AND tgnargs > 0 AND tgtype & 2 = 0)),
    ('moving rows', false, (SELECT confusables_internal.partitioning_columns(a) <> '{}')),
    ('TRUNCATE', depth = 0, depth = 0 OR kind = 'r')) wanted (purpose, is_required, applies)
  LEFT JOIN present ON (tbl, present.purpose) = (member, wanted.purpose)
  WHERE applies
$$;

COMMENT ON FUNCTION confusables_internal.expected_triggers IS
  'the triggers of an attachment, with a null state if missing; one that is not required waits for a repair';

CREATE FUNCTION confusables_internal.has_current_triggers(a confusables_internal.attachment) RETURNS boolean
  LANGUAGE sql AS $$
  SELECT count(*) = 2 AND confusables_internal.may_call(confusables_internal.owner_of(a.tbl), a)
    AND ARRAY(SELECT confusables_internal.triggered_tables(a.namespace, a.id)) = ARRAY[a.tbl]
    AND (SELECT bool_and(coalesce(state IN ('O', 'A'), false))
      AND bool_or(purpose = 'names given up') = confusables_internal.gives_up_first(a)
      FROM confusables_internal.expected_triggers(a))
    AND (SELECT bool_and(tgqual IS NOT NULL) AND confusables_internal.partitioning_columns(a)
        = coalesce(array_agg(attname ORDER BY attname) FILTER (WHERE attname IS NOT NULL), '{}')
      FROM pg_trigger LEFT JOIN pg_attribute ON attrelid = tgrelid AND attnum = ANY (tgattr)
      WHERE (tgrelid, tgfoid) = (a.tbl, confusables_internal.part_function(a.namespace, a.id, 'trigger')))
  FROM confusables_internal.parts_of(a.namespace, a.id) p JOIN pg_namespace n ON n.oid = pronamespace
  WHERE proowner = confusables_internal.owner_of(a.tbl) AND prosecdef AND CASE
    WHEN proname ~ '_trigger$' THEN prosrc = confusables_internal.trigger_body(a,
      confusables_internal.new_label(a, confusables_internal.label_of(a.namespace, a.id)))
    WHEN proname ~ '_read$'
    THEN prosrc = confusables_internal.reader_body(a) AND has_function_privilege(nspowner, p.oid, 'EXECUTE') END
$$;

COMMENT ON FUNCTION confusables_internal.has_current_triggers IS
  'whether creating an attachment''s functions and triggers again would change nothing';

CREATE PROCEDURE confusables_internal.report_grandfathered(tally jsonb)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  IF tally - 'rows' <> '{}' THEN
    RAISE NOTICE USING HINT = 'confusables_attach_report lists them.', MESSAGE = format(
      'grandfathered, of %s rows: %s', tally -> 'rows',
      (SELECT string_agg(concat(value, ' ', key), ', ' ORDER BY key COLLATE "C") FROM jsonb_each(tally - 'rows')));
  END IF;
  IF (tally -> 'invalid_name')::bigint * 2 > (tally -> 'rows')::bigint THEN
    RAISE WARNING USING
      MESSAGE = format('the policy refuses %s of these %s rows, and will refuse new names like theirs',
        tally -> 'invalid_name', tally -> 'rows'),
      HINT = 'If they are ordinary names, give the namespace another policy with confusables_alter_namespace.';
  END IF;
END
$$;

COMMENT ON PROCEDURE confusables_internal.report_grandfathered IS
  'says how many rows were let in against the rules, and why';

CREATE OR REPLACE PROCEDURE confusables_internal.run_tasks(namespace name, doing text, query text)
  LANGUAGE plpgsql AS $$
DECLARE
  revision integer;
  task pg_catalog.record;
  tally pg_catalog.jsonb := '{}'::jsonb;
BEGIN
  CALL confusables_internal.briefly(NULL,
    ARRAY[confusables_internal.inside_step(namespace, 'confusables_internal.revise')]);
  revision := confusables_internal.inside(namespace, 'confusables_internal.revise')::integer;
  COMMIT;
  FOR task IN SELECT * FROM confusables_internal.listed_tasks(query, revision) LOOP
    COMMIT;
    CALL confusables_internal.briefly(NULL,
      ARRAY[confusables_internal.task_step(namespace, task.function, task.arguments)]);
    tally := confusables_internal.with_answer(tally, pg_catalog.current_setting('confusables.tally'));
    IF task.progress IS NOT NULL THEN
      RAISE NOTICE '%: %', doing, task.progress;
    END IF;
  END LOOP;
  CALL confusables_internal.report_grandfathered(tally);
END
$$;

CREATE OR REPLACE FUNCTION confusables_internal.run_tasks_now(namespace name, query text) RETURNS void
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  revision integer := confusables_internal.inside(namespace, 'confusables_internal.revise')::integer;
  task record;
  tally jsonb := '{}'::jsonb;
BEGIN
  FOR task IN SELECT * FROM confusables_internal.listed_tasks(query, revision) LOOP
    tally := confusables_internal.with_answer(tally,
      (SELECT confusables_internal.inside(namespace, task.function, task.arguments)));
  END LOOP;
  CALL confusables_internal.report_grandfathered(tally);
END
$$;

CREATE FUNCTION confusables_internal.excepted_rows(s anyelement, source integer, scopes text[] DEFAULT NULL)
  RETURNS jsonb
  LANGUAGE plpgsql SET standard_conforming_strings = on SET array_nulls = on SET IntervalStyle = postgres
  SET extra_float_digits = 1 SET bytea_output = hex SET enable_seqscan = on AS $$
DECLARE
  a confusables_internal.attachment;
  key pg_catalog.name[];
  ids pg_catalog.text[];
  query pg_catalog.text;
  result pg_catalog.jsonb;
BEGIN
  IF s.layout = 1 THEN
    RETURN NULL;
  END IF;
  ids := ARRAY(SELECT except_key::text FROM confusables_internal.guards(s)
    WHERE except_table = (SELECT confusables_internal.table_of(source))
      AND (scopes IS NULL OR scope IS NULL OR scope::text IN (SELECT unnest(scopes) COLLATE "default")));
  IF ids = '{}' THEN
    RETURN NULL;
  END IF;
  a := confusables_internal.attachment_of(confusables_internal.this_namespace(), source);
  key := confusables_internal.primary_key(a.tbl);
  IF key IS NULL OR pg_get_userbyid(confusables_internal.owner_of(a.tbl)) <> current_user THEN
    RETURN (SELECT jsonb_object_agg(ROW(NULL, id)::text, id) FROM unnest(ids) id WHERE a.scope = key);
  END IF;
  query := format(
    'SELECT jsonb_object_agg(ROW((r).name, (r).scope)::text, (r).id) FILTER (WHERE (r).id = ANY ($1)) '
      'FROM (SELECT %s AS r FROM %s excepted WHERE ', confusables_internal.reading_sql(a, 'excepted.'), a.tbl);
  BEGIN
    EXECUTE query || format('(%s) IN (SELECT %s FROM unnest($1) id) OFFSET 0) found',
      confusables_internal.fields_sql('', key), (
      SELECT string_agg(format('(id::text[])[%s]::%s', n, format_type(confusables_internal.base_type(atttypid), -1)),
        ', ' ORDER BY n)
      FROM unnest(key) WITH ORDINALITY listed (col, n) JOIN pg_attribute ON (attrelid, attname) = (a.tbl, col)))
    INTO result USING ids;
  -- Some key is not of its columns' types, so no index can look it up.
  EXCEPTION WHEN data_exception THEN
    EXECUTE query || 'true OFFSET 0) found' INTO result USING ids;
  END;
  RETURN result;
END
$$;

COMMENT ON FUNCTION confusables_internal.excepted_rows IS
  'the ids of the rows of a source that a guarded name excepts in some scopes or in all, by name and scope';

CREATE FUNCTION confusables_internal.excepted_id(excepted jsonb, given text, in_scope text[], row_count integer)
  RETURNS text
  LANGUAGE sql STABLE
  RETURN CASE WHEN row_count = 1
    THEN coalesce(excepted ->> ROW(given, in_scope)::text, excepted ->> ROW(NULL::text, in_scope)::text) END;

COMMENT ON FUNCTION confusables_internal.excepted_id IS 'the id of the one row that has a name, if it is among those';

CREATE FUNCTION confusables_internal.imitating_holders(s anyelement, judging anyelement,
  wanted_reach @extschema@.likeness)
  RETURNS TABLE (source integer, name text, scope text[], n integer, g confusables_internal.guard,
    o confusables_internal.objection)
  LANGUAGE plpgsql SET enable_seqscan = on SET enable_mergejoin = off SET plan_cache_mode = force_custom_plan AS $$
#variable_conflict use_column
DECLARE
  has_words boolean;
BEGIN
  IF NOT confusables_internal.has_guarded_names(s) THEN
    RETURN;
  END IF;
  has_words := EXISTS (SELECT FROM confusables_internal.guards(s) WHERE as_word);
  RETURN QUERY
    WITH entries AS MATERIALIZED (
      SELECT id, scope, ROW(
        name, coalesce(wanted_reach, reach), NULL, as_word, scope, note, except_table, except_key, id
      )::confusables_internal.guard AS g
      FROM confusables_internal.guards(s)),
    hooks AS MATERIALIZED (SELECT id, scope, unnest(confusables_internal.unscoped_hooks(judging, g)) AS hook
      FROM entries),
    hits AS MATERIALIZED (
      SELECT * FROM (
        SELECT *, unnest(confusables_internal.unscoped_probes(judging, name, has_words)) AS hook
        FROM confusables_internal.counted_holders(s) WHERE confusables_internal.fits(name)) probes
      WHERE hook IN (SELECT hook FROM hooks)),
    sources AS MATERIALIZED (
      SELECT id AS source, tbl, confusables_internal.excepted_rows(s, id) AS excepted
        FROM confusables_internal.attached_columns(confusables_internal.this_namespace())),
    candidates AS MATERIALIZED (
      SELECT source, name, hits.scope, n, id FROM hits JOIN hooks USING (hook) WHERE hooks.scope IS NULL
      UNION
      SELECT source, name, scope, n, id FROM hits JOIN hooks USING (hook, scope))
    SELECT c.source, c.name, c.scope, n, g, o
    FROM candidates c JOIN entries USING (id) LEFT JOIN sources USING (source),
      confusables_internal.imitation(judging, c.name, c.scope, g) o
    WHERE NOT o.is_allowed
      AND ((g).except_table = tbl
        AND (g).except_key::text = confusables_internal.excepted_id(excepted, c.name, c.scope, n)) IS NOT TRUE;
END
$$;

COMMENT ON FUNCTION confusables_internal.imitating_holders IS
  'the names in use that a guarded name would refuse, by its reach or by this one';

CREATE OR REPLACE FUNCTION confusables_internal.suspect_names(ns anyelement, wanted_reach @extschema@.likeness)
  RETURNS TABLE (name text, scope text[], table_name regclass, column_name name, target text,
    likeness @extschema@.likeness)
  LANGUAGE plpgsql AS $$
DECLARE
  s ALIAS FOR ns;
BEGIN
  s := confusables_internal.rules_in_force(ns);
  PERFORM confusables_internal.apply_all_departures(s);
  RETURN QUERY
    SELECT h.name, h.scope, c.tbl, c.col, (h.g).name, min((h.o).likeness)
    FROM confusables_internal.imitating_holders(s, s, wanted_reach) h
    LEFT JOIN confusables_internal.attached_columns(confusables_internal.this_namespace()) c ON c.id = h.source
    GROUP BY 1, 2, 3, 4, 5 ORDER BY 6, 5, 1, 2;
END
$$;

CREATE FUNCTION confusables_internal.clash(names text[], in_scope text[], n integer)
  RETURNS confusables_internal.conflict
  LANGUAGE plpgsql IMMUTABLE SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  names := ARRAY(SELECT name FROM unnest(names) name ORDER BY name COLLATE "C");
  RETURN ROW('clash', names, concat(
    confusables_internal.shown_list(ARRAY(SELECT left(name, 1000) FROM unnest(names) name)), ' look alike', ' within '
    || confusables_internal.shown_list(in_scope)), n)
    ::confusables_internal.conflict;
END
$$;

COMMENT ON FUNCTION confusables_internal.clash IS 'the conflict that some names share a key';

CREATE FUNCTION confusables_internal.conflicts(
  s anyelement, r confusables_internal.name_request, row_count integer, its_keys confusables_internal.key_row[])
  RETURNS confusables_internal.conflict[] LANGUAGE plpgsql AS $$
DECLARE
  k confusables_internal.key_row;
  judged_keys confusables_internal.key_row[] := '{}'::confusables_internal.key_row[];
  o confusables_internal.objection;
  problem pg_catalog.text;
  told pg_catalog.text[] := '{}'::text[];
  takers confusables_internal.objection[] := '{}'::confusables_internal.objection[];
  result confusables_internal.conflict[] := '{}'::confusables_internal.conflict[];
BEGIN
  IF NOT confusables_internal.fits(r.name) THEN
    RETURN ARRAY[ROW('invalid_name', ARRAY[r.name],
      format('%s is too long to be compared', confusables_internal.shown(left(r.name, 100))),
      row_count)::confusables_internal.conflict];
  END IF;
  FOREACH k IN ARRAY its_keys LOOP
    IF cardinality(k.former) > 0 THEN
      k.former := ARRAY(SELECT f FROM unnest(k.former) f
        WHERE NOT confusables_internal.is_same_table(f.source, r.source));
    END IF;
    judged_keys := judged_keys || k;
  END LOOP;
  FOREACH o IN ARRAY confusables_internal.verdict(s, r, judged_keys) LOOP
    CONTINUE WHEN o.is_for_review OR o.is_allowed;
    problem := CASE WHEN o.name IS NULL THEN 'invalid_name' ELSE o.code END;
    IF problem = 'taken' THEN
      takers := takers || o;
    ELSIF problem <> ALL (told) THEN
      told := told || problem;
      result := result || ROW(problem, ARRAY[r.name], o.message, row_count)::confusables_internal.conflict;
    END IF;
  END LOOP;
  IF cardinality(takers) > 0 THEN
    result := confusables_internal.clash(r.name || ARRAY(SELECT name FROM unnest(takers) GROUP BY name, source),
      r.scope, row_count)
      || result;
  END IF;
  RETURN result;
END
$$;

COMMENT ON FUNCTION confusables_internal.conflicts IS
  'the verdict on rows that have a name already, with each problem once';

CREATE FUNCTION confusables_internal.count_shared_name(
  s anyelement, r confusables_internal.name_request, row_count integer)
  RETURNS confusables_internal.conflict[] LANGUAGE plpgsql AS $$
DECLARE
  holder pg_catalog.text := confusables_internal.holder(r.source, r.name);
  wanted pg_catalog.text;
  k confusables_internal.key_row;
  judged confusables_internal.key_row;
  its_keys confusables_internal.key_row[];
  living integer;
  result confusables_internal.conflict[] := '{}'::confusables_internal.conflict[];
BEGIN
  FOREACH wanted IN ARRAY confusables_internal.keys_of(s, r.name) LOOP
    k := confusables_internal.lock_or_make_key(s, wanted, r.scope);
    judged := k;
    -- A few of a crowd tell as much as all.
    judged.holders := (
      SELECT coalesce(jsonb_object_agg(key, value), '{}')
      FROM (SELECT * FROM jsonb_each(k.holders) WHERE value::integer > 0 LIMIT 10) few);
    its_keys := its_keys || judged;
    -- A count below zero stands for rows that have given the name up since.
    living := row_count + least(confusables_internal.count_of(k.holders, holder), 0);
    k.holders := confusables_internal.recounted(k.holders, holder,
      confusables_internal.count_of(k.holders, holder) + row_count);
    PERFORM confusables_internal.store_key(s, k);
  END LOOP;
  IF living > 0 THEN
    result := confusables_internal.conflicts(s, r, living, its_keys);
  END IF;
  IF living > 1 AND (result[1]).problem IS DISTINCT FROM 'clash' THEN
    result := confusables_internal.clash(ARRAY[r.name, r.name], r.scope, living - 1) || result;
  END IF;
  RETURN result;
END
$$;

COMMENT ON FUNCTION confusables_internal.count_shared_name IS
  'counts rows with a name that may share a key, and says what it breaks';

CREATE FUNCTION confusables_internal.count_names(s anyelement, source integer, batch confusables_internal.name_batch)
  RETURNS SETOF confusables_internal.conflict LANGUAGE plpgsql AS $$
DECLARE
  sharing integer[] := '{}'::integer[];
  excepted pg_catalog.jsonb := confusables_internal.excepted_rows(s, source, batch.scopes);
  b pg_catalog.record;
  r confusables_internal.name_request;
  found_ones confusables_internal.conflict[];
  h confusables_internal.conflict;
BEGIN
  PERFORM confusables_internal.subtract_counts(s, source, batch);
  -- Most batches share no key, and looking first would double their cost.
  IF NOT confusables_internal.insert_keys(s, source, batch, left_out => sharing) THEN
    sharing := ARRAY(SELECT confusables_internal.sharing_keys_among(s, batch, NULL));
    IF NOT confusables_internal.insert_keys(s, source, batch, left_out => sharing) THEN
      sharing := ARRAY(SELECT generate_subscripts(batch.names, 1));
    END IF;
  END IF;
  FOR b IN
    SELECT name, scope::text[], n, n > 1 OR at IN (SELECT unnest(sharing)) AS shares_key
    FROM unnest(batch.names, batch.scopes, batch.counts) WITH ORDINALITY listed (name, scope, n, at)
    WHERE n > 1
      OR (n = 1 AND at IN (SELECT unnest(sharing) UNION ALL SELECT confusables_internal.unusual_among(s, batch)))
  LOOP
    r := confusables_internal.new_request(source, b.name, b.scope,
      confusables_internal.excepted_id(excepted, b.name, b.scope, b.n));
    found_ones := CASE WHEN b.shares_key THEN confusables_internal.count_shared_name(s, r, b.n)
      ELSE confusables_internal.conflicts(s, r, 1, '{}') END;
    FOREACH h IN ARRAY found_ones LOOP
      RETURN NEXT h;
    END LOOP;
  END LOOP;
END
$$;

COMMENT ON FUNCTION confusables_internal.count_names IS
  'changes the counts of a batch of names, and says what the new ones break';

CREATE PROCEDURE confusables_internal.refuse_rows(doing text, conflicts confusables_internal.conflict[], hint text)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  has_clash boolean := EXISTS (SELECT FROM unnest(conflicts) WHERE problem IN ('clash', 'held'));
BEGIN
  IF cardinality(conflicts) > 0 THEN
    RAISE USING ERRCODE = CASE WHEN has_clash THEN 'unique_violation' ELSE 'check_violation' END,
      MESSAGE = format('cannot %s: some of its names %s', doing, CASE WHEN has_clash THEN 'clash'
        ELSE 'are refused' END),
      DETAIL = array_to_string(ARRAY(
        SELECT detail || '.' FROM unnest(conflicts) WHERE (problem IN ('clash', 'held')) = has_clash LIMIT 3), E'\n'),
      HINT = hint;
  END IF;
END
$$;

COMMENT ON PROCEDURE confusables_internal.refuse_rows IS 'raises an error with a few examples, if there are conflicts';

CREATE PROCEDURE confusables_internal.refuse_table(conflicts confusables_internal.conflict[])
  LANGUAGE plpgsql AS $$
BEGIN
  CALL confusables_internal.refuse_rows('attach the table', conflicts,
    'confusables_attach_report lists them. To keep them, pass grandfather => true.');
END
$$;

COMMENT ON PROCEDURE confusables_internal.refuse_table IS 'the same, for a table that is being attached';

CREATE FUNCTION confusables_internal.tally_of(conflicts confusables_internal.conflict[], row_count bigint)
  RETURNS jsonb
  LANGUAGE sql STABLE SET search_path = pg_catalog, pg_temp AS $$
  SELECT jsonb_object_agg(problem, n)
  FROM (SELECT problem, sum(n) AS n FROM unnest(conflicts) GROUP BY 1 UNION ALL SELECT 'rows', row_count) counted
$$;

COMMENT ON FUNCTION confusables_internal.tally_of IS 'the number of rows, and of those with each problem';

CREATE OR REPLACE FUNCTION confusables_internal.admit_names(
  ns anyelement, revision integer, source integer, batch confusables_internal.name_batch, excused text[])
  RETURNS jsonb LANGUAGE plpgsql AS $$
DECLARE
  s ALIAS FOR ns;
  conflicts confusables_internal.conflict[];
  unexcused confusables_internal.conflict[];
BEGIN
  s := confusables_internal.require_revision(ns, revision);
  conflicts := ARRAY(
    SELECT h FROM confusables_internal.count_names(s, source, batch) h);
  unexcused := ARRAY(
    SELECT h FROM unnest(conflicts) h WHERE excused IS NOT NULL AND NOT h.names && excused);
  CALL confusables_internal.refuse_table(unexcused);
  RETURN confusables_internal.tally_of(conflicts, (SELECT sum(greatest(n, 0)) FROM unnest(batch.counts) n));
END
$$;

CREATE OR REPLACE FUNCTION confusables_internal.set_attaching(
  ns anyelement, expected integer, source integer, is_attaching boolean)
  RETURNS void LANGUAGE plpgsql AS $$
BEGIN
  LOCK TABLE settings IN EXCLUSIVE MODE;
  PERFORM confusables_internal.require_revision(ns, expected);
  IF is_attaching AND EXISTS (SELECT FROM settings WHERE stage <> 'in force') THEN
    RAISE object_not_in_prerequisite_state USING
      MESSAGE = format('the keys of namespace %I are being replaced', confusables_internal.this_namespace()),
      HINT = 'Finish that plan first.';
  END IF;
  UPDATE settings SET attaching = array_remove(attaching, source) || ARRAY(SELECT source WHERE is_attaching)
  WHERE stage = 'in force';
  PERFORM confusables_internal.delete_stale_flags(ns, source) WHERE NOT is_attaching;
END
$$;

CREATE OR REPLACE FUNCTION confusables_internal.admission_tasks(
  revision integer, namespace name, tbl regclass, col name, excused text[])
  RETURNS SETOF confusables_internal.task
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET array_nulls = on AS $$
DECLARE
  a confusables_internal.attachment := (
    SELECT confusables_internal.with_condition(c) FROM confusables_internal.attached_columns(namespace) c
    WHERE (c.tbl, c.col) = (admission_tasks.tbl, admission_tasks.col));
BEGIN
  IF a.id IS NULL OR NOT confusables_internal.has_current_triggers(a)
    OR NOT (confusables_internal.settings_of(namespace) -> 0 -> 'attaching') @> to_jsonb(a.id)
  THEN
    RAISE object_not_in_prerequisite_state USING
      MESSAGE = format('column %I of %s is not being attached', col, tbl),
      HINT = 'Generate the plan again, and run it.';
  END IF;
  RETURN QUERY
    SELECT 'confusables_internal.admit_names'::regproc, ARRAY[revision::text, a.id::text, batch, excused::text]
    FROM confusables_internal.difference_batches(a) batch;
  RETURN QUERY SELECT 'confusables_internal.set_attaching'::regproc, ARRAY[revision::text, a.id::text, 'false'];
END
$$;

CREATE OR REPLACE FUNCTION confusables_internal.predicate_of(
  index regclass, OUT printed text, OUT operators text[], OUT cols name[])
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on
  SET DateStyle = ISO SET IntervalStyle = postgres SET extra_float_digits = 1 AS $$
DECLARE
  i record;
BEGIN
  SELECT indrelid, indpred INTO i FROM pg_index WHERE indexrelid = index;
  cols := confusables_internal.columns_read(i.indrelid, i.indpred);
  IF array_position(cols, NULL) IS NOT NULL THEN
    RAISE feature_not_supported USING MESSAGE = 'a condition must name its columns, and not the whole row';
  END IF;
  printed := '(' || pg_get_expr(i.indpred, i.indrelid) || ')';
  operators := ARRAY(SELECT DISTINCT unnest(confusables_internal.node_values(i.indpred, 'opno'))::text ORDER BY 1);
END
$$;

CREATE FUNCTION confusables_internal.explained_condition(tbl regclass, condition text, path text) RETURNS text
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on SET DateStyle = ISO
  SET IntervalStyle = postgres SET extra_float_digits = 1 AS $$
DECLARE
  explaining text := (SELECT format($sql$
    EXPLAIN (ANALYZE, VERBOSE, FORMAT JSON) SELECT true AND (%s
    ) FROM pg_catalog.unnest(NULL::%s[]) %I
    LIMIT pg_catalog.length(pg_catalog.set_config('search_path', 'pg_catalog, pg_temp', true))$sql$,
    condition, reltype::regtype, relname) FROM pg_class WHERE oid = tbl);
  answer refcursor;
  plan jsonb;
BEGIN
  PERFORM set_config('search_path', path, true);
  OPEN answer FOR EXECUTE explaining;
  FETCH answer INTO plan;
  CLOSE answer;
  SET LOCAL search_path = pg_catalog, pg_temp;
  IF plan @? '$[0].Plan.**."Node Type" ? (@ != "Limit" && @ != "Function Scan")' OR plan @? '$.**."Subplan Name"' THEN
    RAISE feature_not_supported USING MESSAGE = 'a condition must depend on one row alone';
  END IF;
  RETURN '(' || (plan #>> '{0,Plan,Output,0}') || ')';
END
$$;

COMMENT ON FUNCTION confusables_internal.explained_condition IS 'a condition with its names bound, without any write';

CREATE OR REPLACE FUNCTION confusables_internal.bound_condition(namespace name, tbl regclass, condition text, schemas name[])
  RETURNS text
  LANGUAGE plpgsql STRICT SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on
  SET array_nulls = on SET IntervalStyle = postgres AS $$
DECLARE
  model text := (SELECT format('%I.%I', namespace, relname) FROM pg_class WHERE oid = tbl);
  path text := (SELECT concat(string_agg(quote_ident(s) || ', ', ''), 'pg_temp') FROM unnest(schemas) s);
  indexing text;
  parsing text;
  parsed refcursor;
  given record;
  reread record;
BEGIN
  IF current_setting('transaction_read_only')::boolean THEN
    RETURN (SELECT confusables_internal.act_as(confusables_internal.owner_of(tbl),
      format('SELECT confusables_internal.explained_condition(%s, %L, %L)', tbl::oid, condition, path)));
  ELSIF to_regclass(model) IS NOT NULL THEN
    model := format('%I.confusables_model', namespace);
  END IF;
  -- A cursor takes one statement only.
  parsing := format(E'SELECT FROM %s WHERE false AND (%s\n)', model, condition);
  indexing := format(E'CREATE INDEX confusables_given ON %s ((1)) WHERE (%s\n)', model, condition);
  BEGIN
    EXECUTE format('CREATE TABLE %1$s (LIKE %2$s); GRANT CREATE ON SCHEMA %3$I TO %4$s; ALTER TABLE %1$s OWNER TO %4$s',
      model, tbl, namespace, confusables_internal.owner_of(tbl));
    PERFORM set_config('search_path', path, true);
    OPEN parsed FOR EXECUTE parsing;
    CLOSE parsed;
    EXECUTE indexing;
    SET LOCAL search_path = pg_catalog, pg_temp;
    given := confusables_internal.predicate_of(format('%I.confusables_given', namespace)::regclass);
    EXECUTE format('CREATE INDEX confusables_reread ON %s ((1)) WHERE %s', model, coalesce(given.printed, 'true'));
    reread := confusables_internal.predicate_of(format('%I.confusables_reread', namespace)::regclass);
    RAISE SQLSTATE 'CF000';
  EXCEPTION WHEN SQLSTATE 'CF000' THEN
  END;
  CALL confusables_internal.require_stored(tbl, given.cols);
  IF reread.operators <> given.operators THEN
    RAISE feature_not_supported USING
      MESSAGE = 'this condition would compare its values in another way than a query does',
      DETAIL = 'IS DISTINCT FROM, NULLIF and a simple CASE cannot name the operator of an extension''s type.',
      HINT = 'Compare by = or <>, and test for null by IS NULL.';
  END IF;
  RETURN given.printed;
END
$$;

CREATE OR REPLACE PROCEDURE confusables_internal.require_attachable(namespace name, tbl regclass, col name, scope name[])
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  t pg_class := (SELECT c FROM pg_class c WHERE oid = tbl);
  by_hand text := format('Call %I.claim for its names.', coalesce(namespace, ''));
BEGIN
  PERFORM confusables_internal.namespace_owner(namespace), confusables_internal.require_text_column(tbl, col),
    (SELECT count(confusables_internal.column_type(tbl, s)) FROM unnest(scope) s);
  CALL confusables_internal.require_tables(namespace);
  CALL confusables_internal.require_stored(tbl, col || scope);
  IF col = ANY (scope) THEN
    RAISE invalid_parameter_value USING MESSAGE = format('column %I cannot be its own scope', col);
  ELSIF confusables_internal.unfit_scope(tbl, scope) IS NOT NULL THEN
    RAISE feature_not_supported USING MESSAGE = confusables_internal.unfit_scope(tbl, scope),
      HINT = 'Add a generated column of text that is the same for equal values, and make that the scope.';
  ELSIF t.relkind NOT IN ('r', 'p') OR t.relpersistence = 't' THEN
    RAISE wrong_object_type USING MESSAGE = format('%s is not a lasting table', tbl), HINT = by_hand;
  ELSIF t.relispartition THEN
    RAISE wrong_object_type USING
      MESSAGE = format('%s is a partition', tbl), HINT = format('Attach %s.', pg_partition_root(tbl));
  ELSIF EXISTS (SELECT FROM confusables_internal.index_tree(tbl) WHERE kind = 'f') THEN
    RAISE feature_not_supported USING MESSAGE = format('%s has a foreign partition', tbl), HINT = by_hand;
  ELSIF confusables_internal.is_namespace(t.relnamespace) THEN
    RAISE wrong_object_type USING MESSAGE = format('%s is part of a namespace', tbl);
  END IF;
  CALL confusables_internal.require_owner(tbl);
END
$$;

CREATE OR REPLACE FUNCTION confusables_internal.attachment_for(namespace name, wanted_table regclass, wanted_column name)
  RETURNS integer
  LANGUAGE sql STABLE AS $$
  SELECT id FROM confusables_internal.attached_columns(namespace) c, LATERAL (
    SELECT (wanted_table, wanted_column)
      IN (SELECT * FROM confusables_internal.replacement_columns(namespace, id)) AS is_replacement,
      wanted_table IN (SELECT confusables_internal.triggered_tables(namespace, id)) AS is_triggered,
      EXISTS (
        SELECT FROM confusables_internal.triggers_of(namespace, id) t
        WHERE purpose = 'rows' AND state <> 'D' AND NOT is_copy AND t.tbl = coalesce(c.tbl, t.tbl)) AS is_at_work) facts
  WHERE (tbl, col) = (wanted_table, wanted_column) OR (tbl IS NULL AND is_triggered)
    OR (is_replacement AND NOT is_at_work)
  ORDER BY (tbl, col) IS DISTINCT FROM (wanted_table, wanted_column), NOT is_replacement, id LIMIT 1
$$;

CREATE FUNCTION confusables_internal.grandfathered_names(grandfather boolean) RETURNS text[]
  LANGUAGE plpgsql IMMUTABLE SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  IF grandfather IS NULL THEN
    RAISE null_value_not_allowed USING MESSAGE = 'grandfather must not be null';
  END IF;
  RETURN CASE WHEN NOT grandfather THEN '{}'::text[] END;
END
$$;

COMMENT ON FUNCTION confusables_internal.grandfathered_names IS
  'the names that may stay whatever they break: none, or null for all';

CREATE FUNCTION confusables_internal.batch_conflicts(
  ns anyelement, source integer, batch confusables_internal.name_batch)
  RETURNS SETOF confusables_internal.conflict LANGUAGE plpgsql AS $$
DECLARE
  s ALIAS FOR ns;
  excepted pg_catalog.jsonb;
  b pg_catalog.record;
  k confusables_internal.key_row;
  its_keys confusables_internal.key_row[];
BEGIN
  s := confusables_internal.rules_in_force(ns);
  PERFORM confusables_internal.apply_all_departures(s);
  excepted := confusables_internal.excepted_rows(s, source, batch.scopes);
  FOR b IN
    SELECT name, scope::text[], n
    FROM unnest(batch.names, batch.scopes, batch.counts) WITH ORDINALITY listed (name, scope, n, at)
    WHERE at IN (SELECT confusables_internal.sharing_keys_among(s, batch, source)
      UNION ALL SELECT confusables_internal.unusual_among(s, batch))
  LOOP
    its_keys := '{}';
    FOREACH k IN ARRAY confusables_internal.key_rows_of(s, b.name, b.scope, locks => false) LOOP
      k.holders := confusables_internal.without_source(k.holders, source);
      its_keys := its_keys || k;
    END LOOP;
    RETURN QUERY SELECT * FROM unnest(confusables_internal.conflicts(
      s, confusables_internal.new_request(source, b.name, b.scope,
        confusables_internal.excepted_id(excepted, b.name, b.scope, b.n)), b.n, its_keys));
  END LOOP;
END
$$;

COMMENT ON FUNCTION confusables_internal.batch_conflicts IS
  'what the rules and the other sources have against a batch of names';

CREATE FUNCTION confusables_internal.clashes_within(a confusables_internal.attachment)
  RETURNS SETOF confusables_internal.conflict
  LANGUAGE sql AS $$
  SELECT h.* FROM confusables_internal.settings_of(a.namespace) settings, jsonb_array_element(settings, 0) rules,
    confusables_internal.as_table_owner(a.tbl, format($sql$
      SELECT DISTINCT confusables_internal.clash(array_agg(name) COLLATE "default", scope COLLATE "default",
        count(*)::integer - 1)::text
      FROM (%s) named, unnest(%L::%s.skeleton_form[]) form WHERE confusables_internal.fits(name)
      GROUP BY confusables_internal.name_key(name, %L, form, %L, %L) COLLATE "C", scope HAVING count(*) > 1$sql$,
      confusables_internal.named_rows_sql(a, a.tbl), confusables_internal.listed_names(rules -> 'forms'),
        confusables_internal.home(),
      rules ->> 'version', rules ->> 'tailoring', rules ->> 'decodes_domains')) printed,
    CAST(printed AS confusables_internal.conflict) h
$$;

COMMENT ON FUNCTION confusables_internal.clashes_within IS 'the groups of a table''s own names that share a key';

CREATE FUNCTION confusables_internal.attach_report(a confusables_internal.attachment)
  RETURNS SETOF confusables_internal.conflict
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on SET array_nulls = on
  SET jit = off AS $$
DECLARE
  -- No source has the number -1.
  source integer := coalesce(a.id, -1);
BEGIN
  a.id := NULL;
  RETURN QUERY
    SELECT * FROM (
      SELECT * FROM confusables_internal.clashes_within(a)
      UNION ALL
      SELECT h.* FROM confusables_internal.difference_batches(a) batch,
        confusables_internal.inside(a.namespace, 'confusables_internal.batch_conflicts',
          ARRAY[source::text, batch]) printed,
        CAST(printed AS confusables_internal.conflict) h) found_ones
    ORDER BY problem COLLATE "C", names COLLATE "C";
END
$$;

COMMENT ON FUNCTION confusables_internal.attach_report IS 'the work of confusables_attach_report';

CREATE OR REPLACE FUNCTION @extschema@.confusables_attach_report(
  namespace name, tbl regclass, col name, condition text DEFAULT NULL, scope name[] DEFAULT '{}')
  RETURNS TABLE (problem text, names text[], detail text) LANGUAGE sql
BEGIN ATOMIC
  SELECT problem, names, detail
  FROM confusables_internal.attach_report(
    confusables_internal.requested_attachment(namespace, tbl, col, condition, scope, current_schemas(false)));
END;

CREATE OR REPLACE FUNCTION confusables_internal.move_exceptions(ns anyelement, old_table oid, new_table oid) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  layout integer := (confusables_internal.rules_in_force(ns)).layout;
BEGIN
  IF layout > 1 THEN
    UPDATE guarded SET except_table = new_table
    WHERE except_table = old_table OR (old_table IS NULL AND except_table::oid NOT IN (SELECT oid FROM pg_class));
  END IF;
  IF layout > 2 THEN
    UPDATE flagged SET table_name = new_table
    WHERE table_name = old_table OR (old_table IS NULL AND table_name::oid NOT IN (SELECT oid FROM pg_class));
  END IF;
END
$$;

COMMENT ON FUNCTION confusables_internal.move_exceptions IS
  'passes the excepted and the flagged rows of a table, or of one that is gone, to its replacement';

CREATE FUNCTION confusables_internal.unlogged_warning(namespace name, tbl regclass) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT format('%s is unlogged, so a crash empties it and leaves its names taken; after one, call %s', member,
    confusables_internal.repair_call(namespace))
  FROM confusables_internal.index_tree(tbl)
  WHERE kind = 'r' AND (SELECT relpersistence FROM pg_class WHERE oid = member) = 'u' LIMIT 1
$$;

COMMENT ON FUNCTION confusables_internal.unlogged_warning IS 'what a crash does to a table or a partition, or null';

CREATE OR REPLACE FUNCTION confusables_internal.start_attaching(
  namespace name, tbl regclass, col name, condition text, scope name[])
  RETURNS void LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET jit = off AS $$
DECLARE
  revision text;
  a confusables_internal.attachment := ROW(namespace, NULL, tbl, col, scope, condition, NULL);
  earlier confusables_internal.attached_column;
  sibling confusables_internal.attachment;
  part regclass;
  warning text := confusables_internal.unlogged_warning(namespace, tbl);
BEGIN
  CALL confusables_internal.require_attachable(namespace, tbl, col, scope);
  EXECUTE format('LOCK TABLE %s IN SHARE ROW EXCLUSIVE MODE', tbl);
  revision := (SELECT confusables_internal.inside(namespace, 'confusables_internal.revise'));
  a.id := confusables_internal.attachment_for(namespace, tbl, col);
  SELECT * INTO earlier FROM confusables_internal.attached_columns(namespace) WHERE id = a.id;
  IF NOT FOUND THEN
    SELECT coalesce(max(id), 0) + 1 INTO a.id FROM confusables_internal.attached_columns(namespace);
  ELSIF earlier.tbl <> tbl THEN
    RAISE NOTICE '% takes over the names of %, which is no longer attached', tbl, earlier.tbl;
  END IF;
  FOR part IN SELECT confusables_internal.attached_partitions(a) LOOP
    RAISE object_not_in_prerequisite_state USING MESSAGE = format('partition %s is attached by itself', part),
      HINT = 'In this transaction, call confusables_detach for it first.';
  END LOOP;
  -- With two tables gone, there is no telling whose an exception was.
  IF earlier.tbl <> tbl OR ARRAY(SELECT id FROM confusables_internal.attached_columns(namespace) c
    WHERE c.tbl IS NULL) = ARRAY[a.id] THEN
    PERFORM confusables_internal.inside(namespace, 'confusables_internal.move_exceptions',
      ARRAY[earlier.tbl::oid::text, tbl::oid::text]);
  END IF;
  PERFORM confusables_internal.inside(namespace, 'confusables_internal.set_attaching',
    ARRAY[revision, a.id::text, 'true']);
  CALL confusables_internal.record_columns(a);
  CALL confusables_internal.create_attachment_functions(a, earlier_label => NULL);
  FOR sibling IN
    SELECT other.* FROM confusables_internal.attached_columns(namespace) c,
      confusables_internal.with_condition(CASE WHEN c.tbl = a.tbl THEN c END) other
    WHERE other.id::text COLLATE "C" > a.id::text AND NOT confusables_internal.scope_text_changed(other)
      AND NOT EXISTS (SELECT FROM confusables_internal.triggers_of(other.namespace, other.id)
        WHERE purpose = 'names given up')
  LOOP
    CALL confusables_internal.create_attachment_functions(sibling,
      confusables_internal.label_of(namespace, sibling.id));
  END LOOP;
  IF (SELECT relkind = 'r' FROM pg_class WHERE oid = tbl) AND tbl IN (SELECT inhparent FROM pg_inherits) THEN
    RAISE WARNING 'the tables that inherit from % are not attached with it', tbl USING HINT = 'Attach each of them.';
  END IF;
  IF warning IS NOT NULL THEN
    RAISE WARNING '%', warning;
  END IF;
END
$$;

CREATE OR REPLACE FUNCTION confusables_internal.attachment_steps(online boolean, a confusables_internal.attachment, excused text[])
  RETURNS text[] LANGUAGE sql STABLE AS $$
  SELECT confusables_internal.with_plan_settings(online,
    confusables_internal.together(true, a.tbl, ARRAY[format(
      'SELECT confusables_internal.start_attaching(%L, %L, %L, %L, %L)',
      a.namespace, a.tbl, a.col, a.condition, a.scope)])
    || confusables_internal.admission_steps(online, a, excused))
$$;

CREATE OR REPLACE FUNCTION confusables_internal.attach_plan(a confusables_internal.attachment, excused text[]) RETURNS SETOF text
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on SET jit = off AS $$
DECLARE
  conflicts confusables_internal.conflict[];
BEGIN
  IF a.condition IS NOT NULL AND current_setting('transaction_read_only')::boolean THEN
    RAISE read_only_sql_transaction USING MESSAGE = 'cannot check a condition in a read-only transaction';
  END IF;
  IF (SELECT relrowsecurity AND relforcerowsecurity FROM pg_class WHERE oid = a.tbl) THEN
    RAISE WARNING '% forces row-level security on its owner, and may be locked while its names are read', a.tbl;
  END IF;
  -- Rows that an earlier call has let in are not judged again.
  IF excused IS NOT NULL AND a.id IS NULL THEN
    conflicts := ARRAY(SELECT h FROM confusables_internal.attach_report(a) h);
    CALL confusables_internal.refuse_table(conflicts);
  END IF;
  RETURN QUERY SELECT confusables_internal.as_plan(confusables_internal.attachment_steps(true, a, excused));
END
$$;

CREATE OR REPLACE FUNCTION @extschema@.confusables_attach(
  namespace name, tbl regclass, col name, condition text DEFAULT NULL, scope name[] DEFAULT '{}',
  grandfather boolean DEFAULT false)
  RETURNS void LANGUAGE sql
BEGIN ATOMIC
  SELECT confusables_internal.attach(
    confusables_internal.requested_attachment(namespace, tbl, col, condition, scope, current_schemas(false)),
    confusables_internal.grandfathered_names(grandfather));
END;

CREATE OR REPLACE FUNCTION @extschema@.confusables_attach_plan(
  namespace name, tbl regclass, col name, condition text DEFAULT NULL, scope name[] DEFAULT '{}',
  grandfather boolean DEFAULT false)
  RETURNS SETOF text LANGUAGE sql
BEGIN ATOMIC
  SELECT confusables_internal.attach_plan(
    confusables_internal.requested_attachment(namespace, tbl, col, condition, scope, current_schemas(false)),
    confusables_internal.grandfathered_names(grandfather));
END;

CREATE OR REPLACE PROCEDURE confusables_internal.drop_attachment(namespace name, id integer)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET client_min_messages = warning AS $$
BEGIN
  CALL confusables_internal.drop_attachment_functions(namespace, id);
  EXECUTE 'DROP STATISTICS IF EXISTS ' || confusables_internal.part_name(namespace, id, 'columns');
END
$$;

CREATE OR REPLACE FUNCTION confusables_internal.detach(namespace name, tbl regclass, col name) RETURNS void
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET jit = off AS $$
DECLARE
  id integer;
BEGIN
  PERFORM confusables_internal.namespace_owner(namespace);
  id := confusables_internal.attachment_for(namespace, tbl, col);
  IF id IS NULL THEN
    PERFORM confusables_internal.column_type(tbl, col);
    RAISE NOTICE 'column % of % is not attached to %', quote_ident(col), tbl, quote_ident(namespace);
    RETURN;
  END IF;
  CALL confusables_internal.alter_at_once(ARRAY[tbl],
    format('CALL confusables_internal.drop_attachment(%L, %s)', namespace, id));
  PERFORM confusables_internal.inside(namespace, 'confusables_internal.forget_source', ARRAY[id::text]);
END
$$;

CREATE OR REPLACE FUNCTION confusables_internal.changed_rules(s anyelement, changes jsonb) RETURNS anyelement
  LANGUAGE plpgsql AS $$
DECLARE
  changed pg_catalog.record := jsonb_populate_record(s, changes);
  -- A literal would be decoded as a domain while the check below is planned, whatever the policy.
  example pg_catalog.text := 'a';
BEGIN
  IF changed.version IS NULL OR changed.hold IS NULL OR changed.forms IS NULL
    OR array_position(changed.forms::text[], NULL) IS NOT NULL
  THEN
    RAISE null_value_not_allowed USING MESSAGE = 'the version, the forms and the hold must not be null';
  ELSIF cardinality(changed.forms) = 0 THEN
    RAISE invalid_parameter_value USING MESSAGE = 'forms must have at least one form';
  ELSIF now() + changed.hold < now() THEN
    RAISE invalid_parameter_value USING MESSAGE = 'the hold must not be negative';
  END IF;
  changed.forms := ARRAY(SELECT form FROM unnest(changed.forms) form GROUP BY form ORDER BY form::text COLLATE "C");
  changed.decodes_domains := confusables_internal.decodes_domains(btrim(changed.policy::text));
  IF changed.tailoring::text::jsonb = '{}' THEN
    changed.tailoring := NULL;
  END IF;
  -- Bad rules must fail now, and not at the first insert.
  s := changed;
  PERFORM confusables_internal.keys_of(s, example), confusables_internal.reserved_keys_of(s, example),
    confusables_internal.obeys(example, s.version, s.policy);
  RETURN s;
END
$$;

CREATE OR REPLACE FUNCTION confusables_internal.needs_new_keys(ns anyelement, changes jsonb) RETURNS boolean
  LANGUAGE plpgsql AS $$
DECLARE
  s ALIAS FOR ns;
BEGIN
  s := confusables_internal.rules_in_force(ns);
  RETURN NOT confusables_internal.have_same_keys(s, confusables_internal.changed_rules(s, changes));
END
$$;

CREATE OR REPLACE FUNCTION confusables_internal.keep_defaults(ns anyelement) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  s ALIAS FOR ns;
BEGIN
  s := confusables_internal.rules_in_force(ns);
  EXECUTE format('ALTER TABLE settings ALTER generation SET DEFAULT %s, ALTER revision SET DEFAULT %1$s, '
    'ALTER version SET DEFAULT %L, ALTER forms SET DEFAULT %L, ALTER policy SET DEFAULT %L::%s, '
    'ALTER tailoring SET DEFAULT %L::%s, ALTER decodes_domains SET DEFAULT %L, ALTER hold SET DEFAULT %L, '
    'ALTER layout SET DEFAULT %s',
    s.generation, s.version, s.forms, s.policy, pg_typeof(s.policy), s.tailoring, pg_typeof(s.tailoring),
    s.decodes_domains, s.hold, s.layout);
  IF s.layout > 2 THEN
    EXECUTE format('ALTER TABLE settings ALTER watched SET DEFAULT %L', s.watched);
  END IF;
END
$$;

CREATE FUNCTION confusables_internal.entry_points()
  RETURNS TABLE (name name, layout integer, audience text, parameters text, result text, body text, comment text)
  LANGUAGE sql STABLE ROWS 12 AS $$
  SELECT name::name, layout, audience,
    format(parameters, $d$scope text[] DEFAULT '{}'$d$, confusables_internal.home()),
      format(result, confusables_internal.home()),
    concat(CASE audience WHEN 'staff' THEN 'PERFORM confusables_internal.refuse_blanket_grant(); ' END,
      format(body, 'COLLATE "default"', 'scope COLLATE "default"')), comment
  FROM (VALUES
    ('problems', 1, 'anyone', 'candidate text, %s', 'TABLE (code text, message text)',
      'RETURN QUERY SELECT * FROM confusables_internal.name_problems(NULL::settings, candidate %s, %s)',
      'why a new row could not have this name; no rows if it is free'),
    ('problems_for', 2, 'anyone', '"row" anyelement, candidate text, col name DEFAULT NULL',
      'TABLE (code text, message text)',
      'RETURN QUERY SELECT * FROM confusables_internal.row_problems(NULL::settings, $1, candidate %s, col)',
      'why this row of an attached table could not be renamed so'),
    ('problems_among', 2, 'anyone', 'names text[], %s', 'TABLE ("position" integer, code text, message text)',
      'RETURN QUERY SELECT * FROM confusables_internal.list_problems(NULL::settings, names %s, %s)',
      'why some of these names would be refused, if they were inserted in order'),
    ('claim', 1, 'anyone', 'name text, %s', 'void',
      'PERFORM confusables_internal.claim_name(NULL::settings, name %s, %s)',
      'takes a name, for a table that has no triggers'),
    ('release', 1, 'anyone', 'name text, %s', 'boolean',
      'RETURN confusables_internal.release_name(NULL::settings, name %s, %s)',
      'gives up a name that was claimed, and says whether it was'),
    ('find', 2, 'staff', 'candidate text, %s',
      'TABLE (code text, name text, table_name regclass, column_name name, until timestamptz)',
      'RETURN QUERY SELECT * FROM confusables_internal.names_in_the_way(NULL::settings, candidate %s, %s)',
      'the names that keep a new row from having this one'),
    ('suspects', 2, 'staff', 'reach %2$s.likeness DEFAULT NULL',
      'TABLE (name text, scope text[], table_name regclass, column_name name, target text, likeness %s.likeness)',
      'RETURN QUERY SELECT * FROM confusables_internal.suspect_names(NULL::settings, reach)',
      'the names that imitate a guarded one, by its own reach or by this one'),
    ('waive', 2, 'staff', '', 'void', 'PERFORM confusables_internal.waive_rules(NULL::settings)',
      'lets the rest of this transaction write names without their being judged'),
    ('forget', 2, 'staff', 'name text, %s', 'boolean',
      'RETURN confusables_internal.forget_name(NULL::settings, name %s, %s)',
      'erases a name that was given up, and says whether it was still held'),
    ('explain', 3, 'staff', 'candidate text, %s',
      'TABLE (outcome text, code text, message text, "position" integer, code_point text, other text, '
        'likeness %s.likeness, table_name regclass, column_name name, until timestamptz, note text)',
      'RETURN QUERY SELECT * FROM confusables_internal.explain_name(NULL::settings, candidate %s, %s)',
      'all that bears on a name: what refuses it, what flags it, and what is excused'),
    ('guard', 3, 'staff',
      $p$list text, reach %2$s.likeness DEFAULT 'padded', review %2$s.likeness DEFAULT NULL, $p$
        || 'as_word boolean DEFAULT false, scope text[] DEFAULT NULL, note text DEFAULT NULL',
      'TABLE (line integer, entry text, problem text)',
      'RETURN QUERY SELECT * FROM confusables_internal.guard_list(NULL::settings, list %s, reach, review, '
        'as_word, %s, note %1$s)',
      'guards the names in the text of a file, and returns the lines that it could not take'),
    ('end_waiver', 3, 'public', '', 'void', 'PERFORM confusables_internal.end_waiver(NULL::settings)',
      'ends the waiver of this transaction; it is for whoever may call waive'),
    ('reserved_changed', 1, 'nobody', '', 'trigger',
      'PERFORM confusables_internal.reserved_changed(NULL::settings, TG_OP, OLD.name, NEW.name); RETURN NULL',
      'keeps the keys of the reserved names'),
    ('guarded_changed', 2, 'nobody', '', 'trigger',
      'PERFORM confusables_internal.guarded_changed(NULL::settings, TG_OP, OLD, NEW); RETURN NULL',
      'checks the guarded names, and keeps their index'),
    ('tidy', 2, 'nobody', '', 'trigger', 'PERFORM confusables_internal.tidy_key(NULL::settings, NEW.id); RETURN NULL',
      'erases what a key remembered for one transaction')
  ) entries (name, layout, audience, parameters, result, body, comment)
$$;

COMMENT ON FUNCTION confusables_internal.entry_points IS 'each function, with the layout that brought it';

CREATE FUNCTION confusables_internal.missing_triggers(namespace name, of_layout integer)
  RETURNS TABLE (table_name name, trigger_name name, creating text) LANGUAGE sql STABLE AS $$
  SELECT tbl, name, format(definition, name, format('%I.%I', namespace, tbl), format('%I.%I()', namespace, function))
  FROM (VALUES
    ('CREATE TRIGGER %I AFTER INSERT OR UPDATE OR DELETE ON %s FOR EACH ROW EXECUTE FUNCTION %s',
      'CREATE TRIGGER %I AFTER TRUNCATE ON %s EXECUTE FUNCTION %s',
      'CREATE CONSTRAINT TRIGGER %I AFTER INSERT ON %s INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION %s')
  ) kinds (for_rows, for_truncate, at_commit), LATERAL (VALUES
    (1, 'reserved'::name, 'keep_keys'::name, 'reserved_changed', for_rows),
    (1, 'reserved', 'drop_keys', 'reserved_changed', for_truncate),
    (2, 'guarded', 'keep_keys', 'guarded_changed', for_rows),
    (2, 'guarded', 'drop_keys', 'guarded_changed', for_truncate),
    (2, 'untidy_keys', 'tidy_at_commit', 'tidy', at_commit)) wanted (layout, tbl, name, function, definition)
  WHERE layout <= of_layout AND NOT EXISTS (
    SELECT FROM pg_trigger JOIN pg_class c ON c.oid = tgrelid JOIN pg_namespace n ON n.oid = relnamespace
    WHERE (nspname, relname, tgname) = (namespace, tbl, name) AND tgenabled IN ('O', 'A'))
$$;

COMMENT ON FUNCTION confusables_internal.missing_triggers IS
  'the triggers on a namespace''s own tables that are missing or disabled';

CREATE PROCEDURE confusables_internal.create_missing_tables(namespace name)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  t record;
  grantee oid;
BEGIN
  FOR t IN
    SELECT *, shown FROM confusables_internal.namespace_tables(), format('%I.%I', namespace, name) shown
    WHERE to_regclass(shown) IS NULL
  LOOP
    EXECUTE confusables_internal.filled(t.definition,
      jsonb_build_object('namespace', quote_ident(namespace), 'home', confusables_internal.home()));
    EXECUTE format('COMMENT ON TABLE %s IS %L', t.shown, t.comment);
    -- Default privileges would let an application grant itself permits.
    FOR grantee IN
      SELECT DISTINCT a.grantee FROM pg_class, aclexplode(relacl) a
      WHERE oid = t.shown::regclass AND a.grantee <> relowner
    LOOP
      EXECUTE format('REVOKE ALL ON %s FROM %s', t.shown, confusables_internal.grantee_sql(grantee));
    END LOOP;
  END LOOP;
END
$$;

COMMENT ON PROCEDURE confusables_internal.create_missing_tables IS
  'creates the tables that a namespace lacks, for the caller alone';

CREATE PROCEDURE confusables_internal.add_newer_columns(namespace name)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  statement text;
BEGIN
  FOREACH statement IN ARRAY ARRAY(
    SELECT format('ALTER TABLE %I.%I ADD COLUMN IF NOT EXISTS %s', namespace, name,
      confusables_internal.filled(part, jsonb_build_object('home', confusables_internal.home())))
    FROM confusables_internal.namespace_tables(), confusables_internal.table_parts(definition)
      WHERE since > coalesce(confusables_internal.layout_of(namespace), confusables_internal.newest_layout()))
  LOOP
    EXECUTE statement;
  END LOOP;
END
$$;

COMMENT ON PROCEDURE confusables_internal.add_newer_columns IS
  'gives the tables of a namespace the columns that later layouts added';

CREATE FUNCTION confusables_internal.raise_layout(ns anyelement) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  s ALIAS FOR ns;
  long_one pg_catalog.record;
BEGIN
  UPDATE settings SET layout = confusables_internal.newest_layout() WHERE layout < confusables_internal.newest_layout();
  IF NOT FOUND THEN
    RETURN;
  END IF;
  -- Layout 3 shortens long keys, and tags the hooks of a scope. Citus cannot update a key.
  FOR long_one IN DELETE FROM keys WHERE octet_length(key) > 1000 RETURNING * LOOP
    INSERT INTO keys VALUES (
      confusables_internal.indexable_key(long_one.key), long_one.scope, long_one.generation, long_one.holders,
        long_one.former);
  END LOOP;
  FOREACH s IN ARRAY confusables_internal.namespace_rules(ns) LOOP
    PERFORM confusables_internal.rebuild_guarded_keys(s);
  END LOOP;
END
$$;

COMMENT ON FUNCTION confusables_internal.raise_layout IS
  'brings the stored rows to the newest layout, once the tables have it';

CREATE OR REPLACE FUNCTION confusables_internal.complete_schema(ns anyelement) RETURNS void
  LANGUAGE plpgsql SET client_min_messages = warning AS $$
DECLARE
  namespace pg_catalog.name := confusables_internal.this_namespace();
  e pg_catalog.record;
  t pg_catalog.record;
  statement pg_catalog.text;
BEGIN
  -- A table with waiting triggers cannot be altered.
  IF confusables_internal.layout_of(namespace) > 1
    AND 'tidy_at_commit' NOT IN (SELECT trigger_name FROM confusables_internal.missing_triggers(namespace, 2))
  THEN
    SET CONSTRAINTS tidy_at_commit IMMEDIATE;
  END IF;
  CALL confusables_internal.create_missing_tables(namespace);
  CALL confusables_internal.add_newer_columns(namespace);
  CALL confusables_internal.require_tables(namespace);
  FOREACH statement IN ARRAY ARRAY(SELECT repair_sql FROM confusables_internal.table_faults(namespace)) || ARRAY(
    SELECT format('CREATE INDEX %I ON %s', name, definition) FROM confusables_internal.namespace_indexes()
      WHERE to_regclass(name) IS NULL)
  LOOP
    EXECUTE statement;
  END LOOP;
  FOR e IN SELECT * FROM confusables_internal.entry_points()
    WHERE name IN (SELECT confusables_internal.missing_entry_points(namespace,
      confusables_internal.newest_layout())) LOOP
    CALL confusables_internal.create_entry_point(namespace, e.name, e.parameters, e.result, e.body, e.comment);
    IF e.audience = 'public' THEN
      EXECUTE format('GRANT EXECUTE ON FUNCTION %I.%I TO PUBLIC', namespace, e.name);
    END IF;
  END LOOP;
  FOR t IN SELECT * FROM confusables_internal.missing_triggers(namespace, confusables_internal.newest_layout()) LOOP
    EXECUTE format('DROP TRIGGER IF EXISTS %I ON %I', t.trigger_name, t.table_name);
    EXECUTE t.creating;
  END LOOP;
  PERFORM confusables_internal.raise_layout(ns);
  PERFORM confusables_internal.keep_defaults(ns);
END
$$;

CREATE FUNCTION confusables_internal.missing_entry_points(namespace name, of_layout integer) RETURNS SETOF name
  LANGUAGE sql STABLE AS $$
  SELECT name FROM confusables_internal.entry_points() WHERE layout <= of_layout
    AND name <> ALL (ARRAY(SELECT proname FROM confusables_internal.functions_in(namespace)))
$$;

COMMENT ON FUNCTION confusables_internal.missing_entry_points IS 'the functions that a namespace lacks';

CREATE OR REPLACE FUNCTION confusables_internal.set_first_rules(ns anyelement, rules jsonb) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  s ALIAS FOR ns;
BEGIN
  s := confusables_internal.changed_rules(ns, rules
    || jsonb_build_object('layout', confusables_internal.newest_layout())
    || '{"generation": 1, "stage": "in force", "revision": 1, "attaching": [], "has_leftovers": false, "watched": []}');
  INSERT INTO settings VALUES (s.*);
  PERFORM confusables_internal.complete_schema(ns);
END
$$;

CREATE OR REPLACE FUNCTION confusables_internal.create_namespace(namespace name, rules jsonb) RETURNS void
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on AS $$
DECLARE
  grantee oid;
BEGIN
  IF namespace IS NULL THEN
    RAISE null_value_not_allowed USING MESSAGE = 'the namespace must not be null';
  ELSIF namespace IN ('', '$user') THEN
    RAISE invalid_name USING MESSAGE = format('a namespace cannot be called %L', namespace);
  END IF;
  EXECUTE format('CREATE SCHEMA %1$I; COMMENT ON SCHEMA %1$I IS %2$L', namespace, 'a namespace of pg_confusables');
  FOR grantee IN
    SELECT DISTINCT a.grantee FROM pg_namespace, aclexplode(nspacl) a
    WHERE nspname = namespace AND a.grantee <> nspowner
  LOOP
    EXECUTE format('REVOKE ALL ON SCHEMA %I FROM %s', namespace, confusables_internal.grantee_sql(grantee));
  END LOOP;
  CALL confusables_internal.create_missing_tables(namespace);
  PERFORM confusables_internal.inside(namespace, 'confusables_internal.set_first_rules', ARRAY[rules::text]);
END
$$;

CREATE PROCEDURE confusables_internal.drop_namespace_objects(namespace name)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET client_min_messages = warning AS $$
DECLARE
  id integer;
  object name;
BEGIN
  FOR id IN SELECT c.id FROM confusables_internal.attached_columns(namespace) c LOOP
    CALL confusables_internal.drop_attachment(namespace, id);
  END LOOP;
  IF 'tidy_at_commit' NOT IN (SELECT trigger_name
    FROM confusables_internal.missing_triggers(namespace, confusables_internal.newest_layout())) THEN
    EXECUTE format('SET CONSTRAINTS %I.tidy_at_commit IMMEDIATE', namespace);
  END IF;
  -- Writers lock the settings first.
  FOREACH object IN ARRAY ARRAY(SELECT name FROM confusables_internal.namespace_tables()) LOOP
    EXECUTE format('DROP TABLE IF EXISTS %I.%I', namespace, object);
  END LOOP;
  FOREACH object IN ARRAY ARRAY(SELECT name FROM confusables_internal.entry_points()) LOOP
    EXECUTE format('DROP FUNCTION IF EXISTS %I.%I', namespace, object);
  END LOOP;
  EXECUTE format('DROP SCHEMA %I', namespace);
END
$$;

COMMENT ON PROCEDURE confusables_internal.drop_namespace_objects IS 'drops a namespace''s schema, object by object';

CREATE OR REPLACE FUNCTION confusables_internal.drop_namespace(namespace name) RETURNS void
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET jit = off AS $$
DECLARE
  tables regclass[];
BEGIN
  PERFORM confusables_internal.namespace_owner(namespace);
  tables := ARRAY(SELECT tbl FROM confusables_internal.attached_columns(namespace)
    UNION SELECT to_regclass(format('%I.%I', namespace, name)) FROM confusables_internal.namespace_tables());
  CALL confusables_internal.alter_at_once(tables,
    format('CALL confusables_internal.drop_namespace_objects(%L)', namespace));
END
$$;

CREATE FUNCTION confusables_internal.newly_refused(s anyelement, wanted anyelement)
  RETURNS SETOF confusables_internal.conflict
  LANGUAGE plpgsql AS $$
DECLARE
  has_new_keys boolean := NOT confusables_internal.have_same_keys(s, wanted);
BEGIN
  RETURN QUERY
    WITH named AS MATERIALIZED (SELECT name, n FROM confusables_internal.counted_holders(s)
      WHERE confusables_internal.fits(name)),
    shapes AS MATERIALIZED (SELECT unnest(confusables_internal.reserved_keys_of(wanted,
      name COLLATE "default")) AS shape FROM reserved)
    SELECT 'invalid_name', ARRAY[name], (SELECT message
      FROM confusables_internal.breaches(name, wanted.version, wanted.policy) LIMIT 1),
      sum(n)::integer
    FROM named WHERE NOT confusables_internal.obeys(name, wanted.version, wanted.policy)
      AND confusables_internal.obeys(name, s.version, s.policy)
    GROUP BY name
    UNION ALL
    SELECT 'reserved', ARRAY[name], (confusables_internal.objection_to(name, 'reserved', NULL)).message, sum(n)::integer
      FROM named
    WHERE has_new_keys AND EXISTS (TABLE shapes) AND CASE
      WHEN EXISTS (SELECT FROM unnest(confusables_internal.reserved_keys_of(wanted, name)) own
        WHERE own IN (TABLE shapes))
      THEN NOT EXISTS (
        SELECT FROM reserved_keys
        WHERE key = ANY (confusables_internal.reserved_keys_of(s, named.name)) AND generation = s.generation) END
    GROUP BY name
    UNION ALL
    SELECT 'guarded', ARRAY[name], (confusables_internal.objection_to(name, 'guarded', NULL)).message, sum(n)::integer
      FROM (
      SELECT DISTINCT source, name, scope, n FROM confusables_internal.imitating_holders(s, wanted, NULL)
      WHERE has_new_keys AND NOT EXISTS (
        SELECT FROM confusables_internal.imitation(s, name, scope, g) earlier WHERE NOT earlier.is_allowed)) imitating
    GROUP BY name;
END
$$;

COMMENT ON FUNCTION confusables_internal.newly_refused IS
  'the names in use that the policy or a list refuses under other rules alone';

CREATE FUNCTION confusables_internal.held_names(s anyelement) RETURNS TABLE (held_name text, in_scope text[])
  LANGUAGE plpgsql AS $$
DECLARE
  stored pg_catalog.record;
BEGIN
  FOR stored IN SELECT scope, former FROM keys WHERE generation = s.generation AND former IS NOT NULL LOOP
    RETURN QUERY SELECT name, stored.scope COLLATE "default"
      FROM unnest(confusables_internal.former_names(stored.former)) f
      WHERE confusables_internal.is_held(f, s.hold);
  END LOOP;
END
$$;

COMMENT ON FUNCTION confusables_internal.held_names IS 'the names that are held, once for each key and row';

CREATE FUNCTION confusables_internal.new_clashes(s anyelement, wanted anyelement)
  RETURNS SETOF confusables_internal.conflict
  LANGUAGE plpgsql AS $$
BEGIN
  -- A shorter hold counts at once.
  s := jsonb_populate_record(s, jsonb_build_object('hold', least(s.hold, wanted.hold)));
  RETURN QUERY
    WITH grouped AS MATERIALIZED (
      SELECT array_agg(name) FILTER (WHERE n > 0) AS names, array_agg(name) FILTER (WHERE n = 0) AS held, scope,
        sum(n)::integer AS n
      FROM (
        SELECT name, scope, n FROM confusables_internal.counted_holders(s) UNION ALL SELECT DISTINCT *, 0
          FROM confusables_internal.held_names(s)) named,
        unnest(confusables_internal.keys_of(wanted, name)) key
      GROUP BY key COLLATE "C", scope HAVING count(*) > 1)
    SELECT h.* FROM grouped, confusables_internal.clash(names, scope, n - 1) h
    WHERE cardinality(grouped.names) > 1 AND NOT EXISTS (
      SELECT FROM unnest(grouped.names) name, unnest(confusables_internal.keys_of(s, name)) key
      GROUP BY key HAVING count(*) = cardinality(grouped.names))
    UNION
    SELECT 'held', ARRAY[name], (confusables_internal.objection_to(name, 'held', NULL)).message, 1
      FROM grouped, unnest(names) name
    WHERE EXISTS (SELECT FROM unnest(held) other
      WHERE NOT confusables_internal.keys_of(s, other) && confusables_internal.keys_of(s, name));
END
$$;

COMMENT ON FUNCTION confusables_internal.new_clashes IS
  'the names in use that share a key with another, or a held one, under other rules alone';

CREATE FUNCTION confusables_internal.new_conflicts(s anyelement, wanted anyelement)
  RETURNS SETOF confusables_internal.conflict
  LANGUAGE plpgsql AS $$
DECLARE
  has_new_keys boolean := NOT confusables_internal.have_same_keys(s, wanted);
BEGIN
  IF has_new_keys OR wanted.policy::text IS DISTINCT FROM s.policy::text THEN
    PERFORM confusables_internal.apply_all_departures(s);
    RETURN QUERY
      SELECT * FROM confusables_internal.new_clashes(s, wanted) WHERE has_new_keys
      UNION ALL SELECT * FROM confusables_internal.newly_refused(s, wanted) ORDER BY 1, 3;
  END IF;
END
$$;

COMMENT ON FUNCTION confusables_internal.new_conflicts IS 'the new clashes and newly refused names under other rules';

CREATE FUNCTION confusables_internal.rule_change_conflicts(ns anyelement, changes jsonb)
  RETURNS SETOF confusables_internal.conflict
  LANGUAGE plpgsql AS $$
DECLARE
  s ALIAS FOR ns;
BEGIN
  s := confusables_internal.rules_in_force(ns);
  RETURN QUERY SELECT * FROM confusables_internal.new_conflicts(s, confusables_internal.changed_rules(s, changes));
END
$$;

COMMENT ON FUNCTION confusables_internal.rule_change_conflicts IS 'the same, for some changes to the rules in force';

CREATE FUNCTION confusables_internal.require_no_conflicts(ns anyelement, changes jsonb) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  tally pg_catalog.record;
BEGIN
  SELECT count(*) FILTER (WHERE problem IN ('clash', 'held')) AS clashes, count(*) AS total,
    string_agg(detail || '.', E'\n') FILTER (WHERE ordinality <= 10) AS examples
  INTO tally FROM confusables_internal.rule_change_conflicts(ns, changes) WITH ORDINALITY;
  IF tally.total > 0 THEN
    RAISE USING
      ERRCODE = CASE WHEN tally.clashes > 0 THEN 'unique_violation' ELSE 'check_violation' END,
      MESSAGE = format('cannot change namespace %I (%s)', confusables_internal.this_namespace(), concat_ws(', ',
        'new clashes: ' || nullif(tally.clashes, 0),
        'newly invalid names: ' || nullif(tally.total - tally.clashes, 0))),
      DETAIL = tally.examples, HINT = 'To keep them, pass grandfather => true.';
  END IF;
END
$$;

COMMENT ON FUNCTION confusables_internal.require_no_conflicts IS 'refuses changed rules while names stand in the way';

CREATE FUNCTION confusables_internal.grandfather_conflicts(ns anyelement, changes jsonb) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  s ALIAS FOR ns;
  conflicts confusables_internal.conflict[] := ARRAY(SELECT h
    FROM confusables_internal.rule_change_conflicts(ns, changes) h);
  tally pg_catalog.jsonb;
BEGIN
  s := confusables_internal.rules_in_force(ns);
  IF cardinality(conflicts) > 0 THEN
    tally := confusables_internal.tally_of(conflicts, (SELECT sum(n) FROM confusables_internal.counted_holders(s)));
    CALL confusables_internal.report_grandfathered(tally);
  END IF;
END
$$;

COMMENT ON FUNCTION confusables_internal.grandfather_conflicts IS 'says how many rows changed rules must let stay';

CREATE OR REPLACE FUNCTION confusables_internal.start_change(ns anyelement, changes jsonb) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  revised integer := confusables_internal.stop_writers(ns);
  wanted ALIAS FOR ns;
BEGIN
  wanted := confusables_internal.changed_rules(confusables_internal.rules_in_force(ns), changes);
  DELETE FROM settings
  WHERE stage <> 'in force' AND NOT confusables_internal.have_same_keys((confusables_internal.namespace_rules(ns))[2],
    wanted);
  IF FOUND THEN
    RAISE NOTICE 'an unfinished change of namespace % is given up', quote_ident(confusables_internal.this_namespace());
    UPDATE settings SET has_leftovers = true WHERE stage = 'in force';
  END IF;
  IF confusables_internal.have_same_keys(confusables_internal.rules_in_force(ns), wanted) THEN
    UPDATE settings SET policy = wanted.policy, hold = wanted.hold WHERE stage = 'in force';
    PERFORM confusables_internal.keep_defaults(ns);
  ELSIF wanted.attaching <> '{}' THEN
    RAISE object_not_in_prerequisite_state USING
      MESSAGE = format('a table is being attached to namespace %I', confusables_internal.this_namespace()),
      HINT = 'Finish that plan first, or call confusables_detach.';
  ELSE
    UPDATE settings SET stage = 'coming', policy = wanted.policy, hold = wanted.hold WHERE stage <> 'in force';
    IF NOT FOUND THEN
      wanted := jsonb_populate_record(wanted, jsonb_build_object('generation', revised, 'stage', 'coming'));
      INSERT INTO settings VALUES (wanted.*);
    END IF;
  END IF;
END
$$;

CREATE FUNCTION confusables_internal.copy_keys(ns anyelement, revision integer, after text, upto text) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  old_generation integer := (confusables_internal.require_revision(ns, revision)).generation;
  first_form pg_catalog.text := confusables_internal.first_form_pattern(confusables_internal.rules_in_force(ns));
  coming ALIAS FOR ns;
  copied pg_catalog.jsonb;
BEGIN
  coming := confusables_internal.coming_rules(ns);
  -- The update only locks, which Citus cannot do in another way. No writer changes these names until the commit.
  WITH locked AS (
    UPDATE keys SET generation = generation
    WHERE key > after AND key <= upto AND generation = old_generation AND (key LIKE first_form OR former IS NOT NULL)
    RETURNING scope, CASE WHEN key LIKE first_form THEN holders END AS holders, former)
  SELECT jsonb_agg(locked) INTO copied FROM locked;
  IF copied IS NULL THEN
    RETURN;
  END IF;
  INSERT INTO keys AS stored (key, scope, generation, holders, former)
  SELECT its_key COLLATE "C", k.scope COLLATE "C", coming.generation,
    coalesce(jsonb_object_agg(confusables_internal.holder(e.source, e.name), e.n) FILTER (WHERE e.n > 0), '{}'),
    jsonb_agg(DISTINCT e.entry) FILTER (WHERE e.entry IS NOT NULL)
  FROM jsonb_to_recordset(copied) k (scope text[], holders jsonb, former jsonb), LATERAL (
    SELECT *, NULL::jsonb AS entry FROM confusables_internal.holders_in(k.holders)
    UNION ALL
    -- A newcomer may share the coming key, so the name can only come back if that is free.
    SELECT NULL, entry ->> 'name', NULL,
      CASE WHEN entry ? 'flags' THEN entry - 'flags' - 'transaction' ELSE entry END || '{"displaced": true}'
    FROM jsonb_array_elements(confusables_internal.still_held(k.former, coming.hold, now())) entry) e,
    unnest(confusables_internal.keys_of(coming, e.name)) its_key
  GROUP BY 1, 2
  ON CONFLICT (key, scope, generation) DO UPDATE
    SET holders = stored.holders || excluded.holders,
      former = confusables_internal.merged_former(stored.former, excluded.former);
END
$$;

COMMENT ON FUNCTION confusables_internal.copy_keys IS 'gives the names in a range of keys their coming keys';

CREATE FUNCTION confusables_internal.copy_list_keys(ns anyelement, revision integer) RETURNS void
  LANGUAGE plpgsql AS $$
BEGIN
  PERFORM confusables_internal.require_revision(ns, revision);
  PERFORM confusables_internal.rebuild_reserved_keys(confusables_internal.coming_rules(ns)),
    confusables_internal.rebuild_guarded_keys(confusables_internal.coming_rules(ns));
END
$$;

COMMENT ON FUNCTION confusables_internal.copy_list_keys IS 'gives the reserved and the guarded names their coming keys';

CREATE FUNCTION confusables_internal.end_copying(ns anyelement, revision integer, checks_again boolean) RETURNS void
  LANGUAGE plpgsql AS $$
BEGIN
  -- A name may have come in before its new look-alike had been copied.
  IF checks_again THEN
    PERFORM confusables_internal.require_no_conflicts(ns, to_jsonb(confusables_internal.coming_rules(ns)));
  END IF;
  LOCK TABLE settings IN EXCLUSIVE MODE;
  PERFORM confusables_internal.require_revision(ns, revision);
  UPDATE settings SET stage = 'ready' WHERE stage = 'coming';
END
$$;

COMMENT ON FUNCTION confusables_internal.end_copying IS 'records that every name has its coming keys';

CREATE OR REPLACE FUNCTION confusables_internal.carrying_tasks(revision integer, namespace name, checks_again boolean)
  RETURNS SETOF confusables_internal.task
  LANGUAGE sql SET search_path = pg_catalog, pg_temp AS $$
  SELECT 'confusables_internal.copy_list_keys'::regproc, ARRAY[revision::text]
  UNION ALL
  SELECT * FROM confusables_internal.range_tasks(revision, namespace, 'confusables_internal.copy_keys')
  UNION ALL
  SELECT 'confusables_internal.end_copying', ARRAY[revision::text, checks_again::text]
$$;

CREATE OR REPLACE FUNCTION confusables_internal.finish_change(ns anyelement) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  revised integer := confusables_internal.stop_writers(ns);
  coming ALIAS FOR ns;
BEGIN
  coming := confusables_internal.coming_rules(ns);
  IF coming.stage <> 'ready' THEN
    RAISE object_not_in_prerequisite_state USING
      MESSAGE = format('the new keys of namespace %I were not made to the end', confusables_internal.this_namespace()),
      HINT = 'Generate the plan again, and run it.';
  END IF;
  DELETE FROM settings WHERE stage = 'in force';
  UPDATE settings SET stage = 'in force', revision = revised, has_leftovers = true WHERE stage = 'ready';
  PERFORM confusables_internal.keep_defaults(ns);
END
$$;

CREATE OR REPLACE FUNCTION confusables_internal.end_sweeping(ns anyelement, revision integer) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  s ALIAS FOR ns;
BEGIN
  LOCK TABLE settings IN EXCLUSIVE MODE;
  s := confusables_internal.require_revision(ns, revision);
  DELETE FROM reserved_keys WHERE generation NOT IN (SELECT generation FROM settings);
  IF s.layout > 1 THEN
    DELETE FROM guarded_keys WHERE generation NOT IN (SELECT generation FROM settings);
  END IF;
  UPDATE settings SET has_leftovers = false WHERE has_leftovers;
END
$$;

CREATE FUNCTION confusables_internal.has_other_generation(settings jsonb) RETURNS boolean
  LANGUAGE sql IMMUTABLE AS $$
  SELECT jsonb_array_length(settings) > 1 OR (settings -> 0 -> 'has_leftovers')::boolean
$$;

COMMENT ON FUNCTION confusables_internal.has_other_generation IS 'whether a namespace has the keys of other rules too';

CREATE FUNCTION confusables_internal.with_shortened_holds(former jsonb, hold interval) RETURNS jsonb
  LANGUAGE sql IMMUTABLE SET search_path = pg_catalog, pg_temp AS $$
  SELECT jsonb_agg(CASE WHEN ends < f.until THEN entry || jsonb_build_object('until', ends) ELSE entry END)
  FROM jsonb_array_elements(former) entry, jsonb_populate_record(NULL::confusables_internal.former_name, entry) f,
    confusables_internal.held_until(f, hold) ends
$$;

COMMENT ON FUNCTION confusables_internal.with_shortened_holds IS 'the column `former`, with the true end of each hold';

CREATE FUNCTION confusables_internal.store_shortened_holds(ns anyelement) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  hold pg_catalog.interval := (confusables_internal.rules_in_force(ns)).hold;
BEGIN
  UPDATE keys SET former = confusables_internal.with_shortened_holds(former, hold)
  WHERE former IS NOT NULL AND former <> confusables_internal.with_shortened_holds(former, hold);
END
$$;

COMMENT ON FUNCTION confusables_internal.store_shortened_holds IS
  'keeps a longer hold from bringing back what a shorter one has ended';

CREATE OR REPLACE FUNCTION confusables_internal.change_steps(online boolean, namespace name, changes jsonb, grandfather boolean)
  RETURNS text[] LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  needs_keys boolean := confusables_internal.inside(namespace, 'confusables_internal.needs_new_keys',
    ARRAY[changes::text])::boolean;
  steps text[] := confusables_internal.together(
    online, NULL,
      ARRAY[confusables_internal.inside_step(namespace, 'confusables_internal.start_change', ARRAY[changes::text])]);
BEGIN
  IF changes ? 'hold' THEN
    steps := confusables_internal.inside_step(namespace, 'confusables_internal.store_shortened_holds') || steps;
  END IF;
  IF needs_keys THEN
    steps := steps
      || confusables_internal.tasks_steps(online, namespace, format('making the new keys of %I', namespace),
        format('confusables_internal.carrying_tasks($1, %L, %L)', namespace, online AND NOT grandfather))
      || confusables_internal.together(
        online, NULL, ARRAY[confusables_internal.inside_step(namespace, 'confusables_internal.finish_change')]);
  END IF;
  IF needs_keys OR confusables_internal.has_other_generation(confusables_internal.settings_of(namespace)) THEN
    steps := steps
      || confusables_internal.tasks_steps(online, namespace, format('deleting the old keys of %I', namespace),
        format('confusables_internal.sweeping_tasks($1, %L)', namespace));
  END IF;
  RETURN confusables_internal.with_plan_settings(online, steps);
END
$$;

CREATE OR REPLACE FUNCTION confusables_internal.alter_namespace(
  online boolean, namespace name, asked jsonb, without_policy boolean, grandfather boolean)
  RETURNS SETOF text
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on SET jit = off AS $$
DECLARE
  changes jsonb := (SELECT coalesce(jsonb_object_agg(key, value), '{}') FROM jsonb_each(asked) WHERE value <> 'null');
BEGIN
  IF grandfather IS NULL OR without_policy IS NULL THEN
    RAISE null_value_not_allowed USING MESSAGE = 'grandfather and without_policy must not be null';
  ELSIF without_policy AND changes ? 'policy' THEN
    RAISE invalid_parameter_value USING MESSAGE = 'pass either a policy or without_policy';
  ELSIF without_policy THEN
    changes := changes || '{"policy": null}';
  END IF;
  CALL confusables_internal.require_tables(namespace);
  IF NOT online THEN
    PERFORM confusables_internal.inside(namespace, 'confusables_internal.stop_writers');
  END IF;
  IF grandfather THEN
    PERFORM confusables_internal.inside(namespace, 'confusables_internal.grandfather_conflicts', ARRAY[changes::text]);
  ELSE
    PERFORM confusables_internal.inside(namespace, 'confusables_internal.require_no_conflicts', ARRAY[changes::text]);
  END IF;
  IF online THEN
    RETURN QUERY
      SELECT confusables_internal.as_plan(confusables_internal.change_steps(true, namespace, changes, grandfather));
  ELSE
    CALL confusables_internal.run_all(confusables_internal.change_steps(false, namespace, changes, grandfather));
  END IF;
END
$$;

CREATE OR REPLACE FUNCTION confusables_internal.moving_namespaces(target text, only_table regclass)
  RETURNS TABLE (namespace name, key_table regclass) LANGUAGE sql ROWS 2 AS $$
  SELECT namespace, key_table FROM confusables_internal.namespaces(only_table)
  WHERE CASE WHEN is_own OR only_table IS NOT NULL THEN (
    SELECT settings -> 0 ->> 'version' <> target OR confusables_internal.has_other_generation(settings)
    FROM confusables_internal.settings_of(namespace) settings) END
$$;

CREATE OR REPLACE FUNCTION confusables_internal.namespace_findings(target text, only_table regclass)
  RETURNS SETOF confusables_internal.finding LANGUAGE plpgsql AS $$
DECLARE
  foreign_one pg_catalog.name;
BEGIN
  FOR foreign_one IN SELECT namespace FROM confusables_internal.namespaces(only_table) WHERE NOT is_own LOOP
    RAISE NOTICE 'namespace %: only its owner can move it', quote_ident(foreign_one);
  END LOOP;
  RETURN QUERY
    SELECT key_table, namespace::text COLLATE "default",
      CASE WHEN h.problem IN ('clash', 'held') THEN 'clash' ELSE 'invalid_name' END, h.names, h.detail, true
    FROM confusables_internal.moving_namespaces(target, only_table),
      confusables_internal.inside(namespace, 'confusables_internal.rule_change_conflicts',
        ARRAY[jsonb_build_object('version', target)::text]) answer,
      CAST(answer AS confusables_internal.conflict) h;
END
$$;

CREATE FUNCTION confusables_internal.set_watched(ns anyelement, rules text[], watches boolean) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  known CONSTANT pg_catalog.text[] := '{policy,reserved,guarded,held,taken}'::text[];
  flagged_rows bigint;
BEGIN
  IF rules IS NULL OR EXISTS (SELECT FROM unnest(rules) rule WHERE rule IS NULL) THEN
    RAISE null_value_not_allowed USING MESSAGE = 'the rules must not be null', HINT = 'For all five, leave them out.';
  ELSIF NOT rules <@ known THEN
    RAISE invalid_parameter_value USING
      MESSAGE = format('there is no rule %s', (SELECT confusables_internal.shown(min(rule)) FROM unnest(rules) rule
        WHERE rule <> ALL (known))),
      HINT = 'The rules are policy, reserved, guarded, held and taken.';
  END IF;
  PERFORM confusables_internal.require_layout((confusables_internal.writing_rules(ns))[1], 3);
  IF NOT watches THEN
    SELECT count(DISTINCT (name, scope, table_name, column_name, row_key)) INTO flagged_rows FROM flagged
    WHERE confusables_internal.rule_of(code) = ANY (rules);
  END IF;
  LOCK TABLE settings IN ACCESS EXCLUSIVE MODE;
  UPDATE settings SET watched = ARRAY(
    SELECT rule FROM unnest(known) rule WHERE CASE WHEN rule = ANY (rules) THEN watches ELSE rule = ANY (watched) END)
  WHERE generation IS NOT NULL;
  PERFORM confusables_internal.keep_defaults(ns);
  IF flagged_rows > 0 THEN
    RAISE NOTICE 'flagged rows that keep their names: %', flagged_rows
      USING HINT = format('%I.flagged lists them.', confusables_internal.this_namespace());
  END IF;
END
$$;

COMMENT ON FUNCTION confusables_internal.set_watched IS 'has some rules flag, or refuse';

CREATE FUNCTION confusables_internal.watch(namespace name, rules text[], watches boolean) RETURNS void
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on SET jit = off AS $$
BEGIN
  PERFORM confusables_internal.namespace_owner(namespace);
  CALL confusables_internal.require_tables(namespace);
  CALL confusables_internal.briefly(NULL, ARRAY[confusables_internal.inside_step(namespace,
    'confusables_internal.set_watched', ARRAY[rules::text, watches::text])]);
END
$$;

COMMENT ON FUNCTION confusables_internal.watch IS 'the work of confusables_watch and confusables_enforce';

CREATE FUNCTION @extschema@.confusables_watch(namespace name,
  rules text[] DEFAULT '{policy,reserved,guarded,held,taken}')
  RETURNS void LANGUAGE sql
BEGIN ATOMIC
  SELECT confusables_internal.watch(namespace, rules, true);
END;

COMMENT ON FUNCTION @extschema@.confusables_watch(name, text[]) IS
  'makes these rules of a namespace flag a name instead of refusing it';

CREATE FUNCTION @extschema@.confusables_enforce(namespace name,
  rules text[] DEFAULT '{policy,reserved,guarded,held,taken}')
  RETURNS void LANGUAGE sql
BEGIN ATOMIC
  SELECT confusables_internal.watch(namespace, rules, false);
END;

COMMENT ON FUNCTION @extschema@.confusables_enforce(name, text[]) IS
  'makes these rules of a namespace refuse names again';

CREATE OR REPLACE FUNCTION confusables_internal.stray_grants(namespace name)
  RETURNS TABLE (grantee oid, object text, revoking text)
  LANGUAGE sql STABLE AS $$
  WITH granted AS (
    SELECT p.oid, proname, proacl, a.grantee, coalesce(audience, 'nobody') AS audience, id
    FROM pg_namespace n CROSS JOIN confusables_internal.functions_in(namespace) p
    LEFT JOIN confusables_internal.entry_points() e ON e.name = proname,
      CAST(substring(proname FROM '^attachment_([0-9]{1,9})_[a-z]+$') AS integer) id,
      aclexplode(coalesce(proacl, acldefault('f', proowner))) a
    WHERE nspname = namespace AND (e.name IS NOT NULL OR id IS NOT NULL) AND a.grantee NOT IN (proowner, nspowner)),
  unmeant AS (
    SELECT * FROM granted WHERE audience = 'nobody' AND NOT EXISTS (
      SELECT FROM confusables_internal.attached_columns(namespace) c WHERE c.id = granted.id AND grantee IN (
        confusables_internal.owner_of(c.tbl),
          (SELECT proowner FROM pg_proc WHERE oid = confusables_internal.part_function(namespace, c.id, 'trigger')))))
  SELECT grantee, oid::regproc::text,
    format('REVOKE ALL ON FUNCTION %s FROM %s CASCADE', oid::regprocedure, confusables_internal.grantee_sql(grantee))
  FROM granted
  WHERE (oid, grantee) IN (SELECT oid, grantee FROM unmeant) OR (grantee IN (SELECT grantee FROM unmeant)
    AND (audience = 'staff' OR (grantee = 0 AND audience = 'anyone' AND (proacl IS NULL OR proname !~ '^problems'))))
  UNION
  -- Revoking a privilege on a table revokes it on each column too.
  SELECT a.grantee, c.oid::regclass::text, format('REVOKE %s ON %s FROM %s CASCADE',
    string_agg(DISTINCT privilege_type, ', '), c.oid::regclass, confusables_internal.grantee_sql(a.grantee))
  FROM pg_namespace, confusables_internal.namespace_tables() t, confusables_internal.relation_in(namespace, t.name) c,
    LATERAL (SELECT relacl UNION ALL SELECT attacl FROM pg_attribute WHERE attrelid = c.oid
      AND NOT attisdropped) acls (acl),
    aclexplode(acl) a
  WHERE nspname = namespace AND a.grantee NOT IN (relowner, nspowner) AND CASE t.name
    WHEN 'flagged' THEN privilege_type NOT IN ('SELECT', 'DELETE')
    ELSE is_private AND privilege_type IN ('INSERT', 'UPDATE', 'DELETE', 'TRUNCATE', 'TRIGGER') END
  GROUP BY a.grantee, c.oid
$$;

CREATE OR REPLACE FUNCTION confusables_internal.schema_faults(namespace name)
  RETURNS TABLE (problem text, tbl regclass, detail text, remedy text)
  LANGUAGE sql STABLE ROWS 1 AS $$
  SELECT problem, tbl, detail, CASE problem WHEN 'lost_column' THEN confusables_internal.recreate_advice(namespace) END
  FROM confusables_internal.table_faults(namespace)
  UNION ALL
  SELECT 'missing_trigger', NULL, format('a trigger on %I.%I is missing or disabled', namespace, table_name), NULL
  FROM confusables_internal.missing_triggers(namespace, confusables_internal.layout_of(namespace)) GROUP BY table_name
  UNION ALL
  SELECT 'missing_function', NULL, format('function %I.%I is missing', namespace, name), NULL
  FROM confusables_internal.missing_entry_points(namespace, confusables_internal.layout_of(namespace)) name
  UNION ALL
  SELECT 'wrong_owner', c.oid, format('%s has another owner than its namespace', c.oid::regclass),
    format('give it back to %s', nspowner::regrole)
  FROM pg_namespace, confusables_internal.namespace_tables() t, confusables_internal.relation_in(namespace, t.name) c
  WHERE nspname = namespace AND relowner <> nspowner
  UNION ALL
  SELECT 'renamed_schema', NULL, 'its schema has been renamed', 'give it its old name back'
  FROM confusables_internal.functions_in(namespace)
  WHERE proname = 'reserved_changed' AND NOT EXISTS (
    SELECT FROM unnest(proconfig) setting WHERE replace(setting, '"', '') COLLATE "C"
      = 'search_path=' || replace(confusables_internal.namespace_path(namespace), '"', ''))
  UNION ALL
  SELECT problem, NULL, detail, NULL FROM confusables_internal.grant_faults(namespace)
$$;

CREATE FUNCTION confusables_internal.replacement_table(a confusables_internal.attachment) RETURNS regclass
  LANGUAGE sql STABLE AS $$
  SELECT min(tbl::oid)::regclass FROM confusables_internal.label_of(a.namespace, a.id) label, (
    SELECT confusables_internal.triggered_tables(a.namespace, a.id) UNION SELECT tbl
    FROM confusables_internal.replacement_columns(a.namespace, a.id)) candidates (tbl)
  HAVING a.tbl IS NULL AND count(*) = 1 AND bool_and(
    confusables_internal.listed_names(label -> 'uses') <@ ARRAY(SELECT attname FROM pg_attribute WHERE attrelid = tbl)
      AND label IS NOT NULL
    AND NOT EXISTS (SELECT FROM confusables_internal.attached_columns(a.namespace) c
      WHERE (c.tbl, c.col::text) = (candidates.tbl, label ->> 'col')))
$$;

COMMENT ON FUNCTION confusables_internal.replacement_table IS
  'the one table that fits the label of an attachment whose record is lost';

CREATE OR REPLACE FUNCTION confusables_internal.trusts_label(a confusables_internal.attachment) RETURNS boolean
  LANGUAGE sql STABLE AS $$
  SELECT EXISTS (
    SELECT FROM pg_proc WHERE oid = confusables_internal.part_function(a.namespace, a.id, 'trigger')
      AND proowner = confusables_internal.owner_of(confusables_internal.replacement_table(a))
      AND (confusables_internal.label_of(a.namespace, a.id) ->> 'condition' IS NULL OR CASE
        WHEN (SELECT rolsuper FROM pg_roles WHERE rolname = current_user)
        THEN (SELECT rolsuper FROM pg_roles WHERE oid = proowner)
        ELSE pg_has_role(proowner, current_user, 'USAGE') END))
$$;

CREATE OR REPLACE FUNCTION confusables_internal.lost_record_fault(
  a confusables_internal.attachment, OUT problem text, OUT tbl regclass, OUT detail text, OUT remedy text)
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  label jsonb := confusables_internal.label_of(a.namespace, a.id);
  triggered regclass := (SELECT confusables_internal.triggered_tables(a.namespace, a.id) LIMIT 1);
  replacement regclass := confusables_internal.replacement_table(a);
BEGIN
  tbl := coalesce(replacement, triggered, (SELECT s.tbl
    FROM confusables_internal.replacement_columns(a.namespace, a.id) s LIMIT 1));
  IF tbl IS NULL THEN
    problem := 'dropped_table';
    detail := 'an attached table has been dropped';
    RETURN;
  ELSIF triggered IS NULL THEN
    problem := 'replaced_table';
    detail := format('%s has taken the place of an attached table, and is not attached', tbl);
  ELSIF replacement IS NULL THEN
    problem := 'dropped_column';
    detail := 'a column that was read has been dropped';
  ELSE
    problem := 'lost_record';
    detail := format('the record of the columns of %s is missing', tbl);
  END IF;
  remedy := CASE WHEN replacement IS NULL THEN 'call confusables_attach again, or confusables_detach'
    WHEN NOT confusables_internal.trusts_label(a)
    THEN 'call ' || confusables_internal.attach_call(a.namespace, replacement, label ->> 'col', label) END;
END
$$;

CREATE OR REPLACE FUNCTION confusables_internal.replacement_faults(a confusables_internal.attachment)
  RETURNS TABLE (problem text, tbl regclass, detail text, remedy text) LANGUAGE sql STABLE ROWS 1 AS $$
  SELECT CASE tbl WHEN a.tbl THEN 'replaced_column' ELSE 'replaced_table' END, tbl,
    format('column %I of %s goes by the former name of column %I of %s, and is not attached', col, tbl, a.col, a.tbl),
    format('if it replaces that one, %s, and call %s; if not, attach that one again',
      CASE tbl WHEN a.tbl THEN 'drop the old column' ELSE 'drop the old table or disable its triggers' END,
      confusables_internal.attach_call(a.namespace, tbl, col, confusables_internal.label_of(a.namespace, a.id)))
  FROM confusables_internal.replacement_columns(a.namespace, a.id)
  UNION ALL
  SELECT 'replaced_column', a.tbl,
    format('column %I of %s goes by the former name of one in the scope or the condition', attname, a.tbl),
    'call confusables_attach again, with the scope and the condition that you mean'
  FROM confusables_internal.label_of(a.namespace, a.id) label JOIN pg_attribute ON attrelid = a.tbl
  WHERE attname = ANY (confusables_internal.listed_names(label -> 'other_columns'))
    AND attname <> ALL (a.col || a.scope || a.condition_columns)
  UNION ALL
  -- A column that was renamed since the label was written may have had any name in between, which a new one may have.
  SELECT 'replaced_column', a.tbl,
    format('column %I of %s was renamed, and the new column %I may have taken its place', renamed.attname, a.tbl,
      newer.attname),
    'call confusables_attach again, for the columns that you mean'
  FROM confusables_internal.label_of(a.namespace, a.id) label, pg_attribute renamed, pg_attribute newer
  WHERE (renamed.attrelid, newer.attrelid) = (a.tbl, a.tbl) AND jsonb_typeof(label -> 'all_columns') = 'array'
    AND renamed.attname = ANY (a.col || a.scope || a.condition_columns) AND NOT label -> 'uses' ? renamed.attname
    AND newer.attnum > 0 AND NOT newer.attisdropped AND NOT label -> 'all_columns' ? newer.attname
    AND newer.attname <> ALL (a.col || a.scope || a.condition_columns)
    AND (SELECT count(DISTINCT typcategory) = 1 FROM pg_type WHERE oid IN (renamed.atttypid, newer.atttypid))
    AND NOT (renamed.attname = a.col AND EXISTS (
      SELECT FROM confusables_internal.attached_columns(a.namespace) k WHERE (k.tbl, k.col) = (a.tbl, newer.attname)))
$$;

CREATE OR REPLACE FUNCTION confusables_internal.attachment_faults(a confusables_internal.attachment)
  RETURNS TABLE (problem text, tbl regclass, detail text, remedy text)
  LANGUAGE plpgsql STABLE ROWS 1 SET search_path = pg_catalog, pg_temp AS $$
#variable_conflict use_column
BEGIN
  IF a.tbl IS NULL THEN
    RETURN QUERY SELECT * FROM confusables_internal.lost_record_fault(a);
    RETURN;
  END IF;
  RETURN QUERY
    SELECT * FROM confusables_internal.replacement_faults(a)
    UNION ALL
    SELECT CASE WHEN state IS NULL THEN 'missing_trigger' ELSE 'disabled_trigger' END, part,
      format('the trigger for %s on %s is %s', purpose, part, CASE WHEN state IS NULL THEN 'missing'
        ELSE 'disabled' END),
      NULL
    FROM confusables_internal.expected_triggers(a) WHERE state NOT IN ('O', 'A') OR (state IS NULL AND is_required)
    UNION ALL
    SELECT 'stray_trigger', other, format('%s has a copy of the trigger of %s', other, a.tbl), NULL
    FROM confusables_internal.triggered_tables(a.namespace, a.id) other WHERE other <> a.tbl
    UNION ALL
    SELECT 'wrong_owner', a.tbl, 'the table has a new owner, or its owner has lost the grants that its triggers need',
      NULL
    WHERE confusables_internal.has_new_owner(a)
      OR NOT confusables_internal.may_call(confusables_internal.owner_of(a.tbl), a)
    UNION ALL
    SELECT 'attached_twice', part, format('%s is attached by itself, and as a partition of %s', part, a.tbl),
      'call confusables_detach for it'
    FROM confusables_internal.attached_partitions(a) part
    UNION ALL
    SELECT 'printed_otherwise', a.tbl, 'a column of the scope or the condition has changed how its values print', NULL
    WHERE confusables_internal.scope_text_changed(a)
    UNION ALL
    SELECT 'changed_condition', a.tbl, 'a column of the condition has become citext, and is still compared as text',
      'call confusables_attach again, with the condition'
    WHERE to_jsonb(confusables_internal.citext_columns(a))
      > confusables_internal.label_of(a.namespace, a.id) -> 'citext_columns'
    UNION ALL
    SELECT 'unfit_scope', a.tbl, why, 'attach it again, with another scope'
    FROM confusables_internal.unfit_scope(a.tbl, a.scope) why WHERE why IS NOT NULL
    UNION ALL
    SELECT 'virtual_column', a.tbl, why, 'attach it again, with a stored column'
    FROM confusables_internal.virtual_column(a.tbl, a.col || a.scope || a.condition_columns) why WHERE why IS NOT NULL
    UNION ALL
    SELECT 'unattached_child', member, format('%s shows the rows of %s, which are not guarded', a.tbl, member),
      CASE kind WHEN 'f' THEN 'detach that foreign table' ELSE 'attach that table too' END
    FROM confusables_internal.table_tree(a.tbl) JOIN pg_class c ON c.oid = member
    WHERE depth > 0 AND (kind = 'f' OR NOT relispartition)
      AND NOT EXISTS (SELECT FROM confusables_internal.attached_columns(a.namespace) k
        WHERE (k.tbl, k.col) = (member, a.col));
END
$$;

CREATE FUNCTION confusables_internal.worst_action(VARIADIC actions text[]) RETURNS text
  LANGUAGE sql IMMUTABLE AS $$
  SELECT action FROM unnest(actions) WITH ORDINALITY listed (action, n) WHERE action IS NOT NULL
  ORDER BY array_position('{broken,a plan was interrupted,outdated,watching,warning}', split_part(action, ':', 1)), n
  LIMIT 1
$$;

COMMENT ON FUNCTION confusables_internal.worst_action IS 'the most urgent of some actions, and the first among equals';

CREATE FUNCTION confusables_internal.replication_warning(namespace name) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT format('subscription %I is binary, which garbles guarded.except_table and flagged.table_name; '
    'set binary = false, and update those columns to themselves on the publisher', subname)
  FROM confusables_internal.relation_in(namespace, 'guarded') c JOIN pg_subscription_rel ON srrelid = c.oid
  JOIN pg_subscription s ON s.oid = srsubid WHERE subbinary LIMIT 1
$$;

COMMENT ON FUNCTION confusables_internal.replication_warning IS
  'why a subscriber''s guarded names may be wrong, or null';

CREATE OR REPLACE FUNCTION confusables_internal.attachment_action(
  a confusables_internal.attachment, settings jsonb, OUT tbl regclass, OUT action text)
  LANGUAGE sql STABLE AS $$
  SELECT coalesce(a.tbl, fault.tbl), coalesce(confusables_internal.broken(a.namespace, detail, remedy), CASE
    WHEN (settings -> 0 -> 'attaching') @> to_jsonb(a.id)
    THEN 'broken: a plan was interrupted: generate it again, and run it'
    WHEN label IS NULL THEN 'outdated: its triggers are of an earlier release; call '
      || confusables_internal.repair_call(a.namespace)
    WHEN label - unnamed <> confusables_internal.new_label(a, label) - unnamed
    THEN 'outdated: something that it reads was renamed; if nothing has taken its place, call '
      || confusables_internal.repair_call(a.namespace) END,
    'warning: ' || confusables_internal.unlogged_warning(a.namespace, a.tbl))
  FROM confusables_internal.label_of(a.namespace, a.id) label
  CROSS JOIN CAST('{kinds,citext_columns,all_columns}' AS text[]) unnamed
  LEFT JOIN LATERAL (SELECT * FROM confusables_internal.attachment_faults(a) LIMIT 1) fault ON true
$$;

CREATE OR REPLACE FUNCTION confusables_internal.rules_action(
  namespace name, is_own boolean, latest text, OUT settings jsonb, OUT version text, OUT action text)
  LANGUAGE plpgsql AS $$
BEGIN
  action := 'ask its owner, who alone can read its settings';
  IF is_own THEN
    settings := confusables_internal.settings_of(namespace);
    EXECUTE format('SELECT %L::%s.uts39_version::text', settings -> 0 ->> 'version', confusables_internal.home())
      INTO version;
    action := CASE WHEN confusables_internal.has_other_generation(settings)
      THEN 'a plan was interrupted: generate it again, and run it'
      WHEN version = latest THEN 'none' ELSE 'migrate: it can move online' END;
  END IF;
EXCEPTION
  -- The portable edition cannot act as the owner without writing.
  WHEN read_only_sql_transaction OR insufficient_privilege THEN
    settings := NULL;
  -- One role's broken namespace must not hide the status from all others.
  WHEN OTHERS THEN
    settings := NULL;
    action := 'broken: its settings cannot be read: ' || SQLERRM;
END
$$;

CREATE OR REPLACE FUNCTION confusables_internal.namespace_status(latest text)
  RETURNS TABLE (kind text, tbl regclass, object_name text, version text, automatic boolean, action text,
    definition text)
  LANGUAGE plpgsql AS $$
DECLARE
  n pg_catalog.record;
  rules pg_catalog.record;
  own_action pg_catalog.text;
BEGIN
  FOR n IN SELECT * FROM confusables_internal.namespaces(NULL) LOOP
    rules := confusables_internal.rules_action(n.namespace, n.is_own, latest);
    own_action := confusables_internal.worst_action(
      (SELECT confusables_internal.broken(n.namespace, detail, remedy)
        FROM confusables_internal.schema_faults(n.namespace) LIMIT 1),
      CASE WHEN confusables_internal.layout_of(n.namespace) < confusables_internal.newest_layout()
        THEN 'outdated: it lacks the tables and functions of this release; call '
          || confusables_internal.repair_call(n.namespace) END,
      'watching: ' || nullif(array_to_string(confusables_internal.watched_rules(n.namespace), ', '), '')
        || format('; to refuse such names, call confusables_enforce(%L)', n.namespace),
      'warning: ' || confusables_internal.replication_warning(n.namespace),
      rules.action);
    RETURN QUERY
      SELECT 'namespace', n.key_table, n.namespace::text COLLATE "default", rules.version COLLATE "default", true,
        own_action,
        CASE WHEN rules.version IS NOT NULL THEN format('forms => %L, policy => %L, tailoring => %L, hold => %L',
          confusables_internal.listed_names(s -> 'forms')::text COLLATE "default", s ->> 'policy',
            coalesce(s ->> 'tailoring', '{}'),
          s ->> 'hold') END
      FROM (SELECT rules.settings -> 0) in_force (s)
      UNION ALL
      SELECT 'attachment', needs.tbl, a.col::text COLLATE "default", rules.version, true,
        confusables_internal.worst_action(needs.action, own_action),
        format('namespace => %L, condition => %L, scope => %L', a.namespace, a.condition, a.scope) COLLATE "default"
      FROM confusables_internal.attachments(n.namespace) a,
        confusables_internal.attachment_action(a, rules.settings) needs;
  END LOOP;
  RETURN QUERY
    SELECT 'namespace', NULL::regclass, nspname::text COLLATE "default", NULL, true,
      'broken: its schema and its settings have different owners; undo that, and use REASSIGN OWNED', NULL
    FROM pg_namespace s JOIN pg_class c ON (relnamespace, relname) = (s.oid, 'settings')
    WHERE relowner <> nspowner AND obj_description(s.oid, 'pg_namespace') = 'a namespace of pg_confusables';
END
$$;

CREATE FUNCTION confusables_internal.miscounted_keys(s anyelement)
  RETURNS TABLE (key text, scope text[], source integer, name text, n integer, is_missing boolean)
  LANGUAGE plpgsql STABLE AS $$
#variable_conflict use_column
BEGIN
  RETURN QUERY
    WITH stored AS MATERIALIZED (
      SELECT k.stored_key AS key, k.in_scope AS scope, h.*
      FROM confusables_internal.key_rows(s, '%', '$.*') k, confusables_internal.holders_in(k.stored_holders) h),
    wanted AS (
      SELECT unnest(confusables_internal.keys_of(s, name)) AS key, named.*
      FROM (SELECT scope, source, name, max(n) AS n FROM stored GROUP BY 1, 2, 3) named)
    SELECT key, scope, source, name, coalesce(wanted.n, 0), wanted.n IS NOT NULL
    FROM wanted FULL JOIN stored USING (key, scope, source, name) WHERE wanted.n IS DISTINCT FROM stored.n;
END
$$;

COMMENT ON FUNCTION confusables_internal.miscounted_keys IS
  'the keys whose count of a name differs from its other keys''';

CREATE OR REPLACE FUNCTION confusables_internal.key_faults(ns anyelement, sources integer[])
  RETURNS SETOF confusables_internal.key_fault
  LANGUAGE plpgsql AS $$
DECLARE
  s ALIAS FOR ns;
  strangers pg_catalog.jsonpath;
BEGIN
  s := confusables_internal.rules_in_force(ns);
  strangers := format(
    '$.keyvalue() ? (!(@.key like_regex "^(%s):"))', array_to_string(0 || sources, '|'))::jsonpath;
  PERFORM confusables_internal.apply_all_departures(s);
  RETURN QUERY
    SELECT is_missing, source, name, scope,
      CASE WHEN is_missing THEN 'the name lacks one of its keys' ELSE 'the name holds a key that is not its own' END
    FROM confusables_internal.miscounted_keys(s) WHERE source = ANY (0 || sources)
    UNION
    SELECT false, h.source, h.name, k.in_scope, 'its table is no longer attached'
    FROM confusables_internal.key_rows(s, '%', strangers) k, confusables_internal.holders_in(k.stored_holders) h
    WHERE h.source <> ALL (0 || sources)
    UNION
    SELECT is_missing, NULL, reserved_name, NULL,
      CASE WHEN is_missing THEN 'the reserved name has no keys' ELSE 'the name is no longer reserved' END
    FROM confusables_internal.reserved_faults(s)
    UNION
    SELECT is_missing, NULL, guarded_name, NULL,
      CASE WHEN is_missing THEN 'the guarded name has no keys' ELSE 'a name is no longer guarded' END
    FROM confusables_internal.guarded_faults(s);
END
$$;

CREATE FUNCTION confusables_internal.repair_keys(ns anyelement, sources integer[]) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  s ALIAS FOR ns;
  stranger pg_catalog.record;
  miscounted pg_catalog.record;
  k confusables_internal.key_row;
BEGIN
  s := confusables_internal.rules_in_force(ns);
  -- The coming keys were made from these, so their plan must run again.
  UPDATE settings SET has_leftovers = true WHERE EXISTS (SELECT FROM settings WHERE stage <> 'in force');
  DELETE FROM settings WHERE stage <> 'in force';
  PERFORM confusables_internal.rebuild_reserved_keys(s), confusables_internal.rebuild_guarded_keys(s);
  FOR stranger IN
    SELECT DISTINCT h.source FROM confusables_internal.key_rows(s, '%', '$.*') r,
      confusables_internal.holders_in(r.stored_holders) h
    WHERE h.source <> ALL (0 || sources)
  LOOP
    PERFORM confusables_internal.forget_source(ns, stranger.source);
  END LOOP;
  FOR miscounted IN SELECT * FROM confusables_internal.miscounted_keys(s) LOOP
    k := confusables_internal.lock_or_make_key(s, miscounted.key, miscounted.scope);
    k.holders := confusables_internal.recounted(k.holders,
      confusables_internal.holder(miscounted.source, miscounted.name),
      miscounted.n);
    PERFORM confusables_internal.store_key(s, k);
  END LOOP;
END
$$;

COMMENT ON FUNCTION confusables_internal.repair_keys IS 'repairs what key_faults finds';

CREATE FUNCTION confusables_internal.delete_expired(ns anyelement) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  s ALIAS FOR ns;
  moment pg_catalog.timestamptz := clock_timestamp();
BEGIN
  s := confusables_internal.rules_in_force(ns);
  PERFORM confusables_internal.tidy_key(ns, id) FROM untidy_keys ORDER BY generation DESC;
  DELETE FROM keys WHERE holders = '{}' AND confusables_internal.still_held(former, s.hold, moment) IS NULL;
  UPDATE keys SET former = confusables_internal.still_held(former, s.hold, moment)
  WHERE former IS NOT NULL AND former IS DISTINCT FROM confusables_internal.still_held(former, s.hold, moment);
  DELETE FROM waivers WHERE transaction <> confusables_internal.this_transaction();
END
$$;

COMMENT ON FUNCTION confusables_internal.delete_expired IS
  'deletes the names whose hold is over, and what ended transactions have left';

CREATE FUNCTION confusables_internal.existing_sources(namespace name) RETURNS integer[]
  LANGUAGE sql STABLE AS $$
  SELECT ARRAY(SELECT id FROM confusables_internal.attachments(namespace) a
    WHERE NOT confusables_internal.is_dropped(a))
$$;

COMMENT ON FUNCTION confusables_internal.existing_sources IS 'the attachments whose names must stay taken';

CREATE OR REPLACE FUNCTION confusables_internal.faults(namespace name) RETURNS SETOF confusables_internal.fault
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  has_tables boolean := NOT EXISTS (SELECT FROM confusables_internal.table_faults(namespace)
    WHERE problem <> 'altered_table');
  a confusables_internal.attachment;
BEGIN
  RETURN QUERY SELECT problem, tbl, NULL::name, NULL::text, NULL::text[], detail
    FROM confusables_internal.schema_faults(namespace);
  IF has_tables THEN
    RETURN QUERY
      SELECT CASE WHEN f.is_missing THEN 'missing_key' ELSE 'orphan_key' END, c.tbl, c.col, f.name, f.scope, f.detail
      FROM confusables_internal.inside(namespace, 'confusables_internal.key_faults',
        ARRAY[confusables_internal.existing_sources(namespace)::text]) answer
      CROSS JOIN CAST(answer AS confusables_internal.key_fault) f
      LEFT JOIN confusables_internal.attached_columns(namespace) c ON c.id = f.source
      ORDER BY f.name COLLATE "C";
  END IF;
  FOREACH a IN ARRAY ARRAY(SELECT known FROM confusables_internal.attachments(namespace) known) LOOP
    RETURN QUERY
      SELECT problem, tbl, a.col, NULL::text, NULL::text[], concat(detail, '; ' || remedy)
      FROM confusables_internal.attachment_faults(a);
    CONTINUE WHEN a.tbl IS NULL OR NOT has_tables
      OR NOT confusables_internal.may_call(confusables_internal.owner_of(a.tbl), a);
    RETURN QUERY
      SELECT CASE WHEN n > 0 THEN 'missing_key' ELSE 'orphan_key' END, a.tbl, a.col, name, scope::text[],
        CASE WHEN n > 0 THEN 'a row has this name, and no keys' ELSE 'the keys are left from a row that is gone' END
      FROM confusables_internal.difference_batches(a) printed, CAST(printed AS confusables_internal.name_batch) batch,
        unnest(batch.names, batch.scopes, batch.counts) difference (name, scope, n);
  END LOOP;
END
$$;

CREATE FUNCTION confusables_internal.repairable_attachments(namespace name) RETURNS confusables_internal.attachment[]
  LANGUAGE sql STABLE AS $$
  SELECT ARRAY(
    SELECT a FROM confusables_internal.attachments(namespace) a
    WHERE tbl IS NOT NULL AND NOT EXISTS (SELECT FROM confusables_internal.replacement_faults(a)))
$$;

COMMENT ON FUNCTION confusables_internal.repairable_attachments IS
  'the attachments about whose table there is no doubt';

CREATE PROCEDURE confusables_internal.recreate_attachment_functions(a confusables_internal.attachment)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  other regclass;
BEGIN
  FOR other IN SELECT t FROM confusables_internal.triggered_tables(a.namespace, a.id) t WHERE t <> a.tbl LOOP
    RAISE WARNING '% loses its copy of the triggers of %, and is not guarded', other, a.tbl
      USING HINT = 'To guard it, call confusables_attach.';
  END LOOP;
  CALL confusables_internal.create_attachment_functions(a, confusables_internal.label_of(a.namespace, a.id));
END
$$;

COMMENT ON PROCEDURE confusables_internal.recreate_attachment_functions IS
  'renews the functions and triggers of an attachment';

CREATE PROCEDURE confusables_internal.repair_lost_records(namespace name)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  a confusables_internal.attachment;
  label jsonb;
BEGIN
  FOREACH a IN ARRAY ARRAY(SELECT known FROM confusables_internal.attachments(namespace) known WHERE tbl IS NULL) LOOP
    label := confusables_internal.label_of(namespace, a.id);
    IF confusables_internal.is_dropped(a) THEN
      RAISE WARNING 'namespace % frees the names of %, which has been dropped', quote_ident(namespace),
        coalesce('table ' || quote_ident(label #>> '{tables,-1,1}'), 'a table')
        USING HINT = 'If another table has taken its place, call confusables_attach: nothing guards that one.';
      CALL confusables_internal.drop_attachment(namespace, a.id);
      PERFORM confusables_internal.inside(namespace, 'confusables_internal.forget_source', ARRAY[a.id::text]);
    ELSIF confusables_internal.trusts_label(a) THEN
      a := confusables_internal.requested_attachment(
        namespace, confusables_internal.replacement_table(a), label ->> 'col', label ->> 'condition',
          confusables_internal.listed_names(label -> 'scope'), '{}');
      PERFORM confusables_internal.start_attaching(namespace, a.tbl, a.col, a.condition, a.scope);
      RAISE NOTICE 'column % of % is attached again', quote_ident(a.col), a.tbl;
    END IF;
  END LOOP;
END
$$;

COMMENT ON PROCEDURE confusables_internal.repair_lost_records IS
  'removes the attachments of dropped tables, and restores the others';

CREATE PROCEDURE confusables_internal.repair_namespace(namespace name, recounts boolean)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  a confusables_internal.attachment;
  locks text[] := ARRAY(
    SELECT format('LOCK TABLE %s IN %s EXCLUSIVE MODE', tbl, CASE WHEN is_fresh THEN 'SHARE ROW' ELSE 'ACCESS' END)
    FROM unnest(confusables_internal.repairable_attachments(namespace)) known,
      confusables_internal.has_current_triggers(known) is_fresh
    WHERE recounts OR NOT is_fresh);
  changes_schema boolean := recounts
    OR confusables_internal.layout_of(namespace) IS DISTINCT FROM confusables_internal.newest_layout()
    OR (confusables_internal.settings_of(namespace) -> 0 -> 'layout')::integer < confusables_internal.newest_layout();
BEGIN
  IF changes_schema THEN
    locks := locks || confusables_internal.inside_step(namespace, 'confusables_internal.stop_writers');
  END IF;
  -- Writers take these locks in either order, so it gets all at once or steps back.
  CALL confusables_internal.briefly(NULL, locks);
  IF changes_schema THEN
    PERFORM confusables_internal.inside(namespace, 'confusables_internal.complete_schema');
  END IF;
  IF recounts THEN
    PERFORM confusables_internal.inside(namespace, 'confusables_internal.repair_keys',
      ARRAY[confusables_internal.existing_sources(namespace)::text]);
    CALL confusables_internal.repair_lost_records(namespace);
  END IF;
  FOREACH a IN ARRAY confusables_internal.repairable_attachments(namespace) LOOP
    IF NOT confusables_internal.has_current_triggers(a) THEN
      CALL confusables_internal.recreate_attachment_functions(a);
    END IF;
    CONTINUE WHEN NOT recounts;
    PERFORM confusables_internal.inside(namespace, 'confusables_internal.set_attaching',
      ARRAY[revision, a.id::text, 'true'])
    FROM confusables_internal.inside(namespace, 'confusables_internal.revise') revision;
    CALL confusables_internal.run_all(confusables_internal.admission_steps(false, a, NULL));
  END LOOP;
END
$$;

COMMENT ON PROCEDURE confusables_internal.repair_namespace IS
  'brings a namespace''s schema and triggers up to date, and if need be its keys';

CREATE OR REPLACE FUNCTION confusables_internal.verify(namespace name, repair boolean) RETURNS SETOF confusables_internal.fault
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on SET array_nulls = on
  SET quote_all_identifiers = off SET jit = off AS $$
DECLARE
  found_ones confusables_internal.fault[];
  left_one record;
BEGIN
  PERFORM confusables_internal.namespace_owner(namespace);
  IF repair IS NULL THEN
    RAISE null_value_not_allowed USING MESSAGE = 'repair must not be null';
  ELSIF NOT repair THEN
    RETURN QUERY SELECT * FROM confusables_internal.faults(namespace);
    RETURN;
  ELSIF EXISTS (SELECT FROM confusables_internal.table_faults(namespace) WHERE problem = 'lost_column') THEN
    CALL confusables_internal.require_tables(namespace);
  ELSIF current_setting('citus.multi_shard_modify_mode', true) IS NOT NULL THEN
    -- Otherwise Citus creates no function once the keys have been read.
    PERFORM set_config('citus.multi_shard_modify_mode', 'sequential', true);
  END IF;
  found_ones := ARRAY(SELECT f FROM confusables_internal.faults(namespace) f);
  RETURN QUERY SELECT * FROM unnest(found_ones);
  CALL confusables_internal.repair_namespace(namespace, recounts => cardinality(found_ones) > 0);
  PERFORM confusables_internal.inside(namespace, 'confusables_internal.delete_expired');
  CALL confusables_internal.revoke_stray_grants(namespace);
  FOR left_one IN SELECT f.* FROM confusables_internal.attachments(namespace) a,
    confusables_internal.attachment_faults(a) f LOOP
    RAISE WARNING 'a repair cannot mend this: %', left_one.detail USING HINT = concat('Next, ', left_one.remedy, '.');
  END LOOP;
END
$$;

CREATE FUNCTION confusables_internal.keep_claims_alone(ns anyelement) RETURNS integer
  LANGUAGE plpgsql SET enable_seqscan = on AS $$
DECLARE
  s ALIAS FOR ns;
  revised integer := confusables_internal.revise(ns);
  claimed bigint;
  excepted bigint := 0;
BEGIN
  -- The keys of a change that is under way would keep old names.
  DELETE FROM settings WHERE stage <> 'in force';
  UPDATE settings SET attaching = '{}' WHERE attaching <> '{}';
  s := confusables_internal.rules_in_force(ns);
  DELETE FROM keys WHERE generation <> s.generation OR NOT holders @? confusables_internal.of_source(0);
  UPDATE keys SET holders = confusables_internal.claims_among(holders), former = NULL WHERE former IS NOT NULL
    OR holders <> confusables_internal.claims_among(holders);
  PERFORM confusables_internal.end_sweeping(ns, revised);
  DELETE FROM permitted WHERE name IS NOT NULL;
  IF s.layout > 1 THEN
    DELETE FROM untidy_keys WHERE id IS NOT NULL;
    DELETE FROM waivers WHERE transaction <> confusables_internal.this_transaction();
    excepted := (SELECT count(*) FROM guarded WHERE except_table IS NOT NULL);
  END IF;
  IF s.layout > 2 THEN
    DELETE FROM flagged WHERE id IS NOT NULL;
  END IF;
  claimed := (SELECT count(*) FROM confusables_internal.counted_holders(s));
  IF claimed + excepted > 0 THEN
    RAISE NOTICE 'namespace % keeps claimed names: %; guarded entries that name a row: %',
      quote_ident(confusables_internal.this_namespace()), claimed, excepted;
  END IF;
  RETURN revised;
END
$$;

COMMENT ON FUNCTION confusables_internal.keep_claims_alone IS
  'deletes the holds, permits, flags and the keys of all tables; returns the revision';

CREATE FUNCTION confusables_internal.claims_among(holders jsonb) RETURNS jsonb
  LANGUAGE sql IMMUTABLE SET search_path = pg_catalog, pg_temp AS $$
  SELECT holders - ARRAY(SELECT h FROM jsonb_object_keys(holders) h WHERE NOT starts_with(h, '0:'))
$$;

COMMENT ON FUNCTION confusables_internal.claims_among IS 'the holders of a key that came by claim';

CREATE FUNCTION confusables_internal.reset_namespace(namespace name) RETURNS void
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on SET array_nulls = on
  SET quote_all_identifiers = off SET jit = off AS $$
DECLARE
  a confusables_internal.attachment;
  revision text;
  locks text[] := ARRAY(
    SELECT DISTINCT format('LOCK TABLE %s IN SHARE MODE', tbl) FROM confusables_internal.attached_columns(namespace)
    WHERE tbl IS NOT NULL);
BEGIN
  PERFORM confusables_internal.namespace_owner(namespace);
  CALL confusables_internal.require_tables(namespace);
  CALL confusables_internal.briefly(NULL, locks
    || confusables_internal.inside_step(namespace, 'confusables_internal.stop_writers'));
  revision := (SELECT confusables_internal.inside(namespace, 'confusables_internal.keep_claims_alone'));
  FOREACH a IN ARRAY ARRAY(SELECT known FROM confusables_internal.attachments(namespace) known) LOOP
    IF a.tbl IS NOT NULL THEN
      PERFORM confusables_internal.inside(namespace, 'confusables_internal.admit_names',
        ARRAY[revision, a.id::text, batch, NULL])
      FROM confusables_internal.difference_batches(a) batch;
    ELSIF NOT confusables_internal.is_dropped(a) THEN
      RAISE object_not_in_prerequisite_state USING
        MESSAGE = format('cannot reset namespace %I: %s', namespace,
          (confusables_internal.lost_record_fault(a)).detail),
        HINT = format('Call %s first.', confusables_internal.repair_call(namespace));
    END IF;
  END LOOP;
END
$$;

COMMENT ON FUNCTION confusables_internal.reset_namespace IS 'the work of confusables_reset_namespace';

CREATE FUNCTION @extschema@.confusables_reset_namespace(namespace name) RETURNS void
  LANGUAGE sql
BEGIN ATOMIC
  SELECT confusables_internal.reset_namespace(namespace);
END;

COMMENT ON FUNCTION @extschema@.confusables_reset_namespace(name) IS
  'makes a namespace agree with its tables as they are now, and forgets its holds, permits and flags';

CREATE OR REPLACE FUNCTION confusables_internal.versioned_functions() RETURNS SETOF oid
  LANGUAGE sql STABLE ROWS 20 AS $$
  SELECT oid FROM pg_proc, confusables_internal.own_type('uts39_version') version
  WHERE oid = ANY (ARRAY(SELECT confusables_internal.members('pg_proc')))
    AND version::oid = ANY (proargtypes) AND 'version' = ANY (proargnames) AND provolatile = 'i'
$$;

CREATE OR REPLACE FUNCTION confusables_internal.move_to_namespace(
  namespace name, tbl regclass, col name, condition text, grandfather boolean, schemas name[])
  RETURNS void LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on
  SET quote_all_identifiers = off SET jit = off AS $$
DECLARE
  excused text[] := confusables_internal.grandfathered_names(grandfather);
  p confusables_internal.protection := confusables_internal.protection_of(tbl, col);
  restoring text[] := confusables_internal.take_over(tbl);
  rules jsonb;
BEGIN
  -- Another session may have changed it while this one waited for the lock.
  p := confusables_internal.protection_of(tbl, col);
  rules := confusables_internal.rules_object(p.version, p.forms, p.policy, coalesce(p.tailoring, '{}'), '0');
  IF NOT EXISTS (SELECT FROM pg_namespace WHERE nspname = namespace) THEN
    PERFORM confusables_internal.create_namespace(namespace, rules);
    -- The same rules have let every row in.
    excused := NULL;
  ELSIF (SELECT confusables_internal.inside(namespace, 'confusables_internal.needs_new_keys',
    ARRAY[rules::text]))::boolean
    OR confusables_internal.settings_of(namespace) -> 0 ->> 'policy' IS DISTINCT FROM p.policy
  THEN
    RAISE WARNING 'namespace % has other rules than the protection had', quote_ident(namespace) USING
      DETAIL = format('The protection had version => %L, forms => %L, policy => %L, tailoring => %L.',
        p.version, p.forms, p.policy, coalesce(p.tailoring, '{}'));
  END IF;
  IF excused IS NOT NULL THEN
    excused := ARRAY(SELECT name FROM confusables_internal.exempt_names(tbl, col));
  END IF;
  PERFORM confusables_internal.attach(
    confusables_internal.requested_attachment(namespace, tbl, col, condition, p.scope, schemas), excused);
  PERFORM confusables_internal.inside(namespace, 'confusables_internal.reserve_names', ARRAY[p.reserved::text]);
  PERFORM confusables_internal.unprotect(tbl, col);
  CALL confusables_internal.run_all(restoring);
END
$$;

DROP ROUTINE confusables_internal.retired_0,
  confusables_internal.retired_1,
  confusables_internal.retired_2,
  confusables_internal.retired_3,
  confusables_internal.retired_4,
  confusables_internal.retired_5,
  confusables_internal.retired_6,
  confusables_internal.retired_7,
  confusables_internal.retired_8,
  confusables_internal.retired_9,
  confusables_internal.retired_10,
  confusables_internal.retired_11,
  confusables_internal.retired_12,
  confusables_internal.retired_13,
  confusables_internal.retired_14,
  confusables_internal.retired_15,
  confusables_internal.retired_16,
  confusables_internal.retired_17,
  confusables_internal.retired_18,
  confusables_internal.retired_19,
  confusables_internal.retired_20,
  confusables_internal.retired_21,
  confusables_internal.retired_22,
  confusables_internal.retired_23,
  confusables_internal.retired_24,
  confusables_internal.retired_25,
  confusables_internal.retired_26,
  confusables_internal.retired_27,
  confusables_internal.retired_28,
  confusables_internal.retired_29,
  confusables_internal.retired_30,
  confusables_internal.retired_31,
  confusables_internal.retired_32,
  confusables_internal.retired_33,
  confusables_internal.retired_34,
  confusables_internal.retired_35,
  confusables_internal.retired_36,
  confusables_internal.retired_37,
  confusables_internal.retired_38,
  confusables_internal.retired_39,
  confusables_internal.retired_40,
  confusables_internal.retired_41,
  confusables_internal.retired_42,
  confusables_internal.retired_43,
  confusables_internal.retired_44,
  confusables_internal.retired_45,
  confusables_internal.retired_46,
  confusables_internal.retired_47,
  confusables_internal.retired_48,
  confusables_internal.retired_49,
  confusables_internal.retired_50,
  confusables_internal.retired_51,
  confusables_internal.retired_52,
  confusables_internal.retired_53,
  confusables_internal.retired_54,
  confusables_internal.retired_55,
  confusables_internal.retired_56,
  confusables_internal.retired_57,
  confusables_internal.retired_58,
  confusables_internal.retired_59,
  confusables_internal.retired_60,
  confusables_internal.retired_61,
  confusables_internal.retired_62,
  confusables_internal.retired_63,
  confusables_internal.retired_64,
  confusables_internal.retired_65,
  confusables_internal.retired_66,
  confusables_internal.retired_67,
  confusables_internal.retired_68,
  confusables_internal.retired_69,
  confusables_internal.retired_70,
  confusables_internal.retired_71,
  confusables_internal.retired_72,
  confusables_internal.retired_73,
  confusables_internal.retired_74,
  confusables_internal.retired_75,
  confusables_internal.retired_76,
  confusables_internal.retired_77,
  confusables_internal.retired_78,
  confusables_internal.retired_79,
  confusables_internal.retired_80,
  confusables_internal.retired_81,
  confusables_internal.retired_82,
  confusables_internal.retired_83,
  confusables_internal.retired_84,
  confusables_internal.retired_85,
  confusables_internal.retired_86,
  confusables_internal.retired_87,
  confusables_internal.retired_88,
  confusables_internal.retired_89,
  confusables_internal.retired_90,
  confusables_internal.retired_91;

DROP TYPE confusables_internal.retired_92,
  confusables_internal.retired_93,
  confusables_internal.retired_94,
  confusables_internal.retired_95,
  confusables_internal.retired_96;

-- Runs once all objects are there. Our code runs with the rights of whoever writes a name, and ALTER DEFAULT PRIVILEGES
-- may have taken those from PUBLIC.
DO $$
DECLARE
  revoked CONSTANT pg_catalog.oid[] := coalesce(nullif(current_setting('confusables_script.revoked', true), ''), '{}');
  granting pg_catalog.text;
BEGIN
  FOREACH granting IN ARRAY ARRAY(
    SELECT format('GRANT EXECUTE ON ROUTINE %s TO PUBLIC', id::regprocedure)
    FROM confusables_internal.members('pg_proc'::regclass) id
    WHERE NOT has_function_privilege('public', id, 'EXECUTE') AND id <> ALL (revoked)
    UNION ALL
    SELECT format('GRANT USAGE ON TYPE %s TO PUBLIC', id::regtype)
    FROM confusables_internal.members('pg_type'::regclass) id JOIN pg_type ON oid = id
    WHERE typelem = 0 AND NOT has_type_privilege('public', id, 'USAGE') AND id <> ALL (revoked))
  LOOP
    EXECUTE granting;
  END LOOP;
END
$$;

-- What this script created in a namespace would belong to the extension, and be left out of dumps.
DO $$
DECLARE
  namespace pg_catalog.name;
BEGIN
  FOR namespace IN
    SELECT nspname FROM pg_catalog.pg_namespace
    WHERE oid OPERATOR(pg_catalog.=) ANY (SELECT confusables_internal.namespace_schemas()) ORDER BY 1
  LOOP
    RAISE WARNING 'namespace % goes on guarding its names, and needs a repair for what is new',
      pg_catalog.quote_ident(namespace)
      USING HINT = pg_catalog.format('Run SELECT * FROM confusables_verify(%L, repair => true).', namespace);
  END LOOP;
END
$$;
