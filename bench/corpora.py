"""The names that are measured: seeded samples, shuffled so that no branch predictor can learn them."""

import functools
import random
import unicodedata
from typing import Literal

from faker.providers.person.ja_JP import Provider as Japanese

from tests.support.names import people, words

SIZE = 200_000
CYRILLIC_TWINS = dict(zip("aceiopsxy", "асеіорѕху", strict=True))


def sample(*lists: list[str], form: Literal["NFC", "NFD"] = "NFC") -> list[str]:
    chance = random.Random(39)
    return [unicodedata.normalize(form, chance.choice(chance.choice(lists))) for _ in range(SIZE)]


def spoofed(word: str) -> str:
    letter = next((letter for letter in word if letter in CYRILLIC_TWINS), None)
    return word.replace(letter, CYRILLIC_TWINS[letter], 1) if letter else word + "а"


@functools.cache
def groups() -> dict[str, list[str]]:
    english = [word for word in words("american-english") if word.isascii()]
    accented = [[word for word in words(name) if not word.isascii()] for name in ("french", "ngerman")]
    return {
        "ASCII": sample(english),
        "Latin": sample(*accented),
        "Cyrillic": sample(words("ukrainian"), words("el_GR")),
        "RTL": sample(*map(words, ("he_IL", "ar", "fa_IR"))),
        "Asian": sample(*map(words, ("ko", "hi_IN", "ml_IN", "th_TH"))),
        "CJK": sample(people("zh"), people("ja")),
        "spoofed": sample([spoofed(word) for word in english]),
    }


@functools.cache
def decomposed_groups() -> dict[str, list[str]]:
    """Names in NFD, as macOS and some dictionaries store them. Each has something that NFC would compose."""
    sources = {
        "Latin": [words("french"), words("ngerman")],
        "Greek": [words("el_GR")],
        "Cyrillic": [words("ukrainian")],
        "Arabic": [words("ar"), words("fa_IR")],
        "Indic": [words("ml_IN"), people("bn") + people("ta")],
        "Korean": [words("ko")],
        "kana": [list(Japanese.first_kana_names), list(Japanese.last_kana_names)],
    }

    def composing(names: list[str]) -> list[str]:
        return [name for name in names if unicodedata.normalize("NFC", name) != unicodedata.normalize("NFD", name)]

    return {group: sample(*map(composing, lists), form="NFD") for group, lists in sources.items()}


def usernames(count: int) -> list[str]:
    """Valid names that do not clash: seven in ten are ASCII, and the rest come from the other real groups."""
    chance = random.Random(39)
    pools = [groups()["ASCII"]] * 14 + [
        groups()[name] for name in ("Latin", "Latin", "Cyrillic", "RTL", "Asian", "CJK")
    ]
    names = [f"{chance.choice(chance.choice(pools))}_{number}" for number in range(count)]
    chance.shuffle(names)
    return names
