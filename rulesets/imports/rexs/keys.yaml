# The attributes that become a key of the design as they are, by the component that has them.
#   names    Every name of the attribute in any version. The first that is present is taken.
#   unit     The unit that the design gets; see units.yaml.
#   range    What makes sense; above 0 unless told. A value outside it is left out, and named.
#   highest  Take the highest of all names, components and load cases.
#   lowest   Take the lowest of all names and components, as of strengths by two editions.
#   size     Drop the sign.
#   neutral  A value that says nothing, and is not written.
#   choices  Their words, and ours.
#   dispensable  Leaving it out flatters no rating, so that is done, with a remark, if the design is refused for it.
stage:
  duty.temperature: {names: [temperature_lubricant], unit: degC, range: {min: -100, max: 300}, highest: true}
  lubricant.supply:
    names: [lubrication_type_agma_925_2003, lubrication_type_agma_925_a03, lubrication_type_din_3996_2019]
    choices: {splash_lubrication: dip, dip_lubrication: dip, spray_lubrication: spray, injection_lubrication: spray}

lubricant:
  lubricant.viscosity_40: {names: [viscosity_at_40_degree_celsius], unit: mm2/s, range: {min: 1, max: 100000}}
  lubricant.viscosity_100:
    {names: [viscosity_at_100_degree_celsius], unit: mm2/s, range: {min: 2, max: 10000}, dispensable: true}
  lubricant.density: {names: [density_at_15_degree_celsius], unit: g/cm^3, range: {min: 0.7, max: 1.5}}
  lubricant.type:
    names: [lubricant_type_iso_6336_2019, lubricant_type_iso_6336_2006, lubricant_type_agma_925_2003,
      lubricant_type_agma_925_a03]
    choices:
      mineral_oil: mineral
      polyalfaolefin: pao
      pao_based_synthetic_oil: pao
      non_water_soluble_polyglycol: polyglycol
      pag_based_synthetic_oil: polyglycol
      water_soluble_polyglycol: polyglycol-water-soluble
      phosphate_ester: phosphate-ester
      traction_fluid: traction-fluid

# Cylindrical and bevel gears.
gear:
  face_width: {names: [face_width], unit: mm, range: {max: 10000}}
  flank_rz:
    names: [mean_peak_to_valley_roughness_flank_iso_4287_1997, averaged_peak_to_valley_height_flank]
    unit: um
  root_rz:
    names: [mean_peak_to_valley_roughness_root_iso_4287_1997, averaged_peak_to_valley_height_root]
    unit: um
  flank_ra: {names: [arithmetic_mean_roughness_flank_iso_4287_1997, arithmetic_average_roughness_flank], unit: um}
  accuracy.iso_grade:
    names: [global_tolerance_class_iso_1328_2013, tolerance_class_according_to_iso_1328_2013,
      single_pitch_tolerance_class_iso_1328_2013, total_profile_tolerance_class_iso_1328_2013,
      profile_form_tolerance_class_iso_1328_2013, profile_slope_tolerance_class_iso_1328_2013,
      total_helix_tolerance_class_iso_1328_2013, helix_slope_tolerance_class_iso_1328_2013]
    range: {min: 0, max: 12, whole: true}
    highest: true
  accuracy.din_grade:
    names: [single_pitch_tolerance_class_din_3962_1978, base_pitch_tolerance_class_din_3962_1978,
      total_profile_tolerance_class_din_3962_1978, profile_form_tolerance_class_din_3962_1978,
      profile_slope_tolerance_class_din_3962_1978, total_helix_tolerance_class_din_3962_1978,
      helix_slope_tolerance_class_din_3962_1978]
    range: {min: 1, max: 12, whole: true}
    highest: true
  case_depth: {names: [depth_of_case_hardening_at_550_hv], unit: mm, range: {min: 0, max: 30}, neutral: 0}

# Cylindrical gears without internal teeth.
external_gear:
  rim_inner_diameter: {names: [inner_diameter], unit: mm, range: {min: 0}, neutral: 0}
  span_teeth:
    {names: [number_of_teeth_for_span_measurement], range: {min: 0, whole: true}, neutral: 0, dispensable: true}

flank:
  tip_chamfer: {names: [tooth_tip_chamfer], unit: mm, range: {min: 0}, highest: true, neutral: 0}

bevel_flank:
  tool.tip_radius: {names: [tool_edge_radius], unit: mm, range: {min: 0}}

tool:
  tool.addendum: {names: [addendum_coefficient_reference_profile], range: {min: 0.5, max: 2.5}}
  tool.tip_radius: {names: [tip_corner_radius_factor_reference_profile, tip_radius_factor], range: {min: 0, max: 1}}

# Taken where the tool has no coefficients.
tool_lengths:
  tool.addendum: {names: [addendum_reference_profile], unit: mm}
  tool.tip_radius:
    names: [tip_corner_radius_reference_profile, tip_corner_radius_cutter, tip_radius]
    unit: mm
    range: {min: 0}

cutter:
  tool.teeth: {names: [number_of_teeth], range: {min: 8, max: 10000, whole: true}}
  tool.profile_shift: {names: [addendum_modification_coefficient], range: {min: -2, max: 2}}

# Before 1.3 the stress numbers are on the gear.
material:
  material.sigma_Hlim:
    names: [allowable_stress_number_contact_iso_6336_2016, allowable_stress_number_contact_iso_6336_2003,
      endurance_limit_flank]
    unit: MPa
    range: {max: 2500}
    lowest: true
  material.sigma_Flim:
    names: [nominal_stress_number_tooth_root_iso_6336_2016, nominal_stress_number_tooth_root_iso_6336_2003,
      endurance_limit_root]
    unit: MPa
    range: {max: 800}
    lowest: true
  material.tensile_strength: {names: [tensile_strength], unit: MPa, range: {max: 2500}}
  material.yield_strength: {names: [yield_strength, offset_yield_point], unit: MPa, range: {max: 2500}}
  material.elastic_modulus: {names: [elastic_modulus], unit: MPa, range: {min: 500, max: 700000}}
  material.poisson_ratio: {names: [poisson_ratio], range: {max: 0.5}}
  material.density: {names: [density], unit: g/cm^3, range: {min: 0.5, max: 20}}

worm_wheel:
  mesh.face_width: {names: [effective_face_width_worm_wheel, face_width_worm_wheel, face_width], unit: mm}
