examples:
  - title: Spur ring
    source: &source >-
      Recomputed separately from Khurmi's arts. 28.17 and 28.18, with a bevel pair as Tredgold's spur gears
    tolerance: 0.02 %
    design:
      mesh: {module: 4 mm, face_width: 44 mm}
      pinion: {teeth: 24, profile_shift: 0.2}
      gear: {teeth: 75, internal: true, profile_shift: -0.4}
      duty: {torque: 300 N*m, speed: 500 rpm}
      methods: {lewis: {given: {sigma_0.pinion: 200 MPa, sigma_0.gear: 200 MPa}, velocity_factor: ordinary}}
    recomputed: {lewis: {C_v: 0.54414, y.pinion: 0.11600, S_F.pinion: 1.1168, y.gear: 0.15400, S_F.gear: 1.4827}}

  - title: Helical rack
    source: *source
    tolerance: 0.02 %
    design:
      mesh: {module: 3 mm, face_width: 36 mm, helix_angle: 20 deg}
      pinion: {teeth: 20, profile_shift: 0.2}
      gear: {rack: true}
      duty: {torque: 80 N*m, speed: 500 rpm}
      methods: {lewis: {given: {sigma_0.pinion: 200 MPa, sigma_0.gear: 200 MPa}, velocity_factor: ordinary}}
    recomputed: {lewis: {C_v: 0.64218, y.pinion: 0.11616, S_F.pinion: 2.0201, y.gear: 0.15400, S_F.gear: 2.6781}}

  - title: Double helical pair
    source: *source
    tolerance: 0.02 %
    design:
      mesh: {module: 4 mm, face_width: 90 mm, helix_angle: 28 deg, double_helical: true}
      pinion: {teeth: 26}
      gear: {teeth: 71}
      duty: {torque: 1200 N*m, speed: 500 rpm}
      methods: {lewis: {given: {sigma_0.pinion: 200 MPa, sigma_0.gear: 200 MPa}, velocity_factor: ordinary}}
    recomputed: {lewis: {C_v: 0.49312, y.pinion: 0.12986, S_F.pinion: 0.71086, y.gear: 0.14516, S_F.gear: 0.79463}}

  - title: Straight bevel pair
    source: *source
    tolerance: 0.02 %
    design:
      mesh: {type: bevel, module: 5 mm, face_width: 36 mm}
      pinion: {teeth: 20}
      gear: {teeth: 48}
      duty: {torque: 150 N*m, speed: 500 rpm}
      methods: {lewis: {given: {sigma_0.pinion: 200 MPa, sigma_0.gear: 200 MPa}, velocity_factor: ordinary}}
    recomputed: {lewis: {C_v: 0.57083, y.pinion: 0.11191, S_F.pinion: 1.7875, y.gear: 0.14669, S_F.gear: 2.3431}}
