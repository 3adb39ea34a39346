section: Materials
on_demand: true

options:
  high_hardenability:
    title: High hardenability
    help: Of a carburized steel of quality MQ.
    each: member
    flag: true
    default: false
    reason: No credit is taken for the steel's hardenability.

rules:
  H_min:
    title: Minimum hardness of the material class
    each: member
    lookup: {table: least_hardnesses, row: iso_class, column: material_quality}
  H_max:
    title: Maximum hardness used for the material class
    each: member
    lookup: {table: greatest_hardnesses, row: iso_class, column: material_quality}
  H_iso:
    title: Hardness used (HV)
    jump: A converted hardness just under its class is raised to it.
    symbol: H_eff
    each: member
    source: &table {iso-6336: "part 5 of 2016, table 1"}
    cases:
      - when: iso_class in ["St", "St-cast", "GTS", "GGG-ferritic", "GGG-pearlitic", "GG"]
        formula: H_B
        called: Hardness used (HB)
        empirical: {H_B: HB}
      - when: >-
          (iso_class in ["Eh", "NT", "NV"] and hardness_of != "surface")
          or (iso_class == "NV-nitrocarburized" and hardness_of == "none")
        formula: H_min
        assumed: The minimum surface hardness of the material class.
        hint: State <member>.material.hardness.
      # 58 HRC converts to 656 HV, and is the usual way to ask for 660.
      - when: not stated(hardness_HV) and 0.99 * H_min <= H_V / 1 HV < H_min
        formula: H_min
        assumed: >-
          The converted hardness, {H_V}, is within 1 % of the minimum of the material class, and is rounded up to it.
      - formula: H_V
        empirical: {H_V: HV}
  H_floor:
    title: Lowest hardness that can be rated
    each: member
    source: &soft {convention: "just below the hardness range, a stress number falls in proportion to the hardness"}
    cases:
      # A better quality may start higher, and is not extended past the limits of the one below it.
      - when: material_quality == "ME" or (material_quality == "MQ" and group in ["hardened", "nitrided"])
        formula: H_min
      - {when: 'group in ["hardened", "nitrided", "nitrocarburized"]', formula: 0.95 * H_min}
      - formula: 0.75 * H_min

  A_H:
    title: Constant A of the allowable stress number (contact)
    each: member
    range: {min: 0}
    lookup: {table: flank_slopes, row: iso_class, column: material_quality}
  B_H:
    title: Constant B of the allowable stress number (contact)
    each: member
    unit: MPa
    lookup: {table: flank_intercepts, row: iso_class, column: material_quality}
  sigma_Hlim:
    title: Allowable stress number (contact)
    role: material
    each: member
    unit: MPa
    cases:
      - {when: stated(iso_contact_limit), formula: iso_contact_limit, source: &stated {design: as stated}}
      - when: H_iso < H_min
        formula: (A_H * H_min + B_H) * H_iso / H_min
        empirical: {B_H: MPa}
        source: *soft
      - {formula: "A_H * min(H_iso, H_max) + B_H", empirical: {B_H: MPa}}
    valid:
      - when: stated(iso_contact_limit) or H_iso >= H_min or H_iso >= H_floor
        else: &too-soft >-
          Class {iso_class} of quality {material_quality} starts at a hardness of {H_min}, and
          <member>.material.hardness corresponds to {H_iso}. A lower quality may start lower.
      - when: stated(iso_contact_limit) or iso_class not in ["NT", "NV"] or H_B_core >= 200 HB
        else: &soft-core >-
          The stress numbers require a quenched and tempered core, and the core hardness of the <member> is {H_B_core}.
        source: &support {convention: a nitrided case needs the support of its core}
      - &cool
        when: not (stated(temperature) or stated(lubricant_temperature)) or theta_op <= 150 degC
        else: The stress numbers do not apply at {theta_op}, where hardened steel starts to soften.
        source: {convention: the lowest usual tempering temperature}
    source: *table

  A_F:
    title: Constant A of the nominal stress number (bending)
    each: member
    range: {min: 0}
    lookup: {table: root_slopes, row: iso_class, column: material_quality}
  B_F:
    title: Constant B of the nominal stress number (bending)
    each: member
    unit: MPa
    lookup: {table: root_intercepts, row: iso_class, column: material_quality}
  sigma_Flim:
    title: Nominal stress number (bending)
    jump: The limit goes by classes of core hardness.
    role: material
    each: member
    unit: MPa
    source: *table
    valid:
      - when: >-
          stated(iso_bending_limit) or stated(iso_bending_strength) or H_iso >= H_min
          or (iso_class == "V-carbon" and H_iso >= 115) or H_iso >= H_floor
        else: *too-soft
      - when: >-
          stated(iso_bending_limit) or stated(iso_bending_strength) or iso_class not in ["NT", "NV"]
          or H_B_core >= 200 HB
        else: *soft-core
        source: *support
      - *cool
    cases:
      - {when: stated(iso_bending_limit), formula: iso_bending_limit, source: *stated}
      - when: stated(iso_bending_strength)
        formula: iso_bending_strength / 2
        source: {iso-6336: stress correction factor of the test gears}
      - when: iso_class == "IF" and hardening_pattern == "b" and (stated(hardening_pattern) or not stated(iso_quality))
        formula: 0.455 * min(H_B_core, 210) + 69
        empirical: {H_B_core: HB}
        assumed: The tooth root is rated as unhardened, with the stress number of class St.
        hint: If it is hardened, state <member>.material.hardening_pattern.
        source: {<<: *table, recalled: class IF requires a hardened root}
      - when: >-
          iso_class == "Eh" and material_quality == "ME" and (stated(core_HB) or stated(core_HRC)) and H_B_core < 286 HB
        refuse: Quality ME needs a core of 30 HRC, and the <member>'s is {H_B_core}. State material.iso_quality as MQ.
      - when: iso_class == "Eh" and material_quality == "MQ"
        cases:
          - when: not stated(core_HB) and not stated(core_HRC)
            formula: B_F
            assumed: The core has the 25 HRC that quality MQ requires.
            hint: State <member>.material.core_hardness.
          - when: H_B_core < 226 HB or H_RC_core < 25 HRC
            lookup: {table: root_intercepts, row: iso_class, pick: ML}
            assumed: The core hardness is below the 25 HRC of quality MQ, so the value for ML is used.
          - {when: H_RC_core >= 30 HRC, formula: 500 MPa}
          - {when: high_hardenability, formula: 461 MPa}
          - formula: B_F
      - when: iso_class == "V-carbon" and H_iso >= 115
        formula: A_F * min(H_iso, 215) + B_F
        empirical: &intercept {B_F: MPa}
      - {when: H_iso < H_min, formula: (A_F * H_min + B_F) * H_iso / H_min, empirical: *intercept, source: *soft}
      - {when: iso_class == "IF" and material_quality == "MQ" and H_iso > 570, formula: 369 MPa}
      - formula: A_F * min(H_iso, H_max) + B_F
        empirical: *intercept

advisories:
  stress_for_lewis:
    title: Allowable stress not used
    each: member
    when: stated(allowable_stress)
    holds: stated(iso_bending_limit) or stated(iso_bending_strength)
    else: The allowable stress that was entered applies to Lewis's method only, and is not used here.
    hint: For this method, state <member>.material.sigma_Flim.
    source: {convention: allowable stresses cannot be carried from one method to another}
  hardness_of_class:
    title: Hardness below the range of ISO 6336-5
    each: member
    when: >-
      not (stated(iso_contact_limit) and (stated(iso_bending_limit) or stated(iso_bending_strength))) and stated(kind)
      and family in ["steel", "iron"] and H_iso < H_min and H_iso >= H_floor
    holds: H_iso >= H_min
    else: >-
      The hardness of {H_iso} is below the minimum of {H_min} for class {iso_class}. The allowable stress numbers are
      reduced in proportion.
    source: *soft
  hardened_root:
    title: Root of an induction-hardened tooth
    each: member
    when: stated(iso_quality) and kind == "induction-hardened-steel"
    holds: stated(hardening_pattern)
    else: Quality {iso_quality} is assumed to include a hardened tooth root.
    hint: State <member>.material.hardening_pattern.
    source: {recalled: class IF requires a hardened root}
