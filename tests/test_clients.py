"""Runs the recipes of docs/clients.md."""

import codecs
import os
import re
import shutil
import subprocess
import sys

import psycopg
import pytest

from tests.support.cluster import ROOT, wait_until
from tests.support.manual import listing

PROTECTED = "CREATE TABLE users (name text); SELECT confusables_protect('users', 'name')"


@pytest.fixture
def copy_out(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def write(*titles):
        for title in titles:
            (tmp_path / title).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / title).write_text(listing("docs/clients.md", title))

    return write


def test_django(db, copy_out, tmp_path):
    db("DROP EXTENSION pg_confusables")
    copy_out("accounts/migrations/0001_extension.py", "accounts/models.py", "accounts/forms.py")
    for package in "accounts", "accounts/migrations":
        (tmp_path / package / "__init__.py").touch()
    database = {"ENGINE": "django.db.backends.postgresql", "NAME": db.name}
    (tmp_path / "settings.py").write_text(f"INSTALLED_APPS = ['accounts']\nDATABASES = {{'default': {database}}}")
    session = """
from accounts.forms import SignUp
for name in "paypal", "PayPa1", "pаy":
    form = SignUp({"name": name})
    print(form.register() is not None, *form.non_field_errors())
first, second = SignUp({"name": "scope"}), SignUp({"name": "ѕсоре"})
print(first.is_valid(), second.is_valid(), first.register().name, second.register(), *second.non_field_errors())"""
    for command in ["makemigrations"], ["migrate"], ["makemigrations", "--check"], ["shell", "-v0", "-c", session]:
        output = db.run(sys.executable, "-m", "django", *command, "--settings=settings")
    assert output.splitlines() == [
        "True",
        "False That name is taken.",
        "False That name is not allowed.",
        "True True scope None That name is taken.",
    ]


def test_active_record(new_database, copy_out):
    copy_out("db/migrate/1_create_users.rb", "app/models/user.rb")
    migrated, loaded = new_database(extension=False), new_database(extension=False)
    start = """require 'active_record'
        ActiveRecord::Base.establish_connection(adapter: 'postgresql')
        ActiveRecord::Migration.verbose = false"""
    ruby = shutil.which("ruby", path=os.defpath)
    migrated.run(
        ruby,
        "-e",
        f"""{start}
        require './db/migrate/1_create_users'
        CreateUsers.migrate(:up)
        STDOUT.reopen('schema.rb', 'w')
        ActiveRecord::SchemaDumper.dump""",
    )
    output = loaded.run(
        ruby,
        "-W0",
        "-e",
        f"""{start}
        load 'schema.rb'
        ApplicationRecord = Class.new(ActiveRecord::Base) {{ self.abstract_class = true }}
        require './app/models/user'
        %w[paypal PayPa1 pаy].each {{ |name| puts User.register(name).errors.full_messages.first || 'saved' }}""",
    )
    saved, taken, refused = output.splitlines()
    assert (saved, taken) == ("saved", "Name has already been taken") and "mixes scripts" in refused
    assert loaded("TABLE confusables_status") and loaded.run("psql", "-XAtc", r"\d users") == migrated.run(
        "psql", "-XAtc", r"\d users"
    )
    assert loaded.column("SELECT definition FROM confusables_status") == migrated.column(
        "SELECT definition FROM confusables_status"
    )


def test_node_postgres(db, copy_out):
    db(PROTECTED)
    copy_out("register.cjs")
    db.environment["NODE_PATH"] = str(ROOT / "build/node/node_modules")
    output = db.run(
        "node",
        "-e",
        """(async () => {
        const pool = new (require('pg').Pool)();
        for (const name of ['paypal', 'PayPa1', 'pаy']) console.log(await require('./register.cjs')(pool, name));
        await pool.end();
    })()""",
    )
    saved, taken, refused = output.splitlines()
    assert (saved, taken) == ("null", "That name is taken.") and "mixes scripts" in refused


def test_psycopg_in_text_and_binary(db):
    recipe = {}
    exec(listing("docs/clients.md", "skeletons.py"), recipe)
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


CSV = 'name\nlemon\n"Müller, J."\nIemon\n"MÜLLER, J."\nœuvre\nŠárka\noeuvre\n'


@pytest.mark.parametrize(
    "content",
    [
        CSV.encode(),
        codecs.BOM_UTF8 + CSV.encode(),
        CSV.replace("\n", "\r\n").encode(),
        CSV.replace("\n", "\r\n", 3).rstrip().encode("cp1252"),
        CSV.encode("utf-16"),
    ],
    ids=["clean", "bom", "crlf", "windows-1252", "utf-16"],
)
def test_auditing_a_csv_file(db, copy_out, tmp_path, content):
    copy_out("audit-csv.sh")
    (tmp_path / "some names.csv").write_bytes(content)
    lines = db.run("bash", "audit-csv.sh", "some names.csv").splitlines()
    assert lines[-4:] == ["7 names read", "{Iemon,lemon}", '{"MÜLLER, J.","Müller, J."}', "{oeuvre,œuvre}"]


def test_a_csv_file_in_two_encodings_is_refused(db, copy_out, tmp_path):
    copy_out("audit-csv.sh")
    (tmp_path / "names.csv").write_bytes(CSV.encode() + "José".encode("cp1252"))
    result = db.attempt("bash", "audit-csv.sh", "names.csv")
    assert result.returncode == 1 and "line 9" in result.stdout
