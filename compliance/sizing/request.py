"""Reads what is asked of a search: the design, the ruleset that says how to search it, and the values to try."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from compliance.batches.axes import read_axes
from compliance.batches.input_columns import InputColumn
from compliance.catalogue.rulesets import Catalogue
from compliance.design.inputs import keys_of
from compliance.design.methods import form_of
from compliance.design.model import Design, Statement
from compliance.design.stages import refuse_train
from compliance.engine.tracer import Tracer
from compliance.errors import InputError, Place, Problem, ProblemCollector, UnplacedError, suggest
from compliance.language.scope import NoValue
from compliance.language.search import SIZING, Flag, Search
from compliance.linking.linked import Linked, Ruleset
from compliance.parsing.spelling import fold_word

_PREFIX = f"{SIZING}."


@dataclass(frozen=True)
class SizingRequest:
    """A design, the search that fits it, and the values to try."""

    design: Design
    ruleset: Ruleset
    search: Linked[Search]
    # The design as the search's ruleset sees it, with what the flags set.
    with_search: Design
    axes: Sequence[InputColumn]
    # The keys that the user varies and the search would not.
    further_keys: Sequence[str]


def is_search_key(key: str) -> bool:
    """Tells whether a key is that of a search's own input, which no design file holds."""
    return key.startswith(_PREFIX)


def read_request(design: Design, goal: str, flags: Mapping[str, str], varied: Sequence[str]) -> SizingRequest:
    """Reads a request. `flags` has what was typed after each flag, and `varied` are KEY=VALUES."""
    refuse_train(design)
    ruleset, search = _search_for(goal, design)
    with_search = replace(design, rulesets={**design.rulesets, ruleset.id: ruleset})
    keys, problems, stated = keys_of(with_search.rulesets), ProblemCollector(), dict(design.stated)
    read = {ref.key for node in ruleset.nodes.values() for ref in (node.own, *node.refs.values())}
    declared = _shipped_flags(design.catalogue) | search.spec.flags
    for name, typed in flags.items():
        with problems.at(Place(name)):
            flag = declared.get(name)
            if flag is None or flag.key not in read:
                raise UnplacedError(f"has no meaning with --for {goal}", "Leave it out.")
            stated |= keys.read(flag.key, flag.bare(typed), Place(name))
    problems.raise_any()
    with_search = replace(with_search, stated=stated)
    chosen = read_axes(varied, with_search, _PREFIX)
    tried = {search.refs[entry.input].key for entry in search.spec.tries}
    further = [axis for axis in chosen if axis.key not in tried and not is_search_key(axis.key)]
    _refuse_untried([axis for axis in chosen if axis.key not in tried], search.spec)
    axes = [*_usual_axes(with_search, search, chosen), *chosen]
    return SizingRequest(design, ruleset, search, with_search, axes, [axis.key for axis in further])


def _searches(catalogue: Catalogue) -> list[Ruleset]:
    """Loads the rulesets of the kind `sizing`, each for its usual form of design."""
    return [catalogue.load(key) for key, folder in catalogue.folders.items() if folder.manifest.kind == "sizing"]


def _shipped_flags(catalogue: Catalogue) -> dict[str, Flag]:
    """Gathers the flags that the shipped searches declare. They hold for any search that says nothing else."""
    searches = (ruleset.search for ruleset in _searches(catalogue) if ruleset.shipped and ruleset.search)
    return {name: flag for search in searches for name, flag in search.spec.flags.items()}


def _search_for(goal: str, design: Design) -> tuple[Ruleset, Linked[Search]]:
    """Picks the last search in the catalogue that fits the design, so that a user's own comes before ours."""
    catalogue = design.catalogue
    rulesets = [catalogue.load(usual.id, form_of(usual, design.stated)) for usual in _searches(catalogue)]
    fitting = [(ruleset, ruleset.search) for ruleset in rulesets if ruleset.search and _can_read(ruleset, design)]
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


def _refuse_untried(untried: Sequence[InputColumn], spec: Search) -> None:
    """Refuses to vary a key that the search sets itself, or any further key where the size is an unknown."""
    problems = ProblemCollector()
    for axis in untried:
        if spec.unknown:
            remedy = "State it in the design, or use --for design."
            problems.add(axis.place, f"cannot be varied with --for {spec.goal}", remedy)
        elif axis.key in (stating.key for stating in spec.states):
            problems.add(axis.place, "is set by the search, and cannot be varied", "Leave it out.")
    problems.raise_any()


def _usual_axes(with_search: Design, search: Linked[Search], chosen: Sequence[InputColumn]) -> list[InputColumn]:
    """Lists the search's own values to try, for each input that the user does not vary."""
    keys = keys_of(with_search.rulesets)
    firsts: dict[str, Statement] = {}
    for axis in chosen:
        if axis.key in keys:
            firsts |= keys.read(axis.key, axis.typed(axis.cell(0)), axis.place)
    scope = search.scope(Tracer(replace(with_search, stated={**with_search.stated, **firsts})))
    axes = {}
    for entry in search.spec.tries:
        key = search.refs[entry.input].key
        try:
            if key not in (axis.key for axis in chosen) and (not entry.when or scope.decide(entry.when)):
                series = entry.series(search.tables)
                axes[key] = InputColumn.listing(key, series.unit, search.place, series.values)
        except NoValue as failure:
            raise InputError(Problem(Place(with_search.file), "cannot be sized yet", failure.gaps[0].cause)) from None
    return list(axes.values())
