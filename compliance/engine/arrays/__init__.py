"""The same rules over many designs at once, one to a row. It gives values, verdicts and reasons, but no trace."""
