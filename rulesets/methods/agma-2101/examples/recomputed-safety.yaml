examples:
  - title: Every check passes
    source: &source Separate calculation from Ou's stress equations, with the factors of Shigley and Norton
    tolerance: 0.01 %
    design: &pair
      mesh: {module: 3 mm, face_width: 30 mm}
      accuracy: {agma_qv: 8}
      duty: {power: 5 kW, speed: 1000 rpm, life: 1e8 cycles}
      pinion: {teeth: 25, material: &steel {kind: through-hardened-steel, hardness: 300 HB}}
      gear: {teeth: 60, material: *steel}
      methods: [agma-2101]
    recomputed: {agma-2101: {Y_Z: 1.00000, Y_theta: 1.00000, sigma_F.pinion: 50.1217 MPa, sigma_F.gear: 45.1498 MPa,
      sigma_H.pinion: 535.097 MPa, sigma_H.gear: 535.097 MPa, S_F.pinion: 4.83695, S_F.gear: 5.45393,
      S_H.pinion: 1.53495, S_H.gear: 1.56617, S_H_load.pinion: 2.35607, S_H_load.gear: 2.45289}}
    verdicts: {agma-2101: {bending.pinion: pass, bending.gear: pass, pitting.pinion: pass, pitting.gear: pass}}

  - title: Pitting fails first
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, duty: {power: 13 kW, speed: 1000 rpm, life: 1e8 cycles}}
    recomputed: {agma-2101: {S_F.pinion: 1.86037, S_F.gear: 2.09767, S_H.pinion: 0.951935, S_H.gear: 0.971297}}
    verdicts: {agma-2101: {bending.pinion: pass, bending.gear: pass, pitting.pinion: fail, pitting.gear: fail}}

  - title: Required safeties between the members'
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, methods: {agma-2101: {required: {bending: 5, pitting: 1.55}}}}
    recomputed: {agma-2101: {S_F.pinion: 4.83695, S_F.gear: 5.45393, S_H.pinion: 1.53495, S_H.gear: 1.56617}}
    verdicts: {agma-2101: {bending.pinion: fail, bending.gear: pass, pitting.pinion: fail, pitting.gear: pass}}

  - title: Reversed bending of the gear
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, gear: {teeth: 60, reversed_bending: true, material: *steel}}
    recomputed: {agma-2101: {Y_M.pinion: 1.00000, Y_M.gear: 0.700000, S_F.pinion: 4.83695, S_F.gear: 3.81775,
      S_H.gear: 1.56617}}

  - title: Reliability of 50 %
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, duty: {power: 5 kW, speed: 1000 rpm, life: 1e8 cycles, reliability: 50 %}}
    recomputed: {agma-2101: {Y_Z: 0.700000}}

  - title: Reliability of 90 %
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, duty: {power: 5 kW, speed: 1000 rpm, life: 1e8 cycles, reliability: 90 %}}
    recomputed: {agma-2101: {Y_Z: 0.850000}}

  - title: Reliability of 95 %
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, duty: {power: 5 kW, speed: 1000 rpm, life: 1e8 cycles, reliability: 95 %}}
    recomputed: {agma-2101: {Y_Z: 0.895154, S_F.pinion: 5.40348, S_H.pinion: 1.71473}}

  - title: Reliability of 99.9 %
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, duty: {power: 5 kW, speed: 1000 rpm, life: 1e8 cycles, reliability: 99.9 %}}
    recomputed: {agma-2101: {Y_Z: 1.25000}}

  - title: Reliability of 99.99 %
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, duty: {power: 5 kW, speed: 1000 rpm, life: 1e8 cycles, reliability: 99.99 %}}
    recomputed: {agma-2101: {Y_Z: 1.50000}}

  - title: Reliability of 95 % by the fit
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, duty: {power: 5 kW, speed: 1000 rpm, life: 1e8 cycles, reliability: 95 %},
      methods: {agma-2101: {reliability_factor: fit}}}
    recomputed: {agma-2101: {Y_Z: 0.885376}}

  - title: Reliability of 99 % by the fit
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, duty: {power: 5 kW, speed: 1000 rpm, life: 1e8 cycles, reliability: 99 %},
      methods: {agma-2101: {reliability_factor: fit}}}
    recomputed: {agma-2101: {Y_Z: 1.00196}}

  - title: Reliability of 49 % is outside the table
    source: *source
    design: {<<: *pair, duty: {power: 5 kW, speed: 1000 rpm, life: 1e8 cycles, reliability: 49 %}}
    verdicts: {agma-2101: {bending.pinion: incomplete, pitting.pinion: incomplete}}

  - title: Reliability of 99.999 % is outside the table
    source: *source
    design: {<<: *pair, duty: {power: 5 kW, speed: 1000 rpm, life: 1e8 cycles, reliability: 99.999 %}}
    verdicts: {agma-2101: {bending.pinion: incomplete, pitting.pinion: incomplete}}

  - title: Oil at 120 °C
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, duty: {power: 5 kW, speed: 1000 rpm, life: 1e8 cycles, temperature: 120 degC}}
    recomputed: {agma-2101: {Y_theta: 1.00000}}

  - title: Hot oil by Norton's rule
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, duty: {power: 5 kW, speed: 1000 rpm, life: 1e8 cycles, temperature: 150 degC},
      methods: {agma-2101: {temperature_factor: norton}}}
    recomputed: {agma-2101: {Y_theta: 1.22903, S_F.pinion: 3.93558, S_H.pinion: 1.24891}}

  - title: Hot oil with no rule chosen
    source: *source
    design: {<<: *pair, duty: {power: 5 kW, speed: 1000 rpm, life: 1e8 cycles, temperature: 122 degC}}
    verdicts: {agma-2101: {bending.pinion: incomplete, pitting.pinion: incomplete}}
