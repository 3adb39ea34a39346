"""Writes the reference of a design's keys."""

from collections.abc import Iterator

from compliance.catalogue.rulesets import Catalogue
from compliance.design.key_reference import keys_declared, keys_read
from docs.generated.markdown import section


def key_reference(catalogue: Catalogue) -> Iterator[str]:
    """Yields a table of keys for each section of a design. A key that all members have is listed once."""
    keys = keys_declared(ruleset for method in catalogue.methods for ruleset in catalogue.declaring(method))
    read = {method: keys_read(catalogue.in_every_form(method)) for method in catalogue.methods}
    outside_trains = keys_declared(map(catalogue.load, catalogue.methods))
    members = list(catalogue.load(catalogue.methods[0]).members)
    sections: dict[str, list[tuple[str, ...]]] = {}
    for name, key in keys.items():
        group, _, rest = name.partition(".")
        is_per_member = all(f"{member}.{rest}" in keys for member in members) and group in members
        if group == "methods" or (is_per_member and group != members[0]):
            continue
        same = [f"{member}.{rest}" for member in members] if is_per_member else [name]
        readers = [method for method, method_keys in read.items() if method_keys.keys() & same]
        default = "" if key.spec.default is None else f"{key.spec.default}. {key.spec.reason}"
        if name not in outside_trains:
            read_by = "a train only"
        elif "geometry" in readers or key.spec.names_material:
            read_by = "every run"
        else:
            read_by = _listed(readers, catalogue)
        row = f"`{rest}`", key.spec.title, key.takes(in_full=True).replace("*", "\\*"), default, read_by
        sections.setdefault(_section_title(group, members, is_per_member), []).append(row)
    for title, rows in sections.items():
        yield from section(title, ("key", "meaning", "takes", "default", "read by"), rows)


def _section_title(group: str, members: list[str], is_per_member: bool) -> str:
    if is_per_member:
        return " and ".join(members)
    return f"{group} only" if group in members else group


def _listed(readers: list[str], catalogue: Catalogue) -> str:
    """Names the methods that read a key, or those that do not if they are fewer."""
    others = [method for method in catalogue.methods if method not in (*readers, "geometry")]
    if len(others) < len(readers):
        return f"all but {', '.join(others)}" if others else "all methods"
    return ", ".join(readers)
