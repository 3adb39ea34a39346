"""Says which value a reference in a formula means."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from compliance.errors import UnplacedError, suggest
from compliance.language.forms import NEIGHBOURS
from compliance.language.scope import ValueRef
from compliance.linking.merging import INHERITED

MATE = "mate"


@dataclass(frozen=True)
class Resolver:
    """`rulesets` maps each id to its values by name: first the ruleset being linked, then those that it uses."""

    rulesets: Mapping[str, Mapping[str, ValueRef]]
    members: Sequence[str]

    def resolve(self, reference: str, member: str) -> ValueRef:
        first, _, rest = reference.partition(".")
        qualified = [values for key, values in self.rulesets.items() if key.replace("-", "_") == first]
        searched, written = (qualified, rest) if qualified and rest else (list(self.rulesets.values()), reference)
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
                f"{reference} is not a known name", suggest(written, (name.split(".")[0] for name in known))
            )
        return matches[0]

    def hidden_by(self, name: str, reference: str, member: str) -> ValueRef | None:
        """What the reference would mean if the ruleset being linked did not have this value."""
        own, *used = self.rulesets.items()
        written = reference if reference.partition(".")[0] == name.partition(".")[0] else ""
        for key, values in (own, *(each for each in used if each[0] not in NEIGHBOURS)):
            for candidate in self._candidates(written, member):
                if candidate in values and (key, candidate) != (own[0], name):
                    return values[candidate]
        return None

    def _candidates(self, written: str, member: str) -> list[str]:
        name, _, whose = written.partition(".")
        if whose == MATE:
            if not member or len(self.members) != 2:
                raise UnplacedError(f"{written} has no meaning here", "`mate` needs `each: member` and two members.")
            return [f"{name}.{other}" for other in self.members if other != member]
        return [f"{name}.{member}", name] if member and not whose else [written]
