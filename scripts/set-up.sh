#!/usr/bin/env bash
# Installs what is missing for a goal (build, check, test, lint, bench or deb) on Debian or Ubuntu, and prints the pg_config
# to use. It never asks for an upgrade of a package, which could restart a server.
# Two more goals print the pg_config of a further server: `server VERSION`, and `other-server` if one can be had.
set -euo pipefail
cd "$(dirname "$0")/.."
goal=$1
exec 3>&1 >&2

fail() {
  echo "$*"
  exit 1
}

as_root() {
  if ((EUID == 0)); then "$@"; else sudo "$@"; fi
}

update_package_lists() {
  [[ ${lists_are_fresh-} ]] || as_root apt-get update -qq
  lists_are_fresh=yes
}

install_packages() {
  if ! command -v apt-get >/dev/null; then
    echo "This is not Debian or Ubuntu, so nothing is installed. Going on as if you had your system's: $*"
    return
  fi
  local missing=() package
  for package; do
    [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] || missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  echo "Installing with apt-get: ${missing[*]}"
  update_package_lists
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends --no-upgrade "${missing[@]}"
}

# The tests that need the package skip without it.
install_if_offered() {
  command -v apt-cache >/dev/null || return 0
  apt-cache show "$1" >/dev/null 2>&1 || update_package_lists
  if apt-cache show "$1" >/dev/null 2>&1; then install_packages "$1"; fi
}

# install_python_packages LIST...
install_python_packages() {
  install_packages python3 python3-venv
  if [[ ! -x build/venv/bin/pip ]]; then
    python3 -c 'import sys; sys.exit(sys.version_info < (3, 11))' ||
      fail "The tests need Python 3.11 or later, and python3 is $(python3 --version)."
    python3 -m venv build/venv
  fi
  local list
  for list; do
    cmp -s "tests/$list" "build/venv/$list" && continue
    echo "Installing into build/venv: $(xargs <"tests/$list")"
    build/venv/bin/pip install -q --disable-pip-version-check -r "tests/$list"
    cp "tests/$list" build/venv
  done
}

# install_node_packages MANIFEST FOLDER
# Without their install scripts, which would download Prisma's engines. The tests use those in WebAssembly.
install_node_packages() {
  command -v npm >/dev/null || install_packages nodejs npm
  cmp -s "$1" "$2/package.json" && [[ -d $2/node_modules ]] && return
  echo "Installing into $2: the packages of $1"
  mkdir -p "$2"
  cp "$1" "$2/package.json"
  npm install --silent --ignore-scripts --no-package-lock --no-audit --no-fund --no-update-notifier --prefix "$2"
}

is_supported() {
  [[ $1 =~ ^1[5-9]$ ]]
}

major_of() {
  "$1" --version 2>/dev/null | sed 's/[^0-9]*\([0-9]*\).*/\1/' || true
}

is_complete() {
  is_supported "$(major_of "$1")" && [[ -x $("$1" --bindir)/initdb && -f $("$1" --includedir-server)/postgres.h ]]
}

# The major version of the newest server that is installed, or else of the one that the distribution offers.
packaged_major() {
  local newest
  newest=$(printf '%s\n' /usr/lib/postgresql/*/bin/initdb | tail -n 1)
  if [[ -x $newest ]]; then
    major_of "$newest"
  elif command -v apt-cache >/dev/null; then
    apt-cache depends postgresql 2>/dev/null | sed -n 's/.*Depends: postgresql-\([0-9]*\)$/\1/p' | head -n 1 || true
  fi
}

# Sets `config` to a server of a version such as 17 or 17.6: the system's, or else conda-forge's in build/servers/.
find_server() {
  local folder=$PWD/build/servers/$1 micromamba=${MAMBA_EXE:-micromamba}
  for config in "/usr/lib/postgresql/$1/bin/pg_config" "$folder/bin/pg_config"; do
    if is_complete "$config"; then return; fi
  done
  if ! command -v "$micromamba" >/dev/null; then
    echo "PostgreSQL $1 is not installed, and neither is micromamba, which could take it from conda-forge."
    return 1
  fi
  echo "Installing PostgreSQL $1 into $folder, from conda-forge"
  "$micromamba" create --quiet --yes --prefix "$folder" --override-channels --channel conda-forge "postgresql=$1" &&
    return
  echo "micromamba could not install PostgreSQL $1. conda-forge may not have it."
  return 1
}

choose_server() {
  config=$(command -v "${PG_CONFIG:-pg_config}" || true)
  is_complete "$config" && return
  local major
  if [[ ${PG_CONFIG:-pg_config} != pg_config ]]; then
    [[ $PG_CONFIG =~ ^/usr/lib/postgresql/(1[5-9])/ ]] ||
      fail "$PG_CONFIG is not of a PostgreSQL 15 to 19 with headers."
    major=${BASH_REMATCH[1]}
  else
    [[ $(packaged_major) ]] || ! command -v apt-get >/dev/null || update_package_lists
    major=$(packaged_major)
  fi
  if is_supported "$major"; then
    install_packages "postgresql-$major" "postgresql-server-dev-$major"
    config=/usr/lib/postgresql/$major/bin/pg_config
  else
    find_server 18 || fail "Install PostgreSQL 15 or later with its headers, and set PG_CONFIG."
  fi
}

if [[ $goal == server ]]; then
  find_server "$2"
  echo "$config" >&3
  exit
fi

command -v "${CARGO:-cargo}" >/dev/null || fail "Install Rust 1.95 or later first, for example with rustup."
install_packages gcc libc6-dev libclang-dev ca-certificates python3
choose_server

case $goal in
  build) ;;
  check) install_python_packages requirements-check.txt ;;
  other-server)
    if ! find_server $(($(major_of "$config") < 18 ? 18 : 15)); then
      echo "Going on with one server. The tests that need two are skipped."
      config=
    fi
    ;;
  deb) install_packages dpkg-dev ;;
  lint)
    install_packages shellcheck
    install_python_packages requirements-check.txt requirements.txt
    ;;
  test)
    install_packages git dpkg-dev pgbouncer ruby ruby-activerecord ruby-railties ruby-pg \
      wamerican wfrench wukrainian hunspell-he chromium chromium-driver
    install_if_offered "postgresql-$(major_of "$config")-plpgsql-check"
    install_python_packages requirements-check.txt requirements.txt
    install_node_packages tests/package.json build/node
    install_node_packages tests/tools/package.json build/tools
    ;;
  bench)
    install_packages "postgresql-$(major_of "$config")-icu-ext" wamerican wfrench wngerman wukrainian myspell-fa \
      hunspell-{he,ar,el,hi,ko,th,ml}
    install_python_packages requirements-check.txt requirements.txt
    install_node_packages bench/package.json build/bench
    ;;
  *) fail "unknown goal: $goal" ;;
esac
echo "$config" >&3
