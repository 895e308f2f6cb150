from datetime import timedelta

from django.db import migrations

from pg_confusables.django.operations import Attach, CreateNamespace, Guard


class Migration(migrations.Migration):
    dependencies = [("auth", "0012_alter_user_first_name_max_length")]
    operations = [
        CreateNamespace("handles", version="18.0", hold=timedelta(days=30)),
        Guard("handles", ["admin", "paypal", "support"], review="contains"),
        Attach("auth.User", "username", "handles"),
    ]
