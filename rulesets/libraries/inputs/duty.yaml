inputs:
  power:
    key: duty.power
    title: Input power
    symbol: P
    shared: true
    unit: kW
    usual: {min: 0.02}
  torque:
    key: duty.torque
    title: Input torque
    symbol: T
    shared: true
    unit: N*m
  tangential_force:
    key: duty.tangential_force
    title: Tangential force at the reference circle
    symbol: F_t
    us_symbol: W_t
    shared: true
    unit: N
    usual: {min: 10}
  output_torque:
    key: duty.output_torque
    title: Output torque
    symbol: T_out
    shared: true
    unit: N*m
  speed:
    key: duty.speed
    title: Input speed
    symbol: n
    shared: true
    unit: rpm
    range: &speeds {min: 0, max: 300000}
    usual: {min: 100}
  pitch_line_speed:
    key: duty.speed
    title: Pitch line velocity
    symbol: v
    us_symbol: v_t
    shared: true
    unit: m/s
    range: {min: 0, max: 300}
  output_speed:
    key: duty.output_speed
    title: Output speed
    symbol: n_out
    shared: true
    unit: rpm
    range: *speeds
  life_cycles: &life
    key: duty.life
    title: Required life
    help: In hours or in load cycles.
    symbol: L
    shared: true
    unit: cycles
    usual: {min: 1000}
  life_hours: {<<: *life, unit: h, symbol: L_h}
  reliability:
    key: duty.reliability
    title: Reliability
    symbol: R
    # A cell that a spreadsheet shows as 99 % holds 0.99, which must not pass for 0.99 %.
    range: {min: 0.01, below: 1}
    default: 99 %
    reason: The allowable stress numbers are published for this reliability.
  application_factor:
    key: duty.application_factor
    title: Application factor
    symbol: K_A
    role: overload
    range: {min: 1}
    usual: {max: 10}
    if_omitted:
      warning: No application factor was specified. A uniform load is assumed, which is the least conservative case.
      hint: State duty.application_factor, or the machines as duty.driver and duty.driven.
      unless: [driver, driven, driver_class, driven_class, load_type, K_A, K_o, K_a, C_s, C_s_enclosed, shock,
        driving_as, driven_as, driven_column, spectrum]
  driver:
    key: duty.driver
    title: Driving machine
    choices: [uniform, light-shock, medium-shock]
    default: uniform
    reason: An electric motor or a turbine is assumed. A piston engine gives higher tooth loads.
  driven:
    key: duty.driven
    title: Driven machine
    symbol: driven_machine
    choices: [uniform, light-shock, moderate-shock, heavy-shock]
    added_choices: [light-shock]
    default: uniform
    reason: A uniform load is assumed. Shocks give higher tooth loads.
  hours_per_day:
    key: duty.hours_per_day
    title: Operating time per day
    symbol: t_day
    unit: h
    unit_optional: true
    range: {max: 24}
    default: 8 h
    reason: One shift per day is assumed.
  temperature:
    key: duty.temperature
    title: Operating temperature
    help: That of the oil or of the gear blank.
    symbol: theta
    unit: degC
    range: {above: -273.15}
    end: high
  contacts:
    key: <member>.contacts_per_revolution
    each: member
    title: Load cycles per revolution
    help: How often one flank is loaded in a revolution.
    symbol: q
    in_form: {worm: {symbol: q_L}}
    range: {min: 1, whole: true}
    default: 1
    reason: Each flank is loaded once per revolution.
  reversed_bending:
    key: <member>.reversed_bending
    each: member
    title: Reversed bending
    help: True if the teeth are loaded on both flanks in each cycle, as an idler's are.
    flag: true
    default: false
    reason: The teeth are loaded in one direction only.
