"""Writes a report for each row of a batch."""

from pathlib import Path

import numpy as np

from compliance.batches.rating import Batch
from compliance.engine.arrays.masks import Array
from compliance.errors import InputError
from compliance.progress import progress
from compliance.reporting.figures.catalogue import FigureError
from compliance.reporting.files import write_reports
from compliance.reporting.layout import Layout
from compliance.reporting.record import report_record


def write_row_reports(batch: Batch, folder: Path, suffix: str, layout: Layout) -> Array:
    """Writes the reports, and returns each row's file. An unusable row has none."""
    batch.refuse_if_garbled()
    size = batch.variants.size
    written, digits = np.full(size, "", object), len(str(batch.sheet.row_number(size - 1)))
    with progress("Reporting", size) as advance:
        for row in range(size):
            name = f"row-{batch.sheet.row_number(row):0{digits}}"
            try:
                record = report_record(batch.row_design(row, f"{name}.yaml"))
            except FigureError:
                # That is the ruleset's fault, and so no row's reason.
                raise
            except InputError:
                # Its reason is among the results.
                pass
            else:
                (path,) = write_reports(record, [folder / f"{name}{suffix}"], layout)
                written[row] = str(path)
            advance(1)
    return written
