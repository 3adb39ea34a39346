# On its way in along the line of centres, each tip corner of the pinion keeps its distance from that line. It must pass
# inside the neighbouring tip corner of the ring. The angles are those of the position in which it comes closest.
section: Radial assembly of the pinion
only: [internal]
on_demand: true

rules:
  theta_r.pinion:
    title: Angle to the tip corner with the least clearance in radial assembly
    unit: deg
    range: {min: 0}
    formula: min(theta_x, asin(sqrt(max(0, u ** 2 - (d_a.gear / d_a) ** 2) / (u ** 2 - 1))))
    source: &radial {derived: the tip corners of the pinion pass those of the ring along the line of centres}
  theta_r.gear:
    title: Angle to the tip corner with the least clearance in radial assembly
    unit: deg
    range: {min: 0}
    formula: asin(d_a.pinion * sin(theta_r.pinion) / d_a)
    source: *radial
  Delta_r:
    title: Angular tip-to-tip clearance in radial assembly
    unit: deg
    range: any
    formula: >-
      (theta_r.pinion + inv(alpha_at.pinion) - inv(alpha_wt)) / u + inv(alpha_wt) - inv(alpha_at.gear) - theta_r.gear
    source: *radial

advisories:
  radial_assembly:
    title: Radial assembly of the pinion
    when: pair_type != "double-helical"
    holds: &clear d_a.pinion < d_a.gear < d_a.pinion + 2 * a and Delta_r >= 0
    else: >-
      The pinion cannot be moved into mesh radially in every position, since its tips would strike those of the ring.
      Assemble it along its axis.
    source: *radial
  double_helical_assembly:
    title: Assembly of the double helical pinion
    when: pair_type == "double-helical"
    holds: *clear
    else: >-
      The tips of the pinion would strike those of the ring in radial assembly, and double helical teeth cannot be
      assembled along the axis. Make the ring in two halves, one for each helix, or give it more teeth.
    source: *radial
