examples:
  - title: New flanks, nitrided on through-hardened, in a polyglycol
    source: Separate calculation from ISO/TS 6336-21 (second-hand)
    tolerance: 0.02 %
    design:
      mesh: {module: 4 mm, pressure_angle: 20 deg, face_width: 40 mm}
      pinion: {teeth: 23, profile_shift: 0.2, tip_diameter: 101.6000 mm, flank_ra: 0.8 um,
        material: {kind: nitrided-steel, hardness: 650 HV, elastic_modulus: 206 GPa}}
      gear: {teeth: 61, profile_shift: 0, tip_diameter: 252.0000 mm, flank_ra: 0.8 um,
        material: {kind: through-hardened-steel, hardness: 300 HB, elastic_modulus: 206 GPa}}
      duty: {torque: 500 N*m, speed: 1500 rpm, application_factor: 1.25}
      accuracy: {iso_grade: 6}
      lubricant: {type: polyglycol, viscosity_40: 220 mm2/s, temperature: 70 degC, supply: dip, fzg_stage: 12}
      methods: {iso-6336-21: {given: {K_v: 1.1, K_Hbeta: 1.2, K_Halpha: 1.05, c_prime: 14 N/mm/um}, run_in: false}}
    recomputed:
      iso-6336-21: {eta_oil: 76.678 mPa*s, mu_mC: 0.042768, X_Q: 1, X_Ca: 1.0678, X_eps: 0.24536,
        theta_flaint: 32.405 delta_K, theta_int: 141.29 degC, theta_intS: 276.54 degC, S_intS: 1.9573, S_Sl: 2.8972}

  - title: Much retained austenite against an untreated steel, lightly loaded above 50 m/s
    source: Separate calculation from ISO/TS 6336-21 (second-hand)
    tolerance: 0.02 %
    design:
      mesh: {module: 4 mm, pressure_angle: 20 deg, face_width: 40 mm}
      pinion: {teeth: 23, profile_shift: 0.2, tip_diameter: 101.6000 mm, flank_ra: 0.8 um,
        material: {kind: carburized-steel, hardness: 60 HRC, elastic_modulus: 206 GPa, retained_austenite: high}}
      gear: {teeth: 61, profile_shift: 0, tip_diameter: 252.0000 mm, flank_ra: 0.8 um, material: {kind: untreated-steel,
        hardness: 180 HB, elastic_modulus: 206 GPa}}
      duty: {torque: 100 N*m, speed: 12000 rpm, application_factor: 1.25}
      accuracy: {iso_grade: 6}
      lubricant: {type: pao, viscosity_40: 220 mm2/s, temperature: 70 degC, supply: spray, fzg_stage: 8}
      methods: {iso-6336-21: {given: {K_v: 1.1, K_Hbeta: 1.2, K_Halpha: 1.05, c_prime: 14 N/mm/um}}}
    recomputed:
      iso-6336-21: {eta_oil: 52.181 mPa*s, mu_mC: 0.026922, X_Q: 1, X_Ca: 1.0678, X_eps: 0.24536,
        theta_flaint: 5.7114 delta_K, theta_int: 83.365 degC, theta_intS: 172.08 degC, S_intS: 2.0642, S_Sl: 7.6384}

  - title: An idler is heated by two meshes
    source: Separate calculation from ISO/TS 6336-21 (second-hand)
    tolerance: 0.02 %
    design:
      mesh: {module: 4 mm, pressure_angle: 20 deg, face_width: 40 mm}
      pinion: {teeth: 23, profile_shift: 0.2, tip_diameter: 101.6000 mm, flank_ra: 0.8 um,
        material: {kind: carburized-steel, hardness: 60 HRC, elastic_modulus: 206 GPa}, reversed_bending: true}
      gear: {teeth: 61, profile_shift: 0, tip_diameter: 252.0000 mm, flank_ra: 0.8 um,
        material: {kind: carburized-steel, hardness: 60 HRC, elastic_modulus: 206 GPa}}
      duty: {torque: 500 N*m, speed: 1500 rpm, application_factor: 1.25}
      accuracy: {iso_grade: 6}
      lubricant: {type: mineral, viscosity_40: 220 mm2/s, temperature: 70 degC, supply: spray, fzg_stage: 12}
      methods: {iso-6336-21: {given: {K_v: 1.1, K_Hbeta: 1.2, K_Halpha: 1.05, c_prime: 14 N/mm/um}}}
    recomputed:
      iso-6336-21: {eta_oil: 44.586 mPa*s, mu_mC: 0.062776, X_Q: 1, X_Ca: 1.0678, X_eps: 0.24536,
        theta_flaint: 15.744 delta_K, theta_int: 113.45 degC, theta_intS: 360.78 degC, S_intS: 3.1799, S_Sl: 6.6916}

  - title: The roughness of grade 6 and the operating temperature stand in
    source: Separate calculation from ISO/TS 6336-21 (second-hand)
    tolerance: 0.02 %
    design:
      mesh: {module: 4 mm, pressure_angle: 20 deg, face_width: 40 mm}
      pinion: {teeth: 23, profile_shift: 0.2, tip_diameter: 101.6000 mm, material: {kind: carburized-steel,
        hardness: 60 HRC, elastic_modulus: 206 GPa}}
      gear: {teeth: 61, profile_shift: 0, tip_diameter: 252.0000 mm, material: {kind: carburized-steel,
        hardness: 60 HRC, elastic_modulus: 206 GPa}}
      duty: {torque: 500 N*m, speed: 1500 rpm, application_factor: 1.25, temperature: 70 degC}
      accuracy: {iso_grade: 6}
      lubricant: {type: mineral, viscosity_40: 220 mm2/s, supply: spray, fzg_stage: 12}
      methods: {iso-6336-21: {given: {K_v: 1.1, K_Hbeta: 1.2, K_Halpha: 1.05, c_prime: 14 N/mm/um}}}
    recomputed:
      iso-6336-21: {eta_oil: 44.586 mPa*s, mu_mC: 0.062776, X_Q: 1, X_Ca: 1.0678, X_eps: 0.24536,
        theta_flaint: 15.744 delta_K, theta_int: 106.84 degC, theta_intS: 360.78 degC, S_intS: 3.3768, S_Sl: 7.8927}

  - title: The load factors are those of the edition of ISO 6336 that the design names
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
      methods: {iso-6336-2006: {given: {K_v: 1.1, K_Hbeta: 1.2, K_Halpha: 1.05, c_prime: 14 N/mm/um}}, iso-6336-21: {}}
    recomputed:
      iso-6336-21: {eta_oil: 44.586 mPa*s, mu_mC: 0.062776, X_Q: 1, X_Ca: 1.0678, X_eps: 0.24536,
        theta_flaint: 15.744 delta_K, theta_int: 106.84 degC, theta_intS: 360.78 degC, S_intS: 3.3768, S_Sl: 7.8927}

  - title: A peak and each bin are rated without the application factor, and a stalled bin is left out
    source: Separate calculation from ISO/TS 6336-21 (second-hand)
    tolerance: 0.02 %
    design:
      mesh: {module: 4 mm, pressure_angle: 20 deg, face_width: 40 mm}
      pinion: {teeth: 23, profile_shift: 0.2, tip_diameter: 101.6000 mm, flank_ra: 0.8 um,
        material: {kind: carburized-steel, hardness: 60 HRC, elastic_modulus: 206 GPa}}
      gear: {teeth: 61, profile_shift: 0, tip_diameter: 252.0000 mm, flank_ra: 0.8 um,
        material: {kind: carburized-steel, hardness: 60 HRC, elastic_modulus: 206 GPa}}
      duty: {torque: 500 N*m, speed: 1500 rpm, application_factor: 1.25, peak_factor: 2, peak_speed: 1000 rpm,
        spectrum: [{torque: 800 N*m, speed: 600 rpm, hours: 10 h}, {torque: 700 N*m, speed: 3000 rpm, hours: 10 h},
        {torque: 900 N*m, speed: 0 rpm, hours: 1 h}]}
      accuracy: {iso_grade: 6}
      lubricant: {type: mineral, viscosity_40: 220 mm2/s, temperature: 70 degC, supply: spray, fzg_stage: 12}
      methods: {iso-6336-21: {given: {K_v: 1.1, K_Hbeta: 1.2, K_Halpha: 1.05, c_prime: 14 N/mm/um}}}
    recomputed:
      iso-6336-21: {slow_bins: 1, S_intSpeak: 2.9821, S_intSspec: 2.9937}
