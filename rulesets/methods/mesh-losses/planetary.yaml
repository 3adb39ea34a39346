only: [planetary]

rules:
  K_gamma:
    replaces: true
    title: Mesh load factor
    on_demand: true
    range: {min: 1}
    formula: geometry.K_gamma
    source: {iso-6336: mesh load factor}
  P_VZP:
    replaces: true
    title: Power loss by tooth friction, at all planets
    result: true
    unit: kW
    formula: planets * P * mu_mz * H_V_mesh
    source: {iso-14179: load-dependent gear losses}
