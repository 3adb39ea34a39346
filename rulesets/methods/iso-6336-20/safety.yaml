section: Scuffing temperature

options:
  required_scuffing:
    key: required.scuffing
    title: Required safety factor, flash temperature
    symbol: S_B_min
    role: required-safety
    range: {min: 1}
    default: 2
    reason: This is the customary minimum of DIN 3990-4. The standard itself names none.
    hint: State required.scuffing.
    source: {kisssoft-2017: required safeties}

rules:
  theta_S:
    title: Scuffing temperature
    unit: degC
    formula: 80 + (0.85 + 1.4 * X_W) * X_L * eta_oil ** -0.05 * fzg_stage ** 2
    empirical: {eta_oil: mPa*s}
    note: The viscosity term is that of ISO/TR 13989-1, which KISSsoft keeps. It lowers the limit.
    source: {iso-6336-20: scuffing temperature}
  Delta_theta_B:
    title: Contact temperature above the oil
    symbol: Δθ_B
    unit: delta_K
    formula: theta_Bmax - theta_oil
    source: &safety {iso-6336-20: safety factor}
  Delta_theta_S:
    title: Scuffing temperature above the oil
    symbol: Δθ_S
    unit: delta_K
    range: any
    formula: theta_S - theta_oil
    source: *safety
  theta_reserve:
    title: Reserve of temperature
    symbol: Δθ
    result: true
    unit: delta_K
    range: any
    formula: theta_S - theta_Bmax
    source: *safety

checks:
  scuffing:
    title: Scuffing, flash temperature (partly reproduced)
    # Only the highest bin of a spectrum can be slower, and the other bins are then rated without it.
    when: v >= 1 m/s
    mode: scuffing
    assesses: [scuffing]
    demand: Delta_theta_B
    capacity: Delta_theta_S
    safety: S_B
    required: required_scuffing
    never_met: The oil, at {theta_oil}, leaves no room below its scuffing temperature of {theta_S}.
    source: *safety

advisories:
  within_uncertainty:
    title: Scuffing safety close to the required one
    when: S_B >= required_scuffing
    holds: S_B >= 1.1 * required_scuffing
    else: >-
      The safety factor of {S_B} exceeds the required one by less than 10 %, and flash temperatures by other programs
      are up to 8 % higher. Confirm the result.
    source: {kisssoft-2017: the flash temperature at the end of the path of contact}
