"""What a namespace lets in, through every kind of statement."""

import psycopg
import pytest

from tests.support.cluster import wait_until
from tests.support.namespaces import faults, outcome, problems, rename, sign_up


def test_every_statement_is_judged_and_frees(attached):
    db = attached
    assert sign_up(db, 1, "lemon") == sign_up(db, 2, "mail") == sign_up(db, 3, None) == "ok"
    merge = "MERGE INTO users u USING (SELECT %s AS id) s ON u.id = s.id WHEN "
    for name, rule in ("Iemon", "taken"), ("LEMON", "taken"), ("lemon", "taken"), ("pаypal", "policy"):
        for statement in (
            f"INSERT INTO users VALUES (9, '{name}')",
            f"INSERT INTO teams VALUES (1, '{name}')",
            f"INSERT INTO users VALUES (9, '{name}') ON CONFLICT DO NOTHING",
            f"INSERT INTO users VALUES (2, '{name}') ON CONFLICT (id) DO UPDATE SET name = excluded.name",
            f"UPDATE users SET name = '{name}' WHERE id = 3",
            merge % 9 + f"NOT MATCHED THEN INSERT VALUES (9, '{name}')",
            merge % 2 + f"MATCHED THEN UPDATE SET name = '{name}'",
        ):
            assert outcome(db, statement) == rule, statement
    with pytest.raises(psycopg.errors.UniqueViolation):
        db.load("teams", [(1, "pear"), (2, "PEAR")])
    db.load("teams", [(1, "pear"), (2, "plum")])
    db(merge % 2 + "MATCHED THEN DELETE; UPDATE users SET name = NULL WHERE id = 1; DELETE FROM teams WHERE id = 1")
    assert db.one("SELECT count(*) FROM handles.keys") == 2
    assert [sign_up(db, n, name) for n, name in enumerate(["rnail", "Iemon", "PEAR"], 10)] == ["ok"] * 3
    db("TRUNCATE users")
    assert (problems(db, "mail"), problems(db, "PLUM"), faults(db)) == ([], ["taken"], [])


def test_errors_name_the_rule_and_nobody_else(attached):
    attached("INSERT INTO users VALUES (1, 'lemon'); INSERT INTO handles.reserved VALUES ('admin')")
    error = attached.fails("23505", "INSERT INTO teams VALUES (1, 'Iemon')")
    assert (error.constraint_name, error.schema_name) == ("handles_taken", "handles")
    assert error.message_primary == '"Iemon" is too much like a name that is taken'
    assert error.message_primary == attached.one("SELECT message FROM handles.problems('Iemon')")
    assert "lemon" not in f"{error.message_primary} {error.message_detail} {error.context}"
    assert attached.fails("23514", "INSERT INTO teams VALUES (1, '4dm1n')").constraint_name == "handles_reserved"
    assert attached("SELECT * FROM handles.problems('pаypal')") == attached(
        "SELECT code, message FROM identifier_problems('pаypal', '17.0')"
    )


def test_a_table_gets_triggers_and_nothing_else(site):
    parts = """SELECT (SELECT count(*) FROM pg_attribute WHERE attrelid = t), (SELECT count(*) FROM pg_index
        WHERE indrelid = t), (SELECT count(*) FROM pg_constraint WHERE conrelid = t) FROM to_regclass('users') t"""
    before, counts = site.schema(), site(parts)
    site("INSERT INTO users VALUES (1, 'lemon'); SELECT confusables_attach('handles', 'users', 'name')")
    assert site(parts) == counts
    site("ANALYZE users; SELECT confusables_detach('handles', 'users', 'name')")
    assert site.schema() == before and site("TABLE handles.keys") == []


def test_reserved_names(attached):
    db = attached
    db("INSERT INTO users VALUES (1, 'paypal'); INSERT INTO handles.reserved VALUES ('admin'), ('paypal')")
    db.load("handles.reserved", [("twitter",)])
    assert {sign_up(db, 2, name) for name in ("ADMIN", "4dmin", "ad_min", "paypäl", "tvvitter")} == {"reserved"}
    assert problems(db, "PayPal") == ["reserved", "taken"]
    db("UPDATE users SET visits = 1; UPDATE handles.reserved SET name = 'staff' WHERE name = 'admin'")
    assert (rename(db, 1, "PayPal"), sign_up(db, 2, "admin"), sign_up(db, 3, "st4ff")) == ("ok", "ok", "reserved")
    db("DELETE FROM handles.reserved WHERE name = 'staff'")
    assert (problems(db, "st4ff"), problems(db, "tvvitter")) == ([], ["reserved"])
    db("TRUNCATE handles.reserved")
    assert problems(db, "tvvitter") == faults(db) == []


def test_a_permit_is_for_one_row_with_exactly_that_name(attached):
    db = attached
    db("INSERT INTO users VALUES (1, 'mail'); INSERT INTO handles.reserved VALUES ('root')")
    db("INSERT INTO handles.permitted (name) VALUES ('rnail'), ('root'), ('pаypal'), ('free')")
    assert (sign_up(db, 2, "Rnail"), problems(db, "rnail")) == ("taken", [])
    db("BEGIN; INSERT INTO users VALUES (2, 'rnail'); ROLLBACK")
    assert [sign_up(db, n, name) for n, name in enumerate(["rnail", "root", "pаypal", "free"], 2)] == ["ok"] * 4
    assert db("TABLE handles.permitted") == [] and sign_up(db, 9, "rnail") == "taken"
    db("DELETE FROM users WHERE id = 1")
    assert (problems(db, "mail"), faults(db)) == (["taken"], [])


def test_grandfathered_rows(grandfathered):
    db = grandfathered
    db("UPDATE users SET visits = 1, id = id + 10, name = name; UPDATE users SET id = id - 10")
    db("INSERT INTO users SELECT * FROM users ON CONFLICT (id) DO UPDATE SET name = excluded.name, visits = 2")
    assert [rename(db, n, name) for n, name in ((1, "LEMON"), (1, "lemon"), (3, "PАYPAL"), (4, "Root"))] == ["ok"] * 4
    assert [rename(db, n, name) for n, name in ((1, "lem0n"), (2, "lemon"), (4, "r00t"))] == [
        "taken",
        "taken",
        "reserved",
    ]
    db("DELETE FROM users WHERE id = 1")
    assert sign_up(db, 1, "lemon") == "taken"
    db("DELETE FROM users WHERE id = 2")
    assert (sign_up(db, 1, "lemon"), faults(db)) == ("ok", [])


def test_a_change_of_case_cannot_take_a_new_key(attached):
    assert sign_up(attached, 1, "lemon") == sign_up(attached, 2, "iemon") == "ok"
    assert rename(attached, 2, "Iemon") == "taken"


def test_a_transaction_takes_back_what_it_gave_up_and_no_more(grandfathered):
    db = grandfathered
    db("BEGIN; CREATE TEMPORARY TABLE kept AS TABLE users; DELETE FROM users")
    assert problems(db, "root") == []
    db("INSERT INTO users TABLE kept; COMMIT")
    leave = "DELETE FROM users WHERE id = 2; INSERT INTO users VALUES "
    assert outcome(db, leave + "(2, '1emon')") == outcome(db, leave + "(2, 'Iemon'), (5, 'Iemon')") == "taken"
    assert outcome(db, "DELETE FROM users; INSERT INTO users VALUES (5, '1emon'), (1, 'lemon')") == "taken"
    db("DELETE FROM users WHERE id IN (2, 4)")
    assert (sign_up(db, 2, "Iemon"), sign_up(db, 4, "root"), faults(db)) == ("taken", "reserved", [])


@pytest.mark.parametrize("leaving", ["SET name = 'other'", "SET deleted_at = now()", "SET name = NULL", None])
def test_a_name_is_held_for_its_row(attached, leaving):
    db = attached
    db("SELECT confusables_alter_namespace('handles', hold => '30 days'); INSERT INTO users VALUES (1, 'lemon')")
    db(f"UPDATE users {leaving}" if leaving else "DELETE FROM users")
    assert sign_up(db, 2, "lemon") == sign_up(db, 2, "Iemon") == sign_up(db, 1, "lemon", "teams") == "held"
    assert problems(db, "LEMON") == ["held"] and faults(db, repair=True) == [] and problems(db, "LEMON") == ["held"]
    db("INSERT INTO users VALUES (1, 'Iemon') ON CONFLICT (id) DO UPDATE SET name = 'Iemon', deleted_at = NULL")
    assert problems(db, "1emon")[-1] == "taken"


def test_a_primary_key_from_after_a_truncation_is_a_strangers(attached):
    attached("SELECT confusables_alter_namespace('handles', hold => '1 day'); INSERT INTO users VALUES (1, 'lemon')")
    attached("UPDATE users SET name = 'mail'; TRUNCATE users")
    assert (sign_up(attached, 1, "Iemon"), sign_up(attached, 2, "rnail")) == ("held", "ok")


def test_a_hold_ends(attached):
    db = attached
    db("SELECT confusables_alter_namespace('handles', hold => '1 day'); INSERT INTO users VALUES (1, 'lemon')")
    db("DELETE FROM users; SELECT confusables_alter_namespace('handles', hold => '50 ms')")
    db("INSERT INTO users VALUES (1, 'mail'); DELETE FROM users")
    wait_until(lambda: problems(db, "lemon") == problems(db, "mail") == [], 10)
    assert sign_up(db, 2, "lemon") == "ok" and faults(db, repair=True) == []
    assert db.one("SELECT count(*) FROM handles.keys k WHERE k::text ~ 'mail' OR former IS NOT NULL") == 0


def test_a_row_outside_the_condition_holds_no_name(attached):
    db = attached
    db("INSERT INTO users VALUES (1, 'lemon', now()), (2, 'Iemon', NULL), (3, 'pаypal', now())")
    assert outcome(db, "UPDATE users SET deleted_at = NULL WHERE id = 1") == "taken"
    assert outcome(db, "UPDATE users SET deleted_at = NULL WHERE id = 3") == "policy"
    db("UPDATE users SET deleted_at = now() WHERE id = 2; UPDATE users SET deleted_at = NULL WHERE id = 1")
    assert faults(db) == []


@pytest.mark.parametrize(
    ("kind", "one", "same", "other"),
    [
        ("integer", "7", "007", "8"),
        ("numeric", "7", "7.00", "7.5"),
        ("citext", "acme", "ACME", "acne"),
        ("timestamptz", "2020-01-02 00:00:00+00", "2020-01-02 03:00+03", "2020-02-01"),
    ],
)
def test_scopes(db, site, kind, one, same, other):
    db("CREATE EXTENSION citext")
    site(f"ALTER TABLE users ADD tenant {kind}")
    site("SELECT confusables_attach('handles', 'users', 'name', scope => '{tenant}')")
    add = "INSERT INTO users (id, name, tenant) VALUES (%s, %s, %s)"
    assert outcome(site, add, 1, "lemon", one) == outcome(site, add, 2, "lemon", None) == "ok"
    site("SET TimeZone = 'Asia/Tokyo'; SET DateStyle = 'SQL, DMY'")
    assert outcome(site, add, 3, "Iemon", same) == outcome(site, add, 3, "Iemon", None) == "taken"
    assert outcome(site, add, 3, "Iemon", other) == "ok"
    assert outcome(site, "UPDATE users SET tenant = %s WHERE id = 3", one) == "taken"
    assert (problems(site, "LEMON", one), problems(site, "LEMON"), faults(site)) == (["taken"], [], [])


def test_claim_and_release(attached):
    db = attached
    db("INSERT INTO users VALUES (1, 'mail'); SELECT handles.claim('lemon'), handles.claim('lemon', '{acme}')")
    assert sign_up(db, 2, "Iemon") == outcome(db, "SELECT handles.claim('rnail')") == "taken"
    assert outcome(db, "SELECT handles.claim('Iemon', '[5:5]={acme}')") == "taken"
    assert outcome(db, "SELECT handles.claim('pаypal')") == "policy"
    assert db("SELECT handles.release('mail'), handles.release('Iemon'), handles.release('lemon')") == [
        (False, False, True)
    ]
    assert (problems(db, "mail"), problems(db, "lemon"), problems(db, "lemon", "acme")) == (["taken"], [], ["taken"])
    assert db.one("""SELECT code FROM handles.problems('rnail' COLLATE "POSIX", '{}' COLLATE "POSIX")""") == "taken"
    db.fails("22004", "SELECT handles.claim('x', NULL)")
    assert faults(db, repair=True) == [] and problems(db, "lemon", "acme") == ["taken"]


@pytest.mark.native
def test_both_spellings_of_a_domain_are_one_name(attached):
    db = attached
    db("SELECT confusables_alter_namespace('handles', policy => 'email')")
    assert sign_up(db, 1, "me@scope.com") == "ok"
    assert sign_up(db, 2, "me@ѕсоре.com") == sign_up(db, 2, "me@xn--e1argc3h.com") == "taken"
    db("INSERT INTO handles.reserved VALUES ('you@xn--mller-kva.de')")
    assert sign_up(db, 2, "you@müller.de") == "reserved"


def test_a_tailoring_counts(site):
    site("""SELECT confusables_alter_namespace('handles', tailoring => '{"distinct": ["m"], "ignore": "_"}')""")
    site("SELECT confusables_attach('handles', 'users', 'name')")
    assert [sign_up(site, n, name) for n, name in enumerate(["burn", "bum", "b_um"])] == ["ok", "ok", "taken"]


def test_one_table_in_two_namespaces(attached):
    db = attached
    db("ALTER TABLE users ADD alias text; SELECT confusables_create_namespace('aliases', policy => NULL)")
    db("SELECT confusables_attach('aliases', 'users', 'alias')")
    db("INSERT INTO users (id, name, alias) VALUES (1, 'lemon', 'mail!'), (2, 'mail', 'lemon')")
    error = db.fails("23505", "INSERT INTO users (id, name, alias) VALUES (3, 'pear', 'rnail!')")
    assert error.constraint_name == "aliases_taken" and faults(db) == []


def test_many_rows_at_once_are_judged_like_few(attached):
    db = attached
    db("SELECT confusables_alter_namespace('handles', hold => '1 day'); INSERT INTO handles.reserved VALUES ('root')")
    db("INSERT INTO users VALUES (1, 'lemon'), (2, 'mail'); DELETE FROM users WHERE id = 2")
    many = """
        INSERT INTO users SELECT n, CASE n WHEN 700 THEN %s WHEN 701 THEN NULL ELSE 'name_' || n END,
          CASE n WHEN 702 THEN current_date END FROM generate_series(10, 1030) n"""
    names = "Iemon", "rnail", "r00t", "a b", "NAME_10", "NAME_699", "NAME_1030"
    assert [outcome(db, many, name) for name in names] == ["taken", "held", "reserved", "policy", *["taken"] * 3]
    db("INSERT INTO handles.permitted VALUES ('r00t'), ('name_20')")
    assert outcome(db, many, "r00t") == "ok" and db("TABLE handles.permitted") == faults(db) == []
    assert (problems(db, "NAME_1030"), problems(db, "NAME_702")) == (["taken"], [])


def test_each_insert_is_seen_once_while_the_table_changes(attached):
    db = attached
    db("""
        CREATE TABLE everyone (LIKE users) PARTITION BY RANGE (id);
        CREATE FUNCTION shout() RETURNS trigger LANGUAGE plpgsql
          AS 'BEGIN UPDATE users SET name = upper(name) WHERE id = NEW.id; RETURN NULL; END'""")
    changes = [
        ("SELECT", "users"),
        ("CREATE TRIGGER shout AFTER INSERT ON users FOR EACH ROW EXECUTE FUNCTION shout()", "users"),
        ("DROP TRIGGER shout ON users", "users"),
        ("ALTER TABLE everyone ATTACH PARTITION users DEFAULT", "everyone"),
        ("ALTER TABLE everyone DETACH PARTITION users; SET default_transaction_isolation = serializable", "users"),
        ("RESET ALL; ALTER TABLE users ALTER name TYPE varchar", "users"),
        ("ALTER TABLE users ENABLE ALWAYS TRIGGER _confusables_handles_1", "users"),
    ]
    for n, (change, table) in enumerate(changes):
        db(f"INSERT INTO users SELECT WHERE false; {change}")
        assert (sign_up(db, n, f"mail{n}", table), sign_up(db, 99, f"MAIL{n}", table)) == ("ok", "taken"), change
        assert faults(db) == [], change


def test_a_new_name_past_the_limit_is_refused_without_any_policy_or_list(attached):
    attached("SELECT confusables_alter_namespace('handles', without_policy => true)")
    attached.fails("54000", "INSERT INTO users VALUES (1, 'lemon' || repeat(U&'\\200B', 400000))")
