section: Place in the train
only: [first-stage]

rules:
  n_in: {title: Speed of the driver, unit: rpm, formula: speed, source: &stated {design: as stated}}
  T_in:
    title: Torque on the driver
    unit: N*m
    source: &analysis {ou: Gear force analysis}
    cases:
      - {when: stated(torque) and stated(power), formula: "max(torque, power / (2 * pi * n_in))"}
      - {when: stated(torque), formula: torque, source: *stated}
      - {when: stated(power), formula: power / (2 * pi * n_in)}
      - needs: [power, torque]
  sense_in:
    title: Sense of the driver against the train's input
    on_demand: true
    choices: [same, opposite, across]
    choice: same
    source: {pancholi: Simple Gear Train}

conflicts:
  nothing_before:
    when: stated(link)
    inputs: [link]
    cause: the first stage has none before it
    remedy: State the link in the later of the two stages.
