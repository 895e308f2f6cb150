"""Runs the parts that are named, or all. A figure in bold misses its target."""

import sys

from bench import hostile, likeness, lookalikes, names, namespaces, portable, reports, sizes, tables, writes
from tests.support.cluster import Cluster, bindirs

IN_ORDER = (
    *(names.crate, names.calls, names.decomposed, names.tailored, lookalikes.caught, lookalikes.merges),
    *(likeness.likeness, likeness.likeness_words, likeness.likeness_calls),
    *(tables.indexes, tables.first_call, tables.growth),
    *(writes.namespace_writes, writes.portable_writes),
    *(namespaces.namespace_attach, namespaces.namespace_bulk, namespaces.namespace_lists, namespaces.namespace_growth),
    *(sizes.namespace_sizes, reports.reports, portable.portable),
    *(hostile.searches, hostile.worst, hostile.worst_tailored, hostile.worst_likeness, hostile.leaks),
)
PARTS = {part.__name__: part for part in IN_ORDER}

chosen = sys.argv[1:] or list(PARTS)
if not set(chosen) <= set(PARTS):
    raise SystemExit(f"The parts are: {', '.join(PARTS)}")
(bindir,) = bindirs().values()
cluster = Cluster(bindir)
try:
    with cluster.create().start(shared_buffers="2GB", max_wal_size="10GB", autovacuum="off").new_database() as db:
        for name in chosen:
            PARTS[name](db)
finally:
    cluster.remove()
