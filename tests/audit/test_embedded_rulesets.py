"""A record is recomputed by the text that it holds, whether or not the installed rulesets have that text too."""

import pytest

import compliance
from compliance.audit import recomputing
from compliance.audit.differences import differences
from compliance.catalogue.rulesets import Catalogue
from tests.support import ROOT, design


@pytest.fixture(autouse=True)
def no_catalogue_kept():
    recomputing._catalogue_of.cache_clear()
    yield
    recomputing._catalogue_of.cache_clear()


@pytest.mark.parametrize("name", ["planetary-stage", "straight-bevel", "worm-drive"])
def test_a_record_needs_no_installed_ruleset(monkeypatch, name):
    record = compliance.check(ROOT / "examples" / f"{name}.yaml").record
    monkeypatch.setattr(recomputing, "open_catalogue", lambda: Catalogue([]))
    assert list(differences(record, recomputing.recomputed(record))) == []


def test_installed_rulesets_that_the_record_lacks_have_no_say():
    record = compliance.check(design(lewis=None)).record
    assert list(recomputing.embedded_catalogue(record).folders) == list(record["rulesets"])


def test_an_embedded_ruleset_that_differs_is_not_replaced_by_the_installed_one():
    record = compliance.check(design(lewis=None)).record
    files = record["rulesets"]["lewis"]["files"]
    title = record["methods"]["lewis"]["title"]
    assert title in files["ruleset.yaml"]
    files["ruleset.yaml"] = files["ruleset.yaml"].replace(title, "Another title")
    assert recomputing.recomputed(record)["methods"]["lewis"]["title"] == "Another title"
