"""Each of these once let a look-alike in while the status said that all was well."""

import pytest

from tests.support.namespaces import actions, faults, is_broken, outcome, problems, sign_up


@pytest.fixture
def holding(site):
    site("SELECT confusables_alter_namespace('handles', hold => '30 days')")
    return site


@pytest.mark.parametrize(
    "taking", ["UPDATE users SET name = 'quince' WHERE id = 2", "INSERT INTO users VALUES (1, 'quince')"]
)
def test_a_permit_does_not_outlive_a_hand_over(attached, holding, taking):
    attached("INSERT INTO users VALUES (1, 'quince'), (2, 'pear')")
    attached(f"INSERT INTO handles.permitted VALUES ('quince'); DELETE FROM users WHERE id = 1; {taking}")
    assert sign_up(attached, 3, "quince") == "taken"


@pytest.mark.parametrize(
    ("key", "scope"),
    [
        ("PRIMARY KEY (name)", "{}"),
        ("PRIMARY KEY (org, name)", "{org}"),
        ("folded text GENERATED ALWAYS AS (lower(name)) STORED PRIMARY KEY", "{}"),
        ("folded text DEFAULT 'leftpad' PRIMARY KEY", "{}"),
    ],
)
def test_a_key_that_follows_from_the_name_identifies_nobody(holding, key, scope):
    holding(f"CREATE TABLE packages (org integer DEFAULT 1, name text, {key})")
    holding("SELECT confusables_attach('handles', 'packages', 'name', scope => %s)", scope)
    insert = "INSERT INTO packages (name) VALUES ('LeftPad')"
    holding(f"{insert}; DELETE FROM packages")
    assert outcome(holding, insert) == "held"


def test_holds_judge_a_table_that_is_attached(attached, holding):
    attached("INSERT INTO users VALUES (1, 'lemon'); DELETE FROM users; CREATE TABLE bots AS SELECT 'Iemon' AS name")
    assert "given up" in attached.fails("23505", "SELECT confusables_attach('handles', 'bots', 'name')").message_detail


def test_allowed_words_are_repaired_after_a_schema_tool_left_their_collations_out(attached):
    attached("""
        ALTER TABLE handles.allowed DROP spelling, ALTER word TYPE text COLLATE "default",
          ADD spelling text GENERATED ALWAYS AS (confusables_internal.folded_spelling(word)) STORED;
        SELECT handles.guard('admin', 'contains'); INSERT INTO handles.allowed (word) VALUES ('Badminton')""")
    assert ("altered_table", None) in faults(attached, repair=True) and faults(attached) == []
    assert (sign_up(attached, 1, "badminton"), sign_up(attached, 2, "padmini")) == ("ok", "guarded")


def test_no_result_depends_on_the_collation_of_the_keys(attached):
    other = attached.column(
        "SELECT oid::regcollation::text FROM pg_collation WHERE collname IN ('en-x-icu', 'default')"
    )
    attached("INSERT INTO users VALUES (1, 'lemon'); INSERT INTO handles.reserved VALUES ('root')")
    for table in "keys", "reserved_keys":
        attached(f"ALTER TABLE handles.{table} ALTER key TYPE text COLLATE {max(other)}")
    attached("SELECT confusables_alter_namespace('handles', forms => '{loose}')")
    assert (sign_up(attached, 2, "lem0n"), sign_up(attached, 2, "r00t")) == ("taken", "reserved") and is_broken(
        attached
    )
    assert faults(attached, repair=True) == [("altered_table", None)] * 2 and not is_broken(attached)


@pytest.mark.parametrize(
    "damage",
    [
        "ALTER TABLE handles.keys DROP CONSTRAINT keys_pkey",
        "ALTER TABLE handles.keys SET UNLOGGED",
        "ALTER TABLE handles.reserved_keys FORCE ROW LEVEL SECURITY",
        "DROP TABLE handles.keys",
        "DROP TABLE handles.guarded_keys",
        "DROP FUNCTION handles.guarded_changed CASCADE",
        "ALTER TABLE handles.guarded DISABLE TRIGGER keep_keys",
        "DROP FUNCTION handles.attachment_1_changed",
        "DROP STATISTICS handles.attachment_1_columns",
        "GRANT ALL ON ALL TABLES IN SCHEMA handles TO bob",
    ],
)
def test_damage_to_the_schema_is_reported_and_repaired(attached, damage):
    attached("INSERT INTO users VALUES (1, 'lemon'); INSERT INTO handles.guarded (name) VALUES ('paypal')")
    attached(damage)
    assert is_broken(attached) and faults(attached, repair=True) and not is_broken(attached) and faults(attached) == []
    assert (sign_up(attached, 2, "Iemon"), sign_up(attached, 2, "paypall")) == ("taken", "guarded")


@pytest.mark.parametrize(
    "scope", ["float8", "interval", "jsonb", "regclass", "teams", "numeric[]", "text COLLATE blind"]
)
def test_a_scope_whose_equal_values_print_differently_is_refused(site, scope):
    if "blind" in scope:
        blind(site)
    site(f"ALTER TABLE users ADD org {scope}")
    site.fails("0A000", "SELECT confusables_attach('handles', 'users', 'name', scope => '{org}')")


def blind(db):
    db.require_icu()
    db("CREATE COLLATION blind (provider = icu, locale = 'und-u-ks-level2', deterministic = false)")


def test_a_writers_settings_change_no_scope_and_no_condition(site):
    site("""
        ALTER TABLE users ADD org integer, ADD pause interval DEFAULT '-1 day +2 hours';
        SELECT confusables_attach('handles', 'users', 'name',
          $$pause = '-1 day +2 hours' AND (visits::text = ANY ('{7,NULL}')) IS NULL$$, '{org}');
        INSERT INTO users VALUES (0, 'lemon')""")
    batch = "INSERT INTO users SELECT n, CASE n WHEN 1 THEN 'Iemon' ELSE 'n' || n END FROM generate_series(1, 30) n"
    for change in "SELECT", "ALTER TABLE users ALTER name TYPE varchar":
        site(change)
        with site.another("alice") as writer:
            writer("SET array_nulls = off; SET IntervalStyle = sql_standard")
            assert outcome(writer, batch) == "taken"


@pytest.mark.parametrize(
    ("column", "change", "org"),
    [
        ("org plan DEFAULT 'free'", "ALTER TYPE plan RENAME VALUE 'free' TO 'basic'", "basic"),
        ("org text DEFAULT 'Acme'", "ALTER TABLE users ALTER org TYPE citext", "Acme"),
        ("org timestamp DEFAULT '2020-01-01'", "ALTER TABLE users ALTER org TYPE date", "2020-01-01"),
    ],
)
def test_a_scope_whose_values_get_another_text_form_stops_writes(db, site, column, change, org):
    db("CREATE EXTENSION citext")
    site(f"CREATE TYPE plan AS ENUM ('free', 'paid'); ALTER TABLE users ADD {column}")
    site(
        "INSERT INTO users VALUES (1, 'lemon'); SELECT confusables_attach('handles', 'users', 'name', scope => '{org}')"
    )
    site(change)
    insert = f"INSERT INTO users (id, name, org) VALUES (2, 'Iemon', '{org}')"
    assert "repair" in site.fails("55000", insert).message_hint and is_broken(site)
    assert ("printed_otherwise", None) in faults(site, repair=True) and outcome(site, insert) == "taken"


@pytest.mark.parametrize(
    ("column", "change"),
    [
        ("plan DEFAULT 'free'", "ALTER TYPE plan ADD VALUE 'trial' BEFORE 'paid'"),
        ("integer DEFAULT 1", "ALTER TABLE users ALTER org TYPE bigint"),
        ("integer DEFAULT 1", "ALTER TABLE users ALTER org TYPE text"),
    ],
)
def test_a_scope_that_prints_as_before_breaks_nothing(site, column, change):
    site(f"CREATE TYPE plan AS ENUM ('free', 'paid'); ALTER TABLE users ADD org {column}")
    site(
        "INSERT INTO users VALUES (1, 'lemon'); SELECT confusables_attach('handles', 'users', 'name', scope => '{org}')"
    )
    site(change)
    assert sign_up(site, 2, "Iemon") == "taken" and not is_broken(site)


@pytest.mark.parametrize(("condition", "scope"), [(None, "{org}"), ("org = 'acme'", "{}")])
def test_a_column_that_becomes_blind_to_case(site, condition, scope):
    blind(site)
    site("ALTER TABLE users ADD org text DEFAULT 'Acme'; INSERT INTO users VALUES (1, 'lemon')")
    site("SELECT confusables_attach('handles', 'users', 'name', %s, %s)", condition, scope)
    site("ALTER TABLE users ALTER org TYPE text COLLATE blind")
    site.fails("55000", "INSERT INTO users VALUES (2, 'Iemon')")
    faults(site, repair=True)
    assert sign_up(site, 2, "Iemon") == "taken" and is_broken(site) == (condition is None)


def test_a_condition_that_would_compare_as_text_is_refused(db, site):
    db("CREATE EXTENSION citext; ALTER TABLE users ADD state citext DEFAULT 'Active'")
    attach = "SELECT confusables_attach('handles', 'users', 'name', %s)"
    for condition in "state IS NOT DISTINCT FROM 'active'", "nullif(state, 'active') IS NULL":
        site.fails("0A000", attach, condition)
    site(attach, "state = 'active' AND id IN (1, 2) AND name LIKE '%n' AND visits BETWEEN 0 AND 9")
    assert (sign_up(site, 1, "lemon"), sign_up(site, 2, "Iemon")) == ("ok", "taken")


def test_merge_beside_insert(attached):
    statement = """
        WITH i AS (INSERT INTO users VALUES (2, '{}'))
        MERGE INTO users USING (SELECT 3) s (n) ON id = n WHEN NOT MATCHED THEN INSERT VALUES (n, '{}')""".format
    attached("INSERT INTO users VALUES (1, 'lemon')")
    assert outcome(attached, statement("Iemon", "pear")) == outcome(attached, statement("pear", "Iemon")) == "taken"


def test_a_grant_on_all_functions_gives_the_forms_calls_alone(attached):
    attached("INSERT INTO users VALUES (1, 'lemon'); GRANT ALL ON users, teams TO bob")
    attached("GRANT USAGE ON SCHEMA handles TO bob; GRANT EXECUTE ON ALL FUNCTIONS IN SCHEMA handles TO bob")
    assert actions(attached)["handles"].startswith("broken: role bob may use")
    with attached.another("bob") as bob:
        for expected in [("stray_grant", None)], []:
            for call in (
                *(
                    "attachment_1_names()",
                    "attachment_1_emptied(NULL, NULL)",
                    "attachment_1_emptied(NULL, NULL, false)",
                ),
                *("attachment_1_changed('(lemon,{},1)', NULL, NULL)", "waive()", "find('lemon')", "forget('lemon')"),
                "suspects()",
            ):
                bob.fails("42501", f"SELECT handles.{call}")
            bob("TRUNCATE teams; SELECT handles.claim('pear'), handles.release('pear')")
            assert (problems(bob, "Iemon"), sign_up(bob, 2, "Iemon")) == (["taken"], "taken")
            assert faults(attached, repair=True) == expected


def test_a_table_that_inherits_is_reported_until_it_is_attached(attached):
    attached("CREATE TABLE guests () INHERITS (users)")
    assert is_broken(attached) and faults(attached, repair=True) == [("unattached_child", None)]
    assert attached.notices[-1].startswith("a repair cannot mend this")
    attached("SELECT confusables_attach('handles', 'guests', 'name')")
    assert not is_broken(attached)


@pytest.mark.native
def test_a_namespace_that_has_outlived_the_extension(db):
    db("CREATE SCHEMA app; CREATE TABLE app.users (id integer, name text); CREATE TABLE app.bots (name text)")
    db("SELECT confusables_create_namespace('handles'), confusables_attach('handles', 'app.users', 'name')")
    db("DROP SCHEMA public CASCADE; CREATE SCHEMA public; CREATE EXTENSION pg_confusables")
    for statement in (
        "SELECT confusables_attach('handles', 'app.bots', 'name')",
        "SELECT confusables_verify('handles', repair => true)",
    ):
        assert "confusables_drop_namespace" in db.fails("55000", statement).message_hint
    assert is_broken(db) and ("lost_column", None) in faults(db)
    db("SELECT confusables_drop_namespace('handles'); INSERT INTO app.users VALUES (1, 'lemon')")


@pytest.mark.parametrize("trigger", ['"Early"', "late"])
@pytest.mark.parametrize(("name", "rule"), [("Admin", "guarded"), ("Pаypal", "policy"), ("Olive", "ok")])
def test_a_trigger_that_changes_the_case_of_new_names_excuses_none(attached, trigger, name, rule):
    attached(f"""
        INSERT INTO handles.guarded (name) VALUES ('admin');
        CREATE FUNCTION lower_all() RETURNS trigger LANGUAGE plpgsql
          AS 'BEGIN UPDATE users SET name = lower(name); RETURN NULL; END';
        CREATE TRIGGER {trigger} AFTER INSERT ON users FOR EACH ROW EXECUTE FUNCTION lower_all()""")
    assert outcome(attached, "INSERT INTO users VALUES (1, 'pear'), (2, %s)", name) == rule and faults(attached) == []


def test_new_keys_let_a_deleted_row_come_back_only_once(attached):
    attached("SELECT confusables_alter_namespace('handles', hold => '1 day'); INSERT INTO users VALUES (1, 'lemon')")
    attached("BEGIN; DELETE FROM users; SELECT confusables_alter_namespace('handles', forms => '{loose}')")
    assert [sign_up(attached, number, "lemon") for number in (1, 2)] == ["ok", "taken"]
    attached("ROLLBACK")


def test_a_trigger_that_refills_a_truncated_table(site):
    site("""
        CREATE TABLE clubs (LIKE teams) PARTITION BY RANGE (id); CREATE TABLE all_clubs PARTITION OF clubs DEFAULT;
        SELECT confusables_attach('handles', 'clubs', 'name');
        CREATE FUNCTION seed() RETURNS trigger LANGUAGE plpgsql
          AS $$BEGIN INSERT INTO clubs VALUES (1, 'lemon'); RETURN NULL; END$$;
        CREATE TRIGGER "Seed" AFTER TRUNCATE ON clubs EXECUTE FUNCTION seed()""")
    assert "lower-case name" in site.fails("27000", "TRUNCATE clubs").message_hint
    site('ALTER TRIGGER "Seed" ON clubs RENAME TO seed; TRUNCATE clubs')
    assert sign_up(site, 2, "Iemon", "clubs") == "taken" and faults(site) == []


@pytest.mark.parametrize(
    "change",
    [
        "ALTER SCHEMA handles RENAME TO nicks",
        "ALTER SCHEMA handles OWNER TO bob",
        "ALTER TABLE handles.keys OWNER TO bob",
        "ALTER TABLE handles.settings OWNER TO bob",
        "ALTER TABLE users OWNER TO postgres",
        "GRANT pg_read_all_data TO bob; GRANT EXECUTE ON ALL FUNCTIONS IN SCHEMA handles TO PUBLIC",
    ],
)
def test_the_status_sees_other_owners_and_names(db, attached, change):
    assert not is_broken(db)
    db(f"BEGIN; {change}")
    assert is_broken(db)
    db("ROLLBACK")


@pytest.mark.parametrize("kind", ["text", "varchar"])
def test_a_column_of_the_condition_becomes_citext(db, site, kind):
    db("CREATE EXTENSION citext")
    attach = "SELECT confusables_attach('handles', 'users', 'name', $$state = 'active'$$)"
    site(f"ALTER TABLE users ADD state {kind} DEFAULT 'Active'; INSERT INTO users VALUES (1, 'lemon'); {attach}")
    site("ALTER TABLE users ALTER state TYPE citext")
    for _ in range(2):
        assert is_broken(site) and faults(site, repair=True) == [("changed_condition", None)]
    site(attach)
    assert not is_broken(site) and sign_up(site, 2, "Iemon") == "taken"


@pytest.mark.parametrize(
    "grant",
    [
        "INSERT ON handles.flagged",
        "REFERENCES, TRUNCATE ON handles.flagged",
        "UPDATE (code) ON handles.flagged",
        "UPDATE (holders) ON handles.keys",
        "INSERT (transaction) ON handles.waivers",
    ],
)
def test_a_grant_on_flags_or_on_a_private_column_is_stray(attached, grant):
    attached("GRANT SELECT, DELETE ON handles.flagged TO bob; GRANT SELECT (key) ON handles.keys TO bob")
    assert not is_broken(attached)
    attached(f"GRANT {grant} TO bob")
    assert is_broken(attached) and faults(attached, repair=True) == [("stray_grant", None)] and faults(attached) == []
    assert attached.one("SELECT has_table_privilege('bob', 'handles.flagged', 'DELETE')")
