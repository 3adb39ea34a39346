section: Usual ranges

tables:
  ratio_limits:
    title: Greatest nominal ratio of one mesh
    source: {nasa: Table 1}
    rows: {title: Type}
    cells: {spur: 5, helical: 10, double-helical: 20, straight-bevel: 8, worm: 100}

  speed_limits:
    title: Greatest pitch line speed
    source: {nasa: Table 1}
    unit: m/s
    rows: {title: Type}
    columns: {title: Quality, keys: [commercial, aircraft]}
    cells:
      spur: [20, 100]
      helical: [20, 200]
      double-helical: [20, 200]
      straight-bevel: [5, 50]
      worm: [25, 50]

  efficiencies:
    title: Nominal efficiency at rated power
    source: {nasa: "Table 1, whose one entry for parallel shafts is taken for all of them"}
    unit: "%"
    rows: {title: Type}
    columns: {title: End of the range, keys: [least, most]}
    cells:
      spur: [97, 99.5]
      helical: [97, 99.5]
      double-helical: [97, 99.5]
      straight-bevel: [97, 99.5]
      worm: [50, 90]

rules:
  module_series:
    title: Series of the module
    when: stated(module)
    choices: &series [first, second, none]
    lookup: {table: module_series, row: module, unlisted: none}
  series_over_pi:
    title: Series of the module divided by π
    on_demand: true
    choices: *series
    lookup: {table: module_series, row: 0.005 mm * round(module / (0.005 mm * pi)), unlisted: none}
  u_max:
    title: Greatest usual ratio
    lookup: {table: ratio_limits, row: pair_type}
  v_commercial:
    title: Speed limit of commercial gears
    unit: m/s
    lookup: {table: speed_limits, row: pair_type, pick: commercial}
  v_aircraft:
    title: Speed limit of high-precision gears
    unit: m/s
    lookup: {table: speed_limits, row: pair_type, pick: aircraft}
  eta_usual:
    title: Least usual efficiency
    result: true
    lookup: {table: efficiencies, row: pair_type, pick: least}

advisories:
  standard_module:
    title: Standard module
    when: stated(module)
    holds: module_series != "none"
    else: "{module} is in neither series of standard modules from 1 to 50 mm."
    source: {khurmi: art. 28.5}
  pitch_for_module:
    title: Module or circular pitch
    when: stated(module) and module_series == "none"
    holds: series_over_pi == "none"
    else: "{module} is π times a standard module. Was the circular pitch typed for the module?"
    source: {khurmi: art. 28.5}
  face_width_range:
    title: Face width
    when: pair_type != "double-helical"
    holds: 8 * m_n <= b <= 16 * m_n
    else: The face width, {b}, is outside the 8 to 16 modules that are usual for spur gears.
    source: {pancholi: Load Distribution Factor}
  ratio_limit:
    title: Ratio
    holds: u <= u_max
    else: The ratio is {u}; one {pair_type} mesh usually takes {u_max} at most.
    source: {nasa: Table 1}
  speed_limit:
    title: Pitch line speed
    holds: v <= v_commercial
    else: "{v} is above the {v_commercial} of commercial gears. High-precision {pair_type} gears reach {v_aircraft}."
    source: {nasa: Table 1}
  helix_angle_range:
    title: Helix angle
    when: pair_type == "helical"
    holds: 15 deg <= beta <= 35 deg
    else: The helix angle is {beta}; 15 to 35 deg is usual.
    source: {nasa: Table 1}
  rim_over_shaft:
    title: Pinion on its shaft
    when: stated(shaft_diameter) and not stated(rim_inner_diameter.pinion)
    holds: d_f.pinion - shaft_diameter >= 2 * 1.2 * h.pinion
    else: >-
      The pinion is rated as cut on its shaft. Bored to {shaft_diameter}, its rim would be thin and weaker; if it is,
      state pinion.rim_inner_diameter.
    source: {agma-2101: rim thickness factor}
