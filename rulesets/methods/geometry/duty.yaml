# Brings the duty, in whatever terms it is stated, to a speed and a torque of the driving member.
section: Duty
on_demand: true

inputs:
  driving:
    key: mesh.driver
    title: Driving member
    choices: [pinion, gear]
    default: pinion
    reason: The pinion drives, as in a speed-reducing stage.

rules:
  driving_member:
    title: Driving member
    symbol: driving_member
    fixed: true
    choices: [pinion, gear]
    cases:
      - {when: stated(driving), formula: driving, source: &stated {design: as stated}}
      # Where a pinion is described, its teeth were only forgotten, and the duty is still the pinion's.
      - when: >-
          stated(z.pinion) or not stated(z.gear) or stated(kind.pinion) or stated(own_face_width.pinion)
          or stated(tip_diameter.pinion) or stated(worm_diameter) or stated(profile_shift.pinion)
          or stated(allowable_stress.pinion) or stated(tensile_strength.pinion) or stated(ratio)
          or stated(centre_distance) or stated(output_torque) or stated(output_speed)
        choice: pinion
        source: {design: the duty is the pinion's unless mesh.driver names the gear}
      - choice: gear
        assumed: No pinion was specified, so the speed and the load are assumed to be those of the gear.
        source: {convention: a gear alone}
  d_in:
    title: Reference diameter of the driving gear
    us_symbol: D_in
    unit: mm
    source: &analysis {derived: statics and kinematics}
    cases: [{when: driving_member == "pinion", formula: d.pinion}, {formula: d.gear}]
  i:
    title: Transmission ratio
    help: The input speed over the output speed.
    source: &ratio {derived: ratio of the numbers of teeth}
    cases: [{when: driving_member == "pinion", formula: u}, {formula: 1 / u}]

  n_in:
    title: Input speed
    unit: rpm
    range: {min: 0}
    cases:
      - {when: stated(speed), formula: speed, source: *stated}
      - {when: stated(pitch_line_speed), formula: pitch_line_speed / (pi * d_in), source: *analysis}
      - {when: stated(output_speed), formula: output_speed * i, source: *ratio}
      - when: stated(spectrum)
        formula: n_0max
        assumed: No nominal speed was specified, so that of the bin with the highest torque is used.
        hint: State duty.speed to set it.
        source: &top {convention: the highest bin stands for the nominal load}
      - when: stated(torque) or stated(tangential_force) or stated(output_torque)
        needs: [speed]
        remedy: State duty.speed. For a stall, state it as 0 rpm.
      - needs: [speed]
  T_for_output:
    title: Input torque required for the output torque
    symbol: T_in_req
    unit: N*m
    formula: output_torque / i
    note: Mesh losses are neglected.
    source: *analysis
  T_in:
    title: Input torque
    unit: N*m
    source: *analysis
    largest:
      - {when: stated(torque), formula: torque, source: *stated}
      - {when: stated(power), formula: power / (2 * pi * n_in)}
      - {when: stated(tangential_force), formula: tangential_force * d_in / 2}
      - {when: stated(output_torque), formula: T_for_output}
      - when: stated(spectrum) and load_basis == "spectrum"
        formula: T_0max
        assumed: No nominal load was specified, so the highest torque of the spectrum is used.
        hint: State duty.torque or duty.power to have a nominal load rated too.
        source: *top
      - needs: [power, torque]

advisories:
  gear_alone:
    title: Duty without a pinion
    when: not stated(z.pinion) and not stated(driving) and (stated(speed) or stated(torque))
    holds: driving_member == "pinion"
    else: No pinion was specified, so the duty is assumed to be that of the gear.
    hint: If it is that of a pinion, state pinion.teeth.
    source: {convention: a gear alone}

conflicts:
  load:
    when: stated(power) and stated(torque) and n_in > 0 and abs(2 * pi * n_in * torque / power - 1) > 0.005
    inputs: [power, torque]
    cause: the power and the torque disagree at {n_in}
    remedy: Keep one of them. Both are those of the input.
  force_and_load:
    when: >-
      stated(tangential_force) and (abs(tangential_force * d_in / (2 * torque) - 1) > 0.005
      or (n_in > 0 and abs(pi * d_in * n_in * tangential_force / power - 1) > 0.005))
    inputs: [tangential_force, power, torque]
    cause: disagrees with the power or the torque, at a reference diameter of {d_in}
    remedy: Keep one of them.
  output_and_load:
    when: >-
      stated(output_torque) and (abs(T_for_output / torque - 1) > 0.005
      or (n_in > 0 and abs(2 * pi * n_in * T_for_output / power - 1) > 0.005)
      or abs(2 * T_for_output / (tangential_force * d_in) - 1) > 0.005)
    inputs: [output_torque, power, torque, tangential_force]
    cause: takes an input torque of {T_for_output}, and the other load that is stated disagrees
    remedy: Keep one of them.
  two_speeds:
    # An output speed is usually a rounded figure.
    when: stated(output_speed) and abs(output_speed * i - n_in) > 0.02 * n_in
    inputs: [output_speed, speed, pitch_line_speed]
    cause: is not what {n_in} gives at a ratio of {i}
    remedy: Keep one of the two speeds, or correct the teeth.
  power_at_rest:
    when: stated(power) and (speed == 0 or pitch_line_speed == 0 or output_speed == 0)
    inputs: [power, speed, pitch_line_speed, output_speed]
    cause: gears at rest transmit no power
    remedy: For a stall, state duty.torque in its place.
  driven_worm:
    when: driving == "gear" and (mesh_type == "worm" or rack)
    inputs: [driving]
    cause: a driving worm wheel or rack is not covered
    remedy: Leave out mesh.driver. A rack's teeth bear the same load whichever member drives.
  output_of_a_rack:
    when: (stated(output_torque) or stated(output_speed)) and rack
    inputs: [output_torque, output_speed]
    cause: a rack has no torque and does not turn
    remedy: State its force as duty.tangential_force, and its speed as duty.speed in m/s.
  pitch_line_of_a_worm:
    when: (stated(tangential_force) or stated(pitch_line_speed)) and mesh_type == "worm"
    inputs: [tangential_force, pitch_line_speed]
    cause: could be the worm's or the wheel's, which differ
    remedy: State the worm's duty.torque and duty.speed in rpm, or the wheel's duty.output_torque and duty.output_speed.
