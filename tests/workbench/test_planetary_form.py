from compliance.catalogue.rulesets import open_catalogue
from compliance.workbench.changes import with_value
from compliance.workbench.entries import entries_of
from compliance.workbench.form import tabs
from compliance.workbench.keys import DesignKeys
from tests.support import ROOT

CATALOGUE = open_catalogue()
TEXT = (ROOT / "examples" / "planetary-stage.yaml").read_text("utf-8")


def rows_of(text):
    entries = entries_of(text, CATALOGUE)
    (tab,) = tabs(entries, DesignKeys(entries, CATALOGUE), (), CATALOGUE)
    return [[field.name for field in row.fields] for group in tab.groups for row in group.rows]


def test_sun_planet_and_ring_stand_side_by_side_whichever_is_the_smaller():
    for text in (TEXT, with_value(TEXT, "sun.teeth", "40", CATALOGUE)):
        assert ["sun.teeth", "planet.teeth", "ring.teeth"] in rows_of(text)


def test_the_form_has_the_stages_own_keys_and_none_that_it_refuses():
    names = {name for row in rows_of(TEXT) for name in row}
    assert {"planetary.held", "planetary.ring_face_load_factor", "ring.rim_outer_diameter"} <= names
    assert names.isdisjoint({"pinion.teeth", "mesh.driver", "mesh.type", "ring.internal", "planet.rim_outer_diameter"})
