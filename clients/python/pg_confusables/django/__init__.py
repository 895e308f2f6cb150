"""Keeps look-alike names out of Django models. Every rule is the database's: this app only asks it."""

from pg_confusables.django.calls import as_validation_error, problems, waive
from pg_confusables.django.constraints import NamespaceConstraint
from pg_confusables.django.refusals import Problem

__all__ = ["NamespaceConstraint", "Problem", "as_validation_error", "problems", "waive"]
