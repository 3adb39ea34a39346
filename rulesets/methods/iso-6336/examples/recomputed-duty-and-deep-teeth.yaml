examples:
  - title: Machines in ISO's own classes, and a stated safety against pitting
    source: &source Recomputed separately from ISO 6336 (second-hand), with K_A as in the help of FVA Workbench
    tolerance: 0.01 %
    design: &pair
      mesh: {module: 4 mm, face_width: 50 mm}
      pinion: {teeth: 25, flank_rz: 4 um, material: &steel {kind: carburized-steel, iso_quality: MQ, hardness: 700 HV,
        elastic_modulus: 206 GPa}}
      gear: {teeth: 77, flank_rz: 4 um, material: *steel}
      duty: {torque: 800 N*m, speed: 1000 rpm, life: 1e9 cycles}
      accuracy: {iso_grade: 5}
      lubricant: {viscosity_40: 220 mm2/s}
      mounting: {support: balanced}
      methods: {iso-6336: {driver_class: light-shocks, driven_class: moderate-shocks, required: {pitting: 1.25}}}
    recomputed: {iso-6336: {K_A: 1.60000, sigma_HP.pinion: 1080.19 MPa, sigma_HP.gear: 1118.11 MPa}}

  - title: Deep helical teeth with a virtual contact ratio of 2.77
    source: *source
    tolerance: 0.01 %
    design:
      <<: *pair
      mesh: {module: 4 mm, face_width: 50 mm, pressure_angle: 16 deg, helix_angle: 25 deg}
      accuracy: {iso_grade: 4}
      pinion: {teeth: 60, tip_diameter: 275.2 mm, tip_relief: 20 um, tool: &deep {addendum: 1.6, tip_radius: 0.3},
        material: *steel}
      gear: {teeth: 120, tip_diameter: 540 mm, tip_relief: 20 um, tool: *deep, material: *steel}
      methods: {iso-6336: {deep_tooth_relief: true}}
    recomputed: {iso-6336: {Y_DT: 0.700000, sigma_F0.pinion: 32.5534 MPa, sigma_F0.gear: 34.3447 MPa}}
