section: Position in the gear train
only: [first-stage]

rules:
  i_in:
    title: Ratio of the preceding stages
    on_demand: true
    formula: 1
    source: &trains {derived: kinematics of a gear train}
  sense_in:
    title: Rotation of the driving gear relative to the input
    on_demand: true
    choices: [same, opposite, across]
    choice: same
    source: *trains

conflicts:
  nothing_before:
    when: stated(link)
    inputs: [link]
    cause: the first stage has none before it
    remedy: State the link in the later of the two stages.
