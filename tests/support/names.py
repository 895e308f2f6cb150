"""Real words and names from public lists, and seeded random strings."""

import importlib
import pkgutil
import random
from pathlib import Path

import faker.providers.person

# Each is ranges of characters, as pairs of the first and the last.
ALPHABETS = [
    "azAZ09\u00c0\u017f",
    "\u0391\u03c9\u0410\u044f\u0531\u0587",
    "\u0300\u036f",
    "\u05d0\u05ea\u05d0\u05ea\u05b0\u05c7",
    "\u0621\u064a\u0621\u064a\u064b\u065f\ufe70\ufefc",
    "09\u0660\u0669\u06f0\u06f9\u0966\u096f+/#%",
    "()[[]]{}<>  ",
    "\u202a\u202e\u2066\u2069\u200b\u200f\u061c\u061c",
    "\u0905\u094d\u0e01\u0e3a",
    "\uac00\ud7a3\u1100\u11ff\u3041\u30ff\u4e00\u5fff\u3105\u312f",
]


def random_strings(seed: int, count: int) -> list[str]:
    chance = random.Random(seed)

    def character(alphabet: str) -> str:
        start = 2 * chance.randrange(len(alphabet) // 2)
        return chr(chance.randint(ord(alphabet[start]), ord(alphabet[start + 1])))

    mixtures = (chance.sample(ALPHABETS, chance.randint(1, 4)) for _ in range(count))
    return ["".join(character(chance.choice(mix)) for _ in range(chance.randint(1, 10))) for mix in mixtures]


def words(list_name: str) -> list[str]:
    """The words of a Debian list: a file of /usr/share/dict, or a Hunspell dictionary."""
    if (plain := Path("/usr/share/dict", list_name)).exists():
        return plain.read_text("utf-8").split()
    dictionary = Path("/usr/share/hunspell", f"{list_name}.dic")
    settings = dictionary.with_suffix(".aff").read_text("latin-1").split()
    lines = dictionary.read_text(settings[settings.index("SET") + 1]).splitlines()[1:]
    return [line.split()[0].split("/")[0] for line in lines if line[:1].isalpha()]


def people(prefix: str = "", kinds: tuple[str, ...] = ("first_names", "last_names")) -> list[str]:
    """The first and last names of the Faker locales that start with a prefix."""
    names: set[str] = set()
    for locale in pkgutil.iter_modules(faker.providers.person.__path__):
        if locale.name.startswith(prefix):
            provider = importlib.import_module(f"faker.providers.person.{locale.name}").Provider
            for field in dir(provider):
                listed = getattr(provider, field)
                if field.startswith(kinds) and not isinstance(listed, property):
                    names.update(name for name in listed if isinstance(name, str))
    return sorted(names)
