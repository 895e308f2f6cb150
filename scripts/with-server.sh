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
bindir=$("$config" --bindir)

# PostgreSQL finds its files relative to its programs, and some builds find their libraries that way too.
{
  "$config" --bindir --pkglibdir --sharedir
  ldd "$bindir"/{postgres,psql} | sed -n 's|.*=> \(/.*\)/[^/]* (0x.*|\1|p' | xargs -d '\n' realpath -s |
    grep -Ev '^(/usr)?/lib' || true
} | sort -u | tar -c --dereference --exclude lib/bitcode --exclude 'man/man[0-9]' -T - 2>/dev/null |
  tar -x -C "$copy" --no-same-owner || true # Debian leaves links to packages that are not installed.
[[ -x $copy$bindir/postgres ]] || { echo "Could not copy $bindir to $copy." >&2; exit 1; }

is_relocated() {
  [[ $("$copy$bindir/pg_config" --sharedir) -ef $copy$("$config" --sharedir) ]]
}
is_relocated || python3 scripts/relocate.py "$copy" "$bindir" "$("$config" --pkglibdir)" "$("$config" --sharedir)"
is_relocated || { echo "A copy of $bindir would go on using the files of the original." >&2; exit 1; }

"${MAKE:-make}" --silent --no-print-directory install PG_CONFIG="$config" DESTDIR="$copy"
chmod -R a+rX "$copy"
CONFUSABLES_BINDIRS=${CONFUSABLES_BINDIRS:+$CONFUSABLES_BINDIRS:}$copy$bindir "$@"
