examples:
  - title: Eh ML on IF ML
    source: &source Separate calculation from ISO 6336-5 (second-hand)
    tolerance: 0.01 %
    design: &pair
      mesh: {module: 4 mm, face_width: 50 mm}
      accuracy: {iso_grade: 7}
      duty: {torque: 200 N*m, speed: 1000 rpm, life: 1e8 cycles}
      lubricant: {viscosity_40: 220 mm2/s}
      pinion: {teeth: 25, material: {kind: carburized-steel, iso_quality: ML, hardness: 600 HV}}
      gear: {teeth: 77, material: {kind: induction-hardened-steel, iso_quality: ML, hardness: 485 HV,
        hardening_pattern: a}}
      methods: [iso-6336]
    recomputed: {iso-6336: {sigma_Hlim.pinion: 1300.00 MPa, sigma_Hlim.gear: 960.900 MPa,
      sigma_Flim.pinion: 312.000 MPa, sigma_Flim.gear: 223.925 MPa}}

  - title: Eh MQ on Eh MQ
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, pinion: {teeth: 25, material: {kind: carburized-steel, iso_quality: MQ, hardness: 660 HV,
      core_hardness: 25 HRC}}, gear: {teeth: 77, material: {kind: carburized-steel, iso_quality: MQ, hardness: 720 HV,
      core_hardness: 28 HRC}}, methods: {iso-6336: {high_hardenability: {gear: true}}}}
    recomputed: {iso-6336: {sigma_Hlim.pinion: 1500.00 MPa, sigma_Hlim.gear: 1500.00 MPa,
      sigma_Flim.pinion: 425.000 MPa, sigma_Flim.gear: 461.000 MPa}}

  - title: Eh MQ on Eh ME
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, pinion: {teeth: 25, material: {kind: carburized-steel, iso_quality: MQ, hardness: 800 HV,
      core_hardness: 30 HRC}}, gear: {teeth: 77, material: {kind: carburized-steel, iso_quality: ME, hardness: 700 HV,
      core_hardness: 35 HRC}}}
    recomputed: {iso-6336: {sigma_Hlim.pinion: 1500.00 MPa, sigma_Hlim.gear: 1650.00 MPa,
      sigma_Flim.pinion: 500.000 MPa, sigma_Flim.gear: 525.000 MPa}}

  - title: IF MQ on IF MQ
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, pinion: {teeth: 25, material: {kind: induction-hardened-steel, iso_quality: MQ,
      hardness: 540 HV, hardening_pattern: a}}, gear: {teeth: 77, material: {kind: induction-hardened-steel,
      iso_quality: MQ, hardness: 600 HV, hardening_pattern: a}}}
    recomputed: {iso-6336: {sigma_Hlim.pinion: 1174.14 MPa, sigma_Hlim.gear: 1206.60 MPa,
      sigma_Flim.pinion: 364.520 MPa, sigma_Flim.gear: 369.000 MPa}}

  - title: IF ME on NT ML
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, pinion: {teeth: 25, material: {kind: induction-hardened-steel, iso_quality: ME,
      hardness: 615 HV, hardening_pattern: a}}, gear: {teeth: 77, material: {kind: nitrided-steel, iso_quality: ML,
      hardness: 650 HV}}, methods: {iso-6336: {material_class: {gear: NT}}}}
    recomputed: {iso-6336: {sigma_Hlim.pinion: 1323.58 MPa, sigma_Hlim.gear: 1125.00 MPa,
      sigma_Flim.pinion: 403.665 MPa, sigma_Flim.gear: 270.000 MPa}}

  - title: NT MQ on NT ME
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, pinion: {teeth: 25, material: {kind: nitrided-steel, iso_quality: MQ, hardness: 750 HV}},
      gear: {teeth: 77, material: {kind: nitrided-steel, iso_quality: ME, hardness: 900 HV}},
      methods: {iso-6336: {material_class: {pinion: NT, gear: NT}}}}
    recomputed: {iso-6336: {sigma_Hlim.pinion: 1250.00 MPa, sigma_Hlim.gear: 1450.00 MPa,
      sigma_Flim.pinion: 420.000 MPa, sigma_Flim.gear: 468.000 MPa}}

  - title: NV ML on NV MQ
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, pinion: {teeth: 25, material: {kind: nitrided-steel, iso_quality: ML, hardness: 450 HV}},
      gear: {teeth: 77, material: {kind: nitrided-steel, iso_quality: MQ, hardness: 550 HV}},
      methods: {iso-6336: {material_class: {pinion: NV, gear: NV}}}}
    recomputed: {iso-6336: {sigma_Hlim.pinion: 788.000 MPa, sigma_Hlim.gear: 998.000 MPa,
      sigma_Flim.pinion: 258.000 MPa, sigma_Flim.gear: 363.000 MPa}}

  - title: NV ME on NV-nitrocarburized ML
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, pinion: {teeth: 25, material: {kind: nitrided-steel, iso_quality: ME, hardness: 650 HV}},
      gear: {teeth: 77, material: {kind: nitrided-steel, iso_quality: ML, hardness: 500 HV}},
      methods: {iso-6336: {material_class: {pinion: NV, gear: NV-nitrocarburized}}}}
    recomputed: {iso-6336: {sigma_Hlim.pinion: 1217.00 MPa, sigma_Hlim.gear: 650.000 MPa,
      sigma_Flim.pinion: 432.000 MPa, sigma_Flim.gear: 224.000 MPa}}

  - title: NV-nitrocarburized MQ on NV-nitrocarburized ME
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, pinion: {teeth: 25, material: {kind: nitrided-steel, iso_quality: MQ, hardness: 300 HV}},
      gear: {teeth: 77, material: {kind: nitrided-steel, iso_quality: ME, hardness: 440 HV}},
      methods: {iso-6336: {material_class: {pinion: NV-nitrocarburized, gear: NV-nitrocarburized}}}}
    recomputed: {iso-6336: {sigma_Hlim.pinion: 775.100 MPa, sigma_Hlim.gear: 938.480 MPa,
      sigma_Flim.pinion: 289.900 MPa, sigma_Flim.gear: 381.320 MPa}}

  - title: A case too soft for quality MQ
    source: *source
    design: {<<: *pair, pinion: {teeth: 25, material: {kind: carburized-steel, iso_quality: MQ, hardness: 640 HV}}}
    verdicts: {iso-6336: {bending.pinion: incomplete, pitting.pinion: incomplete}}
