examples:
  - title: Unknown accuracy, just below 12.5 m/s
    source: &source Separate calculation from Khurmi, art. 28.18, and Shigley's forms in ft/min
    tolerance: 0.01 %
    design: &pair
      mesh: {module: 3 mm, face_width: 30 mm}
      duty: {power: 3 kW, speed: 3975 rpm}
      pinion: {teeth: 20, material: {kind: through-hardened-steel, hardness: 300 HB}}
      gear: {teeth: 50, material: {kind: through-hardened-steel, hardness: 240 HB}}
      methods: [lewis]
    recomputed: {lewis: {C_v: 0.193700, S_F.pinion: 8.40228, S_F.gear: 8.41840, curve: ordinary}}
    verdicts: {lewis: {bending.pinion: pass, bending.gear: pass}}

  - title: The ordinary curve is refused above 12.5 m/s
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, duty: {power: 3 kW, speed: 3985 rpm}}
    verdicts: {lewis: {bending.pinion: incomplete, bending.gear: incomplete}}

  - title: Cast teeth
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, accuracy: {cut: cast}}
    recomputed: {lewis: {C_v: 0.196192, curve: cast}}

  - title: Qv 7 counts as commercial
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, accuracy: {agma_qv: 7}}
    recomputed: {lewis: {C_v: 0.193700, curve: ordinary}}

  - title: Qv 8 counts as carefully cut
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, accuracy: {agma_qv: 8}}
    recomputed: {lewis: {C_v: 0.264896, curve: careful}}

  - title: Av 7 counts as precision
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, accuracy: {agma_av: 7}}
    recomputed: {lewis: {C_v: 0.611405, curve: precision}}

  - title: The coarser of Qv and Av counts
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, accuracy: {agma_qv: 11, agma_av: 8}}
    recomputed: {lewis: {C_v: 0.264896, curve: careful}}

  - title: The milled curve
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, methods: {lewis: {velocity_factor: milled}}}
    recomputed: {lewis: {C_v: 0.328027}}

  - title: The hobbed curve
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, methods: {lewis: {velocity_factor: hobbed}}}
    recomputed: {lewis: {C_v: 0.502106}}

  - title: The shaved curve
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, methods: {lewis: {velocity_factor: shaved}}}
    recomputed: {lewis: {C_v: 0.781907}}

  - title: The accurate curve, just below 20 m/s
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, duty: {power: 3 kW, speed: 6360 rpm}, methods: {lewis: {velocity_factor: accurate}}}
    recomputed: {lewis: {C_v: 0.230942, S_F.pinion: 16.0284, S_F.gear: 16.0591}}
    verdicts: {lewis: {bending.pinion: pass, bending.gear: pass}}

  - title: The precision curve is refused above 20 m/s
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, duty: {power: 3 kW, speed: 6370 rpm}, accuracy: {cut: precision}}
    verdicts: {lewis: {bending.pinion: incomplete, bending.gear: incomplete}}

  - title: A non-metallic pinion sets the curve
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, pinion: {teeth: 20, material: {kind: bakelite}}}
    recomputed: {lewis: {C_v: 0.305606, sigma_0.pinion: 56.0000 MPa, sigma_0.gear: 272.000 MPa, S_F.pinion: 2.18342,
      S_F.gear: 13.2819, curve: non-metallic}}
