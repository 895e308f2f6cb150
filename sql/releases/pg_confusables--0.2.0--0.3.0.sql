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

ALTER FUNCTION confusables_internal.run_errand(statement text, path text) RENAME TO retired_0;

ALTER FUNCTION confusables_internal.errand_key(statement text, path text) RENAME TO retired_1;

ALTER FUNCTION confusables_internal.inside(namespace name, function name, arguments text[]) RENAME TO retired_2;

ALTER FUNCTION confusables_internal.inside_step(namespace name, function name, arguments text[]) RENAME TO retired_3;

ALTER FUNCTION confusables_internal.namespace_rules(ns anyelement) RENAME TO retired_4;

ALTER FUNCTION confusables_internal.refusals(s anyelement, given text) RENAME TO retired_5;

ALTER FUNCTION confusables_internal.clash_message(given text, code text) RENAME TO retired_6;

ALTER FUNCTION confusables_internal.refuse(namespace name, code text, message text) RENAME TO retired_7;

ALTER FUNCTION confusables_internal.held_until(entry jsonb, hold interval) RENAME TO retired_8;

ALTER FUNCTION confusables_internal.given_up_here(former jsonb, given text, is_displaced boolean) RENAME TO retired_9;

ALTER FUNCTION confusables_internal.obstacle_among_former(holders jsonb, former jsonb, hold interval, was text, source integer, row_id text) RENAME TO retired_10;

ALTER FUNCTION confusables_internal.obstacle(holders jsonb, former jsonb, hold interval, was text, source integer, row_id text) RENAME TO retired_11;

ALTER FUNCTION confusables_internal.former_after_taking(former jsonb, hold interval, was text, source integer, row_id text) RENAME TO retired_12;

ALTER FUNCTION confusables_internal.lock_key(s anyelement, wanted text, in_scope text[], OUT locked_holders jsonb, OUT locked_former jsonb) RENAME TO retired_13;

ALTER FUNCTION confusables_internal.lock_or_make_key(s anyelement, wanted text, in_scope text[], OUT locked_holders jsonb, OUT locked_former jsonb) RENAME TO retired_14;

ALTER FUNCTION confusables_internal.store_key(s anyelement, wanted text, in_scope text[], new_holders jsonb, new_former jsonb) RENAME TO retired_15;

ALTER FUNCTION confusables_internal.comes_back(s anyelement, was text, in_scope text[]) RENAME TO retired_16;

ALTER FUNCTION confusables_internal.require_no_refusal(s anyelement, given text, excused text) RENAME TO retired_17;

ALTER FUNCTION confusables_internal.join_key(s anyelement, wanted text, in_scope text[], source integer, given text, row_id text, was text, is_permitted boolean) RENAME TO retired_18;

ALTER FUNCTION confusables_internal.take_name(ns anyelement, rules anyarray, source integer, given text, in_scope text[], row_id text, was text) RENAME TO retired_19;

ALTER FUNCTION confusables_internal.leave_key(s anyelement, wanted text, in_scope text[], source integer, given text, entry jsonb, may_be_uncounted boolean) RENAME TO retired_20;

ALTER FUNCTION confusables_internal.give_up_name(ns anyelement, rules anyarray, source integer, given text, in_scope text[], row_id text, will_return boolean) RENAME TO retired_21;

ALTER FUNCTION confusables_internal.rename_row(ns anyelement, rules anyarray, source integer, old_row text[], new_row text[]) RENAME TO retired_22;

ALTER FUNCTION confusables_internal.take_unused_name(ns anyelement, source integer, given text, in_scope text[]) RENAME TO retired_23;

ALTER FUNCTION confusables_internal.insert_keys(s anyelement, source integer, batch confusables_internal.name_batch) RENAME TO retired_24;

ALTER FUNCTION confusables_internal.refused_among(s anyelement, names text[]) RENAME TO retired_25;

ALTER FUNCTION confusables_internal.take_unused_names(ns anyelement, source integer, batch confusables_internal.name_batch) RENAME TO retired_26;

ALTER FUNCTION confusables_internal.problems_under(s anyelement, given text, in_scope text[]) RENAME TO retired_27;

ALTER PROCEDURE confusables_internal.create_tables(namespace name) RENAME TO retired_28;

ALTER FUNCTION confusables_internal.watch_reserved(ns anyelement) RENAME TO retired_29;

ALTER FUNCTION confusables_internal.trigger_function(namespace name, id integer) RENAME TO retired_30;

ALTER FUNCTION confusables_internal.outranks_owner(a confusables_internal.attachment) RENAME TO retired_31;

ALTER FUNCTION confusables_internal.reading_mark(a confusables_internal.attachment) RENAME TO retired_32;

ALTER FUNCTION confusables_internal.is_outdated(namespace name, id integer, a confusables_internal.attachment) RENAME TO retired_33;

ALTER FUNCTION confusables_internal.sees_inserts_first(namespace name, id integer) RENAME TO retired_34;

ALTER FUNCTION confusables_internal.trigger_body(a confusables_internal.attachment) RENAME TO retired_35;

ALTER FUNCTION confusables_internal.entry_names(namespace name, id integer) RENAME TO retired_36;

ALTER PROCEDURE confusables_internal.unwire(namespace name, id integer, for_good boolean) RENAME TO retired_37;

ALTER PROCEDURE confusables_internal.wire(a confusables_internal.attachment) RENAME TO retired_38;

ALTER FUNCTION confusables_internal.expected_triggers(a confusables_internal.attachment) RENAME TO retired_39;

ALTER FUNCTION confusables_internal.triggered_tables(a confusables_internal.attachment) RENAME TO retired_40;

ALTER FUNCTION confusables_internal.wiring_faults(a confusables_internal.attachment) RENAME TO retired_41;

ALTER FUNCTION confusables_internal.add_counts(s anyelement, source integer, batch confusables_internal.name_batch) RENAME TO retired_42;

ALTER FUNCTION confusables_internal.differences_sql(a confusables_internal.attachment) RENAME TO retired_43;

ALTER FUNCTION confusables_internal.task_steps(namespace name, query text, revision integer) RENAME TO retired_44;

ALTER FUNCTION confusables_internal.lock_step(namespace name) RENAME TO retired_45;

ALTER FUNCTION confusables_internal.refuse_rows(is_clash boolean, examples text[]) RENAME TO retired_46;

ALTER FUNCTION confusables_internal.require_acceptable(s anyelement, names text[]) RENAME TO retired_47;

ALTER FUNCTION confusables_internal.admit_names(ns anyelement, revision integer, source integer, batch confusables_internal.name_batch, excused text[]) RENAME TO retired_48;

ALTER FUNCTION confusables_internal.admission_tasks(revision integer, namespace name, tbl regclass, col name, excused text[]) RENAME TO retired_49;

ALTER FUNCTION confusables_internal.require_free(ns anyelement, batch confusables_internal.name_batch) RENAME TO retired_50;

ALTER PROCEDURE confusables_internal.require_admissible(a confusables_internal.attachment) RENAME TO retired_51;

ALTER FUNCTION confusables_internal.bound_condition(tbl regclass, condition text, schemas name[]) RENAME TO retired_52;

ALTER FUNCTION confusables_internal.predicate_on(model regclass) RENAME TO retired_53;

ALTER PROCEDURE confusables_internal.remove_attachment(a confusables_internal.attachment) RENAME TO retired_54;

ALTER FUNCTION confusables_internal.has_reserved_triggers(ns anyelement) RENAME TO retired_55;

ALTER FUNCTION confusables_internal.inner_faults(ns anyelement, sources integer[]) RENAME TO retired_56;

ALTER FUNCTION confusables_internal.public_entries(namespace name) RENAME TO retired_57;

ALTER FUNCTION confusables_internal.is_exposed(namespace name) RENAME TO retired_58;

ALTER FUNCTION confusables_internal.forget_former_names(ns anyelement) RENAME TO retired_59;

ALTER PROCEDURE confusables_internal.mend(namespace name) RENAME TO retired_60;

ALTER FUNCTION confusables_internal.key_ranges(ns anyelement, task text, revision integer) RENAME TO retired_61;

ALTER FUNCTION confusables_internal.carry_reserved(ns anyelement, revision integer) RENAME TO retired_62;

ALTER FUNCTION confusables_internal.range_tasks(revision integer, namespace name, task text) RENAME TO retired_63;

ALTER FUNCTION confusables_internal.carrying_tasks(revision integer, namespace name, checks_again boolean) RENAME TO retired_64;

ALTER FUNCTION confusables_internal.obstacles(ns anyelement, changes jsonb) RENAME TO retired_65;

ALTER FUNCTION confusables_internal.attachment_status(namespace name, settings jsonb) RENAME TO retired_66;

CREATE TYPE @extschema@.likeness AS ENUM ('alike', 'similar', 'slip', 'padded', 'contains');

COMMENT ON TYPE @extschema@.likeness IS 'how a name imitates a target, closest first';

CREATE FUNCTION @extschema@.likeness_of(
  name text,
  target text,
  version @extschema@.uts39_version,
  tailoring @extschema@.skeleton_tailoring DEFAULT '{}')
  RETURNS @extschema@.likeness
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10 AS 'MODULE_PATHNAME', 'confusables_likeness_of';

COMMENT ON FUNCTION @extschema@.likeness_of(text, text, @extschema@.uts39_version, @extschema@.skeleton_tailoring) IS
  'the closest likeness of a name to a target; null if it has none';

CREATE FUNCTION confusables_internal.likeness_hooks(
  target text,
  reach @extschema@.likeness,
  version @extschema@.uts39_version,
  tailoring @extschema@.skeleton_tailoring)
  RETURNS text[]
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100 AS 'MODULE_PATHNAME', 'confusables_likeness_hooks';

COMMENT ON FUNCTION confusables_internal.likeness_hooks IS
  'the terms under which an index stores a target; none if no name can be within reach of it';

CREATE FUNCTION confusables_internal.likeness_probes(
  name text,
  version @extschema@.uts39_version,
  tailoring @extschema@.skeleton_tailoring)
  RETURNS text[]
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100 AS 'MODULE_PATHNAME', 'confusables_likeness_probes';

COMMENT ON FUNCTION confusables_internal.likeness_probes IS
  'the terms that a name looks up; one is a hook of each target that has the name within reach';

CREATE FUNCTION confusables_internal.expression_holder(catalog regclass, id oid)
  RETURNS TABLE (kind text, tbl regclass, object_name text, definition text)
  LANGUAGE sql STABLE ROWS 1 AS $$
  SELECT 'index', indrelid::regclass, relname::text, pg_get_indexdef(id)
  FROM pg_index JOIN pg_class ON oid = indexrelid
  WHERE (catalog, indexrelid) = ('pg_class'::regclass, id) AND NOT relispartition
  UNION ALL
  SELECT CASE WHEN contypid = 0 THEN 'check' ELSE 'domain' END, nullif(conrelid, 0), conname, pg_get_constraintdef(id)
  FROM pg_constraint WHERE (catalog, oid) = ('pg_constraint'::regclass, id) AND contype = 'c' AND coninhcount = 0
  UNION ALL
  SELECT CASE WHEN attgenerated = '' THEN 'default' ELSE 'generated column' END, adrelid, attname, expression
  FROM pg_attrdef d JOIN pg_attribute ON (attrelid, attnum) = (adrelid, adnum), pg_get_expr(adbin, adrelid) expression
  WHERE (catalog, d.oid) = ('pg_attrdef'::regclass, id) AND NOT EXISTS (
    SELECT FROM pg_inherits WHERE inhrelid = adrelid
      AND confusables_internal.generation(inhparent, attname) = expression)
  UNION ALL
  SELECT CASE WHEN rulename <> '_RETURN' THEN 'rule' WHEN relkind = 'm' THEN 'materialized view' ELSE 'view' END,
    ev_class, CASE WHEN rulename = '_RETURN' THEN relname ELSE rulename END, pg_get_ruledef(id)
  FROM pg_rewrite r JOIN pg_class c ON c.oid = ev_class WHERE (catalog, r.oid) = ('pg_rewrite'::regclass, id)
  UNION ALL
  SELECT 'trigger', tgrelid, tgname, pg_get_triggerdef(id)
  FROM pg_trigger WHERE (catalog, oid, tgparentid) = ('pg_trigger'::regclass, id, 0)
  UNION ALL
  SELECT 'row security policy', polrelid, polname,
    concat_ws(' ', pg_get_expr(polqual, polrelid), pg_get_expr(polwithcheck, polrelid))
  FROM pg_policy WHERE (catalog, oid) = ('pg_policy'::regclass, id)
  UNION ALL
  SELECT 'statistics object', stxrelid, stxname, pg_get_statisticsobjdef(id)
  FROM pg_statistic_ext WHERE (catalog, oid) = ('pg_statistic_ext'::regclass, id)
  UNION ALL
  SELECT 'partition key', oid, relname, pg_get_partkeydef(id)
  FROM pg_class WHERE (catalog, oid, relkind) = ('pg_class'::regclass, id, 'p')
  UNION ALL
  SELECT 'domain default', NULL, typname, pg_get_expr(typdefaultbin, 0)
  FROM pg_type WHERE (catalog, oid) = ('pg_type'::regclass, id)
  UNION ALL
  SELECT 'function', NULL, proname, concat_ws(' ', pg_get_function_arguments(id), pg_get_function_sqlbody(id))
  FROM pg_proc WHERE (catalog, oid) = ('pg_proc'::regclass, id)
$$;

COMMENT ON FUNCTION confusables_internal.expression_holder IS 'an object that can hold an expression';

CREATE TYPE confusables_internal.named_row AS (name text, scope text[], id text);

COMMENT ON TYPE confusables_internal.named_row IS 'a row of an attached table, as a namespace sees it';

CREATE TYPE confusables_internal.name_request AS (
  source integer, name text, scope text[], row_id text, old_name text, was text);

COMMENT ON TYPE confusables_internal.name_request IS 'a row that wants a name';

CREATE TYPE confusables_internal.objection AS (code text, message text, name text, source integer, until timestamptz);

COMMENT ON TYPE confusables_internal.objection IS 'one reason why a row cannot have a name';

CREATE TYPE confusables_internal.former_name AS (
  name text, source integer, "row" text, at timestamptz, until timestamptz, transaction text, displaced boolean,
  n integer);

COMMENT ON TYPE confusables_internal.former_name IS 'a name that was given up';

CREATE TYPE confusables_internal.key_row AS (
  key text, scope text[], generation integer, holders jsonb, former confusables_internal.former_name[], place tid);

COMMENT ON TYPE confusables_internal.key_row IS 'a row of the key table';

CREATE TYPE confusables_internal.hindrance AS (problem text, names text[], detail text, n integer);

COMMENT ON TYPE confusables_internal.hindrance IS
  'names that stand in the way of attaching a table or changing the rules';

CREATE FUNCTION confusables_internal.run_errand(mail text) RETURNS boolean
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  EXECUTE format($sql$
    INSERT INTO pg_temp.%1$I (answer, n)
    SELECT a.* FROM pg_temp.%1$I m, confusables_internal.run_here(m.statement, m.path) WITH ORDINALITY a$sql$, mail);
  RETURN true;
END
$$;

COMMENT ON FUNCTION confusables_internal.run_errand IS 'answers the query in a mail table';

CREATE FUNCTION confusables_internal.errand_key(mail text) RETURNS boolean
  LANGUAGE plpgsql IMMUTABLE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  is_done boolean;
BEGIN
  EXECUTE 'SELECT confusables_internal.run_errand($1)' INTO is_done USING mail;
  RETURN is_done;
END
$$;

COMMENT ON FUNCTION confusables_internal.errand_key IS 'run_errand, as an index may call it';

CREATE PROCEDURE confusables_internal.create_errand(owner regrole, mail text, errand text)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  EXECUTE format($sql$
    CREATE TEMPORARY TABLE %2$I (statement text, path text, answer text, n bigint) ON COMMIT DROP;
    GRANT SELECT, INSERT ON pg_temp.%2$I TO %1$s;
    CREATE TEMPORARY TABLE %3$I ON COMMIT DROP AS SELECT %2$L::text AS mail;
    ALTER TABLE pg_temp.%3$I OWNER TO %1$s;
    CREATE INDEX ON pg_temp.%3$I (confusables_internal.errand_key(mail))$sql$, owner, mail, errand);
EXCEPTION WHEN insufficient_privilege OR read_only_sql_transaction THEN
  RAISE USING ERRCODE = SQLSTATE, MESSAGE = format('cannot act as role %s: %s', owner, SQLERRM),
    DETAIL = 'That takes a transaction that may write, TEMP on the database for both roles, and SET on that role.',
    HINT = format('Or make the call as %s.', owner);
END
$$;

COMMENT ON PROCEDURE confusables_internal.create_errand IS 'creates the two tables by which the caller acts as a role';

CREATE OR REPLACE FUNCTION confusables_internal.run_by_index(owner regrole, statement text, path text) RETURNS SETOF text
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  caller regrole := quote_ident(current_user)::regrole;
  mail text := format('confusables_mail_%s_%s', caller::oid, owner::oid);
  errand text := mail || '_errand';
BEGIN
  IF to_regclass('pg_temp.' || mail) IS NULL THEN
    CALL confusables_internal.create_errand(owner, mail, errand);
  END IF;
  IF (confusables_internal.owner_of(to_regclass('pg_temp.' || mail)),
    confusables_internal.owner_of(to_regclass('pg_temp.' || errand)))
    IS DISTINCT FROM (caller, owner)
  THEN
    RAISE duplicate_table USING MESSAGE = format('the temporary table %s is not of pg_confusables', mail);
  END IF;
  EXECUTE format('INSERT INTO pg_temp.%I VALUES ($1, $2)', mail) USING statement, path;
  EXECUTE format('REINDEX TABLE pg_temp.%I', errand);
  -- The concatenation copies a long answer, which would otherwise point into the table.
  RETURN QUERY EXECUTE format($sql$SELECT answer || '' FROM pg_temp.%I WHERE n > 0 ORDER BY n$sql$, mail);
  EXECUTE format('TRUNCATE pg_temp.%I', mail);
END
$$;

CREATE OR REPLACE FUNCTION confusables_internal.as_table_owner(tbl regclass, query text) RETURNS SETOF text
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on SET array_nulls = on
  SET extra_float_digits = 1 SET bytea_output = hex SET jit = off AS $$
DECLARE
  owner regrole := confusables_internal.owner_of(tbl);
  is_forced boolean;
BEGIN
  CALL confusables_internal.require_owner(tbl);
  is_forced := (SELECT relforcerowsecurity FROM pg_class WHERE oid = tbl)
    AND (SELECT confusables_internal.act_as(
      owner, format('SELECT row_security_active(%s::oid)::text', tbl::oid)))::boolean;
  IF is_forced THEN
    EXECUTE format('ALTER TABLE %s NO FORCE ROW LEVEL SECURITY', tbl);
  END IF;
  RETURN QUERY SELECT * FROM confusables_internal.act_as(owner, query);
  IF is_forced THEN
    EXECUTE format('ALTER TABLE %s FORCE ROW LEVEL SECURITY', tbl);
  END IF;
END
$$;

CREATE FUNCTION confusables_internal.inside(namespace name, function regproc, arguments text[] DEFAULT '{}')
  RETURNS SETOF text LANGUAGE sql
  SET search_path = pg_catalog, pg_temp SET jit = off SET IntervalStyle = postgres SET array_nulls = on AS $$
  SELECT confusables_internal.act_as(
    confusables_internal.namespace_owner(namespace),
    format('SELECT %s(NULL::settings%s)::text',
      function, (SELECT string_agg(', ' || quote_nullable(argument), '') FROM unnest(arguments) argument)),
    confusables_internal.namespace_path(namespace))
$$;

COMMENT ON FUNCTION confusables_internal.inside IS 'calls a function inside a namespace, as its owner';

CREATE FUNCTION confusables_internal.inside_step(namespace name, function regproc, arguments text[] DEFAULT '{}')
  RETURNS text LANGUAGE sql STABLE SET search_path = pg_catalog, pg_temp AS $$
  SELECT format('SELECT confusables_internal.inside(%L, %L%s)', namespace, function,
    (SELECT ', ARRAY[' || string_agg(quote_nullable(argument), ', ') || ']' FROM unnest(arguments) argument))
$$;

COMMENT ON FUNCTION confusables_internal.inside_step IS 'the statement that calls a function inside a namespace';

CREATE OR REPLACE PROCEDURE confusables_internal.create_entry(
  namespace name, function name, parameters text, result text, body text, comment text)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  signature text := format('%I.%I', namespace, function);
BEGIN
  EXECUTE format(
    'CREATE FUNCTION %s(%s) RETURNS %s LANGUAGE plpgsql SECURITY DEFINER SET search_path = %s '
      'SET enable_seqscan = off SET jit = off AS %L',
    signature, parameters, result, confusables_internal.namespace_path(namespace), format('BEGIN %s; END', body));
  EXECUTE format('COMMENT ON FUNCTION %s IS %L', signature, comment);
  CALL confusables_internal.hand_over(signature, confusables_internal.namespace_owner(namespace));
END
$$;

COMMENT ON PROCEDURE confusables_internal.create_entry IS
  'creates a function by which other roles get inside a namespace';

CREATE FUNCTION confusables_internal.calling_role() RETURNS name
  LANGUAGE sql STABLE
  RETURN coalesce(nullif(current_setting('role'), 'none'), session_user);

COMMENT ON FUNCTION confusables_internal.calling_role IS
  'the role that the client acts as; no SECURITY DEFINER function changes it';

CREATE FUNCTION confusables_internal.refuse_blanket_grant() RETURNS boolean
  LANGUAGE plpgsql STABLE AS $$
DECLARE
  caller pg_catalog.name := confusables_internal.calling_role();
BEGIN
  IF has_function_privilege(caller, to_regproc('reserved_changed'), 'EXECUTE')
    AND NOT pg_has_role(caller, current_user, 'USAGE')
  THEN
    RAISE insufficient_privilege USING
      MESSAGE = format('a grant on all functions of namespace %I does not allow this call',
        confusables_internal.this_namespace()),
      HINT = format('Have its owner call %s, and then grant functions by name.',
        confusables_internal.repair_call(confusables_internal.this_namespace()));
  END IF;
  RETURN true;
END
$$;

COMMENT ON FUNCTION confusables_internal.refuse_blanket_grant IS
  'stops a caller who may only be here by a grant on all functions';

CREATE FUNCTION confusables_internal.is_meant_call() RETURNS boolean
  LANGUAGE sql STABLE
  RETURN pg_trigger_depth() > 0 OR confusables_internal.refuse_blanket_grant();

COMMENT ON FUNCTION confusables_internal.is_meant_call IS 'the same, for what a trigger calls whoever writes';

CREATE FUNCTION confusables_internal.newest_layout() RETURNS integer
  LANGUAGE sql IMMUTABLE PARALLEL SAFE
  RETURN 2;

COMMENT ON FUNCTION confusables_internal.newest_layout IS 'the number of the set of tables that this release creates';

CREATE FUNCTION confusables_internal.namespace_tables()
  RETURNS TABLE (name name, layout integer, is_private boolean, columns text[], constraints text[], comment text)
  LANGUAGE sql STABLE ROWS 9 AS $$
  SELECT t.* FROM confusables_internal.home() home, LATERAL (VALUES
    ('settings'::name, 1, true,
      ARRAY['layout integer NOT NULL', 'generation integer', $c$stage text NOT NULL DEFAULT 'in force'$c$,
        'revision integer NOT NULL', $c$attaching integer[] NOT NULL DEFAULT '{}'$c$,
        'has_leftovers boolean NOT NULL DEFAULT false', format('version %s.uts39_version NOT NULL', home),
        format('forms %s.skeleton_form[] NOT NULL', home), format('policy %s.identifier_policy', home),
        format('tailoring %s.skeleton_tailoring', home), 'decodes_domains boolean NOT NULL', 'hold interval NOT NULL'],
      ARRAY['CONSTRAINT confusables_namespace PRIMARY KEY (generation)'],
      'the rules; change them with confusables_alter_namespace'),
    ('keys', 1, true,
      ARRAY['key text COLLATE "C"', 'scope text[] COLLATE "C"', 'generation integer', 'holders jsonb NOT NULL',
        'former jsonb'],
      ARRAY['PRIMARY KEY (key, scope, generation)'], 'the keys of the names that are taken or held; not for writing'),
    ('reserved', 1, false, ARRAY['name text COLLATE "C"'], ARRAY['PRIMARY KEY (name)'],
      'names that nobody new may take or imitate'),
    ('reserved_keys', 1, true, ARRAY['key text COLLATE "C"', 'generation integer', 'name text COLLATE "C"'],
      ARRAY['PRIMARY KEY (key, generation, name)'], 'the keys of the reserved names; not for writing'),
    ('permitted', 1, false, ARRAY['name text COLLATE "C"', 'scope text[] COLLATE "C"', 'note text'],
      ARRAY['PRIMARY KEY (name)'], 'the next row with one of these names gets in, in this scope or else in any'),
    ('guarded', 2, false,
      ARRAY['name text COLLATE "C" NOT NULL', format($c$reach %s.likeness NOT NULL DEFAULT 'padded'$c$, home),
        'scope text[] COLLATE "C"', 'note text', 'except_table regclass', 'except_key text[] COLLATE "C"',
        'id uuid DEFAULT gen_random_uuid()'],
      ARRAY['PRIMARY KEY (id)', 'UNIQUE NULLS NOT DISTINCT (name, scope, except_table, except_key)'],
      'names that no new one may imitate within their reach, in their scope or else in any'),
    ('guarded_keys', 2, true, ARRAY['hook text COLLATE "C"', 'generation integer', 'entry uuid'],
      ARRAY['PRIMARY KEY (hook, generation, entry)'], 'the index of the guarded names; not for writing'),
    ('waivers', 2, true, ARRAY['transaction text COLLATE "C"'], ARRAY['PRIMARY KEY (transaction)'],
      'the transactions that have called waive; not for writing'),
    ('untidy_keys', 2, true,
      ARRAY['id uuid DEFAULT gen_random_uuid()', 'key text NOT NULL', 'scope text[] NOT NULL',
        'generation integer NOT NULL'],
      ARRAY['PRIMARY KEY (id)'], 'the keys to tidy when this transaction commits; not for writing')) t
$$;

COMMENT ON FUNCTION confusables_internal.namespace_tables IS
  'each table, with the layout that brought it; its primary key comes first';

CREATE FUNCTION confusables_internal.layout_of(namespace name) RETURNS integer
  LANGUAGE sql STABLE AS $$
  SELECT substring(pg_get_expr(adbin, 0) FROM '^[0-9]{1,9}$')::integer
  FROM pg_namespace n JOIN pg_class c ON (relnamespace, relname) = (n.oid, 'settings')
  JOIN pg_attribute ON (attrelid, attname) = (c.oid, 'layout') JOIN pg_attrdef ON (adrelid, adnum) = (c.oid, attnum)
  WHERE nspname = namespace
$$;

COMMENT ON FUNCTION confusables_internal.layout_of IS 'the layout of a namespace''s tables';

CREATE FUNCTION confusables_internal.shape_faults(namespace name)
  RETURNS TABLE (problem text, tbl regclass, detail text, mending text)
  LANGUAGE sql STABLE ROWS 1 AS $$
  WITH wanted AS (
    SELECT t.*, format('%I.%I', namespace, t.name) AS shown, c.oid, relpersistence, relforcerowsecurity
    FROM confusables_internal.namespace_tables() t JOIN pg_namespace n ON nspname = namespace
    LEFT JOIN pg_class c ON (relnamespace, relname, relkind) = (n.oid, t.name, 'r')
    WHERE t.layout <= coalesce(confusables_internal.layout_of(namespace), 1)),
  present AS (
    SELECT wanted.*, definition, split_part(definition, ' ', 1) AS col, attnum, atttypid, attcollation
    FROM wanted CROSS JOIN unnest(columns) definition
    LEFT JOIN pg_attribute ON (attrelid, attname) = (oid, split_part(definition, ' ', 1)) WHERE oid IS NOT NULL)
  SELECT 'lost_column', oid::regclass, format('%s has lost its column %s', shown, col), NULL
  FROM present WHERE attnum IS NULL
  UNION ALL
  SELECT 'lost_table', NULL, format('%s is missing', shown), NULL FROM wanted WHERE oid IS NULL
  UNION ALL
  SELECT 'altered_table', oid, format('column %s of %s has lost its collation', col, shown),
    format('ALTER TABLE %s ALTER %I TYPE %s COLLATE "C"', shown, col, atttypid::regtype)
  FROM present WHERE strpos(definition, 'COLLATE') > 0 AND attcollation <> '"C"'::regcollation
  UNION ALL
  SELECT 'altered_table', oid, shown || ' ' || fault, format('ALTER TABLE %s %s', shown, change)
  FROM wanted, LATERAL (VALUES
    (NOT EXISTS (SELECT FROM pg_index WHERE indrelid = oid AND indisprimary), 'has lost its primary key',
      'ADD ' || constraints[1]),
    (relpersistence <> 'p', 'would be emptied by a crash', 'SET LOGGED'),
    (relforcerowsecurity, 'may hide rows from its owner', 'NO FORCE ROW LEVEL SECURITY')) f (holds, fault, change)
  WHERE oid IS NOT NULL AND holds
$$;

COMMENT ON FUNCTION confusables_internal.shape_faults IS
  'how the tables of a namespace differ from what they were made as';

CREATE FUNCTION confusables_internal.starting_over(namespace name) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT format('restore it from a dump, or call confusables_drop_namespace(%L) and create it again', namespace)
$$;

COMMENT ON FUNCTION confusables_internal.starting_over IS 'the remedy for a namespace that has lost a column';

CREATE FUNCTION confusables_internal.repair_call(namespace name) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT format('confusables_verify(%L, repair => true)', namespace)
$$;

COMMENT ON FUNCTION confusables_internal.repair_call IS 'the remedy for most faults';

CREATE PROCEDURE confusables_internal.require_whole(namespace name)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  fault record;
BEGIN
  SELECT * INTO fault FROM confusables_internal.shape_faults(namespace)
  WHERE problem <> 'altered_table' ORDER BY problem;
  IF FOUND THEN
    RAISE object_not_in_prerequisite_state USING
      MESSAGE = format('namespace %I is damaged: %s', namespace, fault.detail),
      HINT = CASE fault.problem WHEN 'lost_table' THEN format('Call %s.', confusables_internal.repair_call(namespace))
        ELSE format('Dropping the extension does that; %s.', confusables_internal.starting_over(namespace)) END;
  END IF;
END
$$;

COMMENT ON PROCEDURE confusables_internal.require_whole IS 'refuses a namespace that lacks a table or a column';

CREATE FUNCTION confusables_internal.keeps_snapshot() RETURNS boolean
  LANGUAGE sql STABLE
  RETURN current_setting('transaction_isolation') IN ('repeatable read', 'serializable');

COMMENT ON FUNCTION confusables_internal.keeps_snapshot IS
  'whether this transaction is blind to what others commit meanwhile';

CREATE FUNCTION confusables_internal.namespace_rules(ns anyelement, will_write boolean DEFAULT false) RETURNS anyarray
  LANGUAGE plpgsql AS $$
DECLARE
  rules ALIAS FOR $0;
BEGIN
  SELECT ARRAY(SELECT s FROM settings s ORDER BY s.generation) INTO rules;
  IF cardinality(rules) = 0 AND will_write THEN
    INSERT INTO settings DEFAULT VALUES ON CONFLICT DO NOTHING;
    RETURN confusables_internal.namespace_rules(ns);
  ELSIF cardinality(rules) = 0 THEN
    rules := ARRAY[confusables_internal.default_rules(ns)];
  END IF;
  IF (rules[1]).layout > confusables_internal.newest_layout() THEN
    RAISE feature_not_supported USING MESSAGE = 'this namespace was made by a later release of pg_confusables';
  END IF;
  RETURN rules;
END
$$;

COMMENT ON FUNCTION confusables_internal.namespace_rules IS 'the rules in force, and then the coming ones if any';

CREATE FUNCTION confusables_internal.require_fresh_rules(ns anyelement) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  touched ALIAS FOR ns;
BEGIN
  FOR touched IN
    SELECT * FROM settings WHERE age(xmax) <= age(pg_snapshot_xmin(pg_current_snapshot())::xid)
  LOOP
    INSERT INTO settings VALUES (touched.*) ON CONFLICT DO NOTHING;
    IF FOUND THEN
      RAISE serialization_failure USING MESSAGE = 'the namespace was changed after this transaction began';
    END IF;
  END LOOP;
END
$$;

COMMENT ON FUNCTION confusables_internal.require_fresh_rules IS
  'stops a transaction whose snapshot shows rules that were replaced';

CREATE OR REPLACE FUNCTION confusables_internal.writing_rules(ns anyelement) RETURNS anyarray
  LANGUAGE plpgsql AS $$
BEGIN
  IF confusables_internal.keeps_snapshot() THEN
    PERFORM confusables_internal.require_fresh_rules(ns);
  END IF;
  RETURN confusables_internal.namespace_rules(ns, will_write => true);
END
$$;

COMMENT ON FUNCTION confusables_internal.writing_rules IS
  'the rows of the settings, for a transaction that will write keys';

CREATE OR REPLACE FUNCTION confusables_internal.settings_of(namespace name) RETURNS jsonb
  LANGUAGE sql AS $$
  SELECT rules::jsonb FROM confusables_internal.inside(namespace, 'confusables_internal.describe_rules') rules
$$;

CREATE FUNCTION confusables_internal.decoded(name text, decodes boolean) RETURNS text
  LANGUAGE sql STABLE PARALLEL SAFE
  RETURN CASE WHEN decodes THEN @extschema@.domain_to_unicode(name) ELSE name END;

COMMENT ON FUNCTION confusables_internal.decoded IS
  'a name, with its xn-- labels spelt out if it is an address or a domain';

CREATE FUNCTION confusables_internal.address_parts(address text) RETURNS text[]
  LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE AS $$
DECLARE
  domain pg_catalog.text := split_part(address, '@', -1);
BEGIN
  RETURN array_remove(
    ARRAY[address, left(address, -length(domain) - 1), domain] || string_to_array(domain, '.'), '');
END
$$;

COMMENT ON FUNCTION confusables_internal.address_parts IS
  'an address or a domain, its local part, its domain and each label';

CREATE FUNCTION confusables_internal.guarded_parts(name text, decodes boolean) RETURNS text[]
  LANGUAGE sql STABLE PARALLEL SAFE
  RETURN CASE WHEN decodes THEN confusables_internal.address_parts(confusables_internal.decoded(name, true))
    ELSE ARRAY[name] END;

COMMENT ON FUNCTION confusables_internal.guarded_parts IS
  'the texts of a name that are compared with the guarded names';

CREATE FUNCTION confusables_internal.part_likeness(
  part text, target text, version @extschema@.uts39_version, tailoring @extschema@.skeleton_tailoring, decodes boolean)
  RETURNS @extschema@.likeness LANGUAGE sql STABLE PARALLEL SAFE
  RETURN @extschema@.likeness_of(part, confusables_internal.decoded(target, decodes), version,
    coalesce(tailoring, '{}'));

COMMENT ON FUNCTION confusables_internal.part_likeness IS 'how like a guarded name one such text is';

CREATE FUNCTION confusables_internal.part_probes(
  part text, version @extschema@.uts39_version, tailoring @extschema@.skeleton_tailoring)
  RETURNS text[] LANGUAGE sql STABLE PARALLEL SAFE
  RETURN confusables_internal.likeness_probes(part, version, coalesce(tailoring, '{}'));

COMMENT ON FUNCTION confusables_internal.part_probes IS
  'texts of which one is a hook of each guarded name that this one imitates';

CREATE FUNCTION confusables_internal.guard_hooks(
  target text, reach @extschema@.likeness, version @extschema@.uts39_version,
  tailoring @extschema@.skeleton_tailoring, decodes boolean)
  RETURNS text[] LANGUAGE sql STABLE PARALLEL SAFE
  RETURN confusables_internal.likeness_hooks(confusables_internal.decoded(target, decodes), reach, version,
    coalesce(tailoring, '{}'));

COMMENT ON FUNCTION confusables_internal.guard_hooks IS 'the texts under which a guarded name is indexed';

CREATE TYPE confusables_internal.attached_column AS (
  namespace name, id integer, tbl regclass, col name, scope name[], condition_columns name[]);

COMMENT ON TYPE confusables_internal.attached_column IS
  'an attachment without its condition; the table is null if the record is lost';

CREATE FUNCTION confusables_internal.part_function(namespace name, id integer, part text) RETURNS oid
  LANGUAGE sql STABLE AS $$
  SELECT p.oid FROM pg_proc p JOIN pg_namespace n ON n.oid = pronamespace
  WHERE nspname = namespace AND proname = format('attachment_%s_%s', id, part)::name
$$;

COMMENT ON FUNCTION confusables_internal.part_function IS 'one of the functions of an attachment';

CREATE FUNCTION confusables_internal.record_of(namespace name, id integer) RETURNS oid
  LANGUAGE sql STABLE AS $$
  SELECT x.oid FROM pg_statistic_ext x JOIN pg_namespace n ON n.oid = stxnamespace
  WHERE nspname = namespace AND stxname = format('attachment_%s_columns', id)::name
$$;

COMMENT ON FUNCTION confusables_internal.record_of IS 'the statistics object of an attachment';

CREATE FUNCTION confusables_internal.attached_columns(namespace name) RETURNS SETOF confusables_internal.attached_column
  LANGUAGE plpgsql STABLE ROWS 2 SET search_path = pg_catalog, pg_temp SET plan_cache_mode = force_generic_plan AS $$
BEGIN
  RETURN QUERY
    SELECT namespace, id, stxrelid::regclass, columns[1], columns[2:again - 1], columns[again + 1:]
    FROM pg_namespace n JOIN pg_proc p ON (pronamespace, proowner) = (n.oid, nspowner)
    CROSS JOIN CAST(substring(proname FROM '^attachment_([0-9]{1,9})_names$') AS integer) id
    LEFT JOIN pg_statistic_ext x ON (stxnamespace, stxname) = (n.oid, format('attachment_%s_columns', id)::name)
    CROSS JOIN LATERAL (
      SELECT array_agg((SELECT attname FROM pg_attribute WHERE (attrelid, attnum) = (stxrelid, number[1]::smallint)))
      FROM regexp_matches(stxexprs::text, ':varattno ([0-9]+)', 'g') number) listed (columns),
      array_position(columns, columns[1], 2) again
    WHERE nspname = namespace AND proname LIKE 'attachment%' AND id IS NOT NULL ORDER BY id;
END
$$;

COMMENT ON FUNCTION confusables_internal.attached_columns IS 'the attachments of a namespace';

CREATE FUNCTION confusables_internal.recorded_expressions(record oid) RETURNS text[]
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on
  SET quote_all_identifiers = off SET DateStyle = ISO SET IntervalStyle = postgres SET extra_float_digits = 1
  SET TimeZone = 'UTC' SET bytea_output = hex AS $$
BEGIN
  RETURN pg_get_statisticsobjdef_expressions(record);
END
$$;

COMMENT ON FUNCTION confusables_internal.recorded_expressions IS
  'a record as it prints in every session; this locks its table';

CREATE FUNCTION confusables_internal.with_condition(c confusables_internal.attached_column)
  RETURNS confusables_internal.attachment
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  opening CONSTANT text := '(true OR ';
  recorded text := (confusables_internal.recorded_expressions(confusables_internal.record_of(c.namespace, c.id)))[2];
BEGIN
  RETURN ROW(c.namespace, c.id, CASE WHEN starts_with(recorded, opening) THEN c.tbl END, c.col, c.scope,
    nullif('(' || substr(recorded, length(opening) + 1), '(true)'),
    ARRAY(SELECT DISTINCT unnest(c.condition_columns) ORDER BY 1));
END
$$;

COMMENT ON FUNCTION confusables_internal.with_condition IS 'the whole of an attachment; this locks its table';

CREATE OR REPLACE FUNCTION confusables_internal.attachments(namespace name) RETURNS SETOF confusables_internal.attachment
  LANGUAGE sql STABLE ROWS 2 AS $$
  SELECT a.* FROM confusables_internal.attached_columns(namespace) c, confusables_internal.with_condition(c) a
$$;

COMMENT ON FUNCTION confusables_internal.attachments IS 'the same for all of a namespace, so it is not for writers';

CREATE FUNCTION confusables_internal.attachment_of(namespace name, id integer) RETURNS confusables_internal.attachment
  LANGUAGE sql STABLE AS $$
  SELECT confusables_internal.with_condition(c) FROM confusables_internal.attached_columns(namespace) c
  WHERE c.id = attachment_of.id
$$;

COMMENT ON FUNCTION confusables_internal.attachment_of IS 'one attachment, or null';

CREATE FUNCTION confusables_internal.table_of(source integer) RETURNS regclass
  LANGUAGE plpgsql STABLE AS $$
BEGIN
  RETURN (SELECT tbl FROM confusables_internal.attached_columns(confusables_internal.this_namespace())
    WHERE id = source);
END
$$;

COMMENT ON FUNCTION confusables_internal.table_of IS 'the table of one of this namespace''s sources';

CREATE FUNCTION confusables_internal.is_same_table(a integer, b integer) RETURNS boolean
  LANGUAGE sql STABLE
  RETURN CASE WHEN a = b THEN true
    ELSE coalesce(confusables_internal.table_of(a) = confusables_internal.table_of(b), false) END;

COMMENT ON FUNCTION confusables_internal.is_same_table IS 'whether two sources are columns of one table';

CREATE OR REPLACE PROCEDURE confusables_internal.record_columns(a confusables_internal.attachment)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on SET array_nulls = on
  SET client_min_messages = warning AS $$
DECLARE
  record_name text := confusables_internal.part_name(a.namespace, a.id, 'columns');
BEGIN
  EXECUTE 'DROP STATISTICS IF EXISTS ' || record_name;
  EXECUTE format('CREATE STATISTICS %s (ndistinct) ON (num_nulls(%s)), (true OR %s) FROM %s', record_name,
    (SELECT string_agg(quote_ident(col), ', ') FROM unnest(a.col || a.scope || a.col) col),
    coalesce(a.condition, 'true'), a.tbl);
  EXECUTE format('ALTER STATISTICS %s SET STATISTICS 0', record_name);
  EXECUTE format('COMMENT ON STATISTICS %s IS %L', record_name, 'the columns and the condition of an attachment');
  EXECUTE format('ALTER STATISTICS %s OWNER TO %s', record_name, confusables_internal.namespace_owner(a.namespace));
END
$$;

CREATE OR REPLACE FUNCTION confusables_internal.this_transaction() RETURNS text
  LANGUAGE sql STABLE
  RETURN concat(pg_current_xact_id_if_assigned(), '@', extract(epoch FROM now()));

COMMENT ON FUNCTION confusables_internal.this_transaction IS 'a mark of this transaction';

CREATE FUNCTION confusables_internal.hold_end(given_up timestamptz, hold interval) RETURNS timestamptz
  LANGUAGE sql IMMUTABLE
  RETURN ((given_up AT TIME ZONE 'UTC') + hold) AT TIME ZONE 'UTC';

COMMENT ON FUNCTION confusables_internal.hold_end IS 'when a hold ends, whatever the session''s time zone';

CREATE FUNCTION confusables_internal.held_until(f confusables_internal.former_name, hold interval) RETURNS timestamptz
  LANGUAGE sql IMMUTABLE
  RETURN least(f.until, confusables_internal.hold_end(f.at, hold));

COMMENT ON FUNCTION confusables_internal.held_until IS 'when a former name is free; a shorter hold counts at once';

CREATE FUNCTION confusables_internal.is_held(f confusables_internal.former_name, hold interval) RETURNS boolean
  LANGUAGE sql
  RETURN clock_timestamp() < confusables_internal.held_until(f, hold);

COMMENT ON FUNCTION confusables_internal.is_held IS 'whether the hold on a former name still lasts';

CREATE FUNCTION confusables_internal.is_its_own(f confusables_internal.former_name, r confusables_internal.name_request)
  RETURNS boolean
  LANGUAGE sql STABLE
  RETURN CASE WHEN f.name = r.old_name AND f.transaction = confusables_internal.this_transaction() THEN true
    WHEN f."row" = r.row_id THEN confusables_internal.is_same_table(f.source, r.source) ELSE false END;

COMMENT ON FUNCTION confusables_internal.is_its_own IS 'whether a former name is that of the row that asks';

CREATE FUNCTION confusables_internal.former_names(stored jsonb) RETURNS confusables_internal.former_name[]
  LANGUAGE plpgsql STABLE AS $$
DECLARE
  result confusables_internal.former_name[] := '{}'::confusables_internal.former_name[];
BEGIN
  FOR n IN 0..coalesce(jsonb_array_length(stored), 0) - 1 LOOP
    result := result || jsonb_populate_record(NULL::confusables_internal.former_name, '{"n": 1}' || (stored -> n));
  END LOOP;
  RETURN result;
END
$$;

COMMENT ON FUNCTION confusables_internal.former_names IS 'reads the column `former`';

CREATE FUNCTION confusables_internal.stored_former(former confusables_internal.former_name[]) RETURNS jsonb
  LANGUAGE sql STABLE
  RETURN nullif(to_jsonb(former), '[]');

COMMENT ON FUNCTION confusables_internal.stored_former IS 'writes the column `former`';

CREATE OR REPLACE FUNCTION confusables_internal.still_held(former jsonb, hold interval, moment timestamptz) RETURNS jsonb
  LANGUAGE sql IMMUTABLE SET search_path = pg_catalog, pg_temp AS $$
  SELECT jsonb_agg(entry) FROM jsonb_array_elements(former) entry,
    jsonb_populate_record(NULL::confusables_internal.former_name, entry) f
  WHERE moment < confusables_internal.held_until(f, hold)
$$;

COMMENT ON FUNCTION confusables_internal.still_held IS 'the column `former` without the names whose hold is over';

CREATE FUNCTION confusables_internal.given_up_here(k confusables_internal.key_row, given text, is_displaced boolean)
  RETURNS integer
  LANGUAGE plpgsql STABLE AS $$
DECLARE
  f confusables_internal.former_name;
BEGIN
  FOR place IN 1..cardinality(k.former) LOOP
    f := k.former[place];
    IF f.name = given AND f.n > 0 AND f.displaced = is_displaced
      AND f.transaction = confusables_internal.this_transaction() THEN
      RETURN place;
    END IF;
  END LOOP;
  RETURN NULL;
END
$$;

COMMENT ON FUNCTION confusables_internal.given_up_here IS
  'where a name that this transaction gave up stands in a key, or null';

CREATE FUNCTION confusables_internal.given_up_early(k confusables_internal.key_row, r confusables_internal.name_request)
  RETURNS integer
  LANGUAGE plpgsql STABLE AS $$
DECLARE
  f confusables_internal.former_name;
BEGIN
  FOR place IN 1..cardinality(k.former) LOOP
    f := k.former[place];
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
  LANGUAGE plpgsql IMMUTABLE AS $$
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

CREATE FUNCTION confusables_internal.after_taking(
  k confusables_internal.key_row, r confusables_internal.name_request, hold interval)
    RETURNS confusables_internal.key_row
  LANGUAGE plpgsql AS $$
DECLARE
  holder pg_catalog.text := confusables_internal.holder(r.source, r.name);
  early integer := confusables_internal.given_up_early(k, r);
  returning_one integer := confusables_internal.given_up_here(k, r.was, false);
  f confusables_internal.former_name;
  kept confusables_internal.former_name[] := '{}'::confusables_internal.former_name[];
BEGIN
  IF early IS NULL THEN
    k.holders := confusables_internal.recounted(k.holders, holder,
      confusables_internal.count_of(k.holders, holder) + 1);
  END IF;
  IF coalesce(early, returning_one) IS NOT NULL THEN
    k.former := confusables_internal.one_row_fewer(k.former, coalesce(early, returning_one));
    RETURN k;
  END IF;
  FOREACH f IN ARRAY confusables_internal.one_row_fewer(k.former, confusables_internal.given_up_here(k, r.was, true))
  LOOP
    f.displaced := true;
    IF f.transaction = confusables_internal.this_transaction()
      OR (confusables_internal.is_held(f, hold) AND NOT confusables_internal.is_its_own(f, r)) THEN
      kept := kept || f;
    END IF;
  END LOOP;
  k.former := kept;
  RETURN k;
END
$$;

COMMENT ON FUNCTION confusables_internal.after_taking IS 'a key, once a row has taken it';

CREATE FUNCTION confusables_internal.farewell(source integer, leaving confusables_internal.named_row, hold interval)
  RETURNS confusables_internal.former_name
  LANGUAGE plpgsql AS $$
DECLARE
  moment pg_catalog.timestamptz := clock_timestamp();
BEGIN
  RETURN ROW(leaving.name, source, CASE WHEN hold > '0'
    THEN leaving.id END, moment, confusables_internal.hold_end(moment, hold),
    confusables_internal.this_transaction(), false, 1)::confusables_internal.former_name;
END
$$;

COMMENT ON FUNCTION confusables_internal.farewell IS 'the former name of a row that gives its name up now';

CREATE FUNCTION confusables_internal.with_former(
  former confusables_internal.former_name[], added confusables_internal.former_name, hold interval)
  RETURNS confusables_internal.former_name[] LANGUAGE plpgsql AS $$
DECLARE
  f confusables_internal.former_name;
  namesakes integer := 0;
  kept confusables_internal.former_name[] := '{}'::confusables_internal.former_name[];
BEGIN
  FOREACH f IN ARRAY former LOOP
    IF f.name = added.name AND f."row" <> added."row" AND confusables_internal.is_held(f, hold) THEN
      namesakes := namesakes + 1;
    END IF;
  END LOOP;
  IF namesakes >= 4 THEN
    added."row" := NULL;
  END IF;
  FOREACH f IN ARRAY former LOOP
    IF (f.name, f.source, f."row", f.n > 0) IS NOT DISTINCT FROM (added.name, added.source, added."row", added.n > 0)
    THEN
      added.n := added.n + CASE WHEN f.transaction = added.transaction AND NOT f.displaced THEN f.n ELSE 0 END;
    ELSIF f.transaction = added.transaction OR confusables_internal.is_held(f, hold) THEN
      kept := kept || f;
    END IF;
  END LOOP;
  RETURN kept || added;
END
$$;

COMMENT ON FUNCTION confusables_internal.with_former IS
  'former names with one more, and without those that no longer matter';

CREATE FUNCTION confusables_internal.one_holder_fewer(holders jsonb, holder text, may_owe boolean) RETURNS jsonb
  LANGUAGE sql STABLE
  RETURN CASE WHEN may_owe OR confusables_internal.count_of(holders, holder) > 0
    THEN confusables_internal.recounted(holders, holder, confusables_internal.count_of(holders, holder) - 1)
    ELSE holders END;

COMMENT ON FUNCTION confusables_internal.one_holder_fewer IS 'the holders of a key, once a row has left it';

CREATE FUNCTION confusables_internal.after_giving_up(
  k confusables_internal.key_row, f confusables_internal.former_name, hold interval, may_owe boolean)
  RETURNS confusables_internal.key_row LANGUAGE plpgsql AS $$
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
  ns anyelement, wanted text, in_scope text[], of_generation integer, locks boolean)
  RETURNS confusables_internal.key_row LANGUAGE plpgsql AS $$
DECLARE
  stored pg_catalog.record;
BEGIN
  IF locks THEN
    SELECT holders, former, ctid AS place INTO stored FROM keys
    WHERE key = wanted AND scope = in_scope AND generation BETWEEN of_generation AND of_generation
    ORDER BY generation DESC LIMIT 1 FOR UPDATE;
  ELSE
    SELECT holders, former, ctid AS place INTO stored FROM keys
    WHERE key = wanted AND scope = in_scope AND generation = of_generation;
  END IF;
  RETURN ROW(wanted, in_scope, of_generation, coalesce(stored.holders, '{}'),
    CASE WHEN stored.former IS NULL THEN '{}' ELSE confusables_internal.former_names(stored.former) END,
    stored.place)::confusables_internal.key_row;
END
$$;

COMMENT ON FUNCTION confusables_internal.key_row_at IS 'the row of a key; an empty one if this transaction sees none';

CREATE FUNCTION confusables_internal.key_rows_of(s anyelement, given text, in_scope text[], locks boolean)
  RETURNS confusables_internal.key_row[] LANGUAGE plpgsql AS $$
DECLARE
  wanted pg_catalog.text;
  result confusables_internal.key_row[];
BEGIN
  FOREACH wanted IN ARRAY confusables_internal.keys_of(s, given) LOOP
    result := result || confusables_internal.key_row_at(s, wanted, in_scope, s.generation, locks);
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

CREATE FUNCTION confusables_internal.counted_holders(s anyelement)
  RETURNS TABLE (source integer, name text, scope text[], n integer) LANGUAGE sql STABLE ROWS 100000 AS $$
  SELECT h.source, h.name, k.in_scope, h.n
  FROM confusables_internal.key_rows(s, confusables_internal.first_form_pattern(s), '$.*') k,
    confusables_internal.holders_in(k.stored_holders) h WHERE h.n > 0
$$;

COMMENT ON FUNCTION confusables_internal.counted_holders IS 'every name that is taken';

CREATE FUNCTION confusables_internal.key_rows_among(s anyelement, wanted text[], only_scope text[])
  RETURNS TABLE (stored_key text, in_scope text[], stored_holders jsonb, has_former boolean)
  LANGUAGE plpgsql STABLE SET plan_cache_mode = force_custom_plan AS $$
BEGIN
  IF only_scope IS NULL THEN
    RETURN QUERY SELECT key COLLATE "default", scope COLLATE "default", holders, former IS NOT NULL FROM keys
    WHERE key = ANY (wanted) AND generation = s.generation;
  ELSE
    RETURN QUERY SELECT key COLLATE "default", scope COLLATE "default", holders, former IS NOT NULL FROM keys
    WHERE key = ANY (wanted) AND generation = s.generation AND scope = only_scope;
  END IF;
END
$$;

COMMENT ON FUNCTION confusables_internal.key_rows_among IS 'the rows that some keys have, in one scope or else in all';

CREATE FUNCTION confusables_internal.imitated(s anyelement, given text)
  RETURNS TABLE (target text, in_scope text[], spared_table regclass, spared_row text)
  LANGUAGE plpgsql STABLE ROWS 1 AS $$
DECLARE
  part pg_catalog.text;
  probes pg_catalog.text[];
  candidates pg_catalog.uuid[];
BEGIN
  FOREACH part IN ARRAY confusables_internal.guarded_parts(given, s.decodes_domains) LOOP
    probes := confusables_internal.part_probes(part, s.version, s.tailoring);
    candidates := ARRAY(SELECT entry FROM guarded_keys WHERE hook = ANY (probes) AND generation = s.generation);
    CONTINUE WHEN candidates = '{}';
    RETURN QUERY
      SELECT name COLLATE "default", scope[:] COLLATE "default", except_table, except_key[:]::text COLLATE "default"
      FROM guarded
      WHERE id = ANY (candidates)
        AND confusables_internal.part_likeness(part, name, s.version, s.tailoring, s.decodes_domains) <= reach;
  END LOOP;
END
$$;

COMMENT ON FUNCTION confusables_internal.imitated IS
  'the guarded names that have a name within their reach, in whatever scope';

CREATE FUNCTION confusables_internal.has_guarded_names(s anyelement) RETURNS boolean
  LANGUAGE plpgsql STABLE AS $$
BEGIN
  IF s.layout = 1 THEN
    RETURN false;
  END IF;
  PERFORM FROM guarded LIMIT 1;
  RETURN FOUND;
END
$$;

COMMENT ON FUNCTION confusables_internal.has_guarded_names IS 'whether there is any guarded name to imitate';

CREATE FUNCTION confusables_internal.objection_to(
  given text, code text, other text, source integer DEFAULT NULL, until timestamptz DEFAULT NULL)
  RETURNS confusables_internal.objection LANGUAGE plpgsql STABLE AS $$
BEGIN
  RETURN ROW(code, confusables_internal.shown(given) || ' is too much like a ' || CASE code
    WHEN 'taken' THEN 'name that is taken' WHEN 'held' THEN 'name that was given up recently' ELSE code || ' name' END,
    other, source, until)::confusables_internal.objection;
END
$$;

COMMENT ON FUNCTION confusables_internal.objection_to IS
  'the objection that another name is in the way; its message does not show that';

CREATE FUNCTION confusables_internal.refusals(s anyelement, r confusables_internal.name_request)
  RETURNS confusables_internal.objection[]
  LANGUAGE plpgsql STABLE AS $$
DECLARE
  shapes pg_catalog.text[] := confusables_internal.reserved_keys_of(s, r.name);
  result confusables_internal.objection[] := '{}'::confusables_internal.objection[];
  other pg_catalog.record;
BEGIN
  IF NOT confusables_internal.obeys(r.name, s.version, s.policy) THEN
    result := ARRAY(
      SELECT ROW(code, message, NULL, NULL, NULL)::confusables_internal.objection
      FROM confusables_internal.breaches(r.name, s.version, s.policy));
  END IF;
  FOR other IN SELECT name FROM reserved_keys WHERE key IN (shapes[1], shapes[2]) AND generation = s.generation LOOP
    result := result || confusables_internal.objection_to(r.name, 'reserved', other.name);
  END LOOP;
  IF confusables_internal.has_guarded_names(s) THEN
    FOR other IN SELECT * FROM confusables_internal.imitated(s, r.name) LOOP
      CONTINUE WHEN other.in_scope <> r.scope;
      CONTINUE WHEN other.spared_row = r.row_id AND other.spared_table = confusables_internal.table_of(r.source);
      result := result || confusables_internal.objection_to(r.name, 'guarded', other.target);
    END LOOP;
  END IF;
  RETURN result;
END
$$;

COMMENT ON FUNCTION confusables_internal.refusals IS
  'what the policy, the reserved names and the guarded names have against a name';

CREATE FUNCTION confusables_internal.clashes_at(
  k confusables_internal.key_row, r confusables_internal.name_request, hold interval)
    RETURNS confusables_internal.objection[]
  LANGUAGE plpgsql AS $$
DECLARE
  f confusables_internal.former_name;
  holds confusables_internal.objection[] := '{}'::confusables_internal.objection[];
BEGIN
  -- A transaction may put back what it took out, even beside a grandfathered look-alike.
  IF confusables_internal.given_up_here(k, r.was, false) IS NOT NULL THEN
    RETURN '{}'::confusables_internal.objection[];
  ELSIF k.holders @? '$.* ? (@ > 0)' THEN
    RETURN ARRAY(SELECT confusables_internal.objection_to(r.name, 'taken', h.name, h.source)
      FROM confusables_internal.holders_in(k.holders) h WHERE n > 0);
  END IF;
  FOREACH f IN ARRAY k.former LOOP
    CONTINUE WHEN NOT confusables_internal.is_held(f, hold)
      OR (f.name = r.was AND f.transaction = confusables_internal.this_transaction());
    -- A key may be held for several rows. The first to come back gets it.
    IF confusables_internal.is_its_own(f, r) THEN
      RETURN '{}'::confusables_internal.objection[];
    END IF;
    holds := holds
      || confusables_internal.objection_to(r.name, 'held', f.name, f.source, confusables_internal.held_until(f, hold));
  END LOOP;
  RETURN holds;
END
$$;

COMMENT ON FUNCTION confusables_internal.clashes_at IS 'the names that keep a row from taking a key';

CREATE FUNCTION confusables_internal.verdict(
  s anyelement, r confusables_internal.name_request, its_keys confusables_internal.key_row[])
  RETURNS confusables_internal.objection[] LANGUAGE plpgsql AS $$
DECLARE
  refused confusables_internal.objection[] := confusables_internal.refusals(s, r);
  clashes confusables_internal.objection[] := '{}'::confusables_internal.objection[];
  comes_back boolean := r.was <> r.name;
  k confusables_internal.key_row;
BEGIN
  FOREACH k IN ARRAY its_keys LOOP
    CONTINUE WHEN k.holders = '{}' AND cardinality(k.former) = 0;
    IF confusables_internal.given_up_early(k, r) IS NOT NULL THEN
      RETURN '{}'::confusables_internal.objection[];
    END IF;
    comes_back := comes_back OR coalesce(confusables_internal.given_up_here(k, r.was, false),
      confusables_internal.given_up_here(k, r.was, true)) > 0;
    clashes := clashes || confusables_internal.clashes_at(k, r, s.hold);
  END LOOP;
  -- A name that comes back may break the rules that it broke before, and no others.
  IF comes_back AND cardinality(refused) > 0 THEN
    r.name := r.was;
    refused := ARRAY(SELECT o FROM unnest(refused) o
      WHERE code NOT IN (SELECT code FROM unnest(confusables_internal.refusals(s, r))));
  END IF;
  RETURN refused || clashes;
END
$$;

COMMENT ON FUNCTION confusables_internal.verdict IS
  'all the reasons why a row cannot have a name, given the rows of that name''s keys';

CREATE FUNCTION confusables_internal.new_request(source integer, given text, in_scope text[])
  RETURNS confusables_internal.name_request
  LANGUAGE sql IMMUTABLE
  RETURN ROW(source, given, in_scope, NULL, NULL, given)::confusables_internal.name_request;

COMMENT ON FUNCTION confusables_internal.new_request IS 'the request of a row that nobody knows';

CREATE FUNCTION confusables_internal.change_request(
  s anyelement, source integer, old_row confusables_internal.named_row, new_row confusables_internal.named_row)
  RETURNS confusables_internal.name_request LANGUAGE plpgsql STABLE AS $$
DECLARE
  changes_case boolean := old_row.scope = new_row.scope
    AND confusables_internal.name_key(old_row.name, s.version, 'caseless', NULL, false)
      = confusables_internal.name_key(new_row.name, s.version, 'caseless', NULL, false)
    AND confusables_internal.differ_in_case_alone(old_row.name, new_row.name);
BEGIN
  RETURN ROW(source, new_row.name, new_row.scope, new_row.id,
    CASE WHEN old_row.scope = new_row.scope THEN old_row.name END,
    CASE WHEN changes_case THEN old_row.name ELSE new_row.name END)::confusables_internal.name_request;
END
$$;

COMMENT ON FUNCTION confusables_internal.change_request IS 'the request of a row that changes its name or its scope';

CREATE FUNCTION confusables_internal.is_waived(s anyelement) RETURNS boolean
  LANGUAGE plpgsql STABLE AS $$
BEGIN
  IF s.layout = 1 THEN
    RETURN false;
  END IF;
  PERFORM FROM waivers WHERE transaction = confusables_internal.this_transaction();
  RETURN FOUND;
END
$$;

COMMENT ON FUNCTION confusables_internal.is_waived IS 'whether this transaction''s writes go unjudged';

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

CREATE OR REPLACE FUNCTION confusables_internal.is_ordinary(s anyelement, given text) RETURNS boolean
  LANGUAGE plpgsql STABLE AS $$
DECLARE
  caseless pg_catalog.text := confusables_internal.name_key(given, s.version, 'caseless', s.tailoring,
    s.decodes_domains);
  loose pg_catalog.text := confusables_internal.name_key(given, s.version, 'loose', s.tailoring, s.decodes_domains);
BEGIN
  PERFORM FROM reserved_keys WHERE key IN (caseless, loose) UNION ALL SELECT FROM permitted WHERE name = given;
  IF FOUND OR NOT confusables_internal.obeys(given, s.version, s.policy) THEN
    RETURN false;
  ELSIF NOT confusables_internal.has_guarded_names(s) THEN
    RETURN true;
  END IF;
  RETURN NOT EXISTS (SELECT FROM confusables_internal.imitated(s, given));
END
$$;

COMMENT ON FUNCTION confusables_internal.is_ordinary IS
  'whether only another row''s name could stand in the way, and no permit waits';

CREATE FUNCTION confusables_internal.imitations_among(s anyelement, names text[]) RETURNS SETOF integer
  LANGUAGE plpgsql STABLE SET enable_seqscan = off SET plan_cache_mode = auto AS $$
BEGIN
  RETURN QUERY
    SELECT n::integer FROM unnest(names) WITH ORDINALITY asked (given, n)
    WHERE given IS NOT NULL AND EXISTS (SELECT FROM confusables_internal.imitated(s, given));
END
$$;

COMMENT ON FUNCTION confusables_internal.imitations_among IS
  'the positions of the names that imitate a guarded one, in whatever scope';

CREATE FUNCTION confusables_internal.unusual_among(s anyelement, names text[]) RETURNS SETOF integer
  LANGUAGE plpgsql STABLE SET enable_seqscan = on SET plan_cache_mode = force_custom_plan AS $$
BEGIN
  RETURN QUERY
    SELECT n::integer FROM unnest(names) WITH ORDINALITY asked (given, n)
    WHERE NOT confusables_internal.obeys(given, s.version, s.policy);
  IF EXISTS (SELECT FROM reserved_keys) THEN
    RETURN QUERY
      SELECT n::integer FROM unnest(names) WITH ORDINALITY asked (given, n)
      WHERE confusables_internal.name_key(given, s.version, 'caseless', s.tailoring, s.decodes_domains)
        IN (SELECT key FROM reserved_keys)
      UNION ALL
      SELECT n::integer FROM unnest(names) WITH ORDINALITY asked (given, n)
      WHERE confusables_internal.name_key(given, s.version, 'loose', s.tailoring, s.decodes_domains)
        IN (SELECT key FROM reserved_keys);
  END IF;
  IF confusables_internal.has_guarded_names(s) THEN
    RETURN QUERY SELECT * FROM confusables_internal.imitations_among(s, names);
  END IF;
END
$$;

COMMENT ON FUNCTION confusables_internal.unusual_among IS
  'the positions of the names that `refusals` may have something against';

CREATE FUNCTION confusables_internal.crowded_among(
  s anyelement, batch confusables_internal.name_batch, only_scope text[], ignored_source integer)
  RETURNS SETOF integer LANGUAGE plpgsql STABLE SET plan_cache_mode = force_custom_plan AS $$
BEGIN
  RETURN QUERY
    WITH wanted AS MATERIALIZED (
      SELECT confusables_internal.name_key(b.name, s.version, form, s.tailoring, s.decodes_domains) AS key, b.scope,
        b.n::integer
      FROM unnest(s.forms) form, unnest(batch.names, batch.scopes) WITH ORDINALITY b (name, scope, n)
      WHERE b.name IS NOT NULL),
    stored AS (
      SELECT stored_key, in_scope::text, NULL::integer
      FROM confusables_internal.key_rows_among(s, ARRAY(SELECT key FROM wanted), only_scope)
      WHERE ignored_source IS NULL OR has_former
        OR confusables_internal.without_source(stored_holders, ignored_source) <> '{}')
    SELECT n FROM (
      SELECT n, count(*) OVER (PARTITION BY key COLLATE "C", scope COLLATE "C") AS sharers
      FROM (TABLE wanted UNION ALL TABLE stored) everyone) counted
    WHERE sharers > 1 AND n IS NOT NULL;
END
$$;

COMMENT ON FUNCTION confusables_internal.crowded_among IS
  'the positions of the names that share a key with the table or each other';

CREATE FUNCTION confusables_internal.foreseen(
  ns anyelement, r confusables_internal.name_request, old_row confusables_internal.named_row DEFAULT NULL)
  RETURNS confusables_internal.objection[] LANGUAGE plpgsql AS $$
DECLARE
  s pg_catalog.record;
  its_keys confusables_internal.key_row[];
  result confusables_internal.objection[];
BEGIN
  IF r.name IS NULL THEN
    RETURN '{}'::confusables_internal.objection[];
  END IF;
  FOREACH s IN ARRAY confusables_internal.namespace_rules(ns) LOOP
    its_keys := confusables_internal.key_rows_of(s, r.name, r.scope, locks => false);
    FOR n IN 1..cardinality(its_keys) LOOP
      IF old_row.scope = r.scope AND (its_keys[n]).key = ANY (confusables_internal.keys_of(s, old_row.name)) THEN
        its_keys[n] := confusables_internal.after_giving_up(its_keys[n],
          confusables_internal.farewell(r.source, old_row, s.hold), s.hold, false);
      END IF;
    END LOOP;
    result := confusables_internal.verdict(s, r, its_keys);
    IF cardinality(result) > 0 THEN
      RETURN CASE WHEN confusables_internal.is_waived(s) OR confusables_internal.has_permit(ns, r, uses_it => false)
        THEN '{}' ELSE result END;
    END IF;
  END LOOP;
  RETURN result;
END
$$;

COMMENT ON FUNCTION confusables_internal.foreseen IS
  'what would be held against a row that takes a name, and gives up its old one';

CREATE FUNCTION confusables_internal.as_problems(objections confusables_internal.objection[])
  RETURNS TABLE (code text, message text)
  LANGUAGE plpgsql IMMUTABLE ROWS 1 AS $$
DECLARE
  o confusables_internal.objection;
  told pg_catalog.text[] := '{}'::text[];
BEGIN
  FOREACH o IN ARRAY objections LOOP
    CONTINUE WHEN o.name IS NOT NULL AND o.code = ANY (told);
    told := told || o.code;
    code := o.code;
    message := o.message;
    RETURN NEXT;
  END LOOP;
END
$$;

COMMENT ON FUNCTION confusables_internal.as_problems IS
  'objections as anyone may see them: without the other names, or their number';

CREATE FUNCTION confusables_internal.asked_scope(in_scope text[]) RETURNS text[]
  LANGUAGE plpgsql STABLE AS $$
DECLARE
  c confusables_internal.attached_column;
  example confusables_internal.attached_column;
BEGIN
  in_scope := confusables_internal.plain_scope(in_scope);
  FOR c IN SELECT * FROM confusables_internal.attached_columns(confusables_internal.this_namespace())
    WHERE tbl IS NOT NULL LOOP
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

COMMENT ON FUNCTION confusables_internal.asked_scope IS
  'a caller''s scope, with a warning if no row of an attached table can be in it';

CREATE OR REPLACE FUNCTION confusables_internal.name_problems(ns anyelement, given text, in_scope text[])
  RETURNS TABLE (code text, message text) LANGUAGE plpgsql ROWS 1 AS $$
DECLARE
  objections confusables_internal.objection[] := confusables_internal.foreseen(ns,
    confusables_internal.new_request(0, given, confusables_internal.asked_scope(in_scope)));
BEGIN
  RETURN QUERY SELECT * FROM confusables_internal.as_problems(objections);
END
$$;

CREATE FUNCTION confusables_internal.names_in_the_way(ns anyelement, given text, in_scope text[])
  RETURNS TABLE (code text, name text, table_name regclass, column_name name, until timestamptz)
  LANGUAGE plpgsql ROWS 1 AS $$
DECLARE
  objections confusables_internal.objection[] := confusables_internal.foreseen(ns,
    confusables_internal.new_request(0, given, confusables_internal.asked_scope(in_scope)));
BEGIN
  RETURN QUERY
    SELECT o.code, o.name, c.tbl, c.col, max(o.until)
    FROM unnest(objections) WITH ORDINALITY o
    LEFT JOIN confusables_internal.attached_columns(confusables_internal.this_namespace()) c ON c.id = o.source
    WHERE o.name IS NOT NULL GROUP BY 1, 2, 3, 4 ORDER BY min(ordinality);
END
$$;

COMMENT ON FUNCTION confusables_internal.names_in_the_way IS 'the work of a namespace''s find';

CREATE FUNCTION confusables_internal.source_of_row(row_type regtype, wanted_column name) RETURNS integer
  LANGUAGE plpgsql STABLE AS $$
DECLARE
  its_table pg_catalog.regclass := (SELECT typrelid FROM pg_type WHERE oid = row_type);
  sources integer[] := ARRAY(
    SELECT id FROM confusables_internal.attached_columns(confusables_internal.this_namespace())
    WHERE (tbl = its_table OR tbl IN (SELECT pg_partition_ancestors(its_table)))
      AND col = coalesce(wanted_column, col));
BEGIN
  IF cardinality(sources) = 0 THEN
    RAISE invalid_parameter_value USING
      MESSAGE = format('%s is not attached to namespace %I',
        concat('column ' || quote_ident(wanted_column) || ' of ', row_type), confusables_internal.this_namespace()),
      HINT = 'Pass a whole row of an attached table, as in: FROM users u, problems_for(u, ''name'').';
  ELSIF cardinality(sources) > 1 THEN
    RAISE ambiguous_column USING
      MESSAGE = format('%s has several attached columns', its_table), HINT = 'Pass the one to rename as col.';
  END IF;
  RETURN sources[1];
END
$$;

COMMENT ON FUNCTION confusables_internal.source_of_row IS 'the attachment that reads a caller''s row';

CREATE FUNCTION confusables_internal.row_problems(ns anyelement, subject anycompatible, given text, wanted_column name)
  RETURNS TABLE (code text, message text) LANGUAGE plpgsql ROWS 1 AS $$
DECLARE
  source integer := confusables_internal.source_of_row(pg_typeof(subject), wanted_column);
  reader pg_catalog.text := confusables_internal.part_name(confusables_internal.this_namespace(), source, 'read');
  readings confusables_internal.named_row[];
  old_row confusables_internal.named_row;
  new_row confusables_internal.named_row;
BEGIN
  IF to_regproc(reader) IS NULL THEN
    RAISE object_not_in_prerequisite_state USING MESSAGE = format('function %s is missing', reader),
      HINT = format('Call %s.', confusables_internal.repair_call(confusables_internal.this_namespace()));
  END IF;
  EXECUTE format('SELECT %s($1, $2)', reader) INTO readings USING subject, given;
  old_row := readings[1];
  new_row := readings[2];
  IF (old_row.name, old_row.scope) IS DISTINCT FROM (new_row.name, new_row.scope) THEN
    RETURN QUERY SELECT * FROM confusables_internal.as_problems(
      confusables_internal.foreseen(ns, confusables_internal.change_request(confusables_internal.rules_in_force(ns),
        source, old_row, new_row), old_row));
  END IF;
END
$$;

COMMENT ON FUNCTION confusables_internal.row_problems IS 'the work of a namespace''s problems_for';

CREATE FUNCTION confusables_internal.doubtful_names(ns anyelement, rules anyarray, names text[], in_scope text[])
  RETURNS TABLE (at integer, given text, is_first boolean, slots integer[])
  LANGUAGE plpgsql SET plan_cache_mode = force_custom_plan AS $$
DECLARE
  batch confusables_internal.name_batch := ROW(names, array_fill(in_scope::text, ARRAY[cardinality(names)]), NULL);
  s pg_catalog.record;
  doubtful integer[];
BEGIN
  FOREACH s IN ARRAY rules LOOP
    doubtful := doubtful || ARRAY(SELECT confusables_internal.unusual_among(s, names)
      UNION SELECT confusables_internal.crowded_among(s, batch, in_scope, NULL));
  END LOOP;
  RETURN QUERY
    SELECT n, name, n = min(n) OVER (PARTITION BY name COLLATE "C"), array_agg(slot ORDER BY generation, form_number)
    FROM (
      SELECT n::integer, name, r.generation, form_number, dense_rank() OVER (
        ORDER BY r.generation,
          confusables_internal.name_key(name, r.version, form, r.tailoring, r.decodes_domains) COLLATE "C")::integer
      FROM unnest(names) WITH ORDINALITY asked (name, n), unnest(rules) r,
        unnest(r.forms) WITH ORDINALITY f (form, form_number)
      WHERE n IN (SELECT unnest(doubtful))) slotted (n, name, generation, form_number, slot)
    GROUP BY n, name ORDER BY n;
END
$$;

COMMENT ON FUNCTION confusables_internal.doubtful_names IS
  'those of some names that no shortcut accepts, with a slot for each key';

CREATE FUNCTION confusables_internal.list_problems(ns anyelement, names text[], in_scope text[])
  RETURNS TABLE (at integer, code text, message text) LANGUAGE plpgsql AS $$
DECLARE
  asked pg_catalog.record;
  r confusables_internal.name_request;
  s pg_catalog.record := confusables_internal.rules_in_force(ns);
  rules pg_catalog.record;
  objections confusables_internal.objection[];
  its_keys confusables_internal.key_row[];
  judged_keys confusables_internal.key_row[];
  imagined confusables_internal.key_row[] := ARRAY[NULL::confusables_internal.key_row];
BEGIN
  in_scope := confusables_internal.asked_scope(in_scope);
  IF array_ndims(names) > 1 THEN
    RAISE array_subscript_error USING MESSAGE = 'the names must have one dimension';
  ELSIF cardinality(names) > 1000000 THEN
    RAISE program_limit_exceeded USING MESSAGE = 'problems_among takes at most 1,000,000 names',
      HINT = 'Import them in parts.';
  ELSIF names IS NULL OR confusables_internal.is_waived(s) THEN
    RETURN;
  END IF;
  SELECT confusables_internal.namespace_rules(ns) AS all_rows INTO rules;
  FOR asked IN SELECT * FROM confusables_internal.doubtful_names(ns, rules.all_rows, names, in_scope) LOOP
    r := confusables_internal.new_request(0, asked.given, in_scope);
    objections := '{}';
    judged_keys := '{}';
    FOREACH s IN ARRAY rules.all_rows LOOP
      its_keys := confusables_internal.key_rows_of(s, r.name, r.scope, locks => false);
      FOR n IN 1..cardinality(its_keys) LOOP
        its_keys[n] := coalesce(imagined[asked.slots[cardinality(judged_keys) + n]], its_keys[n]);
      END LOOP;
      objections := CASE WHEN cardinality(objections) = 0 THEN confusables_internal.verdict(s, r, its_keys)
        ELSE objections END;
      judged_keys := judged_keys || its_keys;
    END LOOP;
    IF cardinality(objections) > 0 AND NOT (asked.is_first AND confusables_internal.has_permit(ns, r, uses_it => false))
    THEN
      RETURN QUERY SELECT asked.at, p.* FROM confusables_internal.as_problems(objections) p;
      CONTINUE;
    END IF;
    FOR n IN 1..cardinality(judged_keys) LOOP
      imagined[asked.slots[n]] := confusables_internal.after_taking(judged_keys[n], r, s.hold);
    END LOOP;
  END LOOP;
END
$$;

COMMENT ON FUNCTION confusables_internal.list_problems IS 'the work of a namespace''s problems_among';

CREATE FUNCTION confusables_internal.suspect_names(ns anyelement, wanted_reach @extschema@.likeness)
  RETURNS TABLE (name text, scope text[], table_name regclass, column_name name, target text,
    likeness @extschema@.likeness)
  LANGUAGE plpgsql
  SET enable_seqscan = on SET enable_mergejoin = off SET plan_cache_mode = force_custom_plan AS $$
#variable_conflict use_column
DECLARE
  s pg_catalog.record := confusables_internal.rules_in_force(ns);
BEGIN
  RETURN QUERY
    WITH hooks AS MATERIALIZED (
      SELECT id, hook COLLATE "default" FROM guarded,
        unnest(confusables_internal.guard_hooks(name, coalesce(wanted_reach, reach), s.version, s.tailoring,
          s.decodes_domains)) hook),
    candidates AS MATERIALIZED (
      SELECT DISTINCT source, name, scope, part, id FROM (
        SELECT *, unnest(confusables_internal.part_probes(part, s.version, s.tailoring)) AS hook
        FROM (SELECT *, unnest(confusables_internal.guarded_parts(name, s.decodes_domains)) AS part
          FROM confusables_internal.counted_holders(s)) parts
      ) probes JOIN hooks USING (hook)),
    sources AS MATERIALIZED (
      SELECT id AS source, tbl, col, scope = confusables_internal.primary_key(tbl) AS scope_is_key
      FROM confusables_internal.attached_columns(confusables_internal.this_namespace()))
    SELECT c.name, c.scope, tbl, col, g.name COLLATE "default", min(found_likeness)
    FROM candidates c JOIN guarded g USING (id) LEFT JOIN sources USING (source),
      confusables_internal.part_likeness(part, g.name, s.version, s.tailoring, s.decodes_domains) found_likeness
    WHERE found_likeness <= coalesce(wanted_reach, g.reach) AND (g.scope IS NULL OR g.scope[:] = c.scope)
      AND (scope_is_key AND g.except_table = tbl AND g.except_key[:] = c.scope) IS NOT TRUE
    GROUP BY 1, 2, 3, 4, 5 ORDER BY 6, 5, 1, 2;
END
$$;

COMMENT ON FUNCTION confusables_internal.suspect_names IS 'the work of a namespace''s suspects';

CREATE FUNCTION confusables_internal.refuse(r confusables_internal.name_request, o confusables_internal.objection)
  RETURNS boolean
  LANGUAGE plpgsql AS $$
DECLARE
  namespace pg_catalog.name := confusables_internal.this_namespace();
  state pg_catalog.text := CASE WHEN o.code IN ('taken', 'held') THEN 'unique_violation' ELSE 'check_violation' END;
  detail pg_catalog.text := format('The rule is %s.', o.code);
  rule pg_catalog.text := concat(
    namespace, '_', CASE WHEN o.code IN ('taken', 'held', 'reserved', 'guarded') THEN o.code ELSE 'policy' END);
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

CREATE FUNCTION confusables_internal.is_first_under_snapshot() RETURNS boolean
  LANGUAGE sql STABLE
  RETURN confusables_internal.keeps_snapshot()
    AND current_setting('confusables.has_taken_a_name', true) IS DISTINCT FROM 'on';

COMMENT ON FUNCTION confusables_internal.is_first_under_snapshot IS
  'whether a key must be inserted in a subtransaction';

CREATE OR REPLACE FUNCTION confusables_internal.insert_key(s anyelement, wanted text, in_scope text[], first_holders jsonb)
  RETURNS boolean LANGUAGE plpgsql AS $$
BEGIN
  IF confusables_internal.is_first_under_snapshot() THEN
    BEGIN
      INSERT INTO keys VALUES (wanted, in_scope, s.generation, first_holders);
      RETURN true;
    EXCEPTION WHEN unique_violation THEN
      RETURN false;
    END;
  END IF;
  INSERT INTO keys VALUES (wanted, in_scope, s.generation, first_holders)
    ON CONFLICT (key, scope, generation) DO NOTHING;
  RETURN FOUND;
END
$$;

CREATE FUNCTION confusables_internal.take_name(ns anyelement, r confusables_internal.name_request) RETURNS boolean
  LANGUAGE plpgsql AS $$
DECLARE
  s pg_catalog.record;
  is_judged boolean;
  its_keys confusables_internal.key_row[];
  k confusables_internal.key_row;
  objections confusables_internal.objection[];
  has_all_keys boolean;
BEGIN
  FOREACH s IN ARRAY confusables_internal.writing_rules(ns) LOOP
    is_judged := coalesce(is_judged, NOT confusables_internal.has_permit(ns, r, uses_it => true)
      AND NOT confusables_internal.is_waived(s));
    -- A key without a row cannot be locked. So it gets an empty row, and the name is judged again.
    LOOP
      its_keys := confusables_internal.key_rows_of(s, r.name, r.scope, locks => true);
      objections := CASE WHEN is_judged THEN confusables_internal.verdict(s, r, its_keys) END;
      IF cardinality(objections) > 0 THEN
        RETURN confusables_internal.refuse(r, objections[1]);
      END IF;
      has_all_keys := true;
      FOREACH k IN ARRAY its_keys LOOP
        CONTINUE WHEN k.place IS NOT NULL;
        has_all_keys := false;
        IF NOT is_judged THEN
          k := confusables_internal.lock_or_make_key(s, k.key, k.scope);
        ELSIF NOT confusables_internal.insert_key(s, k.key, k.scope, '{}') AND confusables_internal.keeps_snapshot()
        THEN
          -- The index has the key and the snapshot has not: a transaction that began later has taken it.
          RETURN confusables_internal.refuse(r, confusables_internal.objection_to(r.name, 'taken', NULL));
        END IF;
      END LOOP;
      EXIT WHEN has_all_keys;
    END LOOP;
    FOREACH k IN ARRAY its_keys LOOP
      PERFORM confusables_internal.store_key(s, confusables_internal.after_taking(k, r, s.hold));
    END LOOP;
  END LOOP;
  RETURN true;
END
$$;

COMMENT ON FUNCTION confusables_internal.take_name IS
  'locks the keys of a name, asks for the verdict, and takes them or raises an error';

CREATE FUNCTION confusables_internal.take_unused_name(ns anyelement, r confusables_internal.name_request)
  RETURNS boolean
  LANGUAGE plpgsql AS $$
DECLARE
  s pg_catalog.record;
  wanted pg_catalog.text[];
  alone pg_catalog.jsonb := jsonb_build_object(confusables_internal.holder(r.source, r.name), 1);
BEGIN
  SELECT * INTO s FROM settings ORDER BY generation DESC;
  IF NOT (FOUND AND s.stage = 'in force' AND s.layout <= confusables_internal.newest_layout()
    AND confusables_internal.is_ordinary(s, r.name)) THEN
    RETURN false;
  END IF;
  wanted := confusables_internal.keys_of(s, r.name);
  FOR n IN 1..cardinality(wanted) LOOP
    CONTINUE WHEN confusables_internal.insert_key(s, wanted[n], r.scope, alone);
    FOR earlier IN 1..n - 1 LOOP
      DELETE FROM keys WHERE key = wanted[earlier] AND scope = r.scope AND generation = s.generation;
    END LOOP;
    RETURN false;
  END LOOP;
  RETURN true;
END
$$;

COMMENT ON FUNCTION confusables_internal.take_unused_name IS
  'the shortcut for an ordinary name whose keys are all new; false, with nothing done, for any other';

CREATE FUNCTION confusables_internal.tidy_at_commit(s anyelement, k confusables_internal.key_row) RETURNS void
  LANGUAGE plpgsql AS $$
BEGIN
  IF s.layout > 1 AND NOT EXISTS (SELECT FROM unnest(k.former)
    WHERE transaction = confusables_internal.this_transaction()) THEN
    SET CONSTRAINTS tidy_at_commit DEFERRED;
    INSERT INTO untidy_keys (key, scope, generation) VALUES (k.key, k.scope, k.generation);
  END IF;
END
$$;

COMMENT ON FUNCTION confusables_internal.tidy_at_commit IS
  'has a key tidied at the commit, unless this transaction has seen to that';

CREATE FUNCTION confusables_internal.tidy_key(ns anyelement, entry uuid) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  untidy pg_catalog.record;
  k confusables_internal.key_row;
BEGIN
  DELETE FROM untidy_keys WHERE id = entry RETURNING * INTO untidy;
  k := confusables_internal.key_row_at(ns, untidy.key, untidy.scope, untidy.generation, locks => true);
  k.former := ARRAY(SELECT f FROM unnest(k.former) f WHERE f.until > f.at);
  IF k.place IS NOT NULL THEN
    PERFORM confusables_internal.store_key(ns, k);
  END IF;
END
$$;

COMMENT ON FUNCTION confusables_internal.tidy_key IS 'erases the former names of a key that never had a hold';

CREATE FUNCTION confusables_internal.give_up_name(
  ns anyelement, rules anyarray, source integer, old_row confusables_internal.named_row, will_return boolean)
  RETURNS boolean LANGUAGE plpgsql AS $$
DECLARE
  s pg_catalog.record := rules[1];
  holder pg_catalog.text := confusables_internal.holder(source, old_row.name);
  is_attaching boolean := source = ANY (s.attaching);
  its_keys confusables_internal.key_row[] :=
    confusables_internal.key_rows_of(s, old_row.name, old_row.scope, locks => true);
  is_counted boolean := is_attaching;
  is_alone boolean := true;
  k confusables_internal.key_row;
  f confusables_internal.former_name;
BEGIN
  FOREACH k IN ARRAY its_keys LOOP
    is_counted := is_counted OR confusables_internal.count_of(k.holders, holder) > 0;
    is_alone := is_alone AND k.holders = jsonb_build_object(holder, 1) AND cardinality(k.former) = 0;
  END LOOP;
  -- A name that anyone could take again at once need not be remembered.
  IF is_alone AND s.hold = '0' AND cardinality(rules) = 1 AND NOT (will_return OR is_attaching)
    AND confusables_internal.is_ordinary(s, old_row.name)
  THEN
    FOREACH k IN ARRAY its_keys LOOP
      k.holders := '{}';
      is_counted := confusables_internal.store_key(s, k);
    END LOOP;
    RETURN true;
  ELSIF NOT is_counted AND source = 0 THEN
    RETURN false;
  END IF;
  PERFORM pg_current_xact_id();
  f := confusables_internal.farewell(source, old_row, CASE WHEN is_counted THEN s.hold ELSE '0' END);
  -- A missing name may be one that our trigger has yet to hear of: see given_up_early.
  f.n := CASE WHEN is_counted THEN 1 ELSE -1 END;
  FOREACH s IN ARRAY rules LOOP
    IF s.stage <> 'in force' THEN
      its_keys := confusables_internal.key_rows_of(s, old_row.name, old_row.scope, locks => true);
    END IF;
    FOREACH k IN ARRAY its_keys LOOP
      IF k.place IS NULL THEN
        k := confusables_internal.lock_or_make_key(s, k.key, k.scope);
      END IF;
      IF f.until = f.at THEN
        PERFORM confusables_internal.tidy_at_commit(s, k);
      END IF;
      -- The coming keys get their counts from those in force, so they never owe.
      PERFORM confusables_internal.store_key(s,
        confusables_internal.after_giving_up(k, f, s.hold, may_owe => is_attaching AND s.stage = 'in force'));
    END LOOP;
  END LOOP;
  RETURN is_counted;
END
$$;

COMMENT ON FUNCTION confusables_internal.give_up_name IS
  'takes a row off the keys of a name and starts the hold; false if it was not on';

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
  IF confusables_internal.is_first_under_snapshot() THEN
    PERFORM set_config('confusables.has_taken_a_name', 'on', true);
  END IF;
  RETURN is_taken;
END
$$;

COMMENT ON FUNCTION confusables_internal.take_new_name IS
  'takes a name by the shortcut if it can, and else by the verdict';

CREATE FUNCTION confusables_internal.rename_row(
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
  -- A name that was never judged is no excuse for its other cases.
  IF r.was <> r.name AND confusables_internal.given_up_early(
    (confusables_internal.key_rows_of(rules[1], r.was, r.scope, locks => false))[1],
    confusables_internal.new_request(source, r.was, r.scope)) IS NOT NULL
  THEN
    r.was := r.name;
  END IF;
  RETURN confusables_internal.take_new_name(ns, r);
END
$$;

COMMENT ON FUNCTION confusables_internal.rename_row IS 'moves a row from one name or scope to another';

CREATE FUNCTION confusables_internal.follow_row(
  ns anyelement, source integer, old_row confusables_internal.named_row, new_row confusables_internal.named_row,
    step text DEFAULT NULL)
  RETURNS boolean LANGUAGE plpgsql AS $$
BEGIN
  IF old_row.name IS NULL THEN
    RETURN new_row.name IS NOT NULL AND step IS DISTINCT FROM 'give up'
      AND confusables_internal.take_new_name(ns,
        ROW(source, new_row.name, new_row.scope, new_row.id, NULL, new_row.name));
  ELSIF new_row.name IS NULL THEN
    RETURN step IS DISTINCT FROM 'take'
      AND confusables_internal.give_up_name(ns, confusables_internal.writing_rules(ns), source, old_row,
        will_return => false);
  END IF;
  RETURN (old_row.name <> new_row.name OR old_row.scope <> new_row.scope)
    AND confusables_internal.rename_row(ns, confusables_internal.writing_rules(ns), source, old_row, new_row, step);
END
$$;

COMMENT ON FUNCTION confusables_internal.follow_row IS
  'follows an insert, an update or a deletion of one row; true if keys changed';

CREATE OR REPLACE FUNCTION confusables_internal.claim_name(ns anyelement, given text, in_scope text[]) RETURNS void
  LANGUAGE plpgsql AS $$
BEGIN
  PERFORM confusables_internal.follow_row(ns, 0, NULL, ROW(given, confusables_internal.plain_scope(in_scope), NULL));
END
$$;

CREATE OR REPLACE FUNCTION confusables_internal.release_name(ns anyelement, given text, in_scope text[]) RETURNS boolean
  LANGUAGE plpgsql AS $$
BEGIN
  RETURN confusables_internal.follow_row(ns, 0, ROW(given, confusables_internal.plain_scope(in_scope), NULL), NULL);
END
$$;

CREATE OR REPLACE FUNCTION confusables_internal.reserved_changed(ns anyelement, change text, old_name text, new_name text)
  RETURNS void LANGUAGE plpgsql AS $$
DECLARE
  s pg_catalog.record;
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
      shapes := confusables_internal.reserved_keys_of(s, new_name);
      INSERT INTO reserved_keys VALUES (shapes[1], s.generation, new_name), (shapes[2], s.generation, new_name)
        ON CONFLICT DO NOTHING;
    END IF;
  END LOOP;
END
$$;

CREATE OR REPLACE FUNCTION confusables_internal.reserved_faults(s anyelement)
  RETURNS TABLE (shape text, reserved_name text, is_missing boolean) LANGUAGE plpgsql STABLE AS $$
BEGIN
  RETURN QUERY
    SELECT key, name, stored.key IS NULL
    FROM (
      SELECT unnest(confusables_internal.reserved_keys_of(s, name)) COLLATE "default" AS key, name COLLATE "default"
      FROM reserved) wanted
    FULL JOIN (
      SELECT key COLLATE "default", name COLLATE "default" FROM reserved_keys WHERE generation = s.generation) stored
      USING (key, name)
    WHERE wanted.key IS NULL OR stored.key IS NULL;
END
$$;

CREATE FUNCTION confusables_internal.require_guardable(s anyelement, g anycompatible) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  word pg_catalog.text := btrim(translate(g.name, '*%', ''), '^$. ');
BEGIN
  IF s.layout = 1 THEN
    RAISE object_not_in_prerequisite_state USING
      MESSAGE = 'the settings of this namespace are from before guarded names',
      HINT = format('Call %s.', confusables_internal.repair_call(confusables_internal.this_namespace()));
  ELSIF length(g.name) > 100 THEN
    RAISE string_data_right_truncation USING MESSAGE = 'a guarded name has at most 100 characters',
      HINT = 'Guard its telling words, with the reach contains.';
  ELSIF (g.except_table IS NULL) <> (g.except_key IS NULL) THEN
    RAISE invalid_parameter_value USING MESSAGE = 'except_table and except_key go together',
      HINT = 'Name the row by its table and its primary key, as in (''users'', ARRAY[id::text]).';
  -- An entry with an excepted row is somebody's real name, whatever signs it has.
  ELSIF g.except_table IS NULL AND (g.name <> translate(g.name, '*%', '') OR starts_with(g.name, '^')) THEN
    RAISE invalid_parameter_value USING
      MESSAGE = format('%s is a pattern, and a guarded name is not', confusables_internal.shown(g.name)),
      HINT = format('Write (name, reach) VALUES (%L, ''contains'').', coalesce(nullif(word, ''), 'admin'));
  ELSIF cardinality(confusables_internal.guard_hooks(g.name, g.reach, s.version, s.tailoring, s.decodes_domains)) = 0
  THEN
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

CREATE FUNCTION confusables_internal.guarded_changed(
  ns anyelement, change text, old_entry anycompatible, new_entry anycompatible)
  RETURNS void LANGUAGE plpgsql AS $$
DECLARE
  s pg_catalog.record;
  hooks pg_catalog.text[] COLLATE pg_catalog."default";
BEGIN
  FOREACH s IN ARRAY confusables_internal.writing_rules(ns) LOOP
    IF change = 'TRUNCATE' THEN
      DELETE FROM guarded_keys WHERE generation = s.generation;
    END IF;
    IF change IN ('UPDATE', 'DELETE') THEN
      hooks := confusables_internal.guard_hooks(old_entry.name, old_entry.reach, s.version, s.tailoring,
        s.decodes_domains);
      DELETE FROM guarded_keys WHERE hook = ANY (hooks) AND generation = s.generation AND entry = old_entry.id;
    END IF;
    IF change IN ('INSERT', 'UPDATE') THEN
      PERFORM confusables_internal.require_guardable(s, new_entry) WHERE s.stage = 'in force';
      hooks := confusables_internal.guard_hooks(new_entry.name, new_entry.reach, s.version, s.tailoring,
        s.decodes_domains);
      INSERT INTO guarded_keys SELECT unnest(hooks), s.generation, new_entry.id ON CONFLICT DO NOTHING;
    END IF;
  END LOOP;
END
$$;

COMMENT ON FUNCTION confusables_internal.guarded_changed IS 'the work of the triggers on the guarded names';

CREATE FUNCTION confusables_internal.guarded_faults(s anyelement)
  RETURNS TABLE (faulty_hook text, faulty_entry uuid, guarded_name text, is_missing boolean)
  LANGUAGE plpgsql STABLE AS $$
BEGIN
  IF s.layout = 1 THEN
    RETURN;
  END IF;
  RETURN QUERY
    SELECT hook, entry, name, stored.hook IS NULL
    FROM (
      SELECT DISTINCT id AS entry, name COLLATE "default",
        unnest(confusables_internal.guard_hooks(name, reach, s.version, s.tailoring,
          s.decodes_domains)) COLLATE "default" AS hook
      FROM guarded) wanted
    FULL JOIN (SELECT entry, hook COLLATE "default" FROM guarded_keys WHERE generation = s.generation) stored
      USING (entry, hook)
    WHERE wanted.hook IS NULL OR stored.hook IS NULL;
END
$$;

COMMENT ON FUNCTION confusables_internal.guarded_faults IS 'the hooks of guarded names that are missing or left over';

CREATE FUNCTION confusables_internal.mend_guarded(s anyelement) RETURNS void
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

COMMENT ON FUNCTION confusables_internal.mend_guarded IS 'gives the guarded names the hooks of some rules';

CREATE FUNCTION confusables_internal.waive_rules(ns anyelement) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  caller pg_catalog.name := confusables_internal.calling_role();
  function pg_catalog.text := format('%I.waive()', confusables_internal.this_namespace());
BEGIN
  IF NOT has_function_privilege(caller, function, 'EXECUTE') THEN
    RAISE insufficient_privilege USING MESSAGE = format('role %I may not call %s', caller, function),
      DETAIL = 'A waiver lasts until the transaction ends, so a SECURITY DEFINER function cannot lend it.';
  END IF;
  PERFORM pg_current_xact_id();
  IF NOT confusables_internal.keeps_snapshot() THEN
    DELETE FROM waivers WHERE transaction IN (SELECT transaction FROM waivers FOR UPDATE SKIP LOCKED);
  END IF;
  INSERT INTO waivers VALUES (confusables_internal.this_transaction()) ON CONFLICT DO NOTHING;
END
$$;

COMMENT ON FUNCTION confusables_internal.waive_rules IS 'the work of a namespace''s waive';

CREATE FUNCTION confusables_internal.forget_name(ns anyelement, given text, in_scope text[]) RETURNS boolean
  LANGUAGE plpgsql AS $$
DECLARE
  s pg_catalog.record;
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
      IF EXISTS (SELECT FROM confusables_internal.holders_in(k.holders) WHERE name = given AND n > 0) THEN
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
  DELETE FROM permitted WHERE name = given AND (scope IS NULL OR scope[:] = in_scope);
  DELETE FROM guarded WHERE name = given AND except_table IS NOT NULL AND (scope IS NULL OR scope[:] = in_scope);
  -- These lists are the site's rules, and not a record of a person.
  IF EXISTS (SELECT FROM reserved WHERE name = given) OR EXISTS (SELECT FROM guarded WHERE name = given) THEN
    RAISE NOTICE '% stays among the reserved or guarded names', confusables_internal.shown(given);
  END IF;
  RETURN was_held;
END
$$;

COMMENT ON FUNCTION confusables_internal.forget_name IS 'the work of a namespace''s forget';

CREATE FUNCTION confusables_internal.insert_keys(
  s anyelement, source integer, batch confusables_internal.name_batch, left_out integer[])
  RETURNS boolean LANGUAGE plpgsql SET plan_cache_mode = force_custom_plan AS $$
BEGIN
  INSERT INTO keys
  SELECT confusables_internal.name_key(b.name, s.version, form, s.tailoring, s.decodes_domains), b.scope::text[],
    s.generation, jsonb_build_object(confusables_internal.holder(source, b.name), 1)
  FROM unnest(s.forms) form, unnest(batch.names, batch.scopes, batch.counts) WITH ORDINALITY b (name, scope, n, at)
  WHERE b.n = 1 AND b.at::integer <> ALL (left_out);
  RETURN true;
-- Citus passes a shard's violation on as the latter.
EXCEPTION WHEN unique_violation OR internal_error THEN
  RETURN false;
END
$$;

COMMENT ON FUNCTION confusables_internal.insert_keys IS
  'inserts the keys of the names that one row has, if all are new, and else none';

CREATE FUNCTION confusables_internal.subtract_counts(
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
    SELECT confusables_internal.name_key(b.name, s.version, form, s.tailoring, s.decodes_domains) COLLATE "C",
      b.scope::text[], s.generation, jsonb_object_agg(confusables_internal.holder(source, b.name), b.n)
    FROM unnest(s.forms) form, unnest(batch.names, batch.scopes, batch.counts) b (name, scope, n)
    WHERE b.n < 0 GROUP BY 1, b.scope
    ON CONFLICT (key, scope, generation) DO UPDATE
    SET holders = confusables_internal.added_counts(stored.holders, excluded.holders)
    RETURNING key, holders)
  SELECT array_agg(key) INTO emptied FROM written WHERE holders = '{}';
  DELETE FROM keys WHERE key = ANY (emptied) AND holders = '{}' AND former IS NULL;
END
$$;

COMMENT ON FUNCTION confusables_internal.subtract_counts IS
  'frees the names of a batch whose count is negative, without a hold';

CREATE OR REPLACE FUNCTION confusables_internal.counted_names(ns anyelement, wanted_source integer)
  RETURNS TABLE (name text, scope text[], n integer) LANGUAGE plpgsql STABLE AS $$
DECLARE
  s pg_catalog.record := confusables_internal.rules_in_force(ns);
BEGIN
  PERFORM confusables_internal.refuse_blanket_grant();
  RETURN QUERY
    SELECT h.name, k.in_scope, max(h.n)
    FROM confusables_internal.key_rows(s, '%', confusables_internal.of_source(wanted_source)) k,
      confusables_internal.holders_in(k.stored_holders) h
    WHERE h.source = wanted_source GROUP BY 1, 2;
END
$$;

CREATE FUNCTION confusables_internal.source_truncated(ns anyelement, source integer, had_rows boolean) RETURNS boolean
  LANGUAGE plpgsql SET enable_seqscan = on AS $$
DECLARE
  s pg_catalog.record := (confusables_internal.writing_rules(ns))[1];
  held_for_a_row pg_catalog.jsonpath := format('$[*] ? (@.source == %s && @.row != null)', source)::jsonpath;
BEGIN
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

COMMENT ON FUNCTION confusables_internal.source_truncated IS 'frees all the names of a source, without a hold';

CREATE OR REPLACE FUNCTION confusables_internal.name_truncated(ns anyelement, source integer, given text, in_scope text[])
  RETURNS boolean LANGUAGE plpgsql AS $$
DECLARE
  gone confusables_internal.named_row := ROW(given, in_scope, NULL);
  s pg_catalog.record;
  k confusables_internal.key_row;
  may_owe boolean;
BEGIN
  IF confusables_internal.is_meant_call() AND given IS NULL THEN
    RETURN confusables_internal.source_truncated(ns, source, had_rows => true);
  END IF;
  FOREACH s IN ARRAY confusables_internal.writing_rules(ns) LOOP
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

COMMENT ON FUNCTION confusables_internal.name_truncated IS
  'frees a name without a hold, or all of a source''s if it is null';

CREATE FUNCTION confusables_internal.fields_sql(source text, cols name[]) RETURNS text
  LANGUAGE sql IMMUTABLE AS $$
  SELECT string_agg(confusables_internal.field_sql(source, col), ', ') FROM unnest(cols) col
$$;

COMMENT ON FUNCTION confusables_internal.fields_sql IS 'SQL for a list of such columns';

CREATE FUNCTION confusables_internal.identity_sql(a confusables_internal.attachment, source text) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT CASE
    WHEN key IS NULL THEN 'NULL'
    WHEN key <@ a.scope OR NOT are_strings THEN whole
    WHEN differs IS NULL THEN 'NULL'
    ELSE format('CASE WHEN %s THEN %s END', differs, whole) END
  FROM confusables_internal.primary_key(a.tbl) key,
    concat(confusables_internal.texts_sql(a.tbl, source, key), '::text') whole, LATERAL (
    SELECT bool_and(confusables_internal.is_string_type(confusables_internal.base_type(atttypid))) AS are_strings,
      string_agg(format('lower(%s::text COLLATE "default") <> lower(%s COLLATE "default")',
        confusables_internal.field_sql(source, attname), confusables_internal.name_sql(a, source)), ' OR '
          ORDER BY attname) AS differs
    FROM pg_attribute LEFT JOIN pg_attrdef ON (adrelid, adnum) = (attrelid, attnum)
    WHERE attrelid = a.tbl AND attname = ANY (key) AND attname <> ALL (a.col || a.scope)
      AND NOT (attgenerated <> '' AND confusables_internal.columns_read(a.tbl, adbin) <@ (a.col || a.scope))
      AND NOT EXISTS (
        SELECT FROM pg_attribute named JOIN pg_attrdef d ON (d.adrelid, d.adnum) = (a.tbl, named.attnum)
        WHERE (named.attrelid, named.attname) = (a.tbl, a.col) AND named.attgenerated <> ''
          AND pg_attribute.attname = ANY (confusables_internal.columns_read(a.tbl, d.adbin)))) others
$$;

COMMENT ON FUNCTION confusables_internal.identity_sql IS 'SQL for the text by which a hold knows its row';

CREATE OR REPLACE FUNCTION confusables_internal.reading_sql(a confusables_internal.attachment, source text) RETURNS text
  LANGUAGE sql AS $$
  SELECT CASE WHEN a.condition IS NULL THEN reading ELSE format('CASE WHEN (SELECT %s%s) THEN %s END',
    a.condition, ' FROM (SELECT ' || confusables_internal.fields_sql(source, a.condition_columns)
      || ') changed', reading) END
  FROM format('ROW(%s, %s, %s)::confusables_internal.named_row',
    confusables_internal.name_sql(a, source), confusables_internal.texts_sql(a.tbl, source, a.scope),
      confusables_internal.identity_sql(a, source)) reading
$$;

COMMENT ON FUNCTION confusables_internal.reading_sql IS
  'SQL for a row as a named_row, which is null outside the condition';

CREATE FUNCTION confusables_internal.virtual_column(tbl regclass, cols name[]) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT format('triggers cannot read column %I, which is a virtual generated one', attname)
  FROM pg_attribute WHERE attrelid = tbl AND attname = ANY (cols) AND attgenerated = 'v'
$$;

COMMENT ON FUNCTION confusables_internal.virtual_column IS
  'why a trigger would find one of some columns null; null if it would not';

CREATE FUNCTION confusables_internal.new_value_sql(c pg_attribute, value text) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT format('CASE WHEN false THEN %s ELSE (%s)::%s END AS %I', confusables_internal.field_sql('($1).', c.attname),
    value, format_type(confusables_internal.base_type(c.atttypid), -1), c.attname)
$$;

COMMENT ON FUNCTION confusables_internal.new_value_sql IS 'SQL for a column of the row $1 with another value';

CREATE FUNCTION confusables_internal.renaming_sql(a confusables_internal.attachment) RETURNS text
  LANGUAGE sql AS $$
  SELECT format('SELECT ARRAY[%s, %s] FROM (SELECT %s FROM (SELECT %s) written) renamed',
    confusables_internal.reading_sql(a, '($1).'), confusables_internal.reading_sql(a, 'renamed.'),
    string_agg(CASE WHEN a.col = ANY (confusables_internal.columns_read(a.tbl, adbin))
      THEN confusables_internal.new_value_sql(c, pg_get_expr(adbin, adrelid)) ELSE quote_ident(attname) END, ', '),
    string_agg(CASE attname WHEN a.col THEN confusables_internal.new_value_sql(c, '$2')
      ELSE confusables_internal.field_sql('($1).', attname) END, ', '))
  FROM pg_attribute c LEFT JOIN pg_attrdef ON (adrelid, adnum) = (attrelid, attnum) AND attgenerated = 's'
  WHERE attrelid = a.tbl AND attnum > 0 AND NOT attisdropped
$$;

COMMENT ON FUNCTION confusables_internal.renaming_sql IS
  'a query for the row $1 as it is, and as it would be with the name $2';

CREATE FUNCTION confusables_internal.has_new_owner(a confusables_internal.attachment) RETURNS boolean
  LANGUAGE sql STABLE AS $$
  SELECT proowner <> confusables_internal.owner_of(a.tbl)
  FROM pg_proc WHERE oid = confusables_internal.part_function(a.namespace, a.id, 'trigger')
$$;

COMMENT ON FUNCTION confusables_internal.has_new_owner IS 'whether the triggers of a table run as its former owner';

CREATE FUNCTION confusables_internal.is_deterministic(its_collation oid) RETURNS boolean
  LANGUAGE sql STABLE AS $$
  SELECT NOT EXISTS (SELECT FROM pg_collation WHERE oid = its_collation AND NOT collisdeterministic)
$$;

COMMENT ON FUNCTION confusables_internal.is_deterministic IS
  'whether only the same bytes are equal under a collation, if any';

CREATE FUNCTION confusables_internal.scope_kind(type oid, its_collation oid) RETURNS jsonb
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  t pg_type := (SELECT found_type FROM pg_type found_type WHERE oid = confusables_internal.base_type(type));
  element oid := coalesce((SELECT rngsubtype FROM pg_range WHERE t.oid IN (rngtypid, rngmultitypid)),
    CASE t.typcategory WHEN 'A' THEN t.typelem END);
BEGIN
  IF NOT confusables_internal.is_deterministic(its_collation) OR t.typtype = 'c'
    OR t.oid = ANY ('{interval,json,jsonb,float4,float8}'::regtype[])
    OR (t.typnamespace = 'pg_catalog'::regnamespace AND t.typname LIKE 'reg%')
  THEN
    RETURN '"unfit"'::jsonb;
  ELSIF element IS NOT NULL THEN
    RETURN CASE WHEN confusables_internal.scope_kind(element, 0) #>> '{}'
      IN ('integer', 'text', 'uuid', 'bool', 'date', 'timestamp',
      'timestamptz') THEN to_jsonb(t.typname) ELSE '"unfit"' END;
  END IF;
  RETURN CASE
    WHEN t.typtype = 'e'
    THEN to_jsonb(ARRAY(SELECT enumlabel FROM pg_enum WHERE enumtypid = t.oid ORDER BY enumsortorder))
    WHEN t.oid = ANY ('{int2,int4,int8}'::regtype[]) THEN '"integer"'
    WHEN t.oid = ANY ('{text,varchar,bpchar,name}'::regtype[]) THEN '"text"'
    ELSE to_jsonb(t.typname) END;
END
$$;

COMMENT ON FUNCTION confusables_internal.scope_kind IS
  'how values print: an enum''s labels, a family of types, or "unfit" for a scope';

CREATE FUNCTION confusables_internal.unfit_scope(tbl regclass, scope name[]) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT format('column %I cannot be a scope, since equal values of %s can print differently', attname,
    CASE WHEN confusables_internal.is_deterministic(attcollation) THEN 'type ' || atttypid::regtype
      ELSE 'its collation' END)
  FROM pg_attribute WHERE attrelid = tbl AND attname = ANY (scope)
    AND confusables_internal.scope_kind(atttypid, attcollation) = '"unfit"'
$$;

COMMENT ON FUNCTION confusables_internal.unfit_scope IS 'why some columns cannot be a scope; null if they can';

CREATE FUNCTION confusables_internal.scope_kinds(a confusables_internal.attachment) RETURNS jsonb
  LANGUAGE sql STABLE AS $$
  SELECT to_jsonb(ARRAY(
      SELECT confusables_internal.scope_kind(atttypid, attcollation) FROM confusables_internal.columns_used(a)
      WHERE attname = ANY (a.scope)
      ORDER BY array_position(a.scope, attname)))
    || to_jsonb(count(*))
  FROM confusables_internal.columns_used(a)
  WHERE attname = ANY (a.condition_columns) AND NOT confusables_internal.is_deterministic(attcollation)
$$;

COMMENT ON FUNCTION confusables_internal.scope_kinds IS 'the kinds of an attachment''s scope';

CREATE FUNCTION confusables_internal.prints_alike(was jsonb, now jsonb) RETURNS boolean
  LANGUAGE sql IMMUTABLE AS $$
  SELECT CASE
    WHEN was = now THEN true
    WHEN jsonb_typeof(was) = 'array' AND jsonb_typeof(now) = 'array'
    THEN was = to_jsonb(ARRAY(SELECT label FROM jsonb_array_elements(now) label WHERE was @> label))
    WHEN now = '"text"' THEN was IN ('"integer"', '"uuid"') OR jsonb_typeof(was) = 'array'
    ELSE was = '"integer"' AND now = '"numeric"' END
$$;

COMMENT ON FUNCTION confusables_internal.prints_alike IS 'whether values print as before once their kind has changed';

CREATE FUNCTION confusables_internal.label_of(namespace name, id integer) RETURNS jsonb
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  label jsonb;
BEGIN
  SELECT substring(prosrc FROM E'\n-- label: ([^\n]*)\n')::jsonb INTO label
  FROM pg_proc WHERE oid = confusables_internal.part_function(namespace, id, 'trigger');
  RETURN label WHERE label @> '{"tables": [], "columns": [], "scope": [], "uses": [], "kinds": []}';
-- One owner's scribbles must not hide the status from everyone.
EXCEPTION WHEN data_exception OR program_limit_exceeded THEN
  RETURN NULL;
END
$$;

COMMENT ON FUNCTION confusables_internal.label_of IS
  'the label of an attachment; null for one that release 0.2.0 wired';

CREATE FUNCTION confusables_internal.listed_names(list jsonb) RETURNS name[]
  LANGUAGE sql IMMUTABLE AS $$
  SELECT ARRAY(SELECT jsonb_array_elements_text(list)::name)
$$;

COMMENT ON FUNCTION confusables_internal.listed_names IS 'a list of columns in a label';

CREATE FUNCTION confusables_internal.new_label(a confusables_internal.attachment, earlier jsonb) RETURNS jsonb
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
    'kinds', confusables_internal.scope_kinds(a))
  FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace WHERE c.oid = a.tbl
$$;

COMMENT ON FUNCTION confusables_internal.new_label IS 'the label that an attachment would get now';

CREATE FUNCTION confusables_internal.prints_otherwise(a confusables_internal.attachment) RETURNS boolean
  LANGUAGE sql STABLE AS $$
  SELECT EXISTS (
    SELECT FROM jsonb_array_elements(
      confusables_internal.label_of(a.namespace, a.id) -> 'kinds') WITH ORDINALITY labelled (kind, n)
    WHERE a.tbl IS NOT NULL
      AND confusables_internal.prints_alike(kind, confusables_internal.scope_kinds(a) -> n::integer - 1) IS NOT TRUE)
$$;

COMMENT ON FUNCTION confusables_internal.prints_otherwise IS
  'whether the scopes of the keys may no longer be those of the rows';

CREATE FUNCTION confusables_internal.namesakes(namespace name, id integer, label jsonb) RETURNS SETOF oid
  LANGUAGE sql STABLE ROWS 1 AS $$
  WITH labelled AS (
    SELECT c.oid FROM jsonb_array_elements(label -> 'tables') former
    JOIN pg_namespace n ON nspname = (former ->> 0)::name
    JOIN pg_class c ON (relnamespace, relname) = (n.oid, (former ->> 1)::name))
  TABLE labelled
  UNION
  SELECT younger.oid FROM confusables_internal.attached_columns(namespace) known JOIN pg_class c ON c.oid = known.tbl
  JOIN pg_class younger ON younger.relnamespace = c.relnamespace AND younger.oid > c.oid
  WHERE known.id = namesakes.id AND NOT EXISTS (SELECT FROM labelled WHERE oid = c.oid) AND NOT EXISTS (
    SELECT attname FROM pg_attribute WHERE attrelid = c.oid AND NOT attisdropped
    EXCEPT SELECT attname FROM pg_attribute WHERE attrelid = younger.oid)
$$;

COMMENT ON FUNCTION confusables_internal.namesakes IS 'the tables that may go by a name that an attached one had';

CREATE FUNCTION confusables_internal.successors(namespace name, id integer) RETURNS TABLE (tbl regclass, col name)
  LANGUAGE sql STABLE ROWS 1 AS $$
  SELECT c.oid::regclass, attname
  FROM confusables_internal.label_of(namespace, id) label
  CROSS JOIN confusables_internal.namesakes(namespace, id, label) namesake JOIN pg_class c ON c.oid = namesake
  JOIN pg_attribute ON attrelid = c.oid AND attname = ANY (confusables_internal.listed_names(label -> 'columns'))
  WHERE relkind IN ('r', 'p') AND NOT relispartition
    AND confusables_internal.is_string_type(confusables_internal.base_type(atttypid))
    AND NOT EXISTS (
      SELECT FROM confusables_internal.attached_columns(namespace) known
      WHERE (known.tbl, known.col) = (c.oid, attname))
$$;

COMMENT ON FUNCTION confusables_internal.successors IS
  'the columns that go by a name that an attachment had, and are not attached';

CREATE PROCEDURE confusables_internal.require_fresh_catalog(namespace name, id integer)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  record oid := confusables_internal.record_of(namespace, id);
  a confusables_internal.attachment := confusables_internal.attachment_of(namespace, id);
BEGIN
  IF confusables_internal.part_function(namespace, id,
    'trigger') IS DISTINCT FROM to_regproc(confusables_internal.part_name(namespace, id, 'trigger'))::oid
    OR (record IS NOT NULL AND pg_get_statisticsobjdef(record) IS NULL)
    OR EXISTS (
      SELECT FROM confusables_internal.columns_used(a),
        pg_identify_object_as_address('pg_class'::regclass, a.tbl, attnum)
      WHERE object_names[3] IS DISTINCT FROM attname::text COLLATE "default")
  THEN
    RAISE serialization_failure USING MESSAGE = 'the table was altered or attached after this transaction began';
  END IF;
END
$$;

COMMENT ON PROCEDURE confusables_internal.require_fresh_catalog IS
  'stops a snapshot that shows an attachment as it no longer is';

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
  CALL confusables_internal.require_whole(namespace);
  IF a.tbl IS NULL THEN
    RAISE object_not_in_prerequisite_state USING
      MESSAGE = format('a column that namespace %I reads was dropped from this table, or its record was lost',
        namespace),
      HINT = 'Call confusables_attach again, or confusables_detach. confusables_status says more.';
  ELSIF confusables_internal.has_new_owner(a) AND confusables_internal.has_own_code(a) THEN
    RAISE insufficient_privilege USING
      MESSAGE = format('the condition of %s would run as the table''s former owner', a.tbl), HINT = repair;
  ELSIF confusables_internal.prints_otherwise(a) THEN
    RAISE object_not_in_prerequisite_state USING
      MESSAGE = format('a column of %s that namespace %I reads has changed how its values print', a.tbl, namespace),
      HINT = repair;
  END IF;
  RETURN a;
END
$$;

COMMENT ON FUNCTION confusables_internal.live_attachment IS
  'an attachment; an error if its triggers cannot be sure of it';

CREATE FUNCTION confusables_internal.reading_mark(namespace name, id integer, OUT tbl regclass, OUT mark text)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET quote_all_identifiers = off AS $$
DECLARE
  x record;
  key record;
  c record;
BEGIN
  SELECT oid, stxrelid, stxexprs::text AS tree INTO x FROM pg_statistic_ext
  WHERE stxname = concat('attachment_', id, '_columns')::name
    AND stxnamespace = to_regnamespace(quote_ident(namespace));
  SELECT indexrelid, indkey INTO key FROM pg_index WHERE indrelid = x.stxrelid AND indisprimary;
  tbl := x.stxrelid;
  mark := concat(confusables_internal.recorded_expressions(x.oid),
    split_part(pg_get_indexdef(key.indexrelid), ' USING ', -1));
  FOR c IN SELECT attnum, atttypid, attcollation, attgenerated FROM pg_attribute WHERE attrelid = tbl ORDER BY attnum
  LOOP
    CONTINUE WHEN strpos(x.tree, concat(':varattno ', c.attnum, ' ')) = 0 AND (c.attnum = ANY (key.indkey)) IS NOT TRUE;
    mark := concat(mark, c.atttypid::regtype, c.attcollation::regcollation, c.attgenerated);
    -- Only a type that is not built in can have labels.
    IF c.atttypid >= 16384 THEN
      mark := concat(mark, confusables_internal.scope_kind(c.atttypid, 0));
    END IF;
  END LOOP;
  mark := left(encode(sha256(convert_to(mark, 'UTF8')), 'hex'), 16);
END
$$;

COMMENT ON FUNCTION confusables_internal.reading_mark IS
  'an attachment''s table, and a mark that changes with the way to read its rows';

CREATE FUNCTION confusables_internal.marked_table(namespace name, id integer, mark text) RETURNS regclass
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET jit = off AS $$
DECLARE
  now record := confusables_internal.reading_mark(namespace, id);
BEGIN
  PERFORM FROM pg_class WHERE oid = now.tbl AND pg_get_userbyid(relowner) = current_user;
  -- Dropping the extension takes that function along.
  IF FOUND AND now.mark = mark AND to_regproc(format('%I.attachment_%s_changed', namespace, id)) IS NOT NULL THEN
    RETURN now.tbl;
  END IF;
  RETURN NULL;
END
$$;

COMMENT ON FUNCTION confusables_internal.marked_table IS
  'an attachment''s table, if it still has this mark and the caller for its owner';

CREATE OR REPLACE FUNCTION confusables_internal.unchanged_table(namespace name, id integer, mark text) RETURNS regclass
  LANGUAGE plpgsql IMMUTABLE AS $$
BEGIN
  RETURN confusables_internal.marked_table(namespace, id, mark);
END
$$;

COMMENT ON FUNCTION confusables_internal.unchanged_table IS 'the same, for a trigger''s plan';

CREATE OR REPLACE FUNCTION confusables_internal.reading_query(namespace name, id integer, source text DEFAULT '($1).')
  RETURNS text LANGUAGE sql IMMUTABLE SET search_path = pg_catalog, pg_temp SET jit = off AS $$
  SELECT format('SELECT ARRAY[%s]', confusables_internal.reading_sql(a, source))
  FROM confusables_internal.live_attachment(namespace, id) a
$$;

CREATE FUNCTION confusables_internal.read_named_row(tbl regclass, query text, changed anyelement)
  RETURNS confusables_internal.named_row
  LANGUAGE plpgsql STABLE STRICT SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on
  SET array_nulls = on SET IntervalStyle = postgres SET extra_float_digits = 1 SET bytea_output = hex AS $$
DECLARE
  readings confusables_internal.named_row[];
BEGIN
  EXECUTE query INTO readings USING changed;
  RETURN readings[1];
END
$$;

COMMENT ON FUNCTION confusables_internal.read_named_row IS 'reads a row by a query; the table only ties the plan to it';

CREATE FUNCTION confusables_internal.read_renamed(namespace name, id integer, subject anyelement, candidate text)
  RETURNS confusables_internal.named_row[]
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on
  SET array_nulls = on SET IntervalStyle = postgres SET extra_float_digits = 1 SET bytea_output = hex AS $$
DECLARE
  readings confusables_internal.named_row[];
BEGIN
  -- The function that calls this is the table owner's, who could take its SECURITY DEFINER away.
  PERFORM FROM pg_proc WHERE oid = confusables_internal.part_function(namespace, id, 'read')
    AND pg_get_userbyid(proowner) = current_user;
  IF NOT FOUND THEN
    RAISE insufficient_privilege USING MESSAGE = 'a row may only be read as the owner of its table',
      HINT = format('Call %s.', confusables_internal.repair_call(namespace));
  END IF;
  EXECUTE confusables_internal.renaming_sql(confusables_internal.live_attachment(namespace, id))
    INTO readings USING subject, candidate;
  RETURN readings;
END
$$;

COMMENT ON FUNCTION confusables_internal.read_renamed IS 'reads a row as it is, and as it would be under another name';

CREATE FUNCTION confusables_internal.follow_truncate(namespace name, id integer, part regclass, is_before boolean)
  RETURNS void
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on SET array_nulls = on
  SET IntervalStyle = postgres SET extra_float_digits = 1 SET bytea_output = hex SET jit = off AS $$
DECLARE
  a confusables_internal.attachment;
  emptied text := confusables_internal.part_name(namespace, id, 'emptied');
  may_read boolean := has_table_privilege(part, 'SELECT') AND NOT row_security_active(part);
  has_names boolean;
  had_rows boolean;
BEGIN
  -- A partition keeps this trigger when it is detached.
  IF EXISTS (
    SELECT FROM confusables_internal.attached_columns(namespace) c
    WHERE c.id = follow_truncate.id AND part NOT IN (SELECT member FROM confusables_internal.index_tree(c.tbl)))
  THEN
    RETURN;
  END IF;
  a := confusables_internal.live_attachment(namespace, id);
  IF part = a.tbl THEN
    IF may_read THEN
      EXECUTE format('SELECT EXISTS (%s)', confusables_internal.named_rows_sql(a, part)) INTO has_names;
    END IF;
    IF has_names AND NOT is_before THEN
      RAISE triggered_data_change_violation USING
        MESSAGE = format('a trigger wrote names into %s before the truncated ones were freed', part),
        HINT = 'Give that trigger a lower-case name, so that it fires after ours.';
    END IF;
    had_rows := has_names IS NOT FALSE OR NOT is_before OR confusables_internal.keeps_snapshot();
    EXECUTE format('SELECT %s(NULL, NULL%s)', emptied, CASE WHEN NOT had_rows THEN ', had_rows => false' END);
  ELSIF may_read THEN
    EXECUTE format('SELECT count(%s(name, scope)) FROM (%s) named', emptied,
      confusables_internal.named_rows_sql(a, part));
  ELSE
    RAISE WARNING USING MESSAGE = format('the names in %s cannot be read, and may stay taken', part),
      HINT = format('Call %s.', confusables_internal.repair_call(namespace));
  END IF;
END
$$;

COMMENT ON FUNCTION confusables_internal.follow_truncate IS 'frees the names of a table or partition that is truncated';

CREATE FUNCTION confusables_internal.trigger_body(a confusables_internal.attachment, label jsonb) RETURNS text
  LANGUAGE sql SET search_path = pg_catalog, pg_temp SET quote_all_identifiers = off AS $$
  SELECT format($body$
#variable_conflict use_column
-- label: %1$s
DECLARE
  old_row confusables_internal.named_row;
  new_row confusables_internal.named_row;
  has_changed boolean;
BEGIN
  IF (CASE TG_LEVEL WHEN 'ROW' THEN confusables_internal.unchanged_table(%2$s, %3$L) END) IS NOT NULL THEN
    IF record_image_eq(ROW(%4$s), ROW(%5$s)) THEN
      RETURN NULL;
    END IF;
    IF TG_OP <> 'INSERT' THEN
      old_row := %6$s;
    END IF;
    IF TG_OP <> 'DELETE' THEN
      new_row := %7$s;
    END IF;
  ELSIF TG_LEVEL = 'ROW' THEN
    IF TG_OP <> 'INSERT' THEN
      old_row := %8$s, OLD);
    END IF;
    IF TG_OP <> 'DELETE' THEN
      new_row := %8$s, NEW);
    END IF;
  ELSE
    PERFORM confusables_internal.follow_truncate(%2$s, TG_RELID, TG_WHEN = 'BEFORE');
    RETURN NULL;
  END IF;
  has_changed := %9$s(old_row, new_row, TG_ARGV[0]);
  RETURN NULL;
END
$body$, label, which, (confusables_internal.reading_mark(a.namespace, a.id)).mark,
    confusables_internal.fields_sql('OLD.', used), confusables_internal.fields_sql('NEW.', used),
      confusables_internal.reading_sql(a, 'OLD.'), confusables_internal.reading_sql(a, 'NEW.'),
    format('confusables_internal.read_named_row(confusables_internal.attached_table(%s), '
      'confusables_internal.reading_query(%1$s)', which),
    confusables_internal.part_name(a.namespace, a.id, 'changed'))
  FROM format('%L::name, %s', a.namespace, a.id) which, array_cat(a.col || a.scope, a.condition_columns) used
$$;

COMMENT ON FUNCTION confusables_internal.trigger_body IS 'the body of an attachment''s trigger function';

CREATE FUNCTION confusables_internal.trigger_settings(a confusables_internal.attachment) RETURNS text
  LANGUAGE sql IMMUTABLE AS $$
  SELECT concat('SET search_path = pg_catalog, pg_temp',
    CASE WHEN strpos(a.condition, chr(92)) > 0 THEN ' SET standard_conforming_strings = on' END,
    CASE WHEN a.condition ~ '''|::' THEN
      ' SET array_nulls = on SET IntervalStyle = postgres SET extra_float_digits = 1 SET bytea_output = hex' END)
$$;

COMMENT ON FUNCTION confusables_internal.trigger_settings IS
  'the clauses that keep a writer''s settings from changing what is read';

CREATE OR REPLACE FUNCTION confusables_internal.read_row(tbl regclass, query text, changed anyelement) RETURNS text[]
  LANGUAGE plpgsql STABLE STRICT AS $$
DECLARE
  result confusables_internal.named_row := confusables_internal.read_named_row(tbl, query, changed);
BEGIN
  RETURN ARRAY[result.name, result.id] || result.scope;
END
$$;

COMMENT ON FUNCTION confusables_internal.read_row IS 'read_named_row, as an array';

CREATE OR REPLACE FUNCTION confusables_internal.row_changed(ns anyelement, source integer, old_row text[], new_row text[])
  RETURNS boolean
  LANGUAGE plpgsql AS $$
BEGIN
  RETURN confusables_internal.is_meant_call() AND confusables_internal.follow_row(
    ns, source, ROW(old_row[1], old_row[3:], old_row[2]), ROW(new_row[1], new_row[3:], new_row[2]));
END
$$;

COMMENT ON FUNCTION confusables_internal.row_changed IS 'follow_row, for arrays';

CREATE OR REPLACE FUNCTION confusables_internal.rows_inserted(ns anyelement, source integer, new_rows text[]) RETURNS boolean
  LANGUAGE plpgsql AS $$
DECLARE
  new_row pg_catalog.text[];
BEGIN
  FOREACH new_row SLICE 1 IN ARRAY new_rows LOOP
    PERFORM confusables_internal.row_changed(ns, source, NULL, new_row);
  END LOOP;
  RETURN true;
END
$$;

COMMENT ON FUNCTION confusables_internal.rows_inserted IS 'the same for new rows, given in two dimensions';

CREATE OR REPLACE FUNCTION confusables_internal.inserts_by_statement(namespace name, id integer) RETURNS boolean
  LANGUAGE sql IMMUTABLE
  RETURN false;

COMMENT ON FUNCTION confusables_internal.inserts_by_statement IS
  'whether a statement trigger takes the inserted rows: never';

CREATE OR REPLACE FUNCTION confusables_internal.table_emptied(namespace name, id integer, part regclass) RETURNS void
  LANGUAGE sql
  RETURN confusables_internal.follow_truncate(namespace, id, part, is_before => false);

COMMENT ON FUNCTION confusables_internal.table_emptied IS 'follow_truncate, for a trigger that may fire afterwards';

CREATE FUNCTION confusables_internal.parts_of(namespace name, id integer) RETURNS SETOF pg_proc
  LANGUAGE sql STABLE ROWS 5 AS $$
  SELECT p.* FROM pg_proc p JOIN pg_namespace n ON n.oid = pronamespace
  WHERE nspname = namespace AND proname = ANY (ARRAY(
    SELECT format('attachment_%s_%s', id, part)::name
    FROM unnest('{trigger,read,changed,emptied,names,inserted}'::text[]) part))
$$;

COMMENT ON FUNCTION confusables_internal.parts_of IS 'the functions of an attachment, whichever release made them';

CREATE FUNCTION confusables_internal.triggers_of(namespace name, id integer)
  RETURNS TABLE (tbl regclass, trigger_name name, purpose text, state "char", is_copy boolean)
  LANGUAGE sql STABLE ROWS 2 AS $$
  -- Bits 0, 2 and 5 of tgtype stand for ROW, INSERT and TRUNCATE.
  SELECT tgrelid::regclass, tgname,
    CASE WHEN tgtype & 5 = 5 THEN 'rows' WHEN tgtype & 1 = 1 THEN 'names given up'
      WHEN tgtype & 32 > 0 THEN 'TRUNCATE' END,
    tgenabled, tgparentid <> 0
  FROM pg_trigger WHERE tgfoid = (SELECT confusables_internal.part_function(namespace, id, 'trigger'))
$$;

COMMENT ON FUNCTION confusables_internal.triggers_of IS
  'the triggers that call an attachment; a partition has copies of its parent''s';

CREATE FUNCTION confusables_internal.triggered_tables(namespace name, id integer) RETURNS SETOF regclass
  LANGUAGE sql STABLE ROWS 1 AS $$
  SELECT tbl FROM confusables_internal.triggers_of(namespace, id) WHERE purpose = 'rows' AND NOT is_copy
$$;

COMMENT ON FUNCTION confusables_internal.triggered_tables IS 'the tables that have an attachment''s row trigger';

CREATE PROCEDURE confusables_internal.unwire(namespace name, id integer)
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

COMMENT ON PROCEDURE confusables_internal.unwire IS 'drops the functions of an attachment, and its triggers with them';

CREATE OR REPLACE PROCEDURE confusables_internal.create_attachment_entries(a confusables_internal.attachment)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  stem text := 'attachment_' || a.id;
BEGIN
  CALL confusables_internal.create_entry(a.namespace, stem || '_changed',
    'old_row confusables_internal.named_row, new_row confusables_internal.named_row, step text', 'boolean',
    format('RETURN confusables_internal.is_meant_call() '
      'AND confusables_internal.follow_row(NULL::settings, %s, old_row, new_row, step)', a.id),
    'follows one row of an attached table');
  CALL confusables_internal.create_entry(a.namespace, stem || '_emptied',
    'name text, scope text[], had_rows boolean DEFAULT true', 'boolean',
    format('RETURN CASE WHEN had_rows THEN confusables_internal.name_truncated(NULL::settings, %1$s, name, scope) '
      'ELSE confusables_internal.is_meant_call() '
      'AND confusables_internal.source_truncated(NULL::settings, %1$s, false) END',
      a.id),
    'frees a name of a truncated table, or all of them');
  CALL confusables_internal.create_entry(a.namespace, stem
    || '_names', '', 'TABLE (name text, scope text[], n integer)',
    format('RETURN QUERY SELECT * FROM confusables_internal.counted_names(NULL::settings, %s)', a.id),
    'the names that an attached table is known to hold');
  -- It must see the keys as of the same moment as its caller sees the table.
  EXECUTE format('ALTER FUNCTION %I.%s_names STABLE RESET enable_seqscan', a.namespace, stem);
  EXECUTE format('GRANT EXECUTE ON FUNCTION %1$I.%2$s_changed, %1$I.%2$s_emptied, %1$I.%2$s_names TO %3$s',
    a.namespace, stem, confusables_internal.owner_of(a.tbl));
END
$$;

CREATE PROCEDURE confusables_internal.create_readers(a confusables_internal.attachment, label jsonb)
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
      'LANGUAGE sql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS %L',
    for_questions, format('SELECT confusables_internal.read_renamed(%L, %s, $1, $2)', a.namespace, a.id));
  EXECUTE format('COMMENT ON FUNCTION %s IS %L', for_questions, 'reads a row for problems_for, as its table''s owner');
  -- A role can only be given what it could have created.
  EXECUTE format('GRANT USAGE, CREATE ON SCHEMA %I TO %s', a.namespace, owner);
  CALL confusables_internal.hand_over(for_triggers, owner);
  CALL confusables_internal.hand_over(for_questions, owner);
  EXECUTE format('GRANT EXECUTE ON FUNCTION %s TO %s', for_questions,
    confusables_internal.namespace_owner(a.namespace));
  IF NOT may_create THEN
    EXECUTE format('REVOKE CREATE ON SCHEMA %I FROM %s', a.namespace, owner);
  END IF;
END
$$;

COMMENT ON PROCEDURE confusables_internal.create_readers IS 'creates the functions that read a table as its owner';

CREATE FUNCTION confusables_internal.gives_up_first(a confusables_internal.attachment) RETURNS boolean
  LANGUAGE sql STABLE AS $$
  SELECT EXISTS (
    SELECT FROM confusables_internal.attached_columns(a.namespace)
    WHERE tbl = a.tbl AND id::text COLLATE "C" < a.id::text)
$$;

COMMENT ON FUNCTION confusables_internal.gives_up_first IS
  'whether the trigger of another column of the table fires before this one''s';

CREATE OR REPLACE PROCEDURE confusables_internal.create_triggers(a confusables_internal.attachment)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  function text := confusables_internal.part_name(a.namespace, a.id, 'trigger');
  is_split boolean := confusables_internal.gives_up_first(a);
  part record;
BEGIN
  IF is_split THEN
    EXECUTE format('CREATE TRIGGER %I AFTER UPDATE OR DELETE ON %s FOR EACH ROW EXECUTE FUNCTION %s(%L)',
      (SELECT confusables_internal.candidate_names('_confusables0_' || a.namespace, '_' || a.id) LIMIT 1), a.tbl,
        function, 'give up');
  END IF;
  EXECUTE format('CREATE TRIGGER %I AFTER INSERT OR UPDATE OR DELETE ON %s FOR EACH ROW EXECUTE FUNCTION %s(%s)',
    (SELECT confusables_internal.candidate_names('_confusables_' || a.namespace, '_' || a.id) LIMIT 1), a.tbl, function,
    CASE WHEN is_split THEN quote_literal('take') END);
  FOR part IN SELECT * FROM confusables_internal.index_tree(a.tbl) WHERE depth = 0 OR kind = 'r' LOOP
    EXECUTE format('CREATE TRIGGER %I %s TRUNCATE ON %s EXECUTE FUNCTION %s()',
      (SELECT confusables_internal.candidate_names('_confusables_'
        || a.namespace, format('_%s_truncate', a.id)) LIMIT 1),
      CASE part.kind WHEN 'r' THEN 'BEFORE' ELSE 'AFTER' END, part.member, function);
  END LOOP;
END
$$;

CREATE PROCEDURE confusables_internal.wire(a confusables_internal.attachment, earlier_label jsonb)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  always_on text[] := ARRAY(
    SELECT concat(tbl::oid, purpose = 'TRUNCATE') FROM confusables_internal.triggers_of(a.namespace, a.id)
    WHERE state = 'A');
  t record;
BEGIN
  CALL confusables_internal.unwire(a.namespace, a.id);
  CALL confusables_internal.create_attachment_entries(a);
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

COMMENT ON PROCEDURE confusables_internal.wire IS 'creates the functions and triggers of a recorded attachment afresh';

CREATE FUNCTION confusables_internal.expected_triggers(a confusables_internal.attachment)
  RETURNS TABLE (part regclass, purpose text, is_required boolean, state "char")
  LANGUAGE sql STABLE ROWS 2 AS $$
  WITH present AS MATERIALIZED (SELECT * FROM confusables_internal.triggers_of(a.namespace, a.id))
  SELECT member, wanted.purpose, wanted.is_required, state
  FROM confusables_internal.index_tree(a.tbl) CROSS JOIN LATERAL (VALUES
    ('rows', true, true),
    ('names given up', true, EXISTS (
      SELECT FROM pg_trigger
      WHERE (tgrelid, tgfoid) = (a.tbl, confusables_internal.part_function(a.namespace, a.id, 'trigger'))
        AND tgnargs > 0)),
    ('TRUNCATE', depth = 0, depth = 0 OR kind = 'r')) wanted (purpose, is_required, applies)
  LEFT JOIN present ON (tbl, present.purpose) = (member, wanted.purpose)
  WHERE applies
$$;

COMMENT ON FUNCTION confusables_internal.expected_triggers IS
  'the triggers of an attachment, with a null state if missing; a later partition has none for TRUNCATE';

CREATE OR REPLACE FUNCTION confusables_internal.may_call(caller oid, a confusables_internal.attachment) RETURNS boolean
  LANGUAGE sql STABLE AS $$
  SELECT count(*) = 3 FROM confusables_internal.parts_of(a.namespace, a.id)
  WHERE proname ~ '_(changed|emptied|names)$'
    AND has_schema_privilege(caller, pronamespace, 'USAGE') AND has_function_privilege(caller, oid, 'EXECUTE')
$$;

CREATE OR REPLACE FUNCTION confusables_internal.is_wired_afresh(a confusables_internal.attachment) RETURNS boolean
  LANGUAGE sql AS $$
  SELECT count(*) = 2 AND confusables_internal.may_call(confusables_internal.owner_of(a.tbl), a)
    AND ARRAY(SELECT confusables_internal.triggered_tables(a.namespace, a.id)) = ARRAY[a.tbl]
    AND (SELECT bool_and(coalesce(state IN ('O', 'A'), false))
      AND bool_or(purpose = 'names given up') = confusables_internal.gives_up_first(a)
      FROM confusables_internal.expected_triggers(a))
  FROM confusables_internal.parts_of(a.namespace, a.id) p JOIN pg_namespace n ON n.oid = pronamespace
  WHERE proowner = confusables_internal.owner_of(a.tbl) AND prosecdef AND CASE
    WHEN proname ~ '_trigger$' THEN prosrc = confusables_internal.trigger_body(a,
      confusables_internal.new_label(a, confusables_internal.label_of(a.namespace, a.id)))
    ELSE proname ~ '_read$' AND has_function_privilege(nspowner, p.oid, 'EXECUTE') END
$$;

CREATE TYPE confusables_internal.task AS (function regproc, arguments text[]);

COMMENT ON TYPE confusables_internal.task IS 'a call inside a namespace';

CREATE PROCEDURE confusables_internal.tell_excused(tally jsonb)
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

COMMENT ON PROCEDURE confusables_internal.tell_excused IS 'says how many rows were let in against the rules, and why';

CREATE FUNCTION confusables_internal.listed_tasks(query text, revision integer)
  RETURNS TABLE (function regproc, arguments text[], progress text)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on AS $$
BEGIN
  RETURN QUERY EXECUTE format($sql$
    SELECT function, arguments,
      CASE WHEN ordinality * 10 / total > (ordinality - 1) * 10 / total THEN ordinality * 100 / total || '%%' END
    FROM (SELECT *, count(*) OVER () AS total FROM %s WITH ORDINALITY tasks) counted$sql$, query)
  USING revision;
END
$$;

COMMENT ON FUNCTION confusables_internal.listed_tasks IS 'the tasks of a query, and at every tenth how far they are';

CREATE FUNCTION confusables_internal.task_step(namespace name, function regproc, arguments text[]) RETURNS text
  LANGUAGE sql STABLE SET search_path = pg_catalog, pg_temp AS $$
  SELECT format($sql$SELECT pg_catalog.set_config('confusables.tally', answer, true) FROM (%s) task (answer)$sql$,
    confusables_internal.inside_step(namespace, function, arguments))
$$;

COMMENT ON FUNCTION confusables_internal.task_step IS 'the statement that runs a task';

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
  CALL confusables_internal.tell_excused(tally);
END
$$;

CREATE FUNCTION confusables_internal.with_answer(tally jsonb, answer text) RETURNS jsonb
  LANGUAGE sql STABLE
  RETURN CASE answer WHEN '' THEN tally ELSE confusables_internal.added_counts(tally, answer::jsonb) END;

COMMENT ON FUNCTION confusables_internal.with_answer IS 'a tally, with that of one more task';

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
  CALL confusables_internal.tell_excused(tally);
END
$$;

CREATE OR REPLACE FUNCTION confusables_internal.difference_batches(a confusables_internal.attachment) RETURNS SETOF text
  LANGUAGE sql AS $$
  SELECT confusables_internal.as_table_owner(a.tbl, format($sql$
    SELECT ROW(array_agg(name), array_agg(scope), array_agg(n))::text
    FROM (
      SELECT *, (row_number() OVER () - 1) / 2000 AS batch FROM (
        SELECT name, scope, sum(n)::integer AS n
        FROM (SELECT name, scope::text COLLATE "C", 1 AS n FROM (%s) named%s) both_sides
        GROUP BY name, scope HAVING sum(n) <> 0 ORDER BY sum(n) > 0, name, scope) differences) numbered
    GROUP BY batch ORDER BY batch$sql$,
    confusables_internal.named_rows_sql(a, a.tbl),
    CASE WHEN a.id IS NOT NULL THEN format(' UNION ALL SELECT name COLLATE "C", scope::text COLLATE "C", -n FROM %s()',
      confusables_internal.part_name(a.namespace, a.id, 'names')) END))
$$;

COMMENT ON FUNCTION confusables_internal.difference_batches IS
  'how many more rows have each name than the keys know of; each answer is the text of a name_batch';

CREATE FUNCTION confusables_internal.clash(names text[], in_scope text[], n integer)
  RETURNS confusables_internal.hindrance
  LANGUAGE plpgsql IMMUTABLE AS $$
BEGIN
  names := ARRAY(SELECT name FROM unnest(names) name ORDER BY name COLLATE "C");
  RETURN ROW('clash', names, concat(confusables_internal.shown_list(names), ' look alike', ' within '
    || confusables_internal.shown_list(in_scope)), n)
    ::confusables_internal.hindrance;
END
$$;

COMMENT ON FUNCTION confusables_internal.clash IS 'the hindrance that some names share a key';

CREATE FUNCTION confusables_internal.hindrances(
  s anyelement, r confusables_internal.name_request, row_count integer, its_keys confusables_internal.key_row[])
  RETURNS confusables_internal.hindrance[] LANGUAGE plpgsql AS $$
DECLARE
  k confusables_internal.key_row;
  judged_keys confusables_internal.key_row[] := '{}'::confusables_internal.key_row[];
  o confusables_internal.objection;
  problem pg_catalog.text;
  told pg_catalog.text[] := '{}'::text[];
  takers confusables_internal.objection[] := '{}'::confusables_internal.objection[];
  result confusables_internal.hindrance[] := '{}'::confusables_internal.hindrance[];
BEGIN
  FOREACH k IN ARRAY its_keys LOOP
    IF cardinality(k.former) > 0 THEN
      k.former := ARRAY(SELECT f FROM unnest(k.former) f
        WHERE NOT confusables_internal.is_same_table(f.source, r.source));
    END IF;
    judged_keys := judged_keys || k;
  END LOOP;
  FOREACH o IN ARRAY confusables_internal.verdict(s, r, judged_keys) LOOP
    problem := CASE WHEN o.name IS NULL THEN 'invalid_name' ELSE o.code END;
    IF problem = 'taken' THEN
      takers := takers || CASE WHEN o <> ALL (takers) THEN ARRAY[o] END;
    ELSIF problem <> ALL (told) THEN
      told := told || problem;
      result := result || ROW(problem, ARRAY[r.name], o.message, row_count)::confusables_internal.hindrance;
    END IF;
  END LOOP;
  IF cardinality(takers) > 0 THEN
    result := confusables_internal.clash(r.name || ARRAY(SELECT name FROM unnest(takers)), r.scope, row_count)
      || result;
  END IF;
  RETURN result;
END
$$;

COMMENT ON FUNCTION confusables_internal.hindrances IS
  'the verdict on rows that have a name already, with each problem once';

CREATE FUNCTION confusables_internal.count_crowded_name(
  s anyelement, r confusables_internal.name_request, row_count integer)
  RETURNS confusables_internal.hindrance[] LANGUAGE plpgsql AS $$
DECLARE
  holder pg_catalog.text := confusables_internal.holder(r.source, r.name);
  wanted pg_catalog.text;
  k confusables_internal.key_row;
  its_keys confusables_internal.key_row[];
  living integer;
  result confusables_internal.hindrance[] := '{}'::confusables_internal.hindrance[];
BEGIN
  FOREACH wanted IN ARRAY confusables_internal.keys_of(s, r.name) LOOP
    k := confusables_internal.lock_or_make_key(s, wanted, r.scope);
    its_keys := its_keys || k;
    -- A count below zero stands for rows that have given the name up since.
    living := row_count + least(confusables_internal.count_of(k.holders, holder), 0);
    k.holders := confusables_internal.recounted(k.holders, holder,
      confusables_internal.count_of(k.holders, holder) + row_count);
    PERFORM confusables_internal.store_key(s, k);
  END LOOP;
  IF living > 0 THEN
    result := confusables_internal.hindrances(s, r, living, its_keys);
  END IF;
  IF living > 1 AND (result[1]).problem IS DISTINCT FROM 'clash' THEN
    result := confusables_internal.clash(ARRAY[r.name, r.name], r.scope, living - 1) || result;
  END IF;
  RETURN result;
END
$$;

COMMENT ON FUNCTION confusables_internal.count_crowded_name IS
  'counts rows with a name that may share a key, and says what it breaks';

CREATE FUNCTION confusables_internal.count_names(s anyelement, source integer, batch confusables_internal.name_batch)
  RETURNS SETOF confusables_internal.hindrance LANGUAGE plpgsql AS $$
DECLARE
  crowded integer[] := '{}'::integer[];
  b pg_catalog.record;
  r confusables_internal.name_request;
  found_ones confusables_internal.hindrance[];
  h confusables_internal.hindrance;
BEGIN
  PERFORM confusables_internal.subtract_counts(s, source, batch);
  -- Most batches share no key, and looking first would double their cost.
  IF NOT confusables_internal.insert_keys(s, source, batch, left_out => crowded) THEN
    crowded := ARRAY(SELECT confusables_internal.crowded_among(s, batch, NULL, NULL));
    IF NOT confusables_internal.insert_keys(s, source, batch, left_out => crowded) THEN
      crowded := ARRAY(SELECT generate_subscripts(batch.names, 1));
    END IF;
  END IF;
  FOR b IN
    SELECT name, scope::text[], n, n > 1 OR at IN (SELECT unnest(crowded)) AS is_crowded
    FROM unnest(batch.names, batch.scopes, batch.counts) WITH ORDINALITY listed (name, scope, n, at)
    WHERE n > 1
      OR (n = 1 AND at IN (SELECT unnest(crowded) UNION ALL SELECT confusables_internal.unusual_among(s, batch.names)))
  LOOP
    r := confusables_internal.new_request(source, b.name, b.scope);
    found_ones := CASE WHEN b.is_crowded THEN confusables_internal.count_crowded_name(s, r, b.n)
      ELSE confusables_internal.hindrances(s, r, 1, '{}') END;
    FOREACH h IN ARRAY found_ones LOOP
      RETURN NEXT h;
    END LOOP;
  END LOOP;
END
$$;

COMMENT ON FUNCTION confusables_internal.count_names IS
  'changes the counts of a batch of names, and says what the new ones break';

CREATE PROCEDURE confusables_internal.refuse_rows(doing text, hindrances confusables_internal.hindrance[], hint text)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  has_clash boolean := EXISTS (SELECT FROM unnest(hindrances) WHERE problem IN ('clash', 'held'));
BEGIN
  IF cardinality(hindrances) > 0 THEN
    RAISE USING ERRCODE = CASE WHEN has_clash THEN 'unique_violation' ELSE 'check_violation' END,
      MESSAGE = format('cannot %s: some of its names %s', doing, CASE WHEN has_clash THEN 'clash'
        ELSE 'are refused' END),
      DETAIL = array_to_string(ARRAY(
        SELECT detail || '.' FROM unnest(hindrances) WHERE (problem IN ('clash', 'held')) = has_clash LIMIT 3), E'\n'),
      HINT = hint;
  END IF;
END
$$;

COMMENT ON PROCEDURE confusables_internal.refuse_rows IS 'raises an error with a few examples, if there are hindrances';

CREATE PROCEDURE confusables_internal.refuse_table(hindrances confusables_internal.hindrance[])
  LANGUAGE plpgsql AS $$
BEGIN
  CALL confusables_internal.refuse_rows('attach the table', hindrances,
    'confusables_attach_report lists them. To keep them, pass grandfather => true.');
END
$$;

COMMENT ON PROCEDURE confusables_internal.refuse_table IS 'the same, for a table that is being attached';

CREATE FUNCTION confusables_internal.tally_of(hindrances confusables_internal.hindrance[], row_count bigint)
  RETURNS jsonb
  LANGUAGE sql STABLE SET search_path = pg_catalog, pg_temp AS $$
  SELECT jsonb_object_agg(problem, n)
  FROM (SELECT problem, sum(n) AS n FROM unnest(hindrances) GROUP BY 1 UNION ALL SELECT 'rows', row_count) counted
$$;

COMMENT ON FUNCTION confusables_internal.tally_of IS 'the number of rows, and of those with each problem';

CREATE FUNCTION confusables_internal.admit_names(
  ns anyelement, revision integer, source integer, batch confusables_internal.name_batch, excused text[])
  RETURNS jsonb LANGUAGE plpgsql AS $$
DECLARE
  s pg_catalog.record := confusables_internal.require_revision(ns, revision);
  hindrances confusables_internal.hindrance[] := ARRAY(
    SELECT h FROM confusables_internal.count_names(s, source, batch) h);
  unexcused confusables_internal.hindrance[] := ARRAY(
    SELECT h FROM unnest(hindrances) h WHERE excused IS NOT NULL AND NOT h.names && excused);
BEGIN
  CALL confusables_internal.refuse_table(unexcused);
  RETURN confusables_internal.tally_of(hindrances, (SELECT sum(greatest(n, 0)) FROM unnest(batch.counts) n));
END
$$;

COMMENT ON FUNCTION confusables_internal.admit_names IS
  'counts a batch of names, refuses those without an excuse, and tallies the others';

CREATE FUNCTION confusables_internal.admission_tasks(
  revision integer, namespace name, tbl regclass, col name, excused text[])
  RETURNS SETOF confusables_internal.task
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET array_nulls = on AS $$
DECLARE
  a confusables_internal.attachment := (
    SELECT confusables_internal.with_condition(c) FROM confusables_internal.attached_columns(namespace) c
    WHERE (c.tbl, c.col) = (admission_tasks.tbl, admission_tasks.col));
BEGIN
  IF a.id IS NULL OR NOT confusables_internal.is_wired_afresh(a)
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

COMMENT ON FUNCTION confusables_internal.admission_tasks IS 'the tasks that count the names of an attached table';

CREATE PROCEDURE confusables_internal.require_stored(tbl regclass, cols name[])
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  why text := confusables_internal.virtual_column(tbl, cols);
BEGIN
  IF why IS NOT NULL THEN
    RAISE feature_not_supported USING MESSAGE = why, HINT = 'Use a STORED column.';
  END IF;
END
$$;

COMMENT ON PROCEDURE confusables_internal.require_stored IS 'refuses a virtual generated column';

CREATE FUNCTION confusables_internal.predicate_of(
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
  operators := ARRAY(SELECT DISTINCT (regexp_matches(i.indpred::text, ':opno ([0-9]+)', 'g'))[1] ORDER BY 1);
END
$$;

COMMENT ON FUNCTION confusables_internal.predicate_of IS 'the predicate of an index, with its operators and columns';

CREATE FUNCTION confusables_internal.bound_condition(namespace name, tbl regclass, condition text, schemas name[])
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
  IF to_regclass(model) IS NOT NULL THEN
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

COMMENT ON FUNCTION confusables_internal.bound_condition IS 'a condition, checked, as it means the same to everyone';

CREATE OR REPLACE PROCEDURE confusables_internal.require_attachable(namespace name, tbl regclass, col name, scope name[])
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  t pg_class := (SELECT c FROM pg_class c WHERE oid = tbl);
  by_hand text := format('Call %I.claim for its names.', coalesce(namespace, ''));
BEGIN
  PERFORM confusables_internal.namespace_owner(namespace), confusables_internal.require_text_column(tbl, col),
    (SELECT count(confusables_internal.column_type(tbl, s)) FROM unnest(scope) s);
  CALL confusables_internal.require_whole(namespace);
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
  ELSIF t.relnamespace IN (SELECT confusables_internal.namespace_schemas()) THEN
    RAISE wrong_object_type USING MESSAGE = format('%s is part of a namespace', tbl);
  END IF;
  CALL confusables_internal.require_owner(tbl);
END
$$;

CREATE FUNCTION confusables_internal.attachment_for(namespace name, wanted_table regclass, wanted_column name)
  RETURNS integer
  LANGUAGE sql STABLE AS $$
  SELECT id FROM confusables_internal.attached_columns(namespace) c, LATERAL (
    SELECT (wanted_table, wanted_column)
      IN (SELECT * FROM confusables_internal.successors(namespace, id)) AS is_successor,
      wanted_table IN (SELECT confusables_internal.triggered_tables(namespace, id)) AS is_triggered,
      EXISTS (
        SELECT FROM confusables_internal.triggers_of(namespace, id) t
        WHERE purpose = 'rows' AND state <> 'D' AND NOT is_copy AND t.tbl = coalesce(c.tbl, t.tbl)) AS is_at_work) facts
  WHERE (tbl, col) = (wanted_table, wanted_column) OR (tbl IS NULL AND is_triggered)
    OR (is_successor AND NOT is_at_work)
  ORDER BY (tbl, col) IS DISTINCT FROM (wanted_table, wanted_column), NOT is_successor, id LIMIT 1
$$;

COMMENT ON FUNCTION confusables_internal.attachment_for IS 'the attachment that a column has or would inherit, or null';

CREATE FUNCTION confusables_internal.attached_partitions(a confusables_internal.attachment) RETURNS SETOF regclass
  LANGUAGE sql STABLE ROWS 1 AS $$
  SELECT tbl FROM confusables_internal.attached_columns(a.namespace)
  WHERE id <> a.id AND col = a.col AND a.tbl IN (SELECT pg_partition_ancestors(tbl))
$$;

COMMENT ON FUNCTION confusables_internal.attached_partitions IS
  'the partitions of a table whose names another attachment takes too';

CREATE OR REPLACE FUNCTION confusables_internal.requested_attachment(
  namespace name, tbl regclass, col name, condition text, scope name[], schemas name[])
  RETURNS confusables_internal.attachment LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  CALL confusables_internal.require_attachable(namespace, tbl, col, scope);
  RETURN ROW(namespace, confusables_internal.attachment_for(namespace, tbl, col), tbl, col,
    ARRAY(SELECT s FROM unnest(scope) WITH ORDINALITY given (s, n) GROUP BY s ORDER BY min(n)),
    confusables_internal.bound_condition(namespace, tbl, condition, schemas), NULL::name[]);
END
$$;

CREATE FUNCTION confusables_internal.foreseen_hindrances(
  ns anyelement, source integer, batch confusables_internal.name_batch)
  RETURNS SETOF confusables_internal.hindrance LANGUAGE plpgsql AS $$
DECLARE
  s pg_catalog.record := confusables_internal.rules_in_force(ns);
  b pg_catalog.record;
  k confusables_internal.key_row;
  its_keys confusables_internal.key_row[];
BEGIN
  FOR b IN
    SELECT name, scope::text[], n
    FROM unnest(batch.names, batch.scopes, batch.counts) WITH ORDINALITY listed (name, scope, n, at)
    WHERE at IN (SELECT confusables_internal.crowded_among(s, batch, NULL, source)
      UNION ALL SELECT confusables_internal.unusual_among(s, batch.names))
  LOOP
    its_keys := '{}';
    FOREACH k IN ARRAY confusables_internal.key_rows_of(s, b.name, b.scope, locks => false) LOOP
      k.holders := confusables_internal.without_source(k.holders, source);
      its_keys := its_keys || k;
    END LOOP;
    RETURN QUERY SELECT * FROM unnest(
      confusables_internal.hindrances(s, confusables_internal.new_request(source, b.name, b.scope), b.n, its_keys));
  END LOOP;
END
$$;

COMMENT ON FUNCTION confusables_internal.foreseen_hindrances IS
  'what the rules and the other sources have against a batch of names';

CREATE FUNCTION confusables_internal.clashes_within(a confusables_internal.attachment)
  RETURNS SETOF confusables_internal.hindrance
  LANGUAGE sql AS $$
  SELECT h.* FROM confusables_internal.settings_of(a.namespace) settings, jsonb_array_element(settings, 0) rules,
    confusables_internal.as_table_owner(a.tbl, format($sql$
      SELECT DISTINCT confusables_internal.clash(array_agg(name) COLLATE "default", scope COLLATE "default",
        count(*)::integer - 1)::text
      FROM (%s) named, unnest(%L::%s.skeleton_form[]) form
      GROUP BY confusables_internal.name_key(name, %L, form, %L, %L) COLLATE "C", scope HAVING count(*) > 1$sql$,
      confusables_internal.named_rows_sql(a, a.tbl), confusables_internal.listed_names(rules -> 'forms'),
        confusables_internal.home(),
      rules ->> 'version', rules ->> 'tailoring', rules ->> 'decodes_domains')) printed,
    CAST(printed AS confusables_internal.hindrance) h
$$;

COMMENT ON FUNCTION confusables_internal.clashes_within IS 'the groups of a table''s own names that share a key';

CREATE FUNCTION confusables_internal.attach_report(a confusables_internal.attachment)
  RETURNS SETOF confusables_internal.hindrance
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
        confusables_internal.inside(a.namespace, 'confusables_internal.foreseen_hindrances',
          ARRAY[source::text, batch]) printed,
        CAST(printed AS confusables_internal.hindrance) h) found_ones
    ORDER BY problem COLLATE "C", names COLLATE "C";
END
$$;

COMMENT ON FUNCTION confusables_internal.attach_report IS 'the work of confusables_attach_report';

CREATE FUNCTION @extschema@.confusables_attach_report(
  namespace name, tbl regclass, col name, condition text DEFAULT NULL, scope name[] DEFAULT '{}')
  RETURNS TABLE (problem text, names text[], detail text) LANGUAGE sql
BEGIN ATOMIC
  SELECT problem, names, detail
  FROM confusables_internal.attach_report(
    confusables_internal.requested_attachment(namespace, tbl, col, condition, scope, current_schemas(false)));
END;

COMMENT ON FUNCTION @extschema@.confusables_attach_report(name, regclass, name, text, name[]) IS
  'the names of a column that clash, with each other or with the namespace''s, or that its rules refuse';

CREATE FUNCTION confusables_internal.move_exceptions(ns anyelement, old_table oid, new_table oid) RETURNS void
  LANGUAGE plpgsql AS $$
BEGIN
  IF (confusables_internal.rules_in_force(ns)).layout > 1 THEN
    UPDATE guarded SET except_table = new_table
    WHERE except_table = old_table OR (old_table IS NULL AND except_table::oid NOT IN (SELECT oid FROM pg_class));
  END IF;
END
$$;

COMMENT ON FUNCTION confusables_internal.move_exceptions IS
  'passes the excepted rows of a table, or of one that is gone, to its successor';

CREATE OR REPLACE FUNCTION confusables_internal.start_attaching(
  namespace name, tbl regclass, col name, condition text, scope name[])
  RETURNS void LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET jit = off AS $$
DECLARE
  revision text;
  a confusables_internal.attachment := ROW(namespace, NULL, tbl, col, scope, condition, NULL);
  earlier confusables_internal.attached_column;
  sibling confusables_internal.attachment;
  part regclass;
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
  CALL confusables_internal.wire(a, earlier_label => NULL);
  FOR sibling IN
    SELECT other.* FROM confusables_internal.attached_columns(namespace) c,
      confusables_internal.with_condition(CASE WHEN c.tbl = a.tbl THEN c END) other
    WHERE other.id::text COLLATE "C" > a.id::text AND NOT confusables_internal.prints_otherwise(other)
      AND NOT EXISTS (SELECT FROM confusables_internal.triggers_of(other.namespace, other.id)
        WHERE purpose = 'names given up')
  LOOP
    CALL confusables_internal.wire(sibling, confusables_internal.label_of(namespace, sibling.id));
  END LOOP;
  IF (SELECT relkind = 'r' FROM pg_class WHERE oid = tbl) AND tbl IN (SELECT inhparent FROM pg_inherits) THEN
    RAISE WARNING 'the tables that inherit from % are not attached with it', tbl USING HINT = 'Attach each of them.';
  END IF;
END
$$;

CREATE OR REPLACE FUNCTION confusables_internal.attach_plan(a confusables_internal.attachment, excused text[]) RETURNS SETOF text
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on SET jit = off AS $$
DECLARE
  hindrances confusables_internal.hindrance[];
BEGIN
  IF (SELECT relrowsecurity AND relforcerowsecurity FROM pg_class WHERE oid = a.tbl) THEN
    RAISE WARNING '% forces row-level security on its owner, and may be locked while its names are read', a.tbl;
  END IF;
  -- Rows that an earlier call has let in are not judged again.
  IF excused IS NOT NULL AND a.id IS NULL THEN
    hindrances := ARRAY(SELECT h FROM confusables_internal.attach_report(a) h);
    CALL confusables_internal.refuse_table(hindrances);
  END IF;
  RETURN QUERY SELECT confusables_internal.as_plan(confusables_internal.attachment_steps(true, a, excused));
END
$$;

CREATE PROCEDURE confusables_internal.drop_attachment(namespace name, id integer)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET client_min_messages = warning AS $$
BEGIN
  CALL confusables_internal.unwire(namespace, id);
  EXECUTE 'DROP STATISTICS IF EXISTS ' || confusables_internal.part_name(namespace, id, 'columns');
END
$$;

COMMENT ON PROCEDURE confusables_internal.drop_attachment IS 'drops the objects of an attachment, and leaves its keys';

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
  CALL confusables_internal.drop_attachment(namespace, id);
  PERFORM confusables_internal.inside(namespace, 'confusables_internal.forget_source', ARRAY[id::text]);
END
$$;

CREATE OR REPLACE FUNCTION confusables_internal.keep_defaults(ns anyelement) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  s pg_catalog.record := confusables_internal.rules_in_force(ns);
BEGIN
  EXECUTE format('ALTER TABLE settings ALTER generation SET DEFAULT %s, ALTER revision SET DEFAULT %1$s, '
    'ALTER version SET DEFAULT %L, ALTER forms SET DEFAULT %L, ALTER policy SET DEFAULT %L::%s, '
    'ALTER tailoring SET DEFAULT %L::%s, ALTER decodes_domains SET DEFAULT %L, ALTER hold SET DEFAULT %L, '
    'ALTER layout SET DEFAULT %s',
    s.generation, s.version, s.forms, s.policy, pg_typeof(s.policy), s.tailoring, pg_typeof(s.tailoring),
    s.decodes_domains, s.hold, s.layout);
END
$$;

CREATE FUNCTION confusables_internal.namespace_entries()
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

COMMENT ON FUNCTION confusables_internal.namespace_entries IS 'each function, with the layout that brought it';

CREATE FUNCTION confusables_internal.absent_entries(namespace name, of_layout integer) RETURNS SETOF name
  LANGUAGE sql STABLE AS $$
  SELECT name FROM confusables_internal.namespace_entries() WHERE layout <= of_layout AND NOT EXISTS (
    SELECT FROM pg_proc JOIN pg_namespace n ON n.oid = pronamespace WHERE (nspname, proname) = (namespace, name))
$$;

COMMENT ON FUNCTION confusables_internal.absent_entries IS 'the functions that a namespace lacks';

CREATE FUNCTION confusables_internal.absent_triggers(namespace name, of_layout integer)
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

COMMENT ON FUNCTION confusables_internal.absent_triggers IS
  'the triggers on a namespace''s own tables that are missing or disabled';

CREATE PROCEDURE confusables_internal.create_absent_tables(namespace name)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  t record;
  grantee oid;
BEGIN
  FOR t IN
    SELECT *, shown FROM confusables_internal.namespace_tables(), format('%I.%I', namespace, name) shown
    WHERE to_regclass(shown) IS NULL
  LOOP
    EXECUTE format('CREATE TABLE %s (%s)', t.shown, array_to_string(t.columns || t.constraints, ', '));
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

COMMENT ON PROCEDURE confusables_internal.create_absent_tables IS
  'creates the tables that a namespace lacks, for the caller alone';

CREATE FUNCTION confusables_internal.complete_schema(ns anyelement) RETURNS void
  LANGUAGE plpgsql SET client_min_messages = warning AS $$
DECLARE
  namespace pg_catalog.name := confusables_internal.this_namespace();
  e pg_catalog.record;
  t pg_catalog.record;
  statement pg_catalog.text;
BEGIN
  CALL confusables_internal.create_absent_tables(namespace);
  CALL confusables_internal.require_whole(namespace);
  FOREACH statement IN ARRAY ARRAY(SELECT mending FROM confusables_internal.shape_faults(namespace)) LOOP
    EXECUTE statement;
  END LOOP;
  FOR e IN SELECT * FROM confusables_internal.namespace_entries()
    WHERE name IN (SELECT confusables_internal.absent_entries(namespace, confusables_internal.newest_layout())) LOOP
    CALL confusables_internal.create_entry(namespace, e.name, e.parameters, e.result, e.body, e.comment);
  END LOOP;
  FOR t IN SELECT * FROM confusables_internal.absent_triggers(namespace, confusables_internal.newest_layout()) LOOP
    EXECUTE format('DROP TRIGGER IF EXISTS %I ON %I', t.trigger_name, t.table_name);
    EXECUTE t.creating;
  END LOOP;
  UPDATE settings SET layout = confusables_internal.newest_layout() WHERE layout < confusables_internal.newest_layout();
  PERFORM confusables_internal.keep_defaults(ns);
END
$$;

COMMENT ON FUNCTION confusables_internal.complete_schema IS 'gives a namespace whatever it lacks of the newest layout';

CREATE OR REPLACE FUNCTION confusables_internal.set_first_rules(ns anyelement, rules jsonb) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  s pg_catalog.record := confusables_internal.changed_rules(ns, rules
    || jsonb_build_object('layout', confusables_internal.newest_layout())
    || '{"generation": 1, "stage": "in force", "revision": 1, "attaching": [], "has_leftovers": false}');
BEGIN
  INSERT INTO settings VALUES (s.*);
  PERFORM confusables_internal.complete_schema(ns);
END
$$;

COMMENT ON FUNCTION confusables_internal.set_first_rules IS
  'fills in the settings of a new namespace, and completes it';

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
  CALL confusables_internal.create_absent_tables(namespace);
  PERFORM confusables_internal.inside(namespace, 'confusables_internal.set_first_rules', ARRAY[rules::text]);
END
$$;

CREATE OR REPLACE FUNCTION confusables_internal.drop_namespace(namespace name) RETURNS void
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET client_min_messages = warning SET jit = off AS $$
DECLARE
  id integer;
  object name;
BEGIN
  PERFORM confusables_internal.namespace_owner(namespace);
  FOR id IN SELECT c.id FROM confusables_internal.attached_columns(namespace) c LOOP
    CALL confusables_internal.drop_attachment(namespace, id);
  END LOOP;
  IF 'tidy_at_commit' NOT IN (SELECT trigger_name
    FROM confusables_internal.absent_triggers(namespace, confusables_internal.newest_layout())) THEN
    EXECUTE format('SET CONSTRAINTS %I.tidy_at_commit IMMEDIATE', namespace);
  END IF;
  -- Writers lock the settings first.
  FOREACH object IN ARRAY ARRAY(SELECT name FROM confusables_internal.namespace_tables()) LOOP
    EXECUTE format('DROP TABLE IF EXISTS %I.%I', namespace, object);
  END LOOP;
  FOREACH object IN ARRAY ARRAY(SELECT name FROM confusables_internal.namespace_entries()) LOOP
    EXECUTE format('DROP FUNCTION IF EXISTS %I.%I', namespace, object);
  END LOOP;
  EXECUTE format('DROP SCHEMA %I', namespace);
END
$$;

CREATE FUNCTION confusables_internal.obstacles(ns anyelement, changes jsonb)
  RETURNS SETOF confusables_internal.hindrance
  LANGUAGE plpgsql AS $$
DECLARE
  s pg_catalog.record := confusables_internal.rules_in_force(ns);
  wanted pg_catalog.record := confusables_internal.changed_rules(s, changes);
  has_new_keys boolean := NOT confusables_internal.have_same_keys(s, wanted);
  has_reserved boolean := EXISTS (SELECT FROM reserved);
BEGIN
  IF NOT has_new_keys AND wanted.policy::text IS NOT DISTINCT FROM s.policy::text THEN
    RETURN;
  END IF;
  RETURN QUERY
    WITH named AS MATERIALIZED (SELECT * FROM confusables_internal.counted_holders(s)),
    grouped AS MATERIALIZED (
      SELECT array_agg(name) AS names, scope, sum(n)::integer AS n FROM named, unnest(wanted.forms) form
      WHERE has_new_keys
      GROUP BY confusables_internal.name_key(name, wanted.version, form, wanted.tailoring,
        wanted.decodes_domains) COLLATE "C", scope
      HAVING count(*) > 1),
    shapes AS MATERIALIZED (
      SELECT unnest(confusables_internal.reserved_keys_of(wanted, name COLLATE "default")) AS shape FROM reserved),
    refused AS MATERIALIZED (
      SELECT name, n, 'invalid_name' AS problem FROM named
      WHERE NOT confusables_internal.obeys(name, wanted.version, wanted.policy)
      UNION ALL
      SELECT name, n, 'reserved' FROM named
      WHERE has_new_keys AND has_reserved AND confusables_internal.obeys(name, wanted.version, wanted.policy) AND (
        confusables_internal.name_key(name, wanted.version, 'caseless', wanted.tailoring, wanted.decodes_domains)
          IN (TABLE shapes)
        OR confusables_internal.name_key(name, wanted.version, 'loose', wanted.tailoring, wanted.decodes_domains)
          IN (TABLE shapes)))
    SELECT DISTINCT h.* FROM grouped, confusables_internal.clash(names, scope, n - 1) h
    WHERE NOT EXISTS (
      SELECT FROM unnest(s.forms) form, unnest(grouped.names) name GROUP BY form
      HAVING count(DISTINCT confusables_internal.name_key(name, s.version, form, s.tailoring, s.decodes_domains)) = 1)
    UNION ALL
    SELECT problem, ARRAY[name], coalesce(
        (SELECT message FROM confusables_internal.breaches(name, wanted.version, wanted.policy) LIMIT 1),
        (confusables_internal.objection_to(name, 'reserved', NULL)).message), sum(n)::integer
    FROM refused
    WHERE NOT EXISTS (SELECT FROM unnest(confusables_internal.refusals(s,
      confusables_internal.new_request(0, refused.name, '{}'))) WHERE code <> 'guarded')
    GROUP BY problem, name ORDER BY 1, 3;
END
$$;

COMMENT ON FUNCTION confusables_internal.obstacles IS 'the new clashes and newly refused names under changed rules';

CREATE OR REPLACE FUNCTION confusables_internal.require_no_obstacles(ns anyelement, changes jsonb) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  tally pg_catalog.record;
BEGIN
  SELECT count(*) FILTER (WHERE problem = 'clash') AS clashes, count(*) AS total,
    string_agg(detail || '.', E'\n') FILTER (WHERE ordinality <= 10) AS examples
  INTO tally FROM confusables_internal.obstacles(ns, changes) WITH ORDINALITY;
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

CREATE FUNCTION confusables_internal.excuse_obstacles(ns anyelement, changes jsonb) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  s pg_catalog.record := confusables_internal.rules_in_force(ns);
  hindrances confusables_internal.hindrance[] := ARRAY(SELECT h FROM confusables_internal.obstacles(ns, changes) h);
  tally pg_catalog.jsonb;
BEGIN
  IF cardinality(hindrances) > 0 THEN
    tally := confusables_internal.tally_of(hindrances, (SELECT sum(n) FROM confusables_internal.counted_holders(s)));
    CALL confusables_internal.tell_excused(tally);
  END IF;
END
$$;

COMMENT ON FUNCTION confusables_internal.excuse_obstacles IS 'says how many rows changed rules must let stay';

CREATE OR REPLACE FUNCTION confusables_internal.start_change(ns anyelement, changes jsonb) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  revised integer := confusables_internal.stop_writers(ns);
  s pg_catalog.record := confusables_internal.rules_in_force(ns);
  wanted pg_catalog.record := confusables_internal.changed_rules(s, changes);
BEGIN
  DELETE FROM settings coming WHERE stage <> 'in force' AND NOT confusables_internal.have_same_keys(coming, wanted);
  IF FOUND THEN
    RAISE NOTICE 'an unfinished change of namespace % is given up', quote_ident(confusables_internal.this_namespace());
    UPDATE settings SET has_leftovers = true WHERE stage = 'in force';
  END IF;
  IF confusables_internal.have_same_keys(s, wanted) THEN
    UPDATE settings SET policy = wanted.policy, hold = wanted.hold WHERE stage = 'in force';
    PERFORM confusables_internal.keep_defaults(ns);
  ELSIF s.attaching <> '{}' THEN
    RAISE object_not_in_prerequisite_state USING
      MESSAGE = format('a table is being attached to namespace %I', confusables_internal.this_namespace()),
      HINT = 'Finish that plan first, or call confusables_detach.';
  ELSE
    UPDATE settings SET stage = 'coming', policy = wanted.policy, hold = wanted.hold WHERE stage <> 'in force';
    IF NOT FOUND THEN
      wanted.generation := revised;
      wanted.stage := 'coming';
      INSERT INTO settings VALUES (wanted.*);
    END IF;
  END IF;
END
$$;

CREATE FUNCTION confusables_internal.key_ranges(ns anyelement) RETURNS SETOF text[]
  LANGUAGE plpgsql AS $$
DECLARE
  after pg_catalog.text := '';
  upto pg_catalog.text;
BEGIN
  LOOP
    SELECT key INTO upto FROM keys WHERE key > after ORDER BY key OFFSET 1999 LIMIT 1;
    EXIT WHEN NOT FOUND;
    RETURN NEXT ARRAY[after, upto];
    after := upto;
  END LOOP;
  SELECT key INTO upto FROM keys ORDER BY key DESC LIMIT 1;
  IF FOUND THEN
    RETURN NEXT ARRAY[after, upto];
  END IF;
END
$$;

COMMENT ON FUNCTION confusables_internal.key_ranges IS 'the bounds of ranges that cover the key table';

CREATE FUNCTION confusables_internal.range_tasks(revision integer, namespace name, task regproc)
  RETURNS SETOF confusables_internal.task
  LANGUAGE sql SET search_path = pg_catalog, pg_temp AS $$
  SELECT task, revision::text || bounds::text[] COLLATE "default"
  FROM confusables_internal.inside(namespace, 'confusables_internal.key_ranges') bounds
$$;

COMMENT ON FUNCTION confusables_internal.range_tasks IS 'a task for each of those ranges';

CREATE OR REPLACE FUNCTION confusables_internal.carry_keys(ns anyelement, revision integer, after text, upto text) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  s pg_catalog.record := confusables_internal.require_revision(ns, revision);
  coming pg_catalog.record := confusables_internal.coming_rules(ns);
  first_form pg_catalog.text := confusables_internal.first_form_pattern(s);
  carried pg_catalog.jsonb;
BEGIN
  -- The update only locks, which Citus cannot do in another way. No writer changes these names until the commit.
  WITH locked AS (
    UPDATE keys SET generation = generation
    WHERE key > after AND key <= upto AND generation = s.generation AND (key LIKE first_form OR former IS NOT NULL)
    RETURNING scope, CASE WHEN key LIKE first_form THEN holders END AS holders, former)
  SELECT jsonb_agg(locked) INTO carried FROM locked;
  IF carried IS NULL THEN
    RETURN;
  END IF;
  INSERT INTO keys AS stored (key, scope, generation, holders, former)
  SELECT confusables_internal.name_key(e.name, coming.version, form, coming.tailoring, coming.decodes_domains)
      COLLATE "C",
    k.scope COLLATE "C", coming.generation,
    coalesce(jsonb_object_agg(confusables_internal.holder(e.source, e.name), e.n) FILTER (WHERE e.n > 0), '{}'),
    jsonb_agg(DISTINCT e.entry) FILTER (WHERE e.entry IS NOT NULL)
  FROM jsonb_to_recordset(carried) k (scope text[], holders jsonb, former jsonb), LATERAL (
    SELECT *, NULL::jsonb AS entry FROM confusables_internal.holders_in(k.holders)
    UNION ALL
    -- A newcomer may share the coming key, so the name can only come back if that is free.
    SELECT NULL, entry ->> 'name', NULL, entry || '{"displaced": true}'
    FROM jsonb_array_elements(confusables_internal.still_held(k.former, coming.hold, now())) entry) e,
      unnest(coming.forms) form
  GROUP BY 1, 2
  ON CONFLICT (key, scope, generation) DO UPDATE
    SET holders = stored.holders || excluded.holders,
      former = confusables_internal.merged_former(stored.former, excluded.former);
END
$$;

CREATE FUNCTION confusables_internal.carry_lists(ns anyelement, revision integer) RETURNS void
  LANGUAGE plpgsql AS $$
BEGIN
  PERFORM confusables_internal.require_revision(ns, revision);
  PERFORM confusables_internal.mend_reserved(confusables_internal.coming_rules(ns)),
    confusables_internal.mend_guarded(confusables_internal.coming_rules(ns));
END
$$;

COMMENT ON FUNCTION confusables_internal.carry_lists IS 'gives the reserved and the guarded names their coming keys';

CREATE FUNCTION confusables_internal.carrying_tasks(revision integer, namespace name, checks_again boolean)
  RETURNS SETOF confusables_internal.task
  LANGUAGE sql SET search_path = pg_catalog, pg_temp AS $$
  SELECT 'confusables_internal.carry_lists'::regproc, ARRAY[revision::text]
  UNION ALL
  SELECT * FROM confusables_internal.range_tasks(revision, namespace, 'confusables_internal.carry_keys')
  UNION ALL
  SELECT 'confusables_internal.end_carrying', ARRAY[revision::text, checks_again::text]
$$;

COMMENT ON FUNCTION confusables_internal.carrying_tasks IS 'the tasks that make the coming keys';

CREATE OR REPLACE FUNCTION confusables_internal.finish_change(ns anyelement) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  revised integer := confusables_internal.stop_writers(ns);
  coming pg_catalog.record := confusables_internal.coming_rules(ns);
BEGIN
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

CREATE OR REPLACE FUNCTION confusables_internal.sweep_keys(ns anyelement, revision integer, after text, upto text) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  living integer[];
BEGIN
  PERFORM confusables_internal.require_revision(ns, revision);
  living := ARRAY(SELECT generation FROM settings);
  DELETE FROM keys WHERE key > after AND key <= upto AND generation <> ALL (living);
END
$$;

CREATE FUNCTION confusables_internal.end_sweeping(ns anyelement, revision integer) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  s pg_catalog.record;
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

COMMENT ON FUNCTION confusables_internal.end_sweeping IS
  'deletes the old keys of the lists, and records that none are left';

CREATE FUNCTION confusables_internal.sweeping_tasks(revision integer, namespace name)
  RETURNS SETOF confusables_internal.task
  LANGUAGE sql SET search_path = pg_catalog, pg_temp AS $$
  SELECT * FROM confusables_internal.range_tasks(revision, namespace, 'confusables_internal.sweep_keys')
  UNION ALL
  SELECT 'confusables_internal.end_sweeping', ARRAY[revision::text]
$$;

COMMENT ON FUNCTION confusables_internal.sweeping_tasks IS 'the tasks that delete the old keys';

CREATE OR REPLACE FUNCTION confusables_internal.change_steps(online boolean, namespace name, changes jsonb, grandfather boolean)
  RETURNS text[] LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  needs_keys boolean := confusables_internal.inside(namespace, 'confusables_internal.needs_new_keys',
    ARRAY[changes::text])::boolean;
  steps text[] := confusables_internal.together(
    online, NULL,
      ARRAY[confusables_internal.inside_step(namespace, 'confusables_internal.start_change', ARRAY[changes::text])]);
BEGIN
  IF needs_keys THEN
    steps := steps
      || confusables_internal.tasks_steps(online, namespace, format('making the new keys of %I', namespace),
        format('confusables_internal.carrying_tasks($1, %L, %L)', namespace, online AND NOT grandfather))
      || confusables_internal.together(
        online, NULL, ARRAY[confusables_internal.inside_step(namespace, 'confusables_internal.finish_change')]);
  END IF;
  IF needs_keys OR confusables_internal.is_midway(confusables_internal.settings_of(namespace)) THEN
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
  CALL confusables_internal.require_whole(namespace);
  IF NOT online THEN
    PERFORM confusables_internal.inside(namespace, 'confusables_internal.stop_writers');
  END IF;
  IF grandfather THEN
    PERFORM confusables_internal.inside(namespace, 'confusables_internal.excuse_obstacles', ARRAY[changes::text]);
  ELSE
    PERFORM confusables_internal.inside(namespace, 'confusables_internal.require_no_obstacles', ARRAY[changes::text]);
  END IF;
  IF online THEN
    RETURN QUERY
      SELECT confusables_internal.as_plan(confusables_internal.change_steps(true, namespace, changes, grandfather));
  ELSE
    CALL confusables_internal.run_all(confusables_internal.change_steps(false, namespace, changes, grandfather));
  END IF;
END
$$;

CREATE OR REPLACE FUNCTION confusables_internal.namespaces(only_table regclass)
  RETURNS TABLE (namespace name, key_table regclass, is_own boolean) LANGUAGE sql STABLE ROWS 2 AS $$
  SELECT nspname, c.oid::regclass, pg_has_role(nspowner, 'USAGE')
  FROM pg_namespace n LEFT JOIN pg_class c ON (relnamespace, relname) = (n.oid, 'keys')
  WHERE n.oid IN (SELECT confusables_internal.namespace_schemas()) AND (only_table IS NULL OR only_table = c.oid
    OR only_table IN (SELECT tbl FROM confusables_internal.attached_columns(nspname)))
  ORDER BY nspname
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
    SELECT key_table, namespace::text COLLATE "default", replace(h.problem, 'reserved', 'invalid_name'), h.names,
      h.detail,
      true
    FROM confusables_internal.moving_namespaces(target, only_table),
      confusables_internal.inside(namespace, 'confusables_internal.obstacles',
        ARRAY[jsonb_build_object('version', target)::text]) answer,
      CAST(answer AS confusables_internal.hindrance) h;
END
$$;

CREATE OR REPLACE PROCEDURE confusables_internal.lock_namespaces(target text, only_table regclass)
  LANGUAGE plpgsql AS $$
BEGIN
  PERFORM confusables_internal.inside(namespace, 'confusables_internal.stop_writers')
  FROM confusables_internal.moving_namespaces(target, only_table);
END
$$;

CREATE FUNCTION confusables_internal.stray_grants(namespace name)
  RETURNS TABLE (grantee oid, object text, revoking text)
  LANGUAGE sql STABLE AS $$
  WITH granted AS (
    SELECT p.oid, proname, proacl, a.grantee, coalesce(audience, 'nobody') AS audience, id
    FROM pg_namespace n JOIN pg_proc p ON pronamespace = n.oid
    LEFT JOIN confusables_internal.namespace_entries() e ON e.name = proname,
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
  SELECT a.grantee, c.oid::regclass::text, format(
    'REVOKE INSERT, UPDATE, DELETE, TRUNCATE, TRIGGER ON %s FROM %s CASCADE', c.oid::regclass,
      confusables_internal.grantee_sql(a.grantee))
  FROM pg_namespace n JOIN pg_class c ON relnamespace = n.oid
  JOIN confusables_internal.namespace_tables() t ON t.name = relname,
    aclexplode(relacl) a
  WHERE nspname = namespace AND is_private AND a.grantee NOT IN (relowner, nspowner)
    AND privilege_type IN ('INSERT', 'UPDATE', 'DELETE', 'TRUNCATE', 'TRIGGER')
$$;

COMMENT ON FUNCTION confusables_internal.stray_grants IS
  'the grants in a namespace that come from habit or from a restore';

CREATE FUNCTION confusables_internal.grant_faults(namespace name) RETURNS TABLE (problem text, detail text)
  LANGUAGE sql STABLE ROWS 1 AS $$
  SELECT CASE grantee WHEN 0 THEN 'public_function' ELSE 'stray_grant' END,
    CASE grantee WHEN 0 THEN 'anyone may call its functions, or write its tables'
      ELSE format('role %s may use %s, which is not for it', grantee::regrole, min(object COLLATE "C")) END
  FROM confusables_internal.stray_grants(namespace)
  -- What is granted to all is harmless until someone may use the schema.
  WHERE grantee <> 0
    OR EXISTS (SELECT FROM pg_namespace, aclexplode(nspacl) a WHERE nspname = namespace AND a.grantee <> nspowner)
    OR EXISTS (SELECT FROM pg_auth_members WHERE roleid IN ('pg_read_all_data'::regrole, 'pg_write_all_data'::regrole))
  GROUP BY grantee ORDER BY grantee
$$;

COMMENT ON FUNCTION confusables_internal.grant_faults IS 'the roles that can reach what those grants open';

CREATE PROCEDURE confusables_internal.revoke_stray_grants(namespace name)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  g record;
  statement text;
BEGIN
  FOR g IN
    SELECT grantee, string_agg(object, ', ' ORDER BY object COLLATE "C") AS objects, array_agg(revoking) AS statements
    FROM confusables_internal.stray_grants(namespace) GROUP BY grantee
  LOOP
    FOREACH statement IN ARRAY g.statements LOOP
      EXECUTE statement;
    END LOOP;
    RAISE NOTICE 'revoked from %: %', confusables_internal.grantee_sql(g.grantee), g.objects
      USING HINT = 'Grant by name what a role should have.';
  END LOOP;
END
$$;

COMMENT ON PROCEDURE confusables_internal.revoke_stray_grants IS 'revokes those grants, and says so';

CREATE FUNCTION confusables_internal.schema_faults(namespace name)
  RETURNS TABLE (problem text, tbl regclass, detail text, remedy text)
  LANGUAGE sql STABLE ROWS 1 AS $$
  SELECT problem, tbl, detail, CASE problem WHEN 'lost_column' THEN confusables_internal.starting_over(namespace) END
  FROM confusables_internal.shape_faults(namespace)
  UNION ALL
  SELECT 'missing_trigger', NULL, format('a trigger on %I.%I is missing or disabled', namespace, table_name), NULL
  FROM confusables_internal.absent_triggers(namespace, confusables_internal.layout_of(namespace)) GROUP BY table_name
  UNION ALL
  SELECT 'missing_function', NULL, format('function %I.%I is missing', namespace, name), NULL
  FROM confusables_internal.absent_entries(namespace, confusables_internal.layout_of(namespace)) name
  UNION ALL
  SELECT 'wrong_owner', c.oid, format('%s has another owner than its namespace', c.oid::regclass),
    format('give it back to %s', nspowner::regrole)
  FROM pg_namespace n JOIN pg_class c ON relnamespace = n.oid
  WHERE nspname = namespace AND relowner <> nspowner
    AND relname IN (SELECT name FROM confusables_internal.namespace_tables())
  UNION ALL
  SELECT 'renamed_schema', NULL, 'its schema has been renamed', 'give it its old name back'
  FROM pg_namespace n JOIN pg_proc ON (pronamespace, proname) = (n.oid, 'reserved_changed')
  WHERE nspname = namespace AND NOT EXISTS (
    SELECT FROM unnest(proconfig) setting WHERE replace(setting, '"', '') COLLATE "C"
      = 'search_path=' || replace(confusables_internal.namespace_path(namespace), '"', ''))
  UNION ALL
  SELECT problem, NULL, detail, NULL FROM confusables_internal.grant_faults(namespace)
$$;

COMMENT ON FUNCTION confusables_internal.schema_faults IS
  'what is wrong with a namespace''s own tables, functions and grants';

CREATE FUNCTION confusables_internal.attach_call(namespace name, tbl regclass, col name, label jsonb) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT format('confusables_attach(%L, %L, %L%s%s, grandfather => true)', namespace, tbl, col,
    ', condition => ' || quote_literal(label ->> 'condition'),
    ', scope => ' || quote_literal(nullif(confusables_internal.listed_names(label -> 'scope'), '{}')))
$$;

COMMENT ON FUNCTION confusables_internal.attach_call IS 'the call that attaches a column as a label says';

CREATE FUNCTION confusables_internal.heir_of(a confusables_internal.attachment) RETURNS regclass
  LANGUAGE sql STABLE AS $$
  SELECT min(tbl::oid)::regclass FROM confusables_internal.label_of(a.namespace, a.id) label, (
    SELECT confusables_internal.triggered_tables(a.namespace, a.id) UNION SELECT tbl
    FROM confusables_internal.successors(a.namespace, a.id)) heirs (tbl)
  HAVING a.tbl IS NULL AND count(*) = 1 AND bool_and(
    confusables_internal.listed_names(label -> 'uses') <@ ARRAY(SELECT attname FROM pg_attribute WHERE attrelid = tbl)
      AND label IS NOT NULL
    AND NOT EXISTS (SELECT FROM confusables_internal.attached_columns(a.namespace) c
      WHERE (c.tbl, c.col::text) = (heirs.tbl, label ->> 'col')))
$$;

COMMENT ON FUNCTION confusables_internal.heir_of IS
  'the one table that fits the label of an attachment whose record is lost';

CREATE FUNCTION confusables_internal.trusts_label(a confusables_internal.attachment) RETURNS boolean
  LANGUAGE sql STABLE AS $$
  SELECT EXISTS (
    SELECT FROM pg_proc WHERE oid = confusables_internal.part_function(a.namespace, a.id, 'trigger')
      AND proowner = confusables_internal.owner_of(confusables_internal.heir_of(a))
      AND (confusables_internal.label_of(a.namespace, a.id) ->> 'condition' IS NULL OR CASE
        WHEN (SELECT rolsuper FROM pg_roles WHERE rolname = current_user)
        THEN (SELECT rolsuper FROM pg_roles WHERE oid = proowner)
        ELSE pg_has_role(proowner, current_user, 'USAGE') END))
$$;

COMMENT ON FUNCTION confusables_internal.trusts_label IS 'whether a repair may attach that table as the label says';

CREATE FUNCTION confusables_internal.lost_record_fault(
  a confusables_internal.attachment, OUT problem text, OUT tbl regclass, OUT detail text, OUT remedy text)
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  label jsonb := confusables_internal.label_of(a.namespace, a.id);
  triggered regclass := (SELECT confusables_internal.triggered_tables(a.namespace, a.id) LIMIT 1);
  heir regclass := confusables_internal.heir_of(a);
BEGIN
  tbl := coalesce(heir, triggered, (SELECT s.tbl FROM confusables_internal.successors(a.namespace, a.id) s LIMIT 1));
  IF tbl IS NULL THEN
    problem := 'dropped_table';
    detail := 'an attached table has been dropped';
    RETURN;
  ELSIF triggered IS NULL THEN
    problem := 'replaced_table';
    detail := format('%s has taken the place of an attached table, and is not attached', tbl);
  ELSIF heir IS NULL THEN
    problem := 'dropped_column';
    detail := 'a column that was read has been dropped';
  ELSE
    problem := 'lost_record';
    detail := format('the record of the columns of %s is missing', tbl);
  END IF;
  remedy := CASE WHEN heir IS NULL THEN 'call confusables_attach again, or confusables_detach'
    WHEN NOT confusables_internal.trusts_label(a)
    THEN 'call ' || confusables_internal.attach_call(a.namespace, heir, label ->> 'col', label) END;
END
$$;

COMMENT ON FUNCTION confusables_internal.lost_record_fault IS 'what has become of an attachment that has no table';

CREATE FUNCTION confusables_internal.replacement_faults(a confusables_internal.attachment)
  RETURNS TABLE (problem text, tbl regclass, detail text, remedy text) LANGUAGE sql STABLE ROWS 1 AS $$
  SELECT CASE tbl WHEN a.tbl THEN 'replaced_column' ELSE 'replaced_table' END, tbl,
    format('column %I of %s goes by the former name of column %I of %s, and is not attached', col, tbl, a.col, a.tbl),
    format('if it replaces that one, %s, and call %s; if not, attach that one again',
      CASE tbl WHEN a.tbl THEN 'drop the old column' ELSE 'drop the old table or disable its triggers' END,
      confusables_internal.attach_call(a.namespace, tbl, col, confusables_internal.label_of(a.namespace, a.id)))
  FROM confusables_internal.successors(a.namespace, a.id)
  UNION ALL
  SELECT 'replaced_column', a.tbl,
    format('column %I of %s goes by the former name of one in the scope or the condition', attname, a.tbl),
    'call confusables_attach again, with the scope and the condition that you mean'
  FROM confusables_internal.label_of(a.namespace, a.id) label JOIN pg_attribute ON attrelid = a.tbl
  WHERE attname = ANY (confusables_internal.listed_names(label -> 'other_columns'))
    AND attname <> ALL (a.col || a.scope || a.condition_columns)
$$;

COMMENT ON FUNCTION confusables_internal.replacement_faults IS
  'the columns that may have been swapped in for an attached one';

CREATE FUNCTION confusables_internal.attachment_faults(a confusables_internal.attachment)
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
    WHERE confusables_internal.prints_otherwise(a)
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

COMMENT ON FUNCTION confusables_internal.attachment_faults IS
  'what keeps the triggers of an attachment from guarding its names';

CREATE FUNCTION confusables_internal.broken(namespace name, detail text, remedy text) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT 'broken: ' || detail || '; ' || coalesce(remedy, 'call ' || confusables_internal.repair_call(namespace))
$$;

COMMENT ON FUNCTION confusables_internal.broken IS 'the action for a fault, if there is one';

CREATE FUNCTION confusables_internal.attachment_action(
  a confusables_internal.attachment, settings jsonb, OUT tbl regclass, OUT action text)
  LANGUAGE sql STABLE AS $$
  SELECT coalesce(a.tbl, fault.tbl), coalesce(confusables_internal.broken(a.namespace, detail, remedy), CASE
    WHEN (settings -> 0 -> 'attaching') @> to_jsonb(a.id)
    THEN 'broken: a plan was interrupted: generate it again, and run it'
    WHEN label IS NULL THEN 'outdated: its triggers are of an earlier release; call '
      || confusables_internal.repair_call(a.namespace)
    WHEN label - 'kinds' <> confusables_internal.new_label(a, label) - 'kinds'
    THEN 'outdated: something that it reads was renamed; if nothing has taken its place, call '
      || confusables_internal.repair_call(a.namespace) END)
  FROM confusables_internal.label_of(a.namespace, a.id) label
  LEFT JOIN LATERAL (SELECT * FROM confusables_internal.attachment_faults(a) LIMIT 1) fault ON true
$$;

COMMENT ON FUNCTION confusables_internal.attachment_action IS 'what an attachment needs, if anything';

CREATE FUNCTION confusables_internal.rules_action(
  namespace name, is_own boolean, latest text, OUT settings jsonb, OUT version text, OUT action text)
  LANGUAGE plpgsql AS $$
BEGIN
  action := 'ask its owner, who alone can read its settings';
  IF is_own THEN
    settings := confusables_internal.settings_of(namespace);
    EXECUTE format('SELECT %L::%s.uts39_version::text', settings -> 0 ->> 'version', confusables_internal.home())
      INTO version;
    action := CASE WHEN confusables_internal.is_midway(settings)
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

COMMENT ON FUNCTION confusables_internal.rules_action IS
  'the settings of a namespace, if the caller can read them, and what they need';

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
    own_action := coalesce(
      (SELECT confusables_internal.broken(n.namespace, detail, remedy)
        FROM confusables_internal.schema_faults(n.namespace) LIMIT 1),
      CASE WHEN confusables_internal.layout_of(n.namespace) < confusables_internal.newest_layout()
        AND rules.action !~ '^(broken|a plan)'
        THEN 'outdated: it lacks the tables and functions of this release; call '
          || confusables_internal.repair_call(n.namespace) END,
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
        CASE WHEN needs.action LIKE 'broken%' OR own_action !~ '^(broken|a plan)'
          THEN coalesce(needs.action, own_action)
          ELSE own_action END,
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

CREATE FUNCTION confusables_internal.namespace_advice(wanted_table regclass, wanted_column name) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT format('It is attached to namespace %1$I. Call %1$I.problems or %1$I.find for one name, and '
    'confusables_attach_report(%1$L, %2$L, %3$L) for its grandfathered rows.', namespace, tbl, col)
  FROM confusables_internal.namespaces(wanted_table) n,
    LATERAL (SELECT tbl, col FROM confusables_internal.attached_columns(n.namespace)) c
  WHERE (tbl, col) = (wanted_table, wanted_column) LIMIT 1
$$;

COMMENT ON FUNCTION confusables_internal.namespace_advice IS
  'what to call for an attached column instead of a protection''s functions';

CREATE TYPE confusables_internal.key_fault AS (
  is_missing boolean, source integer, name text, scope text[], detail text);

COMMENT ON TYPE confusables_internal.key_fault IS 'a key that is missing, or else left over';

CREATE FUNCTION confusables_internal.key_faults(ns anyelement, sources integer[])
  RETURNS SETOF confusables_internal.key_fault
  LANGUAGE plpgsql AS $$
DECLARE
  s pg_catalog.record := confusables_internal.rules_in_force(ns);
  strangers pg_catalog.jsonpath := format(
    '$.keyvalue() ? (!(@.key like_regex "^(%s):"))', array_to_string(0 || sources, '|'))::jsonpath;
BEGIN
  RETURN QUERY
    SELECT is_missing, source, name, scope,
      CASE WHEN is_missing THEN 'the name lacks one of its keys' ELSE 'the name holds a key that is not its own' END
    FROM confusables_internal.uneven_keys(s) WHERE source = ANY (0 || sources)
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

COMMENT ON FUNCTION confusables_internal.key_faults IS
  'what is wrong among the keys of a namespace that has these sources';

CREATE OR REPLACE FUNCTION confusables_internal.mend_keys(ns anyelement, sources integer[]) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  s pg_catalog.record := confusables_internal.rules_in_force(ns);
  stranger pg_catalog.record;
  uneven pg_catalog.record;
  k confusables_internal.key_row;
BEGIN
  -- The coming keys were made from these, so their plan must run again.
  UPDATE settings SET has_leftovers = true WHERE EXISTS (SELECT FROM settings WHERE stage <> 'in force');
  DELETE FROM settings WHERE stage <> 'in force';
  PERFORM confusables_internal.mend_reserved(s), confusables_internal.mend_guarded(s);
  FOR stranger IN
    SELECT DISTINCT h.source FROM confusables_internal.key_rows(s, '%', '$.*') r,
      confusables_internal.holders_in(r.stored_holders) h
    WHERE h.source <> ALL (0 || sources)
  LOOP
    PERFORM confusables_internal.forget_source(ns, stranger.source);
  END LOOP;
  FOR uneven IN SELECT * FROM confusables_internal.uneven_keys(s) LOOP
    k := confusables_internal.lock_or_make_key(s, uneven.key, uneven.scope);
    k.holders := confusables_internal.recounted(k.holders, confusables_internal.holder(uneven.source, uneven.name),
      uneven.n);
    PERFORM confusables_internal.store_key(s, k);
  END LOOP;
END
$$;

COMMENT ON FUNCTION confusables_internal.mend_keys IS 'mends what key_faults finds';

CREATE FUNCTION confusables_internal.clear_out(ns anyelement) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  s pg_catalog.record := confusables_internal.rules_in_force(ns);
  moment pg_catalog.timestamptz := clock_timestamp();
BEGIN
  DELETE FROM keys WHERE holders = '{}' AND confusables_internal.still_held(former, s.hold, moment) IS NULL;
  UPDATE keys SET former = confusables_internal.still_held(former, s.hold, moment)
  WHERE former IS NOT NULL AND former IS DISTINCT FROM confusables_internal.still_held(former, s.hold, moment);
  DELETE FROM waivers WHERE transaction <> confusables_internal.this_transaction();
  DELETE FROM untidy_keys WHERE id IS NOT NULL;
END
$$;

COMMENT ON FUNCTION confusables_internal.clear_out IS
  'deletes the names whose hold is over, and what ended transactions have left';

CREATE FUNCTION confusables_internal.is_dropped(a confusables_internal.attachment) RETURNS boolean
  LANGUAGE sql STABLE AS $$
  SELECT CASE WHEN a.tbl IS NULL THEN (confusables_internal.lost_record_fault(a)).problem = 'dropped_table'
    ELSE false END
$$;

COMMENT ON FUNCTION confusables_internal.is_dropped IS 'whether an attachment''s table is gone, with none in its place';

CREATE OR REPLACE FUNCTION confusables_internal.living_sources(namespace name) RETURNS integer[]
  LANGUAGE sql STABLE AS $$
  SELECT ARRAY(SELECT id FROM confusables_internal.attachments(namespace) a
    WHERE NOT confusables_internal.is_dropped(a))
$$;

COMMENT ON FUNCTION confusables_internal.living_sources IS 'the attachments whose names must stay taken';

CREATE OR REPLACE FUNCTION confusables_internal.faults(namespace name) RETURNS SETOF confusables_internal.fault
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  has_tables boolean := NOT EXISTS (SELECT FROM confusables_internal.shape_faults(namespace)
    WHERE problem <> 'altered_table');
  a confusables_internal.attachment;
BEGIN
  RETURN QUERY SELECT problem, tbl, NULL::name, NULL::text, NULL::text[], detail
    FROM confusables_internal.schema_faults(namespace);
  IF has_tables THEN
    RETURN QUERY
      SELECT CASE WHEN f.is_missing THEN 'missing_key' ELSE 'orphan_key' END, c.tbl, c.col, f.name, f.scope, f.detail
      FROM confusables_internal.inside(namespace, 'confusables_internal.key_faults',
        ARRAY[confusables_internal.living_sources(namespace)::text]) answer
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

CREATE FUNCTION confusables_internal.mendable_attachments(namespace name) RETURNS confusables_internal.attachment[]
  LANGUAGE sql STABLE AS $$
  SELECT ARRAY(
    SELECT a FROM confusables_internal.attachments(namespace) a
    WHERE tbl IS NOT NULL AND NOT EXISTS (SELECT FROM confusables_internal.replacement_faults(a)))
$$;

COMMENT ON FUNCTION confusables_internal.mendable_attachments IS 'the attachments about whose table there is no doubt';

CREATE PROCEDURE confusables_internal.rewire(a confusables_internal.attachment)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  other regclass;
BEGIN
  FOR other IN SELECT t FROM confusables_internal.triggered_tables(a.namespace, a.id) t WHERE t <> a.tbl LOOP
    RAISE WARNING '% loses its copy of the triggers of %, and is not guarded', other, a.tbl
      USING HINT = 'To guard it, call confusables_attach.';
  END LOOP;
  CALL confusables_internal.wire(a, confusables_internal.label_of(a.namespace, a.id));
END
$$;

COMMENT ON PROCEDURE confusables_internal.rewire IS 'renews the functions and triggers of an attachment';

CREATE PROCEDURE confusables_internal.settle_lost_records(namespace name)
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
        namespace, confusables_internal.heir_of(a), label ->> 'col', label ->> 'condition',
          confusables_internal.listed_names(label -> 'scope'), '{}');
      PERFORM confusables_internal.start_attaching(namespace, a.tbl, a.col, a.condition, a.scope);
      RAISE NOTICE 'column % of % is attached again', quote_ident(a.col), a.tbl;
    END IF;
  END LOOP;
END
$$;

COMMENT ON PROCEDURE confusables_internal.settle_lost_records IS
  'removes the attachments of dropped tables, and restores the others';

CREATE PROCEDURE confusables_internal.mend(namespace name, recounts boolean)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  a confusables_internal.attachment;
  locks text[] := ARRAY(
    SELECT format('LOCK TABLE %s IN %s EXCLUSIVE MODE', tbl, CASE WHEN is_fresh THEN 'SHARE ROW' ELSE 'ACCESS' END)
    FROM unnest(confusables_internal.mendable_attachments(namespace)) known,
      confusables_internal.is_wired_afresh(known) is_fresh
    WHERE recounts OR NOT is_fresh);
  changes_schema boolean := recounts
    OR confusables_internal.layout_of(namespace) IS DISTINCT FROM confusables_internal.newest_layout();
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
    PERFORM confusables_internal.inside(namespace, 'confusables_internal.mend_keys',
      ARRAY[confusables_internal.living_sources(namespace)::text]);
    CALL confusables_internal.settle_lost_records(namespace);
  END IF;
  FOREACH a IN ARRAY confusables_internal.mendable_attachments(namespace) LOOP
    IF NOT confusables_internal.is_wired_afresh(a) THEN
      CALL confusables_internal.rewire(a);
    END IF;
    CONTINUE WHEN NOT recounts;
    PERFORM confusables_internal.inside(namespace, 'confusables_internal.set_attaching',
      ARRAY[revision, a.id::text, 'true'])
    FROM confusables_internal.inside(namespace, 'confusables_internal.revise') revision;
    CALL confusables_internal.run_all(confusables_internal.admission_steps(false, a, NULL));
  END LOOP;
END
$$;

COMMENT ON PROCEDURE confusables_internal.mend IS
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
  ELSIF EXISTS (SELECT FROM confusables_internal.shape_faults(namespace) WHERE problem = 'lost_column') THEN
    CALL confusables_internal.require_whole(namespace);
  ELSIF current_setting('citus.multi_shard_modify_mode', true) IS NOT NULL THEN
    -- Otherwise Citus creates no function once the keys have been read.
    PERFORM set_config('citus.multi_shard_modify_mode', 'sequential', true);
  END IF;
  found_ones := ARRAY(SELECT f FROM confusables_internal.faults(namespace) f);
  RETURN QUERY SELECT * FROM unnest(found_ones);
  CALL confusables_internal.mend(namespace, recounts => cardinality(found_ones) > 0);
  PERFORM confusables_internal.inside(namespace, 'confusables_internal.clear_out');
  CALL confusables_internal.revoke_stray_grants(namespace);
  FOR left_one IN SELECT f.* FROM confusables_internal.attachments(namespace) a,
    confusables_internal.attachment_faults(a) f LOOP
    RAISE WARNING 'a repair cannot mend this: %', left_one.detail USING HINT = concat('Next, ', left_one.remedy, '.');
  END LOOP;
END
$$;

CREATE OR REPLACE FUNCTION confusables_internal.protection_of(tbl regclass, col name) RETURNS confusables_internal.protection
  LANGUAGE plpgsql STABLE AS $$
DECLARE
  p confusables_internal.protection;
BEGIN
  PERFORM confusables_internal.require_text_column(tbl, col);
  SELECT * INTO p FROM confusables_internal.protections(tbl) found_one WHERE found_one.col = protection_of.col;
  IF NOT FOUND THEN
    RAISE object_not_in_prerequisite_state USING MESSAGE = format('column %I of %s is not protected', col, tbl),
      HINT = coalesce(confusables_internal.namespace_advice(tbl, col), 'Call confusables_protect first.');
  END IF;
  RETURN p;
END
$$;

CREATE OR REPLACE FUNCTION confusables_internal.described(catalog regclass, id oid)
  RETURNS TABLE (kind text, tbl regclass, object_name text, definition text, obstacle text)
  LANGUAGE sql STABLE ROWS 1 AS $$
  SELECT h.*, CASE
    WHEN kind = 'index' THEN (
      SELECT CASE WHEN indisexclusion THEN 'it is an exclusion constraint'
        WHEN NOT indisvalid THEN 'it is not valid' END
      FROM pg_index WHERE indexrelid = id)
    WHEN kind = 'domain' THEN (
      SELECT format('PostgreSQL cannot validate it inside column %I of %s', holder.col, holder.tbl)
      FROM pg_constraint c, confusables_internal.columns_over(contypid) holder
      WHERE c.oid = id AND convalidated AND NOT is_direct LIMIT 1)
    WHEN kind = 'check' THEN (
      SELECT 'a child table has it from more than one source'
      FROM pg_constraint c, confusables_internal.table_tree(c.conrelid)
      JOIN pg_constraint child ON child.conrelid = member
      WHERE c.oid = id AND NOT c.connoinherit AND depth > 0 AND child.conname = c.conname
        AND child.conislocal::integer + child.coninhcount > 1 LIMIT 1)
    WHEN kind = 'default' THEN 'the values that it has written do not follow it'
    WHEN kind = 'generated column' THEN (
      SELECT 'a parent and its child each define it'
      FROM confusables_internal.table_tree(h.tbl) JOIN pg_attribute ON (attrelid, attname) = (member, object_name::name)
      WHERE CASE WHEN depth = 0 THEN attinhcount > 0
        ELSE confusables_internal.generation(member, attname) IS DISTINCT FROM definition
          OR (attislocal AND NOT confusables_internal.can_set_expression()) END LIMIT 1)
    ELSE format('a %s is not rewritten', kind) END
  FROM confusables_internal.expression_holder(catalog, id) h
$$;

CREATE OR REPLACE FUNCTION confusables_internal.move_to_namespace(
  namespace name, tbl regclass, col name, condition text, grandfather boolean, schemas name[])
  RETURNS void LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on
  SET quote_all_identifiers = off SET jit = off AS $$
DECLARE
  excused text[] := confusables_internal.excuses(grandfather);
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
  confusables_internal.retired_66;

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
