import re

import pytest

from tests.support import manual

WITH_EXAMPLES = [page for page in manual.PAGES if manual.EXAMPLE.search(page.read_text())]


@pytest.mark.parametrize("page", WITH_EXAMPLES, ids=lambda page: page.stem)
def test_examples(new_database, page):
    manual.assert_true_to_life(new_database(extension=page.name != "README.md"), page)


def test_the_manual_has_an_example_of_every_function(db):
    examples = "".join(example[1] for page in manual.PAGES for example in manual.EXAMPLE.finditer(page.read_text()))
    functions = db.column("SELECT proname FROM pg_proc WHERE pronamespace = 'public'::regnamespace")
    assert len(functions) > 30
    assert [name for name in functions if not re.search(rf"\b{name}\(", examples)] == []


def prose(page):
    return re.sub(r"(?ms)^ *```.*?^ *```", "", page.read_text())


def anchors(page):
    headings = re.findall(r"(?m)^#+ (.*)", prose(page)) if page.suffix == ".md" else []
    return {"", *(re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings)}


def test_links_lead_somewhere():
    links = [
        (page.parent / path if path else page, anchor)
        for page in manual.PAGES
        for path, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", prose(page))
    ]
    assert len(links) > 50
    assert [(path, anchor) for path, anchor in links if not (path.exists() and anchor in anchors(path))] == []
