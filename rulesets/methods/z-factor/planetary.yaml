only: [planetary]
on_demand: true
without: [face_load]

rules:
  T:
    replaces: true
    title: Torque in the mesh of the most heavily loaded planet
    symbol: T_γ
    each: member
    unit: N*m
    formula: K_gamma * geometry.T
    source: {agma-6123: mesh load factor}
  K_Hbeta:
    replaces: true
    title: Face load factor (contact stress)
    range: {min: 1}
    cases:
      - {when: stated(face_load_factor), formula: face_load_factor, source: {design: as stated}}
      - when: planets > 1 and inherited < 1.15
        formula: 1.15
        assumed: The table for a pair between bearings gives less than any published rating of a planetary stage at hand.
        hint: State planetary.sun_face_load_factor and ring_face_load_factor, from an analysis of the stage.
        source: {convention: printouts of planetary stages have 1.15 to 2.06}
      - formula: inherited
        assumed: >-
          The method has no factor for a planetary stage, so that of a pair between bearings is used. It leaves out the
          twist of the sun under several planets, and the tilt of the planets.
        hint: State planetary.sun_face_load_factor and ring_face_load_factor, from an analysis of the stage.
        source: {convention: no published formula for a planetary stage is at hand}

alternatives:
  other_face_load:
    input: face_load_factor
    when: not given(K_Hbeta)
    assumed: {formula: K_Hbeta}
    better: [{formula: "min(K_Hbeta, 1.15)"}]
    worse: [{formula: "max(1.25 * K_Hbeta, 2)"}]
