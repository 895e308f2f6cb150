PG_CONFIG ?= pg_config
CARGO ?= cargo

VERSION := $(shell sed -n "s/^default_version = '\(.*\)'/\1/p" pg_confusables.control)
MAJOR := $(shell $(PG_CONFIG) --version 2>/dev/null | sed 's/[^0-9]*\([0-9]*\).*/\1/')
OUT := build/pg$(MAJOR)
# On macOS, Cargo names a library .dylib, and so does PostgreSQL from 16 on.
CARGO_SUFFIX := $(if $(filter Darwin,$(shell uname -s)),dylib,so)
LIBRARY := pg_confusables.$(if $(filter 15,$(MAJOR)),so,$(CARGO_SUFFIX))
LIBRARY_DIR = $(DESTDIR)$(shell $(PG_CONFIG) --pkglibdir)
SHARE_DIR = $(DESTDIR)$(shell $(PG_CONFIG) --sharedir)
PYTHON := build/venv/bin/python

SCHEMA ?= confusables
# For test-all: versions, or paths of pg_config. Triggers see less of a MERGE in 17.6 than in later minor releases.
SERVERS ?= 15 16 17.6 17 18 19

# A released version installs its frozen scripts. Those of any other are written from the source.
IS_RELEASED := $(wildcard sql/releases/pg_confusables--$(VERSION).sql)
SCRIPTS := sql/releases/pg_confusables--*.sql $(if $(IS_RELEASED),,build/sql/*.sql)
SOURCES := Cargo.toml Cargo.lock uts39/Cargo.toml sql/migrate.sql \
  $(shell find src uts39/src uts39/build data -name '*.rs' -o -name '*.txt')

# `make check` leaves the random histories and the slowest comparisons to `make test`.
MAIN_RULES := $(patsubst %,tests/namespaces/test_%.py,writing guarded exceptions questions code) \
  --numprocesses 2 --deselect tests/namespaces/test_guarded.py::test_the_index_finds_what_likeness_of_would
SLOW_RUST_TESTS := existence_ keys_of_every_code_point keys_of_random_strings keys_under_random_tailorings \
  quick_verdicts_equal seeded_pairs knows_every_character

TEST_RUST = $(CARGO) test --locked --profile checked --package uts39

# Installs what a goal needs, and prints the pg_config to go on with.
SET_UP = PG_CONFIG='$(PG_CONFIG)' scripts/set-up.sh

.PHONY: all sql portable install uninstall demo psql check check-sql check-rust test test-rust test-sql test-portable \
  test-all lint bench fuzz django-example release deb dist clean
.DELETE_ON_ERROR:

# A release builds without Python. With it, `sql` also stops at an edit that the frozen scripts lack.
all: $(OUT)/$(LIBRARY) $(if $(IS_RELEASED),$(if $(shell command -v python3 2>/dev/null),sql),sql)

$(OUT)/$(LIBRARY): $(SOURCES)
	@case '$(MAJOR)' in 1[5-9]) ;; *) \
	  echo 'pg_confusables needs the pg_config of PostgreSQL 15 to 19. Set PG_CONFIG, or try "make demo".' >&2; \
	  exit 1;; esac
	@command -v $(firstword $(CARGO)) >/dev/null || { \
	  echo 'pg_confusables needs Rust 1.95 or later. Install it, for example with rustup.' >&2; exit 1; }
	@command -v "$${RUSTFMT:-rustfmt}" >/dev/null || { \
	  echo 'pg_confusables needs rustfmt to build. Run "rustup component add rustfmt", or install its package.' >&2; \
	  exit 1; }
	@case "$(MAJOR) $$($(CARGO) --version)" in '19 cargo 1.'[0-8][0-9].*|'19 cargo 1.9'[0-5].*) \
	  echo "PostgreSQL 19 needs Rust 1.96 or later, and this is $$($(CARGO) --version)." >&2; exit 1;; esac
	config=$$(command -v $(PG_CONFIG)) && PGRX_PG_CONFIG_PATH="$$(cd "$${config%/*}" && pwd)/$${config##*/}" \
	  $(CARGO) build --release --locked --no-default-features --features pg$(MAJOR)
	@mkdir -p $(OUT)
	install "$${CARGO_TARGET_DIR:-target}/release/libpg_confusables.$(CARGO_SUFFIX)" $@

sql:
	python3 -m scripts.write_sql build/sql

portable:
	python3 -m portable --schema '$(SCHEMA)'

install: all
	install -d '$(LIBRARY_DIR)' '$(SHARE_DIR)/extension' '$(SHARE_DIR)/pg_confusables'
	install -m 755 $(OUT)/$(LIBRARY) '$(LIBRARY_DIR)'
	install -m 644 pg_confusables.control $(SCRIPTS) '$(SHARE_DIR)/extension'
	install -m 644 sql/migrate.sql '$(SHARE_DIR)/pg_confusables'

uninstall:
	@test -n '$(MAJOR)' || { echo 'Set PG_CONFIG to the pg_config of the server.' >&2; exit 1; }
	rm -f '$(LIBRARY_DIR)/$(LIBRARY)' '$(SHARE_DIR)/extension/pg_confusables.control' \
	  '$(SHARE_DIR)'/extension/pg_confusables--*.sql '$(SHARE_DIR)/pg_confusables/migrate.sql'
	! test -d '$(SHARE_DIR)/pg_confusables' || rmdir '$(SHARE_DIR)/pg_confusables'

demo:
	@config=$$($(SET_UP) build) && scripts/with-server.sh "$$config" scripts/throwaway-psql.sh -X -q -f scripts/demo.sql

psql:
	@config=$$($(SET_UP) build) && scripts/with-server.sh "$$config" scripts/throwaway-psql.sh

PORT ?= 8000
django-example:
	@config=$$($(SET_UP) check) && scripts/with-server.sh "$$config" scripts/django-example.sh '$(PORT)'

# The crate and the main rules of namespaces, or else the tests in TESTS, on one server.
ifdef TESTS
check: check-sql
else
check:
	@$(SET_UP) check >/dev/null
	@$(MAKE) --no-print-directory --jobs=2 check-sql check-rust
endif

# These two run side by side. An empty MAKEFLAGS keeps what they start from asking make for a share of its jobs.
check-sql:
	@config=$$($(SET_UP) check) && MAKEFLAGS= scripts/with-server.sh "$$config" \
	  $(PYTHON) -m pytest $(or $(TESTS),$(MAIN_RULES))

check-rust:
	@output=$$(MAKEFLAGS= $(TEST_RUST) --quiet -- $(addprefix --skip ,$(SLOW_RUST_TESTS))) || { echo "$$output"; exit 1; }
	@echo 'The tests of the crate have passed.'

test:
	@config=$$($(SET_UP) test) && other=$$($(SET_UP) other-server) && $(MAKE) test-rust && \
	  scripts/with-server.sh "$$config" $${other:+scripts/with-server.sh "$$other"} $(PYTHON) -m pytest $(TESTS)

test-rust:
	$(TEST_RUST)

# The tests that need a server, on the server of PG_CONFIG alone.
test-sql:
	@config=$$($(SET_UP) test) && scripts/with-server.sh "$$config" $(PYTHON) -m pytest $(TESTS)

# Holds the portable edition against the extension on every input, where `make test` takes a share.
test-portable:
	@CONFUSABLES_EXHAUSTIVE=1 $(MAKE) test-sql TESTS='tests/portable $(TESTS)'

# Both editions on each server in turn.
test-all: test-rust
	@scripts/test-all.sh $(SERVERS)

lint:
	@config=$$($(SET_UP) lint) && scripts/lint.sh "$$config"

bench:
	@config=$$($(SET_UP) bench) && $(CARGO) build --release --locked --package bench && \
	  scripts/with-server.sh "$$config" $(PYTHON) -m bench $(PARTS)

FUZZ_SECONDS ?= 600
fuzz:
	for target in $$($(CARGO) fuzz list); do \
	  $(CARGO) fuzz run --sanitizer none --debug-assertions $$target -- \
	    -max_total_time=$(FUZZ_SECONDS) -dict=fuzz/tokens.dict || exit; done

release:
	@config=$$($(SET_UP) test) && scripts/with-server.sh "$$config" $(PYTHON) -m scripts.release

deb:
	@config=$$($(SET_UP) deb) && scripts/build-deb.sh "$$config" $(VERSION)

# A PGXN client unpacks a symbolic link as a file of text, so the archive has copies in their place.
dist:
	rm -rf build/dist
	mkdir -p build/dist
	git archive --prefix=pg_confusables-$(VERSION)/ HEAD | tar -x -f - -C build/dist
	python3 -m zipfile --create build/pg_confusables-$(VERSION).zip build/dist/pg_confusables-$(VERSION)
	rm -r build/dist

clean:
	rm -rf build target
