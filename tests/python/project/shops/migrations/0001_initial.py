from django.db import migrations, models

from pg_confusables.django.operations import CreateNamespace, Guard
from shops import NAMESPACE
from shops.models import Shop


class Migration(migrations.Migration):
    operations = [
        CreateNamespace(NAMESPACE, "18.0", policy=None, hold="1 day"),
        Guard(NAMESPACE, ["O'Neil and Sons"], note="100%s"),
        migrations.CreateModel(
            "Shop",
            [("id", models.BigAutoField(primary_key=True)), ("name", models.TextField())],
            {"constraints": Shop._meta.constraints},
        ),
    ]
