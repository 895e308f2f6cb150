import pytest


@pytest.fixture
def native(new_database):
    return new_database(edition="native")


@pytest.fixture
def portable(new_database):
    return new_database(edition="portable")


@pytest.fixture
def hosted(new_database):
    """A session of alice, who owns an empty database and nothing else, as on a managed host."""
    with new_database("OWNER alice", extension=False, edition="portable").another("alice") as alice:
        yield alice
