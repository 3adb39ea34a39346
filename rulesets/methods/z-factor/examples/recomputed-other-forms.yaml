examples:
  - title: Spur ring
    source: &source >-
      Recomputed separately from Hertz's formula and ISO 6336's root form (second-hand), with the ring's teeth negative
      and the rack as a gear of ten million teeth. The ring's root is a rack's, with half its fillet radius
    tolerance: 0.02 %
    design: &first
      mesh: {module: 4 mm, face_width: 44 mm}
      pinion: {teeth: 24, profile_shift: 0.2, material: {kind: through-hardened-steel, hardness: 300 HB}}
      gear: {teeth: 75, internal: true, profile_shift: -0.4, material: {kind: through-hardened-steel, hardness: 300 HB}}
      duty: {torque: 300 N*m, speed: 500 rpm, life: 1000 h}
      accuracy: {agma_qv: 9}
      mounting: {support: balanced}
      methods: {z-factor: {given: {K_H: 1.5}}}
    recomputed: {z-factor: {Y_b.pinion: 4.0883, Y_b.gear: 4.6777, sigma_H: 565.23 MPa}}

  - title: Helical rack
    source: *source
    tolerance: 0.02 %
    design:
      <<: *first
      mesh: {module: 3 mm, face_width: 36 mm, helix_angle: 20 deg}
      pinion: {teeth: 20, profile_shift: 0.2, material: {kind: through-hardened-steel, hardness: 300 HB}}
      gear: {rack: true, material: {kind: through-hardened-steel, hardness: 300 HB}}
      duty: {torque: 80 N*m, speed: 500 rpm, life: 1000 h}
    recomputed: {z-factor: {Y_b.pinion: 4.1142, Y_b.gear: 3.7522, sigma_H: 457.91 MPa}}

  - title: Double helical pair
    source: *source
    tolerance: 0.02 %
    design:
      <<: *first
      mesh: {module: 4 mm, face_width: 90 mm, helix_angle: 28 deg, double_helical: true}
      pinion: {teeth: 26, material: {kind: through-hardened-steel, hardness: 300 HB}}
      gear: {teeth: 71, material: {kind: through-hardened-steel, hardness: 300 HB}}
      duty: {torque: 1200 N*m, speed: 500 rpm, life: 1000 h}
    recomputed: {z-factor: {Y_b.pinion: 3.9305, Y_b.gear: 3.7157, sigma_H: 694.28 MPa}}

  - title: Straight bevel pair
    source: *source
    tolerance: 0.02 %
    design:
      <<: *first
      mesh: {type: bevel, module: 5 mm, face_width: 36 mm}
      pinion: {teeth: 20, material: {kind: through-hardened-steel, hardness: 300 HB}}
      gear: {teeth: 48, material: {kind: through-hardened-steel, hardness: 300 HB}}
      duty: {torque: 150 N*m, speed: 500 rpm, life: 1000 h}
    recomputed: {z-factor: {Y_b.pinion: 4.3123, Y_b.gear: 3.7073, sigma_H: 640.87 MPa}}

  - title: A ring of 25°, whose halved fillet would be too sharp for the stress correction factor
    source: *source
    tolerance: 0.02 %
    design:
      <<: *first
      mesh: {module: 4 mm, face_width: 44 mm, pressure_angle: 25 deg}
      pinion: {teeth: 24, profile_shift: 0.4, material: {kind: through-hardened-steel, hardness: 300 HB}}
    recomputed: {z-factor: {Y_b.gear: 4.3391}}
