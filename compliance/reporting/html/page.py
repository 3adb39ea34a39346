"""Renders a record as one self-contained HTML page."""

import re
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from types import SimpleNamespace
from typing import Any

from jinja2 import Environment
from markupsafe import Markup

from compliance.comparison.differences import times_figure
from compliance.formulas.figures import figure
from compliance.presentation import acceptance, claims, comparison, findings, headline, registers, sensitivity, train
from compliance.presentation.assumption_groups import assumption_groups
from compliance.presentation.conditions import facts
from compliance.presentation.messages import message_writer
from compliance.presentation.planetary import planetary_stages
from compliance.presentation.rows import in_brief, tabulated_data
from compliance.presentation.sheets import Sheets
from compliance.presentation.units import SYSTEMS, Units
from compliance.presentation.values import MethodValues, value_entry
from compliance.presentation.working import Working, workings
from compliance.record.registers import titled
from compliance.record_types import Record, ValueEntry
from compliance.reporting.charts import margins as charts
from compliance.reporting.charts.effects import effect_bars
from compliance.reporting.figures.canvas import rounded
from compliance.reporting.figures.catalogue import draw
from compliance.reporting.figures.planetary import front_view
from compliance.reporting.figures.train import diagram
from compliance.reporting.html import steps
from compliance.reporting.html.front import FrontTypesetter, subscripted, typeset
from compliance.reporting.html.outline import outline
from compliance.reporting.html.templates import environment, knows_two_levels, own_parts, template_fault
from compliance.reporting.html.typesetting import Printer, Typesetter, anchor
from compliance.reporting.layout import Detail, Layout

_LINK = re.compile(r'<a( class="[\w ]+")? href="#([^"]*)">(.*?)</a>', re.DOTALL)
_TARGET = re.compile(r'<span id="([^"]*)"></span>')


def render_html(record: Record, layout: Layout, for_print: bool = False) -> str:
    """Renders a report's page, without its seal. `for_print` leaves out what only serves a screen."""
    work = workings(record, Printer if for_print else Typesetter, SYSTEMS[layout.units])
    templates = parts_environment(record, layout, work)
    templates.globals |= {"on_screen": not for_print, **_shape(record, layout, work, for_print)}
    try:
        html = templates.get_template("report.html").render()
    except Exception as error:
        if layout.templates:
            raise template_fault(error, layout.templates) from None
        raise
    return drop_dead_links(html, for_print)


def parts_environment(record: Record, layout: Layout, work: Callable[[ValueEntry], Working]) -> Environment:
    """Makes the environment in which the parts of a report show this record."""
    units, templates = SYSTEMS[layout.units], environment(layout.templates)
    templates.filters |= _filters(record, work, units)
    templates.globals |= {"record": record, "units": units, **_helpers(record, work)}
    return templates


def _shape(record: Record, layout: Layout, work: Callable[[ValueEntry], Working], for_print: bool) -> dict[str, Any]:
    """Gathers what tells the templates which parts to show, and how much of each."""
    sheets = Sheets(record, layout.units)
    asked: Detail
    shown: Detail
    if knows_two_levels(layout.templates):
        asked = shown = "summary" if layout.detail == "summary" else "full"
    else:
        asked, shown = layout.detail, layout.detail if for_print else "full"
    traced = ("summary", "data", "rating", "manufacture") if shown == "full" else ("rating",)
    wanted = {value_id for sheet in traced for value_id in sheets.ids(sheet)}
    wanted |= {claim["id"] for claim in record.get("claims", ()) if claim["ours"] is not None}
    if shown != "full":
        wanted -= in_brief(record)
    parts = outline(record, sheets, asked, for_print, own_parts(layout.templates))
    return {
        "layout": replace(layout, detail=shown),
        "sheets": sheets,
        "outline": parts,
        "sections": steps.Chapters(record, work, condensed=shown != "full", wanted=wanted),
    }


def _filters(record: Record, work: Callable[[ValueEntry], Working], units: Units) -> dict[str, Callable[..., Any]]:
    """Makes the templates' filters. Companies' templates use them too, so each name has to stay."""

    def brief(entry: ValueEntry, digits: int = 3) -> Markup:
        value, unit = units.shown(float(entry["value"]), entry["unit"])
        return Markup(Typesetter.quantity(figure(value, digits), unit).text)

    return {
        "anchor": anchor,
        "titled": titled,
        "counted": findings.counted,
        "times": times_figure,
        "rounded": rounded,
        "found_in": lambda key, mapping: mapping.get(key),
        "sentence": message_writer(record, units),
        "subscripted": subscripted,
        "typeset": typeset,
        "brief": brief,
        "symbol": lambda entry: Markup(work(entry).symbol()),
        "result": lambda entry: Markup(work(entry).result()),
        "number": lambda entry: Markup(work(entry).number()),
        "unit": lambda entry: Markup(work(entry).unit()),
        "argument": lambda entry, name: Markup(work(entry).argument(name)),
        "condition": lambda entry: Markup("; ".join(facts(work(entry), [entry["condition"]]))),
        "replaced": lambda entry: Markup(work(entry).replaced()),
    }


def _helpers(record: Record, work: Callable[[ValueEntry], Working]) -> dict[str, Any]:
    """Gathers what templates call. Companies' templates reach all of it, so each name has to stay."""
    return {
        "findings": findings,
        "comparison": comparison,
        "acceptance": acceptance,
        "sensitivity": sensitivity,
        "headline": headline,
        "claims": claims,
        "assumption_groups": assumption_groups,
        "front": FrontTypesetter(work),
        "effect_bars": effect_bars,
        "charts": charts,
        "compares": len(record["comparison"]["methods"]) > 1,
        "draw": draw,
        "tabulated_data": partial(tabulated_data, record, work),
        "drawn_values": MethodValues.of,
        "value_entry": partial(value_entry, record),
        "train": SimpleNamespace(stages=train.stages, shafts=train.shafts, diagram=diagram),
        "planetary": SimpleNamespace(stages=planetary_stages, front_view=front_view),
        "assumptions": registers.assumptions(record),
        "references": registers.references(record),
        "cited_works": registers.cited_works,
        "not_computed": registers.not_computed,
        "readers": registers.readers(record),
        "never_assessed": registers.never_assessed(record),
    }


def drop_dead_links(html: str, for_print: bool) -> str:
    """Unlinks what points at nothing, as in a summary. For print, drops the unused targets too."""
    ids = set(re.findall(r' id="([^"]*)"', html))
    html = _LINK.sub(lambda link: link[0] if link[2] in ids else f"<span{link[1] or ''}>{link[3]}</span>", html)
    wanted = set(re.findall(r' href="#([^"]*)"', html))
    return _TARGET.sub(lambda target: target[0] if target[1] in wanted else "", html) if for_print else html
