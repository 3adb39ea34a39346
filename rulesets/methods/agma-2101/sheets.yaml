# What a report's front pages say of this method's validation, and the rows that it gives them.
validation:
  text: >-
    Calculated from textbooks and other secondary sources, without the text of the standard; it agrees with annex B of
    ANSI/AGMA 2101-E25, Shigley's example 14-4 and the tables of AGMA 908-B89, all known at second hand.
  in_form:
    rack: No published example covers a rack, whose J is derived by the construction of AGMA 908.
    internal: No published example covers a ring gear, whose J is derived by the construction of AGMA 908.

sheets:
  summary:
    Material: [{value: grade, title: grade}, [Q_v, A_v]]
    Factors: [K_o, K_v, K_H, Y_J, Z_I]
  data:
    Duty: [driver, driven, N, reliability]
    Material: [grade]
    Lubrication and mounting: [enclosure]
  rating:
    Forces: [F_wt]
    Load factors: [K_o, K_v, K_s, C_mc, C_pf, C_pm, C_ma, C_e, K_H]
    Tooth root:
      [Y_J, K_B, sigma_F, sigma_FP, Y_N, Y_theta, Y_Z, {value: Y_M, unless: 1}, sigma_FG, S_F, required_bending]
    Tooth flank: [Z_E, Z_I, Z_R, sigma_H, sigma_HP, Z_N, Z_W, sigma_HG, S_H, required_pitting]
    Peak load: [K_Hs, sigma_Fpeak, sigma_s, K_y, S_y]
  manufacture:
    Accuracy: [Q_v, A_v]
