"""Makes a design of a KISSsoft file, with the results of the file or of its printout as claims."""

import math
import re

from compliance.design.model import ACCEPTANCE
from compliance.importing.draft import Draft
from compliance.importing.kisssoft.duty import state_duty
from compliance.importing.kisssoft.factors import state_claims
from compliance.importing.kisssoft.gears import state_gears, state_strengths
from compliance.importing.kisssoft.layout import read_layout
from compliance.importing.kisssoft.maps import maps
from compliance.importing.kisssoft.printout import Printout
from compliance.importing.kisssoft.records import Records
from compliance.importing.kisssoft.settings import name_unread_settings
from compliance.importing.kisssoft.transfer import Transfer
from compliance.importing.source import Source

_EDITIONS = {"iso-6336": "ISO 6336:2019", "iso-6336-2006": "ISO 6336:2006"}
_TOLERANCES = {"iso-6336": "ISO 1328-1:2013", "iso-6336-2006": "ISO 1328-1:1995"}
_NO_RATING, _USUAL_METHOD = "geometry", "iso-6336"
# As in 2020 C and 03/2017 A. Whatever else the record holds is not copied.
_RELEASE = re.compile(r"(?:\d\d/)?(\d{4})(?: ?[A-Z]\b)?")


def kisssoft_draft(source: Source, printout_file: Source | None) -> Draft:
    """Reads a calculation file and perhaps its printout, or raises `InputError`."""
    keys, records = maps().keys, Records(source)
    layout, of_file = read_layout(records), records.meaning(maps().codes.method)
    printout = Printout(printout_file) if printout_file else None
    method = printout.method if printout else _USUAL_METHOD if of_file == _NO_RATING else of_file
    program, year = _program(records.text(keys.names.release) if keys.names.release in records else "")
    draft = Draft(f"{source.stem}, {layout.description}", program)
    transfer = Transfer(records, layout, draft, method)
    draft.state((ACCEPTANCE,), method, "the printout" if printout else maps().codes.method.names[0])
    if printout:
        _refuse_other_calculation(transfer, printout)
        program, year = _program(printout.release)
    _compare_editions(transfer, of_file, has_printout=bool(printout))
    _state_required(transfer, printout)
    state_gears(transfer, rates_thinned_teeth=not year or year > keys.last_release_without_thinning)
    if not layout.is_planetary and transfer.value(keys.mounting["mounting.bearing_span"]):
        transfer.state(keys.mounting)
    duty = state_duty(transfer)
    state_strengths(transfer, printout)
    if printout or (duty and of_file != _NO_RATING):
        is_long = duty and duty.fewest_cycles * records.number(keys.names.life, 0) >= maps().factors.long_life_cycles
        by = f"{program}, in {printout.source.name}" if printout else f"{program}, as stored in {source.name}"
        state_claims(transfer, printout, by, left_out=() if is_long else maps().factors.for_long_life)
    name_unread_settings(transfer)
    if transfer.absent:
        draft.remark("missing", f"The file has no record for {', '.join(transfer.absent)}.")
    return draft


def _program(release: str) -> tuple[str, int | None]:
    """Names the program with its release, and gives the year of that."""
    found = _RELEASE.search(release)
    return (f"KISSsoft {found[0]}", int(found[1])) if found else ("KISSsoft", None)


def _refuse_other_calculation(transfer: Transfer, printout: Printout) -> None:
    keys = maps().keys.mesh | maps().keys.member
    for key, row in maps().rows.identity.items():
        for _, gear, figure in printout.figures(row, transfer.layout):
            stored = transfer.value(keys[key], gear) or 0
            if not math.isclose(abs(float(figure)), stored, abs_tol=0.001):
                cause = f"is of another calculation: it has [{row.symbols[0]}] {figure}, and the file {stored:g}"
                raise printout.source.refusal(cause, f"Name the printout of {transfer.records.source.name}.")


def _compare_editions(transfer: Transfer, of_file: str, has_printout: bool) -> None:
    draft, edition = transfer.draft, _EDITIONS[transfer.method]
    if of_file == _NO_RATING and not has_printout:
        draft.remark("check", f"The file is set to calculate the geometry alone. The design is set up for {edition}.")
    elif of_file != transfer.method:
        named = _EDITIONS.get(of_file, "no rating")
        draft.remark(
            "check", f"The printout is by {edition}, but the file names {named}. The design follows the printout."
        )
    tolerances = transfer.records.meaning(maps().codes.tolerances)
    if of_file == transfer.method and tolerances not in (of_file, "unstated"):
        draft.remark(
            "check",
            f"The file takes its tolerances from {_TOLERANCES[tolerances]}, and our {edition} from "
            f"{_TOLERANCES[of_file]}. So K_v and K_Halpha may differ.",
        )


def _state_required(transfer: Transfer, printout: Printout | None) -> None:
    if transfer.records.meaning(maps().codes.required_by_size) == "false":
        transfer.state(maps().keys.required)
        return
    for key, name in maps().rows.required.items():
        row = maps().rows.rating[name]
        if printout and (figures := [figure for *_, figure in printout.figures(row, transfer.layout)]):
            transfer.draft.state(tuple(key.split(".")), max(figures, key=float), f"[{printout.symbol(row)}]")
        else:
            transfer.draft.remark(
                "omitted", "The required safeties, which the file sets by the module. State them under required."
            )
