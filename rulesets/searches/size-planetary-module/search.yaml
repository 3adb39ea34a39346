only: [sun-planet]
on_demand: true

search:
  for: module
  tries:
    - {input: pitch_tried, rows_of: pitch_series, holding: [coarse, fine], when: sizes == "diametral-pitch"}
    - {input: module_tried, rows_of: module_series, holding: [first], when: sizes == "first"}
    - {input: module_tried, rows_of: module_series, holding: [first, second], when: sizes == "second"}
  unknown: {input: module_exact, from: 0.05 mm, to: 200 mm}
  states:
    - {key: mesh.module, rule: metric_size}
    - {key: mesh.diametral_pitch, rule: inch_size, unit: /in}
    - {key: mesh.centre_distance, rule: a_scaled, when: stated(centre_distance)}
    - {key: sun.tip_diameter, rule: d_a_sun_scaled, when: stated(tip_diameter.sun)}
    - {key: planet.tip_diameter, rule: d_a_planet_scaled, when: stated(tip_diameter.planet)}
    - {key: sun.rim_inner_diameter, rule: d_i_sun_scaled, when: stated(rim_inner_diameter.sun)}
    - {key: planet.rim_inner_diameter, rule: d_i_planet_scaled, when: stated(rim_inner_diameter.planet)}
    - {key: ring.tip_diameter, rule: d_a_ring_scaled, when: d_a_ring > 0}
    - {key: ring.rim_outer_diameter, rule: d_o_ring_scaled, when: d_o_ring > 0}
  drops: [mesh.circular_pitch]
  rank: [m_tried]
  shows: {b: Width, a: Centres}
  flags: {--ratio: , --ratio-tolerance: , --centre-distance: , --centre-tolerance: }

inputs:
  module_exact: {key: sizing.exact, title: Module that need not be standard, unit: mm}

rules:
  m_tried:
    replaces: true
    title: Module
    unit: mm
    source: {nasa: eq. 4}
    cases:
      - {when: stated(module_exact), formula: module_exact}
      - {when: stated(pitch_tried), formula: 1 / pitch_tried}
      - formula: module_tried
  k_scale: {title: Scale of the candidate, formula: m_tried / m_n, source: &similar {derived: similar gears}}
  a_scaled:
    title: Centre distance
    unit: mm
    formula: 1 um * round(k_scale * centre_distance / 1 um)
    source: *similar
  d_a_sun_scaled:
    title: Tip diameter of the sun
    unit: mm
    formula: 1 um * round(k_scale * tip_diameter.sun / 1 um)
    source: *similar
  d_a_planet_scaled:
    title: Tip diameter of the planet
    unit: mm
    formula: 1 um * round(k_scale * tip_diameter.planet / 1 um)
    source: *similar
  d_i_sun_scaled:
    title: Rim inner diameter of the sun
    unit: mm
    range: {min: 0}
    formula: 1 um * round(k_scale * rim_inner_diameter.sun / 1 um)
    source: *similar
  d_i_planet_scaled:
    title: Rim inner diameter of the planet
    unit: mm
    range: {min: 0}
    formula: 1 um * round(k_scale * rim_inner_diameter.planet / 1 um)
    source: *similar
  d_a_ring_scaled:
    title: Tip diameter of the ring
    unit: mm
    formula: 1 um * round(k_scale * d_a_ring / 1 um)
    source: *similar
  d_o_ring_scaled:
    title: Rim outer diameter of the ring
    unit: mm
    formula: 1 um * round(k_scale * d_o_ring / 1 um)
    source: *similar
