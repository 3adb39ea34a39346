"""Writes a record as an HTML or PDF report. Nothing here computes a result."""
