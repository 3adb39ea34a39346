# What a drawing or a class society asks for beside the geometry. It is recorded and printed, and no verdict rests on it.
section: Manufacturing data

inputs:
  case_depth: &case_depth
    key: <member>.case_depth
    each: member
    title: Case depth
    symbol: CHD
    us_symbol: h_e
    help: The effective depth of the hardened layer, or its range. ISO 6336 and AGMA 2101 warn if it is too small or too large.
    unit: mm
    range: {max: 30}
    end: low
    result: true
  case_depth_max: {<<: *case_depth, title: "Case depth, upper limit", symbol: CHD_max, us_symbol: h_e_max, end: high}
  crowning: &amount
    key: <member>.crowning
    each: member
    title: Amount of crowning
    symbol: C_beta
    help: It is only printed. To have it credited in a rating, state mesh.helix_modification as well.
    unit: mm
    range: {min: 0, max: 2}
    result: true
  # The synonyms turn yes and no under the same key into these, and set mesh.crowned.
  crowning_named:
    key: <member>.crowning
    each: member
    title: Crowning
    choices: [amount-unspecified, none]
    result: true
  lead_correction:
    <<: *amount
    key: <member>.lead_correction
    title: Helix slope modification
    symbol: C_Hbeta
    range: {min: -2, max: 2}
  end_relief: {<<: *amount, key: <member>.end_relief, title: Amount of end relief, symbol: C_I}
  end_relief_length: &length
    key: <member>.end_relief_length
    each: member
    title: Length of end relief
    symbol: L_CI
    help: It is only printed.
    unit: mm
    result: true
  tip_relief_length: {<<: *length, key: <member>.tip_relief_length, title: Length of tip relief, symbol: L_Ca}
  machining_allowance:
    <<: *length
    key: <member>.machining_allowance
    title: Machining allowance
    symbol: q_m
    help: The stock per flank that is left for finishing. It is only printed.
    range: {min: 0, max: 10}
  finishing_process:
    key: <member>.finishing_process
    each: member
    title: Finishing process
    help: Such as profile ground. It is only printed, so state the accuracy and the roughness as well.
    text: true
    result: true
  shrink_allowance:
    <<: *length
    key: <member>.shrink_allowance
    title: Shrink allowance
    symbol: delta_shrink
    help: The diametral interference of a rim or hub that is shrunk on. It is printed, and its stress is not assessed.
    range: {max: 20}
  helix_gap:
    key: mesh.gap_width
    title: Gap between the helices
    symbol: b_gap
    us_symbol: F_gap
    help: For double helical teeth. It is only printed.
    unit: mm
    range: {min: 0}
    result: true

conflicts:
  gap_of_one_helix:
    when: stated(helix_gap) and not (stated(double_helical) and double_helical)
    inputs: [helix_gap]
    cause: is the gap of double helical teeth
    remedy: State mesh.double_helical as true, or leave it out.
  amount_of_no_crowning:
    each: member
    when: stated(crowning) and crowning > 0 and stated(crowned) and not crowned
    inputs: [crowning, crowned]
    cause: is an amount of crowning, and the teeth are stated not to be crowned
    remedy: Correct one of them.
  amount_of_no_modification:
    each: member
    when: >-
      stated(mesh_helix_modification) and mesh_helix_modification == "none"
      and (crowning > 0 or end_relief > 0 or lead_correction != 0)
    inputs: [mesh_helix_modification, crowning, end_relief, lead_correction]
    cause: is none, and the <member> has an amount of helix modification
    remedy: Correct one of them. To take no credit for the modification, leave out mesh.helix_modification.
