examples:
  - title: Spur ring
    source: &source >-
      Recomputed separately from AGMA 908 and 2101 (second-hand), with the ring's teeth negative and the rack as a gear
      of ten million teeth
    tolerance: 0.02 %
    design: &first
      mesh: {module: 4 mm, face_width: 44 mm}
      pinion: {teeth: 24, profile_shift: 0.2, material: {kind: through-hardened-steel, hardness: 300 HB}}
      gear: {teeth: 75, internal: true, profile_shift: -0.4, material: {kind: through-hardened-steel, hardness: 300 HB}}
      duty: {torque: 300 N*m, speed: 500 rpm, life: 1000 h}
      accuracy: {agma_qv: 9}
      mounting: {support: balanced}
      methods: {agma-2101: {given: {Y_J.gear: 0.45}}}
    recomputed: {agma-2101: {Z_I: 0.21433, sigma_H.pinion: 577.94 MPa, Y_J.pinion: 0.47550, sigma_F.pinion: 100.64 MPa,
      sigma_F.gear: 106.35 MPa}}

  - title: Helical ring
    source: *source
    note: The ring's tips reach the pinion's fillet, and only the contact on the involute counts.
    tolerance: 0.02 %
    design:
      <<: *first
      mesh: {module: 3 mm, face_width: 40 mm, helix_angle: 20 deg}
      pinion: {teeth: 23, material: {kind: through-hardened-steel, hardness: 300 HB}}
      gear: {teeth: 70, internal: true, material: {kind: through-hardened-steel, hardness: 300 HB}}
      duty: {torque: 200 N*m, speed: 500 rpm, life: 1000 h}
    recomputed: {agma-2101: {Z_I: 0.39190, sigma_H.pinion: 478.49 MPa, Y_J.pinion: 0.53269, sigma_F.pinion: 107.09 MPa,
      sigma_F.gear: 126.77 MPa}}

  - title: Spur rack
    source: *source
    tolerance: 0.02 %
    design:
      <<: *first
      mesh: {module: 3 mm, face_width: 32 mm}
      pinion: {teeth: 22, material: {kind: through-hardened-steel, hardness: 300 HB}}
      gear: {rack: true, material: {kind: through-hardened-steel, hardness: 300 HB}}
      duty: {torque: 80 N*m, speed: 500 rpm, life: 1000 h}
    recomputed: {agma-2101: {Z_I: 0.13426, sigma_H.pinion: 637.74 MPa, Y_J.pinion: 0.41526, sigma_F.pinion: 79.969 MPa,
      sigma_F.gear: 73.796 MPa}}

  - title: Helical rack with a low overlap
    source: *source
    tolerance: 0.02 %
    design:
      <<: *first
      mesh: {module: 3 mm, face_width: 32 mm, helix_angle: 10 deg}
      pinion: {teeth: 22, material: {kind: through-hardened-steel, hardness: 300 HB}}
      gear: {rack: true, material: {kind: through-hardened-steel, hardness: 300 HB}}
      duty: {torque: 80 N*m, speed: 500 rpm, life: 1000 h}
    recomputed: {agma-2101: {Z_I: 0.22410, sigma_H.pinion: 486.32 MPa, sigma_F.gear: 71.626 MPa}}

  - title: Double helical pair
    source: *source
    tolerance: 0.02 %
    design:
      <<: *first
      mesh: {module: 4 mm, face_width: 90 mm, helix_angle: 28 deg, double_helical: true}
      pinion: {teeth: 26, material: {kind: through-hardened-steel, hardness: 300 HB}}
      gear: {teeth: 71, material: {kind: through-hardened-steel, hardness: 300 HB}}
      duty: {torque: 1200 N*m, speed: 500 rpm, life: 1000 h}
      methods: [agma-2101]
    recomputed: {agma-2101: {Z_I: 0.19065, sigma_H.pinion: 730.45 MPa, Y_J.pinion: 0.49666, sigma_F.pinion: 147.21 MPa,
      sigma_F.gear: 139.18 MPa}}
