"""What the form `loose` catches, by Python's Unicode data, and what it merges, by Debian's word lists."""

import pytest

from tests.support.lookalikes import decorated_letters, merged, missed, styled_letters
from tests.support.names import words


@pytest.mark.parametrize("letters", [decorated_letters, styled_letters])
def test_it_catches_97_percent(db, letters):
    pairs = letters()
    assert len(pairs) > 700
    for version in db.column("SELECT uts39_versions()"):
        assert len(missed(db, pairs, version, "{loose}")) <= 0.03 * len(pairs)
        assert len(missed(db, pairs, version, "{strict}")) > 0.2 * len(pairs)


@pytest.mark.native
@pytest.mark.parametrize("language", ["american-english", "he_IL"])
def test_it_merges_at_most_half_a_point_more_than_strict(db, language):
    strict, loose = merged(db, words(language), "18.0", ["strict", "loose"])
    assert 0 < strict <= loose <= strict + 0.5
