"""Prints each command's result in the terminal."""
