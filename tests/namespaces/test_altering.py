"""A change of the rules reports what the verdict would say under them."""

import pytest

from tests.support.namespaces import problems, sign_up

NAMES = ["bücher", "my_pkg", "qayqal1", "r.oot", "rqot", "lemon", "a b", "admins", "o_ld"]
CHANGES = {
    """policy => '{"level": "ascii_only"}'""": {"bücher"},
    "forms => '{loose}'": {"o_ld"},
    """tailoring => '{"same": [["p", "q"]]}'""": {"qayqal1", "rqot"},
}
RULES = "SELECT DISTINCT CASE WHEN code IN ('reserved', 'guarded', 'held') THEN code ELSE 'policy' END"


@pytest.mark.parametrize("change", CHANGES)
def test_the_names_in_the_way_are_those_that_the_verdict_newly_refuses(site, change):
    site("""
        SELECT confusables_alter_namespace('handles', hold => '1 day'), confusables_attach('handles', 'teams', 'name');
        INSERT INTO teams VALUES (1, 'old'); DELETE FROM teams;
        INSERT INTO handles.reserved VALUES ('root'), ('bücher'), ('rpot');
        INSERT INTO handles.guarded (name) VALUES ('paypal'), ('admin')""")

    def verdicts():
        return {name: set(site.column(f"{RULES} FROM handles.problems(%s)", name)) for name in NAMES}

    before = verdicts()
    site(f"BEGIN; SELECT confusables_alter_namespace('handles', {change})")
    newly_refused = {name for name, rules in verdicts().items() if rules - before[name]}
    site("ROLLBACK")
    assert newly_refused == CHANGES[change]

    site.load("users (id, name)", enumerate(NAMES))
    site("SELECT confusables_attach('handles', 'users', 'name', grandfather => true)")
    error = site.fails(
        "23505" if "forms" in change else "23514", f"SELECT confusables_alter_namespace('handles', {change})"
    )
    assert {name for name in NAMES if f'"{name}"' in error.message_detail} == newly_refused
    site("DELETE FROM users WHERE name = ANY (%s)", list(newly_refused))
    site(f"SELECT confusables_alter_namespace('handles', {change})")


def test_a_hold_that_the_change_ends_is_not_in_the_way(attached):
    attached("SELECT confusables_alter_namespace('handles', hold => '1 day')")
    attached("INSERT INTO users VALUES (1, 'my_pkg'), (2, 'mypkg'); DELETE FROM users WHERE id = 1")
    attached.fails("23505", "SELECT confusables_alter_namespace('handles', forms => '{loose}')")
    attached("SELECT confusables_alter_namespace('handles', forms => '{loose}', hold => '0')")
    assert problems(attached, "my-pkg") == ["taken"] and sign_up(attached, 1, "my_pkg") == "taken"


@pytest.mark.parametrize("more", ["", ", forms => '{loose}'"])
@pytest.mark.parametrize("is_plan", [False, True])
def test_a_longer_hold_brings_back_none_that_a_shorter_one_ended(attached, more, is_plan):
    attached("SELECT confusables_alter_namespace('handles', hold => '30 days')")
    attached("INSERT INTO users VALUES (1, 'mail'), (2, 'lemon'); DELETE FROM users WHERE id = 1")
    attached("SELECT confusables_alter_namespace('handles', hold => '0')")
    attached("SELECT confusables_alter_namespace('handles', hold => '9 days'); DELETE FROM users")
    attached("SELECT confusables_alter_namespace('handles', hold => '2 days')")
    if is_plan:
        attached.run_plan(f"confusables_alter_namespace_plan('handles', hold => '7 days'{more})")
    else:
        attached(f"SELECT confusables_alter_namespace('handles', hold => '7 days'{more})")
    assert problems(attached, "mail") == []
    assert attached("SELECT code, until < now() + '2 days' FROM handles.explain('lemon')") == [("held", True)]
