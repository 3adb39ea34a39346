"""The symbols and words that people head their own tables with, in place of a design's keys."""

from compliance.language.fields import Range, RecordUnit, Spec, Words
from compliance.units.table import NUMBER


class Derived(Spec):
    """A quantity that follows from the inputs, and that people state in place of one: a ratio, say."""

    words: tuple[Words, ...]
    # A column for any one of these keys shows that the quantity is only there to be looked at.
    instead_of: tuple[Words, ...]
    unit: RecordUnit = NUMBER
    # A heading has this meaning only if it names this member.
    member: Words | None = None


class Synonyms(Spec):
    """One ruleset's list of usual headings."""

    # By key, in which <member> stands for each member. A synonym may end in the unit that it implies: Pd [/in].
    keys: dict[Words, tuple[Words, ...]] = {}
    # By title.
    derived: dict[Words, Derived] = {}
    # What names a member, before or after a synonym.
    members: dict[Words, tuple[Words, ...]] = {}
    # The member that a key is about, where the key itself does not say so.
    member_of: dict[Words, Words] = {}
    # For a key that only some designs have, the choices that they state.
    only_with: dict[Words, dict[Words, Words]] = {}
    # By key, the units that its bare numbers may be in, each with their usual size. A dash stands for no unit.
    usual: dict[Words, dict[Words, Range]] = {}
    # Words that may stand beside a synonym and leave its meaning alone, as "nominal" does in "nominal power".
    qualifiers: tuple[Words, ...] = ()
    # Headings that spell a symbol and a member only by chance, as "bin" does.
    unrelated: tuple[Words, ...] = ()
    # The ids of the values that tell one row from another. They are shown wherever a column of numbers goes unread.
    identifying: tuple[Words, ...] = ()
