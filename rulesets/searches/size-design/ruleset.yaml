format: 1
id: size-design
kind: sizing
title: Design
summary: Module, teeth, width and shift are searched afresh. A stated helix angle or width in modules is kept.
extends: [sizing]
covers: [external, internal, rack, bevel, worm]
files: [candidate.yaml, internal.yaml, rack.yaml, bevel.yaml, worm.yaml]

search:
  for: design
  tries:
    - {input: pitch_tried, rows_of: pitch_series, holding: [coarse, fine], when: sizes == "diametral-pitch"}
    - {input: module_tried, rows_of: module_series, holding: [first], when: sizes == "first"}
    - {input: module_tried, rows_of: module_series, holding: [first, second], when: sizes == "second"}
    - {input: teeth_tried, values: 12..40 step 1, when: not stated(centre_distance)}
    - {input: teeth_tried, values: 12..120 step 1, when: stated(centre_distance)}
    - {input: teeth_added, values: -1..1 step 1, when: stated(centre_distance) and centre_tolerance == 0}
    - {input: beta, values: "0, 15, 20, 25, 30 deg", when: not stated(beta)}
    - {input: profile_shift.pinion, values: "0, 0.25, 0.5"}
    - input: face_width_modules
      values: 8..16 step 1
      when: not stated(face_width_modules) and not stated(width_tried)
  states:
    - {key: mesh.module, rule: metric_size}
    - {key: mesh.diametral_pitch, rule: inch_size, unit: /in}
    - {key: pinion.teeth, rule: z_1}
    - {key: gear.teeth, rule: z_2}
    - {key: mesh.face_width, rule: b_tried}
    - {key: mesh.face_width_modules, rule: psi_tried}
    - {key: mesh.centre_distance, rule: a_exact}
  drops: [gear.profile_shift, pinion.face_width, gear.face_width, pinion.tip_diameter,
    gear.tip_diameter, pinion.span_teeth, gear.span_teeth]
  rank: [a, b, ratio_error, shifts, beta, z_1]
  one_per: [m_tried, z_1, beta]
  shows: {z.pinion: Pinion, z.gear: Gear, b: Width, beta: Helix, x.pinion: Shift 1, x.gear: Shift 2, a: Centres}
  # These hold for every search that reads the key, unless it declares the flag itself.
  flags:
    --ratio: {key: sizing.ratio, may_start_with: "1:", may_end_with: ":1"}
    --centre-distance: {key: mesh.centre_distance}
    --series: {key: sizing.series}
    --ratio-tolerance: {key: sizing.ratio_tolerance}
    --centre-tolerance: {key: sizing.centre_tolerance}
