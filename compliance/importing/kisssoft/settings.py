"""Names the settings of a KISSsoft file that bear on the rating and are not carried over."""

import re
from collections.abc import Iterator

from compliance.importing.kisssoft.maps import Setting, maps
from compliance.importing.kisssoft.transfer import Transfer
from compliance.language.limits import MOST_ROWS

_INDEXED = re.compile(r"(ZR|ZPP|ZP)\[(\d+)\]")


def name_unread_settings(transfer: Transfer) -> None:
    """Adds a remark for each such setting that is not as usual."""
    settings = maps().settings
    of_bins = settings.of_bins if ("duty", "spectrum") in transfer.draft.entries else []
    for setting in (*settings.settings, *of_bins):
        if first := next(_unusual(transfer, setting), None):
            advice = f" See {setting.key}." if setting.key else ""
            transfer.draft.remark("omitted", f"The file has {setting.what} ({first}).{advice}")
    for sentence in (*(() if transfer.layout.is_planetary else settings.of_every_pair), *settings.always):
        transfer.draft.remark("omitted", sentence)


def _unusual(transfer: Transfer, setting: Setting) -> Iterator[str]:
    for pattern in setting.names:
        for name in transfer.records.matching(pattern):
            if _is_in_use(name, transfer) and set(transfer.records.numbers(name, MOST_ROWS)) - {setting.usual}:
                yield name


def _is_in_use(name: str, transfer: Transfer) -> bool:
    """Tells whether a record is of the whole file, or of one of its gears or meshes. The file has unused ones too."""
    meshes = len(transfer.layout.meshes)
    counts = {"ZR": len(transfer.layout.gears), "ZP": meshes, "ZPP": 2 * meshes}
    return not (found := _INDEXED.match(name)) or int(found[2]) < counts[found[1]]
