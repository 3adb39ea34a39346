"""Reads a stored PDF's pages, fields and revisions."""
