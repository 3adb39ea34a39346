# What a report's front pages say of this method's validation, and the rows that it gives them.
validation: Calculated from secondary sources; agrees within 0.2 % with a KISSsoft printout of a helical pair.

sheets:
  data:
    Lubrication and mounting: [micropitting_stage]
  rating:
    Micropitting:
      - mu_m
      - theta_M
      - {value: Y, title: Point with the thinnest film}
      - p_dyn
      - theta_BY
      - h_min
      - lambda_GFmin
      - lambda_GFT
      - W_W
      - lambda_GFP
      - S_lambda
      - required_micropitting
