"""The portable edition gives what the extension does."""

import json

import psycopg
import pytest

from tests.portable import inputs
from tests.portable.comparing import FORMS, assert_same

pytestmark = pytest.mark.one_server

PRESETS = "username", "general", "display_name"
CHANGED = [
    {"scripts": ["Latin", "arab"], "level": "single_script", "min_length": 3, "max_length": 9},
    {"deny": "é\u0301ậ\uf900a", "allow": "\u0334 \u200c\u0958", "allow_types": ["technical", "Not-NFKC"]},
    {"base": "general", "level": "ascii_only", "joiners": True},
    {"base": "general", "level": "moderately_restrictive", "scripts": ["Jpan", "Zyyy"], "allow": "a"},
    {"level": "unrestricted", "joiners": False},
    {"base": "display_name", "joiners": False, "allow_types": ["Default_Ignorable"], "scripts": ["Latn"], "deny": "-"},
]
KEYS = "concat_ws(' ', " + ", ".join(f"to_skeleton(name, %s, '{form}')" for form in FORMS) + ")"
VERDICTS = "is_valid_identifier(name, %s, %s), restriction_level_of(name, %s, %s)"
PROBLEMS = "ARRAY(SELECT problem FROM identifier_problems(name, %s, %s) problem)"


def assert_same_verdicts(native, portable, names, version, policy):
    assert_same(native, portable, f"ROW({VERDICTS}, {PROBLEMS})", names, *[version, policy] * 3)


def test_every_form_and_version_is_compared(native, portable):
    for db in native, portable:
        assert db.column("SELECT unnest(enum_range(NULL::skeleton_form))::text") == list(FORMS)
        assert db.column("SELECT uts39_versions()::text") == inputs.VERSIONS
        assert db.one("SELECT uts39_latest()::text") == inputs.VERSIONS[-1]


@pytest.mark.parametrize("version", inputs.VERSIONS)
@pytest.mark.parametrize("group", inputs.GROUPS)
def test_keys(native, portable, group, version):
    assert_same(native, portable, KEYS, inputs.GROUPS[group](), *[version] * len(FORMS))


@pytest.mark.parametrize("version", inputs.VERSIONS)
@pytest.mark.parametrize("group", inputs.GROUPS)
def test_presets(native, portable, group, version):
    names = inputs.GROUPS[group]()
    for number, preset in enumerate(PRESETS):
        assert_same_verdicts(native, portable, inputs.part(names, number, 7), version, preset)


@pytest.mark.parametrize("version", inputs.VERSIONS)
def test_the_short_way_to_a_verdict(native, portable, version):
    names = [name for group in inputs.GROUPS.values() for name in group()]
    assert_same(native, portable, "is_valid_identifier(name, %s)", names, version)


@pytest.mark.parametrize("number", range(len(CHANGED)))
def test_changed_policies(native, portable, number):
    version = inputs.VERSIONS[number % len(inputs.VERSIONS)]
    names = inputs.part(inputs.hostile(), number, 13) + inputs.real_names()[number::20]
    assert_same_verdicts(native, portable, names, version, json.dumps(CHANGED[number]))


def test_tailorings(native, portable):
    outcomes = set()
    for number, (tailoring, names) in enumerate(inputs.tailorings()):
        version = inputs.VERSIONS[number % len(inputs.VERSIONS)]
        try:
            native("SELECT %s::skeleton_tailoring", tailoring)
        except psycopg.Error as error:
            portable.fails(error.sqlstate, "SELECT to_skeleton('a', %s, 'visual', %s)", version, tailoring)
            outcomes.add("refused")
            continue
        for form in FORMS:
            assert_same(native, portable, "to_skeleton(name, %s, %s, %s)", names, version, form, tailoring)
        outcomes.add("compared")
    assert outcomes == {"refused", "compared"}


def test_keys_are_taken_apart_and_compared(native, portable):
    names = ["", "a:b:c", "Paypal", "ΜАIL", "שלום", "rn"]
    key = "to_skeleton(name, '17.0', 'first_strong')"
    parts = f"skeleton_text({key}), skeleton_version({key}), skeleton_form_of({key}), {key}::text::skeleton"
    pairs = """is_confusable(name, 'm'), is_confusable(name, 'mail', forms => '{standard,caseless}'),
        is_confusable(name, name, forms => '{}'), is_confusable(name, 'm', tailoring => '{"distinct": ["m"]}'),
        is_confusable(name, 'pay-pal', '17.0', '{rtl,visual}', '{"ignore": "-"}')"""
    assert_same(native, portable, f"ROW({parts}, {pairs})", [*names, None])


def test_a_difference_is_noticed(native, portable):
    portable("""
        CREATE OR REPLACE FUNCTION confusables_internal.join_vs(key text) RETURNS text LANGUAGE sql IMMUTABLE
          RETURN key""")
    with pytest.raises(AssertionError, match="differ"):
        test_keys(native, portable, "hostile", "18.0")


def test_the_functions_have_the_same_signatures(native, portable):
    query = """
        SELECT proname, pg_get_function_identity_arguments(oid), pronargdefaults, pg_get_function_result(oid),
          provolatile, proisstrict, proparallel
        FROM pg_proc WHERE pronamespace = 'public'::regnamespace"""
    assert [row[0] for row in set(portable(query)) - set(native(query))] == ["confusables_uninstall"]
