"""Measures the time and the memory that `compliance import` takes for large REXS files, filled in several ways."""

import json
import os
import subprocess
import sys
import tempfile
import time
import zipfile
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from itertools import product
from pathlib import Path

from benchmarks.timing import ROOT, machine
from compliance.importing.source import LARGEST_SOURCE

SIZES = (10_000_000, LARGEST_SOURCE)
# Each stage has ten ids, from ten times its number. Those of the filling start here.
FILLING = 1_000_000


def attribute(name: str, value: object, unit: str = "none") -> str:
    """Writes an attribute as XML."""
    return f'<attribute id="{name}" unit="{unit}">{value}</attribute>'


def component(number: int, type_name: str, *attributes: str) -> str:
    """Writes a component as XML."""
    return f'<component id="{number}" type="{type_name}">{"".join(attributes)}</component>'


def relation(type_name: str, **roles: int) -> str:
    """Writes a relation as XML."""
    references = "".join(f'<ref id="{number}" role="{role}"/>' for role, number in roles.items())
    return f'<relation id="1" type="{type_name}">{references}</relation>'


def stage(number: int) -> str:
    """Writes a pair on a shaft of its own, and the shaft that it drives."""
    base = 10 * number
    sizes = attribute("normal_module", 3, "mm") + attribute("face_width", 30, "mm")
    sizes += attribute("tolerance_class_according_to_iso_1328_2013", 6)
    components = [component(base + 1, "cylindrical_stage"), component(base + 10, "shaft")]
    relations = [relation("stage", stage=base + 1, gear_1=base + 2, gear_2=base + 3)]
    for gear, shaft, teeth in ((base + 2, base, 30), (base + 3, base + 10, 31)):
        components.append(component(gear, "cylindrical_gear", attribute("number_of_teeth", teeth), sizes))
        relations += [relation("assembly", assembly=shaft, part=gear), relation("reference", origin=gear, referenced=4)]
    return f"<components>{''.join(components)}</components><relations>{''.join(relations)}</relations>"


def model(stages: int, filling: str = "") -> str:
    """Writes a line of stages that has all that a rating needs."""
    passes = attribute("transmits_torque", "true")
    components = [
        component(1, "gear_unit", attribute("operating_time", 9000, "h")),
        component(2, "external_load", passes, attribute("defines_torque", "true"), torque(50)),
        component(3, "external_load", passes),
        component(4, "material", attribute("material_designation", "16MnCr5")),
        component(5, "gear_casing"),
        component(6, "lubricant", attribute("viscosity_at_40_degree_celsius", 220, "mm^2 / s")),
        component(10, "shaft", attribute("defines_speed", "true"), attribute("rotational_speed", 900, "1 / min")),
    ]
    relations = [relation("assembly", assembly=10, part=2), relation("assembly", assembly=10 * stages + 10, part=3)]
    relations.append(relation("reference", origin=5, referenced=6))
    ends = f"<components>{''.join(components)}</components><relations>{''.join(relations)}</relations>"
    return f'<model version="1.5">{ends}{"".join(map(stage, range(1, stages + 1)))}{filling}</model>'


def torque(size: float) -> str:
    """Writes the torque of a load."""
    return attribute("torque_around_u_axis", size, "N m")


def repeated(piece: Callable[[int], str], size: int) -> str:
    """Repeats a piece, each time with another number, to just under a size."""
    return "".join(map(piece, range(FILLING, FILLING + int(0.99 * size) // len(piece(FILLING)))))


def load_case(number: int) -> str:
    """Writes a load case whose torque and speed are its own."""
    speed = attribute("rotational_speed", 1000 + number % 997, "1 / min")
    share = attribute("operating_time_fraction", 0.001, "%")
    parts = component(2, "", torque(10 + number % 7919 // 100)), component(10, "", speed), component(1, "", share)
    return f"<load_case>{''.join(parts)}</load_case>"


def section(number: int) -> str:
    """Writes a component that no rating reads."""
    return component(number, "shaft_section", *(attribute(name, 20, "mm") for name in ("length", "inner_diameter")))


def in_json(attributes: str) -> str:
    """Writes a model of one component as JSON. It is refused for its lack of gears, once all is read."""
    return f'{{"model": {{"components": [{attributes}]}}}}'


def json_section(number: int) -> str:
    """Writes a component as JSON, with a comma."""
    attributes = [{"id": name, "unit": "mm", "floating_point": 20.5} for name in ("length", "inner_diameter", "width")]
    return json.dumps({"id": number, "type": "shaft_section", "attributes": attributes}) + ","


def array(items: str) -> str:
    """Writes components, of which the only one holds an array."""
    return f"<components>{component(7, 'point_list', attribute('ids', f'<array>{items}</array>'))}</components>"


FILES: dict[str, Callable[[int], str]] = {
    "components": lambda size: model(2, f"<components>{repeated(section, size)}</components>"),
    "relations": lambda size: model(
        2, f"<relations>{repeated(lambda _: relation('assembly', assembly=1, part=10), size)}</relations>"
    ),
    "one array": lambda size: model(2, array(repeated(lambda _: "<c>1</c>", size))),
    "load cases": lambda size: model(2, f"<load_spectrum>{repeated(load_case, size)}</load_spectrum>"),
    "load cases on 20 stages": lambda size: model(20, f"<load_spectrum>{repeated(load_case, size)}</load_spectrum>"),
    "200 stages": lambda size: model(200, f"<components>{repeated(section, size - 200_000)}</components>"),
    "stages only": lambda size: model(size // 1350),
    "tags": lambda size: model(2, array(repeated(lambda number: f'<c a{number}="" b{number}=""/>', size))),
    "one tag": lambda size: "<model" + repeated(lambda number: f' a{number}=""', size) + "/>",
    "JSON components": lambda size: in_json(repeated(json_section, size)[:-1]),
    "JSON numbers": lambda size: in_json(f'{{"id": 1, "type": "a", "b": [{repeated(lambda _: "1.5,", size)}1]}}'),
    "JSON keys": lambda size: in_json("{" + repeated(lambda number: f'"{number}":1,', size) + '"a":1}'),
    "JSON lists": lambda size: in_json(f'{{"id": 1, "type": "a", "b": [{repeated(lambda _: "[1.5,1],", size)}1]}}'),
}


def measure(file: Path) -> str:
    """Imports a file in a process of its own."""
    command = [sys.executable, "-m", "compliance", "import", str(file), "-o", str(file.with_name("a.yaml")), "--force"]
    start = time.perf_counter()
    with subprocess.Popen(command, cwd=ROOT, stderr=subprocess.PIPE, text=True) as process:
        messages = process.stderr.read() if process.stderr else ""
        _, status, usage = os.wait4(process.pid, 0)
    if "Traceback" in messages:
        raise RuntimeError(messages)
    outcome = "refused: " + messages.splitlines()[0].partition(": ")[2] if status else "imported"
    return f"{time.perf_counter() - start:.1f} s, {usage.ru_maxrss / 1000:.0f} MB, {outcome}"


def write(name: str, size: int, file: Path) -> None:
    """Writes one of the files, as a zip file, which takes a little more memory to import."""
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("model.rexs", FILES[name](size))


if __name__ == "__main__":
    print(machine())
    # A process starts with the peak memory of its parent, so another one writes the files.
    with tempfile.TemporaryDirectory() as scratch, ProcessPoolExecutor(1) as writer:
        for name, size in product(FILES, SIZES):
            writer.submit(write, name, size, path := Path(scratch) / "model.rexsz").result()
            with zipfile.ZipFile(path) as packed:
                print(f"{name}, {packed.infolist()[0].file_size / 1e6:.0f} MB: {measure(path)}", flush=True)
