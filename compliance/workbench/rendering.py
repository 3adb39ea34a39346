"""Loads the page's templates, which may use the report's macros and styles."""

from functools import cache
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from compliance.bundled import TEMPLATES
from compliance.comparison.differences import times_figure
from compliance.formulas.figures import safety_figure
from compliance.presentation import acceptance, allowable, claims, comparison, findings, headline
from compliance.record.registers import titled
from compliance.reporting.figures.canvas import rounded
from compliance.reporting.html.front import FrontTypesetter, typeset
from compliance.workbench.bars import place
from compliance.workbench.tables import blank_table

ASSETS = Path(__file__).parent / "static"


def render(template: str, **context: Any) -> str:
    """Renders one of the page's templates."""
    return _environment().get_template(f"{template}.html").render(context)


@cache
def style_sheet() -> str:
    """Joins the report's styles and the page's own."""
    return _environment().get_template("styles.css").render()


@cache
def _environment() -> Environment:
    own = Path(__file__).parent / "templates"
    loader = FileSystemLoader([own, own / "results", own / "messages", TEMPLATES])
    made = Environment(
        loader=loader,
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    made.filters |= {"titled": titled, "typeset": typeset, "rounded": rounded, "times": times_figure}
    made.filters |= {"counted": findings.counted, "safety_figure": safety_figure}
    made.policies["json.dumps_kwargs"] = {"sort_keys": False}
    made.globals |= {"acceptance": acceptance, "allowable": allowable, "comparison": comparison, "findings": findings}
    made.globals |= {"headline": headline, "place": place, "blank_table": blank_table}
    made.globals |= {"claims": claims, "unit": FrontTypesetter.unit}
    return made
