section: Position in the gear train
only: [first-stage, later-stage]
figures: [train]
without: [gear_alone, force_and_load, output_and_load, two_speeds, output_of_a_rack, pitch_line_of_a_worm]

inputs:
  link:
    key: mesh.link
    title: Connection to the preceding stage
    help: State idler if the driving gear is the driven gear of that stage.
    choices: [shaft, idler]
    default: shaft
    reason: The driving gear shares a shaft with the driven gear of the preceding stage.
  efficiency:
    key: mesh.efficiency
    title: Mesh efficiency
    symbol: eta
    range: {max: 1}
  efficiency_from:
    key: mesh.efficiency
    title: Mesh efficiency
    help: State calculated to take that of mesh-losses, which then runs.
    symbol: efficiency
    choices: [calculated]

rules:
  driving_member:
    replaces: true
    title: Driving member
    symbol: driving_member
    fixed: true
    on_demand: true
    choices: [pinion, gear]
    formula: driving
    source: &stated {design: as stated}
  part.pinion: &part
    title: Function in the mesh
    on_demand: true
    choices: [driver, driven]
    source: *stated
    cases: [{when: driving == "pinion", choice: driver}, {choice: driven}]
  part.gear: {<<: *part, cases: [{when: driving == "gear", choice: driver}, {choice: driven}]}
  root_load:
    title: Type of root loading
    each: member
    choices: [one-way, reversed]
    source: {derived: an idler is loaded on both flanks}
    cases:
      - {when: stated(link) and link == "idler" and part == "driver", choice: reversed}
      - {when: stated(next.link) and next.link == "idler" and part == "driven", choice: reversed}
      - {when: reversed_bending, choice: reversed}
      - choice: one-way
  z_in:
    title: Number of teeth of the driving gear
    us_symbol: N_in
    source: *stated
    cases: [{when: driving == "pinion", formula: z.pinion}, {formula: z.gear}]
  z_out:
    title: Number of teeth of the driven gear
    us_symbol: N_out
    when: not stated(rack) or not rack
    source: *stated
    cases: [{when: driving == "pinion", formula: z.gear}, {formula: z.pinion}]
  i:
    replaces: true
    title: Transmission ratio of the stage
    help: The input speed over the output speed.
    when: not stated(rack) or not rack
    formula: z_out / z_in
    source: {derived: kinematics of a gear train}
    erratum: Two of Pancholi's slides give the velocity ratio as N_out/N_in. His slides on trains have it right.
  eta_friction:
    title: Mesh efficiency from tooth friction
    symbol: eta_z
    on_demand: true
    fixed: true
    refuse: It comes from mesh-losses, which did not rate this stage. State mesh.efficiency as a number, or run that method.
    source: &losses {design: the efficiency is to be calculated}
  eta_mesh:
    title: Stage efficiency
    in_form: {planetary: {title: Mesh efficiency}}
    when: mesh_type != "worm" or stated(efficiency)
    range: {max: 1}
    cases:
      - {when: stated(efficiency), formula: efficiency, source: *stated}
      - when: stated(efficiency_from)
        formula: eta_friction
        note: Only tooth friction is deducted, so the following stages are rated for a little more than they carry.
        source: *losses
      - formula: 1
        assumed: No losses are assumed, which gives the highest load on the following stages.
        hint: State mesh.efficiency, as a number or as calculated, to allow for them.
        source: {derived: statics and kinematics}
  turn:
    title: Rotation of the driven gear relative to the driving gear
    when: not stated(rack) or not rack
    choices: [same, opposite, across]
    source: {derived: kinematics of a gear train}
    cases:
      - {when: mesh_type != "cylindrical", choice: across}
      - {when: stated(internal) and internal, choice: same}
      - choice: opposite

conflicts:
  duty_of_a_pair:
    when: stated(tangential_force) or stated(pitch_line_speed) or stated(output_torque) or stated(output_speed)
    inputs: [tangential_force, pitch_line_speed, output_torque, output_speed]
    cause: is for a single pair, and a train's duty is that of its input shaft
    remedy: State duty.speed in rpm, with duty.power or duty.torque.
