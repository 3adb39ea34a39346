"""Says which value a reference in a formula means."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from compliance.errors import UnplacedError, suggest
from compliance.language.forms import NEIGHBOURS, LinkTarget
from compliance.language.scope import ValueRef
from compliance.linking.merging import INHERITED
from compliance.value_ids import EntryName

MATE = "mate"


@dataclass(frozen=True)
class Resolver:
    """The names in reach of a ruleset's formulas.

    `rulesets` maps each id to its values by name: first the ruleset being linked, then those that it uses.
    """

    rulesets: Mapping[str, Mapping[str, ValueRef]]
    members: Sequence[str]
    target: LinkTarget

    def resolve(self, reference: str, member: str) -> ValueRef:
        """Finds the value that a reference means in an entry of this member, or raises `UnplacedError`."""
        first, _, rest = reference.partition(".")
        qualified = [values for key, values in self.rulesets.items() if key.replace("-", "_") == first]
        searched, written = (qualified, rest) if qualified and rest else (list(self.rulesets.values()), reference)
        if first not in NEIGHBOURS:
            # A neighbour's members may be other parts.
            written = self.target.by_member(written)
        candidates = self._candidates(written, member)
        found = [next((values[name] for name in candidates if name in values), None) for values in searched]
        if found[0]:
            return found[0]
        matches = [ref for ref in found if ref]
        if len(matches) > 1:
            owners = " and ".join(ref.id for ref in matches)
            raise UnplacedError(f"{reference} could be {owners}", "Put the ruleset's id before it, with _ for -.")
        if not matches:
            if written == INHERITED:
                raise UnplacedError(
                    "`inherited` has no meaning here", "It needs `replaces: true`, and a rule that is extended."
                )
            known = [name for values in searched for name in values]
            if per_member := [name for name in known if name.startswith(f"{written}.")]:
                raise UnplacedError(
                    f"{reference} is a member's value", f"Write {' or '.join(per_member)}, or add `each`."
                )
            raise UnplacedError(
                f"{reference} is not a known name", suggest(written, (EntryName.parse(name).base for name in known))
            )
        return matches[0]

    def hidden_by(self, name: str, reference: str, member: str) -> ValueRef | None:
        """Finds what a reference would mean if the ruleset being linked did not have the value `name`."""
        being_linked, *used = self.rulesets.items()
        written = reference if EntryName.parse(reference).base == EntryName.parse(name).base else ""
        for key, values in (being_linked, *((key, values) for key, values in used if key not in NEIGHBOURS)):
            for candidate in self._candidates(written, member):
                if candidate in values and (key, candidate) != (being_linked[0], name):
                    return values[candidate]
        return None

    def _candidates(self, written: str, member: str) -> list[str]:
        name, whose = EntryName.parse(written)
        if whose == MATE:
            if not member or len(self.members) != 2:
                raise UnplacedError(f"{written} has no meaning here", "`mate` needs `each: member` and two members.")
            return [str(EntryName(name, other)) for other in self.members if other != member]
        return [str(EntryName(name, member)), name] if member and not whose else [written]
