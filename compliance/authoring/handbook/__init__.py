"""Sets a ruleset out as a handbook, to be held against the book."""
