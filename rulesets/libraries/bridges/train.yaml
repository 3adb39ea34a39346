section: Duty
only: [first-stage, later-stage]
on_demand: true

rules:
  reversed_bending:
    replaces: true
    title: Reversed bending
    each: member
    flag: true
    formula: root_load == "reversed"
    source: {derived: an idler is loaded on both flanks}
  N.pinion:
    replaces: true
    title: Number of load cycles
    symbol: N_L
    unit: cycles
    source: {derived: revolutions in the required life}
    cases:
      - when: stated(spectrum) and (load_basis == "spectrum" or not (stated(life_hours) or stated(life_cycles)))
        formula: N_1spec
      - when: stated(life_cycles)
        note: The required life of a gear train is counted in revolutions of its input shaft.
        cases:
          - {when: stated(speed) and speed > 0, formula: life_cycles * n.pinion / speed * contacts.pinion}
          - formula: life_cycles / i_in * z_in / z.pinion * contacts.pinion
      - when: stated(speed) and speed == 0
        needs: [life_cycles]
        remedy: State duty.life in cycles. At 0 rpm it counts how often the load is applied.
      - {when: stated(life_hours), formula: life_hours * n.pinion * contacts.pinion}
      - needs: [life_cycles]
