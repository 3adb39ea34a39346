section: Planetary stage
only: [sun-planet]
on_demand: true

inputs:
  face_load_factor:
    key: planetary.sun_face_load_factor
    title: Face load factor of the sun-planet mesh
    help: From an analysis of the sun's twist, the carrier and the planet's bearings. It holds for K_Hβ and for AGMA's K_H.
    symbol: K_Hbeta
    range: {min: 1}
    usual: {max: 5}

rules:
  contacts.sun:
    replaces: true
    title: Load cycles per revolution
    symbol: q
    fixed: true
    formula: planets
    source: {derived: revolutions are counted against the carrier}
