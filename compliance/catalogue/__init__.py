"""Finds the rulesets and materials at hand, and stores the shipped ones linked."""
