"""A train's shafts, as a table and as a diagram in which each gear is a bar as long as its pitch diameter."""

from dataclasses import dataclass

from compliance.presentation.working import Entry
from compliance.reporting.figures.canvas import WIDTH, Canvas, Drawing, Label, Style
from compliance.reporting.figures.values import FigureValues

_ROW, _BAR, _MARGIN = 30, 5, 26
_SENSES = {"same": "as the input", "opposite": "against the input", "across": "on another axis"}


@dataclass(frozen=True)
class Shaft:
    number: int
    # Its gears, by stage and teeth.
    carries: str
    # Entries of the record. An idler's shaft has no torque, and a rack neither speed nor torque.
    speed: Entry | None
    torque: Entry | None
    ratio: Entry | None
    sense: str


@dataclass(frozen=True)
class _Mesh:
    stage: str
    row: int
    # Positions across the shafts, in mm. A rack has no centre.
    driver: float
    contact: float
    driven: float | None
    values: FigureValues


def stages(record: Entry) -> dict[str, FigureValues]:
    methods = record["methods"].items()
    return {method["stage"]: FigureValues.of(record, key) for key, method in methods if "train" in method["figures"]}


def shafts(record: Entry) -> list[Shaft]:
    listed = list(stages(record).items())
    if not listed:
        return []
    name, first = listed[0]
    rows = [Shaft(1, _gear(name, first, "z_in"), first.entries.get("n_in"), first.entries.get("T_in"), None, "input")]
    for (name, stage), following in zip(listed, [*listed[1:], None], strict=True):
        if "z_out" not in stage:
            continue
        carries, torque = _gear(name, stage, "z_out"), stage.entries.get("T_out")
        if following and _is_idler(following[1]):
            carries, torque = f"{carries}, an idler, so no torque", None
        elif following:
            carries = f"{carries}; {_gear(*following, 'z_in')}"
        speed, ratio, sense = stage.entries.get("n_out"), stage.entries.get("i_total"), stage.choice("sense_out")
        rows.append(Shaft(len(rows) + 1, carries, speed, torque, ratio, _SENSES.get(sense, "")))
    return rows


def diagram(record: Entry) -> Drawing | None:
    """None if it is no train, or if a stage lacks its diameters."""
    try:
        meshes = _laid_out(stages(record))
    except KeyError:
        return None
    if not meshes:
        return None
    edges = [edge for mesh in meshes for centre in _centres(mesh) for edge in (mesh.contact, 2 * centre - mesh.contact)]
    scale = (WIDTH - 2 * _MARGIN) / (max(edges) - min(edges))
    sheet = Canvas((_MARGIN - scale * min(edges), 30), scale)
    weakest = (record["comparison"]["governing"]["method"] or "").partition("/")[0]
    strokes, labels = _shaft_lines(meshes, sheet)
    for position, mesh in enumerate(meshes):
        level, bar = -mesh.row * _ROW / scale, _BAR / scale
        for style, centre in zip(_styles(mesh), _centres(mesh), strict=False):
            # A ring is drawn the wider, behind its pinion.
            half = 1.5 * bar if style == "hole" else bar
            box = style, sheet.box((mesh.contact, level - half), (2 * centre - mesh.contact, level + half))
            strokes.insert(0 if style == "hole" else len(strokes), box)
        is_raised = position % 2 and _is_idler(mesh.values)
        labels.append(sheet.label(mesh.stage, (mesh.contact, level), down=-10 if is_raised else 17))
    spots = [(mesh.contact, -mesh.row * _ROW / scale) for mesh in meshes if mesh.stage == weakest]
    strokes += [("force", sheet.circle(spot, 0.8 * _BAR / scale)) for spot in spots]
    return Drawing(meshes[-1].row * _ROW + 74, scale, strokes, labels)


def _gear(stage: str, values: FigureValues, teeth: str) -> str:
    return f"{values[teeth]:g} in {stage}" if teeth in values else stage


def _is_idler(stage: FigureValues) -> bool:
    return stage.choice("link") == "idler"


def _members(stage: FigureValues) -> tuple[str, str]:
    return ("gear", "pinion") if stage.choice("driving") == "gear" else ("pinion", "gear")


def _styles(mesh: _Mesh) -> list[Style]:
    gear: Style = "hole" if mesh.values.choice("turn") == "same" else "gear"
    return ["pinion" if member == "pinion" else gear for member in _members(mesh.values)]


def _centres(mesh: _Mesh) -> list[float]:
    return [mesh.driver] if mesh.driven is None else [mesh.driver, mesh.driven]


def _laid_out(listed: dict[str, FigureValues]) -> list[_Mesh]:
    meshes: list[_Mesh] = []
    centre, row = 0.0, -1
    for name, stage in listed.items():
        driver, driven = _members(stage)
        row += not _is_idler(stage)
        contact = centre + stage[f"d.{driver}"] / 2
        side = -1 if stage.choice("turn") == "same" else 1
        following = contact + side * stage[f"d.{driven}"] / 2 if "z_out" in stage else None
        meshes.append(_Mesh(name, row, centre, contact, following, stage))
        centre = contact if following is None else following
    return meshes


def _shaft_lines(meshes: list[_Mesh], sheet: Canvas) -> tuple[list[tuple[Style, str]], list[Label]]:
    spans = [(meshes[0].driver, 0, 0)]
    for mesh, following in zip(meshes, [*meshes[1:], meshes[-1]], strict=True):
        if mesh.driven is not None:
            spans.append((mesh.driven, mesh.row, following.row))
    ends = [[(x, (16 - top * _ROW) / sheet.scale), (x, (-9 - low * _ROW) / sheet.scale)] for x, top, low in spans]
    labels = [sheet.label(str(number), top, down=-3) for number, (top, _) in enumerate(ends, 1)]
    return [("shaft", "".join(map(sheet.line, ends)))], labels
