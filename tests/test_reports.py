"""The query of docs/reports.md that finds who is posing as staff."""

import pytest

from tests.support.reports import who_is_posing

pytestmark = pytest.mark.both_editions


def test_suspects_come_closest_first(db):
    suspects = {
        "Electron": "alike",
        "e1ectron": "alike",
        "élec_tron": "similar",
        "electorn": "slip",
        "electron_support": "padded",
        "electron-fiddle": "contains",
    }
    db("CREATE TABLE users (name text, is_staff boolean)")
    db.load("users", [(name, False) for name in [*suspects, "elect", "proton", "", "_", None, "m" * 300]])
    db.load("users", [(name, True) for name in ["electron", "electron_team_lead", "", "-", None]])
    assert db(who_is_posing()) == [("electron", *found) for found in suspects.items()]
