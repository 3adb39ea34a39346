"""Rates many variants of one design: the rows of a table, or a sweep."""
