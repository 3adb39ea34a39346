# This edition lays the 60° tangent on the fillet of a substitute rack, whose tip radius allows for the cutter.
section: Tooth root geometry of the ring (lengths in normal modules)
only: [internal]
on_demand: true

rules:
  rho_fPv.gear:
    title: Tip radius of the substitute rack
    formula: rho_a0 + max(0, x_0 + h_a0 - rho_a0) ** 1.95 / (3.156 * 1.036 ** z_0)
    source: &form {iso-6336: "tooth form factor of an internal gear, 2006"}
  E_0.gear:
    replaces: true
    title: Auxiliary value E
    symbol: E_aux
    range: any
    formula: pi / 4 - h_a0 * tan(alpha_n) + (tool_protuberance - (1 - sin(alpha_n)) * rho_fPv) / cos(alpha_n)
    source: *form
  G_0.gear: {replaces: true, title: Auxiliary value G, symbol: G, range: any, formula: rho_fPv - h_a0 + x_E, source: *form}
  theta_F.gear:
    replaces: true
    title: Auxiliary angle at the critical section
    unit: deg
    root:
      solve: theta_F == pi / 6 + 2 / z_n * (pi / 2 - E_0 - G_0 * tan(theta_F))
      from: 0 deg
      to: 60 deg
    source: *form
  s_Fn.gear:
    replaces: true
    title: Tooth root chord at the critical section
    formula: z_n * sin(theta_F - 30 deg) + G_0 / cos(theta_F) - rho_fPv
    source: *form
  h_Fe.gear:
    replaces: true
    title: Bending moment arm
    formula: (z_n * cos(theta_F - 30 deg) - sqrt(3) * (G_0 / cos(theta_F) - rho_fPv)) / 2 - r_L
    source: *form
  rho_F.gear:
    replaces: true
    title: Root fillet radius at the critical section
    formula: rho_fPv + 2 * G_0 ** 2 / (cos(theta_F) * (z_n * cos(theta_F) ** 2 - 2 * G_0))
    note: The number of teeth is positive here, as in the text of April 2007.
    source: *form

advisories:
  ring_root_form:
    title: Root form of the ring
    holds: given(Y_F.gear) and given(Y_S.gear)
    else: >-
      The 2006 edition flatters the root of a ring, since its substitute rack has a rounder fillet than the cutter
      leaves. Its root stress is typically 6 %, and at times over 20 %, below that of ISO 6336:2019. Check the ring by
      that edition too.
    source: {derived: the two root forms compared over rings of 50 to 200 teeth}
