from django.db import models

from pg_confusables.django import NamespaceConstraint
from shops import NAMESPACE


class Shop(models.Model):
    name = models.TextField()

    class Meta:
        constraints = [NamespaceConstraint(field="name", namespace=NAMESPACE, name="shop_name")]
