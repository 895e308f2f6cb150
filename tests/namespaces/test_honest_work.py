"""Honest writes and routine work neither fail, nor wait, nor cost more than they should."""

import pytest

from tests.support.namespaces import actions, crowd, faults, is_broken, outcome, problems, rename, sign_up


def test_a_lock_on_one_table_stops_no_write_to_another(attached):
    attached("INSERT INTO users VALUES (1, 'lemon'); ALTER TABLE users ALTER name TYPE varchar")
    attached("COMMIT; BEGIN; LOCK TABLE teams")
    with attached.another("alice") as writer:
        writer("SET lock_timeout = '5s'; UPDATE users SET visits = 1")
        assert (sign_up(writer, 2, "Iemon"), rename(writer, 1, "pear"), problems(writer, "pear")) == (
            "taken",
            "ok",
            ["taken"],
        )
        writer("SELECT handles.problems_for(u, 'plum'), handles.find('pear') FROM users u; TRUNCATE users")


def test_an_administrator_works_on_a_table_of_real_size_with_few_locks(db, site):
    crowd(site, 9000)
    db.run_plan("confusables_attach_plan('handles', 'users', 'name', grandfather => true)")
    assert sign_up(site, 0, "NAME_8888") == "taken" and faults(db, repair=True) == []
    locks = []
    for forms in "{loose}", "{caseless,visual,loose}":
        db("BEGIN")
        db("SELECT confusables_alter_namespace('handles', forms => %s, grandfather => true)", forms)
        locks.append(db.one("SELECT count(*) FROM pg_locks WHERE pid = pg_backend_pid()"))
        db("COMMIT")
        site("DELETE FROM users WHERE id > 100")
    assert locks[0] <= locks[1] + 5


def test_a_missing_right_is_named(db, site):
    site("GRANT ALL ON SCHEMA handles TO PUBLIC; REVOKE ALL ON SCHEMA handles FROM PUBLIC")
    db(f"REVOKE TEMP ON DATABASE {db.name} FROM PUBLIC; GRANT alice TO bob")
    try:
        site("SELECT confusables_attach('handles', 'users', 'name', 'users.deleted_at IS NULL')")
        with db.another("bob") as member:
            if db.edition == "portable":
                assert "TEMP" in member.fails("42501", "SELECT confusables_verify('handles')").message_detail
            else:
                assert faults(member) == []
    finally:
        db("REVOKE alice FROM bob")
    db("BEGIN READ ONLY")
    assert not is_broken(db) and len(actions(db)) == 2


@pytest.mark.parametrize("hold", ["0", "30 days"])
def test_a_row_moves_its_name_between_its_columns(site, hold):
    site("SELECT confusables_alter_namespace('handles', hold => %s)", hold)
    site("ALTER TABLE users ADD alias text; INSERT INTO users (id, name, alias) VALUES (3, 'kiwi', 'plum')")
    site("SELECT confusables_attach('handles', 'users', 'name'), confusables_attach('handles', 'users', 'alias')")
    for change in (
        "name = alias, alias = name",
        "name = alias, alias = NULL",
        "alias = name, name = NULL",
        "alias = NULL",
    ):
        assert outcome(site, f"UPDATE users SET {change}") == "ok", change
    assert (rename(site, 3, "plum"), sign_up(site, 4, "PLUM"), faults(site)) == ("ok", "taken", [])


def test_the_first_of_a_suspended_pair_comes_back(grandfathered):
    grandfathered(
        "SELECT confusables_alter_namespace('handles', hold => '30 days'); UPDATE users SET deleted_at = now()"
    )
    comeback = "UPDATE users SET deleted_at = NULL WHERE id = %s"
    assert (outcome(grandfathered, comeback, 1), outcome(grandfathered, comeback, 2)) == ("ok", "taken")


@pytest.mark.parametrize("trigger", ["_500_slug", "slug"])
def test_a_users_trigger_renames_the_new_row(attached, trigger):
    attached(f"""
        CREATE FUNCTION number() RETURNS trigger LANGUAGE plpgsql
          AS 'BEGIN UPDATE users SET name = name || id WHERE id = NEW.id; RETURN NULL; END';
        CREATE TRIGGER {trigger} AFTER INSERT ON users FOR EACH ROW EXECUTE FUNCTION number();
        INSERT INTO users VALUES (7, 'post'), (8, 'page')""")
    assert (faults(attached), problems(attached, "post"), problems(attached, "POST7")) == ([], [], ["taken"])


def test_a_repair_keeps_enable_always(attached):
    attached("ALTER TABLE users ENABLE ALWAYS TRIGGER _confusables_handles_1, ALTER name TYPE varchar")
    faults(attached, repair=True)
    assert attached.one("SELECT tgenabled FROM pg_trigger WHERE tgname = '_confusables_handles_1'") == "A"


@pytest.mark.parametrize("hold", ["0", "1 day"])
def test_a_key_does_not_grow_with_the_rows_that_leave_it(site, hold):
    site("INSERT INTO users SELECT n, 'guest' FROM generate_series(1, 1001) n")
    site("SELECT confusables_alter_namespace('handles', hold => %s)", hold)
    site("SELECT confusables_attach('handles', 'users', 'name', grandfather => true)")
    site("DELETE FROM users WHERE id <= 500; UPDATE users SET name = 'user' || id WHERE id <= 1000")
    remembered = site.one("SELECT coalesce(max(jsonb_array_length(former)), 0) FROM handles.keys")
    assert remembered == (0 if hold == "0" else 5) and site("TABLE handles.untidy_keys") == faults(site) == []


def test_truncating_an_empty_table_writes_no_key(attached):
    attached("SELECT confusables_alter_namespace('handles', hold => '1 day')")
    attached("INSERT INTO users VALUES (1, 'lemon'), (2, 'pear'); DELETE FROM users WHERE id = 1")
    versions = attached("SELECT ctid, xmin FROM handles.keys ORDER BY 1")
    attached("TRUNCATE teams")
    assert attached("SELECT ctid, xmin FROM handles.keys ORDER BY 1") == versions


def test_a_bulk_insert_under_a_snapshot_takes_few_transaction_ids(attached):
    attached(
        "BEGIN ISOLATION LEVEL REPEATABLE READ; INSERT INTO users SELECT n, 'u' || n FROM generate_series(1, 99) n"
    )
    assert attached.one("SELECT count(DISTINCT xmin::text) FROM handles.keys") <= 3


def test_a_failed_attach_leaves_no_lock_for_later_writers(attached):
    attached("INSERT INTO users VALUES (1, 'lemon'); CREATE TABLE bots AS SELECT 'Iemon' AS name")
    attached.fails("23505", "SELECT confusables_attach('handles', 'bots', 'name')")
    before = attached("SELECT xmax FROM handles.settings")
    attached("BEGIN ISOLATION LEVEL REPEATABLE READ; INSERT INTO users VALUES (2, 'pear'); COMMIT")
    assert attached("SELECT xmax FROM handles.settings") == before


@pytest.mark.parametrize("name", ["pending", "Olive"])
def test_a_function_of_the_statement_renames_the_new_row(attached, name):
    attached("CREATE FUNCTION finish(bigint) RETURNS void LANGUAGE sql AS $$UPDATE users SET name = 'olive'$$")
    attached("WITH new AS (INSERT INTO users VALUES (1, %s) RETURNING id) SELECT finish(id) FROM new", name)
    assert (faults(attached), problems(attached, "pending"), problems(attached, "0live")) == ([], [], ["taken"])
