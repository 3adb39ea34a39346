"""Reads gearbox models in the exchange format REXS."""
