# What a report's front pages say of this method's validation, and the rows that it gives them.
validation:
  text: >-
    Calculated from secondary sources; agrees within 0.3 % with a KISSsoft printout and with a report of GEARpie. The loss
    factor is that of spur gears, and may be some 15 % low for narrow helical ones.
  in_form:
    rack: No published example covers a rack.

sheets:
  rating:
    Losses by tooth friction alone: [eta_oil, R_a, mu_mz, H_V_mesh, P_VZP, eta_z]
