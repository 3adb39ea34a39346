examples:
  - title: Long life
    source: &source Separate calculation from ISO 6336 (second-hand)
    tolerance: 0.01 %
    design: &pair
      mesh: {module: 4 mm, face_width: 50 mm}
      accuracy: {iso_grade: 6}
      duty: {torque: 800 N*m, speed: 1000 rpm, life: 1e8 cycles}
      lubricant: {viscosity_40: 220 mm2/s}
      mounting: {bearing_span: 200 mm, pinion_offset: 0 mm}
      pinion: &pinion {teeth: 25, flank_rz: 4 um, root_rz: 12 um, material: &steel {kind: carburized-steel,
        iso_quality: MQ, hardness: 700 HV, core_hardness: 27 HRC, elastic_modulus: 206 GPa, density: 7830 kg/m^3}}
      gear: &gear {<<: *pinion, teeth: 77}
      methods: [iso-6336]
    recomputed: {iso-6336: {Z_NT.pinion: 0.978963, Z_NT.gear: 1.03319, Y_NT.pinion: 0.932157, Y_NT.gear: 0.953404,
      Y_deltarelT.pinion: 0.992946, Y_deltarelT.gear: 0.998137, sigma_HG.pinion: 1449.05 MPa,
      sigma_HG.gear: 1530.74 MPa, sigma_FG.pinion: 779.132 MPa, sigma_FG.gear: 801.058 MPa}}

  - title: Static load on carburized and untreated steel
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, duty: {torque: 800 N*m, speed: 1000 rpm, life: 800 cycles}, gear: {<<: *gear,
      material: {kind: untreated-steel, iso_quality: MQ, hardness: 160 HB, yield_strength: 340 MPa,
      elastic_modulus: 206 GPa, density: 7830 kg/m^3}}}
    recomputed: {iso-6336: {Z_NT.pinion: 1.60000, Z_NT.gear: 1.60000, Y_NT.pinion: 2.50000, Y_NT.gear: 2.50000,
      Y_deltarelT.pinion: 0.966000, Y_deltarelT.gear: 1.07231, sigma_HG.pinion: 2400.00 MPa, sigma_HG.gear: 560.000 MPa,
      sigma_FG.pinion: 2052.75 MPa, sigma_FG.gear: 760.267 MPa}}

  - title: Limited life of tempered steel and grey iron
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mesh: {module: 12 mm, face_width: 120 mm}, duty: {torque: 8000 N*m, speed: 200 rpm,
      life: 5e5 cycles}, pinion: {<<: *pinion, material: {kind: through-hardened-steel, iso_quality: MQ,
      hardness: 300 HV, steel_type: alloy, yield_strength: 700 MPa, elastic_modulus: 206 GPa, density: 7830 kg/m^3}},
      gear: {<<: *gear, material: {kind: grey-iron, iso_quality: MQ, hardness: 220 HB, tensile_strength: 250 MPa,
      elastic_modulus: 118 GPa, density: 7200 kg/m^3}}}
    recomputed: {iso-6336: {Z_NT.pinion: 1.41663, Z_NT.gear: 1.24599, Y_NT.pinion: 1.33354, Y_NT.gear: 1.18675,
      Y_deltarelT.pinion: 0.980829, Y_deltarelT.gear: 0.992053, sigma_HG.pinion: 1086.50 MPa,
      sigma_HG.gear: 447.656 MPa, sigma_FG.pinion: 793.550 MPa, sigma_FG.gear: 140.953 MPa, Y_X.pinion: 0.971000,
      Y_X.gear: 0.931909, Y_RrelT.pinion: 0.993354, Y_RrelT.gear: 0.998687}}

  - title: Limited life of nitrided and nitrocarburized steel
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, duty: {torque: 800 N*m, speed: 1000 rpm, life: 6e5 cycles}, pinion: {<<: *pinion,
      material: {kind: nitrided-steel, iso_quality: MQ, hardness: 700 HV, elastic_modulus: 206 GPa,
      density: 7830 kg/m^3}}, gear: {<<: *gear, material: {kind: nitrided-steel, iso_quality: MQ, hardness: 400 HV,
      elastic_modulus: 206 GPa, density: 7830 kg/m^3}}, methods: {iso-6336: {material_class: {pinion: NT,
      gear: NV-nitrocarburized}}}}
    recomputed: {iso-6336: {Z_NT.pinion: 1.11120, Z_NT.gear: 1.07691, Y_NT.pinion: 1.09909, Y_NT.gear: 1.03309,
      Y_deltarelT.pinion: 0.971207, Y_deltarelT.gear: 1.00523, sigma_HG.pinion: 1366.07 MPa, sigma_HG.gear: 954.454 MPa,
      sigma_FG.pinion: 895.171 MPa, sigma_FG.gear: 736.742 MPa}}

  - title: Limited life of carburized steel and malleable iron
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, duty: {torque: 800 N*m, speed: 1000 rpm, life: 2e5 cycles}, gear: {<<: *gear,
      material: {kind: malleable-iron, iso_quality: MQ, hardness: 200 HB, yield_strength: 520 MPa,
      elastic_modulus: 170 GPa, density: 7200 kg/m^3}}}
    recomputed: {iso-6336: {Y_NT.pinion: 1.36332, Y_NT.gear: 1.85105, Y_deltarelT.pinion: 0.983749,
      Y_deltarelT.gear: 1.00646, sigma_FG.pinion: 1132.68 MPa, sigma_FG.gear: 542.265 MPa}}

  - title: Some pitting allowed
    source: *source
    note: The film factors follow the life curve through its bend at 1e7 cycles.
    tolerance: 0.01 %
    design: {<<: *pair, duty: {torque: 800 N*m, speed: 1000 rpm, life: 2e7 cycles},
      methods: {iso-6336: {some_pitting: true}}}
    recomputed: {iso-6336: {Z_NT.pinion: 1.24966, Z_NT.gear: 1.34209, sigma_HG.pinion: 1861.44 MPa,
      sigma_HG.gear: 2003.16 MPa}}

  - title: Level curves
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, duty: {torque: 800 N*m, speed: 1000 rpm, life: 5e9 cycles}, pinion: {<<: *pinion,
      material: &best {<<: *steel, iso_quality: ME, core_hardness: 35 HRC}}, gear: {<<: *gear, material: *best},
      methods: {iso-6336: {long_life: level}}}
    recomputed: {iso-6336: {Z_NT.pinion: 1.00000, Y_NT.pinion: 1.00000, sigma_HG.pinion: 1628.21 MPa,
      sigma_FG.pinion: 1032.51 MPa}}

  - title: Life in hours, and reversed bending
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, duty: {torque: 800 N*m, speed: 1000 rpm, life: 20000 h}, pinion: {<<: *pinion,
      contacts_per_revolution: 3}, gear: {<<: *gear, reversed_bending: true}}
    recomputed: {iso-6336: {Z_NT.pinion: 0.877059, Z_NT.gear: 0.938965, Y_NT.pinion: 0.867578, Y_NT.gear: 0.907101,
      sigma_FG.pinion: 725.155 MPa, sigma_FG.gear: 533.508 MPa}}
