"""Serves those who write rulesets: lint, coverage by examples, the handbook, and starters."""
