section: Heat balance

options:
  ambient_temperature:
    title: Ambient temperature
    us_symbol: t_a
    symbol: theta_a
    unit: degC
    range: {above: -273.15}
    default: 25 degC
    reason: Indoor ambient.
  sump_limit:
    title: Maximum sump temperature
    us_symbol: t_max
    symbol: theta_max
    unit: degC
    default: 200 degF
    reason: The usual limit for mineral oil.
    source: {recalled: AGMA's limit of the sump temperature}
  housing_area:
    title: Housing surface area
    help: The outer area, without base and fins.
    symbol: A_in
    unit: mm^2
  fan:
    title: Fan on the worm shaft
    flag: true
    default: false
    reason: The housing is cooled by still air.

rules:
  A:
    title: Housing surface area used
    unit: mm^2
    cases:
      - {when: stated(housing_area), formula: housing_area, source: {design: as stated}}
      - formula: 43.2 * (a / 1 in) ** 1.7 * 1 in^2
        assumed: The minimum recommended area for this centre distance.
        hint: Set the option housing_area.
        source: &heat {shigley: heat balance of a worm drive}
  h_CR:
    title: Heat transfer coefficient (ft·lbf/(min·in²·°F))
    source: *heat
    cases:
      - {when: fan, formula: n.pinion / 3939 + 0.13, empirical: &worm {n.pinion: rpm}}
      - {formula: n.pinion / 6494 + 0.13, empirical: *worm}
  P_degree:
    title: Heat dissipation per kelvin above ambient
    symbol: P_K
    unit: kW
    formula: 1.8 * h_CR * A / 1 in^2 * 1 hp / 33000
    source: *heat
  theta_s:
    title: Sump temperature in continuous operation
    us_symbol: t_s
    result: true
    unit: degC
    range: any
    formula: ambient_temperature + P_loss / P_degree * 1 degC
    source: *heat
  P_shed:
    title: Heat dissipation at the maximum sump temperature
    symbol: P_diss
    role: temperature
    unit: kW
    formula: P_degree * (sump_limit - ambient_temperature) / 1 degC
    source: *heat

checks:
  heat:
    title: Heat balance (Shigley)
    when: v_s > 0
    mode: heat
    demand: P_loss
    capacity: P_shed
    safety: S_T
    required: 1
    source: *heat

requirements:
  stated_temperature:
    title: Specified oil temperature
    when: stated(temperature) or stated(lubricant_temperature)
    holds: theta_op <= sump_limit
    else: The specified oil temperature, {theta_op}, exceeds the maximum of {sump_limit}.
    hint: Provide cooling, or set the option sump_limit.
    source: *heat

conflicts:
  hot_air:
    when: ambient_temperature >= sump_limit
    inputs: [ambient_temperature, sump_limit]
    cause: the ambient temperature is not below the maximum sump temperature
    remedy: Correct one of them.
