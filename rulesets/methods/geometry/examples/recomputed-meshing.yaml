examples:
  - title: Fourteen teeth clear a gear of 26
    source: &source Separate calculation from NASA RP-1152, eqs. 8 to 12, ISO 21771 and Khurmi, Table 28.2
    tolerance: 0.01 %
    design: &pair
      mesh: {module: 3 mm, face_width: 30 mm}
      duty: {power: 3 kW, speed: 1000 rpm}
      pinion: {teeth: 14}
      gear: {teeth: 26}
      methods: [geometry]
    recomputed: {geometry: {d_a.gear: 84.0000 mm, d_a_max.gear: 84.0047 mm, z_min: 13.9891, x_min.pinion: 0.181123}}
    verdicts: {geometry: {interference.pinion: pass, interference.gear: pass}}

  - title: Fourteen cast teeth interfere with a gear of 27
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, gear: {teeth: 27}, accuracy: {cut: cast}}
    recomputed: {geometry: {d_a.gear: 87.0000 mm, d_a_max.gear: 86.9670 mm, z_min: 14.0773,
      rho_Nf.pinion: -0.0340502 mm}}
    verdicts: {geometry: {interference.pinion: pass, interference.gear: fail}}

  - title: A positive shift cures the interference
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, pinion: {teeth: 14, profile_shift: 0.3}, gear: {teeth: 27}}
    recomputed: {geometry: {d_a.gear: 86.9139 mm, d_a_max.gear: 89.3747 mm, rho_Nf.pinion: 2.44251 mm,
      rho_Ff.pinion: 1.04272 mm}}
    verdicts: {geometry: {interference.pinion: pass, fillet_interference.pinion: pass, interference.gear: pass,
      fillet_interference.gear: pass}}

  - title: A shallow, round tool leaves a fillet in the path of the mate
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, pinion: {teeth: 40, tool: {addendum: 1.05, tip_radius: 0.45}}, gear: {teeth: 100}}
    recomputed: {geometry: {rho_Nf.pinion: 12.3179 mm, rho_Nf.gear: 43.7152 mm, rho_Ff.pinion: 13.9084 mm,
      rho_Ff.gear: 42.5319 mm}}
    verdicts: {geometry: {fillet_interference.pinion: fail, fillet_interference.gear: pass}}

  - title: Unshortened tips strike the roots
    source: *source
    tolerance: 0.01 %
    design:
      <<: *pair
      pinion: {teeth: 20, profile_shift: 1, tip_diameter: 72 mm}
      gear: {teeth: 20, profile_shift: 1, tip_diameter: 72 mm}
    recomputed: {geometry: {a: 64.8257 mm, c.pinion: -0.424262 mm, c.gear: -0.424262 mm}}
    verdicts: {geometry: {tip_clearance.pinion: fail, tip_clearance.gear: fail}}

  - title: Pointed pinion
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, pinion: {teeth: 12, profile_shift: 1}, gear: {teeth: 60, profile_shift: -0.5}}
    recomputed: {geometry: {s_an.pinion: -0.411067 mm, s_an.gear: 2.55916 mm}}
    verdicts: {geometry: {pointed_tip.pinion: fail, pointed_tip.gear: pass}}

  - title: Spur contact ratio just above 1
    source: *source
    tolerance: 0.01 %
    design:
      <<: *pair
      mesh: {module: 3 mm, face_width: 30 mm, centre_distance: 107.1 mm}
      pinion: {teeth: 20}
      gear: {teeth: 50}
    recomputed: {geometry: {eps_alpha: 1.00738}}
    verdicts: {geometry: {contact_ratio: pass}}

  - title: Spur contact ratio just below 1
    source: *source
    tolerance: 0.01 %
    design:
      <<: *pair
      mesh: {module: 3 mm, face_width: 30 mm, centre_distance: 107.2 mm}
      pinion: {teeth: 20}
      gear: {teeth: 50}
    recomputed: {geometry: {eps_alpha: 0.978421}}
    verdicts: {geometry: {contact_ratio: fail}}

  - title: Overlap makes up a transverse contact ratio below 1
    source: *source
    tolerance: 0.01 %
    design:
      <<: *pair
      mesh: {module: 3 mm, face_width: 30 mm, helix_angle: 35 deg, tooth_system: stub}
      pinion: {teeth: 20}
      gear: {teeth: 50}
    recomputed: {geometry: {eps_alpha: 1.02404, eps_gamma: 2.84979}}
    verdicts: {geometry: {contact_ratio: pass}}

  - title: A narrow helical pair has too little overlap
    source: *source
    tolerance: 0.01 %
    design:
      <<: *pair
      mesh: {module: 3 mm, face_width: 1 mm, helix_angle: 40 deg, tooth_system: stub}
      pinion: {teeth: 20}
      gear: {teeth: 50}
    recomputed: {geometry: {eps_alpha: 0.930395, eps_gamma: 0.998597}}
    verdicts: {geometry: {contact_ratio: fail}}

  - title: Twelve composite teeth are enough
    source: *source
    tolerance: 0.01 %
    design:
      <<: *pair
      mesh: {module: 3 mm, face_width: 30 mm, pressure_angle: 14.5 deg, tooth_system: composite}
      pinion: {teeth: 12}
      gear: {teeth: 40}
    recomputed: {geometry: {z_rack: 12.0000, tooth_form: composite-14.5}}
    verdicts: {geometry: {composite_teeth: pass}}

  - title: Eleven composite teeth are too few
    source: *source
    tolerance: 0.01 %
    design:
      <<: *pair
      mesh: {module: 3 mm, face_width: 30 mm, pressure_angle: 14.5 deg, tooth_system: composite}
      pinion: {teeth: 11}
      gear: {teeth: 40}
    verdicts: {geometry: {composite_teeth: fail}}
