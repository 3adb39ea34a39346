"""The addresses of the workbench. Every request has passed the guard before it comes here."""
