examples:
  - title: Size that a spur ring requires
    source: &source >-
      Recomputed separately, by solving Hertz's formula and the bending stress of the Gears slides for the size. The
      given factors and allowable stresses are arbitrary
    tolerance: 0.01 %
    design: &pair
      mesh: {module: 4 mm, face_width: 44 mm}
      pinion: {teeth: 24, profile_shift: 0.3, material: &steel {kind: through-hardened-steel, hardness: 300 HB,
        elastic_modulus: 206 GPa}}
      gear: {teeth: 75, internal: true, profile_shift: -0.3, material: *steel}
      duty: {torque: 300 N*m, speed: 500 rpm, life: 1e9 cycles}
      accuracy: {agma_qv: 9}
      mounting: {support: balanced}
      methods: {z-factor: {given: {K_H: 1.5, K_b: 1.4, Y_b.pinion: 4.2, Y_b.gear: 3.8, sigma_HP.pinion: 600 MPa,
        sigma_HP.gear: 550 MPa, sigma_FP.pinion: 240 MPa, sigma_FP.gear: 200 MPa}}}
    recomputed: {z-factor: {d_req: 99.6539 mm, m_req: 4.15225 mm, m_F_req.pinion: 3.48011 mm, m_F_req.gear: 3.77841 mm}}

  - title: Size that a spur rack requires
    source: *source
    tolerance: 0.01 %
    design:
      <<: *pair
      gear: {rack: true, material: *steel}
    recomputed: {z-factor: {d_req: 113.325 mm, m_req: 4.72186 mm, m_F_req.pinion: 3.48011 mm, m_F_req.gear: 3.77841 mm}}

  - title: Size that a straight bevel pair requires
    source: *source
    tolerance: 0.01 %
    design:
      <<: *pair
      mesh: {type: bevel, module: 5 mm, face_width: 36 mm}
      pinion: {teeth: 20, material: *steel}
      gear: {teeth: 48, material: *steel}
      duty: {torque: 150 N*m, speed: 500 rpm, life: 1e9 cycles}
    recomputed: {z-factor: {psi_bd: 0.417857, d_req: 95.2694 mm, m_req: 4.76347 mm, m_F_req.pinion: 2.36979 mm,
      m_F_req.gear: 2.57292 mm}}
