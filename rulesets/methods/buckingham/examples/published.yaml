examples:
  - title: Dynamic, static and wear loads
    source: Khurmi and Gupta, example 28.4
    design:
      mesh: {module: 8 mm, pressure_angle: 20 deg, face_width: 80 mm, tooth_system: stub}
      pinion: {teeth: 50, material: &iron {kind: grey-iron, hardness: 160 HB}}
      gear: {teeth: 100, material: *iron}
      duty: {power: 22.5 kW, speed: 200 rpm}
      methods:
        buckingham:
          given: {C: 80 N/mm, K: 1.4 MPa}
    published:
      geometry: {F_t: 5357 N}
      buckingham: {F_i: 5273 N, F_d: 10630 N, sigma_e.pinion: 84 MPa, F_s.pinion: 26722 N, Q: 1.33, F_w: 59584 N}
    verdicts:
      buckingham: {bending.pinion: pass, bending.gear: pass, wear: pass}

  - title: Wear load of steel on cast iron
    source: Khurmi and Gupta, example 28.5
    design:
      mesh: {module: 6 mm, pressure_angle: 20 deg, face_width_modules: 14}
      pinion: {teeth: 16, material: {kind: cast-steel, elastic_modulus: 200 GPa}}
      gear: {teeth: 48, material: {kind: grey-iron, elastic_modulus: 100 GPa}}
      duty: {power: 12 kW, speed: 300 rpm}
      methods:
        buckingham:
          given: {sigma_es: 600 MPa}
    published:
      buckingham: {Q: 1.5, K: 1.32 MPa, F_w: 15967 N}
