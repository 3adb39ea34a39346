"""Changing one entry of a YAML text."""

import copy
import json
import random
import re
from pathlib import Path

import pytest

from compliance.parsing.documents import parse_document
from compliance.parsing.rewriting import with_entry, without_entry

EXAMPLES = sorted((Path(__file__).parents[2] / "examples").glob("*.yaml"))
AWKWARD = """\
# Größen in mm 😀
title: "a # b"   # one
notes: |  # eight
  first # not a comment
  second
base: &base {x: 2,5 mm, y: , z: [1, 2]}
copy:
  <<: *base     # two
  y: 3
  deep: &deep
    # three
    a: &one 1
    b: *one
again: *deep
list:
- a   # four
- b
spread: {
  p: 1,   # five
  q: {r: 2,   # six
      s: 3},
  }
empty:
  # seven
last: ~"""
VALUES = ["7 mm", "2,5 mm", "a: b", "#3", "null", "- x", "*", "it's", '"', "ü 😀", "[", "true", "x #y", "---", "..."]


def data_of(text):
    return json.loads(json.dumps(parse_document(text, "pair.yaml").data))


def paths_in(data, above=()):
    for name, content in data.items() if isinstance(data, dict) else ():
        yield (*above, name)
        yield from paths_in(content, (*above, name))


def group_at(data, key_path):
    for name in key_path:
        if not isinstance(data.get(name), dict):
            data[name] = {}
        data = data[name]
    return data


def without_empty_groups(data):
    """An emptied block reads as nothing, and emptied braces as a mapping."""
    return {key: without_empty_groups(part) for key, part in data.items()} or None if isinstance(data, dict) else data


@pytest.mark.parametrize(
    "text", [AWKWARD, json.dumps(data_of(AWKWARD), indent=2), *(path.read_text() for path in EXAMPLES)], ids=len
)
def test_any_run_of_changes_gives_the_data_that_is_meant_and_keeps_every_comment(text):
    chance = random.Random(len(text))
    comments = [found for found in re.findall(r"(?m)(?:^| )(# [^\"]*?)$", text) if "not a comment" not in found]
    for _ in range(12):
        changed, expected = text, data_of(text)
        for _ in range(6):
            key_path = chance.choice([*paths_in(expected), ("fresh",)])
            key_path += chance.choice([(), (), ("new",), ("new", "deeper")])
            if chance.random() < 0.35 and key_path in paths_in(expected):
                changed = without_entry(changed, key_path)
                del group_at(expected, key_path[:-1])[key_path[-1]]
            else:
                value = chance.choice([*VALUES, ["a", "b,c"], {"k": "v", "n": None}, [{"a": "1"}, {"a": "2"}]])
                changed = with_entry(changed, key_path, value)
                group_at(expected, key_path[:-1])[key_path[-1]] = copy.deepcopy(value)
            assert without_empty_groups(data_of(changed)) == without_empty_groups(expected), changed
        assert [comment for comment in comments if comment not in changed] == []
        if text.startswith("{"):
            assert json.loads(changed) == data_of(changed)


def test_a_new_value_changes_nothing_else_and_its_comment_keeps_its_column():
    text = "# Top\nmesh:\n  module: 4 mm        # From D-101\n\n  face_width:   48 mm\n"
    assert with_entry(text, ["mesh", "module"], "2,75 mm") == text.replace("4 mm        #", "2,75 mm     #")


def test_a_comma_inside_braces_is_quoted():
    assert (
        with_entry("mesh: {module: 2,5 mm, b: 1}\n", ["mesh", "module"], "3,5 mm") == 'mesh: {module: "3,5 mm", b: 1}\n'
    )


def test_a_new_key_ends_its_group_ahead_of_the_next_groups_comment():
    text = "mesh:\n  module: 4 mm  # Normal\n                # module\n\n# The load\nduty: {}\n"
    assert with_entry(text, ["mesh", "crowned"], "true") == text.replace("module\n\n", "module\n  crowned: true\n\n")


def test_a_new_key_stands_beside_its_commented_default():
    text = "required:\n  # pitting: 1    # Pitting\n  # bending: 1.4  # Bending\n"
    assert with_entry(text, ["required", "bending"], "2") == text.replace("  # bending", "  bending: 2\n  # bending")


def test_a_key_that_is_removed_and_stated_again_is_back_in_its_place_with_its_comment():
    text = "mesh:\n  module: 4 mm      # From D-101\n  face_width: 48 mm\n"
    removed = without_entry(text, ["mesh", "module"])
    assert data_of(removed) == {"mesh": {"face_width": "48 mm"}}
    assert with_entry(removed, ["mesh", "module"], "4 mm") == text


def test_what_an_alias_shares_keeps_its_value():
    text = "pinion: &steel {hardness: 300 HB}\ngear: *steel\n"
    for changed, kept in (("pinion", "gear"), ("gear", "pinion")):
        data = data_of(with_entry(text, [changed, "hardness"], "200 HB"))
        assert (data[changed], data[kept]) == ({"hardness": "200 HB"}, {"hardness": "300 HB"})


def test_an_alias_elsewhere_stays_an_alias():
    text = "pinion: {teeth: 20, material: &steel {name: C45}}\ngear: {material: *steel}\n"
    assert with_entry(text, ["pinion", "teeth"], "21") == text.replace("20", "21")


def test_a_text_of_comments_alone_takes_its_first_key():
    assert with_entry("# Nothing yet", ["mesh", "module"], "4 mm") == "# Nothing yet\nmesh:\n  module: 4 mm\n"
