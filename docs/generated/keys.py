"""The reference of a design's keys."""

from collections.abc import Iterator

from compliance.catalogue.rulesets import Catalogue
from compliance.design.key_reference import keys_declared, keys_read
from docs.generated.markdown import section


def key_reference(catalogue: Catalogue) -> Iterator[str]:
    keys = keys_declared(ruleset for method in catalogue.methods for ruleset in catalogue.declaring(method))
    read = {method: keys_read(catalogue.variants(method)) for method in catalogue.methods}
    alone = keys_declared(map(catalogue.load, catalogue.methods))
    members = list(catalogue.load(catalogue.methods[0]).members)
    sections: dict[str, list[tuple[str, ...]]] = {}
    for name, key in keys.items():
        group, _, rest = name.partition(".")
        is_each = all(f"{member}.{rest}" in keys for member in members) and group in members
        if group == "methods" or (is_each and group != members[0]):
            continue
        same = [f"{member}.{rest}" for member in members] if is_each else [name]
        readers = [method for method, own in read.items() if own.keys() & same]
        default = "" if key.spec.default is None else f"{key.spec.default}. {key.spec.reason}"
        listed = "every run" if "geometry" in readers or key.spec.names_material else _listed(readers, catalogue)
        listed = listed if name in alone else "a train only"
        row = f"`{rest}`", key.spec.title, key.takes(in_full=True).replace("*", "\\*"), default, listed
        sections.setdefault(
            " and ".join(members) if is_each else f"{group} only" if group in members else group, []
        ).append(row)
    for title, rows in sections.items():
        yield from section(title, ("key", "meaning", "takes", "default", "read by"), rows)


def _listed(readers: list[str], catalogue: Catalogue) -> str:
    others = [method for method in catalogue.methods if method not in (*readers, "geometry")]
    if len(others) < len(readers):
        return f"all but {', '.join(others)}" if others else "all methods"
    return ", ".join(readers)
