CREATE EXTENSION amcheck;
CREATE TABLE stored (name text, key skeleton GENERATED ALWAYS AS (to_skeleton(name, '18.0')) STORED UNIQUE);
CREATE TABLE computed (name text);
CREATE UNIQUE INDEX computed_key ON computed (to_skeleton(name, '18.0'));
INSERT INTO stored VALUES ('paypal'), ('scope'), (NULL), (NULL), ('');
INSERT INTO computed SELECT name FROM stored;
SELECT test.fails(format('INSERT INTO %s VALUES (%L)', tbl, name), '23505')
FROM unnest('{stored,computed}'::text[]) tbl, unnest(ARRAY['pаypal', 'ѕсоре', 'paypa1', U&'\200B']) name;

INSERT INTO stored VALUES ('pаypal') ON CONFLICT (key) DO NOTHING;
INSERT INTO computed VALUES ('ѕсоре') ON CONFLICT (to_skeleton(name, '18.0')) DO UPDATE SET name = excluded.name;
SELECT test.rows($$SELECT s.name, c.name FROM stored s JOIN computed c ON key = to_skeleton(c.name, '18.0') ORDER BY key$$,
  '("","") (paypal,paypal) (scope,ѕсоре)');

-- Every kind of join, and deduplication.
CREATE TABLE many AS SELECT to_skeleton('name' || n % 100, '18.0') AS key FROM generate_series(1, 20000) n;
CREATE INDEX deduplicated ON many (key);
CREATE INDEX repeated ON many (key) WITH (deduplicate_items = off);
ANALYZE many;
SELECT test.ok(pg_relation_size('deduplicated') * 2 < pg_relation_size('repeated'));
SELECT bt_index_parent_check(index, true) FROM unnest('{deduplicated,stored_key_key,computed_key}'::regclass[]) index;
\set join 'SELECT count(*) FROM many JOIN (SELECT DISTINCT key FROM many) d USING (key)'
SET enable_nestloop = off;
SET enable_hashjoin = off;
SELECT test.ok(test.plan(:'join') ~ 'Merge Join'), test.rows(:'join', '(20000)');
SET enable_hashjoin = on;
SET enable_mergejoin = off;
SELECT test.ok(test.plan(:'join') ~ 'Hash Join'), test.rows(:'join', '(20000)');
RESET ALL;

-- Rows must stay in their hash partitions for ever.
CREATE TABLE registry (key skeleton PRIMARY KEY) PARTITION BY HASH (key);
CREATE TABLE even PARTITION OF registry FOR VALUES WITH (MODULUS 2, REMAINDER 0);
CREATE TABLE odd PARTITION OF registry FOR VALUES WITH (MODULUS 2, REMAINDER 1);
INSERT INTO registry SELECT DISTINCT key FROM many;
SELECT test.ok((SELECT count(*) FROM even) BETWEEN 30 AND 70);
SELECT test.fails($$INSERT INTO registry VALUES (to_skeleton('narne7', '18.0'))$$, '23505');
SELECT test.ok(test.plan($$SELECT * FROM registry WHERE key = to_skeleton('name7', '18.0')$$) !~ 'Append');

-- Everything that can be stored works with an empty search path, as in a restore.
SET search_path = '';
CREATE DOMAIN public.handle AS text CHECK (public.assert_identifier(VALUE, '18.0'));
CREATE TABLE public.judged (
  name public.handle CHECK (public.is_valid_identifier(name, '17.0', '{"max_length": 5}'))
    CHECK (public.restriction_level_of(name, '18.0') <= 'single_script'),
  level public.restriction_level GENERATED ALWAYS AS (public.restriction_level_of(name, '18.0')) STORED,
  form public.skeleton_form GENERATED ALWAYS AS (public.skeleton_form_of(public.to_skeleton(name, '18.0',
    'rtl'))) STORED,
  answers boolean[] GENERATED ALWAYS AS (ARRAY[
    public.assert_identifier(name, '18.0'), public.is_valid_identifier(name, '18.0', 'email'),
    public.is_confusable(name, 'scope', '18.0', '{visual}'), public.has_whole_script_confusable(name, '18.0'),
    public.has_mixed_script_confusable(name, '18.0'), public.has_single_script_confusable(name, '18.0'),
    public.is_mixed_script(name, '18.0'), public.has_mixed_numbers(name, '18.0'),
      public.mixes_han_variants(name)]) STORED,
  lists text[] GENERATED ALWAYS AS (
    public.resolved_scripts(name, '18.0') || public.covering_scripts(name, '18.0') || public.number_systems(name,
      '18.0')
    || public.confusable_class(name, 'scope', '18.0') || public.domain_to_unicode(name)) STORED);
INSERT INTO public.judged VALUES ('ѕсоре');
SELECT test.rows('TABLE public.judged',
  '(ѕсоре,single_script,rtl,"{t,f,t,t,t,t,f,f,f}","{Cyrl,Cyrl,whole_script,ѕсоре}")');
SELECT test.fails($$INSERT INTO public.judged VALUES ('pаy')$$, '23514', 'mixes scripts');
SELECT test.fails($$INSERT INTO public.judged VALUES ('paypal')$$, '23514', 'judged_name_check');
SELECT test.fails($$INSERT INTO public.judged VALUES ('a山')$$, '23514', 'judged_name_check1');
