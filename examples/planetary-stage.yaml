# A speed reducer whose sun drives three planets inside a fixed ring. The carrier is the output.
title: Planetary reducer
acceptance: iso-6336
methods: [agma-2101]

duty: {power: 55 kW, speed: 1480 rpm, application_factor: 1.25, life: 20000 h}
planetary: {planets: 3, held: ring, input: sun, application_level: 2}
mesh: {module: 3 mm, face_width: 34 mm, helix_modification: full-crowning, efficiency: calculated}
sun:
  teeth: 21
  material: &carburized {name: 18CrNiMo7-6, hardness: 60 HRC, iso_quality: MQ, grade: 2}
planet: {teeth: 30, rim_inner_diameter: 55 mm, material: *carburized}
ring:
  teeth: 81
  tip_diameter: 238 mm
  rim_outer_diameter: 285 mm
  material: {name: 42CrMo4, hardness: 320 HB, iso_quality: MQ, grade: 1}
accuracy: {iso_grade: 6}
lubricant: {viscosity_40: 220 mm2/s, temperature: 70 degC}
