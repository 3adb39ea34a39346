# Seen from the carrier, each mesh is an ordinary pair. The input, the output and the ratio are those of the whole stage.
section: Planetary stage
only: [planetary]
without: [z_in, z_out, driven_worm, planetary_pair]

rules:
  root_load.planet:
    replaces: true
    on_demand: true
    title: Type of root loading
    choices: [one-way, reversed]
    choice: reversed
    source: {derived: the sun and the ring load opposite flanks of a planet}
  P:
    replaces: true
    title: Input power
    unit: kW
    range: {min: 0}
    formula: 2 * pi * n_in * T_in
    source: {derived: statics and kinematics}

conflicts:
  planetary_after_idler:
    when: stated(link) and link == "idler"
    inputs: [link]
    cause: a planetary stage is driven by a shaft, and has no gear in common with the stage before
    remedy: Leave it out.
  duty_of_a_pair:
    replaces: true
    when: stated(tangential_force) or stated(pitch_line_speed)
    inputs: [tangential_force, pitch_line_speed]
    cause: is for a single pair, and the duty of a planetary stage is that of a shaft
    remedy: State duty.speed in rpm, with duty.power or duty.torque.
  output_beside_input:
    when: >-
      (stated(output_speed) and stated(speed))
      or (stated(output_torque) and (stated(power) or stated(torque) or stated(efficiency) or stated(efficiency_from)))
    inputs: [output_speed, output_torque, speed, power, torque, efficiency, efficiency_from]
    cause: the output of a planetary stage is read only in place of its input, and without losses
    remedy: Keep one speed and one load. With an efficiency, state the load of the input.
