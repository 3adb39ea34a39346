examples:
  - title: Case depth of module 4 mm, in qualities MQ and ML
    source: Separate calculation from ISO 6336-5 (second-hand)
    tolerance: 0.01 %
    design:
      mesh: {module: 4 mm, pressure_angle: 20 deg, face_width: 40 mm, helix_angle: 15 deg}
      pinion: {teeth: 23, profile_shift: 0.2, tip_diameter: 104.8454 mm, material: {kind: carburized-steel,
        hardness: 60 HRC, elastic_modulus: 206 GPa, iso_quality: MQ}, case_depth: 0.8-1.2 mm}
      gear: {teeth: 61, profile_shift: 0, tip_diameter: 260.6074 mm, material: {kind: carburized-steel,
        hardness: 60 HRC, elastic_modulus: 206 GPa, iso_quality: ML}, case_depth: 0.8-1.2 mm}
      duty: {torque: 500 N*m, speed: 1500 rpm, application_factor: 1.25}
      accuracy: {iso_grade: 6}
      lubricant: {viscosity_40: 220 mm2/s, temperature: 80 degC}
      methods: {iso-6336: {given: {sigma_H.pinion: 1200 MPa, sigma_H.gear: 1100 MPa}}}
    recomputed:
      iso-6336: {CHD_Hopt: 0.6 mm, CHD_c.pinion: 0.47355 mm, CHD_c.gear: 0.65113 mm, CHD_max: 1.6 mm,
        CHD_least.gear: 0.65113 mm, CHD_most.gear: 1.6 mm, theta_op: 80 degC}

  - title: Case depth of module 16 mm, in qualities MQ and ML
    source: Separate calculation from ISO 6336-5 (second-hand)
    tolerance: 0.01 %
    design:
      mesh: {module: 16 mm, pressure_angle: 20 deg, face_width: 160 mm, helix_angle: 15 deg}
      pinion: {teeth: 23, profile_shift: 0.2, tip_diameter: 419.3816 mm, material: {kind: carburized-steel,
        hardness: 60 HRC, elastic_modulus: 206 GPa, iso_quality: MQ}, case_depth: 0.8-1.2 mm}
      gear: {teeth: 61, profile_shift: 0, tip_diameter: 1042.4296 mm, material: {kind: carburized-steel,
        hardness: 60 HRC, elastic_modulus: 206 GPa, iso_quality: ML}, case_depth: 0.8-1.2 mm}
      duty: {torque: 500 N*m, speed: 1500 rpm, application_factor: 1.25, temperature: 60 degC}
      accuracy: {iso_grade: 6}
      lubricant: {viscosity_40: 220 mm2/s, temperature: 80 degC}
      methods: {iso-6336: {given: {sigma_H.pinion: 1200 MPa, sigma_H.gear: 1100 MPa}}}
    recomputed:
      iso-6336: {CHD_Hopt: 1.998 mm, CHD_c.pinion: 1.8942 mm, CHD_c.gear: 2.6045 mm, CHD_max: 6 mm,
        CHD_least.gear: 2.6045 mm, CHD_most.gear: 6 mm, theta_op: 80 degC}
