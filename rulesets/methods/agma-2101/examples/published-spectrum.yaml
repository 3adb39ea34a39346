examples:
  - title: Life under six loads by Miner's rule
    source: ANSI/AGMA 2101-E25, annex D.2 (second-hand, from AGMAStandards by afuentesaz)
    note: The pair is that of annex B. How its profile shift is split has no effect on these values.
    tolerance: 0.5 %
    design:
      mesh: {module: 4.5 mm, pressure_angle: 20 deg, face_width: 76.2 mm, helix_angle: 11 deg,
        centre_distance: 182.88 mm, crowned: true}
      pinion: {teeth: 15, profile_shift: 0.5, material: {kind: carburized-steel, grade: 2}}
      gear: {teeth: 63, material: {kind: carburized-steel, grade: 2}}
      duty:
        torque: 1494 N*m
        speed: 1450 rpm
        life: 10000 h
        reliability: 99 %
        spectrum:
          - {torque: 700 N*m, speed: 3052 rpm, hours: 1000 h}
          - {torque: 800 N*m, speed: 2670 rpm, hours: 2000 h}
          - {torque: 900 N*m, speed: 2374 rpm, hours: 4000 h}
          - {torque: 1000 N*m, speed: 2136 rpm, hours: 1500 h}
          - {torque: 1200 N*m, speed: 1780 rpm, hours: 1000 h}
          - {torque: 1500 N*m, speed: 1424 rpm, hours: 500 h}
      accuracy: {agma_av: 6}
      mounting: {enclosure: precision, bearing_span: 331.72 mm, pinion_offset: 67.56 mm}
      methods:
        agma-2101:
          life_curve: general
          required: {bending: 1, pitting: 1}
          given: {Z_I: 0.231, Y_J.pinion: 0.505, Y_J.gear: 0.521, Z_E: 190 MPa^0.5}
    published:
      agma-2101: {K_H: 1.17938, L_H.pinion: 2.0499e7 h, L_H.gear: 8.609578e7 h, L_F.pinion: 1.2606e13 h,
        L_F.gear: 3.053895e14 h}
