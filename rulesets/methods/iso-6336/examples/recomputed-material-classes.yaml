examples:
  - title: Nitrided 4340 on a soft through-hardened steel
    source: &source Recomputed separately from table 1 of ISO 6336-5:2016 (second-hand)
    tolerance: 0.01 %
    design: &pair
      mesh: {module: 4 mm, face_width: 50 mm}
      pinion: {teeth: 25, material: {kind: nitrided-steel, alloy: aisi-4340, iso_quality: MQ, hardness: 550 HV,
        core_hardness: 300 HB}}
      gear: {teeth: 77, material: {kind: through-hardened-steel, iso_quality: MQ, hardness: 190 HV}}
      duty: {torque: 800 N*m, speed: 1000 rpm, life: 1e8 cycles}
      accuracy: {iso_grade: 5}
      lubricant: {viscosity_40: 220 mm2/s}
      mounting: {support: balanced}
      methods: [iso-6336]
    recomputed: {iso-6336: {iso_class.pinion: NV, sigma_Hlim.pinion: 998.000 MPa, sigma_Flim.pinion: 363.000 MPa,
      iso_class.gear: V-carbon, sigma_Hlim.gear: 535.750 MPa, sigma_Flim.gear: 208.600 MPa}}

  - title: Tempered cast steels, alloy on carbon
    source: *source
    note: The row of cast carbon steel ends at 215 HV.
    tolerance: 0.01 %
    design:
      <<: *pair
      pinion: {teeth: 25, material: {kind: cast-steel, steel_type: alloy, hardness: 300 HV}}
      gear: {teeth: 77, material: {kind: cast-steel, steel_type: carbon, hardness: 230 HV}}
    recomputed: {iso-6336: {iso_class.pinion: V-cast-alloy, sigma_Hlim.pinion: 680.800 MPa,
      sigma_Flim.pinion: 270.200 MPa, iso_class.gear: V-cast-carbon, sigma_Hlim.gear: 478.665 MPa,
      sigma_Flim.gear: 165.160 MPa}}

  - title: Ductile irons, pearlitic on ferritic
    source: *source
    tolerance: 0.01 %
    design:
      <<: *pair
      pinion: {teeth: 25, material: {kind: ductile-iron, hardness: 250 HB}}
      gear: {teeth: 77, material: {kind: ductile-iron, hardness: 180 HB}}
    recomputed: {iso-6336: {iso_class.pinion: GGG-pearlitic, sigma_Hlim.pinion: 569.500 MPa,
      sigma_Flim.pinion: 206.500 MPa, iso_class.gear: GGG-ferritic, sigma_Hlim.gear: 469.120 MPa,
      sigma_Flim.gear: 182.000 MPa}}

  - title: A case of 58 HRC on a soft core, and an induction-hardened gear with soft roots
    source: *source
    note: The pinion's root has the limit of quality ML, and the gear's that of class St.
    tolerance: 0.01 %
    design:
      <<: *pair
      pinion: {teeth: 25, material: {kind: carburized-steel, iso_quality: MQ, hardness: 58 HRC, core_hardness: 22 HRC}}
      gear: {teeth: 77, material: {kind: induction-hardened-steel, iso_quality: MQ, hardness: 550 HV,
        hardening_pattern: b, core_hardness: 190 HB}}
    recomputed: {iso-6336: {H_iso.pinion: 660.000, iso_class.pinion: Eh, sigma_Hlim.pinion: 1500.00 MPa,
      sigma_Flim.pinion: 312.000 MPa, iso_class.gear: IF, sigma_Hlim.gear: 1179.55 MPa, sigma_Flim.gear: 155.450 MPa}}

  - title: Quality ME on too soft a core, and a gear of a stated class
    source: *source
    tolerance: 0.01 %
    design:
      <<: *pair
      pinion: {teeth: 25, material: {kind: carburized-steel, iso_quality: ME, hardness: 700 HV, core_hardness: 26 HRC}}
      gear: {teeth: 77, material: {kind: cast-steel, iso_quality: ME, hardness: 180 HV}}
      methods: {iso-6336: {material_class: {gear: V-cast-carbon}}}
    recomputed: {iso-6336: {sigma_Hlim.pinion: 1650.00 MPa, class_kind.gear: cast-steel, iso_class.gear: V-cast-carbon,
      sigma_Hlim.gear: 516.180 MPa, sigma_Flim.gear: 218.480 MPa}}
    lacking: {iso-6336: {sigma_Flim.pinion: needs a core of 30 HRC}}
