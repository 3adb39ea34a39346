examples:
  - title: Aluminium bronze on tin bronze, in critical service
    source: &source Recomputed separately from Pancholi, Table 11-18, and the life curves of AGMA 2101 (second-hand)
    tolerance: 0.01 %
    design: &pair
      mesh: {module: 4 mm, face_width: 48 mm}
      pinion: {teeth: 24, material: {kind: aluminium-bronze}}
      gear: {teeth: 72, material: {kind: sand-cast-bronze}}
      duty: {power: 3 kW, speed: 960 rpm, life: 1e9 cycles}
      accuracy: {agma_qv: 8}
      mounting: {support: balanced}
      methods: {agma-classic: {life_curve: critical}}
    recomputed: {agma-classic: {C_p: 141.159 MPa^0.5, K_L.pinion: 0.861807, K_L.gear: 0.892937, C_L.pinion: 0.772668,
      C_L.gear: 0.821697}}

  - title: Through-hardened steel of grade 3 on a laminate
    source: *source
    design:
      <<: *pair
      pinion: {teeth: 24, material: {kind: through-hardened-steel, grade: 3, hardness: 300 HB}}
      gear: {teeth: 72, material: {kind: bakelite}}
    lacking: {agma-classic: {S_fb0.pinion: no grade 3, S_fc0.pinion: no grade 3, C_p: no row for bakelite}}
