alternatives:
  thinned_teeth:
    input: tooth_thinning
    each: member
    # About what the thinnest tooth of DIN 3967's series cd25 loses.
    worse: [{formula: "min(0.06 mm + 0.015 * m_n, 0.1 * m_n)"}]
  sharper_tool:
    input: tool_tip_radius
    each: member
    when: not stated(basic_rack) and rho_a0 > 0.25 and mesh_type != "bevel"
    assumed: {formula: rho_a0}
    worse: [0.25]
  longer_tool:
    input: tool_addendum
    each: member
    when: not stated(basic_rack) and not stated(tool_tip_radius) and h_a0 == 1.25
    assumed: {formula: h_a0}
    worse: [1.4]
  older_pressure_angle:
    input: alpha_n
    # Inch gears are still stocked with it.
    when: stated(diametral_pitch)
    worse: [14.5 deg]

  light_shocks:
    input: application_factor
    when: not stated(driver) and not stated(driven)
    assumed: 1
    worse: [1.25]
  rougher_driver:
    input: driver
    when: stated(driven) and not stated(application_factor)
    worse: [light-shock]
  rougher_load:
    input: driven
    when: stated(driver) and not stated(application_factor)
    worse: [light-shock]
