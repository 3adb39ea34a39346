examples:
  - title: Standard spur pair
    source: &source Separate calculation from the involute geometry of ISO 21771 and NASA RP-1152, eqs. 2 to 12
    tolerance: 0.01 %
    design: &pair
      mesh: {module: 3 mm, face_width: 30 mm}
      duty: {power: 3 kW, speed: 1000 rpm}
      pinion: {teeth: 20}
      gear: {teeth: 50}
      methods: [geometry]
    recomputed: {geometry: {d.pinion: 60.0000 mm, d.gear: 150.000 mm, d_b.pinion: 56.3816 mm, d_b.gear: 140.954 mm,
      d_a.pinion: 66.0000 mm, d_a.gear: 156.000 mm, d_f.pinion: 52.5000 mm, d_f.gear: 142.500 mm,
      h_a.pinion: 3.00000 mm, h_f.pinion: 3.75000 mm, h.pinion: 6.75000 mm, h_w: 6.00000 mm, c.pinion: 0.750000 mm,
      a: 105.000 mm, p_bt: 8.85639 mm, s_n.pinion: 4.71239 mm, s_an.pinion: 2.08464 mm, s_an.gear: 2.32629 mm,
      rho_C.pinion: 10.2606 mm, rho_C.gear: 25.6515 mm, rho_Nf.pinion: 2.49057 mm, rho_Nf.gear: 18.7575 mm,
      rho_B.pinion: 8.29820 mm, rho_B.gear: 24.5652 mm, rho_red: 7.32900 mm, g_a.pinion: 6.89399 mm,
      g_a.gear: 7.77004 mm, g_alpha: 14.6640 mm, g_arc: 15.6051 mm, eps_alpha: 1.65576, z_min: 14.6371,
      d_a_max.pinion: 91.3105 mm, d_a_max.gear: 158.198 mm, z_rack: 18.0000, tooth_form: full-depth-20, gear_type: spur,
      layout: from-shifts, module_series: first}}
    verdicts: {geometry: {interference.pinion: pass, fillet_interference.pinion: pass, tip_clearance.pinion: pass,
      pointed_tip.pinion: pass, interference.gear: pass, fillet_interference.gear: pass, tip_clearance.gear: pass,
      pointed_tip.gear: pass, contact_ratio: pass}}

  - title: Helical pair
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mesh: {module: 2.75 mm, face_width: 30 mm, helix_angle: 25 deg}}
    recomputed: {geometry: {m_t: 3.03429 mm, alpha_t: 21.8802 deg, beta_b: 23.3990 deg, d.pinion: 60.6858 mm,
      d.gear: 151.714 mm, d_b.pinion: 56.3143 mm, d_b.gear: 140.786 mm, z_v.pinion: 26.8660, z_v.gear: 67.1650,
      p_n: 8.63938 mm, p_t: 9.53250 mm, p_bn: 8.11836 mm, p_bt: 8.84583 mm, d_a.pinion: 66.1858 mm,
      d_a.gear: 157.214 mm, s_at.pinion: 2.24638 mm, s_an.pinion: 2.00232 mm, x_min.pinion: -0.532417,
      eps_alpha: 1.44642, eps_beta: 1.46753, eps_gamma: 2.91395, z_min: 11.2275, p_x: 20.4425 mm, z_rack: 13.0516,
      gear_type: helical, module_series: second, u_max: 10.0000}}

  - title: Stub teeth
    source: *source
    tolerance: 0.01 %
    design:
      <<: *pair
      mesh: {module: 3 mm, face_width: 30 mm, tooth_system: stub}
      pinion: {teeth: 14}
      gear: {teeth: 45}
    recomputed: {geometry: {d_a.pinion: 46.8000 mm, d_a.gear: 139.800 mm, d_f.pinion: 36.0000 mm, d_f.gear: 129.000 mm,
      c.pinion: 0.600000 mm, h_w: 4.80000 mm, rho_a0.pinion: 0.303961, eps_alpha: 1.31874, z_min: 12.0804,
      z_rack: 14.0000, tooth_form: stub-20}}

  - title: Full-depth teeth at 14.5 deg
    source: *source
    tolerance: 0.01 %
    design:
      <<: *pair
      mesh: {module: 3 mm, face_width: 30 mm, pressure_angle: 14.5 deg}
      pinion: {teeth: 32}
      gear: {teeth: 75}
    recomputed: {geometry: {d_b.pinion: 92.9422 mm, d_b.gear: 217.833 mm, rho_a0.pinion: 0.333502, eps_alpha: 2.11097,
      z_min: 26.7136, z_rack: 32.0000, tooth_form: full-depth-14.5}}

  - title: At 25 deg the default tool is fully rounded
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mesh: {module: 3 mm, face_width: 30 mm, pressure_angle: 25 deg}}
    recomputed: {geometry: {rho_a0.pinion: 0.317883, x_min.pinion: -0.719602, s_an.pinion: 1.53104 mm,
      eps_alpha: 1.47328, z_rack: 11.1978, tooth_form: other}}

  - title: Stated tool, tip diameter and face widths
    source: *source
    tolerance: 0.01 %
    design:
      <<: *pair
      mesh: {module: 3 mm}
      pinion: {teeth: 20, tip_diameter: 65.5 mm, tool: {addendum: 1.4, tip_radius: 0.39}, face_width: 32 mm}
      gear: {teeth: 50, face_width: 28 mm}
    recomputed: {geometry: {d_a.pinion: 65.5000 mm, d_a.gear: 156.000 mm, d_f.pinion: 51.6000 mm, d_f.gear: 142.500 mm,
      c.pinion: 1.00000 mm, c.gear: 1.20000 mm, x_min.pinion: -0.0263899, rho_Ff.pinion: 0.231477 mm,
      eps_alpha: 1.60088, b: 28.0000 mm}}

  - title: Diametral pitch, and face width in modules
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mesh: {diametral_pitch: 6 /in, face_width_modules: 12}}
    recomputed: {geometry: {m_n: 4.23333 mm, b: 50.8000 mm, d.pinion: 84.6667 mm, d.gear: 211.667 mm, a: 148.167 mm,
      j_min: 0.127000 mm, j_max: 0.203200 mm}}

  - title: Circular pitch typed as the module
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mesh: {module: 9.425 mm, face_width: 100 mm}}
    recomputed: {geometry: {d.pinion: 188.500 mm, d.gear: 471.250 mm, module_series: none, series_over_pi: first}}
