"""A session on one database, and the client programs for it."""

import re
import subprocess
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import psycopg
import pytest
from psycopg.errors import Diagnostic

from tests.support import editions

# Makes a backslash an escape in every string, on the servers that still allow it.
NONSTANDARD_STRINGS = """
    SELECT pg_catalog.set_config(name, 'off', false)
    FROM pg_catalog.unnest('{standard_conforming_strings,escape_string_warning}'::pg_catalog.text[]) name
    WHERE pg_catalog.current_setting('server_version_num')::integer OPERATOR(pg_catalog.<) 190000"""


class Database:
    def __init__(self, environment: dict[str, str], edition: str = "native") -> None:
        self.environment, self.edition = environment, edition
        self.name = environment["PGDATABASE"]
        self.address = f"host={environment['PGHOST']} port=5432 user={environment['PGUSER']} dbname={self.name}"
        self.connection = psycopg.connect(self.address, autocommit=True, client_encoding="UTF8", prepare_threshold=None)
        self.pid = self.connection.info.backend_pid
        self.notices: list[str] = []
        self.connection.add_notice_handler(lambda notice: self.notices.append(notice.message_primary or ""))

    def __enter__(self) -> "Database":
        return self

    def __exit__(self, *_: object) -> None:
        self.connection.close()

    def __call__(self, statement: str, *values: object) -> list[tuple[Any, ...]]:
        cursor = self.connection.execute(statement, values or None)
        return cursor.fetchall() if cursor.description else []

    def column(self, query: str, *values: object) -> list[Any]:
        return [row[0] for row in self(query, *values)]

    def one(self, query: str, *values: object) -> Any:
        (value,) = self.column(query, *values)
        return value

    def fails(self, sqlstate: str, statement: str, *values: object) -> Diagnostic:
        try:
            self(statement, *values)
        except psycopg.Error as error:
            if error.sqlstate != sqlstate:
                raise
            # The fields last only as long as their error.
            self.last_error = error
            return error.diag
        raise AssertionError(f"no {sqlstate} from {statement} {values}")

    def require_icu(self) -> None:
        # From PostgreSQL 16 on, even a build without ICU lists one ICU collation, `unicode`.
        if not self("SELECT 1 FROM pg_collation WHERE collname = 'und-x-icu'"):
            pytest.skip("this server has no ICU")

    def another(self, user: str = "postgres") -> "Database":
        return Database(self.environment | {"PGUSER": user}, self.edition)

    def install_release(self, version: str) -> None:
        """Installs this database's edition as it was released."""
        if self.edition == "portable":
            self(editions.released_script(version))
        else:
            self(f"CREATE EXTENSION pg_confusables VERSION '{version}'")

    def update(self) -> None:
        self(
            editions.portable().script("public")
            if self.edition == "portable"
            else "ALTER EXTENSION pg_confusables UPDATE"
        )

    def install(self, schema: str | None = None) -> None:
        """Installs this database's edition: into `public`, or into a schema that exists and is written as in SQL."""
        if self.edition == "portable":
            self(editions.portable().script(schema or "public"))
        else:
            self("CREATE EXTENSION pg_confusables" + (f" SCHEMA {schema}" if schema else ""))

    def load(self, table: str, rows: Iterable[tuple[object, ...]]) -> None:
        with self.connection.cursor().copy(f"COPY {table} FROM STDIN") as copy:
            for row in rows:
                copy.write_row(row)

    def run_plan(self, call: str) -> list[str]:
        steps = self.column(f"SELECT {call}")
        for step in steps:
            self(step)
        return steps

    def attempt(self, *command: str | Path, stdin: str = "") -> subprocess.CompletedProcess[str]:
        return subprocess.run(
            command, env=self.environment, input=stdin, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True
        )

    def run(self, *command: str | Path, stdin: str = "") -> str:
        result = self.attempt(*command, stdin=stdin)
        if result.returncode:
            raise RuntimeError(f"{command} failed:\n{result.stdout}")
        return result.stdout

    def psql(self, script: str) -> str:
        return self.run("psql", "-X", "-q", "-v", "ON_ERROR_STOP=1", stdin=script)

    def schema(self) -> str:
        """The schema as pg_dump writes it, without the key that differs in every dump."""
        return re.sub(r"(?m)^\\(un)?restrict .*\n", "", self.run("pg_dump", "--schema-only"))

    def megabytes(self, field: str) -> float:
        """A figure of the backend's memory, from /proc."""
        return int(re.findall(rf"{field}:\s*(\d+) kB", Path(f"/proc/{self.pid}/status").read_text())[0]) / 1000

    def check_indexes(self) -> int:
        """Holds every btree index of the user's against its table, and returns how many there are."""
        self("BEGIN; CREATE EXTENSION IF NOT EXISTS amcheck")
        checked = self("""
            SELECT bt_index_parent_check(c.oid, true) FROM pg_class c JOIN pg_am ON pg_am.oid = relam
            WHERE amname = 'btree' AND relkind = 'i' AND c.oid >= 16384 AND relnamespace <> 'pg_toast'::regnamespace""")
        self("ROLLBACK")
        return len(checked)
