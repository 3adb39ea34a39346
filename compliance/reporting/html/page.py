"""Renders a record as one self-contained HTML page."""

import re
from collections.abc import Callable
from functools import partial
from typing import Any

from markupsafe import Markup

from compliance.comparison.differences import times_figure
from compliance.formulas.figures import figure
from compliance.presentation import comparison, findings, registers
from compliance.presentation.remarks import facts
from compliance.presentation.units import SYSTEMS, Units
from compliance.presentation.working import Entry, Working
from compliance.record.registers import titled
from compliance.reporting.charts import margins as charts
from compliance.reporting.figures import train
from compliance.reporting.figures.canvas import rounded
from compliance.reporting.figures.catalogue import draw
from compliance.reporting.figures.values import FigureValues
from compliance.reporting.html import steps
from compliance.reporting.html.templates import environment, template_fault
from compliance.reporting.html.typesetting import Printer, Typesetter, anchor
from compliance.reporting.layout import Layout

_LINK = re.compile(r'<a( class="[\w ]+")? href="#([^"]*)">(.*?)</a>', re.DOTALL)
_TARGET = re.compile(r'<span id="([^"]*)"></span>')


def render_html(record: Entry, layout: Layout, for_print: bool = False) -> str:
    """`for_print` leaves out what only serves a screen."""
    units = SYSTEMS[layout.units]
    work = partial(Working, notation=Printer if for_print else Typesetter, units=units)
    templates = environment(layout.templates)
    templates.filters |= _filters(work, units)
    templates.globals |= {"record": record, "layout": layout, "units": units, "on_screen": not for_print}
    templates.globals |= _helpers(record, work)
    try:
        html = templates.get_template("report.html").render()
    except Exception as error:
        if layout.templates:
            raise template_fault(error, layout.templates) from None
        raise
    return drop_dead_links(html, for_print)


def _filters(work: Callable[[Entry], Working], units: Units) -> dict[str, Callable[..., Any]]:
    def brief(entry: Entry, digits: int = 3) -> Markup:
        value, unit = units.shown(entry["value"], entry["unit"])
        return Markup(Typesetter.quantity(figure(value, digits), unit).text)

    return {
        "anchor": anchor,
        "titled": titled,
        "counted": findings.counted,
        "times": times_figure,
        "rounded": rounded,
        "found_in": lambda key, mapping: mapping.get(key),
        "sentence": units.annotated,
        "brief": brief,
        "symbol": lambda entry: Markup(work(entry).symbol()),
        "result": lambda entry: Markup(work(entry).result()),
        "argument": lambda entry, name: Markup(work(entry).argument(name)),
        "condition": lambda entry: Markup("; ".join(facts(work(entry), [entry["condition"]]))),
        "replaced": lambda entry: Markup(work(entry).replaced()),
    }


def _helpers(record: Entry, work: Callable[[Entry], Working]) -> dict[str, Any]:
    return {
        "findings": findings,
        "comparison": comparison,
        "charts": charts,
        "compares": len(record["comparison"]["methods"]) > 1,
        "sections": partial(steps.sections, work=work, shown=[]),
        "draw": draw,
        "drawn_values": FigureValues.of,
        "train": train,
        "assumptions": registers.assumptions(record),
        "references": registers.references(record),
        "not_computed": registers.not_computed,
        "readers": registers.readers(record),
        "never_assessed": registers.never_assessed(record),
    }


def drop_dead_links(html: str, for_print: bool) -> str:
    """A summary, or a company's template, may lack what a link points at. Paper needs no targets but those in use."""
    ids = set(re.findall(r' id="([^"]*)"', html))
    html = _LINK.sub(lambda link: link[0] if link[2] in ids else f"<span{link[1] or ''}>{link[3]}</span>", html)
    wanted = set(re.findall(r' href="#([^"]*)"', html))
    return _TARGET.sub(lambda target: target[0] if target[1] in wanted else "", html) if for_print else html
