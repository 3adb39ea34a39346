section: Load
on_demand: true

rules:
  K_A: &factor
    title: Application factor
    role: overload
    range: {min: 1}
    formula: iso_6336.K_A
    source: {iso-6336: general influence factors}
  K_gamma: {<<: *factor, title: Mesh load factor, formula: iso_6336.K_gamma}
  K_v: {<<: *factor, title: Dynamic factor, role: dynamics, formula: iso_6336.K_v}
  K_Hbeta: {<<: *factor, title: Face load factor (contact stress), role: load-distribution, formula: iso_6336.K_Hbeta}
  K_Halpha:
    <<: *factor
    title: Transverse load factor (contact stress)
    role: load-distribution
    formula: iso_6336.K_Halpha
  w_Bt:
    title: Transverse unit load
    unit: N/mm
    formula: K_A * K_gamma * K_v * K_Hbeta * K_Halpha * F_t / b
    source: {iso-6336-20: transverse unit load}
  K_Bgamma:
    title: Helical load factor
    symbol: K_Bγ
    range: {min: 1}
    source: {iso-6336-21: helical load factor}
    cases:
      - {when: iso_6336.eps_gamma <= 2, formula: 1}
      - {when: iso_6336.eps_gamma < 3.5, formula: 1 + 0.2 * sqrt((iso_6336.eps_gamma - 2) * (5 - iso_6336.eps_gamma))}
      - formula: 1.3

  c_prime:
    title: Single stiffness
    symbol: c'
    unit: N/mm/um
    formula: iso_6336.c_prime
    source: {iso-6336: single stiffness}
  c_gamma_alpha:
    title: Mesh stiffness
    symbol: c_γα
    unit: N/mm/um
    formula: iso_6336.c_gamma_alpha
    source: {iso-6336: mesh stiffness}
  C_eff:
    title: Effective tip relief
    help: The relief that makes up for the deflection of the teeth under the load.
    jump: The standard takes another stiffness for helical teeth.
    unit: mm
    source: {iso-6336-21: tip relief factor}
    cases:
      - {when: beta == 0, formula: K_A * K_gamma * F_t / (b * c_prime)}
      - formula: K_A * K_gamma * F_t / (b * c_gamma_alpha)
