examples:
  - title: Through-hardened helical pair
    source: ISO/TR 6336-30:2022, example 2 (second-hand, from a machine-read copy)
    note: Our thinning reproduces the printed generating shifts.
    design:
      mesh: {module: 8 mm, pressure_angle: 20 deg, face_width: 100 mm, helix_angle: 15.8 deg, centre_distance: 500 mm}
      pinion: {teeth: 17, tip_diameter: 159.66 mm, tooth_thinning: 0.16 mm, tip_relief: 70 um, flank_rz: 18 um,
        root_rz: 18 um, tool: {addendum: 1.25, tip_radius: 0.39}, material: {kind: through-hardened-steel,
        steel_type: alloy, iso_quality: MQ, hardness: 310 HV, yield_strength: 500 MPa, elastic_modulus: 206 GPa,
        poisson_ratio: 0.3}, span_teeth: 2, accuracy: {iso_grade: 8}}
      gear: {teeth: 103, profile_shift: 0, tip_diameter: 872.35 mm, tooth_thinning: 0.16 mm, tip_relief: 70 um,
        flank_rz: 18 um, root_rz: 18 um, tool: {addendum: 1.25, tip_radius: 0.39},
        material: {kind: through-hardened-steel, steel_type: alloy, iso_quality: MQ, hardness: 260 HV,
        yield_strength: 500 MPa, elastic_modulus: 206 GPa, poisson_ratio: 0.3}, accuracy: {iso_grade: 6}}
      duty: {torque: 1000 N*m, speed: 360 rpm, life: 10000 h}
      mounting: {bearing_span: 125 mm, pinion_offset: 0 mm, shaft_diameter: 100 mm}
      lubricant: {viscosity_40: 320 mm2/s}
      methods:
        iso-6336:
          shaft_layout: a
          given:
            f_sh: {value: 15 um, reason: stated in the example}
            f_ma: {value: 5 um, reason: stated in the example}
    published:
      geometry: {d.pinion: 141.34 mm, d.gear: 856.35 mm, d_b.pinion: 132.20 mm, d_b.gear: 800.97 mm, x_E.pinion: 0.1178,
        x_E.gear: -0.0275, d_Ff.pinion: 132.61 mm, d_Ff.gear: 841.13 mm, d_Nf.pinion: 132.92 mm, d_Nf.gear: 845.23 mm,
        d_w.pinion: 141.67 mm, d_w.gear: 858.33 mm, W_k.pinion: 38.196 mm, W_k.gear: 307.943 mm, F_t: 14150 N,
        v_w: 2.67 m/s, eps_alpha: 1.55, eps_beta: 1.08, eps_gamma: 2.63}
      iso-6336: {K_Falpha: 1.58, K_Fbeta: 1.61, K_Halpha: 1.58, K_Hbeta: 1.78, K_v: 1.04, S_F.pinion: 5.57,
        S_F.gear: 5.42, S_H.pinion: 0.80, S_H.gear: 0.79, Y_F.pinion: 1.11, Y_F.gear: 1.02, Y_NT.pinion: 0.92,
        Y_NT.gear: 0.95, Y_RrelT.pinion: 0.96, Y_RrelT.gear: 0.96, Y_S.pinion: 1.93, Y_S.gear: 2.12, Y_X.pinion: 0.98,
        Y_X.gear: 0.98, Y_beta: 0.97, Y_deltarelT.pinion: 0.98, Y_deltarelT.gear: 1.00, Z_BD.pinion: 1.10,
        Z_BD.gear: 1.10, Z_beta: 1.02, Z_E: 189.81 MPa^0.5, Z_eps: 0.80, Z_H: 2.40, Z_L: 1.09, Z_NT.pinion: 0.96,
        Z_NT.gear: 1.03, Z_R: 0.79, Z_v: 0.93, Z_W.pinion: 1.00, Z_W.gear: 1.00, sigma_F0.pinion: 37 MPa,
        sigma_F0.gear: 37 MPa, sigma_F.pinion: 98 MPa, sigma_F.gear: 99 MPa, sigma_Flim.pinion: 319 MPa,
        sigma_Flim.gear: 298 MPa, sigma_FG.pinion: 544 MPa, sigma_FG.gear: 535 MPa, sigma_H.pinion: 754 MPa,
        sigma_H.gear: 754 MPa, sigma_Hlim.pinion: 780 MPa, sigma_Hlim.gear: 714 MPa, sigma_H0: 402 MPa,
        sigma_HG.pinion: 603 MPa, sigma_HG.gear: 600 MPa, c_gamma_alpha: 18.9 N/mm/um, c_prime: 13.4 N/mm/um,
        m_red: 0.069 kg/mm, N_res: 0.04, c_gamma_beta: 16.1 N/mm/um, F_betax: 0.0250 mm, F_betay: 0.0142 mm,
        f_pb: 0.0224 mm, f_ZCa: 1.20, f_eps: 0.78}

  - title: Carburized spur pair
    source: ISO/TR 6336-30:2022, example 4 (second-hand, from a machine-read copy)
    note: Our thinning reproduces the printed generating shifts.
    design:
      mesh: {module: 8 mm, pressure_angle: 20 deg, face_width: 100 mm, centre_distance: 500 mm}
      pinion: {teeth: 17, profile_shift: 0.1, tip_diameter: 154.6 mm, tooth_thinning: 0.159 mm, tip_relief: 70 um,
        flank_rz: 6 um, root_rz: 18 um, tool: {addendum: 1.4, tip_radius: 0.39}, material: {kind: carburized-steel,
        iso_quality: MQ, hardness: 60 HRC, core_hardness: 30 HRC, elastic_modulus: 206 GPa, poisson_ratio: 0.3}}
      gear: {teeth: 108, tip_diameter: 878.4 mm, tooth_thinning: 0.159 mm, tip_relief: 70 um, flank_rz: 6 um,
        root_rz: 18 um, tool: {addendum: 1.4, tip_radius: 0.39}, material: {kind: carburized-steel, iso_quality: MQ,
        hardness: 60 HRC, core_hardness: 30 HRC, elastic_modulus: 206 GPa, poisson_ratio: 0.3}}
      duty: {torque: 9000 N*m, speed: 360 rpm, life: 50000 h}
      accuracy: {iso_grade: 5}
      mounting: {bearing_span: 100 mm, pinion_offset: 0 mm, shaft_diameter: 100 mm}
      lubricant: {viscosity_40: 320 mm2/s}
      methods: {iso-6336: {shaft_layout: a, relief_compensates_deflection: true}}
    published:
      geometry: {x_E.pinion: 0.0727, x_E.gear: -0.1273, d_Ff.pinion: 127.81 mm, d_Ff.gear: 845.52 mm,
        d_Nf.pinion: 127.98 mm, d_Nf.gear: 851.00 mm, W_k.pinion: 37.728 mm, W_k.gear: 283.000 mm, F_t: 132353 N,
        eps_alpha: 1.70}
      iso-6336: {K_Falpha: 1.00, K_Fbeta: 1.14, K_Halpha: 1.00, K_Hbeta: 1.18, K_v: 1.00, S_F.pinion: 1.43,
        S_F.gear: 1.66, S_H.pinion: 0.83, S_H.gear: 0.93, Y_F.pinion: 1.77, Y_F.gear: 1.36, Y_NT.pinion: 0.89,
        Y_NT.gear: 0.92, Y_RrelT.pinion: 0.96, Y_RrelT.gear: 0.96, Y_S.pinion: 1.72, Y_S.gear: 2.01, Y_X.pinion: 0.97,
        Y_X.gear: 0.97, Y_deltarelT.pinion: 0.99, Y_deltarelT.gear: 1.00, Z_BD.pinion: 1.07, Z_BD.gear: 1.00,
        Z_eps: 0.88, Z_H: 2.49, Z_L: 1.05, Z_NT.pinion: 0.91, Z_NT.gear: 0.96, Z_R: 0.96, Z_v: 0.97,
        sigma_F0.pinion: 502 MPa, sigma_F0.gear: 452 MPa, sigma_F.pinion: 574 MPa, sigma_F.gear: 518 MPa,
        sigma_Flim.pinion: 500 MPa, sigma_Flim.gear: 500 MPa, sigma_FG.pinion: 823 MPa, sigma_FG.gear: 860 MPa,
        sigma_H.pinion: 1617 MPa, sigma_H.gear: 1512 MPa, sigma_Hlim.pinion: 1500 MPa, sigma_Hlim.gear: 1500 MPa,
        sigma_H0: 1392 MPa, sigma_HG.pinion: 1335 MPa, sigma_HG.gear: 1412 MPa, c_gamma_alpha: 18.9 N/mm/um,
        c_prime: 12.4 N/mm/um, m_red: 0.061 kg/mm, N_res: 0.04, c_gamma_beta: 16.1 N/mm/um, F_betax: 0.0340 mm,
        F_betay: 0.0289 mm, f_pb: 0.0085 mm, f_sh: 0.0165 mm, f_ma: 0.0120 mm}

  - title: Double helical pair above resonance
    source: ISO/TR 6336-30:2022, example 7 (second-hand, from a machine-read copy)
    note: Our thinning reproduces the printed generating shifts.
    design:
      mesh: {diametral_pitch: 15 /in, pressure_angle: 20 deg, helix_angle: 18.31 deg, double_helical: true,
        face_width: 165.1 mm, centre_distance: 460.375 mm}
      pinion: {teeth: 86, profile_shift: 0.3615, tip_diameter: 157.99 mm, tooth_thinning: 0.217 mm, tip_relief: 13 um,
        flank_rz: 6 um, root_rz: 18 um, tool: {addendum: 1.25, tip_radius: 0.38},
        material: {kind: through-hardened-steel, steel_type: alloy, iso_quality: ML, hardness: 342 HB,
        yield_strength: 1000 MPa, elastic_modulus: 206 GPa, poisson_ratio: 0.3}}
      gear: {teeth: 429, tip_diameter: 769.52 mm, tooth_thinning: 0.217 mm, tip_relief: 13 um, flank_rz: 6 um,
        root_rz: 18 um, tool: {addendum: 1.25, tip_radius: 0.38}, material: {kind: through-hardened-steel,
        steel_type: alloy, iso_quality: ML, hardness: 300 HB, yield_strength: 1000 MPa, elastic_modulus: 206 GPa,
        poisson_ratio: 0.3}}
      duty: {torque: 528 N*m, speed: 5400 rpm, life: 30000 h}
      accuracy: {iso_grade: 5}
      mounting: {bearing_span: 355.6 mm, pinion_offset: 0 mm, shaft_diameter: 63.5 mm}
      lubricant: {viscosity_40: 25 mm2/s}
      methods:
        iso-6336: {shaft_layout: a, some_pitting: true, verified_contact_pattern: true,
          flank_modification: from-experience}
    published:
      geometry: {d.pinion: 153.39 mm, d.gear: 765.18 mm, d_b.pinion: 143.23 mm, d_b.gear: 714.47 mm, x.gear: 0.2863,
        x_E.pinion: 0.1857, x_E.gear: 0.1104, d_Ff.pinion: 150.81 mm, d_Ff.gear: 762.21 mm, d_Nf.pinion: 151.39 mm,
        d_Nf.gear: 763.15 mm, d_w.pinion: 153.76 mm, d_w.gear: 766.99 mm, F_t: 6884 N, v_w: 43.47 m/s, eps_alpha: 1.68,
        eps_beta: 4.87, eps_gamma: 6.56}
      iso-6336: {K_Falpha: 1.37, K_Fbeta: 1.36, K_Halpha: 1.37, K_Hbeta: 1.38, K_v: 1.68, S_F.pinion: 2.79,
        S_F.gear: 2.50, S_H.pinion: 1.30, S_H.gear: 1.33, Y_F.pinion: 0.86, Y_F.gear: 0.89, Y_NT.pinion: 0.85,
        Y_NT.gear: 0.88, Y_RrelT.pinion: 0.96, Y_RrelT.gear: 0.96, Y_S.pinion: 2.30, Y_S.gear: 2.36, Y_X.pinion: 1.00,
        Y_X.gear: 1.00, Y_beta: 0.99, Y_deltarelT.pinion: 1.00, Y_deltarelT.gear: 1.00, Z_BD.pinion: 1.03,
        Z_BD.gear: 1.03, Z_beta: 1.03, Z_eps: 0.77, Z_H: 2.37, Z_L: 0.85, Z_NT.pinion: 0.85, Z_NT.gear: 0.95, Z_R: 0.94,
        Z_v: 1.09, Z_W.pinion: 1.00, Z_W.gear: 1.00, sigma_F0.pinion: 48 MPa, sigma_F0.gear: 51 MPa,
        sigma_F.pinion: 151 MPa, sigma_F.gear: 161 MPa, sigma_Flim.pinion: 256 MPa, sigma_Flim.gear: 238 MPa,
        sigma_FG.pinion: 421 MPa, sigma_FG.gear: 404 MPa, sigma_H.pinion: 375 MPa, sigma_H.gear: 375 MPa,
        sigma_Hlim.pinion: 661 MPa, sigma_Hlim.gear: 603 MPa, sigma_H0: 203 MPa, sigma_HG.pinion: 489 MPa,
        sigma_HG.gear: 499 MPa, c_gamma_alpha: 19.3 N/mm/um, c_prime: 12.7 N/mm/um, m_red: 0.081 kg/mm, N_res: 3.16,
        c_gamma_beta: 16.4 N/mm/um, F_betax: 0.0066 mm, F_betay: 0.0033 mm, f_pb: 0.0061 mm, f_Hbeta5T: 0.0085 mm,
        f_HbetaT.pinion: 0.0080 mm, f_HbetaT.gear: 0.0085 mm, f_sh: 0.0014 mm, f_ZCa: 1.07, f_eps: 0.74}

  - title: Ground helical pair, cut with a protuberance
    source: ISO/TR 6336-30:2022, example 8 (second-hand, from a machine-read copy)
    note: >-
      The tool stated here cuts the tooth as it is after grinding, so the root diameters are not compared. Our thinning
      reproduces the printed generating shifts.
    design:
      mesh: {module: 4.5 mm, pressure_angle: 20 deg, helix_angle: 11 deg, centre_distance: 182.88 mm,
        helix_modification: correction-and-crowning, flank_modification: from-experience, verified_contact_pattern: true}
      pinion: {teeth: 15, profile_shift: 0.5413, tip_diameter: 82.19 mm, tooth_thinning: 0.179 mm, tip_relief: 13 um,
        flank_rz: 2.3 um, root_rz: 18 um, tool: {addendum: 1.373, tip_radius: 0.4, protuberance: 0.01044},
        material: {kind: carburized-steel, iso_quality: MQ, hardness: 58 HRC, core_hardness: 30 HRC,
        elastic_modulus: 206 GPa, poisson_ratio: 0.3}, face_width: 78.74 mm}
      gear: {teeth: 63, tip_diameter: 301.55 mm, tooth_thinning: 0.106 mm, tip_relief: 13 um, flank_rz: 2.3 um,
        root_rz: 18 um, tool: {addendum: 1.373, tip_radius: 0.4, protuberance: 0.01044},
        material: {kind: carburized-steel, iso_quality: MQ, hardness: 58 HRC, core_hardness: 30 HRC,
        elastic_modulus: 206 GPa, poisson_ratio: 0.3}, face_width: 76.2 mm}
      duty: {torque: 1494 N*m, speed: 1430 rpm, life: 10000 h}
      accuracy: {iso_grade: 6}
      mounting: {bearing_span: 331.724 mm, pinion_offset: 67.56 mm, shaft_diameter: 63.5 mm, shaft_layout: b}
      lubricant: {viscosity_40: 220 mm2/s}
      methods: {iso-6336: {long_life: level}}
    published:
      geometry: {d.pinion: 68.76 mm, d.gear: 288.81 mm, d_b.pinion: 64.47 mm, d_b.gear: 270.79 mm, x.gear: 0.4393,
        x_E.pinion: 0.4866, x_E.gear: 0.4069, d_Nf.pinion: 65.88 mm, d_Nf.gear: 287.05 mm, d_w.pinion: 70.34 mm,
        d_w.gear: 295.42 mm, F_t: 43453 N, v_w: 5.27 m/s, eps_alpha: 1.39, eps_beta: 1.03, eps_gamma: 2.41,
        d_Ff.pinion: 65.87 mm, d_Ff.gear: 284.03 mm}
      iso-6336: {K_Falpha: 1.03, K_Fbeta: 1.05, K_Halpha: 1.03, K_Hbeta: 1.06, K_v: 1.02, S_F.pinion: 3.01,
        S_F.gear: 2.78, S_H.pinion: 1.20, S_H.gear: 1.20, Y_F.pinion: 1.25, Y_F.gear: 1.28, Y_NT.pinion: 1.00,
        Y_NT.gear: 1.00, Y_RrelT.pinion: 0.96, Y_RrelT.gear: 0.96, Y_S.pinion: 1.98, Y_S.gear: 2.03, Y_X.pinion: 1.00,
        Y_X.gear: 1.00, Y_beta: 0.96, Y_deltarelT.pinion: 1.00, Y_deltarelT.gear: 1.00, Z_BD.pinion: 1.03,
        Z_BD.gear: 1.03, Z_beta: 1.01, Z_eps: 0.85, Z_H: 2.27, Z_L: 1.02, Z_NT.pinion: 1.00, Z_NT.gear: 1.00, Z_R: 1.02,
        Z_v: 0.98, sigma_F0.pinion: 291 MPa, sigma_F0.gear: 317 MPa, sigma_F.pinion: 320 MPa, sigma_F.gear: 347 MPa,
        sigma_Flim.pinion: 500 MPa, sigma_Flim.gear: 500 MPa, sigma_FG.pinion: 962 MPa, sigma_FG.gear: 965 MPa,
        sigma_H.pinion: 1285 MPa, sigma_H.gear: 1285 MPa, sigma_Hlim.pinion: 1500 MPa, sigma_Hlim.gear: 1500 MPa,
        sigma_H0: 1181 MPa, sigma_HG.pinion: 1541 MPa, sigma_HG.gear: 1541 MPa, c_gamma_alpha: 17.5 N/mm/um,
        c_prime: 13.5 N/mm/um, m_red: 0.018 kg/mm, N_res: 0.07, c_gamma_beta: 14.8 N/mm/um, F_betax: 0.0055 mm,
        F_betay: 0.0047 mm, f_pb: 0.0094 mm, f_Hbeta5T: 0.0080 mm, f_sh: 0.0789 mm, f_ZCa: 1.07, f_eps: 0.84}
