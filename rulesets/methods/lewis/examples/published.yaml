examples:
  - title: Power that a bronze pinion can carry
    source: Khurmi and Gupta, example 28.2
    design:
      mesh: {module: 8 mm, pressure_angle: 20 deg, face_width: 90 mm}
      pinion: {teeth: 16}
      gear: {teeth: 64}
      duty: {speed: 600 rpm}
      methods:
        lewis:
          velocity_factor: ordinary
          given: {sigma_0.pinion: 84 MPa, sigma_0.gear: 105 MPa}
    published:
      geometry: {v: 4.02 m/s}
      lewis: {C_v: 0.427, y.pinion: 0.097, y.gear: 0.14, weaker_member: pinion, F_allow: 7870 N, P_max: 31.64 kW}
    verdicts:
      lewis: {bending.pinion: incomplete}

  - title: 20 kW at the module chosen
    source: Khurmi and Gupta, example 28.3
    design:
      mesh: {module: 8 mm, face_width_modules: 14}
      pinion: {teeth: 15}
      gear: {teeth: 45}
      duty: {power: 20 kW, speed: 300 rpm}
      methods:
        lewis:
          velocity_factor: ordinary
          given: {sigma_0.pinion: 120 MPa, sigma_0.gear: 100 MPa}
    published:
      geometry: {b: 112 mm, d.pinion: 120 mm, d.gear: 360 mm}
      lewis: {C_s: 1, y.pinion: 0.0932, y.gear: 0.1337, weaker_member: pinion}
    verdicts:
      lewis: {bending.pinion: pass, bending.gear: pass}

  - title: Stub teeth of cast iron
    source: Khurmi and Gupta, example 28.4
    design:
      mesh: {module: 8 mm, face_width_modules: 10, tooth_system: stub}
      pinion: {teeth: 50}
      gear: {teeth: 100}
      duty: {power: 22.5 kW, speed: 200 rpm}
      methods:
        lewis:
          given: {sigma_0.pinion: 60 MPa, sigma_0.gear: 60 MPa}
    published:
      geometry: {v: 4.2 m/s}
      lewis: {C_v: 0.417, y.pinion: 0.1582, F_design: 5357 N, weaker_member: pinion}
    verdicts:
      lewis: {bending.pinion: pass}

  - title: The gear as the weaker member
    source: Khurmi and Gupta, example 28.5
    design:
      mesh: {module: 6 mm, pressure_angle: 20 deg, face_width_modules: 14}
      pinion: {teeth: 16}
      gear: {teeth: 48}
      duty: {power: 12 kW, speed: 300 rpm}
      methods:
        lewis:
          velocity_factor: careful
          given: {sigma_0.pinion: 105 MPa, sigma_0.gear: 60 MPa}
    published:
      geometry: {b: 84 mm, F_t: 7967 N}
      lewis: {y.pinion: 0.097, y.gear: 0.135, weaker_member: gear}
    verdicts:
      lewis: {bending.gear: pass}

  - title: A compressor drive
    source: Khurmi and Gupta, example 28.6
    note: >-
      The book works with a gear of 820 mm at 200 rpm under 6250 N·m; the duty here is that, taken to the pinion.
      It takes the gear to be the weaker, which at 140 MPa for both is not so.
    design:
      mesh: {module: 10 mm, face_width: 100 mm, tooth_system: stub}
      pinion: {teeth: 18, material: {kind: untreated-steel}}
      gear: {teeth: 82, material: {kind: cast-steel}}
      duty: {torque: 1371.95 N*m, speed: 911.11 rpm}
      methods: [lewis]
    published:
      geometry: {v: 8.6 m/s, F_t: 15244 N}
      lewis: {C_v: 0.26, sigma_0.gear: 140 MPa}
    recomputed:
      lewis: {weaker_member: pinion}

  - title: 14.5° teeth
    source: Khurmi and Gupta, example 28.7
    note: The book finds a beam strength of 74 N for each mm of width, so the face here is 1 mm wide.
    design:
      mesh: {module: 6 mm, pressure_angle: 14.5 deg, face_width: 1 mm, tooth_system: composite}
      pinion: {teeth: 25}
      gear: {teeth: 75}
      duty: {power: 18.75 kW, speed: 1500 rpm}
      methods:
        lewis:
          given: {sigma_0.pinion: 200 MPa, sigma_0.gear: 200 MPa}
    published:
      lewis: {C_v: 0.203, y.pinion: 0.0966, F_design: 1590 N, F_allow: 74 N}

  - title: Power in intermittent service
    source: Khurmi and Gupta, exercise 1
    note: The printed answer, 13.978 kW, multiplies by the service factor instead of dividing.
    design:
      mesh: {module: 4 mm, face_width: 60 mm}
      pinion: {teeth: 20}
      gear: {teeth: 80}
      duty: {speed: 400 rpm, hours_per_day: 3}
      methods:
        lewis:
          given: {sigma_0.pinion: 200 MPa, sigma_0.gear: 160 MPa}
    published:
      lewis: {C_s: 0.8}
    recomputed:
      lewis: {P_max: 21.97 kW}

  - title: Lewis stress, in inches
    source: Shigley, 10th edition, solution to problem 14-1 (second-hand)
    note: The gear is ours.
    design:
      mesh: {diametral_pitch: 6 /in, pressure_angle: 20 deg, face_width: 2 in}
      pinion: {teeth: 22}
      gear: {teeth: 44}
      duty: {power: 15 hp, speed: 1200 rpm}
      methods: &milled
        lewis: {velocity_factor: milled, form_factor: table}
    published:
      lewis: {sigma_F.pinion: 7633 psi}

  - title: Lewis stress, metric
    source: Shigley, 10th edition, solution to problem 14-3 (second-hand)
    note: The gear is ours.
    design:
      mesh: {module: 1.25 mm, pressure_angle: 20 deg, face_width: 12 mm}
      pinion: {teeth: 18}
      gear: {teeth: 36}
      duty: {power: 0.5 kW, speed: 1800 rpm}
      methods: *milled
    published:
      lewis: {sigma_F.pinion: 68.6 MPa}
