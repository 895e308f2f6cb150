import os

from django.contrib.auth.forms import UserCreationForm
from django.contrib.auth.models import User
from django.core.exceptions import ValidationError
from django.db import IntegrityError, connection, transaction
from django.db.models import F
from django.forms import modelform_factory
from django.test import TestCase
from django.utils import translation

from accounts.models import Channel, Team
from helpers import codes, sql
from pg_confusables.django import as_validation_error, problems, waive
from shops import NAMESPACE
from shops.models import Shop


def errors(form):
    return {field: [error.code for error in found] for field, found in form.errors.as_data().items()}


def editing(instance, **data):
    fresh = instance if instance._state.adding else type(instance).objects.get(pk=instance.pk)
    return errors(modelform_factory(type(instance), fields=list(data))(data, instance=fresh))


class Forms(TestCase):
    databases = "__all__"

    @classmethod
    def setUpTestData(cls):
        cls.lemon = Team.objects.create(slug="lemon")

    def refusal(self, write):
        with self.assertRaises(IntegrityError) as raised, transaction.atomic():
            write()
        return as_validation_error(raised.exception)

    def test_the_edition_and_driver_are_the_wanted_ones(self):
        is_native = bool(sql("SELECT 1 FROM pg_extension WHERE extname = 'pg_confusables'"))
        self.assertEqual(is_native, os.environ.get("EDITION") != "portable")
        self.assertEqual(connection.Database.__name__ == "psycopg2", os.environ.get("DRIVER") == "psycopg2")
        self.assertEqual(sql("SELECT rolsuper FROM pg_roles WHERE rolname = current_user"), [False])

    def test_each_rule_shows_on_the_field(self):
        Team.objects.create(slug="mail").delete()
        for slug, code in {"Iemon": "taken", "rnail": "held", "admin_1": "guarded", "pаy": "mixed_script"}.items():
            self.assertEqual(editing(Team(), slug=slug), {"slug": [code]})
        self.assertEqual(editing(Team(), slug="%s%(a)s"), {"slug": ["restricted_character"]})
        self.assertEqual(editing(Team(), slug="melon"), {})

    def test_a_row_keeps_its_name_changes_its_case_and_takes_it_back(self):
        with waive("handles"):
            twin = Team.objects.create(slug="Iemon")
        self.assertEqual([editing(twin, slug=slug) for slug in ("Iemon", "IEMON")], [{}, {}])
        self.assertEqual(editing(twin, slug="1emon"), {"slug": ["taken"]})
        team = Team.objects.create(slug="mail")
        Team.objects.filter(slug="mail").update(slug="post")
        self.assertEqual(editing(team, slug="mail"), {})
        self.assertEqual(editing(twin, slug="mail"), {"slug": ["held"]})

    def test_the_condition(self):
        self.assertEqual(editing(Team(), slug="Iemon", deleted=True), {})
        deleted = Team.objects.create(slug="Iemon", deleted=True)
        self.assertEqual(editing(deleted, slug="Iemon", deleted=False), {"slug": ["taken"]})
        self.assertEqual(editing(deleted, deleted=False), {"__all__": ["taken"]})
        self.assertEqual(editing(self.lemon, deleted=False), {})

    def test_the_scope(self):
        other = Team.objects.create(slug="other")
        Channel.objects.create(team=self.lemon, name="mail")
        moving = Channel.objects.create(team=other, name="rnail")
        self.assertEqual(editing(Channel(team=self.lemon), name="rnail"), {"name": ["taken"]})
        self.assertEqual(editing(Channel(), name="rnail"), {})
        self.assertEqual(editing(moving, name="rnail", team=self.lemon.pk), {"name": ["taken"]})
        self.assertEqual(editing(moving, name="rnail", team=other.pk), {})
        asked = [codes("MAIL", "channels", scope=[team]) for team in (self.lemon, self.lemon.pk, None)]
        self.assertEqual(asked, [["taken"], ["taken"], []])

    def test_values_that_cannot_be_judged(self):
        for instance, field in (Channel(team_id="x", name="a"), "team"), (Team(slug="a\0"), "slug"):
            with self.assertRaises(ValidationError) as raised:
                instance.full_clean()
            self.assertEqual(list(raised.exception.error_dict), [field])
        self.lemon.deleted = ~F("deleted")
        self.lemon.validate_constraints()
        self.assertEqual([codes(name) for name in ("a\0", "\ud800")], [["restricted_character"]] * 2)
        self.assertEqual(editing(Shop(), name="a" * 2**21), {"name": ["too_long"]})

    def test_the_stock_user_forms(self):
        form = UserCreationForm({"username": "Iemon", "password1": "a", "password2": "a"})
        self.assertEqual(errors(form), {"username": ["taken"]})
        user = User.objects.create_superuser("mail")
        self.assertEqual(editing(user, username="Mail"), {})
        self.client.force_login(user)
        data = {"username": "admin1", "password1": "a", "password2": "a", "usable_password": "true"}
        self.assertContains(self.client.post("/admin/auth/user/add/", data), "too much like a protected one")

    def test_messages(self):
        with translation.override("de"):
            (problem,) = problems("handles", "Iemon")
        self.assertEqual(problem.message, "Dieser Name ähnelt zu sehr einem bereits vergebenen.")
        self.assertIn('"Iemon"', problem.detail)
        form = modelform_factory(Team, fields=["slug"], error_messages={"slug": {"mixed_script": "No: %(detail)s"}})
        self.assertRegex(form({"slug": "pаy"}).errors["slug"][0], "No: .*CYRILLIC SMALL LETTER A")

    def test_a_lost_race_ends_in_the_same_error(self):
        form = modelform_factory(Team, fields=["slug"])({"slug": "rnail"})
        self.assertTrue(form.is_valid())
        User.objects.create(username="mail")
        with self.assertRaises(ValidationError) as later:
            form.instance.full_clean()
        self.assertEqual(self.refusal(form.save), later.exception)
        self.assertIsNone(self.refusal(lambda: User.objects.create(username="mail")))
        self.assertIsNone(as_validation_error(IntegrityError()))
        self.assertEqual(list(self.refusal(lambda: sql("SELECT handles.claim('rnail')")).error_dict), ["__all__"])

    def test_writes_without_a_form(self):
        self.assertEqual(Team.objects.get_or_create(slug="lemon"), (self.lemon, False))
        for write in (
            lambda: Team.objects.get_or_create(slug="Iemon"),
            lambda: Team.objects.bulk_create([Team(slug="mail"), Team(slug="rnail")], ignore_conflicts=True),
        ):
            self.assertEqual(self.refusal(write).error_dict["slug"][0].code, "taken")

    def test_a_waiver_ends_with_its_block(self):
        with waive("handles"):
            with waive("handles"):
                Team.objects.create(slug="admin")
            Team.objects.bulk_create([Team(slug="mail"), Team(slug="rnail")])
        self.assertEqual(codes("Iemon"), ["taken"])
        with self.assertRaises(KeyError), waive("handles"):
            raise KeyError
        self.assertEqual(codes("Iemon"), ["taken"])

    def test_another_database(self):
        Shop.objects.create(name="100% 'lemon'")
        self.assertEqual(editing(Shop(), name="100% 'Iemon'"), {"name": ["taken"]})
        self.assertEqual(codes("0'Neil and Sons", NAMESPACE), ["guarded"])
        with waive(NAMESPACE):
            Shop.objects.create(name="100% 'Iemon'")
        self.assertEqual(sql("SELECT 1 FROM pg_namespace WHERE nspname = %s", NAMESPACE), [])
        self.assertEqual(sql("SELECT 1 FROM pg_namespace WHERE nspname = 'handles'", using="shops"), [])
