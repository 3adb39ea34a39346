examples:
  - title: Spur pair with an undercut pinion
    source: &source >-
      Separate calculation from ISO 6336 (second-hand), with the contact starting where a sweep of the tool's outline
      leaves the involute whole
    tolerance: 0.01 %
    design: &pair
      mesh: {module: 3 mm, face_width: 30 mm}
      accuracy: {iso_grade: 6}
      duty: {torque: 60 N*m, speed: 1000 rpm, life: 1e8 cycles}
      lubricant: {viscosity_40: 220 mm2/s}
      mounting: {bearing_span: 200 mm, pinion_offset: 0 mm}
      pinion: {teeth: 12, material: &steel {kind: carburized-steel, iso_quality: MQ, hardness: 700 HV,
        elastic_modulus: 206 GPa, density: 7830 kg/m^3}}
      gear: {teeth: 60, material: *steel}
      methods: [iso-6336]
    recomputed: {iso-6336: {eps_alpha: 1.27456, Z_eps: 0.953142, Z_BD.pinion: 1.25821, Z_BD.gear: 1.00000,
      Y_F.pinion: 2.71679, Y_F.gear: 1.38150, Y_S.pinion: 1.53287, Y_S.gear: 2.02746, K_Halpha: 1.00000,
      sigma_H.pinion: 1446.35 MPa, sigma_H.gear: 1149.53 MPa, sigma_F.pinion: 240.243 MPa, sigma_F.gear: 161.582 MPa}}

  - title: Spur pair of 14.5 degrees, both members undercut
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mesh: {module: 3 mm, face_width: 30 mm, pressure_angle: 14.5 deg}, pinion: {teeth: 18,
      material: *steel}, gear: {teeth: 24, material: *steel}}
    recomputed: {iso-6336: {eps_alpha: 1.34763, Z_eps: 0.940279, Z_BD.pinion: 1.04733, Z_BD.gear: 1.09495,
      Y_F.pinion: 2.71040, Y_F.gear: 1.91425, Y_S.pinion: 1.57050, Y_S.gear: 1.74986, K_Halpha: 1.00000,
      sigma_H.pinion: 1128.17 MPa, sigma_H.gear: 1179.46 MPa, sigma_F.pinion: 170.878 MPa, sigma_F.gear: 134.467 MPa}}

  - title: Undercut helical pinion with a low overlap
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mesh: {module: 3 mm, face_width: 30 mm, helix_angle: 10 deg}, pinion: {teeth: 12,
      material: *steel}, gear: {teeth: 45, material: *steel}}
    recomputed: {iso-6336: {eps_alpha: 1.28791, Z_eps: 0.912970, Z_BD.pinion: 1.16569, Z_BD.gear: 1.05276,
      Y_F.pinion: 2.36822, Y_F.gear: 1.32641, Y_S.pinion: 1.56013, Y_S.gear: 1.97452, K_Halpha: 1.07354,
      sigma_H.pinion: 1329.98 MPa, sigma_H.gear: 1201.13 MPa, sigma_F.pinion: 222.711 MPa, sigma_F.gear: 157.869 MPa}}

  - title: Undercut helical pinion with full overlap
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mesh: {module: 3 mm, face_width: 30 mm, pressure_angle: 14.5 deg, helix_angle: 22 deg},
      pinion: {teeth: 16, material: *steel}, gear: {teeth: 50, material: *steel}}
    recomputed: {iso-6336: {eps_alpha: 1.30732, Z_eps: 0.874600, Z_BD.pinion: 1.09545, Z_BD.gear: 1.09545,
      Y_F.pinion: 1.95990, Y_F.gear: 1.18260, Y_S.pinion: 1.62635, Y_S.gear: 2.04408, K_Halpha: 1.23856,
      sigma_H.pinion: 1075.65 MPa, sigma_H.gear: 1075.65 MPa, sigma_F.pinion: 169.548 MPa, sigma_F.gear: 128.582 MPa}}

  - title: Undercut pinion on a rack
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mesh: {module: 3 mm, face_width: 30 mm}, pinion: {teeth: 13, material: *steel},
      gear: {rack: true, material: *steel}}
    recomputed: {iso-6336: {eps_alpha: 1.36631, Z_eps: 0.936961, Z_BD.pinion: 1.26007, Z_BD.gear: 1.00000,
      Y_F.pinion: 2.40594, Y_F.gear: 1.18267, Y_S.pinion: 1.58515, Y_S.gear: 2.43179}}

  - title: Undercut helical pinion on a rack, with a low overlap
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mesh: {module: 3 mm, face_width: 30 mm, helix_angle: 10 deg}, pinion: {teeth: 12,
      material: *steel}, gear: {rack: true, material: *steel}}
    recomputed: {iso-6336: {eps_alpha: 1.28791, Z_eps: 0.912970, Z_BD.pinion: 1.19678, Z_BD.gear: 1.05276,
      Y_F.pinion: 2.36822, Y_F.gear: 1.10468, Y_S.pinion: 1.56013, Y_S.gear: 2.42739}}
