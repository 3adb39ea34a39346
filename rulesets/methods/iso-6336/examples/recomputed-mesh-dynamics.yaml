examples:
  - title: Relief at the roots alone
    source: &source Recomputed separately from ISO 6336, method B, and the tolerances of ISO 1328 (second-hand)
    tolerance: 0.01 %
    design: &pair
      mesh: {module: 4 mm, face_width: 50 mm}
      pinion: {teeth: 25, material: &steel {kind: carburized-steel, iso_quality: MQ, hardness: 700 HV,
        elastic_modulus: 206 GPa}}
      gear: {teeth: 77, material: *steel}
      duty: {torque: 800 N*m, speed: 1000 rpm, life: 1e8 cycles}
      accuracy: {iso_grade: 5}
      lubricant: {viscosity_40: 220 mm2/s}
      mounting: {support: balanced}
      methods: {iso-6336: {root_relief: {pinion: 12 um, gear: 16 um}}}
    recomputed: {iso-6336: {C_tip.pinion: 16.0000 um, C_tip.gear: 12.0000 um, B_k: 0.485034, K_v: 1.02874}}

  - title: Short teeth above resonance
    source: *source
    tolerance: 0.01 %
    design:
      <<: *pair
      pinion: {teeth: 25, tip_diameter: 106.4 mm, material: *steel}
      gear: {teeth: 77, tip_diameter: 314.4 mm, material: *steel}
      accuracy: {iso_grade: 8}
      duty: {torque: 800 N*m, speed: 20000 rpm, life: 1e8 cycles}
      methods: [iso-6336]
    recomputed: {iso-6336: {N_res: 2.12324, C_v7: 0.750000, K_v: 1.47377}}

  - title: A measured pitch deviation beyond the tolerance of the grade
    source: *source
    tolerance: 0.01 %
    design:
      <<: *pair
      accuracy: {iso_grade: 6, single_pitch_deviation: 13 um}
      methods: [iso-6336]
    recomputed: {iso-6336: {f_pb: 12.2160 um, K_v: 1.05162}}

  - title: Accuracy stated as an AGMA number
    source: *source
    tolerance: 0.01 %
    design:
      <<: *pair
      accuracy: {agma_av: 7}
      methods: [iso-6336]
    recomputed: {iso-6336: {A_taken: 7.00000, f_pb: 13.1557 um, K_v: 1.05817}}

  - title: Grey iron gear of the usual density, 7200 kg/m³
    source: *source
    tolerance: 0.01 %
    design:
      <<: *pair
      gear: {teeth: 77, material: {kind: grey-iron, hardness: 220 HB, elastic_modulus: 118 GPa}}
      methods: [iso-6336]
    recomputed: {iso-6336: {m_red: 0.0300924 kg/mm, n_E1: 8634.10 rpm}}
