"""Runs the rulesets' worked examples, and knows which branch each covers."""
