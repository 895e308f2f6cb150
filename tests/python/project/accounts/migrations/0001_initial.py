from datetime import timedelta

from django.db import migrations

from accounts.models import Channel, Team
from pg_confusables.django.operations import Attach, CreateNamespace, Guard


def creation(model):
    fields = [(field.name, field.clone()) for field in model._meta.fields]
    return migrations.CreateModel(model.__name__, fields, {"constraints": model._meta.constraints})


class Migration(migrations.Migration):
    dependencies = [("auth", "0012_alter_user_first_name_max_length")]
    operations = [
        CreateNamespace("handles", "18.0", hold=timedelta(days=30)),
        CreateNamespace("channels", "18.0"),
        Guard("handles", ["admin"], review="contains"),
        Attach("auth.User", "username", "handles"),
        creation(Team),
        creation(Channel),
    ]
