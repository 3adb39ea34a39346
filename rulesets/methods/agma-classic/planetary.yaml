only: [planetary]
on_demand: true

rules:
  K_m:
    replaces: true
    title: Load distribution factor
    range: {min: 1}
    cases:
      - {when: stated(face_load_factor), formula: face_load_factor, source: {design: as stated}}
      - formula: inherited
        assumed: >-
          The method has no factor for a planetary stage, so that of a pair between bearings is used. It leaves out the
          twist of the sun under several planets, and the tilt of the planets.
        hint: State planetary.sun_face_load_factor and ring_face_load_factor, from an analysis of the stage.
        source: {convention: no published formula for a planetary stage is at hand}

alternatives:
  other_face_load:
    input: face_load_factor
    when: not given(K_m)
    assumed: {formula: K_m}
    better: [{formula: "min(K_m, 1.15)"}]
    worse: [{formula: "max(1.25 * K_m, 2)"}]
