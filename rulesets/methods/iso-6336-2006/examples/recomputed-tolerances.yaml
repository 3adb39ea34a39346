examples:
  - title: Grade 6
    source: &source Separate calculation from ISO 1328-1:1995 (second-hand)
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
      methods: [iso-6336-2006]
    recomputed: {iso-6336-2006: {f_pT.pinion: 9.000 um, f_falphaT.pinion: 10.000 um, f_HalphaT.pinion: 8.500 um,
      F_alphaT.pinion: 13.000 um, f_HbetaT.pinion: 10.000 um, f_fbetaT.pinion: 10.000 um, F_betaT.pinion: 14.000 um,
      F_pT.pinion: 28.000 um, f_pb: 10.3366 um, f_ma: 14.8661 um}}

  - title: Grade 3, on the upper edges of three bands
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mesh: {module: 2 mm, face_width: 20 mm}, accuracy: {iso_grade: 3}, duty: {torque: 80 N*m,
      speed: 1000 rpm, life: 1e8 cycles}}
    recomputed: {iso-6336-2006: {f_pT.pinion: 2.500 um, f_falphaT.pinion: 2.000 um, f_HalphaT.pinion: 1.600 um,
      F_alphaT.pinion: 2.600 um, f_HbetaT.pinion: 2.500 um, f_fbetaT.pinion: 2.500 um, F_betaT.pinion: 3.600 um,
      F_pT.pinion: 7.000 um}}

  - title: Grade 10, large teeth
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mounting: {support: balanced},
      mesh: {module: 20 mm, face_width: 300 mm}, accuracy: {iso_grade: 10}, duty: {torque: 80000 N*m,
      speed: 50 rpm, life: 1e8 cycles}}
    recomputed: {iso-6336-2006: {f_pT.gear: 81.000 um, f_falphaT.gear: 100.000 um, f_HalphaT.gear: 82.000 um,
      F_alphaT.gear: 129.000 um, f_HbetaT.gear: 76.000 um, f_fbetaT.gear: 76.000 um, F_betaT.gear: 107.000 um,
      F_pT.gear: 325.000 um}}

  - title: A module above the bands
    source: *source
    design: {<<: *pair, mounting: {support: balanced},
      mesh: {module: 80 mm, face_width: 800 mm}, duty: {torque: 800000 N*m, speed: 10 rpm,
      life: 1e8 cycles}}
    verdicts: {iso-6336-2006: {bending.pinion: incomplete, pitting.pinion: incomplete}}
