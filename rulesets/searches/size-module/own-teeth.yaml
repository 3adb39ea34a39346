# No centre distance sets the teeth of these.
only: [rack, bevel, worm]
without: [whole_flank]

rules:
  z_1: {replaces: true, title: Teeth of the pinion, formula: z.pinion, source: &asked {design: as asked}}
  z_2: {replaces: true, title: Teeth of the gear, formula: round(u_wanted * z_1), source: *asked}
