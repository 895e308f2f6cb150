import pytest

from tests.support.manual import listing

pytestmark = pytest.mark.one_server

MIGRATION = """
const fs = require("node:fs");
exports.up = async (knex) => {
INSTALLING
  await knex.raw(process.env.NEXT_STEP);
};
exports.down = async () => {};
"""


def test_the_portable_script_in_a_migration(node_project, assert_script_arrived):
    db, migrate = node_project.db, ("node_modules/.bin/knex", "migrate:latest")
    node_project.write("knexfile.js", "module.exports = { client: 'pg', connection: {} };")
    node_project.write("migrations/1_install.js", MIGRATION.replace("INSTALLING", listing("docs/hosts.md", "in Knex")))

    # The script is part of the migration's transaction.
    db.environment["NEXT_STEP"] = "SELECT confusables.to_skeleton('m', '18.0'), 1 / 0"
    assert "division by zero" in db.attempt(*migrate).stdout
    assert db.one("SELECT to_regnamespace('confusables_internal')") is None

    db.environment["NEXT_STEP"] = "SELECT"
    db.run(*migrate)
    assert_script_arrived()
