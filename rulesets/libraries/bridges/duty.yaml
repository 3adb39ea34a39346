section: Duty
on_demand: true

tables:
  shock_by_machines:
    title: Load type by driving and driven machine
    source: {convention: the rougher of the two machines names the load}
    gives: choice
    rows: {title: Driving machine}
    columns: {title: Driven machine, keys: [uniform, light-shock, moderate-shock, heavy-shock]}
    cells:
      uniform: [steady, light-shock, medium-shock, heavy-shock]
      light-shock: [light-shock, light-shock, medium-shock, heavy-shock]
      medium-shock: [medium-shock, medium-shock, medium-shock, heavy-shock]

rules:
  shock:
    title: Load type
    symbol: type_of_load
    choices: [steady, light-shock, medium-shock, heavy-shock]
    cases:
      - when: stated(application_factor)
        choice: steady
        source: {convention: the application factor already allows for shocks}
      - lookup: {table: shock_by_machines, row: driver, column: driven}
        assumed: The load type follows the driving or the driven machine, whichever has the heavier shocks.
        hint: State duty.driver and duty.driven to set it.

  N.pinion:
    title: Number of load cycles
    symbol: N_L
    unit: cycles
    source: &cycles {derived: revolutions in the required life}
    cases:
      - when: stated(spectrum) and (load_basis == "spectrum" or not (stated(life_hours) or stated(life_cycles)))
        formula: N_1spec
      - when: stated(life_cycles) and driving_member == "gear"
        formula: life_cycles * u * contacts.pinion / contacts.gear
        note: The required life is counted in load cycles of the gear, which drives.
      - {when: stated(life_cycles), formula: life_cycles}
      - when: stated(speed) and speed == 0
        needs: [life_cycles]
        remedy: State duty.life in cycles. At 0 rpm it counts how often the load is applied.
      - {when: stated(life_hours), formula: life_hours * n.pinion * contacts.pinion}
      - needs: [life_cycles]
  N.gear:
    title: Number of load cycles
    symbol: N_L
    unit: cycles
    formula: N.pinion * contacts.gear / (u * contacts.pinion)
    source: *cycles
