"""What a record holds so that it can be checked without any other file: its design, its rulesets, its fingerprint."""

import hashlib
import json
from copy import deepcopy
from functools import lru_cache
from pathlib import PurePath

from compliance.bundled import build
from compliance.design.model import Design
from compliance.record_types import ProgramEntry, Record, StoredDesign, StoredRuleset
from compliance.version import __version__

PROGRAM = "gear-compliance"


def digest(data: object) -> str:
    """Returns the SHA-256 of data as JSON with sorted keys."""
    return hashlib.sha256(json.dumps(data, sort_keys=True, separators=(",", ":")).encode()).hexdigest()


def program() -> ProgramEntry:
    """Names this program and its build."""
    return {"name": PROGRAM, "version": __version__, "build": build()}


def is_of_this_build(record: Record) -> bool:
    """Tells whether this very code made the record."""
    return record["program"]["build"] == build()


def stored_design(design: Design) -> StoredDesign:
    """Returns all that it takes to read the design again."""
    stored: StoredDesign = {
        "file": PurePath(design.file).name,
        "text": design.written.text,
        "data": design.written.data,
        "methods": list(design.methods),
        "logo": design.logo,
    }
    if design.lists:
        stored["lists"] = deepcopy(dict(design.lists))
    return stored


def stored_rulesets(design: Design) -> dict[str, StoredRuleset]:
    """Returns the files of every ruleset that had a say in the rating."""
    catalogue = design.catalogue
    texts = {key: catalogue.texts(key) for key in design.consulted}
    return {
        key: {"sha256": _digest_of(tuple(files.items())), "shipped": catalogue.folders[key].shipped, "files": files}
        for key, files in texts.items()
    }


@lru_cache(maxsize=256)
def _digest_of(files: tuple[tuple[str, str], ...]) -> str:
    return digest(dict(files))


def fingerprint(record: Record) -> str:
    """Digests the design's values bar its date, the rulesets, and each check's verdict and safety to six digits.

    Stored records depend on this staying as it is.
    """
    design = record["design"]
    data = dict(design["data"])
    if isinstance(block := data.pop("document", None), dict):
        data |= {f"document.{key}": value for key, value in block.items() if key != "date"}
    if "lists" in design:
        data["lists in files"] = {name: stored["rows"] for name, stored in design["lists"].items()}
    checks = {
        f"{key}.{name}": [check["verdict"], _six_digits(check["safety"])]
        for key, method in record["methods"].items()
        for name, check in method["checks"].items()
    }
    rulesets = {key: ruleset["sha256"] for key, ruleset in record["rulesets"].items()}
    return digest({"design": data, "logo": design["logo"], "rulesets": rulesets, "checks": checks})


def _six_digits(value: float | None) -> str | None:
    # Twelve digits first, or the last bit of a value such as 1.953125 would decide which way it rounds.
    return None if value is None else f"{float(f'{value:.12g}'):.6g}"
