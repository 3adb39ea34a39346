examples:
  - title: Spur pair of an ISO grade, with stated safeties
    source: &source >-
      Recomputed separately from Ou's slides, Hertz's formulas, Pancholi's Table 11-7 and AGMA 2101 (second-hand)
    tolerance: 0.01 %
    design: &pair
      mesh: {module: 4 mm, face_width: 48 mm}
      pinion: {teeth: 24, material: &steel {kind: through-hardened-steel, hardness: 300 HB, elastic_modulus: 206 GPa}}
      gear: {teeth: 72, material: *steel}
      duty: {torque: 300 N*m, speed: 960 rpm, life: 1e8 cycles, reliability: 99.9 %}
      accuracy: {iso_grade: 7}
      mounting: {support: balanced}
      methods: {agma-2101: {required: {bending: 1.8, pitting: 1.2}}}
    recomputed: {agma-2101: {accuracy_by: Av, A_v: 7.00000, Q_v: 10.0000, A_taken: 7.00000, Q_v_min: 8.00000,
      K_v: 1.13242, v_max: 41.8563 m/s, p_max: 636.755 MPa, b_H: 0.138535 mm, sigma_F_all.pinion: 107.749 MPa,
      sigma_F_all.gear: 109.877 MPa, sigma_H_all.pinion: 547.564 MPa, sigma_H_all.gear: 561.576 MPa}}

  - title: Fast pair of an ISO grade finer than the curves go
    source: *source
    tolerance: 0.01 %
    design:
      <<: *pair
      accuracy: {iso_grade: 4}
      duty: {torque: 300 N*m, speed: 4800 rpm, life: 1e8 cycles}
    recomputed: {agma-2101: {A_v: 6.00000, Q_v_min: 12.0000, K_v: 1.15001}}

  - title: Cast steel on a grey iron known by its tensile strength
    source: *source
    note: 250 MPa is 36.3 ksi, which reaches class 30 but not 40.
    tolerance: 0.01 %
    design:
      <<: *pair
      pinion: {teeth: 24, material: {kind: cast-steel, hardness: 200 HB}}
      gear: {teeth: 72, material: {kind: grey-iron, tensile_strength: 250 MPa}}
    recomputed: {agma-2101: {sigma_FP.pinion: 194.900 MPa, sigma_HP.pinion: 644.000 MPa, iron_class.gear: 30,
      sigma_FP.gear: 59.0000 MPa, sigma_HP.gear: 450.000 MPa}}

  - title: Nitralloy of unstated hardness
    source: *source
    tolerance: 0.01 %
    design:
      <<: *pair
      pinion: {teeth: 24, material: {kind: nitrided-steel, alloy: nitralloy-135m, grade: 2, core_hardness: 300 HB}}
    recomputed: {agma-2101: {H_nitrided.pinion: 90.0000 HR15N, sigma_FP.pinion: 350.250 MPa,
      sigma_HP.pinion: 1260.00 MPa}}

  - title: Grey iron with a steel's grade
    source: *source
    design:
      <<: *pair
      gear: {teeth: 72, material: {kind: grey-iron, grade: 2}}
    lacking: {agma-2101: {sigma_FP.gear: "class is 20, 30 or 40"}}
