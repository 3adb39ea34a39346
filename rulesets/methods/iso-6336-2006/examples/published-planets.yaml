examples:
  - title: Planet and sun of a wind turbine's first stage
    source: KISSsoft 03/2017 printout of the NREL 5 MW gearbox, published in Drivetrain by gfsReboucas
    note: >-
      The carrier is taken as fixed, and one of the three planets is rated. The printout's K_A of 1.25 is ISO's class of
      light shocks.
    design:
      mesh: {module: 45 mm, pressure_angle: 20 deg, face_width: 491 mm, centre_distance: 863 mm}
      pinion: {teeth: 17, profile_shift: 0.8021, tip_diameter: 905.47 mm, tooth_thinning: 0 mm, flank_rz: 4.8 um,
        root_rz: 20 um, tool: {addendum: 1.25, tip_radius: 0.38}, material: {kind: carburized-steel, iso_quality: MQ,
        hardness: 61 HRC, elastic_modulus: 206 GPa, poisson_ratio: 0.3}, rim_inner_diameter: 408.99 mm,
        reversed_bending: true}
      gear: {teeth: 19, profile_shift: 0.617, tip_diameter: 978.808 mm, tooth_thinning: 0 mm, flank_rz: 4.8 um,
        root_rz: 20 um, tool: {addendum: 1.25, tip_radius: 0.38}, material: {kind: carburized-steel, iso_quality: MQ,
        hardness: 61 HRC, elastic_modulus: 206 GPa, poisson_ratio: 0.3}, rim_inner_diameter: 482.33 mm,
        contacts_per_revolution: 3}
      duty: {torque: 298141.5 N*m, speed: 39.858 rpm, life: 175200 h, driven: light-shock}
      accuracy: {iso_grade: 6}
      lubricant: {viscosity_40: 220 mm2/s}
      methods:
        iso-6336-2006:
          given:
            K_gamma: {value: 1.1, reason: entered in the printout}
            K_Hbeta: {value: 1.15, reason: entered in the printout}
            C_R: {value: 0.862, reason: entered in the printout}
            sigma_Flim.pinion: {value: 430 MPa, reason: entered in the printout}
            K_v: {value: 1.01, reason: entered in the printout}
            sigma_Flim.gear: {value: 430 MPa, reason: entered in the printout}
    published:
      geometry: {alpha_wt: 28.118 deg, eps_alpha: 1.115, d_Nf.pinion: 762.541 mm, d_Nf.gear: 845.350 mm,
        d_Ff.pinion: 748.795 mm, d_Ff.gear: 825.979 mm, s_an.pinion: 26.588 mm, s_an.gear: 32.599 mm, F_t: 779454.877 N,
        v: 1.60 m/s}
      iso-6336-2006: {c_prime: 12.362 N/mm/um, c_gamma_alpha: 13.426 N/mm/um, f_pb: 0.03100 mm, f_falpha: 0.03300 mm,
        K_Fbeta: 1.12, K_Halpha: 1.00, K_Falpha: 1.00, N.pinion: 419.0e6 cycles, N.gear: 1124.7e6 cycles,
        Y_F.pinion: 1.44,
        Y_F.gear: 1.56, Y_S.pinion: 2.14, Y_S.gear: 2.06, sigma_F0.pinion: 108.94 MPa, sigma_F0.gear: 113.46 MPa,
        sigma_F.pinion: 168.90 MPa, sigma_F.gear: 175.90 MPa, Y_deltarelT.pinion: 1.005, Y_deltarelT.gear: 1.003,
        Y_X.pinion: 0.800, Y_X.gear: 0.800, Y_NT.pinion: 0.906, Y_NT.gear: 0.888, Y_M.pinion: 0.700, Y_M.gear: 1.000,
        sigma_FG.pinion: 419.35 MPa, sigma_FG.gear: 586.11 MPa, S_F.pinion: 2.48, S_F.gear: 3.33, Z_H: 2.06,
        Z_eps: 0.981, sigma_H0: 759.92 MPa, Z_BD.pinion: 1.05, Z_BD.gear: 1.04, sigma_H.pinion: 1002.73 MPa,
        sigma_H.gear: 996.13 MPa, Z_L: 1.020, Z_v: 0.961, Z_R: 1.024, Z_NT.pinion: 0.937, Z_NT.gear: 0.909,
        sigma_HG.pinion: 1410.69 MPa, sigma_HG.gear: 1368.61 MPa, S_H.pinion: 1.41, S_H.gear: 1.37}

  - title: Planet and ring of the first stage
    source: KISSsoft 03/2017 printout of the NREL 5 MW gearbox, published in Drivetrain by gfsReboucas
    note: >-
      The carrier is taken as fixed, and one of the three planets is rated. The printout's K_A of 1.25 is ISO's class of
      light shocks.
    design:
      mesh: {module: 45 mm, pressure_angle: 20 deg, face_width: 491 mm, centre_distance: 863 mm}
      pinion: {teeth: 17, profile_shift: 0.8021, tip_diameter: 905.47 mm, tooth_thinning: 0 mm, flank_rz: 4.8 um,
        root_rz: 20 um, tool: {addendum: 1.25, tip_radius: 0.38}, material: {kind: carburized-steel, iso_quality: MQ,
        hardness: 61 HRC, elastic_modulus: 206 GPa, poisson_ratio: 0.3}, rim_inner_diameter: 408.99 mm,
        reversed_bending: true}
      gear: {teeth: 56, profile_shift: -0.5013, tip_diameter: 2475.118 mm, tooth_thinning: 0 mm, flank_rz: 8 um,
        root_rz: 20 um, tool: {addendum: 1.25, tip_radius: 0.3, teeth: 36, profile_shift: 0},
        material: {kind: through-hardened-steel, steel_type: alloy, iso_quality: MQ, hardness: 240 HB,
        yield_strength: 1000 MPa, elastic_modulus: 206 GPa, poisson_ratio: 0.3}, internal: true,
        rim_outer_diameter: 2994.24 mm, contacts_per_revolution: 3}
      duty: {torque: 298141.5 N*m, speed: 39.858 rpm, life: 175200 h, driven: light-shock}
      accuracy: {iso_grade: 6}
      lubricant: {viscosity_40: 220 mm2/s}
      methods:
        iso-6336-2006:
          given:
            K_gamma: {value: 1.1, reason: entered in the printout}
            K_Hbeta: {value: 1.15, reason: entered in the printout}
            C_R: {value: 0.862, reason: entered in the printout}
            sigma_Flim.pinion: {value: 430 MPa, reason: entered in the printout}
            K_v: {value: 1.05, reason: entered in the printout}
            sigma_Flim.gear: {value: 290 MPa, reason: entered in the printout}
            sigma_Hlim.gear: {value: 700 MPa, reason: entered in the printout}
    published:
      geometry: {alpha_wt: 17.161 deg, eps_alpha: 1.278, d_Nf.pinion: 749.170 mm, d_Nf.gear: 2594.369 mm,
        d_f.gear: 2677.618 mm, d_Ff.pinion: 748.795 mm, s_an.gear: 38.407 mm, c.pinion: 23.074 mm, c.gear: 12.213 mm}
      iso-6336-2006: {c_prime: 13.289 N/mm/um, c_gamma_alpha: 16.063 N/mm/um, f_pb: 0.03570 mm, f_falpha: 0.04000 mm,
        y_alpha: 0.005419 mm, K_Fbeta: 1.12, K_Halpha: 1.00, K_Falpha: 1.00, N.pinion: 419.0e6 cycles,
        N.gear: 381.6e6 cycles,
        Y_F.pinion: 1.14, Y_S.pinion: 2.38, sigma_F0.pinion: 95.70 MPa, sigma_F.pinion: 154.50 MPa,
        Y_deltarelT.pinion: 1.005, Y_deltarelT.gear: 1.003, Y_X.pinion: 0.800, Y_X.gear: 0.850, Y_NT.pinion: 0.906,
        Y_NT.gear: 0.907, Y_B.pinion: 1.00, Y_B.gear: 1.00, sigma_FG.pinion: 419.35 MPa, sigma_FG.gear: 429.14 MPa,
        S_F.pinion: 2.71, Z_H: 2.71, Z_eps: 0.952, sigma_H0: 588.62 MPa, Z_BD.pinion: 1.00, Z_BD.gear: 1.00,
        sigma_H.pinion: 758.46 MPa, sigma_H.gear: 758.46 MPa, Z_L: 1.038, Z_v: 0.916, Z_R: 1.025, Z_W.pinion: 1.000,
        Z_W.gear: 1.135, Z_NT.pinion: 0.937, Z_NT.gear: 0.940, sigma_HG.pinion: 1368.95 MPa, sigma_HG.gear: 727.36 MPa,
        S_H.pinion: 1.80, S_H.gear: 0.96,
        Y_F.gear: 1.27, Y_S.gear: 2.13, sigma_F0.gear: 95.32 MPa, sigma_F.gear: 153.89 MPa, S_F.gear: 2.79}

  - title: Planet and ring of the second stage
    source: KISSsoft 03/2017 printout of the NREL 5 MW gearbox, published in Drivetrain by gfsReboucas
    note: >-
      The carrier is taken as fixed, and one of the three planets is rated. The printout's K_A of 1.25 is ISO's class of
      light shocks.
    design:
      mesh: {module: 21 mm, pressure_angle: 20 deg, face_width: 550 mm, centre_distance: 584 mm}
      pinion: {teeth: 36, profile_shift: 0.5039, tip_diameter: 815.663 mm, tooth_thinning: 0 mm, flank_rz: 4.8 um,
        root_rz: 20 um, tool: {addendum: 1.25, tip_radius: 0.38}, material: {kind: carburized-steel, iso_quality: MQ,
        hardness: 61 HRC, elastic_modulus: 206 GPa, poisson_ratio: 0.3}, rim_inner_diameter: 576.96 mm,
        reversed_bending: true}
      gear: {teeth: 93, profile_shift: 0.1171, tip_diameter: 1906.081 mm, tooth_thinning: 0 mm, flank_rz: 8 um,
        root_rz: 20 um, tool: {addendum: 1.25, tip_radius: 0.3, teeth: 30, profile_shift: 0},
        material: {kind: through-hardened-steel, steel_type: alloy, iso_quality: MQ, hardness: 240 HB,
        yield_strength: 1000 MPa, elastic_modulus: 206 GPa, poisson_ratio: 0.3}, internal: true,
        rim_outer_diameter: 2148.82 mm, contacts_per_revolution: 3}
      duty: {torque: 108070.4 N*m, speed: 123.39 rpm, life: 175200 h, driven: light-shock}
      accuracy: {iso_grade: 6}
      lubricant: {viscosity_40: 220 mm2/s}
      methods:
        iso-6336-2006:
          given:
            K_gamma: {value: 1.1, reason: entered in the printout}
            K_Hbeta: {value: 1.15, reason: entered in the printout}
            C_R: {value: 0.862, reason: entered in the printout}
            sigma_Flim.pinion: {value: 430 MPa, reason: entered in the printout}
            K_v: {value: 1.06, reason: entered in the printout}
            sigma_Flim.gear: {value: 290 MPa, reason: entered in the printout}
            sigma_Hlim.gear: {value: 700 MPa, reason: entered in the printout}
    published:
      geometry: {alpha_wt: 15.630 deg, eps_alpha: 1.618, d_Nf.pinion: 738.082 mm, d_Nf.gear: 1969.750 mm,
        d_f.gear: 2000.581 mm, d_Ff.pinion: 737.389 mm, s_an.gear: 18.937 mm, c.pinion: 8.459 mm, c.gear: 6.709 mm}
      iso-6336-2006: {c_prime: 14.053 N/mm/um, c_gamma_alpha: 20.563 N/mm/um, f_pb: 0.02070 mm, f_falpha: 0.02700 mm,
        y_alpha: 0.003142 mm, K_Fbeta: 1.14, K_Halpha: 1.00, K_Falpha: 1.00, N.pinion: 1297.1e6 cycles,
        N.gear: 1506.3e6 cycles,
        Y_F.pinion: 1.01, Y_S.pinion: 2.48, sigma_F0.pinion: 61.98 MPa, sigma_F.pinion: 102.77 MPa,
        Y_deltarelT.pinion: 1.002, Y_deltarelT.gear: 1.005, Y_X.pinion: 0.840, Y_X.gear: 0.904, Y_NT.pinion: 0.886,
        Y_NT.gear: 0.883, Y_B.pinion: 1.00, Y_B.gear: 1.00, sigma_FG.pinion: 429.38 MPa, sigma_FG.gear: 444.89 MPa,
        S_F.pinion: 4.18, Z_H: 2.85, Z_eps: 0.891, sigma_H0: 312.44 MPa, Z_BD.pinion: 1.00, Z_BD.gear: 1.00,
        sigma_H.pinion: 404.76 MPa, sigma_H.gear: 404.76 MPa, Z_L: 1.038, Z_v: 0.961, Z_R: 1.026, Z_W.pinion: 1.000,
        Z_W.gear: 1.135, Z_NT.pinion: 0.905, Z_NT.gear: 0.901, sigma_HG.pinion: 1388.39 MPa, sigma_HG.gear: 732.21 MPa,
        S_H.pinion: 3.43, S_H.gear: 1.81,
        Y_F.gear: 1.20, Y_S.gear: 2.34, sigma_F0.gear: 69.12 MPa, sigma_F.gear: 114.61 MPa, S_F.gear: 3.88}
