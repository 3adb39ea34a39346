examples:
  - title: A stub pair at 600 mm, with the standard module that is chosen
    source: &source >-
      Recomputed separately from the pitch circles that fill the centre distance, as in Khurmi's example 28.4
    tolerance: 0.02 %
    design: &first
      mesh: {centre_distance: 600 mm, face_width_modules: 10, tooth_system: stub}
      duty: {power: 22.5 kW, speed: 200 rpm}
      methods: [geometry]
      sizing: {ratio: 2, mesh: {module: 8 mm}}
    recomputed: {size-module: {m_tried: 8.0000 mm, z_fit: 50.000, z_1: 50, z_2: 100}}

  - title: The same pair at an exact module, with fractions of teeth
    source: *source
    tolerance: 0.02 %
    design:
      <<: *first
      sizing: {ratio: 2, exact: 6.51 mm}
    recomputed: {size-module: {m_tried: 6.5100 mm, z_1: 61.444, z_2: 122.89}}

  - title: A helical pinion in a ring, by diametral pitch
    source: *source
    tolerance: 0.02 %
    design:
      <<: *first
      mesh: {centre_distance: 5 in, face_width_modules: 10, helix_angle: 15 deg}
      gear: {internal: true}
      sizing: {ratio: 3.4, mesh: {diametral_pitch: 6 /in}}
    recomputed: {size-module: {m_tried: 4.2333 mm, z_fit: 24.148, z_1: 24, z_2: 82}}

  - title: Without a centre distance the pinion keeps its teeth
    source: &ratio Recomputed separately as the nearest whole teeth for the ratio
    tolerance: 0.02 %
    design: &free
      mesh: {face_width_modules: 10}
      pinion: {teeth: 19}
      duty: {torque: 100 N*m, speed: 500 rpm}
      methods: [geometry]
      sizing: {ratio: 3.2, series: second}
    recomputed: {size-module: {sizes: second, z_1: 19, z_2: 61}}

  - title: A worm keeps its starts, whatever the centre distance
    source: *ratio
    tolerance: 0.02 %
    design:
      <<: *free
      mesh: {type: worm, centre_distance: 125 mm, face_width_modules: 7}
      pinion: {teeth: 2}
      sizing: {ratio: 20.4}
    recomputed: {size-module: {sizes: first, z_1: 2, z_2: 41}}

  - title: An inch pair with no teeth, ratio or centre distance
    source: Teeth follow only from a ratio, with the pinion or the centre distance
    design:
      mesh: {diametral_pitch: 8 /in, face_width_modules: 10}
      duty: {torque: 100 N*m, speed: 500 rpm}
      methods: [geometry]
    recomputed: {size-module: {sizes: diametral-pitch}}
    lacking: {size-module: {z_1: pinion.teeth, u_wanted: state the teeth of both members}}
