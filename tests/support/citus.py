"""A Citus coordinator with two workers, which reach each other through their sockets alone."""

from collections.abc import Callable
from dataclasses import dataclass

import pytest

from tests.support.cluster import Cluster
from tests.support.database import Database


def start_node(cluster: Cluster) -> Cluster:
    return cluster.start(
        **{
            "shared_preload_libraries": "citus",
            "max_prepared_transactions": "100",
            "citus.enable_statistics_collection": "off",
            "citus.local_hostname": str(cluster.folder),
            "citus.node_conninfo": "sslmode=disable",
            "citus.shard_count": "4",
            "citus.recover_2pc_interval": "2s",
        }
    )


@dataclass
class Citus:
    db: Database
    workers: list[Cluster]

    @staticmethod
    def start(new_cluster: Callable[[], Cluster], release: str | None = None) -> "Citus":
        """Skips the test where Citus is not installed. The extension is in the coordinator's database `postgres`."""
        coordinator = new_cluster()
        if not (coordinator.sharedir / "extension/citus.control").exists():
            pytest.skip("this server has no Citus")
        workers = [new_cluster(), new_cluster()]
        for node in coordinator, *workers:
            with start_node(node.create()).connect() as admin:
                admin("CREATE EXTENSION citus")
        db = coordinator.connect()
        db("SELECT citus_set_coordinator_host(%s, 5432)", str(coordinator.folder))
        for worker in workers:
            db("SELECT citus_add_node(%s, 5432)", str(worker.folder))
        if release:
            db.install_release(release)
        else:
            db.install()
        return Citus(db, workers)
