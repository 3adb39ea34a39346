examples:
  - title: Forces on a bevel gear
    source: Shigley, example 13-8 (second-hand)
    note: The book gives the mean radius, from which this face width follows.
    design:
      mesh: {type: bevel, diametral_pitch: 5 /in, face_width: 1.309 in, shaft_angle: 90 deg}
      pinion: {teeth: 15}
      gear: {teeth: 45}
      duty: {power: 5 hp, speed: 600 rpm}
      methods: [geometry]
    published:
      geometry: {delta.pinion: 18.43 deg, d_m.pinion: 2.586 in, F_t: 406 lbf, F_r.gear: 46.6 lbf, F_a.gear: 140 lbf}

  - title: Forces and efficiency of a worm
    source: Juvinall and Marshek, Fundamentals of Machine Component Design, sample problem 16.2 (second-hand)
    note: The book gives an axial pitch of 0.625 in.
    design:
      mesh: {type: worm, module: 5.0532 mm, pressure_angle: 14.5 deg, face_width: 1 in}
      pinion: {teeth: 2, pitch_diameter: 2.04 in}
      gear: {teeth: 40}
      duty: {power: 2 hp, speed: 1200 rpm}
      methods: {geometry: {given: {mu: {value: 0.026, reason: stated in the example}}}}
    published:
      geometry: {d.gear: 7.96 in, gamma: 11.04 deg, v_s: 652 ft/min, F_t.pinion: 103 lbf, F_r: 122 lbf, eta: 0.87}
