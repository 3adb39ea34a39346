examples:
  - title: Spur ring
    source: &source >-
      Recomputed separately from AGMA 908 (second-hand) for the tool of its tables, with the ring's teeth negative and
      the rack as a gear of ten million teeth
    tolerance: 0.02 %
    design: &first
      mesh: {module: 4 mm, face_width: 44 mm}
      pinion: {teeth: 24, profile_shift: 0.2, material: {kind: through-hardened-steel, hardness: 300 HB}}
      gear: {teeth: 75, internal: true, profile_shift: -0.4, material: {kind: through-hardened-steel, hardness: 300 HB}}
      duty: {torque: 300 N*m, speed: 500 rpm, life: 1000 h}
      accuracy: {agma_qv: 9}
      mounting: {support: balanced}
      methods: [agma-classic]
    recomputed: {agma-classic: {I: 0.21433, J.pinion: 0.41970, J.gear: 0.53455}}

  - title: Helical rack
    source: *source
    tolerance: 0.02 %
    design:
      <<: *first
      mesh: {module: 3 mm, face_width: 36 mm, helix_angle: 20 deg}
      pinion: {teeth: 20, profile_shift: 0.2, material: {kind: through-hardened-steel, hardness: 300 HB}}
      gear: {rack: true, material: {kind: through-hardened-steel, hardness: 300 HB}}
      duty: {torque: 80 N*m, speed: 500 rpm, life: 1000 h}
    recomputed: {agma-classic: {I: 0.28715, J.pinion: 0.50417}}

  - title: Double helical pair
    source: *source
    tolerance: 0.02 %
    design:
      <<: *first
      mesh: {module: 4 mm, face_width: 90 mm, helix_angle: 28 deg, double_helical: true}
      pinion: {teeth: 26, material: {kind: through-hardened-steel, hardness: 300 HB}}
      gear: {teeth: 71, material: {kind: through-hardened-steel, hardness: 300 HB}}
      duty: {torque: 1200 N*m, speed: 500 rpm, life: 1000 h}
    recomputed: {agma-classic: {I: 0.19065, J.pinion: 0.45784, J.gear: 0.48993}}
