"""Opens a file as a model: unpacks it in memory, decodes it, and tells XML from JSON."""

import io
import re
import struct
import zipfile
import zlib

from compliance.garbage import collection_paused
from compliance.importing.decoding import decoded
from compliance.importing.rexs import limits
from compliance.importing.rexs.assembling import EXPORT_AGAIN, Assembler
from compliance.importing.rexs.json_syntax import read_json
from compliance.importing.rexs.model import Model
from compliance.importing.rexs.xml_syntax import read_xml
from compliance.importing.source import LARGEST_SOURCE, Source

_MODEL_ENDINGS = (".rexs", ".rexsj", ".rexs.xml", ".rexs.json")
_UNPACK = "Unpack the model yourself, and import that."


def open_model(source: Source) -> Model:
    """Reads a REXS file, or raises `InputError`."""
    assembler = Assembler(source)
    text = decoded(_unpacked(assembler) if source.content.startswith(b"PK") else source.content)
    first = re.search(r"\S", text)
    if not first:
        raise source.refusal("is empty", EXPORT_AGAIN)
    if first[0] not in "<{[":
        raise source.refusal("is no REXS model: it is neither XML nor JSON", "Check that this is the right file.")
    with collection_paused():
        (read_xml if first[0] == "<" else read_json)(text, assembler)
        return assembler.model()


def _unpacked(assembler: Assembler) -> bytes:
    source = assembler.source
    assembler.limit(source.content.count(b"PK\x01\x02"), limits.MOST_ZIP_ENTRIES, "files packed in it")
    try:
        with zipfile.ZipFile(io.BytesIO(source.content)) as archive, archive.open(_entry(archive, source)) as file:
            content = file.read(LARGEST_SOURCE + 1)
    except (zipfile.BadZipFile, zlib.error, struct.error, EOFError, NotImplementedError, OverflowError, ValueError):
        raise source.refusal("is a zip file that is damaged or cut short", EXPORT_AGAIN) from None
    if len(content) > LARGEST_SOURCE:
        cause = f"unpacks to more than the limit of {LARGEST_SOURCE / 1e6:g} MB"
        raise source.refusal(cause, "Export the model without results.")
    return content


def _entry(archive: zipfile.ZipFile, source: Source) -> zipfile.ZipInfo:
    """Finds the one model. macOS packs a shadow of each file, whose name starts with `._`."""
    named = (entry for entry in archive.infolist() if entry.filename.lower().endswith(_MODEL_ENDINGS))
    models = [entry for entry in named if not entry.filename.rpartition("/")[2].startswith("._")]
    if not models:
        raise source.refusal("is a zip file with no REXS model in it", "It must hold one .rexs or .rexsj file.")
    if len(models) > 1:
        raise source.refusal(f"is a zip file with {len(models)} REXS models in it", _UNPACK)
    if models[0].flag_bits & 1:
        raise source.refusal("is a zip file that is encrypted", _UNPACK)
    # Python unpacks the other methods without a limit on size.
    if models[0].compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise source.refusal("is a zip file that is packed by another method than Deflate", _UNPACK)
    return models[0]
