import functools
from contextlib import ExitStack

import pytest

from tests.support.cluster import Cluster, bindirs


@pytest.fixture(scope="session")
def shared_cluster():
    with ExitStack() as cleanups:

        @functools.cache
        def of(major):
            cluster = Cluster(bindirs()[major])
            cleanups.callback(cluster.remove)
            with cluster.create().start().connect() as admin:
                admin("CREATE ROLE alice LOGIN; CREATE ROLE bob LOGIN")
                admin("SET allow_in_place_tablespaces = on")
                admin("CREATE TABLESPACE elsewhere LOCATION ''")
            return cluster

        yield of


@pytest.fixture(params=bindirs(), ids=lambda major: f"pg{major}")
def major(request):
    return request.param


@pytest.fixture
def new_database(shared_cluster, major):
    """Makes databases on a cluster that other tests use too."""
    cluster, made = shared_cluster(major), []

    def make(*options, **more):
        made.append(cluster.new_database(*options, **more))
        return made[-1]

    yield make
    with cluster.connect() as admin:
        for database in made:
            database.connection.close()
            admin(f"DROP DATABASE {database.name} WITH (FORCE)")


@pytest.fixture
def db(new_database):
    return new_database()


@pytest.fixture
def new_cluster():
    """Makes clusters that are the test's alone, and do not exist yet."""
    with ExitStack() as cleanups:

        def make(major):
            cluster = Cluster(bindirs()[major])
            cleanups.callback(cluster.remove)
            return cluster

        yield make
