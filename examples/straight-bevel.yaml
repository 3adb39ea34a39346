# The module is that of the outer end. For a pinion with a long addendum, state its profile_shift.
title: Right-angle drive, 20/60 teeth

mesh: {type: bevel, module: 5 mm, face_width: 45 mm, shaft_angle: 90 deg, crowned: true}
accuracy: {iso_grade: 7}
pinion:
  teeth: 20
  material: {kind: carburized-steel, grade: 1, hardness: 60 HRC, core_hardness: 30 HRC}
gear:
  teeth: 60
  material: {kind: carburized-steel, grade: 1, hardness: 60 HRC, core_hardness: 30 HRC}
duty: {power: 7.5 kW, speed: 900 rpm, life: 15000 h}
mounting: {straddle: one}

acceptance: agma-2003
methods: [lewis, buckingham, z-factor, agma-2003]
