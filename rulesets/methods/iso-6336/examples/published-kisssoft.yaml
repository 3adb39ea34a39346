examples:
  - title: Carburized spur pair with a webbed gear
    source: KISSsoft 2026 printout of its own example "01 Spur", ISO 6336:2019, published by qizhou-hust
    note: The teeth are thinned by the lower allowance. The printout's K_A of 1.25 is ISO's class of light shocks.
    design:
      mesh: {module: 6 mm, pressure_angle: 20 deg, face_width: 44 mm, centre_distance: 303 mm}
      pinion: {teeth: 25, profile_shift: 0.2485, tip_diameter: 164.982 mm, tooth_thinning: 0.145 mm, flank_rz: 4.8 um,
        root_rz: 20 um, tool: {addendum: 1.25, tip_radius: 0.38}, material: {kind: carburized-steel, iso_quality: MQ,
        hardness: 61 HRC, elastic_modulus: 206 GPa, poisson_ratio: 0.3}, rim_inner_diameter: 77.58 mm, span_teeth: 4}
      gear: {teeth: 76, tip_diameter: 465.018 mm, tooth_thinning: 0.19 mm, flank_rz: 4.8 um, root_rz: 20 um,
        tool: {addendum: 1.25, tip_radius: 0.38}, material: {kind: carburized-steel, iso_quality: MQ, hardness: 61 HRC,
        elastic_modulus: 206 GPa, poisson_ratio: 0.3}, rim_inner_diameter: 377.5 mm, span_teeth: 8}
      duty: {power: 75 kW, speed: 440.8 rpm, life: 20000 h, driven: light-shock}
      accuracy: {iso_grade: 6}
      mounting: {bearing_span: 88 mm, pinion_offset: 8.8 mm, shaft_diameter: 44 mm}
      lubricant: {viscosity_40: 220 mm2/s}
      methods: {iso-6336: {shaft_layout: e, integral_pinion: true, verified_contact_pattern: true, web_width: 11 mm}}
    published:
      geometry: {x_E.pinion: 0.2153, x_E.gear: -0.2920, d_Nf.pinion: 143.447 mm, d_Nf.gear: 445.399 mm,
        d_Ff.pinion: 142.945 mm, d_Ff.gear: 442.551 mm, s_an.pinion: 3.665 mm, s_an.gear: 4.729 mm,
        W_k.pinion: 64.979 mm, W_k.gear: 138.034 mm, eps_alpha: 1.669, F_t: 21663.56 N, F_r: 7884.89 N, F_n: 23053.88 N,
        v: 3.46 m/s}
      iso-6336: {K_A: 1.25, C_R: 0.898, C_B: 0.975, c_prime: 12.549 N/mm/um, c_gamma_alpha: 18.841 N/mm/um,
        c_gamma_beta: 16.015 N/mm/um, m_red: 0.06255 kg/mm, n_E1: 6629 rpm, N_res: 0.066, K_prime: -0.60,
        f_sh: 0.00298 mm, f_Hbeta5T: 0.00750 mm, F_betax: 0.00500 mm, F_betay: 0.00425 mm, f_pT.pinion: 0.01100 mm,
        f_pT.gear: 0.01100 mm, f_falphaT.pinion: 0.01200 mm, f_falphaT.gear: 0.01200 mm, f_HbetaT.pinion: 0.01000 mm,
        f_HbetaT.gear: 0.01000 mm, f_HalphaT.pinion: 0.00950 mm, f_HalphaT.gear: 0.00950 mm,
        F_alphaT.pinion: 0.01500 mm, F_alphaT.gear: 0.01500 mm, f_fbetaT.pinion: 0.01100 mm, f_fbetaT.gear: 0.01200 mm,
        F_betaT.pinion: 0.01500 mm, F_betaT.gear: 0.01600 mm, F_pT.pinion: 0.03300 mm, F_pT.gear: 0.04100 mm,
        K_v: 1.025, K_Hbeta: 1.054, K_Fbeta: 1.038, K_Halpha: 1.000, K_Falpha: 1.000, Y_F.pinion: 1.246,
        Y_F.gear: 1.457, Y_S.pinion: 2.110, Y_S.gear: 1.911, alpha_Fen.pinion: 20.411 deg, alpha_Fen.gear: 19.108 deg,
        h_Fe.pinion: 0.934, h_Fe.gear: 1.132, s_Fn.pinion: 2.118, s_Fn.gear: 2.165, rho_F.pinion: 0.492,
        rho_F.gear: 0.555, q_s.pinion: 2.153, q_s.gear: 1.951, sigma_F0.pinion: 215.79 MPa, sigma_F0.gear: 228.47 MPa,
        sigma_F.pinion: 286.93 MPa, sigma_F.gear: 303.79 MPa, Y_deltarelT.pinion: 0.997, Y_deltarelT.gear: 0.995,
        Y_RrelT.pinion: 0.957, Y_RrelT.gear: 0.957, Y_X.pinion: 0.990, Y_X.gear: 0.990, Y_NT.pinion: 0.902,
        Y_NT.gear: 0.922, sigma_Flim.pinion: 425 MPa, sigma_Flim.gear: 425 MPa, sigma_FG.pinion: 723.40 MPa,
        sigma_FG.gear: 738.15 MPa, S_F.pinion: 2.52, S_F.gear: 2.43, Z_H: 2.495, Z_eps: 0.882, sigma_H0: 871.80 MPa,
        Z_BD.pinion: 1.01, Z_BD.gear: 1.00, sigma_H.pinion: 1019.55 MPa, sigma_H.gear: 1012.87 MPa, Z_L: 1.020,
        Z_v: 0.974, Z_R: 0.980, Z_NT.pinion: 0.930, Z_NT.gear: 0.962, sigma_HG.pinion: 1358.90 MPa,
        sigma_HG.gear: 1406.05 MPa, S_H.pinion: 1.33, S_H.gear: 1.39}

  - title: Nitrided helical pair with relief
    source: KISSsoft 2026 printout of its own example "06 Helical", ISO 6336:2019, published by qizhou-hust
    note: >-
      Its tolerances, of DIN 3961, are given. The teeth are thinned by the lower allowance. The printout's K_A of 1.25
      is ISO's class of light shocks.
    design:
      mesh: {module: 1.5 mm, pressure_angle: 20 deg, helix_angle: 14 deg, centre_distance: 101.845 mm}
      pinion: {teeth: 27, profile_shift: 0.3255, tip_diameter: 45.692 mm, tooth_thinning: 0.064 mm, flank_rz: 20 um,
        root_rz: 20 um, tool: {addendum: 1.25, tip_radius: 0.38}, material: {kind: nitrided-steel, alloy: chrome-2.5,
        iso_quality: MQ, hardness: 800 HV, elastic_modulus: 206 GPa, poisson_ratio: 0.3}, face_width: 21 mm,
        tip_relief: 5 um}
      gear: {teeth: 104, tip_diameter: 163.973 mm, tooth_thinning: 0.13 mm, flank_rz: 20 um, root_rz: 20 um,
        tool: {addendum: 1.25, tip_radius: 0.38}, material: {kind: nitrided-steel, alloy: aisi-4140, iso_quality: MQ,
        hardness: 550 HV, elastic_modulus: 206 GPa, poisson_ratio: 0.3}, face_width: 20 mm, tip_relief: 5 um,
        rim_inner_diameter: 146.39 mm}
      duty: {power: 12.5 kW, speed: 2950 rpm, life: 20000 h, driven: light-shock}
      accuracy: {iso_grade: 6}
      mounting: {bearing_span: 42 mm, pinion_offset: 4.2 mm, shaft_diameter: 21 mm}
      lubricant: {viscosity_40: 150 mm2/s}
      methods:
        iso-6336:
          shaft_layout: e
          verified_contact_pattern: true
          web_width: 10 mm
          helix_modification: full-crowning
          relief_compensates_deflection: true
          given:
            f_pb: {value: 8 um, reason: "DIN 3961 grade 6, as printed"}
            f_falpha: {value: 6 um, reason: "DIN 3961 grade 6, as printed"}
            f_HbetaT.pinion: {value: 9 um, reason: "DIN 3961 grade 6, as printed"}
            f_HbetaT.gear: {value: 8 um, reason: "DIN 3961 grade 6, as printed"}
            f_Hbeta5T: {value: 6 um, reason: "DIN 3961 grade 6, as printed"}
    published:
      geometry: {alpha_wt: 21.425 deg, x.gear: 0.0739, x_E.pinion: 0.2669, x_E.gear: -0.0452, d_Nf.pinion: 40.193 mm,
        d_Nf.gear: 158.852 mm, d_Ff.pinion: 39.973 mm, d_Ff.gear: 157.862 mm, eps_alpha: 1.571, eps_beta: 1.027,
        F_t: 1938.82 N, F_a: 483.40 N, F_r: 756.41 N, v: 6.45 m/s}
      iso-6336: {C_R: 0.931, c_prime: 13.625 N/mm/um, c_gamma_alpha: 19.458 N/mm/um, m_red: 0.00525 kg/mm,
        n_E1: 21531 rpm, N_res: 0.137, K_prime: -1.00, f_sh: 0.00081 mm, F_betax: 0.00546 mm, F_betay: 0.00464 mm,
        K_v: 1.070, K_Hbeta: 1.296, K_Fbeta: 1.242, K_Halpha: 1.090, K_Falpha: 1.090, f_eps: 0.777, Y_F.pinion: 0.953,
        Y_F.gear: 1.101, Y_S.pinion: 2.164, Y_S.gear: 2.073, Y_beta: 0.967, q_s.pinion: 2.303, q_s.gear: 2.420,
        sigma_F0.pinion: 122.68 MPa, sigma_F0.gear: 142.59 MPa, sigma_F.pinion: 222.22 MPa, sigma_F.gear: 258.28 MPa,
        Y_deltarelT.pinion: 0.991, Y_deltarelT.gear: 0.997, Y_RrelT.pinion: 0.990, Y_RrelT.gear: 0.990,
        Y_NT.pinion: 0.868, Y_NT.gear: 0.892, sigma_Flim.pinion: 420 MPa, sigma_Flim.gear: 363 MPa,
        sigma_FG.pinion: 715.51 MPa, sigma_FG.gear: 638.64 MPa, S_F.pinion: 3.22, S_F.gear: 2.47, Z_H: 2.379,
        Z_eps: 0.798, Z_beta: 1.015, sigma_H0: 625.74 MPa, Z_BD.pinion: 1.10, Z_BD.gear: 1.10,
        sigma_H.pinion: 942.39 MPa, sigma_H.gear: 942.39 MPa, Z_L: 0.988, Z_v: 0.981, Z_R: 0.780, Z_NT.pinion: 0.867,
        Z_NT.gear: 0.890, sigma_Hlim.pinion: 1250 MPa, sigma_Hlim.gear: 998 MPa, sigma_HG.pinion: 819.21 MPa,
        sigma_HG.gear: 671.10 MPa, S_H.pinion: 0.87, S_H.gear: 0.71}
