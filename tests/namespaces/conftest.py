import pytest


@pytest.fixture
def site(db):
    """A session of alice, who is no superuser. She owns two empty tables and a namespace, not yet attached."""
    db(f"GRANT CREATE ON DATABASE {db.name} TO alice; GRANT CREATE ON SCHEMA public TO alice, bob")
    with db.another("alice") as alice:
        alice("""
            CREATE TABLE users (id bigint PRIMARY KEY, name text, deleted_at date, visits integer DEFAULT 0);
            CREATE TABLE teams (id bigint PRIMARY KEY, name varchar(60));
            SELECT confusables_create_namespace('handles', '17.0')""")
        yield alice


@pytest.fixture
def attached(site):
    site("""
        SELECT confusables_attach('handles', 'users', 'name', 'deleted_at IS NULL');
        SELECT confusables_attach('handles', 'teams', 'name')""")
    return site


@pytest.fixture
def grandfathered(site):
    """Two look-alikes, a name against the policy and a reserved one, all from before."""
    site("""
        INSERT INTO users VALUES (1, 'lemon'), (2, 'Iemon'), (3, 'pаypal'), (4, 'root');
        INSERT INTO handles.reserved VALUES ('root');
        SELECT confusables_attach('handles', 'users', 'name', 'deleted_at IS NULL', grandfather => true);
        SELECT confusables_attach('handles', 'teams', 'name')""")
    return site
