import yaml

import compliance
from compliance.record.provenance import fingerprint
from tests.support import DEMO, design, reported, write_ruleset


def fingerprint_of(content, **keywords):
    return compliance.check(content, **keywords).record["fingerprint"]


def test_it_does_not_depend_on_the_file_the_date_or_the_command(tmp_path):
    (tmp_path / "other.yaml").write_bytes(b"# A comment\r\n" + DEMO.read_bytes().replace(b"\n", b"\r\n"))
    dated = design({"document.date": "2031-01-01"})
    assert {fingerprint_of(tmp_path / "other.yaml"), fingerprint_of(dated), reported(DEMO)["fingerprint"]} == {
        fingerprint_of(DEMO)
    }
    assert yaml.safe_load(compliance.check(DEMO).record["design"]["text"]) == design()


def test_it_does_not_depend_on_a_last_bit_even_at_a_tie():
    record, found = compliance.check(DEMO).record, set()
    for safety in (1.953125 - 4e-16, 1.953125, 1.953125 + 4e-16):
        record["methods"]["lewis"]["checks"]["bending.gear"]["safety"] = safety
        found.add(fingerprint(record))
    assert len(found) == 1


def test_it_changes_with_any_input_the_methods_or_a_rule(tmp_path):
    found = [
        fingerprint_of(DEMO),
        fingerprint_of(design({"document.revision": "B"})),
        fingerprint_of(design({"duty.power": "3.0000001 kW"})),
    ]
    found.append(fingerprint_of(DEMO, methods="lewis"))
    found += [
        fingerprint_of(design(trial=None), rules=write_ruleset(tmp_path, f"extends: [lewis]\nsummary: {summary}"))
        for summary in "ab"
    ]
    assert len(set(found)) == 6
