from typing import Any

from django import forms
from django.contrib.auth import login
from django.contrib.auth.decorators import login_required
from django.contrib.auth.forms import UserCreationForm
from django.contrib.auth.models import User
from django.db import IntegrityError, transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from pg_confusables.django import as_validation_error


def save(form: Any) -> Any:
    """Returns None if the name is refused, which may also happen after the form has found it free."""
    try:
        with transaction.atomic():
            return form.save() if form.is_valid() else None
    except IntegrityError as error:
        if not (refusal := as_validation_error(error)):
            raise
        form.add_error(None, refusal)
        return None


def sign_up(request: HttpRequest) -> HttpResponse:
    form: UserCreationForm[User] = UserCreationForm(request.POST or None)
    if user := save(form):
        login(request, user)
        return redirect("rename")
    return render(request, "form.html", {"title": "Sign up", "form": form})


@login_required
def rename(request: HttpRequest) -> HttpResponse:
    # The form writes even a refused name into its instance, so it gets a copy of the user.
    user = User.objects.get(username=request.user.get_username())
    form = forms.modelform_factory(User, fields=["username"])(request.POST or None, instance=user)
    if save(form):
        return redirect("rename")
    return render(request, "form.html", {"title": "Rename", "form": form})
