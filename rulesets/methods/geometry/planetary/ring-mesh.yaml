section: Speeds, torques and forces
only: [planet-ring]

rules:
  layout:
    replaces: true
    title: Basis of the centre distance
    choices: [from-shifts, shift-derived, fixed]
    source: {convention: a stated centre distance governs}
    cases:
      - {when: not stated(centre_distance), choice: from-shifts}
      - when: not stated(profile_shift.ring) and (stated(profile_shift.planet) or previous.layout == "shift-derived")
        choice: shift-derived
      - choice: fixed
  x.planet:
    replaces: true
    title: Profile shift coefficient
    range: {min: -3, max: 3}
    formula: x_planet
    source: &one-gear {derived: the planet is the same gear in both meshes}
  x.ring:
    replaces: true
    title: Profile shift coefficient
    range: {min: -3, max: 3}
    source: {iso-21771: profile shift}
    cases: [{when: layout == "shift-derived", formula: x_sum - x.planet}, {formula: profile_shift}]
  d_a.planet: {replaces: true, title: Tip diameter, us_symbol: D_o, unit: mm, formula: d_a_planet, source: *one-gear}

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
