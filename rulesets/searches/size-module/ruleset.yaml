format: 1
id: size-module
kind: sizing
title: Module
summary: The teeth stay as they are, unless a centre distance is known. They then follow from it, and it is met roughly.
extends: [sizing]
covers: [external, internal, rack, bevel, worm]
files: [internal.yaml, own-teeth.yaml, rack.yaml]

search:
  for: module
  tries:
    - {input: pitch_tried, rows_of: pitch_series, holding: [coarse, fine], when: sizes == "diametral-pitch"}
    - {input: module_tried, rows_of: module_series, holding: [first], when: sizes == "first"}
    - {input: module_tried, rows_of: module_series, holding: [first, second], when: sizes == "second"}
  unknown: {input: module_exact, from: 0.05 mm, to: 200 mm}
  states:
    - {key: mesh.module, rule: metric_size}
    - {key: mesh.diametral_pitch, rule: inch_size, unit: /in}
    - {key: pinion.teeth, rule: z_1}
    - {key: gear.teeth, rule: z_2}
  drops: [mesh.centre_distance, pinion.tip_diameter, gear.tip_diameter, pinion.span_teeth, gear.span_teeth]
  rank: [m_tried]
  shows: {z.pinion: Pinion, z.gear: Gear, b: Width, a: Centres}

inputs:
  module_exact: {key: sizing.exact, title: Module that need not be standard, unit: mm}

rules:
  m_tried:
    replaces: true
    title: Module
    unit: mm
    source: {nasa: eq. 4}
    cases:
      - {when: stated(module_exact), formula: module_exact}
      - {when: stated(pitch_tried), formula: 1 / pitch_tried}
      - formula: module_tried
  z_fit:
    title: Pinion teeth that fill the centre distance
    formula: 2 * centre_distance * cos(beta) / (m_tried * (1 + u_wanted))
    source: &example {khurmi: examples 28.4 and 28.6}
  # For the exact module the teeth are left as fractions, as in those examples.
  z_1:
    title: Teeth of the pinion
    source: *example
    cases:
      - {when: stated(centre_distance) and stated(module_exact), formula: z_fit}
      - {when: stated(centre_distance), formula: round(z_fit)}
      - {when: stated(z.pinion), formula: z.pinion}
      - needs: [z.pinion, centre_distance]
  z_2:
    title: Teeth of the gear
    source: *example
    cases:
      - {when: stated(centre_distance) and stated(module_exact), formula: u_wanted * z_1}
      - formula: round(u_wanted * z_1)

requirements:
  whole_flank:
    title: No pinion that meshes only by its undercut
    when: stated(centre_distance) and not stated(module_exact) and tooth_system != "composite"
    holds: z_1 >= z_least
    else: At this centre distance the pinion would have so few teeth that it meshes only by an undercut.
    source: {khurmi: example 28.1}
