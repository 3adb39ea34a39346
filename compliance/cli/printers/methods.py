"""Prints the methods at hand, and what one of them takes."""

from compliance.catalogue.rulesets import Catalogue
from compliance.cli.printers.console import open_console, print_list
from compliance.design.key_reference import keys_read
from compliance.errors import Place, errors_at


def print_methods(catalogue: Catalogue) -> None:
    """Prints each method's title and summary, first those that use no other."""
    manifests = sorted(
        (catalogue.folders[key].manifest for key in catalogue.methods), key=lambda manifest: bool(manifest.uses)
    )
    print_list(
        open_console(),
        "Methods",
        ((manifest.id, f"{manifest.title}. {manifest.summary or ''}") for manifest in manifests),
    )


def print_method(catalogue: Catalogue, method: str) -> None:
    """Prints a method's options and inputs, and what it does not assess."""
    with errors_at(Place(method)):
        catalogue.require_method(method)
    console, ruleset = open_console(), catalogue.load(method)
    console.print(ruleset.folder.manifest.title, style="bold")
    console.print(ruleset.folder.manifest.summary or "")
    prefix, keys = f"methods.{method}.", keys_read(catalogue.in_every_form(method))
    options = ((key.removeprefix(prefix), str(reference)) for key, reference in keys.items() if key.startswith(prefix))
    print_list(console, f"Options, under methods.{method}", options)
    inputs = sorted((key, str(reference)) for key, reference in keys.items() if not key.startswith(prefix))
    also = f", besides those of {' and '.join(used.id for used in ruleset.uses)}" if ruleset.uses else ""
    print_list(console, f"Inputs{also}", inputs)
    print_list(console, "Not assessed", [("", "; ".join(ruleset.not_assessed))] if ruleset.not_assessed else [])
