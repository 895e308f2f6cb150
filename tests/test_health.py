"""A protection is never weakened without a word."""

import pytest

OLD = """
    CREATE TABLE users AS SELECT unnest('{lemon,Iemon}'::text[]) AS name;
    SELECT confusables_protect('users', 'name', grandfather => true)"""


def warnings(db, call):
    db.notices.clear()
    db(f"SELECT {call}")
    return [notice.removeprefix("column name of public.users ") for notice in db.notices if notice.startswith("column")]


def actions(db, table="users"):
    return db.column(
        "SELECT action FROM confusables_status WHERE kind = 'protection' AND table_name = %s::regclass", table
    )


@pytest.mark.parametrize("function", ["confusables_protect", "confusables_protect_plan"])
def test_each_loosening_is_warned_of(db, function):
    db("CREATE TABLE users (name text, site integer NOT NULL, deleted_at date)")
    arguments = """'users', 'name', '17.0', '{caseless,loose}', '{"level": "ascii_only"}', '{admin,staff}',
        tailoring => '{"ignore": "-"}', reserved_forms => '{loose}'"""
    assert warnings(db, f"confusables_protect({arguments})") == []
    assert warnings(db, f"{function}({arguments})") == []
    assert warnings(db, f"{function}('users', 'name', reserved => '{{staff}}', scope => '{{site,deleted_at}}')") == [
        "moves from Unicode 17.0 to 18.0",
        'no longer compares names by "loose"',
        'loses the policy {"base":"username","level":"ascii_only"} for username',
        'no longer reserves "admin"',
        'no longer compares reserved names by "loose"',
        "changes its tailoring",
        'now takes look-alikes that differ in "deleted_at", "site"',
        "takes any look-alike in a row whose deleted_at is null",
    ]


def test_tightening_is_quiet(db):
    db("CREATE TABLE users (name text, site integer NOT NULL)")
    db("SELECT confusables_protect('users', 'name', forms => '{visual}', policy => NULL, scope => '{site}')")
    assert warnings(db, "confusables_protect('users', 'name', reserved => '{admin}')") == []
    assert warnings(db, "confusables_protect('users', 'name', reserved => '{admin}', policy => NULL)") == [
        "loses the policy username"
    ]


@pytest.mark.parametrize(
    ("damage", "fault"),
    [
        ("DROP INDEX users_name_confusables_visual", "its visual index is gone"),
        ("DROP INDEX users_name_confusables_visual, users_name_confusables_visual_exempt", "its visual index is gone"),
        ("DROP INDEX users_name_confusables_visual, users_name_confusables_caseless", "its unique indexes are gone"),
        ("DROP INDEX users_name_confusables_caseless_exempt", "its caseless index of exempt rows is gone"),
        ("ALTER TABLE users DROP CONSTRAINT users_name_confusables_check", "its check is gone"),
        ("ALTER TABLE users DISABLE TRIGGER confusables_guard", "triggers"),
        ("ALTER TABLE users ENABLE REPLICA TRIGGER name_confusables_exempt", "triggers"),
        ("DROP TRIGGER name_confusables_exempt ON users", "triggers"),
        (
            "UPDATE pg_index SET indisvalid = false WHERE indexrelid = 'users_name_confusables_visual'::regclass",
            "is not valid",
        ),
        (
            """ALTER TABLE users DROP CONSTRAINT users_name_confusables_check;
            DROP INDEX users_name_confusables_visual, users_name_confusables_visual_exempt,
              users_name_confusables_caseless, users_name_confusables_caseless_exempt""",
            "its unique indexes are gone",
        ),
    ],
)
def test_a_lost_part_is_reported_until_it_is_mended(db, damage, fault):
    db(OLD)
    whole = db.schema()
    assert actions(db) == ["none"]
    db(damage)
    for target in "18.0", "17.0", "18.0":
        db("SELECT confusables_migrate(%s)", target)
        (action,) = actions(db)
        if action.startswith("broken: "):
            assert fault in action
        else:
            assert target == "17.0" or db.schema() == whole, "only a migration that mends it may end the report"
    db("SELECT confusables_protect('users', 'name')")
    assert actions(db) == ["none"] and db.schema() == whole


def test_what_got_in_past_a_disabled_guard_is_found(db):
    db("""
        CREATE TABLE users (site integer NOT NULL, name text) PARTITION BY LIST (site);
        CREATE TABLE rest PARTITION OF users DEFAULT;
        INSERT INTO users VALUES (1, 'lemon'), (1, 'Iemon');
        SELECT confusables_protect('users', 'name', scope => '{site}', grandfather => true);
        ALTER TABLE rest DISABLE TRIGGER confusables_guard;
        INSERT INTO users VALUES (1, '1emon')""")
    assert actions(db)[0].startswith("broken: the triggers")
    db.fails("23505", "SELECT confusables_protect('users', 'name', scope => '{site}')")
    db.run_plan("confusables_protect_plan('users', 'name', scope => '{site}', grandfather => true)")
    assert actions(db) == ["none"]
    assert db.column("SELECT exempt FROM confusables_audit('users', 'name', scope => '{site}')") == [True]


def test_a_child_table_is_reported(db):
    db("CREATE TABLE users (name text); SELECT confusables_protect('users', 'name')")
    db("CREATE TABLE guests () INHERITS (users)")
    assert actions(db, "guests")[0].startswith("broken: its unique indexes are gone")


@pytest.mark.parametrize("online", [False, True])
@pytest.mark.parametrize("grandfather", [False, True])
@pytest.mark.parametrize("options", ["INCLUDING ALL", "INCLUDING ALL EXCLUDING COMMENTS"])
def test_a_copy_is_adopted(db, online, grandfather, options):
    db(f"CREATE TABLE users (name text); SELECT confusables_protect('users', 'name', grandfather => {grandfather})")
    db(f"CREATE TABLE copied (LIKE users {options})")
    assert actions(db, "copied")[0].startswith("broken: the triggers" if grandfather else "none")
    indexes = "SELECT indexrelid FROM pg_index WHERE indrelid = 'copied'::regclass ORDER BY 1"
    copies = db.column(indexes)
    if online:
        db.run_plan("confusables_protect_plan('copied', 'name')")
    else:
        db("SELECT confusables_protect('copied', 'name')")
    assert db.column(indexes) == copies and actions(db, "copied") == ["none"]
    db("INSERT INTO copied VALUES ('lemon')")
    assert db.fails("23505", "INSERT INTO copied VALUES ('1emon')").constraint_name.startswith(
        "copied_name_confusables_"
    )


def test_a_users_own_index_is_not_adopted(db):
    db("CREATE TABLE users (name text); CREATE UNIQUE INDEX ON users (to_skeleton(name, '18.0', 'strict'))")
    before = db.schema()
    db.run_plan("confusables_protect_plan('users', 'name')")
    db("SELECT confusables_protect('users', 'name'); SELECT confusables_unprotect('users', 'name')")
    assert db.schema() == before


@pytest.mark.parametrize("ending", ["protect", "unprotect"])
def test_a_dropped_exempt_column_is_reported(db, ending):
    db(f"{OLD}; ALTER TABLE users DROP name_confusables_exempt CASCADE; DELETE FROM users")
    assert actions(db)[0].startswith("broken: its unique indexes are gone")
    db(f"SELECT confusables_{ending}('users', 'name')")
    assert actions(db) == (["none"] if ending == "protect" else [])


def test_a_long_list_that_was_left_behind_or_emptied_is_mended(db):
    protect = "SELECT confusables_protect('users', 'name', reserved => ARRAY(SELECT 'n' || generate_series(1, 1000)))"
    lists = "SELECT typname FROM pg_type WHERE starts_with(typname, 'confusables_reserved')"
    db(f"CREATE TABLE users (name text); {protect}; ALTER TABLE users OWNER TO alice")
    assert "former owner" in actions(db)[0]
    db(protect)
    db(f"ALTER DOMAIN {db.one(lists)} SET DEFAULT '{{}}'")
    db(protect)
    assert actions(db) == ["none"]
    db.fails("23514", "INSERT INTO users VALUES ('N7')")


def test_an_unknown_version_does_not_break_the_status(db):
    db("CREATE VIEW odd AS SELECT to_skeleton('a', '99'::text::uts39_version)")
    assert db("SELECT kind, version FROM confusables_status") == [("view", None)]
