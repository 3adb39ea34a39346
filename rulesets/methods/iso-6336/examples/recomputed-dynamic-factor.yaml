examples:
  - title: Below resonance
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
    recomputed: {iso-6336: {c_prime: 13.7324 N/mm/um, c_gamma_alpha: 21.1087 N/mm/um, m_red: 0.0303374 kg/mm,
      n_E1: 10075.6 rpm, B_p: 0.373014, B_f: 0.396953, K_v: 1.04807}}

  - title: Light load, which brings the resonance nearer
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, duty: {torque: 100 N*m, speed: 9000 rpm, life: 1e8 cycles}}
    recomputed: {iso-6336: {c_prime: 10.9210 N/mm/um, N_S: 0.721359, N_res: 1.00164, K_v: 3.51808}}

  - title: Helical pair in resonance, with the relief that running-in leaves
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mesh: {module: 4 mm, face_width: 50 mm, helix_angle: 20 deg}, accuracy: {iso_grade: 5},
      duty: {torque: 800 N*m, speed: 9500 rpm, life: 1e8 cycles}}
    recomputed: {iso-6336: {N_res: 1.06930, B_k: 0.912039, K_v: 1.40618}}

  - title: Between the ranges, with tip and root relief
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, accuracy: {iso_grade: 4}, duty: {torque: 800 N*m, speed: 14500 rpm, life: 1e8 cycles},
      pinion: {<<: *pinion, tip_relief: 12 um}, gear: {<<: *gear, tip_relief: 20 um},
      methods: {iso-6336: {root_relief: {pinion: 2 um, gear: 5 um}}}}
    recomputed: {iso-6336: {N_res: 1.43911, B_k: 0.270465, K_v: 1.02868}}

  - title: Above resonance, low overlap
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mesh: {module: 4 mm, face_width: 50 mm, helix_angle: 8 deg}, duty: {torque: 800 N*m,
      speed: 22000 rpm, life: 1e8 cycles}}
    recomputed: {iso-6336: {N_res: 2.22673, K_v: 1.23275}}

  - title: Above resonance, full overlap
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mesh: {module: 4 mm, face_width: 50 mm, helix_angle: 20 deg}, duty: {torque: 800 N*m,
      speed: 22000 rpm, life: 1e8 cycles}}
    recomputed: {iso-6336: {K_v: 1.21982}}

  - title: Coarse and fast, with a factor above 2
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, accuracy: {iso_grade: 10}, duty: {torque: 300 N*m, speed: 7000 rpm, life: 1e8 cycles}}
    recomputed: {iso-6336: {K_v: 3.04944}}

  - title: Rims, a web and shifts
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mesh: {module: 4 mm, face_width: 50 mm, helix_angle: 10 deg}, pinion: {<<: *pinion,
      profile_shift: 0.4, rim_inner_diameter: 60 mm}, gear: {<<: *gear, profile_shift: -0.2,
      rim_inner_diameter: 270 mm}, methods: {iso-6336: {web_width: 15 mm}}}
    recomputed: {iso-6336: {C_R: 0.889484, c_prime: 12.6568 N/mm/um, m_red: 0.0279322 kg/mm, K_v: 1.03636}}

  - title: Method C, slow and lightly loaded
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, accuracy: {iso_grade: 9}, duty: {torque: 150 N*m, speed: 100 rpm, life: 1e8 cycles},
      methods: {iso-6336: {dynamic_method: C}}}
    recomputed: {iso-6336: {K_v: 1.13628}}

  - title: Method C, low overlap
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mesh: {module: 4 mm, face_width: 50 mm, helix_angle: 8 deg}, accuracy: {iso_grade: 7},
      methods: {iso-6336: {dynamic_method: C}}}
    recomputed: {iso-6336: {K_v: 1.18954}}

  - title: Method C, full overlap
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mesh: {module: 4 mm, face_width: 50 mm, helix_angle: 20 deg}, accuracy: {iso_grade: 4},
      methods: {iso-6336: {dynamic_method: C}}}
    recomputed: {iso-6336: {K_v: 1.04306}}

  - title: Method C ends at 49 teeth
    source: *source
    design: {<<: *pair, duty: {torque: 800 N*m, speed: 200 rpm, life: 1e8 cycles}, pinion: {<<: *pinion, teeth: 50},
      methods: {iso-6336: {dynamic_method: C}}}
    verdicts: {iso-6336: {bending.pinion: incomplete, bending.gear: incomplete, pitting.pinion: incomplete,
      pitting.gear: incomplete}}

  - title: Method C is not used where its speed factor is negative
    source: *source
    design: {<<: *pair, duty: {torque: 800 N*m, speed: 5000 rpm, life: 1e8 cycles},
      methods: {iso-6336: {dynamic_method: C}}}
    verdicts: {iso-6336: {bending.pinion: incomplete, pitting.pinion: incomplete}}

  - title: The stiffness is not fitted for a sum of shifts under −0.5
    source: *source
    design: {<<: *pair, pinion: {<<: *pinion, teeth: 40, profile_shift: -0.2}, gear: {<<: *gear, profile_shift: -0.4}}
    verdicts: {iso-6336: {bending.pinion: incomplete, pitting.pinion: incomplete}}
