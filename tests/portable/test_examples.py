"""The extension's own examples and cases, on the portable edition."""

import pytest

from tests import test_cases, test_loose, test_tailoring
from tests.support import lookalikes, manual
from tests.support.cluster import ROOT

pytestmark = pytest.mark.one_server


@pytest.mark.parametrize("page", ["README.md", "docs/tutorial.md", "docs/operating.md", "docs/keys.md"])
def test_the_first_pages_of_the_manual(hosted, tmp_path, page):
    hosted.install()
    text = (ROOT / page).read_text().replace("CREATE EXTENSION pg_confusables;", "")
    (tmp_path / "page.md").write_text(text.replace("DROP EXTENSION pg_confusables;", "SELECT confusables_uninstall();"))
    manual.assert_true_to_life(hosted, tmp_path / "page.md")


@pytest.mark.parametrize("kind", ["keys", "pairs", "loose_pairs", "tailored_pairs"])
def test_cases_of(portable, kind):
    getattr(test_cases, f"test_{kind}")(portable)


@pytest.mark.parametrize(
    "test",
    [
        test_tailoring.test_no_rules_give_the_plain_key,
        test_tailoring.test_a_tailored_index_refuses_and_admits,
        test_tailoring.test_no_call_of_is_confusable_is_ambiguous,
    ],
)
def test_tailorings(portable, test):
    test(portable)


def test_what_loose_catches(portable):
    test_loose.test_it_catches_97_percent(portable, lookalikes.decorated_letters)


def test_cases_of_identifiers(portable, monkeypatch):
    known = [
        case
        for case in test_cases.cases("identifiers")
        if not any(preset in case["policy"] for preset in ("email", "domain", "c26"))
    ]
    assert len(known) > 20
    monkeypatch.setattr(test_cases, "cases", lambda _: known)
    test_cases.test_identifiers(portable)
