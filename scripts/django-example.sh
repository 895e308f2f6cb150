#!/usr/bin/env bash
# django-example.sh PORT
# Installs the Python package as a user would, and serves its example site. Run it through with-server.sh.
set -euo pipefail
cd "$(dirname "$0")/.."
[[ -x build/example/bin/pip ]] || python3 -m venv build/example
build/example/bin/pip install -q --disable-pip-version-check './clients/python[django]' 'psycopg[binary]'
scripts/throwaway-psql.sh -X -c "\\! build/example/bin/python clients/python/example/run.py $1"
