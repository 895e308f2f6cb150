"""Django projects that use the Python package as it is installed, outside the checkout."""

import subprocess
import sys
from pathlib import Path

from tests.support.database import Database

SETTINGS = """
import os
INSTALLED_APPS = ["pg_confusables.django", "accounts"]
DATABASES = {"default": {"ENGINE": "django.db.backends.postgresql", "NAME": os.environ["PGDATABASE"]}}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"
"""
MIGRATION = """
from datetime import timedelta
from django.db import migrations
from pg_confusables.django.operations import *

class Migration(migrations.Migration):
    dependencies = {dependencies}
    operations = [{operations}]
"""


def pip(*arguments: str | Path) -> None:
    """It builds with what build/venv has, and downloads nothing."""
    options = "--quiet", "--no-deps", "--no-index", "--no-build-isolation", "--no-cache-dir"
    subprocess.run([sys.executable, "-m", "pip", *arguments, *options, "--disable-pip-version-check"], check=True)


def offer_only(admin: Database, condition: str) -> None:
    """Has a database see only some versions of the extension, as if its server lacked the others."""
    view = "pg_catalog.pg_available_extension_versions"
    definition = admin.one(f"SELECT pg_get_viewdef('{view}')").rstrip(";")
    admin("SET allow_system_table_mods = on")
    admin(f"CREATE OR REPLACE VIEW {view} AS SELECT * FROM ({definition}) offered WHERE {condition}")


class Project:
    def __init__(self, db: Database, folder: Path, package: Path) -> None:
        self.db, self.folder = db, folder
        db.environment |= {"PYTHONPATH": f"{folder}:{package}", "DJANGO_SETTINGS_MODULE": "settings"}
        db.environment |= {"PYTHONWARNINGS": "error::DeprecationWarning,error::PendingDeprecationWarning"}
        self.write("settings.py", SETTINGS)
        self.write("accounts/__init__.py", "")
        self.write("accounts/migrations/__init__.py", "")

    def write(self, name: str, text: str) -> None:
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text)

    def edit(self, name: str, old: str, new: str) -> None:
        text = (self.folder / name).read_text()
        assert old in text
        self.write(name, text.replace(old, new))

    def add_migration(self, operations: str) -> None:
        earlier = sorted(path.stem for path in self.folder.glob("accounts/migrations/0*.py"))
        text = MIGRATION.format(dependencies=[("accounts", name) for name in earlier[-1:]], operations=operations)
        self.write(f"accounts/migrations/{len(earlier) + 1:04}_by_hand.py", text)

    def manage(self, *arguments: str, stdin: str = "") -> str:
        return self.db.run(sys.executable, "-m", "django", *arguments, stdin=stdin)

    def fails(self, *arguments: str) -> str:
        result = self.db.attempt(sys.executable, "-m", "django", *arguments)
        assert result.returncode, result.stdout
        return result.stdout
