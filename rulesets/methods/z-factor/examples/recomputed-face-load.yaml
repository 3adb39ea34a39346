examples:
  - title: Balanced support, between two rows
    source: &source Separate calculation from the Gears slides, Face load factor for Contact stress
    tolerance: 0.01 %
    design: &pair
      mesh: {module: 4 mm, face_width: 48 mm}
      accuracy: {jis_grade: 3}
      duty: {power: 11 kW, speed: 960 rpm, life: 1e8 cycles}
      mounting: {support: balanced}
      pinion: {teeth: 24, material: &steel {kind: through-hardened-steel, hardness: 300 HB}}
      gear: {teeth: 72, material: *steel}
      methods: [z-factor]
    recomputed: {z-factor: {psi_bd: 0.500000, K_Hbeta: 1.02500}}

  - title: Narrower than the first row
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mesh: {module: 4 mm, face_width: 15 mm}, mounting: {support: overhung}}
    recomputed: {z-factor: {K_Hbeta: 1.20000}}

  - title: The last cell of a column
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mesh: {module: 4 mm, face_width: 153.6 mm}, mounting: {support: offset-stiff}}
    recomputed: {z-factor: {K_Hbeta: 2.05000}}

  - title: No mounting stated
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mesh: {module: 4 mm, face_width: 90 mm}, mounting: {}}
    recomputed: {z-factor: {K_Hbeta: 1.80312}}

  - title: A pinion near mid-span counts as balanced
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mounting: {bearing_span: 200 mm, pinion_offset: 8 mm}}
    recomputed: {z-factor: {K_Hbeta: 1.02500}}

  - title: A pinion off centre on a thick shaft
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mounting: {bearing_span: 200 mm, pinion_offset: 40 mm, shaft_diameter: 80 mm}}
    recomputed: {z-factor: {K_Hbeta: 1.15000}}

  - title: An offset beyond the bearing is an overhang
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mounting: {bearing_span: 200 mm, pinion_offset: 150 mm}}
    recomputed: {z-factor: {K_Hbeta: 1.55000}}

  - title: Towards a blank cell
    source: *source
    design: {<<: *pair, mesh: {module: 4 mm, face_width: 120 mm}, mounting: {support: overhung}}
    verdicts: {z-factor: {pitting.pinion: incomplete, pitting.gear: incomplete, bending.pinion: incomplete,
      bending.gear: incomplete}}
