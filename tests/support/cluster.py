"""A throwaway PostgreSQL cluster, reachable only through a socket in its own folder."""

import functools
import itertools
import os
import pwd
import re
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

from tests.support.database import Database

ROOT = Path(__file__).parents[2]
# An older macOS has no C.UTF-8.
LOCALE = "en_US.UTF-8" if sys.platform == "darwin" and not Path("/usr/share/locale/C.UTF-8").exists() else "C.UTF-8"
QUICK_SETTINGS = {"fsync": "off", "shared_buffers": "64MB", "max_wal_size": "2GB"}


@functools.cache
def bindirs() -> dict[int, Path]:
    """The installations that scripts/with-server.sh has staged, by major version. The user's own comes first."""
    listed = os.environ.get("CONFUSABLES_BINDIRS")
    if not listed:
        raise SystemExit("Run this through make: it needs a server that has the extension.")
    folders = [Path(folder) for folder in listed.split(":")]
    versions = [subprocess.check_output([folder / "postgres", "-V"], text=True) for folder in folders]
    return {int(re.findall(r"\d+", version)[0]): folder for version, folder in zip(versions, folders, strict=True)}


def wait_until(condition: Callable[[], object], seconds: float = 120) -> None:
    deadline = time.monotonic() + seconds
    while not condition():
        if time.monotonic() > deadline:
            raise TimeoutError(condition)
        time.sleep(0.02)


class Cluster:
    def __init__(self, bindir: Path, edition: str = "native") -> None:
        self.bindir, self.edition = bindir, edition
        self.folder = Path(tempfile.mkdtemp(prefix="confusables-"))
        self.data = self.folder / "data"
        # PostgreSQL refuses to run as root.
        self.account = pwd.getpwnam("nobody") if os.geteuid() == 0 else None
        if self.account:
            os.chown(self.folder, self.account.pw_uid, self.account.pw_gid)
        self.environment = {name: value for name, value in os.environ.items() if not name.startswith(("PG", "RUST_"))}
        self.environment |= {"PGHOST": str(self.folder), "PGUSER": "postgres", "PGCLIENTENCODING": "UTF8"}
        self.environment |= {"PATH": f"{bindir}:{os.environ['PATH']}", "LC_ALL": LOCALE}
        self.numbers = itertools.count()
        self.templates: dict[str, str] = {}

    def spawn(self, *command: str | Path) -> subprocess.Popen[str]:
        """Starts a program as the server's user."""
        return subprocess.Popen(
            command,
            cwd=self.folder,
            env=self.environment,
            user=self.account and self.account.pw_uid,
            group=self.account and self.account.pw_gid,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
        )

    def run(self, *command: str | Path) -> str:
        process = self.spawn(*command)
        output = process.communicate()[0]
        if process.returncode:
            logs = [*self.folder.glob("log"), *self.data.glob("pg_upgrade_output.d/*/log/*_dump_*.log")]
            raise RuntimeError("\n".join([f"{command} failed:", output, *(log.read_text()[-1000:] for log in logs)]))
        return output

    def create(self, *options: str) -> "Cluster":
        self.run("initdb", "-D", self.data, "-U", "postgres", "-A", "trust", "--locale", LOCALE, "-N", *options)
        return self

    def start(self, **settings: str) -> "Cluster":
        settings = QUICK_SETTINGS | {"listen_addresses": "", "unix_socket_directories": str(self.folder)} | settings
        options = " ".join(f"-c {name}='{value}'" for name, value in settings.items())
        self.run("pg_ctl", "start", "-D", self.data, "-l", self.folder / "log", "-o", options)
        return self

    def stop(self, mode: str = "fast") -> None:
        self.run("pg_ctl", "stop", "-D", self.data, "-m", mode)

    def remove(self) -> None:
        if (self.data / "postmaster.pid").exists():
            self.stop("immediate")
        shutil.rmtree(self.folder)

    def connect(self, name: str = "postgres", edition: str | None = None) -> Database:
        return Database(self.environment | {"PGDATABASE": name}, edition or self.edition)

    def new_database(self, options: str = "", extension: bool = True, edition: str | None = None) -> Database:
        name = f"db{next(self.numbers)}"
        is_copy = extension and not options
        with self.connect() as admin:
            admin(f"CREATE DATABASE {name} {f'TEMPLATE {self.template(edition)}' if is_copy else options}")
        database = self.connect(name, edition)
        if extension and not is_copy:
            database.install()
        return database

    def template(self, edition: str | None) -> str:
        """Copying an edition is quicker than installing it."""
        edition = edition or self.edition
        if edition not in self.templates:
            with self.new_database(extension=False, edition=edition) as template:
                template.install()
            self.templates[edition] = template.name
        return self.templates[edition]

    @property
    def sharedir(self) -> Path:
        return Path(self.run("pg_config", "--sharedir").strip())
