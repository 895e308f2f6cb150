"""Puts the database's refusals into the user's language, by their codes."""

from typing import Any, NamedTuple

from django.core.exceptions import ValidationError
from django.db import OperationalError, connections, transaction
from django.utils.translation import gettext_lazy as _

from pg_confusables.django.database import diagnostics, rows

MESSAGES = {
    "taken": _("This name is too much like one that is taken."),
    "held": _("This name is too much like one that was given up recently."),
    "guarded": _("This name is too much like a protected one."),
    "reserved": _("This name is too much like a reserved one."),
    "restricted_character": _("This name has a character that is not allowed."),
    "denied_character": _("This name has a character that is not allowed."),
    "invisible": _("This name has an invisible character."),
    "invalid_start": _("A name cannot start with this character."),
    "not_normalized": _("This name has a character in an unusual encoding. Please type it again."),
    "mixed_script": _("This name mixes letters of different alphabets."),
    "script_not_allowed": _("This name is in an alphabet that is not allowed."),
    "not_ascii": _("This name may only have ASCII characters."),
    "confusable_greek": _("This name has a Greek letter that looks like a Latin one."),
    "mixed_numbers": _("This name mixes digits of different number systems."),
    "repeated_mark": _("This name repeats an accent on one letter."),
    "too_many_marks": _("This name has too many accents on one letter."),
    "hidden_mark": _("This name has an accent that cannot be seen."),
    "leading_mark": _("This name has an accent without a letter."),
    "empty": _("This name is empty."),
    "no_letter_or_digit": _("This name needs a letter or a digit."),
    "too_short": _("This name is too short."),
    "too_long": _("This name is too long."),
    "email_syntax": _("This is not a valid email address."),
    "invalid_domain": _("This is not a valid domain name."),
}
PROGRAM_LIMIT_EXCEEDED = "54000"


class Problem(NamedTuple):
    """A reason to refuse a name. `message` is translated. `detail` is the database's own, in English."""

    code: str
    message: str
    detail: str


def problem(code: str, detail: str) -> Problem:
    return Problem(code, str(MESSAGES.get(code, _("This name is not allowed."))), detail)


def error_for(found: Problem) -> ValidationError:
    return ValidationError(found.message, code=found.code, params={"detail": found.detail})


def ask(using: str, name: str | None, query: str, *params: Any) -> list[Problem]:
    """Runs a query for a name's codes and messages, and returns the first problem of each code."""
    if connections[using].vendor != "postgresql":
        return []
    if name and any(each == "\0" or "\ud800" <= each <= "\udfff" for each in name):
        return [problem("restricted_character", "PostgreSQL cannot store U+0000 or a surrogate")]
    try:
        with transaction.atomic(using):
            answers = rows(connections[using], query, *params)
    except OperationalError as error:
        if (fields := diagnostics(error)) and fields.sqlstate == PROGRAM_LIMIT_EXCEEDED:
            return [problem("too_long", fields.message_primary)]
        raise
    found: dict[str, Problem] = {}
    for code, detail in answers:
        found.setdefault(code, problem(code, detail))
    return list(found.values())
