section: Assembly conditions of the planetary stage
only: [sun-planet]

rules:
  Delta_a:
    title: Centre distance of planet and ring less that of sun and planet, at zero backlash
    symbol: Δa
    us_symbol: ΔC
    fixed: true
    unit: mm
    range: any
    formula: next.a_0 - a_0
    source: &coaxial {derived: the sun and the ring have one axis}
  Delta_a_max:
    title: Permissible difference of the centre distances
    symbol: Δa_max
    us_symbol: ΔC_max
    unit: mm
    cases:
      - when: stated(centre_distance)
        formula: 0.4 * m_n
        source: {convention: "a stated centre distance may leave backlash, but one tooth more in the ring makes half a module"}
      - formula: 0.02 * m_n
        source: {convention: three profile shifts that are rounded to two decimals can be out by this much}
  q_space:
    title: Teeth of sun and ring per planet
    fixed: true
    formula: (z.sun + z_ring) / planets
    source: &spacing {derived: a planet fits at every multiple of 360° over the teeth of sun and ring together}
  theta_planets:
    title: Least angle between two planets
    when: planets > 1
    fixed: true
    unit: deg
    source: *spacing
    cases:
      - {when: spacing == "equal", formula: 360 deg / planets}
      - formula: 360 deg * floor(q_space) / (z.sun + z_ring)
  c_planets:
    title: Clearance between the tips of neighbouring planets
    when: planets > 1
    fixed: true
    unit: mm
    range: any
    formula: 2 * a * sin(theta_planets / 2) - d_a.planet
    source: &neighbours {derived: the chord between two planet centres less a tip diameter}

requirements:
  coaxial:
    title: Sun and ring coaxial
    holds: abs(Delta_a) <= Delta_a_max
    else: >-
      The planet meshes with the sun at a centre distance of {a_0}, and with the ring at {next.a_0}. The nearest numbers
      of teeth that work without profile shift are {z_sun_near}, {z_planet_near} and {z_ring_near} for sun, planet and ring.
    hint: >-
      To keep the teeth, state mesh.centre_distance and sun.profile_shift alone. The other two shifts then follow.
      Unshifted planets of some 20 teeth or fewer need a ring whose tips are bored out.
    source: *coaxial
  equal_spacing:
    title: Planets equally spaced
    when: spacing == "equal"
    holds: q_space == round(q_space)
    else: >-
      The {z.sun} teeth of the sun and the {z_ring} of the ring do not add up to a multiple of {planets}, so the planets
      cannot be assembled at equal spacing. The nearest numbers of teeth that work without profile shift are
      {z_sun_near}, {z_planet_near} and {z_ring_near} for sun, planet and ring.
    hint: >-
      If the carrier is bored to suit the teeth, state planetary.spacing: unequal.
      Unshifted planets of some 20 teeth or fewer need a ring whose tips are bored out.
    source: *spacing
  neighbours:
    title: Neighbouring planets clear
    when: planets > 1
    holds: c_planets > 0
    else: >-
      The tips of neighbouring planets strike each other, with a clearance of {c_planets}. The nearest numbers of teeth
      that work for {planets} planets without profile shift are {z_sun_near}, {z_planet_near} and {z_ring_near} for sun,
      planet and ring.
    source: *neighbours

conflicts:
  ring_binds:
    when: >-
      next.layout == "fixed"
      and (centre_distance <= next.a_d * cos(alpha_t) or next.j_wt < -0.02 * m_n * tan(alpha_n))
    inputs: [centre_distance, next.z.gear, next.profile_shift.gear]
    cause: the planet cannot mesh with the ring at {centre_distance}, since their teeth and shifts fit {next.a_0}
    remedy: >-
      State the shift of the sun alone, and the other two follow. Or take the nearest numbers of teeth that work without
      profile shift: {z_sun_near}, {z_planet_near} and {z_ring_near} for sun, planet and ring.

advisories:
  unequal_spacing:
    title: Planets unequally spaced
    when: spacing == "unequal"
    holds: q_space == round(q_space)
    else: >-
      The forces of unequally spaced planets do not cancel. The sun, the ring and the carrier need bearings for the rest,
      and a floating member does not equalize the loads.
    source: {derived: equilibrium of forces}
