section: Speeds and torques of the planetary stage
only: [sun-planet]

rules:
  z_ring:
    title: Number of teeth of the ring
    us_symbol: N_ring
    on_demand: true
    fixed: true
    formula: next.z.gear
    source: &stated {design: as stated}
  input_member:
    title: Input member
    symbol: input
    fixed: true
    choices: &members [sun, ring, carrier]
    source: {convention: a stage reduces the speed unless it is said to raise it}
    cases:
      - {when: stated(input), formula: input, source: *stated}
      - when: held == "sun"
        choice: ring
        assumed: The ring is assumed to drive the carrier, so the speed and the load are those of the ring.
        hint: State planetary.input.
      - choice: sun
        assumed: The sun is assumed to drive, so the speed and the load are those of the sun.
        hint: State planetary.input.
  output_member:
    title: Output member
    symbol: output
    result: true
    fixed: true
    choices: *members
    source: {derived: the member that neither drives nor is held}
    cases:
      - {when: held != "carrier" and input_member != "carrier", choice: carrier}
      - {when: held != "sun" and input_member != "sun", choice: sun}
      - choice: ring
  i_0:
    title: Ratio with the carrier held
    help: The teeth of the ring over those of the sun.
    fixed: true
    formula: z_ring / z.sun
    source: &willis {derived: "Willis's equation, n_sun + i_0·n_ring = (1 + i_0)·n_carrier"}
  i:
    replaces: true
    title: Transmission ratio of the stage
    help: The input speed over the output speed.
    fixed: true
    source: *willis
    cases:
      - {when: held == "ring" and input_member == "sun", formula: 1 + i_0}
      - {when: held == "ring", formula: 1 / (1 + i_0)}
      - {when: held == "sun" and input_member == "ring", formula: (1 + i_0) / i_0}
      - {when: held == "sun", formula: i_0 / (1 + i_0)}
      - {when: input_member == "sun", formula: i_0}
      - formula: 1 / i_0
  turn:
    replaces: true
    title: Rotation of the output relative to the input
    choices: [same, opposite, across]
    source: *willis
    cases: [{when: held == "carrier", choice: opposite}, {choice: same}]

  n_sun: &speed
    title: Speed of the sun
    fixed: true
    unit: rpm
    range: {min: 0}
    source: *willis
    cases: [{when: held == "sun", formula: 0 rpm}, {when: input_member == "sun", formula: n_in}, {formula: n_out}]
  n_ring:
    <<: *speed
    title: Speed of the ring
    result: true
    cases: [{when: held == "ring", formula: 0 rpm}, {when: input_member == "ring", formula: n_in}, {formula: n_out}]
  n_carrier:
    <<: *speed
    title: Speed of the carrier
    cases: [{when: held == "carrier", formula: 0 rpm}, {when: input_member == "carrier", formula: n_in}, {formula: n_out}]
  k_sun:
    title: Revolutions of the sun against the carrier per revolution of the stage's input
    on_demand: true
    fixed: true
    source: *willis
    cases:
      - {when: held != "carrier" and input_member != "carrier", formula: i_0 / (1 + i_0)}
      - {when: held == "sun" or input_member == "sun", formula: 1}
      - formula: i_0

  T_sun:
    title: Torque of the sun
    fixed: true
    unit: N*m
    source: &statics {derived: "equilibrium of the stage, without losses"}
    cases:
      - {when: input_member == "sun", formula: T_in}
      - {when: input_member == "ring", formula: T_in / i_0}
      - formula: T_in / (1 + i_0)
  T_ring: {title: Torque of the ring, fixed: true, result: true, unit: N*m, formula: i_0 * T_sun, source: *statics}
  T_carrier: {title: Torque of the carrier, fixed: true, unit: N*m, formula: (1 + i_0) * T_sun, source: *statics}

  eta_0:
    title: Efficiency with the carrier held
    range: {max: 1}
    formula: eta_mesh * next.eta_mesh
    source: &losses {derived: only the power that the meshes carry against the carrier suffers their losses}
  eta_stage:
    title: Efficiency of the stage
    range: {max: 1}
    note: Bearings, seals and churning are not included.
    source: *losses
    cases:
      - {when: held == "carrier", formula: eta_0}
      - {when: held == "ring" and input_member == "sun", formula: (1 + eta_0 * i_0) / (1 + i_0)}
      - {when: held == "ring", formula: (1 + i_0) / (1 + i_0 / eta_0)}
      - {when: input_member == "ring", formula: (i_0 + eta_0) / (i_0 + 1)}
      - formula: (1 + i_0) / (i_0 + 1 / eta_0)
  T_out:
    replaces: true
    title: Output torque
    unit: N*m
    formula: T_in * i * eta_stage
    source: *losses

conflicts:
  held_input:
    when: stated(input) and input == held
    inputs: [input, held]
    cause: the {held} cannot drive while it is held
    remedy: State as planetary.held the member that stands still. Without that key it is the ring.
  small_ring:
    when: z_ring <= z.sun
    inputs: [next.z.gear, z.sun]
    cause: a ring needs more teeth than the sun inside it
    remedy: Correct the teeth. Without profile shift the ring has those of the sun and of two planets.
