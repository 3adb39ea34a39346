examples:
  - title: Spur pair loaded at the highest point of single contact
    source: &source Separate calculation from the formulas of AGMA 908 for I and J, and Shigley's for I
    tolerance: 0.01 %
    design: &pair
      mesh: {module: 3 mm, face_width: 30 mm}
      accuracy: {agma_qv: 8}
      duty: {power: 5 kW, speed: 1000 rpm, life: 1e8 cycles}
      pinion: {teeth: 25, material: &steel {kind: through-hardened-steel, hardness: 300 HB}}
      gear: {teeth: 60, material: *steel}
      methods: [agma-2101]
    recomputed: {agma-2101: {Z_I: 0.103711, t_W.pinion: 0.391024, t_W.gear: 0.384304, r_L.pinion: 12.3471,
      r_L.gear: 29.9368, alpha_F.pinion: 39.9818 deg, alpha_F.gear: 34.0999 deg, s_F.pinion: 1.99995, s_F.gear: 2.18808,
      h_F.pinion: 0.927752, h_F.gear: 0.996315, rho_F.pinion: 0.436612, rho_F.gear: 0.404519, K_f.pinion: 1.96184,
      K_f.gear: 2.02297, Y_form.pinion: 0.803251, Y_form.gear: 0.919489, Y_J.pinion: 0.409437, Y_J.gear: 0.454524}}

  - title: Spur pair loaded at the tip
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, methods: {agma-2101: {load_point: tip}}}
    recomputed: {agma-2101: {t_W.pinion: 0.566496, t_W.gear: 0.457418, Y_J.pinion: 0.272409, Y_J.gear: 0.297041}}

  - title: Shifted and thinned teeth with shortened tips
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, pinion: {teeth: 17, profile_shift: 0.5, tooth_thinning: 0.1 mm, material: *steel},
      gear: {teeth: 60, profile_shift: 0.2, tooth_thinning: 0.15 mm, material: *steel}}
    recomputed: {agma-2101: {Z_I: 0.128120, Y_J.pinion: 0.440010, Y_J.gear: 0.380006, sigma_F.pinion: 65.8629 MPa,
      sigma_F.gear: 76.2628 MPa, sigma_H.pinion: 687.922 MPa}}

  - title: Low overlap, where its own J governs
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mesh: {module: 3 mm, face_width: 30 mm, helix_angle: 10 deg}}
    recomputed: {agma-2101: {C_psi: 1.21349, m_N: 1.00000, Z_I: 0.153476, t_W.pinion: 0.388961, t_W.gear: 0.382851,
      J_mesh_full.pinion: 0.561462, J_mesh_full.gear: 0.608189, Y_J.pinion: 0.504502, Y_J.gear: 0.556658}}

  - title: Low overlap, where the J of one axial pitch governs
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mesh: {module: 3 mm, face_width: 30 mm, helix_angle: 18.3 deg}}
    recomputed: {agma-2101: {C_psi: 1.35871, Z_I: 0.194802, J_mesh.pinion: 0.584638, J_mesh.gear: 0.636557,
      Y_J.pinion: 0.569015, Y_J.gear: 0.610115}}

  - title: Low overlap loaded at the tip
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mesh: {module: 3 mm, face_width: 30 mm, helix_angle: 10 deg},
      methods: {agma-2101: {load_point: tip}}}
    recomputed: {agma-2101: {Y_J.pinion: 0.332861, Y_J.gear: 0.361429}}

  - title: Conventional helical pair, just over one axial pitch
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mesh: {module: 3 mm, face_width: 30 mm, helix_angle: 18.4 deg}}
    recomputed: {agma-2101: {m_N: 0.606662, C_psi: 1.00000, Z_I: 0.194535, C_h.pinion: 1.32690, Y_J.pinion: 0.567890,
      Y_J.gear: 0.608820}}

  - title: Conventional helical pair with large fractional contact ratios
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mesh: {module: 3 mm, face_width: 42 mm, helix_angle: 25 deg}, pinion: {teeth: 25,
      profile_shift: 0.3, material: *steel}}
    recomputed: {agma-2101: {m_N: 0.668320, Z_I: 0.198322, Y_J.pinion: 0.562506, Y_J.gear: 0.538099,
      sigma_F.pinion: 21.7360 MPa, sigma_F.gear: 22.7218 MPa, sigma_H.pinion: 297.748 MPa}}

  - title: Buttressed helical pinion
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mesh: {module: 3 mm, face_width: 30 mm, helix_angle: 25 deg}, pinion: {teeth: 25,
      face_width: 40 mm, material: *steel}, methods: {agma-2101: {buttressed: {pinion: true}}}}
    recomputed: {agma-2101: {C_h.pinion: 1.54291, C_h.gear: 1.40265, Y_J.pinion: 0.560988, Y_J.gear: 0.532924}}

  - title: Helical pair with a transverse contact ratio above 2
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mesh: {module: 3 mm, face_width: 50 mm, pressure_angle: 14.5 deg, helix_angle: 15 deg},
      pinion: {teeth: 50, tool: &sharp {addendum: 1.25, tip_radius: 0.2}, material: *steel}, gear: {teeth: 120,
      tool: *sharp, material: *steel}}
    recomputed: {agma-2101: {m_N: 0.461890, Z_I: 0.190902, Y_J.pinion: 0.513561, Y_J.gear: 0.533292}}

  - title: Spur pair at the pitch point
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, methods: {agma-2101: {contact_geometry: pitch-point}}}
    recomputed: {agma-2101: {Z_I: 0.113433}}

  - title: Low overlap at the pitch point, without credit for load sharing
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mesh: {module: 3 mm, face_width: 30 mm, helix_angle: 10 deg},
      methods: {agma-2101: {contact_geometry: pitch-point}}}
    recomputed: {agma-2101: {Z_I: 0.114766}}

  - title: Helical pair at the pitch point
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mesh: {module: 3 mm, face_width: 45 mm, helix_angle: 30 deg},
      methods: {agma-2101: {contact_geometry: pitch-point}}}
    recomputed: {agma-2101: {Z_I: 0.187834}}
