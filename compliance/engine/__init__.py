"""Works out the values of a design, and judges its checks.

`tracer` is the readable reference, and says how each value came about or why there is none. `compiled` gives the same
values many times faster, without reasons. `arrays` gives them for many designs at once.
"""
