# The mesh with the ring takes the stage's values, and the planet's, from the mesh with the sun.
section: Planetary stage
only: [planet-ring]
on_demand: true
without: [turn, idler_teeth, idler_blank, idler_tips, ring_as_idler, idler_hand, output_of_a_train, binds]

rules:
  n_in: &stage
    replaces: true
    fixed: true
    title: Input speed
    unit: rpm
    range: {min: 0}
    formula: previous.n_in
    source: &same {derived: both meshes belong to one stage}
  n_out: {<<: *stage, title: Output speed, formula: previous.n_out}
  T_in: {<<: *stage, title: Input torque, unit: N*m, range: {above: 0}, formula: previous.T_in}
  T_out: {<<: *stage, title: Output torque, unit: N*m, range: {above: 0}, formula: previous.T_out}
  i: &ratio {replaces: true, fixed: true, title: Transmission ratio of the stage, formula: previous.i, source: *same}
  i_in: {<<: *ratio, title: Ratio of the preceding stages, formula: previous.i_in}
  i_total: {<<: *ratio, title: Overall ratio up to this stage, formula: previous.i_total}
  sense_out:
    <<: *ratio
    title: Rotation of the output relative to the input
    choices: [same, opposite, across]
    formula: previous.sense_out
  K_gamma: {title: Mesh load factor, role: overload, range: {min: 1}, formula: previous.K_gamma, source: *same}

  x_planet:
    title: Profile shift coefficient of the planet
    fixed: true
    range: any
    formula: previous.x_planet
    source: &one-gear {derived: the planet is the same gear in both meshes}
  d_a_planet: {title: Tip diameter of the planet, fixed: true, unit: mm, formula: previous.d_a_planet, source: *one-gear}

  power_flow:
    title: Flow of power, seen from the carrier
    symbol: flow
    fixed: true
    choices: [sun-to-ring, ring-to-sun]
    formula: previous.power_flow
    source: *same
  driving_member:
    replaces: true
    title: Driving member, seen from the carrier
    symbol: driving_member
    fixed: true
    choices: [pinion, gear]
    source: {derived: direction of the power as it is seen from the carrier}
    cases: [{when: power_flow == "sun-to-ring", choice: pinion}, {choice: gear}]
  root_load.ring:
    replaces: true
    title: Type of root loading
    choices: [one-way, reversed]
    source: {design: as stated}
    cases: [{when: reversed_bending, choice: reversed}, {choice: one-way}]
  k_n:
    replaces: true
    title: Revolutions of the planet against the carrier per revolution of the input shaft
    fixed: true
    formula: previous.k_n * previous.z.pinion / z.planet
    source: {derived: ratio of the numbers of teeth}

conflicts:
  idler_after_planetary:
    when: stated(next.link) and next.link == "idler"
    inputs: [next.link]
    cause: a planetary stage drives a shaft, and has no gear in common with the stage after it
    remedy: Leave it out.
