"""migra, which is behind `supabase db diff`. It leaves out domains, statistics objects, collations and REVOKEs."""

import subprocess
from collections.abc import Iterable

from tests.support.cluster import ROOT
from tests.support.database import Database

PROGRAM = """
const { createClient } = require("@pgkit/client");
const { run } = require("@pgkit/migra");

async function main(source, target, ...excludeSchema) {
  // With an empty search path, every name is written with its schema.
  const clients = [source, target].map((name) => createClient(`postgresql:///${name}?options=-csearch_path%3D`));
  const options = { unsafe: true, withPrivileges: true, ignoreExtensionVersions: true, excludeSchema };
  process.stdout.write((await run(...clients, options)).sql);
  await Promise.all(clients.map((client) => client.end()));
}
main(...process.argv.slice(1));
"""


def difference(source: Database, target: Database, without_schemas: Iterable[str] = ()) -> str:
    """The SQL that takes `source` to `target`. Both are databases of one cluster."""
    command = ["node", "--eval", PROGRAM, source.name, target.name, *without_schemas]
    return subprocess.check_output(command, cwd=ROOT / "build/tools", env=source.environment, text=True)
