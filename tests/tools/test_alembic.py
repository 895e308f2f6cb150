import sys
import textwrap

import pytest

from tests.support.manual import listing
from tests.support.sign_ups import OWN_CHECK, assert_next_migration_ran, assert_protected, assert_unprotected

pytestmark = pytest.mark.one_server

MODELS = f"""
from sqlalchemy import CheckConstraint, Column, Integer, String, Text
from sqlalchemy.orm import declarative_base

Base = declarative_base()
target_metadata = Base.metadata

class User(Base):
    __tablename__ = "users"
    __table_args__ = (CheckConstraint("{OWN_CHECK}", name="own"),)
    id = Column(Integer, primary_key=True)
    name = Column(Text)
"""
APPLICATION = """
import os, sqlalchemy
from register import IntegrityError, Session, register

with Session(sqlalchemy.create_engine("postgresql+psycopg://")) as session, session.begin():
    for name in os.environ["NAMES"].split():
        try:
            print(register(session, name) or "saved")
        except IntegrityError:
            print("raised")
"""


def alembic(project, *arguments):
    return project.db.run(sys.executable, "-m", "alembic", *arguments)


def start(project):
    alembic(project, "init", "migrations")
    project.edit("alembic.ini", "driver://user:pass@localhost/dbname", "postgresql+psycopg://")


def add_revision(project, code):
    alembic(project, "revision", "--rev-id", "protect")
    (revision,) = project.folder.glob("migrations/versions/protect*.py")
    project.write(revision, revision.read_text().split("def upgrade")[0] + code)


def test_the_portable_script_in_a_revision(project, assert_script_arrived):
    start(project)
    add_revision(project, "def upgrade():\n" + textwrap.indent(listing("docs/hosts.md", "in Alembic"), "    "))
    alembic(project, "upgrade", "head")
    assert_script_arrived()


def test_alembic(project):
    db = project.db
    project.write("models.py", MODELS)
    project.copy_out("register.py")
    start(project)
    project.edit("migrations/env.py", "target_metadata = None", "from models import target_metadata")
    alembic(project, "revision", "--autogenerate", "--rev-id", "users")
    add_revision(project, project.listing("alembic revision"))
    alembic(project, "upgrade", "head")
    db("INSERT INTO users (name) VALUES ('paypal')")

    project.edit("models.py", "Column(Text)", "Column(String(80))\n    bio = Column(Text)")
    alembic(project, "revision", "--autogenerate")
    alembic(project, "upgrade", "head")
    assert_next_migration_ran(db)
    assert_protected(db, lambda: db.run(sys.executable, "-c", APPLICATION))

    alembic(project, "downgrade", "users")
    assert_unprotected(db)
    alembic(project, "upgrade", "head")
    db.fails("23505", "INSERT INTO users (name) VALUES ('PayPa1')")

    project.edit("migrations/env.py", "connection=connection,", "connection=connection, include_schemas=True,")
    assert "removed table 'handles.keys'" in db.attempt(sys.executable, "-m", "alembic", "check").stdout
    project.edit("migrations/env.py", "include_schemas=True,", "include_schemas=True, " + project.listing("env.py"))
    assert "No new upgrade operations" in alembic(project, "check")
