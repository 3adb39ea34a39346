"""Reads a whole design, and reports all of its faults together."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import PurePath

from compliance.catalogue.rulesets import Catalogue
from compliance.catalogue.synonyms import dictionary_of
from compliance.design.acceptance import cross_checks, read_acceptance, read_required, with_required
from compliance.design.claims import with_claims
from compliance.design.inputs import keys_of, read_inputs, with_implied
from compliance.design.lists import FetchList, ListReader, no_list_files
from compliance.design.logo import read_logo
from compliance.design.materials import is_left_out, with_materials
from compliance.design.methods import (
    assemblies_for,
    default_methods,
    form_of,
    in_running_order,
    is_supplementary,
    listed_methods,
    methods_called_for,
    stand_ins_among,
)
from compliance.design.model import ACCEPTANCE, CLAIMED, DOCUMENT, NOTES, REQUIRED, Design, StageInputs, Statement
from compliance.design.overrides import read_overrides
from compliance.design.respelling import respelled, respelled_method
from compliance.design.stages import Pair, joined, pairs_of
from compliance.design.title_block import read_text, take_title_block
from compliance.design.unassessed import with_unassessed
from compliance.errors import InputError, Place, Problem, ProblemCollector, suggest
from compliance.linking.linked import Ruleset
from compliance.parsing.documents import Data, Document
from compliance.record_types import Logo

DESIGN_FORMAT = "1"

FetchLogo = Callable[[str, str], Logo | None]


def load_design(
    document: Document,
    catalogue: Catalogue,
    methods: Sequence[str] = (),
    fetch_logo: FetchLogo = read_logo,
    fetch_list: FetchList = no_list_files,
) -> Design:
    """Reads a design, or raises `InputError` with all its faults.

    `methods` narrows or widens what is run. The design's settings for other methods are still checked.
    The two functions open the files that the design names, and no other is opened.
    """
    lists = ListReader(fetch_list)
    try:
        return _load(document, catalogue, methods, fetch_logo, lists)
    except InputError:
        # Other spellings are looked for only now, since that takes the words of every ruleset.
        problems = ProblemCollector()
        again, took_synonym, implied = respelled(document, catalogue, problems)
        asked = [respelled_method(method, catalogue, Place("--method")) for method in methods]
        if again.data == document.data and asked == list(methods):
            raise
    with problems.at(document.place()):
        # A record keeps the text as it was typed, but a mapping as it is now.
        design = _load(
            again, catalogue, asked, fetch_logo, ListReader(fetch_list), took_synonym and document.text is not None
        )
    problems.raise_any()
    return replace(design, implied=implied)


def stages_despite_faults(document: Document, catalogue: Catalogue) -> dict[str, StageInputs]:
    """Reads a respelled design as far as it can be, by stage. A single pair is one stage with an empty name."""
    written = document.data if isinstance(document.data, dict) else {}
    data = {key: part for key, part in written.items() if key not in ("format", "title", DOCUMENT, NOTES, CLAIMED)}
    read = {}
    with suppress(InputError):
        for name, pair in _pairs(replace(document, data=data), catalogue, (), ProblemCollector()).items():
            with suppress(InputError):
                read[name] = _read_stage(catalogue, (), ProblemCollector(), ListReader(), pair)
    return read


def _load(
    document: Document,
    catalogue: Catalogue,
    methods: Sequence[str],
    fetch_logo: FetchLogo,
    lists: ListReader,
    took_synonym: bool = False,
) -> Design:
    if not isinstance(document.data, dict) or not document.data:
        remedy = "Write it as key: value lines. `compliance init` makes one to start from."
        raise InputError(Problem(document.place(), "is not a design", remedy))
    data, problems = dict(document.data), ProblemCollector()
    if data.pop("format", DESIGN_FORMAT) != DESIGN_FORMAT:
        raise InputError(Problem(document.place("format"), "is not a format that this version reads", "Upgrade it."))
    title = read_text(document, data.pop("title", None), ("title",), problems)
    title_block = take_title_block(document, data, problems)
    claimed, asked = data.pop(CLAIMED, None), []
    for method in methods:
        with problems.at(Place("--method")):
            catalogue.require_method(method)
            asked.append(method)
    pairs = _pairs(replace(document, data=data), catalogue, asked, problems)
    read = {name: _read_stage(catalogue, asked, problems, lists, pair) for name, pair in pairs.items()}
    inputs = read[""] if "" in read else joined(read, document, problems)
    logo = None
    if named := title_block.pop("logo"):
        with problems.at(document.place("document", "logo")):
            logo = fetch_logo(named, document.file)
    problems.raise_any()
    consulted = [*inputs.known, *(material.ruleset for material in inputs.materials)]
    if took_synonym or any(statement.synonym for statement in inputs.stated.values()):
        consulted += dictionary_of(catalogue).rulesets
    design = Design(
        file=document.file,
        title=title or PurePath(document.file).stem,
        document=title_block,
        rulesets=inputs.rulesets,
        stated=inputs.stated,
        given=inputs.given,
        materials=inputs.materials,
        logo=logo,
        lists=lists.fetched,
        not_run=inputs.not_run,
        acceptance=inputs.acceptance,
        cross_checks=inputs.cross_checks,
        passed_over=inputs.passed_over,
        written=document,
        methods=inputs.methods if "" in read else asked,
        catalogue=catalogue,
        consulted=catalogue.with_all_needed(consulted),
    )
    return design if claimed is None else with_claims(design, claimed)


def _pairs(
    document: Document, catalogue: Catalogue, asked: Sequence[str], problems: ProblemCollector
) -> dict[str, Pair]:
    return pairs_of(document, assemblies_for(document.data, asked, catalogue), problems)


def _read_stage(
    catalogue: Catalogue, asked: Sequence[str], problems: ProblemCollector, lists: ListReader, pair: Pair
) -> StageInputs:
    """Reads a single pair, one stage of a train, or one mesh of an assembly.

    Default methods that do not cover it are left out. So are a train's, in a stage that has `named` its own, and
    those that a key calls for in a stage, and supplementary ones that cover another mesh of its assembly.
    """
    document, stage, named = pair.document, str(pair.position), pair.named
    assert isinstance(document.data, dict)
    data = dict(document.data)
    acceptance = read_acceptance(document, data.pop(ACCEPTANCE, None), catalogue, problems)
    listed = dict.fromkeys(acceptance) | listed_methods(document, data.pop("methods", None), catalogue, problems)
    required = data.pop(REQUIRED, None)
    chosen = list(asked or listed or default_methods(data, catalogue))
    if not chosen:
        problems.add(document.place("methods"), "no method is named", suggest("", catalogue.methods))
        # Its sections are none that a method reads, so each is reported with the key that it may stand for.
        read_inputs(document, data, keys_of(in_running_order(catalogue.methods, catalogue), catalogue), problems)
        problems.raise_any()
    # Their keys are read even where other methods are asked for.
    called_for = methods_called_for(data, listed, catalogue)
    added = [] if asked else called_for
    stand_ins = stand_ins_among([*(key for key in listed if key in chosen), *chosen, *listed, *called_for], catalogue)
    settings = {method: _settings(document, method, written, problems) for method, written in listed.items()}
    options = {method: _without_given(written) for method, written in settings.items()}
    if any(options.values()):
        data["methods"] = {method: written for method, written in options.items() if written}
    # The methods that `required` speaks to. They are those of the design as written, whatever was asked for.
    held_to = [] if required is None else acceptance or [*chosen, *(listed or default_methods(data, catalogue))]
    read_for = [*chosen, *listed, *held_to, *called_for]
    keys = keys_of(in_running_order(read_for, catalogue, stage, None, stand_ins), catalogue)
    beside = [in_running_order(read_for, catalogue, str(position), None, stand_ins) for position in pair.beside]
    written_inputs = read_inputs(document, data, keys, problems, lists, [keys_of(mesh, catalogue) for mesh in beside])
    stated, materials = with_materials(written_inputs, keys, catalogue, problems)
    stated = with_implied(stated, keys, problems)
    if pair.position.mesh:
        _refuse_other_form(catalogue.load(chosen[0], "", stage, stand_ins), stated, document, problems)
    if required is not None:
        # One figure for all modes was chosen for stresses, and must not lower a safety on a temperature unasked.
        supplementary = [key for key in read_for if key not in acceptance and is_supplementary(key, catalogue)]
        general = [key for key in held_to if key not in supplementary] or held_to
        methods = dict.fromkeys([*held_to, *supplementary])
        stated = with_required(stated, read_required(document, required, methods, general, keys, problems))
    known = in_running_order([*chosen, *listed, *added], catalogue, stage, stated, stand_ins)
    optional = chosen if not asked and (named or not listed) else []
    unfit = {method for method in optional if known[method].uncovered or is_left_out(method, stated, catalogue)}
    not_run = [method for method in optional if method not in named and method in unfit]
    not_run += (method for method in added if stage and known[method].uncovered)
    only_beside = [
        method
        for method in chosen
        if beside and known[method].uncovered and is_supplementary(method, catalogue)
        if any(not mesh[method].uncovered for mesh in beside)
    ]
    not_run += (method for method in only_beside if method not in not_run)
    chosen = [method for method in dict.fromkeys([*chosen, *added]) if method not in not_run]
    # The other mesh reads this one's values, so what such a method uses still runs.
    chosen += sorted(catalogue.with_all_used(only_beside).difference(only_beside, chosen))
    given: dict[str, Statement] = {}
    for method, written in settings.items():
        given |= read_overrides(document, written.get("given"), known[method], problems)
    rulesets = in_running_order(chosen, catalogue, stage, stated, stand_ins)
    acceptance = [method for method in acceptance if method in rulesets]
    checking = cross_checks(rulesets, acceptance, chosen, catalogue)
    flagged = with_unassessed(stated, rulesets, checking)
    consulted = [*rulesets, *listed, *held_to, *called_for]
    unasked = methods_called_for(document.data, [*listed, *asked], catalogue) if asked else []
    passed_over = [method for method in unasked if catalogue.load(method).checks]
    return StageInputs(
        rulesets, flagged, given, materials, chosen, consulted, not_run, acceptance, checking, passed_over
    )


def _refuse_other_form(
    ruleset: Ruleset, stated: Mapping[str, Statement], document: Document, problems: ProblemCollector
) -> None:
    """Refuses the keys that would make a mesh of an assembly another form of pair than it is."""
    target, form = ruleset.target, form_of(ruleset, stated)
    if target.mesh and form not in ("", target.mesh.form):
        keys = (key for one in ruleset.selectors if one.form in (form, target.mesh.form) for key in one.wanted)
        place = next((stated[key].place for key in keys if key in stated), document.place())
        cause = f"{target.assemblies[target.position.assembly].title} with {target.forms[form].title} is not covered"
        problems.add(place, cause, f"Leave it out: {target.position.mesh} is {target.forms[target.mesh.form].title}.")
        problems.raise_any()


def _settings(document: Document, method: str, written: Data, problems: ProblemCollector) -> dict[str, Data]:
    if written is not None and not isinstance(written, dict):
        problems.add(document.place("methods", method), "must hold options, or nothing", "Write option: value.")
    return written if isinstance(written, dict) else {}


def _without_given(settings: dict[str, Data]) -> dict[str, Data]:
    return {key: option for key, option in settings.items() if key != "given"}
