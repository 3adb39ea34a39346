examples:
  - title: Spur ring
    source: &source >-
      Recomputed separately from Khurmi's arts. 28.19 to 28.21 and Buckingham's helical formulas, with the ring's teeth
      negative and the rack as a gear of ten million teeth
    tolerance: 0.02 %
    design:
      mesh: {module: 4 mm, face_width: 44 mm}
      pinion: {teeth: 24, profile_shift: 0.2, material: {kind: through-hardened-steel, hardness: 300 HB}}
      gear: {teeth: 75, internal: true, profile_shift: -0.4, material: {kind: through-hardened-steel, hardness: 300 HB}}
      duty: {torque: 300 N*m, speed: 500 rpm}
      methods: {buckingham: {given: {C: 228 N/mm}}}
    recomputed: {buckingham: {Q: 2.9412, F_w: 17400 N, F_d: 11014 N, S_w: 1.5798, F_s.gear: 44704 N}}

  - title: Helical rack
    source: *source
    tolerance: 0.02 %
    design:
      mesh: {module: 3 mm, face_width: 36 mm, helix_angle: 20 deg}
      pinion: {teeth: 20, profile_shift: 0.2, material: {kind: through-hardened-steel, hardness: 300 HB}}
      gear: {rack: true, material: {kind: through-hardened-steel, hardness: 300 HB}}
      duty: {torque: 80 N*m, speed: 500 rpm}
      methods: {buckingham: {given: {C: 228 N/mm}}}
    recomputed: {buckingham: {Q: 2.0000, F_w: 7291.6 N, F_d: 4909.3 N, S_w: 1.4852, F_s.gear: 27432 N}}

  - title: Double helical pair
    source: *source
    tolerance: 0.02 %
    design:
      mesh: {module: 4 mm, face_width: 90 mm, helix_angle: 28 deg, double_helical: true}
      pinion: {teeth: 26, material: {kind: through-hardened-steel, hardness: 300 HB}}
      gear: {teeth: 71, material: {kind: through-hardened-steel, hardness: 300 HB}}
      duty: {torque: 1200 N*m, speed: 500 rpm}
      methods: {buckingham: {given: {C: 228 N/mm}}}
    recomputed: {buckingham: {Q: 1.4639, F_w: 27879 N, F_d: 28516 N, S_w: 0.97766, F_s.gear: 86189 N}}

  - title: Straight bevel pair
    source: *source
    tolerance: 0.02 %
    design:
      mesh: {type: bevel, module: 5 mm, face_width: 36 mm}
      pinion: {teeth: 20, material: {kind: through-hardened-steel, hardness: 300 HB}}
      gear: {teeth: 48, material: {kind: through-hardened-steel, hardness: 300 HB}}
      duty: {torque: 150 N*m, speed: 500 rpm}
      methods: {buckingham: {given: {C: 228 N/mm}}}
    recomputed: {buckingham: {Q: 1.7041, F_w: 8019.4 N, F_d: 7043.3 N, S_w: 1.1386, F_s.gear: 37520 N}}
