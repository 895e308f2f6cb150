#!/usr/bin/env bash
# Runs psql with the given arguments on a new cluster that has the extension, and removes the cluster afterwards.
# It is reachable only through a socket in its own folder. Run it through with-server.sh.
set -euo pipefail
bindir=${CONFUSABLES_BINDIRS##*:}
unset "${!PG@}"
folder=$(mktemp -d)

# PostgreSQL refuses to run as root.
as_server() {
  if ((EUID == 0)); then set -- setpriv --reuid nobody --regid "$(id -g nobody)" --clear-groups "$@"; fi
  (cd "$folder" && "$@")
}

clean_up() {
  [[ ! -f $folder/data/postmaster.pid ]] || as_server "$bindir/pg_ctl" stop --silent -D data -m immediate
  rm -rf "$folder"
}
trap clean_up EXIT

((EUID != 0)) || chown nobody "$folder"
as_server "$bindir/initdb" -D data -U postgres -A trust -E UTF8 --locale C.UTF-8 --no-sync >/dev/null
as_server "$bindir/pg_ctl" start --silent -D data -l log -o "-c listen_addresses= -k '$folder'"
export PGHOST=$folder PGUSER=postgres PGDATABASE=postgres PGCLIENTENCODING=UTF8
"$bindir/psql" -X -q -v ON_ERROR_STOP=1 -c 'CREATE EXTENSION pg_confusables'
"$bindir/psql" "$@"
