"""Types the record: what `check --json` prints, and what every report is drawn from and verified against.

These are plain dictionaries at run time. Stored records depend on every field, so one may be added but none changed.
"""

from collections.abc import Mapping
from typing import Any, Literal, NotRequired, TypeAlias, TypedDict

Scalar: TypeAlias = float | str | bool
Verdict: TypeAlias = Literal["pass", "fail", "incomplete"]
AdvisoryVerdict: TypeAlias = Literal["met", "warning", "not-assessed"]
Origin: TypeAlias = Literal["input", "default", "assumed", "given", "formula", "table"]
# The id of a source, and where in it to look.
Citation: TypeAlias = dict[str, str]
# A place on a table's axis, or a cell: a number or a choice.
AxisKey: TypeAlias = float | str


def member_name(entry: Mapping[str, Any]) -> str:
    """Returns what people call the member of any entry that has one, such as "worm" for a pinion."""
    return str(entry.get("member_name", entry["member"]))


# Values


class Lettering(TypedDict):
    """How a value is written in a formula."""

    symbol: str
    member: str  # Empty for a value of the whole design.
    index: str  # That of the member, which the symbol carries.
    us_symbol: NotRequired[str]  # For a report in US units, if it is another.
    member_name: NotRequired[str]  # What people call the member, if not by its id: "worm" for a pinion.


class Heading(Lettering):
    """How a value is named."""

    title: str


class HeadedValue(Heading):
    """A named value, without its derivation."""

    value: Scalar
    unit: str


# `as` is the unit that tells an input from the others with its key. It is a keyword, hence this syntax.
_SharedKey = TypedDict("_SharedKey", {"as": NotRequired[str]})


class Argument(Lettering, _SharedKey):
    """What a name in a formula stood for."""

    id: str
    key: NotRequired[str]  # Its design key, if it is an input.
    from_material: NotRequired[bool]  # A named material supplied it.
    value: NotRequired[Scalar]  # Absent if it was only tested for being stated.
    unit: NotRequired[str]


class Condition(TypedDict):
    """A condition that was tested."""

    when: str
    holds: bool
    tests: list[bool | None]  # The outcome of each single test that settled it, and else None.


class LimitEntry(Condition):
    """A limit of validity that was met."""

    source: Citation


class AxisReading(TypedDict):
    """Where an axis of a table was entered."""

    title: str
    by: str  # The formula that gave the place.
    at: AxisKey
    unit: str
    match: str


class CellReading(TypedDict):
    """A cell that was read."""

    at: list[AxisKey]
    value: AxisKey
    weight: float  # Its share in an interpolation.


class TableReading(TypedDict):
    """How a value was read from a table."""

    id: str
    title: str
    unit: str
    axes: list[AxisReading]
    cells: list[CellReading]


class FitArgument(TypedDict):
    """A bare number that went into an empirical fit."""

    value: Scalar
    unit: str


# An equation, the bounds that were searched, and what was left of it.
RootSearch = TypedDict("RootSearch", {"solve": str, "from": float, "to": float, "residual": float})
# The value before rounding, and the step.
Rounded = TypedDict("Rounded", {"from": float, "step": float})


AggregateFunction: TypeAlias = Literal["sum", "maximum", "minimum"]


class AggregateTrace(TypedDict):
    """A sum or an extreme over the places of an index."""

    function: AggregateFunction
    of: str
    over: str  # The name of the index, among the arguments.
    where: NotRequired[str]


class IndexTrace(TypedDict):
    """Why an index stands where it does: a formula is largest or smallest there."""

    extreme: str
    of: str


class ListCell(TypedDict):
    """A cell of a list that the design states. Rows count from 1."""

    key: str
    column: str
    row: int


class Trace(TypedDict, total=False):
    """What a kind of rule says of how it got its value."""

    source: Citation
    key: str  # The design key of an input or a given value.
    reason: str | None  # Why it is a default, assumed or given.
    hint: str  # What to state instead of a default or an assumed value. Hints are never printed in a report.
    formula: str
    empirical: dict[str, FitArgument]
    table: TableReading
    root: RootSearch
    aggregate: AggregateTrace
    stands_at: IndexTrace
    cell: ListCell
    rounded: Rounded
    largest_of: list[Scalar]
    branch: list[Condition]  # The cases tested, up to the one that was taken.
    limits: list[LimitEntry]
    errata: list[str]
    notes: list[str]


class Lack(TypedDict):
    """One reason why there is no value."""

    cause: str
    keys: list[str]  # The design keys that would close it.
    value: NotRequired[str]  # The id of the rule that has no answer.


class Missing(TypedDict):
    """All the reasons why there is no value."""

    lacks: list[Lack]
    may_lack: list[str]  # Keys that only some branches would ask for.


class Unreplaced(Missing):
    """Why the rule behind a given value has no value of its own."""

    always: NotRequired[bool]  # It never has one, as a value from a chart does not.


class CurveEntry(TypedDict):
    """A rule sampled against one of the values behind it."""

    against: HeadedValue
    logarithmic: bool
    points: list[list[float | None]]  # Each is the place and the value, which is None where there is none.
    marks: NotRequired[dict[str, float]]  # Named places on the axis.


class RowsColumn(Heading):
    """One value at every place of an index."""

    id: str
    unit: str
    values: list[Scalar | None]  # None where it has no value.


class RowsChart(TypedDict):
    """What a chart of a table draws: the ids of a value with a curve, and of two of the columns."""

    curve: str
    along: str
    level: str


class RowsEntry(TypedDict):
    """The table behind a sum or an extreme."""

    title: str  # That of the index.
    places: list[Scalar]  # The names of the points, or the numbers of the rows.
    terms: list[float | None]  # In the unit of the sum or extreme. None at a place that is left out.
    columns: list[RowsColumn]
    chart: NotRequired[RowsChart]


class ValueEntry(HeadedValue, Trace):
    """A value with its derivation. It always has a `source`."""

    origin: Origin
    uses: list[str]  # By name in the same method, and by id in another.
    section: str
    declared_in: str  # The ruleset that holds the rule.
    is_safety: NotRequired[bool]
    arguments: NotRequired[dict[str, Argument]]  # By the name in the formula.
    replaced: NotRequired["ValueEntry | Unreplaced"]  # What the rule would have made of a given value.
    curve: NotRequired[CurveEntry]
    rows: NotRequired[RowsEntry]


class Unavailable(Heading, Missing):
    """A value that could not be worked out."""


# Checks


class Quantity(TypedDict):
    """A number with its unit."""

    value: float
    unit: str


class OtherRating(Quantity):
    """One more measure of the load at a load margin, such as a torque."""

    title: str
    member: str
    member_name: NotRequired[str]


class Allowable(Quantity):
    """The rating at a load margin."""

    title: str
    also: NotRequired[list[OtherRating]]


class FactorsHeld(TypedDict):
    """What a check allows if no factor follows the load."""

    load_margin: float
    allowable: Allowable | None


class Factor(HeadedValue):
    """A value that plays a role in a check."""

    id: str
    role: str
    per: NotRequired[str]  # Only the value over this formula plays the role.
    power: float  # Its exponent in the safety.


class AtLoadMargin(TypedDict):
    """How a check stands at its load margin."""

    demand: float
    capacity: float
    safety: float
    factors: list[Factor]


class CriterionEntry(TypedDict):
    """What checks and advisories share. One that could not be judged has `lacks` in place of `arguments`."""

    title: str
    member: str
    member_name: NotRequired[str]
    source: Citation
    note: NotRequired[str]
    condition: NotRequired[Condition]
    message: NotRequired[str]  # Why the condition is not met.
    hint: NotRequired[str]  # What to state then.
    arguments: NotRequired[dict[str, Argument]]
    lacks: NotRequired[list[Lack]]
    may_lack: NotRequired[list[str]]


class CheckEntry(CriterionEntry):
    """A strength check, which has a `mode`, or a plain condition."""

    verdict: Verdict
    safety: float | None  # None for a plain condition and an incomplete check, as is `required`.
    required: float | None
    mode: NotRequired[str]
    # The names, among the arguments, of the two sides and of their ratio.
    demand: NotRequired[str]
    capacity: NotRequired[str]
    ratio: NotRequired[str]
    sides: NotRequired[dict[str, Quantity]]  # Of an incomplete check: its `demand` or `capacity`, if that is known.
    # A comparison adds these to a strength check.
    load_margin: NotRequired[float | None]
    load_margin_note: NotRequired[str | None]
    allowable: NotRequired[Allowable | None]
    factors: NotRequired[list[Factor]]
    at_load_margin: NotRequired[AtLoadMargin]
    factors_held: NotRequired[FactorsHeld]
    safety_range: NotRequired[list[float]]  # With all assumptions at their worst for this check, and at their best.


class AdvisoryEntry(CriterionEntry):
    """A condition that only warns."""

    verdict: AdvisoryVerdict


# Methods


class TableEntry(TypedDict):
    """A whole table."""

    rows: list[AxisKey]
    columns: list[AxisKey] | None
    cells: list[list[AxisKey]]
    blanks: dict[str, str]  # The marks of empty cells, and what each means.


class SourceEntry(TypedDict):
    """A work that is cited."""

    title: str
    known: Literal["read", "second-hand", "unverified"]
    short: str | None
    note: str | None


class SheetRow(TypedDict):
    """A line of a report's front pages: one quantity, of the whole design or of each member."""

    name: str
    # The ids of its values, and the design keys of those that are stated but that no rule reads.
    values: list[str]
    inputs: NotRequired[list[str]]
    title: NotRequired[str]  # In place of the values' own.
    units: NotRequired[str]  # The one system of units in which it is shown.
    percent: NotRequired[bool]
    brief: NotRequired[bool]  # The standard report need not work it out.


class MethodEntry(TypedDict):
    """All that one method found."""

    verdict: Verdict
    decides: NotRequired[bool]  # False for a cross-check. In a record that lacks it, every method decides.
    checks: dict[str, CheckEntry]
    advisories: dict[str, AdvisoryEntry]
    title: str
    stage: str  # Empty outside a train.
    summary: str | None
    member_names: NotRequired[dict[str, str]]  # What people call each member, by its id.
    shipped: bool  # False if any of its rules are the user's own.
    not_assessed: list[str]
    to_assess: NotRequired[dict[str, list[str]]]  # For some of those, the design keys of which one would have it done.
    figures: list[str]
    main_values: NotRequired[list[str]]  # The ids of those that a summary shows.
    values: dict[str, ValueEntry]
    # These two are added for a report: its rows by sheet and heading, and what the ruleset says of its validation.
    sheets: NotRequired[dict[str, dict[str, list[SheetRow]]]]
    validation: NotRequired[str]
    unavailable: dict[str, Unavailable]
    tables: dict[str, TableEntry]
    sources: dict[str, SourceEntry]


# Registers. In each, `values` has the ids of the values that it is about.


class InputEntry(HeadedValue):
    """A key that the design states."""

    typed: str
    values: list[str]  # Empty if no method read it.


class AssumptionEntry(HeadedValue):
    """A default or an assumed value."""

    origin: Origin
    reason: str | None
    source: Citation
    hint: NotRequired[str]
    key: str | None  # None unless it is the default of an input.
    values: list[str]


class ErratumEntry(TypedDict):
    """A place where the calculation departs from what a source prints."""

    text: str
    title: str
    values: list[str]


class WarningEntry(TypedDict):
    """A warning, from an advisory or from the program itself."""

    method: str
    title: str
    message: str
    hint: NotRequired[str]


# The comparison


class Governing(TypedDict):
    """The check with the lowest load margin."""

    method: str | None
    check: str | None
    complete: bool  # False if some check has no margin, and so none is quoted.
    load_margin: float | None
    allowable: Allowable | None
    factors_held: NotRequired[FactorsHeld]  # The lowest of these checks', which may be another check's.


class AssumedPart(TypedDict):
    """An assumption of ours, without which two methods would differ less in a role."""

    role: str
    keys: list[str]
    assumed: str
    alternative: str


class MethodDifference(TypedDict):
    """Why two methods differ in one mode of failure."""

    lower: str
    higher: str
    basis: Literal["load-margin", "design-load"]
    ratio: float
    parts: dict[str, float]  # By role. With `unsplit` they multiply to the ratio.
    unsplit: float
    sentence: str
    assumed_parts: NotRequired[list[AssumedPart]]


class ComparisonGroup(TypedDict):
    """The methods' checks of one mode and member."""

    stage: str
    mode: str
    member: str
    member_name: NotRequired[str]
    checks: dict[str, str]  # The name of each method's check.
    governing: Governing
    differences: list[MethodDifference]


class ComparisonEntry(TypedDict):
    """The methods side by side."""

    roles: dict[str, str]  # The title of each role.
    governing: Governing
    methods: dict[str, Governing]
    groups: list[ComparisonGroup]


# The effect of the assumptions


class ChangedResult(TypedDict):
    """How a design stands after a change."""

    check: str  # The id of the deciding check with the least load margin, with the factors held.
    safety: float
    required: float
    verdict: Verdict


class JointChange(ChangedResult):
    """How a design stands with one alternative stated for every member and stage that makes the same assumption."""

    keys: list[str]


class SensitivityEntry(ChangedResult):
    """How a design stands with one key stated otherwise than it is assumed."""

    key: str
    title: str
    assumed: str
    alternative: str
    together: JointChange
    effect: float  # The factor by which `together` moves that load margin.


# Someone else's figures


# `agrees`: within rounding. `not-calculated`: its method has no such value for this design.
ClaimOutcome: TypeAlias = Literal["agrees", "differs", "not-calculated", "not-run"]


class ClaimEntry(TypedDict):
    """A claimed figure beside ours."""

    id: str
    claimed: float
    ours: float | None
    deviation: float | None  # Ours over the claimed, less 1.
    unit: str
    typed: str
    significant_digits: int
    outcome: ClaimOutcome
    entered: bool  # By hand, by the other party.
    # The ids of the nearest claims that it depends on, if they differ by enough to account for its own difference.
    follows: list[str]
    by_rules: NotRequired[float | None]  # If ours is a given value: what its rule comes to.


class RatingWithoutEntered(TypedDict):
    """How a design stands by the rules' own values for the factors that the other party entered by hand."""

    verdict: Verdict
    # The deciding check with the least safety over the required one, if any has a safety.
    check: NotRequired[str]
    safety: NotRequired[float]
    required: NotRequired[float]


# Provenance


class ProgramEntry(TypedDict):
    """The program that made the record."""

    name: str
    version: str
    build: str  # Tells apart two states of the code.


class Logo(TypedDict):
    """The picture of the title block."""

    media_type: str
    base64: str


class StoredList(TypedDict):
    """The rows of a list that a design keeps in a file."""

    rows: list[dict[str, str]]  # As a design would type them: by column, a number with its unit.
    lines: list[int]  # Where each stands in the file.


class StoredDesign(TypedDict):
    """All that it takes to read the design again."""

    file: str
    text: str | None  # None if it came as a mapping.
    data: Any  # Nested dictionaries and lists of text.
    methods: list[str]
    logo: Logo | None
    lists: NotRequired[dict[str, StoredList]]  # By the name of each file, as the design has it.


class StoredRuleset(TypedDict):
    """A ruleset's own files."""

    sha256: str
    shipped: bool
    files: dict[str, str]


class ExampleEntry(TypedDict):
    """A worked example."""

    kind: str
    title: str
    source: str


class CoverageEntry(TypedDict):
    """Which worked example took the same branch as each value."""

    examples: list[ExampleEntry]
    values: dict[str, int]  # An index into `examples`, by the id of the value.


class Record(TypedDict):
    """A rated design."""

    format: int
    program: ProgramEntry
    fingerprint: str
    title: str
    document: dict[str, Any]  # The title block: texts, and where stated the lists `drawings`, `revisions` and `notes`.
    verdict: Verdict
    acceptance: NotRequired[list[str]]  # The methods of acceptance that ran.
    inputs: dict[str, InputEntry]  # By design key.
    assumptions: list[AssumptionEntry]
    overrides: list[str]  # The ids of the given values.
    errata: list[ErratumEntry]
    warnings: list[WarningEntry]
    methods: dict[str, MethodEntry]
    not_run: list[str]  # Default methods that do not cover the design.
    passed_over: NotRequired[list[str]]  # Methods that a key calls for, if only others were asked for.
    design: StoredDesign
    rulesets: dict[str, StoredRuleset]
    claimed_by: NotRequired[str]  # These two only if the design has claims, which are in the order of the calculation.
    claims: NotRequired[list[ClaimEntry]]
    comparison: NotRequired[ComparisonEntry]  # Added by `compare` and for a report.
    sensitivity: NotRequired[list[SensitivityEntry]]  # Likewise. The largest effect is first.
    verdict_range: NotRequired[list[Verdict]]  # The worst and the best that the alternatives give.
    without_entered: NotRequired[RatingWithoutEntered]  # Likewise, if a claim that was entered by hand is given too.
    coverage: NotRequired[CoverageEntry]  # Added for a report, as is `created`.
    created: NotRequired[str]
