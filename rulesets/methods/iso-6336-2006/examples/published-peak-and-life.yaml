examples:
  - title: Stresses at a peak that equals the factored load
    source: KISSsoft 03/2017 printout of the NREL 5 MW gearbox (second-hand, from Drivetrain by gfsReboucas)
    note: >-
      The printout has no peak. One of K_A times the nominal torque must give its stresses, with K_A not applied again.
    tolerance: 0.3 %
    design:
      mesh: {module: 14 mm, pressure_angle: 20 deg, face_width: 360 mm, helix_angle: 10 deg, centre_distance: 861 mm}
      pinion:
        teeth: 24
        profile_shift: 0.48
        tip_diameter: 380.747 mm
        tip_relief: 2 um
        root_rz: 20 um
        tool: {addendum: 1.25, tip_radius: 0.38}
        flank_ra: 0.6 um
        flank_rz: 4.8 um
        material: {kind: carburized-steel, iso_quality: MQ, elastic_modulus: 206 GPa, poisson_ratio: 0.3}
      gear:
        teeth: 95
        profile_shift: 0.6691
        tip_diameter: 1395.376 mm
        tip_relief: 2 um
        root_rz: 20 um
        tool: {addendum: 1.25, tip_radius: 0.38}
        flank_ra: 0.6 um
        flank_rz: 4.8 um
        material: {kind: carburized-steel, iso_quality: MQ, elastic_modulus: 206 GPa, poisson_ratio: 0.3}
      duty: {torque: 40953 N*m, speed: 1165.9 rpm, life: 175200 h, peak_factor: 1.25}
      accuracy: {iso_grade: 6}
      lubricant: {viscosity_40: 220 mm2/s}
      methods:
        iso-6336-2006: {given: {K_A: 1.25, K_v: 1.092, K_Hbeta: 1.15, K_Halpha: 1.069, K_Falpha: 1.069}}
    published:
      iso-6336-2006: {sigma_H.pinion: 739.61 MPa, sigma_F.pinion: 195.64 MPa, sigma_Hstat.pinion: 739.61 MPa,
        sigma_Fstat.pinion: 195.64 MPa, sigma_Fstat.gear: 211.85 MPa}

  - title: Damage and life of a sun gear under a single load
    source: KISSsoft 03/2017 printout of the NREL 5 MW gearbox (second-hand, from Drivetrain by gfsReboucas)
    note: >-
      The sun is rated in one of its three meshes. Its K_v is printed to three digits, and the life follows the 33rd
      power of the stress.
    tolerance: 3 %
    design:
      mesh: {module: 21 mm, pressure_angle: 20 deg, face_width: 550 mm, helix_angle: 0 deg, centre_distance: 584 mm}
      pinion:
        teeth: 18
        profile_shift: 0.389
        tip_diameter: 432.838 mm
        contacts_per_revolution: 3
        flank_ra: 0.6 um
        flank_rz: 4.8 um
        material: {kind: carburized-steel, iso_quality: MQ, elastic_modulus: 206 GPa, poisson_ratio: 0.3}
      gear:
        teeth: 36
        profile_shift: 0.5039
        tip_diameter: 815.663 mm
        flank_ra: 0.6 um
        flank_rz: 4.8 um
        material: {kind: carburized-steel, iso_quality: MQ, elastic_modulus: 206 GPa, poisson_ratio: 0.3}
      duty: {torque: 54035.2 N*m, speed: 246.78 rpm, life: 175200 h}
      accuracy: {iso_grade: 6}
      lubricant: {viscosity_40: 220 mm2/s}
      methods:
        iso-6336-2006:
          required: {bending: 1.56, pitting: 1.25}
          given: {K_A: 1.25, K_gamma: 1.1, K_v: 1.06, K_Hbeta: 2.06, K_Halpha: 1}
    published:
      iso-6336-2006: {S_H.pinion: 1.21, U_H.pinion: 2.9374, L_H.pinion: 59645.5 h, U_H.gear: 0.0000}
