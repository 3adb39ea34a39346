"""Builds the record of a rating, from which every output is drawn."""
