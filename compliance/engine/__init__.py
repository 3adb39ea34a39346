"""Works out a design's values: compiled for speed, traced for the record, or over arrays of rows."""
