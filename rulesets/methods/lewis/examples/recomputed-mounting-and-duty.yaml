examples:
  - title: A bevel pair of unstated mounting, as spur gears at mid-face
    source: Recomputed separately from the pitch cones, with Tredgold's spur gears
    tolerance: 0.02 %
    design: &bevel
      mesh: {type: bevel, module: 5 mm, face_width: 36 mm}
      pinion: {teeth: 20}
      gear: {teeth: 48}
      duty: {torque: 150 N*m, speed: 500 rpm}
      methods: [lewis]
    recomputed: {lewis: {h.pinion: 9.6923 mm, F_wt: 3482.1 N, placing: overhung}}

  - title: A bevel pinion stated to be overhung
    source: &mounting A gear is overhung unless it lies between its bearings
    design:
      <<: *bevel
      mounting: {support: overhung}
    recomputed: {lewis: {placing: overhung}}

  - title: A bevel pair with one member straddled
    source: *mounting
    design:
      <<: *bevel
      mounting: {straddle: one}
    recomputed: {lewis: {placing: overhung}}

  - title: A bevel pinion beyond its bearings
    source: *mounting
    design:
      <<: *bevel
      mounting: {bearing_span: 100 mm, pinion_offset: 80 mm}
    recomputed: {lewis: {placing: overhung}}

  - title: A bevel pair with both members straddled
    source: *mounting
    design:
      <<: *bevel
      mounting: {straddle: both}
    recomputed: {lewis: {placing: between-bearings}}

  - title: A spur pair with neither member straddled
    source: *mounting
    design:
      <<: *bevel
      mesh: {module: 5 mm, face_width: 50 mm}
      mounting: {straddle: neither}
    recomputed: {lewis: {placing: overhung}}

  - title: A rack whose stroke is four turns of the pinion and a little more
    source: >-
      Recomputed separately by counting contacts, with the pitch tolerance of ISO 1328 (second-hand) at the pinion's
      diameter
    tolerance: 0.02 %
    design: &rack
      mesh: {module: 3 mm, face_width: 30 mm}
      pinion: {teeth: 20}
      gear: {rack: true, stroke: 800 mm}
      duty: {torque: 80 N*m, speed: 100 rpm, life: 1000 h}
      methods: [lewis]
    recomputed: {lewis: {N.pinion: 6000000 cycles, N.gear: 1413717 cycles, d.gear: 60.000 mm, f_p5.gear: 0.0062600 mm}}

  - title: A rack of unstated stroke, taken as one turn
    source: &count Recomputed separately by counting contacts
    tolerance: 0.02 %
    design:
      <<: *rack
      gear: {rack: true}
    recomputed: {lewis: {N.gear: 6000000 cycles}}

  - title: A train with its life in hours
    source: *count
    tolerance: 0.02 %
    design: &train
      duty: {torque: 40 N*m, speed: 1200 rpm, life: 2000 h}
      train:
        first: {mesh: {module: 3 mm, face_width: 30 mm}, pinion: {teeth: 20}, gear: {teeth: 50}}
        second: {mesh: {module: 6 mm, face_width: 60 mm}, pinion: {teeth: 21}, gear: {teeth: 63}}
      methods: [lewis]
    recomputed:
      first/lewis: {N.pinion: 144000000 cycles}
      second/lewis: {N.pinion: 57600000 cycles, N.gear: 19200000 cycles}

  - title: A train without a life
    source: Load cycles need a life
    design:
      <<: *train
      duty: {torque: 40 N*m, speed: 1200 rpm}
    lacking: {second/lewis: {N.pinion: duty.life}}
