only: [planetary]
on_demand: true
without: [span_under_face, layout_against_support]

rules:
  N.pinion:
    replaces: true
    title: Number of load cycles
    symbol: N_L
    unit: cycles
    source: {derived: revolutions against the carrier in the required life}
    cases:
      - when: stated(spectrum) and (load_basis == "spectrum" or not (stated(life_hours) or stated(life_cycles)))
        formula: N_1spec
      - when: stated(life_cycles)
        formula: life_cycles * k_n * contacts.pinion
        note: The required life is counted in revolutions of the input shaft.
      - when: stated(speed) and speed == 0
        needs: [life_cycles]
        remedy: State duty.life in cycles. At 0 rpm it counts how often the load is applied.
      - {when: stated(life_hours), formula: life_hours * n.pinion * contacts.pinion}
      - needs: [life_cycles]
  placing:
    replaces: true
    title: Bearing arrangement
    choices: [between-bearings, overhung]
    choice: between-bearings
    source: &balanced {convention: "the planets' forces on the sun cancel, and a planet's pin is taken as held at both ends"}
  support_class:
    replaces: true
    title: Pinion support
    choices: [balanced, offset-stiff, offset-flexible, overhung]
    choice: balanced
    source: *balanced
