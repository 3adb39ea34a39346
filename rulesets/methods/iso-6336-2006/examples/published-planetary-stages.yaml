examples:
  - title: A wind turbine's second stage as a whole
    source: &source KISSsoft 03/2017 printout of the NREL 5 MW gearbox, published in Drivetrain by gfsReboucas
    note: >-
      The working stresses of the mesh with the sun are not compared, since the printout has a face load factor of
      2.06 for it, and the dynamic factor of the other mesh.
    tolerance: 0.3 %
    design: &first
      planetary: {planets: 3, held: ring, input: carrier}
      mesh: {module: 21 mm, face_width: 550 mm, centre_distance: 584 mm}
      sun: {teeth: 18, profile_shift: 0.389, tip_diameter: 432.838 mm, rim_inner_diameter: 194.32 mm,
        flank_rz: 4.8 um, root_rz: 20 um, tool: {basic_rack: A}, material: {kind: carburized-steel, iso_quality: MQ,
        elastic_modulus: 206 GPa}}
      planet: {teeth: 36, profile_shift: 0.5039, tip_diameter: 815.663 mm, rim_inner_diameter: 576.96 mm,
        flank_rz: 4.8 um, root_rz: 20 um, tool: {basic_rack: A}, material: {kind: carburized-steel, iso_quality: MQ,
        elastic_modulus: 206 GPa}}
      ring: {teeth: 93, profile_shift: 0.1171, tip_diameter: 1906.081 mm, rim_outer_diameter: 2148.82 mm,
        flank_rz: 8 um, root_rz: 20 um, tool: {basic_rack: B, teeth: 30, profile_shift: 0},
        material: {kind: through-hardened-steel, steel_type: alloy, iso_quality: MQ, hardness: 240 HB,
        yield_strength: 1000 MPa, elastic_modulus: 206 GPa}}
      duty: {power: 5000 kW, speed: 47.763 rpm, life: 175200 h}
      accuracy: {iso_grade: 6}
      lubricant: {viscosity_40: 220 mm2/s}
      methods: {iso-6336-2006: {given: {sigma_Flim.sun: {value: 430 MPa, reason: entered in the printout},
        sigma_Flim.planet: {value: 430 MPa, reason: entered in the printout}, sigma_Flim.ring: {value: 290 MPa,
        reason: entered in the printout}, sigma_Hlim.ring: {value: 700 MPa, reason: entered in the printout},
        K_A: {value: 1.25, reason: entered in the printout}, K_gamma: {value: 1.1, reason: entered in the printout},
        K_Hbeta: {value: 1.15, reason: entered in the printout}, C_R: {value: 0.862,
        reason: entered in the printout}}}}
    published:
      sun-planet/geometry: {n_sun: 294.5 rpm, n.gear: 123.4 rpm, i_total: 0.162, T_sun: 162105.5 N*m,
        T_ring: 837545.3 N*m, T_carrier: 999650.881 N*m, F_t: 285900.438 N, F_wt: 277577.994 N, v: 4.88 m/s}
      planet-ring/geometry: {n.pinion: 123.4 rpm, F_t: 285900.438 N, F_wt: 292998.993 N, eps_alpha: 1.618}
      sun-planet/iso-6336-2006: {N.pinion: 7782.3e6 cycles, N.gear: 1297.1e6 cycles, m_red: 0.1534 kg/mm,
        n_E1: 5357 rpm, N_res: 0.046, K_v: 1.02, Y_M.pinion: 1.000, Y_M.gear: 0.700, sigma_F0.pinion: 73.95 MPa,
        sigma_F0.gear: 74.21 MPa, sigma_FG.pinion: 589.60 MPa, sigma_FG.gear: 429.38 MPa, sigma_H0: 573.40 MPa,
        sigma_HG.pinion: 1295.42 MPa, sigma_HG.gear: 1368.61 MPa}
      planet-ring/iso-6336-2006: {N.pinion: 1297.1e6 cycles, N.gear: 1506.3e6 cycles, m_red: 1.4684 kg/mm,
        n_E1: 993 rpm, N_res: 0.124, K_v: 1.06, sigma_F.pinion: 102.77 MPa, sigma_F.gear: 114.61 MPa,
        S_F.pinion: 4.18, S_F.gear: 3.88, sigma_H.gear: 404.76 MPa, S_H.pinion: 3.43, S_H.gear: 1.81}

  - title: A wind turbine's first stage as a whole, whose planets are smaller than the sun
    source: *source
    note: >-
      The working stresses of the mesh with the ring are not compared, since the printout's dynamic factor for it was
      entered.
    tolerance: 0.3 %
    design:
      <<: *first
      mesh: {module: 45 mm, face_width: 491 mm, centre_distance: 863 mm}
      sun: {teeth: 19, profile_shift: 0.617, tip_diameter: 978.808 mm, rim_inner_diameter: 482.33 mm,
        flank_rz: 4.8 um, root_rz: 20 um, tool: {basic_rack: A}, material: {kind: carburized-steel, iso_quality: MQ,
        elastic_modulus: 206 GPa}}
      planet: {teeth: 17, profile_shift: 0.8021, tip_diameter: 905.470 mm, rim_inner_diameter: 408.99 mm,
        flank_rz: 4.8 um, root_rz: 20 um, tool: {basic_rack: A}, material: {kind: carburized-steel, iso_quality: MQ,
        elastic_modulus: 206 GPa}}
      ring: {teeth: 56, profile_shift: -0.5013, tip_diameter: 2475.118 mm, rim_outer_diameter: 2994.24 mm,
        flank_rz: 8 um, root_rz: 20 um, tool: {basic_rack: B, teeth: 36, profile_shift: 0},
        material: {kind: through-hardened-steel, steel_type: alloy, iso_quality: MQ, hardness: 240 HB,
        yield_strength: 1000 MPa, elastic_modulus: 206 GPa}}
      duty: {power: 5000 kW, speed: 12.1 rpm, life: 175200 h}
    published:
      sun-planet/geometry: {n_sun: 47.8 rpm, n.pinion: 39.9 rpm, i_total: 0.253, T_sun: 999650.9 N*m,
        T_ring: 2946339.4 N*m, T_carrier: 3945990.316 N*m, F_t: 779454.877 N, F_wt: 731585.690 N, eps_alpha: 1.115}
      planet-ring/geometry: {F_t: 779454.877 N, F_wt: 792551.164 N, eps_alpha: 1.278}
      sun-planet/iso-6336-2006: {N.pinion: 419.0e6 cycles, N.gear: 1124.7e6 cycles, m_red: 0.6606 kg/mm,
        sigma_F.pinion: 168.90 MPa, sigma_F.gear: 175.90 MPa, S_F.pinion: 2.48, S_F.gear: 3.33,
        sigma_H.pinion: 1002.73 MPa, sigma_H.gear: 996.13 MPa, S_H.pinion: 1.41, S_H.gear: 1.37}
      planet-ring/iso-6336-2006: {N.gear: 381.6e6 cycles, m_red: 2.4597 kg/mm, n_E1: 1435 rpm,
        sigma_F0.pinion: 95.70 MPa, sigma_F0.gear: 95.32 MPa, sigma_FG.pinion: 419.35 MPa, sigma_FG.gear: 429.14 MPa,
        sigma_H0: 588.62 MPa, sigma_HG.gear: 727.36 MPa}
