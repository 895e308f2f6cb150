import re

import pytest

from tests.support.names import people


@pytest.mark.parametrize("version", ["17.0", "18.0"])
@pytest.mark.parametrize(
    ("policy", "left_out", "share"), [("display_name", "^$", 0.9995), ("username", r"[\s,;()\[\]]", 0.999)]
)
def test_real_people_are_let_in(db, version, policy, left_out, share):
    names = [name for name in people() if not re.search(left_out, name)]
    refused = db(
        "SELECT name, min(message) FROM unnest(%s::text[]) name, identifier_problems(name, %s, %s) GROUP BY name",
        names,
        version,
        policy,
    )
    assert len(names) > 50_000
    assert 1 - len(refused) / len(names) >= share, refused
