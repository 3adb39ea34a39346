import pytest

import compliance
from compliance.presentation import headline
from tests.support import write_ruleset

PIN = """
    not_assessed: [overload, corrosion]
    to_assess: {overload: [pin.peak]}
    inputs:
      force: {key: pin.force, title: Force, unit: N}
      peak: {key: pin.peak, title: Peak force, unit: N}
      strength: {key: pin.strength, title: Strength, unit: N}
      proof: {key: pin.proof, title: Proof load, unit: N}
    checks:
      shear: {title: Shear, mode: shear, demand: force, capacity: strength, safety: S, required: 1,
        source: {book: p. 1}}
      peak: {title: Peak, mode: yielding, when: stated(peak), assesses: [overload], demand: peak, capacity: proof,
        safety: S_y, required: 1, source: {book: p. 2}}
"""


@pytest.mark.parametrize(
    ("stated", "listed"),
    [
        ({}, ["overload (state pin.peak)", "corrosion"]),
        ({"peak": "3 kN", "proof": "4 kN"}, ["corrosion"]),
        ({"peak": "5 kN", "proof": "4 kN"}, ["corrosion"]),
        ({"peak": "3 kN"}, ["overload", "corrosion"]),
    ],
)
def test_an_omission_is_dropped_only_once_its_check_is_judged(tmp_path, stated, listed):
    content = {"pin": {"force": "1 kN", "strength": "2 kN", **stated}, "methods": ["trial"]}
    record = compliance.check(content, rules=write_ruleset(tmp_path, PIN)).record
    assert list(headline.with_keys_to_state(headline.not_assessed(record), record)) == listed
