import re

import pytest

from tests.support import manual
from tests.support.cluster import ROOT

SCALING = ROOT / "docs/scaling.md"
WITH_EXAMPLES = [page for page in manual.PAGES if manual.EXAMPLE.search(page.read_text()) and page != SCALING]


@pytest.mark.parametrize("page", WITH_EXAMPLES, ids=lambda page: page.stem)
def test_examples(new_database, page):
    manual.assert_true_to_life(new_database(extension=page.name != "README.md"), page)


def test_the_registry_on_one_server_and_on_three(db, new_cluster, major):
    with (
        new_cluster(major).create().start().new_database() as one,
        new_cluster(major).create().start().new_database() as two,
    ):
        options = []
        for number, shard in enumerate((one, two)):
            shard(manual.listing("docs/scaling.md", "on each shard"))
            options += [f"--set=host_{number}={shard.environment['PGHOST']}", f"--set=dbname={shard.name}"]
        manual.assert_true_to_life(db, SCALING, *options)
        db("INSERT INTO users SELECT n, 'name' || n FROM generate_series(100, 199) n")
        db(
            "UPDATE users SET id = id + 1000000, name = upper(name) WHERE id BETWEEN 100 AND 149; "
            "DELETE FROM users WHERE id = 199"
        )
        for number in 100, 120, 170, 198:
            db.fails("23505", f"INSERT INTO users VALUES (99, 'narne{number}')")
        db("INSERT INTO users VALUES (99, 'narne199')")
        counts = [shard.one("SELECT count(*) FROM name_keys") for shard in (one, two)]
        assert min(counts) > 50 and sum(counts) == 2 * db.one("SELECT count(*) FROM users")


def test_the_manual_has_an_example_of_every_function(db):
    pages = [page for page in manual.PAGES if page.stem in ("reference", "protecting", "lookalikes", "namespaces")]
    examples = "".join(example[1] for page in pages for example in manual.EXAMPLE.finditer(page.read_text()))
    functions = db.column("SELECT proname FROM pg_proc WHERE pronamespace = 'public'::regnamespace")
    assert len(functions) > 30
    assert [name for name in functions if not re.search(rf"\b{name}\(", examples)] == []


def test_links_lead_somewhere():
    links = [(page, link) for page in manual.PAGES for link in re.findall(r"\]\((?!http)([^)#]+)", page.read_text())]
    assert links and [link for page, link in links if not (page.parent / link).exists()] == []
