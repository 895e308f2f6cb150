from pathlib import Path

import pytest

from tests.support.sign_ups import OWN_CHECK, assert_next_migration_ran, assert_protected

pytestmark = pytest.mark.one_server

CONFIG = Path(__file__).with_name("prisma.config.ts").read_text()
SCHEMA = """
generator client {
  provider   = "prisma-client"
  output     = "../client"
  engineType = "client"
}

datasource db {
  provider = "postgresql"
  url      = "postgresql://"
}

model User {
  id   Int    @id @default(autoincrement())
  name String

  @@map("users")
}
"""
APPLICATION = """
import { PrismaPg } from "@prisma/adapter-pg";
import { PrismaClient } from "./client/client";
import { register } from "./register-prisma";

(async () => {
  const db = new PrismaClient({ adapter: new PrismaPg({}) });
  for (const name of process.env.NAMES.split(" ")) {
    console.log(await register(db, name).catch(() => "raised") ?? "saved");
  }
  await db.$disconnect();
})();
"""


def prisma(project, *arguments):
    return project.db.run("node_modules/.bin/prisma", *arguments)


def write_migration(project, name, *start):
    prisma(project, "migrate", "diff", *start, "--to-schema-datamodel", "prisma/schema.prisma", "--script", "-o", "new")
    project.write(f"prisma/migrations/{name}/migration.sql", (project.folder / "new").read_text())


def test_prisma(node_project):
    project, db = node_project, node_project.db
    project.write("prisma.config.ts", CONFIG)
    project.write("prisma/schema.prisma", SCHEMA)
    project.write("application.ts", APPLICATION)
    project.write("prisma/migrations/migration_lock.toml", 'provider = "postgresql"')
    project.copy_out("register-prisma.ts")
    db.environment["PRISMA_MIGRATE_SKIP_GENERATE"] = "1"
    write_migration(project, "0_users", "--from-empty")
    db.run("bash", "-ec", project.listing("a Prisma migration"))
    (migration,) = project.folder.glob("prisma/migrations/*_protect_names/migration.sql")
    project.write(migration, project.listing("the migration"))
    prisma(project, "migrate", "deploy")
    db("INSERT INTO users (name) VALUES ('paypal')")

    # This replays the migrations in a shadow database. A push looks at the real one.
    project.edit("prisma/schema.prisma", "name String", "name String @db.VarChar(80)\n  bio String?")
    write_migration(project, "9_next", "--from-migrations", "prisma/migrations")
    prisma(project, "migrate", "deploy")
    assert_next_migration_ran(db)
    assert "already in sync" in prisma(project, "db", "push", "--skip-generate")
    prisma(project, "generate")
    db(f"ALTER TABLE users ADD CHECK ({OWN_CHECK})")
    assert_protected(db, lambda: db.run("node_modules/.bin/tsx", "application.ts"))

    # This empties `public` alone, and applies the migrations again.
    reset = db.attempt("node_modules/.bin/prisma", "migrate", "reset", "--force")
    if "detected that it was invoked by" in reset.stdout:
        pytest.skip("Prisma refuses to reset a database in this environment")
    assert reset.returncode == 0, reset.stdout
    db(f"ALTER TABLE users ADD CHECK ({OWN_CHECK}); INSERT INTO users (name) VALUES ('paypal')")
    assert_protected(db, lambda: db.run("node_modules/.bin/tsx", "application.ts"))
