section: Teeth of a candidate
only: [sun-planet]
on_demand: true

inputs:
  ratio_tolerance:
    key: sizing.ratio_tolerance
    title: How far the ratio may miss the one wanted
    range: {min: 0, max: 0.2}
    default: 2 %
    reason: Whole teeth seldom meet a ratio exactly.
  teeth_tried: {key: sizing.teeth, title: Teeth tried for the smaller of sun and planet, range: {whole: true}}
  teeth_added:
    key: sizing.teeth_added
    title: Teeth added to the nearest number for the larger of sun and planet
    range: {min: -100, whole: true}

rules:
  i_wanted:
    title: Ratio wanted, the higher speed over the lower
    source: &asked {design: as asked}
    cases:
      - {when: stated(ratio), formula: ratio}
      - {when: stated(z.sun), formula: "max(geometry.i, 1 / geometry.i)"}
      - refuse: State it by --ratio, or state the teeth of sun, planet and ring.
  i_0wanted:
    title: Teeth of the ring over those of the sun, as wanted
    symbol: i_0_wanted
    source: &willis {derived: Willis's equation}
    cases:
      - {when: held == "ring" and i_wanted > 2, formula: i_wanted - 1}
      - {when: held == "sun" and 1 < i_wanted < 2, formula: 1 / (i_wanted - 1)}
      - {when: held == "carrier" and i_wanted > 1, formula: i_wanted}
      - refuse: >-
          No simple planetary stage has a ratio of {i_wanted} with its {held} held. It is above 2 with the ring held,
          between 1 and 2 with the sun held, and above 1 with the carrier held.
  k_planet:
    title: Teeth of a planet over those of the sun, as wanted
    formula: (i_0wanted - 1) / 2
    source: &coaxial {derived: without profile shift the ring has the teeth of the sun and of two planets}
  z_sun_start:
    title: Teeth of the sun from which the search starts
    formula: ceil(20 * max(1, 1 / k_planet))
    source: &start {convention: the smaller of sun and planet starts with 20 teeth}
  z_planet_start: {title: Teeth of a planet from which the search starts, formula: "ceil(20 * max(1, k_planet))", source: *start}
  z_ring_start:
    title: Teeth of the ring from which the search starts
    formula: z_sun_start + 2 * z_planet_start
    source: *coaxial

  z_s:
    title: Teeth of the sun
    jump: &smaller The teeth tried are those of the smaller gear.
    source: *asked
    cases: [{when: z.sun <= z.planet, formula: teeth_tried}, {formula: round(teeth_tried / k_planet) + teeth_added}]
  z_p:
    title: Teeth of a planet
    jump: *smaller
    source: *asked
    cases: [{when: z.sun <= z.planet, formula: round(teeth_tried * k_planet) + teeth_added}, {formula: teeth_tried}]
  z_r: {title: Teeth of the ring, formula: z_s + 2 * z_p, source: *coaxial}
  i_found:
    title: Ratio of the candidate, the higher speed over the lower
    source: *willis
    cases:
      - {when: held == "ring", formula: 1 + z_r / z_s}
      - {when: held == "sun", formula: 1 + z_s / z_r}
      - formula: z_r / z_s
  ratio_error:
    title: Share by which the ratio misses the one wanted
    range: {min: 0}
    formula: abs(i_found / i_wanted - 1)
    source: *asked

requirements:
  near_ratio:
    title: Ratio within its tolerance
    holds: ratio_error <= ratio_tolerance and min(z_s, z_p) == teeth_tried
    else: No teeth meet the ratio of {i_wanted}. Widen --ratio-tolerance.
    source: *asked
  planets_fit:
    title: Planets equally spaced and clear of each other
    holds: >-
      (spacing == "unequal" or (z_s + z_r) / planets == round((z_s + z_r) / planets))
      and (z_s + z_p) * k_chord >= z_p + z_tips
    else: >-
      No teeth near a ratio of {i_wanted} leave room for {planets} equally spaced planets. Take fewer planets, a lower
      ratio or two stages, or widen --ratio-tolerance.
    source: {derived: the assembly conditions of a planetary stage}
  no_undercut:
    title: No undercut
    holds: rho_form > 0
    else: So few teeth would be undercut. Vary teeth over higher numbers.
    source: {convention: a search should not propose what a designer would avoid}
