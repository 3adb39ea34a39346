examples:
  - title: Carburized helical pair
    source: ISO/TR 6336-30:2017, example 1 (second-hand, from Drivetrain by gfsReboucas)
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
        iso-6336-2006:
          relief_compensates_deflection: true
          given: {sigma_Flim.pinion: 500 MPa, sigma_Flim.gear: 500 MPa}
    published:
      iso-6336-2006: {K_v: 1.003, K_Hbeta: 1.16, K_Fbeta: 1.12803, K_Halpha: 1.00, Z_H: 2.39533, Z_E: 189.8117 MPa^0.5,
        Z_eps: 0.803, Z_beta: 1.01944, Z_NT.pinion: 0.910, Z_NT.gear: 0.962, Z_L: 1.04739, Z_v: 0.96911, Z_R: 0.96599,
        sigma_H0: 1206.582 MPa, sigma_H.pinion: 1301.353 MPa, sigma_H.gear: 1301.353 MPa,
        sigma_HG.pinion: 1338.4805 MPa, sigma_HG.gear: 1414.5255 MPa, S_H.pinion: 1.02853, S_H.gear: 1.08696}

  - title: Sun and planet of a wind turbine's second stage
    source: KISSsoft 03/2017 printout of the NREL 5 MW gearbox (second-hand, from Drivetrain by gfsReboucas)
    note: >-
      One of three meshes, seen from the carrier. K_A includes a load-sharing factor of 1.1. The planet's safeties rest
      on its own cycles, and are left out.
    tolerance: 0.3 %
    design:
      mesh: {module: 21 mm, pressure_angle: 20 deg, face_width: 550 mm, centre_distance: 584 mm}
      pinion: &sun
        teeth: 18
        profile_shift: 0.389
        tip_diameter: 432.838 mm
        rim_inner_diameter: 194.32 mm
        tip_relief: 2 um
        flank_rz: 4.8 um
        root_rz: 20 um
        tool: {basic_rack: A}
        material: {kind: carburized-steel, iso_quality: MQ, elastic_modulus: 206 GPa, poisson_ratio: 0.3}
      gear: {<<: *sun, teeth: 36, profile_shift: 0.5039, tip_diameter: 815.663 mm, rim_inner_diameter: 576.96 mm}
      duty: {torque: 54035.2 N*m, speed: 246.78 rpm, life: 7782.3e6 cycles}
      accuracy: {iso_grade: 6}
      lubricant: {viscosity_40: 220 mm2/s}
      methods:
        iso-6336-2006:
          given: {sigma_Flim.pinion: 430 MPa, sigma_Flim.gear: 430 MPa, K_A: 1.375, K_v: 1.06, K_Hbeta: 2.06,
            C_R: 0.862}
    published:
      geometry: {alpha_wt: 24.169 deg, eps_alpha: 1.370, v: 4.88 m/s}
      iso-6336-2006: {K_Fbeta: 1.94, Y_F.pinion: 1.47, Y_F.gear: 1.38, Y_S.pinion: 2.04, Y_S.gear: 2.18,
        Y_X.pinion: 0.840, Y_X.gear: 0.840, sigma_F0.pinion: 73.95 MPa, sigma_F0.gear: 74.21 MPa,
        sigma_F.pinion: 209.38 MPa, sigma_F.gear: 210.14 MPa, S_F.pinion: 2.82, Z_eps: 0.936, Z_BD.pinion: 1.08,
        Z_BD.gear: 1.00, sigma_H0: 573.40 MPa, sigma_H.pinion: 1071.17 MPa, sigma_H.gear: 994.13 MPa, S_H.pinion: 1.21}
