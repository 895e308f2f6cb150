"""A moderator's pages, for each namespace that a constraint or CONFUSABLES_ATTACHED names."""

from typing import Any

from django import forms
from django.contrib import admin, messages
from django.contrib.admin.utils import quote
from django.contrib.postgres.forms import SimpleArrayField
from django.core.exceptions import PermissionDenied, ValidationError
from django.db import connections, transaction
from django.db.models import QuerySet
from django.http import HttpRequest
from django.template.response import TemplateResponse
from django.urls import NoReverseMatch, URLPattern, reverse
from django.utils.html import format_html
from django.utils.text import capfirst
from django.utils.translation import gettext_lazy as _

from pg_confusables.django.constraints import all_constraints, all_namespaces, database_of
from pg_confusables.django.database import as_text, escaped, quoted, rows
from pg_confusables.django.models import Flagged, models_of
from pg_confusables.django.showing import printable, shown

__all__ = ["register"]


def name_column(field: str, title: Any) -> Any:
    return admin.display(description=title, ordering=field)(lambda entry: shown(getattr(entry, field)))


def row_text(table: str | None, key: list[str] | None) -> str | None:
    return table and printable(f"{table} {', '.join(key or ())}")


class EntryForm(forms.ModelForm):  # type: ignore[type-arg]
    def clean_scope(self) -> Any:
        """An empty box is every scope, but an entry may also be for the empty scope, which looks the same."""
        return (self.cleaned_data["scope"] or None) if "scope" in self.changed_data else self.instance.scope


class EntryAdmin(admin.ModelAdmin):  # type: ignore[type-arg]
    form = EntryForm

    def get_queryset(self, request: HttpRequest) -> QuerySet[Any]:
        return super().get_queryset(request).using(database_of(self.model.namespace))

    def delete_model(self, request: HttpRequest, obj: Any) -> None:
        obj.delete(using=database_of(self.model.namespace))

    @admin.display(description=_("scope"), ordering="scope")
    def in_scope(self, entry: Any) -> Any:
        return shown(", ".join(map(str, entry.scope))) if entry.scope else None


class GuardedAdmin(EntryAdmin):
    fields = "name", "reach", "review", "as_word", "scope", "note"
    list_display = name_column("name", _("name")), "reach", "review", "as_word", "in_scope", "excepted_row", "note"
    list_filter = "reach", "as_word"
    # The columns' collation knows the case of ASCII alone.
    search_fields = "name", "name__contains"
    ordering = ("name",)

    @admin.display(description=_("except for"))
    def excepted_row(self, entry: Any) -> str | None:
        return row_text(entry.except_table, entry.except_key)


class AllowedAdmin(EntryAdmin):
    fields = "word", "scope", "note"
    list_display = name_column("word", _("word")), "in_scope", "note"
    search_fields = "word", "word__contains"
    ordering = ("word",)


class ListOnlyAdmin(EntryAdmin):
    def get_urls(self) -> list[URLPattern]:
        return [url for url in super().get_urls() if (url.name or "").endswith("_changelist")]

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False

    def has_change_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False


class FlaggedAdmin(ListOnlyAdmin):
    list_display = (
        *(name_column("name", _("name")), "code", name_column("other", _("resembles"))),
        *("likeness", "in_scope", "row", "flagged_at"),
    )
    list_display_links = None
    list_filter = ("code",)
    search_fields = "name", "name__contains", "other"
    ordering = ("-flagged_at",)
    actions = "delete_selected", "allow"

    @admin.display(description=_("row"))
    def row(self, entry: Flagged) -> str | None:
        text = row_text(entry.table_name, entry.row_key)
        for meta in [model._meta for model, _constraint in all_constraints()]:
            if meta.db_table == (entry.table_name or "").strip('"') and entry.row_key and len(entry.row_key) == 1:
                page = f"{self.admin_site.name}:{meta.app_label}_{meta.model_name}_change"
                try:
                    return format_html('<a href="{}">{}</a>', reverse(page, args=[quote(entry.row_key[0])]), text)
                except NoReverseMatch:
                    break
        return text

    def has_allow_permission(self, request: Any) -> bool:
        meta = models_of(self.model.namespace).allowed._meta
        may_add = request.user.has_perm(f"{meta.app_label}.add_{meta.model_name}")
        return may_add and self.has_delete_permission(request)

    @admin.action(description=_("Dismiss the selected entries"), permissions=["delete"])
    def delete_selected(self, request: HttpRequest, queryset: QuerySet[Any]) -> None:
        """It replaces Django's action of this name, which would read as if it deleted the account."""
        self.log_deletions(request, queryset)
        self.message_user(request, _("Entries dismissed: %(count)d.") % {"count": queryset.delete()[0]})

    @admin.action(description=_("Allow the selected names as words, and dismiss them"), permissions=["allow"])
    def allow(self, request: HttpRequest, queryset: QuerySet[Any]) -> None:
        allowed, using, done = models_of(self.model.namespace).allowed, database_of(self.model.namespace), []
        if queryset.exclude(code="guarded").exists():
            self.message_user(request, _("An allowed word excuses only the rule “guarded”."), messages.WARNING)
        with transaction.atomic(using):
            for entry in queryset.filter(code="guarded"):
                word = allowed(word=entry.name, scope=entry.scope or None)
                if not allowed._default_manager.using(using).filter(word=word.word, scope=word.scope).exists():
                    try:
                        word.full_clean(exclude=["scope"])
                    except ValidationError as error:
                        self.message_user(request, f"{entry}: {' '.join(error.messages)}", messages.ERROR)
                        continue
                    word.save()
                    self.log_addition(request, word, [{"added": {}}])
                done.append(entry.pk)
            self.delete_selected(request, self.get_queryset(request).filter(pk__in=done))


class Question(forms.Form):
    name = forms.CharField(label=_("Name"), max_length=1000, strip=False)
    scope = SimpleArrayField(forms.CharField(max_length=1000), label=_("Scope"), required=False)


class ExplanationAdmin(ListOnlyAdmin):
    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False

    def changelist_view(self, request: HttpRequest, extra_context: dict[str, Any] | None = None) -> TemplateResponse:
        if not self.has_view_permission(request):
            raise PermissionDenied
        form = Question(request.GET if "name" in request.GET else None)
        context: dict[str, Any] = {"title": capfirst(self.opts.verbose_name_plural), "opts": self.opts, "form": form}
        if form.is_valid():
            name, scope = form.cleaned_data["name"], form.cleaned_data["scope"]
            context |= {"name": shown(name), "findings": self.findings(name, scope)}
        request.current_app = self.admin_site.name
        return TemplateResponse(request, "pg_confusables/explain.html", self.admin_site.each_context(request) | context)

    def findings(self, name: str, scope: list[str]) -> list[tuple[Any, ...]]:
        query = f"""
            SELECT outcome, code, message, other, likeness, table_name::text || '.' || column_name, until, note
            FROM {escaped(quoted(self.model.namespace))}.explain(%s, %s)"""
        found = rows(connections[database_of(self.model.namespace)], query, name, as_text(scope))
        return [
            (outcome, code, printable(text or ""), shown(other), *rest) for outcome, code, text, other, *rest in found
        ]


def register(site: admin.AdminSite) -> None:
    """Adds the pages to an admin site. The default site has them already."""
    pages = GuardedAdmin, AllowedAdmin, FlaggedAdmin, ExplanationAdmin
    for namespace in all_namespaces():
        for model, page in zip(models_of(namespace), pages, strict=True):
            site.register(model, page)


register(admin.site)
