# The factors are given, so that the stresses and the limits follow from the torque by hand.
examples:
  - title: Spectrum on carburized gears, in critical service
    source: A separate script, which inverts the life curves numerically
    tolerance: 0.02 %
    design:
      mesh: {module: 4 mm, face_width: 40 mm}
      pinion: {teeth: 20, material: {kind: carburized-steel}}
      gear: {teeth: 40, material: {kind: carburized-steel}}
      duty:
        spectrum:
          - {torque: 525 N*m, speed: 600 rpm, hours: 5 h}
          - {torque: 399 N*m, speed: 1000 rpm, hours: 300 h}
          - {torque: 315 N*m, speed: 1500 rpm, hours: 4000 h}
          - {torque: 0 N*m, speed: 1500 rpm, hours: 695 h}
      methods:
        agma-2101:
          life_curve: critical
          required: {bending: 1, pitting: 1}
          given: &factors {K_v: 1.2, K_H: 1.3, K_s.pinion: 1, K_s.gear: 1, Z_I: 0.1, Z_E: 190 MPa^0.5,
            Y_J.pinion: 0.35, K_f.pinion: 1.5, sigma_HP.pinion: 1300 MPa, sigma_FP.pinion: 330 MPa, Y_J.gear: 0.35,
            K_f.gear: 1.5, sigma_HP.gear: 1300 MPa, sigma_FP.gear: 330 MPa}
    recomputed:
      agma-2101: {S_Hspec.pinion: 0.88451, U_H.pinion: 8.9473, L_H.pinion: 558.83 h, S_Hspec.gear: 0.91952,
        U_H.gear: 4.4737, S_Fspec.pinion: 1.1498, U_F.pinion: 0.11119, L_F.pinion: 44967 h,
        S_Fspec.gear: 1.1822, U_F.gear: 0.055596}

  - title: Spectrum on nitrided gears
    source: A separate script, which inverts the life curves numerically
    tolerance: 0.02 %
    design:
      mesh: {module: 4 mm, face_width: 40 mm}
      pinion: {teeth: 20, material: {kind: nitrided-steel}}
      gear: {teeth: 40, material: {kind: nitrided-steel}}
      duty:
        spectrum:
          - {torque: 425 N*m, speed: 600 rpm, hours: 5 h}
          - {torque: 323 N*m, speed: 1000 rpm, hours: 300 h}
          - {torque: 255 N*m, speed: 1500 rpm, hours: 4000 h}
          - {torque: 0 N*m, speed: 1500 rpm, hours: 695 h}
      methods:
        agma-2101:
          required: {bending: 1, pitting: 1}
          given: *factors
    recomputed:
      agma-2101: {S_Hspec.pinion: 1.004, U_H.pinion: 0.75349, L_H.pinion: 6635.8 h, S_Hspec.gear: 1.0138,
        U_H.gear: 0.37674, S_Fspec.pinion: 1.4342, U_F.pinion: 1.4933e-5, L_F.pinion: 3.3482e8 h,
        S_Fspec.gear: 1.4737, U_F.gear: 7.4666e-6}

  - title: Spectrum on a steel between two published curves
    source: A separate script, which inverts the life curves numerically
    tolerance: 0.02 %
    design:
      mesh: {module: 4 mm, face_width: 40 mm}
      pinion: {teeth: 20, material: {kind: through-hardened-steel, hardness: 300 HB}}
      gear: {teeth: 40, material: {kind: through-hardened-steel, hardness: 300 HB}}
      duty:
        spectrum:
          - {torque: 525 N*m, speed: 600 rpm, hours: 5 h}
          - {torque: 399 N*m, speed: 1000 rpm, hours: 300 h}
          - {torque: 315 N*m, speed: 1500 rpm, hours: 4000 h}
          - {torque: 0 N*m, speed: 1500 rpm, hours: 695 h}
      methods:
        agma-2101:
          required: {bending: 1, pitting: 1}
          given: *factors
    recomputed:
      agma-2101: {S_Hspec.pinion: 0.96203, U_H.pinion: 3.3031, L_H.pinion: 1513.7 h, S_Hspec.gear: 0.9787,
        U_H.gear: 1.6515, S_Fspec.pinion: 1.1842, U_F.pinion: 0.10247, L_F.pinion: 48794 h,
        S_Fspec.gear: 1.2047, U_F.gear: 0.051236}

  - title: Spectrum on iron, whose limit is the same at any life
    source: A separate script, which inverts the life curves numerically
    tolerance: 0.02 %
    design:
      mesh: {module: 4 mm, face_width: 40 mm}
      pinion: {teeth: 20, material: {kind: ductile-iron, hardness: 229 HB}}
      gear: {teeth: 40, material: {kind: ductile-iron, hardness: 229 HB}}
      duty:
        spectrum:
          - {torque: 350 N*m, speed: 600 rpm, hours: 5 h}
          - {torque: 266 N*m, speed: 1000 rpm, hours: 300 h}
          - {torque: 210 N*m, speed: 1500 rpm, hours: 4000 h}
          - {torque: 0 N*m, speed: 1500 rpm, hours: 695 h}
      methods:
        agma-2101:
          required: {bending: 1, pitting: 1}
          given: *factors
    recomputed:
      agma-2101: {S_Hspec.pinion: 1.0476, U_H.pinion: 0.000000, S_Hspec.gear: 1.0476, U_H.gear: 0.000000,
        S_Fspec.pinion: 1.3538, U_F.pinion: 0.000000, S_Fspec.gear: 1.3538, U_F.gear: 0.000000}

  - title: A given stress cycle factor, which leaves no curve to sum the damage on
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
        agma-2101: {given: {Z_N.pinion: 1.1, Y_N.pinion: 1.1}}
    recomputed:
      agma-2101: {flank_curve.pinion: other, root_curve.pinion: other}
    verdicts:
      agma-2101: {spectrum_pitting.pinion: incomplete, spectrum_bending.pinion: incomplete}

  - title: Yield of a carburized pinion and a normalized gear
    source: By hand, from the recalled formulas; no published example was found
    tolerance: 0.02 %
    design:
      mesh: {module: 4 mm, face_width: 40 mm}
      pinion: {teeth: 20, material: {kind: carburized-steel}}
      gear: {teeth: 40, material: {kind: untreated-steel, hardness: 180 HB}}
      duty: {torque: 300 N*m, speed: 1000 rpm, life: 1000 h, application_factor: 1.5, peak_factor: 3}
      methods:
        agma-2101:
          given: *factors
    recomputed:
      agma-2101: {sigma_Fpeak.pinion: 292.68 MPa, S_y.pinion: 1.3794, S_y.gear: 0.75589}

  - title: Yield of open gears, in conservative practice
    source: By hand, from the recalled formulas; no published example was found
    tolerance: 0.02 %
    design:
      mesh: {module: 4 mm, face_width: 40 mm}
      pinion: {teeth: 20, material: {kind: carburized-steel, core_hardness: 320 HB}}
      gear: {teeth: 40, material: {kind: through-hardened-steel, hardness: 300 HB}}
      duty: {torque: 300 N*m, speed: 1000 rpm, life: 1000 h, application_factor: 1.5, peak_factor: 3}
      mounting: {enclosure: open}
      methods:
        agma-2101:
          yield_practice: conservative
          given: *factors
    recomputed:
      agma-2101: {sigma_Fpeak.pinion: 348.21 MPa, S_y.pinion: 1.2025, S_y.gear: 1.1071}
