examples:
  - title: The factors that the slides print for steel
    source: Gears slides, Hertz (contact) stress
    note: The slides have no worked example, and name no modulus. Their 275 is that of 215 GPa.
    design: &pair
      mesh: {module: 4 mm, pressure_angle: 20 deg, face_width: 48 mm}
      pinion: {teeth: 20, material: &stiff {elastic_modulus: 215 GPa}}
      gear: {teeth: 60, material: *stiff}
      duty: {power: 15 kW, speed: 960 rpm, life: 1e8 cycles}
      accuracy: {jis_grade: 3}
      mounting: {support: balanced}
      methods: [z-factor]
    published: {z-factor: {Z_H: 1.76, Z_M: 275 MPa^0.5, Z_eps: 1, K_Hbeta: 1.05, K_Hv: 1.3}}

  - title: Spur pair of tempered steel
    source: Separate calculation from the Gears slides, which agrees with Hertz's formula
    design:
      <<: *pair
      pinion: {teeth: 20, material: &steel {kind: through-hardened-steel, hardness: 280 HB, elastic_modulus: 210 GPa}}
      gear: {teeth: 60, material: *steel}
    recomputed: {z-factor: {Z_H: 1.764, Z_M: 271.0 MPa^0.5, K_Hbeta: 1.050, K_Hv: 1.300, sigma_H: 635.7 MPa}}
