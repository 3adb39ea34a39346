# The duty is the pinion's. The stroke counts only for the rack's load cycles.
title: Gantry drive, rack and pinion

mesh: {module: 3 mm, helix_angle: 19.528 deg, face_width: 36 mm}
accuracy: {iso_grade: 6}
pinion: {teeth: 25, material: 16MnCr5}
gear:
  rack: true
  stroke: 3 m
  material: {kind: through-hardened-steel, hardness: 300 HB}
duty: {torque: 60 N*m, speed: 300 rpm, life: 8000 h}
mounting: {support: overhung}
lubricant: {viscosity_40: 220 mm2/s}

acceptance: iso-6336
methods: [lewis, buckingham, z-factor, agma-2101, iso-6336]
