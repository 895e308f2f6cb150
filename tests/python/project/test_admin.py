from django.contrib.auth.models import Permission, User
from django.test import TestCase

from accounts.models import Team
from helpers import codes, sql
from pg_confusables.django import waive

PAGES = "/admin/pg_confusables/"
QUEUE = PAGES + "handles_flagged/"


class Moderating(TestCase):
    databases = "__all__"

    def setUp(self):
        self.moderator = User.objects.create(username="moderator", is_staff=True)
        self.client.force_login(self.moderator)

    def grant(self, *codenames):
        self.moderator.user_permissions.add(*(Permission.objects.get(codename=each) for each in codenames))

    def act(self, action, **more):
        entries = sql("SELECT id FROM handles.flagged LIMIT 10")
        return self.client.post(QUEUE, {"action": action, "_selected_action": entries, **more}, follow=True)

    def test_each_page_needs_its_permission(self):
        for page in "guarded", "allowed", "flagged", "explanation":
            self.assertEqual(self.client.get(f"{PAGES}handles_{page}/").status_code, 403)
            self.grant(f"view_handles_{page}")
            self.assertContains(self.client.get("/admin/"), f"handles_{page}/")
            self.assertEqual(self.client.get(f"{PAGES}handles_{page}/").status_code, 200)
            self.assertEqual(self.client.get(f"{PAGES}channels_{page}/").status_code, 403)
        self.assertEqual(self.client.post(PAGES + "handles_guarded/add/", {"name": "root"}).status_code, 403)

    def test_editing_the_guarded_names(self):
        self.grant("add_handles_guarded", "change_handles_guarded", "delete_handles_guarded")
        page, entry = PAGES + "handles_guarded/", {"name": "billing", "reach": "similar"}
        self.assertContains(self.client.post(page + "add/", entry | {"name": "billing*"}), "is a pattern")
        self.assertContains(self.client.post(page + "add/", entry | {"name": ""}), "required")
        self.assertEqual(self.client.post(page + "add/", entry).status_code, 302)
        self.assertContains(self.client.post(page + "add/", entry), "exists already")
        self.assertEqual((codes("b1lling"), codes("billing_1")), (["guarded"], []))
        (key,) = sql("SELECT id FROM handles.guarded WHERE name = 'billing' AND scope IS NULL")
        self.client.post(f"{page}{key}/change/", entry | {"reach": "padded"})
        self.assertEqual(codes("billing_1"), ["guarded"])
        self.client.post(f"{page}{key}/delete/", {"post": "yes"})
        self.assertEqual(codes("b1lling"), [])

    def test_an_edit_keeps_the_scope_and_the_excepted_row(self):
        self.grant("change_handles_guarded")
        (key,) = sql("""
            INSERT INTO handles.guarded (name, scope, except_table, except_key)
            VALUES ('root', '{}', 'auth_user', '{7}') RETURNING id""")
        self.client.post(f"{PAGES}handles_guarded/{key}/change/", {"name": "root", "reach": "alike"})
        found = sql("SELECT (reach, scope, except_table, except_key)::text FROM handles.guarded WHERE name = 'root'")
        self.assertEqual(found, ["(alike,{},auth_user,{7})"])

    def test_dismissing_and_allowing(self):
        user = User.objects.create(username="badminton")
        self.grant("view_handles_flagged")
        self.assertContains(self.client.get(QUEUE), f"/admin/auth/user/{user.pk}/change/")
        self.act("delete_selected")
        self.grant("delete_handles_flagged")
        self.act("allow")
        self.assertEqual(sql("SELECT name FROM handles.flagged"), ["badminton"])
        self.grant("add_handles_allowed")
        self.assertContains(self.act("allow"), "Entries dismissed: 1.")
        self.assertEqual(sql("SELECT word FROM handles.allowed WHERE scope IS NULL"), ["badminton"])
        Team.objects.bulk_create([Team(slug="BadmintonClub"), Team(slug="padminis")])
        self.assertEqual(sql("SELECT name FROM handles.flagged"), ["padminis"])
        self.act("delete_selected")
        self.assertEqual(sql("SELECT name FROM handles.flagged"), [])

    def test_hostile_names_stay_text(self):
        self.grant("view_handles_flagged", "delete_handles_flagged", "add_handles_allowed", "view_handles_explanation")
        sql("SELECT confusables.confusables_watch('handles')")
        name = "<script>pа\u200by\u202e "
        Team.objects.create(slug=name)
        for response in self.client.get(QUEUE), self.client.get(PAGES + "handles_explanation/", {"name": name}):
            self.assertContains(response, "&lt;script&gt;pа[U+200B]y[U+202E]")
            self.assertContains(response, '<mark title="CYRILLIC SMALL LETTER A">[U+0430]</mark>')
            self.assertContains(response, "[U+0020]")
            self.assertNotContains(response, "<script>p")
        self.assertContains(self.act("allow"), "excuses only the rule")
        self.assertEqual(sql("SELECT word FROM handles.allowed"), [])

    def test_explaining(self):
        self.grant("view_handles_explanation")
        with waive("handles"):
            Team.objects.create(slug="admin")
        response = self.client.get(PAGES + "handles_explanation/", {"name": "Admin"})
        found = {finding[:2] for finding in response.context["findings"]}
        self.assertEqual(found, {("refused", "guarded"), ("refused", "taken")})
        self.assertContains(self.client.get(PAGES + "handles_explanation/", {"name": "melon"}), "Nothing stands")

    def test_a_long_queue(self):
        self.grant("view_handles_flagged")
        User.objects.create(username="badminton")
        sql("""
            INSERT INTO handles.flagged (name, scope, table_name, column_name, code, flagged_at)
            SELECT 'имя' || n, scope, table_name, column_name, code, now() - n * interval '1 second'
            FROM handles.flagged, generate_series(1, 99999) n""")
        with self.assertNumQueries(8):
            last = self.client.get(QUEUE, {"p": 1000})
        self.assertContains(last, "имя99999")
        self.assertEqual(len(last.context["cl"].result_list), 100)
        self.assertEqual(self.client.get(QUEUE, {"q": "имя77777"}).context["cl"].result_count, 1)

    def test_a_namespace_in_another_database(self):
        self.grant("view_shops___names__guarded", "add_shops___names__guarded")
        page = PAGES + "shops___names__guarded/"
        response = self.client.post(page + "add/", {"name": "outlet", "reach": "alike"}, follow=True)
        self.assertEqual([str(entry) for entry in response.context["cl"].result_list], ["O'Neil and Sons", "outlet"])
