section: Meshing conditions of the internal pair
only: [internal]
without: [z_min, d_a_max, interference.pinion, undercut.gear, shortened_contact.gear, protuberance.gear,
  shortened_tips]

rules:
  rho_a.gear:
    replaces: true
    title: Radius of curvature at the tip
    unit: mm
    formula: sqrt(d_Fa ** 2 - d_b ** 2) / 2
    valid:
      - when: d_Fa > d_b
        else: >-
          The tips of the ring lie inside its base circle of {d_b}, where there is no involute. Such rings are bored
          larger: state a gear.tip_diameter of {d_a_clear} or more.
    source: {derived: involute geometry}
  rho_Nf.pinion: &lowest
    replaces: true
    title: Radius of curvature at the start of the active profile
    unit: mm
    range: any
    formula: rho_a.gear - g_T
    source: &curvature {derived: involute geometry of an internal pair}
  rho_Nf.gear: {<<: *lowest, formula: rho_a.pinion + g_T}
  rho_red:
    replaces: true
    title: Relative radius of curvature at the pitch point
    unit: mm
    formula: rho_C.pinion * rho_C.gear / (rho_C.gear - rho_C.pinion)
    source: {derived: sum of the curvatures}
  g_a.gear:
    replaces: true
    title: Addendum path of contact
    unit: mm
    range: any
    formula: rho_C - rho_a
    source: *curvature
  g_alpha:
    replaces: true
    title: Length of path of contact
    unit: mm
    range: any
    formula: rho_a.pinion - rho_a.gear + g_T
    source: *curvature
  g_lost.gear:
    replaces: true
    title: Path of contact lost below the root form circle
    on_demand: true
    unit: mm
    range: {min: 0}
    formula: max(0 mm, rho_Nf - rho_Ff)
    source: &lost {derived: contact below the start of an involute does not count}
  eps_alpha_F:
    replaces: true
    title: Effective transverse contact ratio
    range: any
    formula: (min(rho_a.pinion, rho_Ff.gear - g_T) - max(rho_Nf.pinion, rho_Ff.pinion)) / p_bt
    source: *lost

  d_a_min:
    title: Minimum tip diameter of the ring without interference
    us_symbol: D_o_min
    unit: mm
    formula: sqrt(d_b.gear ** 2 + (2 * g_T) ** 2)
    source: {derived: involute geometry of an internal pair}
  d_a_clear:
    title: Minimum tip diameter of the ring without fillet contact
    us_symbol: D_o_clear
    unit: mm
    formula: sqrt(d_b.gear ** 2 + (2 * (g_T + rho_0.pinion)) ** 2)
    source: &active {iso-21771: start of the active profile}

  theta_x.pinion:
    title: Angle to the intersection of the tip circles
    when: &cross d_a.pinion / 2 - a < d_a.gear / 2 < d_a.pinion / 2 + a
    unit: deg
    formula: acos((d_a.gear ** 2 - d_a.pinion ** 2 - 4 * a ** 2) / (4 * a * d_a.pinion))
    source: &fouling {nasa: tip fouling, derived: the ring's tip must pass the crossing before the pinion's does}
  theta_x.gear:
    title: Angle to the intersection of the tip circles
    when: *cross
    unit: deg
    formula: acos((d_a.gear ** 2 - d_a.pinion ** 2 + 4 * a ** 2) / (4 * a * d_a.gear))
    source: *fouling
  Delta_tip:
    title: Angular tip-to-tip clearance
    when: *cross
    unit: deg
    range: any
    formula: >-
      (theta_x.pinion + inv(alpha_at.pinion) - inv(alpha_wt)) / u + inv(alpha_wt) - inv(alpha_at.gear) - theta_x.gear
    source: *fouling

requirements:
  interference.gear:
    replaces: true
    title: No tip interference
    holds: d_a >= d_a_min or mate_tip.pinion == "clears"
    else: >-
      At a tip diameter of {d_a}, the tip of the ring interferes with the pinion below its base
      circle. Use a tip diameter of {d_a_clear} or more, more teeth, or a positive profile shift on the pinion.
    hint: The key is gear.tip_diameter.
    source: {nasa: eq. 12}
  fillet_interference.pinion:
    replaces: true
    title: No root fillet interference
    when: rho_0 >= 0 and rho_Nf >= 0
    holds: d_Nf >= sqrt(d_b ** 2 + (2 * rho_0) ** 2) - 0.2 * m_n
    else: The tip of the ring runs into the root fillet of the pinion. Use a tip diameter of {d_a_clear} or more.
    hint: The key is gear.tip_diameter.
    note: >-
      A standard ring always reaches slightly beyond a hobbed involute. Up to 0.1 modules, where the fillet stands out
      by 0.01 modules, this is only a warning.
    source: *active
  fillet_interference.gear:
    replaces: true
    title: No root fillet interference
    holds: rho_Nf <= rho_Ff + 0.005 * m_n
    else: The tip of the pinion runs into the root fillet of the ring. Shorten that tip.
    source: *active
  tip_fouling:
    title: No tip-to-tip interference
    holds: d_a.pinion / 2 - a < d_a.gear / 2 and Delta_tip >= 0
    else: >-
      The tips of the pinion strike those of the ring as they leave the mesh. Give the ring more teeth or a negative
      profile shift, or shorten the tips.
    source: *fouling

advisories:
  ring_tip_on_fillet:
    title: Ring tip contact with the pinion fillet
    holds: d_Fa.gear >= d_a_clear - 0.005 * m_n
    else: The tips of the ring reach the root fillet of the pinion. Chamfer them, or bore the ring to {d_a_clear}.
    source: *active
  ring_rim:
    title: Rim thickness of the ring
    holds: stated(rim_outer_diameter)
    else: The rim is assumed to be at least 3.5 modules thick.
    hint: State gear.rim_outer_diameter.
    source: {iso-6336: rim thickness factor}
