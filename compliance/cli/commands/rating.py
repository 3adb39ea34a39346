"""Declares the commands that rate one design: check, compare, report and explain."""

import sys
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Annotated, Literal

import typer

from compliance import api
from compliance.catalogue.rulesets import Catalogue, open_catalogue
from compliance.cli.commands.arguments import (
    EXIT_STATUS,
    DesignFile,
    DetailOption,
    EncodingOption,
    JsonOption,
    MethodOptions,
    RulesOptions,
    UnitsOption,
    examples,
)
from compliance.design.model import Design
from compliance.design.respelling import respelled_method
from compliance.engine.evaluator import recursion_guard
from compliance.errors import InputError, Place, Problem, errors_at, notify, suggest
from compliance.parsing.spelling import mistyped_as
from compliance.presentation.units import SYSTEMS, Units
from compliance.record.assembly import make_record
from compliance.record_types import Record
from compliance.saving import refuse_to_overwrite
from compliance.value_ids import MethodId, ValueId

rating_app = typer.Typer()


@rating_app.command(
    epilog=examples("check pair.yaml", "check pair.yaml --assumptions", "check pair.yaml -m lewis -m iso-6336 --json")
)
def check(
    design: DesignFile,
    method: MethodOptions = None,
    units: UnitsOption = None,
    assumptions: Annotated[bool, typer.Option("--assumptions", help="List every assumption, and its effect.")] = False,
    json: JsonOption = False,
    rules: RulesOptions = None,
    encoding: EncodingOption = None,
) -> None:
    """Print the verdict, the safety factors and the allowable load.

    The assumptions that matter most are listed with their effect.
    """
    opened = api.open_design(design, method, rules or (), encoding)
    record = make_record(opened) if json and not assumptions else _with_margins_if_possible(opened, assumptions)
    if json:
        print(api.record_json(record))
    else:
        from compliance.cli.printers.summary import print_summary

        print_summary(record, SYSTEMS[units or opened.units], _examples(opened, record), assumptions)
        _print_guidance(opened, record, SYSTEMS[units or opened.units])
    raise typer.Exit(EXIT_STATUS[record["verdict"]])


def _examples(design: Design, record: Record) -> dict[str, str]:
    if all(method["verdict"] == "pass" for method in record["methods"].values()):
        return {}
    from compliance.authoring.key_examples import key_examples

    return key_examples(design, record)


def _print_guidance(design: Design, record: Record, units: Units) -> None:
    """Prints what the incomplete checks would come to, if the rulesets have provisional values for what they lack."""
    from compliance.cli.printers.provisional import print_provisional
    from compliance.comparison.provisional import provisional_rating

    # The verdict is printed already, and must stand if this runs into the limit on work.
    with suppress(InputError), recursion_guard(design):
        if provisional := provisional_rating(design, record):
            print_provisional(record, provisional, units)


def _with_margins_if_possible(design: Design, all_assumptions: bool) -> Record:
    """Writes the record with the comparison; or without it, if the rules are too long to be worked so often."""
    from compliance.comparison.supplement import add_comparison

    try:
        return make_record(design, partial(add_comparison, verdict_only=not all_assumptions))
    except InputError as error:
        record = make_record(design)
        notify(error.problems[0].place, "no load margins are shown, since the search for them exceeds the work limit.")
        return record


@rating_app.command(epilog=examples("compare pair.yaml"))
def compare(
    design: DesignFile,
    method: MethodOptions = None,
    units: UnitsOption = None,
    json: JsonOption = False,
    rules: RulesOptions = None,
    encoding: EncodingOption = None,
) -> None:
    """Print the methods' load margins, and why they differ."""
    from compliance.comparison.supplement import add_comparison

    opened = api.open_design(design, method, rules or (), encoding)
    record = make_record(opened, add_comparison)
    if json:
        print(api.record_json(record))
    else:
        from compliance.cli.printers.comparison import print_comparison

        print_comparison(record, SYSTEMS[units or opened.units], _examples(opened, record))
        _print_guidance(opened, record, SYSTEMS[units or opened.units])
    raise typer.Exit(EXIT_STATUS[record["verdict"]])


@rating_app.command(epilog=examples("report pair.yaml", "report pair.yaml -o pair.html --units us --detail summary"))
def report(
    design: DesignFile,
    output: Annotated[
        list[Path] | None,
        typer.Option("--output", "-o", metavar="FILE", help="A .html, .pdf or .json file. Repeatable."),
    ] = None,
    units: UnitsOption = None,
    detail: DetailOption = "standard",
    paper: Annotated[
        Literal["a4", "letter"] | None,
        typer.Option(case_sensitive=False, help="By default A4, or Letter with US units."),
    ] = None,
    templates: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Use the templates in this folder first.")
    ] = None,
    force: Annotated[bool, typer.Option("--force", help="Overwrite a signed report.")] = False,
    method: MethodOptions = None,
    rules: RulesOptions = None,
    encoding: EncodingOption = None,
) -> None:
    """Write the calculation report, whatever the verdict. Without -o, as HTML and PDF in this folder."""
    from compliance.reporting.pdf.second_process import head_start

    paths = output or [Path(design.stem + suffix) for suffix in (".html", ".pdf")]
    refuse_to_overwrite(design, paths)
    with head_start(paths, detail, templates):
        from compliance.presentation.acceptance import caveats
        from compliance.presentation.findings import tally
        from compliance.reporting.files import write_reports
        from compliance.reporting.record import report_record

        opened = api.open_design(design, method, rules or (), encoding)
        layout, record = api.report_layout(opened, units, detail, paper, templates), report_record(opened)
        for path in write_reports(record, paths, layout, force):
            print(f"Wrote {path}", file=sys.stderr)
    print(f"{record['verdict'].upper()}  {tally(record)}")
    for sentence in caveats(record):
        print(sentence)
    raise typer.Exit(EXIT_STATUS[record["verdict"]])


@rating_app.command(
    epilog=examples("explain pair.yaml", "explain pair.yaml KHbeta", "explain pair.yaml agma-2101.K_v --depth 1")
)
def explain(
    design: DesignFile,
    value: Annotated[
        str,
        typer.Argument(
            metavar="[NAME]",
            help="A name or a symbol, with or without its method: K_v, J, lewis.S_F.pinion.",
            show_default=False,
        ),
    ] = "",
    depth: Annotated[int | None, typer.Option(min=0, help="Stop this many levels down.")] = None,
    at: Annotated[
        list[str] | None,
        typer.Option(metavar="PLACE", help="Derive it for this bin of a spectrum, or at this point: 7, B."),
    ] = None,
    rules: RulesOptions = None,
    encoding: EncodingOption = None,
) -> None:
    """Print how one value is derived, down to the inputs. Without a name, list the names."""
    from compliance.cli.printers.explanation import print_explanation, print_names
    from compliance.design.places import standing_at_typed
    from compliance.presentation.lookup import find_values

    method, name = _method_and_name(value, open_catalogue(rules or ()))
    opened = api.open_design(design, method.ruleset or None, rules or (), encoding)
    for place in at or ():
        with errors_at(Place("--at")):
            opened = standing_at_typed(opened, place)
    record, units = make_record(opened), SYSTEMS[opened.units]
    ran = {key: MethodId.parse(key) for key in record["methods"]}
    methods = [
        key
        for key, (stage, ruleset) in ran.items()
        # A mesh of an assembly goes by its stage, by its own name, or by both.
        if method.stage in ("", stage, *stage.split("/")) and method.ruleset in ("", ruleset)
    ]
    if not methods:
        stages = [found.stage for found in ran.values() if found.stage]
        raise InputError(
            Problem(Place(value), "names no stage of this design", suggest(method.stage, stages, "Leave it out."))
        )
    if not name:
        print_names(record, methods, units)
        return
    with errors_at(Place(value)):
        found = find_values(record, methods, name, is_in_full=bool(method.ruleset))
    if not print_explanation(record, found, name, depth, units):
        raise typer.Exit(EXIT_STATUS["incomplete"])


def _method_and_name(typed: str, catalogue: Catalogue) -> tuple[MethodId, str]:
    """Splits what is typed into a stage, a method and a name, of which any may be left out."""
    stage, rest = MethodId.parse(typed)
    head, name = ValueId.parse(rest)
    method = head if not head or head in catalogue.methods else respelled_method(head, catalogue, Place(typed))
    if method in catalogue.methods:
        return MethodId(stage, method), name
    # No name of a value or of a design key has a hyphen.
    if name and ("-" in head or mistyped_as(head, catalogue.methods)):
        with errors_at(Place(typed)):
            catalogue.require_method(head)
    return MethodId(stage, ""), rest
