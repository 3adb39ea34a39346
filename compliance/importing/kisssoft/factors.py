"""Turns KISSsoft's results into claims, and gives the factors that were entered by hand to our method too."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace

from compliance.importing.draft import number_text
from compliance.importing.kisssoft.layout import Gear, Mesh
from compliance.importing.kisssoft.maps import Code, Factor, maps
from compliance.importing.kisssoft.printout import Printout
from compliance.importing.kisssoft.transfer import Transfer
from compliance.value_ids import EntryName

_REASON = "entered by hand in KISSsoft"


@dataclass(frozen=True)
class Figure:
    """One of KISSsoft's figures, under our name."""

    name: str
    mesh: Mesh
    gear: Gear | None
    text: str
    origin: str
    ruleset: str

    @property
    def entry(self) -> str:
        """Its name with its member."""
        return str(EntryName(self.name, self.gear.section if self.gear else ""))

    @property
    def id(self) -> str:
        """The id of our value."""
        return f"{self.mesh.prefix}{self.ruleset}.{self.entry}"


def state_claims(transfer: Transfer, printout: Printout | None, by: str, left_out: Collection[str]) -> None:
    """Claims the printout's figures, or else the file's. `left_out` names those that cannot be compared."""
    printed = {figure.id: figure for figure in _printed(transfer, printout)} if printout else {}
    entered = {}
    for figure in _entered(transfer, printout, printed):
        if figure.id not in printed or _rounds_to(figure.text, printed[figure.id].text):
            entered[figure.id] = figure
        else:
            sentence = (
                f"The file has {figure.name} entered by hand, and the printout has another value. We calculate it."
            )
            transfer.draft.remark("check", sentence)
    for figure in ((printed or {figure.id: figure for figure in _stored(transfer)}) | entered).values():
        if figure.id in entered:
            factor = maps().factors.factors.get(figure.name)
            figure = replace(figure, name=factor.given_as) if factor and factor.given_as else figure
            transfer.give(figure.mesh.prefix + figure.entry, number_text(float(figure.text)), _REASON, figure.origin)
            transfer.draft.claim(by, figure.id, figure.text, figure.origin, entered=True)
        elif figure.name not in left_out:
            transfer.draft.claim(by, figure.id, figure.text, figure.origin)


def _printed(transfer: Transfer, printout: Printout) -> Iterator[Figure]:
    for ruleset, rows in (("geometry", maps().rows.geometry), (transfer.method, maps().rows.rating)):
        for name, row in rows.items():
            for mesh, gear, figure in printout.figures(row, transfer.layout):
                # The only negative diameters and distances are a ring's.
                text = f"{figure.lstrip('-') if row.unit else figure}{row.exponent} {row.unit}".rstrip()
                yield Figure(name, mesh, gear, text, f"[{printout.symbol(row)}]", ruleset)


def _stored(transfer: Transfer) -> Iterator[Figure]:
    for name, factor in maps().factors.factors.items():
        yield from _stored_as(transfer, name, factor)


def _stored_as(transfer: Transfer, name: str, factor: Factor) -> Iterator[Figure]:
    """Yields what the file has of one factor. Where we have one value and it has two, the lower is on the safe side."""
    for mesh in transfer.layout.meshes:
        names = [
            (gear, factor.name.format(mesh=mesh.number, gear=gear.number, flank=2 * mesh.number + side))
            for side, gear in enumerate(mesh.gears)
        ]
        # A file that was never calculated has zeros.
        found = [(gear, record) for gear, record in names if transfer.records.number(record, absent=0) > 0]
        lowest = sorted(found, key=lambda pair: transfer.records.number(pair[1]))[:1]
        for gear, record in found if factor.each else lowest:
            text = _as_claimed(transfer.records.number(record))
            yield Figure(name, mesh, gear if factor.each else None, text, record, transfer.method)


def _as_claimed(stored: float) -> str:
    """Writes 1.1 as 1.1000, since a stored figure is exact, and a claim's digits tell how far it is rounded."""
    return f"{stored:#.5g}"


def _entered(transfer: Transfer, printout: Printout | None, printed: dict[str, Figure]) -> Iterator[Figure]:
    """Yields the factors that the file or the printout marks as entered. Where the two differ, the printout holds."""
    for name, factor in maps().factors.factors.items():
        flag = Code(
            names=[factor.flag], title=f"origin of {name}", means={"0": "calculated", "1": "entered"}, absent="0"
        )
        is_flagged = transfer.records.meaning(flag) == "entered"
        stored = {figure.id: figure for figure in _stored_as(transfer, name, factor)} if is_flagged else {}
        if printout and factor.symbol in printout.entered:
            for figure in (figure for figure in printed.values() if figure.name == name):
                is_rounding = figure.id in stored and _rounds_to(stored[figure.id].text, figure.text)
                yield stored[figure.id] if is_rounding else figure
        elif printout and factor.symbol and is_flagged:
            transfer.draft.remark(
                "check", f"The file has {name} entered by hand, and the printout calculates it. We do too."
            )
        elif is_flagged and not stored:
            raise transfer.records.refusal(factor.flag, f"says that {name} was entered, but the file has no such value")
        else:
            yield from stored.values()
    yield from _other_entries(transfer)


def _rounds_to(exact: str, rounded: str) -> bool:
    return abs(float(exact) - float(rounded)) <= 0.5001 * 10.0 ** -len(rounded.partition(".")[2])


def _other_entries(transfer: Transfer) -> Iterator[Figure]:
    """Yields a pair's mesh load factor and the mean stress factors, where they are not the ones that we would take."""
    names, records, layout = maps().keys.names, transfer.records, transfer.layout
    if not layout.is_planetary and (shared := records.number(names.mesh_load_factor, absent=1)) != 1:
        yield Figure("K_gamma", layout.meshes[0], None, _as_claimed(shared), names.mesh_load_factor, transfer.method)
    reversed_bending = maps().factors.reversed_bending
    for mesh in layout.meshes:
        for gear in mesh.gears:
            usual = reversed_bending if gear.section == "planet" else 1
            factor = records.number(name := names.mean_stress_factor.format(gear=gear.number), absent=usual)
            if factor == reversed_bending != usual:
                transfer.draft.state((gear.section, "reversed_bending"), "true", name)
            elif factor != usual:
                yield Figure("Y_M", mesh, gear, _as_claimed(factor), name, transfer.method)
