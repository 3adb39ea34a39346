examples:
  - title: An overhung iron gear with four elliptical arms
    source: Recomputed separately from Khurmi's arts. 28.24 and 28.26
    tolerance: 0.02 %
    design: &first
      mesh: {module: 5 mm, face_width: 50 mm}
      pinion: {teeth: 24, material: {kind: cast-steel}}
      gear: {teeth: 80, material: {kind: grey-iron}}
      duty: {torque: 150 N*m, speed: 600 rpm}
      methods: {gear-body: {overhang: 70 mm}}
    recomputed: {gear-body: {t_rib.gear: 22.361 mm, d_rim.gear: 342.78 mm, arm_minor.gear: 25.764 mm,
      arm_minor_rim.gear: 19.514 mm}}

  - title: A pair whose bearings are not placed
    source: Recomputed separately from Khurmi's art. 28.25, whose bending moment needs a lever
    tolerance: 0.02 %
    design:
      <<: *first
      methods: [gear-body]
    recomputed: {gear-body: {F_N: 2660.4 N}}
    lacking: {gear-body: {lever: overhang}}
