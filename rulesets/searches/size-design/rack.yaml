only: [rack]
without: [near_ratio, reached_by_shift, near_centre_distance]

search:
  for: design
  tries:
    - {input: pitch_tried, rows_of: pitch_series, holding: [coarse, fine], when: sizes == "diametral-pitch"}
    - {input: module_tried, rows_of: module_series, holding: [first], when: sizes == "first"}
    - {input: module_tried, rows_of: module_series, holding: [first, second], when: sizes == "second"}
    - {input: teeth_tried, values: 12..40 step 1}
    - {input: beta, values: "0, 15, 20, 25, 30 deg", when: not stated(beta)}
    - {input: profile_shift.pinion, values: "0, 0.25, 0.5"}
    - input: face_width_modules
      values: 8..16 step 1
      when: not stated(face_width_modules) and not stated(width_tried)
  states:
    - {key: mesh.module, rule: metric_size}
    - {key: mesh.diametral_pitch, rule: inch_size, unit: /in}
    - {key: pinion.teeth, rule: z_1}
    - {key: mesh.face_width, rule: b_tried}
    - {key: mesh.face_width_modules, rule: psi_tried}
  drops: [mesh.centre_distance, gear.teeth, pinion.face_width, gear.face_width, pinion.tip_diameter, pinion.span_teeth]
  rank: [d.pinion, b, profile_shift.pinion, beta, z_1]
  one_per: [m_tried, z_1, beta]
  shows: {z.pinion: Pinion, b: Width, beta: Helix, x.pinion: Shift, d.pinion: Diameter}
