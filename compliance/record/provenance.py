"""What a record holds so that it can be checked without any other file: its design, its rulesets, its fingerprint."""

import hashlib
import json
from collections.abc import Mapping
from functools import lru_cache
from pathlib import PurePath
from typing import Any

from compliance.bundled import build
from compliance.design.model import Design
from compliance.record.builder import Entry
from compliance.version import __version__

PROGRAM = "gear-compliance"


def digest(data: object) -> str:
    return hashlib.sha256(json.dumps(data, sort_keys=True, separators=(",", ":")).encode()).hexdigest()


def program() -> Entry:
    return {"name": PROGRAM, "version": __version__, "build": build()}


def is_of_this_build(record: Mapping[str, Any]) -> bool:
    return bool(record["program"]["build"] == build())


def stored_design(design: Design) -> Entry:
    written = design.written
    own = {"file": PurePath(design.file).name, "text": written.text, "data": written.data}
    return own | {"methods": list(design.methods), "logo": design.logo}


def stored_rulesets(design: Design) -> dict[str, Entry]:
    catalogue = design.catalogue
    texts = {key: catalogue.texts(key) for key in design.consulted}
    return {
        key: {"sha256": _digest_of(tuple(files.items())), "shipped": catalogue.folders[key].shipped, "files": files}
        for key, files in texts.items()
    }


@lru_cache(maxsize=256)
def _digest_of(files: tuple[tuple[str, str], ...]) -> str:
    return digest(dict(files))


def fingerprint(record: Mapping[str, Any]) -> str:
    """Of the design's keys and values bar its date, the rulesets, and each check's verdict and safety to six digits.

    Stored records depend on this staying as it is.
    """
    design = record["design"]
    data = dict(design["data"])
    if isinstance(block := data.pop("document", None), dict):
        data |= {f"document.{key}": value for key, value in block.items() if key != "date"}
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
