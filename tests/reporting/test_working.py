"""The steps behind the front pages: what they leave out, and that each number in them can still be followed."""

import re
from functools import cache
from urllib.parse import unquote

import pytest

from compliance.formulas.notation import Notation
from compliance.presentation.messages import message_writer
from compliance.presentation.units import SYSTEMS
from compliance.presentation.values import value_entry
from compliance.presentation.working import workings
from compliance.reporting.html.steps import Chapters
from compliance.reporting.html.typesetting import Typesetter, anchor
from tests.support import design, example, plain, reported, write_ruleset

EXAMPLES = ["helical-reducer", "inch-spur", "straight-bevel", "worm-drive", "internal-pair", "gear-train", "gear-body"]


@cache
def record_of(name):
    return reported(example(name))


def chapters_of(record, units="si", condensed=True, notation=Typesetter, wanted=()):
    chapters = Chapters(record, workings(record, notation, SYSTEMS[units]), condensed, wanted)
    return {key: chapters.chapter(key) for key in record["methods"] if not (condensed and key.endswith("geometry"))}


def steps_in(chapter):
    return [step for section in chapter.sections.values() for step in section]


def pieces_of(step):
    lines = [line for row in step.rows for line in row]
    equations = [" = ".join(filter(None, [*line.symbols, *line.working, line.result])) for line in lines]
    remarks = [*step.remarks, *(remark for line in lines for remark in line.remarks)]
    return [*equations, *(f"{label} {text}" for label, text in remarks)]


def text_of(record, method, **options):
    chapter = chapters_of(record, notation=Notation, **options)[method]
    return "\n".join(piece for step in steps_in(chapter) for piece in pieces_of(step))


def placed_in(chapter):
    listed = (quantity for quantities in chapter.starting_values.values() for quantity in quantities)
    return {value_id for holder in (*steps_in(chapter), *listed) for value_id in holder.ids}


@pytest.mark.parametrize("name", EXAMPLES)
@pytest.mark.parametrize("units", ["si", "us"])
def test_each_symbol_of_a_standard_chapter_is_a_step_or_a_starting_value_of_that_chapter(name, units):
    record = record_of(name)
    work = workings(record, Typesetter, SYSTEMS[units])
    for chapter in chapters_of(record, units).values():
        markup = " ".join(piece for step in steps_in(chapter) for piece in pieces_of(step))
        linked = set(map(unquote, re.findall(r'href="#([^"]*)"', markup)))
        outside = linked - {value_id for step in steps_in(chapter) for value_id in step.ids}
        listed = (quantity.values for quantities in chapter.starting_values.values() for quantity in quantities)
        symbols = set(re.split(r"\s=\s|; ", "; ".join(listed)))
        assert outside
        assert {work(value_entry(record, value_id)).symbol() for value_id in outside} <= symbols


@pytest.mark.parametrize("name", EXAMPLES)
def test_each_symbol_of_a_full_report_is_a_step_a_starting_value_or_an_input(name):
    record = record_of(name)
    chapters = chapters_of(record, condensed=False).values()
    tabled = (value_id for row in (*record["inputs"].values(), *record["assumptions"]) for value_id in row["values"])
    known = {*tabled, *(value_id for chapter in chapters for value_id in placed_in(chapter))}
    markup = " ".join(piece for chapter in chapters for step in steps_in(chapter) for piece in pieces_of(step))
    assert set(re.findall(r'href="#([^"]*)"', markup)) <= set(map(anchor, known))


def test_a_value_that_a_front_page_refers_to_has_a_place_though_no_check_reads_it():
    record, wanted = record_of("helical-reducer"), "iso-6336.sigma_HP.pinion"
    assert wanted not in placed_in(chapters_of(record)["iso-6336"])
    assert wanted in placed_in(chapters_of(record, wanted=[wanted])["iso-6336"])


@pytest.mark.parametrize("condensed", [True, False])
def test_no_step_says_what_is_stated_negates_a_condition_or_puts_a_value_in_square_brackets(condensed):
    text = text_of(record_of("helical-reducer"), "iso-6336", condensed=condensed)
    assert re.findall(r"is (?:not )?stated|not \(|\[", text) == []


def test_a_choice_is_a_step_only_if_numbers_decide_it():
    ids = placed_in(chapters_of(record_of("helical-reducer"), condensed=False)["iso-6336"])
    assert "iso-6336.speed_range" in ids
    assert not ids & {"iso-6336.family.pinion", "iso-6336.hardness_scale.pinion", "iso-6336.pairing"}


def test_a_spur_gear_has_no_helix_terms():
    record = reported(design())
    geometry = chapters_of(record, condensed=False)["geometry"]
    worked = {value_id for step in steps_in(geometry) for value_id in step.ids}
    assert not worked & {f"geometry.{name}" for name in ("m_t", "alpha_t", "beta_b", "z_v.pinion", "eps_beta", "F_a")}
    assert "β" not in text_of(record, "geometry", condensed=False)
    assert [angle["symbol"] for angle in geometry.vanishing] == ["β"]


def test_a_second_method_does_not_repeat_the_steps_of_the_first():
    first, second = chapters_of(record_of("helical-reducer")).values()
    title = value_entry(record_of("helical-reducer"), "iso-6336.N.pinion")["title"]
    assert title in [step.title for step in steps_in(first)]
    assert title not in [step.title for step in steps_in(second)]
    assert title in [quantity.title for quantity in second.starting_values["From “ISO 6336:2019”"]]


def test_a_value_that_is_only_handed_on_is_worked_out_under_its_last_name(tmp_path):
    rules = """
        uses: [geometry]
        rules:
          k_0: {title: First name, formula: 2 * geometry.u, source: {book: p. 1}}
          k_1: {title: Last name, formula: k_0, source: {book: p. 2}}
    """
    record = reported(plain({"pinion.teeth": 20, "gear.teeth": 50}), "trial", write_ruleset(tmp_path, rules))
    assert text_of(record, "trial") == "k_1 = 2 · u = 2 · 2.5 = 5"


def test_an_inch_report_has_the_diametral_pitch_and_agmas_symbols():
    assert "K_m · K_B · P_d / (F · J" in text_of(record_of("inch-spur"), "agma-2101", units="us")


def test_lengths_that_are_compared_have_one_unit():
    record = reported(design({"mesh.module": "2 mm"}))
    work = workings(record, Notation, SYSTEMS["si"])
    least, most = (value_entry(record, f"geometry.{name}") for name in ("j_min", "j_max"))
    assert least["value"] < 0.1 < most["value"]
    assert work(least).unit() == work(most).unit()


def test_a_safety_is_rounded_down_also_where_a_formula_reads_it():
    given = {"sigma_HG.pinion": "131.9 MPa", "sigma_H.pinion": "100 MPa"}
    record = reported(design(agma_2101={"given": given}))
    work = workings(record, Notation, SYSTEMS["si"])
    assert work(value_entry(record, "agma-2101.S_H.pinion")).result() == "1.31"
    assert work(value_entry(record, "agma-2101.S_H_load.pinion")).numbers() == "1.31^2"


@pytest.mark.parametrize(
    ("units", "message", "written"),
    [
        ("si", "It is 1.2346, above 1.2.", "It is 1.235, above 1.2."),
        ("si", "It is 1.2346, below 1.235.", "It is 1.2346, below 1.235."),
        ("us", "It is 7.854 mm, above 5 mm.", "It is 0.3092 in, above 5 mm (0.1969 in)."),
    ],
)
def test_a_message_rounds_a_value_as_the_steps_do_unless_it_would_then_equal_its_limit(units, message, written):
    record = reported(design(agma_2101={"given": {"K_v": 1.23456}}))
    assert message_writer(record, SYSTEMS[units])(message) == written


def test_a_value_is_worked_out_no_later_than_the_section_that_reads_it():
    for chapter in chapters_of(record_of("straight-bevel")).values():
        later = {anchor(value_id) for step in steps_in(chapter) for value_id in step.ids}
        for section in chapter.sections.values():
            later -= {anchor(value_id) for step in section for value_id in step.ids}
            markup = " ".join(piece for step in section for piece in pieces_of(step))
            assert not later.intersection(re.findall(r'href="#([^"]*)"', markup))


def test_a_standard_chapter_prints_a_formula_once_and_then_only_its_results_at_the_peak():
    record = reported(example("helical-reducer", {"duty.peak_factor": 2}))
    standard, full = (steps_in(chapters_of(record, condensed=short)["iso-6336"]) for short in (True, False))
    (short,), (whole,) = ([step for step in steps if "iso-6336.K_Hbeta_peak" in step.ids] for steps in (standard, full))
    assert short.title == "By the same formulas, at the peak"
    assert not any(line.working for row in short.rows for line in row)
    assert whole.rows[0][0].working
    assert any(step.rows[0][0].working for step in standard if "iso-6336.K_Hbeta" in step.ids)
