# What a report's front pages say of this method's validation, and the rows that it gives them.
validation: Calculated from secondary sources; agrees within 0.2 % with one KISSsoft printout, of a helical pair.

sheets:
  data:
    Lubrication and mounting: [fzg_stage]
  rating:
    Scuffing, integral temperature:
      - eta_oil
      - R_a
      - w_Bt
      - mu_mC
      - X_Ca
      - {value: X_E, unless: 1}
      - theta_flaint
      - theta_M
      - theta_int
      - theta_intS
      - S_intS
      - S_intSpeak
      - S_intSspec
      - required_scuffing
      - S_Sl
