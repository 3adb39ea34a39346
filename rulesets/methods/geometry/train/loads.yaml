section: Output of the stage
only: [first-stage, later-stage]

rules:
  n.pinion:
    replaces: true
    title: Speed
    unit: rpm
    range: {min: 0}
    source: &ratio {derived: ratio of the numbers of teeth}
    cases: [{when: driving == "pinion", formula: n_in}, {formula: n_in * u}]
  T.pinion:
    replaces: true
    title: Torque
    unit: N*m
    source: &analysis {derived: statics and kinematics}
    cases: [{when: driving == "pinion", formula: T_in}, {formula: T_in / u}]
  n_out:
    title: Output speed
    when: not stated(rack) or not rack
    unit: rpm
    range: {min: 0}
    formula: n_in / i
    source: *ratio
  T_out:
    title: Output torque
    when: not stated(rack) or not rack
    unit: N*m
    source: *analysis
    cases:
      - {when: mesh_type == "worm" and not stated(efficiency), formula: T.gear}
      - when: mesh_type == "worm"
        formula: min(T.gear, T_in * i * eta_mesh)
        note: The output torque of a worm stage is limited by its calculated friction losses.
      - formula: T_in * i * eta_mesh
  i_total:
    title: Overall ratio up to this stage
    result: true
    when: not stated(rack) or not rack
    cases: [{when: stated(speed) and n_out > 0, formula: speed / n_out}, {formula: i_in * i}]
    source: &trains {derived: kinematics of a gear train}
  sense_out:
    title: Rotation of the driven gear relative to the input
    when: not stated(rack) or not rack
    choices: [same, opposite, across]
    source: *trains
    cases:
      - when: turn == "across" or sense_in == "across"
        choice: across
        note: After a bevel or worm stage, the direction depends on the layout and on the hand of the worm.
      - {when: turn == sense_in, choice: same}
      - choice: opposite
