# What a report's front pages say of this method's validation, and the rows that it gives them.
validation: >-
  Calculated from secondary sources, without the text of the standard; it agrees with annex E of ANSI/AGMA 2003-D19 and
  two of Shigley's examples, all known at second hand, of which none is of cast iron. The calculated I and J lie up to 7 %
  above his charts, or 15 % with fewer than 20 pinion teeth.

sheets:
  summary:
    Material: [{value: grade, title: grade}, Q_v]
    Factors: [K_o, K_v, K_H, Y_J, Z_I]
  data:
    Duty: [driver, driven, N, reliability]
    Material: [grade]
  rating:
    Forces: [F_et]
    Load factors: [K_o, K_v, K_mb, K_H]
    Tooth root:
      [K_s, K_x, rho_T, Y_J, sigma_F, sigma_FP, Y_N, Y_theta, Y_Z, {value: Y_M, unless: 1}, sigma_FG, S_F,
      required_bending]
    Tooth flank: [Z_E, Z_x, Z_xc, Z_I, sigma_H, sigma_HP, Z_N, Z_W, Z_Z, sigma_HG, S_H, required_pitting]
  manufacture:
    Accuracy: [Q_v]
