only: [internal]
without: [rho_M.gear]

rules:
  sigma_H0:
    replaces: true
    title: Nominal contact stress at the pitch point
    unit: MPa
    formula: Z_H * Z_E * Z_eps * Z_beta * sqrt(F_t * (u - 1) / (d.pinion * b * u))
    source: {iso-6336: "contact stress, with the negative gear ratio of an internal pair"}
  M.pinion:
    replaces: true
    title: Stress ratio, inner point of single pair contact to pitch point
    on_demand: true
    formula: sqrt(rho_C * rho_C.gear / (rho_M * (g_T + rho_M)))
    source: {iso-6336: single pair contact factors}
  M.gear:
    replaces: true
    title: Stress ratio, inner point of single pair contact to pitch point
    on_demand: true
    formula: 1
    source: {recalled: the single pair contact factor of an internal gear}
