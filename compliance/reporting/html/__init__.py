"""Lays a record out as HTML, through the templates in reports/."""
