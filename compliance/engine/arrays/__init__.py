"""Runs the rules over many designs at once, one to a row. That gives values, verdicts and reasons, but no trace."""
