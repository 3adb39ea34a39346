examples:
  - title: Internal spur pair of two grades
    source: &tr ISO/TR 6336-30:2022, example 6 (second-hand, from a machine-read copy)
    note: Our thinning reproduces the printed generating shifts. The ring's cutter has sharp tips.
    design: &sixth
      mesh: {module: 12 mm, pressure_angle: 20 deg, face_width: 125 mm, centre_distance: 500 mm}
      pinion: {teeth: 15, accuracy: {iso_grade: 6}, tip_diameter: 211.75 mm, tooth_thinning: 0.159 mm,
        tip_relief: 70 um, flank_rz: 6 um, root_rz: 18 um, tool: {addendum: 1.25, tip_radius: 0.39},
        material: &tempered {kind: through-hardened-steel, steel_type: alloy, iso_quality: MQ, hardness: 310 HV,
        yield_strength: 500 MPa, elastic_modulus: 206 GPa, poisson_ratio: 0.3}}
      gear: {teeth: 99, internal: true, accuracy: {iso_grade: 8}, profile_shift: 0, tip_diameter: 1166 mm,
        tooth_thinning: 0.159 mm, tip_relief: 70 um, flank_rz: 18 um, root_rz: 18 um,
        tool: {addendum: 1.25, tip_radius: 0.001, teeth: 20, profile_shift: 0},
        material: {<<: *tempered, hardness: 260 HV}}
      duty: {torque: 1000 N*m, speed: 360 rpm, life: 10000 h, application_factor: 1.3}
      mounting: {bearing_span: 200 mm, pinion_offset: 0 mm, shaft_diameter: 100 mm, shaft_layout: a}
      lubricant: {viscosity_40: 320 mm2/s}
      methods: [iso-6336]
    published:
      geometry: {x_E.pinion: 0.3048, x_E.gear: -0.0182, d_Ff.pinion: 169.66 mm, d_Nf.pinion: 169.90 mm,
        d_Nf.gear: 1202.89 mm, eps_alpha: 1.57}
      iso-6336: {f_HbetaT.pinion: 12 um, K_v: 1.10, K_Hbeta: 2.24, K_Fbeta: 1.89, K_Halpha: 1.24, K_Falpha: 1.31,
        Y_F.pinion: 1.35, Y_F.gear: 1.14, Y_S.pinion: 2.04, Y_S.gear: 3.42, Y_deltarelT.pinion: 0.99,
        Y_deltarelT.gear: 1.10, sigma_F0.pinion: 20 MPa, sigma_F0.gear: 29 MPa, sigma_F.pinion: 72 MPa,
        sigma_F.gear: 102 MPa, sigma_FG.pinion: 534 MPa, sigma_FG.gear: 578 MPa, S_F.pinion: 7.40, S_F.gear: 5.66,
        Z_H: 2.59, Z_eps: 0.90, Z_BD.pinion: 1.01, Z_BD.gear: 1.00, sigma_H0: 286 MPa, sigma_H.pinion: 572 MPa,
        sigma_H.gear: 568 MPa, sigma_HG.pinion: 662 MPa, sigma_HG.gear: 660 MPa, S_H.pinion: 1.16, S_H.gear: 1.16}

  - title: Root form diameter of that ring
    source: *tr
    tolerance: 0.01 %
    design: *sixth
    published: {geometry: {d_Ff.gear: 1212.79 mm}}

  - title: Fine-pitch planet in a shaped ring
    source: KISSsoft 2026 report (second-hand, from the tests of PLANETARY-GEAR by pso1021835-eng)
    note: >-
      One planet is rated, with the carrier taken as fixed and the teeth thinned by the lower allowance. The quotation
      lacks the tool and the planet's tip, for which we took basic rack A and the standard clearance.
    tolerance: 1 %
    design:
      mesh: {module: 0.4 mm, face_width: 5 mm}
      pinion: {teeth: 35, profile_shift: 0.0745, tip_diameter: 14.854 mm, tooth_thinning: 0.084 mm,
        tool: {basic_rack: A}, material: &carburized {kind: carburized-steel, iso_quality: MQ, elastic_modulus: 206 GPa}}
      gear: {teeth: 98, internal: true, profile_shift: -0.3318, tooth_thinning: 0.084 mm, rim_outer_diameter: 60 mm,
        tool: {basic_rack: A, teeth: 32, profile_shift: 0}, material: *carburized}
      duty: {torque: 1.5 N*m, speed: 1872.9 rpm, life: 100 h}
      accuracy: {iso_grade: 6}
      lubricant: {viscosity_40: 220 mm2/s}
      methods: [iso-6336]
    published:
      iso-6336: {Y_F.pinion: 1.63, Y_F.gear: 1.03, Y_S.pinion: 1.77, Y_S.gear: 2.50, sigma_F0.pinion: 309.13 MPa,
        sigma_F0.gear: 277.39 MPa, sigma_H0: 546.02 MPa}
