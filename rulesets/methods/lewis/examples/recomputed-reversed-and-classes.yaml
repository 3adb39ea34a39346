examples:
  - title: A carburized alloy pinion loaded on both flanks, carefully cut
    source: >-
      Recomputed separately from Khurmi's arts. 28.17 and 28.18 and Table 28.4, with AGMA's 0.7 for reversal (second-
      hand)
    tolerance: 0.02 %
    design: &first
      mesh: {module: 4 mm, face_width: 44 mm}
      pinion: {teeth: 24, reversed_bending: true, material: {kind: carburized-steel, steel_type: alloy}}
      gear: {teeth: 60, material: {kind: grey-iron}}
      duty: {torque: 200 N*m, speed: 500 rpm}
      accuracy: {cut: careful}
      methods: {lewis: {material_class: {gear: cast-iron-medium}}}
    recomputed: {lewis: {sigma_0.pinion: 350.00 MPa, Y_M.pinion: 0.70000, F_beam.pinion: 10083 N,
      F_beam.gear: 3447.0 N, sigma_static.pinion: 64.963 MPa, sigma_static.gear: 54.292 MPa, class_family.gear: iron}}

  - title: Cast steel on bronze, by their rows of the table
    source: &rows Khurmi's Table 28.4
    tolerance: 0.02 %
    design:
      <<: *first
      pinion: {teeth: 24, material: {kind: cast-steel}}
      gear: {teeth: 60, material: {kind: phosphor-bronze}}
      methods: {lewis: {material_class: {pinion: cast-steel-heat-treated, gear: phosphor-bronze}}}
    recomputed: {lewis: {class_family.pinion: steel, sigma_0.pinion: 196.00 MPa, class_family.gear: bronze,
      sigma_0.gear: 84.000 MPa}}

  - title: A bakelite pinion, by its row of the table
    source: *rows
    tolerance: 0.02 %
    design:
      <<: *first
      pinion: {teeth: 24, material: {kind: bakelite}}
      methods: {lewis: {material_class: {pinion: bakelite}}}
    recomputed: {lewis: {class_family.pinion: non-metallic, sigma_0.pinion: 56.000 MPa}}
