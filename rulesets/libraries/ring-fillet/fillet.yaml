# Each angle nu_F, between the fillet's normal and the line of centres, belongs to one point of the fillet. The rotation
# angles run from that line to the centre of the cutter's tip rounding, and to the centre line of the ring's tooth.
section: Root fillet of the ring (lengths in normal modules)
only: [internal]
on_demand: true

rules:
  omega_M.gear:
    title: Rotation angle of the cutter
    unit: deg
    range: any
    formula: nu_F - asin(r_w0n * sin(nu_F) / r_M)
    source: &fillet {derived: the fillet as the envelope of the cutter's tip rounding}
  K_M.gear:
    title: Distance from pitch point to rounding's centre
    range: any
    formula: r_M * cos(nu_F - omega_M) - r_w0n * cos(nu_F)
    source: *fillet
  theta_c.gear:
    title: Rotation angle of the ring
    unit: deg
    range: any
    formula: (pi + (omega_M - delta_M) * z_0n) / z_r
    source: *fillet
  X_F.gear:
    title: Half tooth thickness at the critical section
    range: any
    formula: r_wn * sin(theta_c) - (K_M + rho_c) * sin(nu_F - theta_c)
    source: *fillet
  R_F.gear:
    title: Distance of the critical section from the axis
    formula: r_wn * cos(theta_c) + (K_M + rho_c) * cos(nu_F - theta_c)
    source: *fillet
