# A helical ring and its cutter are taken as their virtual spur gears.
section: Generation of the ring (lengths in normal modules)
only: [internal]
on_demand: true

rules:
  z_0n.gear:
    title: Virtual number of teeth of the cutter
    formula: z_0 * z_r / z
    source: &cutter {derived: the cutter meshes with the ring as a pinion would}
  alpha_w0n.gear:
    title: Generating pressure angle
    unit: deg
    root:
      solve: inv(alpha_w0n) == inv(alpha_n) - 2 * tan(alpha_n) * (x_E + x_0) / (z_r - z_0n)
      from: 0 deg
      to: 80 deg
    valid:
      - when: 2 * tan(alpha_n) * (x_E + x_0) < inv(alpha_n) * (z_r - z_0n)
        else: >-
          A cutter of {z_0} teeth with a profile shift coefficient of {x_0} cannot generate this ring. Check
          gear.tool.teeth and gear.tool.profile_shift.
    source: *cutter
  r_wn.gear:
    title: Generating pitch radius of the ring
    formula: z_r * cos(alpha_n) / (2 * cos(alpha_w0n))
    source: *cutter
  r_w0n.gear: {title: Generating pitch radius of the cutter, formula: r_wn * z_0n / z_r, source: *cutter}
  r_b0n.gear: {title: Base radius of the cutter, formula: z_0n * cos(alpha_n) / 2, source: *cutter}
  r_a0n.gear:
    title: Tip radius of the cutter
    formula: z_r / 2 + h_a0 - x_E - (r_wn - r_w0n)
    source: {derived: the cutter's tip reaches the root circle}
  psi_b0.gear:
    title: Base half angle of the cutter tooth
    unit: deg
    formula: (pi / 2 + 2 * x_0 * tan(alpha_n)) / z_0n + inv(alpha_n) + tool_protuberance / r_b0n
    source: &involute {derived: involute geometry}
  rho_c.gear:
    title: Radius of the cutter's tip rounding
    range: {min: 0}
    jump: A slight overlap of the two roundings is let pass, as in a published case.
    cases:
      - when: psi_b0 - inv(acos(r_b0n / (r_a0n - rho_a0))) - rho_a0 / r_b0n >= -0.05 deg
        formula: rho_a0
        source: {derived: the two roundings fit on the cutter's tip}
      - when: psi_b0 > inv(acos(r_b0n / r_a0n))
        root:
          solve: psi_b0 == inv(acos(r_b0n / (r_a0n - rho_c))) + rho_c / r_b0n
          from: 0
          to: rho_a0
        assumed: The tool tip radius does not fit on the ring's cutter, so the largest radius that fits is taken.
        hint: State gear.tool.teeth and gear.tool.tip_radius of the cutter that is used.
        source: {convention: the two roundings of a cutter tooth do not overlap}
      - refuse: >-
          The teeth of a cutter of {z_0} teeth would be pointed before they reach the root circle of this ring. State the
          cutter under gear.tool, with more teeth, a negative profile shift or a smaller addendum.
        source: *involute
  r_M.gear:
    title: Radius to the centre of the tip rounding
    formula: r_a0n - rho_c
    source: *involute
  delta_M.gear:
    title: Angle of the rounding's centre on the cutter tooth
    unit: deg
    range: any
    formula: psi_b0 - inv(acos(r_b0n / r_M)) - rho_c / r_b0n
    source: *involute
