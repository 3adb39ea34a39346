examples:
  - title: Carburized 20/60 pair at 300 °F
    source: Shigley, example 15-2 (second-hand)
    design:
      mesh: {type: bevel, diametral_pitch: 8 /in, face_width: 1.25 in, crowned: true}
      pinion: {teeth: 20, material: &steel {kind: carburized-steel, grade: 1}}
      gear: {teeth: 60, material: *steel}
      duty: {power: 6.85 hp, speed: 900 rpm, life: 1e9 cycles, reliability: 99.5 %, temperature: 300 degF}
      accuracy: {agma_qv: 6}
      mounting: {straddle: neither}
      methods:
        agma-2003:
          life_curve: critical
          given:
            Z_E: {value: 2290 psi^0.5, reason: &stated stated in the example}
            Z_I: {value: 0.0825, reason: *stated}
            Y_J.pinion: {value: 0.248, reason: *stated}
            Y_J.gear: {value: 0.202, reason: *stated}
    published:
      agma-2003: {K_v: 1.325, K_s: 0.5134, K_H: 1.256, sigma_F.pinion: 8463 psi, sigma_F.gear: 10390 psi,
        sigma_H: 107560 psi, S_F.gear: 2.241, S_H.gear: 1.790}

  - title: The standard's own example
    source: ANSI/AGMA 2003-D19, annex E (second-hand, from AGMAStandards by afuentesaz)
    note: >-
      Its spiral teeth rate as straight ones once the geometry factors are given and K_x is 1. We chose the shift, which
      changes none of these values. The example rounds its life factors, so its permissible stresses are not compared.
    design:
      mesh: {diametral_pitch: 5.6 /in, pressure_angle: 20 deg, face_width: 1 in, type: bevel, crowned: true}
      pinion: {teeth: 14, profile_shift: 0.4, material: {kind: carburized-steel, grade: 1}}
      gear: {teeth: 39, profile_shift: -0.4, material: {kind: carburized-steel, grade: 1}}
      duty: {torque: 1440 lbf*in, speed: 1750 rpm, life: 1e9 cycles, reliability: 99 %}
      accuracy: {agma_qv: 11}
      mounting: {straddle: one}
      methods:
        agma-2003: {given: {Y_J.pinion: {value: 0.222, reason: stated in the example}, Y_J.gear: {value: 0.217,
          reason: stated in the example}, Z_I: {value: 0.109, reason: stated in the example}, Z_E: {value: 2290 psi^0.5,
          reason: stated in the example}}}
    published:
      agma-2003: {K_v: 1.081, Z_x: 0.5625, K_s: 0.5248, K_mb: 1.10, K_H: 1.1036, Z_xc: 1.5, Z_N.pinion: 1.00,
        Z_N.gear: 1.06, Y_N.pinion: 0.94, Y_N.gear: 0.95, sigma_H: 149384 psi, sigma_F.pinion: 18194 psi,
        sigma_F.gear: 18613 psi}

  - title: Through-hardened pair
    source: Shigley's Mechanical Engineering Design, 8th edition, solution to problem 15-1 (second-hand)
    note: We chose a duty of 10 hp, so the safeties are a tenth of the printed 16.4 and 14.8 hp.
    design:
      mesh: {diametral_pitch: 6 /in, pressure_angle: 20 deg, face_width: 1.25 in, type: bevel, crowned: false}
      pinion: {teeth: 20, material: {kind: through-hardened-steel, grade: 1, hardness: 300 HB}}
      gear: {teeth: 60, material: {kind: through-hardened-steel, grade: 1, hardness: 300 HB}}
      duty: {power: 10 hp, speed: 900 rpm, life: 1e9 cycles, reliability: 99.9 %}
      accuracy: {agma_qv: 6}
      mounting: {straddle: one}
      methods:
        agma-2003: {life_curve: critical, given: {Y_J.pinion: {value: 0.249, reason: stated in the example},
          Y_J.gear: {value: 0.216, reason: stated in the example}}}
    published:
      agma-2003: {v_w: 785.3 ft/min, B: 0.8255, A: 59.77, K_v: 1.374, v_max: 3940 ft/min, K_s: 0.5222, K_H: 1.106,
        Y_N.pinion: 0.862, Y_N.gear: 0.893, Z_N.pinion: 1.000, Z_N.gear: 1.069, Y_Z: 1.25, Z_Z: 1.118,
        sigma_FP.pinion: 15300 psi, sigma_FP.gear: 15300 psi, sigma_HP.pinion: 125920 psi, sigma_FG.pinion: 10551 psi,
        sigma_FG.gear: 10930 psi, S_F.pinion: 1.64, S_F.gear: 1.48}
