examples:
  - title: Grade 6
    source: &source Separate calculation from ISO 1328-1:2013 and ISO 21771 (second-hand)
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
    recomputed: {iso-6336: {f_pT.pinion: 9.500 um, f_falphaT.pinion: 10.000 um, f_HalphaT.pinion: 8.000 um,
      F_alphaT.pinion: 13.000 um, f_HbetaT.pinion: 10.000 um, f_fbetaT.pinion: 11.000 um, F_betaT.pinion: 15.000 um,
      F_pT.pinion: 29.000 um, f_pb: 9.39693 um, f_ma: 14.1421 um}}

  - title: Grade 3, rounded to tenths and halves
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, accuracy: {iso_grade: 3}}
    recomputed: {iso-6336: {f_pT.gear: 3.500 um, f_falphaT.gear: 3.600 um, f_HalphaT.gear: 3.000 um,
      F_alphaT.gear: 4.700 um, f_HbetaT.gear: 3.700 um, f_fbetaT.gear: 4.200 um, F_betaT.gear: 5.500 um,
      F_pT.gear: 13.000 um}}

  - title: Grade 10, large teeth
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mounting: {support: balanced},
      mesh: {module: 20 mm, face_width: 300 mm}, accuracy: {iso_grade: 10}, duty: {torque: 80000 N*m,
      speed: 50 rpm, life: 1e8 cycles}}
    recomputed: {iso-6336: {f_pT.gear: 82.000 um, f_falphaT.gear: 91.000 um, f_HalphaT.gear: 77.000 um,
      F_alphaT.gear: 119.000 um, f_HbetaT.gear: 68.000 um, f_fbetaT.gear: 82.000 um, F_betaT.gear: 107.000 um,
      F_pT.gear: 287.000 um}}

  - title: Spans and form diameters, racks B and D
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mesh: {module: 4 mm, face_width: 50 mm, helix_angle: 15 deg}, pinion: {<<: *pinion,
      profile_shift: 0.3, tooth_thinning: 0.1 mm, span_teeth: 4, tool: {basic_rack: B}}, gear: {<<: *gear,
      span_teeth: 10, tool: {basic_rack: D}}}
    recomputed: {geometry: {W_k.pinion: 43.6028 mm, W_k.gear: 116.943 mm, d_Ff.pinion: 98.6570 mm,
      d_Ff.gear: 310.668 mm, d_Nf.pinion: 99.3799 mm, d_Nf.gear: 313.333 mm, d_f.pinion: 95.9276 mm,
      d_f.gear: 307.665 mm}}

  - title: Form diameters, racks A and C
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, pinion: {<<: *pinion, tool: {basic_rack: A}}, gear: {<<: *gear, tool: {basic_rack: C}}}
    recomputed: {geometry: {d_Ff.pinion: 94.5893 mm, d_Ff.gear: 300.265 mm, d_f.pinion: 90.0000 mm,
      d_f.gear: 298.000 mm}}
