examples:
  - title: Spur pair
    source: &source Separate calculation from ISO 6336:2006 (second-hand)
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
      methods: [iso-6336-2006]
    recomputed: {iso-6336-2006: {K_v: 1.05327, K_Hbeta: 1.39465, Z_BD.pinion: 1.05198, Z_BD.gear: 1.00000,
      Y_F.pinion: 1.38326, Y_F.gear: 1.21093, S_F.pinion: 2.64242, S_F.gear: 2.76112, S_H.pinion: 1.33615,
      S_H.gear: 1.48484}}

  - title: Low overlap, with tip relief
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mesh: {module: 4 mm, face_width: 50 mm, helix_angle: 8 deg}, accuracy: {iso_grade: 5},
      pinion: {<<: *pinion, tip_relief: 15 um}, gear: {<<: *gear, tip_relief: 15 um}}
    recomputed: {iso-6336-2006: {B_k: 0.353387, K_v: 1.02534, Z_BD.pinion: 1.02433, Z_BD.gear: 1.00000,
      Y_beta: 0.963083, Y_F.pinion: 1.36640, Y_F.gear: 1.20219, S_F.pinion: 2.82962, S_F.gear: 2.94516,
      S_H.pinion: 1.50195, S_H.gear: 1.62513}}

  - title: Full overlap, helix angle over 30 degrees
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mesh: {module: 4 mm, face_width: 50 mm, helix_angle: 35 deg}}
    recomputed: {iso-6336-2006: {Z_beta: 1.10489, Z_BD.pinion: 1.00000, Z_BD.gear: 1.00000, Y_beta: 0.750000,
      Y_F.pinion: 1.13133, Y_F.gear: 1.06697, S_F.pinion: 4.43468, S_F.gear: 4.39094, S_H.pinion: 1.77320,
      S_H.gear: 1.87123}}

  - title: Ductile iron earns no work hardening
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, duty: {torque: 800 N*m, speed: 1000 rpm, life: 1e9 cycles}, gear: {<<: *gear,
      material: {kind: ductile-iron, iso_quality: MQ, hardness: 250 HB, yield_strength: 550 MPa,
      elastic_modulus: 173 GPa, density: 7200 kg/m^3}},
      methods: {iso-6336-2006: {material_class: {gear: GGG-pearlitic}}}}
    recomputed: {iso-6336-2006: {Z_W.gear: 1.00000, S_H.gear: 0.555413}}
