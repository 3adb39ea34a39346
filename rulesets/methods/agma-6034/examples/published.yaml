examples:
  - title: Allowable load of a single-start drive
    source: Shigley, example 15-3 (second-hand)
    design:
      mesh: {type: worm, diametral_pitch: 4 /in, pressure_angle: 14.5 deg, face_width: 2 in}
      pinion: {teeth: 1, pitch_diameter: 3 in, material: {kind: carburized-steel}}
      gear: {teeth: 24, material: {kind: chill-cast-bronze}}
      duty: {speed: 1800 rpm}
      methods: [agma-6034]
    published:
      geometry: {gamma: 4.764 deg, v_s: 1419 ft/min, mu: 0.0178, eta: 0.818}
      agma-6034: {C_s: 1000, C_m: 0.823, C_v: 0.211, F_allow: 1456 lbf}

  - title: The standard's own example, with its friction given
    source: ANSI/AGMA 6134-C21, annex C (second-hand, from AGMAStandards by afuentesaz)
    note: >-
      The duty is the rated input power. The axial module is that of a normal module of 4 mm. The safety in bending is
      the printed 12097.8 N over the printed 4324.3 N.
    design:
      mesh: {module: 4.02203 mm, pressure_angle: 20 deg, face_width: 27.94 mm, type: worm}
      pinion: {teeth: 1, pitch_diameter: 38.267 mm, material: {kind: carburized-steel, hardness: 58 HRC}}
      gear: {teeth: 30, material: {kind: centrifugal-cast-bronze}}
      duty: {power: 1.946 kW, speed: 1750 rpm}
      methods:
        geometry: {given: {mu: {value: 0.02169, reason: "stated in the example, for a PAO oil"}}}
        agma-6034: {}
    published:
      geometry: {m_n: 4.000 mm, gamma: 6.00 deg, d.gear: 120.6609 mm, p_x: 12.64 mm, a: 79.46 mm, n.gear: 58.33 rpm,
        v_s: 3.5 m/s, eta: 0.818, eta_back: 0.778, F_t.gear: 4324.3 N, F_f: 100.3 N, P_out: 1.594 kW, T.gear: 260.9 N*m}
      agma-6034: {b_e: 25.51 mm, C_s: 1000, C_m: 0.82362, C_v: 0.30713, S_F.gear: 2.798}

  - title: The same, from its type of oil
    source: ANSI/AGMA 6134-C21, annex C (second-hand, from AGMAStandards by afuentesaz)
    design:
      mesh: {module: 4.02203 mm, pressure_angle: 20 deg, face_width: 27.94 mm, type: worm}
      pinion: {teeth: 1, pitch_diameter: 38.267 mm, material: {kind: carburized-steel, hardness: 58 HRC}}
      gear: {teeth: 30, material: {kind: centrifugal-cast-bronze}}
      duty: {power: 1.946 kW, speed: 1750 rpm}
      methods: [agma-6034]
      lubricant: {type: pao}
    published:
      geometry: {mu: 0.02169, eta: 0.818}
      agma-6034: {F_allow: 4324.3 N, l_f: 26.88 mm, K_n: 0.45298, S_F.gear: 2.798}
