only: [first-stage, later-stage]

load:
  inputs: [power, torque, tangential_force, output_torque, peak_torque, spectrum]
  value: T.pinion
  rating: P
  also: [T_in]
  at_output: [T_out]
  trial: {torque: 10 MPa * b * m_n ** 2 * 20}

alternatives:
  mesh_losses:
    input: efficiency
    when: mesh_type != "worm" and not stated(efficiency_from)
    assumed: 1
    better: [0.98]
