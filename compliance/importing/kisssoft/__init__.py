"""Reads the calculation files and printouts of KISSsoft."""
