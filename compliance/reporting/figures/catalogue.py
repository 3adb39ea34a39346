"""Lists the figures that a ruleset can name under `figures`, checks a ruleset against them, and draws them."""

from collections.abc import Iterable, Iterator
from contextlib import suppress

from compliance.catalogue.rulesets import Catalogue
from compliance.design.model import Design
from compliance.errors import InputError, Place, Problem, suggest
from compliance.linking.linked import Ruleset
from compliance.presentation.planetary import PLANETARY_FIGURE
from compliance.presentation.train import TRAIN_FIGURE
from compliance.presentation.values import GEOMETRY, MethodValues, ValueUnavailable
from compliance.reporting.figures import bevel, body, forces, mesh, planetary, train, worm
from compliance.reporting.figures.canvas import Drawing

FIGURES = {
    "cylindrical-mesh": mesh.EXTERNAL,
    "internal-mesh": mesh.INTERNAL,
    "rack-mesh": mesh.RACK,
    "cylindrical-forces": forces.CYLINDRICAL,
    "bevel-pair": bevel.PAIR,
    "worm-pair": worm.PAIR,
    "gear-body": body.BODIES,
    TRAIN_FIGURE: train.TRAIN,
    PLANETARY_FIGURE: planetary.PLANETARY,
}


class FigureError(InputError):
    """A ruleset names a figure that does not exist, or one whose values it does not have."""


def draw(name: str, values: MethodValues) -> Drawing | None:
    """Draws a figure of a method's chapter, or returns None if this design does not give enough for it."""
    figure = FIGURES[name]
    if figure.draw is None or not all(needed in values for needed in figure.needs):
        return None
    try:
        return figure.draw(values.limited_to(figure.reads))
    # Dimensions that make no gear, such as an arm wider than its rim, fail in the trigonometry.
    except (ValueUnavailable, ValueError, ArithmeticError):
        return None


def refuse_faulty_figures(design: Design) -> None:
    """Raises `FigureError` if a ruleset of the design names a figure that could never be drawn."""
    if problems := _problems(design.catalogue, design.rulesets.values()):
        raise FigureError(*problems)


def figure_problems(catalogue: Catalogue, ids: Iterable[str]) -> list[Problem]:
    """Finds the figures that could never be drawn, in every form and stage. A ruleset that does not link is skipped."""
    linked: list[Ruleset] = []
    for key in catalogue.running(ids):
        with suppress(InputError):
            linked += catalogue.in_every_form(key)
    return _problems(catalogue, linked)


def _problems(catalogue: Catalogue, rulesets: Iterable[Ruleset]) -> list[Problem]:
    found = (problem for ruleset in rulesets if ruleset.figures for problem in _problems_in(catalogue, ruleset))
    return list(dict.fromkeys(found))


def _problems_in(catalogue: Catalogue, ruleset: Ruleset) -> Iterator[Problem]:
    key = ruleset.folder.manifest.id
    readable = (used for used in ruleset.with_used.values() if used.folder.manifest.id in (key, GEOMETRY))
    known = {node.name for used in readable for node in used.nodes.values()}
    for name, place in _named_figures(catalogue, ruleset):
        if (figure := FIGURES.get(name)) is None:
            yield Problem(place, f"{name} is not a figure", suggest(name, FIGURES))
        elif missing := [value for value in (*figure.needs, *figure.optional) if value not in known]:
            cause = f"the figure {name} reads values that neither {key} nor a {GEOMETRY} that it uses has"
            remedy = (
                "Declare them under those names, or list the figure in a file that is `only` for forms that have them."
            )
            yield Problem(place, f"{cause}: {', '.join(missing)}", remedy)


def _named_figures(catalogue: Catalogue, ruleset: Ruleset) -> Iterator[tuple[str, Place]]:
    """Yields each figure that the ruleset has for its form and stage, with the place that names it."""
    for owner, file_name in catalogue.files(ruleset.folder.manifest.id):
        file = catalogue.own_files(owner)[file_name]
        if ruleset.target.takes(file.spec.only):
            for index, name in enumerate(file.spec.figures):
                yield name, file.document.place("figures", index)
