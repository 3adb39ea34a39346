examples:
  - title: Spur ring
    source: &source >-
      Recomputed separately from ISO 6336 (second-hand), with the ring's teeth negative and the rack as a gear of ten
      million teeth
    tolerance: 0.02 %
    design: &first
      mesh: {module: 4 mm, face_width: 44 mm}
      pinion: {teeth: 24, profile_shift: 0.2, material: {kind: through-hardened-steel, hardness: 300 HB}}
      gear: {teeth: 75, internal: true, profile_shift: -0.4, material: {kind: through-hardened-steel, hardness: 300 HB}}
      duty: {torque: 300 N*m, speed: 500 rpm, life: 1000 h}
      accuracy: {agma_qv: 9}
      mounting: {support: balanced}
      methods: [iso-6336]
    recomputed: {iso-6336: {sigma_H0: 401.77 MPa, Z_BD.pinion: 1.0747, c_prime: 14.849 N/mm/um, n_E1: 10506 rpm,
      Y_F.pinion: 1.1546, Y_S.pinion: 2.1615, sigma_F0.pinion: 88.623 MPa}}

  - title: Helical ring
    source: *source
    tolerance: 0.02 %
    design:
      <<: *first
      mesh: {module: 3 mm, face_width: 40 mm, helix_angle: 20 deg}
      pinion: {teeth: 23, material: {kind: through-hardened-steel, hardness: 300 HB}}
      gear: {teeth: 70, internal: true, material: {kind: through-hardened-steel, hardness: 300 HB}}
      duty: {torque: 200 N*m, speed: 500 rpm, life: 1000 h}
    recomputed: {iso-6336: {sigma_H0: 407.64 MPa, Z_BD.pinion: 1.0954, c_prime: 13.905 N/mm/um, n_E1: 13861 rpm,
      Y_F.pinion: 0.91560, Y_S.pinion: 2.0111, sigma_F0.pinion: 83.949 MPa}}

  - title: Spur rack
    source: *source
    tolerance: 0.02 %
    design:
      <<: *first
      mesh: {module: 3 mm, face_width: 32 mm}
      pinion: {teeth: 22, material: {kind: through-hardened-steel, hardness: 300 HB}}
      gear: {rack: true, material: {kind: through-hardened-steel, hardness: 300 HB}}
      duty: {torque: 80 N*m, speed: 500 rpm, life: 1000 h}
    recomputed: {iso-6336: {sigma_H0: 437.21 MPa, Z_BD.pinion: 1.0940, c_prime: 13.457 N/mm/um, n_E1: 16656 rpm,
      Y_F.pinion: 1.3484, Y_S.pinion: 1.9269, sigma_F0.pinion: 65.610 MPa, Y_F.gear: 1.0971, Y_S.gear: 2.5110,
      sigma_F0.gear: 69.569 MPa}}

  - title: Helical rack
    source: *source
    tolerance: 0.02 %
    design:
      <<: *first
      mesh: {module: 3 mm, face_width: 36 mm, helix_angle: 20 deg}
      pinion: {teeth: 20, profile_shift: 0.2, material: {kind: through-hardened-steel, hardness: 300 HB}}
      gear: {rack: true, material: {kind: through-hardened-steel, hardness: 300 HB}}
      duty: {torque: 80 N*m, speed: 500 rpm, life: 1000 h}
    recomputed: {iso-6336: {sigma_H0: 390.16 MPa, Z_BD.pinion: 1.0954, c_prime: 12.992 N/mm/um, n_E1: 16799 rpm,
      Y_F.pinion: 0.87675, Y_S.pinion: 2.1619, sigma_F0.pinion: 44.167 MPa, Y_F.gear: 0.88325, Y_S.gear: 2.4506,
      sigma_F0.gear: 50.437 MPa}}

  - title: Double helical pair
    source: *source
    tolerance: 0.02 %
    design:
      <<: *first
      mesh: {module: 4 mm, face_width: 90 mm, helix_angle: 28 deg, double_helical: true}
      pinion: {teeth: 26, material: {kind: through-hardened-steel, hardness: 300 HB}}
      gear: {teeth: 71, material: {kind: through-hardened-steel, hardness: 300 HB}}
      duty: {torque: 1200 N*m, speed: 500 rpm, life: 1000 h}
      methods: {iso-6336: {given: {K_v: 1.1}}}
    recomputed: {iso-6336: {sigma_H0: 618.18 MPa, Z_BD.pinion: 1.0954, c_prime: 12.790 N/mm/um, Y_F.pinion: 0.89912,
      Y_S.pinion: 2.0656, sigma_F0.pinion: 117.08 MPa, Y_F.gear: 0.83639, Y_S.gear: 2.2669, sigma_F0.gear: 119.52 MPa,
      f_sh: 2.5081 um}}
