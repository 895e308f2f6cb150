\set ECHO queries
\set SHOW_CONTEXT never
\pset pager off

\echo '\n-- Two generated keys under unique indexes, and a policy.'
CREATE TABLE accounts (
  name text NOT NULL CHECK (assert_identifier(name, '18.0')),
  caseless skeleton GENERATED ALWAYS AS (to_skeleton(name, '18.0', 'caseless')) STORED UNIQUE,
  visual skeleton GENERATED ALWAYS AS (to_skeleton(name, '18.0', 'visual')) STORED UNIQUE
);
INSERT INTO accounts VALUES ('paypal'), ('scope'), ('Müller'), ('山田') RETURNING *;

\echo '\n-- Three look-alikes are refused: all Cyrillic, a digit for a letter, and one Cyrillic letter.'
INSERT INTO accounts VALUES ('ѕсоре');
INSERT INTO accounts VALUES ('PayPa1');
INSERT INTO accounts VALUES ('pаypal');

\echo '\n-- A namespace: users and teams share one set of names, and an old clash may stay.'
CREATE TABLE users (id integer PRIMARY KEY, name text);
CREATE TABLE teams (slug text);
INSERT INTO users VALUES (1, 'lemon'), (2, 'Iemon'), (3, 'paypal_team');
SELECT confusables_create_namespace('handles');
SELECT confusables_attach('handles', 'users', 'name', grandfather => true);
SELECT confusables_attach('handles', 'teams', 'slug');
INSERT INTO teams VALUES ('Lem0n');

\echo '\n-- A guarded name also keeps out slips and added words. One imitation was there already.'
INSERT INTO handles.guarded (name) VALUES ('paypal');
SELECT name, target, likeness FROM handles.suspects();

\echo '\n-- The sign-up form asks first.'
SELECT name, code, message
FROM unnest('{paypall,PayPal_Support,LEMON,pear}'::text[]) name LEFT JOIN handles.problems(name) ON true;
