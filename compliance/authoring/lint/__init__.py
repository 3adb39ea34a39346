"""Finds what is wrong, or likely wrong, in a ruleset."""
