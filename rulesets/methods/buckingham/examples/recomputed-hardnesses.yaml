examples:
  - title: A nitrided chrome steel and a ductile iron, known by their classes
    source: >-
      The softest core that AGMA 2101 rates in this steel and the hardness of this iron (both second-hand), with
      Khurmi's Table 28.8 and the yield strength taken as twice the hardness
    tolerance: 0.02 %
    design: &first
      mesh: {module: 4 mm, face_width: 44 mm}
      pinion: {teeth: 24, material: {kind: nitrided-steel, alloy: chrome-2.5}}
      gear: {teeth: 60, material: {kind: ductile-iron, grade: 120-90-02}}
      duty: {torque: 100 N*m, speed: 500 rpm}
      methods: [buckingham]
    recomputed: {buckingham: {H_B_core.pinion: 300.00 HB, sigma_e.pinion: 525.00 MPa, grade_kind.gear: ductile-iron,
      H_B_class.gear: 269.00 HB, H_B.gear: 269.00 HB, R_e.gear: 538.00 MPa}}

  - title: A core stated in Brinell, and a steel gear of no stated hardness
    source: Interpolated separately between 35 and 40 HRC in ASTM E140 (second-hand)
    tolerance: 0.02 %
    design:
      <<: *first
      pinion: {teeth: 24, material: {kind: carburized-steel, hardness: 60 HRC, core_hardness: 340 HB}}
      gear: {teeth: 60, material: {kind: through-hardened-steel}}
    recomputed: {buckingham: {H_RC_core.pinion: 36.477 HRC}}
    lacking: {buckingham: {H_B.gear: gear.material.hardness}}

  - title: An iron gear whose hardness is stated in Vickers
    source: The conversions of ASTM E140 that are used hold for steel
    design:
      <<: *first
      gear: {teeth: 60, material: {kind: grey-iron, hardness: 220 HV}}
    lacking: {buckingham: {H_B.gear: converted for steel only}}
