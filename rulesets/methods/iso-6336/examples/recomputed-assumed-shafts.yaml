examples:
  - title: Pinion off centre on a stiff shaft
    source: &source Recomputed separately from ISO 6336, method C (second-hand), for the shaft that each note describes
    note: Layout a, with a span of 125 mm, an offset of 37.5 mm and a shaft of 80 mm.
    tolerance: 0.01 %
    design: &pair
      mesh: {module: 4 mm, face_width: 50 mm}
      pinion: {teeth: 25, material: &steel {kind: carburized-steel, iso_quality: MQ, hardness: 700 HV,
        elastic_modulus: 206 GPa}}
      gear: {teeth: 77, material: *steel}
      duty: {torque: 800 N*m, speed: 1000 rpm, life: 1e8 cycles}
      accuracy: {iso_grade: 6}
      lubricant: {viscosity_40: 220 mm2/s}
      mounting: {support: offset-stiff}
      methods: {iso-6336: {given: {K_v: 1.1}}}
    recomputed: {iso-6336: {f_sh: 3.87703 um, F_betax: 19.2986 um, K_Hbeta: 1.41807}}

  - title: Overhung pinion with crowned teeth
    source: *source
    note: Layout c, with a span of 125 mm, an overhang of 37.5 mm and a shaft of 65 mm. The crowning is half of f_ma.
    tolerance: 0.01 %
    design:
      <<: *pair
      mesh: {module: 4 mm, face_width: 50 mm, crowned: true}
      mounting: {support: overhung}
    recomputed: {iso-6336: {f_sh: 9.09287 um, F_betax: 19.1646 um, K_Hbeta: 1.41517}}

  - title: Pinion of which only the offset is known
    source: *source
    note: Layout a, with a span of 150 mm and a shaft of 65 mm.
    tolerance: 0.01 %
    design:
      <<: *pair
      mounting: {pinion_offset: 45 mm}
    recomputed: {iso-6336: {f_sh: 8.14681 um, F_betax: 24.9774 um, K_Hbeta: 1.54110}}
