"""Puts a record into words and notation, for the terminal and the report alike."""
