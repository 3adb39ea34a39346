only: [sun-planet]

search:
  for: design
  # The methods take the smaller of sun and planet as the pinion, so the design first gets teeth of the right proportion.
  restates:
    - {key: sun.teeth, rule: z_sun_start, when: stated(ratio)}
    - {key: planet.teeth, rule: z_planet_start, when: stated(ratio)}
    - {key: ring.teeth, rule: z_ring_start, when: stated(ratio)}
  tries:
    - {input: pitch_tried, rows_of: pitch_series, holding: [coarse, fine], when: sizes == "diametral-pitch"}
    - {input: module_tried, rows_of: module_series, holding: [first], when: sizes == "first"}
    - {input: module_tried, rows_of: module_series, holding: [first, second], when: sizes == "second"}
    - {input: teeth_tried, values: 12..40 step 1}
    - {input: teeth_added, values: -2..2 step 1}
    - {input: width_ratio, values: 0.3..1.2 step 0.1}
  states:
    - {key: mesh.module, rule: metric_size}
    - {key: mesh.diametral_pitch, rule: inch_size, unit: /in}
    - {key: sun.teeth, rule: z_s}
    - {key: planet.teeth, rule: z_p}
    - {key: ring.teeth, rule: z_r}
    - {key: mesh.face_width, rule: b_chosen, when: not in_inches}
    - {key: mesh.face_width, rule: b_chosen, unit: in, when: in_inches}
    - {key: ring.tip_diameter, rule: d_a_bored, when: not in_inches}
    - {key: ring.tip_diameter, rule: d_a_bored, unit: in, when: in_inches}
  drops: [mesh.centre_distance, mesh.face_width_modules, mesh.circular_pitch, pinion.face_width, gear.face_width,
    pinion.profile_shift, gear.profile_shift, sun.rim_inner_diameter, planet.rim_inner_diameter, ring.rim_outer_diameter,
    ring.tool.teeth, ring.tool.profile_shift]
  rank: [d_r, b, ratio_error, z_s]
  one_per: [m_tried, z_s]
  shows: {z.sun: Sun, z.planet: Planet, z_ring: Ring, geometry.i: Ratio, b: Width, a: Centres}
  flags: {--centre-distance: , --centre-tolerance: }
