"""Reads a stage that is an assembly: each of its meshes as a design of its own."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

from compliance.errors import ProblemCollector
from compliance.language.assemblies import Assembly, Mesh, Position
from compliance.language.forms import LATER_STAGE
from compliance.parsing.documents import Data, Document
from compliance.units.decimal_marks import PLAIN_NUMBER


def section_of(key: str) -> str:
    """Returns the first step of a key."""
    return key.partition(".")[0]


def assembly_in(keys: Iterable[str], assemblies: Mapping[str, Assembly]) -> str:
    """Names the assembly that a design or a stage describes. One with a section of a plain member describes none."""
    sections = set(map(section_of, keys))
    for name, assembly in assemblies.items():
        if sections.intersection(assembly.known_by) and sections.isdisjoint(assembly.members):
            return name
    return ""


def mesh_documents(
    document: Document, in_train: str, name: str, assembly: Assembly, problems: ProblemCollector
) -> Iterator[tuple[Document, Position]]:
    """Makes a design of each mesh, which lacks the sections of the parts that are not in it."""
    assert isinstance(document.data, dict)
    _refuse_what_is_not_covered(document, assembly, problems)
    for number, (mesh_name, mesh) in enumerate(assembly.meshes.items()):
        others = set(assembly.parts).difference(mesh.members.values())
        data = {key: part for key, part in document.data.items() if section_of(key) not in others}
        unsaid: dict[str, Data] = {key: typed for key, typed in mesh.states.items() if written_under(data, key) is None}
        position = Position(LATER_STAGE if number else in_train, name, mesh_name, _is_swapped(data, mesh))
        yield replace(document, data=data | unsaid), position


def written_under(data: Data, key: str) -> Data:
    """Finds what stands under a key, nested or written with dots."""
    if not key:
        return data
    parts = data.items() if isinstance(data, dict) else ()
    found = (written_under(part, key[len(name) + 1 :]) for name, part in parts if f"{key}.".startswith(f"{name}."))
    return next((part for part in found if part is not None), None)


def _refuse_what_is_not_covered(document: Document, assembly: Assembly, problems: ProblemCollector) -> None:
    for key, remedy in assembly.refuses.items():
        if written_under(document.data, key) is not None:
            problems.add(document.place(*key.split(".")), f"is not a key of {assembly.title}", remedy)
    for key, remedy in assembly.refuses_several.items():
        written = written_under(document.data, key)
        if isinstance(written, list | dict) or "/" in (written or ""):
            problems.add(document.place(*key.split(".")), "has several values", remedy)
    problems.raise_any()


def _is_swapped(data: Data, mesh: Mesh) -> bool:
    if not mesh.smaller_first:
        return False
    typed = (written_under(data, f"{part}.{mesh.smaller_first}") for part in mesh.members.values())
    # What is no number is refused when the mesh is read, and a wrong order by a conflict of the rulesets.
    found = (PLAIN_NUMBER.match(text.strip()) if isinstance(text, str) else None for text in typed)
    sizes = [float(number[0]) for number in found if number]
    return len(sizes) == len(mesh.members) and sizes[0] > sizes[-1]
