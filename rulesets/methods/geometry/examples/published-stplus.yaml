examples:
  - title: Undercut pinion of 12 teeth
    source: STplus 11.1F printout, published in semesterthesis by tkuhn39
    note: The teeth are thinned by the upper allowance, and each span is the printed one less its allowance.
    tolerance: 0.1 %
    design:
      mesh: {module: 2 mm, pressure_angle: 20 deg, face_width: 20 mm}
      pinion: {teeth: 12, profile_shift: 0, tooth_thinning: 0.065 mm, tool: {addendum: 1.25, tip_radius: 0.25},
        span_teeth: 3}
      gear: {teeth: 40, profile_shift: 0, tooth_thinning: 0.085 mm, tool: {addendum: 1.25, tip_radius: 0.25},
        tip_diameter: 83.166 mm}
      methods: [lewis]
    published:
      geometry: {eps_alpha_F: 1.226, d_Ff.pinion: 22.651 mm, d_Ff.gear: 76.467 mm, d_Nf.gear: 77.533 mm,
        x_E.pinion: -0.0446, x_E.gear: -0.0584, s_an.pinion: 1.166 mm, s_an.gear: 1.821 mm, W_k.pinion: 15.036 mm,
        W_k.gear: 27.610 mm, j_wt: 0.150 mm}

  - title: Helical pair with low overlap
    source: STplus 11.1F printout, published in semesterthesis by tkuhn39
    note: The teeth are thinned by the upper allowance, and each span is the printed one less its allowance.
    tolerance: 0.05 %
    design:
      mesh: {module: 2.5 mm, pressure_angle: 20 deg, helix_angle: 15 deg}
      pinion: {teeth: 19, profile_shift: 0.3, tooth_thinning: 0.065 mm, tool: {addendum: 1.25, tip_radius: 0.3},
        face_width: 30 mm, tip_diameter: 55.676 mm, span_teeth: 4}
      gear: {teeth: 47, profile_shift: 0, tooth_thinning: 0.085 mm, tool: {addendum: 1.25, tip_radius: 0.3},
        face_width: 24 mm, tip_diameter: 126.645 mm, span_teeth: 7}
      methods: [lewis]
    published:
      geometry: {alpha_t: 20.64690 deg, alpha_wt: 21.89712 deg, beta_b: 14.07610 deg, a: 86.139 mm, p_x: 30.345 mm,
        p_bt: 7.609 mm, g_alpha: 11.300 mm, eps_alpha: 1.485, eps_beta: 0.791, d_w.pinion: 49.595 mm,
        d_w.gear: 122.683 mm, d_Nf.pinion: 46.840 mm, d_Nf.gear: 118.494 mm, d_Ff.pinion: 46.427 mm,
        d_Ff.gear: 117.062 mm, x_E.pinion: 0.2643, x_E.gear: -0.0467, s_an.pinion: 1.390 mm, s_an.gear: 1.857 mm,
        W_k.pinion: 27.018 mm, W_k.gear: 49.709 mm, j_wt: 0.157 mm}
