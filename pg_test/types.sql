-- Versions.
SELECT test.rows($$SELECT '18'::uts39_version, '18.0.0'::uts39_version, '17.0'::uts39_version < '18'$$,
  '(18.0,18.0,t)');
SELECT test.is(uts39_latest(), (SELECT v FROM uts39_versions() v ORDER BY v DESC LIMIT 1));
SELECT test.fails(format('SELECT %L::uts39_version', bad), '22P02', '17\.0.*18\.0')
FROM unnest(ARRAY['', '16.0', '18.1', '18.', '18.0.1', '+18', 'latest', '274.0']) bad;

-- Skeletons are read as they are written, and never recomputed.
SELECT test.is(to_skeleton('pаypal', '18.0')::text, '18.0:standard:paypal');
SELECT test.is(skeleton_text('18.0:standard:m:0'), 'm:0');
SELECT test.rows($$SELECT skeleton_version(k), skeleton_form_of(k) FROM to_skeleton('x', '17', 'rtl') k$$,
  '(17.0,rtl)');
SELECT test.is(to_skeleton('', '18.0')::text, '18.0:standard:');
SELECT test.is(to_skeleton(NULL, '18.0'), NULL), test.is(to_skeleton('a', NULL), NULL);
SELECT test.fails($$SELECT 'paypal'::skeleton$$, '22P02', 'to_skeleton');
SELECT test.fails(format('SELECT %L::skeleton', bad), '22P02')
FROM unnest(ARRAY['', ':', '18.0', '18.0:standard', '18.0:bold:a', '9.0:standard:a']) bad;

-- The stored bytes.
SELECT test.is(confusables_internal.skeleton_send(to_skeleton('é', '17.0', 'strict')), '\x110665cc81');
SELECT test.is(confusables_internal.uts39_version_send('18.0'), '\x1200');

-- Keys with different tags are unequal, and text is no key.
SELECT test.is(count(DISTINCT to_skeleton('a', v, f)), count(*))
FROM uts39_versions() v, unnest(enum_range(NULL::skeleton_form)) f;
SELECT test.fails($$SELECT to_skeleton('a', '18.0') = 'a'::text$$, '42883');
CREATE TABLE keys (key skeleton);
SELECT test.fails($$INSERT INTO keys VALUES ('a'::text)$$, '42804');
SELECT test.rows($$SELECT skeleton_text(to_skeleton(n, '18.0')) FROM unnest('{é,b,aa,B,a}'::text[]) n
  ORDER BY to_skeleton(n, '18.0')$$, '(B) (a) (aa) (b) (' || U&'e\0301' || ')');
SELECT test.is(array_agg(amvalidate(oid)), '{t,t,t,t}') FROM pg_opclass WHERE opcnamespace = 'public'::regnamespace;

-- Policies print so that they read back the same.
SELECT test.is(' username '::identifier_policy::text, 'username');
SELECT test.is('{"base": "email"}'::jsonb::identifier_policy::text, 'email');
SELECT test.is('{"bare": true, "base": "email"}'::identifier_policy::text, '{"base":"email","bare":true}');
SELECT test.is(p::text::identifier_policy::text, p::text),
  test.is(p::text, '{"base":"username","scripts":["Cyrl","Latn"],"allow":"$+","min_length":3}')
FROM CAST('{"min_length": 3, "allow": "+$+", "scripts": ["Latn", "Cyrl"]}' AS identifier_policy) p;
SELECT test.is('{"scripts": ["Latin", "latn", "old italic", "Japanese"]}'::identifier_policy::text,
  '{"base":"username","scripts":["Ital","Jpan","Latn"]}');
SELECT test.fails(format('SELECT %L::identifier_policy', policy), '22P02', culprit) FROM (VALUES
  ('nickname', 'nickname'), ('{"colour": 1}', 'colour'), ('{"level": "lax"}', 'lax'), ('{"base": "x1"}', 'x1'),
  ('{"scripts": ["Elvish"]}', '"Elvish"'), ('{"allow_types": ["Odd"]}', 'Odd'), ('{"min_length": -1}', '-1'),
  ('{"min_length": 9, "max_length": 3}', 'min_length'), ('{"bare": true}', 'base email'), ('{"allow": "\u0000"', '')
  ) bad (policy, culprit);
SELECT test.is('{"allow": "\u0000"}'::identifier_policy::text, '{"base":"username","allow":"\u0000"}');
SELECT test.fails(format($$SELECT '{"allow": "%s"}'::identifier_policy$$, repeat('a', 20000)), '54000');

-- An unpinned call stays out of what is stored.
CREATE TABLE names (name text);
SELECT test.fails($$CREATE INDEX ON names (to_skeleton(name, uts39_latest()))$$, '42P17');
SELECT test.fails($$CREATE INDEX ON names (resolved_scripts(name))$$, '42P17');
SELECT test.fails($$SELECT to_skeleton('a')$$, '42883');

SELECT current_setting('server_version_num')::integer >= 160000 AS has_soft_errors \gset
\if :has_soft_errors
  SELECT test.ok(pg_input_is_valid(good, type) AND NOT pg_input_is_valid(bad, type)),
    test.is((pg_input_error_info(bad, type)).sql_error_code, '22P02')
  FROM (VALUES ('uts39_version', '18', '3'), ('skeleton', '18.0:rtl:a', 'a'), ('identifier_policy', 'c26', '{"a": 1}'),
    ('skeleton[]', '{18.0:rtl:a}', '{a}')) inputs (type, good, bad);
\endif
