"""The tables of each namespace, for the admin. They are no part of the package's API."""

# Only a plugin could tell mypy the types of fields.
# mypy: disable-error-code="var-annotated"

import functools
import re
import uuid
from typing import Any, NamedTuple

from django.apps import apps as global_apps
from django.apps.registry import Apps
from django.contrib.postgres.fields import ArrayField
from django.core.exceptions import ValidationError
from django.db import DataError, IntegrityError, models, router, transaction
from django.utils.text import format_lazy
from django.utils.translation import gettext_lazy as _

from pg_confusables.django.constraints import all_namespaces, database_of
from pg_confusables.django.database import diagnostics, escaped, quoted
from pg_confusables.django.showing import printable

LIKENESS = [(degree, degree) for degree in ("alike", "similar", "slip", "padded", "contains")]


class Entry(models.Model):
    namespace: str

    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    scope = ArrayField(
        models.TextField(),
        verbose_name=_("scope"),
        null=True,
        blank=True,
        help_text=_("The values of the scope, with commas between them. Leave it empty for every scope."),
    )

    class Meta:
        abstract = True

    def save(self, **options: Any) -> None:
        options["using"] = database_of(self.namespace)
        super().save(**options)

    def full_clean(self, exclude: Any = None, validate_unique: bool = True, validate_constraints: bool = True) -> None:
        """The table's triggers have the rules, so this saves the entry and rolls that back."""
        super().full_clean(exclude, validate_unique=False)
        if not str(self):
            return
        using, is_new = database_of(self.namespace), self._state.adding
        try:
            with transaction.atomic(using):
                self.save()
                transaction.set_rollback(True, using)
        except (DataError, IntegrityError) as error:
            if not (fields := diagnostics(error)):
                raise
            if fields.sqlstate == "23505":
                raise ValidationError(_("This entry exists already.")) from error
            raise ValidationError(printable(f"{fields.message_primary}. {fields.message_hint or ''}")) from error
        finally:
            self._state.adding = is_new


class Guarded(Entry):
    name = models.CharField(_("name"))
    reach = models.CharField(
        _("reach"), choices=LIKENESS, default="padded", help_text=_("Names up to this likeness are refused.")
    )
    review = models.CharField(
        _("review"),
        choices=LIKENESS,
        null=True,
        blank=True,
        help_text=_("Further names, up to this likeness, get in and are flagged."),
    )
    as_word = models.BooleanField(
        _("as a word"), default=False, help_text=_("Also refuses names that have it as one of their words.")
    )
    note = models.CharField(_("note"), null=True, blank=True)
    except_table = models.CharField(null=True, editable=False)
    except_key = ArrayField(models.TextField(), null=True, editable=False)

    class Meta:
        abstract = True
        verbose_name, verbose_name_plural = _("guarded name"), _("guarded names")

    def __str__(self) -> str:
        return printable(self.name)


class Allowed(Entry):
    word = models.CharField(_("word"))
    note = models.CharField(_("note"), null=True, blank=True)

    class Meta:
        abstract = True
        verbose_name, verbose_name_plural = _("allowed word"), _("allowed words")

    def __str__(self) -> str:
        return printable(self.word)


class Flagged(Entry):
    name = models.CharField(_("name"))
    table_name = models.CharField(null=True)
    row_key = ArrayField(models.TextField(), null=True)
    code = models.CharField(_("rule"))
    other = models.CharField(null=True)
    likeness = models.CharField(_("likeness"), null=True)
    flagged_at = models.DateTimeField(_("flagged at"))

    class Meta:
        abstract = True
        verbose_name, verbose_name_plural = _("flagged name"), _("flagged names")
        default_permissions = "view", "delete"

    def __str__(self) -> str:
        return printable(self.name)


class Explanation(Entry):
    """It has no table, and only gives the page its place and its permission."""

    class Meta:
        abstract = True
        verbose_name, verbose_name_plural = _("explanation"), _("explain a name")
        default_permissions = ("view",)


class Models(NamedTuple):
    guarded: type[Guarded]
    allowed: type[Allowed]
    flagged: type[Flagged]
    explanation: type[Explanation]


@functools.cache
def models_of(namespace: str) -> Models:
    def concrete(base: Any) -> Any:
        table = base.__name__.lower()
        options = {
            "managed": False,
            "db_table": escaped(f"{quoted(namespace)}.{quoted(table)}"),
            "verbose_name": format_lazy("{} ({})", base._meta.verbose_name, namespace),
            "verbose_name_plural": format_lazy("{} ({})", base._meta.verbose_name_plural, namespace),
        }
        members = {"__module__": __name__, "namespace": namespace, "Meta": type("Meta", (base.Meta,), options)}
        return type(re.sub(r"\W", "_", f"{namespace}_{table}"), (base,), members)

    return Models(*map(concrete, (Guarded, Allowed, Flagged, Explanation)))


def create_permissions(using: str, apps: Apps = global_apps, **kwargs: Any) -> None:
    """Django does this only for the models that an app lists."""
    try:
        content_type, permission = apps.get_model("contenttypes.ContentType"), apps.get_model("auth.Permission")
    except LookupError:
        return
    if not router.allow_migrate_model(using, permission):
        return
    for meta in [model._meta for namespace in all_namespaces() for model in models_of(namespace)]:
        kind = content_type.objects.using(using).get_or_create(app_label=meta.app_label, model=meta.model_name)[0]
        wanted = [
            permission(
                content_type=kind, codename=f"{verb}_{meta.model_name}", name=f"Can {verb} {meta.verbose_name_raw}"
            )
            for verb in meta.default_permissions
        ]
        permission.objects.using(using).bulk_create(wanted, ignore_conflicts=True)
