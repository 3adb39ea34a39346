"""Reads what is asked of a search: the design, the ruleset that says how to search it, and the values to try."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from compliance.batches.axes import read_axes
from compliance.batches.input_columns import InputColumn
from compliance.catalogue.rulesets import Catalogue
from compliance.design.inputs import keys_of
from compliance.design.methods import form_of
from compliance.design.model import Design, Statement
from compliance.design.stage_edits import changed, with_own_keys
from compliance.engine.tracer import Tracer
from compliance.errors import InputError, Place, Problem, ProblemCollector, UnplacedError, suggest
from compliance.formulas.expression import Expression
from compliance.language.scope import NoValue
from compliance.language.search import SIZING, Flag, Search, Stating
from compliance.linking.linked import Linked, Ruleset
from compliance.linking.stages import in_stage
from compliance.parsing.spelling import fold_word
from compliance.sizing.restating import restatements
from compliance.sizing.stages import Stage, chosen_stage

_PREFIX = f"{SIZING}."


@dataclass(frozen=True)
class SizingRequest:
    """A design, the search that fits it, and the values to try. In a train, all keys and ids are the stage's."""

    design: Design
    # The stage that is sized, and then those that change with it. A single pair has one, with an empty name.
    stages: Sequence[str]
    ruleset: Ruleset
    search: Linked[Search]
    # The design as the search's ruleset sees it, with what the flags set.
    with_search: Design
    axes: Sequence[InputColumn]
    # The keys that the user varies and the search would not.
    further_keys: Sequence[str]
    # What applies to this design of the search's `states`, `drops` and `shows`; the last by the values' ids.
    states: Sequence[Stating]
    drops: Sequence[str]
    shows: Mapping[str, str]
    # The keys that `design` has in place of others, which held for one size only.
    restated: Mapping[str, str]

    def is_search_key(self, key: str) -> bool:
        """Tells whether a key is that of a search's own input, which no design file holds."""
        return key.startswith(Stage(self.design, self.stages[0]).key(_PREFIX))

    @property
    def methods(self) -> list[str]:
        """The methods that rate what is sized."""
        return [method for method, ruleset in self.design.rulesets.items() if ruleset.stage in self.stages]

    @property
    def deciding(self) -> list[str]:
        """Those of the methods that can reject a candidate."""
        return list(filter(self.design.decides, self.methods))


def read_request(
    design: Design, goal: str, flags: Mapping[str, str], varied: Sequence[str], stage_name: str | None = None
) -> SizingRequest:
    """Reads a request. `flags` has what was typed after each flag, and `varied` are KEY=VALUES."""
    stage = chosen_stage(design, stage_name)
    unplaced, spec = _search_for(goal, stage)
    stages = [stage.name, *stage.other_meshes(), *_tied_stages(stage, spec)]
    edits = dict(restatements(stage, unplaced, _read_flags(flags, unplaced, spec, stage)))
    for resized in (Stage(design, name) for name in stages[1:]):
        edits |= restatements(resized, _search_for(goal, resized)[0], {})
    if edits:
        design = changed(design, edits)
        stage = Stage(design, stage.name)
        # The parts of an assembly may have changed places.
        unplaced, spec = _search_for(goal, stage)
    flagged = _read_flags(flags, unplaced, spec, stage)
    chosen = read_axes(varied, _as_pair(stage, unplaced), _PREFIX)
    assert unplaced.search
    tried = {unplaced.search.refs[name].key for name in (*(entry.input for entry in spec.tries), *spec.may_vary)}
    _refuse_untried([axis for axis in chosen if axis.key not in tried], spec)
    further = [axis.key for axis in chosen if axis.key not in tried and not axis.key.startswith(_PREFIX)]

    with_search, ruleset = stage.with_search(unplaced)
    assert ruleset.search
    with_search = with_own_keys(replace(with_search, stated={**with_search.stated, **flagged}), stages)

    chosen = [replace(axis, key=stage.key(axis.key)) for axis in chosen]
    conditions = _Conditions(with_search, ruleset.search, chosen)
    states = [stating for stating in spec.states if conditions.holds(stating.when)]
    searched = {stage.key(stating.key) for stating in states}
    return SizingRequest(
        design=design,
        stages=stages,
        ruleset=ruleset,
        search=ruleset.search,
        with_search=with_search,
        axes=[*_usual_axes(ruleset.search, conditions, chosen), *chosen],
        further_keys=list(map(stage.key, further)),
        states=[
            *(stating.model_copy(update={"key": stage.key(stating.key)}) for stating in states),
            *(
                stating.model_copy(update={"key": Stage(design, name).key(stating.key)})
                for name in stages[1:]
                for stating in states
                if spec.tied and stating.key in spec.tied.keys
            ),
        ],
        drops=[
            Stage(design, name).key(key)
            for dropping in spec.drops
            if conditions.holds(dropping.when)
            for name in (stages[:1] if dropping.when else stages)
            for key in dropping.keys
        ],
        restated={key: typed for key, typed in edits.items() if typed and key not in searched},
        shows={
            ruleset.search.refs[name].id: showing.heading
            for name, showing in spec.shows.items()
            if conditions.holds(showing.when)
        },
    )


def _as_pair(stage: Stage, search: Ruleset) -> Design:
    """Makes a stage look like a single pair, whose keys the flags and --vary name."""
    return replace(stage.design, rulesets={**stage.rulesets(), search.id: search}, stated=stage.stated())


def _read_flags(flags: Mapping[str, str], ruleset: Ruleset, spec: Search, stage: Stage) -> dict[str, Statement]:
    """Reads what the flags set, by the id of each input in its stage."""
    design = _as_pair(stage, ruleset)
    keys, problems = keys_of(design.rulesets, design.catalogue), ProblemCollector()
    read = {ref.key for node in ruleset.nodes.values() for ref in (node.own, *node.refs.values())}
    declared = _shipped_flags(design.catalogue) | spec.flags
    stated: dict[str, Statement] = {}
    for name, typed in flags.items():
        with problems.at(Place(name)):
            flag = declared.get(name)
            if flag is None or flag.key not in read:
                raise UnplacedError(f"has no meaning for this design with --for {spec.goal}", "Leave it out.")
            stated |= keys.read(flag.key, flag.bare(typed), Place(name))
    problems.raise_any()
    return {in_stage(stage.name, value_id): statement for value_id, statement in stated.items()}


def _tied_stages(stage: Stage, spec: Search) -> list[str]:
    tied = stage.tied_by(spec.tied)
    if tied and spec.tied and spec.tied.refuse:
        cause = f"{stage.name} cannot be sized apart from {' and '.join(tied)}"
        raise InputError(Problem(Place("--stage"), cause, spec.tied.refuse))
    return tied


def _searches(catalogue: Catalogue) -> list[Ruleset]:
    """Loads the rulesets of the kind `sizing`, each for its usual form of design."""
    return [catalogue.load(key) for key, folder in catalogue.folders.items() if folder.manifest.kind == "sizing"]


def _shipped_flags(catalogue: Catalogue) -> dict[str, Flag | None]:
    """Gathers the flags that the shipped searches declare. They hold for any search that says nothing else."""
    searches = (ruleset.search for ruleset in _searches(catalogue) if ruleset.shipped and ruleset.search)
    return {name: flag for search in searches for name, flag in search.spec.flags.items() if flag}


def _search_for(goal: str, stage: Stage) -> tuple[Ruleset, Search]:
    """Picks the last search in the catalogue that fits the pair, so that a user's own comes before ours."""
    catalogue, stated, running = stage.design.catalogue, stage.stated(), stage.rulesets()
    position = next(iter(running.values())).target.stage
    rulesets = [catalogue.load(usual.id, form_of(usual, stated), position) for usual in _searches(catalogue)]
    readable = (ruleset for ruleset in rulesets if all(used.id in running for used in ruleset.uses))
    fitting = [(ruleset, ruleset.search.spec) for ruleset in readable if ruleset.search]
    causes: list[str] = []
    for ruleset, spec in reversed(fitting):
        if fold_word(spec.goal) == fold_word(goal):
            design, placed = stage.with_search(ruleset)
            gaps = Tracer(design).out_of_scope[placed.id]
            if not gaps:
                return ruleset, spec
            causes += (gap.cause for gap in gaps)
    if causes:
        raise InputError(Problem(Place(stage.design.file), f"cannot be sized for {goal}", causes[-1]))
    remedy = suggest(goal, (spec.goal for _, spec in fitting), "Its methods have no ruleset for sizing.")
    raise InputError(Problem(Place("--for"), f"this design cannot be sized for {goal}", remedy))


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


class _Conditions:
    """Decides a search's conditions on the design as it is written, with the first value of each key that is varied."""

    def __init__(self, with_search: Design, search: Linked[Search], chosen: Sequence[InputColumn]) -> None:
        keys, stated = keys_of(with_search.rulesets, with_search.catalogue), dict(with_search.stated)
        for axis in chosen:
            if axis.key in keys:
                stated |= keys.read(axis.key, axis.typed(axis.cell(0)), axis.place)
        self._scope, self._place = search.scope(Tracer(replace(with_search, stated=stated))), Place(with_search.file)

    def holds(self, condition: Expression | None) -> bool:
        """Tells whether a condition holds or is absent. Raises `InputError` if the design says too little."""
        try:
            return not condition or self._scope.decide(condition)
        except NoValue as failure:
            raise InputError(Problem(self._place, "cannot be sized yet", failure.gaps[0].cause)) from None


def _usual_axes(search: Linked[Search], conditions: _Conditions, chosen: Sequence[InputColumn]) -> list[InputColumn]:
    """Lists the search's own values to try, for each input that the user does not vary."""
    axes = {}
    for entry in search.spec.tries:
        key = search.refs[entry.input].key
        if key not in (axis.key for axis in chosen) and conditions.holds(entry.when):
            series = entry.series(search.tables)
            axes[key] = InputColumn.listing(key, series.unit, search.place, series.values)
    return list(axes.values())
