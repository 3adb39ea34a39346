# What `compliance init` starts from. Each passes every method that covers it.
format: 1
id: starters
kind: library
title: Designs to start from

starters:
  spur:
    title: Spur gear pair
    methods: &usual [agma-2101, iso-6336]
    design: &spur
      mesh: {module: 4 mm, face_width: 48 mm}
      accuracy: {iso_grade: 6}
      pinion: &pinion {teeth: 24, material: &steel {kind: through-hardened-steel, hardness: 340 HB}}
      gear: &gear {teeth: 72, material: *steel}
      duty: &duty {power: 3 kW, speed: 960 rpm, life: 20000 h, driver: uniform, driven: uniform}
      mounting: {enclosure: commercial, bearing_span: 160 mm, pinion_offset: 0 mm}
      lubricant: {viscosity_40: 220 mm2/s}
  helical:
    title: Helical gear pair
    methods: *usual
    design:
      <<: *spur
      mesh: {module: 4 mm, helix_angle: 15 deg, face_width: 56 mm}
  double-helical:
    title: Double helical gear pair
    methods: *usual
    design:
      <<: *spur
      mesh: {module: 4 mm, helix_angle: 28 deg, double_helical: true, face_width: 64 mm}
  internal:
    title: Pinion in a ring gear
    methods: [z-factor]
    design:
      <<: *spur
      pinion: {<<: *pinion, profile_shift: 0.25}
      gear: {teeth: 84, internal: true, profile_shift: -0.25, rim_outer_diameter: 390 mm, material: *steel}
    settings:
      agma-2101: &form-factor {given: {Y_J.gear: 0.4}}
      agma-classic: {given: {J.gear: 0.4}}
      iso-6336: {given: {Y_F.gear: 1.1, Y_S.gear: 2.3}}
  rack:
    title: Rack and pinion
    methods: [z-factor, iso-6336]
    design:
      <<: *spur
      gear: {rack: true, stroke: 2 m, material: *steel}
      duty: {torque: 40 N*m, speed: 300 rpm, life: 8000 h, driver: uniform, driven: uniform}
    settings:
      agma-2101: *form-factor
      agma-classic: {given: {J.gear: 0.4}}
  bevel:
    title: Straight bevel pair
    methods: [z-factor]
    design:
      <<: *spur
      mesh: {type: bevel, module: 5 mm, face_width: 45 mm, shaft_angle: 90 deg}
      pinion: {<<: *pinion, teeth: 20}
      gear: {<<: *gear, teeth: 60}
      duty: {<<: *duty, power: 2 kW}
      mounting: {straddle: one}
    settings:
      agma-2003: {given: {Z_I: 0.0825, Y_J.pinion: 0.248, Y_J.gear: 0.202}}
  worm:
    title: Worm and wheel
    methods: [agma-6034]
    design:
      mesh: {type: worm, module: 6 mm, face_width: 40 mm}
      pinion: {teeth: 2, diameter_factor: 10, material: {kind: carburized-steel}}
      gear: {teeth: 40, material: {kind: chill-cast-bronze}}
      duty: {<<: *duty, power: 1.5 kW}
  train:
    title: Two-stage reducer
    methods: [agma-2101]
    design:
      accuracy: {iso_grade: 6}
      pinion: {material: *steel}
      gear: {material: *steel}
      duty: *duty
      mounting: {enclosure: commercial, support: balanced}
      lubricant: {viscosity_40: 220 mm2/s}
      train:
        first: {mesh: {module: 4 mm, face_width: 48 mm}, pinion: {teeth: 24}, gear: {teeth: 72}}
        second: {mesh: {module: 6 mm, face_width: 72 mm}, pinion: {teeth: 24}, gear: {teeth: 72}}
