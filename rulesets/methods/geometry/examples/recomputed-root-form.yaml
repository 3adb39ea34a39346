examples:
  - title: Undercut takes the contact ratio below 1
    source: Separate calculation, sweeping the tool's tip through the blank
    note: The involutes that remain give a contact ratio of 0.947.
    design:
      mesh: {module: 3 mm, pressure_angle: 14.5 deg, face_width: 30 mm, centre_distance: 42.9 mm}
      pinion: {teeth: 14}
      gear: {teeth: 14}
      methods: [geometry]
    recomputed: {geometry: {eps_alpha: 1.297}}
    verdicts: {geometry: {interference.gear: pass, contact_ratio: fail}}

  - title: The true end of an undercut lies below its bound
    source: Separate calculation, sweeping the tool's tip through the blank
    note: The bound, half of 0.52957 mm, is 7 % higher.
    design:
      mesh: {module: 1 mm, face_width: 10 mm}
      pinion: {teeth: 14}
      gear: {teeth: 14}
      methods: [geometry]
    recomputed: {geometry: {rho_0.pinion: -0.52957 mm, rho_Ff.pinion: 0.24709 mm}}
    verdicts: {geometry: {contact_ratio: pass}}

  - title: A small cutter leaves the fillet higher than a hob does
    source: Separate calculation, 8.5505 − √(15.87² − 14.0954²) − 0.38
    tolerance: 0.05 %
    design:
      mesh: {module: 1 mm, face_width: 10 mm}
      pinion: {teeth: 20, tool: {teeth: 30}}
      gear: {teeth: 100}
      methods: [geometry]
    recomputed: {geometry: {rho_Ff.pinion: 0.8783 mm}}
    verdicts: {geometry: {fillet_interference.pinion: fail, fillet_interference.gear: pass}}

  - title: Overlap does not make up for stumps of teeth
    source: Separate calculation from NASA RP-1152, eqs. 8 and 11
    design:
      mesh: {module: 3 mm, helix_angle: 20 deg, face_width: 30 mm}
      pinion: {teeth: 20, tip_diameter: 64.2 mm}
      gear: {teeth: 50, tip_diameter: 160 mm}
      methods: [geometry]
    recomputed: {geometry: {eps_alpha: 0.106}}
    verdicts: {geometry: {contact_ratio: fail}}
