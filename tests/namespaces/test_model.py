"""Seeded histories of transactions and maintenance, held against what a namespace promises.

After every step, either nothing has got in that was not let in on purpose, or the status says `broken:`, or the step is
one that only confusables_verify can see, and it does. The judge here knows the rows and their keys, and nothing else.
"""

import random
from collections import Counter, defaultdict
from contextlib import ExitStack

import psycopg
import pytest

from tests.support.namespaces import faults, is_broken, outcome

ROWS = 2000
NAMES = ["lemon", "Iemon", "LEMON", "1emon", "mail", "rnail", "Mail", "pear", "USER7", "ROOT", "a b", "paypa1s"]
SITE = f"""
    CREATE TYPE org AS ENUM ('a', 'b');
    CREATE TABLE users (id integer PRIMARY KEY, org text, name text, alias text, deleted_at date);
    CREATE TABLE teams (id integer PRIMARY KEY, org org, name text) PARTITION BY RANGE (id);
    CREATE TABLE early PARTITION OF teams FOR VALUES FROM (0) TO (3);
    CREATE TABLE late PARTITION OF teams FOR VALUES FROM (3) TO (9000);
    INSERT INTO users (id, org, name) SELECT n + 100, 'A', 'user' || n FROM generate_series(1, {ROWS}) n;
    INSERT INTO users (id, org, name) VALUES (0, 'b', 'lemon'), (1, 'b', 'Iemon'), (2, NULL, 'mail');
    INSERT INTO teams VALUES (50, 'a', 'team');
    GRANT ALL ON users, teams TO bob;
    SELECT confusables_create_namespace('handles', '17.0', hold => '1 day');
    INSERT INTO handles.reserved VALUES ('root');
    GRANT USAGE ON SCHEMA handles TO bob; GRANT ALL ON handles.permitted TO bob"""
ATTACH = """
    SELECT confusables_attach('handles', 'users', 'name', 'deleted_at IS NULL', '{org}', grandfather => true);
    SELECT confusables_attach('handles', 'users', 'alias', scope => '{org}', grandfather => true);
    SELECT confusables_attach('handles', 'teams', 'name', scope => '{org}', grandfather => true)"""
SCOPE = "CASE WHEN pg_typeof(org)::text = 'citext' THEN lower(org::text) ELSE org::text END"
CELLS = f"""
    SELECT 'users', id, {SCOPE}, name FROM users WHERE deleted_at IS NULL AND name IS NOT NULL
    UNION ALL SELECT 'users', id, {SCOPE}, alias FROM users WHERE alias IS NOT NULL
    UNION ALL SELECT 'teams', id, {SCOPE}, name FROM teams WHERE name IS NOT NULL"""
COPY = """
    CREATE TABLE fresh (LIKE users INCLUDING ALL); INSERT INTO fresh TABLE users;
    ALTER TABLE fresh OWNER TO alice; GRANT ALL ON fresh TO bob;
    ALTER TABLE users RENAME TO stale; ALTER TABLE fresh RENAME TO users"""
SETTINGS = [
    "array_nulls = off",
    "DateStyle = 'German, DMY'",
    "IntervalStyle = sql_standard",
    "TimeZone = 'Asia/Kathmandu'",
    "transform_null_equals = on",
    "quote_all_identifiers = on",
    "enable_indexscan = off",
    "plan_cache_mode = force_generic_plan",
    "default_transaction_isolation = 'repeatable read'",
    "default_transaction_isolation = serializable",
    "confusables.has_taken_a_name = on",
]
# What is done, and what undoes or completes it some transactions later.
MAINTENANCE = {
    "rename": (
        "ALTER TABLE users RENAME name TO login; ALTER TABLE users RENAME TO people;"
        "CREATE VIEW users AS SELECT id, org, login AS name, alias, deleted_at FROM people; GRANT ALL ON users TO bob",
        "DROP VIEW users; ALTER TABLE people RENAME TO users; ALTER TABLE users RENAME login TO name",
    ),
    "retype": (
        "ALTER TABLE users ALTER name TYPE varchar(50), ALTER id TYPE bigint, ALTER deleted_at TYPE timestamptz",
        "ALTER TABLE users ALTER name TYPE text, ALTER id TYPE integer, ALTER deleted_at TYPE date",
    ),
    "citext": ("ALTER TABLE users ALTER org TYPE citext", "ALTER TABLE users ALTER org TYPE text"),
    "label": ("ALTER TYPE org RENAME VALUE 'a' TO 'c'", "ALTER TYPE org RENAME VALUE 'c' TO 'a'"),
    "swap": (COPY, "DROP TABLE stale"),
    "guarded swap": (f"{COPY}; DROP TABLE stale; {ATTACH}", "ANALYZE"),
    "swap a column": (
        "ALTER TABLE teams ADD fresh text; UPDATE teams SET fresh = name;"
        "ALTER TABLE teams RENAME name TO stale; ALTER TABLE teams RENAME fresh TO name",
        "ALTER TABLE teams DROP stale",
    ),
    "truncate": ("TRUNCATE early", "TRUNCATE teams; INSERT INTO teams VALUES (50, 'a', 'team')"),
    "disable": ("ALTER TABLE users DISABLE TRIGGER USER", "SELECT confusables_verify('handles', true)"),
    "grant": ("GRANT EXECUTE ON ALL FUNCTIONS IN SCHEMA handles TO bob", "SELECT confusables_verify('handles', true)"),
    "collation": ('ALTER TABLE handles.keys ALTER key TYPE text COLLATE "default"', "REINDEX TABLE handles.keys"),
    "rewrite": ("VACUUM FULL", "CLUSTER handles.keys USING keys_pkey"),
    "restore": (None, "ANALYZE"),
    "rules": (
        "SELECT confusables_alter_namespace('handles', '18.0', '{loose}', hold => '0', grandfather => true)",
        "SELECT confusables_alter_namespace('handles', '17.0', '{caseless,visual}', hold => '1 day', "
        "grandfather => true)",
    ),
}
# docs/operating.md lists these.
SEEN_BY_VERIFY_ALONE = {
    "replica": "SET session_replication_role = replica; INSERT INTO teams (id, org, name) VALUES (51, 'a', 'TEAM');"
    "RESET session_replication_role",
    "paused": "ALTER TABLE teams DISABLE TRIGGER USER; INSERT INTO teams (id, org, name) VALUES (52, 'a', 'tearn');"
    "ALTER TABLE teams ENABLE TRIGGER USER",
    "using": "ALTER TABLE users ALTER name TYPE text USING replace(name, 'user8', 'User9')",
    "partition": "CREATE TABLE later (LIKE teams); INSERT INTO later VALUES (9000, 'a', 'Team');"
    "ALTER TABLE later OWNER TO alice; ALTER TABLE teams ATTACH PARTITION later DEFAULT",
    "keys": "DELETE FROM handles.keys WHERE key ~ 'user2.$'",
}


class Judge:
    """Remembers who has each key, and for whom it is held."""

    def __init__(self, db):
        self.db, self.keys = db, {}
        self.start_over()

    def start_over(self):
        self.rules, self.holds = self.db("SELECT (version, forms)::text, hold > '0' FROM handles.settings")[0]
        self.groups, self.held, self.moved = self.read(), {}, set()

    def keys_of(self, names):
        query = """
            SELECT name, array_agg(to_skeleton(name, version, form)::text)
            FROM unnest(%s::text[]) name, handles.settings, unnest(forms) form GROUP BY name"""
        known = self.keys.setdefault(self.rules, {})
        known.update(self.db(query, list(set(names) - set(known))))
        return known

    def read(self):
        cells, groups = self.db(CELLS), defaultdict(list)
        keys = self.keys_of([name for *_, name in cells] + NAMES)
        for table, number, scope, name in cells:
            for key in keys[name]:
                groups[key, scope].append(((table, number), name))
        return groups

    def intruders(self, used_permits, is_waived=False):
        """The groups that have gained a name which nothing allowed."""
        groups, found, keys = self.read(), [], self.keys_of(used_permits)
        for place, members in groups.items():
            before = self.groups.get(place, [])
            if members == before or is_waived:
                continue
            newcomers = Counter(name.lower() for _, name in members) - Counter(name.lower() for _, name in before)
            allowed = sum(place[0] in keys[name] for name in used_permits)
            # A held name is for the rows that gave it up, within their own transaction too.
            owners = self.held.get(place, set()) | {row for row, _ in before if self.holds}
            strangers = [row for row, _ in members if owners and row not in owners and row[0] not in self.moved]
            found += [(place, before, members)] * (len(strangers) > allowed)
            is_free = len(strangers) < len(members)
            allowed += newcomers.total() == len(members) and is_free
            found += [(place, before, members)] * (newcomers.total() > allowed)
        for place, before in self.groups.items():
            if self.holds:
                self.held.setdefault(place, set()).update(row for row, _ in before)
        self.groups, self.moved = groups, set()
        return found


class History:
    def __init__(self, admin, dba, writer, seed, asks):
        self.admin, self.dba, self.writer, self.asks = admin, dba, writer, asks
        self.chance, self.seen, self.judge = random.Random(seed), Counter(), Judge(admin)

    def name(self):
        return f"'{self.chance.choice(NAMES)}'"

    def org(self, table):
        enum = "(enum_range(NULL::org))"
        return self.chance.choice(["'A'", "'b'", "'b'", "NULL"] if table == "users" else [f"{enum}[1]", f"{enum}[2]"])

    def statement(self):
        chance, name = self.chance, self.name
        table, a, b = chance.choice(["users", "users", "teams"]), chance.randrange(6), chance.randrange(6)
        insert, org = f"INSERT INTO {table} (id, org, name)", self.org(table)
        return chance.choice(
            [
                f"{insert} VALUES ({a}, {org}, {name()}) ON CONFLICT (id) DO UPDATE SET name = excluded.name",
                f"{insert} VALUES ({a}, {org}, {name()}), ({b + 6}, {org}, {name()}) ON CONFLICT (id) DO NOTHING",
                f"{insert} SELECT n, NULL, CASE n WHEN 20 THEN {name()} ELSE '{table}_' || n END"
                " FROM generate_series(20, 45) n ON CONFLICT (id) DO NOTHING",
                f"UPDATE {table} SET name = {name()} WHERE id = {a}",
                f"UPDATE {table} SET name = upper(name), org = {org} WHERE id IN ({a}, {b})",
                f"UPDATE users SET alias = {chance.choice([name(), 'NULL'])} WHERE id = {a}",
                f"UPDATE users SET name = alias, alias = name WHERE id <= {a}",
                f"UPDATE users SET deleted_at = {chance.choice(['now()', 'NULL'])} WHERE id IN ({a}, {b})",
                f"UPDATE teams SET id = {b} WHERE id = {a} AND NOT EXISTS (SELECT FROM teams WHERE id = {b})",
                f"DELETE FROM {table} WHERE id IN ({a}, {b + 6})",
                f"DELETE FROM {table} WHERE id BETWEEN 6 AND 45",
                f"WITH gone AS (DELETE FROM {table} WHERE id = {a} RETURNING id, org, name) {insert} TABLE gone",
                f"MERGE INTO teams USING (SELECT {a} AS n) s ON id = n WHEN MATCHED THEN DELETE"
                f" WHEN NOT MATCHED THEN INSERT (id, name) VALUES (n, {name()})",
            ]
        )

    def attempt(self, statement):
        self.writer("SAVEPOINT attempt")
        result = outcome(self.writer, statement)
        self.writer("RELEASE attempt" if result == "ok" else "ROLLBACK TO attempt")
        self.seen[result] += 1
        if statement.startswith("UPDATE teams SET id"):
            self.judge.moved.add("teams")
        return result

    def agree(self, question, statement):
        told = {code if code in ("taken", "held", "reserved", "guarded") else "policy" for code in question}
        assert self.attempt(statement) in (told or {"ok"}), (told, statement)
        self.seen["answer"] += 1

    def ask_and_write(self):
        """Every answer is what the write then does."""
        ask, name, number = self.writer.column, self.name(), self.chance.randrange(6)
        column = self.chance.choice(["name", "alias"])
        if self.writer.one("SELECT relkind = 'r' FROM pg_class WHERE oid = 'users'::regclass"):
            question = f"SELECT code FROM users u, handles.problems_for(u, {name}, '{column}') WHERE id = {number}"
            self.agree(ask(question), f"UPDATE users SET {column} = {name} WHERE id = {number}")
        # A stranger's rows, which stay out of the history.
        self.writer("SAVEPOINT stranger")
        names = self.chance.choices(NAMES, k=4)
        insert = "INSERT INTO users (id, org, name) VALUES ({}, 'b', '{}')".format
        listed = self.writer("SELECT position, code FROM handles.problems_among(%s, '{b}')", names)
        for position, candidate in enumerate(names, 1):
            codes = ask("SELECT code FROM handles.problems(%s, '{b}')", candidate)
            assert codes == [code for at, code in listed if at == position], (names, listed)
            self.agree(codes, insert(-position, candidate))
        self.writer("ROLLBACK TO stranger")

    def transaction(self):
        chance, writer = self.chance, self.writer
        is_whole, is_waived = not is_broken(self.admin), False
        permits = Counter(self.admin.column("SELECT name FROM handles.permitted"))
        writer(f"RESET ALL; SET {chance.choice(SETTINGS)}")
        writer("BEGIN")
        try:
            for _ in range(chance.randrange(1, 7)):
                luck = chance.random()
                if luck < 0.1:
                    permit = (
                        f"INSERT INTO handles.permitted VALUES ({self.name()}) ON CONFLICT DO NOTHING RETURNING name"
                    )
                    permits.update(writer.column(permit))
                elif luck < 0.2:
                    writer("SAVEPOINT regretted")
                    self.attempt(self.statement())
                    writer("ROLLBACK TO regretted")
                elif luck < 0.22 and self.asks and is_whole:
                    is_waived = bool(writer("SELECT handles.waive()"))
                elif luck < 0.45 and self.asks and is_whole:
                    self.ask_and_write()
                else:
                    self.attempt(self.statement())
            writer("COMMIT")
        except psycopg.errors.ObjectNotInPrerequisiteState:
            writer("ROLLBACK")
            assert not is_whole
            permits = Counter()
        permits -= Counter(self.admin.column("SELECT name FROM handles.permitted"))
        intruders = self.judge.intruders(list(permits.elements()), is_waived)
        assert not (is_whole and intruders), intruders

    def intrude(self, kind):
        """Tries look-alikes of rows that nothing else touches."""
        for statement in (
            "INSERT INTO users (id, org, name) VALUES (60, 'A', 'USER5')",
            "INSERT INTO teams (id, org, name) SELECT 60, org, 'tEAm' FROM teams WHERE id = 50",
        ):
            self.writer("BEGIN")
            try:
                assert outcome(self.writer, statement) == "taken" or is_broken(self.admin), f"{kind}: {statement}"
            except psycopg.errors.ObjectNotInPrerequisiteState:
                assert is_broken(self.admin)
            self.writer("ROLLBACK")

    def repair(self):
        faults(self.dba, repair=True)
        if is_broken(self.admin):
            self.dba(ATTACH)
        if self.asks:
            entries = "handles.problems, handles.problems_for, handles.problems_among, handles.waive"
            self.dba(f"GRANT EXECUTE ON FUNCTION {entries} TO bob")
        assert not is_broken(self.admin) and faults(self.dba) == []
        self.judge.start_over()

    def maintain(self, kind):
        do, undo = MAINTENANCE[kind]
        if do:
            self.dba(do)
        else:
            dump = self.admin.run("pg_dump", "--table=users")
            self.admin.psql(f"DROP TABLE users; {dump}")
        self.judge.start_over()
        for _ in range(3):
            self.intrude(kind)
            self.transaction()
        # Keys go astray only while the status says so.
        assert is_broken(self.admin) or faults(self.dba) == [], kind
        self.dba(undo)
        self.repair()

    def slip_past(self, kind):
        self.admin(SEEN_BY_VERIFY_ALONE[kind])
        assert "missing_key" in dict(faults(self.dba)), kind
        self.repair()

    def run(self, steps):
        self.repair()
        self.chance.shuffle(steps)
        for kind in steps:
            for _ in range(5):
                self.transaction()
            assert faults(self.dba) == []
            self.maintain(kind) if kind in MAINTENANCE else self.slip_past(kind)
            self.intrude(kind)


def live(db, role, seed, asks=True, steps=(*MAINTENANCE, *SEEN_BY_VERIFY_ALONE)):
    db(f"CREATE EXTENSION citext; GRANT CREATE ON DATABASE {db.name} TO alice; GRANT CREATE ON SCHEMA public TO alice")
    with ExitStack() as sessions:
        alice, dba, writer = (sessions.enter_context(db.another(user)) for user in ("alice", role, "bob"))
        alice(SITE + "; INSERT INTO handles.guarded (name) VALUES ('paypal')" * asks)
        dba(ATTACH)
        history = History(db, dba, writer, seed, asks)
        history.run(list(steps))
    return history.seen


@pytest.mark.parametrize(("role", "seed"), [("alice", 1), pytest.param("postgres", 2, marks=pytest.mark.one_server)])
def test_nothing_gets_in_unreported(db, role, seed):
    assert set(live(db, role, seed)) == {"ok", "taken", "held", "reserved", "guarded", "policy", "answer"}


@pytest.mark.one_server
def test_release_0_2_0_fails_this(new_database):
    db = new_database(extension=False)
    db.install_release("0.2.0")
    # Once the label of a scope's enum was renamed, it let look-alikes in and reported nothing.
    with pytest.raises(AssertionError, match="^label: INSERT INTO teams"):
        live(db, "alice", 1, asks=False, steps=["label"])
