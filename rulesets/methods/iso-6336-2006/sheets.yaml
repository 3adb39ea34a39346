# What a report's front pages say of this method's validation.
validation:
  text: >-
    Calculated from secondary sources, without the text of the standard; the stresses and safety factors agree within 1
    % with example 1 of ISO/TR 6336-30:2017, known at second hand, and with a KISSsoft printout of a wind turbine
    gearbox.
  in_form:
    rack: No published example covers a rack.
    internal: This edition flatters the root of a ring, by some 6 % against that of 2019.
