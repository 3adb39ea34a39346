examples:
  - title: Boom hoist of a crane, under 42 bins
    source: ISO 6336-6:2019, table 4 and annex C (second-hand, from Drivetrain by gfsReboucas)
    note: >-
      The safeties are those that head tables C.2 and C.3; the annex's text has others, which its tables do not bear
      out. They need the stresses of the 2006 edition, of which the contact stress is 0.8 % lower here. The oil is
      chosen to give the stated Z_L.
    tolerance: 1.2 %
    design:
      mesh: {module: 8.467 mm, pressure_angle: 25 deg, face_width: 152.4 mm, helix_angle: 15.5 deg,
        centre_distance: 339.727 mm}
      pinion:
        teeth: 17
        profile_shift: 0.172
        tip_diameter: 169.212 mm
        tool: {addendum: 1.35, tip_radius: 0.244}
        material: {kind: carburized-steel, iso_quality: MQ, elastic_modulus: 206 GPa, poisson_ratio: 0.3}
      gear:
        teeth: 60
        profile_shift: 0.0015
        tip_diameter: 544.132 mm
        tool: {addendum: 1.35, tip_radius: 0.244}
        material: {kind: carburized-steel, iso_quality: MQ, elastic_modulus: 206 GPa, poisson_ratio: 0.3}
      duty:
        torque: 25423 N*m
        speed: 35.2 rpm
        peak_torque: 25423 N*m
        spectrum:
          - {torque: 25423 N*m, speed: 35.2 rpm, cycles: 2203 cycles}
          - {torque: 25346 N*m, speed: 35.2 rpm, cycles: 1285 cycles}
          - {torque: 25268 N*m, speed: 35.2 rpm, cycles: 826 cycles}
          - {torque: 25191 N*m, speed: 35.2 rpm, cycles: 1285 cycles}
          - {torque: 25113 N*m, speed: 35.2 rpm, cycles: 2570 cycles}
          - {torque: 25028 N*m, speed: 35.2 rpm, cycles: 1285 cycles}
          - {torque: 24935 N*m, speed: 35.2 rpm, cycles: 826 cycles}
          - {torque: 24834 N*m, speed: 35.2 rpm, cycles: 1744 cycles}
          - {torque: 24726 N*m, speed: 35.2 rpm, cycles: 2570 cycles}
          - {torque: 24609 N*m, speed: 35.2 rpm, cycles: 3028 cycles}
          - {torque: 24478 N*m, speed: 35.2 rpm, cycles: 2203 cycles}
          - {torque: 24330 N*m, speed: 35.2 rpm, cycles: 2203 cycles}
          - {torque: 24168 N*m, speed: 35.2 rpm, cycles: 1744 cycles}
          - {torque: 23989 N*m, speed: 35.2 rpm, cycles: 2386 cycles}
          - {torque: 23796 N*m, speed: 35.2 rpm, cycles: 4772 cycles}
          - {torque: 23579 N*m, speed: 35.2 rpm, cycles: 4313 cycles}
          - {torque: 23338 N*m, speed: 35.2 rpm, cycles: 5690 cycles}
          - {torque: 23075 N*m, speed: 35.2 rpm, cycles: 8076 cycles}
          - {torque: 22788 N*m, speed: 35.2 rpm, cycles: 6057 cycles}
          - {torque: 22478 N*m, speed: 35.2 rpm, cycles: 14960 cycles}
          - {torque: 22137 N*m, speed: 35.2 rpm, cycles: 16520 cycles}
          - {torque: 21765 N*m, speed: 35.2 rpm, cycles: 7617 cycles}
          - {torque: 21362 N*m, speed: 35.2 rpm, cycles: 18350 cycles}
          - {torque: 20928 N*m, speed: 35.2 rpm, cycles: 19460 cycles}
          - {torque: 20463 N*m, speed: 35.2 rpm, cycles: 9544 cycles}
          - {torque: 19959 N*m, speed: 35.2 rpm, cycles: 21840 cycles}
          - {torque: 19416 N*m, speed: 35.2 rpm, cycles: 23220 cycles}
          - {torque: 18835 N*m, speed: 35.2 rpm, cycles: 18350 cycles}
          - {torque: 18215 N*m, speed: 35.2 rpm, cycles: 18900 cycles}
          - {torque: 17556 N*m, speed: 35.2 rpm, cycles: 27260 cycles}
          - {torque: 16851 N*m, speed: 35.2 rpm, cycles: 29000 cycles}
          - {torque: 16099 N*m, speed: 35.2 rpm, cycles: 30650 cycles}
          - {torque: 15301 N*m, speed: 35.2 rpm, cycles: 32300 cycles}
          - {torque: 14456 N*m, speed: 35.2 rpm, cycles: 25150 cycles}
          - {torque: 13564 N*m, speed: 35.2 rpm, cycles: 26250 cycles}
          - {torque: 12619 N*m, speed: 35.2 rpm, cycles: 37080 cycles}
          - {torque: 11619 N*m, speed: 35.2 rpm, cycles: 39370 cycles}
          - {torque: 10565 N*m, speed: 35.2 rpm, cycles: 41210 cycles}
          - {torque: 9456 N*m, speed: 35.2 rpm, cycles: 42950 cycles}
          - {torque: 8294 N*m, speed: 35.2 rpm, cycles: 27810 cycles}
          - {torque: 7069 N*m, speed: 35.2 rpm, cycles: 16150 cycles}
          - {torque: 5782 N*m, speed: 35.2 rpm, cycles: 1101 cycles}
      accuracy: {iso_grade: 6}
      lubricant: {viscosity_40: 220 mm2/s}
      methods:
        iso-6336-2006:
          spectrum_curve: life-factor-only
          required: {bending: 1, pitting: 1}
          given: {K_Hbeta: 1.31, Z_R: 1.01, sigma_Flim.pinion: 461 MPa, Y_R.pinion: 1.054}
    published:
      iso-6336-2006: {Z_L: 1.02, Z_v: 0.943, sigma_HGstat.pinion: 2400 MPa, sigma_FGstat.pinion: 2356 MPa,
        S_Hspec.pinion: 1.275, S_Fspec.pinion: 1.662}
