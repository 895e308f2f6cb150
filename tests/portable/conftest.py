import pytest


@pytest.fixture
def native(new_database):
    return new_database(edition="native")


@pytest.fixture
def portable(new_database):
    return new_database(edition="portable")
