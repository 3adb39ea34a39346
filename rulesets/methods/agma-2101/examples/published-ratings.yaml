examples:
  - title: Carburized helical pair
    source: ANSI/AGMA 2101-E25, annex B (second-hand, from AGMAStandards by afuentesaz)
    note: How the profile shift is split is our choice, and changes none of these values.
    tolerance: 0.02 %
    design:
      mesh: {module: 4.5 mm, pressure_angle: 20 deg, face_width: 76.2 mm, helix_angle: 11 deg,
        centre_distance: 182.88 mm, crowned: true}
      pinion: {teeth: 15, profile_shift: 0.5, material: &carburized {kind: carburized-steel, grade: 2}}
      gear: {teeth: 63, material: *carburized}
      duty: {torque: 1494 N*m, speed: 1450 rpm, life: 10000 h, reliability: 99 %, driver: uniform, driven: uniform}
      accuracy: {agma_av: 6}
      mounting: {enclosure: precision, bearing_span: 331.72 mm, pinion_offset: 67.56 mm}
      methods:
        agma-2101:
          life_curve: general
          given: {Z_I: 0.231, Y_J.pinion: 0.505, Y_J.gear: 0.521, Z_E: 190 MPa^0.5}
    published:
      geometry: {d.pinion: 68.7634 mm, d_w.pinion: 70.3385 mm}
      agma-2101: {K_v: 1.078395, K_H: 1.17938, Z_N.pinion: 0.902401, Z_N.gear: 0.932688, Y_N.pinion: 0.93988,
        Y_N.gear: 0.964201, sigma_H.pinion: 1255.1146 MPa, S_H.pinion: 1.114417, S_H.gear: 1.15182,
        sigma_F.pinion: 306.2718 MPa, sigma_F.gear: 296.8662 MPa, S_F.pinion: 1.38095, S_F.gear: 1.461569}

  - title: Through-hardened spur pair, in inches
    source: Shigley, example 14-4 (second-hand)
    design:
      mesh: {diametral_pitch: 10 /in, pressure_angle: 20 deg, face_width: 1.5 in}
      pinion: {teeth: 17, material: &harder {kind: through-hardened-steel, grade: 1, hardness: 240 HB}}
      gear: {teeth: 52, material: &softer {kind: through-hardened-steel, grade: 1, hardness: 200 HB}}
      duty: {power: 4 hp, speed: 1800 rpm, life: 1e8 cycles, reliability: 90 %, driver: uniform, driven: uniform}
      accuracy: {agma_qv: 6}
      mounting: {enclosure: commercial, bearing_span: 10 in, pinion_offset: 0 in}
      methods:
        agma-2101:
          contact_geometry: pitch-point
          size_factor: lewis
          life_curve: general
          given: {Z_E: 191 MPa^0.5, Y_J.pinion: 0.3, Y_J.gear: 0.4}
    published:
      geometry: {v: 801.1 ft/min, F_t: 164.8 lbf}
      agma-2101: {K_v: 1.377, K_s.pinion: 1.043, K_s.gear: 1.052, K_H: 1.22, Z_I: 0.121, Y_N.pinion: 0.977,
        Y_N.gear: 0.996, Z_N.pinion: 0.948, Z_N.gear: 0.973, Z_W.gear: 1.005, sigma_F.pinion: 6417 psi,
        sigma_F.gear: 4854 psi, S_F.pinion: 5.62, S_F.gear: 6.82, sigma_H.pinion: 70360 psi, sigma_H.gear: 70660 psi,
        S_H.pinion: 1.69, S_H.gear: 1.52, Y_Lewis.gear: 0.412}

  - title: Spur pair of 18 and 50 teeth
    source: Ou, worked example 2
    note: The slides print no results. The tool, the thinning and the mounting are our assumptions.
    design:
      mesh: {module: 2.5 mm, pressure_angle: 20 deg, face_width: 30 mm, crowned: false}
      pinion: {teeth: 18, material: *harder, tool: &tool {addendum: 1.25, tip_radius: 0.25}, tooth_thinning: 0.06 mm}
      gear: {teeth: 50, material: *softer, tool: *tool, tooth_thinning: 0.06 mm}
      duty: {power: 3 kW, speed: 1425 rpm, life: 1e8 cycles, reliability: 90 %, driver: uniform, driven: uniform}
      accuracy: {agma_qv: 6}
      mounting: {enclosure: commercial, bearing_span: 100 mm, pinion_offset: 0 mm}
      methods:
        agma-2101:
          contact_geometry: pitch-point
          life_curve: general
          given: {Z_E: 191 MPa^0.5}
    recomputed:
      geometry: {v: 3.358 m/s, F_t: 893.5 N}
      agma-2101: {K_v: 1.346, K_H: 1.189, Z_I: 0.1182, Y_J.pinion: 0.3224, Y_J.gear: 0.3888, sigma_F.pinion: 59.17 MPa,
        sigma_F.gear: 49.06 MPa, sigma_H.pinion: 572.0 MPa, S_F.pinion: 4.199, S_F.gear: 4.649, S_H.pinion: 1.429,
        S_H.gear: 1.292}

  - title: Factors of a cast iron pair
    source: Pancholi, running example
    note: The speed limit is 8240 in ft/min, which the metric form of the curve divides by 200.
    design:
      mesh: {diametral_pitch: 4 /in, pressure_angle: 20 deg, face_width: 3 in}
      pinion: {teeth: 20, material: &iron {kind: grey-iron, grade: 40}}
      gear: {teeth: 40, material: *iron}
      duty: {power: 50 hp, speed: 1500 rpm, life: 20000 h, reliability: 99 %, temperature: 80 degF}
      accuracy: {agma_qv: 10}
      methods: [agma-2101]
    published:
      agma-2101: {B: 0.397, A: 83.8, rho.pinion: 0.691 in, rho.gear: 1.87 in, Z_I: 0.095, Z_E: 1960 psi^0.5,
        sigma_FP.pinion: 13 ksi, K_o: 1, Y_Z: 1.00, Y_theta: 1}
    recomputed:
      agma-2101: {v_max: 41.2 m/s, N.pinion: 1.8e9 cycles, N.gear: 9.0e8 cycles}
