section: Position in the gear train
only: [later-stage]
without: [load, power_at_rest, unloaded_spectrum, timeless_spectrum, two_peaks, speed_without_peak, low_peak,
  peak_below_spectrum]

rules:
  n_in:
    replaces: true
    title: Input speed
    unit: rpm
    range: {min: 0}
    formula: previous.n_out
    source: &trains {derived: kinematics of a gear train}
  T_in:
    replaces: true
    title: Input torque
    unit: N*m
    formula: previous.T_out
    note: An idler passes this torque from one mesh to the other, so its shaft carries none.
    source: *trains
  T_0:
    replaces: true
    title: Nominal torque of the input shaft
    on_demand: true
    unit: N*m
    fixed: true
    formula: previous.T_0
    source: *trains
  i_in:
    title: Ratio of the preceding stages
    on_demand: true
    formula: previous.i_total
    source: *trains
  sense_in:
    title: Rotation of the driving gear relative to the input
    on_demand: true
    choices: [same, opposite, across]
    formula: previous.sense_out
    source: *trains

conflicts:
  idler_teeth:
    when: >-
      link == "idler" and (z_in != previous.z_out or m_n != previous.m_n or alpha_n != previous.alpha_n
      or beta != previous.beta or mesh_type != previous.mesh_type or mesh_type == "worm")
    inputs: [link]
    cause: an idler is one gear, but this driver's {z_in} teeth of {m_n} are not those that the stage before drives
    remedy: Give it the same teeth, module and angles in both stages, and check mesh.driver.
  idler_blank:
    each: member
    when: >-
      link == "idler" and part == "driver" and (
      (previous.driving == "pinion" and (abs(x - previous.x.gear) > 0.005 or kind != previous.kind.gear
      or hardness_HB != previous.hardness_HB.gear or hardness_HRC != previous.hardness_HRC.gear))
      or (previous.driving == "gear" and (abs(x - previous.x.pinion) > 0.005 or kind != previous.kind.pinion
      or hardness_HB != previous.hardness_HB.pinion or hardness_HRC != previous.hardness_HRC.pinion)))
    inputs: [link]
    cause: an idler is one gear, but the <member> has another shift or material in the stage before
    remedy: Write it once under an anchor, such as &idler, and use *idler in this stage.
  idler_tips:
    each: member
    when: >-
      link == "idler" and part == "driver" and (
      (previous.driving == "pinion" and (abs(tip_diameter / previous.tip_diameter.gear - 1) > 0.001
      or hardness_HV != previous.hardness_HV.gear))
      or (previous.driving == "gear" and (abs(tip_diameter / previous.tip_diameter.pinion - 1) > 0.001
      or hardness_HV != previous.hardness_HV.pinion)))
    inputs: [link]
    cause: an idler is one gear, but the <member> has another tip diameter or hardness in the stage before
    remedy: Write it once under an anchor, such as &idler, and use *idler in this stage.
  ring_as_idler:
    when: >-
      link == "idler" and ((driving == "gear" and internal) or (previous.driving == "pinion" and previous.internal))
      and not (driving == "gear" and internal and previous.driving == "pinion" and previous.internal)
    inputs: [link]
    cause: an idler is one gear, but it is a ring in only one of its stages
    remedy: Check gear.internal and mesh.driver in both.
  # A planetary stage alone may have these, and so lets them pass in a train too.
  output_of_a_train:
    when: stated(output_torque) or stated(output_speed)
    inputs: [tangential_force, pitch_line_speed, output_torque, output_speed]
    cause: is for a single pair, and a train's duty is that of its input shaft
    remedy: State duty.speed in rpm, with duty.power or duty.torque.
