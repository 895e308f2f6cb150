CREATE EXTENSION citext;
CREATE TABLE users (id integer, name text, bio text);
INSERT INTO users VALUES (1, 'paypal'), (2, 'lemon'), (3, NULL), (4, NULL);
SELECT confusables_protect('users', 'name', reserved => '{admin}');

-- Every way to write.
SELECT test.fails(statement, '23505', 'users_name_confusables_(caseless|visual)$') FROM unnest(ARRAY[
  $$INSERT INTO users VALUES (5, 'PayPal')$$,
  $$INSERT INTO users VALUES (5, 'Iemon')$$,
  $$INSERT INTO users VALUES (5, 'scope'), (6, 'ѕсоре')$$,
  $$UPDATE users SET name = 'paypa1' WHERE id = 2$$,
  $$COPY users (name) FROM PROGRAM 'echo Lem0n'$$,
  $$MERGE INTO users USING (VALUES (9)) s (id) ON users.id = s.id WHEN NOT MATCHED THEN INSERT VALUES (9, 'LEMON')$$
  ]) statement;
INSERT INTO users VALUES (5, 'PAYPAL') ON CONFLICT DO NOTHING;
SELECT test.is(count(*), 4::bigint) FROM users;
SELECT test.fails($$INSERT INTO users VALUES (5, 'pаy')$$, '23514', 'position 2.*users_name_confusables_check$');
SELECT test.fails(format('INSERT INTO users VALUES (5, %L)', name), '23514', 'reserved')
FROM unnest('{admin,Admin,ADMlN,adrnin}'::text[]) name;

SELECT test.rows($$SELECT confusables_find('users', 'name', 'Iemon')$$, '(lemon)');
SELECT test.rows($$SELECT confusables_find('users', 'name', 'melon')$$, '');
SELECT test.rows($$SELECT confusables_find('users', 'name', NULL)$$, '');

-- A second call changes only what differs.
CREATE TABLE before AS SELECT indexrelid FROM pg_index WHERE indrelid = 'users'::regclass;
SELECT test.rows($$SELECT confusables_protect_plan('users', 'name', reserved => '{admin}')$$, '');
SELECT confusables_protect('users', 'name', reserved => ARRAY['root', $$it's, "odd" \$$]);
SELECT test.rows($$SELECT confusables_protect_plan('users', 'name', reserved => ARRAY['root', $q$it's, "odd" \$q$])$$, '');
SELECT test.is(count(*), 2::bigint) FROM before JOIN pg_index USING (indexrelid);
INSERT INTO users VALUES (5, 'admin');
SELECT test.fails($$INSERT INTO users VALUES (6, 'r00t')$$, '23514');
SELECT confusables_protect('users', 'name', '17.0', '{standard}', NULL);
INSERT INTO users VALUES (6, 'PayPal'), (7, 'a ♥ b');
SELECT test.fails($$INSERT INTO users VALUES (8, 'pаypal')$$, '23505', 'users_name_confusables_standard');

-- Rows in the way change nothing, and the error's queries list them.
SELECT test.fails($$SELECT confusables_protect('users', 'name')$$, '23505',
  '2 rows clash and 1 row breaks the policy.*"PayPal", "paypal" look alike.*confusables_audit.*confusables_violations');
SELECT test.rows($$SELECT names, matching_forms FROM confusables_audit('users', 'name')$$,
  '("{PayPal,paypal}","{caseless,visual}")');
SELECT test.rows($$SELECT name FROM confusables_violations('users', 'name')$$, '("a ♥ b")');
SELECT test.rows('SELECT version FROM confusables_status', '(17.0)');

-- A group is all that clashes, directly or through another name.
CREATE TABLE chain AS SELECT unnest('{lemon,Iemon,iemon,other}'::text[]) AS name;
SELECT test.rows($$SELECT names FROM confusables_audit('chain', 'name')$$, '("{Iemon,iemon,lemon}")');

-- Column types.
CREATE DOMAIN handle AS citext CHECK (VALUE <> '');
CREATE DOMAIN short AS varchar(20);
CREATE TABLE typed (a varchar(20), b citext, c handle, d short, n integer, padded char(9));
INSERT INTO typed SELECT name, name, name, name FROM unnest('{lemon,LEMON}'::text[]) name;
SELECT confusables_protect('typed', col, grandfather => true) FROM unnest('{a,b,c,d}'::name[]) col;
SELECT test.fails(format($$INSERT INTO typed (%I) VALUES ('Iemon')$$, col), '23505'),
  test.fails(format($$UPDATE typed SET %I = 'LEMON' WHERE a = 'lemon'$$, col), '23505'),
  test.rows(format($$SELECT confusables_find('typed', %L, 'lem0n')$$, col), '(LEMON) (lemon)')
FROM unnest('{a,b,c,d}'::name[]) col;
SELECT confusables_unprotect('typed', 'a');
INSERT INTO typed (a) VALUES ('Iemon');
SELECT test.fails($$INSERT INTO typed (b) VALUES ('Iemon')$$, '23505');

-- Scopes, and partitions.
CREATE TABLE members (tenant integer, team citext, name text) PARTITION BY LIST (tenant);
CREATE TABLE members_1 PARTITION OF members FOR VALUES IN (1, NULL);
CREATE TABLE members_2 PARTITION OF members FOR VALUES IN (2) PARTITION BY HASH (team);
CREATE TABLE members_2a (name text, team citext, tenant integer);
ALTER TABLE members_2 ATTACH PARTITION members_2a FOR VALUES WITH (MODULUS 1, REMAINDER 0);
INSERT INTO members VALUES (1, 'a', 'bob'), (2, 'a', 'bob'), (2, 'A', 'BOB'), (NULL, 'a', 'bob'), (NULL, 'a', 'bob');
SELECT test.fails($$SELECT confusables_protect('members', 'name', scope => '{tenant}')$$, '0A000',
  'HASH \(team\).*docs/namespaces.md');
SELECT test.fails($$SELECT confusables_protect('members_1', 'name')$$, '42809', 'Protect public.members');
SELECT confusables_protect_plan('members', 'name', scope => '{tenant,team}', grandfather => true) \gexec
CREATE TABLE members_3 PARTITION OF members FOR VALUES IN (3);
INSERT INTO members VALUES (3, 'a', 'bob'), (1, 'b', 'bob'), (NULL, 'a', 'bob');
SELECT test.fails(format($$INSERT INTO members VALUES (%s, 'A', 'b0b')$$, tenant), '23505')
  FROM generate_series(1, 3) tenant;
SELECT test.fails($$UPDATE members SET tenant = 1 WHERE name = 'BOB'$$, '23505');
SELECT test.fails($$UPDATE members SET tenant = 2 WHERE (tenant, team) = (3, 'a')$$, '23505');
SELECT test.rows($$SELECT confusables_find('members', 'name', 'b0b', '{2,A}')$$, '(BOB) (bob)');
SELECT test.rows($$SELECT confusables_find('members', 'name', 'b0b', '{2,b}')$$, '');
SELECT test.fails($$SELECT confusables_find('members', 'name', 'b0b')$$, '22023');

-- Bad arguments.
CREATE VIEW a_view AS SELECT name FROM users;
SELECT test.fails('SELECT ' || call, state) FROM (VALUES
  ($$confusables_protect('users', 'nom')$$, '42703'), ($$confusables_protect('typed', 'n')$$, '42804'),
  ($$confusables_protect('typed', 'padded')$$, '42804'), ($$confusables_protect('a_view', 'name')$$, '42809'),
  ($$confusables_protect(NULL, 'name')$$, '22004'), ($$confusables_protect('users', 'name', NULL)$$, '22004'),
  ($$confusables_protect('users', 'name', forms => '{}')$$, '22023'),
  ($$confusables_protect('users', 'name', scope => '{name}')$$, '22023'),
  ($$confusables_protect('users', 'name', scope => '{nom}')$$, '42703'),
  ($$confusables_protect('users', 'name', reserved => array_fill('a'::text, '{10001}'))$$, '54000'),
  ($$confusables_find('users', 'bio', 'a')$$, '55000')) bad (call, state);
