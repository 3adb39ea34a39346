examples:
  - title: Carburized steel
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
      gear: &gear {<<: *pinion, teeth: 77}
      methods: [iso-6336]
    recomputed: {iso-6336: {y_alpha: 0.704769 um, y_beta.pinion: 2.50605 um}}

  - title: Tempered steel on grey iron, up to 5 m/s
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, accuracy: {iso_grade: 11}, duty: {torque: 800 N*m, speed: 800 rpm, life: 1e8 cycles},
      pinion: &tempered {<<: *pinion, material: {kind: through-hardened-steel, iso_quality: MQ, hardness: 300 HV,
      steel_type: alloy, yield_strength: 700 MPa, elastic_modulus: 206 GPa, density: 7830 kg/m^3}},
      gear: &iron {<<: *gear, material: {kind: grey-iron, iso_quality: MQ, hardness: 220 HB, tensile_strength: 250 MPa,
      elastic_modulus: 118 GPa, density: 7200 kg/m^3}}}
    recomputed: {iso-6336: {c_prime: 10.0026 N/mm/um, Z_E: 161.997 MPa^0.5, y_alpha: 12.4978 um,
      y_beta.pinion: 35.0665 um, y_beta.gear: 46.2215 um, K_Hbeta: 1.80491, K_Halpha: 1.13726, K_Falpha: 1.13726}}

  - title: The same, up to 10 m/s
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, accuracy: {iso_grade: 12}, duty: {torque: 800 N*m, speed: 1500 rpm, life: 1e8 cycles},
      pinion: *tempered, gear: *iron}
    recomputed: {iso-6336: {y_alpha: 17.7242 um, y_beta.pinion: 33.3811 um, y_beta.gear: 45.0000 um}}

  - title: The same, over 10 m/s
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, accuracy: {iso_grade: 11}, duty: {torque: 800 N*m, speed: 2500 rpm, life: 1e8 cycles},
      pinion: *tempered, gear: *iron}
    recomputed: {iso-6336: {y_alpha: 9.67264 um, y_beta.pinion: 16.6906 um, y_beta.gear: 22.0000 um}}

  - title: Coarse helical pair, at the limits of the transverse factors
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mesh: {module: 4 mm, face_width: 50 mm, helix_angle: 20 deg}, accuracy: {iso_grade: 11},
      duty: {torque: 300 N*m, speed: 1000 rpm, life: 1e8 cycles}}
    recomputed: {iso-6336: {y_alpha: 3.00000 um, y_beta.pinion: 6.00000 um, y_beta.gear: 6.00000 um, K_Hbeta: 3.98767,
      K_Halpha: 1.67543, K_Falpha: 1.67543}}

  - title: Helical pair between those limits
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mesh: {module: 4 mm, face_width: 50 mm, helix_angle: 20 deg}, accuracy: {iso_grade: 7}}
    recomputed: {iso-6336: {q_alpha: 0.523810, K_Halpha: 1.14050, K_Falpha: 1.14050}}

  - title: Relief that compensates the deflection
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mesh: {module: 4 mm, face_width: 50 mm, helix_angle: 20 deg}, accuracy: {iso_grade: 9},
      pinion: {<<: *pinion, tip_relief: 25 um}, gear: {<<: *gear, tip_relief: 25 um},
      methods: {iso-6336: {relief_compensates_deflection: true}}}
    recomputed: {iso-6336: {q_alpha: 0.407587, K_Halpha: 1.08713}}
