#!/usr/bin/env bash
# build-deb.sh PG_CONFIG VERSION
# Builds build/postgresql-NN-confusables_VERSION-1_ARCH.deb for a server that Debian's packages have installed.
set -euo pipefail
cd "$(dirname "$0")/.."
config=$1
version=$2-1
if ! [[ $("$config" --pkglibdir) =~ ^/usr/lib/postgresql/([0-9]+)/lib$ ]]; then
  echo "$config is not of a PostgreSQL from Debian packages. Use make install." >&2
  exit 1
fi
major=${BASH_REMATCH[1]}
package=postgresql-$major-confusables
architecture=$(dpkg --print-architecture)

umask 022
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
root=$work/debian/$package
documents=$root/usr/share/doc/$package
"${MAKE:-make}" --no-print-directory install PG_CONFIG="$config" DESTDIR="$root"
library=$root/usr/lib/postgresql/$major/lib/pg_confusables.so
chmod 644 "$library"
install -D -m 644 -t "$documents" README.md
install -D -m 644 -t "$documents/docs" docs/*.{md,png,svg}
install -D -m 644 -t "$documents/docs/maintainers" docs/maintainers/*.md
cat LICENSE data/LICENSE >"$documents/copyright"

mkdir "$root/DEBIAN"
touch "$work/debian/control"
libraries=$(cd "$work" && dpkg-shlibdeps --warnings=0 -O "$library" | sed 's/^shlibs:Depends=//')
cat >"$root/DEBIAN/control" <<CONTROL
Package: $package
Version: $version
Architecture: $architecture
Maintainer: ${DEBFULLNAME:-The pg_confusables project}${DEBEMAIL:+ <$DEBEMAIL>}
Installed-Size: $(du -sk "$root/usr" | cut -f1)
Depends: postgresql-$major, $libraries
Section: database
Priority: optional
Description: PostgreSQL extension that stops look-alike names
 pg_confusables implements Unicode's UTS #39, so that a unique index can
 refuse a name that looks like one that is taken.
CONTROL
dpkg-deb --root-owner-group --build "$root" "build/${package}_${version}_$architecture.deb"
