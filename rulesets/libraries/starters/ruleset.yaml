# What `compliance init` starts from. Each just passes its own methods, and states the keys that move a rating most.
format: 1
id: starters
kind: library
title: Designs to start from
files: [form.yaml]

starters:
  spur:
    title: Spur gear pair
    methods: &usual [iso-6336, agma-2101]
    also: &oil
      oil: {lubricant: {temperature: 70 degC}}
      scuffing-common: {lubricant: {fzg_stage: 12}}
      iso-6336-22: {lubricant: {micropitting_stage: 10}}
    design: &spur
      duty: &duty {power: 18.5 kW, speed: 960 rpm, application_factor: 1.25, life: 20000 h}
      mesh: {module: 4 mm, face_width: 48 mm, pressure_angle: 20 deg, helix_modification: full-crowning}
      pinion: &pinion
        teeth: 24
        profile_shift: 0
        material: &tempered {name: 42CrMo4, hardness: 320 HB, iso_quality: MQ, grade: 1}
      gear: &gear {teeth: 72, material: *tempered}
      accuracy: {iso_grade: 6}
      mounting: {bearing_span: 160 mm, pinion_offset: 0 mm, enclosure: commercial}
      lubricant: {viscosity_40: 220 mm2/s}
  helical:
    title: Helical gear pair
    methods: *usual
    also: *oil
    design:
      <<: *spur
      duty: {<<: *duty, power: 160 kW, speed: 1480 rpm}
      mesh:
        module: 4 mm
        helix_angle: 15 deg
        face_width: 60 mm
        centre_distance: 200 mm
        pressure_angle: 20 deg
        helix_modification: full-crowning
      pinion:
        teeth: 22
        profile_shift: 0.25
        integral: true
        material: &carburized {name: 18CrNiMo7-6, hardness: 60 HRC, iso_quality: MQ, grade: 2}
      gear: {teeth: 74, material: *carburized}
      mounting: {bearing_span: 180 mm, pinion_offset: 30 mm, shaft_diameter: 70 mm, enclosure: precision}
  double-helical:
    title: Double helical gear pair
    methods: *usual
    also: *oil
    design:
      <<: *spur
      duty: {<<: *duty, power: 37 kW}
      mesh:
        module: 4 mm
        helix_angle: 28 deg
        double_helical: true
        face_width: 64 mm
        helix_modification: full-crowning
  internal:
    title: Pinion in a ring gear
    methods: *usual
    also: &ring-oil {oil: {lubricant: {temperature: 70 degC}}}
    design:
      <<: *spur
      duty: {<<: *duty, power: 45 kW}
      pinion: {<<: *pinion, profile_shift: 0.25}
      gear:
        teeth: 84
        internal: true
        profile_shift: -0.25
        tip_diameter: 330.5 mm
        rim_outer_diameter: 390 mm
        tool: {teeth: 32}
        material: *tempered
  rack:
    title: Rack and pinion
    methods: *usual
    also: *ring-oil
    design:
      <<: *spur
      duty: {torque: 290 N*m, speed: 300 rpm, application_factor: 1.25, life: 8000 h}
      gear: {rack: true, stroke: 2 m, material: *tempered}
  bevel:
    title: Straight bevel pair
    methods: [agma-2003]
    design:
      <<: *spur
      duty: {<<: *duty, power: 15 kW}
      mesh: {type: bevel, module: 5 mm, face_width: 38 mm, shaft_angle: 90 deg}
      pinion: {teeth: 20, material: *tempered}
      gear: {<<: *gear, teeth: 60}
      mounting: {straddle: one}
  worm:
    title: Worm and wheel
    methods: [agma-6034]
    design:
      duty: {<<: *duty, power: 4.5 kW}
      mesh: {type: worm, module: 6 mm, face_width: 40 mm}
      pinion: {teeth: 2, diameter_factor: 10, material: {kind: carburized-steel}}
      gear: {teeth: 40, material: {kind: chill-cast-bronze}}
  planetary:
    title: Planetary stage
    methods: *usual
    also: *oil
    design:
      duty: {<<: *duty, power: 66 kW, speed: 1480 rpm}
      planetary: {planets: 3, held: ring, input: sun, application_level: 2}
      mesh: {module: 3 mm, face_width: 34 mm, pressure_angle: 20 deg, helix_modification: full-crowning}
      sun: {teeth: 21, material: *carburized}
      planet: {teeth: 30, rim_inner_diameter: 55 mm, material: *carburized}
      ring: {teeth: 81, tip_diameter: 238 mm, rim_outer_diameter: 285 mm, material: *tempered}
      accuracy: {iso_grade: 6}
      lubricant: {viscosity_40: 220 mm2/s}
  train:
    title: Two-stage reducer
    methods: *usual
    also: *oil
    design:
      duty: *duty
      train:
        first: {mesh: {module: 4 mm, face_width: 48 mm}, pinion: {teeth: 24}, gear: {teeth: 72}}
        second: {mesh: {module: 6 mm, face_width: 60 mm}, pinion: {teeth: 24}, gear: {teeth: 72}}
      mesh: {helix_modification: full-crowning}
      pinion: {material: *tempered}
      gear: {material: *tempered}
      accuracy: {iso_grade: 6}
      mounting: {support: balanced, enclosure: commercial}
      lubricant: {viscosity_40: 220 mm2/s}
