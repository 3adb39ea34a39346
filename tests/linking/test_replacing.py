"""House rules written in good faith must change what they say, and nothing else."""

import pytest

import compliance
from tests.support import design, example, problems_of, write_ruleset

SOURCED = "title: T, source: {book: p. 1}"
RING = example("internal-pair", agma_2101=None)


@pytest.fixture
def house(tmp_path):
    def house(text, content=None, **settings):
        content = content or design(agma_2101=None)
        house_settings = (content["methods"]["agma-2101"] or {}) | settings
        content = content | {"methods": {"agma-2101": content["methods"]["agma-2101"], "house": house_settings}}
        return compliance.check(content, rules=write_ruleset(tmp_path, f"extends: [agma-2101]\n{text}", "house"))

    return house


@pytest.mark.parametrize(("name", "body"), [("m_t", "formula: 9 mm, unit: mm"), ("K_v.gear", "formula: 9")])
def test_a_new_name_does_not_slip_into_the_inherited_formulas(house, name, body):
    problem, *_ = problems_of(house, f"rules: {{{name}: {{{SOURCED}, {body}}}}}")
    assert problem.place.line == 6
    assert "would take the place of" in problem.cause


def test_a_value_of_a_used_ruleset_is_replaced_on_purpose(house):
    result = house(f"rules: {{b: {{{SOURCED}, replaces: true, unit: mm, formula: 0.5 * geometry.b}}}}")
    assert result.value("house.b") == 15
    assert result.value("geometry.b") == 30
    assert result.value("house.sigma_H.gear") > 1.3 * result.value("agma-2101.sigma_H.gear")


def test_a_replacement_for_all_members_holds_for_a_ring_too(house):
    result = house(f"rules: {{K_B: {{{SOURCED}, replaces: true, each: member, formula: 1.6}}}}", RING)
    assert [result.value(f"house.K_B.{member}") for member in ("pinion", "gear")] == [1.6, 1.6]


@pytest.mark.parametrize("content", [None, RING], ids=["external", "internal"])
@pytest.mark.parametrize(("rule", "each"), [("K_v", ""), ("K_B", "each: member, "), ("Z_W", "each: member, ")])
def test_a_replacement_builds_on_what_it_inherits_in_every_form(house, content, rule, each):
    result = house(f"rules: {{{rule}: {{{SOURCED}, replaces: true, {each}formula: 1.1 * inherited}}}}", content)
    for name in [f"{rule}.pinion", f"{rule}.gear"] if each else [rule]:
        assert result.value(f"house.{name}") == pytest.approx(1.1 * result.value(f"agma-2101.{name}"))


def test_house_rules_build_on_house_rules(tmp_path):
    rule = "rules: {K_v: {title: T, source: {design: as asked}, replaces: true, formula: 2 * inherited}}"
    for key, parent in (("one", "agma-2101"), ("two", "one")):
        write_ruleset(tmp_path, f"extends: [{parent}]\n{rule}", key, "format: 1\nid: {id}\ntitle: T\n")
    result = compliance.check(design(), ["agma-2101", "two"], rules=tmp_path)
    assert result.value("two.K_v") == pytest.approx(4 * result.value("agma-2101.K_v"))


@pytest.mark.parametrize("narrowing", ["each: member, when: v > 10 m/s", "note: For one alone"])
def test_a_replaced_check_may_not_leave_the_inherited_one_unmade(house, narrowing):
    check = f"{SOURCED}, replaces: true, mode: bending, demand: sigma_F, capacity: sigma_FG, safety: S_F, required: 3"
    assert "unmade" in problems_of(house, f"checks: {{bending: {{{check}, {narrowing}}}}}")[0].cause


def test_a_replacement_keeps_the_range_and_a_fixed_rule_cannot_be_given(house):
    rule = f"rules: {{K_o: {{{SOURCED}, replaces: true, formula: 2%s}}}}"
    assert "at least 1" in problems_of(house, rule % "", given={"K_o": 0.5})[0].remedy
    assert "is fixed by house" in problems_of(house, rule % ", fixed: true", given={"K_o": 1.5})[0].cause
