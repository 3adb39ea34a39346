examples:
  - title: A spur pair whose addendum contact ratios are both below 1
    source: Separate calculation from ISO/TS 6336-21 (second-hand)
    tolerance: 0.02 %
    design:
      mesh: {module: 4 mm, pressure_angle: 20 deg, face_width: 40 mm}
      pinion: {teeth: 23, profile_shift: 0.2, tip_diameter: 101.6000 mm, flank_ra: 0.8 um,
        material: {kind: carburized-steel, hardness: 60 HRC, elastic_modulus: 206 GPa}}
      gear: {teeth: 61, profile_shift: 0, tip_diameter: 252.0000 mm, flank_ra: 0.8 um,
        material: {kind: carburized-steel, hardness: 60 HRC, elastic_modulus: 206 GPa}}
      duty: {torque: 500 N*m, speed: 1500 rpm, application_factor: 1.25}
      accuracy: {iso_grade: 6}
      lubricant: {type: mineral, viscosity_40: 220 mm2/s, temperature: 70 degC, supply: spray, fzg_stage: 12}
      methods: {iso-6336-21: {given: {K_v: 1.1, K_Hbeta: 1.2, K_Halpha: 1.05, c_prime: 14 N/mm/um}}}
    recomputed:
      iso-6336-21: {eta_oil: 44.586 mPa*s, mu_mC: 0.062776, X_Q: 1, X_Ca: 1.0678, X_eps: 0.24536,
        theta_flaint: 15.744 delta_K, theta_int: 106.84 degC, theta_intS: 360.78 degC, S_intS: 3.3768, S_Sl: 7.8927}

  - title: A long recess, with the relief of the pinion counting
    source: Separate calculation from ISO/TS 6336-21 (second-hand)
    tolerance: 0.02 %
    design:
      mesh: {module: 4 mm, pressure_angle: 20 deg, face_width: 40 mm}
      pinion: {teeth: 23, profile_shift: 0.7, tip_diameter: 105.6000 mm, flank_ra: 0.8 um,
        material: {kind: carburized-steel, hardness: 60 HRC, elastic_modulus: 206 GPa}, tip_relief: 15 um}
      gear: {teeth: 61, profile_shift: -0.4, tip_diameter: 248.8000 mm, flank_ra: 0.8 um,
        material: {kind: carburized-steel, hardness: 60 HRC, elastic_modulus: 206 GPa}, tip_relief: 5 um}
      duty: {torque: 500 N*m, speed: 1500 rpm, application_factor: 1.25}
      accuracy: {iso_grade: 6}
      lubricant: {type: mineral, viscosity_40: 220 mm2/s, temperature: 70 degC, supply: spray, fzg_stage: 12}
      methods: {iso-6336-21: {given: {K_v: 1.1, K_Hbeta: 1.2, K_Halpha: 1.05, c_prime: 14 N/mm/um}}}
    recomputed:
      iso-6336-21: {eta_oil: 44.586 mPa*s, mu_mC: 0.062052, X_Q: 1, X_Ca: 1.7972, X_eps: 0.27828,
        theta_flaint: 13.464 delta_K, theta_int: 101.51 degC, theta_intS: 360.78 degC, S_intS: 3.5543, S_Sl: 9.2294}

  - title: The same pair, driven by the gear, has a long approach
    source: Separate calculation from ISO/TS 6336-21 (second-hand)
    tolerance: 0.02 %
    design:
      mesh: {module: 4 mm, pressure_angle: 20 deg, face_width: 40 mm, driver: gear}
      pinion: {teeth: 23, profile_shift: 0.7, tip_diameter: 105.6000 mm, flank_ra: 0.8 um,
        material: {kind: carburized-steel, hardness: 60 HRC, elastic_modulus: 206 GPa}, tip_relief: 15 um}
      gear: {teeth: 61, profile_shift: -0.4, tip_diameter: 248.8000 mm, flank_ra: 0.8 um,
        material: {kind: carburized-steel, hardness: 60 HRC, elastic_modulus: 206 GPa}, tip_relief: 5 um}
      duty: {torque: 1326.086957 N*m, speed: 565.5737705 rpm, application_factor: 1.25}
      accuracy: {iso_grade: 6}
      lubricant: {type: mineral, viscosity_40: 220 mm2/s, temperature: 70 degC, supply: spray, fzg_stage: 12}
      methods: {iso-6336-21: {given: {K_v: 1.1, K_Hbeta: 1.2, K_Halpha: 1.05, c_prime: 14 N/mm/um}}}
    recomputed:
      iso-6336-21: {eta_oil: 44.586 mPa*s, mu_mC: 0.062052, X_Q: 0.6, X_Ca: 1.7972, X_eps: 0.27828,
        theta_flaint: 22.44 delta_K, theta_int: 122.51 degC, theta_intS: 360.78 degC, S_intS: 2.9449, S_Sl: 5.5377}

  - title: Deep teeth with a contact ratio above 2
    source: Separate calculation from ISO/TS 6336-21 (second-hand)
    tolerance: 0.02 %
    design:
      mesh: {module: 4 mm, pressure_angle: 17.5 deg, face_width: 40 mm, helix_angle: 10 deg}
      pinion: {teeth: 40, profile_shift: 0, tip_diameter: 172.4683 mm, flank_ra: 0.8 um,
        material: {kind: carburized-steel, hardness: 60 HRC, elastic_modulus: 206 GPa}, tool: {addendum: 1.5,
        tip_radius: 0.2}}
      gear: {teeth: 90, profile_shift: 0, tip_diameter: 375.5536 mm, flank_ra: 0.8 um,
        material: {kind: carburized-steel, hardness: 60 HRC, elastic_modulus: 206 GPa}, tool: {addendum: 1.5,
        tip_radius: 0.2}}
      duty: {torque: 500 N*m, speed: 1500 rpm, application_factor: 1.25}
      accuracy: {iso_grade: 6}
      lubricant: {type: mineral, viscosity_40: 220 mm2/s, temperature: 70 degC, supply: spray, fzg_stage: 12}
      methods: {iso-6336-21: {given: {K_v: 1.1, K_Hbeta: 1.2, K_Halpha: 1.05, c_gamma_alpha: 20 N/mm/um}}}
    recomputed:
      iso-6336-21: {eta_oil: 44.586 mPa*s, mu_mC: 0.045564, X_Q: 1, X_Ca: 1.1017, X_eps: 0.23485,
        theta_flaint: 8.4635 delta_K, theta_int: 89.805 degC, theta_intS: 360.78 degC, S_intS: 4.0174, S_Sl: 14.682}

  - title: Short helical teeth with a contact ratio below 1
    source: Separate calculation from ISO/TS 6336-21 (second-hand)
    tolerance: 0.02 %
    design:
      mesh: {module: 4 mm, pressure_angle: 20 deg, face_width: 90 mm, helix_angle: 30 deg}
      pinion: {teeth: 23, profile_shift: 0.2, tip_diameter: 112.6324 mm, flank_ra: 0.8 um,
        material: {kind: carburized-steel, hardness: 60 HRC, elastic_modulus: 206 GPa}}
      gear: {teeth: 61, profile_shift: 0, tip_diameter: 286.5469 mm, flank_ra: 0.8 um,
        material: {kind: carburized-steel, hardness: 60 HRC, elastic_modulus: 206 GPa}}
      duty: {torque: 500 N*m, speed: 1500 rpm, application_factor: 1.25}
      accuracy: {iso_grade: 8}
      lubricant: {type: mineral, viscosity_40: 220 mm2/s, temperature: 70 degC, supply: spray, fzg_stage: 12}
      methods: {iso-6336-21: {given: {K_v: 1.1, K_Hbeta: 1.2, K_Halpha: 1.05, c_gamma_alpha: 20 N/mm/um}}}
    recomputed:
      iso-6336-21: {eta_oil: 44.586 mPa*s, mu_mC: 0.04374, X_Q: 1, X_Ca: 1, X_eps: 0.43342, theta_flaint: 6.775 delta_K,
        theta_int: 85.854 degC, theta_intS: 360.78 degC, S_intS: 4.2022, S_Sl: 18.341}

  - title: A pitch point off the path of contact is not covered
    source: The limits of the method
    design:
      mesh: {module: 4 mm, pressure_angle: 20 deg, face_width: 40 mm}
      pinion: {teeth: 45, profile_shift: 1.05, tip_diameter: 196.4000 mm, flank_ra: 0.8 um,
        material: {kind: carburized-steel, hardness: 60 HRC, elastic_modulus: 206 GPa}}
      gear: {teeth: 110, profile_shift: -1.05, tip_diameter: 439.6000 mm, flank_ra: 0.8 um,
        material: {kind: carburized-steel, hardness: 60 HRC, elastic_modulus: 206 GPa}}
      duty: {torque: 500 N*m, speed: 1500 rpm, application_factor: 1.25}
      accuracy: {iso_grade: 6}
      lubricant: {type: mineral, viscosity_40: 220 mm2/s, temperature: 70 degC, supply: spray, fzg_stage: 12}
      methods: [iso-6336-21]
    lacking:
      iso-6336-21: {S_intS: pitch point lies outside}

  - title: Below 1 m/s there is no rating
    source: The limits of the method
    design:
      mesh: {module: 4 mm, pressure_angle: 20 deg, face_width: 40 mm}
      pinion: {teeth: 23, profile_shift: 0.2, tip_diameter: 101.6000 mm, flank_ra: 0.8 um,
        material: {kind: carburized-steel, hardness: 60 HRC, elastic_modulus: 206 GPa}}
      gear: {teeth: 61, profile_shift: 0, tip_diameter: 252.0000 mm, flank_ra: 0.8 um,
        material: {kind: carburized-steel, hardness: 60 HRC, elastic_modulus: 206 GPa}}
      duty: {torque: 500 N*m, speed: 150 rpm, application_factor: 1.25}
      accuracy: {iso_grade: 6}
      lubricant: {type: mineral, viscosity_40: 220 mm2/s, temperature: 70 degC, supply: spray, fzg_stage: 12}
      methods: [iso-6336-21]
    verdicts:
      iso-6336-21: {scuffing: incomplete}

  - title: The path of contact starts where the involute does
    source: Separate calculation from ISO/TS 6336-21 (second-hand)
    tolerance: 0.02 %
    design:
      mesh: {module: 4 mm, pressure_angle: 20 deg, face_width: 40 mm}
      pinion: {teeth: 14, profile_shift: 0, tip_diameter: 64.0000 mm, flank_ra: 0.8 um,
        material: {kind: carburized-steel, hardness: 60 HRC, elastic_modulus: 206 GPa}}
      gear: {teeth: 61, profile_shift: 0, tip_diameter: 252.0000 mm, flank_ra: 0.8 um,
        material: {kind: carburized-steel, hardness: 60 HRC, elastic_modulus: 206 GPa}}
      duty: {torque: 500 N*m, speed: 1500 rpm, application_factor: 1.25}
      accuracy: {iso_grade: 6}
      lubricant: {type: mineral, viscosity_40: 220 mm2/s, temperature: 70 degC, supply: spray, fzg_stage: 12}
      methods: {geometry: {given: {rho_Ff.pinion: 1.5 mm}}, iso-6336-21: {given: {K_v: 1.1, K_Hbeta: 1.2,
        K_Halpha: 1.05, c_prime: 14 N/mm/um}}}
    recomputed:
      iso-6336-21: {eta_oil: 44.586 mPa*s, mu_mC: 0.093282, X_Q: 1, X_Ca: 1.0546, X_eps: 0.29484,
        theta_flaint: 40.397 delta_K, theta_int: 164.53 degC, theta_intS: 360.78 degC, S_intS: 2.1928, S_Sl: 3.076}
