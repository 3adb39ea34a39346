"""Reruns a design at other values: load margins, why methods differ, and curves."""
