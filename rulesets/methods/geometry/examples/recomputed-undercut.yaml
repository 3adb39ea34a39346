examples:
  - title: A hob's undercut clears the gear's tips
    source: &source Separate calculation, sweeping the tool's outline and then the mate's tip through the blank
    tolerance: 0.01 %
    design: &pair
      mesh: {module: 3 mm, face_width: 30 mm}
      pinion: {teeth: 12}
      gear: {teeth: 60}
      methods: [geometry]
    recomputed: {geometry: {rho_Ff.pinion: 1.15789 mm, eps_alpha_F: 1.27456, rho_Nf.pinion: -1.74671 mm,
      rho_B.gear: 26.9239 mm}}
    verdicts: {geometry: {interference.gear: pass, contact_ratio: pass}}

  - title: Cast teeth have no such undercut
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, accuracy: {cut: cast}}
    recomputed: {geometry: {rho_Nf.pinion: -1.74671 mm, mate_tip.pinion: interferes}}
    verdicts: {geometry: {interference.gear: fail}}

  - title: Composite teeth take no credit for an undercut
    source: *source
    design: {<<: *pair, mesh: {module: 3 mm, face_width: 30 mm, pressure_angle: 14.5 deg, tooth_system: composite}}
    recomputed: {geometry: {mate_tip.pinion: interferes, g_lost.pinion: 0.00000 mm}}

  - title: A very slight undercut takes its bound
    source: *source
    note: The bound is half of the tool's overrun. The sweep gives 0.0248 mm.
    tolerance: 0.01 %
    design: {<<: *pair, pinion: {teeth: 17}}
    recomputed: {geometry: {rho_0.pinion: -0.0496158 mm, rho_Ff.pinion: 0.0248079 mm}}
    verdicts: {geometry: {interference.gear: pass, contact_ratio: pass}}

  - title: Both members undercut, at 14.5 degrees
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mesh: {module: 3 mm, face_width: 30 mm, pressure_angle: 14.5 deg}, pinion: {teeth: 18},
      gear: {teeth: 24}}
    recomputed: {geometry: {rho_Ff.pinion: 2.13571 mm, rho_Ff.gear: 1.34169 mm, eps_alpha_F: 1.34763}}
    verdicts: {geometry: {interference.pinion: pass, interference.gear: pass, contact_ratio: pass}}

  - title: Thinned helical pinion
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mesh: {module: 3 mm, face_width: 30 mm, helix_angle: 20 deg}, pinion: {teeth: 10,
      tooth_thinning: 0.12 mm}}
    recomputed: {geometry: {rho_Ff.pinion: 1.29866 mm, eps_alpha_F: 1.11727}}
    verdicts: {geometry: {interference.gear: pass, contact_ratio: pass}}

  - title: Pinion-type cutter
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, pinion: {teeth: 11, tool: {teeth: 50, tip_radius: 0.2, profile_shift: 0.1}}, gear: {teeth: 30}}
    recomputed: {geometry: {rho_Ff.pinion: 1.27832 mm, eps_alpha_F: 1.19093}}
    verdicts: {geometry: {interference.gear: pass, contact_ratio: pass}}

  - title: A small cutter leaves no room for a rack's tips
    source: *source
    note: The tips would cut 0.033 mm into the pinion.
    design: {<<: *pair, pinion: {teeth: 12, tool: {teeth: 16, tip_radius: 0.2}}, gear: {rack: true}}
    recomputed: {geometry: {mate_tip.pinion: interferes}}
    verdicts: {geometry: {interference.gear: fail}}

  - title: A hob makes room for a rack's tips
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, gear: {rack: true}}
    recomputed: {geometry: {rho_Ff.pinion: 1.15789 mm, eps_alpha_F: 1.27456}}
    verdicts: {geometry: {interference.gear: pass, contact_ratio: pass}}

  - title: A ring's tips reach past the undercut
    source: *source
    note: The tips would cut 0.040 mm into the pinion.
    design: {<<: *pair, pinion: {teeth: 14}, gear: {teeth: 60, internal: true}}
    recomputed: {geometry: {mate_tip.pinion: interferes}}
    verdicts: {geometry: {interference.gear: fail}}

  - title: A ring with shortened tips meshes with an undercut pinion
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, pinion: {teeth: 14}, gear: {teeth: 60, internal: true, tip_diameter: 175.2 mm}}
    recomputed: {geometry: {rho_Ff.pinion: 0.741274 mm, eps_alpha_F: 1.45865}}
    verdicts: {geometry: {interference.gear: pass, contact_ratio: pass}}

  - title: A protuberance undercuts a pinion of 25 teeth
    source: *source
    note: The tool's tip rounding alone is swept.
    tolerance: 0.01 %
    design: {<<: *pair, pinion: {teeth: 25, tool: {addendum: 1.4, tip_radius: 0.3, protuberance: 0.04}}}
    recomputed: {geometry: {rho_Ff.pinion: 7.74332 mm, eps_alpha_F: 1.37970}}
    verdicts: {geometry: {interference.gear: pass, contact_ratio: pass}}

  - title: A bevel pinion's equivalent spur gear
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mesh: {type: bevel, module: 3 mm, face_width: 12 mm}, gear: {teeth: 30}}
    recomputed: {geometry: {rho_Ff.pinion: 0.851613 mm, eps_alpha_F: 1.35936}}
    verdicts: {geometry: {interference.gear: pass, contact_ratio: pass}}
