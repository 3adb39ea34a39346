# What a report's front pages say of this method's validation, and the rows that it gives them.
validation:
  text: >-
    Calculated from secondary sources, without the text of the standard; the stresses and safety factors agree within 1
    % with examples of ISO/TR 6336-30:2022, known at second hand, and with two KISSsoft printouts.
  in_form:
    rack: No published example covers a rack.
    internal: No published example covers a helical ring.

sheets:
  summary:
    Material:
      - {value: material_quality, title: quality}
      - {value: [own_iso, iso_grade], title: ISO grade}
      - {value: viscosity_40, title: oil}
    Factors: [K_A, K_v, K_Hbeta, K_Halpha]
  data:
    Duty: [driver, driven, {value: driving_as, unless: uniform}, {value: driven_as, unless: uniform}, N]
    Material: [material_quality]
    Lubrication and mounting: [l_sh, s_sh, [shaft_diameter, d_sh], integral_pinion]
  rating:
    Load factors:
      [K_A, {value: K_gamma, unless: 1}, c_gamma_alpha, N_res, K_v, F_betay, K_Hbeta, K_Fbeta, K_Halpha, K_Falpha]
    Tooth root:
      - Y_F
      - Y_S
      - {value: Y_beta, with: beta}
      - Y_B
      - {value: Y_DT, unless: 1}
      - sigma_F0
      - sigma_F
      - sigma_Flim
      - Y_ST
      - Y_NT
      - Y_deltarelT
      - Y_RrelT
      - Y_X
      - {value: Y_M, unless: 1}
      - sigma_FG
      - sigma_FP
      - S_F
      - required_bending
    Tooth flank:
      - Z_H
      - Z_E
      - Z_eps
      - {value: Z_beta, with: beta}
      - sigma_H0
      - Z_BD
      - sigma_H
      - sigma_Hlim
      - Z_NT
      - Z_L
      - Z_v
      - Z_R
      - Z_LvR
      - Z_W
      - Z_X
      - sigma_HG
      - sigma_HP
      - S_H
      - required_pitting
    Peak load:
      [sigma_Fstat, {value: sigma_FGstat, with: T_1peak}, S_Fstat,
      sigma_Hstat, {value: sigma_HGstat, with: T_1peak}, S_Hstat]
  manufacture:
    Accuracy: [f_pT, F_pT, f_falphaT, f_HalphaT, F_alphaT, f_fbetaT, f_HbetaT, F_betaT]
    Modifications: [[helix_modification, modification], flank_modification]
    Heat treatment and finish: [R_zH, R_zF]
