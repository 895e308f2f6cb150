#!/usr/bin/env bash
# Runs psql with the given arguments on a new cluster that has the extension, and removes the cluster afterwards.
# It is reachable only through a socket in its own folder. Run it through with-server.sh.
set -euo pipefail
bindir=${CONFUSABLES_BINDIRS##*:}
unset "${!PG@}"
folder=$(mktemp -d)

# An older macOS has no C.UTF-8, and a server on macOS does not start without a locale in its environment.
if [[ $OSTYPE == darwin* ]]; then locale=en_US.UTF-8; else locale=C.UTF-8; fi

# PostgreSQL refuses to run as root. The options of su and setpriv differ from system to system.
as_nobody='import pwd, subprocess, sys
user = pwd.getpwnam("nobody")
sys.exit(subprocess.call(sys.argv[1:], user=user.pw_uid, group=user.pw_gid, extra_groups=[]))'

as_server() {
  if ((EUID == 0)); then set -- python3 -c "$as_nobody" "$@"; fi
  (cd "$folder" && LC_ALL=$locale "$@")
}

clean_up() {
  [[ ! -f $folder/data/postmaster.pid ]] || as_server "$bindir/pg_ctl" stop --silent -D data -m immediate
  rm -rf "$folder"
}
trap clean_up EXIT

((EUID != 0)) || chown nobody "$folder"
as_server "$bindir/initdb" -D data -U postgres -A trust -E UTF8 --locale "$locale" --no-sync >/dev/null
as_server "$bindir/pg_ctl" start --silent -D data -l log -o "-c listen_addresses= -k '$folder'"
export PGHOST=$folder PGUSER=postgres PGDATABASE=postgres PGCLIENTENCODING=UTF8
"$bindir/psql" -X -q -v ON_ERROR_STOP=1 -c 'CREATE EXTENSION pg_confusables'
"$bindir/psql" "$@"
