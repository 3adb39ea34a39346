# A pinion inside a ring. The ring's root fillet is that which its cutter leaves.
title: Slewing drive, pinion in a ring

mesh: {module: 4 mm, face_width: 48 mm}
accuracy: {iso_grade: 7}
pinion:
  teeth: 24
  profile_shift: 0.25
  material: {kind: through-hardened-steel, hardness: 320 HB}
gear:
  teeth: 84
  internal: true
  profile_shift: -0.25
  rim_outer_diameter: 390 mm
  tool: {teeth: 32, profile_shift: 0, tip_radius: 0.3}
  material: {kind: through-hardened-steel, hardness: 280 HB}
duty: {power: 4 kW, speed: 720 rpm, life: 10000 h}
mounting: {enclosure: commercial, support: balanced}
lubricant: {viscosity_40: 220 mm2/s}

acceptance: iso-6336
methods: [z-factor, agma-2101, iso-6336]
