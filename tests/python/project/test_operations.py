import inspect
import threading
import time
from datetime import timedelta

from django.db import IntegrityError, NotSupportedError, ProgrammingError, connection, migrations, models, transaction
from django.db.migrations.exceptions import IrreversibleError
from django.db.migrations.state import ProjectState
from django.db.migrations.writer import OperationWriter
from django.test import TransactionTestCase

from helpers import codes, sql
from pg_confusables.django import NamespaceConstraint, operations
from pg_confusables.django.operations import (
    AddConstraintConcurrently,
    AlterNamespace,
    Attach,
    CreateNamespace,
    Detach,
    Enforce,
    Guard,
    Update,
    Watch,
)

NAMES = "100%s"
STATUS = "SELECT action FROM confusables.confusables_status WHERE strpos(definition, '100') > 0"


def constraint(field="name", **options):
    return NamespaceConstraint(field=field, namespace=NAMES, name="pet_name", **options)


class Operations(TransactionTestCase):
    def setUp(self):
        self.state, self.applied = ProjectState(), []
        self.addCleanup(sql, f"DROP TABLE IF EXISTS pets_pet; SELECT confusables.confusables_drop_namespace('{NAMES}')")
        fields = [
            ("id", models.AutoField(primary_key=True)),
            ("name", models.TextField(null=True)),
            ("gone", models.BooleanField(db_default=False)),
        ]
        self.migrate(CreateNamespace(NAMES, "18.0", hold=timedelta(hours=1)), migrations.CreateModel("Pet", fields))
        sql("INSERT INTO pets_pet (name) VALUES ('lemon'), ('Iemon'), ('mail')")

    def migrate(self, *steps, atomic=True):
        migration = migrations.Migration("test", "pets")
        migration.operations, migration.atomic = steps, atomic
        with connection.schema_editor(atomic=atomic) as editor:
            state = migration.apply(self.state.clone(), editor)
        self.applied.append((migration, self.state))
        self.state = state

    def go_back(self):
        migration, self.state = self.applied.pop()
        with connection.schema_editor(atomic=migration.atomic) as editor:
            migration.unapply(self.state, editor)

    def verdicts(self, *names):
        return [" ".join(codes(name, NAMES)) for name in names or ("1emon", "rnail")]

    def test_changing_a_constraint_keeps_the_holds(self):
        self.migrate(migrations.AddConstraint("pet", constraint()))
        sql("DELETE FROM pets_pet WHERE name = 'mail'; UPDATE pets_pet SET gone = true")
        changed = constraint(condition=models.Q(gone=False))
        self.migrate(migrations.RemoveConstraint("pet", "pet_name"), migrations.AddConstraint("pet", changed))
        self.assertEqual(self.verdicts("rnail"), ["held"])
        sql("INSERT INTO pets_pet (name, gone) VALUES ('rnail', true); DELETE FROM pets_pet WHERE name = 'rnail'")
        self.go_back()
        self.assertEqual(self.verdicts(), ["taken", "held"])
        self.go_back()
        self.assertEqual((self.verdicts(), sql(STATUS)), (["", ""], []))

    def test_a_column_stays_attached_for_its_other_constraint(self):
        self.migrate(migrations.AddConstraint("pet", constraint()))
        scoped = NamespaceConstraint(field="name", namespace=NAMES, name="scoped", scope=["gone"])
        for removed, scope in ("pet_name", [False]), ("scoped", []):
            self.migrate(migrations.AddConstraint("pet", scoped), migrations.RemoveConstraint("pet", removed))
            self.assertEqual(codes("1emon", NAMES, scope=scope), ["taken"])
            self.go_back()
            self.assertEqual(self.verdicts(), ["taken", "taken"])

    def test_removing_or_replacing_the_field(self):
        self.migrate(migrations.AddConstraint("pet", constraint()))
        removal = migrations.RemoveConstraint("pet", "pet_name"), migrations.RemoveField("pet", "name")
        self.migrate(*removal)
        self.assertEqual(sql(STATUS), [])
        self.go_back()
        addition = migrations.AddField("pet", "nick", models.TextField(default="melon"))
        self.migrate(*removal, addition, migrations.AddConstraint("pet", constraint("nick")))
        self.assertEqual((self.verdicts("rnelon"), sql(STATUS)), (["taken"], ["none"]))

    def test_a_field_that_was_renamed_by_hand(self):
        self.migrate(migrations.AddConstraint("pet", constraint()), migrations.RenameField("pet", "name", "nick"))
        self.migrate(
            migrations.RemoveConstraint("pet", "pet_name"), migrations.AddConstraint("pet", constraint("nick"))
        )
        self.assertEqual((self.verdicts(), sql(STATUS)), (["taken", "taken"], ["none"]))

    def test_attach_and_detach(self):
        self.migrate(Attach("pets.Pet", "name", NAMES))
        scoped = Attach("pets.Pet", "name", NAMES, scope=["gone"], concurrently=True)
        with self.assertRaisesRegex(ValueError, "put its Detach before this Attach"):
            self.migrate(scoped, Detach("pets.Pet", "name", NAMES), atomic=False)
        self.migrate(Detach("pets.Pet", "name", NAMES), scoped, atomic=False)
        self.assertEqual([codes("1emon", NAMES, scope=[gone]) for gone in (False, True)], [["taken"], []])
        self.go_back()
        self.assertEqual(self.verdicts(), ["taken", "taken"])
        with self.assertRaisesRegex(ProgrammingError, "guards pets_pet.name"), connection.schema_editor() as editor:
            CreateNamespace(NAMES, "18.0").database_backwards("pets", editor, self.state, self.state)
        self.go_back()
        self.assertEqual(sql(STATUS), [])

    def test_mistakes_are_explained(self):
        for step, error, words in (
            (Attach("pets.Pet", "name", "nowhere"), ProgrammingError, "the one that has CreateNamespace"),
            (Attach("auth.User", "username", NAMES), LookupError, "depend on the last one of that app"),
            (AddConstraintConcurrently("pet", constraint()), NotSupportedError, "atomic = False"),
            (Guard(NAMES, ["root", "*.gpg"]), ValueError, r"'\*.gpg'"),
        ):
            with self.assertRaisesRegex(error, words):
                self.migrate(step)
        self.assertEqual(self.verdicts("root"), [""])

    def test_attaching_concurrently_lets_writers_pass(self):
        """The plan waits for a transaction that stays open until another writer has got through."""

        def migrate():
            self.migrate(AddConstraintConcurrently("pet", constraint()), atomic=False)
            connection.close()

        def write():
            sql("INSERT INTO pets_pet (name) VALUES ('melon')")
            connection.close()

        migrating, writing = threading.Thread(target=migrate), threading.Thread(target=write)
        with transaction.atomic():
            sql("INSERT INTO pets_pet (name) VALUES ('apple')")
            migrating.start()
            while migrating.is_alive() and not sql(
                "SELECT 1 FROM pg_locks WHERE relation = 'pets_pet'::regclass AND NOT granted"
            ):
                time.sleep(0.001)
            writing.start()
            writing.join(60)
            self.assertEqual((writing.is_alive(), migrating.is_alive()), (False, True))
        migrating.join()
        self.assertEqual((self.verdicts("appIe", "rnelon", "1emon"), sql(STATUS)), (["taken"] * 3, ["none"]))

    def test_going_backwards_never_guards_less(self):
        self.migrate(migrations.AddConstraint("pet", constraint()), Guard(NAMES, "# staff\nroot\n"))
        self.migrate(Guard(NAMES, ["root"]), Watch(NAMES, ["taken"]))
        self.assertEqual(self.verdicts("1emon", "r00t"), ["", "guarded"])
        for reverse, after in ((["taken"], ""), ((), "taken")):
            self.migrate(Enforce(NAMES, reverse=reverse))
            self.assertEqual(self.verdicts("1emon"), ["taken"])
            self.go_back()
            self.assertEqual(self.verdicts("1emon"), [after])
        self.migrate(Watch(NAMES))
        self.go_back()
        self.go_back()
        self.assertEqual(self.verdicts("1emon", "r00t"), ["taken", "guarded"])
        with self.assertRaises(IntegrityError):
            sql("INSERT INTO pets_pet (name) VALUES ('1emon')")

    def test_altering(self):
        self.migrate(migrations.AddConstraint("pet", constraint()))
        back = {"forms": ["caseless", "visual"], "policy": "username", "grandfather": True}
        step = AlterNamespace(NAMES, forms=["loose"], policy={"min_length": 4}, concurrently=True, reverse=back)
        self.migrate(step, atomic=False)
        self.assertEqual(self.verdicts("lémon", "cat"), ["taken", "too_short"])
        self.go_back()
        self.assertEqual(self.verdicts("lémon", "cat"), ["", ""])
        self.migrate(AlterNamespace(NAMES, without_policy=True))
        self.assertEqual(self.verdicts("pаy!"), [""])
        with self.assertRaises(IrreversibleError):
            self.go_back()

    def test_squashing_keeps_every_argument(self):
        hints, condition = {"for": "pets"}, models.Q(gone=False)
        steps = [
            CreateNamespace(NAMES, "18.0", ["loose"], policy=None, tailoring={}, hold=timedelta(1), hints=hints),
            AlterNamespace(NAMES, grandfather=True, concurrently=True, reverse={}, hints=hints),
            Guard(NAMES, ["a"], reach="alike", review="contains", as_word=True, scope=[1], note="b", hints=hints),
            Watch(NAMES, rules=["held"], hints=hints),
            Enforce(NAMES, rules=["held"], reverse=["held"], hints=hints),
            Update(hints=hints),
            Attach("pets.Pet", "name", NAMES, condition=condition, scope=["id"], concurrently=True),
            Detach("pets.Pet", "name", NAMES, condition=condition),
            AddConstraintConcurrently("pet", constraint(condition=condition, scope=["id"])),
        ]
        self.assertEqual(sorted(type(step).__name__ for step in steps), operations.__all__)
        for step in steps:
            text, imports = OperationWriter(step, indentation=0).serialize()
            exec("\n".join([*imports, f"(again,) = {text}"]), written := {})
            _, args, kwargs = step.deconstruct()
            given = inspect.signature(step.__init__).bind(*args, **kwargs).arguments
            self.assertEqual(written["again"].deconstruct()[2], given)
