section: Speeds, torques and forces

rules:
  n.pinion:
    title: Speed
    unit: rpm
    formula: speed
    source: &stated {design: as stated}
  n.gear:
    title: Speed
    result: true
    unit: rpm
    formula: n.pinion / u
    note: The gear turns the opposite way to the pinion.
    source: &ratio {gears-slides: Gear ratio}
  v:
    title: Pitch line speed on the reference circle
    unit: m/s
    formula: pi * d.pinion * n.pinion
    source: &analysis {ou: Gear force analysis}
  v_w:
    title: Pitch line speed on the operating pitch circle
    unit: m/s
    formula: pi * d_w.pinion * n.pinion
    source: *ratio
  speed_class:
    title: Class of speed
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
      - when: stated(torque) and stated(power)
        formula: max(torque, power / (2 * pi * n.pinion))
      - {when: stated(torque), formula: torque, source: *stated}
      - {when: stated(power), formula: power / (2 * pi * n.pinion)}
      - needs: [power, torque]
  T.gear:
    title: Torque
    unit: N*m
    formula: T.pinion * u
    note: Losses in the mesh are neglected.
    source: *analysis
  P:
    title: Power
    unit: kW
    formula: 2 * pi * n.pinion * T.pinion
    source: *analysis

  F_t:
    title: Tangential force on the reference circle
    unit: N
    formula: 2 * T.pinion / d.pinion
    source: &forces {gears-slides: Forces}
  F_wt:
    title: Tangential force on the operating pitch circle
    unit: N
    formula: F_t * d.pinion / d_w.pinion
    source: *forces
  F_r:
    title: Radial force
    result: true
    unit: N
    formula: F_wt * tan(alpha_wt)
    source: *forces
  F_a:
    title: Axial force
    unit: N
    range: {min: 0}
    source: *forces
    cases:
      - when: pair_type == "double-helical"
        formula: 0 N
        note: The thrusts of the two helices cancel, if one member is free to float along its axis.
        source: {nasa: double helical gears}
      - formula: F_t * tan(beta)
  F_a_helix:
    title: Axial force on each helix
    result: true
    when: pair_type == "double-helical"
    unit: N
    formula: F_t / 2 * tan(beta)
    source: *forces
  F_n:
    title: Normal force
    unit: N
    formula: F_t / (cos(alpha_n) * cos(beta))
    source: *forces

conflicts:
  load:
    when: stated(power) and stated(torque) and abs(2 * pi * speed * torque / power - 1) > 0.005
    inputs: [power, torque]
    cause: the power and the torque disagree at {speed}
    remedy: Keep one of them. Both are the pinion's.
