"""Draws gears to scale from a record's values."""
