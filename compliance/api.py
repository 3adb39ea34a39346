"""The Python interface."""

import io
import json
import os
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal, TypeVar, get_args

from compliance.catalogue.rulesets import open_catalogue
from compliance.design.loading import load_design
from compliance.design.model import Design
from compliance.design.unit_system import UnitSystem
from compliance.engine.evaluator import recursion_guard
from compliance.engine.verdicts import verdict_of
from compliance.errors import InputError, Place, Problem, ProblemCollector, suggest
from compliance.importing.names import refuse_as_design
from compliance.language.lists import ListSpec
from compliance.language.scope import NoValue
from compliance.parsing.control_characters import printable
from compliance.parsing.documents import document_from, read_document
from compliance.parsing.encodings import is_unicode
from compliance.parsing.files import LARGEST_FILE, read_bounded
from compliance.parsing.syntax_hints import note_cut_text
from compliance.record.assembly import make_record
from compliance.record.registers import all_values
from compliance.record_types import Record, StoredList, Verdict
from compliance.saving import refuse_to_overwrite
from compliance.value_ids import ValueId

if TYPE_CHECKING:
    from pandas import DataFrame

    from compliance.audit.outcome import Outcome
    from compliance.comparison.methods import MethodComparison
    from compliance.engine.compiled.rating import CompiledRating
    from compliance.presentation.overview import Section
    from compliance.reporting.layout import Detail, Layout

PathLike = str | os.PathLike[str]
Choice = TypeVar("Choice", bound=str)


@dataclass(frozen=True, eq=False, repr=False)
class Result:
    """A rated design. `record` is what `compliance check --json` prints."""

    verdict: Verdict
    _write_record: Callable[[], Record] = field(repr=False)
    _rating: "CompiledRating | None" = field(default=None, repr=False, kw_only=True)
    # Those to show it in, if it has no rating whose design could tell.
    _units: UnitSystem = field(default="si", repr=False, kw_only=True)

    @cached_property
    def record(self) -> Record:
        """Every value with its derivation. It is traced when first read, which takes far longer than the verdict."""
        return self._write_record()

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Result) and self.record == other.record

    def __reduce__(self) -> tuple[Any, ...]:
        """Pickles the verdict and the record, so that a result can be sent to another process."""
        return partial(type(self), _units=self._shown_in), (self.verdict, partial(dict, self.record))

    @property
    def _shown_in(self) -> UnitSystem:
        return self._rating.design.units if self._rating else self._units

    def __repr__(self) -> str:
        from compliance.presentation.overview import one_line

        return f"<{type(self).__name__} {one_line(self.record)}>"

    def _repr_html_(self) -> str:
        """Shows the verdict and the table of checks in a notebook."""
        from compliance.presentation.notebook import record_html
        from compliance.presentation.units import SYSTEMS

        return record_html(self.record, SYSTEMS[self._shown_in])

    def __bool__(self) -> bool:
        """Counts only a pass as true, so that `if check(design):` cannot wave a failure through."""
        return self.verdict == "pass"

    def value(self, name: str) -> float | str | bool:
        """Returns a value in the record's units, by a name such as `agma-2101.S_F.pinion`."""
        # The record is sure to hold every value that is not on demand, so those need not wait for the trace.
        if self._rating and (node := self._rating.design.program.nodes.get(name)) and not node.on_demand:
            with suppress(NoValue), recursion_guard(self._rating.design):
                # In a copy, since a result may be read from several threads.
                return self._rating.copy().value(name)
        value_id, methods = ValueId.parse(name), self.record["methods"]
        if method := methods.get(value_id.method):
            if value_id.name in method["values"]:
                return method["values"][value_id.name]["value"]
            if value_id.name in method["unavailable"]:
                causes = " ".join(lack["cause"] for lack in method["unavailable"][value_id.name]["lacks"])
                raise KeyError(f"{name} could not be computed. {causes}")
        known = (str(known_id) for known_id, _ in all_values(methods))
        raise KeyError(f"{name} is not a value of this result. {suggest(name, known)}")

    def to_json(self) -> str:
        """Returns the record as JSON text."""
        return record_json(self.record)


@dataclass(frozen=True, eq=False, repr=False)
class Comparison(Result):
    """A result with load margins. `record` is what `compliance compare --json` prints."""

    _methods: "MethodComparison" = field(repr=False)

    def __reduce__(self) -> tuple[Any, ...]:
        """Pickles the comparison too."""
        rebuild, fields = super().__reduce__()
        return rebuild, (*fields, self._methods)

    # pandas is imported on demand, since it would double the time that a command takes to start.

    def margins(self) -> "DataFrame":
        """Returns a table with one row for each failure mode, member and method."""
        from compliance.comparison.frames import margins_frame

        return margins_frame(self._methods)

    def differences(self) -> "DataFrame":
        """Returns a table with a row for each failure mode, member and pair of methods, and a column for each role."""
        from compliance.comparison.frames import differences_frame

        return differences_frame(self._methods)


@dataclass(frozen=True, repr=False)
class Verification:
    """What `verify` found. It is true only if the file is verified, whatever the verdict of its calculation."""

    file: Path
    outcome: "Outcome"
    # Both are None unless the record is what this version computes.
    verdict: Verdict | None
    fingerprint: str | None
    # Why it is not verified.
    faults: tuple[str, ...]
    # The name in each intact signature, by role; and what is unusual about them.
    signers: Mapping[str, str]
    remarks: tuple[str, ...]
    # The ids of its rulesets that differ from the installed ones, or are not installed.
    other_rulesets: tuple[str, ...]
    _sentence: str
    _sections: "list[Section]"

    def __bool__(self) -> bool:
        return self.outcome == "verified"

    def __repr__(self) -> str:
        signed = (f"{role.capitalize()} by {signer}." for role, signer in self.signers.items())
        said = " ".join([self._sentence, *self.faults[:1], *signed, *self.remarks])
        return printable(f"<Verification {self.outcome.upper()} {str(self.file)!r}: {said}>")

    def _repr_html_(self) -> str:
        """Shows what was checked in a notebook."""
        from compliance.presentation.notebook import outcome_html

        others = ("Rulesets that are not the installed ones", [("", key) for key in self.other_rulesets])
        return outcome_html(self.outcome.upper(), str(self.file), self._sentence, [*self._sections, others])


def check(
    path_or_dict: PathLike | Mapping[str, Any],
    methods: str | Iterable[str] | None = None,
    *,
    rules: PathLike | Iterable[PathLike] = (),
    encoding: str | None = None,
) -> Result:
    """Rates a design, given as a file or as a mapping of the same shape.

    `methods` replaces the design's own list, and `rules` adds folders of rulesets.
    `encoding` is the code page of a file that is not Unicode, which is otherwise detected.
    Raises `InputError` if the design or a ruleset cannot be used.
    """
    from compliance.engine.compiled.rating import CompiledRating

    design = open_design(path_or_dict, methods, rules, encoding)
    with recursion_guard(design):
        rating = CompiledRating(design)
        return Result(verdict_of(rating), partial(make_record, design), _rating=rating)


def compare(
    path_or_dict: PathLike | Mapping[str, Any],
    methods: str | Iterable[str] | None = None,
    *,
    rules: PathLike | Iterable[PathLike] = (),
    encoding: str | None = None,
) -> Comparison:
    """Rates a design as `check` does, solves for each load margin, and splits the differences between the methods."""
    from compliance.comparison.methods import compare_methods
    from compliance.comparison.supplement import add_findings
    from compliance.engine.compiled.rating import CompiledRating

    design = open_design(path_or_dict, methods, rules, encoding)
    with recursion_guard(design):
        rating = CompiledRating(design)
        compared = compare_methods(rating)

    def write_record() -> Record:
        record = make_record(design)
        with recursion_guard(design):
            add_findings(record, compared, rating.copy())
        return record

    return Comparison(compared.verdict, write_record, compared, _rating=rating)


def batch(
    design: PathLike | Mapping[str, Any],
    frame: "DataFrame | PathLike",
    methods: str | Iterable[str] | None = None,
    *,
    values: str | Iterable[str] = (),
    reports: PathLike | None = None,
    rules: PathLike | Iterable[PathLike] = (),
    map: Mapping[str, str] | None = None,
    keep: str | Iterable[str] = (),
    encoding: str | None = None,
) -> "DataFrame":
    """Rates each row of a table, or of a CSV or xlsx file, as a variant of the design.

    Columns headed like `mesh.face_width [mm]` are inputs. The result has all the table's columns, then the verdicts.
    `values` adds columns for ids such as `iso-6336.K_v`, and `reports` is a folder for an HTML report of each row.
    `map` reads headings of your own as keys, and `keep` leaves them unread. `encoding` is that of a CSV file.
    A row that is unusable comes out incomplete, with its reason. An unusable design or heading raises `InputError`.
    """
    from compliance.batches.columns import ColumnOptions
    from compliance.batches.rating import open_batch, with_columns

    options = ColumnOptions(map or {}, [keep] if isinstance(keep, str) else list(keep))
    table = open_batch(open_base_design(design, methods, rules, encoding), frame, options, encoding=encoding)
    rated = table.rated([values] if isinstance(values, str) else list(values))
    if reports is None:
        return rated
    from compliance.batches.row_reports import write_row_reports

    written = write_row_reports(table, Path(reports), ".html", report_layout(table.design))
    return with_columns(rated, {"report": written})


def report(
    design: PathLike | Mapping[str, Any],
    path: PathLike | Iterable[PathLike],
    methods: str | Iterable[str] | None = None,
    *,
    units: UnitSystem | None = None,
    detail: "Detail" = "standard",
    paper: Literal["a4", "letter"] | None = None,
    templates: PathLike | None = None,
    force: bool = False,
    rules: PathLike | Iterable[PathLike] = (),
    encoding: str | None = None,
) -> Result:
    """Writes the calculation report to a .html, .pdf or .json file, or to several, whatever the verdict.

    `units` are by default the design's, and `paper` is A4, or Letter with US units. `templates` is a folder.
    Only `force` overwrites a signed report. Raises `InputError` if the design, an option or a path cannot be used.
    """
    from compliance.reporting.files import write_reports
    from compliance.reporting.pdf.second_process import head_start
    from compliance.reporting.record import report_record

    if not (paths := _paths(path, "path")):
        raise InputError(Problem(Place("path"), "names no file", "Name a .html, .pdf or .json file."))
    if not isinstance(design, Mapping):
        refuse_to_overwrite(_path(design, "design"), paths)
    opened = open_design(design, methods, rules, encoding)
    layout = report_layout(opened, units, detail, paper, templates)
    with head_start(paths, layout.detail, layout.templates):
        record = report_record(opened)
        list(write_reports(record, paths, layout, force))
    return Result(record["verdict"], lambda: record, _units=layout.units)


def verify(
    path: PathLike,
    *,
    trust: PathLike | Iterable[PathLike] = (),
    require: str | Iterable[str] = (),
    rules: PathLike | Iterable[PathLike] = (),
) -> Verification:
    """Recomputes a stored report or record, and checks its text and its signatures.

    Each signer must lead to one of the certificates in `trust`, if there are any, and each role in `require` must have
    signed. `rules` adds to the installed rulesets. Raises `InputError` for a file that is no report or record.
    """
    from compliance.audit import outcome, verification
    from compliance.audit.recomputing import standings
    from compliance.audit.stored import open_report

    stored, installed = open_report(_path(path, "path")), open_catalogue(_paths(rules, "rules"))
    found = verification.verify(stored, _paths(trust, "trust"), list(map(str, _several(require))))
    record = stored.record if found.record_agrees else None
    others = [key for key, standing in standings(record, installed).items() if standing != "same"] if record else []
    word, sentence = outcome.conclusion(stored, found)
    return Verification(
        file=stored.path,
        outcome=word,
        verdict=record["verdict"] if record else None,
        fingerprint=record["fingerprint"] if record else None,
        faults=tuple(outcome.faults(found)),
        signers=dict(found.signers),
        remarks=tuple(found.remarks),
        other_rulesets=tuple(others),
        _sentence=sentence,
        _sections=outcome.sections(stored, found),
    )


def report_layout(
    design: Design,
    units: UnitSystem | None = None,
    detail: "Detail" = "standard",
    paper: Literal["a4", "letter"] | None = None,
    templates: PathLike | None = None,
) -> "Layout":
    """Makes the layout of a design's report from the options, or raises `InputError`."""
    from compliance.reporting.layout import Detail, Layout

    usual = Layout.usual(
        _choice(units or design.units, "units", ("si", "us")), _choice(detail, "detail", get_args(Detail))
    )
    folder = None if templates is None else _path(templates, "templates")
    return replace(usual, paper=_choice(paper or usual.paper, "paper", ("a4", "letter")), templates=folder)


def _choice(typed: object, option: str, choices: Sequence[Choice]) -> Choice:
    if chosen := next((choice for choice in choices if choice == str(typed).lower()), None):
        return chosen
    raise InputError(
        Problem(Place(option), f"{typed!r} is not one of its choices", f"Use one of: {', '.join(choices)}.")
    )


def _path(typed: object, option: str) -> Path:
    if not isinstance(typed, str | os.PathLike):
        remedy = "Pass a str or a Path" + (", or the design as a dict." if option == "design" else ".")
        raise InputError(Problem(Place(option), f"must be a path, not {type(typed).__name__}", remedy))
    return Path(typed)


def _several(typed: object) -> list[object]:
    """Takes one thing, several or None as a list."""
    if isinstance(typed, Iterable) and not isinstance(typed, str | bytes | io.IOBase):
        return list(typed)
    return [] if typed is None else [typed]


def _paths(typed: object, option: str) -> list[Path]:
    return [_path(path, option) for path in _several(typed)]


def record_json(record: Record) -> str:
    """Writes a record as JSON text."""
    return json.dumps(record, indent=1, allow_nan=False)


def open_design(
    path_or_dict: PathLike | Mapping[str, Any],
    methods: str | Iterable[str] | None,
    rules: PathLike | Iterable[PathLike],
    encoding: str | None = None,
) -> Design:
    """Reads a design from a file or a mapping, against the shipped rulesets and the user's."""
    catalogue = open_catalogue(_paths(rules, "rules"))
    asked, problems = [methods] if isinstance(methods, str) else [*(methods or ())], ProblemCollector()
    if isinstance(path_or_dict, Mapping):
        return load_design(document_from(path_or_dict), catalogue, asked, fetch_list=_read_list_file)
    refuse_as_design(path := _path(path_or_dict, "design"))
    document = read_document(path, problems, encoding)
    with problems.at(document.place()):
        design = load_design(document, catalogue, asked, fetch_list=_read_list_file)
    problems.raise_any()
    note_cut_text(document.text or "", document.file)
    return design


def _read_list_file(named: str, design_file: str, spec: ListSpec) -> StoredList:
    # Only now, since reading a table takes pandas, which is slow to load.
    from compliance.batches.list_files import read_list_file

    return read_list_file(named, design_file, spec)


def open_base_design(
    path_or_dict: PathLike | Mapping[str, Any],
    methods: str | Iterable[str] | None,
    rules: PathLike | Iterable[PathLike],
    table_encoding: str | None,
) -> Design:
    """Opens the design of a batch, which takes the table's encoding only if it is not Unicode."""
    if table_encoding and not isinstance(path_or_dict, Mapping):
        content = read_bounded(Path(path_or_dict), LARGEST_FILE)
        return open_design(path_or_dict, methods, rules, None if is_unicode(content) else table_encoding)
    return open_design(path_or_dict, methods, rules)
