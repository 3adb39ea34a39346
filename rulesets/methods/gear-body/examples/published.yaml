examples:
  - title: Shafts, hubs, arms and rim of a motor drive
    source: Khurmi and Gupta, example 28.7
    note: The power holds the starting overload of 25 %. The book's rim of 20 mm rests on a wrong number of teeth.
    design:
      mesh: {module: 6 mm, pressure_angle: 14.5 deg, face_width: 36 mm, tooth_system: composite}
      pinion: {teeth: 25, material: {kind: cast-steel}}
      gear: {teeth: 75, material: {kind: cast-steel}}
      duty: {power: 18.75 kW, speed: 1500 rpm}
      methods:
        lewis:
          velocity_factor: ordinary
          given: {sigma_0.pinion: &stress {value: 200 MPa, reason: stated in the example}, sigma_0.gear: *stress}
        gear-body: {overhang: 100 mm, shaft_shear_stress: 40 MPa, arm_bending_stress: 42 MPa, arms: 4}
    published:
      gear-body: {weight.pinion: 38 N, weight.gear: 115 N, F_resultant.pinion: 1680 N, F_resultant.gear: 1755 N,
        T_e.pinion: 206 N*m, T_e.gear: 398 N*m, d_shaft_min.pinion: 29.7 mm, d_shaft_min.gear: 37 mm,
        d_shaft.pinion: 30 mm, d_shaft.gear: 40 mm, d_hub.pinion: 54 mm, d_hub.gear: 72 mm, F_stall: 7830 N,
        arm_major.gear: 60 mm}
    recomputed:
      gear-body: {t_rim.gear: 26.0 mm}
