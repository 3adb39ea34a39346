examples:
  - title: GG ML on GG MQ
    source: &source Separate calculation from ISO 6336-5 (second-hand)
    tolerance: 0.01 %
    design: &pair
      mesh: {module: 4 mm, face_width: 50 mm}
      accuracy: {iso_grade: 7}
      duty: {torque: 200 N*m, speed: 1000 rpm, life: 1e8 cycles}
      lubricant: {viscosity_40: 220 mm2/s}
      pinion: {teeth: 25, material: {kind: grey-iron, iso_quality: ML, hardness: 150 HB}}
      gear: {teeth: 77, material: {kind: grey-iron, iso_quality: MQ, hardness: 240 HB}}
      methods: [iso-6336]
    recomputed: {iso-6336: {sigma_Hlim.pinion: 286.950 MPa, sigma_Hlim.gear: 379.920 MPa,
      sigma_Flim.pinion: 46.4000 MPa, sigma_Flim.gear: 69.4400 MPa}}

  - title: GG ME on GTS ML
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, pinion: {teeth: 25, material: {kind: grey-iron, iso_quality: ME, hardness: 275 HB}},
      gear: {teeth: 77, material: {kind: malleable-iron, iso_quality: ML, hardness: 135 HB}}}
    recomputed: {iso-6336: {sigma_Hlim.pinion: 524.875 MPa, sigma_Hlim.gear: 328.085 MPa,
      sigma_Flim.pinion: 108.000 MPa, sigma_Flim.gear: 123.575 MPa}}

  - title: GTS MQ on GTS ME
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, pinion: {teeth: 25, material: {kind: malleable-iron, iso_quality: MQ, hardness: 200 HB}},
      gear: {teeth: 77, material: {kind: malleable-iron, iso_quality: ME, hardness: 250 HB}}}
    recomputed: {iso-6336: {sigma_Hlim.pinion: 417.200 MPa, sigma_Hlim.gear: 600.250 MPa,
      sigma_Flim.pinion: 146.000 MPa, sigma_Flim.gear: 228.750 MPa}}

  - title: GGG-ferritic ML on GGG-ferritic MQ
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, pinion: {teeth: 25, material: {kind: ductile-iron, iso_quality: ML, hardness: 175 HB}},
      gear: {teeth: 77, material: {kind: ductile-iron, iso_quality: MQ, hardness: 190 HB}},
      methods: {iso-6336: {material_class: {pinion: GGG-ferritic, gear: GGG-ferritic}}}}
    recomputed: {iso-6336: {sigma_Hlim.pinion: 461.950 MPa, sigma_Hlim.gear: 483.460 MPa,
      sigma_Flim.pinion: 180.250 MPa, sigma_Flim.gear: 185.500 MPa}}

  - title: GGG-ferritic ME on GGG-pearlitic ML
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, pinion: {teeth: 25, material: {kind: ductile-iron, iso_quality: ME, hardness: 200 HB}},
      gear: {teeth: 77, material: {kind: ductile-iron, iso_quality: ML, hardness: 220 HB}},
      methods: {iso-6336: {material_class: {pinion: GGG-ferritic, gear: GGG-pearlitic}}}}
    recomputed: {iso-6336: {sigma_Hlim.pinion: 550.000 MPa, sigma_Hlim.gear: 526.480 MPa,
      sigma_Flim.pinion: 210.000 MPa, sigma_Flim.gear: 196.000 MPa}}

  - title: GGG-pearlitic MQ on GGG-pearlitic ME
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, pinion: {teeth: 25, material: {kind: ductile-iron, iso_quality: MQ, hardness: 260 HB}},
      gear: {teeth: 77, material: {kind: ductile-iron, iso_quality: ME, hardness: 300 HB}},
      methods: {iso-6336: {material_class: {pinion: GGG-pearlitic, gear: GGG-pearlitic}}}}
    recomputed: {iso-6336: {sigma_Hlim.pinion: 583.840 MPa, sigma_Hlim.gear: 700.000 MPa,
      sigma_Flim.pinion: 210.000 MPa, sigma_Flim.gear: 248.000 MPa}}

  - title: Iron too soft for quality ME
    source: *source
    design: {<<: *pair, gear: {teeth: 77, material: {kind: grey-iron, iso_quality: ME, hardness: 170 HB}}}
    verdicts: {iso-6336: {bending.gear: incomplete, pitting.gear: incomplete}}

  - title: Bronze is not rated
    source: *source
    design: {<<: *pair, gear: {teeth: 77, material: {kind: phosphor-bronze}}}
    verdicts: {iso-6336: {bending.gear: incomplete, pitting.gear: incomplete}}
