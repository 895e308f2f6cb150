"""The library's shortcut for ordinary names, held against the SQL that it spares."""

import random

import psycopg
import pytest

from scripts import sql_source
from tests.namespaces.history import History
from tests.support.namespaces import faults, rename, sign_up
from tests.support.traffic import blocked

pytestmark = pytest.mark.native
INSIDE = "SET search_path = pg_catalog, handles, confusables_internal, public"
ASK = "SELECT (confusables_internal.name_to_take('lemon', '{}')).keys IS NOT NULL"
STORED = """
    SELECT key, scope, generation, holders, ARRAY(
      SELECT f - '{at,until,transaction}'::text[]
        || jsonb_build_object('hold', (f ->> 'until')::timestamptz - (f ->> 'at')::timestamptz)
      FROM jsonb_array_elements(former) f)
    FROM (TABLE handles.keys UNION ALL TABLE logins.keys) k ORDER BY 1, 2, 3, 4"""
LISTS = {
    "reserved": "INSERT INTO handles.reserved VALUES ('{}')",
    "guarded": "INSERT INTO handles.guarded (name) VALUES ('{}')",
}


def remove_shortcut(db):
    for statement in sql_source.statements((sql_source.ROOT / "portable/sql/keys/95_shortcut.sql").read_text()):
        if statement.startswith("CREATE FUNCTION"):
            db(statement.replace("CREATE", "CREATE OR REPLACE", 1))


@pytest.mark.parametrize("has_hold", [False, True])
@pytest.mark.one_server
def test_a_history_is_the_same_without_it(new_database, has_hold):
    quick, plain = new_database(), new_database()
    remove_shortcut(plain)
    histories = [History(db, 5, has_hold) for db in (quick, plain)]
    for _ in range(80):
        for history in histories:
            history.transaction()
        assert quick(STORED) == plain(STORED)
    assert histories[0].log == histories[1].log and len(set(histories[0].log)) > 3


@pytest.mark.parametrize(
    ("rules", "pattern"),
    [
        ("", "{}"),
        (""", forms => '{loose,standard}', policy => NULL, tailoring => '{"same": [["k", "c"]]}'""", "{}"),
        (", policy => 'email'", "{}@xn--mller-kva.example"),
        (", policy => 'domain'", "www.{}.example"),
    ],
    ids=["default", "tailored", "email", "domain"],
)
def test_it_is_sure_of_exactly_the_ordinary_names(db, rules, pattern):
    chance = random.Random(39)
    words = ["".join(chance.choices("acdeiklmnorst", k=chance.randint(3, 8))) for _ in range(60)] + ["привет", "客服"]
    shapes = "{0}", "{0}1", "{0}s", "x{0}", "{0}-{1}", "{1}{0}", "the-{0}", "{0} {1}", "{2}"
    names = [
        pattern.format(shape.format(word, chance.choice(words), word.upper())) for word in words for shape in shapes
    ]
    db(f"""
        SELECT confusables_create_namespace('handles'{rules});
        CREATE TABLE users (name text, tenant text);
        SELECT confusables_attach('handles', 'users', 'name', scope => '{{tenant}}')""")
    reaches, scopes = ["alike", "similar", "slip", "padded", "contains"], [None, None, ["a"], ['b "c"']]
    guards = [
        (word, chance.choice(reaches), chance.choice([None, *reaches]), chance.random() < 0.3, chance.choice(scopes))
        for word in words[::2]
    ]
    db.load("handles.guarded (name, reach, review, as_word, scope)", guards)
    db.load("handles.reserved", zip(set(names[::25])))
    db.load("handles.permitted (name)", zip(set(names[::31])))
    db(INSIDE)
    rows = db(
        """
        SELECT given, (name_to_take(given, ARRAY[tenant])).keys, (name_to_give_up(given, ARRAY[tenant], NULL)).keys,
          CASE WHEN is_ordinary(s, given, ARRAY[tenant]) THEN keys_of(s, given) END
        FROM settings s, unnest(%s::text[]) given, unnest('{a,"b \\"c\\"",d}'::text[]) tenant""",
        names,
    )
    assert [row for row in rows if not row[1] == row[2] == row[3]] == []
    assert 0.2 < sum(row[1] is None for row in rows) / len(rows) < 0.8


@pytest.mark.parametrize("hold", ["0", "1 day"])
def test_ordinary_writes_take_it_while_the_namespace_watches(db, attached, hold):
    attached("SELECT confusables_alter_namespace('handles', hold => %s), confusables_watch('handles')", hold)
    attached(LISTS["guarded"].format("admin") + "; INSERT INTO users VALUES (1, 'admin1')")
    db("SET track_functions = pl; BEGIN; INSERT INTO users VALUES (2, 'lemon')")
    db("UPDATE users SET name = 'pear' WHERE id = 2; DELETE FROM users WHERE id = 2")
    called = set(db.column("SELECT funcname::text FROM pg_stat_xact_user_functions"))
    assert "follow_row" in called and not called & {"is_ordinary", "verdict", "give_up_name"}
    db("DELETE FROM users; COMMIT")
    assert attached("TABLE handles.flagged") == faults(attached) == []


def test_it_leaves_long_names_and_nulls_alone(attached):
    attached(f"SELECT confusables_alter_namespace('handles', without_policy => true); {INSIDE}")
    for name in "NULL", "repeat('a', 256)", "repeat('\ufdfa', 80)", "repeat('a', 2000000)":
        assert attached(f"SELECT name_to_take({name}, '{{}}'), name_to_give_up({name}, '{{}}', 'b')") == [(None, None)]
    assert attached("SELECT name_to_take('a', NULL), name_to_give_up('a', '{}', 'A')") == [(None, None)]
    assert attached.one(ASK)


@pytest.mark.parametrize("rule", LISTS)
def test_it_sees_a_list_as_a_query_would(attached, rule):
    with attached.another("alice") as other:
        attached("BEGIN; INSERT INTO users VALUES (1, 'pear')")
        other("BEGIN; " + LISTS[rule].format("lemon"))
        assert sign_up(attached, 2, "lemon") == "ok"
        other("COMMIT; " + LISTS[rule].format("melon"))
    attached("SAVEPOINT start")
    for statement, name, result in [
        ("SELECT", "rnelon", rule),
        (f"DELETE FROM handles.{rule}", "rnelon", "ok"),
        ("SELECT", "rnelon", rule),
        (LISTS[rule].format("plum"), "plum", rule),
        ("SELECT", "plum", "ok"),
    ]:
        attached(statement)
        assert rename(attached, 1, name) == result
        attached("ROLLBACK TO start")


@pytest.mark.parametrize("rule", LISTS)
def test_it_waits_for_a_list_that_is_reloaded_and_sees_the_new_one(attached, rule):
    attached(f"BEGIN; TRUNCATE handles.{rule}, handles.{rule}_keys; {LISTS[rule].format('lemon')}")
    with blocked(attached, "INSERT INTO users VALUES (1, 'lemon')") as writer:
        attached("COMMIT")
        assert writer.exception().diag.constraint_name == f"handles_{rule}"


def test_it_waits_for_new_rules_and_follows_them(attached):
    attached("BEGIN; SELECT confusables_alter_namespace('handles', forms => '{loose}')")
    with blocked(attached, "INSERT INTO users VALUES (1, 'lemon')") as writer:
        attached("COMMIT")
        writer.result()
    assert attached.column("SELECT key FROM handles.keys") == ["17.0:loose:lernon"]


def test_it_gives_up_a_name_that_got_a_second_holder_while_it_waited(attached):
    attached("INSERT INTO users VALUES (1, 'lemon')")
    attached("BEGIN; SELECT handles.waive(); INSERT INTO teams VALUES (1, 'Iemon')")
    with blocked(attached, "DELETE FROM users") as writer:
        attached("COMMIT")
        writer.result()
    assert faults(attached) == [] and sign_up(attached, 1, "lemon") == "taken"


def test_giving_up_leaves_a_child_of_the_keys_alone(attached):
    attached("""
        INSERT INTO users VALUES (1, 'lemon');
        CREATE TABLE more_keys () INHERITS (handles.keys);
        INSERT INTO more_keys SELECT key || 's', scope, generation, holders FROM ONLY handles.keys;
        DELETE FROM users""")
    assert attached.one("SELECT count(*) FROM more_keys WHERE holders <> '{}'") == 2


@pytest.mark.parametrize("table", ["settings", "permitted", "guarded_keys"])
def test_a_wait_can_be_cancelled_and_leaves_nothing_open(attached, table):
    attached(LISTS["guarded"].format("admin"))
    with attached.another("alice") as writer:
        attached(f"BEGIN; LOCK handles.{table}")
        for limit, sqlstate in ("statement_timeout", "57014"), ("lock_timeout", "55P03"):
            writer(f"BEGIN; SAVEPOINT start; SET LOCAL {limit} = 20")
            writer.fails(sqlstate, "INSERT INTO users VALUES (1, 'lemon')")
            writer("ROLLBACK TO start; COMMIT")
        attached("COMMIT")
        assert sign_up(writer, 1, "lemon") == "ok" and writer.notices == []


@pytest.mark.parametrize("locking", ["LOCK handles.permitted", "REINDEX INDEX handles.confusables_namespace"])
def test_it_leaves_waiting_to_the_sql(attached, locking):
    with attached.another("alice") as asker:
        asker(f"{INSIDE}; SET lock_timeout = '5s'")
        attached(f"BEGIN; {locking}")
        assert not asker.one(ASK)
        attached("COMMIT")
        assert asker.one(ASK)


@pytest.mark.parametrize("table", ["settings", "reserved_keys", "permitted", "guarded", "guarded_keys"])
def test_it_reads_no_more_than_its_caller_may(attached, table):
    attached("GRANT USAGE ON SCHEMA handles TO bob; GRANT SELECT ON ALL TABLES IN SCHEMA handles TO bob")
    with attached.another("bob") as bob:
        bob(INSIDE)
        assert bob.one(ASK)
        attached(f"ALTER TABLE handles.{table} ENABLE ROW LEVEL SECURITY")
        assert not bob.one(ASK)
        attached(f"ALTER TABLE handles.{table} DISABLE ROW LEVEL SECURITY; REVOKE ALL ON handles.{table} FROM bob")
        bob("BEGIN")
        assert not bob.one(ASK)
        attached(f"BEGIN; LOCK handles.{table} NOWAIT; COMMIT")


def test_it_doubts_tables_that_are_not_as_they_were_made(attached):
    # It shares a hook with the name that is asked for, and is not alike.
    attached(f"{INSIDE}; INSERT INTO guarded (name, reach) VALUES ('lenon', 'alike')")
    attached("INSERT INTO permitted VALUES ('pear', NULL, 'a note')")
    retyped = "ALTER TABLE settings ALTER {0} DROP DEFAULT, ALTER {0} TYPE {1} USING {2}"
    for change in [
        *(retyped.format(column, "bigint", "1") for column in ("stage", "forms", "policy", "hold", "attaching")),
        "CREATE DOMAIN handles.skeleton_tailoring AS bytea;"
        + retyped.format("tailoring", "handles.skeleton_tailoring", "repeat(' ', 32)::bytea || '{}'"),
        "ALTER TABLE settings DROP version",
        "UPDATE settings SET layout = 4",
        "UPDATE settings SET forms = '{}'",
        "DELETE FROM settings",
        "INSERT INTO settings (generation, stage) VALUES (2, 'coming')",
        "ALTER TABLE permitted DROP CONSTRAINT permitted_pkey",
        "ALTER TABLE permitted DROP CONSTRAINT permitted_pkey, ADD PRIMARY KEY (note, name)",
        'ALTER TABLE permitted ALTER name TYPE text COLLATE "default"',
        "ALTER TABLE permitted ALTER name TYPE integer USING 1",
        "ALTER TABLE permitted RENAME TO gone",
        "ALTER TABLE permitted RENAME TO gone; CREATE VIEW handles.permitted AS TABLE gone",
        "CREATE TABLE handles.more () INHERITS (reserved_keys)",
        "ALTER TABLE reserved_keys ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY",
        "ALTER TABLE guarded_keys DROP CONSTRAINT guarded_keys_pkey, ALTER entry TYPE integer USING 1,"
        " ADD PRIMARY KEY (hook)",
        "ALTER TABLE guarded DROP CONSTRAINT guarded_pkey CASCADE, ADD PRIMARY KEY (id, name);"
        " INSERT INTO guarded (id, name, reach) SELECT id, 'pear', reach FROM guarded",
        "RESET search_path",
        "SET TRANSACTION ISOLATION LEVEL REPEATABLE READ",
    ]:
        assert attached.one(ASK)
        attached(f"BEGIN; {change}")
        assert not attached.one(ASK), change
        attached("ROLLBACK")


@pytest.mark.parametrize("write", ["INSERT INTO users VALUES (2, 'pear')", "DELETE FROM users"])
def test_the_error_of_an_owners_trigger_arrives_whole(attached, write):
    attached("""
        INSERT INTO users VALUES (1, 'lemon');
        CREATE FUNCTION object() RETURNS trigger LANGUAGE plpgsql AS $$BEGIN RAISE USING CONSTRAINT = 'mine'; END$$;
        CREATE TRIGGER object AFTER INSERT OR DELETE ON handles.keys FOR EACH ROW EXECUTE FUNCTION object()""")
    with pytest.raises(psycopg.errors.RaiseException) as raised:
        attached(write)
    assert raised.value.diag.constraint_name == "mine"


@pytest.mark.one_server
def test_it_keeps_no_memory(attached):
    attached(f"{LISTS['guarded'].format('lemons')}; {INSIDE}")
    asking = """
        DO $$DECLARE o ordinary_name; BEGIN FOR n IN 1..{} LOOP
          o := name_to_take('lemon' || n % 20, '{{}}'); o := name_to_give_up('pear', '{{}}', 'plum');
        END LOOP; END$$"""
    attached(asking.format(100))
    before = attached.megabytes("VmHWM")
    attached(asking.format(20_000))
    assert attached.megabytes("VmHWM") - before < 1
