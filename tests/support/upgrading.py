"""What a database needs before pg_upgrade."""

from tests.support.cluster import Cluster
from tests.support.database import Database


def drop_newer_options(db: Database, target: Cluster) -> None:
    """15.20 marks every column of every table with an option that the older 18.6 refuses to restore."""
    if b"pg_attver" not in (target.bindir / "pg_dump").read_bytes():
        db("""UPDATE pg_attribute SET attoptions = nullif(
          ARRAY(SELECT o FROM unnest(attoptions) o WHERE NOT starts_with(o, 'pg_attver=')), '{}')""")
