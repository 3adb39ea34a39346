examples:
  - title: Carburized helical pair
    source: ISO/TR 6336-30:2022, example 1 (second-hand)
    note: The tooth thinning is derived from the printed spans.
    tolerance: 0.05 %
    design:
      mesh: {module: 8 mm, pressure_angle: 20 deg, face_width: 100 mm, helix_angle: 15.8 deg, centre_distance: 500 mm}
      pinion: &member
        teeth: 17
        tip_diameter: 159.66 mm
        tooth_thinning: 0.16 mm
        tip_relief: 70 um
        flank_rz: 6 um
        root_rz: 18 um
        tool: {addendum: 1.4, tip_radius: 0.39}
        material: {kind: carburized-steel, iso_quality: MQ, elastic_modulus: 206 GPa, poisson_ratio: 0.3}
      gear: {<<: *member, teeth: 103, profile_shift: 0, tip_diameter: 872.35 mm}
      duty: {torque: 9000 N*m, speed: 360 rpm, life: 50000 h, driver: uniform, driven: uniform}
      accuracy: {iso_grade: 5}
      mounting: {bearing_span: 125 mm, pinion_offset: 0 mm, shaft_diameter: 100 mm}
      lubricant: {viscosity_40: 320 mm2/s}
      methods:
        iso-6336:
          flank_modification: from-load-analysis
          relief_compensates_deflection: true
          given: {sigma_Flim.pinion: 500 MPa, sigma_Flim.gear: 500 MPa}
    published:
      geometry: {alpha_t: 20.720 deg, alpha_wt: 21.066 deg, d_w.pinion: 141.67 mm, d_w.gear: 858.33 mm, eps_alpha: 1.55,
        eps_beta: 1.08, F_t: 127352 N, v: 2.66420 m/s}
      iso-6336: {K_v: 1.00, Z_v: 0.96911, sigma_H0: 1207 MPa, sigma_H.pinion: 1299 MPa, sigma_H.gear: 1299 MPa,
        sigma_HG.pinion: 1338 MPa, sigma_HG.gear: 1415 MPa, S_H.pinion: 1.03, S_H.gear: 1.09, sigma_F0.pinion: 350 MPa,
        sigma_F0.gear: 339 MPa, sigma_F.pinion: 395 MPa, sigma_F.gear: 382 MPa, sigma_FG.pinion: 824 MPa,
        sigma_FG.gear: 860 MPa, S_F.pinion: 2.09, S_F.gear: 2.25}
