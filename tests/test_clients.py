"""Runs the recipes of docs/clients.md and docs/keys.md for drivers and poolers."""

import re
import shutil
import subprocess

import psycopg
import pytest

from tests.support.cluster import ROOT, wait_until
from tests.support.manual import listing

PROTECTED = "CREATE TABLE users (name text); SELECT confusables_protect('users', 'name')"
TABLE = "CREATE TABLE users (tenant integer DEFAULT 1, name text CHECK (name <> 'mine'))"
PARTITIONED = f"{TABLE} PARTITION BY LIST (tenant)"
PROTECT = "SELECT confusables_protect('users', 'name', scope => '{tenant}')"
ATTACH = "SELECT confusables_create_namespace('handles'), confusables_attach('handles', 'users', 'name')"
# So long a name leaves no room for "to_skeleton" in those of its indexes.
LATER = f'CREATE SCHEMA "Odd.one"; CREATE TABLE "Odd.one"."{"Long" * 15}" PARTITION OF users DEFAULT'
PROTECTIONS = {
    "indexes": f"{TABLE}; {PROTECT}",
    "exempt rows": f"""{TABLE}; INSERT INTO users VALUES (1, 'paypaI'), (1, 'PAYPAL');
        SELECT confusables_protect('users', 'name', grandfather => true)""",
    "a later partition": f"{PARTITIONED}; {PROTECT}; {LATER}",
    "exempt rows and a later partition": f"""{PARTITIONED};
        SELECT confusables_protect('users', 'name', scope => '{{tenant}}', grandfather => true); {LATER};
        SELECT confusables_exempt('users', 'name', 'paypaI', '{{1}}'); INSERT INTO users VALUES (1, 'paypaI')""",
    "row-level security": f"""{TABLE}; {PROTECT};
        ALTER TABLE users ENABLE ROW LEVEL SECURITY; CREATE POLICY anyone ON users FOR INSERT WITH CHECK (true)""",
    "a generated column": f"""{TABLE}; ALTER TABLE users ADD CHECK (assert_identifier(name, '18.0')),
        ADD key skeleton GENERATED ALWAYS AS (to_skeleton(name, '18.0', 'caseless')) STORED UNIQUE""",
    "a namespace": f"{TABLE}; {ATTACH}",
    "a namespace behind a unique index": f"{TABLE}; CREATE UNIQUE INDEX ON users (lower(name)); {ATTACH}",
    "a namespace and a later partition": f"{PARTITIONED}; {ATTACH}; {LATER}",
}
SIGN_UPS = """(async () => {
    const pool = new (require('pg').Pool)({ user: 'alice' });
    for (const name of ['paypal', 'paypal', 'PayPa1', 'pаy', 'mine', 'green', 'grape'])
        console.log(await require('./register.cjs')(pool, name).catch((error) => error.code));
    await pool.end();
})()"""


@pytest.mark.one_server
@pytest.mark.parametrize("protection", PROTECTIONS)
def test_node_postgres_tells_our_errors_from_others(db, protection, tmp_path, monkeypatch):
    db(PROTECTIONS[protection])
    has_namespace = "namespace" in protection
    if has_namespace:
        db("GRANT USAGE ON SCHEMA handles TO alice; GRANT EXECUTE ON FUNCTION handles.problems TO alice")
    db("GRANT INSERT ON users TO alice; CREATE UNIQUE INDEX ON users (tenant) WHERE name LIKE 'gr%'")
    monkeypatch.chdir(tmp_path)
    recipe = listing("docs/clients.md", "sign-up.cjs") if has_namespace else listing("docs/keys.md", "register.cjs")
    (tmp_path / "register.cjs").write_text(recipe)
    db.environment["NODE_PATH"] = str(ROOT / "build/node/node_modules")
    _, copy, taken, refused, *others = db.run("node", "-e", SIGN_UPS).splitlines()
    assert "too much like" in copy and "too much like" in taken and "mixes scripts" in refused
    assert others == ["23514", "null", "23505"]


def test_psycopg_in_text_and_binary(db):
    recipe = {}
    exec(listing("docs/keys.md", "skeletons.py"), recipe)
    query = "SELECT to_skeleton('mé', '18.0', 'visual')"
    text = db.one(query)
    assert text == "18.0:visual:rne\u0301" and db.one(f"{query} = %t", text)
    recipe["register_skeleton"](db.connection)
    (key,) = db.connection.execute(query, binary=True).fetchone()
    assert key == recipe["Skeleton"](b"\x12\x05" + "rne\u0301".encode()) and db.one(f"{query} = %b", key)


def test_prepared_statements_through_pgbouncer(db, shared_cluster, major):
    db(PROTECTED)
    cluster, program = shared_cluster(major), shutil.which("pgbouncer", path="/usr/sbin:/usr/bin")
    version = tuple(map(int, re.findall(r"\d+", subprocess.check_output([program, "-V"], text=True))[:2]))
    pooling = listing("docs/clients.md", "pgbouncer.ini") if version >= (1, 21) else "pool_mode = session\n"
    settings = cluster.folder / "pgbouncer.ini"
    settings.write_text(
        f"[databases]\n{db.name} = {db.address}\n[pgbouncer]\nunix_socket_dir = {cluster.folder}\nlisten_port = 6432\n"
        f"auth_type = any\n{pooling}"
    )
    with cluster.spawn(program, settings) as bouncer:
        try:
            wait_until((cluster.folder / ".s.PGSQL.6432").exists)
            for number in range(3):
                with psycopg.connect(db.address, port=6432, autocommit=True, prepare_threshold=0) as client:
                    insert = "INSERT INTO users VALUES (%s) RETURNING to_skeleton(name, %s, %s)"
                    for version in "17.0", "18.0":
                        row = client.execute(insert, [f"m{number}{version[:2]}", version, "rtl"]).fetchone()
                        assert row[0].startswith(f"{version}:rtl:rn")
                    with pytest.raises(psycopg.errors.UniqueViolation):
                        client.execute(insert, [f"rn{number}17", "18.0", "rtl"])
        finally:
            bouncer.terminate()
