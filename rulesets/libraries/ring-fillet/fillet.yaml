# Each angle nu_F, between the fillet's normal and the line of centres, belongs to one point of the fillet.
section: Root fillet of the ring (lengths in normal modules)
only: [internal]
on_demand: true

rules:
  omega_M.gear:
    title: Angle from the line of centres to the centre of the cutter's tip rounding
    unit: deg
    range: any
    formula: nu_F - asin(r_w0n * sin(nu_F) / r_M)
    source: &fillet {derived: the fillet as the envelope of the cutter's tip rounding}
  K_M.gear:
    title: Distance from the pitch point to the centre of the cutter's tip rounding
    range: any
    formula: r_M * cos(nu_F - omega_M) - r_w0n * cos(nu_F)
    source: *fillet
  theta_c.gear:
    title: Angle from the line of centres to the tooth centre line
    unit: deg
    range: any
    formula: (pi + (omega_M - delta_M) * z_0n) / z_r
    source: *fillet
  X_F.gear:
    title: Distance of the fillet point from the tooth centre line
    range: any
    formula: r_wn * sin(theta_c) - (K_M + rho_c) * sin(nu_F - theta_c)
    source: *fillet
  R_F.gear:
    title: Distance of the fillet point from the axis, along the tooth centre line
    formula: r_wn * cos(theta_c) + (K_M + rho_c) * cos(nu_F - theta_c)
    source: *fillet
