examples:
  - title: A metric pair takes the width tried
    source: &source The width tried, at 25.4 mm to the inch
    tolerance: 0.02 %
    design: &first
      mesh: {module: 3 mm}
      pinion: {teeth: 20}
      gear: {teeth: 50}
      duty: {torque: 100 N*m, speed: 500 rpm}
      methods: [geometry]
      sizing: {mesh: {face_width: 32 mm}}
    recomputed: {size-face-width: {metric_width: 32.000 mm}}

  - title: An inch pair takes a width in sixteenths
    source: *source
    tolerance: 0.02 %
    design:
      <<: *first
      mesh: {diametral_pitch: 8 /in}
      sizing: {mesh: {face_width: 1.3125 in}}
    recomputed: {size-face-width: {inch_width: 33.337 mm}}
