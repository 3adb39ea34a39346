section: Load on the pin of a planet
only: [sun-planet]

rules:
  F_pin_t:
    title: Tangential force on the pin
    us_symbol: W_pin_t
    unit: N
    formula: T_carrier / (planets * a)
    source: &forces {derived: equilibrium of the planet}
  m_planet:
    title: Mass of one planet
    on_demand: true
    unit: kg
    source: {convention: a steel cylinder out to the reference circle}
    cases:
      - {when: stated(planet_mass), formula: planet_mass, source: {design: as stated}}
      - assumed: The planet is taken as a steel cylinder out to its reference circle, without its bearing.
        hint: State planetary.planet_mass.
        cases:
          - when: stated(rim_inner_diameter.planet)
            formula: 7830 kg/m^3 * pi / 4 * (d.planet ** 2 - rim_inner_diameter.planet ** 2) * b_face.planet
          - formula: 7830 kg/m^3 * pi / 4 * d.planet ** 2 * b_face.planet
  F_c:
    title: Centrifugal force of the planet
    us_symbol: W_c
    unit: N
    range: {min: 0}
    source: *forces
    cases: [{when: held == "carrier", formula: 0 N}, {formula: m_planet * a * (2 * pi * n_carrier) ** 2}]
  F_pin_r:
    title: Radial force on the pin, outwards
    us_symbol: W_pin_r
    unit: N
    range: any
    formula: F_r - next.F_r + F_c
    source: *forces
  F_pin:
    title: Nominal force on the pin
    us_symbol: W_pin
    result: true
    unit: N
    formula: sqrt(F_pin_t ** 2 + F_pin_r ** 2)
    note: This is the mean of all planets. For the bearing, multiply the tooth forces by K_A and K_γ.
    source: *forces
  M_pin:
    title: Tilting moment on the planet
    result: true
    when: pair_type == "helical"
    unit: N*m
    formula: F_a * (d_w.planet + next.d_w.pinion) / 2
    source: *forces
