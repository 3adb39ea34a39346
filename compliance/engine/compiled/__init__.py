"""The compiled engine: one Python function for each rule, and one slot in a list for each value."""
