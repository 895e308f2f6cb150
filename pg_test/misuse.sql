-- Anyone can call the internal functions, so no argument may crash them.
SELECT test.fails('SELECT confusables_internal.' || call, state) FROM (VALUES
  ($$check_name('a b', NULL, '18', 'username', NULL, 'x', 999999)$$, '23514'),
  ($$check_name('a b', NULL, '18', 'username', NULL, 'x', NULL)$$, '23514'),
  ($$check_name('a b', NULL, '18', 'username', NULL, NULL, 0)$$, '22004'),
  ($$check_name('a', NULL, NULL, NULL, NULL, NULL, NULL)$$, '22004'),
  ($$check_name('a', NULL, '18', NULL, '{{NULL,b},{c,A}}', 'x', 1)$$, '23514'),
  ($$as_owner(10, 'SELECT 1 / 0', '')$$, '22012'), ($$as_owner(10, 'SELECT 1', '"')$$, '22023'),
  ($$check_name('a', NULL, '18', NULL, NULL, '{loose}', '{}', true, 'integer', 'x', 1)$$, '42809'),
  ($$check_name('a', NULL, '18', NULL, NULL, '{loose}', '{}', true, 999999, 'x', 1)$$, '42704'),
  ($$check_name('a', NULL, '18', NULL, '{a}', NULL, NULL, NULL, NULL, 'x', 1)$$, '22004'),
  ($$read_rows(999999, 'SELECT 1')$$, '42P01'), ($$read_rows('pg_class', 'CREATE TABLE t ()')$$, '0A000'),
  ($$grant_appeal(999999, '{}')$$, '42P01'),
  ($$track_exemptions()$$, '39P01'), ($$guard_exemptions()$$, '39P01')) bad (call, state);
SELECT test.rows($$SELECT confusables_internal.as_owner(10, s, '')
  FROM unnest('{"",SELECT,COMMIT,SELECT NULL,"SELECT 1, 2"}'::text[]) s$$, '() (1)');
SELECT test.fails($$SELECT is_confusable('a', 'b', '18', '{NULL}')$$, '22004');

CREATE TABLE t (name text);
CREATE TRIGGER early BEFORE INSERT ON t FOR EACH ROW EXECUTE FUNCTION confusables_internal.guard_exemptions();
CREATE TRIGGER whole BEFORE UPDATE ON t EXECUTE FUNCTION confusables_internal.track_exemptions();
SELECT test.fails($$INSERT INTO t VALUES ('a')$$, '39P01'), test.fails($$UPDATE t SET name = 'a'$$, '39P01');

-- Indexes that only resemble ours are not probed.
CREATE TABLE u (name text, n integer, exempt text);
CREATE INDEX ON u (to_skeleton(name, '18')) WHERE confusables_internal.is_exempt(name, n::text);
CREATE INDEX ON u (lower(name)) WHERE confusables_internal.is_exempt(name, exempt);
CREATE INDEX ON u USING hash (to_skeleton(name, '18')) WHERE confusables_internal.is_exempt(name, exempt);
CREATE TRIGGER a BEFORE INSERT ON u FOR EACH ROW EXECUTE FUNCTION confusables_internal.track_exemptions();
CREATE TRIGGER b AFTER INSERT ON u FOR EACH ROW EXECUTE FUNCTION confusables_internal.guard_exemptions();
INSERT INTO u VALUES ('1', 1, '1'), ('1', 2, NULL);
SELECT test.rows('SELECT exempt FROM u', '(1) ()');
