"""Prints the HTML report as a sealed PDF."""
