CREATE TABLE users (id integer PRIMARY KEY, name text, bio text);
INSERT INTO users VALUES (1, 'lemon'), (2, 'Iemon'), (3, 'LEMON'), (4, 'pаy'), (5, 'root'), (6, 'plain');
CREATE TABLE before AS TABLE users;
SELECT confusables_protect('users', 'name', reserved => '{root}', grandfather => true);
SELECT test.rows('SELECT id, name, bio FROM users EXCEPT TABLE before', '');
SELECT test.rows($$SELECT name FROM confusables_exempt_names('users', 'name')$$,
  '(Iemon) (LEMON) (lemon) (pаy) (root)');
SELECT test.rows($$SELECT exempt FROM confusables_audit('users', 'name')$$, '(t)');

-- Exempt rows can be updated, also by a client that writes every column.
UPDATE users SET bio = 'hello';
UPDATE users SET name = name, id = id + 10, name_confusables_exempt = name_confusables_exempt;
SELECT test.is(count(*), 5::bigint) FROM confusables_exempt_names('users', 'name');

-- Their look-alikes are refused like any other, with no name given away, until the last of them has gone.
SELECT test.fails(statement, '23505', '^(?!.*emon).*users_name_confusables_(caseless|visual)$') FROM unnest(ARRAY[
  $$INSERT INTO users VALUES (7, 'Lem0n')$$, $$INSERT INTO users VALUES (7, 'lemon')$$,
  $$INSERT INTO users VALUES (7, 'pay')$$, $$UPDATE users SET name = 'lem0n' WHERE id = 16$$,
  $$UPDATE users SET name = 'lem0n' WHERE id = 11$$, $$COPY users (id, name) FROM PROGRAM 'echo 7,Lem0n' (FORMAT csv)$$,
  $$INSERT INTO users VALUES (16, 'x') ON CONFLICT (id) DO UPDATE SET name = 'Lem0n'$$,
  $$MERGE INTO users USING (VALUES (16)) s (id) ON users.id = s.id WHEN MATCHED THEN UPDATE SET name = 'Lem0n'$$
  ]) statement;
DELETE FROM users WHERE id = 11;
UPDATE users SET name = 'citrus' WHERE id = 13;
SELECT test.fails($$INSERT INTO users VALUES (7, 'lemon')$$, '23505');
SELECT test.rows($$SELECT confusables_find('users', 'name', 'lemon')$$, '(Iemon)');

-- A renamed row is an ordinary one, and cannot go back.
SELECT test.fails($$INSERT INTO users VALUES (7, 'CITRUS')$$, '23505');
SELECT test.fails($$UPDATE users SET name = 'LEMON' WHERE id = 13$$, '23505');
UPDATE users SET name = 'pay' WHERE id = 14;
SELECT test.fails($$UPDATE users SET name = 'pаy' WHERE id = 14$$, '23514');
SELECT test.rows($$SELECT name FROM confusables_exempt_names('users', 'name')$$, '(Iemon) (root)');

-- An appeal lets one name in, once.
SELECT confusables_exempt('users', 'name', 'PLAIN');
SELECT test.fails($$INSERT INTO users VALUES (7, 'Plain')$$, '23505');
INSERT INTO users VALUES (7, 'PLAIN');
SELECT test.fails($$INSERT INTO users VALUES (8, 'PLAIN')$$, '23505');
SELECT test.rows($$SELECT names, exempt FROM confusables_audit('users', 'name')$$, '("{PLAIN,plain}",t)');
CREATE TABLE clean AS SELECT unnest('{mali,other}'::text[]) AS name;
SELECT confusables_protect('clean', 'name');
SELECT confusables_exempt('clean', 'name', 'Mali');
UPDATE clean SET name = 'Mali' WHERE name = 'other';
SELECT test.fails($$INSERT INTO clean VALUES ('MALI')$$, '23505');

-- Reserved names can change, and everything can be renamed.
SELECT confusables_protect('users', 'name', reserved => '{staff}');
ALTER TABLE users RENAME TO people;
ALTER TABLE people RENAME name TO handle;
ALTER TABLE people RENAME name_confusables_exempt TO kept;
SELECT test.fails($$INSERT INTO people VALUES (8, 'lemon')$$, '23505'),
  test.fails($$INSERT INTO people VALUES (8, 'STAFF')$$, '23514');
SELECT test.rows($$SELECT confusables_find('people', 'handle', 'ROOT')$$, '(root)');
SELECT test.rows($$SELECT confusables_protect_plan('people', 'handle', reserved => '{staff}')$$, '');
SELECT confusables_unprotect('people', 'handle');
INSERT INTO people VALUES (8, 'lemon', 'no more columns');
