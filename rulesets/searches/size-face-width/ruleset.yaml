format: 1
id: size-face-width
kind: sizing
title: Face width
summary: Both members get the one width, in whole millimetres, or in sixteenths of an inch with a diametral pitch.
extends: [sources]
uses: [geometry]
covers: [external, internal, rack, bevel, worm]

search:
  for: face-width
  tries:
    - {input: width_tried, values: 1..2000 mm step 1, when: not stated(diametral_pitch)}
    - {input: width_tried, values: 0.0625..80 in step 0.0625, when: stated(diametral_pitch)}
  unknown: {input: width_tried, from: 0.05 mm, to: 2000 mm}
  states:
    - {key: mesh.face_width, rule: metric_width}
    - {key: mesh.face_width, rule: inch_width, unit: in}
  drops: [mesh.face_width_modules, pinion.face_width, gear.face_width]
  rank: [width_tried]
  shows: {m_n: Module}

inputs:
  width_tried: {key: sizing.mesh.face_width, title: Face width, unit: mm}

rules:
  metric_width:
    title: Face width
    when: not stated(diametral_pitch)
    unit: mm
    formula: width_tried
    source: &asked {design: as asked}
  inch_width:
    title: Face width
    when: stated(diametral_pitch)
    unit: mm
    formula: width_tried
    source: *asked
