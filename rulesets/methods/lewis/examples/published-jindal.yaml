examples:
  - title: Power of a spur pair
    source: Jindal, Machine Design, example 25-3 (second-hand, from the FOSSEE textbook companion)
    note: The duty is the power that the book finds for a safety of 2.
    design:
      mesh: {module: 5 mm, pressure_angle: 20 deg, face_width: 60 mm}
      pinion: {teeth: 30, material: {kind: through-hardened-steel, hardness: 350 HB}}
      gear: {teeth: 75, material: {kind: through-hardened-steel, hardness: 350 HB}}
      duty: {power: 11.657 kW, speed: 1000 rpm}
      methods:
        lewis: {form_factor: table, velocity_factor: ordinary, given: {sigma_0.pinion: {value: 150 MPa,
          reason: stated in the example}, sigma_0.gear: {value: 150 MPa, reason: stated in the example},
          C_s: {value: 1.5, reason: stated in the example}}}
        buckingham: {endurance_limits: formula}
    published:
      lewis: {S_F.pinion: 2.00}
      buckingham: {F_w: 25200 N}

  - title: Power of a helical pair
    source: Jindal, Machine Design, example 26-3 (second-hand, from the FOSSEE textbook companion)
    note: The duty is the power that the book finds for a safety of 2.
    design:
      mesh: {module: 5 mm, pressure_angle: 20 deg, helix_angle: 24 deg, face_width: 50 mm}
      pinion: {teeth: 24, material: {kind: through-hardened-steel, hardness: 360 HB}}
      gear: {teeth: 72, material: {kind: through-hardened-steel, hardness: 360 HB}}
      duty: {power: 22.936 kW, speed: 720 rpm}
      methods:
        lewis: {form_factor: table, velocity_factor: precision, given: {sigma_0.pinion: {value: 200 MPa,
          reason: stated in the example}, sigma_0.gear: {value: 200 MPa, reason: stated in the example},
          C_s: {value: 1.4, reason: stated in the example}}}
        buckingham: {}
    published:
      lewis: {S_F.pinion: 2.00}

  - title: Beam strength of a helical pair
    source: Jindal, Machine Design, example 26-4 (second-hand, from the FOSSEE textbook companion)
    note: The book states it without the velocity factor.
    design:
      mesh: {module: 2.5 mm, pressure_angle: 20 deg, helix_angle: 15 deg, face_width: 30 mm}
      pinion: {teeth: 25}
      gear: {teeth: 100}
      duty: {power: 5 kW, speed: 2000 rpm}
      methods:
        lewis: {form_factor: table, given: {sigma_0.pinion: {value: 220 MPa, reason: stated in the example},
          sigma_0.gear: {value: 220 MPa, reason: stated in the example}, C_v: {value: 1,
          reason: stated in the example}}}
    published:
      lewis: {F_beam.pinion: 5790.8 N}
