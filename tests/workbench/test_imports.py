from tests.importing.kisssoft.support import PAIR, PAIR_ROWS, calculation, printout
from tests.workbench.support import words

FILE, PRINTOUT = calculation(PAIR).encode("utf-16"), printout(PAIR_ROWS)


def dropped(page, query, content):
    return page.finished(page.send(f"open?{query}", content).json)


def test_a_dropped_calculation_opens_with_its_claims_which_follow_a_change(page):
    answer = dropped(page, f"name=stage.Z12&printout=stage.rtf&printout-at={len(FILE)}", FILE + PRINTOUT)
    assert answer["open"][":name"] == "stage.yaml" and "Not carried over" in answer["notice"]
    page.hidden = answer["open"]
    assert "theirs is 1.069 and ours 1.066" in words(page.post("details")["parts"]["claims"])
    assert "theirs is 240064.4 N" in words(page.post("details", {"duty.torque": "30 kN*m"})["parts"]["claims"])
    assert "claimed." not in page.post("margins", {":redraw": ""})["form"].replace(page.hidden[":text"], "")


def test_a_damaged_file_and_a_lone_printout_get_their_cause(page):
    assert "is cut short" in dropped(page, "name=stage.Z12", FILE[:501])["notice"]
    assert "is a printout" in dropped(page, "name=stage.rtf", PRINTOUT)["notice"]


def test_a_faulty_claim_is_a_fault_of_the_text_with_its_line(page):
    text = page.hidden[":text"] + "claimed:\n  values:\n    K_v: 1.1\n"
    answer = page.post("margins", {":text": text})
    assert "Did you mean agma-2101.K_v?" in words(answer["parts"]["faults"])
    assert not answer["faults"] and f'data-line="{text.count(chr(10))}"' in answer["parts"]["faults"]
