examples:
  - title: Shares of the time, by power and by torque
    source: By hand
    design:
      mesh: {module: 4 mm, face_width: 40 mm}
      pinion: {teeth: 20}
      gear: {teeth: 40}
      duty:
        speed: 1000 rpm
        life: 2000 h
        peak_factor: 1
        torque: 80 N*m
        spectrum:
          - {power: 10 kW, share: 25 %}
          - {torque: 50 N*m, speed: 500 rpm, share: 50 %}
          - {power: 0 kW, share: 25 %}
          - {torque: 900 N*m, share: 0 %}
      methods: [geometry]
    recomputed:
      geometry: {T_0max: 95.493 N*m, T_1peak: 95.493 N*m, N_1spec: 6.000e7 cycles, t_spec: 2000 h, n_1peak: 1000 rpm}

  - title: Cycles scaled to a life in cycles, with a driving gear
    source: By hand
    design:
      mesh: {module: 4 mm, face_width: 40 mm, driver: gear}
      pinion: {teeth: 20}
      gear: {teeth: 40}
      duty:
        output_speed: 600 rpm
        life: 3e6 cycles
        spectrum:
          - {torque: 200 N*m, cycles: 900}
          - {torque: 400 N*m, speed: 0 rpm, cycles: 100}
      methods: [geometry]
    recomputed:
      geometry: {T.pinion: 200.0 N*m, N_1spec: 6.000e6 cycles, t_spec: 150.0 h, n_1i: 0.000 rpm}

  - title: Bins at a pitch line velocity, on a pinion with two meshes
    source: By hand
    design:
      mesh: {module: 4 mm, face_width: 40 mm}
      pinion: {teeth: 20, contacts_per_revolution: 2}
      gear: {teeth: 40}
      duty: {speed: 4.18879 m/s, spectrum: [{torque: 200 N*m, cycles: 120000}]}
      methods: [geometry]
    recomputed:
      geometry: {t_spec: 1.000 h, N_1spec: 120000 cycles}

  - title: A spectrum in place of the nominal load and speed
    source: By hand
    design:
      mesh: {module: 4 mm, face_width: 40 mm}
      pinion: {teeth: 20}
      gear: {teeth: 40}
      duty:
        spectrum:
          - {torque: 100 N*m, speed: 1500 rpm, hours: 90 h}
          - {torque: 200 N*m, speed: 700 rpm, hours: 10 h}
      methods: [geometry]
    recomputed:
      geometry: {T.pinion: 200.0 N*m, n.pinion: 700.0 rpm, t_spec: 100.0 h}

  - title: Shares without a life, and without a speed
    source: By hand
    design:
      mesh: {module: 4 mm, face_width: 40 mm}
      pinion: {teeth: 20}
      gear: {teeth: 40}
      duty: {spectrum: [{torque: 100 N*m, share: 100 %}]}
      methods: [geometry]
    lacking:
      geometry: {f_block: only shares, n_duty: State a speed in each bin}

  - title: A peak on a nominal load
    source: By hand
    design:
      mesh: {module: 4 mm, face_width: 40 mm}
      pinion: {teeth: 20}
      gear: {teeth: 40}
      duty: {torque: 80 N*m, speed: 100 rpm, peak_torque: 200 N*m}
      methods: [geometry]
    recomputed:
      geometry: {k_peak: 2.500, load_basis: nominal}

  - title: Power at rest
    source: By hand
    design:
      mesh: {module: 4 mm, face_width: 40 mm}
      pinion: {teeth: 20}
      gear: {teeth: 40}
      duty: {spectrum: [{power: 1 kW, speed: 0 rpm, cycles: 10}]}
      methods: [geometry]
    lacking:
      geometry: {T_Pbin: Gears at rest}

  - title: A spectrum and a peak pass down a train
    source: By hand
    design:
      duty:
        torque: 100 N*m
        speed: 1200 rpm
        peak_torque: 400 N*m
        spectrum:
          - {torque: 150 N*m, speed: 600 rpm, hours: 10 h}
          - {torque: 60 N*m, cycles: 4e4}
      mesh: {module: 4 mm, face_width: 40 mm}
      train:
        first: {mesh: {efficiency: 0.98}, pinion: {teeth: 20}, gear: {teeth: 40}}
        second: {mesh: {driver: gear}, pinion: {teeth: 20}, gear: {teeth: 30}}
      methods: [iso-6336]
    recomputed:
      second/geometry: {T_1i: 196.0 N*m, n_1i: 450.0 rpm, N_1spec: 3.000e5 cycles, T_1peak: 522.67 N*m}
      second/iso-6336: {N.pinion: 3.000e5 cycles}
