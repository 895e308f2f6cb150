#!/usr/bin/env bash
# lint.sh PG_CONFIG
set -euo pipefail
cd "$(dirname "$0")/.."
major=$("$1" --version | sed 's/[^0-9]*\([0-9]*\).*/\1/')

cargo fmt --all --check
cargo fmt --check --manifest-path fuzz/Cargo.toml
# The release profile shares its build scripts' output with `make`.
PGRX_PG_CONFIG_PATH=$1 cargo clippy --release --locked --no-default-features --features "pg$major" -- -D warnings
cargo clippy --profile checked --locked --all-targets --package uts39 --package bench -- -D warnings
cargo clippy --profile checked --locked --manifest-path fuzz/Cargo.toml --target-dir "${CARGO_TARGET_DIR:-target}" -- -D warnings
export RUSTDOCFLAGS='-D warnings'
cargo doc --profile checked --locked --no-deps --document-private-items --package uts39 --package bench
PGRX_PG_CONFIG_PATH=$1 cargo doc --release --locked --no-deps --document-private-items --no-default-features \
  --features "pg$major"
shellcheck scripts/*.sh .ci/run
build/venv/bin/ruff format --check
build/venv/bin/ruff check
build/venv/bin/mypy
