# A stage that is rated by its load spectrum alone, and for a peak. The bins are in hoist-spectrum.csv.
title: Hoist, first stage
acceptance: iso-6336
required: {bending: 1.56, pitting: 1.1}

duty:
  spectrum: hoist-spectrum.csv
  life: 12500 h
  peak_torque: 2400 N*m
mesh: {module: 4 mm, helix_angle: 15 deg, face_width: 60 mm, helix_modification: correction-and-crowning}
accuracy: {iso_grade: 6}
pinion: {teeth: 21, profile_shift: 0.3, integral: true, material: &steel {name: 18CrNiMo7-6, iso_quality: MQ}}
gear: {teeth: 74, material: *steel}
mounting: {bearing_span: 180 mm, pinion_offset: 35 mm, shaft_diameter: 65 mm}
lubricant: ISO VG 320
