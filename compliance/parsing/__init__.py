"""Reads files as text, and YAML as data with line numbers."""
