examples:
  - title: Between the rows and columns of the table
    source: &source Separate calculation from Pancholi, Table 11-9 and Geometry Factor I, and from AGMA 908
    tolerance: 0.01 %
    design: &pair
      mesh: {module: 4 mm, face_width: 48 mm}
      accuracy: {agma_qv: 8}
      duty: {power: 11 kW, speed: 960 rpm, life: 1e8 cycles}
      mounting: {support: balanced}
      pinion: {teeth: 24, material: &steel {kind: through-hardened-steel, hardness: 300 HB}}
      gear: {teeth: 72, material: *steel}
      methods: [agma-classic]
    recomputed: {agma-classic: {J.pinion: 0.360125, J.gear: 0.412375, I: 0.108195, sigma_F.pinion: 66.2490 MPa,
      sigma_F.gear: 57.8549 MPa, sigma_H: 578.887 MPa}}

  - title: More gear teeth than the last row
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, pinion: {teeth: 21, material: *steel}, gear: {teeth: 160, material: *steel}}
    recomputed: {agma-classic: {J.pinion: 0.350000, J.gear: 0.430000, I: 0.119613}}

  - title: Twenty teeth, next to the U cells
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, pinion: {teeth: 20, material: *steel}, gear: {teeth: 40, material: *steel}}
    recomputed: {agma-classic: {J.pinion: 0.332452, J.gear: 0.379045, I: 0.0949271}}

  - title: Shifted teeth
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, pinion: {teeth: 17, profile_shift: 0.4, material: *steel}, gear: {teeth: 50,
      profile_shift: -0.1, material: *steel}}
    recomputed: {agma-classic: {J.pinion: 0.400504, J.gear: 0.342943, I: 0.119814, sigma_F.pinion: 80.8861 MPa,
      sigma_H: 758.358 MPa}}

  - title: Load at the tip
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, methods: {agma-classic: {load_point: tip}}}
    recomputed: {agma-classic: {J.pinion: 0.247818, J.gear: 0.279474}}

  - title: Helical pair of low overlap
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mesh: {module: 4 mm, face_width: 48 mm, helix_angle: 10 deg}}
    recomputed: {agma-classic: {J.pinion: 0.465849, J.gear: 0.529252, I: 0.173483}}

  - title: Conventional helical pair
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mesh: {module: 4 mm, face_width: 48 mm, helix_angle: 25 deg}}
    recomputed: {agma-classic: {J.pinion: 0.461347, J.gear: 0.501931, I: 0.192084, sigma_F.pinion: 42.8855 MPa,
      sigma_H: 395.645 MPa}}

  - title: Between a U cell and a number
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, pinion: {teeth: 19, material: *steel}, gear: {teeth: 60, material: *steel}}
    recomputed: {agma-classic: {J.pinion: 0.331729, J.gear: 0.399468}}

  - title: Undercut by a negative shift
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, pinion: {teeth: 24, profile_shift: -0.3, material: *steel}, gear: {teeth: 72,
      profile_shift: 0.3, material: *steel}}
    recomputed: {agma-classic: {J.pinion: 0.292277, J.gear: 0.462035}}
