"""Seeded property tests: rows give what single ratings give, in every value, verdict and warning."""

import random

import pytest

from compliance.catalogue.rulesets import open_catalogue
from compliance.worked_examples.running import find_examples
from tests.engine.agreement import assert_agreement
from tests.support import SIX_METHODS, example

CATALOGUE = open_catalogue()
METHODS = [*SIX_METHODS, "iso-6336-2006"]
MATERIALS = [
    {"kind": "through-hardened-steel", "hardness": "{:.0f} HB", "between": (160, 420)},
    {"kind": "through-hardened-steel", "hardness": "{:.0f} HV", "between": (200, 380), "iso_quality": "MQ"},
    {"kind": "carburized-steel", "hardness": "{:.1f} HRC", "between": (55, 64), "grade": "2", "iso_quality": "ME"},
    {"kind": "nitrided-steel", "hardness": "{:.0f} HV", "between": (500, 800), "core_hardness": "300 HB"},
    {"kind": "induction-hardened-steel", "hardness": "{:.0f} HRC", "between": (48, 56)},
    {"kind": "grey-iron", "hardness": "{:.0f} HB", "between": (150, 250), "grade": "30"},
    {"kind": "ductile-iron", "hardness": "{:.0f} HB", "between": (170, 280)},
    {"kind": "phosphor-bronze"},
    {"name": "AISI 4140"},
    {"name": "16MnCr5"},
    {"name": "AISI 4140", "hardness": "{:.0f} HB", "between": (240, 340)},
]
# Each is stated in some rows only.
RARITIES = {
    "mesh.pressure_angle": ["14.5 deg", "22.5 deg", "25 deg"],
    "mesh.tooth_system": ["stub", "stub", "composite"],
    "mesh.crowned": ["true"],
    "mesh.type": ["cylindrical", "cylindrical", "hypoid"],
    "pinion.profile_shift": ["0.2", "0.45", "-0.1", "0.9"],
    "gear.profile_shift": ["-0.2", "0.3"],
    "pinion.tooth_thinning": ["0.05 mm", "0.004 in"],
    "gear.tool.teeth": ["25", "40"],
    "gear.rim_inner_diameter": ["60 mm", "200 mm"],
    "gear.reversed_bending": ["true"],
    "duty.reliability": ["90 %", "0.999", "100 %"],
    "duty.driver": ["light-shock", "medium-shock"],
    "duty.driven": ["moderate-shock", "heavy-shock"],
    "duty.temperature": ["90 degC", "300 degF"],
    "mounting.enclosure": ["open", "precision"],
}


def random_pair(draw):
    module, teeth = draw.choice([1, 1.5, 2, 2.54, 3, 4, 6, 10]), draw.randint(11, 45)
    mates = round(teeth * draw.uniform(0.95, 6))
    helix = draw.choice([0, draw.uniform(1, 35)])
    row = {
        **draw.choice([{"mesh.module": f"{module} mm"}, {"mesh.diametral_pitch": f"{25.4 / module} /in"}]),
        "mesh.face_width": f"{draw.choice([25.4, module * draw.uniform(5, 22)])} mm",
        "mesh.helix_angle": f"{helix} deg",
        "pinion.teeth": teeth,
        "gear.teeth": mates,
        "duty.power": f"{module**3 * 10 ** draw.uniform(-2, 0.3)} kW",
        "duty.speed": f"{10 ** draw.uniform(1.7, 3.9)} rpm",
        "duty.life": draw.choice([f"{10 ** draw.uniform(3, 10.2)} cycles", f"{10 ** draw.uniform(1, 5)} h"]),
        **draw.choice([{"accuracy.iso_grade": draw.randint(4, 10)}, {"accuracy.agma_qv": draw.randint(6, 12)}]),
        "mounting.support": draw.choice(["balanced", "offset-stiff", "overhung"]),
    }
    if draw.random() < 0.15 and not helix:
        row["mesh.centre_distance"] = f"{module * ((teeth + mates) / 2 + draw.uniform(-0.2, 0.8))} mm"
    for member in ("pinion", "gear"):
        material = dict(draw.choice(MATERIALS[:2] * 4 + MATERIALS))
        hardness = draw.uniform(*material.pop("between", (0, 0)))
        row |= {f"{member}.material.{key}": typed.format(hardness) for key, typed in material.items()}
    return row | {key: draw.choice(typed) for key, typed in RARITIES.items() if draw.random() < 0.08}


@pytest.mark.parametrize("method", METHODS)
def test_random_pairs_agree(method):
    draw = random.Random(f"pairs for {method}")
    rows = [random_pair(draw) for _ in range(120)]
    frame = assert_agreement({"lubricant": {"viscosity_40": "220 mm2/s"}}, rows, [method])
    assert frame[f"{method}.verdict"].value_counts().min() >= 3, "Each verdict must be among them."


def random_size(draw, teeth, mates, **ranges):
    module, count = draw.choice([2, 2.54, 3, 4, 6, 10]), draw.randint(*teeth)
    return {
        "mesh.module": f"{module} mm",
        "mesh.face_width": f"{module * draw.uniform(4, 12)} mm",
        "pinion.teeth": count,
        "gear.teeth": count + draw.randint(*mates),
        "duty.power": f"{module**3 * 10 ** draw.uniform(-3, 0)} kW",
        "duty.speed": f"{10 ** draw.uniform(1.5, 3.6)} rpm",
    } | {key.replace("__", "."): f"{draw.uniform(*ends)} {unit}" for key, (*ends, unit) in ranges.items()}


FORMS = {
    "internal-pair": lambda draw: (
        random_size(draw, (22, 30), (11, 56), pinion__profile_shift=(-0.1, 0.5, ""), mesh__helix_angle=(0, 25, "deg"))
        | {"gear.tool.teeth": draw.randint(12, 30)}
    ),
    "rack-and-pinion": lambda draw: random_size(draw, (12, 40), (9, 9), mesh__helix_angle=(0, 30, "deg")),
    "double-helical": lambda draw: random_size(draw, (14, 40), (0, 90), mesh__helix_angle=(15, 40, "deg")),
    "straight-bevel": lambda draw: random_size(draw, (11, 30), (0, 50), mesh__shaft_angle=(40, 130, "deg")),
    "worm-drive": lambda draw: random_size(draw, (1, 5), (8, 80), pinion__diameter_factor=(6, 17, "")),
    "gear-body": lambda draw: random_size(draw, (14, 40), (0, 90), mounting__shaft_diameter=(15, 70, "mm")),
}


@pytest.mark.parametrize("name", FORMS)
def test_random_pairs_of_the_other_forms_agree(name):
    draw, base = random.Random(name), example(name)
    if name in ("internal-pair", "rack-and-pinion"):
        base["methods"] = [*SIX_METHODS, "iso-6336-2006"]
    for section, key in (("gear", "rim_outer_diameter"), ("duty", "torque")):
        base[section].pop(key, None)
    frame = assert_agreement(base, [FORMS[name](draw) for _ in range(30)])
    assert {"pass", "fail"} <= set(frame["verdict"])


def nudged(design, draw):
    """Makes rows around a worked example, the first being the example itself."""
    rows = [{} for _ in range(3)]
    for group, name in (("duty", "speed"), ("duty", "power"), ("mesh", "face_width"), ("mesh", "module")):
        if typed := design.get(group, {}).get(name):
            number, unit = typed.split()
            for row, factor in zip(rows, (1, draw.uniform(0.9, 1.1), 2 ** draw.uniform(-2, 2)), strict=True):
                row[f"{group}.{name}"] = f"{float(number) * factor} {unit}"
    for row, more in zip(rows, (0, 0, draw.randint(1, 9)), strict=True):
        larger = "ring" if "planetary" in design else "gear"
        row[f"{larger}.teeth"] = int(design.get(larger, {}).get("teeth", 100)) + more
    return rows


@pytest.mark.parametrize("method", CATALOGUE.methods)
def test_rows_around_the_worked_examples_agree(method):
    draw = random.Random(f"examples of {method}")
    designs = [worked.design for worked, _ in find_examples(CATALOGUE, method) if "train" not in worked.design]
    for design in draw.sample(designs, min(len(designs), 8)):
        assert_agreement(design, nudged(design, draw))
