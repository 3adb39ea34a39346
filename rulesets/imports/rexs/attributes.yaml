# The attributes that the import works with before they reach a key. Their fields are explained in keys.yaml.
attributes:
  # Teeth
  teeth: {names: [number_of_teeth], range: {min: 1, max: 100000, whole: true}, size: true}
  module: {names: [normal_module], unit: mm, range: {min: 0.001, below: 200}}
  helix_angle: {names: [helix_angle_reference_diameter], unit: deg, range: {min: -60, max: 60}}
  pressure_angle: {names: [normal_pressure_angle], unit: deg, range: {min: 10, max: 35}}
  shift:
    names: [addendum_modification_coefficient, addendum_modification_coefficient_after_finishing]
    range: {min: -3, max: 3}
  shift_length: {names: [addendum_modification], unit: mm, range: any}
  centre_distance: {names: [center_distance], unit: mm, range: {min: 0.001, max: 100000}, size: true}
  common_face_width: {names: [common_face_width], unit: mm}
  tip_diameter: {names: [tip_diameter], unit: mm, range: {min: 0, max: 1e6}, size: true}
  usable_tip: {names: [tip_form_diameter, active_tip_diameter], unit: mm, range: {min: 0, max: 1e6}, size: true, neutral: 0}
  addendum: {names: [addendum_coefficient_basic_profile], range: {max: 2}}
  protuberance: {names: [remaining_protuberance], unit: mm, range: {min: 0}, highest: true, neutral: 0}
  upper_allowance: {names: [chordal_tooth_thickness_upper_deviation], unit: mm, range: {min: -20, max: 0}}
  lower_allowance: {names: [chordal_tooth_thickness_lower_deviation], unit: mm, range: {min: -20, max: 0}}
  thickness_series:
    names: [tooth_thickness_deviation_tolerance_series_din_3967_1978, din_3967_deviation_tolerance_series]
  tip_relief: {names: [tip_relief_depth], unit: mm, range: {min: 0, max: 2}, neutral: 0}
  root_relief: {names: [root_relief_depth], unit: mm, range: {min: 0, max: 2}, neutral: 0}

  # Bevel gears
  spiral_angle: {names: [mean_spiral_angle], unit: deg, range: any}
  hypoid_offset: {names: [hypoid_offset], unit: mm, range: any, neutral: 0}
  cutter_radius: {names: [cutter_radius], unit: mm, range: {min: 0}, neutral: 0}
  shaft_angle: {names: [shaft_angle], unit: deg, range: {below: 180}}
  outer_module: {names: [outer_transverse_module], unit: mm, range: {below: 200}}
  outer_diameter: {names: [outer_pitch_diameter], unit: mm}
  mean_module: {names: [mean_normal_module], unit: mm, range: {below: 200}}
  drive_angle:
    names: [nominal_design_pressure_angle_on_drive_side, nominal_design_pressure_angle_drive,
      generated_pressure_angle_on_drive_side, generated_pressure_angle_drive]
    unit: deg
    range: {min: 10, max: 35}
  coast_angle:
    names: [nominal_design_pressure_angle_on_coast_side, nominal_design_pressure_angle_coast,
      generated_pressure_angle_on_coast_side, generated_pressure_angle_coast]
    unit: deg
    range: {min: 10, max: 35}
  bevel_shift: {names: [profile_shift_coefficient], range: {min: -3, max: 3}}
  thickness_modification: {names: [thickness_modification_coefficient], range: {min: -0.5, max: 0.5}, neutral: 0}
  cone_orientation: {names: [bevel_cone_orientation], choices: {positive: "1", negative: "-1"}}

  # Worms
  axial_module: {names: [axial_module], unit: mm, range: {below: 200}}
  worm_diameter: {names: [reference_diameter_worm_gear], unit: mm}
  diameter_factor: {names: [form_factor_worm_gear]}
  worm_pressure_angle: {names: [pressure_angle_worm_gear], unit: deg, range: {min: 10, max: 35}}

  # Materials
  designation: {names: [material_designation]}
  treatment: {names: [heat_treated_material_type_iso_6336_2019, heat_treated_material_type_iso_6336_2006]}
  category: {names: [material_category_vdi_2736_2014]}
  root_strength:
    names: [allowable_stress_number_tooth_root_iso_6336_2016, allowable_stress_number_tooth_root_iso_6336_2003,
      basic_strength_root]
    unit: MPa
    range: {max: 1600}
  vickers: {names: [surface_hardness_vickers], unit: HV, range: {min: 100, max: 1200}}
  rockwell: {names: [surface_hardness_rockwell], unit: HRC, range: {min: 20, max: 70}}
  brinell: {names: [surface_hardness_brinell], unit: HB, range: {min: 20, max: 750}}
  core_vickers: {names: [core_hardness_vickers], unit: HV}
  core_rockwell: {names: [core_hardness_rockwell], unit: HRC, range: {min: 20, max: 70}}
  core_brinell: {names: [core_hardness_brinell], unit: HB, range: {min: 90, max: 750}}

  # Duty
  application_factor:
    names: [application_factor_iso_6336_2019, application_factor_iso_6336_2006,
      application_factor_tooth_root_iso_6336_2019, application_factor_tooth_root_iso_6336_2006,
      application_factor_din_3990_1987, application_factor_iso_10300_2023, application_factor_iso_10300_2014,
      application_factor_din_3996_2019]
    range: {min: 1, max: 100}
    highest: true
  # Taken where a stage has none of those above.
  overload_factor:
    names: [overload_factor_agma_2101_1995, overload_factor_agma_2101_c95,
      application_factor_for_fatigue_load_vdi_2736_2014]
    range: {min: 1, max: 100}
    highest: true
  life: {names: [operating_time, load_duration], unit: h, range: {min: 0, max: 1e9}}
  time_share: {names: [operating_time_fraction, load_duration_fraction], unit: "%", range: {min: 0, max: 100}}
  speed: {names: [rotational_speed], unit: rpm, range: {min: -1e6, max: 1e6}}
  torque: {names: [torque_around_u_axis], unit: N*m, range: {min: -1e10, max: 1e10}}
  power: {names: [power], unit: kW, range: {min: -1e7, max: 1e7}}
  defines_speed: {names: [defines_speed]}
  defines_torque: {names: [defines_torque]}
  transmits_torque: {names: [transmits_torque]}
  gear_shift: {names: [gear_shift_index], range: {min: 0, whole: true}}
  engaged: {names: [is_engaged]}
  torsional_stiffness: {names: [rotational_stiffness], unit: N*mm/rad, range: {min: 0}}

  # Position
  position: {names: [support_vector], unit: mm}
  on_shaft: {names: [u_coordinate_on_shaft], unit: mm, range: {min: -1e6, max: 1e6}}
  u_axis: {names: [u_axis_vector], unit: mm}
  w_axis: {names: [w_axis_vector], unit: mm}
  position_reference: {names: [reference_component_for_position], range: any}
