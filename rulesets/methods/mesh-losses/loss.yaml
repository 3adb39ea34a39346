section: Power loss

options:
  least_efficiency:
    title: Minimum mesh efficiency
    symbol: eta_min
    range: {max: 1}
    default: 90 %
    reason: No efficiency is specified, so only a mesh that loses far more than is usual fails.

rules:
  P_VZP:
    title: Power loss by tooth friction
    result: true
    unit: kW
    formula: P * mu_mz * H_V_mesh
    source: &loss {iso-14179: load-dependent gear losses}
  eta_z:
    title: Mesh efficiency
    range: {max: 1}
    formula: 1 - mu_mz * H_V_mesh
    source: *loss

requirements:
  efficiency:
    title: Mesh efficiency
    holds: eta_z >= least_efficiency
    else: The mesh efficiency is {eta_z}, below the minimum of {least_efficiency}.
    source: {convention: the minimum is the designer's}

advisories:
  loss_factor_range:
    title: Range of the gear loss factor
    holds: 1 <= eps_alpha_F < 2 and 0 <= eps_a.pinion <= 1 and 0 <= eps_a.gear <= 1
    else: >-
      The loss factor is derived for a transverse contact ratio of 1 to 2, with addendum contact ratios of 0 to 1. This
      pair has {eps_alpha_F}, of {eps_a.pinion} and {eps_a.gear}, so the loss is an estimate.
    source: *loss
