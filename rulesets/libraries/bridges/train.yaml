section: Duty
only: [first-stage, later-stage]
on_demand: true

rules:
  reversed_bending:
    replaces: true
    title: Teeth loaded on both flanks in each cycle
    each: member
    flag: true
    formula: root_load == "reversed"
    source: {pancholi: Gear vs. Idler}
  N.pinion:
    replaces: true
    title: Load cycles
    unit: cycles
    source: {agma-2101: number of load cycles}
    cases:
      - when: stated(life_cycles)
        formula: life_cycles * n.pinion / speed * contacts.pinion
        note: The life of a train counts the turns of its input.
      - {when: stated(life_hours), formula: life_hours * n.pinion * contacts.pinion}
      - needs: [life_cycles]
