examples:
  - title: A wind turbine's first stage, with the planet as an idler
    source: KISSsoft 03/2017 printout of the NREL 5 MW gearbox, published in Drivetrain by gfsReboucas
    note: >-
      The carrier is taken as fixed, and one of the three planets is rated. The printout's K_A of 1.25 is ISO's class of
      light shocks.
    design:
      duty: {torque: 333217 N*m, speed: 35.663 rpm, life: 175200 h, driven: light-shock}
      accuracy: {iso_grade: 6}
      lubricant: {viscosity_40: 220 mm2/s}
      train:
        sun:
          mesh: {module: 45 mm, face_width: 491 mm, centre_distance: 863 mm, driver: gear}
          pinion: {teeth: 17, profile_shift: 0.8021, tip_diameter: 905.47 mm, tooth_thinning: 0 mm, flank_rz: 4.8 um,
            root_rz: 20 um, tool: {addendum: 1.25, tip_radius: 0.38}, material: {kind: carburized-steel,
            iso_quality: MQ, hardness: 61 HRC, elastic_modulus: 206 GPa, poisson_ratio: 0.3},
            rim_inner_diameter: 408.99 mm}
          gear: {teeth: 19, profile_shift: 0.617, tip_diameter: 978.808 mm, tooth_thinning: 0 mm, flank_rz: 4.8 um,
            root_rz: 20 um, tool: {addendum: 1.25, tip_radius: 0.38}, material: {kind: carburized-steel,
            iso_quality: MQ, hardness: 61 HRC, elastic_modulus: 206 GPa, poisson_ratio: 0.3},
            rim_inner_diameter: 482.33 mm, contacts_per_revolution: 3}
          methods:
            iso-6336-2006:
              given:
                K_gamma: {value: 1.1, reason: entered in the printout}
                C_R: {value: 0.862, reason: entered in the printout}
                sigma_Flim.pinion: {value: 430 MPa, reason: entered in the printout}
                K_v: {value: 1.01, reason: entered in the printout}
                K_Hbeta: {value: 1.15, reason: entered in the printout}
                sigma_Flim.gear: {value: 430 MPa, reason: entered in the printout}
        ring:
          mesh: {module: 45 mm, face_width: 491 mm, centre_distance: 863 mm, link: idler}
          pinion: {teeth: 17, profile_shift: 0.8021, tip_diameter: 905.47 mm, tooth_thinning: 0 mm, flank_rz: 4.8 um,
            root_rz: 20 um, tool: {addendum: 1.25, tip_radius: 0.38}, material: {kind: carburized-steel,
            iso_quality: MQ, hardness: 61 HRC, elastic_modulus: 206 GPa, poisson_ratio: 0.3},
            rim_inner_diameter: 408.99 mm}
          gear: {teeth: 56, profile_shift: -0.5013, tip_diameter: 2475.118 mm, tooth_thinning: 0 mm, flank_rz: 8 um,
            root_rz: 20 um, tool: {addendum: 1.25, tip_radius: 0.3, teeth: 36, profile_shift: 0},
            material: {kind: through-hardened-steel, steel_type: alloy, iso_quality: MQ, hardness: 240 HB,
            yield_strength: 1000 MPa, elastic_modulus: 206 GPa, poisson_ratio: 0.3}, internal: true,
            rim_outer_diameter: 2994.24 mm, contacts_per_revolution: 3}
          methods:
            iso-6336-2006:
              given:
                K_gamma: {value: 1.1, reason: entered in the printout}
                C_R: {value: 0.862, reason: entered in the printout}
                sigma_Flim.pinion: {value: 430 MPa, reason: entered in the printout}
                K_v: {value: 1.05, reason: entered in the printout}
                K_Hbeta: {value: 1.15, reason: entered in the printout}
                sigma_Flim.gear: {value: 290 MPa, reason: entered in the printout}
                sigma_Hlim.gear: {value: 700 MPa, reason: entered in the printout}
    published:
      sun/iso-6336-2006: {N.pinion: 419.0e6 cycles, N.gear: 1124.7e6 cycles, Y_M.pinion: 0.700, Y_M.gear: 1.000,
        S_F.pinion: 2.48,
        S_F.gear: 3.33, S_H.pinion: 1.41, S_H.gear: 1.37}
      ring/geometry: {F_t: 779454.877 N, n.pinion: 39.9 rpm}
      ring/iso-6336-2006: {N.pinion: 419.0e6 cycles, N.gear: 381.6e6 cycles, Y_M.pinion: 0.700, S_F.pinion: 2.71,
        S_H.pinion: 1.80,
        S_H.gear: 0.96}

  - title: A wind turbine's second stage, with the planet as an idler
    source: KISSsoft 03/2017 printout of the NREL 5 MW gearbox, published in Drivetrain by gfsReboucas
    note: >-
      The carrier is taken as fixed, and one of the three planets is rated. The printout's K_A of 1.25 is ISO's class of
      light shocks.
    design:
      duty: {torque: 54035.2 N*m, speed: 246.78 rpm, life: 175200 h, driven: light-shock}
      accuracy: {iso_grade: 6}
      lubricant: {viscosity_40: 220 mm2/s}
      train:
        sun:
          mesh: {module: 21 mm, face_width: 550 mm, centre_distance: 584 mm}
          pinion: {teeth: 18, profile_shift: 0.389, tip_diameter: 432.838 mm, tooth_thinning: 0 mm, flank_rz: 4.8 um,
            root_rz: 20 um, tool: {addendum: 1.25, tip_radius: 0.38}, material: {kind: carburized-steel,
            iso_quality: MQ, hardness: 61 HRC, elastic_modulus: 206 GPa, poisson_ratio: 0.3},
            rim_inner_diameter: 194.32 mm, contacts_per_revolution: 3}
          gear: {teeth: 36, profile_shift: 0.5039, tip_diameter: 815.663 mm, tooth_thinning: 0 mm, flank_rz: 4.8 um,
            root_rz: 20 um, tool: {addendum: 1.25, tip_radius: 0.38}, material: {kind: carburized-steel,
            iso_quality: MQ, hardness: 61 HRC, elastic_modulus: 206 GPa, poisson_ratio: 0.3},
            rim_inner_diameter: 576.96 mm}
          methods:
            iso-6336-2006:
              given:
                K_gamma: {value: 1.1, reason: entered in the printout}
                C_R: {value: 0.862, reason: entered in the printout}
                sigma_Flim.pinion: {value: 430 MPa, reason: entered in the printout}
                K_v: {value: 1.06, reason: entered in the printout}
                K_Hbeta: {value: 2.06, reason: entered in the printout}
                sigma_Flim.gear: {value: 430 MPa, reason: entered in the printout}
        ring:
          mesh: {module: 21 mm, face_width: 550 mm, centre_distance: 584 mm, link: idler}
          pinion: {teeth: 36, profile_shift: 0.5039, tip_diameter: 815.663 mm, tooth_thinning: 0 mm, flank_rz: 4.8 um,
            root_rz: 20 um, tool: {addendum: 1.25, tip_radius: 0.38}, material: {kind: carburized-steel,
            iso_quality: MQ, hardness: 61 HRC, elastic_modulus: 206 GPa, poisson_ratio: 0.3},
            rim_inner_diameter: 576.96 mm}
          gear: {teeth: 93, profile_shift: 0.1171, tip_diameter: 1906.081 mm, tooth_thinning: 0 mm, flank_rz: 8 um,
            root_rz: 20 um, tool: {addendum: 1.25, tip_radius: 0.3, teeth: 30, profile_shift: 0},
            material: {kind: through-hardened-steel, steel_type: alloy, iso_quality: MQ, hardness: 240 HB,
            yield_strength: 1000 MPa, elastic_modulus: 206 GPa, poisson_ratio: 0.3}, internal: true,
            rim_outer_diameter: 2148.82 mm, contacts_per_revolution: 3}
          methods:
            iso-6336-2006:
              given:
                K_gamma: {value: 1.1, reason: entered in the printout}
                C_R: {value: 0.862, reason: entered in the printout}
                sigma_Flim.pinion: {value: 430 MPa, reason: entered in the printout}
                K_v: {value: 1.06, reason: entered in the printout}
                K_Hbeta: {value: 1.15, reason: entered in the printout}
                sigma_Flim.gear: {value: 290 MPa, reason: entered in the printout}
                sigma_Hlim.gear: {value: 700 MPa, reason: entered in the printout}
    published:
      sun/iso-6336-2006: {N.pinion: 7782.3e6 cycles, N.gear: 1297.1e6 cycles, Y_M.pinion: 1.000, Y_M.gear: 0.700,
        Y_NT.pinion: 0.854,
        Y_NT.gear: 0.886, sigma_FG.pinion: 589.60 MPa, sigma_FG.gear: 429.38 MPa, S_F.pinion: 2.82, S_F.gear: 2.04,
        S_H.pinion: 1.21, S_H.gear: 1.38}
      ring/geometry: {F_t: 285900.438 N, n.pinion: 123.4 rpm}
      ring/iso-6336-2006: {N.pinion: 1297.1e6 cycles, N.gear: 1506.3e6 cycles, Y_M.pinion: 0.700,
        sigma_F.pinion: 102.77 MPa,
        S_F.pinion: 4.18, S_H.pinion: 3.43, S_H.gear: 1.81}
