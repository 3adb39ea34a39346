"""Knows the units, and reads typed numbers, quantities and ranges."""
