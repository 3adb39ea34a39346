examples:
  - title: Warm oil, below the temperature that costs strength
    source: &source Recomputed separately from AGMA 2003 as Shigley has it (second-hand)
    tolerance: 0.01 %
    design:
      mesh: {type: bevel, module: 4 mm, face_width: 30 mm}
      pinion: {teeth: 20, material: &steel {kind: through-hardened-steel, hardness: 300 HB}}
      gear: {teeth: 50, material: *steel}
      duty: {torque: 100 N*m, speed: 900 rpm, life: 1e8 cycles, reliability: 95 %, temperature: 90 degC}
      accuracy: {agma_qv: 9}
      mounting: {straddle: both}
      methods: [agma-2003]
    recomputed: {agma-2003: {Y_theta: 1.00000, Y_Z: 0.895154, Z_Z: 0.946126}}
