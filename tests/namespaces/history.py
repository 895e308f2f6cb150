"""A seeded history of transactions and changes of the rules, on a server and on the model side by side."""

import copy
import random
from collections import Counter

import psycopg

from tests.namespaces.model import RULES, Facts, Guard, Namespace
from tests.support.namespaces import faults, outcome

ALIKE = ["lemon", "Iemon", "LEMON", "1emon", "mail", "rnail", "Mail", "my_pkg", "mypkg", "pear"]
ODD = ["root", "ROOT", "a b", "A B", "admin", "Admin1", "badminton", "BadmintonClub", "badminton_admin", "mod_team"]
NAMES = ALIKE + ODD
CUT = {("BadmintonClub", "badminton"): " Club", ("badminton_admin", "badminton"): " _admin"}
WORDS = {("mod_team", "mod"), *((name, "admin") for name in ("admin", "Admin1", "badminton_admin", " _admin"))}
FORMS = "{caseless,visual}", "{loose}"
ROWS = [(table, number) for table in ("users", "teams") for number in range(3)]
SITE = """
    CREATE TABLE users (id integer PRIMARY KEY, name text, deleted_at date);
    CREATE TABLE teams (id integer PRIMARY KEY, name text) PARTITION BY LIST (id);
    CREATE TABLE first_team PARTITION OF teams FOR VALUES IN (0);
    CREATE TABLE second_team PARTITION OF teams FOR VALUES IN (1);
    CREATE TABLE other_teams PARTITION OF teams DEFAULT;
    SELECT confusables_create_namespace('handles', '17.0', hold => '{days} days');
    SELECT confusables_create_namespace('logins', '17.0', '{{caseless}}', policy => NULL);
    INSERT INTO handles.reserved VALUES ('root')"""
ATTACH = """
    SELECT confusables_attach('handles', 'users', 'name', 'deleted_at IS NULL', grandfather => true);
    SELECT confusables_attach('handles', 'teams', 'name', grandfather => true);
    SELECT confusables_attach('logins', 'users', 'name', 'deleted_at IS NULL', grandfather => true)"""
WRITES = "rename", "rename", "rename", "recase", "delete", "put_back", "hand_over", "move", "permit", "waive"
CHANGES = "watch", "enforce", "guard", "allow", "dismiss", "reload", "alter", "reset"


def facts_of(db):
    keys = (
        "SELECT n, array_agg(to_skeleton(n, '17.0', f)::text) FROM unnest(%s::text[]) n, unnest(%s::skeleton_form[]) f"
    )
    pairs = "SELECT n, t, likeness_of(n, t, '17.0')::text FROM unnest(%s::text[]) n, unnest('{admin,mod}'::text[]) t"
    return Facts(
        {forms: {n: set(its) for n, its in db(f"{keys} GROUP BY n", NAMES, forms)} for forms in (*FORMS, "{caseless}")},
        {(name, target): likeness for name, target, likeness in db(pairs, [*NAMES, *CUT.values()])},
        WORDS,
        CUT,
        invalid={"a b", "A B"},
        reserved={"root", "ROOT"},
    )


def rule_of(code):
    return code if code in RULES else "policy"


class History:
    """`log` has the result of each write. The assertions name the kind of step that failed."""

    def __init__(self, db, seed, has_hold, writes=WRITES, changes=CHANGES, longest=4, usual_names=ALIKE):
        self.db, self.chance, self.log, self.seen = db, random.Random(seed), [], Counter()
        self.writes, self.changes, self.longest, self.has_queue = writes, changes, longest, "watch" in changes
        self.usual_names = usual_names
        rows, facts = {row: self.chance.choice(NAMES) for row in ROWS[::2]}, facts_of(db)
        self.handles = Namespace(facts, FORMS[0], has_hold, rows=rows)
        self.logins = Namespace(facts, "{caseless}", False, False, {r: n for r, n in rows.items() if r[0] == "users"})
        db(SITE.format(days=int(has_hold)))
        for (table, number), name in rows.items():
            db(f"INSERT INTO {table} VALUES (%s, %s)", number, name)
        db(f"{ATTACH}; INSERT INTO handles.guarded (name) VALUES ('admin')")
        self.handles.guards["admin"] = Guard("padded")

    def attempt(self, kind, statement, *events):
        """Runs a statement, which has these (row, name[, old row]) for its effects, in order."""
        before, refusing = copy.deepcopy((self.handles, self.logins)), set()
        for event in events:
            refusing = self.handles.write(*event) | (self.logins.write(*event) if event[0][0] == "users" else set())
            if refusing:
                self.handles, self.logins = before
                break
        self.db("SAVEPOINT attempt")
        result = outcome(self.db, statement)
        self.db("RELEASE attempt" if result == "ok" else "ROLLBACK TO attempt")
        assert result in (refusing or {"ok"}), f"{kind}: {statement} is {result}, not {refusing}"
        self.log.append(result)
        self.seen[result] += 1
        self.compare_queue(f"{kind}: {statement}")

    def compare_queue(self, step):
        if self.has_queue:
            listed = self.db("SELECT table_name::text, row_key[1]::integer, name, code, other FROM handles.flagged")
            queue = Counter((*row, rule_of(code), other) for *row, code, other in listed)
            expected = Counter(self.handles.queue())
            assert queue == expected, f"{step}: extra {queue - expected}, missing {expected - queue}"
            self.seen.update(f"flagged as {entry[3]}" for entry in queue)

    def upsert(self, kind, *events):
        table = events[0][0][0]
        values = ", ".join(f"({number}, '{name}')" for (_, number), name in events)
        update = "name = excluded.name" + ", deleted_at = NULL" * (table == "users")
        self.attempt(kind, f"INSERT INTO {table} VALUES {values} ON CONFLICT (id) DO UPDATE SET {update}", *events)

    def ask(self, name):
        refused, flagged = self.handles.judge(name, back=self.handles.returning(name, ()))
        told = self.db.column("SELECT code FROM handles.problems(%s)", name)
        assert set(map(rule_of, told)) == {rule for rule, _ in refused}, f"problems: {name}"
        if self.has_queue:
            explained = self.db("SELECT outcome, code, other FROM handles.explain(%s) WHERE outcome <> 'excused'", name)
            expected = {("refused", *reason) for reason in refused} | {("flagged", *reason) for reason in flagged}
            assert {(what, rule_of(code), other) for what, code, other in explained} == expected, f"explain: {name}"

    def write(self, kind):
        chance, rows = self.chance, self.handles.rows
        row, name = chance.choice(ROWS), chance.choice(chance.choice([self.usual_names, NAMES]))
        (table, number), old = row, rows.get(row)
        other = table, (number + chance.choice([1, 2])) % 3
        if kind == "permit":
            self.db("INSERT INTO handles.permitted VALUES (%s) ON CONFLICT DO NOTHING", name)
            self.handles.permits.add(name)
        elif kind == "waive":
            self.handles.is_waived = chance.random() < 0.3
            self.db("SELECT handles.waive()" if self.handles.is_waived else "SELECT handles.end_waiver()")
        elif kind == "rename" or not old:
            if self.has_queue or self.longest == 1:
                self.ask(name)
            self.upsert("rename", (row, name))
        elif kind == "recase":
            self.upsert(kind, (row, chance.choice([name for name in NAMES if name.lower() == old.lower()])))
        elif kind == "hand_over":
            self.upsert(kind, (row, name), (other, old))
        elif kind == "move" and table == "teams" and other not in rows:
            self.attempt(kind, f"UPDATE teams SET id = {other[1]} WHERE id = {number}", (other, old, row))
        else:
            ending = "UPDATE users SET deleted_at = now()" if table == "users" and number else f"DELETE FROM {table}"
            self.attempt(kind, f"{ending} WHERE id = {number}", (row, None))
            if kind == "put_back":
                self.upsert(kind, (row, old))

    def reload(self):
        """A writer from before the list was reloaded gets no name that it guards."""
        with self.db.another() as late:
            late("BEGIN ISOLATION LEVEL REPEATABLE READ; SELECT 1")
            self.db("""
                CREATE TEMPORARY TABLE list AS TABLE handles.guarded; TRUNCATE handles.guarded;
                INSERT INTO handles.guarded TABLE list; DROP TABLE list""")
            try:
                result = outcome(late, "INSERT INTO teams VALUES (9, 'admins')")
            except psycopg.errors.SerializationFailure:
                return
            assert result == "guarded", "reload: an older snapshot saw no guarded names"

    def alter(self):
        forms = FORMS[self.handles.forms == FORMS[0]]
        call = f"SELECT confusables_alter_namespace('handles', forms => '{forms}', grandfather => %s)"
        try:
            self.db(call, False)
            assert not self.handles.has_conflicts(forms), "alter: a new clash went unreported"
        except psycopg.errors.UniqueViolation:
            assert self.handles.has_conflicts(forms), "alter: there was no new clash"
            self.db(call, True)
        self.handles.change_forms(forms)

    def guard(self):
        chance, target = self.chance, self.chance.choice(["admin", "mod"])
        reach, review = chance.choice([("padded", "contains"), ("contains", None), ("alike", "contains")])
        guard = Guard(reach, review, chance.random() < 0.5, chance.choice([None, ROWS[0]]))
        self.db("DELETE FROM handles.guarded WHERE name = %s", target)
        self.db(
            """INSERT INTO handles.guarded (name, reach, review, as_word, except_table, except_key)
            VALUES (%s, %s, %s, %s, %s, %s)""",
            *(target, reach, review, guard.as_word, *(("users", "{0}") if guard.except_row else (None, None))),
        )
        self.handles.guards[target] = guard

    def change(self, kind):
        handles, rules = self.handles, self.chance.sample(RULES, self.chance.randint(1, 5))
        if kind in ("watch", "enforce"):
            self.db(f"SELECT confusables_{kind}('handles', %s)", rules)
            handles.watched = handles.watched | set(rules) if kind == "watch" else handles.watched - set(rules)
        elif kind == "allow":
            handles.allowed ^= {"badminton"}
            self.db(
                "INSERT INTO handles.allowed VALUES ('Badminton')" if handles.allowed else "TRUNCATE handles.allowed"
            )
        elif kind == "dismiss":
            table, number = row = self.chance.choice(ROWS)
            self.db(
                "DELETE FROM handles.flagged WHERE table_name = %s::regclass AND row_key[1] = %s", table, str(number)
            )
            handles.flags.pop(row, None)
        elif kind == "reset":
            self.db("SELECT confusables_reset_namespace('handles')")
            handles.reset()
        else:
            getattr(self, kind)()
        self.compare_queue(kind)

    def transaction(self):
        if self.changes and self.chance.random() < 0.3:
            self.change(self.chance.choice(self.changes))
        self.db("BEGIN")
        for _ in range(self.chance.randint(1, self.longest)):
            self.write(self.chance.choice(self.writes))
        self.db("COMMIT")
        self.handles.commit()
        self.logins.commit()

    def run(self, transactions):
        for _ in range(transactions):
            self.transaction()
        assert faults(self.db) == self.db("SELECT problem, name FROM confusables_verify('logins')") == []
        return self
