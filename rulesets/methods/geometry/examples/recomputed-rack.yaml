examples:
  - title: Spur rack
    source: &source Recomputed separately from ISO 21771, with the rack as a gear of ten million teeth
    tolerance: 0.02 %
    design: &first
      mesh: {module: 3 mm, face_width: 30 mm}
      pinion: {teeth: 20}
      gear: {rack: true}
      duty: {torque: 100 N*m, speed: 500 rpm}
      methods: [geometry]
    recomputed: {geometry: {eps_alpha: 1.7688, eps_alpha_F: 1.7688, alpha_wt: 20.000 deg, rho_red: 10.261 mm,
      c.pinion: 0.75000 mm, c.gear: 0.75000 mm, s_an.gear: 2.5286 mm, rho_Nf.pinion: 1.4892 mm, F_r: 1213.2 N,
      a: 30.000 mm, l_turn: 188.50 mm, v: 1.5708 m/s}}
    verdicts: {geometry: {interference.gear: pass, fillet_interference.gear: pass}}

  - title: Helical rack with a shifted pinion
    source: *source
    tolerance: 0.02 %
    design:
      <<: *first
      mesh: {module: 2 mm, face_width: 25 mm, helix_angle: 20 deg}
      pinion: {teeth: 15, profile_shift: 0.4}
    recomputed: {geometry: {eps_alpha: 1.4401, eps_alpha_F: 1.4401, alpha_wt: 21.173 deg, rho_red: 5.7654 mm,
      c.pinion: 0.50000 mm, c.gear: 0.50000 mm, s_an.gear: 1.6857 mm, rho_Nf.pinion: 2.4430 mm, F_r: 2426.5 N,
      eps_beta: 1.3609, F_a: 2280.1 N, a: 16.763 mm, l_turn: 100.30 mm, v: 0.83580 m/s}}

  - title: Rack set back, with thinned teeth
    source: *source
    tolerance: 0.02 %
    design:
      <<: *first
      mesh: {module: 4 mm, face_width: 40 mm, centre_distance: 49.1 mm}
      pinion: {teeth: 24, profile_shift: 0.2, tooth_thinning: 0.05 mm}
      gear: {rack: true, tooth_thinning: 0.08 mm}
    recomputed: {geometry: {eps_alpha: 1.6521, eps_alpha_F: 1.6521, alpha_wt: 20.000 deg, rho_red: 16.417 mm,
      c.pinion: 1.3000 mm, c.gear: 1.3000 mm, s_an.gear: 3.2914 mm, rho_Nf.pinion: 7.9379 mm, F_r: 758.27 N,
      j_wt: 0.34838 mm, a: 49.100 mm, l_turn: 301.59 mm, v: 2.5133 m/s}}
