import functools
from contextlib import ExitStack

import pytest

from scripts import write_sql
from tests.support.cluster import ROOT, Cluster, bindirs


def pytest_configure(config):
    config.addinivalue_line("markers", "both_editions: runs on the portable edition too, as tests/namespaces/ does")
    config.addinivalue_line("markers", "one_server: runs on the first server alone")


def pytest_sessionstart(session):
    # The server has the frozen script of a released version, which an edit in sql/ does not reach.
    if not hasattr(session.config, "workerinput") and write_sql.differs_from_release():
        pytest.exit(write_sql.RAISE_THE_VERSION, returncode=1)


def pytest_generate_tests(metafunc):
    test = metafunc.definition
    is_shared = test.get_closest_marker("both_editions") or test.path.is_relative_to(ROOT / "tests/namespaces")
    if is_shared and "edition" in metafunc.fixturenames and not test.get_closest_marker("native"):
        metafunc.parametrize("edition", ["native", pytest.param("portable", marks=pytest.mark.one_server)])


def pytest_collection_modifyitems(config, items):
    def is_wanted(item):
        chosen = item.callspec.params if hasattr(item, "callspec") else {}
        if item.get_closest_marker("native") and chosen.get("edition") == "portable":
            return False
        return not item.get_closest_marker("one_server") or chosen.get("major") in (None, next(iter(bindirs())))

    config.hook.pytest_deselected(items=[item for item in items if not is_wanted(item)])
    items[:] = filter(is_wanted, items)


def pytest_deselected(items):
    """Only the workers of xdist collect, so each passes its count on."""
    for item in items[:1]:
        output = getattr(item.config, "workeroutput", {})
        output["deselected"] = output.get("deselected", 0) + len(items)


@pytest.hookimpl(optionalhook=True)
def pytest_testnodedown(node):
    if count := getattr(node, "workeroutput", {}).get("deselected"):
        node.config.pluginmanager.get_plugin("terminalreporter").stats["deselected"] = [None] * count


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
def edition():
    return "native"


@pytest.fixture
def new_database(shared_cluster, major, edition):
    """Makes databases on a cluster that other tests use too."""
    cluster, made = shared_cluster(major), []

    def make(*options, **more):
        made.append(cluster.new_database(*options, **{"edition": edition} | more))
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
def new_cluster(edition):
    """Makes clusters that are the test's alone, and do not exist yet."""
    with ExitStack() as cleanups:

        def make(major):
            cluster = Cluster(bindirs()[major], edition)
            cleanups.callback(cluster.remove)
            return cluster

        yield make
