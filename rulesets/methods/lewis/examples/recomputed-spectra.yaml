examples:
  - title: A spectrum within the factored load
    source: By hand
    design: &design
      mesh: {module: 4 mm, face_width: 40 mm}
      pinion: &steel {teeth: 20, material: C45}
      gear: {<<: *steel, teeth: 40}
      duty: {torque: 50 N*m, speed: 500 rpm, application_factor: 1.5, spectrum: &bins [{torque: 70 N*m, hours: 1 h}]}
      methods: [lewis]
    recomputed:
      lewis: {T_rated: 75.00 N*m, T_covered: 70.00 N*m}
    verdicts:
      lewis: {spectrum_covered: pass}

  - title: A spectrum above the nominal load, which no method rates
    source: By hand
    design: {<<: *design, duty: {torque: 50 N*m, speed: 500 rpm, spectrum: *bins}}
    recomputed:
      lewis: {T_rated: 50.00 N*m}
    verdicts:
      lewis: {spectrum_covered: incomplete}

  - title: A bin that is faster than the nominal speed
    source: By hand
    design:
      <<: *design
      duty: {torque: 50 N*m, speed: 500 rpm, spectrum: [{torque: 20 N*m, speed: 900 rpm, hours: 1 h}]}
    recomputed:
      lewis: {n_fastest: 900.0 rpm}
    verdicts:
      lewis: {spectrum_covered: incomplete}

  - title: A starting peak, which no method rates
    source: By hand
    design: {<<: *design, duty: {torque: 50 N*m, speed: 500 rpm, peak_torque: 90 N*m}}
    recomputed:
      lewis: {k_covered: 1.800}
    verdicts:
      lewis: {peak_covered: pass}
