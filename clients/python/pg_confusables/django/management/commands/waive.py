import argparse
from typing import Any

from django.core.management import BaseCommand, CommandParser, call_command

from pg_confusables.django import waive


class Command(BaseCommand):
    help = "Runs another command in one transaction, in which a namespace judges no name."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--database", help="By default, where the routers write the namespace's first model.")
        parser.add_argument("namespace")
        parser.add_argument("command")
        parser.add_argument("arguments", nargs=argparse.REMAINDER)

    def handle(self, *args: Any, **options: Any) -> None:
        with waive(options["namespace"], options["database"]):
            call_command(options["command"], *options["arguments"], stdout=self.stdout, stderr=self.stderr)
