from collections.abc import Iterator
from typing import Any

from django.apps import AppConfig, apps
from django.core import checks
from django.db.models import Model
from django.db.models.signals import post_migrate
from django.utils.translation import gettext_lazy as _

from pg_confusables.django.checks import check_databases, check_models
from pg_confusables.django.commands import wrap_commands
from pg_confusables.django.constraints import NamespaceConstraint, all_namespaces, constraints_in_settings


def validate_by(model: type[Model], constraint: NamespaceConstraint) -> None:
    """Has `full_clean` heed a constraint. In the model's Meta, `makemigrations` would write into the other app."""
    inherited = model.get_constraints

    def get_constraints(self: Model) -> Any:
        found = inherited(self)
        return found if (model, [constraint]) in found else [*found, (model, [constraint])]

    model.get_constraints = get_constraints  # type: ignore[method-assign]


class ConfusablesConfig(AppConfig):
    name = "pg_confusables.django"
    label = "pg_confusables"
    verbose_name = _("Look-alike names")

    def get_models(self, include_auto_created: bool = False, include_swapped: bool = False) -> Iterator[type[Model]]:
        """The models are for the admin alone. This keeps them from `dumpdata` and `makemigrations`."""
        return iter(())

    def ready(self) -> None:
        from pg_confusables.django.models import create_permissions, models_of

        for model, constraint in constraints_in_settings():
            validate_by(model, constraint)
        if apps.is_installed("django.contrib.admin"):
            for namespace in all_namespaces():
                models_of(namespace)
            post_migrate.connect(create_permissions, sender=self)
        checks.register(check_models, checks.Tags.models)
        checks.register(check_databases, checks.Tags.database)
        wrap_commands()
