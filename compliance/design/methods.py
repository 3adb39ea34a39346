"""Works out which methods a design asks for, and with what settings."""

from collections.abc import Iterable, Mapping, Sequence

from compliance.catalogue.rulesets import Catalogue, StandIns
from compliance.design.model import ACCEPTANCE, Statement
from compliance.errors import ProblemCollector
from compliance.language.assemblies import Assembly, Position
from compliance.linking.linked import Ruleset
from compliance.parsing.documents import Data, Document

# Under `runs_with`, it stands for whatever a key holds.
_ANY_VALUE = "any"


def listed_methods(
    document: Document, written: Data, catalogue: Catalogue, problems: ProblemCollector, heading: str = "methods"
) -> dict[str, Data]:
    """Reads the known methods under a heading, each with its settings."""
    if isinstance(written, dict):
        entries = [(key, settings, document.place(heading, key)) for key, settings in written.items()]
    else:
        if not written:
            return {}
        ids = written if isinstance(written, list) else [written]
        entries = [(str(key), None, document.place(heading, index)) for index, key in enumerate(ids)]
        if not all(isinstance(key, str) for key in ids):
            remedy = "To set options, drop the dashes and write each id as a key."
            problems.add(document.place(heading), "a list may hold only ids", remedy)
            return {}
    listed = {}
    for key, settings, place in entries:
        with problems.at(place):
            catalogue.require_method(key)
            listed[key] = settings
    return listed


def assemblies_for(data: Data, asked: Sequence[str], catalogue: Catalogue) -> Mapping[str, Assembly]:
    """Gathers the assemblies that a design may describe: those of its methods, or any if it names none itself."""
    written = [data.get(heading) for heading in ("methods", ACCEPTANCE)] if isinstance(data, dict) else []
    names = (name for part in written if part for name in ([part] if isinstance(part, str) else part))
    named = [name for name in (*asked, *names) if isinstance(name, str) and name in catalogue.methods]
    return catalogue.assemblies(named or catalogue.methods)


def default_methods(sections: Iterable[str], catalogue: Catalogue) -> list[str]:
    """Lists the default methods that read one of the design's sections, the simplest first."""
    present = {section.partition(".")[0] for section in sections} - {"methods"}
    rulesets = [catalogue.load(key) for key in catalogue.methods if catalogue.folders[key].manifest.default]
    return [
        ruleset.id
        for ruleset in sorted(rulesets, key=lambda ruleset: len(ruleset.nodes))
        if any(node.own.key.partition(".")[0] in present for node in ruleset.nodes.values())
    ]


def methods_called_for(data: Data, named: Iterable[str], catalogue: Catalogue) -> list[str]:
    """Lists the methods that run because the design states one of their keys, unless it names them or a variant."""
    covered = {key for method in named for key in catalogue.lineage(method)}
    return [
        method
        for method in catalogue.methods
        if method not in covered
        and any(_states(data, key, word) for key, word in catalogue.folders[method].manifest.runs_with.items())
    ]


def _states(data: Data, key: str, word: str) -> bool:
    """Tells whether a key, nested or written with dots, holds this word."""
    if not key:
        return word == _ANY_VALUE or (isinstance(data, str) and data.strip().casefold() == word)
    parts = data.items() if isinstance(data, dict) else ()
    return any(_states(part, key[len(name) + 1 :], word) for name, part in parts if f"{key}.".startswith(f"{name}."))


def is_supplementary(method: str, catalogue: Catalogue) -> bool:
    """Tells whether a method is, or extends, one that a key of the design can call for."""
    return any(catalogue.folders[key].manifest.runs_with for key in catalogue.lineage(method))


def stand_ins_among(methods: Sequence[str], catalogue: Catalogue) -> StandIns:
    """Pairs each borrowed method with the first of these that extends it, unless it comes before that itself."""
    pairs = []
    for borrowed in catalogue.borrowed_by(methods):
        variants = (key for key in methods if borrowed in catalogue.lineage(key) and not catalogue.borrowed_by([key]))
        if (variant := next(variants, borrowed)) != borrowed:
            pairs.append((borrowed, variant))
    return tuple(pairs)


def in_running_order(
    methods: Iterable[str],
    catalogue: Catalogue,
    stage: str = "",
    stated: Mapping[str, Statement] | None = None,
    stand_ins: StandIns = (),
) -> Mapping[str, Ruleset]:
    """Loads methods, each after those that it uses, for the form that the statements give the design.

    Without statements it is the usual form. The keys are the same in every form. A mesh of an assembly has its own.
    """
    mesh = Position.parse(stage).mesh_among(catalogue.assemblies(catalogue.folders)) if stage else None
    rulesets = [catalogue.load(method, mesh.form if mesh else "", stage, stand_ins) for method in methods]
    if stated is not None and not mesh:
        rulesets = [catalogue.load(usual.id, form_of(usual, stated), stage, stand_ins) for usual in rulesets]
    return {key: used for ruleset in rulesets for key, used in ruleset.with_used.items()}


def form_of(ruleset: Ruleset, stated: Mapping[str, Statement]) -> str:
    """Returns the name of the form that the statements select, or empty for the usual one."""
    for selector in ruleset.selectors:
        if all(key in stated and stated[key].value == value for key, value in selector.wanted.items()):
            return selector.form
    return ""
