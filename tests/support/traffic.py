"""Other sessions that write while something is being tested."""

import signal
import subprocess
from collections.abc import Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager
from typing import Any

from tests.support.cluster import wait_until
from tests.support.database import Database


@contextmanager
def pgbench(db: Database, script: str) -> Iterator[None]:
    """Runs a script from two clients for as long as the block lasts, and fails if any statement does."""
    command = ["pgbench", "-n", "-c", "2", "-R", "200", "-T", "3600", "-f", "-"]
    pipe = subprocess.PIPE
    with subprocess.Popen(command, env=db.environment, stdin=pipe, stdout=pipe, stderr=pipe, text=True) as process:
        assert process.stdin and process.stderr
        process.stdin.write(script)
        process.stdin.close()
        try:
            clients = "SELECT count(*) FROM pg_stat_activity WHERE application_name = 'pgbench' AND datname = %s"
            wait_until(lambda: db.one(clients, db.name) == 2)
            yield
        finally:
            # This is how its own timer ends a run.
            process.send_signal(signal.SIGALRM)
            complaints = process.stderr.read()
    assert process.returncode == 0 and not complaints, complaints


@contextmanager
def blocked(db: Database, statement: str) -> Iterator[Future[Any]]:
    """Starts a statement in another session, and goes on once it waits for a lock."""
    with db.another() as other, ThreadPoolExecutor(1) as pool:
        result = pool.submit(other, statement)
        try:
            wait_until(lambda: result.done() or db.one("SELECT pg_blocking_pids(%s)", other.pid))
            assert not result.done(), result.result()
            yield result
        finally:
            other.connection.cancel_safe()
