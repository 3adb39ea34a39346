section: Load sharing between the planets
only: [planetary]
on_demand: true

rules:
  K_gamma:
    title: Mesh load factor
    role: overload
    range: {min: 1}
    formula: geometry.K_gamma
    source: &sharing {agma-6123: mesh load factor}
  F_t:
    replaces: true
    title: Tangential force on the most heavily loaded planet
    symbol: F_t_γ
    us_symbol: W_t_γ
    unit: N
    formula: K_gamma * geometry.F_t
    source: *sharing
  F_wt:
    replaces: true
    title: Tangential force at the working pitch circle of the most heavily loaded planet
    symbol: F_wt_γ
    us_symbol: W_tw_γ
    unit: N
    formula: K_gamma * geometry.F_wt
    source: *sharing

sheets:
  rating:
    Forces: [K_gamma]
