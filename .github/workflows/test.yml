name: test
on:
  push:
    branches: [main]
  pull_request:
permissions:
  contents: read

jobs:
  everything:
    runs-on: ubuntu-24.04
    timeout-minutes: 120
    steps:
      - uses: actions/checkout@v5
      - name: Install Rust
        run: rustup toolchain install 1.95 --component clippy,rustfmt && rustup default 1.95
      - name: Install a second server, for the tests of pg_upgrade
        run: |
          sudo apt-get update
          sudo apt-get install --yes postgresql-common
          sudo /usr/share/postgresql-common/pgdg/apt.postgresql.org.sh -y
          sudo apt-get install --yes postgresql-16 postgresql-server-dev-16 postgresql-18 postgresql-server-dev-18
      - run: .ci/run
        env:
          PG_CONFIG: /usr/lib/postgresql/16/bin/pg_config

  ubuntu:
    strategy:
      fail-fast: false
      matrix:
        system: [ubuntu-24.04, ubuntu-24.04-arm]
        postgres: [15, 16, 17, 18, 19]
    runs-on: ${{ matrix.system }}
    env:
      PG_CONFIG: /usr/lib/postgresql/${{ matrix.postgres }}/bin/pg_config
    steps:
      - uses: actions/checkout@v5
      - run: rustup update stable
      - name: Install PostgreSQL
        run: |
          sudo apt-get update
          sudo apt-get install --yes postgresql-common
          sudo /usr/share/postgresql-common/pgdg/apt.postgresql.org.sh -y -c ${{ matrix.postgres }}
          sudo apt-get install --yes postgresql-${{ matrix.postgres }} postgresql-server-dev-${{ matrix.postgres }}
      - run: make check
      - run: make check TESTS='tests/test_sql.py tests/test_cases.py'
      - run: sudo make install PG_CONFIG="$PG_CONFIG"

  macos:
    strategy:
      fail-fast: false
      matrix:
        # The library is a .so for 15, and a .dylib from 16 on.
        postgres: [15, 18]
    runs-on: macos-15
    steps:
      - uses: actions/checkout@v5
      - run: rustup update stable
      - name: Install PostgreSQL
        run: |
          brew install postgresql@${{ matrix.postgres }}
          echo "$(brew --prefix postgresql@${{ matrix.postgres }})/bin" >>"$GITHUB_PATH"
      - run: make demo
      - run: make check
      - run: make install

  alpine:
    runs-on: ubuntu-24.04
    container: rust:1-alpine
    steps:
      - run: apk add bash clang-dev git make musl-dev postgresql17 postgresql17-contrib postgresql17-dev python3
      - run: rustup component add rustfmt
      - uses: actions/checkout@v5
      - run: make demo
      - run: make check
      - run: make install

  docker:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v5
      - name: Build from the archive, unpacked as a PGXN client does it
        run: |
          make dist
          python3 -m zipfile --extract build/pg_confusables-*.zip unpacked
          docker build --tag pg_confusables unpacked/*
      - run: docker run --detach --name server --env POSTGRES_PASSWORD=test pg_confusables
      # While the image sets its cluster up, a temporary server answers on the socket alone.
      - run: timeout 60 sh -c 'until docker exec server pg_isready --host localhost; do sleep 1; done'
      - run: docker exec server psql --username postgres --command 'CREATE EXTENSION pg_confusables'
