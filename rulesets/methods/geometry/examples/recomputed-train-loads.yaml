examples:
  - title: Two spur stages under a stated torque, with one gear loaded both ways
    source: &source Recomputed separately from the ratios of the teeth and the balance of power, stage by stage
    tolerance: 0.02 %
    design: &first
      duty: {torque: 40 N*m, speed: 1200 rpm}
      train:
        first: {mesh: {module: 3 mm, face_width: 30 mm}, pinion: {teeth: 20}, gear: {teeth: 50, reversed_bending: true}}
        second: {mesh: {module: 6 mm, face_width: 60 mm}, pinion: {teeth: 21}, gear: {teeth: 63}}
      methods: [geometry]
    recomputed:
      first/geometry: {T_in: 40.000 N*m, part.pinion: driver, part.gear: driven, root_load.pinion: one-way,
        root_load.gear: reversed}
      second/geometry: {T_in: 100.00 N*m, T_out: 300.00 N*m}

  - title: A power a little above the stated torque governs
    source: *source
    tolerance: 0.02 %
    design:
      <<: *first
      duty: {power: 5.01 kW, torque: 39.75 N*m, speed: 1200 rpm}
    recomputed:
      first/geometry: {T_in: 39.868 N*m}
      second/geometry: {T_out: 299.01 N*m}

  - title: A train without a load
    source: *source
    tolerance: 0.02 %
    design:
      <<: *first
      duty: {speed: 1200 rpm}
    recomputed: {second/geometry: {n_out: 160.00 rpm}}
    lacking: {first/geometry: {T_in: duty.power}}

  - title: A worm stage stated to lose more than its friction
    source: *source
    tolerance: 0.02 %
    design:
      <<: *first
      train:
        first: {mesh: {module: 6 mm, face_width: 36 mm, type: worm, efficiency: 75 %}, pinion: {teeth: 2,
          diameter_factor: 10}, gear: {teeth: 40}}
        second: {mesh: {module: 6 mm, face_width: 60 mm}, pinion: {teeth: 21}, gear: {teeth: 63}}
    recomputed:
      first/geometry: {T_out: 600.00 N*m}
      second/geometry: {T_out: 1800.0 N*m}

  - title: A worm stage stated to lose less than its friction
    source: Recomputed separately with the worm as a screw, and AGMA 6034's friction (second-hand)
    tolerance: 0.02 %
    design:
      <<: *first
      train:
        first: {mesh: {module: 6 mm, face_width: 36 mm, type: worm, efficiency: 95 %}, pinion: {teeth: 2,
          diameter_factor: 10}, gear: {teeth: 40}}
        second: {mesh: {module: 6 mm, face_width: 60 mm}, pinion: {teeth: 21}, gear: {teeth: 63}}
    recomputed:
      first/geometry: {T_out: 706.72 N*m}
      second/geometry: {T_out: 2120.2 N*m}
