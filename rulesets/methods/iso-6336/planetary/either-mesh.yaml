only: [planetary]
without: [face_load_by_helix, face_load_by_shaft, face_load_by_both, layout_and_overhang]

rules:
  K_gamma:
    replaces: true
    title: Mesh load factor
    range: {min: 1}
    formula: geometry.K_gamma
    source: {iso-6336: mesh load factor}
  K_Hbeta:
    replaces: true
    title: Face load factor (contact stress)
    range: {min: 1}
    cases:
      - {when: stated(face_load_factor), formula: face_load_factor, source: {design: as stated}}
      - formula: inherited
        assumed: >-
          It is estimated by method C from the twist of the gears and the manufacturing deviations. The tilt of the planets
          on their bearings and the deflection of the carrier are left out.
        hint: State planetary.sun_face_load_factor and ring_face_load_factor, from an analysis of the stage.
        source: {convention: no published formula for a planetary stage is at hand}

alternatives:
  other_face_load:
    input: face_load_factor
    when: not given(K_Hbeta)
    assumed: {formula: K_Hbeta}
    better: [{formula: "min(K_Hbeta, 1.15)"}]
    worse: [{formula: "max(1.25 * K_Hbeta, 2)"}]

advisories:
  face_load:
    replaces: true
    title: Face load factor
    when: not given(K_Hbeta) and not stated(face_load_factor)
    holds: K_Hbeta <= 1.5
    else: >-
      K_Hβ is estimated as {K_Hbeta}, above 1.5. A helix modification, a finer accuracy grade or a narrower face would
      reduce it.
    hint: State mesh.helix_modification if the teeth have one.
    source: {recalled: a face load factor above 1.5 calls for a design change}
