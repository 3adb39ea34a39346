section: Allowable load

sources:
  stock-worms:
    title: Worm and Worm Gear Selection, a public note on the ratings of a maker's stock worm gears
    short: Note on stock worm gears
    known: read
    note: It names no maker.
  machine-elements:
    title: Analysis and Design of Machine Elements, Table 9.2, basic allowable stresses of worm gears
    short: Machine Elements
    known: read
    note: Read in an excerpt.

options:
  required_pitting:
    key: required.pitting
    title: Required safety factor, wear
    role: required-safety
    symbol: S_w_min
    default: 1
    reason: The allowable load already includes the method's margin.
    source: &rating {agma-6034: allowable load}

tables:
  oil_wear_factors:
    title: Lubricant factor
    source: {agma-6134: lubricant factors}
    rows: {title: Type of oil}
    cells: {mineral: 1, grease: 1, pao: 1.1, polyglycol: 1.21, pag: 1.21, polyglycol-water-soluble: 1.21}
  aluminium_bronze_shares:
    title: Rating of aluminium bronze relative to tin bronze
    source:
      recalled: allowable contact stresses of 180, 160, 120 and 90 MPa at these speeds
      convention: the load varies with the square of the stress, which is 180 MPa for sand-cast tin bronze
    rows: {title: Sliding velocity, unit: m/s, match: linear, holds: [below]}
    cells: {3: 1, 4: 0.79, 6: 0.44, 8: 0.25}

rules:
  K_o:
    title: Overload factor
    role: overload
    range: {min: 1}
    cases:
      - {when: stated(application_factor), formula: application_factor, source: {design: as stated}}
      - lookup: {table: overload_factors, row: driver, column: driven_column}
        assumed: >-
          The standard's own service factors were not available, so AGMA's overload factors for spur gears are used.
        hint: State duty.application_factor.
  F_design:
    title: Design tangential load on the wheel
    us_symbol: W_t_des
    unit: N
    formula: F_t.gear * K_o
    source: *rating
  b_e:
    title: Effective face width
    us_symbol: F_e
    role: geometry
    unit: mm
    formula: min(b, 2 * d.pinion / 3)
    source: *rating
  C_cast:
    title: Materials factor by wheel size and casting method
    source: &materials {agma-6034: materials factor}
    cases:
      - {when: kind.gear == "chill-cast-bronze" and d.gear <= 8 in, formula: 1000}
      - {when: kind.gear == "chill-cast-bronze", formula: 1412 - 456 * log10(d.gear), empirical: &wheel {d.gear: in}}
      - {when: kind.gear == "centrifugal-cast-bronze" and d.gear <= 25 in, formula: 1000}
      - {when: kind.gear == "centrifugal-cast-bronze", formula: 1251 - 180 * log10(d.gear), empirical: *wheel}
      - when: family.gear not in ["bronze", "iron"] and kind.gear != "brass"
        refuse: No method here rates a worm wheel of {kind.gear}. This one covers bronze, brass and cast iron.
      - {when: d.gear <= 2.5 in, formula: 1000}
      - formula: 1190 - 477 * log10(d.gear)
        empirical: *wheel
        note: >-
          Bronze is rated as sand-cast unless another casting method is specified. Other wheel materials are rated
          relative to it.
  C_s:
    title: Materials factor
    jump: Small drives go by the centre distance alone, and larger ones by the wheel.
    role: material
    source: *materials
    valid:
      - when: C_cast > 0
        else: The wheel is too large for the materials factor.
    cases:
      - {when: a <= 3 in, formula: 720 + 10.37 * a ** 3, empirical: {a: in}}
      - formula: C_cast
  C_m:
    title: Ratio correction factor
    jump: The published fits do not quite meet.
    role: geometry
    source: {agma-6034: ratio correction factor}
    valid:
      - when: u >= 3
        else: The factor starts at a ratio of 3, and this is {u}.
    cases:
      - {when: u <= 20, formula: 0.02 * sqrt(40 * u - u ** 2 - 76) + 0.46}
      - {when: u <= 76, formula: 0.0107 * sqrt(56 * u - u ** 2 + 5145)}
      - formula: 1.1483 - 0.00658 * u
  C_v:
    title: Velocity factor
    jump: The published fits do not quite meet.
    role: dynamics
    curve: {against: v_s, from: 0, to: 30 m/s}
    source: {agma-6034: velocity factor}
    valid:
      - when: v_s <= 6000 ft/min
        else: The method covers sliding velocities up to 30 m/s, and this is {v_s}.
        source: {recalled: scope of AGMA 6034}
    cases:
      - {when: v_s < 700 ft/min, formula: 0.659 * exp(-0.0011 * v_s), empirical: &feet {v_s: ft/min}}
      - {when: v_s < 3000 ft/min, formula: 13.31 * v_s ** -0.571, empirical: *feet}
      - {formula: 65.52 * v_s ** -0.774, empirical: *feet}
  C_oil:
    title: Lubricant factor
    role: surface
    cases:
      - when: oil_type == "grease"
        lookup: &by-oil {table: oil_wear_factors, row: oil_type}
        source: {convention: grease is rated as its mineral base oil}
      - lookup: *by-oil
  C_worm:
    title: Worm material factor
    role: material
    source: &stock {stock-worms: percentages for other combinations}
    cases:
      - when: kind.pinion in ["carburized-steel", "induction-hardened-steel", "nitrided-steel"]
        formula: 1
        valid:
          - when: hardness_scale.pinion == "none" or H_B.pinion >= 400 HB
            else: The rating is for a surface-hardened worm, and this one has {H_B.pinion}.
            source: {recalled: the rating assumes a surface-hardened worm}
      - when: family.pinion == "steel" or kind.pinion == "stainless-steel"
        formula: 0.5
        source: {<<: *stock, convention: "the 50 % for an unhardened worm on iron is applied to all wheels"}
      - refuse: No method here rates a worm of {kind.pinion}. This one covers steel.
  C_wheel:
    title: Wheel material factor
    role: material
    source: *stock
    cases:
      - {when: family.gear == "iron", formula: 0.5}
      - when: kind.gear == "brass"
        formula: 0.5
        source:
          machine-elements: 130 MPa for leaded red brass, against 180 MPa for tin bronze
          convention: "the load varies with the square of the stress, and other brasses are rated alike"
      - when: kind.gear == "aluminium-bronze"
        lookup: {table: aluminium_bronze_shares, row: v_s, else: Choose a wheel of tin bronze.}
      - formula: 1
  F_allow:
    title: Allowable tangential load on the wheel
    us_symbol: W_t_all
    unit: N
    cases:
      - when: C_worm == 1 and C_wheel == 1
        formula: C_s * (d.gear / 1 in) ** 0.8 * b_e * C_m * C_v * C_oil * 1 lbf/in
      - formula: C_worm * C_wheel * C_s * (d.gear / 1 in) ** 0.8 * b_e * C_m * C_v * C_oil * 1 lbf/in
    source: *rating

checks:
  wear:
    title: Wear of the wheel
    mode: pitting
    demand: F_design
    capacity: F_allow
    safety: S_w
    required: required_pitting
    source: *rating

advisories:
  small_drive:
    title: Materials factor of a small drive
    when: a <= 3 in
    holds: C_s <= C_cast
    else: The metric edition gives a materials factor of {C_cast} for this wheel, which is less than the {C_s} used.
    source: *materials
  long_life:
    title: Life above 25,000 h
    when: stated(life_hours) or stated(life_cycles)
    holds: >-
      (stated(life_hours) and life_hours <= 25000 h) or (stated(life_cycles) and life_cycles <= 25000 h * n.pinion)
    else: The rating applies to a nominal life of 25,000 h, and does not cover the longer life that was specified.
    source: {recalled: nominal life of the rating}
  other_pair:
    title: Materials of the worm pair
    when: stated(kind.pinion) and stated(kind.gear)
    holds: C_worm == 1 and C_wheel == 1 and kind.gear != "aluminium-bronze"
    else: >-
      The standard rates a hardened worm on tin bronze. Its allowable load is multiplied by {C_worm} for a worm of
      {kind.pinion}, and by {C_wheel} for a wheel of {kind.gear}. The coefficient of friction is still that of bronze.
    source: *stock
  iron_sliding_speed:
    title: Sliding velocity on an iron wheel
    when: stated(kind.gear) and family.gear == "iron"
    holds: v_s <= 2 m/s
    else: The sliding velocity is {v_s}. An iron wheel may scuff above 2 m/s.
    source: {machine-elements: limits of the sliding speed}
