"""The symbols and words that people head their own tables with, in place of a design's keys."""

from compliance.language.fields import Spec, Words


class Synonyms(Spec):
    # By key, in which <member> stands for each member.
    keys: dict[Words, tuple[Words, ...]] = {}
    # What names a member, before or after a word of such a key.
    members: dict[Words, tuple[Words, ...]] = {}
    # Words that may stand beside a synonym and leave its meaning alone, as "nominal" does in "nominal power".
    qualifiers: tuple[Words, ...] = ()
    # The ids of the values that tell one row from another. They are shown wherever a column of numbers goes unread.
    identifying: tuple[Words, ...] = ()
