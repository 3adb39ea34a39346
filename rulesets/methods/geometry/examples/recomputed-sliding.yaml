examples:
  - title: Specific sliding at both ends of the path of contact
    source: Separate calculation from the rolling velocities
    tolerance: 0.01 %
    design:
      mesh: {module: 4 mm, pressure_angle: 20 deg, face_width: 40 mm}
      pinion: {teeth: 23, profile_shift: 0.2, tip_diameter: 101.6000 mm}
      gear: {teeth: 61, profile_shift: 0, tip_diameter: 252.0000 mm}
      methods: [geometry]
    recomputed:
      geometry: {zeta_f.pinion: -1.6493, zeta_f.gear: -1.1426, zeta_a.pinion: 0.53328, zeta_a.gear: 0.62254}
