"""Lays out the report's charts."""
