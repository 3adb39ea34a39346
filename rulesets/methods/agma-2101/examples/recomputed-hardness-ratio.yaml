examples:
  - title: Equal hardness
    source: &source Separate calculation from the hardness ratio factors of AGMA 2101
    tolerance: 0.01 %
    design: &pair
      mesh: {module: 3 mm, face_width: 30 mm}
      accuracy: {agma_qv: 8}
      duty: {power: 5 kW, speed: 1000 rpm, life: 1e8 cycles}
      pinion: {teeth: 25, material: &steel {kind: through-hardened-steel, hardness: 300 HB}}
      gear: {teeth: 60, material: *steel}
      methods: [agma-2101]
    recomputed: {agma-2101: {Z_W.pinion: 1.00000, Z_W.gear: 1.00000}}

  - title: Hardness ratio of 1.195
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, pinion: {teeth: 25, material: {kind: through-hardened-steel, hardness: 239 HB}},
      gear: {teeth: 60, material: {kind: through-hardened-steel, hardness: 200 HB}}}
    recomputed: {agma-2101: {Z_W.pinion: 1.00000, Z_W.gear: 1.00000}}

  - title: Hardness ratio of 1.2
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, pinion: {teeth: 25, material: {kind: through-hardened-steel, hardness: 240 HB}},
      gear: {teeth: 60, material: {kind: through-hardened-steel, hardness: 200 HB}}}
    recomputed: {agma-2101: {Z_W.pinion: 1.00000, Z_W.gear: 1.00348}}

  - title: Hardness ratio of 1.7
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, pinion: {teeth: 25, material: {kind: through-hardened-steel, hardness: 340 HB}},
      gear: {teeth: 60, material: {kind: through-hardened-steel, hardness: 200 HB}}}
    recomputed: {agma-2101: {Z_W.pinion: 1.00000, Z_W.gear: 1.00977}}

  - title: Hardness ratio of 1.71
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, pinion: {teeth: 25, material: {kind: through-hardened-steel, hardness: 342 HB}},
      gear: {teeth: 60, material: {kind: through-hardened-steel, hardness: 200 HB}}}
    recomputed: {agma-2101: {Z_W.pinion: 1.00000, Z_W.gear: 1.00977}}

  - title: Smooth carburized pinion
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, pinion: {teeth: 25, flank_ra: 0.4 um, material: {kind: carburized-steel, hardness: 60 HRC}}}
    recomputed: {agma-2101: {Z_W.pinion: 1.00000, Z_W.gear: 1.09404, S_H.gear: 1.71346}}

  - title: Roughness at the limit
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, pinion: {teeth: 25, flank_ra: 1.6 um, material: {kind: carburized-steel, hardness: 60 HRC}}}
    recomputed: {agma-2101: {Z_W.gear: 1.05494}}

  - title: Roughness past the limit
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, pinion: {teeth: 25, flank_ra: 1.7 um, material: {kind: carburized-steel, hardness: 60 HRC}}}
    recomputed: {agma-2101: {Z_W.gear: 1.00000}}

  - title: Roughness stated as Rz
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, pinion: {teeth: 25, flank_rz: 4.8 um, material: {kind: carburized-steel, hardness: 60 HRC}}}
    recomputed: {agma-2101: {Z_W.gear: 1.07861}}

  - title: No roughness stated
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, pinion: {teeth: 25, material: {kind: carburized-steel, hardness: 60 HRC}}}
    recomputed: {agma-2101: {Z_W.gear: 1.00000}}

  - title: Pinion below 48 HRC
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, pinion: {teeth: 25, flank_ra: 0.4 um, material: {kind: induction-hardened-steel,
      hardening_pattern: a, grade: 1, hardness: 47 HRC}}}
    recomputed: {agma-2101: {Z_W.gear: 1.00000}}

  - title: Iron pinion
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, pinion: {teeth: 25, material: {kind: grey-iron, grade: 40}}}
    recomputed: {agma-2101: {Z_W.gear: 1.00000}}

  - title: Surface-hardened gear
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, pinion: {teeth: 25, flank_ra: 0.4 um, material: {kind: carburized-steel, hardness: 60 HRC}},
      gear: {teeth: 60, material: {kind: carburized-steel, hardness: 60 HRC}}}
    recomputed: {agma-2101: {Z_W.gear: 1.00000}}
