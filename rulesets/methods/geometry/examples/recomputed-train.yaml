examples:
  - title: A bevel pair, a pinion in a ring and a rack
    source: &source Recomputed separately from the ratios of the teeth and the balance of power, stage by stage
    tolerance: 0.02 %
    design: &first
      duty: {power: 5 kW, speed: 1200 rpm}
      train:
        first: {mesh: {module: 4 mm, face_width: 24 mm, type: bevel, efficiency: 97 %}, pinion: {teeth: 20},
          gear: {teeth: 45}}
        second: {mesh: {module: 4 mm, face_width: 40 mm, efficiency: 98 %}, pinion: {teeth: 24}, gear: {teeth: 84,
          internal: true}}
        third: {mesh: {module: 6 mm, face_width: 60 mm}, pinion: {teeth: 22}, gear: {rack: true}}
      methods: [geometry]
    recomputed:
      first/geometry: {F_t: 1132.7 N, n.pinion: 1200.0 rpm, T_out: 86.839 N*m, i_total: 2.2500, sense_out: across}
      second/geometry: {F_t: 1809.1 N, n.pinion: 533.33 rpm, T_out: 297.86 N*m, i_total: 7.8750, sense_out: across}
      third/geometry: {F_t: 4513.0 N, n.pinion: 152.38 rpm, v: 1.0532 m/s}

  - title: A worm hands on what its friction leaves
    source: *source
    tolerance: 0.02 %
    design:
      duty: {power: 3 kW, speed: 1200 rpm}
      train:
        first: {mesh: {module: 6 mm, face_width: 36 mm, type: worm}, pinion: {teeth: 2, diameter_factor: 10},
          gear: {teeth: 40}}
        second: {mesh: {module: 6 mm, face_width: 60 mm}, pinion: {teeth: 21}, gear: {teeth: 64}}
      methods: [geometry]
    recomputed:
      first/geometry: {F_t.pinion: 795.77 N, n.pinion: 1200.0 rpm, T_out: 421.79 N*m, i_total: 20.000,
        sense_out: across}
      second/geometry: {F_t: 6695.1 N, n.pinion: 60.000 rpm, T_out: 1285.5 N*m, i_total: 60.952, sense_out: across}

  - title: Speeding up through an idler, with the life in turns of the input
    source: *source
    tolerance: 0.02 %
    design:
      duty: {power: 5 kW, speed: 300 rpm, life: 1e8 cycles}
      train:
        first: {mesh: {module: 3 mm, face_width: 30 mm, driver: gear, efficiency: 98 %}, pinion: {teeth: 33},
          gear: {teeth: 80}}
        second: {mesh: {module: 3 mm, face_width: 30 mm, driver: gear, link: idler}, pinion: {teeth: 22},
          gear: {teeth: 33}}
        third: {mesh: {module: 2 mm, face_width: 20 mm}, pinion: {teeth: 25}, gear: {teeth: 60}}
      accuracy: {agma_qv: 9}
      pinion: {material: {kind: through-hardened-steel, hardness: 300 HB}}
      gear: {material: {kind: through-hardened-steel, hardness: 300 HB}}
      methods: [agma-2101]
    recomputed:
      first/geometry: {F_t: 1326.3 N, n.pinion: 727.27 rpm, T_out: 64.338 N*m, i_total: 0.41250, sense_out: opposite}
      first/agma-2101: {N.gear: 1e8 cycles, N.pinion: 2.4242e8 cycles, Y_M.gear: 1.0000, Y_M.pinion: 0.70000}
      second/geometry: {F_t: 1299.8 N, n.pinion: 1090.9 rpm, T_out: 42.892 N*m, i_total: 0.27500, sense_out: same}
      second/agma-2101: {N.gear: 2.4242e8 cycles, N.pinion: 3.6364e8 cycles, Y_M.gear: 0.70000, Y_M.pinion: 1.0000}
      third/geometry: {F_t: 1715.7 N, n.pinion: 1090.9 rpm, T_out: 102.94 N*m, i_total: 0.66000, sense_out: opposite}
      third/agma-2101: {N.pinion: 3.6364e8 cycles, N.gear: 1.5152e8 cycles, Y_M.pinion: 1.0000, Y_M.gear: 1.0000}

  - title: An idler between a pinion and a ring
    source: *source
    tolerance: 0.02 %
    design:
      <<: *first
      train:
        first: {mesh: {module: 3 mm, face_width: 30 mm}, pinion: {teeth: 24}, gear: {teeth: 30}}
        second: {mesh: {module: 3 mm, face_width: 30 mm, link: idler}, pinion: {teeth: 30}, gear: {teeth: 84,
          internal: true}}
    recomputed:
      first/geometry: {F_t: 1105.2 N, n.pinion: 1200.0 rpm, T_out: 49.736 N*m, i_total: 1.2500, sense_out: opposite}
      second/geometry: {F_t: 1105.2 N, n.pinion: 960.00 rpm, T_out: 139.26 N*m, i_total: 3.5000, sense_out: opposite}
