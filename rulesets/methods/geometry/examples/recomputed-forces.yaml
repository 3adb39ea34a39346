examples:
  - title: Spur pair from its power
    source: &source Separate calculation from the torque and the involute geometry of ISO 21771
    tolerance: 0.01 %
    design: &pair
      mesh: {module: 3 mm, face_width: 30 mm}
      duty: {power: 3 kW, speed: 1000 rpm}
      pinion: {teeth: 20}
      gear: {teeth: 50}
      methods: [geometry]
    recomputed: {geometry: {n.gear: 400.000 rpm, v: 3.14159 m/s, T.pinion: 28.6479 N*m, T.gear: 71.6197 N*m,
      F_t: 954.930 N, F_r: 347.566 N, F_a: 0.00000 N, F_n: 1016.21 N, speed_class: medium}}

  - title: Shifted helical pair
    source: *source
    tolerance: 0.01 %
    design:
      <<: *pair
      mesh: {module: 3 mm, face_width: 30 mm, helix_angle: 25 deg}
      duty: {power: 40 kW, speed: 4500 rpm}
      pinion: {teeth: 20, profile_shift: 0.5}
      gear: {teeth: 50, profile_shift: 0.3}
    recomputed: {geometry: {v: 15.5986 m/s, v_w: 15.9042 m/s, T.pinion: 84.8826 N*m, T.gear: 212.207 N*m,
      F_t: 2564.33 N, F_wt: 2515.05 N, F_r: 1144.91 N, F_a: 1195.77 N, F_n: 3011.01 N, speed_class: high}}

  - title: Spur pair from its torque
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, duty: {speed: 200 rpm, torque: 150 N*m}}
    recomputed: {geometry: {P: 3.14159 kW, v: 0.628319 m/s, T.gear: 375.000 N*m, F_t: 5000.00 N, speed_class: low}}

  - title: Of a power and a torque that nearly agree, the larger load counts
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, duty: {power: 3 kW, speed: 1000 rpm, torque: 28.7 N*m}}
    recomputed: {geometry: {T.pinion: 28.7000 N*m, P: 3.00546 kW, F_t: 956.667 N}}
