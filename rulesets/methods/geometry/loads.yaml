section: Speeds, torques and forces

rules:
  n.pinion:
    title: Speed
    unit: rpm
    range: {min: 0}
    source: &ratio {derived: ratio of the numbers of teeth}
    cases:
      - {when: driving_member == "gear", formula: n_in * u}
      - {when: stated(speed), formula: speed, source: &stated {design: as stated}}
      - formula: n_in
  n.gear:
    title: Speed
    result: true
    unit: rpm
    range: {min: 0}
    source: *ratio
    cases:
      - {when: not stated(z.pinion) and driving_member == "gear", formula: n_in}
      - {when: not stated(z.pinion) and stated(output_speed), formula: output_speed, source: *stated}
      - formula: n.pinion / u
        note: An external gear rotates opposite to the pinion, and an internal gear in the same direction.
  v:
    title: Pitch line velocity
    us_symbol: v_t
    unit: m/s
    range: {min: 0}
    source: &analysis {derived: statics and kinematics}
    cases:
      - {when: not stated(z.pinion) and stated(pitch_line_speed), formula: pitch_line_speed, source: *stated}
      - {when: &gear-alone not stated(z.pinion) and stated(z.gear), formula: pi * d.gear * n.gear}
      - formula: pi * d.pinion * n.pinion
  v_w:
    title: Pitch line velocity at the working pitch circle
    us_symbol: v_tw
    unit: m/s
    range: {min: 0}
    formula: pi * d_w.pinion * n.pinion
    source: *ratio
  speed_class:
    title: Speed class
    result: true
    choices: [low, medium, high]
    source: {khurmi: art. 28.4}
    cases:
      - {when: v < 3 m/s, choice: low}
      - {when: v <= 15 m/s, choice: medium}
      - choice: high

  T.pinion:
    title: Torque
    unit: N*m
    source: *analysis
    cases:
      - {when: driving_member == "gear", formula: T_in / u}
      - {when: stated(tangential_force) or stated(output_torque), formula: T_in}
      - when: stated(torque) and stated(power)
        formula: max(torque, power / (2 * pi * n.pinion))
      - {when: stated(torque), formula: torque, source: *stated}
      - {when: stated(power), formula: power / (2 * pi * n.pinion)}
      - {when: stated(spectrum), formula: T_in}
      - needs: [power, torque]
  T.gear:
    title: Torque
    unit: N*m
    source: *analysis
    cases:
      - {when: not stated(z.pinion) and driving_member == "gear", formula: T_in}
      - when: >-
          not stated(z.pinion) and stated(output_torque)
          and not (stated(power) or stated(torque) or stated(tangential_force))
        formula: output_torque
        source: *stated
      - formula: T.pinion * u
        note: Mesh losses are neglected.
  P:
    title: Power
    unit: kW
    range: {min: 0}
    source: *analysis
    cases:
      - {when: *gear-alone, formula: 2 * pi * n.gear * T.gear}
      - formula: 2 * pi * n.pinion * T.pinion

  F_t:
    title: Nominal tangential force
    us_symbol: W_t
    unit: N
    source: &forces {derived: equilibrium of forces}
    cases:
      - when: >-
          not stated(z.pinion) and stated(tangential_force)
          and not (stated(power) or stated(torque) or stated(output_torque))
        formula: tangential_force
        source: *stated
      - {when: *gear-alone, formula: 2 * T.gear / d.gear}
      - formula: 2 * T.pinion / d.pinion
  F_wt:
    title: Tangential force at the working pitch circle
    us_symbol: W_tw
    unit: N
    formula: F_t * d.pinion / d_w.pinion
    source: *forces
  F_r:
    title: Radial force
    us_symbol: W_r
    result: true
    unit: N
    formula: F_wt * tan(alpha_wt)
    source: *forces
  F_a:
    title: Axial force
    us_symbol: W_a
    unit: N
    range: {min: 0}
    source: *forces
    cases:
      - when: pair_type == "double-helical"
        formula: 0 N
        note: The axial forces of the two helices cancel, provided that one gear is free to float axially.
        source: {nasa: double helical gears}
      - formula: F_t * tan(beta)
  F_a_helix:
    title: Axial force per helix
    us_symbol: W_a_helix
    result: true
    when: pair_type == "double-helical"
    unit: N
    formula: F_t / 2 * tan(beta)
    source: *forces
  F_n:
    title: Normal force
    us_symbol: W_n
    unit: N
    formula: F_t / (cos(alpha_n) * cos(beta))
    source: *forces
