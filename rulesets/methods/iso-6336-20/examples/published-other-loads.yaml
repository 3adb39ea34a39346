examples:
  - title: A peak and a bin that equal the factored load
    source: KISSsoft 03/2017 printout of the NREL 5 MW gearbox (second-hand, from Drivetrain by gfsReboucas)
    note: >-
      The printout has a single load. A peak or a bin of K_A times that load must give its safety. The heavier bin is
      too slow to scuff.
    tolerance: 1.5 %
    design:
      mesh: {module: 14 mm, pressure_angle: 20 deg, face_width: 360 mm, helix_angle: 10 deg, centre_distance: 861 mm}
      pinion:
        teeth: 24
        profile_shift: 0.48
        tip_diameter: 380.747 mm
        tip_relief: 2 um
        flank_ra: 0.6 um
        flank_rz: 4.8 um
        material: {kind: carburized-steel, iso_quality: MQ, elastic_modulus: 206 GPa, poisson_ratio: 0.3}
      gear:
        teeth: 95
        profile_shift: 0.6691
        tip_diameter: 1395.376 mm
        tip_relief: 2 um
        flank_ra: 0.6 um
        flank_rz: 4.8 um
        material: {kind: carburized-steel, iso_quality: MQ, elastic_modulus: 206 GPa, poisson_ratio: 0.3}
      duty:
        torque: 40953 N*m
        speed: 1165.9 rpm
        life: 175200 h
        peak_factor: 1.25
        peak_speed: 1165.9 rpm
        spectrum:
          - {torque: 20000 N*m, share: 60 %}
          - {torque: 51191 N*m, share: 39 %}
          - {torque: 51191.2 N*m, speed: 20 rpm, share: 1 %}
      accuracy: {iso_grade: 6}
      lubricant: {type: mineral, viscosity_40: 220 mm2/s, viscosity_100: 19 mm2/s, density: 890 kg/m^3,
        temperature: 80 degC, supply: dip, fzg_stage: 14}
      methods:
        iso-6336-20:
          run_in_roughness: true
          given: {K_A: 1.25, K_v: 1.092, K_Hbeta: 1.15, K_Halpha: 1.069, c_gamma_alpha: 18.632 N/mm/um}
    published:
      iso-6336-20: {S_Bpeak: 4.156, S_Bspec: 4.156}
