examples:
  - title: Uniform machines and solid blanks
    source: &source Separate calculation from Pancholi's Table 11-17 and the size and rim factors
    tolerance: 0.01 %
    design: &pair
      mesh: {module: 3 mm, face_width: 30 mm}
      accuracy: {agma_qv: 8}
      duty: {power: 5 kW, speed: 1000 rpm, life: 1e8 cycles}
      pinion: {teeth: 25, material: &steel {kind: through-hardened-steel, hardness: 300 HB}}
      gear: {teeth: 60, material: *steel}
      methods: [agma-2101]
    recomputed: {agma-2101: {K_o: 1.00000, K_s.pinion: 1.00000, K_s.gear: 1.00000, K_B.pinion: 1.00000,
      K_B.gear: 1.00000}}

  - title: Uniform driver, moderate-shock load
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, duty: {power: 5 kW, speed: 1000 rpm, life: 1e8 cycles, driver: uniform, driven: moderate-shock}}
    recomputed: {agma-2101: {K_o: 1.25000}}

  - title: Uniform driver, heavy-shock load
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, duty: {power: 5 kW, speed: 1000 rpm, life: 1e8 cycles, driver: uniform, driven: heavy-shock}}
    recomputed: {agma-2101: {K_o: 1.75000}}

  - title: Light-shock driver, uniform load
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, duty: {power: 5 kW, speed: 1000 rpm, life: 1e8 cycles, driver: light-shock, driven: uniform}}
    recomputed: {agma-2101: {K_o: 1.25000}}

  - title: Light-shock driver, moderate-shock load
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, duty: {power: 5 kW, speed: 1000 rpm, life: 1e8 cycles, driver: light-shock,
      driven: moderate-shock}}
    recomputed: {agma-2101: {K_o: 1.50000}}

  - title: Light-shock driver, heavy-shock load
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, duty: {power: 5 kW, speed: 1000 rpm, life: 1e8 cycles, driver: light-shock,
      driven: heavy-shock}}
    recomputed: {agma-2101: {K_o: 2.00000}}

  - title: Medium-shock driver, uniform load
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, duty: {power: 5 kW, speed: 1000 rpm, life: 1e8 cycles, driver: medium-shock, driven: uniform}}
    recomputed: {agma-2101: {K_o: 1.50000}}

  - title: Medium-shock driver, moderate-shock load
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, duty: {power: 5 kW, speed: 1000 rpm, life: 1e8 cycles, driver: medium-shock,
      driven: moderate-shock}}
    recomputed: {agma-2101: {K_o: 1.75000}}

  - title: Medium-shock driver, heavy-shock load
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, duty: {power: 5 kW, speed: 1000 rpm, life: 1e8 cycles, driver: medium-shock,
      driven: heavy-shock}}
    recomputed: {agma-2101: {K_o: 2.25000}}

  - title: Size factor from the Lewis form factor
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, methods: {agma-2101: {size_factor: lewis}}}
    recomputed: {agma-2101: {K_s.pinion: 1.04244, K_s.gear: 1.04836, sigma_F.pinion: 52.2490 MPa,
      sigma_F.gear: 47.3333 MPa, sigma_H.pinion: 546.335 MPa, sigma_H.gear: 547.883 MPa}}

  - title: Small teeth keep a size factor of 1
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mesh: {module: 1 mm, face_width: 10 mm}, methods: {agma-2101: {size_factor: lewis}}}
    recomputed: {agma-2101: {K_s.pinion: 1.00000, K_s.gear: 1.00000}}

  - title: Size factor by module, 3 mm
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mesh: {module: 3 mm, face_width: 30 mm}, methods: {agma-2101: {size_factor: module}}}
    recomputed: {agma-2101: {K_s.pinion: 1.00000}}

  - title: Size factor by module, 7 mm
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mesh: {module: 7 mm, face_width: 30 mm}, methods: {agma-2101: {size_factor: module}}}
    recomputed: {agma-2101: {K_s.pinion: 1.10000}}

  - title: Size factor by module, 16 mm
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mesh: {module: 16 mm, face_width: 30 mm}, methods: {agma-2101: {size_factor: module}}}
    recomputed: {agma-2101: {K_s.pinion: 1.32500}}

  - title: Module beyond the table
    source: *source
    design: {<<: *pair, mesh: {module: 25 mm, face_width: 30 mm}, duty: {power: 5 kW, speed: 100 rpm, life: 1e8 cycles},
      methods: {agma-2101: {size_factor: module}}}
    verdicts: {agma-2101: {bending.pinion: incomplete, pitting.pinion: incomplete}}

  - title: A thick rim and a thin one
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, pinion: {teeth: 25, rim_inner_diameter: 51 mm, material: *steel}, gear: {teeth: 60,
      rim_inner_diameter: 162 mm, material: *steel}}
    recomputed:
      geometry: {m_B.pinion: 1.22222, m_B.gear: 0.777778}
      agma-2101: {K_B.pinion: 1.00000, K_B.gear: 1.69389, sigma_F.pinion: 50.1217 MPa, sigma_F.gear: 76.4789 MPa}

  - title: A rim below half a tooth depth
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, gear: {teeth: 60, rim_inner_diameter: 166 mm, material: *steel}}
    recomputed: {agma-2101: {sigma_H.gear: 535.097 MPa}}
    verdicts: {agma-2101: {bending.gear: incomplete}}

  - title: A light-shock load counts as moderate
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, duty: {power: 5 kW, speed: 1000 rpm, life: 1e8 cycles, driver: uniform, driven: light-shock}}
    recomputed: {agma-2101: {K_o: 1.25000}}
