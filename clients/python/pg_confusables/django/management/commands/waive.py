import argparse
from contextlib import ExitStack
from typing import Any

from django.core.management import BaseCommand, CommandError, CommandParser, call_command
from django.db import DatabaseError

from pg_confusables.django import waive


class Command(BaseCommand):
    help = "Runs another command in one transaction, in which a namespace judges no name."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--database", help="By default, where the routers write the namespace's first model.")
        parser.add_argument("namespace")
        parser.add_argument("command")
        parser.add_argument("arguments", nargs=argparse.REMAINDER)

    def handle(self, *args: Any, **options: Any) -> None:
        with ExitStack() as stack:
            try:
                stack.enter_context(waive(options["namespace"], options["database"]))
            except DatabaseError as error:
                reason = str(error).splitlines()[0]
                raise CommandError(f"Cannot waive the rules of {options['namespace']!r}: {reason}.") from error
            call_command(options["command"], *options["arguments"], stdout=self.stdout, stderr=self.stderr)
