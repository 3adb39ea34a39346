"""Builds small REXS models, and imports them."""

import io
import json
import zipfile
from xml.sax.saxutils import escape, quoteattr

from compliance.catalogue.rulesets import open_catalogue
from compliance.design.loading import load_design
from compliance.importing.rexs.designs import rexs_drafts
from compliance.importing.source import Source
from compliance.importing.writing import design_text
from compliance.parsing.documents import parse_document
from compliance.record.assembly import make_record

STEEL = {
    "heat_treated_material_type_iso_6336_2006": "case_hardened_wrought_steel",
    "surface_hardness_vickers": (700, "HV"),
    "endurance_limit_flank": (1400, "N / mm^2"),
    "endurance_limit_root": (430, "N / mm^2"),
}


class Gearbox:
    """A model under construction. An attribute is a value, or a value and its unit."""

    def __init__(self, version="1.5"):
        self.version, self.components, self.relations, self.cases = version, {}, [], []
        self.unit = self.add("gear_unit", operating_time=(8000, "h"))
        self.casing = self.add("gear_casing")
        self.steel = self.add("material", **STEEL)
        self.refer(self.casing, self.add("lubricant", viscosity_at_40_degree_celsius=(220, "mm^2 / s")))
        self.flanks = {}

    def add(self, type_name, name="", **attributes):
        number = len(self.components) + 1
        self.components[number] = (type_name, name, attributes)
        return number

    def set(self, number, **attributes):
        own = self.components[number][2]
        own.update(attributes)
        for name in [name for name, value in own.items() if value is None]:
            del own[name]

    def set_flanks(self, gear, **attributes):
        for flank in self.flanks[gear]:
            self.set(flank, **attributes)

    def relate(self, type_name, **roles):
        self.relations.append((type_name, roles))

    def refer(self, origin, referenced):
        self.relate("reference", origin=origin, referenced=referenced)

    def shaft(self, speed=None, torque=None, free=False, **attributes):
        stated = {} if speed is None else {"defines_speed": True, "rotational_speed": (speed, "1 / min")}
        shaft = self.add("shaft", **stated, **attributes)
        if torque is not None:
            self.load = self.add_load(shaft, defines_torque=True, torque_around_u_axis=(torque, "N m"))
        if free:
            self.add_load(shaft)
        return shaft

    def add_load(self, shaft, **attributes):
        load = self.add("external_load", transmits_torque=True, **attributes)
        self.relate("assembly", assembly=shaft, part=load)
        return load

    def gear(self, shaft, teeth, type_name="cylindrical_gear", material=None, **attributes):
        usual = {"face_width": (30, "mm"), "tolerance_class_according_to_iso_1328_2013": "6"}
        if type_name in ("cylindrical_gear", "ring_gear"):
            usual["normal_module"] = (3, "mm")
        gear = self.add(type_name, number_of_teeth=teeth, **usual | attributes)
        if shaft:
            self.relate("assembly", assembly=shaft, part=gear)
        self.refer(gear, material or self.steel)
        self.flanks[gear] = [self.add("cylindrical_gear_flank", normal_pressure_angle=(20, "deg")) for _ in "lr"]
        self.relate("flank", gear=gear, left=self.flanks[gear][0], right=self.flanks[gear][1])
        return gear

    def mesh(self, first, second, name="", type_name="cylindrical_stage", **attributes):
        stage = self.add(type_name, name, **attributes)
        self.relate("stage", stage=stage, gear_1=first, gear_2=second)
        return stage

    def pair(self, driving, driven, teeth, name="", **attributes):
        self.gears = self.gear(driving, teeth[0]), self.gear(driven, teeth[1])
        return self.mesh(*self.gears, name, **attributes)

    def bevel(self, driving, driven, teeth, spiral=0, **attributes):
        own = {"mean_spiral_angle": (spiral, "deg")}
        self.gears = [self.gear(*on, "bevel_gear", **own) for on in zip((driving, driven), teeth, strict=True)]
        return self.mesh(*self.gears, "Bevel 1", "bevel_stage", **{"outer_transverse_module": (5, "mm")} | attributes)

    def worm(self, driving, driven):
        """Adds 2 starts on 40 teeth, with an axial module of 5 mm and a worm of 50 mm."""
        worm = self.add("worm_gear", number_of_teeth=2, axial_module=(5, "mm"), reference_diameter_worm_gear=(50, "mm"))
        wheel = self.add("worm_wheel", number_of_teeth=40, axial_module=(9, "mm"), face_width_worm_wheel=(32, "mm"))
        self.refer(worm, self.steel)
        self.refer(wheel, self.add("material", material_designation="CuSn12-GZ", **STEEL))
        self.relate("assembly", assembly=driving, part=worm)
        self.relate("assembly", assembly=driven, part=wheel)
        return self.mesh(worm, wheel, "Worm 1", "worm_stage", center_distance=(125, "mm"))

    def planetary(self, sun_shaft, ring_shaft, carrier, teeth=(24, 21, 66), planets=3, **attributes):
        stage = self.add("planetary_stage", "Planets 1")
        self.relate("planet_carrier_shaft", planetary_stage=stage, shaft=carrier)
        self.sun, self.ring = self.gear(sun_shaft, teeth[0]), self.gear(ring_shaft, teeth[2], "ring_gear")
        self.planets = [self.gear(self.shaft(), teeth[1]) for _ in range(planets)]
        for planet in self.planets:
            for gears in ((self.sun, planet), (planet, self.ring)):
                mesh = self.mesh(*gears, **attributes)
                self.relate("assembly", assembly=self.unit, part=mesh)
                self.relate("assembly", assembly=stage, part=mesh)
        return stage

    def join(self, inner, outer, type_name="coupling", **attributes):
        self.relate("side", assembly=self.add(type_name, **attributes), inner_part=inner, outer_part=outer)

    def held(self):
        shaft = self.shaft()
        self.join(shaft, self.casing)
        return shaft

    def case(self, share, changes):
        unit = {} if share is None else {"operating_time_fraction": (share, "%")}
        self.cases.append(changes | {self.unit: unit | changes.get(self.unit, {})})

    def xml(self):
        def component(number, attributes, head=""):
            return [f'<component id="{number}"{head}>', *map(_xml_attribute, attributes.items()), "</component>"]

        lines = ['<?xml version="1.0" encoding="UTF-8"?>']
        lines += [f'<model version="{self.version}" applicationId="Builder" applicationVersion="3">', "<relations>"]
        for number, (type_name, roles) in enumerate(self.relations, 1):
            refs = "".join(f'<ref id="{target}" role="{role}"/>' for role, target in roles.items())
            lines.append(f'<relation id="{number}" type="{type_name}">{refs}</relation>')
        lines += ["</relations>", "<components>"]
        for number, (type_name, name, attributes) in self.components.items():
            lines += component(number, attributes, f' type="{type_name}" name={quoteattr(name)}')
        lines += ["</components>", '<load_spectrum id="1">']
        for case in self.cases:
            lines += ["<load_case>", *(line for item in case.items() for line in component(*item)), "</load_case>"]
        return "\n".join([*lines, "</load_spectrum>", "</model>"])

    def json(self):
        def component(number, attributes):
            return {"id": number, "attributes": list(map(_json_attribute, attributes.items()))}

        model = {"version": self.version, "applicationId": "Builder", "applicationVersion": "3"}
        model["relations"] = [
            {"id": 1, "type": type_name, "refs": [{"id": target, "role": role} for role, target in roles.items()]}
            for type_name, roles in self.relations
        ]
        model["components"] = [
            {"type": type_name, "name": name, **component(number, attributes)}
            for number, (type_name, name, attributes) in self.components.items()
        ]
        cases = [{"components": [component(*item) for item in case.items()]} for case in self.cases]
        return json.dumps({"model": model | {"load_spectrum": {"load_cases": cases}}}, indent=1, ensure_ascii=False)


def _xml_attribute(item):
    def text(value):
        if isinstance(value, list):
            return f"<array>{''.join(f'<c>{text(one)}</c>' for one in value)}</array>"
        return str(value).lower() if isinstance(value, bool) else escape(str(value))

    value, unit = item[1] if isinstance(item[1], tuple) else (item[1], "none")
    return f'<attribute id="{item[0]}" unit="{unit}">{text(value)}</attribute>'


def _json_attribute(item):
    value, unit = item[1] if isinstance(item[1], tuple) else (item[1], "none")
    kind = {bool: "boolean", str: "string", list: "floating_point_array"}.get(type(value), "floating_point")
    return {"id": item[0], "unit": unit, kind: value}


def reducer(teeth=(20, 60), **attributes):
    """Makes one stage, driven with 100 N m at 1500 rpm."""
    box = Gearbox()
    box.input, box.output = box.shaft(1500, 100), box.shaft(free=True)
    box.stage = box.pair(box.input, box.output, teeth, "Stage 1", **attributes)
    return box


def zipped(files, method=zipfile.ZIP_DEFLATED):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", method) as archive:
        for name, content in files.items():
            archive.writestr(zipfile.ZipInfo(name), content, method)
    return packed.getvalue()


def drafts(model):
    content = model.xml() if isinstance(model, Gearbox) else model
    return rexs_drafts(Source("box.rexs", content.encode() if isinstance(content, str) else content))


def draft(model):
    (only,) = drafts(model)
    return only


def keys(of_draft):
    return {".".join(key): entry.value for key, entry in of_draft.entries.items()}


def said(of_draft, kind):
    return " ".join(of_draft.remarks_of(kind))


def record(of_draft):
    text = design_text(of_draft, [Source("box.rexs", b"")])
    return make_record(load_design(parse_document(text, "box.yaml"), open_catalogue()))


def value(of_record, full_id):
    method, name = full_id.split(".", 1)
    return of_record["methods"][method]["values"][name]["value"]
