# The stored results that become claims, by the id of our value. The fields are explained in keys.yaml.
# Those under `loaded` depend on the load, and are claimed only where the design has one.
mesh:
  geometry.eps_alpha: {names: [radial_contact_ratio]}
  geometry.eps_beta: {names: [overlap_contact_ratio], range: {min: 0}, size: true}
  geometry.eps_gamma: {names: [total_contact_ratio]}

# The root diameter is left out, since the stored one includes the thinning and ours does not.
gear:
  geometry.d_Ff: {names: [root_form_diameter], unit: mm, size: true}

loaded_mesh:
  iso-6336.K_gamma: {names: [mesh_load_factor_iso_6336_2019, mesh_load_factor_iso_6336_2006]}
  iso-6336.K_v: {names: [dynamic_factor_iso_6336_2019, dynamic_factor_iso_6336_2006, dynamic_factor_din_3990_1987]}
  iso-6336.K_Hbeta:
    names: [face_load_factor_contact_stress_iso_6336_2019, face_load_factor_contact_stress_iso_6336_2006,
      face_load_factor_flank_iso_6336_2006, face_load_factor_contact_stress, face_load_factor_flank,
      face_load_factor_contact_stress_din_3990_1987, face_load_factor_flank_din_3990_1987]
  iso-6336.K_Fbeta:
    names: [face_load_factor_root_stress_iso_6336_2019, face_load_factor_root_stress_iso_6336_2006,
      face_load_factor_root_stress, face_load_factor_root]
  iso-6336.K_Halpha:
    names: [transverse_load_factor_contact_stress_iso_6336_2019, transverse_load_factor_contact_stress_iso_6336_2006,
      transverse_load_factor_iso_6336_2006, transverse_load_factor_contact_stress_din_3990_1987,
      transverse_load_factor_flank_din_3990_1987]
  iso-6336.K_Falpha:
    names: [transverse_load_factor_root_stress_iso_6336_2019, transverse_load_factor_root_stress_iso_6336_2006]
  iso-6336.Z_H: {names: [zone_factor_pitting_iso_6336_2019, zone_factor_pitting_iso_6336_2006]}
  iso-6336.Z_E:
    names: [elasticity_factor_pitting_iso_6336_2019, elasticity_factor_pitting_iso_6336_2006]
    unit: MPa^0.5
  iso-6336.Z_eps: {names: [contact_ratio_factor_pitting_iso_6336_2019, contact_ratio_factor_pitting_iso_6336_2006]}
  iso-6336.Z_beta: {names: [helix_angle_factor_pitting_iso_6336_2019, helix_angle_factor_pitting_iso_6336_2006]}
  iso-6336.Y_beta: {names: [helix_angle_factor_tooth_root_iso_6336_2019, helix_angle_factor_tooth_root_iso_6336_2006]}
  iso-6336.sigma_H0: {names: [nominal_contact_stress_iso_6336_2019, nominal_contact_stress_iso_6336_2006], unit: MPa}

# On the data of one gear in one mesh.
loaded_gear:
  geometry.T: {names: [torque], unit: N*m, size: true}
  iso-6336.Y_F: {names: [form_factor_tooth_root_iso_6336_2019, form_factor_tooth_root_iso_6336_2006]}
  iso-6336.Y_S:
    names: [stress_correction_factor_tooth_root_iso_6336_2019, stress_correction_factor_tooth_root_iso_6336_2006]
  iso-6336.sigma_F: {names: [tooth_root_stress_iso_6336_2019, tooth_root_stress_iso_6336_2006], unit: MPa}
  iso-6336.sigma_H: {names: [contact_stress_iso_6336_2019, contact_stress_iso_6336_2006], unit: MPa}
  iso-6336.S_F: {names: [safety_factor_tooth_root_iso_6336_2019, safety_factor_tooth_root_iso_6336_2006]}
  iso-6336.S_H: {names: [safety_factor_pitting_iso_6336_2019, safety_factor_pitting_iso_6336_2006]}
