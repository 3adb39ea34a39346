"""Adds all that a comparison finds to a design's record."""

from compliance.comparison.entered import add_rating_without_entered
from compliance.comparison.methods import MethodComparison, compare_methods
from compliance.comparison.sensitivity import Sensitivity
from compliance.engine.compiled.rating import CompiledRating
from compliance.engine.tracer import Tracer
from compliance.record_types import Record


def add_comparison(record: Record, tracer: Tracer, verdict_only: bool = False) -> None:
    """Compares the methods of a traced design, ranks its assumptions, and adds both to its record."""
    rating = CompiledRating(tracer.design, tracer.budget)
    add_findings(record, compare_methods(rating), rating, verdict_only)


def add_findings(
    record: Record, compared: MethodComparison, rating: CompiledRating, verdict_only: bool = False
) -> None:
    """Adds a comparison that has been made to the record, and the effect of the assumptions on it."""
    compared.add_to(record)
    Sensitivity(compared, rating).add_to(record, verdict_only)
    add_rating_without_entered(record, rating)
