"""Files as they are saved, and as they are damaged."""

import random
import re
import zipfile

import pytest

from compliance.catalogue.rulesets import open_catalogue
from compliance.design.stages import MOST_STAGES
from compliance.errors import InputError
from compliance.importing.rexs import limits
from compliance.importing.source import LARGEST_SOURCE, Source
from compliance.importing.trial import completed
from tests.importing.rexs.models import Gearbox, draft, drafts, keys, reducer, said, zipped

XML, JSON = reducer().xml(), reducer().json()
DOCTYPE = XML.replace("<model", '<!DOCTYPE model [<!ENTITY a "1">]>\n<model', 1)


def refusal(content):
    with pytest.raises(InputError) as caught:
        drafts(content)
    (problem,) = caught.value.problems
    return problem


def encrypted():
    content = bytearray(zipped({"a.rexs": XML}))
    content[content.index(b"PK\x01\x02") + 8] |= 1
    return bytes(content)


@pytest.mark.parametrize("syntax", ["xml", "json"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
def test_every_syntax_and_encoding_gives_the_same_design(syntax, encoding):
    box = reducer()
    box.set(box.gears[0], helix_angle_reference_diameter=(12, "°"))
    content = ("\n" + getattr(box, syntax)()).replace("\n", "\r\n").encode(encoding)
    packed = zipped({"notes.txt": "", "__MACOSX/._a.rexs": "", "folder/a.REXS": content})
    assert draft(content) == draft(packed) == draft(box)
    assert keys(draft(content))["mesh.helix_angle"] == "12 deg"


def test_an_axis_in_base64_is_read():
    box = Gearbox()
    box.pair(box.shaft(1500, free=True), box.shaft(torque=300, u_axis_vector=([9], "mm")), (20, 60))
    # -1, 0 and 0 as little-endian float32 are 000080BF and eight zero bytes.
    content = box.xml().replace("<array><c>9</c>", '<array code="float32">AACAvwAAAAAAAAAA')
    assert keys(draft(content))["mesh.driver"] == "gear"


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "is empty"),
        (b"\x89PNG\r\n", "neither XML nor JSON"),
        ("<html/>", "no REXS model"),
        ("[1]", "no REXS model"),
        (Gearbox().xml(), "without a gear stage"),
        (DOCTYPE, "DOCTYPE"),
        (DOCTYPE.encode("utf-16"), "DOCTYPE"),
        (XML.replace(">20<", ">&a;<"), "undefined entity"),
        ("<model>" + "<c>" * 100, "levels of nesting"),
        ("<model " + " " * 2 * limits.LONGEST_TAG + "/>", "bytes in one tag"),
        ("[" * 100_000, "nested too deeply"),
        ("[" + "{}," * 2_000_000, "too many values"),
        (XML.replace('<component id="2"', '<component id="1"'), "two components have the id 1"),
        (XML.replace('<component id="2"', f'<component id="{"9" * 5000}"'), "not a whole number"),
        (JSON.replace('"id": 2,', '"id": 999,', 1), "component 999, which is not in the model"),
        (JSON.replace('"unit": "h",', '"unit": "h", "unit": "s",'), "a key twice"),
        (XML.replace('id="face_width"', 'id="number_of_teeth"'), "two values of number_of_teeth"),
        (zipped({"a.txt": ""}), "no REXS model in it"),
        (zipped({"a.rexs": XML, "b.rexsj": JSON}), "2 REXS models"),
        (zipped({"a.rexs": XML})[:-30], "damaged or cut short"),
        (zipped({"a.rexs": XML}, zipfile.ZIP_BZIP2), "another method"),
        (encrypted(), "encrypted"),
    ],
    ids=lambda part: part if len(part) < 50 and isinstance(part, str) else "file",
)
def test_a_file_that_cannot_be_used_gets_its_cause(content, cause):
    assert cause in refusal(content).cause


def test_a_zip_is_not_unpacked_beyond_the_limit_whatever_size_it_states():
    content = bytearray(zipped({"a.rexs": " " * (LARGEST_SOURCE + 1)}))
    assert "unpacks to more than" in refusal(bytes(content)).cause
    size = content.index(b"PK\x01\x02") + 24
    content[size : size + 4] = (100).to_bytes(4, "little")
    assert "damaged" in refusal(bytes(content)).cause


@pytest.mark.parametrize("text", [XML, JSON], ids=["xml", "json"])
def test_a_cut_file_is_refused_with_its_last_line(text):
    problem = refusal("\n".join(text.splitlines()[:20]))
    assert (problem.cause, problem.place.line) == ("is cut short", 20)


def test_cycles_end_in_a_design():
    box = reducer()
    box.set(box.input, reference_component_for_position=box.output)
    box.set(box.output, reference_component_for_position=box.input)
    box.relate("assembly", assembly=box.gears[0], part=box.input)
    box.join(box.input, box.input)
    assert keys(draft(box))["duty.torque"] == "100 N*m"


def test_stages_beyond_the_limit_are_named():
    box = Gearbox()
    shafts = [box.shaft(900, 5), *(box.shaft() for _ in range(limits.MOST_RATED_STAGES)), box.shaft(free=True)]
    for place in range(len(shafts) - 1):
        box.pair(*shafts[place : place + 2], (20, 40))
    design = draft(box)
    assert len({key[1] for key in design.entries if key[0] == "train"}) == limits.MOST_RATED_STAGES == MOST_STAGES
    assert "is not rated: at most 20 stages" in said(design, "omitted")


def test_the_command_writes_a_design_that_checks_and_refuses_a_cut_file(run, tmp_path):
    (tmp_path / "box.rexs").write_text(XML)
    (tmp_path / "cut.rexs").write_text(XML[:900])
    assert run("import", "box.rexs", "-o", "box.yaml")[0] == 0
    assert run("check", "box.yaml")[0] in (0, 1)
    assert run("import", "cut.rexs")[0] == 2


def every_kind_of_stage():
    box = Gearbox()
    shafts = [box.shaft(1500, 8), box.shaft(), box.shaft(), box.shaft(), box.shaft(), box.shaft(free=True)]
    box.bevel(*shafts[:2], (20, 30))
    box.pair(*shafts[1:3], (20, 40), center_distance=(91, "mm"), radial_contact_ratio=1.5)
    box.planetary(shafts[2], box.held(), shafts[3], planets=2)
    box.join(*shafts[3:5], "switchable_coupling", is_engaged=[True, False])
    box.worm(*shafts[4:])
    box.case(60, {box.unit: {"gear_shift_index": 1}})
    box.case(40, {box.unit: {"gear_shift_index": 1}, box.load: {"torque_around_u_axis": (5, "N m")}})
    return box


def mutated(text, chance):
    """Changes a few numbers, words or lines, so that most files get past the syntax."""
    odd = ["0", "-1", "1e308", "1e-320", "NaN", "true", "null", "[]", "{}", '""', "9" * 400, "0.5", "100000"]
    for _ in range(chance.randint(1, 3)):
        pattern = chance.choice(
            [r"(?<![\w.])\d[\d.]*", r"(?<![\w.])\d[\d.]*", r'"\w+"', r"<(relation|attribute) .*\n|true"]
        )
        found = list(re.finditer(pattern, text))
        old = chance.choice(found)
        new = chance.choice(odd) if chance.random() < 0.4 else chance.choice(found)[0]
        text = text[: old.start()] + new + text[old.end() :]
    return text.encode()


def mutations(seed, count):
    chance, box = random.Random(seed), every_kind_of_stage()
    texts = (box.xml(), box.json())
    for number in range(count):
        content = bytearray(mutated(chance.choice(texts), chance))
        if number % 5 == 0:
            content = bytearray(zipped({"a.rexs": bytes(content)}))
            content[chance.choice([chance.randrange(40), -chance.randrange(1, 80)])] = chance.randrange(256)
        yield bytes(content)


def test_mutated_files_end_in_a_design_or_a_refusal():
    designs, refused = [], 0
    for content in mutations(19, 200):
        try:
            designs += drafts(content)
        except InputError:
            refused += 1
    assert len(designs) > 50 and refused > 50
    for design in designs[::20]:
        assert completed(design, [Source("a.rexs", b"")], open_catalogue(), "a.yaml").text
