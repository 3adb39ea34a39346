# The rows that geometry gives to a report's front pages.
sheets:
  summary:
    Gears:
      - {value: pair_type, only: [bevel, worm]}
      - {value: gear_type, only: [external, internal, rack]}
      - {value: internal, with: internal, title: internal, not_in: [planetary]}
      - {value: rack, with: rack, title: rack}
      - z
      - u
      - {value: [m_x, m_e, m_n], units: si}
      - {value: [diametral_pitch, P_n, m_x, m_e], units: us}
      - alpha_n
      - {value: beta, with: beta}
      - gamma
      - Sigma
      - a
      - [b_face, b]
      - {value: x, with: x}
    Duty:
      - {value: P, not_in: [planet-ring]}
      - {value: n, not_in: [planetary]}
      - {value: T, not_in: [planetary]}
      - {value: v, only: [external, internal, rack, bevel], not_in: [planetary]}
      - v_s
      - {value: [life_hours, life_cycles], title: life, not_in: [planet-ring]}
      - {value: T_1peak, title: peak, not_in: [planetary]}
    Material: []
    Factors:
      - eps_alpha
      - {value: eps_beta, with: beta}
    Losses:
      - {value: eta, percent: true}
      - {value: self_locking, title: self-locking}
      - P_loss

  data:
    Duty:
      - P
      - n
      - T
      - v
      - v_s
      - {value: driving_member, only: [first-stage, later-stage], not_in: [planetary]}
      - {value: eta_mesh, percent: true, unless: 1}
      - life_hours
      - life_cycles
      - peak_torque
      - peak_factor
      - peak_speed
      - T_1peak
      - {value: spectrum, title: Bins of the load spectrum}
      - {value: T_0max, title: Highest torque of a bin}
      - t_spec
      - application_factor
      - driver
      - driven
      - l_turn
      - stroke
      - link
    Teeth:
      - {value: mesh_type, only: [bevel, worm]}
      - {value: gear_type, only: [external, internal, rack]}
      - {value: internal, with: internal, not_in: [planetary]}
      - {value: rack, with: rack}
      - z
      - u
      - {value: [m_x, m_e, m_n], units: si}
      - {value: [diametral_pitch, P_n, m_x, m_e], units: us}
      - {value: module, units: us}
      - {value: m_t, with: beta, units: si}
      - {value: m_m, units: si}
      - alpha_n
      - {value: beta, with: beta}
      - {value: double_helical, with: double_helical}
      - helix_hand
      - gamma
      - q
      - p_z
      - Sigma
      - delta
      - R_e
      - {value: x, with: x}
      - [b_face, b]
      - a
      - {value: alpha_wt, only: [external, internal]}
    Basic rack and tool:
      - tooth_system
      - basic_rack
      - h_a0
      - {value: rho_a0, only: [external, internal, rack]}
      - {value: tool_protuberance, with: tool_protuberance}
      - [tool_teeth, z_0]
    Diameters and depths:
      - d
      - d_m
      - {value: d_w, only: [external, internal]}
      - d_b
      - d_a
      - d_f
      - h_a
      - h
      - c
      - s_an
      - rim_inner_diameter
      - rim_outer_diameter
    Contact:
      - eps_alpha
      - {value: eps_beta, with: beta}
      - {value: eps_gamma, with: beta}
      - g_alpha
      - zeta_f
    Material:
      - material
    Lubrication and mounting:
      - oil_type
      - viscosity_40
      - viscosity_100
      - lubricant_density
      - lubricant_supply
      - lubricant_temperature
      - temperature
      - enclosure
      - support
      - straddle
      - mounting_layout
      - bearing_span
      - pinion_offset
      - shaft_diameter
      - gear_shaft_diameter
      - pinion_integral
      - gear_web_width

  rating:
    Forces:
      - F_t
      - F_r
      - {value: F_a, with: F_a}
      - F_a_helix
      - {value: F_n, only: [worm]}
    Losses:
      - mu
      - {value: eta, percent: true}
      - {value: eta_back, percent: true}
      - self_locking
      - P_loss
      - P_out

  manufacture:
    Accuracy:
      - [own_iso, iso_grade]
      - [own_din, din_grade]
      - [own_qv, agma_qv]
      - [own_av, agma_av]
      - [own_jis, jis_grade]
      - [own_jis_n, jis_n_grade]
      - [own_cut, cut]
      - [own_f_pt, single_pitch_deviation]
      - centre_distance_tolerance
    Tooth thickness:
      - sizes_are
      - s_n
      - Delta_s
      - thickness_tolerance
      - A_sne
      - A_sni
      - s_c
      - h_c
    Span:
      - k_W
      - W_k
      - W_ke
      - W_ki
    Dimension over balls or pins:
      - D_M
      - M_dK
      - M_dKe
      - M_dKi
      - {value: M_dR, with: beta}
    Backlash:
      - j_wt
      - j_wt_min
      - j_wt_max
      - j_bn_min
      - j_bn_max
      - j_min
      - j_max
    Blank:
      - {value: d_a, only: [bevel, worm]}
      - {value: h_f, only: [bevel, worm, rack]}
      - delta_a
      - delta_f
      - {value: p_x, only: [worm]}
      - alpha_x
      - {value: p_n, only: [rack, worm]}
      - d_Ff
      - d_Nf
      - helix_gap
      - shrink_allowance
    Modifications:
      - mesh_helix_modification
      - mesh_flank_modification
      - crowned
      - crowning
      - lead_correction
      - end_relief
      - end_relief_length
      - tip_relief
      - tip_relief_length
      - own_root_relief
      - tip_chamfer
    Heat treatment and finish:
      - case_depth
      - case_depth_max
      - machining_allowance
      - finishing_process
      - flank_ra
      - flank_rz
      - root_rz
      - lapped
