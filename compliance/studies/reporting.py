"""The record behind a report, which holds more than a check needs."""

from datetime import date

from compliance.design.model import Design
from compliance.evaluation.ledger import Entry
from compliance.evaluation.record import make_record
from compliance.studies.comparison import add_comparison
from compliance.studies.coverage import add_coverage
from compliance.studies.curves import add_curves


def report_record(design: Design) -> Entry:
    design.written.refuse_if_garbled()
    return make_record(design, add_comparison, add_curves, add_coverage) | {"created": date.today().isoformat()}
