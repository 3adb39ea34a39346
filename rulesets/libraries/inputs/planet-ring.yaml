section: Planetary stage
only: [planet-ring]
on_demand: true

inputs:
  face_load_factor:
    key: planetary.ring_face_load_factor
    title: Face load factor of the planet-ring mesh
    help: From an analysis of the ring, the carrier and the planet's bearings. It holds for K_Hβ and for AGMA's K_H.
    symbol: K_Hbeta
    range: {min: 1}
    usual: {max: 5}

rules:
  contacts.ring:
    replaces: true
    title: Load cycles per revolution
    symbol: q
    fixed: true
    formula: planets
    source: {derived: revolutions are counted against the carrier}
