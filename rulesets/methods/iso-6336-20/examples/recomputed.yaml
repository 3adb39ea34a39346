examples:
  - title: Unmodified spur teeth of grade 9, with the factors of ISO 6336
    source: Separate calculation from ISO/TS 6336-20 (second-hand)
    tolerance: 0.02 %
    design:
      mesh: {module: 4 mm, pressure_angle: 20 deg, face_width: 40 mm}
      pinion: {teeth: 23, profile_shift: 0.2, tip_diameter: 101.6000 mm, flank_ra: 0.8 um,
        material: {kind: carburized-steel, hardness: 60 HRC, elastic_modulus: 206 GPa}}
      gear: {teeth: 61, profile_shift: 0, tip_diameter: 252.0000 mm, flank_ra: 0.8 um,
        material: {kind: carburized-steel, hardness: 60 HRC, elastic_modulus: 206 GPa}}
      duty: {torque: 500 N*m, speed: 1500 rpm, application_factor: 1.25}
      accuracy: {iso_grade: 9}
      lubricant: {type: mineral, viscosity_40: 220 mm2/s, temperature: 70 degC, supply: spray, fzg_stage: 12}
      methods: {iso-6336: {given: {K_v: 1.1, K_Hbeta: 1.2, K_Halpha: 1.05, c_gamma_alpha: 20 N/mm/um}},
        iso-6336-20: {}}
    recomputed:
      iso-6336-20: {mu_m: 0.070626, theta_flamax: 59.437 delta_K, theta_M: 86.723 degC, theta_S: 347.97 degC,
        S_B: 3.6498, theta_BY: 146.16 degC, theta_reserve: 201.81 delta_K}

  - title: Spur teeth that are relieved for the load are hottest between the named points
    source: Separate calculation from ISO/TS 6336-20 (second-hand)
    tolerance: 0.02 %
    design:
      mesh: {module: 4 mm, pressure_angle: 20 deg, face_width: 40 mm, relief_compensates_deflection: true}
      pinion: {teeth: 23, profile_shift: 0.2, tip_diameter: 101.6000 mm, flank_ra: 0.8 um,
        material: {kind: carburized-steel, hardness: 60 HRC, elastic_modulus: 206 GPa}, tip_relief: 25 um}
      gear: {teeth: 61, profile_shift: 0, tip_diameter: 252.0000 mm, flank_ra: 0.8 um,
        material: {kind: carburized-steel, hardness: 60 HRC, elastic_modulus: 206 GPa}, tip_relief: 25 um}
      duty: {torque: 500 N*m, speed: 1500 rpm, application_factor: 1.25}
      accuracy: {iso_grade: 6}
      lubricant: {type: mineral, viscosity_40: 220 mm2/s, temperature: 70 degC, supply: spray, fzg_stage: 12}
      methods: {iso-6336-20: {given: {K_v: 1.1, K_Hbeta: 1.2, K_Halpha: 1.05, c_gamma_alpha: 20 N/mm/um}}}
    recomputed:
      iso-6336-20: {mu_m: 0.070626, theta_flamax: 29.543 delta_K, theta_M: 81.294 degC, theta_S: 347.97 degC,
        S_B: 6.8068}

  - title: Too small a relief earns no load sharing
    source: Separate calculation from ISO/TS 6336-20 (second-hand)
    tolerance: 0.02 %
    design:
      mesh: {module: 4 mm, pressure_angle: 20 deg, face_width: 40 mm, relief_compensates_deflection: true}
      pinion: {teeth: 23, profile_shift: 0.2, tip_diameter: 101.6000 mm, flank_ra: 0.8 um,
        material: {kind: carburized-steel, hardness: 60 HRC, elastic_modulus: 206 GPa}, tip_relief: 5 um}
      gear: {teeth: 61, profile_shift: 0, tip_diameter: 252.0000 mm, flank_ra: 0.8 um,
        material: {kind: carburized-steel, hardness: 60 HRC, elastic_modulus: 206 GPa}, tip_relief: 5 um}
      duty: {torque: 500 N*m, speed: 1500 rpm, application_factor: 1.25}
      accuracy: {iso_grade: 6}
      lubricant: {type: mineral, viscosity_40: 220 mm2/s, temperature: 70 degC, supply: spray, fzg_stage: 12}
      methods: {iso-6336-20: {given: {K_v: 1.1, K_Hbeta: 1.2, K_Halpha: 1.05, c_gamma_alpha: 20 N/mm/um}}}
    recomputed:
      iso-6336-20: {mu_m: 0.070626, theta_flamax: 43.431 delta_K, theta_M: 83.486 degC, theta_S: 347.97 degC,
        S_B: 4.8838}

  - title: The gear drives, and the pitch point lies outside single pair contact
    source: Separate calculation from ISO/TS 6336-20 (second-hand)
    tolerance: 0.02 %
    design:
      mesh: {module: 4 mm, pressure_angle: 20 deg, face_width: 40 mm, driver: gear}
      pinion: {teeth: 23, profile_shift: 0.7, tip_diameter: 105.6000 mm, flank_ra: 0.8 um,
        material: {kind: nitrided-steel, hardness: 650 HV, elastic_modulus: 206 GPa}}
      gear: {teeth: 61, profile_shift: -0.4, tip_diameter: 248.8000 mm, flank_ra: 0.8 um,
        material: {kind: nitrided-steel, hardness: 650 HV, elastic_modulus: 206 GPa}}
      duty: {torque: 1326.086957 N*m, speed: 565.5737705 rpm, application_factor: 1.25}
      accuracy: {iso_grade: 6}
      lubricant: {type: mineral, viscosity_40: 220 mm2/s, temperature: 70 degC, supply: spray, fzg_stage: 12}
      methods: {iso-6336-20: {given: {K_v: 1.1, K_Hbeta: 1.2, K_Halpha: 1.05, c_gamma_alpha: 20 N/mm/um}}}
    recomputed:
      iso-6336-20: {mu_m: 0.070123, theta_flamax: 57.469 delta_K, theta_M: 87.158 degC, theta_S: 431.34 degC,
        S_B: 4.8419}

  - title: An overlap ratio of 1 blends the spur and the helical load sharing
    source: Separate calculation from ISO/TS 6336-20 (second-hand)
    tolerance: 0.02 %
    design:
      mesh: {module: 4 mm, pressure_angle: 20 deg, face_width: 40 mm, helix_angle: 18 deg,
        relief_compensates_deflection: true}
      pinion: {teeth: 23, profile_shift: 0.2, tip_diameter: 106.3345 mm, flank_ra: 0.8 um,
        material: {kind: carburized-steel, hardness: 60 HRC, elastic_modulus: 206 GPa}}
      gear: {teeth: 61, profile_shift: 0, tip_diameter: 264.5568 mm, flank_ra: 0.8 um,
        material: {kind: carburized-steel, hardness: 60 HRC, elastic_modulus: 206 GPa}}
      duty: {torque: 500 N*m, speed: 1500 rpm, application_factor: 1.25}
      accuracy: {iso_grade: 6}
      lubricant: {type: mineral, viscosity_40: 220 mm2/s, temperature: 70 degC, supply: spray, fzg_stage: 12}
      methods: {iso-6336-20: {given: {K_v: 1.1, K_Hbeta: 1.2, K_Halpha: 1.05, c_gamma_alpha: 20 N/mm/um}}}
    recomputed:
      iso-6336-20: {mu_m: 0.067462, theta_flamax: 55.834 delta_K, theta_M: 83.143 degC, theta_S: 347.97 degC,
        S_B: 4.0299}

  - title: A peak and each bin are rated without the application factor, and a stalled bin is left out
    source: Separate calculation from ISO/TS 6336-20 (second-hand)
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
      methods: {iso-6336-20: {given: {K_v: 1.1, K_Hbeta: 1.2, K_Halpha: 1.05, c_gamma_alpha: 20 N/mm/um}}}
    recomputed:
      iso-6336-20: {slow_bins: 1, S_Bpeak: 3.4441, S_Bspec: 3.5226}

  - title: A contact ratio above 2 is not covered
    source: The limits of the method
    design:
      mesh: {module: 4 mm, pressure_angle: 17.5 deg, face_width: 40 mm}
      pinion: {teeth: 40, profile_shift: 0, tip_diameter: 170.0000 mm, flank_ra: 0.8 um,
        material: {kind: carburized-steel, hardness: 60 HRC, elastic_modulus: 206 GPa}, tool: {addendum: 1.5,
        tip_radius: 0.2}}
      gear: {teeth: 90, profile_shift: 0, tip_diameter: 370.0000 mm, flank_ra: 0.8 um,
        material: {kind: carburized-steel, hardness: 60 HRC, elastic_modulus: 206 GPa}, tool: {addendum: 1.5,
        tip_radius: 0.2}}
      duty: {torque: 500 N*m, speed: 1500 rpm, application_factor: 1.25}
      accuracy: {iso_grade: 6}
      lubricant: {type: mineral, viscosity_40: 220 mm2/s, temperature: 70 degC, supply: spray, fzg_stage: 12}
      methods: [iso-6336-20]
    lacking:
      iso-6336-20: {S_B: contact ratio below 2}
