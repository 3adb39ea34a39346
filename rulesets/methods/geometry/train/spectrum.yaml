# A train's spectrum and peak are those of its input shaft. They pass down in proportion to the nominal load.
only: [first-stage, later-stage]
on_demand: true

rules:
  q_in:
    replaces: true
    title: Load cycles per revolution of the input shaft
    fixed: true
    formula: 1
    note: The load cycles of a gear train are counted in revolutions of its input shaft.
    source: &trains {derived: kinematics of a gear train}
  k_n:
    replaces: true
    title: Revolutions of the pinion per revolution of the input shaft
    fixed: true
    formula: z_in / (z.pinion * i_in)
    source: *trains
