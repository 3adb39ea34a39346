# The mesh with the ring takes the stage's values, and the planet's, from the mesh with the sun.
section: Planetary stage
only: [planet-ring]
on_demand: true
without: [turn, idler_teeth, idler_blank, idler_tips, ring_as_idler, idler_hand]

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
  layout:
    replaces: true
    on_demand: false
    title: Basis of the centre distance
    choices: [from-shifts, shift-derived, fixed]
    source: {convention: a stated centre distance governs}
    cases:
      - {when: not stated(centre_distance), choice: from-shifts}
      - when: not stated(profile_shift.ring) and (stated(profile_shift.planet) or previous.layout == "shift-derived")
        choice: shift-derived
      - choice: fixed
  x.planet: {replaces: true, title: Profile shift coefficient, range: {min: -3, max: 3}, formula: x_planet, source: *one-gear}
  x.ring:
    replaces: true
    title: Profile shift coefficient
    range: {min: -3, max: 3}
    source: {iso-21771: profile shift}
    cases: [{when: layout == "shift-derived", formula: x_sum - x.planet}, {formula: profile_shift}]
  d_a.planet: {replaces: true, title: Tip diameter, us_symbol: D_o, unit: mm, formula: d_a_planet, source: *one-gear}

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
  n.planet:
    replaces: true
    title: Speed relative to the carrier
    unit: rpm
    range: {min: 0}
    formula: previous.n.pinion * previous.z.pinion / z
    source: &teeth {derived: ratio of the numbers of teeth}
  n.ring:
    replaces: true
    title: Speed relative to the carrier
    result: true
    unit: rpm
    range: {min: 0}
    formula: n.planet / u
    source: *teeth
  T.planet:
    replaces: true
    title: Torque per mesh
    unit: N*m
    formula: previous.F_t * d / 2
    source: &statics {derived: a planet turns freely on its pin}
  T.ring: {replaces: true, title: Torque per mesh, unit: N*m, formula: T.planet * u, source: *statics}
  k_n:
    replaces: true
    title: Revolutions of the planet against the carrier per revolution of the input shaft
    fixed: true
    formula: previous.k_n * previous.z.pinion / z.planet
    source: *teeth

conflicts:
  idler_after_planetary:
    when: stated(next.link) and next.link == "idler"
    inputs: [next.link]
    cause: a planetary stage drives a shaft, and has no gear in common with the stage after it
    remedy: Leave it out.
