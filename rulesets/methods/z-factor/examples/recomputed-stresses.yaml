examples:
  - title: Spur pair
    source: &source Separate calculation from the Gears slides, with the root form and K_Halpha of ISO 6336
    tolerance: 0.01 %
    design: &pair
      mesh: {module: 4 mm, face_width: 48 mm}
      accuracy: {jis_grade: 3}
      duty: {power: 11 kW, speed: 960 rpm, life: 1e8 cycles}
      mounting: {support: balanced}
      pinion: {teeth: 24, material: &steel {kind: through-hardened-steel, hardness: 300 HB}}
      gear: {teeth: 72, material: *steel}
      methods: [z-factor]
    recomputed: {z-factor: {Z_H: 1.76393, Z_M: 268.983 MPa^0.5, Z_eps: 1.00000, K_H: 1.33250, sigma_H: 444.814 MPa,
      Y_b0.pinion: 2.65687, Y_b.pinion: 4.21142, Y_b.gear: 3.74511, K_b: 1.32652, sigma_F.pinion: 66.3275 MPa,
      sigma_F.gear: 58.9833 MPa, S_H.gear: 1.10600, S_F.pinion: 6.32316, d_req: 98.5293 mm, m_req: 4.10539 mm,
      m_F_req.pinion: 0.885634 mm}}

  - title: Shifted spur pair
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, pinion: {teeth: 20, profile_shift: 0.4, material: *steel}, gear: {teeth: 50, profile_shift: 0.1,
      material: *steel}}
    recomputed: {z-factor: {Z_H: 1.69626, psi_bd: 0.591940, sigma_H: 524.694 MPa, Y_b0.pinion: 2.31524,
      sigma_F.pinion: 77.2686 MPa, sigma_F.gear: 70.9911 MPa}}

  - title: Helical pair with full overlap
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mesh: {module: 4 mm, face_width: 48 mm, helix_angle: 20 deg}, duty: {power: 40 kW,
      speed: 960 rpm, life: 1e8 cycles}}
    recomputed: {z-factor: {Z_H: 1.65755, Z_eps: 0.800162, K_Halpha: 1.28164, sigma_H: 701.509 MPa, Y_b.pinion: 4.07449,
      sigma_F.pinion: 300.828 MPa, d_req: 141.210 mm, m_req: 5.52890 mm}}

  - title: Lightly loaded helical pair, K_Halpha at its limit
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mesh: {module: 4 mm, face_width: 48 mm, helix_angle: 20 deg}, duty: {power: 1 kW,
      speed: 960 rpm, life: 1e8 cycles}}
    recomputed: {z-factor: {K_Halpha: 2.86829, sigma_H: 165.933 MPa}}

  - title: A slight helix earns no credit
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mesh: {module: 4 mm, face_width: 48 mm, helix_angle: 4 deg}}
    recomputed: {z-factor: {Z_eps: 1.00000, K_Halpha: 1.15666, sigma_H: 475.990 MPa}}

  - title: Steel on grey iron
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, gear: {teeth: 72, material: {kind: grey-iron, hardness: 220 HB}}}
    recomputed: {z-factor: {Z_M: 247.428 MPa^0.5, sigma_H: 409.169 MPa, sigma_Hlim.gear: 359.260 MPa,
      S_H.gear: 0.715392, S_F.gear: 2.02786}}

  - title: Idler with a thin rim
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, pinion: {teeth: 24, material: *steel}, gear: {teeth: 72, reversed_bending: true,
      rim_inner_diameter: 262 mm, material: *steel}}
    recomputed: {z-factor: {sigma_F.gear: 87.3095 MPa, sigma_FG.gear: 302.647 MPa, m_F_req.gear: 1.61552 mm}}

  - title: Stated safeties set the required sizes
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, methods: {z-factor: {required: {pitting: 1.3, bending: 2}}}}
    recomputed: {z-factor: {sigma_HP.gear: 378.435 MPa, d_req: 106.921 mm, m_req: 4.45504 mm, m_F_req.gear: 1.09139 mm}}
