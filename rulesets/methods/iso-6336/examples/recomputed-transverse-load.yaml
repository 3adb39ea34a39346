examples:
  - title: A given factor for contact holds for the root too
    source: &source Separate calculation from ISO 6336 (second-hand)
    tolerance: 0.01 %
    design: &pair
      mesh: {module: 4 mm, face_width: 50 mm}
      accuracy: {iso_grade: 6}
      duty: {torque: 800 N*m, speed: 1000 rpm, life: 1e8 cycles}
      lubricant: {viscosity_40: 220 mm2/s}
      mounting: {bearing_span: 300 mm, pinion_offset: 0 mm}
      pinion: {teeth: 25, material: &steel {kind: carburized-steel, iso_quality: MQ, hardness: 700 HV,
        elastic_modulus: 206 GPa, density: 7830 kg/m^3}}
      gear: {teeth: 77, material: *steel}
      methods: {iso-6336: {given: {K_Halpha: 1.05}}}
    recomputed: {iso-6336: {K_Halpha: 1.05000, K_Falpha: 1.05000, sigma_H.pinion: 1102.64 MPa,
      sigma_F.pinion: 305.372 MPa}}

  - title: A given factor above the root's limit
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, methods: {iso-6336: {given: {K_Halpha: 1.5}}}}
    recomputed: {iso-6336: {K_Halpha: 1.50000, K_Falpha: 1.45557, sigma_H.pinion: 1317.91 MPa,
      sigma_F.pinion: 423.325 MPa}}

  - title: Coarse spur pair, with each factor at its own limit
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, accuracy: {iso_grade: 12}, duty: {torque: 300 N*m, speed: 1000 rpm, life: 1e8 cycles},
      methods: [iso-6336]}
    recomputed: {iso-6336: {K_Halpha: 1.31359, K_Falpha: 1.42553, sigma_H.pinion: 1686.24 MPa,
      sigma_F.pinion: 628.492 MPa}}
