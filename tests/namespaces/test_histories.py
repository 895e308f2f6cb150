"""Random histories: one client's against a model, and eight clients' against each other."""

import random
from concurrent.futures import ThreadPoolExecutor

import psycopg
import pytest

from tests.support.namespaces import faults, outcome, problems, sign_up
from tests.support.traffic import blocked

NAMES = ["lemon", "Iemon", "LEMON", "iemon", "1emon", "mail", "rnail", "Mail", "pear", "root", "ROOT", "r00t", "a b"]
RESERVED, INVALID = {"root", "ROOT", "r00t"}, {"a b"}
LEVELS = ["READ COMMITTED", "REPEATABLE READ", "SERIALIZABLE"]


class Model:
    """The rules of the manual, over names' keys. A row is (table, id), and None is no name."""

    def __init__(self, keys, rows, holds):
        self.keys, self.rows, self.holds = keys, rows, holds
        self.permits, self.held = set(), []

    def holds_of(self, row):
        return [(key, row) for key in self.keys[self.rows[row]]] if self.rows.get(row) and self.holds else []

    def refusals(self, row, name, old=None):
        if name in self.permits:
            return set()
        is_recased = old is not None and old.lower() == name.lower()
        found = {rule for rule, names in (("policy", INVALID), ("reserved", RESERVED)) if name in names}
        found = set() if is_recased else found
        for key in self.keys[name] - (self.keys[old] if is_recased else set()):
            if any(key in self.keys[other] for owner, other in self.rows.items() if other and owner != row):
                found.add("taken")
            elif (key, row) not in self.held + self.holds_of(row) and any(key == held for held, _ in self.held):
                found.add("held")
        return found

    def write(self, row, name):
        old = self.rows.get(row)
        if name == old:
            return set()
        if name and (refusals := self.refusals(row, name, old)):
            return refusals
        self.held += self.holds_of(row)
        self.held = [(key, owner) for key, owner in self.held if not (name and owner == row and key in self.keys[name])]
        self.permits.discard(name)
        self.rows[row] = name
        return set()


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.one_server
def test_a_history_follows_the_model(site, seed):
    chance, holds = random.Random(seed), seed % 2 == 1
    query = "SELECT to_skeleton(%s, '17.0', form)::text FROM unnest('{caseless,visual}'::skeleton_form[]) form"
    keys = {name: set(site.column(query, name)) for name in NAMES}
    model = Model(keys, {("users", n): chance.choice(NAMES) for n in range(4)}, holds)
    site.load("users (id, name)", [(n, name) for (_, n), name in model.rows.items()])
    site(f"""
        SELECT confusables_alter_namespace('handles', hold => '{holds:d} days');
        INSERT INTO handles.reserved VALUES ('root');
        SELECT confusables_attach('handles', 'users', 'name', 'deleted_at IS NULL', grandfather => true);
        SELECT confusables_attach('handles', 'teams', 'name')""")
    seen = set()
    for step in range(250):
        row, name = (chance.choice(["users", "teams"]), chance.randrange(4)), chance.choice(NAMES + [None] * 6)
        if name and chance.random() < 0.1:
            site("INSERT INTO handles.permitted VALUES (%s) ON CONFLICT DO NOTHING", name)
            model.permits.add(name)
        if name:
            told = {code if code in ("taken", "held", "reserved") else "policy" for code in problems(site, name)}
            assert told == model.refusals(None, name), step
            update = "name = excluded.name" + ", deleted_at = NULL" * (row[0] == "users")
            statement = f"INSERT INTO {row[0]} VALUES ({row[1]}, '{name}') ON CONFLICT (id) DO UPDATE SET {update}"
        elif row[0] == "users" and chance.random() < 0.5:
            statement = f"UPDATE users SET deleted_at = now() WHERE id = {row[1]}"
        else:
            statement = f"DELETE FROM {row[0]} WHERE id = {row[1]}"
        seen.add(result := outcome(site, statement))
        assert result in (model.write(row, name) or {"ok"}), (step, statement)
    assert faults(site) == [] and seen >= {"ok", "taken", "reserved"} | ({"held"} if holds else set())


@pytest.mark.parametrize("level", LEVELS)
def test_eight_clients_race(attached, level):
    shared = """
        SELECT count(*) FROM (SELECT name FROM users WHERE deleted_at IS NULL UNION ALL SELECT name FROM teams) names,
          unnest('{caseless,visual}'::skeleton_form[]) form
        GROUP BY to_skeleton(name, '17.0', form) HAVING count(*) > 1"""

    def client(seed):
        chance, results = random.Random(seed), []
        with attached.another() as db:
            db(f"SET deadlock_timeout = '10ms'; SET ROLE alice; SET default_transaction_isolation = '{level}'")
            for _ in range(60):
                table, number, name = chance.choice(["users", "teams"]), chance.randrange(6), chance.choice(NAMES[:8])
                change = chance.choice(
                    [
                        f"INSERT INTO {table} VALUES ({number}, '{name}') ON CONFLICT (id) DO NOTHING",
                        f"UPDATE {table} SET name = '{name}' WHERE id = {number}",
                        f"UPDATE users SET deleted_at = {chance.choice(['now()', 'NULL'])} WHERE id = {number}",
                        f"DELETE FROM {table} WHERE id = {number}",
                    ]
                )
                try:
                    results.append(outcome(db, f"SELECT pg_sleep(0.001); {change}; SELECT pg_sleep(0.002)"))
                    assert db(shared) == []
                except (psycopg.errors.SerializationFailure, psycopg.errors.DeadlockDetected):
                    pass
        return results

    with ThreadPoolExecutor(8) as pool:
        results = [result for results in pool.map(client, range(8)) for result in results]
    assert set(results) == {"ok", "taken"} and attached(shared) == faults(attached) == []


@pytest.mark.parametrize("level", LEVELS)
def test_the_index_decides_what_a_snapshot_cannot_see(attached, level):
    with attached.another("alice") as late:
        late(f"BEGIN ISOLATION LEVEL {level}; SELECT handles.problems('pear')")
        attached("INSERT INTO users VALUES (1, 'lemon')")
        assert sign_up(late, 1, "Iemon", "teams") == "taken"
    for ending, result in ("ROLLBACK", None), ("COMMIT", psycopg.errors.UniqueViolation):
        attached("DELETE FROM teams; COMMIT; BEGIN; INSERT INTO users VALUES (2, 'mail')")
        racing = f"BEGIN ISOLATION LEVEL {level}; INSERT INTO teams VALUES (1, 'rnail'); COMMIT"
        with blocked(attached, racing) as other:
            attached(ending)
            assert isinstance(other.exception(), result or type(None))


def test_one_permit_lets_in_one_of_two(attached):
    attached("INSERT INTO users VALUES (1, 'mail'); INSERT INTO handles.permitted VALUES ('rnail')")
    attached("BEGIN; INSERT INTO users VALUES (2, 'rnail')")
    with blocked(attached, "INSERT INTO teams VALUES (1, 'rnail')") as other:
        attached("COMMIT")
        assert isinstance(other.exception(), psycopg.errors.UniqueViolation)


@pytest.mark.parametrize("change", ["migrate('18.0')", "attach('handles', 'users', 'name')"])
def test_a_snapshot_from_before_a_change_cannot_write(site, change):
    site("INSERT INTO users VALUES (1, 'lemon'); SELECT confusables_attach('handles', 'teams', 'name')")
    with site.another("alice") as late:
        late("BEGIN ISOLATION LEVEL REPEATABLE READ; SELECT 1")
        site(f"SELECT confusables_{change}")
        late.fails("40001", "DELETE FROM users; INSERT INTO teams VALUES (1, 'mail')")
        late("ROLLBACK; BEGIN ISOLATION LEVEL REPEATABLE READ; DELETE FROM users; INSERT INTO teams VALUES (1, 'mail')")
        late("COMMIT")
    assert faults(site) == []


def test_a_repair_steps_back_for_a_sign_up(attached):
    attached("INSERT INTO users VALUES (1, 'lemon'); DELETE FROM handles.keys")
    attached("BEGIN; SELECT handles.problems('pear')")
    with blocked(attached, "SELECT problem FROM confusables_verify('handles', true)") as repair:
        attached("SELECT pg_sleep(1.1); INSERT INTO users VALUES (2, 'pear'); COMMIT")
        assert repair.result() == [("missing_key",)]
    assert faults(attached) == []
