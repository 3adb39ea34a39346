examples:
  - title: Stub spur pair with a thinned pinion
    source: >-
      Recomputed separately from Khurmi's Table 28.1, NASA's Table 1, and the points where the tip circles cut the line
      of action
    tolerance: 0.02 %
    design: &first
      mesh: {module: 4 mm, face_width: 40 mm, tooth_system: stub}
      pinion: {teeth: 20, tooth_thinning: 0.1 mm}
      gear: {teeth: 45}
      duty: {torque: 100 N*m, speed: 500 rpm}
      methods: [geometry]
    recomputed: {geometry: {h_wP: 1.6000, h_P: 1.8000, s_P: 1.5708, c_P: 0.20000, rho_fP: 0.40000,
      e_n.pinion: 6.3832 mm, e_n.gear: 6.2832 mm, g_arc_a.pinion: 8.1010 mm, g_arc_a.gear: 8.9193 mm, t_most: 0.35444,
      v_commercial: 20.000 m/s, v_aircraft: 100.00 m/s, eta_usual: 0.97000}}

  - title: Shifted double helical pair, measured near the middle of its flanks
    source: >-
      Recomputed separately from Khurmi's Table 28.1 and NASA's Table 1, with the spans from the base tooth thickness
      and every number of teeth tried
    tolerance: 0.02 %
    design:
      <<: *first
      mesh: {module: 4 mm, face_width: 120 mm, helix_angle: 28 deg, double_helical: true}
      pinion: {teeth: 26, profile_shift: 0.3}
      gear: {teeth: 71, profile_shift: -0.3}
      duty: {torque: 1200 N*m, speed: 500 rpm}
    recomputed: {geometry: {h_wP: 2.0000, h_P: 2.2500, s_P: 1.5708, c_P: 0.25000, rho_fP: 0.40000, F_a_helix: 5417.0 N,
      e_n.pinion: 5.4097 mm, v_commercial: 20.000 m/s, v_aircraft: 200.00 m/s, W_mid.pinion: 54.502 mm, k_W.pinion: 5,
      W_k.pinion: 56.033 mm, W_mid.gear: 129.20 mm, k_W.gear: 11, W_k.gear: 128.83 mm}}

  - title: An undercut pinion loses the start of its contact
    source: Recomputed separately from the line of action, sweeping the tool's outline through the blank
    tolerance: 0.02 %
    design:
      <<: *first
      mesh: {module: 3 mm, face_width: 30 mm}
      pinion: {teeth: 14}
      gear: {teeth: 20}
    recomputed: {geometry: {eps_alpha: 1.5098, rho_Ff.pinion: 0.74127 mm, eps_alpha_F: 1.4587}}

  - title: Spur pair with neither a tooth size nor a face width
    source: The teeth alone give the ratio and no length
    tolerance: 0.02 %
    design:
      <<: *first
      mesh: {pressure_angle: 20 deg}
    recomputed: {geometry: {u: 2.2500}}
    lacking: {geometry: {m_n: mesh.module, b_face.pinion: mesh.face_width}}
