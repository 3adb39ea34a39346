examples:
  - title: Spur pair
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
    recomputed: {iso-6336: {s_Fn.pinion: 2.01616, rho_F.pinion: 0.560385, h_Fe.pinion: 0.924327, Y_F.pinion: 1.38326,
      Y_F.gear: 1.21093, Y_S.pinion: 1.92273, Y_S.gear: 2.16109, sigma_F.pinion: 290.830 MPa, sigma_F.gear: 286.159 MPa,
      S_F.pinion: 2.67899, S_F.gear: 2.79934}}

  - title: Low overlap, thinned teeth, protuberance and a wider pinion
    source: *source
    note: The protuberance cuts into the working flank, and only the contact on the involute counts.
    tolerance: 0.01 %
    design: {<<: *pair, mesh: {module: 4 mm, face_width: 50 mm, helix_angle: 8 deg}, pinion: {<<: *pinion,
      profile_shift: 0.3, face_width: 64 mm, tooth_thinning: 0.12 mm, tool: {addendum: 1.4, tip_radius: 0.35,
      protuberance: 0.03}}}
    recomputed: {iso-6336: {f_eps: 0.901907, Y_beta: 0.991757, Y_F.pinion: 1.51518, Y_S.pinion: 1.88361,
      sigma_F0.pinion: 193.306 MPa, sigma_F0.gear: 196.090 MPa}}

  - title: Helix angle over 30 degrees, narrow face
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mesh: {module: 4 mm, face_width: 24 mm, helix_angle: 35 deg}}
    recomputed: {iso-6336: {f_eps: 0.742529, Y_beta: 1.15470, Y_F.pinion: 0.840044, Y_F.gear: 0.792256,
      K_Fbeta: 1.08783, sigma_F.pinion: 317.976 MPa, sigma_F.gear: 330.035 MPa}}

  - title: Deep spur teeth with their relief
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, accuracy: {iso_grade: 4}, pinion: {<<: *pinion, teeth: 40, tip_diameter: 170.8 mm,
      tip_relief: 20 um, tool: &deep {addendum: 1.6, tip_radius: 0.25}}, gear: {<<: *gear, tip_diameter: 318.8 mm,
      tip_relief: 20 um, tool: *deep}, methods: {iso-6336: {deep_tooth_relief: true}}}
    recomputed: {iso-6336: {f_eps: 0.700000, Y_DT: 0.825193, Y_F.pinion: 0.855096, Y_F.gear: 0.768545,
      sigma_F0.pinion: 71.7901 MPa, sigma_F0.gear: 72.3803 MPa}}

  - title: Deep teeth with low overlap
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mesh: {module: 4 mm, face_width: 50 mm, helix_angle: 6 deg}, pinion: {<<: *pinion, teeth: 40,
      tip_diameter: 171.6 mm, tool: *deep}, gear: {<<: *gear, tip_diameter: 320.4 mm, tool: *deep}}
    recomputed: {iso-6336: {f_eps: 0.687612, Y_DT: 1.00000, sigma_F0.pinion: 84.7681 MPa, sigma_F0.gear: 85.5316 MPa}}

  - title: Grinding notch and thin rim
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, gear: {<<: *gear, rim_inner_diameter: 284 mm},
      methods: {iso-6336: {grinding_notch_depth: {pinion: 0.2 mm}, grinding_notch_radius: {pinion: 1.5 mm}}}}
    recomputed: {iso-6336: {Y_S.pinion: 2.31244, Y_B.gear: 1.69389, sigma_F0.pinion: 255.897 MPa,
      sigma_F0.gear: 354.622 MPa}}

  - title: A rim of half a tooth depth, and a root rougher than 40 µm
    source: *source
    design: {<<: *pair, pinion: {<<: *pinion, root_rz: 45 um}, gear: {<<: *gear, rim_inner_diameter: 289 mm}}
    verdicts: {iso-6336: {bending.pinion: incomplete, bending.gear: incomplete}}

  - title: A notch parameter of 8 or more
    source: *source
    design: {<<: *pair, gear: {<<: *gear, teeth: 300, profile_shift: 0.6, tool: {tip_radius: 0.05}}}
    verdicts: {iso-6336: {bending.gear: incomplete}}
