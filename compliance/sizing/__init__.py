"""Searches for the smallest design that passes. The rulesets of the kind `sizing` say what to try."""
