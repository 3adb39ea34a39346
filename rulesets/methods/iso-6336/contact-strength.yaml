section: Contact strength

options:
  required_pitting:
    key: required.pitting
    title: Required safety against pitting
    role: required-safety
    symbol: S_H_min
    default: 1
    reason: The stress limit is just met at the stated life. The standard leaves any reserve to maker and user.
    source: {recalled: least safeties of DIN 3990 for industrial gears}

rules:
  Z_L:
    title: Lubricant factor
    formula: C_ZL + 4 * (1 - C_ZL) / (1.2 + 134 / min(viscosity_40, 500)) ** 2
    empirical: {viscosity_40: mm2/s}
    source: &film {iso-6336: lubricant film factors}
  Z_LvR:
    title: Effect of the lubricant film at this life
    role: surface
    each: member
    source: *film
    cases:
      - {when: t_H == 1, formula: Z_L * Z_v * Z_R}
      - formula: (Z_L * Z_v * Z_R) ** t_H
  Z_X:
    title: Size factor for pitting
    role: size
    range: {max: 1}
    formula: 1
    source: {iso-6336: size factor for pitting}
  sigma_HG:
    title: Contact strength in service
    each: member
    unit: MPa
    formula: sigma_Hlim * Z_NT * Z_LvR * Z_W * Z_X
    source: &permissible {iso-6336: permissible contact stress}
  sigma_HP:
    title: Permissible contact stress
    result: true
    each: member
    unit: MPa
    formula: sigma_HG / required_pitting
    source: *permissible
