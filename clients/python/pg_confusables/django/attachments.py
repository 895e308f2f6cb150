"""Remembers, in the state of migrations, the fields that `Attach` has attached."""

from django.db.migrations.state import ModelState, ProjectState
from django.db.models import Q

# Django carries an option along, and neither renders nor compares one whose name starts with an underscore.
OPTION = "_confusables_attached"

# The condition and the scope, by field and namespace.
Attachments = dict[tuple[str, str], tuple[Q | None, tuple[str, ...]]]


def model_state(state: ProjectState, label: str) -> ModelState | None:
    """An app without migrations has none."""
    app_label, _, name = label.partition(".")
    return state.models.get((app_label, name.lower()))


def of(state: ProjectState, label: str) -> Attachments:
    """A copy, since earlier states share the original."""
    model = model_state(state, label)
    return dict(model.options.get(OPTION, {})) if model else {}


def record(state: ProjectState, label: str, attachments: Attachments) -> None:
    if model := model_state(state, label):
        model.options[OPTION] = attachments
