"""PostgreSQL in WebAssembly."""

import json
import subprocess

import pytest

from tests.portable.comparing import EVERYTHING, answers, varied_names
from tests.support import editions, manual
from tests.support.cluster import ROOT

pytestmark = pytest.mark.one_server

PROGRAM = """
import fs from "node:fs";
import { PGlite } from "@electric-sql/pglite";

const db = new PGlite();
INSTALLING
const { names, expression, steps } = JSON.parse(fs.readFileSync(0, "utf8"));
await db.exec(steps);
const refusal = await db.exec("INSERT INTO accounts VALUES (2, 'Iemon')").catch((error) => error.code);
const query = `SELECT (${expression})::text AS answer
  FROM json_array_elements_text($1::text::json) WITH ORDINALITY given (name, n) ORDER BY n`;
const { rows } = await db.query(query, [JSON.stringify(names)]);
const server = (await db.query("SELECT current_setting('server_version_num')::integer / 10000 AS major")).rows[0].major;
console.log(JSON.stringify({ server, refusal, answers: rows.map((row) => row.answer) }));
await db.close();
"""


def test_pglite(native, tmp_path):
    (tmp_path / "node_modules").symlink_to(ROOT / "build/node/node_modules")
    (tmp_path / "pg_confusables.sql").write_text(editions.portable().script("confusables"))
    (tmp_path / "main.mjs").write_text(PROGRAM.replace("INSTALLING", manual.listing("docs/hosts.md", "in PGlite")))
    names = varied_names(60)
    task = {"names": names, "expression": EVERYTHING, "steps": manual.listing("docs/hosts.md", "first steps")}
    printed = subprocess.check_output(["node", "main.mjs"], cwd=tmp_path, input=json.dumps(task), text=True)
    assert json.loads(printed) == {"server": 19, "refusal": "23505", "answers": answers(native, EVERYTHING, names)}
