"""What is asked of a search: the design, the ruleset that says how to search it, and the values to try."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from compliance.batches.axes import read_axes
from compliance.batches.input_columns import InputColumn
from compliance.design.inputs import keys_of
from compliance.design.methods import form_of
from compliance.design.model import Design, Statement
from compliance.design.stages import refuse_train
from compliance.engine.tracer import Tracer
from compliance.errors import InputError, Place, Problem, ProblemCollector, UnplacedError, suggest
from compliance.language.scope import NoValue
from compliance.language.search import SIZING, Search
from compliance.linking.linked import Linked, Ruleset
from compliance.parsing.spelling import fold_word

OWN = f"{SIZING}."


@dataclass(frozen=True)
class SizingRequest:
    design: Design
    ruleset: Ruleset
    search: Linked[Search]
    # The design as the search's ruleset sees it, with the settings.
    asked: Design
    axes: Sequence[InputColumn]
    # The keys that the user varies and the search would not.
    further: Sequence[str]


def read_request(
    design: Design, goal: str, settings: Mapping[str, tuple[str, str]], varied: Sequence[str]
) -> SizingRequest:
    """`settings` has, under each flag, the key that it sets and what was typed. `varied` are KEY=VALUES."""
    refuse_train(design)
    ruleset, search = _search_for(goal, design)
    asked = replace(design, rulesets={**design.rulesets, ruleset.id: ruleset})
    keys, problems, stated = keys_of(asked.rulesets), ProblemCollector(), dict(design.stated)
    read = {ref.key for node in ruleset.nodes.values() for ref in (node.own, *node.refs.values())}
    for flag, (key, typed) in settings.items():
        with problems.at(Place(flag)):
            if key not in read:
                raise UnplacedError(f"has no meaning with --for {goal}", "Leave it out.")
            stated |= keys.read(key, typed, Place(flag))
    problems.raise_any()
    asked = replace(asked, stated=stated)
    chosen = read_axes(varied, asked, OWN)
    tried = {search.refs[each.input].key for each in search.spec.tries}
    further = [axis for axis in chosen if axis.key not in tried and not axis.key.startswith(OWN)]
    _refuse_idle([axis for axis in chosen if axis.key not in tried], search.spec)
    axes = [*_usual_axes(asked, search, chosen), *chosen]
    return SizingRequest(design, ruleset, search, asked, axes, [axis.key for axis in further])


def _search_for(goal: str, design: Design) -> tuple[Ruleset, Linked[Search]]:
    """Of those that fit the design, the last in the catalogue: so a user's own comes before ours."""
    catalogue = design.catalogue
    usual = (catalogue.load(key) for key, folder in catalogue.folders.items() if folder.manifest.kind == "sizing")
    rulesets = [catalogue.load(each.id, form_of(each, design.stated)) for each in usual]
    fitting = [(each, each.search) for each in rulesets if each.search and _can_read(each, design)]
    causes: list[str] = []
    for ruleset, search in reversed(fitting):
        if fold_word(search.spec.goal) == fold_word(goal):
            gaps = Tracer(replace(design, rulesets=ruleset.with_used)).out_of_scope[ruleset.id]
            if not gaps:
                return ruleset, search
            causes += (gap.cause for gap in gaps)
    if causes:
        raise InputError(Problem(Place(design.file), f"cannot be sized for {goal}", causes[-1]))
    remedy = suggest(goal, (search.spec.goal for _, search in fitting), "Its methods have no ruleset for sizing.")
    raise InputError(Problem(Place("--for"), f"this design cannot be sized for {goal}", remedy))


def _can_read(ruleset: Ruleset, design: Design) -> bool:
    return all(used.id in design.rulesets for used in ruleset.uses)


def _refuse_idle(untried: Sequence[InputColumn], spec: Search) -> None:
    """A value that the search would work out for itself cannot be varied as well."""
    problems = ProblemCollector()
    for axis in untried:
        if spec.unknown:
            remedy = "State it in the design, or use --for design."
            problems.add(axis.place, f"cannot be varied with --for {spec.goal}", remedy)
        elif axis.key in (each.key for each in spec.states):
            problems.add(axis.place, "is set by the search, and cannot be varied", "Leave it out.")
    problems.raise_any()


def _usual_axes(asked: Design, search: Linked[Search], chosen: Sequence[InputColumn]) -> list[InputColumn]:
    keys = keys_of(asked.rulesets)
    firsts: dict[str, Statement] = {}
    for axis in chosen:
        if axis.key in keys:
            firsts |= keys.read(axis.key, axis.typed(axis.cell(0)), axis.place)
    scope = search.scope(Tracer(replace(asked, stated={**asked.stated, **firsts})))
    axes = {}
    for each in search.spec.tries:
        key = search.refs[each.input].key
        try:
            if key not in (axis.key for axis in chosen) and (not each.when or scope.decide(each.when)):
                series = each.series(search.tables)
                axes[key] = InputColumn.listing(key, series.unit, search.place, series.values)
        except NoValue as lacking:
            raise InputError(Problem(Place(asked.file), "cannot be sized yet", lacking.gaps[0].cause)) from None
    return list(axes.values())
