examples:
  - title: A spur pair of 18 teeth each that fails
    source: Separate calculation, on the gears of ISO/TR 15144-2:2014, example 1, as recalled
    tolerance: 0.3 %
    design:
      mesh: {module: 10.93 mm, pressure_angle: 20 deg, face_width: 21.4 mm, helix_angle: 0 deg,
        centre_distance: 200 mm}
      pinion: {teeth: 18, profile_shift: 0.158, tip_diameter: 221.4 mm, flank_ra: 0.9 um,
        material: {kind: carburized-steel, iso_quality: MQ, elastic_modulus: 206 GPa, poisson_ratio: 0.3}}
      gear: {teeth: 18, profile_shift: 0.158, tip_diameter: 221.4 mm, flank_ra: 0.9 um,
        material: {kind: carburized-steel, iso_quality: MQ, elastic_modulus: 206 GPa, poisson_ratio: 0.3}}
      duty: {torque: 1878 N*m, speed: 3000 rpm, life: 10000 h}
      accuracy: {iso_grade: 5}
      lubricant: {type: mineral, viscosity_40: 210 mm2/s, viscosity_100: 18.5 mm2/s, density: 895 kg/m^3,
        temperature: 90 degC, supply: spray, micropitting_stage: 8}
      methods: {iso-6336-22: {given: {K_A: 1, K_v: 1.15, K_Hbeta: 1.1, K_Halpha: 1}}}
    recomputed:
      iso-6336-22: {X_R: 1.025, mu_m: 0.048, H_V_mesh: 0.204, theta_M: 153.6 degC, h_min: 0.000122 mm,
        lambda_GFmin: 0.136, lambda_GFT: 0.151, lambda_GFP: 0.211, S_lambda: 0.644}

  - title: Relieved spur teeth carry no load at the ends of the path
    source: Separate calculation from ISO/TS 6336-22 (second-hand)
    tolerance: 0.02 %
    design:
      mesh: {module: 4 mm, pressure_angle: 20 deg, face_width: 40 mm, relief_compensates_deflection: true}
      pinion: {teeth: 23, profile_shift: 0.2, tip_diameter: 101.6000 mm, flank_ra: 0.8 um,
        material: {kind: induction-hardened-steel, hardness: 54 HRC, elastic_modulus: 206 GPa}}
      gear: {teeth: 61, profile_shift: 0, tip_diameter: 252.0000 mm, flank_ra: 0.8 um,
        material: {kind: through-hardened-steel, hardness: 300 HB, elastic_modulus: 206 GPa}}
      duty: {torque: 500 N*m, speed: 1500 rpm, application_factor: 1.25}
      accuracy: {iso_grade: 6}
      lubricant: {type: pao, viscosity_40: 220 mm2/s, temperature: 70 degC, supply: spray, micropitting_stage: 10}
      methods: {iso-6336-22: {given: {K_v: 1.1, K_Hbeta: 1.2, K_Halpha: 1.05, c_prime: 14 N/mm/um}}}
    recomputed:
      iso-6336-22: {mu_m: 0.050451, theta_M: 74.646 degC, h_min: 0.2636 um, lambda_GFT: 0.11695, lambda_GFP: 0.10643,
        S_lambda: 3.0961}

  - title: A narrow helical pair of grade 9, in an oil tested at 60 °C
    source: Separate calculation from ISO/TS 6336-22 (second-hand)
    tolerance: 0.02 %
    design:
      mesh: {module: 4 mm, pressure_angle: 20 deg, face_width: 40 mm, helix_angle: 10 deg}
      pinion: {teeth: 23, profile_shift: 0.2, tip_diameter: 103.0192 mm, flank_ra: 0.8 um,
        material: {kind: nitrided-steel, hardness: 650 HV, elastic_modulus: 206 GPa}}
      gear: {teeth: 61, profile_shift: 0, tip_diameter: 255.7641 mm, flank_ra: 0.8 um, material: {kind: untreated-steel,
        hardness: 180 HB, elastic_modulus: 206 GPa}}
      duty: {torque: 500 N*m, speed: 1500 rpm, application_factor: 1.25}
      accuracy: {iso_grade: 9}
      lubricant: {type: polyglycol, viscosity_40: 220 mm2/s, temperature: 70 degC, supply: spray, micropitting_stage: 7,
        micropitting_test_temperature: 60 degC}
      methods: {iso-6336-22: {given: {K_v: 1.1, K_Hbeta: 1.2, K_Halpha: 1.05, c_gamma_alpha: 20 N/mm/um}}}
    recomputed:
      iso-6336-22: {mu_m: 0.043219, theta_M: 77.131 degC, h_min: 0.23281 um, lambda_GFT: 0.50511, lambda_GFP: 1.0607,
        S_lambda: 0.27435}

  - title: Much retained austenite needs less film
    source: Separate calculation from ISO/TS 6336-22 (second-hand)
    tolerance: 0.02 %
    design:
      mesh: {module: 4 mm, pressure_angle: 20 deg, face_width: 40 mm}
      pinion: {teeth: 23, profile_shift: 0.2, tip_diameter: 101.6000 mm, flank_ra: 0.8 um,
        material: {kind: carburized-steel, hardness: 60 HRC, elastic_modulus: 206 GPa, retained_austenite: high}}
      gear: {teeth: 61, profile_shift: 0, tip_diameter: 252.0000 mm, flank_ra: 0.8 um,
        material: {kind: carburized-steel, hardness: 60 HRC, elastic_modulus: 206 GPa, retained_austenite: high}}
      duty: {torque: 500 N*m, speed: 1500 rpm, application_factor: 1.25}
      accuracy: {iso_grade: 6}
      lubricant: {type: mineral, viscosity_40: 220 mm2/s, temperature: 70 degC, supply: submerged,
        micropitting_stage: 10}
      methods: {iso-6336-22: {given: {K_v: 1.1, K_Hbeta: 1.2, K_Halpha: 1.05, c_prime: 14 N/mm/um}}}
    recomputed:
      iso-6336-22: {mu_m: 0.063562, theta_M: 71.604 degC, h_min: 0.2471 um, lambda_GFT: 0.10305, lambda_GFP: 0.13706,
        S_lambda: 2.2535}

  - title: Above 510 °C no film is left
    source: Separate calculation from ISO/TS 6336-22 (second-hand)
    tolerance: 0.02 %
    design:
      mesh: {module: 4 mm, pressure_angle: 20 deg, face_width: 25 mm}
      pinion: {teeth: 23, profile_shift: 0.2, tip_diameter: 101.6000 mm, flank_ra: 3.2 um,
        material: {kind: carburized-steel, hardness: 60 HRC, elastic_modulus: 206 GPa}}
      gear: {teeth: 61, profile_shift: 0, tip_diameter: 252.0000 mm, flank_ra: 3.2 um,
        material: {kind: carburized-steel, hardness: 60 HRC, elastic_modulus: 206 GPa}}
      duty: {torque: 2500 N*m, speed: 6000 rpm, application_factor: 1.25}
      accuracy: {iso_grade: 6}
      lubricant: {type: mineral, viscosity_40: 220 mm2/s, temperature: 70 degC, supply: spray, micropitting_stage: 10}
      methods: {iso-6336-22: {given: {K_v: 1.1, K_Hbeta: 1.2, K_Halpha: 1.05, c_prime: 14 N/mm/um}}}
    recomputed:
      iso-6336-22: {mu_m: 0.10326, theta_M: 235.49 degC, h_min: 0 um, lambda_GFT: 0.10305, lambda_GFP: 0.14427,
        S_lambda: 0}
    verdicts:
      iso-6336-22: {micropitting: fail}

  - title: A spectrum is not rated, and its slowest loaded bin is found
    source: Separate calculation from ISO/TS 6336-22 (second-hand)
    tolerance: 0.02 %
    design:
      mesh: {module: 4 mm, pressure_angle: 20 deg, face_width: 40 mm}
      pinion: {teeth: 23, profile_shift: 0.2, tip_diameter: 101.6000 mm, flank_ra: 0.8 um,
        material: {kind: carburized-steel, hardness: 60 HRC, elastic_modulus: 206 GPa}}
      gear: {teeth: 61, profile_shift: 0, tip_diameter: 252.0000 mm, flank_ra: 0.8 um,
        material: {kind: carburized-steel, hardness: 60 HRC, elastic_modulus: 206 GPa}}
      duty: {torque: 500 N*m, speed: 1500 rpm, application_factor: 1.25, spectrum: [{torque: 400 N*m, speed: 600 rpm,
        hours: 10 h}, {torque: 0 N*m, speed: 10 rpm, hours: 10 h}]}
      accuracy: {iso_grade: 6}
      lubricant: {type: mineral, viscosity_40: 220 mm2/s, temperature: 70 degC, supply: spray, micropitting_stage: 10}
      methods: {iso-6336-22: {given: {K_v: 1.1, K_Hbeta: 1.2, K_Halpha: 1.05, c_prime: 14 N/mm/um}}}
    recomputed:
      iso-6336-22: {mu_m: 0.063562, theta_M: 79.624 degC, h_min: 0.1997 um, lambda_GFT: 0.10305, lambda_GFP: 0.14427,
        S_lambda: 1.7302, n_least: 600 rpm}

  - title: A spectrum alone, whose highest bin is also its slowest
    source: By hand
    design:
      mesh: {module: 4 mm, face_width: 40 mm}
      pinion: &carburized {teeth: 23, material: {kind: carburized-steel, hardness: 60 HRC}}
      gear: {<<: *carburized, teeth: 61}
      duty:
        spectrum: [{torque: 400 N*m, speed: 600 rpm, hours: 10 h}, {torque: 100 N*m, speed: 900 rpm, hours: 10 h}]
      accuracy: {iso_grade: 6}
      lubricant: {viscosity_40: 220 mm2/s, temperature: 70 degC, micropitting_stage: 10}
      methods: [iso-6336-22]
    recomputed:
      iso-6336-22: {n_covered: 600.0 rpm}
    verdicts:
      iso-6336-22: {bins_covered: pass}
