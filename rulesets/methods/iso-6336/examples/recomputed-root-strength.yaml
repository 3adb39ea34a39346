examples:
  - title: Carburized steel
    source: &source Separate calculation from ISO 6336 (second-hand)
    tolerance: 0.01 %
    design: &pair
      mesh: {module: 4 mm, face_width: 50 mm}
      accuracy: {iso_grade: 6}
      duty: {torque: 800 N*m, speed: 1000 rpm, life: 1e8 cycles}
      lubricant: {viscosity_40: 220 mm2/s}
      mounting: {bearing_span: 200 mm, pinion_offset: 0 mm}
      pinion: &pinion {teeth: 25, flank_rz: 4 um, root_rz: 12 um, material: {kind: carburized-steel,
        iso_quality: MQ, hardness: 700 HV, core_hardness: 27 HRC, elastic_modulus: 206 GPa, density: 7830 kg/m^3}}
      gear: &gear {<<: *pinion, teeth: 77}
      methods: [iso-6336]
    recomputed: {iso-6336: {Y_deltarelT.pinion: 0.992946, Y_deltarelT.gear: 0.998137, Y_RrelT.pinion: 0.990325,
      Y_RrelT.gear: 0.990325, Y_X.pinion: 1.00000, Y_X.gear: 1.00000, sigma_FG.pinion: 779.132 MPa,
      sigma_FG.gear: 801.058 MPa}}

  - title: Untreated steel and grey iron, module 12
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mesh: {module: 12 mm, face_width: 120 mm}, duty: {torque: 8000 N*m, speed: 200 rpm,
      life: 1e8 cycles}, pinion: {<<: *pinion, root_rz: 40 um, material: &untreated {kind: untreated-steel,
      iso_quality: MQ, hardness: 160 HB, yield_strength: 340 MPa, elastic_modulus: 206 GPa, density: 7830 kg/m^3}},
      gear: {<<: *gear, root_rz: 25 um, material: &iron {kind: grey-iron, iso_quality: MQ, hardness: 220 HB,
      tensile_strength: 250 MPa, elastic_modulus: 118 GPa, density: 7200 kg/m^3}}}
    recomputed: {iso-6336: {Y_deltarelT.pinion: 0.972347, Y_deltarelT.gear: 0.987527, Y_RrelT.pinion: 0.943984,
      Y_RrelT.gear: 0.986475, Y_X.pinion: 0.958000, Y_X.gear: 0.895000, sigma_FG.pinion: 232.459 MPa,
      sigma_FG.gear: 106.933 MPa}}

  - title: The same with polished roots, module 32
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mounting: {support: balanced},
      mesh: {module: 32 mm, face_width: 320 mm}, duty: {torque: 80000 N*m, speed: 50 rpm,
      life: 1e8 cycles}, pinion: {<<: *pinion, root_rz: 0.8 um, material: *untreated}, gear: {<<: *gear,
      root_rz: 0.8 um, material: *iron}}
    recomputed: {iso-6336: {Y_RrelT.pinion: 1.07000, Y_RrelT.gear: 1.02500, Y_X.pinion: 0.850000, Y_X.gear: 0.700000}}

  - title: Carburized and nitrided steel, module 16
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mesh: {module: 16 mm, face_width: 160 mm}, duty: {torque: 50000 N*m, speed: 50 rpm,
      life: 1e8 cycles}, pinion: {<<: *pinion, root_rz: 0.8 um}, gear: {<<: *gear, material: {kind: nitrided-steel,
      iso_quality: MQ, hardness: 700 HV, elastic_modulus: 206 GPa, density: 7830 kg/m^3}},
      methods: {iso-6336: {material_class: {gear: NT}}}}
    recomputed: {iso-6336: {Y_deltarelT.pinion: 0.992946, Y_deltarelT.gear: 0.991518, Y_RrelT.pinion: 1.12000,
      Y_RrelT.gear: 0.997935, Y_X.pinion: 0.890000, Y_X.gear: 0.890000, sigma_FG.pinion: 784.227 MPa,
      sigma_FG.gear: 705.260 MPa}}
