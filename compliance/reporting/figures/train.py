"""Draws a train as a diagram in which each gear is a bar as long as its pitch diameter."""

from dataclasses import dataclass

from compliance.presentation.planetary import planetary_stages
from compliance.presentation.train import PLANETARY_VALUES, SHAFT_VALUES, is_driven_by_idler, stages
from compliance.presentation.values import MethodValues, ValueUnavailable
from compliance.record_types import Record
from compliance.reporting.figures.canvas import WIDTH, Canvas, Drawing, Label, Style
from compliance.reporting.figures.declaration import Figure, of_both
from compliance.value_ids import MethodId

_ROW, _BAR, _MARGIN = 30, 5, 26

# A train is drawn once for all its stages, on the first page.
TRAIN = Figure(None, optional=(*SHAFT_VALUES, "driving", "turn", *of_both("d")), of_some_forms=PLANETARY_VALUES)


@dataclass(frozen=True)
class _Mesh:
    stage: str
    row: int
    # Positions across the shafts, in mm. A rack has no centre.
    driver: float
    contact: float
    driven: float | None
    values: MethodValues
    # Of a planetary stage, whose shafts have one axis and whose contact is the ring's: the radius of the sun.
    sun: float = 0


def diagram(record: Record) -> Drawing | None:
    """Draws the train, or returns None if the design is no train or a stage lacks its diameters."""
    try:
        radii = {
            stage.name: (stage.with_sun.own(stage.sun)["d_w"] / 2, stage.with_sun.own(stage.planet)["d_w"] / 2)
            for stage in planetary_stages(record)
        }
        meshes = _laid_out({name: stage.limited_to(TRAIN.reads) for name, stage in stages(record).items()}, radii)
    except ValueUnavailable:
        return None
    if not meshes:
        return None
    edges = [edge for mesh in meshes for centre in _centres(mesh) for edge in (mesh.contact, 2 * centre - mesh.contact)]
    scale = (WIDTH - 2 * _MARGIN) / (max(edges) - min(edges))
    sheet = Canvas((_MARGIN - scale * min(edges), 30), scale)
    weakest = MethodId.parse(record["comparison"]["governing"]["method"] or "").stage.partition("/")[0]
    strokes, labels = _shaft_lines(meshes, sheet)
    for position, mesh in enumerate(meshes):
        level, bar = -mesh.row * _ROW / scale, _BAR / scale
        if mesh.sun:
            strokes += _planetary_bars(mesh, sheet, level, bar)
        for style, centre in zip(() if mesh.sun else _styles(mesh), _centres(mesh), strict=False):
            # A ring is drawn the wider, behind its pinion.
            half = 1.5 * bar if style == "hole" else bar
            box = style, sheet.box((mesh.contact, level - half), (2 * centre - mesh.contact, level + half))
            strokes.insert(0 if style == "hole" else len(strokes), box)
        is_raised = position % 2 and is_driven_by_idler(mesh.values)
        raised = -17 if mesh.stage == weakest else -10
        labels.append(sheet.label(mesh.stage, (mesh.contact, level), down=raised if is_raised else 17))
    # The mark stands above the mesh, since on it, it would hide where the gears touch.
    for mesh in (mesh for mesh in meshes if mesh.stage == weakest):
        level = -mesh.row * _ROW / scale
        corners = [(0, 7), (-3, 13), (3, 13), (0, 7)]
        strokes.append(("force", sheet.line([(mesh.contact + x / scale, level + y / scale) for x, y in corners])))
    return Drawing(meshes[-1].row * _ROW + 74, scale, strokes, labels)


def _planetary_bars(mesh: _Mesh, sheet: Canvas, level: float, bar: float) -> list[tuple[Style, str]]:
    """Draws the ring, and in it the sun with a planet on each side."""

    def box(start: float, end: float, half: float) -> str:
        return sheet.box((mesh.driver + start, level - half), (mesh.driver + end, level + half))

    ring = mesh.contact - mesh.driver
    planets = box(-ring, -mesh.sun, bar) + box(mesh.sun, ring, bar)
    return [("hole", box(-ring, ring, 1.5 * bar)), ("gear", planets), ("pinion", box(-mesh.sun, mesh.sun, bar))]


def _members(stage: MethodValues) -> tuple[str, str]:
    return ("gear", "pinion") if stage.choice("driving") == "gear" else ("pinion", "gear")


def _styles(mesh: _Mesh) -> list[Style]:
    gear: Style = "hole" if mesh.values.choice("turn") == "same" else "gear"
    return ["pinion" if member == "pinion" else gear for member in _members(mesh.values)]


def _centres(mesh: _Mesh) -> list[float]:
    return [mesh.driver] if mesh.driven is None else [mesh.driver, mesh.driven]


def _laid_out(listed: dict[str, MethodValues], radii: dict[str, tuple[float, float]]) -> list[_Mesh]:
    """Places the stages. `radii` has those of the sun and of a planet, for each planetary one."""
    meshes: list[_Mesh] = []
    centre, row = 0.0, -1
    for name, stage in listed.items():
        driver, driven = _members(stage)
        if not is_driven_by_idler(stage):
            row += 1
        if name in radii:
            sun, planet = radii[name]
            meshes.append(_Mesh(name, row, centre, centre + sun + 2 * planet, centre, stage, sun))
            continue
        contact = centre + stage.own(driver)["d"] / 2
        side = -1 if stage.choice("turn") == "same" else 1
        following = contact + side * stage.own(driven)["d"] / 2 if "z_out" in stage else None
        meshes.append(_Mesh(name, row, centre, contact, following, stage))
        centre = contact if following is None else following
    return meshes


def _shaft_lines(meshes: list[_Mesh], sheet: Canvas) -> tuple[list[tuple[Style, str]], list[Label]]:
    spans = [(meshes[0].driver, 0, 0)]
    for mesh, following in zip(meshes, [*meshes[1:], meshes[-1]], strict=True):
        if mesh.driven is not None:
            spans.append((mesh.driven, mesh.row, following.row))
    ends = [[(x, (16 - top * _ROW) / sheet.scale), (x, (-9 - low * _ROW) / sheet.scale)] for x, top, low in spans]
    # The output of a planetary stage goes on from its input, so its number stands beside it.
    is_coaxial = [False, *(bool(mesh.sun) for mesh in meshes if mesh.driven is not None)]
    labels = [
        sheet.label(str(number), top, "end", -4, 34) if beside else sheet.label(str(number), top, down=-3)
        for number, ((top, _), beside) in enumerate(zip(ends, is_coaxial, strict=True), 1)
    ]
    return [("shaft", "".join(map(sheet.line, ends)))], labels
