examples:
  - title: Dimensions of a helical pair
    source: Jindal, Machine Design, example 26-1 (second-hand, from the FOSSEE textbook companion)
    design:
      mesh: {module: 4 mm, pressure_angle: 20 deg, helix_angle: 15 deg, face_width: 48.55 mm}
      pinion: {teeth: 20}
      gear: {teeth: 50}
      methods: [lewis]
    published:
      geometry: {m_t: 4.14 mm, alpha_t: 20.647 deg, d_a.pinion: 90.8 mm, d_a.gear: 215 mm, d_f.pinion: 72.8 mm,
        d_f.gear: 197 mm, p_x: 48.55 mm}

  - title: Forces of a helical pair
    source: Jindal, Machine Design, example 26-2 (second-hand, from the FOSSEE textbook companion)
    note: We chose the face width.
    design:
      mesh: {module: 4 mm, pressure_angle: 20 deg, helix_angle: 20 deg, face_width: 40 mm}
      pinion: {teeth: 25}
      gear: {teeth: 50}
      duty: {power: 5 kW, speed: 1200 rpm}
      methods: [lewis]
    published:
      geometry: {F_t: 747.78 N, F_a: 272.2 N, F_r: 289.64 N}

  - title: Forces of a bevel pair
    source: Jindal, Machine Design, example 27-1 (second-hand, from the FOSSEE textbook companion)
    note: We chose a module that gives the book's pitch radius of 200 mm.
    design:
      mesh: {module: 10 mm, pressure_angle: 20 deg, face_width: 89.44 mm, type: bevel}
      pinion: {teeth: 40}
      gear: {teeth: 80}
      duty: {power: 8 kW, speed: 400 rpm}
      methods: [lewis]
    published:
      geometry: {F_t: 1061 N, F_r.pinion: 345.41 N, F_a.pinion: 172.71 N}

  - title: Cones of a bevel pair
    source: Jindal, Machine Design, example 27-3 (second-hand, from the FOSSEE textbook companion)
    note: We chose the face width.
    design:
      mesh: {module: 6 mm, pressure_angle: 20 deg, face_width: 45 mm, type: bevel}
      pinion: {teeth: 30}
      gear: {teeth: 45}
      methods: [lewis]
    published:
      geometry: {delta.pinion: 33.7 deg, delta.gear: 56.3 deg, R_e: 162.25 mm, delta_a.pinion: 35.808 deg,
        delta_f.pinion: 31.04 deg}

  - title: Forces of a worm pair
    source: Jindal, Machine Design, example 28-3 (second-hand, from the FOSSEE textbook companion)
    note: We chose the face width. Our copy has the wrong angle in the radial force, which is not compared.
    design:
      mesh: {module: 5 mm, pressure_angle: 20 deg, face_width: 35 mm, type: worm}
      pinion: {teeth: 2, diameter_factor: 10}
      gear: {teeth: 60}
      duty: {power: 6 kW, speed: 1440 rpm}
      methods: {geometry: {given: {mu: {value: 0.08, reason: stated in the example}}}, agma-6034: {}}
    published:
      geometry: {F_t.pinion: 1591.5 N, F_t.gear: 5487 N}

  - title: Losses of a worm pair
    source: Jindal, Machine Design, example 28-4 (second-hand, from the FOSSEE textbook companion)
    note: We chose the face width.
    design:
      mesh: {module: 5 mm, pressure_angle: 20 deg, face_width: 28 mm, type: worm}
      pinion: {teeth: 2, diameter_factor: 8}
      gear: {teeth: 40}
      duty: {power: 1.2 kW, speed: 1000 rpm}
      methods: {geometry: {given: {mu: {value: 0.032, reason: stated in the example}}}, agma-6034: {}}
    published:
      geometry: {P_out: 1.047 kW, P_loss: 0.153 kW}

  - title: Efficiency of a worm pair
    source: Jindal, Machine Design, example 28-5 (second-hand, from the FOSSEE textbook companion)
    note: We chose the face width.
    design:
      mesh: {module: 8 mm, pressure_angle: 20 deg, face_width: 56 mm, type: worm}
      pinion: {teeth: 2, diameter_factor: 10}
      gear: {teeth: 54}
      duty: {power: 4 kW, speed: 1000 rpm}
      methods: {geometry: {given: {mu: {value: 0.028, reason: stated in the example}}}, agma-6034: {}}
    published:
      geometry: {eta: 0.865}
