examples:
  - title: Standard spur ring, whose tips reach the fillet
    source: &source >-
      Recomputed separately from ISO 21771 with the ring's teeth negative; tip fouling by rolling the pinion's tip past
      the ring's teeth
    tolerance: 0.02 %
    design: &first
      mesh: {module: 3 mm, face_width: 30 mm}
      pinion: {teeth: 24}
      gear: {teeth: 72, internal: true}
      duty: {torque: 100 N*m, speed: 500 rpm}
      methods: [geometry]
    recomputed: {geometry: {eps_alpha: 1.9306, eps_alpha_F: 1.7913, alpha_wt: 20.000 deg, rho_red: 18.469 mm,
      c.pinion: 0.75000 mm, c.gear: 0.75000 mm, s_an.gear: 2.7074 mm, rho_Nf.pinion: 2.3083 mm, F_r: 1011.0 N,
      a: 72.000 mm, d_a.gear: 210.00 mm, d_f.gear: 223.50 mm}}
    verdicts: {geometry: {interference.gear: pass, tip_fouling: pass}}

  - title: Shifted helical ring
    source: *source
    tolerance: 0.02 %
    design:
      <<: *first
      mesh: {module: 3 mm, face_width: 36 mm, helix_angle: 20 deg}
      pinion: {teeth: 21, profile_shift: 0.2}
      gear: {teeth: 67, internal: true, profile_shift: -0.6}
    recomputed: {geometry: {eps_alpha: 1.5389, eps_alpha_F: 1.5389, alpha_wt: 23.336 deg, rho_red: 19.642 mm,
      c.pinion: 0.80659 mm, c.gear: 0.80659 mm, s_an.gear: 2.5371 mm, rho_Nf.pinion: 5.6302 mm, F_r: 1267.2 N,
      eps_beta: 1.3064, F_a: 1085.8 N, a: 74.572 mm, d_a.gear: 211.50 mm, d_f.gear: 225.00 mm}}

  - title: A shorter centre distance gives backlash
    source: *source
    tolerance: 0.02 %
    design:
      <<: *first
      mesh: {module: 4 mm, face_width: 40 mm, centre_distance: 109.8 mm}
      pinion: {teeth: 25, profile_shift: 0.3, tooth_thinning: 0.05 mm}
      gear: {teeth: 80, internal: true, tip_diameter: 315 mm, profile_shift: -0.3, tooth_thinning: 0.08 mm}
    recomputed: {geometry: {eps_alpha: 1.6169, eps_alpha_F: 1.6169, alpha_wt: 19.711 deg, rho_red: 24.485 mm,
      c.pinion: 1.2000 mm, c.gear: 1.5000 mm, s_an.gear: 3.5670 mm, rho_Nf.pinion: 9.8802 mm, F_r: 717.85 N,
      j_wt: 0.27408 mm, a: 109.80 mm, d_a.gear: 315 mm, d_f.gear: 332.40 mm}}

  - title: A standard ring digs into a pinion of 18 teeth
    source: *source
    tolerance: 0.02 %
    design:
      <<: *first
      mesh: {module: 2 mm, face_width: 20 mm}
      pinion: {teeth: 18}
      gear: {teeth: 60, internal: true}
    recomputed: {geometry: {eps_alpha: 1.9361, eps_alpha_F: 1.7553, alpha_wt: 20.000 deg, rho_red: 8.7948 mm,
      c.pinion: 0.50000 mm, c.gear: 0.50000 mm, s_an.gear: 1.8331 mm, rho_Nf.pinion: -0.75896 mm, F_r: 2022.1 N,
      a: 42.000 mm, d_a.gear: 116.00 mm, d_f.gear: 125.00 mm}}
    verdicts: {geometry: {interference.gear: fail}}

  - title: Eight teeth more than the pinion, and the tips foul
    source: *source
    tolerance: 0.02 %
    design:
      <<: *first
      mesh: {module: 2 mm, face_width: 20 mm}
      pinion: {teeth: 40}
      gear: {teeth: 48, internal: true}
    recomputed: {geometry: {a: 8.0000 mm, eps_alpha: 2.1081, Delta_tip: -0.015433 deg}}
    verdicts: {geometry: {tip_fouling: fail}}

  - title: The same teeth clear with a negative shift of the ring
    source: *source
    tolerance: 0.02 %
    design:
      <<: *first
      mesh: {module: 2 mm, face_width: 20 mm}
      pinion: {teeth: 40}
      gear: {teeth: 48, internal: true, profile_shift: -0.4}
    recomputed: {geometry: {a: 8.6434 mm, eps_alpha: 1.7826, Delta_tip: 0.95 deg}}
    verdicts: {geometry: {tip_fouling: pass}}
