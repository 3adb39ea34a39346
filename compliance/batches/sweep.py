"""Rates every combination of the values of some inputs."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd

from compliance.batches.axes import grid
from compliance.batches.input_columns import InputColumn
from compliance.batches.rating import Batch
from compliance.design.model import Design
from compliance.spreadsheets.sheet import Sheet


def sweep(design: Design, axes: Sequence[InputColumn]) -> Batch:
    """Lays out every combination of the axes' values as a batch."""
    columns = {column.heading: _cells(column) for column in grid(axes)}
    return Batch(design, Sheet(pd.DataFrame(columns), "--vary"))


def _cells(column: InputColumn) -> "pd.Series[Any]":
    if column.which is None:
        return pd.Series(column.numbers)
    texts = column.as_texts()
    return pd.Series(np.array(texts.texts, object)[texts.which], dtype=object)
