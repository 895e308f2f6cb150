# The official PostgreSQL image, with the extension installed. POSTGRES is any of its tags for Debian, from 15 on.
ARG POSTGRES=18

FROM rust:1-slim AS rust

FROM postgres:$POSTGRES AS build
RUN apt-get update && apt-get install --yes --no-install-recommends \
    ca-certificates gcc libc6-dev libclang-dev make "postgresql-server-dev-$PG_MAJOR" python3
COPY --from=rust /usr/local/cargo /usr/local/cargo
COPY --from=rust /usr/local/rustup /usr/local/rustup
ENV CARGO_HOME=/usr/local/cargo RUSTUP_HOME=/usr/local/rustup PATH=/usr/local/cargo/bin:$PATH
COPY . /source
RUN make -C /source install PG_CONFIG="/usr/lib/postgresql/$PG_MAJOR/bin/pg_config" DESTDIR=/installed

FROM postgres:$POSTGRES
COPY --from=build /installed/ /
