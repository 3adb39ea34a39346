examples:
  - title: Two steps, with the load nearer the right bearing
    source: By hand
    note: The right bearing takes 3 and 1.5 kN, and so uses 10 × 0.3³ + 80 × 0.15³ = 0.54 of its life.
    design:
      methods: [shaft-bearings]
      shaft: {span: 400 mm, load_at: 300 mm}
      bearing: {rating: 10 kN}
      service:
        steps:
          - {force: 4 kN, revolutions: 10e6}
          - {force: 2 kN, revolutions: 80e6}
    recomputed:
      shaft-bearings: {F_max: 4000 N, D_max: 0.5400, S: 1.228}
