"""The rules of docs/namespaces.md in Python. A row is (table, id), and None is no name.

The server supplies keys and likenesses, which have tests of their own. Nothing here reads a namespace's tables.
"""

from dataclasses import dataclass, field

RULES = "policy", "reserved", "guarded", "held", "taken"
LIKENESSES = ["alike", "similar", "slip", "padded", "contains", None]
REFUSE, REVIEW = 2, 1


@dataclass
class Guard:
    reach: str
    review: str | None = None
    as_word: bool = False
    except_row: tuple | None = None


@dataclass
class Facts:
    keys: dict  # by forms, and then by name
    likeness: dict  # by name and target
    words: set  # the same pairs, where the name has the target as a word
    cut: dict  # what is left of a name without an allowed word
    invalid: set
    reserved: set

    def __deepcopy__(self, _):
        return self


@dataclass
class Hold:
    key: str
    name: str
    row: tuple
    was_flagged: bool
    is_overridden: bool = False


@dataclass
class GivenUp:
    name: str
    row: tuple
    flags: set
    lost_keys: set = field(default_factory=set)


@dataclass
class Namespace:
    facts: Facts
    forms: str
    has_hold: bool
    has_rules: bool = True
    rows: dict = field(default_factory=dict)
    guards: dict = field(default_factory=dict)
    allowed: set = field(default_factory=set)
    watched: set = field(default_factory=set)
    permits: set = field(default_factory=set)
    holds: list = field(default_factory=list)
    flags: dict = field(default_factory=dict)  # (code, other) by row
    given_up: list = field(default_factory=list)  # in this transaction
    is_waived: bool = False

    def keys(self, name, forms=None):
        return self.facts.keys[forms or self.forms][name]

    def severity(self, name, target):
        guard, likeness = self.guards[target], self.facts.likeness[name, target]

        def is_within(reach):
            return reach is not None and LIKENESSES.index(likeness) <= LIKENESSES.index(reach)

        if is_within(guard.reach) or (guard.as_word and (name, target) in self.facts.words):
            return REFUSE
        return REVIEW if is_within(guard.review) else 0

    def is_closer(self, name, other, target):
        first, second = (LIKENESSES.index(self.facts.likeness[it, target] or "contains") for it in (name, other))
        return first < second

    def severity_with_words(self, name, target):
        severity, likeness = self.severity(name, target), self.facts.likeness[name, target]
        if likeness != "alike" and name.lower() in self.allowed:
            return 0
        for word in self.allowed:
            if likeness in ("contains", None) and (name, word) in self.facts.cut and self.severity(word, target):
                severity = min(severity, self.severity(self.facts.cut[name, word], target))
        return severity

    def breaches(self, name, row):
        """The severity of each (rule, other) that a name has against it by itself."""
        found = {("guarded", target): self.severity_with_words(name, target) for target in self.guards}
        found |= {("guarded", target): 0 for target, guard in self.guards.items() if row and guard.except_row == row}
        found["policy", None] = REFUSE * (self.has_rules and name in self.facts.invalid)
        found["reserved", "root"] = REFUSE * (self.has_rules and name in self.facts.reserved)
        return {reason: severity for reason, severity in found.items() if severity}

    def returning(self, name, selves):
        """What this transaction gave up and this row may put back: its own, or anything that is not held."""
        same = [gone for gone in reversed(self.given_up) if gone.name == name]
        return next((gone for gone in same if gone.row in selves), None if self.has_hold or not same else same[0])

    def has_only_flagged_rows(self, key):
        rows = [row for row, name in self.rows.items() if key in self.keys(name)]
        return all({"taken", "held"} & dict(self.flags.get(row, ())).keys() for row in rows)

    def clashes(self, key, selves):
        holds = [hold for hold in self.holds if hold.key == key]
        own = [hold for hold in holds if hold.row in selves and not hold.was_flagged]
        taken = {("taken", name) for name in self.rows.values() if key in self.keys(name)}
        if any(hold.is_overridden or self.has_only_flagged_rows(key) for hold in own):
            return set()
        held = set() if own else {("held", hold.name) for hold in holds if hold.row not in selves}
        return taken if taken and "taken" not in self.watched else taken | held

    def judge(self, name, row=None, selves=(), back=None):
        """The reasons that refuse a name, and those that flag it."""
        if self.is_waived or name in self.permits:
            return set(), set()
        found = self.breaches(name, row)
        for reason, before in self.breaches(back.name, row).items() if back else ():
            may_stay = reason[0] != "guarded" or (back.row in selves and not self.is_closer(name, back.name, reason[1]))
            if before >= found.get(reason, 3) and may_stay:
                del found[reason]
        for key in self.keys(name) - (self.keys(back.name) - back.lost_keys if back else set()):
            found |= dict.fromkeys(self.clashes(key, selves), REFUSE)
        flagged = {reason for reason, severity in found.items() if severity == REVIEW or reason[0] in self.watched}
        return set(found) - flagged, flagged

    def give_up(self, row):
        name, flags = self.rows.pop(row), self.flags.pop(row, set())
        self.given_up.append(GivenUp(name, row, flags))
        was_flagged = any(code in ("taken", "held") for code, _ in flags)
        if self.has_hold:
            self.holds = [hold for hold in self.holds if (hold.name, hold.row) != (name, row)]
            self.holds += [Hold(key, name, row, was_flagged) for key in self.keys(name)]

    def write(self, row, name, old_row=None):
        """Follows one row, which had the key `old_row` if it has moved. Returns the rules that refuse it."""
        old_row = old_row or row
        old, selves = self.rows.get(old_row), {row, old_row}
        if (old, old_row) == (name, row):
            return set()
        if old:
            self.give_up(old_row)
        if not name:
            return set()
        back = self.returning(old if old and old.lower() == name.lower() else name, selves)
        refused, flagged = self.judge(name, row, selves, back)
        if refused:
            return {rule for rule, _ in refused}
        self.take(row, name, selves, back, flagged)
        return set()

    def take(self, row, name, selves, back, flagged):
        kept_keys = self.keys(back.name) - back.lost_keys if back else set()
        for key in self.keys(name):
            for hold in [hold for hold in self.holds if hold.key == key]:
                if back and (hold.name, hold.row) == (back.name, back.row):
                    self.holds.remove(hold)
                elif key in kept_keys:
                    continue
                elif hold.row in selves and not any((g.name, g.row) == (hold.name, hold.row) for g in self.given_up):
                    self.holds.remove(hold)
                else:
                    hold.is_overridden = "held" in dict(flagged) and (
                        hold.is_overridden or self.has_only_flagged_rows(key)
                    )
        self.given_up = [gone for gone in self.given_up if gone is not back]
        for gone in self.given_up:
            gone.lost_keys |= self.keys(name) - kept_keys
        self.permits.discard(name)
        self.rows[row], self.flags[row] = name, flagged | (back.flags if back else set())

    def commit(self):
        self.given_up, self.is_waived = [], False

    def queue(self):
        return {(*row, self.rows[row], *reason) for row, reasons in self.flags.items() for reason in reasons}

    def has_conflicts(self, forms):
        """Whether a name in use would newly share a key with one that is in use or held."""
        others = {*self.rows.values(), *(hold.name for hold in self.holds)}
        return any(
            self.keys(name, forms) & self.keys(other, forms) and not self.keys(name) & self.keys(other)
            for name in self.rows.values()
            for other in others
        )

    def change_forms(self, forms):
        self.forms, earlier = forms, self.holds
        self.holds = [
            Hold(k, h.name, h.row, h.was_flagged, h.is_overridden) for h in earlier for k in self.keys(h.name)
        ]

    def reset(self):
        self.holds, self.permits, self.flags = [], set(), {}
