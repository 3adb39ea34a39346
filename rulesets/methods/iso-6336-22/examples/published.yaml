examples:
  - title: High-speed stage of a wind turbine's gearbox
    source: KISSsoft 03/2017 printout of the NREL 5 MW gearbox (second-hand, from Drivetrain by gfsReboucas)
    note: The printout takes the thermal contact coefficient of the scuffing methods.
    tolerance: 0.2 %
    design:
      mesh: {module: 14 mm, pressure_angle: 20 deg, face_width: 360 mm, helix_angle: 10 deg, centre_distance: 861 mm}
      pinion: {teeth: 24, profile_shift: 0.48, tip_diameter: 380.747 mm, tip_relief: 2 um, flank_ra: 0.6 um,
        flank_rz: 4.8 um, material: {kind: carburized-steel, iso_quality: MQ, elastic_modulus: 206 GPa,
        poisson_ratio: 0.3}}
      gear: {teeth: 95, profile_shift: 0.6691, tip_diameter: 1395.376 mm, tip_relief: 2 um, flank_ra: 0.6 um,
        flank_rz: 4.8 um, material: {kind: carburized-steel, iso_quality: MQ, elastic_modulus: 206 GPa,
        poisson_ratio: 0.3}}
      duty: {torque: 40953 N*m, speed: 1165.9 rpm, life: 175200 h}
      accuracy: {iso_grade: 6}
      lubricant: {type: mineral, viscosity_40: 220 mm2/s, viscosity_100: 19 mm2/s, density: 890 kg/m^3,
        temperature: 80 degC, supply: dip, micropitting_stage: 10}
      methods: {iso-6336-22: {given: {K_A: 1.25, K_v: 1.092, K_Hbeta: 1.15, K_Halpha: 1.069, B_M: 13.78}}}
    published:
      iso-6336-22: {alpha_38: 0.02162 /MPa, X_R: 0.712, mu_m: 0.030, H_V_mesh: 0.106, theta_M: 85.0 degC,
        eta_thetaM: 25.2 mPa*s, h_min: 0.000632 mm, lambda_GFmin: 1.053, lambda_GFT: 0.102, lambda_GFP: 0.143,
        S_lambda: 7.360}
