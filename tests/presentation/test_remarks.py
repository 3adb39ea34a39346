"""A new kind of rule cannot be printed with a part of its derivation left out."""

from typing import get_args

import pytest

from compliance.formulas.notation import Notation
from compliance.language.tables import Axis
from compliance.presentation.findings import lacks_in_words
from compliance.presentation.remarks import AXIS_WORDS, KNOWN_FIELDS, remarks
from compliance.presentation.working import Working
from compliance.record_types import ValueEntry
from tests.support import rate


def test_each_field_of_a_value_is_accounted_for():
    assert ValueEntry.__annotations__.keys() == KNOWN_FIELDS


def test_each_way_to_match_an_axis_has_its_words():
    assert set(get_args(Axis.model_fields["match"].annotation)) == AXIS_WORDS.keys()


def test_a_trace_with_an_unknown_field_is_not_printed():
    entry = rate(lewis=None).record["methods"]["lewis"]["values"]["C_v"] | {"sum_of": [1.0, 2.0]}
    with pytest.raises(NotImplementedError, match="sum_of"):
        list(remarks(Working(entry, Notation)))


def test_only_the_key_that_gives_the_rules_value_is_offered_as_an_override():
    no_answer = {"cause": "Too fast.", "value": "lewis.C_v", "keys": ["methods.lewis.given.C_v"]}
    in_a_stage_named_given = {"cause": "State it.", "keys": ["train.given.mesh.module"]}
    assert lacks_in_words({"lacks": [no_answer]}) == ["Too fast. Or state methods.lewis.given.C_v."]
    assert lacks_in_words({"lacks": [in_a_stage_named_given]}) == ["State it."]
