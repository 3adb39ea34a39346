"""Figures to scale, drawn from a record's values. The one part of the code that knows of gears."""
