"""Each test leaves a name, a hold, a permit and a flag behind, and the next must find none."""

from django.contrib.auth.models import User
from django.test import TestCase, TransactionTestCase

from helpers import codes, sql
from shops import NAMESPACE
from shops.models import Shop


def leave_traces():
    assert [codes(name) for name in ("Iemon", "rnail", "admin")] == [[], [], ["guarded"]]
    assert codes("rnail", NAMESPACE) == [] == sql("SELECT name FROM handles.flagged")
    User.objects.create(username="lemon")
    User.objects.create(username="badminton")
    User.objects.create(username="mail").delete()
    Shop.objects.create(name="mail").delete()
    sql("INSERT INTO handles.permitted (name) VALUES ('admin')")
    assert [codes(name) for name in ("Iemon", "rnail", "admin")] == [["taken"], ["held"], []]


class Twice:
    databases = "__all__"

    def test_once(self):
        leave_traces()

    test_again = test_once


class RolledBack(Twice, TestCase):
    pass


class Flushed(Twice, TransactionTestCase):
    pass


class FlushedWithoutTheSignal(Twice, TransactionTestCase):
    available_apps = ["django.contrib.auth", "django.contrib.contenttypes", "accounts", "shops"]
