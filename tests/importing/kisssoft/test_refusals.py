import random

import pytest

from tests.importing.kisssoft.support import PAIR, PAIR_ROWS, PLANETARY, PLANETARY_ROWS, calculation, printout

SPECTRUM = {"ZS.LK.Anz": 2, "ZS.LK.h": "0.5,0.5", "ZS.LK.T": "1,2", "ZS.LK.n": "1,1"}


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"MODULE": "Z015"}, "stage.Z12:2: MODULE: 'Z015' is not a known code"),
        ({"RechSt.RechenMethID": 10020}, "'10020' is not a known code for the calculation method"),
        ({"ZR[1].mat.behandlung": 6}, "'3 6' is not a known code for the material"),
        ({"ZR[0].mat.haerteDim": 2}, "for the hardness scale"),
        ({"ZR[0].mat.isoclass": 3}, "for the material quality"),
        ({"ZR[0].Tool.type": 1}, "for the kind of tool"),
        ({"Zst.KHbVariant": 2}, "for the origin of K_Hbeta"),
        ({"RechSt.asymmetric": 1}, "for the symmetry of the teeth"),
        ({"RechSt.TolWahl": 2}, "for the accuracy standard"),
        ({"ZS.Geo.mn": None}, "ZS.Geo.mn: is missing"),
        ({"ZS.Geo.mn": "nan"}, "'nan' is not a usable number"),
        ({"ZS.KA": "1e999"}, "is not a usable number"),
        ({"ZS.KA ": 1}, "ZS.KA: occurs twice, with different values"),
        ({"ZR[0].z": 24.5}, "24.5 is not a number of teeth"),
        ({"ZR[0].z": -24}, "this is the smaller gear"),
        ({"ZS.Geo.alfnLeft": 0.35, "ZS.Geo.alfnRight": 0.5}, "different pressure angles"),
        ({"ZP[0].KHb": 0}, "was entered, but the file has no such value"),
        (SPECTRUM | {"ZS.LK.Anz": 3}, "has 2 figures, but the spectrum has 3 bins"),
        (SPECTRUM | {"ZS.LK.h": "0.5,0.4"}, "add up to 0.9"),
        (SPECTRUM | {"ZS.LK.InputFactor": 0, "ZS.LK.InputPower": 1}, "for the form of the load spectrum"),
        ({f"other{number}": 0 for number in range(400)}, "its last records are missing"),
    ],
)
def test_what_is_unknown_or_damaged_is_refused_and_nothing_is_written(attempt, tmp_path, changes, cause):
    status, messages = attempt(changes)
    assert status == 2 and cause in messages and not (tmp_path / "stage.yaml").exists()


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"ZR[2].nnominal": 5}, "sun, ring and carrier all turn"),
        ({"ZS.Planet.nStegnominal": 60}, "do not fit the numbers of teeth"),
        ({"ZR[2].z": 93}, "must be its only ring"),
    ],
)
def test_a_planetary_stage_that_cannot_be_is_refused(attempt, changes, cause):
    status, messages = attempt(changes, PLANETARY)
    assert status == 2 and cause in messages


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        (PAIR_ROWS.replace("24||95", "25||95"), "is of another calculation: it has [z] 25, and the file 24"),
        (PLANETARY_ROWS, "do not fit a pair of 24/95 teeth"),
        (PAIR_ROWS.replace("ISO 6336:2006", "DIN 3990:1987"), "is by the method 'DIN 3990:1987 Method B'"),
        (PAIR_ROWS.replace("Calculation method", "Rechenmethode"), "names no calculation method"),
        (PAIR_ROWS.replace("Force (N)", "Force (lbf)"), "does not give [Ft] in N"),
        (PAIR_ROWS.replace("1.81|1.88", "1,81|1,88"), "has a row [SHBD=sigHG/sigHBD] whose figures"),
        (PAIR_ROWS.replace("SF=", "XF="), "has no row [SF=sigFG/sigF]"),
        (printout(PAIR_ROWS)[:-9], "is cut short"),
        (b"%PDF-1.7", "is not an RTF file"),
        (b"{\\rtf1" + b"{" * 100_000, "too deeply nested"),
    ],
    ids=lambda value: str(value)[:12],
)
def test_a_printout_that_cannot_be_trusted_is_refused(attempt, rows, cause):
    status, messages = attempt(rows=rows)
    assert status == 2 and messages.startswith("stage.rtf: ") and cause in messages


def test_a_file_that_is_cut_inside_a_record_is_refused(attempt):
    content = calculation(PAIR).encode("utf-16")
    for length in range(41, len(content) - 4, 97):
        if not content[:length].rstrip(b"\n\0").endswith(b"\xb6"):
            status, messages = attempt(content=content[:length])
            assert status == 2 and "is cut short" in messages


def test_a_design_that_cannot_be_rated_is_written_with_its_fault_named(attempt, tmp_path):
    status, messages = attempt({"ZS.KA": 0.5})
    lines = (tmp_path / "stage.yaml").read_text().splitlines()
    line = next(number for number, text in enumerate(lines, 1) if "application_factor: 0.5" in text)
    assert status == 2 and f"stage.yaml:{line}: duty.application_factor: 0.5 is out of range" in messages


def test_mutated_files_give_a_design_that_runs_or_a_cause(attempt, run):
    chance, statuses = random.Random(19), set()
    odd = ["0", "-1", "1e14", "1e-300", "", "x", "0.5", "3", "1,2", "\x00\n", "'#: [", "-0.0", None]
    for trial in range(120):
        records, rows = chance.choice([(PAIR | SPECTRUM, PAIR_ROWS), (PAIR, PAIR_ROWS), (PLANETARY, PLANETARY_ROWS)])
        changes = {name: chance.choice(odd) for name in chance.sample(sorted(records), 1 + trial % 2)}
        files = [bytearray(calculation(records, changes).encode("utf-16")), bytearray(printout(rows))]
        if trial % 3 == 0:
            garbled = chance.choice(files)
            garbled[chance.randrange(len(garbled))] = chance.randrange(256)
        status, messages = attempt(content=bytes(files[0]), rows=bytes(files[1]) if trial % 4 else None)
        assert status in (0, 2), (changes, messages)
        assert status == 2 or run("check", "stage.yaml", "--json")[0] in (0, 1, 3)
        statuses.add(status)
    assert statuses == {0, 2}
