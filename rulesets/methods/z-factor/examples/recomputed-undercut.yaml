examples:
  - title: Spur pair with an undercut pinion
    source: &source >-
      Separate calculation from the Gears slides and ISO 6336 (second-hand), with the contact starting where a sweep of
      the tool's outline leaves the involute whole
    tolerance: 0.01 %
    design: &pair
      mesh: {module: 3 mm, face_width: 30 mm}
      accuracy: {jis_grade: 3}
      duty: {torque: 60 N*m, speed: 1000 rpm, life: 1e8 cycles}
      mounting: {support: balanced}
      pinion: {teeth: 12, material: &steel {kind: carburized-steel, iso_quality: MQ, hardness: 700 HV,
        elastic_modulus: 206 GPa, density: 7830 kg/m^3}}
      gear: {teeth: 60, material: *steel}
      methods: [z-factor]
    recomputed: {z-factor: {Z_eps: 1.00000, Y_b.pinion: 5.36460, Y_b.gear: 3.77441, K_Halpha: 1.00000,
      sigma_H: 1054.85 MPa, sigma_F.pinion: 259.970 MPa, sigma_F.gear: 182.909 MPa}}

  - title: Spur pair of 14.5 degrees, both members undercut
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mesh: {module: 3 mm, face_width: 30 mm, pressure_angle: 14.5 deg}, pinion: {teeth: 18,
      material: *steel}, gear: {teeth: 24, material: *steel}}
    recomputed: {z-factor: {Z_eps: 1.00000, Y_b.pinion: 5.52352, Y_b.gear: 5.10686, K_Halpha: 1.00000,
      sigma_H: 943.187 MPa, sigma_F.pinion: 168.629 MPa, sigma_F.gear: 155.908 MPa}}

  - title: Undercut helical pinion with a low overlap
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mesh: {module: 3 mm, face_width: 30 mm, helix_angle: 10 deg}, pinion: {teeth: 12,
      material: *steel}, gear: {teeth: 45, material: *steel}}
    recomputed: {z-factor: {Z_eps: 0.881166, Y_b.pinion: 5.24980, Y_b.gear: 3.83487, K_Halpha: 1.26361,
      sigma_H: 1038.16 MPa, sigma_F.pinion: 315.179 MPa, sigma_F.gear: 230.232 MPa}}

  - title: Undercut helical pinion with full overlap
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mesh: {module: 3 mm, face_width: 30 mm, pressure_angle: 14.5 deg, helix_angle: 22 deg},
      pinion: {teeth: 16, material: *steel}, gear: {teeth: 50, material: *steel}}
    recomputed: {z-factor: {Z_eps: 0.874600, Y_b.pinion: 5.35829, Y_b.gear: 4.56312, K_Halpha: 1.58206,
      sigma_H: 874.012 MPa, sigma_F.pinion: 271.167 MPa, sigma_F.gear: 230.926 MPa}}

  - title: Undercut pinion on a rack
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mesh: {module: 3 mm, face_width: 30 mm}, pinion: {teeth: 13, material: *steel},
      gear: {rack: true, material: *steel}}
    recomputed: {z-factor: {Z_eps: 1.00000, Y_b.pinion: 5.15438, Y_b.gear: 3.75225, K_Halpha: 1.00000,
      sigma_H: 879.120 MPa}}

  - title: Undercut helical pinion on a rack, with a low overlap
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mesh: {module: 3 mm, face_width: 30 mm, helix_angle: 10 deg}, pinion: {teeth: 12,
      material: *steel}, gear: {rack: true, material: *steel}}
    recomputed: {z-factor: {Z_eps: 0.881166, Y_b.pinion: 5.24980, Y_b.gear: 3.75225}}
