examples:
  - title: Forces in a 10 to 1 reducer
    source: Khurmi and Gupta, example 28.1
    note: The book rounds a divisor to 0.15 and prints 13.3 teeth.
    design:
      mesh: {module: 8 mm, pressure_angle: 22.5 deg, face_width: 274 mm}
      pinion: {teeth: 15}
      gear: {teeth: 150}
      duty: {power: 500 kW, speed: 1800 rpm}
      methods: [geometry]
    published:
      geometry: {a: 660 mm, d.pinion: 120 mm, T.pinion: 2652 N*m, F_t: 44200 N, F_n: 47840 N, F_r: 18308 N}
    recomputed:
      geometry: {z_min: 13.1}
    verdicts:
      geometry: {interference.gear: pass}

  - title: Proportions of 14.5° composite teeth
    source: Khurmi and Gupta, example 28.7
    design: &khurmi-7
      mesh: {module: 6 mm, pressure_angle: 14.5 deg, face_width: 36 mm, tooth_system: composite}
      pinion: {teeth: 25}
      gear: {teeth: 75}
      duty: {power: 18.75 kW, speed: 1500 rpm}
      methods: [geometry]
    published:
      geometry: {d.pinion: 150 mm, d.gear: 450 mm, v: 11.8 m/s, F_t: 1590 N, F_n: 1643 N, T.pinion: 119250 N*mm,
        T.gear: 357750 N*mm, h_a.pinion: 6 mm, h_f.pinion: 7.5 mm, h_w: 12 mm, h.pinion: 13.5 mm,
        s_n.pinion: 9.4248 mm, c.pinion: 1.5 mm}
    verdicts:
      geometry: {composite_teeth: pass}

  - title: The same teeth interfere as full-depth involutes, if they are cast
    source: Khurmi and Gupta, example 28.7 and art. 28.14
    design:
      <<: *khurmi-7
      mesh: {module: 6 mm, pressure_angle: 14.5 deg, face_width: 36 mm}
      accuracy: {cut: cast}
    recomputed:
      geometry: {z_min: 27.7}
    verdicts:
      geometry: {interference.gear: fail, interference.pinion: pass}

  - title: Transmitted load
    source: Ou, worked example 1
    note: The slide prints 1.85 m/s and 502.7 N, by two slips. The face width is ours.
    design:
      mesh: {module: 2 mm, pressure_angle: 20 deg, face_width: 20 mm}
      pinion: {teeth: 20}
      gear: {teeth: 40}
      duty: {power: 0.94 kW, speed: 900 rpm}
      methods: [geometry]
    published:
      geometry: {d.pinion: 40 mm, n.gear: 450 rpm}
    recomputed:
      geometry: {v: 1.885 m/s, F_t: 498.7 N}

  - title: Load and curvature of an inch pair
    source: Pancholi, running example
    note: The slides print 420 lbf, having divided the torque by the diameter.
    design:
      mesh: {diametral_pitch: 4 /in, pressure_angle: 20 deg, face_width: 3 in}
      pinion: {teeth: 20}
      gear: {teeth: 40}
      duty: {power: 50 hp, speed: 1500 rpm}
      methods: [geometry]
    published:
      geometry: {v: 1964 ft/min, rho_B.pinion: 0.691 in}
    recomputed:
      geometry: {F_t: 840.3 lbf}

  - title: Forces on a helical pinion
    source: Shigley, 8th edition, solution to problem 13-35 (second-hand)
    note: The speed and the face width are ours.
    design:
      mesh: {diametral_pitch: 4 /in, pressure_angle: 20 deg, face_width: 2 in, helix_angle: 30 deg}
      pinion: {teeth: 18}
      gear: {teeth: 32}
      duty: {torque: 2078.5 lbf*in, speed: 1000 rpm}
      methods: [geometry]
    published:
      geometry: {alpha_t: 22.80 deg, d.pinion: 5.196 in, F_t: 800 lbf, F_r: 336 lbf, F_a: 462 lbf, F_n: 983 lbf}

  - title: Helical pair with one shift derived from the centre distance
    source: ISO/TR 6336-30:2022, example 1 (second-hand)
    tolerance: 0.05 %
    design:
      mesh: {module: 8 mm, pressure_angle: 20 deg, face_width: 100 mm, helix_angle: 15.8 deg, centre_distance: 500 mm}
      pinion: {teeth: 17, tip_diameter: 159.66 mm, tool: &rack-d {addendum: 1.4, tip_radius: 0.39}}
      gear: {teeth: 103, profile_shift: 0, tip_diameter: 872.35 mm, tool: *rack-d}
      duty: {torque: 9000 N*m, speed: 360 rpm}
      methods: [geometry]
    published:
      geometry: {alpha_t: 20.720 deg, alpha_wt: 21.066 deg, d.pinion: 141.34 mm, d.gear: 856.35 mm,
        d_b.pinion: 132.20 mm, d_b.gear: 800.97 mm, d_w.pinion: 141.67 mm, d_w.gear: 858.33 mm, eps_alpha: 1.55,
        eps_beta: 1.08, F_t: 127352 N, v: 2.66420 m/s}

  - title: Spur pair with both shifts and the centre distance stated
    source: KISSsoft printout of the NREL 5 MW gearbox, stage 2, published in Drivetrain by gfsReboucas
    note: The printout's tip diameters are left for the rules to find.
    tolerance: 0.01 %
    design:
      mesh: {module: 21 mm, pressure_angle: 20 deg, face_width: 550 mm, centre_distance: 584 mm}
      pinion: {teeth: 18, profile_shift: 0.389}
      gear: {teeth: 36, profile_shift: 0.5039}
      duty: {torque: 54035.2 N*m, speed: 246.78 rpm}
      methods: [geometry]
    published:
      geometry: {alpha_wt: 24.169 deg, eps_alpha: 1.370, v: 4.88 m/s, d_a.pinion: 432.838 mm, d_a.gear: 815.663 mm}
