import itertools
import random

import pytest

pytestmark = pytest.mark.both_editions


def likenesses(db, names, target):
    query = "SELECT name, likeness_of(name, %s, '18.0')::text FROM unnest(%s::text[]) name"
    return dict(db(query, target, list(names)))


def slips(word, letters):
    """Every word that is one insertion, deletion, change or swap of neighbours away."""
    cuts = [(word[:at], word[at:]) for at in range(len(word) + 1)]
    changed = {start + letter + end[skip:] for start, end in cuts for letter in ["", *letters] for skip in (0, 1)}
    return (changed | {start + end[1::-1] + end[2:] for start, end in cuts}) - {word}


@pytest.mark.parametrize("target", ["electron", "metamask", "wordpress", "памятник", "שלומית", "กรมประมงทะเล"])
def test_every_slip_is_found(db, target):
    # ASCII would turn part of a Hebrew word around.
    names = slips(target, "בג" if "ש" in target else "xm")
    assert set(likenesses(db, names, target).values()) <= {"similar", "slip"}


def test_against_the_servers_edit_distance(db):
    """Each of these letters is its own key, and they spell no filler."""
    db("CREATE EXTENSION fuzzystrmatch")
    chance, seen = random.Random(11), set()
    for length in range(3, 10):
        target = "".join(chance.choices("cdfk", k=length))
        near = sorted(slips(target, "cdfk"))
        names = {*near, *(chance.choice(sorted(slips(name, "cdfk"))) for name in near * 3)} - {target}
        distances = dict(db("SELECT name, levenshtein(name, %s) FROM unnest(%s::text[]) name", target, list(names)))
        doubled = {target[: at + 1] + target[at:] for at in range(length)}
        for name, likeness in likenesses(db, names, target).items():
            is_stumble = name in doubled or (name in near and distances[name] == 2)
            is_edit = distances[name] == 1
            is_rhyme = len(name) <= length and name[0] != target[0]
            if length >= (5 if is_stumble else 8 if is_rhyme else 6) and (is_stumble or is_edit):
                assert likeness == "slip", (name, target)
            else:
                is_inside = (length >= 5 and target in name) or (length >= 6 and is_edit)
                assert likeness == ("contains" if is_inside else None), (name, target)
            seen.add(likeness)
    assert seen == {"slip", "contains", None}


def test_a_call_may_meet_other_arguments_in_every_row(db):
    rows = list(
        itertools.product(["barn_team", "[末]"], ["bam1", "barn", "未"], ["17.0", "18.0"], ["{}", '{"ignore": "n"}'])
    )
    random.Random(3).shuffle(rows)
    db("CREATE TABLE calls (n integer, name text, target text, version uts39_version, tailoring skeleton_tailoring)")
    db.load("calls", [(n, *row) for n, row in enumerate(rows * 2)])
    alone = [db.one("SELECT likeness_of(%s, %s, %s, %s)", *row) for row in rows]
    assert db.column("SELECT likeness_of(name, target, version, tailoring) FROM calls ORDER BY n") == alone * 2
    assert set(alone) >= {"similar", "padded", None}


def test_it_can_be_stored_and_indexed(db):
    db("""
        CREATE TABLE users (name text, posing likeness GENERATED ALWAYS AS (likeness_of(name, 'admin', '18.0')) STORED);
        CREATE INDEX ON users (likeness_of(name, 'paypal', '18.0'));
        INSERT INTO users VALUES ('admin1'), ('Ann'), (''), (NULL)""")
    assert db.column("SELECT posing FROM users") == ["padded", None, None, None]


@pytest.mark.parametrize(
    ("target", "having", "lacking"),
    [
        ("mod", ["mod", "mod_team", "TheM0d", "mod42", "m.o.d", "[МОD]", "我是mod"], ["modern", "mood", "demod", ""]),
        ("m0d", ["mod_team"], ["mad_team"]),
        ("API", ["TheApi", "the-api"], ["rapid"]),
        ("all", ["a11_stars"], ["Ali_Baba"]),
        ("owner", ["own_er", "x_oowwnneerr"], ["slow_nerd", "ovner", "downer"]),
        ("admin", ["admiiin", "aaddmmiinn", "anna_adm111n"], ["Padmini", "badminton_fan", "admn_x"]),
        ("learn", ["lleeaarrnn"], ["lean"]),
        ("staff", ["staaafff"], ["staaaf"]),
        ("shop10", ["my_shoop10"], ["shop100"]),
        ("客服", ["客服小美", "我是客服", "Amy客服1"], ["客人服"]),
        ("다오", ["다오관리자", "나는\u1103\u1161\u110b\u1169"], ["다온", "\u1103\u1161\u110b\u1169\u11ab"]),
        ("ดูแล", ["ผู้ดูแลระบบ"], ["ดูแล้ว"]),
        ("מנהל", ["מנהל ראשי"], ["מנהלת"]),
        ("ab" * 40, ["x_" + "ab" * 40, "ab" * 30 + "c"], ["ab" * 29, "x" + "ab" * 40]),
        ("---", [], ["---", "a"]),
    ],
)
def test_a_name_has_a_word(db, target, having, lacking):
    query = """
        SELECT name, confusables_internal.word_probes(name, '18.0', '{}')
          && confusables_internal.word_hooks(target, '18.0', '{}')
        FROM unnest(%s::text[]) name, CAST(%s AS text) target
        WHERE confusables_internal.has_word(name, target, '18.0', '{}')"""
    assert dict(db(query, having + lacking, target)) == dict.fromkeys(having, True)


def test_a_spelling_ignores_only_case_and_normalization(db):
    query = "SELECT confusables_internal.folded_spelling(word) FROM unnest(%s::text[]) word"
    spellings = {
        "Straße": "strasse",
        "É": "e\u0301",
        "ΟΔΟΣ": "οδοσ",
        "İI": "i\u0307i",
        "Ａ1\u200b": "ａ1\u200b",
        "": "",
    }
    assert db.column(query, list(spellings)) == list(spellings.values())


@pytest.mark.parametrize(
    ("name", "words", "rest"),
    [
        ("BadmintonClub", ["badminton"], " Club"),
        ("badm1nton", ["badminton"], "badm1nton"),
        ("xABCDabab", ["ab", "abc", "bcd"], "x D  "),
        ("CAFE\u0301s Café É", ["café"], " s   É"),
        ("Café cafe\u0301 다온", ["cafe", "다오"], "Café cafe\u0301 다온"),
        ("Straße Maß", ["STRASSE", "mas"], "  Maß"),
        ("a.c", ["", None, "."], "a c"),
        ("a" * 65, ["a" * 64, "a" * 65], " a"),
        ("Ann", [], "Ann"),
        ("", ["a"], ""),
    ],
)
def test_words_are_cut_out(db, name, words, rest):
    assert db.one("SELECT confusables_internal.without_words(%s, %s)", name, words) == rest


def test_callers_with_different_search_paths_take_no_more_memory(db):
    """Each namespace calls these under a path of its own, and planning again at each change would keep the plans."""
    for schema in "one", "other":
        db(f"""
            CREATE SCHEMA {schema};
            CREATE FUNCTION {schema}.ask(name text, version uts39_version) RETURNS text
              LANGUAGE plpgsql SET search_path = {schema}, public, confusables_internal AS $$
            BEGIN
              RETURN ROW(likeness_of(name, 'admin', version), likeness_hooks(name, 'slip', version, '{{}}'),
                likeness_probes(name, version, '{{}}'), has_word(name, 'admin', version, '{{}}'),
                word_hooks(name, version, '{{}}'), word_probes(name, version, '{{}}'), folded_spelling(name),
                without_words(name, '{{é}}'));
            END $$""")
    asking = "SELECT one.ask('é客' || n, '18.0'), other.ask('Ann' || n, '18.0') FROM generate_series(1, 40) n"
    used = []
    db("BEGIN")
    for _ in range(2):
        db(asking)
        used.append(db.one("SELECT sum(total_bytes) FROM pg_backend_memory_contexts"))
    assert used[1] - used[0] < 200_000
