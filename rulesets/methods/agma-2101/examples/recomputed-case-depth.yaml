examples:
  - title: Case depth of a carburized pinion and an induction-hardened gear
    source: Separate calculation from the formulas as recalled
    tolerance: 0.01 %
    design:
      mesh: {module: 4 mm, pressure_angle: 20 deg, face_width: 40 mm, helix_angle: 15 deg}
      pinion: {teeth: 23, profile_shift: 0.2, tip_diameter: 104.8454 mm, material: {kind: carburized-steel,
        hardness: 60 HRC, elastic_modulus: 206 GPa}, case_depth: 0.8-1.2 mm, tooth_thinning: 0 mm}
      gear: {teeth: 61, profile_shift: 0, tip_diameter: 260.6074 mm, material: {kind: induction-hardened-steel,
        hardness: 54 HRC, elastic_modulus: 206 GPa}, case_depth: 0.8-1.2 mm}
      duty: {torque: 500 N*m, speed: 1500 rpm, application_factor: 1.25}
      accuracy: {iso_grade: 6}
      lubricant: {viscosity_40: 220 mm2/s}
      methods: {agma-2101: {given: {sigma_H.pinion: 1200 MPa, sigma_H.gear: 1100 MPa}}}
    recomputed:
      agma-2101: {h_emin.pinion: 0.71032 mm, h_emin.gear: 0.95499 mm, h_emax.pinion: 1.476 mm,
        CHD_least.gear: 0.95499 mm, CHD_most.pinion: 1.476 mm}
