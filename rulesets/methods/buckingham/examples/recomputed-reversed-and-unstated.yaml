examples:
  - title: A carburized pinion loaded on both flanks and an iron gear, with no hardness stated
    source: >-
      Recomputed separately from Khurmi's art. 28.20 and Tables 28.3 and 28.8, with AGMA's 0.7 for reversal (second-
      hand)
    tolerance: 0.02 %
    design: &first
      mesh: {module: 4 mm, face_width: 44 mm}
      pinion: {teeth: 24, reversed_bending: true, material: {kind: carburized-steel, steel_type: alloy}}
      gear: {teeth: 60, material: {kind: grey-iron}}
      duty: {torque: 200 N*m, speed: 500 rpm}
      methods: {buckingham: {tooth_error: by-speed, required: {bending: 1.6}}}
    recomputed: {buckingham: {H_B_root.pinion: 200.00 HB, F_s.pinion: 15714 N, sigma_e.gear: 84.000 MPa,
      F_s.gear: 6446.6 N, S_F_min: 1.6000}}

  - title: A case-hardened carbon steel of unstated core
    source: Khurmi's Table 28.8, at 150 HB
    design:
      <<: *first
      pinion: {teeth: 24, material: {kind: carburized-steel, steel_type: carbon}}
    recomputed: {buckingham: {sigma_e.pinion: 252.0 MPa}}

  - title: Teeth of unstated accuracy, as coarse as their speed allows
    source: Recomputed separately from Khurmi's Table 28.6
    tolerance: 0.02 %
    design:
      <<: *first
      duty: {torque: 200 N*m, speed: 1400 rpm}
    recomputed: {buckingham: {e: 0.049351 mm}}
    lacking: {buckingham: {A_coarsest: accuracy.iso_grade}}
