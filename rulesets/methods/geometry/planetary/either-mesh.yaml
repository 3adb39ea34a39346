# Seen from the carrier, each mesh is an ordinary pair. The input, the output and the ratio are those of the whole stage.
section: Planetary stage
only: [planetary]
on_demand: true
without: [z_in, z_out, driven_worm, planetary_pair]

rules:
  root_load.planet:
    replaces: true
    title: Type of root loading
    choices: [one-way, reversed]
    choice: reversed
    source: {derived: the sun and the ring load opposite flanks of a planet}
  P:
    replaces: true
    title: Input power of the stage
    unit: kW
    range: {min: 0}
    formula: 2 * pi * n_in * T_in
    source: {derived: statics and kinematics}

conflicts:
  planetary_after_idler:
    when: stated(link) and link == "idler"
    inputs: [link]
    cause: a planetary stage is driven by a shaft, and has no gear in common with the stage before
    remedy: Leave it out.
