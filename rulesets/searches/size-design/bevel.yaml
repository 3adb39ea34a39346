only: [bevel]
without: [reached_by_shift, near_centre_distance]

search:
  for: design
  tries:
    - {input: pitch_tried, rows_of: pitch_series, holding: [coarse, fine], when: sizes == "diametral-pitch"}
    - {input: module_tried, rows_of: module_series, holding: [first], when: sizes == "first"}
    - {input: module_tried, rows_of: module_series, holding: [first, second], when: sizes == "second"}
    - {input: teeth_tried, values: 12..40 step 1}
    - {input: profile_shift.pinion, values: "0, 0.2, 0.4"}
    - input: face_width_modules
      values: 4..10 step 0.5
      when: not stated(face_width_modules) and not stated(width_tried)
  states:
    - {key: mesh.module, rule: metric_size}
    - {key: mesh.diametral_pitch, rule: inch_size, unit: /in}
    - {key: pinion.teeth, rule: z_1}
    - {key: gear.teeth, rule: z_2}
    - {key: mesh.face_width, rule: b_tried}
    - {key: mesh.face_width_modules, rule: psi_tried}
  drops: [gear.profile_shift, pinion.face_width, gear.face_width]
  rank: [geometry.R_e, b, ratio_error, profile_shift.pinion, z_1]
  one_per: [m_tried, z_1]
  shows: {z.pinion: Pinion, z.gear: Gear, b: Width, x.pinion: Shift, geometry.R_e: Cone}
