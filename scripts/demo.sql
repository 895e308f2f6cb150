\set ECHO queries
\set SHOW_CONTEXT never
\pset pager off

\echo '\n-- Protect a column, and register a name.'
CREATE TABLE users (name text NOT NULL);
SELECT confusables_protect('users', 'name');
INSERT INTO users VALUES ('paypal'), ('scope');

\echo '\n-- Three look-alikes are refused: all Cyrillic, a digit for a letter, and one Cyrillic letter.'
INSERT INTO users VALUES ('ѕсоре');
INSERT INTO users VALUES ('PayPa1');
INSERT INTO users VALUES ('pаypal');

\echo '\n-- Other names get in.'
INSERT INTO users VALUES ('Müller'), ('Наташа'), ('山田');
SELECT name, to_skeleton(name, '18.0', 'visual') FROM users;

\echo '\n-- A namespace: users and teams share one set of names, and some names are reserved.'
CREATE TABLE teams (slug text NOT NULL);
SELECT confusables_move_to_namespace('handles', 'users', 'name');
SELECT confusables_attach('handles', 'teams', 'slug');
INSERT INTO handles.reserved VALUES ('admin');
INSERT INTO teams VALUES ('PAYPAL');

\echo '\n-- The sign-up form asks first. Reserved names compare by the form loose, which sees through digits and accents.'
SELECT name, code, message FROM unnest('{4dm1n,ad_mín,pear}'::text[]) name LEFT JOIN handles.problems(name) ON true;
