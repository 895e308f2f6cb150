SELECT test.rows($$SELECT * FROM identifier_problems('pаypal')$$, '(mixed_script,2,U+0430,'
  '"""pаypal"" mixes scripts: U+0430 CYRILLIC SMALL LETTER A at position 2 is Cyrillic, the rest is Latin")');

SELECT test.is(format('%s %s', name, (SELECT array_agg(DISTINCT code)
  FROM identifier_problems(name, v, policy::identifier_policy))),
  format('%s %s', name, codes)), test.is(is_valid_identifier(name, v, policy::identifier_policy), codes IS NULL)
FROM uts39_versions() v, (VALUES
  ('', 'username', '{empty}'), ('_-', 'username', '{no_letter_or_digit}'), (repeat('a', 257), 'username', '{too_long}'),
  (repeat('é', 256), 'username', NULL), (U&'\0301a', 'username', '{leading_mark}'), ('ب1١', 'username',
    '{mixed_numbers}'),
  ('Տիգրանև', 'username', NULL), ('Տիգրանև', 'general', '{restricted_character}'), ('น้ำ', 'username', NULL),
  ('a$', '{"allow": "$"}', NULL), ('a:', '{"deny": ":"}', '{denied_character}'), (U&'u\0308', '{"deny": "ü"}',
    '{denied_character}'),
  ('ab', '{"min_length": 3}', '{too_short}'), ('ж1', '{"scripts": ["Latn"]}', '{script_not_allowed}'),
  ('a山', '{"level": "single_script"}', '{mixed_script}'), ('é', '{"level": "ascii_only"}', '{not_ascii}'),
  ('aǀ', '{"allow_types": ["Technical"]}', NULL), ('Ωmega', '{"level": "minimally_restrictive"}', NULL),
  ('Ivan Иванов (Jr.)', 'display_name', NULL), (U&'\+01F469\200D\+01F4BB \2764\FE0F', 'display_name', NULL),
  ('Ivаn', 'display_name', '{mixed_script}'), (U&'a\202Eb', 'display_name', '{invisible}'),
  (U&'a \E000', 'display_name', '{restricted_character}'),
  ('', '{"min_length": 0}', NULL), (U&'e\0301', '{"deny": "e"}', NULL), (U&'\212B', '{"deny": "Å"}', '{denied_character}'),
  ('DJ-Вася', 'display_name', NULL), ('「Иван」/John', 'display_name', NULL),
  (U&'Рау\200APal', 'display_name', '{mixed_script}'), (U&'admi\0902n', 'display_name', '{hidden_mark}'),
  (U&'admi\0902n', '{"level": "minimally_restrictive"}', '{hidden_mark}'), ('संजय', 'username', NULL),
  ('ทำดี.com', 'domain', NULL), ('xn--e1afmkfd.xn--p1ai', '{"base": "domain", "scripts": ["Cyrl"], "deny": "-"}', NULL),
  ('A.com', '{"base": "domain", "deny": "a"}', '{denied_character}'), ('Al <a@b.c>', 'email', '{email_syntax}'),
  (E'a\nb@c.d', '{"base": "email", "level": "unrestricted"}', '{restricted_character}'),
  ('a b', '{"base": "c26", "level": "unrestricted"}', '{restricted_character}'), (U&'x\094D', 'c26', '{mixed_script}'),
  ('xλ', 'c26', NULL), ('xω', 'c26', '{confusable_greek}'), ('αβγδ_x', 'c26', '{confusable_greek}'),
  ('_x1', 'c26', NULL), ('1x', 'c26', '{invalid_start}'), ('a-b', 'c26', '{restricted_character}'), ('Δt', 'c26', NULL),
  ('tα', 'c26', NULL), ('fοo', 'c26', '{confusable_greek}'), ('aж', 'c26', '{mixed_script}'),
  (U&'u\0308', 'c26', '{not_normalized}')) t (name, policy, codes);

-- No message holds a character that cannot be seen, or that could reorder it.
SELECT test.ok(bool_and(message !~ U&'[\0001-\001F\200B-\200F\202A-\202E\2066-\2069]' AND message ~ 'U\+'))
FROM unnest(ARRAY[U&'a\202Eb', U&'a\200B', E'a\nb', U&'\2067\05D0']) name, identifier_problems(name);

SELECT test.rows($$SELECT name, code FROM identifier_context_problems('{count,Δ,NULL,счёт,1x,total}')$$,
  '(счёт,mixed_script) (1x,invalid_start)');

SELECT test.rows($$SELECT name FROM identifier_context_problems('{пример.com,a.com,xn--e1afmkfd.xn--p1ai}', '18', 'domain')$$,
  '(xn--e1afmkfd.xn--p1ai)');

-- A call site may meet a new policy, version or form in every row.
SELECT test.is(array_agg(is_valid_identifier('a$', '18.0', policy::identifier_policy)), '{f,t,f,t}')
FROM unnest(ARRAY['username', '{"allow": "$"}', '{"allow": "+"}', 'display_name']) policy;
SELECT test.is(array_agg(is_confusable('Admin', 'admin', '18.0', forms::skeleton_form[])), '{f,t,f}')
FROM unnest(ARRAY['{standard}', '{rtl,caseless}', '{}']) forms;
SELECT test.is(array_agg(is_confusable('末', '未', v)), '{f,t}') FROM unnest('{17,18}'::uts39_version[]) v;

SELECT test.rows($$SELECT a_position, a_text, b_position, b_text FROM confusable_diff('modern', 'rnodеrn')$$,
  '(1,m,1,rn) (4,e,5,е)');
SELECT test.rows(format('SELECT a_position, a_text, b_position, b_text FROM confusable_diff(%s)', arguments), pieces)
FROM (VALUES
  ($$'lemon', 'Lem0n'$$, ''), ($$'lemon', 'Lem0n'::varchar$$, ''), ($$'m', 'rn'::varchar$$, '(1,m,1,rn)'),
  ($$'lemon', 'Lem0n', form => 'visual'$$, '(1,l,1,L) (4,o,4,0)'),
  ($$'Maße', 'MASSE', '17.0', 'caseless'$$, '(2,a,2,A) (3,ß,3,SS) (4,e,5,E)'),
  ($$'a b', ' a  b', form => 'visual'$$, '(1,"",1," ") (3,"",4," ")'),
  ($$'admin', 'adm1n', form => 'strict'$$, '(4,i,4,1)'),
  ($$'twine', 'tvv_ïn3', form => 'loose'$$, '(2,w,2,vv_) (3,i,5,ï) (5,e,7,3)'),
  ($$'lo', 'סו'$$, '(1,l,2,ו) (2,o,1,ס)'),
  ($$U&'\1EA1\0301\0327', U&'\1EA1\0327\0301'$$, U&'(3,\0327,2,\0327)'),
  ($$'dear', 'cle+ar', tailoring => '{"same": [["d", "cl"]], "ignore": "+"}'$$, '(1,d,1,cl) (3,"",4,+)'),
  ($$'burn', 'bum', tailoring => '{"distinct": ["m"]}'$$, '')) t (arguments, pieces);
SELECT test.ok('{0,O,О,Ο}' <@ array_agg("character")) FROM confusable_characters('O');
SELECT test.is(domain_to_unicode('xn--a@xn--pypal-4ve.XN--P1AI'), 'xn--a@pаypal.рф');

-- Under a policy, only look-alikes that keep to it count: no mathematical letters, and no mixture that it refuses.
SELECT test.is(format('%s %s %s', name, policy, ARRAY[has_single_script_confusable(name, v, policy::identifier_policy),
  has_mixed_script_confusable(name, v, policy::identifier_policy),
  has_whole_script_confusable(name, v, policy::identifier_policy)]), format('%s %s %s', name, policy, answers))
FROM uts39_versions() v, (VALUES
  ('kat', NULL, '{t,t,t}'), ('kat', 'username', '{f,f,f}'), ('kat', 'general', '{f,t,f}'),
  ('ease', 'username', '{f,t,t}'), ('ease', '{"scripts": ["Latin"]}', '{f,f,f}'), ('ease', '{"deny": "ѕ"}', '{f,f,f}'),
  ('modern', '{"level": "ascii_only"}', '{t,f,f}'), ('pаy!', 'username', '{f,f,f}'), ('kаt', 'username', '{f,t,f}'),
  ('서준', NULL, '{t,f,f}'), ('서준', 'username', '{f,f,f}'),
  ('жé ace', 'display_name', '{f,t,f}'), ('ace.kat', 'username', '{f,f,f}'), ('ace.kat', 'domain', '{f,t,f}'),
  ('ace@kat.kt', 'email', '{f,t,f}'), ('kat@kat.kt', 'email', '{f,f,f}'), ('"Al" <k@k.k>', 'email', '{t,t,t}')
  ) t (name, policy, answers);
SELECT test.is(whole_script_confusables('scope', policy => 'username'), '{Cyrl}'),
  test.ok(cardinality(whole_script_confusables('scope')) > 10);

-- Without a policy, a call finds one function whatever its argument's type, and gets one answer.
SELECT test.is(whole_script_confusables('scope'::varchar), whole_script_confusables('scope'::text)),
  test.is(whole_script_confusables('scope'::name), whole_script_confusables('scope', policy => NULL)),
  test.is(has_whole_script_confusable(NULL, policy => 'username'), NULL),
  test.is(has_whole_script_confusable('a', NULL, 'username'), NULL);
