section: Load sharing between the planets
only: [sun-planet]

tables:
  mesh_load_factors:
    title: Mesh load factor by the number of planets and the application level
    source: {agma-6123: mesh load factor}
    rows: {title: Number of planets, match: exact}
    columns: {title: Application level, keys: [1, 2, 3, 4], match: exact}
    blanks: {"-": the standard has no factor for so many planets at this level}
    cells:
      2: [1.16, 1.00, 1.00, 1.00]
      3: [1.23, 1.05, 1.00, 1.00]
      4: [1.32, 1.25, 1.15, 1.08]
      5: [1.35, 1.35, 1.19, 1.12]
      6: [1.38, 1.38, 1.23, 1.16]
      7: [1.47, 1.47, 1.27, 1.20]
      8: [1.52, 1.52, 1.30, 1.23]
      9: ["-", 1.61, 1.33, 1.26]

rules:
  K_gamma:
    title: Mesh load factor
    role: overload
    range: {min: 1}
    cases:
      - {when: stated(mesh_load_factor), formula: mesh_load_factor, source: {design: as stated}}
      - {when: planets == 1, formula: 1, source: {derived: one planet carries the whole load}}
      - lookup: {table: mesh_load_factors, row: planets, column: application_level, else: State planetary.mesh_load_factor.}

alternatives:
  equalized_planets:
    input: application_level
    when: not stated(mesh_load_factor) and planets > 1
    better: [2, 3]
