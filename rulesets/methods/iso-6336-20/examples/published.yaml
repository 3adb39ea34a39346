examples:
  - title: High-speed stage of a wind turbine's gearbox
    source: KISSsoft 03/2017 printout of the NREL 5 MW gearbox (second-hand, from Drivetrain by gfsReboucas)
    note: >-
      The match is only partial. The printout is hottest at E, with a flash temperature of 75.3 K. These rules give 69.9
      K there, and 74.6 K at A.
    tolerance: 1.5 %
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
      methods: {iso-6336-20: {run_in_roughness: true, given: {K_A: 1.25, K_v: 1.092, K_Hbeta: 1.15, K_Halpha: 1.069,
        c_gamma_alpha: 18.632 N/mm/um}}}
    published:
      iso-6336-20: {eta_oil: 30.09 mPa*s, w_Bt: 1119.632 N/mm, Gamma_A: -0.379, Gamma_E: 0.529, mu_m: 0.041,
        theta_M: 94.19 degC, theta_Bmax: 169.50 degC, theta_S: 451.98 degC, S_B: 4.156}
