"""Finds a rule with `replaces` and without `only`, which thereby also overrides an inherited rule for one form."""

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
    files = catalogue.own_files(key).values()
    covered = {variant.target.form for variant in catalogue.in_every_form(key)} | set(STAGES)
    for_all_forms = {
        name: file.document.place("rules", name)
        for file in files
        for name, rule in file.spec.rules.items()
        if rule.replaces and not (file.spec.only or rule.reads(INHERITED))
    }
    for file in (file for owner in catalogue.lineage(key)[:-1] for file in catalogue.own_files(owner).values()):
        for name in file.spec.rules:
            place = for_all_forms.get(name) or for_all_forms.get(EntryName.parse(name).base)
            handled = {form for other in files if name in other.spec.rules for form in other.spec.only}
            if place and (forms := sorted(covered.intersection(file.spec.only) - handled)):
                cause = f"also displaces the {name} that {file.id}/{file.name} has for: {', '.join(forms)}"
                yield Problem(place, cause, _REMEDY)
