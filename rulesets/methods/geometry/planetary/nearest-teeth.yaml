# Without shift, the teeth of sun and planet add up to a sum z_sum, and the ring has 2 z_sum less those of the sun. Equal
# spacing asks that 2 z_sum be a multiple of the planets. The total change in teeth is convex in z_sum, so the best sum is
# one of the two next to the ideal; and for a given sum, the best sun is the median of what the three gears ask for.
section: Nearest numbers of teeth
only: [sun-planet]
on_demand: true

rules:
  z_step: &whole
    title: Step in the sum of the teeth of sun and planet
    fixed: true
    range: any
    source: &nearest {derived: "the least total change in teeth that meets all three conditions, with half a module between tips"}
    cases: [{when: planets / 2 == round(planets / 2), formula: planets / 2}, {formula: planets}]
  k_chord:
    <<: *whole
    title: Distance between planet centres over the diameter of their circle
    cases: [{when: planets > 2, formula: sin(180 deg / planets)}, {formula: 1}]
  z_tips: &formula
    title: Two addenda and the clearance between planets, in transverse modules
    fixed: true
    range: any
    formula: (2 * h_aP + 0.5) * cos(beta)
    source: *nearest
  z_sum_low:
    <<: *formula
    title: Lower sum of the teeth of sun and planet
    formula: z_step * floor(max((z.sun + z_ring) / 2, (z_ring + z_tips) / (1 + k_chord)) / z_step)
  z_sum_high: {<<: *formula, title: Higher sum of the teeth of sun and planet, formula: z_sum_low + z_step}
  z_sun_low:
    <<: *formula
    title: Teeth of the sun for the lower sum
    formula: >-
      max(min(z.sun, z_sum_low - z.planet), min(max(z.sun, z_sum_low - z.planet), 2 * z_sum_low - z_ring),
      ceil(z_sum_low * (1 - k_chord) + z_tips))
  Delta_z_low:
    <<: *formula
    title: Total change in teeth for the lower sum
    formula: abs(z_sun_low - z.sun) + abs(z_sum_low - z_sun_low - z.planet) + abs(2 * z_sum_low - z_sun_low - z_ring)
  z_sun_high:
    <<: *formula
    title: Teeth of the sun for the higher sum
    formula: >-
      max(min(z.sun, z_sum_high - z.planet), min(max(z.sun, z_sum_high - z.planet), 2 * z_sum_high - z_ring),
      ceil(z_sum_high * (1 - k_chord) + z_tips))
  Delta_z_high:
    <<: *formula
    title: Total change in teeth for the higher sum
    formula: abs(z_sun_high - z.sun) + abs(z_sum_high - z_sun_high - z.planet) + abs(2 * z_sum_high - z_sun_high - z_ring)
  z_sun_near:
    <<: *whole
    title: Nearest number of teeth of the sun
    cases: [{when: Delta_z_low < Delta_z_high, formula: z_sun_low}, {formula: z_sun_high}]
  z_planet_near:
    <<: *whole
    title: Nearest number of teeth of the planet
    cases: [{when: Delta_z_low < Delta_z_high, formula: z_sum_low - z_sun_low}, {formula: z_sum_high - z_sun_high}]
  z_ring_near: {<<: *formula, title: Nearest number of teeth of the ring, formula: z_sun_near + 2 * z_planet_near}
