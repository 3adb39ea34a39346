"""Defines the ruleset language: what a ruleset may declare, and what each kind of rule does."""
