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
