section: Planetary stage
only: [planetary]
on_demand: true

inputs:
  planets:
    key: planetary.planets
    title: Number of planets
    symbol: N_p
    range: {min: 1, max: 30, whole: true}
  held:
    key: planetary.held
    title: Member that is held
    choices: &members [sun, ring, carrier]
    default: ring
    reason: The ring is fixed to the housing, as it is in most stages.
  input:
    key: planetary.input
    title: Input member
    help: The duty is that of this member.
    choices: *members
  application_level:
    key: planetary.application_level
    title: Application level (AGMA 6123)
    help: >-
      1 for large, slow drives; 2 for industrial drives in which a member floats; 3 for drives of high quality that also
      have a flexible ring; 4 for those that have flexible planet mounts too.
    symbol: level
    range: {min: 1, max: 4, whole: true}
    default: 1
    reason: No credit is taken for a floating or flexible member that would equalize the loads of the planets.
  mesh_load_factor:
    key: planetary.mesh_load_factor
    title: Mesh load factor
    help: The load of the most heavily loaded planet over the mean. It takes the place of the application level.
    symbol: K_gamma
    range: {min: 1}
    usual: {max: 3}
  spacing:
    key: planetary.spacing
    title: Spacing of the planets
    help: Unequal spacing is taken to be as nearly equal as the teeth allow.
    choices: [equal, unequal]
    default: equal
    reason: The planets are equally spaced, so that their forces on the sun and the ring cancel.
  planet_mass:
    key: planetary.planet_mass
    title: Mass of one planet
    help: For the centrifugal force on its pin.
    symbol: m_planet
    unit: kg

rules:
  contacts.planet:
    replaces: true
    title: Load cycles per revolution
    symbol: q
    fixed: true
    formula: 1
    note: The two meshes of a planet load opposite flanks.
    source: {derived: revolutions are counted against the carrier}
