import pytest

from tests.support.sign_ups import OWN_CHECK, assert_next_migration_ran, assert_protected

pytestmark = pytest.mark.one_server

CONFIG = """
export default {
  dialect: "postgresql", schema: "./schema.ts", schemaFilter: ["public"], dbCredentials: { url: "postgresql://" },
};
"""
SCHEMA = f"""
import {{ sql }} from "drizzle-orm";
import {{ check, pgTable, serial, text, varchar }} from "drizzle-orm/pg-core";

export const users = pgTable(
  "users", {{ id: serial().primaryKey(), name: text() }}, () => [check("own", sql`{OWN_CHECK}`)]);
"""
APPLICATION = """
import { drizzle } from "drizzle-orm/node-postgres";
import { register } from "./register-drizzle";

(async () => {
  const db = drizzle("postgresql://");
  const registerAll = async (session) => {
    for (const name of process.env.NAMES.split(" ")) {
      console.log(await register(session, name).catch(() => "raised") ?? "saved");
    }
  };
  await (process.argv[2] ? db.transaction(registerAll) : registerAll(db));
  await db.$client.end();
})();
"""


@pytest.fixture
def drizzle(node_project):
    for path, text in {"drizzle.config.ts": CONFIG, "schema.ts": SCHEMA, "application.ts": APPLICATION}.items():
        node_project.write(path, text)
    node_project.copy_out("register-drizzle.ts")
    return node_project


def kit(project, command):
    return project.db.run("node_modules/.bin/drizzle-kit", command)


def assert_survives(project, *commands):
    db = project.db
    db("INSERT INTO users (name) VALUES ('paypal')")
    project.edit("schema.ts", "name: text()", "name: varchar({ length: 80 }), bio: text()")
    for command in commands:
        kit(project, command)
    assert_next_migration_ran(db)
    assert_protected(db, lambda: db.run("node_modules/.bin/tsx", "application.ts"))
    assert_protected(db, lambda: db.run("node_modules/.bin/tsx", "application.ts", "in one transaction"))


def test_migrations(drizzle):
    kit(drizzle, "generate")
    drizzle.db.run("bash", "-ec", drizzle.listing("a Drizzle migration"))
    (migration,) = drizzle.folder.glob("drizzle/*_protect_names.sql")
    drizzle.write(migration, drizzle.listing("the migration"))
    kit(drizzle, "migrate")
    assert_survives(drizzle, "generate", "migrate")


@pytest.mark.both_editions
def test_push(drizzle):
    kit(drizzle, "push")
    drizzle.db.psql(drizzle.listing("the migration"))
    assert_survives(drizzle, "push")
