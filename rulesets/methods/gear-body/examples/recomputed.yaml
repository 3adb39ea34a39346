examples:
  - title: A solid steel pinion and an iron gear with four arms
    source: &source >-
      Recomputed separately from Khurmi's arts. 28.24 to 28.26, with the whole moment of a helical thrust added
    tolerance: 0.02 %
    design:
      mesh: {module: 5 mm, face_width: 50 mm}
      pinion: {teeth: 24, material: {kind: cast-steel}}
      gear: {teeth: 80, material: {kind: grey-iron}}
      duty: {torque: 150 N*m, speed: 600 rpm}
      methods: {gear-body: {overhang: 70 mm}}
    recomputed: {gear-body: {d_shaft_min.pinion: 31.305 mm, construction.pinion: solid, d_hub.pinion: 63.000 mm,
      l_hub.pinion: 50 mm, d_shaft_min.gear: 40.874 mm, construction.gear: arms, d_hub.gear: 90 mm,
      l_hub.gear: 56.250 mm, n_arms.gear: 4, arm_major.gear: 51.529 mm, t_rim.gear: 22.361 mm,
      arm_major_rim.gear: 39.029 mm}}

  - title: A pinion cut on its shaft and a light forging with a web, between bearings
    source: *source
    tolerance: 0.02 %
    design:
      mesh: {module: 3 mm, face_width: 32 mm}
      pinion: {teeth: 18, material: {kind: untreated-steel}}
      gear: {teeth: 60, material: {kind: untreated-steel}}
      duty: {torque: 120 N*m, speed: 400 rpm}
      mounting: {shaft_diameter: 40 mm, gear_shaft_diameter: 30 mm, bearing_span: 200 mm}
      methods: {gear-body: {light_forging: true}}
    recomputed: {gear-body: {d_shaft_min.pinion: 32.332 mm, S_shaft.pinion: 1.8936, construction.pinion: integral,
      d_shaft_min.gear: 38.980 mm, S_shaft.gear: 0.45588, construction.gear: web, d_hub.gear: 49.500 mm,
      l_hub.gear: 37.500 mm, t_web.gear: 5.4000 mm, t_rim.gear: 4.8000 mm}}
    verdicts: {gear-body: {shaft.pinion: pass, shaft.gear: fail}}

  - title: Helical teeth running all day, with six arms
    source: *source
    tolerance: 0.02 %
    design:
      mesh: {module: 6 mm, face_width: 70 mm, helix_angle: 20 deg}
      pinion: {teeth: 22, material: {kind: cast-steel}}
      gear: {teeth: 90, material: {kind: cast-steel}}
      duty: {torque: 600 N*m, speed: 400 rpm, hours_per_day: 24 h}
      mounting: {shaft_diameter: 60 mm}
      methods: {gear-body: {overhang: 90 mm, shaft_shear_stress: 55 MPa, arm_bending_stress: 30 MPa}}
    recomputed: {gear-body: {d_shaft_min.pinion: 52.467 mm, S_shaft.pinion: 1.4955, construction.pinion: solid,
      d_hub.pinion: 108.00 mm, l_hub.pinion: 75.000 mm, d_shaft_min.gear: 70.558 mm, construction.gear: arms,
      d_hub.gear: 135.00 mm, l_hub.gear: 93.750 mm, n_arms.gear: 6, arm_major.gear: 88.271 mm, t_rim.gear: 24.729 mm,
      arm_major_rim.gear: 70.313 mm}}
    verdicts: {gear-body: {shaft.pinion: pass}}

  - title: Double helical teeth have no thrust, and this gear has eight arms
    source: *source
    tolerance: 0.02 %
    design:
      mesh: {module: 12 mm, face_width: 200 mm, helix_angle: 30 deg, double_helical: true}
      pinion: {teeth: 30, material: {kind: cast-steel}}
      gear: {teeth: 130, material: {kind: cast-steel}}
      duty: {torque: 9000 N*m, speed: 150 rpm}
      methods: {gear-body: {overhang: 200 mm}}
    recomputed: {gear-body: {d_shaft_min.pinion: 121.63 mm, construction.pinion: arms, d_hub.pinion: 225.00 mm,
      l_hub.pinion: 200 mm, n_arms.pinion: 4, arm_major.pinion: 131.60 mm, t_rim.pinion: 37.947 mm,
      arm_major_rim.pinion: 118.61 mm, d_shaft_min.gear: 173.10 mm, construction.gear: arms, d_hub.gear: 315.00 mm,
      l_hub.gear: 218.75 mm, n_arms.gear: 8, arm_major.gear: 170.29 mm, t_rim.gear: 55.857 mm,
      arm_major_rim.gear: 114.00 mm}}

  - title: Ten arms
    source: *source
    tolerance: 0.02 %
    design:
      mesh: {module: 20 mm, face_width: 200 mm}
      pinion: {teeth: 24, material: {kind: cast-steel}}
      gear: {teeth: 140, material: {kind: cast-steel}}
      duty: {torque: 20000 N*m, speed: 60 rpm}
      methods: {gear-body: {overhang: 220 mm}}
    recomputed: {gear-body: {d_shaft_min.pinion: 153.25 mm, construction.pinion: arms, d_hub.pinion: 279.00 mm,
      l_hub.pinion: 200 mm, n_arms.pinion: 4, arm_major.pinion: 153.89 mm, t_rim.pinion: 48.990 mm,
      arm_major_rim.pinion: 138.89 mm, d_shaft_min.gear: 247.29 mm, construction.gear: arms, d_hub.gear: 450.00 mm,
      l_hub.gear: 312.50 mm, n_arms.gear: 10, arm_major.gear: 204.11 mm, t_rim.gear: 74.833 mm,
      arm_major_rim.gear: 116.61 mm}}

  - title: A bronze gear with a stated number of arms, whose rim is the least allowed
    source: *source
    tolerance: 0.02 %
    design:
      mesh: {module: 10 mm, face_width: 90 mm}
      pinion: {teeth: 20, material: {kind: cast-steel}}
      gear: {teeth: 30, material: {kind: phosphor-bronze}}
      duty: {torque: 500 N*m, speed: 200 rpm}
      methods: {gear-body: {overhang: 90 mm, arms: 12}}
    recomputed: {gear-body: {d_shaft_min.pinion: 44.773 mm, construction.pinion: solid, d_hub.pinion: 81.000 mm,
      l_hub.pinion: 90 mm, d_shaft_min.gear: 48.656 mm, construction.gear: arms, d_hub.gear: 100.00 mm,
      l_hub.gear: 90 mm, n_arms.gear: 12, arm_major.gear: 37.200 mm, t_rim.gear: 16.000 mm,
      arm_major_rim.gear: 27.825 mm}}

  - title: An overhung pinion needs its overhang
    source: *source
    tolerance: 0.02 %
    design:
      mesh: {module: 3 mm, face_width: 32 mm}
      pinion: {teeth: 18, material: {kind: untreated-steel}}
      gear: {teeth: 60, material: {kind: untreated-steel}}
      duty: {torque: 120 N*m, speed: 400 rpm}
      mounting: {shaft_diameter: 40 mm, gear_shaft_diameter: 30 mm, bearing_span: 200 mm, support: overhung}
      methods: {gear-body: {light_forging: true}}
    verdicts: {gear-body: {shaft.pinion: incomplete}}
