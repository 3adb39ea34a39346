# The types of component and relation that the import acts on.
versions: ["1.0", "1.1", "1.2", "1.3", "1.4", "1.5", "1.6", "1.7", "2.0"]

# The method that decides, for each kind of stage.
acceptance: {cylindrical: iso-6336, planetary: iso-6336, bevel: agma-2003, worm: agma-6034}

components:
  unit: [gear_unit]
  casing: [gear_casing]
  shaft: [shaft]
  load: [external_load]
  ring: [ring_gear]
  worm: [worm_gear]
  gear: [cylindrical_gear, ring_gear, bevel_gear, worm_gear, worm_wheel]
  cylindrical: [cylindrical_stage]
  bevel: [bevel_stage]
  worm_stage: [worm_stage]
  planetary: [planetary_stage]
  carrier: [planet_carrier]
  carrier_part: [shaft, side_plate]
  # What turns with the shaft that holds it.
  shaft_part: [cylindrical_gear, ring_gear, bevel_gear, worm_gear, worm_wheel, external_load,
    involute_spline_gear_shaft, involute_spline_gear_hub]
  # What passes torque between its two sides. Bearings do not.
  joint: [coupling, cylindrical_interference_fit, tapered_interference_fit, feather_key_connection,
    involute_spline_connection]
  clutch: [switchable_coupling]
  material: [material]
  lubricant: [lubricant]
  rack_tool: [rack_shaped_tool]
  cutter: [cutter_wheel_tool]
  settings: [cylindrical_gear_manufacturing_settings]
  tip_relief: [tip_relief]
  root_relief: [root_relief]

# Each way to get from one component to others: the types of relation, and the roles at its two ends.
links:
  parts: {types: [assembly, ordered_assembly], start: assembly, ends: [part]}
  sides: {types: [side], start: assembly, ends: [inner_part, outer_part]}
  gears: {types: [stage], start: stage, ends: [gear_1, gear_2]}
  flanks: {types: [flank], start: gear, ends: [left, right]}
  # Before 1.3 a gear refers to its tools. Since then they are steps in making a flank.
  references: {types: [reference, ordered_reference], start: origin, ends: [referenced]}
  tools: {types: [manufacturing_step], start: workpiece, ends: [tool, manufacturing_settings]}
  gear_data: {types: [stage_gear_data], start: stage, ends: [gear, stage_gear_data]}
  carrier_shafts: {types: [planet_carrier_shaft], start: planetary_stage, ends: [shaft]}
  planet_shafts: {types: [planet_shaft], start: planetary_stage, ends: [shaft]}
