"""The record behind a report, which holds more than a check needs."""

from datetime import date

from compliance.comparison.curves import add_curves
from compliance.comparison.methods import add_comparison
from compliance.design.model import Design
from compliance.record.assembly import make_record
from compliance.record.builder import Entry
from compliance.worked_examples.coverage import add_coverage


def report_record(design: Design) -> Entry:
    design.written.refuse_if_garbled()
    return make_record(design, add_comparison, add_curves, add_coverage) | {"created": date.today().isoformat()}
