examples:
  - title: Pinion at mid-span
    source: &source Separate calculation from ISO 6336 (second-hand)
    tolerance: 0.01 %
    design: &pair
      mesh: {module: 4 mm, face_width: 50 mm}
      accuracy: {iso_grade: 6}
      duty: {torque: 800 N*m, speed: 1000 rpm, life: 1e8 cycles}
      lubricant: {viscosity_40: 220 mm2/s}
      mounting: {bearing_span: 200 mm, pinion_offset: 0 mm}
      pinion: &pinion {teeth: 25, flank_rz: 4 um, root_rz: 12 um, material: {kind: carburized-steel,
        iso_quality: MQ, hardness: 700 HV, core_hardness: 27 HRC, elastic_modulus: 206 GPa, density: 7830 kg/m^3}}
      gear: {<<: *pinion, teeth: 77}
      methods: [iso-6336]
    recomputed: {iso-6336: {f_sh: 1.92845 um, F_betax: 16.7070 um, F_betay: 14.2009 um, K_Hbeta: 1.37986,
      K_Fbeta: 1.30418, K_Halpha: 1.00000, K_Falpha: 1.00000}}

  - title: Layout a, light crowning
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mounting: &offset {bearing_span: 200 mm, pinion_offset: 30 mm, shaft_diameter: 60 mm},
      methods: {iso-6336: {shaft_layout: a, helix_modification: light-crowning}}}
    recomputed: {iso-6336: {f_sh: 9.07084 um, F_betax: 19.1353 um, K_Hbeta: 1.43508}}

  - title: Layout a, stiffened, full crowning
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mounting: *offset, methods: {iso-6336: {shaft_layout: a, integral_pinion: true,
      helix_modification: full-crowning}}}
    recomputed: {iso-6336: {f_sh: 6.21389 um, F_betax: 11.2033 um, K_Hbeta: 1.25473}}

  - title: Layout b, helix correction
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mounting: *offset, methods: {iso-6336: {shaft_layout: b, helix_modification: helix-correction}}}
    recomputed: {iso-6336: {f_sh: 6.37102 um, F_betax: 14.9895 um, K_Hbeta: 1.34081}}

  - title: Layout b, stiffened, end relief
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mounting: *offset, methods: {iso-6336: {shaft_layout: b, integral_pinion: true,
      helix_modification: end-relief}}}
    recomputed: {iso-6336: {f_sh: 3.51406 um, F_betax: 13.1711 um, K_Hbeta: 1.29947}}

  - title: Layout c, with contact on part of the face
    source: *source
    note: The overhang of 60 mm counts from the nearer bearing.
    tolerance: 0.01 %
    design: {<<: *pair, mounting: {bearing_span: 200 mm, pinion_offset: 160 mm, shaft_diameter: 60 mm},
      methods: {iso-6336: {shaft_layout: c}}}
    recomputed: {iso-6336: {f_sh: 25.6769 um, F_betax: 48.2924 um, K_Hbeta: 2.12724}}

  - title: Layout d, correction and crowning
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mounting: *offset, methods: {iso-6336: {shaft_layout: d,
      helix_modification: correction-and-crowning}}}
    recomputed: {iso-6336: {f_sh: 4.58542 um, F_betax: 7.68093 um, K_Hbeta: 1.17464}}

  - title: Layout d, stiffened, at the least misalignment
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mounting: *offset, methods: {iso-6336: {shaft_layout: d, integral_pinion: true,
      verified_contact_pattern: true}}}
    recomputed: {iso-6336: {f_sh: 2.44270 um, F_betax: 5.00000 um, K_Hbeta: 1.11368}}

  - title: Layout e, on a shaft too thick to be stiffened
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mounting: {bearing_span: 200 mm, pinion_offset: 55 mm, shaft_diameter: 88 mm},
      methods: {iso-6336: {shaft_layout: e, integral_pinion: true}}}
    recomputed: {iso-6336: {f_sh: 2.76590 um, F_betax: 17.8208 um, K_Hbeta: 1.40519}}

  - title: Layout e, stiffened, with a verified pattern
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, duty: {torque: 2000 N*m, speed: 1000 rpm, life: 1e8 cycles}, mounting: *offset,
      methods: {iso-6336: {shaft_layout: e, integral_pinion: true, verified_contact_pattern: true}}}
    recomputed: {iso-6336: {f_sh: 11.2979 um, F_betax: 7.52620 um, K_Hbeta: 1.06945}}
