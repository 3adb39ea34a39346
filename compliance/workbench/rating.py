"""Rates a draft in two steps: first the verdicts and margins, and then the remaining ranges and the trace."""

import re
import warnings
from functools import cached_property, lru_cache

from compliance.catalogue.rulesets import Catalogue
from compliance.comparison.curves import add_curves
from compliance.comparison.entered import add_rating_without_entered
from compliance.comparison.methods import compare_methods
from compliance.comparison.sensitivity import Sensitivity
from compliance.engine.compiled.rating import CompiledRating
from compliance.engine.evaluator import recursion_guard
from compliance.engine.tracer import Tracer
from compliance.errors import Notice
from compliance.garbage import collection_paused
from compliance.presentation.units import SYSTEMS
from compliance.record.assembly import make_record
from compliance.record.untraced import untraced_record
from compliance.record_types import Record
from compliance.workbench.opening import Source
from compliance.worked_examples.coverage import add_coverage


class Rated:
    """A design with its results. Making one raises `InputError` if the design cannot be used."""

    def __init__(self, source: Source, catalogue: Catalogue) -> None:
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always", Notice)
            self.design = source.design(catalogue)
        # How the text was read, where no record says so.
        said = (str(notice.message) for notice in caught if notice.category is Notice)
        self.notices = list(dict.fromkeys(re.sub(rf"^{re.escape(source.name)}(:\d+)?: ", "", text) for text in said))
        self.stamps = source.stamps(self.design.lists)
        self.units = SYSTEMS[self.design.units]
        with recursion_guard(self.design), collection_paused():
            self.rating = CompiledRating(self.design)
            self.margins = untraced_record(self.rating)
            self._compared = compare_methods(self.rating)
            self._compared.add_to(self.margins)
            add_rating_without_entered(self.margins, self.rating)
            self._sensitivity = Sensitivity(self._compared, self.rating)
            # With a spectrum or a path of contact the trials take a second, for which the verdict should not wait.
            if not self.rating.has_used_an_index:
                self._sensitivity.add_to(self.margins, verdict_only=True)

    @cached_property
    def record(self) -> Record:
        """The whole record, with the comparison."""
        record = make_record(self.design)
        self._compared.add_to(record)
        with recursion_guard(self.design), collection_paused():
            self._sensitivity.add_to(record)
        if "without_entered" in self.margins:
            record["without_entered"] = self.margins["without_entered"]
        return record

    @cached_property
    def explained(self) -> Record:
        """The record with the curves and the worked examples, which only a value's working shows."""
        with recursion_guard(self.design):
            tracer = Tracer(self.design)
            add_curves(self.record, tracer)
            add_coverage(self.record, tracer)
        return self.record


_kept = lru_cache(maxsize=2)(Rated)


def rated(source: Source, catalogue: Catalogue) -> Rated:
    """Rates a design, and keeps it for the requests that follow, until a table that it names is changed."""
    if (found := _kept(source, catalogue)).stamps != source.stamps(found.design.lists):
        _kept.cache_clear()
    return _kept(source, catalogue)
