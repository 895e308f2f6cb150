#!/usr/bin/env bash
# with-server.sh PG_CONFIG COMMAND...
# Runs a command with a temporary copy of a PostgreSQL installation that has the extension in it. The copy's bin folder
# is appended to CONFUSABLES_BINDIRS. The installation itself is only read.
set -euo pipefail
cd "$(dirname "$0")/.."
config=$1
shift

copy=$(mktemp -d)
trap 'rm -rf "$copy"' EXIT
python3 scripts/relocate.py "$config" "$copy"
"${MAKE:-make}" --silent --no-print-directory install PG_CONFIG="$config" DESTDIR="$copy"
chmod -R a+rX "$copy"
CONFUSABLES_BINDIRS=${CONFUSABLES_BINDIRS:+$CONFUSABLES_BINDIRS:}$copy$("$config" --bindir) "$@"
