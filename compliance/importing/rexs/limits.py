"""Sets the limits that keep any model within seconds and some hundred megabytes. docs/rexs.md lists them."""

from compliance.design.stages import MOST_STAGES

MOST_ZIP_ENTRIES = 10_000
DEEPEST_NESTING = 32
LONGEST_TAG = 1_000_000
MOST_JSON_MEMORY = 340_000_000

MOST_COMPONENTS = 200_000
MOST_RELATIONS = 200_000
# The largest type of component has some 400.
MOST_ATTRIBUTES = 1000
# All versions together have fewer than 3,000.
MOST_ATTRIBUTE_NAMES = 10_000
# Of one gear, flank or stage: its tools, materials and modifications.
MOST_ATTACHED = 100
# The arrays that are read are vectors, and a clutch's state in each gear shift.
LONGEST_ARRAY = 64

MOST_MESHES = 200
# Each takes a quarter of a second to rate.
MOST_RATED_STAGES = MOST_STAGES
MOST_NAMED_STAGES = 12
MOST_LOAD_CASES = 100_000
# Load cases times the meshes, clutches, loads and driven shafts.
MOST_LOAD_VALUES = 3_000_000
# Systems of equations: one for each gear shift, and for each sense that a worm or bevel stage may have.
MOST_SYSTEMS = 64
MOST_ELIMINATION_STEPS = 300_000
# The bins of a spectrum times the stages, over all designs.
MOST_RATED_BINS = 8000
