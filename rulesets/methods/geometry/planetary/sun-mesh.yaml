section: Speeds, torques and forces
only: [sun-planet]
figures: [planetary]
main_values: [i, n_sun, n_ring, n_carrier, T_sun, T_ring, T_carrier, eta_stage, F_pin, P]

rules:
  power_flow:
    title: Flow of power, seen from the carrier
    symbol: flow
    on_demand: true
    fixed: true
    choices: [sun-to-ring, ring-to-sun]
    cases:
      - {when: input_member == "sun" or (held == "sun" and input_member == "carrier"), choice: sun-to-ring}
      - choice: ring-to-sun
    source: &flow {derived: direction of the power as it is seen from the carrier}
  part.sun:
    replaces: true
    title: Function in the mesh
    on_demand: true
    choices: [driver, driven]
    source: *flow
    cases: [{when: power_flow == "sun-to-ring", choice: driver}, {choice: driven}]
  part.planet:
    replaces: true
    title: Function in the mesh
    on_demand: true
    choices: [driver, driven]
    source: *flow
    cases: [{when: power_flow == "sun-to-ring", choice: driven}, {choice: driver}]
  driving_member:
    replaces: true
    title: Driving member, seen from the carrier
    symbol: driving_member
    on_demand: true
    fixed: true
    choices: [pinion, gear]
    source: *flow
    cases: [{when: part.pinion == "driver", choice: pinion}, {when: part.gear == "driver", choice: gear}]
  root_load.sun:
    replaces: true
    title: Type of root loading
    on_demand: true
    choices: [one-way, reversed]
    source: {design: as stated}
    cases: [{when: reversed_bending, choice: reversed}, {choice: one-way}]

  n.pinion:
    replaces: true
    title: Speed relative to the carrier
    unit: rpm
    range: {min: 0}
    formula: abs(n_sun - n_carrier) * z.sun / z
    source: &ratio {derived: ratio of the numbers of teeth}
  n.gear:
    replaces: true
    title: Speed relative to the carrier
    result: true
    unit: rpm
    range: {min: 0}
    formula: n.pinion / u
    source: *ratio
  T.pinion:
    replaces: true
    title: Torque per mesh
    unit: N*m
    formula: T_sun / planets * z / z.sun
    source: &statics {derived: statics and kinematics}
  T.gear: {replaces: true, title: Torque per mesh, unit: N*m, formula: T.pinion * u, source: *statics}
  k_n:
    replaces: true
    title: Revolutions of the pinion against the carrier per revolution of the input shaft
    on_demand: true
    fixed: true
    formula: k_sun * z.sun / (z.pinion * i_in)
    source: *ratio

  # What the mesh with the ring takes over, since the planet is one gear.
  x_planet:
    title: Profile shift coefficient of the planet
    on_demand: true
    fixed: true
    range: any
    formula: x.planet
    source: &one-gear {derived: the planet is the same gear in both meshes}
  d_a_planet: {title: Tip diameter of the planet, on_demand: true, fixed: true, unit: mm, formula: d_a.planet, source: *one-gear}

  # For the search for a module, which runs in this mesh.
  d_a_ring: &of-the-ring
    title: Specified tip diameter of the ring, or 0
    on_demand: true
    fixed: true
    unit: mm
    range: {min: 0}
    source: {design: as stated}
    cases: [{when: stated(next.tip_diameter.gear), formula: next.tip_diameter.gear}, {formula: 0 mm}]
  d_o_ring:
    <<: *of-the-ring
    title: Specified rim outer diameter of the ring, or 0
    cases: [{when: stated(next.rim_outer_diameter), formula: next.rim_outer_diameter}, {formula: 0 mm}]

conflicts:
  pinion_is_smaller:
    replaces: true
    when: z.pinion > z.gear
    inputs: [z.pinion, z.gear]
    cause: the base design has the smaller of sun and planet the other way round
    remedy: Rate these teeth from a base design in which the same one is the smaller.
  hands_of_sun_and_ring:
    when: stated(hand.sun) and stated(next.hand.gear) and hand.sun == next.hand.gear
    inputs: [hand.sun, next.hand.gear]
    cause: the sun and the ring cannot both be {hand.sun}-hand
    remedy: The planets and the ring have one hand, and the sun has the other.

advisories:
  planet_rim:
    title: Rim thickness of the planet
    holds: stated(rim_inner_diameter.planet)
    else: The planet is rated as a solid gear. The bore for its bearing may leave a rim so thin that it weakens the teeth.
    hint: State planet.rim_inner_diameter.
    source: {iso-6336: rim thickness factor}
