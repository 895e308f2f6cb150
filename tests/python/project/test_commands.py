import io
import json
import tempfile

from django.conf import settings
from django.contrib.auth.models import User
from django.core import checks
from django.core.management import CommandError, call_command
from django.db import transaction
from django.test import TestCase, override_settings

from accounts.models import Team
from helpers import codes, sql
from pg_confusables.django import waive


def run(*arguments):
    call_command(*arguments, stdout=(output := io.StringIO()))
    return output.getvalue()


def warnings():
    return [found.id.removeprefix("pg_confusables.") for found in checks.run_checks(databases=["default", "shops"])]


class Commands(TestCase):
    databases = "__all__"

    def test_createsuperuser(self):
        command = "createsuperuser", "--noinput", "--username", "admin", "--email", ""
        words = r"(?s)a guarded name.*manage.py waive handles createsuperuser"
        with self.assertRaisesRegex(CommandError, words), transaction.atomic():
            run(*command)
        with self.assertRaisesRegex(CommandError, 'schema "handels" does not exist'):
            run("waive", "handels", *command)
        run("waive", "handles", *command)
        self.assertTrue(User.objects.get(username="admin").is_superuser)
        self.assertEqual(codes("admin1"), ["guarded"])

    def test_dumping_and_loading(self):
        with waive("handles"):
            Team.objects.bulk_create([Team(slug="lemon"), Team(slug="Iemon")])
        dump = run("dumpdata", "--all")
        self.assertEqual([row for row in json.loads(dump) if row["model"].startswith("pg_confusables")], [])
        with tempfile.NamedTemporaryFile("w", suffix=".json") as fixture:
            print(dump.replace("emon", "ime"), file=fixture, flush=True)
            with self.assertRaisesRegex(CommandError, r"(?s)accounts.Team\(pk=.*is taken.*waive handles loaddata"):
                run("loaddata", fixture.name)
            self.assertIn("Installed", run("waive", "handles", "loaddata", fixture.name))
        self.assertEqual(Team.objects.filter(slug__endswith="ime").count(), 2)

    def test_the_check(self):
        self.assertEqual(warnings(), [])
        sql("SELECT confusables.confusables_watch('handles', '{held}')")
        self.assertEqual(warnings(), ["W003"])
        sql("SELECT confusables.confusables_enforce('handles')")
        sql("ALTER TABLE accounts_team DISABLE TRIGGER USER; ALTER TABLE accounts_channel RENAME team_id TO other")
        sql("SELECT confusables.confusables_detach('handles', 'auth_user', 'username')")
        self.assertEqual(sorted(warnings()), ["W001", "W002", "W005"])

    def test_the_check_after_a_plan_was_interrupted(self):
        sql(sql("SELECT confusables.confusables_alter_namespace_plan('handles', forms => '{loose}')")[1])
        self.assertEqual(warnings(), ["W002"])

    def test_the_check_of_what_is_declared(self):
        wrong = [{"model": "accounts.Team", "field": field, "namespace": "handles"} for field in ("slug", "nothing")]
        with override_settings(CONFUSABLES_ATTACHED=settings.CONFUSABLES_ATTACHED + wrong):
            self.assertEqual(sorted(warnings()), ["W005", "W007", "W007"])
        for unlike_the_migration in [], [settings.CONFUSABLES_ATTACHED[0] | {"scope": ["is_staff"]}]:
            with override_settings(CONFUSABLES_ATTACHED=unlike_the_migration):
                self.assertEqual(warnings(), ["W007"])
