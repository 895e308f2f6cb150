#!/usr/bin/env bash
# test-all.sh SERVER...
# Runs the tests on each server, and then pg_upgrade from the first to the last. A server is a version, or the path of a
# pg_config. One that is missing or fails does not stop the others, but fails the run.
set -euo pipefail
cd "$(dirname "$0")/.."
configs=() failed=()
tested=$(python3 -m scripts.write_sql --digest)

for server; do
  echo "== PostgreSQL $server"
  config=$server
  if [[ $server != */* ]] && ! config=$(scripts/set-up.sh server "$server"); then
    failed+=("$server (missing)")
    continue
  fi
  configs+=("$config")
  "${MAKE:-make}" --no-print-directory test-sql PG_CONFIG="$config" || failed+=("$server")
done

if ((${#configs[@]} > 1)); then
  echo "== pg_upgrade"
  scripts/with-server.sh "${configs[0]}" scripts/with-server.sh "${configs[${#configs[@]} - 1]}" \
    build/venv/bin/python -m pytest -k pg_upgrade || failed+=(pg_upgrade)
fi

if ((${#failed[@]})); then
  printf 'Failed: %s\n' "${failed[@]}" >&2
  exit 1
fi
# `make release` freezes only what has passed here.
[[ ${TESTS-} ]] || echo "$tested" >build/passed-test-all
