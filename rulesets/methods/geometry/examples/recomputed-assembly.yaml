examples:
  - title: A pinion with 20 teeth fewer than its ring goes in radially
    source: &source Recomputed separately, by a search over the angular positions of the pinion for the least clearance
    tolerance: 0.02 %
    design: &pair
      mesh: {module: 2 mm, face_width: 20 mm}
      pinion: {teeth: 40}
      gear: {teeth: 60, internal: true}
      methods: [geometry]
    recomputed: {geometry: {Delta_r: 0.17057 deg}}

  - title: One with 12 fewer runs, but must go in along its axis
    source: *source
    tolerance: 0.02 %
    design:
      <<: *pair
      gear: {teeth: 52, internal: true}
    recomputed: {geometry: {Delta_r: -0.31588 deg}}
    verdicts: {geometry: {tip_fouling: pass}}
