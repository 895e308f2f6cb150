import os
import sys

if os.environ.get("DRIVER") == "psycopg2":
    # Django prefers psycopg 3 where it finds it.
    sys.modules["psycopg"] = None

INSTALLED_APPS = [f"django.contrib.{app}" for app in ("admin", "auth", "contenttypes", "messages", "sessions")]
INSTALLED_APPS += ["accounts", "shops", "pg_confusables.django"]
CONFUSABLES_ATTACHED = [{"model": "auth.User", "field": "username", "namespace": "handles"}]
DATABASES = {
    alias: {
        "ENGINE": "django.db.backends.postgresql",
        "NAME": os.environ["PGDATABASE"],
        "OPTIONS": {"server_side_binding": True} if os.environ.get("DRIVER") == "server-side binding" else {},
        "TEST": {"NAME": f"{os.environ['PGDATABASE']}_{alias}", "TEMPLATE": os.environ["PGDATABASE"]},
    }
    for alias in ("default", "shops")
}
DATABASE_ROUTERS = ["shops.Router"]
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
SECRET_KEY = "for tests"
ROOT_URLCONF = "urls"
MIDDLEWARE = [
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
]
PROCESSORS = [
    "django.template.context_processors.request",
    "django.contrib.auth.context_processors.auth",
    "django.contrib.messages.context_processors.messages",
]
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "APP_DIRS": True,
        "OPTIONS": {"context_processors": PROCESSORS},
    }
]
