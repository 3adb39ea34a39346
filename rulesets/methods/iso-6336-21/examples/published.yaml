examples:
  - title: High-speed stage of a wind turbine's gearbox
    source: KISSsoft 03/2017 printout of the NREL 5 MW gearbox (second-hand, from Drivetrain by gfsReboucas)
    note: The printout takes the 2 µm that running-in wears off the tips as a relief.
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
        temperature: 80 degC, supply: dip, fzg_stage: 14}
      methods: {iso-6336-21: {given: {K_A: 1.25, K_v: 1.092, K_Hbeta: 1.15, K_Halpha: 1.069,
        c_gamma_alpha: 18.632 N/mm/um}}}
    published:
      iso-6336-21: {eta_oil: 30.09 mPa*s, w_Bt: 1119.632 N/mm, K_Bgamma: 1.274, mu_mC: 0.030, X_M: 50.058, X_BE: 0.230,
        X_alphabeta: 1.016, X_Q: 1.000, C_eff: 0.04474 mm, X_Ca: 1.095, X_eps: 0.263, theta_flaint: 16.25 delta_K,
        theta_M: 91.37 degC, theta_int: 115.75 degC, theta_intS: 455.17 degC, S_intS: 3.932, S_Sl: 10.495}
