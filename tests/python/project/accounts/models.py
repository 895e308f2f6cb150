from django.db import models

from pg_confusables.django import NamespaceConstraint


class Team(models.Model):
    slug = models.CharField(max_length=40, db_column="Slug")
    deleted = models.BooleanField(db_default=False, blank=True)

    class Meta:
        constraints = [
            NamespaceConstraint(field="slug", namespace="handles", name="team_slug", condition=models.Q(deleted=False))
        ]


class Channel(models.Model):
    team = models.ForeignKey(Team, models.CASCADE, null=True, blank=True)
    name = models.CharField(max_length=40)

    class Meta:
        constraints = [NamespaceConstraint(field="name", namespace="channels", name="channel_name", scope=["team"])]
