# What a report's front pages say of this method's validation, and the rows that it gives them.
validation: >-
  Calculated from secondary sources, and only partly reproduced: against one KISSsoft printout the safety factor agrees
  within 1.5 %, but that has its hottest point at the end of the path, where the flash temperature here is 7 % lower.

sheets:
  data:
    Lubrication and mounting: [fzg_stage]
  rating:
    Scuffing, flash temperature:
      - mu_m
      - {value: Y, title: Hottest point}
      - theta_flamax
      - theta_M
      - theta_BY
      - theta_S
      - theta_reserve
      - S_B
      - S_Bpeak
      - S_Bspec
      - required_scuffing
