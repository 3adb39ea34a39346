section: Materials
on_demand: true

options:
  high_hardenability:
    title: Carburized steel of high hardenability
    each: member
    flag: true
    default: false
    reason: No credit is taken for the steel's hardenability.

rules:
  H_min:
    title: Least hardness of the class
    each: member
    lookup: {table: least_hardnesses, row: iso_class, column: material_quality}
  H_max:
    title: Hardness above which the limits rise no further
    each: member
    lookup: {table: greatest_hardnesses, row: iso_class, column: material_quality}
  H_iso:
    title: Hardness, as the table counts it
    jump: A converted hardness just under its class is raised to it.
    symbol: H
    each: member
    source: &table {iso-6336: "part 5 of 2016, table 1"}
    cases:
      - when: iso_class in ["St", "St-cast", "GTS", "GGG-ferritic", "GGG-pearlitic", "GG"]
        formula: H_B
        empirical: {H_B: HB}
      - when: >-
          (iso_class in ["Eh", "NT", "NV"] and hardness_of != "surface")
          or (iso_class == "NV-nitrocarburized" and hardness_of == "none")
        formula: H_min
        assumed: The surface is taken to be as hard as its class requires. State its hardness.
      # 58 HRC converts to 656 HV, and is the usual way to ask for 660.
      - when: not stated(hardness_HV) and 0.99 * H_min <= H_V / 1 HV < H_min
        formula: H_min
        assumed: The converted hardness, {H_V}, is within 1 % of the least of its class, and is taken to reach it.
      - formula: H_V
        empirical: {H_V: HV}

  A_H:
    title: Slope of the contact stress limit
    each: member
    range: {min: 0}
    lookup: {table: flank_slopes, row: iso_class, column: material_quality}
  B_H:
    title: Intercept of the contact stress limit
    each: member
    unit: MPa
    lookup: {table: flank_intercepts, row: iso_class, column: material_quality}
  sigma_Hlim:
    title: Contact stress limit
    role: material
    each: member
    unit: MPa
    formula: A_H * min(H_iso, H_max) + B_H
    empirical: {B_H: MPa}
    valid:
      - when: H_iso >= H_min
        else: &too-soft >-
          Class {iso_class} of quality {material_quality} starts at a hardness of {H_min}, and
          <member>.material.hardness counts as {H_iso}. A lower quality may start lower.
      - &supported
        when: iso_class not in ["NT", "NV"] or H_B_core >= 200 HB
        else: The limits are for a hardened and tempered core, and the <member>'s counts as {H_B_core}.
        source: {convention: a nitrided case needs the support of its core}
      - &cool
        when: not stated(temperature) or temperature <= 150 degC
        else: The limits are not for gears at {temperature}, where hardened steel starts to soften.
        source: {convention: the lowest usual tempering temperature}
    source: *table

  A_F:
    title: Slope of the bending stress limit
    each: member
    range: {min: 0}
    lookup: {table: root_slopes, row: iso_class, column: material_quality}
  B_F:
    title: Intercept of the bending stress limit
    each: member
    unit: MPa
    lookup: {table: root_intercepts, row: iso_class, column: material_quality}
  sigma_Flim:
    title: Bending stress limit
    jump: The limit goes by classes of core hardness.
    role: material
    each: member
    unit: MPa
    source: *table
    valid:
      - when: H_iso >= H_min or (iso_class == "V-carbon" and H_iso >= 115)
        else: *too-soft
      - *supported
      - *cool
    cases:
      - when: iso_class == "IF" and hardening_pattern == "b" and (stated(hardening_pattern) or not stated(iso_quality))
        formula: 0.455 * min(H_B_core, 210) + 69
        empirical: {H_B_core: HB}
        assumed: The root is not hardened, so it has the limit of class St. State material.hardening_pattern if it is.
        source: {<<: *table, recalled: the limits of class IF are for a hardened root}
      - when: >-
          iso_class == "Eh" and material_quality == "ME" and (stated(core_HB) or stated(core_HRC)) and H_B_core < 286 HB
        refuse: Quality ME needs a core of 30 HRC, and the <member>'s is {H_B_core}. State material.iso_quality as MQ.
      - when: iso_class == "Eh" and material_quality == "MQ"
        cases:
          - when: not stated(core_HB) and not stated(core_HRC)
            formula: B_F
            assumed: The core is taken to have the 25 HRC that quality MQ requires. State material.core_hardness.
          - when: H_B_core < 226 HB or H_RC_core < 25 HRC
            lookup: {table: root_intercepts, row: iso_class, pick: ML}
            assumed: The core is under the 25 HRC of quality MQ, so the limit of ML is taken.
          - {when: H_RC_core >= 30 HRC, formula: 500 MPa}
          - {when: high_hardenability, formula: 461 MPa}
          - formula: B_F
      - when: iso_class == "V-carbon"
        formula: A_F * min(H_iso, 215) + B_F
        empirical: &intercept {B_F: MPa}
      - {when: iso_class == "IF" and material_quality == "MQ" and H_iso > 570, formula: 369 MPa}
      - formula: A_F * min(H_iso, H_max) + B_F
        empirical: *intercept

advisories:
  hardened_root:
    title: Root of an induction-hardened tooth
    each: member
    when: stated(iso_quality) and kind == "induction-hardened-steel"
    holds: stated(hardening_pattern)
    else: Quality {iso_quality} is taken to include a hardened root. State material.hardening_pattern.
    source: {recalled: the limits of class IF are for a hardened root}
