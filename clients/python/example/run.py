"""run.py PORT: fills an empty database, and serves the site on loopback. `make django-example` gives it a server."""

import os
import secrets
import sys

import django
from django.apps import apps
from django.core.management import call_command

from pg_confusables.django import waive

os.environ["DJANGO_SETTINGS_MODULE"] = "settings"
django.setup()
call_command("migrate", verbosity=0)

users, password = apps.get_model("auth.User").objects, secrets.token_urlsafe(9)
with waive("handles"):
    users.create_superuser("admin", password=password)
users.create_user("lemon")

print("Sign up as Iemon, which is refused, and as BadmintonClub, which a moderator gets to see.")
print(f"The moderator logs in at /admin/ as admin, with the password {password}", flush=True)
call_command("runserver", f"127.0.0.1:{sys.argv[1]}", use_reloader=False)
