# The factors are given, so that the stresses and the limits follow from the torque by hand.
examples:
  - title: Spectrum on carburized gears, on both slopes of the curves
    source: A separate script, which inverts the life curves numerically
    tolerance: 0.02 %
    design:
      mesh: {module: 4 mm, face_width: 40 mm}
      pinion: {teeth: 20, material: {kind: carburized-steel}}
      gear: {teeth: 40, material: {kind: carburized-steel}}
      duty:
        spectrum:
          - {torque: 500 N*m, speed: 600 rpm, hours: 5 h}
          - {torque: 380 N*m, speed: 1000 rpm, hours: 300 h}
          - {torque: 300 N*m, speed: 1500 rpm, hours: 4000 h}
          - {torque: 0 N*m, speed: 1500 rpm, hours: 695 h}
      methods:
        iso-6336:
          given: &factors {K_v: 1.1, K_Hbeta: 1.2, K_Halpha: 1, K_Fbeta: 1.15, K_Falpha: 1, Z_H: 2.5,
            Z_E: 190 MPa^0.5, Z_eps: 0.9, Z_L: 1.02, Z_v: 0.98, Z_R: 0.94, Z_BD.pinion: 1, Y_F.pinion: 1.5,
            Y_S.pinion: 2.1, sigma_Hlim.pinion: 1200 MPa, sigma_Flim.pinion: 175 MPa, Y_delta.pinion: 0.99,
            Y_R.pinion: 0.96, Y_delta0.pinion: 1.04, Z_BD.gear: 1, Y_F.gear: 1.5, Y_S.gear: 2.1,
            sigma_Hlim.gear: 1200 MPa, sigma_Flim.gear: 175 MPa, Y_delta.gear: 0.99, Y_R.gear: 0.96,
            Y_delta0.gear: 1.04}
    recomputed:
      iso-6336: {S_Hspec.pinion: 1.1242, U_H.pinion: 0.029791, L_H.pinion: 1.6784e5 h, S_Hspec.gear: 1.1591,
        U_H.gear: 0.014895, S_Fspec.pinion: 1.3438, U_F.pinion: 5.3703, L_F.pinion: 931.05 h,
        S_Fspec.gear: 1.3687, U_F.gear: 2.6851}

  - title: Spectrum on level curves, where the damage steps at the knee
    source: A separate script, which inverts the life curves numerically
    tolerance: 0.02 %
    design:
      mesh: {module: 4 mm, face_width: 40 mm}
      pinion: {teeth: 20, material: {kind: carburized-steel}}
      gear: {teeth: 40, material: {kind: carburized-steel}}
      duty:
        spectrum:
          - {torque: 500 N*m, speed: 600 rpm, hours: 5 h}
          - {torque: 380 N*m, speed: 1000 rpm, hours: 300 h}
          - {torque: 300 N*m, speed: 1500 rpm, hours: 4000 h}
          - {torque: 0 N*m, speed: 1500 rpm, hours: 695 h}
      methods:
        iso-6336:
          long_life: level
          given: *factors
    recomputed:
      iso-6336: {S_Hspec.pinion: 1.1824, U_H.pinion: 0.0066834, L_H.pinion: 7.4813e5 h, S_Hspec.gear: 1.2244,
        U_H.gear: 0.0033417, S_Fspec.pinion: 1.4059, U_F.pinion: 0.51487, L_F.pinion: 9711.2 h,
        S_Fspec.gear: 1.4059, U_F.gear: 0.25743}

  - title: Heavy spectrum with limited pitting
    source: A separate script, which inverts the life curves numerically
    tolerance: 0.02 %
    design:
      mesh: {module: 4 mm, face_width: 40 mm}
      pinion: {teeth: 20, material: {kind: carburized-steel}}
      gear: {teeth: 40, material: {kind: carburized-steel}}
      duty:
        spectrum:
          - {torque: 750 N*m, speed: 600 rpm, hours: 5 h}
          - {torque: 570 N*m, speed: 1000 rpm, hours: 300 h}
          - {torque: 450 N*m, speed: 1500 rpm, hours: 4000 h}
          - {torque: 0 N*m, speed: 1500 rpm, hours: 695 h}
      methods:
        iso-6336:
          some_pitting: true
          given: *factors
    recomputed:
      iso-6336: {S_Hspec.pinion: 1.0479, U_H.pinion: 0.48417, L_H.pinion: 10327 h, S_Hspec.gear: 1.0961,
        U_H.gear: 0.24209, S_Fspec.pinion: 0.89587, U_F.pinion: 604.33, L_F.pinion: 8.2737 h,
        S_Fspec.gear: 0.91246, U_F.gear: 302.16}

  - title: Light spectrum with limited pitting
    source: A separate script, which inverts the life curves numerically
    tolerance: 0.02 %
    design:
      mesh: {module: 4 mm, face_width: 40 mm}
      pinion: {teeth: 20, material: {kind: carburized-steel}}
      gear: {teeth: 40, material: {kind: carburized-steel}}
      duty:
        spectrum:
          - {torque: 450 N*m, speed: 600 rpm, hours: 5 h}
          - {torque: 342 N*m, speed: 1000 rpm, hours: 300 h}
          - {torque: 270 N*m, speed: 1500 rpm, hours: 4000 h}
          - {torque: 0 N*m, speed: 1500 rpm, hours: 695 h}
      methods:
        iso-6336:
          some_pitting: true
          given: *factors
    recomputed:
      iso-6336: {S_Hspec.pinion: 1.3529, U_H.pinion: 0.0027682, L_H.pinion: 1.8062e6 h, S_Hspec.gear: 1.415,
        U_H.gear: 0.0013841, S_Fspec.pinion: 1.4931, U_F.pinion: 0.24793, L_F.pinion: 20167 h,
        S_Fspec.gear: 1.5208, U_F.gear: 0.12396}

  - title: Spectrum on nitrided gears
    source: A separate script, which inverts the life curves numerically
    tolerance: 0.02 %
    design:
      mesh: {module: 4 mm, face_width: 40 mm}
      pinion: {teeth: 20, material: {kind: nitrided-steel}}
      gear: {teeth: 40, material: {kind: nitrided-steel}}
      duty:
        spectrum:
          - {torque: 500 N*m, speed: 600 rpm, hours: 5 h}
          - {torque: 380 N*m, speed: 1000 rpm, hours: 300 h}
          - {torque: 300 N*m, speed: 1500 rpm, hours: 4000 h}
          - {torque: 0 N*m, speed: 1500 rpm, hours: 695 h}
      methods:
        iso-6336:
          given: *factors
    recomputed:
      iso-6336: {S_Hspec.pinion: 1.0386, U_H.pinion: 0.2557, L_H.pinion: 19554 h, S_Hspec.gear: 1.0537,
        U_H.gear: 0.12785, S_Fspec.pinion: 1.2924, U_F.pinion: 7.71, L_F.pinion: 648.51 h,
        S_Fspec.gear: 1.338, U_F.gear: 3.855}

  - title: Spectrum on through-hardened gears
    source: A separate script, which inverts the life curves numerically
    tolerance: 0.02 %
    design:
      mesh: {module: 4 mm, face_width: 40 mm}
      pinion: {teeth: 20, material: {kind: through-hardened-steel, hardness: 300 HB}}
      gear: {teeth: 40, material: {kind: through-hardened-steel, hardness: 300 HB}}
      duty:
        spectrum:
          - {torque: 500 N*m, speed: 600 rpm, hours: 5 h}
          - {torque: 380 N*m, speed: 1000 rpm, hours: 300 h}
          - {torque: 300 N*m, speed: 1500 rpm, hours: 4000 h}
          - {torque: 0 N*m, speed: 1500 rpm, hours: 695 h}
      methods:
        iso-6336:
          given: *factors
    recomputed:
      iso-6336: {S_Hspec.pinion: 1.1242, U_H.pinion: 0.029791, L_H.pinion: 1.6784e5 h, S_Hspec.gear: 1.1591,
        U_H.gear: 0.014895, S_Fspec.pinion: 1.3495, U_F.pinion: 5.1329, L_F.pinion: 974.11 h,
        S_Fspec.gear: 1.3717, U_F.gear: 2.5664}

  - title: Life under a single load, for a life in cycles
    source: A separate script, which inverts the life curves numerically
    tolerance: 0.02 %
    design:
      mesh: {module: 4 mm, face_width: 40 mm}
      pinion: {teeth: 20, material: {kind: carburized-steel}}
      gear: {teeth: 40, material: {kind: carburized-steel}}
      duty: {torque: 400 N*m, speed: 1000 rpm, life: 6e7 cycles}
      methods:
        iso-6336:
          given: *factors
    recomputed:
      iso-6336: {U_H.pinion: 0.17773, L_H.pinion: 5626.6 h, U_H.gear: 0.088863, U_F.pinion: 29.08,
        L_F.pinion: 34.387 h, U_F.gear: 14.54}

  - title: Damage at a stall, which has no life in hours
    source: A separate script, which inverts the life curves numerically
    tolerance: 0.02 %
    design:
      mesh: {module: 4 mm, face_width: 40 mm}
      pinion: {teeth: 20, material: {kind: carburized-steel}}
      gear: {teeth: 40, material: {kind: carburized-steel}}
      duty: {torque: 600 N*m, speed: 0 rpm, life: 6e4 cycles}
      methods:
        iso-6336:
          given: *factors
    recomputed:
      iso-6336: {U_H.pinion: 0.0064582, U_H.gear: 0.0032291, U_F.pinion: 0.73199, U_F.gear: 0.366, t_L: 0.000 h}

  - title: A given life factor, which leaves no curve to sum the damage on
    source: The rules of this project
    design:
      mesh: {module: 4 mm, face_width: 40 mm}
      pinion: {teeth: 20, material: {kind: carburized-steel}}
      gear: {teeth: 40, material: {kind: carburized-steel}}
      duty:
        spectrum:
          - {torque: 500 N*m, speed: 600 rpm, hours: 5 h}
          - {torque: 380 N*m, speed: 1000 rpm, hours: 300 h}
          - {torque: 300 N*m, speed: 1500 rpm, hours: 4000 h}
          - {torque: 0 N*m, speed: 1500 rpm, hours: 695 h}
      methods:
        iso-6336: {given: {Z_NT.pinion: 1.1, Y_NT.pinion: 1.1}}
    recomputed:
      iso-6336: {flank_curve.pinion: other, root_curve.pinion: other}
    verdicts:
      iso-6336: {spectrum_pitting.pinion: incomplete, spectrum_bending.pinion: incomplete}

  - title: Peak on a hard pinion and a tempered gear
    source: By hand, from the static limits
    tolerance: 0.02 %
    design:
      mesh: {module: 4 mm, face_width: 40 mm}
      pinion: {teeth: 20, material: {kind: carburized-steel}}
      gear: {teeth: 40, material: {kind: through-hardened-steel, hardness: 300 HB}}
      duty: {torque: 300 N*m, speed: 1000 rpm, life: 1000 h, application_factor: 1.5, peak_torque: 1200 N*m,
        peak_speed: 100 rpm}
      methods:
        iso-6336:
          given: *factors
    recomputed:
      iso-6336: {S_Hstat.pinion: 1.0424, S_Hstat.gear: 1.0685, S_Fstat.pinion: 1.218}
      geometry: {n_1peak: 100 rpm}

  - title: Bins in and below the mesh resonance
    source: By hand; 0.85 to 1.5 times the resonance speed counts
    design:
      mesh: {module: 4 mm, face_width: 40 mm}
      pinion: {teeth: 20, material: {kind: carburized-steel}}
      gear: {teeth: 40, material: {kind: carburized-steel}}
      duty:
        spectrum:
          - {torque: 300 N*m, speed: 5000 rpm, hours: 10 h}
          - {torque: 300 N*m, speed: 9000 rpm, hours: 10 h}
          - {torque: 300 N*m, speed: 12000 rpm, hours: 10 h}
      methods:
        iso-6336: {given: {n_E1: 10000 rpm}}
    recomputed:
      iso-6336: {resonant_bins: 2.000}
