"""The workbench: a page in the browser on which a design is typed, rated and reported."""
