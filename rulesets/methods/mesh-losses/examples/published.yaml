examples:
  - title: High-speed stage of a wind turbine's gearbox
    source: KISSsoft 03/2017 printout of the NREL 5 MW gearbox (second-hand, from Drivetrain by gfsReboucas)
    tolerance: 0.1 %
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
        temperature: 80 degC, supply: dip}
      methods: {mesh-losses: {friction: niemann, given: {K_A: 1.25}}}
    published:
      mesh-losses: {mu_mz: 0.030, H_V_mesh: 0.106, P_VZP: 15.635 kW, eta_z: 0.99687}

  - title: FZG test gears of type C
    source: Report C14 of GEARpie by cfernandesFEUP (second-hand)
    note: >-
      The oil's data and its lubricant factor are the program's own. It integrates the loss factor too, and its loss is
      that of the integral, so that is not compared.
    tolerance: 0.3 %
    design:
      mesh: {module: 4.5 mm, pressure_angle: 20 deg, face_width: 14 mm, helix_angle: 0 deg, centre_distance: 91.5 mm}
      pinion: {teeth: 16, profile_shift: 0.1817, tip_diameter: 82.636 mm, flank_ra: 0.4 um}
      gear: {teeth: 24, profile_shift: 0.1715, tip_diameter: 118.544 mm, flank_ra: 0.31 um}
      duty: {torque: 200 N*m, speed: 1500 rpm}
      lubricant: {type: mineral, viscosity_40: 31.8 mm2/s, viscosity_100: 5.38 mm2/s, density: 902 kg/m^3,
        temperature: 60 degC}
      methods: {mesh-losses: {given: {X_L: 0.846}}}
    published:
      mesh-losses: {nu_oil: 15.12 mm2/s, mu_mz: 0.0449, H_V_mesh: 0.1986}
