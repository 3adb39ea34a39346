# What a report's front pages say of this method's validation, and the rows that it gives them.
validation: >-
  Only partly reproduced, from secondary sources: against one KISSsoft printout the safety factor agrees within 1.5 %, but
  the hottest point lies at the other end of the path, and the flash temperature there is 7 % lower.

sheets:
  data:
    Lubrication and mounting: [fzg_stage]
  rating:
    Scuffing, flash temperature:
      [mu_m, Y, theta_flamax, theta_M, theta_BY, theta_S, theta_reserve, S_B, required_scuffing]
