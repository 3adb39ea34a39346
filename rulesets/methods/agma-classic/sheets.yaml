# What a report's front pages say of this method's validation, and the rows that it gives them.
validation:
  text: >-
    Calculated from lecture slides on an older form of the AGMA equations; it agrees with their example in cast iron,
    but no published example covers steel or the pitting strength.
  in_form:
    rack: No published example covers a rack, whose J is derived by the construction of AGMA 908.
    internal: No published example covers a ring gear, whose J is derived by the construction of AGMA 908.

sheets:
  summary:
    Material: [{value: grade, title: grade}, Q_v]
    Factors: [K_a, K_v, K_m, J, I]
  data:
    Duty: [driver, driven, N, reliability]
    Material: [grade]
  rating:
    Forces: [F_wt]
    Load factors: [K_a, K_v, K_m, K_s]
    Tooth root: [J, K_B, {value: K_I, unless: 1}, sigma_F, S_fb0, K_L, K_T, K_R, S_fb, S_F, required_bending]
    Tooth flank: [C_p, I, C_f, sigma_H, S_fc0, C_L, C_H, S_fc, S_H, required_pitting]
  manufacture:
    Accuracy: [Q_v]
