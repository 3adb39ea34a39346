alternatives:
  critical_service: {input: life_curve, worse: [critical]}
  crowned_teeth: {input: crowned, better: ["true"]}
  straddled_gears:
    input: straddle
    when: not stated(support)
    assumed: neither
    better: [one]
  rounder_bevel_tool:
    input: tool_tip_radius
    each: member
    when: not stated(basic_rack) and not given(Y_J)
    assumed: {formula: rho_T}
    better: [0.24]
  long_addendum_pinion:
    input: profile_shift.pinion
    # The shift of the teeth that AGMA's charts are drawn for. It strengthens the pinion and weakens the gear.
    when: not stated(profile_shift.gear) and u > 1
    worse: [{formula: round(46 * (1 - 1 / u ** 2)) / 100}]
