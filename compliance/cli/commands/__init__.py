"""Declares each command and its arguments."""
