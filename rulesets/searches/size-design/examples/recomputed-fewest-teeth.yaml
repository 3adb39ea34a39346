examples:
  - title: A shifted helical pinion
    source: &source Separate calculation, seeking the teeth at which the mate's tip circle meets the interference point
    tolerance: 0.01 %
    design: &pair
      mesh: {helix_angle: 15 deg, face_width_modules: 12}
      pinion: {profile_shift: 0.25}
      duty: {torque: 100 N*m, speed: 500 rpm}
      methods: [geometry]
      sizing: {ratio: 3, mesh: {module: 3 mm}, pinion: {teeth: 14}}
    recomputed: {size-design: {alpha_tried: 20.6469 deg, z_least: 10.2245}}

  - title: On a rack
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, gear: {rack: true}, sizing: {mesh: {module: 3 mm}, pinion: {teeth: 14}}}
    recomputed: {size-design: {z_least: 11.6534}}

  - title: In a ring, taken as on a rack
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, gear: {internal: true}}
    recomputed: {size-design: {z_least: 11.6534}}

  - title: A bevel pinion, on the equivalent spur gears
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mesh: {type: bevel, face_width_modules: 5}, sizing: {ratio: 2.5, mesh: {module: 3 mm},
      pinion: {teeth: 14}}}
    recomputed: {size-design: {u_v_tried: 6.25000, z_least: 11.1342}}
