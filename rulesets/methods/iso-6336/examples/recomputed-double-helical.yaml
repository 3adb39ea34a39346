examples:
  - title: The helix tolerances and the ratio of width to depth take one helix
    source: Separate calculation from ISO 6336 and ISO 1328-1:2013 (second-hand)
    tolerance: 0.01 %
    design:
      mesh: {module: 4 mm, face_width: 120 mm, helix_angle: 28 deg, double_helical: true}
      accuracy: {iso_grade: 6}
      duty: {torque: 800 N*m, speed: 1000 rpm, life: 1e8 cycles}
      lubricant: {viscosity_40: 220 mm2/s}
      mounting: {bearing_span: 300 mm, pinion_offset: 0 mm}
      pinion: {teeth: 25, material: &steel {kind: carburized-steel, iso_quality: MQ, hardness: 700 HV,
        elastic_modulus: 206 GPa, density: 7830 kg/m^3}}
      gear: {teeth: 77, material: *steel}
      methods: [iso-6336]
    recomputed: {iso-6336: {f_HbetaT.pinion: 10.0000 um, f_HbetaT.gear: 11.0000 um, f_fbetaT.pinion: 12.0000 um,
      f_fbetaT.gear: 12.0000 um, F_betaT.pinion: 16.0000 um, F_betaT.gear: 16.0000 um, f_ma: 14.8661 um, r_bh: 6.66667,
      K_Hbeta: 1.88077, K_Fbeta: 1.71386, K_Halpha: 1.21982}}
