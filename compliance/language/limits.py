"""Limits far above real use, so that no ruleset, whoever wrote it, can keep the program busy for long."""

from dataclasses import dataclass

from compliance.errors import InputError, Place, Problem, UnplacedError

MOST_RULESETS = 100
MOST_FILES = 200
# Of a folder's YAML files together, examples included.
LARGEST_FOLDER = 2_000_000
MOST_MEMBERS = MOST_FORMS = 12
LONGEST_NAME, LONGEST_TEXT = 60, 2000
MOST_CHOICES = 200
MOST_TABLE_KEYS = 1000
# These count once for each member, and include what a ruleset inherits.
MOST_VALUES = 3000
MOST_CONDITIONS = 300
# Roots, repeats and curves, each of which takes a search through all values.
MOST_SEARCHES = 100
# Of a list that a design states, and of the table of a sum.
MOST_ROWS, MOST_COLUMNS = 2000, 16
# The design is rated once more for each.
MOST_ALTERNATIVES = 200
MOST_STEPS_WRITTEN = 30_000
# For one design, however often its rules are worked again for roots, curves and load margins.
MOST_STEPS_WORKED = 2_000_000


def refuse_more_than(limit: int, count: int, what: str) -> None:
    """Raises `UnplacedError` if a count is past its limit."""
    if count > limit:
        raise UnplacedError(f"goes past the limit of {limit:,} {what}", "Split it, or leave some out.")


@dataclass(slots=True)
class WorkBudget:
    """The steps that may still be worked. A step is about one short formula."""

    left: int = MOST_STEPS_WORKED

    def spend(self, steps: int, place: Place) -> None:
        """Takes steps from the budget, and raises `InputError` if it is used up."""
        self.left -= steps
        if self.left < 0:
            raise self.exhausted(place)

    def exhausted(self, place: Place) -> InputError:
        """Makes the error that stops a run at this rule."""
        cause = "takes the work past the limit for one design, so the run was stopped"
        return InputError(Problem(place, cause, "Take fewer or shorter rules, above all in the loops of roots."))
