examples:
  - title: Uniform machines
    source: &source Separate calculation from ISO 6336 (second-hand), with K_A as in the help of FVA Workbench
    tolerance: 0.01 %
    design: &pair
      mesh: {module: 4 mm, face_width: 50 mm}
      accuracy: {iso_grade: 6}
      duty: {torque: 800 N*m, speed: 1000 rpm, life: 1e8 cycles, driver: uniform, driven: uniform}
      lubricant: {viscosity_40: 220 mm2/s}
      mounting: {bearing_span: 300 mm, pinion_offset: 0 mm}
      pinion: {teeth: 25, material: &steel {kind: carburized-steel, iso_quality: MQ, hardness: 700 HV,
        elastic_modulus: 206 GPa, density: 7830 kg/m^3}}
      gear: {teeth: 77, material: *steel}
      methods: [iso-6336]
    recomputed: {iso-6336: {K_A: 1.00000, sigma_H.pinion: 1076.07 MPa}}

  - title: Light shocks from the driven machine
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, duty: {torque: 800 N*m, speed: 1000 rpm, life: 1e8 cycles, driver: uniform,
      driven: light-shock}}
    recomputed: {iso-6336: {K_A: 1.25000, sigma_H.pinion: 1172.43 MPa}}

  - title: Moderate shocks from the driven machine
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, duty: {torque: 800 N*m, speed: 1000 rpm, life: 1e8 cycles, driver: uniform,
      driven: moderate-shock}}
    recomputed: {iso-6336: {K_A: 1.50000, sigma_H.pinion: 1261.46 MPa}}

  - title: Heavy shocks from the driven machine
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, duty: {torque: 800 N*m, speed: 1000 rpm, life: 1e8 cycles, driver: uniform,
      driven: heavy-shock}}
    recomputed: {iso-6336: {K_A: 1.75000, sigma_H.pinion: 1344.60 MPa}}

  - title: Light shocks from the driver
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, duty: {torque: 800 N*m, speed: 1000 rpm, life: 1e8 cycles, driver: light-shock,
      driven: uniform}}
    recomputed: {iso-6336: {K_A: 1.10000, sigma_H.pinion: 1115.61 MPa}}

  - title: Light shocks from both machines
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, duty: {torque: 800 N*m, speed: 1000 rpm, life: 1e8 cycles, driver: light-shock,
      driven: light-shock}}
    recomputed: {iso-6336: {K_A: 1.35000, sigma_H.pinion: 1208.83 MPa}}

  - title: A driver of medium shock counts as ISO's heavy shocks
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, duty: {torque: 800 N*m, speed: 1000 rpm, life: 1e8 cycles, driver: medium-shock,
      driven: uniform}}
    recomputed: {iso-6336: {K_A: 1.50000, sigma_H.pinion: 1261.46 MPa}}

  - title: The roughest of both
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, duty: {torque: 800 N*m, speed: 1000 rpm, life: 1e8 cycles, driver: medium-shock,
      driven: heavy-shock}}
    recomputed: {iso-6336: {K_A: 2.25000, sigma_H.pinion: 1497.10 MPa}}
