# What to say of an attribute or a component that belongs to a rated stage and was not read. Each entry is a regular
# expression that is searched for in its name. What `named` does not match and `harmless` does is passed over.
# Everything else is listed by its own name, so that an attribute of a later version is never dropped unsaid.

# These could change a rating. An attribute is passed over if it has the `neutral` value, by default 0 or false.
named:
  - {words: load factors and safeties that the file stores,
    patterns: ['^(dynamic|face_load|transverse_load|mesh_load|load_distribution|mounting)_factor', ^safety_factor_]}
  - {words: an application factor for scuffing, patterns: [^application_factor_scuffing], neutral: 1}
  - {words: machining allowances, patterns: ['^(relative_)?machining_allowance(_din.*)?$', ^grinding_allowance]}
  - {words: the tool's protuberance, patterns: [^protuberance_amount, ^remaining_protuberance]}
  - {words: chamfers at the ends of the teeth, patterns: [^chamfer_at_tooth_end, ^chamfer_distance_worm]}
  - {words: a tip chamfer, patterns: [^tooth_tip_chamfer]}
  - {words: a limited usable face width, patterns: [^facewidth_usable]}
  - {words: measured deviations of the teeth,
    patterns: ['^(single_pitch|base_pitch|total_profile|total_helix|profile_form|profile_slope|helix_slope)_deviation',
      ^topographical_deviation_amounts]}
  - {words: tooth thickness allowances,
    patterns: [_backlash_allowance_, '^chordal_transverse.*deviation', ^generated_addendum_modification.*deviation]}
  - {words: backlash, patterns: ['^(mean|outer)_(normal|transverse)_backlash', ^axial_backlash]}
  - {words: the tolerance of the centre distance, patterns: [center_distance_(tolerance|allowance)]}
  - {words: errors of position, patterns: ['^(center_distance|width|.*_angle)_offset', ^deviation_of_, ^axial_displacement]}
  - {words: an addendum other than 1 module, patterns: ['^basic_(crown_gear_)?addendum_'], neutral: 1}
  - {words: a dedendum other than 1.25 modules, patterns: ['^basic_(crown_gear_)?dedendum_'], neutral: 1.25}
  - {words: the proportions of the bevel teeth,
    patterns: ['^(clearance|depth|circular_thickness)_factor$', ^mean_addendum_factor, ^theoretical_thickness]}
  - {words: a root diameter that the tool is to cut, patterns: [^target_tooth_root_diameter]}
  - {words: the taper of the teeth, patterns: ['^(face|root|addendum|dedendum)_angle$']}
  - {words: the profile shift of the worm wheel, patterns: [^addendum_modification_coefficient_worm_wheel]}
  - {words: the bore of the gear, patterns: [^inner_diameter$]}
  - {words: a surface hardness that may not be that of the material's kind, patterns: [^surface_hardness_]}
  - {words: the core hardness in HV, patterns: [^core_hardness_vickers]}
  - {words: material properties by temperature or load cycles, patterns: ['^(temperature|load_cycles)_dependent_']}
  - {words: the bulk temperature, patterns: [^bulk_temperature$]}
  - {words: required safety factors, patterns: ['^(required_)?minimum_safety_factor']}
  - {words: grease lubrication, patterns: [^kind$], only: grease}
  - {words: concave worm flanks, patterns: [^flank_form$], only: zc}

harmless:
  # Bookkeeping and position.
  - ^(data_source|display_color|modification_date|part_number|referenced_component_id|revision_number|sequence_number)$
  - ^(version|name|kind|basis|description_datum_face|datum_face_orientation|mass_of_component|flank_form)$
  - _vector$|^u_coordinate|^reference_component|^rotating_angle|^rotational_meshing|^(displacement|tilting)_|_file$
  # Settings and results of a calculation. Our methods work these out themselves.
  - ^(determination_of|flag_|calculation_method|number_of_(nodes|points|blade|load_cycles))|^is_(driving|adequate)
  - _(iso_6336|iso_10300|iso_23509|din_3990|din_3996|din_743|din_6892|fkm|vdi_2736|agma|amga|plewe)_|_ltca
  - stiffness|^load_distribution|force|^torque|^power_|speed$|velocity|^loaded_tooth_flank|^operating_|sliding
  - ^(capacity|resistance|relativ_permittivity|pressure_viscosity.*)$|electric
  # Sizes that follow from those that are read.
  - ^(base|root|reference|pitch|active|usable|measuring|maximum_tip|minimum_tip|tip_form|virtual).*diameter
  - ^(mean|inner|outer)_(pitch_diameter|cone_distance|addendum|dedendum|whole_depth|slot_width|normal_topland)$
  - ^(axial|transverse|normal)_(module|.*pitch)|^helix_angle_base|^pressure_angle_in|^pitch_angle|_apex_|^lead
  - thickness_(at|half)|^(normal|tooth|related)_tip_(thickness|height)|space_width|chordal|circular_(tooth_)?thickness
  - radius_of_(relative_)?curvature|contact_ratio|path_of_contact|^tip_clearance|^working_depth|^tooth_depth|^form_allowance
  - ^(gear_ratio|virtual_number_of_teeth|sum_of_addendum.*|addendum_basic_profile|root_undercut|load_angle_at_tip)$
  - ^width_to_|^relative_|^conversion_factor|^(minimum|maximum)_(normal|transverse)_backlash|^minimum_thickness
  - ^(span_measurement|size_over_.*|diametral_measurement|diameter_of_measuring.*|number_of_teeth_for_span.*)$
  - ^(length|(tip|root|reference)_diameter)_worm_gear$|^(rim_width|throat_radius|outer_diameter|chamfer_angle)_worm_wheel$
  - ^(pressure_angle_worm_gear|helix_angle_reference_diameter|bevel_cone_orientation)$
  - ^spiral_angle_pitch|^(effective|limit)_pressure_angle|^influence_factor_of_limit|^crowning_of_the_mating|^cutter_module
  # Tolerances that no method reads, and the roughness of the root as Ra.
  - _(iso_1328|din_3962|din_3963)_|^runout|^arithmetic_.*_root|_of_topographical_deviation$
  # The sizes of a tool that do not shape the root, and its settings.
  - ^(utilized_|dedendum_.*reference_profile|distance_tool|measurement_bz0|chamfer_angle|tooth_thickness$|protuberance_)
  - ^(machining_allowance_tolerance|generated_.*|grinding_disk_diameter|hobbing_procedure|lyra_angle|.*_correction)$
  # Properties of a material as a shaft or a housing.
  - ^(thermal_|fatigue_|surface_zone_|shear_modulus|deformation_behaviour|core_hardness_)|_variation_

# Components on a gear, a flank or a stage.
modifications:
  helix_crowning: helix crowning
  helix_slope: helix slope
  end_relief_datum_face: end relief
  end_relief_non_datum_face: end relief
  profile_crowning: profile crowning
  profile_slope: profile slope
  profile_twist: twist
  tip_relief: tip relief
  root_relief: root relief
  triangular_tip_relief: triangular relief
  triangular_root_relief: triangular relief
  topographical_modification: topographical modification
components:
  helix_deviation: measured deviations of the teeth
  profile_deviation: measured deviations of the teeth
  gear_body: the shape of the gear body
  sn_curve: an S-N curve
  rack_shaped_tool: further tools
  cutter_wheel_tool: further tools
  profile_tool: a form tool
  zero_degree_grinding_disk_tool: a grinding disc
  material: a second material
  lubricant: a second lubricant
harmless_components: [point_list, gear_root_data_set, gear_flank_data_set, meshing_contact_gear_data_set,
  meshing_contact_stage_data_set, worm_grinding_disc_tool, worm_wheel_hob_tool, worm_gear_manufacturing_settings,
  bevel_gear_tool, bevel_gear_manufacturing_settings]
