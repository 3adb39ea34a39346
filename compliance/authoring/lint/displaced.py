"""Finds a replacement for all forms that also sweeps away what its parent has for some forms alone."""

from collections.abc import Iterator

from compliance.catalogue.rulesets import Catalogue
from compliance.errors import Problem
from compliance.language.forms import STAGES
from compliance.linking.merging import INHERITED
from compliance.value_ids import EntryName

_REMEDY = "Build on `inherited`; or put it in a file with `only`, naming the forms that it is for."


def displacement_problems(catalogue: Catalogue, key: str) -> Iterator[Problem]:
    """Finds the rules of a method that displace an inherited rule for a form which the method covers."""
    if key not in catalogue.methods:
        return
    files = catalogue.layers(key).values()
    covered = {variant.setting.form for variant in catalogue.variants(key)} | set(STAGES)
    sweeping = {
        name: layer.document.place("rules", name)
        for layer in files
        for name, rule in layer.part.rules.items()
        if rule.replaces and not (layer.part.only or rule.reads(INHERITED))
    }
    for layer in (layer for owner in catalogue.lineage(key)[:-1] for layer in catalogue.layers(owner).values()):
        for name in layer.part.rules:
            place = sweeping.get(name) or sweeping.get(EntryName.parse(name).base)
            handled = {form for file in files if name in file.part.rules for form in file.part.only}
            if place and (forms := sorted(covered.intersection(layer.part.only) - handled)):
                cause = f"also displaces the {name} that {layer.id}/{layer.name} has for: {', '.join(forms)}"
                yield Problem(place, cause, _REMEDY)
