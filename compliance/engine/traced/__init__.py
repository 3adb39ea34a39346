"""Works out values with an account of each. It is the reference for the other two engines."""
